//! The items of the list of what to enter in the library system, and what can be done with one.

use crate::{
    dialect::RecordKind,
    message::msg,
    split::{Step, StepAction, StepProgress},
    tui::{
        content::{Text, TextBlock, Tone},
        keys::{Action, label_for},
        requests::{CatalogueChange, FormKind, ListItem, Menu, Request, SplitRequest, Tickable},
    },
};

pub fn step_item(step: &Step) -> ListItem {
    let mut label = Text::from(step.message());
    if let Some(progress) = step.progress.label() {
        let tone = if step.progress == StepProgress::Seen {
            Tone::Good
        } else {
            Tone::Faint
        };
        label = label
            .append(" ")
            .append_styled(Text::from("(").append(progress).append(")"), tone);
    }
    let mut item = ListItem::choice(label, request_for(step))
        .with_tick_box(Tickable::Step(step.clone()), step.progress.is_done());
    // A whole record that is made already would push the open steps off a small screen.
    if step.action != StepAction::CreateRecord || !step.progress.is_done() {
        item = item.with_blocks(step.diffs().into_iter().map(TextBlock::Diff));
    }
    if step.needs_id() {
        item = item.with_enter(msg!("tui-type-id"), id_form(step));
    }
    match &step.work {
        Some(work) => item.with_record(RecordKind::Work, &work.id),
        None => item.with_record(RecordKind::Authority, &step.authority),
    }
}

/// What Enter does.
fn request_for(step: &Step) -> Request {
    match &step.work {
        Some(work) if step.action == StepAction::DecideWork => {
            SplitRequest::GoToWork(work.id.clone()).into()
        }
        _ => {
            let mut items: Vec<ListItem> = Vec::new();
            if step.takes_tick() {
                let label = match step.progress {
                    StepProgress::Open => msg!("tui-tick-step"),
                    _ => msg!("tui-untick-step"),
                };
                items.push(ListItem::choice(label, Action::Tick));
            }
            items.push(ListItem::action(Action::CopyStep));
            items.push(ListItem::action(Action::View));
            Menu::new(msg!("tui-choices"), items)
                .with_intro(step.message())
                .into()
        }
    }
}

fn id_form(step: &Step) -> Request {
    Request::from(FormKind::TypeId {
        placeholder: step.authority.clone(),
        heading: step.heading.clone(),
        is_entered: true,
    })
}

/// A new record is ticked off by typing its ID. `None` if the step takes no tick.
pub fn tick_request(step: &Step) -> Option<Request> {
    if step.needs_id() {
        return Some(id_form(step));
    }
    let tick = CatalogueChange::Tick {
        steps: vec![step.clone()],
        is_entered: !step.progress.is_done(),
    };
    step.takes_tick().then(|| tick.into())
}

/// A step without fields gives the ID of its work, by which that is found in the library system.
pub fn copy_request(step: &Step) -> Request {
    match &step.work {
        Some(work) if step.changes.is_empty() => Request::Copy(work.id.clone()),
        _ => Request::Copy(step.text()),
    }
}

/// `None` if no open step takes a tick.
pub fn tick_all_menu(steps: &[Step]) -> Option<Menu> {
    let open = steps
        .iter()
        .filter(|step| step.takes_tick() && !step.progress.is_done());
    let steps: Vec<Step> = open.cloned().collect();
    let yes = msg!("tui-tick-all-yes", count = steps.len());
    (!steps.is_empty()).then(|| {
        let tick = CatalogueChange::Tick {
            steps,
            is_entered: true,
        };
        Menu::confirm(
            label_for(Action::TickAll),
            [msg!("tui-tick-all-intro")],
            yes,
            tick,
        )
    })
}
