//! Writes a plan into the authority records.

use crate::catalogue::{
    AuthorityChange, Catalogue, Split, commit::preview::relink_lines, handle::save_changed,
    plan::decisions::save_decision,
};
use crate::{
    dialect::{Authority, RecordKind},
    error::Result,
    marc::Record,
    message::{Message, msg},
    split::{Draft, Finding, Route, WorkState},
    store::{ActionKind, NoteKind, StoredRecord, Transaction},
};

/// The local date, as a 990 has it.
pub fn today() -> String {
    jiff::ZonedDateTime::now().strftime("%Y%m%d").to_string()
}

#[derive(Clone, Debug)]
pub struct CommitReport {
    pub source: String,
    pub route: Route,
    /// The source's 990 fields, as text to paste.
    pub relinks: Vec<String>,
    pub authorities: Vec<AuthorityChange>,
    /// Works that the next sync moves.
    pub moving: usize,
    /// Works on the worklist.
    pub by_hand: usize,
    pub undecided: usize,
    pub aside: usize,
    pub warnings: Vec<Finding>,
}

impl CommitReport {
    pub fn summary(&self) -> Vec<Message> {
        let new = self.authorities.iter().filter(|change| change.new).count();
        let mut lines = vec![msg!(
            "commit-done",
            source = &self.source,
            moving = self.moving,
            changed = self.authorities.len() - new,
            new = new
        )];
        lines.extend((self.by_hand > 0).then(|| msg!("commit-by-hand", count = self.by_hand)));
        let left = self.undecided + self.aside;
        lines.extend(
            (left > 0 && !matches!(self.route, Route::Merge(_))).then(|| {
                msg!(
                    "commit-left",
                    undecided = self.undecided,
                    aside = self.aside
                )
            }),
        );
        lines
    }
}

impl Catalogue {
    /// Checks the plan, and writes it unless a check finds an error.
    ///
    /// `seen` is the revision that the user was shown: if the catalogue has changed since, nothing is written.
    pub fn commit(&self, source: &str, date: &str, seen: Option<i64>) -> Result<CommitReport> {
        self.store.write(ActionKind::Commit, |transaction| {
            if seen.is_some_and(|seen| seen + 1 != transaction.revision) {
                return Err(msg!("catalogue-stale").into());
            }
            let split = self.split(source)?;
            let source = split.source.id.as_str();
            if !split.unfinished {
                return Err(msg!("commit-no-plan", source = source).into());
            }
            let draft = self.draft(&split, date)?;
            let errors: Vec<&Finding> = draft
                .findings
                .iter()
                .filter(|finding| finding.is_error())
                .collect();
            if let Some(first) = errors.first() {
                return Err(msg!(
                    "commit-blocked",
                    source = source,
                    count = errors.len(),
                    first = first.message.clone()
                )
                .into());
            }

            let authorities = self.authority_changes(&split, &draft)?;
            let drafted = draft.records.get(source).unwrap_or(&split.source);
            save_authority(transaction, drafted)?;
            authorities
                .iter()
                .filter(|change| change.after.id != source)
                .try_for_each(|change| save_authority(transaction, &change.after))?;
            close_plan(transaction, &split, &draft)?;

            let by_hand = draft.moves.iter().filter(|moved| moved.by_hand).count();
            transaction.log(
                &self.user,
                Some(source),
                &msg!(
                    "log-commit",
                    source = source,
                    heading = drafted.heading(),
                    count = draft.moves.len()
                ),
            )?;
            Ok(CommitReport {
                source: source.to_owned(),
                route: split.plan.route.clone(),
                relinks: relink_lines(drafted),
                authorities,
                moving: draft.moves.len() - by_hand,
                by_hand,
                undecided: split.count(|standing| standing == WorkState::Undecided),
                aside: split.count(|standing| matches!(standing, WorkState::Aside(_))),
                warnings: draft.findings.clone(),
            })
        })
    }
}

fn save_authority(transaction: &Transaction<'_>, authority: &Authority) -> Result<()> {
    let unborn = || StoredRecord {
        links_only: authority.links_only,
        ..StoredRecord::new(authority.id.clone(), authority.dialect, Record::default())
    };
    let old = transaction
        .stored(RecordKind::Authority, &authority.id)?
        .unwrap_or_else(unborn);
    save_changed(
        transaction,
        RecordKind::Authority,
        old,
        authority.record().clone(),
    )
}

/// Turns the decisions to move into committed moves. The others are kept, so that nobody has to make them again.
fn close_plan(transaction: &Transaction<'_>, split: &Split, draft: &Draft) -> Result<()> {
    let (source, plan) = (split.source.id.as_str(), &split.plan);
    for work in split
        .works
        .iter()
        .filter(|work| plan.decisions.contains_key(&work.id))
    {
        transaction.remove_note(NoteKind::Move, source, &work.id)?;
    }
    for moved in draft
        .moves
        .iter()
        .filter(|moved| plan.route != Route::Relink || plan.decisions.contains_key(&moved.work))
    {
        // If the work once left the target, that move is now taken back.
        transaction.remove_note(NoteKind::Move, &moved.target, &moved.work)?;
        transaction.put_note(NoteKind::Move, source, &moved.work, moved)?;
        save_decision(transaction, source, &moved.work, None)?;
    }
    transaction.remove_note(NoteKind::Plan, source, "")
}
