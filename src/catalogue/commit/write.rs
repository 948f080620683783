//! The commit: writes a plan into the authority records.

use std::collections::BTreeSet;

use super::{AuthorityChange, draft::commit_counts, error::CommitError};
use crate::{
    catalogue::{
        Catalogue, Split,
        handle::{require_shown, save_changed_record},
        plan::change::{remove_plan, save_decision},
    },
    dialect::{Authority, RecordKind},
    error::Result,
    marc::Record,
    message::{Message, msg},
    split::{CommitCounts, Decision, Draft, Edit, Finding, Move, Plan, Route, WorkState},
    store::{LogSummary, NoteKind, OperationKind, StoredRecord, Transaction},
};

#[derive(Clone, Debug)]
pub struct CommitReport {
    pub source: String,
    pub route: Route,
    /// The source's 990 fields, as lines of text.
    pub relinks: Vec<String>,
    pub authorities: Vec<AuthorityChange>,
    pub counts: CommitCounts,
    pub warnings: Vec<Finding>,
}

impl CommitReport {
    /// What happened, in a few sentences.
    pub fn summary(&self) -> Vec<Message> {
        let counts = &self.counts;
        let done = match self.route.merge_target() {
            Some(target) => msg!(
                "commit-merged",
                source = &self.source,
                target,
                moving = counts.moving
            ),
            None => msg!(
                "commit-done",
                source = &self.source,
                moving = counts.moving,
                changed = counts.changed_authorities,
                new = counts.new_authorities
            ),
        };
        let mut lines = vec![done];
        if counts.linked > 0 {
            lines.push(msg!("commit-linked", count = counts.linked));
        }
        if counts.by_hand > 0 {
            lines.push(msg!("commit-by-hand", count = counts.by_hand));
        }
        // A merge takes every work, so none is left behind.
        if counts.undecided + counts.aside > 0 && self.route.merge_target().is_none() {
            lines.push(msg!(
                "commit-left",
                undecided = counts.undecided,
                aside = counts.aside
            ));
        }
        lines
    }
}

impl Catalogue {
    /// Checks the plan, and writes it unless a check finds an error.
    ///
    /// `shown_revision` is that of the preview which the user confirmed. If the catalogue has changed since, nothing is
    /// written.
    pub fn commit(
        &self,
        source: &str,
        date: &str,
        shown_revision: Option<i64>,
    ) -> Result<CommitReport> {
        self.store.write(OperationKind::Commit, |transaction| {
            require_shown(transaction, shown_revision)?;
            let split = self.split(source)?;
            let source = split.source.id.clone();
            if !split.unfinished {
                return Err(CommitError::NoPlan { source }.into());
            }
            let draft = self.draft(&split, date)?;
            let errors: Vec<&Finding> = draft
                .findings
                .iter()
                .filter(|finding| finding.is_error())
                .collect();
            if let Some(&first) = errors.first() {
                return Err(CommitError::Blocked {
                    source,
                    count: errors.len(),
                    first: Box::new(first.clone()),
                }
                .into());
            }

            let authorities = self.authority_changes(&split, &draft)?;
            let drafted_source = draft.records.get(&source).unwrap_or(&split.source);
            self.note_commit(transaction, &split, &draft)?;
            // The source is saved even if its record is the same, so that the next sync takes it.
            save_authority(transaction, drafted_source)?;
            for change in authorities
                .iter()
                .filter(|change| change.after.id != source)
            {
                save_authority(transaction, &change.after)?;
            }
            for record in draft.records.values() {
                if let Some(history) = &record.id_history
                    && record.id_history != transaction.id_history(&record.id)?
                {
                    transaction.put_id_history(&record.id, history)?;
                }
            }
            redirect_moves(transaction, &split)?;
            close_plan(transaction, &split, &draft)?;
            save_first_links(transaction, &source, &draft, date)?;

            let summary = LogSummary::Commit {
                source: source.clone(),
                heading: drafted_source.heading(),
                count: draft.moves.len(),
            };
            transaction.log(&self.user, Some(&source), &summary)?;
            Ok(CommitReport {
                source,
                route: split.plan.route.clone(),
                relinks: drafted_source.relink_lines(),
                counts: commit_counts(&split, &draft.moves, &authorities),
                authorities,
                warnings: draft.findings,
            })
        })
    }
}

fn save_authority(transaction: &Transaction<'_>, authority: &Authority) -> Result<()> {
    let old = match transaction.stored(RecordKind::Authority, &authority.id)? {
        Some(stored) => stored,
        // A record that is made here counts as a change from an empty one.
        None => StoredRecord {
            links_only: authority.links_only,
            ..StoredRecord::new(authority.id.clone(), authority.dialect, Record::default())
        },
    };
    save_changed_record(
        transaction,
        RecordKind::Authority,
        old,
        authority.record().clone(),
    )
}

