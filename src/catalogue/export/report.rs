//! Gathers the report of a split: what is planned, what is committed, and what has been relinked.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use crate::catalogue::{
    Catalogue, Preview, Split, WorkChange, query::suggestions::KNOWN_WORKS, today,
};
use crate::{
    dialect::{Authority, RecordKind, Status, Work},
    error::Result,
    exchange::report::{Chore, Left, Moved, Person, Report, Stage},
    message::Language,
    progress::Progress,
    split::{Decision, Finding, Move},
    suggest::{Candidate, Suggester},
    sync::diff,
};

impl Catalogue {
    /// One self-contained page for the editor of the authority file.
    pub fn html_report(
        &self,
        source: &str,
        language: Language,
        progress: &Progress,
    ) -> Result<String> {
        self.store.read(|| {
            let preview = self.preview(source, &today(), progress)?;
            let split = &preview.split;
            let mut changes: HashMap<&str, &WorkChange> = preview
                .works
                .iter()
                .map(|change| (change.before.id.as_str(), change))
                .collect();
            let mut moved = self.moved(&preview, &mut changes)?;
            let people = self.reported_people(&preview, &moved)?;
            self.add_evidence(split, &people, &mut moved, progress)?;
            let refreshed = preview
                .works
                .iter()
                .filter(|change| changes.contains_key(change.before.id.as_str()));
            let worklist = self.worklist(source)?.into_iter().map(|entry| Chore {
                work: entry.work,
                target: entry.target.map(|(id, _)| id),
                why: entry.why.label(),
            });
            let report = Report {
                demo: self.demo,
                date: jiff::ZonedDateTime::now().strftime("%Y-%m-%d").to_string(),
                unfinished: split.unfinished,
                source: split.source.clone(),
                people,
                left: left(&preview, &moved),
                moved,
                refreshed: refreshed
                    .map(|change| (change.before.clone(), change.fields()))
                    .collect(),
                findings: findings(&preview),
                relinks: preview.relinks.clone(),
                worklist: worklist.collect(),
            };
            Ok(report.html(language))
        })
    }

    /// Every work that leaves or has left, by year. Takes theirs out of `changes`.
    fn moved(
        &self,
        preview: &Preview,
        changes: &mut HashMap<&str, &WorkChange>,
    ) -> Result<Vec<Moved>> {
        let split = &preview.split;
        let source = split.source.id.as_str();
        let decided = |work: &str| split.plan.decisions.contains_key(work);
        let committed: HashMap<String, Move> = self
            .moves(Some(source))?
            .into_iter()
            .map(|moved| (moved.work.clone(), moved))
            .collect();
        let mut moves: HashMap<&str, (&Move, Stage)> = HashMap::new();
        for moved in &preview.moves {
            let in_990 = !decided(&moved.work) && !split.source.targets_of(&moved.work).is_empty();
            moves.insert(
                &moved.work,
                (
                    moved,
                    if in_990 {
                        Stage::Committed
                    } else {
                        Stage::Planned
                    },
                ),
            );
        }
        for moved in committed.values() {
            if !decided(&moved.work) || !self.store.is_linked(&moved.work, source)? {
                moves
                    .entry(&moved.work)
                    .or_insert((moved, Stage::Committed));
            }
        }

        let mut all = Vec::new();
        for (moved, stage) in moves.into_values() {
            let Some(mut stored) = self.store.stored(RecordKind::Work, &moved.work)? else {
                continue;
            };
            let imported = stored.imported.take();
            let now = stored.into_work();
            let (gone, arrived) = (!now.links_to(source), now.links_to(&moved.target));
            let stage = match stage {
                Stage::Committed if arrived && (gone || moved.both) => Stage::Relinked,
                Stage::Committed if gone => Stage::Elsewhere,
                stage => stage,
            };
            let before = imported
                .map(|record| Work {
                    record,
                    ..now.clone()
                })
                .filter(|before| {
                    matches!(stage, Stage::Relinked | Stage::Elsewhere) && before.links_to(source)
                });
            let (fields, work) = match before {
                Some(before) => (diff(&before.record, &now.record), before),
                // What the sync does to a work that it does not move belongs among the refreshed.
                None if moved.by_hand || gone => (Vec::new(), now),
                None => (
                    changes
                        .remove(now.id.as_str())
                        .map(WorkChange::fields)
                        .unwrap_or_default(),
                    now,
                ),
            };
            all.push(Moved {
                work,
                target: moved.target.clone(),
                stage,
                by_hand: moved.by_hand,
                evidence: Vec::new(),
                fields,
            });
        }
        all.sort_by_cached_key(|moved| by_year(&moved.work));
        Ok(all)
    }

