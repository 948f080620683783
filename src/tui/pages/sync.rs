//! A dry run of the sync of the whole catalogue, from which the real one is started.

use super::items::{remark_item, work_change_item};
use crate::{
    catalogue::{SyncOptions, SyncReport, WorkChange},
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    sync::Remark,
    tui::{
        content::{Text, Tone, local_time},
        dialogs::save_changed_item,
        item_list::ItemList,
        page::{Page, PageInput},
        requests::{CatalogueChange, FormKind, ListItem, Menu, PageKind, Request, SyncSettings},
    },
};

/// A sync may change millions of works, so the page holds only a part of them.
const WORKS_PER_PART: usize = 2000;

pub struct SyncPage {
    settings: SyncSettings,
    /// The number of changed works in the earlier parts.
    skip: usize,
}

impl SyncPage {
    pub fn new(settings: SyncSettings, skip: usize) -> Self {
        Self { settings, skip }
    }

    /// The item that runs the real sync. It is refused if the catalogue has changed since `revision`, the dry run's.
    fn run_item(&self, report: &SyncReport, revision: i64) -> ListItem {
        let counts = msg!(
            "tui-sync-confirm",
            relinked = report.relinked,
            refreshed = report.refreshed
        );
        let run = CatalogueChange::Sync {
            settings: self.settings.clone(),
            seen_revision: revision,
        };
        let mut lines = vec![counts];
        if report.left > 0 {
            lines.push(msg!("tui-sync-confirm-left", count = report.left));
        }
        lines.push(msg!("tui-commit-safe"));
        let confirm = Menu::confirm(msg!("tui-sync-run"), lines, msg!("tui-sync-yes"), run);
        ListItem::choice(msg!("tui-sync-run"), confirm)
    }

    /// The item that asks for a tag to give each changed work.
    fn tag_item(&self) -> ListItem {
        let label = match &self.settings.tag {
            Some(tag) => msg!("tui-sync-tagged", tag),
            None => msg!("tui-sync-tag"),
        };
        ListItem::choice(label, FormKind::SyncTag(self.settings.clone()))
    }

    /// The item that switches between syncing all authorities, and only those changed since the last sync.
    fn scope_item(&self) -> ListItem {
        let switched = SyncSettings {
            all: !self.settings.all,
            ..self.settings.clone()
        };
        let label = if switched.all {
            msg!("tui-sync-all")
        } else {
            msg!("tui-sync-only-changed")
        };
        ListItem::choice(label, PageKind::sync(switched))
    }

    /// Says which of the `total` changed works are listed, and leads to the next part. After the last comes the first.
    fn push_next_part(&self, list: &mut ItemList, total: usize) {
        let end = total.min(self.skip + WORKS_PER_PART);
        let next = PageKind::Sync {
            settings: self.settings.clone(),
            skip: if end < total { end } else { 0 },
        };
        let title = msg!(
            "tui-sync-part",
            first = self.skip + 1,
            last = end,
            count = total
        );
        list.push_section(title, [ListItem::choice(msg!("tui-sync-next"), next)]);
    }
}

impl Page for SyncPage {
    fn title(&self) -> Message {
        msg!("tui-sync-title")
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let options = SyncOptions {
            dry_run: true,
            ..self.settings.to_options()?
        };
        // Every changed work is counted, but only those in this part get an item.
        let part = self.skip..self.skip + WORKS_PER_PART;
        let (mut moved, mut refreshed) = (Vec::new(), Vec::new());
        let mut total = 0;
        let mut on_change = |change: &WorkChange| {
            if part.contains(&total) {
                let item = work_change_item(change)
                    .with_request(Request::ViewWork(change.before.id.clone()));
                if change.moves() {
                    moved.push(item);
                } else {
                    refreshed.push(item);
                }
            }
            total += 1;
            Ok(())
        };
        let report = input
            .catalogue
            .sync(&options, input.progress, &mut on_change)?;

        let mut list = ItemList::from_iter([summary_item(&report)]);
        list.push_section(
            msg!("tui-choices"),
            [
                self.run_item(&report, input.revision),
                self.tag_item(),
                self.scope_item(),
                save_changed_item(RecordKind::Work),
            ],
        );
        // A link in doubt needs the cataloguer, so it must not be lost below thousands of routine changes.
        list.push_section(msg!("tui-remarks"), report.remarks.iter().map(remark_item));
        list.push_section(msg!("tui-works-moved", count = report.relinked), moved);
        list.push_section(
            msg!("tui-works-refreshed", count = report.refreshed),
            refreshed,
        );
        if total > WORKS_PER_PART {
            self.push_next_part(&mut list, total);
        }
        list.push_section(
            msg!("tui-sync-skipped"),
            report.skipped.iter().map(skipped_item),
        );
        list.go_to_first_choice();
        Ok(list)
    }
}

fn summary_item(report: &SyncReport) -> ListItem {
    let previous = match report.previous {
        Some(at) => msg!("tui-sync-previous", at = local_time(at)),
        None => msg!("tui-sync-never"),
    };
    ListItem::new(Text::styled(msg!("tui-sync-dry"), Tone::Strong))
        .with_blocks(report.summary())
        .with_blocks([previous])
}

/// An authority that the sync leaves out, and why.
fn skipped_item(remark: &Remark) -> ListItem {
    let authority = remark.record_id();
    ListItem::choice(remark.message(), Request::OpenSplit(authority.to_owned()))
        .with_record(RecordKind::Authority, authority)
}
