//! What can be asked of the open split.

use crate::{
    catalogue::Catalogue,
    dialect::Name,
    error::Result,
    split::{Decision, Edit, Route},
    tui::works::{WorkOrder, WorkSet},
};

/// Work IDs, each with its decision. `None` clears a decision.
pub type WorkDecisions = Vec<(String, Option<Decision>)>;

#[derive(Clone)]
pub enum SplitRequest {
    Decide(WorkDecisions),
    ChangePlan(PlanChange),
    /// Back to the split screen, with the cursor on this work. A work that is not in the split is shown in a dialog.
    GoToWork(String),
    /// Back to the split screen, with the cursor on the first work that is undecided or set aside.
    GoToFirstOpenWork,
    /// Filters the table of works down to this group or other set.
    ShowOnly(WorkSet),
    /// Shows only the sure works with these IDs, in this order.
    ReviewSure(Vec<String>),
    /// Goes to the sure work with this ID, which stands for its group.
    SpotCheck(String),
    Sort(WorkOrder),
}

impl SplitRequest {
    /// The same decision on all the works.
    pub fn decide_all(works: Vec<String>, decision: Option<Decision>) -> Self {
        Self::Decide(
            works
                .into_iter()
                .map(|work| (work, decision.clone()))
                .collect(),
        )
    }
}

/// Why the user is asked to choose an authority.
#[derive(Clone)]
pub enum AuthorityPurpose {
    /// To add that person to the split, and assign the works with these IDs to them.
    AddPerson { works: Vec<String> },
    /// To merge the source into that authority.
    Merge,
}

/// A change to the plan, other than a decision. People and works are given by their IDs.
#[derive(Clone)]
pub enum PlanChange {
    /// Gives a retired source's own person a new record, and the `works`.
    AddHeir {
        works: Vec<String>,
    },
    /// Adds people who have a record, and assigns the `works` to the first.
    AddPeople {
        ids: Vec<String>,
        works: Vec<String>,
    },
    /// Adds someone who has no record yet, and assigns the `works` to them. Without an ID they get a placeholder.
    NewPerson {
        name: Name,
        id: Option<String>,
        works: Vec<String>,
        /// Their number among the people whom the source's record lists.
        listed: Option<usize>,
    },
    /// Replaces a new person's placeholder with their real ID.
    SetId {
        placeholder: String,
        id: String,
        /// The user has had the whole record before them, so making it is ticked off too.
        is_entered: bool,
    },
    /// Decides whom the works' unlinked headings are to link to. `None` leaves them unlinked.
    Link {
        works: Vec<String>,
        person: Option<String>,
    },
    RemovePerson(String),
    /// Says that this record, which has changed, is still the person whom the plan means.
    ConfirmPerson(String),
    AddEdits(Vec<Edit>),
    /// Removes the edit with this index from the plan.
    DropEdit(usize),
    SetRoute(Route),
    /// Lets this new person keep the source's record, so that fewer works move. Doing it again swaps back.
    Swap(String),
    Discard,
}

impl PlanChange {
    pub fn add_edit(edit: Edit) -> Self {
        Self::AddEdits(vec![edit])
    }

    pub fn adds_person(&self) -> bool {
        matches!(
            self,
            Self::AddHeir { .. } | Self::AddPeople { .. } | Self::NewPerson { .. }
        )
    }

    /// Makes the change to the plan of `source`.
    pub fn apply(self, catalogue: &Catalogue, source: &str) -> Result<()> {
        match self {
            Self::AddHeir { works } => catalogue.add_heir(source, &works),
            Self::AddPeople { ids, works } => catalogue.add_people(source, &ids, &works),
            Self::Link { works, person } => catalogue.link(source, &works, person.as_deref()),
            Self::NewPerson {
                name,
                id,
                works,
                listed,
            } => catalogue
                .new_person(source, &name, id.as_deref(), &works, listed)
                .map(drop),
            Self::SetId {
                placeholder,
                id,
                is_entered,
            } => {
                let id = catalogue.set_id(source, &placeholder, &id)?;
                if is_entered {
                    catalogue.tick_new_record(source, &id)?;
                }
                Ok(())
            }
            Self::RemovePerson(person) => catalogue.remove_person(source, &person),
            Self::ConfirmPerson(person) => catalogue.confirm_person(source, &person),
            Self::AddEdits(edits) => catalogue.edit(source, &edits),
            Self::DropEdit(index) => catalogue.drop_edit(source, index),
            Self::SetRoute(route) => catalogue.set_route(source, &route).map(drop),
            Self::Swap(person) => catalogue.swap(source, &person),
            Self::Discard => catalogue.discard(source),
        }
    }
}
