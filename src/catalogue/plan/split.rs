//! A split in progress: a source with its works, its plan and its people, as they were read at one moment.

use std::{borrow::Cow, sync::Arc};

use crate::{
    dialect::{Authority, Entity, ListedPerson, Status, Work},
    message::Message,
    split::{
        Edit, Finding, PersonLabel, Plan, RecordComparison, Referrers, Route, SplitState, WorkState,
    },
};

#[derive(Clone, Debug)]
pub struct Split {
    /// As it is in the catalogue, without the plan's edits.
    pub source: Arc<Authority>,
    /// Every linked work, in the order of import.
    pub works: Arc<Vec<Work>>,
    pub plan: Plan,
    /// The source, then the plan's people, both with the plan's edits applied. After them come the targets of earlier
    /// 990s and commits that works still wait to go to.
    pub people: Vec<Arc<Authority>>,
    /// One for each of `people`.
    pub labels: Vec<PersonLabel>,
    /// `None` if nothing has been decided or committed.
    pub state: Option<SplitState>,
    /// All that points to the source. A refresh may leave the other plans in it out of date.
    pub(in crate::catalogue) referrers: Arc<Referrers>,
    /// Whether there is a plan that is not committed.
    pub unfinished: bool,
    /// The catalogue's revision when this was read.
    pub revision: i64,
    /// While the catalogue still has this value, `source` and `works` need not be read again.
    pub(super) records_revision: i64,
}

impl Split {
    pub fn state_of(&self, work: &str) -> WorkState<'_> {
        self.plan.state_of(work, &self.source)
    }

    /// A message on each work that may be the source's, and is not among `works`.
    pub fn unlisted_works(&self) -> Vec<Message> {
        let findings = self.referrers.unlisted_works(&self.plan);
        findings.iter().map(Finding::message).collect()
    }

    /// The works that have the source's name in a heading with no link. They may have a linked one too.
    pub fn unlinked_works(&self) -> &[Work] {
        &self.referrers.unlinked
    }

    /// The people whom the source's record lists, and who have no record of their own in the plan yet. Each comes
    /// with their number in the record, from 1.
    pub fn listed_people(&self) -> Vec<(usize, ListedPerson<'_>)> {
        let edited = self
            .people
            .first()
            .map(|source| source.listed_people())
            .unwrap_or_default();
        let numbered = (1..).zip(self.source.listed_people());
        numbered
            .filter(|(_, person)| edited.iter().any(|left| left.caption == person.caption))
            .collect()
    }

    /// The message as it is put in the source's dialect.
    pub fn worded(&self, message: Message) -> Message {
        self.source.dialect.worded(message)
    }

    /// The ID of one of its people, from what the user has typed.
    pub fn typed_id<'a>(&self, typed: &'a str) -> Cow<'a, str> {
        self.source.dialect.typed_id(typed)
    }

    /// Whether a server may have works of the source that have not come.
    pub fn may_lack_works(&self) -> bool {
        self.referrers.unfetched_works(&self.source.id).is_some()
    }

    pub fn person(&self, id: &str) -> Option<&Arc<Authority>> {
        self.people.iter().find(|person| person.id == id)
    }

    /// The person's heading, with what tells them from their namesakes. For anybody else it is the ID.
    pub fn name_of(&self, id: &str) -> String {
        let mut people = self.people.iter().zip(&self.labels);
        let found = people.find(|(person, _)| person.id == id);
        found.map_or_else(|| id.to_owned(), |(_, label)| label.full())
    }

    /// Whether works can be given to the source's own person. They cannot if its record goes out of use.
    pub fn can_works_stay(&self) -> bool {
        self.plan.keeps_record(&self.source.id) && !self.source.is_out_of_use()
    }

    /// The ID of the authority that the source is to be merged into, or has been merged into.
    pub fn merge_target(&self) -> Option<Cow<'_, str>> {
        match &self.source.successors()[..] {
            [successor]
                if self.plan.route == Route::Relink && self.source.status() == Status::Deleted =>
            {
                Some(successor.clone())
            }
            _ => self.plan.route.merge_target().map(Cow::from),
        }
    }

    /// The source beside the record that it is merged into. `None` on any other route.
    pub fn merged_records(&self) -> Option<RecordComparison> {
        let kept = self.person(&self.merge_target()?)?;
        Some(RecordComparison::of_merge(self.people.first()?, kept))
    }

    /// The number of works in a wanted state.
    pub fn count(&self, is_wanted: impl Fn(WorkState<'_>) -> bool) -> usize {
        self.works
            .iter()
            .filter(|work| is_wanted(self.state_of(&work.id)))
            .count()
    }

    pub fn count_undecided(&self) -> usize {
        self.count(|state| state == WorkState::Undecided)
    }

    pub fn count_aside(&self) -> usize {
        self.count(|state| matches!(state, WorkState::Aside(_)))
    }

    /// The number of works that go to this person. For the source, it is the number that were decided to stay.
    pub fn count_works_of(&self, person: &str) -> usize {
        self.count(|state| {
            state.target() == Some(person)
                || (state == WorkState::Stays && person == self.source.id)
        })
    }

    /// The edits that usually finish a split, and that are still missing: establishing a provisional record, marking it
    /// as one person's, citing a work as its source, notes that warn of the namesakes, and redirecting
    /// the references to a record that its person leaves.
    pub fn suggested_edits(&self) -> Vec<Edit> {
        let mut people_after_commit: Vec<&Authority> =
            self.people.iter().map(Arc::as_ref).collect();
        people_after_commit.retain(|person| self.plan.keeps_record(&person.id));
        let mut edits: Vec<Edit> = Vec::new();
        for person in people_after_commit
            .iter()
            .filter(|person| !person.links_only)
        {
            let authority = || person.id.clone();
            if person.status() == Status::Provisional {
                edits.push(Edit::Establish {
                    authority: authority(),
                });
            }
            if person.entity() == Entity::Person
                && !person.is_differentiated()
                && person.listed_people().len() < 2
            {
                edits.push(Edit::Differentiate {
                    authority: authority(),
                });
            }
            if !person.has_citation()
                && let Some(work) = self.earliest_work_moving_to(&person.id)
            {
                edits.push(Edit::Add {
                    authority: authority(),
                    what: work.citation(),
                });
            }
        }
        let can_take_notes = people_after_commit.iter().any(|person| !person.links_only);
        if people_after_commit.len() > 1
            && can_take_notes
            && !self.plan.edits.contains(&Edit::NamesakeNotes)
        {
            edits.push(Edit::NamesakeNotes);
        }
        if self.leaves_references_behind() && !self.plan.edits.contains(&Edit::Redirect) {
            edits.push(Edit::Redirect);
        }
        edits
    }

    fn leaves_references_behind(&self) -> bool {
        let person_leaves =
            self.plan.swapped_to().is_some() || self.plan.route.merge_target().is_some();
        let mut referrers = self.referrers.authorities.iter();
        person_leaves
            && referrers.any(|referrer| {
                referrer
                    .related_headings()
                    .any(|related| related.link == self.source.id)
            })
    }

    fn earliest_work_moving_to(&self, person: &str) -> Option<&Work> {
        self.works
            .iter()
            .filter(|work| self.state_of(&work.id) == WorkState::Moves(person))
            .min_by_key(|work| work.year().unwrap_or(i32::MAX))
    }
}
