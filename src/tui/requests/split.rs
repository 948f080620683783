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
    ShowOnly(WorkSet),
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
    /// To add them to the split. The `works` go to them at once.
    AddPerson { works: Vec<String> },
    /// To merge the source into their record.
    Merge,
}

/// A change to the plan, other than a decision. People are named by their IDs.
#[derive(Clone)]
pub enum PlanChange {
    /// Adds someone who has a record. The `works` go to them at once.
    AddPerson {
        id: String,
        works: Vec<String>,
    },
    /// Adds someone who has no record yet. Without an ID they get a placeholder.
    NewPerson {
        name: Name,
        id: Option<String>,
        works: Vec<String>,
    },
    SetId {
        placeholder: String,
        id: String,
    },
    RemovePerson(String),
    AddEdits(Vec<Edit>),
    /// With the index of the edit in the plan.
    DropEdit(usize),
    SetRoute(Route),
    /// Lets this person keep the source's record.
    Swap(String),
    Discard,
}

impl PlanChange {
    pub fn add_edit(edit: Edit) -> Self {
        Self::AddEdits(vec![edit])
    }

    pub fn adds_person(&self) -> bool {
        matches!(self, Self::AddPerson { .. } | Self::NewPerson { .. })
    }

    /// Makes the change to the plan of `source`.
    pub fn apply(self, catalogue: &Catalogue, source: &str) -> Result<()> {
        let move_works = |works: &[String], person: String| {
            if works.is_empty() {
                return Ok(());
            }
            catalogue.assign(source, works, Some(Decision::Move(person)))
        };
        match self {
            Self::AddPerson { id, works } => move_works(&works, catalogue.add_person(source, &id)?),
            Self::NewPerson { name, id, works } => {
                move_works(&works, catalogue.new_person(source, &name, id.as_deref())?)
            }
            Self::SetId { placeholder, id } => {
                catalogue.set_id(source, &placeholder, &id).map(drop)
            }
            Self::RemovePerson(person) => catalogue.remove_person(source, &person),
            Self::AddEdits(edits) => catalogue.edit(source, &edits),
            Self::DropEdit(index) => catalogue.drop_edit(source, index),
            Self::SetRoute(route) => catalogue.set_route(source, &route).map(drop),
            Self::Swap(person) => catalogue.swap(source, &person),
            Self::Discard => catalogue.discard(source),
        }
    }
}
