//! What choosing an entry does. Commands are plain values, so a confirmation simply holds the one it guards.

use std::{path::PathBuf, sync::Arc};

use super::{
    action::Action,
    dialogs::{Form, Menu},
    files::{Reading, Saving},
    pages::Topic,
    split::{Sort, Step, WorkSet},
};
use crate::{
    catalogue::{Direction, Keep},
    dialect::{Authority, RecordKind},
    marc::Encoding,
    message::Language,
    split::Decision,
};

#[derive(Clone)]
pub enum Command {
    /// Only closes the menu.
    Nothing,
    Act(Action),
    Menu(Box<Menu>),
    Form(Box<Form>),
    Show(Topic),
    ViewWork(String),
    ViewAuthority(Arc<Authority>),

    OpenSplit(String),
    /// To this work in the open split, or else to the first undecided one.
    GoTo(Option<String>),
    Decide(Vec<(String, Option<Decision>)>),
    Plan(Step),
    Choose(WorkSet),
    ChooseValue {
        facet: usize,
    },
    Sort(Sort),
    FindDuplicate,

    /// `seen` is the revision of the catalogue that the user was shown.
    Commit {
        date: String,
        seen: i64,
    },
    Sync {
        all: bool,
        tag: Option<String>,
        seen: i64,
    },
    Relink,
    RelinkHeading {
        work: String,
        nth: usize,
    },
    Resolve(Vec<(RecordKind, String)>, Keep),
    Turn(Direction, i64),

    Read(Reading, Option<Encoding>),
    AskWhere(Saving),
    Save(Saving, PathBuf),
    Copy(String),
    Language(Language),
    ResetDemo,
}

impl From<Action> for Command {
    fn from(action: Action) -> Self {
        Self::Act(action)
    }
}

impl From<Menu> for Command {
    fn from(menu: Menu) -> Self {
        Self::Menu(Box::new(menu))
    }
}

impl From<Form> for Command {
    fn from(form: Form) -> Self {
        Self::Form(Box::new(form))
    }
}

impl From<Step> for Command {
    fn from(step: Step) -> Self {
        Self::Plan(step)
    }
}
