//! What Enter does on a finding in the preview.

use super::items::finding_item;
use crate::{
    catalogue::Split,
    message::{Message, msg},
    split::{Edit, Finding, Remedy, is_placeholder},
    tui::{
        keys::{Action, label_for},
        requests::{FormKind, ListItem, Menu, PlanChange, Request, SplitRequest},
    },
};

/// Enter applies the finding's remedy if it has one, and otherwise shows what the finding is about.
pub fn finding_item_with_remedy(finding: &Finding, split: &Split) -> ListItem {
    let item = finding_item(finding);
    if let Some((label, request)) = remedy_request(finding, split) {
        return item.with_enter(label, request);
    }
    match (&finding.work, &finding.authority) {
        (Some(work), _) => item.with_request(SplitRequest::GoToWork(work.clone())),
        (None, Some(_)) => item.with_request(Action::View),
        // A finding that names no record leads to the first work that is undecided or set aside.
        (None, None) => item.with_request(SplitRequest::GoToFirstOpenWork),
    }
}

/// The request that applies the finding's remedy, with its label.
fn remedy_request(finding: &Finding, split: &Split) -> Option<(Message, Request)> {
    Some(match finding.remedy.as_ref()? {
        Remedy::Establish(id) => {
            let edit = Edit::Establish {
                authority: id.clone(),
            };
            (msg!("tui-establish"), PlanChange::add_edit(edit).into())
        }
        // The way to the commit leads past the whole record, which has to be made first.
        Remedy::TypeId(id) if is_placeholder(id) => {
            (msg!("tui-show-new-record"), Action::Commit.into())
        }
        Remedy::TypeId(id) => (
            msg!("tui-type-id"),
            FormKind::type_id(split.person(id)?).into(),
        ),
        Remedy::EditName(id) => (
            msg!("tui-edit-name"),
            FormKind::edit_name(split.person(id)?).into(),
        ),
        Remedy::ChooseRoute => (label_for(Action::ChooseRoute), Action::ChooseRoute.into()),
        Remedy::ClearDecision => {
            let work = finding.work.clone()?;
            let clear = SplitRequest::Decide(vec![(work, None)]);
            (label_for(Action::ClearDecision), clear.into())
        }
        Remedy::ConfirmPerson(id) => {
            let label = msg!("tui-confirm-person");
            let confirm = PlanChange::ConfirmPerson(id.clone());
            (
                label.clone(),
                Menu::confirm(
                    label,
                    [finding.message()],
                    msg!("tui-confirm-person-yes"),
                    confirm,
                )
                .into(),
            )
        }
        Remedy::Redirect => (
            Edit::Redirect.describe(),
            PlanChange::add_edit(Edit::Redirect).into(),
        ),
        Remedy::ListUnlinked => (label_for(Action::Unlinked), Action::Unlinked.into()),
        Remedy::Unlink => {
            let works = vec![finding.work.clone()?];
            (
                label_for(Action::ClearDecision),
                PlanChange::Link {
                    works,
                    person: None,
                }
                .into(),
            )
        }
        Remedy::Fetch => (label_for(Action::FetchAgain), Action::FetchAgain.into()),
        Remedy::DropEdit(index) => (msg!("tui-drop-edit"), PlanChange::DropEdit(*index).into()),
        Remedy::RemovePerson(id) => (
            msg!("tui-remove-person"),
            PlanChange::RemovePerson(id.clone()).into(),
        ),
    })
}
