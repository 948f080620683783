//! What the commit, and the sync after it, would do. The commit is started from here.

use super::{
    commit_menu::{commit_menu, why_blocked},
    items::{authority_change_item, remark_item, work_change_item, worklist_item},
    remedies::finding_item_with_remedy,
};
use crate::{
    catalogue::{Preview, WorkChange},
    error::Result,
    message::{Message, msg},
    split::{PreviewCounts, Route},
    tui::{
        content::{Text, Tone, route_name},
        item_list::ItemList,
        keys::{Action, Mode, key_for},
        page::{Page, PageInput},
        requests::{FormKind, ListItem, Menu, Request, SplitRequest},
    },
};

pub struct PreviewPage {
    /// The date of the 990, as YYYYMMDD.
    date: String,
    /// What the key for the commit opens. It is set when the page is read.
    commit_menu: Option<Menu>,
}

impl PreviewPage {
    pub fn new(date: String) -> Self {
        Self {
            date,
            commit_menu: None,
        }
    }
}

impl Page for PreviewPage {
    fn title(&self) -> Message {
        msg!("tui-preview-title")
    }

    fn mode(&self) -> Mode {
        Mode::Preview
    }

    fn help(&self) -> Vec<Message> {
        vec![msg!("tui-help-preview")]
    }

    fn hint(&self) -> Option<Message> {
        Some(msg!("tui-hint-preview", key = key_for(Action::Commit)))
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let preview = input
            .catalogue
            .preview(input.source, &self.date, input.progress)?;
        let counts = preview.counts();
        self.commit_menu = Some(commit_menu(&preview, &counts));

        let mut list = ItemList::from_iter([summary_item(&preview, &counts)]);
        push_plan_sections(&mut list, &preview, &counts);
        push_record_sections(&mut list, &preview, &counts);
        if counts.errors > 0 && preview.split.unfinished {
            // The errors are the first section, so this puts the cursor on the first error.
            list.go_to_next_section();
        }
        Ok(list)
    }

    fn on_action(&self, action: Action, _: &ItemList) -> Option<Request> {
        match action {
            Action::Commit => self.commit_menu.clone().map(Request::from),
            Action::ChangeDate => Some(FormKind::CommitDate(self.date.clone()).into()),
            _ => None,
        }
    }
}

/// Says whether the plan can be committed, and how much it changes.
fn summary_item(preview: &Preview, counts: &PreviewCounts) -> ListItem {
    let item = match why_blocked(preview, counts) {
        Some(why) if preview.split.unfinished => ListItem::new(Text::styled(why, Tone::Error)),
        // There is no plan to commit, which is not an error.
        Some(why) => ListItem::new(Text::styled(why, Tone::Strong)),
        None => {
            let ready = msg!("tui-preview-ready", key = key_for(Action::Commit));
            ListItem::choice(Text::styled(ready, Tone::Good), Action::Commit)
        }
    };
    item.with_blocks([msg!(
        "tui-preview-counts",
        moved = counts.moved,
        refreshed = counts.refreshed,
        warnings = counts.warnings
    )])
}

/// The errors, the route, the 990 fields, the warnings and the worklist.
fn push_plan_sections(list: &mut ItemList, preview: &Preview, counts: &PreviewCounts) {
    let split = &preview.split;
    let (errors, warnings): (Vec<_>, Vec<_>) = preview
        .findings
        .iter()
        .partition(|finding| finding.is_error());
    let finding_item = |finding| finding_item_with_remedy(finding, split);
    let relink_item = |line: &String| {
        ListItem::choice(
            Text::styled(line.as_str(), Tone::Strong),
            Action::ChangeDate,
        )
    };

    list.push_section(
        msg!("tui-preview-errors", count = counts.errors),
        errors.into_iter().map(finding_item),
    );
    if split.plan.route != Route::Relink {
        list.push_section(
            msg!("tui-preview-route"),
            [ListItem::choice(
                route_name(&split.plan.route),
                Action::ChooseRoute,
            )],
        );
    }
    list.push_section(
        msg!("tui-preview-990"),
        preview.relinks.iter().map(relink_item),
    );
    list.push_section(
        msg!("tui-preview-warnings", count = counts.warnings),
        warnings.into_iter().map(finding_item),
    );
    list.push_section(
        msg!("tui-worklist-title"),
        worklist_item(counts.commit.by_hand),
    );
}

/// The works and the authorities that would change, and the sync's remarks.
/// A refreshed work keeps its link, and only has its heading brought up to date.
fn push_record_sections(list: &mut ItemList, preview: &Preview, counts: &PreviewCounts) {
    let (moved, refreshed): (Vec<_>, Vec<_>) =
        preview.works.iter().partition(|change| change.moves());
    let work_item = |change: &WorkChange| {
        work_change_item(change).with_request(SplitRequest::GoToWork(change.before.id.clone()))
    };
    list.push_section(
        msg!("tui-works-moved", count = counts.moved),
        moved.into_iter().map(work_item),
    );
    list.push_section(
        msg!("tui-works-refreshed", count = counts.refreshed),
        refreshed.into_iter().map(work_item),
    );

    let mut authorities: Vec<ListItem> = preview
        .authorities
        .iter()
        .map(authority_change_item)
        .collect();
    let suggested_edits = preview.split.suggested_edits().len();
    if suggested_edits > 0 && preview.split.unfinished {
        authorities.push(ListItem::choice(
            msg!("tui-preview-offers", count = suggested_edits),
            Action::EditRecords,
        ));
    }
    list.push_section(msg!("tui-preview-authorities"), authorities);

    let mut remarks: Vec<ListItem> = preview.remarks.iter().map(remark_item).collect();
    let headings_without_authority = preview.unknown;
    if headings_without_authority > 0 {
        remarks.push(ListItem::new(msg!(
            "tui-preview-unknown",
            count = headings_without_authority
        )));
    }
    list.push_section(msg!("tui-remarks"), remarks);
}
