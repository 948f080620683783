//! A plan as a file for a colleague, and a colleague's plan opened here.

use std::{collections::HashSet, sync::Arc};

use crate::catalogue::{
    Catalogue, history::abridged, import::merge::same_content, plan::change::save_decision,
    plan::people::check_name,
};
use crate::{
    dialect::{Authority, RecordKind},
    error::Result,
    exchange::{Carried, PLAN_LIMIT, PlanFile},
    files::Input,
    message::{Message, msg},
    progress::Progress,
    split::{Edit, Plan, Route, is_placeholder, placeholder},
    store::{ActionKind, BulkLoader, NoteKind, StoredRecord, Transaction},
    text,
};

#[derive(Clone, Debug)]
pub struct OpenedPlan {
    pub source: String,
    /// The first says what was opened.
    pub notices: Vec<Message>,
    /// If not, the notices name the decisions that were left out.
    pub is_whole: bool,
}

impl Catalogue {
    /// The unfinished plan with its records, so that it opens in an empty catalogue too.
    pub fn plan_file(&self, source: &str) -> Result<String> {
        self.store.read(|| {
            let split = self.split(source)?;
            if !split.unfinished {
                return Err(msg!("plan-file-none", source = &split.source.id).into());
            }
            let records = split
                .people
                .iter()
                .filter_map(|person| self.lookup(&person.id).transpose());
            let text = PlanFile::write(&Carried {
                demo: self.demo,
                authorities: records
                    .map(|record| record.map(Arc::unwrap_or_clone))
                    .collect::<Result<_>>()?,
                works: Arc::unwrap_or_clone(split.works),
                plan: split.plan,
            });
            if text.len() > PLAN_LIMIT {
                return Err(msg!(
                    "plan-file-too-large",
                    source = &split.source.id,
                    megabytes = PLAN_LIMIT >> 20
                )
                .into());
            }
            Ok(text)
        })
    }

    /// Makes the file's plan the one for its source, and imports the records that are missing here.
    ///
    /// An undo brings back the earlier plan. The records stay, as after any import.
    pub fn open_plan(&self, input: &Input) -> Result<OpenedPlan> {
        let file = input.name();
        let (text, guess) = self.whole_text(input, PLAN_LIMIT, None)?;
        let carried = PlanFile::read(&file, &text)?;
        match (carried.demo, self.demo) {
            (true, false) => return Err(msg!("plan-file-from-demo", file = file).into()),
            (false, true) => return Err(msg!("plan-file-into-demo", file = file).into()),
            _ => {}
        }
        let renamed = carried.plan.edits.iter().filter_map(|edit| match edit {
            Edit::Name { name, .. } => Some(name),
            _ => None,
        });
        let mut names = carried
            .plan
            .people
            .iter()
            .filter_map(|person| person.new.as_ref())
            .chain(renamed);
        names
            .try_for_each(check_name)
            .map_err(|why| msg!("plan-file-damaged", file = &file, why = why.message()))?;

        self.store.write(ActionKind::OpenPlan, |transaction| {
            let mut notices: Vec<Message> = guess.into_iter().collect();
            self.take_records(transaction, &file, &carried, &mut notices)?;
            let source = self.authority(&carried.plan.source)?;
            let mut plan = self.fitted(&source, &carried, &mut notices)?;
            let own = self.plan(&source.id)?;
            renumber(transaction, &mut plan, &own, &mut notices)?;
            if own != plan && own != Plan::new(&source.id) {
                notices.push(msg!("plan-file-replaced", source = &source.id));
            }
            for work in own.decisions.keys().chain(plan.decisions.keys()) {
                save_decision(transaction, &source.id, work, plan.decisions.get(work))?;
            }
            transaction.put_note(NoteKind::Plan, &source.id, "", &plan)?;
            transaction.log(
                &self.user,
                Some(&source.id),
                &crate::store::LogSummary::OpenPlan {
                    source: source.id.clone(),
                    file: file.clone(),
                },
            )?;
            notices.insert(
                0,
                msg!(
                    "plan-file-opened",
                    source = &source.id,
                    heading = source.heading(),
                    count = plan.decisions.len()
                ),
            );
            Ok(OpenedPlan {
                source: source.id.clone(),
                notices,
                is_whole: plan.decisions.len() == carried.plan.decisions.len(),
            })
        })
    }