    /// The source, the targets, and whoever else the commit changes.
    fn reported_people(&self, preview: &Preview, moved: &[Moved]) -> Result<Vec<Person>> {
        let split = &preview.split;
        let changed = preview
            .authorities
            .iter()
            .map(|change| change.after.id.as_str());
        let targets = moved.iter().map(|moved| moved.target.as_str());
        let mut people: Vec<Person> = Vec::new();
        for id in [split.source.id.as_str()]
            .into_iter()
            .chain(targets)
            .chain(changed)
            .chain(split.source.successors())
        {
            if people.iter().any(|person| person.record.id == id) {
                continue;
            }
            let drafted = preview
                .authorities
                .iter()
                .find(|change| change.after.id == id)
                .map(|change| change.after.clone());
            let here: Option<Arc<Authority>> = self.lookup(id)?;
            let imported = self
                .store
                .stored(RecordKind::Authority, id)?
                .and_then(|stored| stored.imported);
            let before = imported
                .or_else(|| here.as_ref().map(|here| here.record().clone()))
                .unwrap_or_default();
            people.extend(drafted.or(here).map(|record| Person {
                new: before.fields().len() == 0,
                fields: diff(&before, record.record()),
                record,
            }));
        }
        Ok(people)
    }

    /// Asks the adviser about the split as it stood before any work was relinked.
    fn add_evidence(
        &self,
        split: &Split,
        people: &[Person],
        moved: &mut [Moved],
        progress: &Progress,
    ) -> Result<()> {
        let Some((source, targets)) = people.split_first().filter(|_| !moved.is_empty()) else {
            return Ok(());
        };
        let (mut plan, mut works) = (split.plan.clone(), split.works.to_vec());
        let places: HashMap<&str, usize> = split
            .works
            .iter()
            .map(|work| work.id.as_str())
            .zip(0..)
            .collect();
        for moved in moved.iter() {
            plan.decisions
                .entry(moved.work.id.clone())
                .or_insert_with(|| Decision::Move(moved.target.clone()));
            // A work that already has the target's heading would be its own proof.
            if !places.contains_key(moved.work.id.as_str()) && moved.work.links_to(&split.source.id)
            {
                works.push(moved.work.clone());
            }
        }
        let mut known_works = Vec::new();
        for target in targets {
            let rows = self.store.linked_rows(&target.record.id)?;
            let mut own = self.own_works(&target.record, &rows, KNOWN_WORKS)?;
            own.retain(|work| !plan.decisions.contains_key(&work.id));
            known_works.push(own);
        }
        let candidates: Vec<Candidate<'_>> = targets
            .iter()
            .zip(&known_works)
            .map(|(target, works)| Candidate {
                authority: &target.record,
                works,
            })
            .collect();
        let advice = Suggester::new(
            &split.source,
            &source.record,
            &works,
            &candidates,
            &self.background(progress)?,
            progress,
        )?
        .suggest(&plan);
        for moved in moved {
            moved.evidence = advice
                .of(&moved.work.id)
                .map(|suggestion| suggestion.reasons.clone())
                .unwrap_or_default();
        }
        Ok(())
    }
}

fn by_year(work: &Work) -> (i32, usize, String) {
    (
        work.year().unwrap_or(i32::MAX),
        work.id.len(),
        work.id.clone(),
    )
}

fn left(preview: &Preview, moved: &[Moved]) -> Vec<Left> {
    let gone: HashSet<&str> = moved.iter().map(|moved| moved.work.id.as_str()).collect();
    let works = preview
        .split
        .works
        .iter()
        .filter(|work| !gone.contains(work.id.as_str()));
    let mut left: Vec<Left> = works
        .map(|work| {
            let decision = preview.split.plan.decisions.get(&work.id);
            let note = match decision {
                Some(Decision::Aside(note)) => Some(note.clone()),
                _ => None,
            };
            Left {
                work: work.clone(),
                decided: decision.is_some(),
                note,
            }
        })
        .collect();
    left.sort_by_cached_key(|left| by_year(&left.work));
    left
}

/// The checks are about a further commit, which a record that was handed over does not await.
fn findings(preview: &Preview) -> Vec<Finding> {
    let split = &preview.split;
    let closed =
        !split.unfinished && matches!(split.source.status(), Status::Split | Status::Deleted);
    let checks = preview.findings.iter().filter(|_| !closed).cloned();
    checks
        .chain(
            preview
                .remarks
                .iter()
                .map(|remark| Finding::warning(remark.clone())),
        )
        .collect()
}
