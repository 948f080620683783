//! The works that no sync will relink, and that must be relinked by hand.

use crate::{
    catalogue::{WorklistEntry, WorklistReason},
    dialect::{RecordKind, Work},
    error::Result,
    message::{Message, msg},
    tui::{
        content::{Text, TextBlock, work_name},
        item_list::ItemList,
        keys::Mode,
        page::{Page, PageInput},
        requests::{
            CatalogueChange, FilePurpose, FileToSave, ListItem, Menu, Request, SplitRequest,
        },
    },
};

pub struct WorklistPage;

impl Page for WorklistPage {
    fn title(&self) -> Message {
        msg!("tui-worklist-title")
    }

    fn mode(&self) -> Mode {
        Mode::SplitPage
    }

    fn when_empty(&self) -> Option<Message> {
        Some(msg!("tui-worklist-empty"))
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let entries = input.catalogue.worklist(input.source)?;
        let mut list = ItemList::default();
        if entries.is_empty() {
            return Ok(list);
        }
        list.push(ListItem::new(msg!("tui-worklist-intro")));
        // Once a retired source is committed, its works can all be relinked in one step.
        let ready = entries
            .iter()
            .filter(|entry| entry.committed && entry.why == WorklistReason::SplitRecord)
            .count();
        if ready > 0 {
            let yes = msg!("tui-relink-yes", count = ready);
            let confirm = Menu::confirm(
                self.title(),
                [msg!("tui-commit-safe")],
                yes,
                CatalogueChange::RelinkWorklist,
            );
            list.push(ListItem::choice(msg!("tui-relink"), confirm));
        }
        let lines: Vec<String> = entries.iter().map(tab_separated).collect();
        let text = lines.join("\n");
        list.push(ListItem::choice(
            msg!("tui-worklist-copy"),
            Request::Copy(text.clone()),
        ));
        list.push(ListItem::choice(
            msg!("tui-worklist-save"),
            FilePurpose::Save(FileToSave::Worklist(text)),
        ));
        list.push_section(
            msg!("tui-worklist-works", count = entries.len()),
            entries.iter().map(|entry| work_item(entry, input.source)),
        );
        list.go_to_first_choice();
        Ok(list)
    }
}

/// A line of the list to copy or save: the work's ID, the target's ID, the title and the target's heading.
fn tab_separated(entry: &WorklistEntry) -> String {
    let target = entry.target.clone().unwrap_or_default();
    format!(
        "{}\t{}\t{}\t{}",
        entry.work.id,
        target.id,
        entry.work.title(),
        target.heading
    )
}

fn work_item(entry: &WorklistEntry, source: &str) -> ListItem {
    let work = &entry.work;
    let target = match &entry.target {
        Some(target) => msg!(
            "tui-worklist-target",
            id = &target.id,
            heading = &target.heading
        ),
        None => msg!("tui-worklist-undecided"),
    };
    let mut notes = vec![entry.why.label()];
    if !entry.committed {
        notes.push(msg!("tui-worklist-planned"));
    }
    let request: Request = if entry.committed && entry.why == WorklistReason::NamesBoth {
        heading_menu(work, source, target.clone()).into()
    } else {
        SplitRequest::GoToWork(work.id.clone()).into()
    };
    ListItem::choice(work_name(work), request)
        .with_blocks([TextBlock::prefixed("  ", target)])
        .with_note(Text::join(notes, " · "))
        .with_record(RecordKind::Work, &work.id)
}

/// The work names two people, and both of their headings link to the source. This asks which one is the target's.
fn heading_menu(work: &Work, source: &str, target_name: Message) -> Menu {
    let mut items = vec![ListItem::choice(msg!("tui-no"), Request::Nothing)];
    for (index, heading) in work.headings_of(source).enumerate() {
        let relink = CatalogueChange::RelinkHeading {
            work: work.id.clone(),
            heading: index,
        };
        items.push(ListItem::choice(
            TextBlock::field(work.dialect, RecordKind::Work, heading.whole_field()),
            relink,
        ));
    }
    Menu::new(msg!("tui-worklist-title"), items)
        .with_intro(target_name)
        .with_intro(msg!("tui-relink-which"))
}