    /// Adds the records that are missing, and never changes one that is here.
    fn take_records(
        &self,
        transaction: &Transaction<'_>,
        file: &str,
        carried: &Carried,
        notices: &mut Vec<Message>,
    ) -> Result<()> {
        let mut loader = BulkLoader::new(transaction)?;
        let authorities = carried.authorities.iter().map(|authority| {
            let stored = StoredRecord::new(
                authority.id.clone(),
                authority.dialect,
                authority.record().clone(),
            );
            (
                RecordKind::Authority,
                StoredRecord {
                    links_only: authority.links_only,
                    changed_in: transaction.revision,
                    ..stored
                },
            )
        });
        let works = carried.works.iter().map(|work| {
            (
                RecordKind::Work,
                StoredRecord::new(work.id.clone(), work.dialect, work.record.clone()),
            )
        });
        let mut added = [0_usize; 2];
        let mut different: [Vec<String>; 2] = Default::default();
        for (kind, theirs) in authorities.chain(works) {
            let Some((row, ours)) = loader.find(kind, &theirs.id)? else {
                loader.add(kind, &theirs)?;
                added[kind as usize] += 1;
                continue;
            };
            if kind == RecordKind::Authority {
                let (here, there) = (
                    ours.clone().into_authority(),
                    theirs.clone().into_authority(),
                );
                if !share_a_surname(&here, &there) {
                    return Err(msg!(
                        "plan-file-other-person",
                        file = file,
                        authority = &here.id,
                        here = here.heading(),
                        there = there.heading()
                    )
                    .into());
                }
                // A stand-in gives way, unless a 990 was committed in it.
                if here.links_only && !there.links_only && here.relinks().next().is_none() {
                    loader.replace(kind, row, ours, theirs)?;
                    added[kind as usize] += 1;
                    continue;
                }
            }
            if !same_content(&ours.record, &theirs.record) {
                different[kind as usize].push(theirs.id);
            }
        }
        loader.finish(&Progress::default())?;
        let ([authorities, works], [other_authorities, other_works]) = (added, different);
        notices.extend((authorities + works > 0).then(|| {
            msg!(
                "plan-file-imported",
                authorities = authorities,
                works = works
            )
        }));
        notices.extend((!other_authorities.is_empty()).then(|| {
            msg!(
                "plan-file-authorities-differ",
                ids = abridged(&other_authorities)
            )
        }));
        notices.extend(
            (!other_works.is_empty())
                .then(|| msg!("plan-file-works-differ", ids = abridged(&other_works))),
        );
        Ok(())
    }

    /// The plan without the decisions that this catalogue's records do not allow.
    fn fitted(
        &self,
        source: &Authority,
        carried: &Carried,
        notices: &mut Vec<Message>,
    ) -> Result<Plan> {
        let mut plan = carried.plan.clone();
        if source.links_only && plan.route != Route::Relink {
            return Err(msg!("edit-no-record", authority = &source.id).into());
        }
        for (work, decision) in &carried.plan.decisions {
            if let Some(why) = self.decision_error(source, &carried.plan, work, Some(decision))? {
                plan.decisions.remove(work);
                notices.push(msg!(
                    "plan-file-decision-dropped",
                    work = work,
                    why = why.message()
                ));
            }
        }
        let seen: HashSet<&str> = carried.works.iter().map(|work| work.id.as_str()).collect();
        let linked = self
            .store
            .linked_works(&source.id, None)?
            .into_iter()
            .map(|work| work.id);
        let unseen: Vec<String> = linked
            .filter(|work| !seen.contains(work.as_str()))
            .collect();
        notices.extend(
            (!unseen.is_empty()).then(|| msg!("plan-file-more-works", ids = abridged(&unseen))),
        );
        Ok(plan)
    }
}

/// Two library systems give the same IDs to people who have nothing in common.
fn share_a_surname(one: &Authority, other: &Authority) -> bool {
    let surnames = |authority: &Authority| -> HashSet<String> {
        authority.surnames().map(text::fold).collect()
    };
    let (one, other) = (surnames(one), surnames(other));
    one.is_empty() || other.is_empty() || !one.is_disjoint(&other)
}

/// Gives the new people placeholders of this catalogue. One whom the earlier plan has too keeps theirs.
fn renumber(
    transaction: &Transaction<'_>,
    plan: &mut Plan,
    own: &Plan,
    notices: &mut Vec<Message>,
) -> Result<()> {
    let people = plan
        .people
        .iter()
        .filter(|person| is_placeholder(&person.id));
    let people: Vec<_> = people.cloned().collect();
    // No ID has a space before it, so these cannot meet a placeholder that is yet to be changed.
    people
        .iter()
        .for_each(|person| plan.rename(&person.id, &format!(" {}", person.id)));
    for person in people {
        let same = own.people.iter().find(|ours| {
            is_placeholder(&ours.id) && ours.new == person.new && plan.person(&ours.id).is_none()
        });
        let id = match same {
            Some(ours) => ours.id.clone(),
            None => placeholder(transaction.next_placeholder()?),
        };
        plan.rename(&format!(" {}", person.id), &id);
        notices.extend(
            (id != person.id).then(|| msg!("plan-file-renumbered", there = &person.id, here = id)),
        );
    }
    Ok(())
}
