//! What leaves the application: first the list of what to enter in the library system, and then the files to save.

use super::{
    items::worklist_item,
    steps::{copy_request, step_item, tick_all_menu, tick_request},
};
use crate::{
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    split::{SplitState, Step, StepAction, Todo},
    tui::{
        content::{Text, Tone},
        dialogs::{RecordChoice, format_menu, save_changed_item},
        item_list::ItemList,
        keys::{Action, Mode, key_for, label_for},
        page::{Page, PageInput},
        requests::{FilePurpose, FileToSave, ListItem, Menu, Request, Tickable},
    },
};

/// All but the first of its fields are set when the page is read.
#[derive(Default)]
pub struct ExportPage {
    has_had_offers: bool,
    state: Option<SplitState>,
    steps: Vec<Step>,
    is_from_server: bool,
    /// The source's committed 990 fields, as text.
    relink_lines: Vec<String>,
}

impl ExportPage {
    pub fn new(has_had_offers: bool) -> Self {
        Self {
            has_had_offers,
            ..Self::default()
        }
    }

    fn needs_id(&self) -> bool {
        self.steps.iter().any(Step::needs_id)
    }

    fn can_commit(&self) -> bool {
        self.state == Some(SplitState::BeingDecided) && !self.needs_id()
    }

    /// The summary, with the action that takes the split further if that is not among the steps.
    fn summary_item(&self, todo: &Todo) -> ListItem {
        let cautions = todo.cautions().into_iter();
        let item = ListItem::new(Text::styled(todo.summary(), Tone::Strong))
            .with_blocks(cautions.map(|caution| Text::styled(caution, Tone::Warning)));
        let next = match self.state {
            Some(SplitState::BeingDecided) if self.can_commit() => Action::Commit,
            Some(SplitState::WaitingForSync) if self.is_from_server => Action::VerifyOnServer,
            Some(SplitState::WaitingForSync) => Action::Verify,
            Some(SplitState::Verified) => Action::BackToFind,
            _ => return item,
        };
        item.with_enter(label_for(next), next)
    }

    fn list_items(&self) -> Vec<ListItem> {
        let mut items: Vec<ListItem> = Vec::new();
        if matches!(
            self.state,
            Some(SplitState::ToBeEntered | SplitState::WaitingForSync | SplitState::Verified)
        ) {
            if self.is_from_server {
                items.push(ListItem::action(Action::VerifyOnServer));
            }
            items.push(ListItem::action(Action::Verify));
        }
        if self.offers(Action::TickAll) {
            items.push(ListItem::action(Action::TickAll));
        }
        if !self.steps.is_empty() {
            items.push(ListItem::choice(
                msg!("tui-worklist-save"),
                FilePurpose::Save(FileToSave::Todo),
            ));
        }
        items.push(ListItem::action(Action::SaveReport));
        items.push(ListItem::action(Action::BackToFind));
        items
    }

    /// The items that get the changed records out, in their order: relink by hand, save the authorities, sync, and save
    /// the works.
    fn record_items(&self, input: &PageInput<'_>) -> Result<Vec<ListItem>> {
        let mut items: Vec<ListItem> = Vec::new();
        if !self.relink_lines.is_empty() {
            let file = FileToSave::RelinkFields(self.relink_lines.join("\n"));
            items.push(ListItem::action(Action::Copy990));
            items.push(ListItem::choice(
                msg!("tui-save-990"),
                FilePurpose::Save(file),
            ));
        }
        items.extend(worklist_item(input.catalogue.worklist(input.source)?.len()));
        items.push(save_changed_item(RecordKind::Authority));
        if input.catalogue.has_unsynced()? {
            items.push(ListItem::action(Action::Sync).with_note(msg!("tui-export-sync-note")));
        }
        let works = input.catalogue.changed_works_of_split(input.source)?;
        if !works.is_empty() {
            let label = msg!("tui-save-split-works", count = works.len());
            items.push(ListItem::choice(
                label,
                format_menu(RecordKind::Work, RecordChoice::ChangedAmong(works)),
            ));
        }
        Ok(items)
    }
}

impl Page for ExportPage {
    fn title(&self) -> Message {
        msg!("todo-title")
    }

    fn mode(&self) -> Mode {
        Mode::Export
    }

