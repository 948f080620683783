//! What the commit, and the sync after it, would do. The commit is started from here.

use super::{
    commit_menu::{commit_request, needs_only_ids, offers_menu, route_sentence},
    items::{authority_change_item, remark_item, work_change_item, worklist_item},
    remedies::finding_item_with_remedy,
};
use crate::{
    catalogue::{Preview, WorkChange},
    error::Result,
    message::{Message, msg},
    split::{Finding, PreviewCounts, SplitState},
    tui::{
        content::{Text, TextBlock, Tone},
        item_list::ItemList,
        keys::{Action, Mode, key_for},
        page::{Page, PageInput},
        requests::{FormKind, ListItem, Menu, Request, SplitRequest},
    },
};

/// All but the date is set when the page is read.
#[derive(Default)]
pub struct PreviewPage {
    /// The date of the 990, as YYYYMMDD.
    date: String,
    is_merge: bool,
    offers: Option<Menu>,
    /// What follows the offers. `None` if there is no plan.
    commit: Option<Request>,
    hint: Option<Message>,
}

impl PreviewPage {
    pub fn new(date: String) -> Self {
        Self {
            date,
            ..Self::default()
        }
    }
}

impl Page for PreviewPage {
    fn title(&self) -> Message {
        if self.is_merge {
            msg!("tui-merge-preview-title")
        } else {
            msg!("tui-preview-title")
        }
    }

    fn offers(&self, action: Action) -> bool {
        action != Action::Commit || self.commit.is_some()
    }

    fn mode(&self) -> Mode {
        Mode::Preview
    }

    fn help(&self) -> Vec<Message> {
        vec![msg!("tui-help-preview")]
    }

    fn hint(&self) -> Option<Message> {
        self.hint.clone()
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let mut preview = input
            .catalogue
            .preview(input.source, &self.date, input.progress)?;
        let is_committed = !preview.split.unfinished && preview.split.state.is_some();
        if is_committed {
            // The warnings were for the commit, which is over.
            preview.findings.retain(Finding::is_error);
        }
        let (split, counts) = (&preview.split, preview.counts());
        let is_blocked = split.unfinished && counts.errors > 0 && !needs_only_ids(&preview);
        self.is_merge = split.plan.route.merge_target().is_some();
        self.offers = offers_menu(split).filter(|_| !is_blocked);
        self.commit = split.unfinished.then(|| commit_request(&preview, &counts));
        self.hint = Some(match split.state {
            None => msg!("tui-hint-nothing"),
            _ if is_committed => msg!("tui-hint-committed", key = key_for(Action::Export)),
            _ if is_blocked => msg!("tui-hint-errors"),
            _ => msg!("tui-hint-preview", key = key_for(Action::Commit)),
        });

        let mut list = ItemList::from_iter([summary_item(&preview, &counts)]);
        push_plan_sections(&mut list, &preview, &counts);
        push_record_sections(&mut list, &preview, &counts);
        if is_blocked {
            // The errors are the first section, so this puts the cursor on the first error.
            list.go_to_next_section();
        }
        Ok(list)
    }

    fn on_action(&self, action: Action, _: &ItemList) -> Option<Request> {
        match action {
            Action::Commit if self.offers.is_some() => self.offers.clone().map(Request::from),
            Action::Commit | Action::CommitWithoutOffers => self.commit.clone(),
            Action::ChangeDate => Some(FormKind::CommitDate(self.date.clone()).into()),
            _ => None,
        }
    }
}

/// Says whether the plan can be committed, and how much it changes.
fn summary_item(preview: &Preview, counts: &PreviewCounts) -> ListItem {
    let key = key_for(Action::Commit);
    let item = match preview.split.state {
        None => ListItem::new(Text::styled(msg!("tui-preview-no-plan"), Tone::Strong)),
        Some(SplitState::BeingDecided) if needs_only_ids(preview) => ListItem::choice(
            Text::styled(msg!("tui-preview-needs-id", key), Tone::Warning),
            Action::Commit,
        ),
        Some(SplitState::BeingDecided) if counts.errors > 0 => ListItem::new(Text::styled(
            msg!("tui-preview-blocked", count = counts.errors),
            Tone::Error,
        )),
        Some(SplitState::BeingDecided) => ListItem::choice(
            Text::styled(msg!("tui-preview-ready", key), Tone::Good),
            Action::Commit,
        ),
        Some(state) => {
            let committed = msg!(
                "tui-preview-committed",
                state = state.label(),
                key = key_for(Action::Export)
            );
            ListItem::choice(Text::styled(committed, Tone::Good), Action::Export)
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
    let route = route_sentence(split).map(|route| ListItem::choice(route, Action::ChooseRoute));
    list.push_section(msg!("tui-preview-route"), route);
    if let Some(records) = split.merged_records() {
        let titles = records
            .titles
            .map(|title| Text::styled(title, Tone::Strong));
        let rows = records.rows.into_iter().map(|row| row.map(Text::from));
        let rows = [titles].into_iter().chain(rows);
        list.push_section(
            msg!("merge-records"),
            rows.map(|row| ListItem::new(TextBlock::Columns(row))),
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