fn save_first_links(
    transaction: &Transaction<'_>,
    source: &str,
    draft: &Draft,
    date: &str,
) -> Result<()> {
    for link in &draft.first_links {
        let work = &link.before.id;
        let Some(old) = transaction.stored(RecordKind::Work, work)? else {
            continue;
        };
        let before = StoredRecord {
            original: None,
            ..old.clone()
        };
        transaction.put_record_note(NoteKind::WorkBefore, source, work, &before)?;
        transaction.put_note(
            NoteKind::FirstLink,
            source,
            work,
            &link.as_move(source, date),
        )?;
        save_changed_record(
            transaction,
            RecordKind::Work,
            old,
            link.after.record.clone(),
        )?;
    }
    Ok(())
}

/// Brings the committed moves of other sources into line with the references that this commit redirects.
fn redirect_moves(transaction: &Transaction<'_>, split: &Split) -> Result<()> {
    let is_redirected = split.plan.edits.contains(&Edit::Redirect);
    let now_at = split.plan.swapped_to().or(split.plan.route.merge_target());
    let Some(now_at) = now_at.filter(|_| is_redirected) else {
        return Ok(());
    };
    for incoming in &split.referrers.incoming {
        // The 990 that leads here may be further along the way than the work is.
        let senders = split.referrers.authorities.iter().map(|sender| &sender.id);
        for sender in senders.chain([&incoming.from]) {
            let moved: Option<Move> = transaction.note(NoteKind::Move, sender, &incoming.work)?;
            let Some(mut moved) = moved.filter(|moved| moved.target == split.source.id) else {
                continue;
            };
            now_at.clone_into(&mut moved.target);
            if moved.source == moved.target {
                transaction.remove_note(NoteKind::Move, sender, &incoming.work)?;
            } else {
                transaction.put_note(NoteKind::Move, sender, &incoming.work, &moved)?;
            }
        }
    }
    Ok(())
}

/// Removes the plan, and turns its decisions to move into committed moves. The other decisions are kept, so that nobody
/// has to make them again.
fn close_plan(transaction: &Transaction<'_>, split: &Split, draft: &Draft) -> Result<()> {
    let (source, plan) = (split.source.id.as_str(), &split.plan);
    // A new decision replaces a move that an earlier commit recorded. But a work that names two people stays on the
    // worklist while it is set aside, since nothing else would show that one of its links is wrong.
    for work in split.works.iter() {
        let stays_on_worklist =
            split.state_of(&work.id).note().is_some() && plan.committed_both.contains_key(&work.id);
        if plan.decisions.contains_key(&work.id) && !stays_on_worklist {
            transaction.remove_note(NoteKind::Move, source, &work.id)?;
        }
    }
    for moved in &draft.moves {
        if matches!(split.state_of(&moved.work), WorkState::Pending(_)) {
            // The move is that of an earlier 990. A target on the worklist was chosen after it, and counts first.
            let earlier: Option<Move> = transaction.note(NoteKind::Move, source, &moved.work)?;
            if plan.route == Route::Relink || earlier.is_some_and(|earlier| earlier.by_hand) {
                continue;
            }
        }
        // If an earlier commit moved this work away from the target, the work now returns, so that move is forgotten.
        transaction.remove_note(NoteKind::Move, &moved.target, &moved.work)?;
        transaction.put_note(NoteKind::Move, source, &moved.work, moved)?;
        if let Some(mut work) = transaction.stored(RecordKind::Work, &moved.work)? {
            work.original = None;
            transaction.put_record_note(NoteKind::WorkBefore, source, &moved.work, &work)?;
        }
    }
    for (work, decision) in &plan.decisions {
        if decision.target().is_some() || plan.route.merge_target().is_some() {
            save_decision(transaction, source, work, None)?;
        }
    }
    note_stays(transaction, plan)?;
    remove_plan(transaction, source)
}

/// An earlier commit's "stays" holds until the work is decided otherwise, or the source's person leaves the record.
fn note_stays(transaction: &Transaction<'_>, plan: &Plan) -> Result<()> {
    let source = &plan.source;
    let keeps_person = plan.route == Route::Relink && plan.swapped_to().is_none();
    let mut stays: BTreeSet<&String> = BTreeSet::new();
    if plan.route == Route::Relink {
        let decisions = plan.decisions.iter();
        stays.extend(
            decisions
                .filter(|(_, decision)| **decision == Decision::Stay)
                .map(|(work, _)| work),
        );
    }
    for work in transaction.staying_works(source)? {
        let still_stays =
            stays.remove(&work) || (keeps_person && !plan.decisions.contains_key(&work));
        if !still_stays {
            transaction.remove_note(NoteKind::Stay, source, &work)?;
        }
    }
    for work in stays {
        transaction.put_note(NoteKind::Stay, source, work, &Decision::Stay)?;
    }
    Ok(())
}