    fn help(&self) -> Vec<Message> {
        vec![msg!("tui-help-export")]
    }

    fn hint(&self) -> Option<Message> {
        Some(match self.state {
            None => msg!("tui-hint-nothing"),
            Some(SplitState::BeingDecided) if self.needs_id() => msg!("tui-hint-id"),
            Some(SplitState::BeingDecided) => {
                msg!("tui-hint-commit", key = key_for(Action::Commit))
            }
            Some(SplitState::ToBeEntered) => msg!("tui-hint-export"),
            Some(SplitState::WaitingForSync) => msg!("tui-hint-waiting"),
            Some(SplitState::Verified) => {
                msg!("tui-hint-verified", key = key_for(Action::OpenFiles))
            }
        })
    }

    fn offers(&self, action: Action) -> bool {
        let mut steps = self.steps.iter();
        match action {
            Action::Commit => self.can_commit(),
            Action::TickAll => steps.any(|step| step.takes_tick() && !step.progress.is_done()),
            Action::Copy990 => !self.relink_lines.is_empty(),
            _ => true,
        }
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let todo = input.catalogue.todo(input.source)?;
        self.state = todo.state();
        self.is_from_server = input.catalogue.fetch_state(input.source)?.is_some();
        self.steps.clone_from(&todo.steps);
        self.relink_lines = todo.source.relink_lines();

        let mut list = ItemList::from_iter([self.summary_item(&todo)]);
        for steps in todo
            .steps
            .chunk_by(|one, other| section_of(one) == section_of(other))
        {
            if let Some(first) = steps.first() {
                list.push_section(section_of(first), steps.iter().map(step_item));
            }
        }
        let advice = todo.loading_advice().into_iter();
        list.push_section(msg!("tui-export-loading"), advice.map(ListItem::new));
        list.push_section(msg!("tui-choices"), self.list_items());
        list.push_section(msg!("tui-export-records"), self.record_items(input)?);
        let mut for_colleague = vec![ListItem::action(Action::SaveDecisions)];
        if todo.has_plan {
            for_colleague.push(ListItem::action(Action::SavePlan));
        }
        list.push_section(msg!("tui-export-colleague"), for_colleague);

        // The summary comes before the steps.
        let first_open = todo.steps.iter().position(|step| !step.progress.is_done());
        list.go_to(first_open.map_or(0, |step| step + 1));
        Ok(list)
    }

    /// Once the last step is done, the summary says what comes next.
    fn keeps_cursor(&self, before: &ItemList) -> bool {
        let has_open_steps = self.steps.iter().any(|step| !step.progress.is_done());
        let mut boxes = before
            .items()
            .iter()
            .filter_map(|item| item.tick_box.as_ref());
        let had_open_steps = boxes.any(|tick_box| !tick_box.is_ticked);
        has_open_steps || !had_open_steps
    }

    fn on_action(&self, action: Action, list: &ItemList) -> Option<Request> {
        let step = match list.current_tick_box().map(|tick_box| &tick_box.value) {
            Some(Tickable::Step(step)) => Some(step),
            _ => None,
        };
        match action {
            _ if !self.offers(action) => None,
            Action::Tick => tick_request(step?),
            Action::TickAll => tick_all_menu(&self.steps).map(Menu::into),
            Action::CopyStep => Some(copy_request(step?)),
            Action::Copy990 => Some(Request::Copy(self.relink_lines.join("\n"))),
            Action::Commit if self.has_had_offers => {
                Some(Request::from(Action::Preview).then(Action::CommitWithoutOffers))
            }
            Action::Commit => Some(Request::from(Action::Preview).then(Action::Commit)),
            _ => None,
        }
    }
}

fn section_of(step: &Step) -> Message {
    match step.action {
        StepAction::CreateRecord => msg!("tui-steps-new"),
        StepAction::EditField => msg!("tui-steps-fields"),
        StepAction::EditRelinks => msg!("tui-preview-990"),
        StepAction::SetStatus => msg!("tui-steps-status"),
        StepAction::RelinkWork
        | StepAction::RelinkOneHeading
        | StepAction::CheckBoth
        | StepAction::CheckElsewhere
        | StepAction::DecideWork => msg!("tui-steps-works"),
    }
}
