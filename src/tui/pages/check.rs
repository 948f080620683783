//! The errors and warnings in the whole catalogue.

use super::items::{finding_item, remark_request};
use crate::{
    dialect::Dialect,
    error::Result,
    message::{Message, msg},
    split::{Finding, FindingKind},
    tui::{
        content::{Text, Tone},
        item_list::ItemList,
        page::{Page, PageInput},
        requests::{ListItem, Request},
    },
};

/// The most errors that are listed, and the most warnings.
const MAX_LISTED: usize = 5000;

pub struct CheckPage;

/// Counts all the findings of one severity, and keeps an item for each of the first `MAX_LISTED`.
#[derive(Default)]
struct ListedFindings {
    count: usize,
    items: Vec<ListItem>,
}

impl ListedFindings {
    fn add(&mut self, finding: &Finding) {
        self.count += 1;
        if self.items.len() < MAX_LISTED {
            let request = match (&finding.kind, &finding.authority, &finding.work) {
                (FindingKind::Sync(remark), ..) => Some(remark_request(remark)),
                (_, Some(authority), _) => Some(Request::OpenSplit(authority.clone())),
                (_, None, Some(work)) => Some(Request::ViewWork(work.clone())),
                (_, None, None) => None,
            };
            self.items.push(ListItem {
                request,
                ..finding_item(finding)
            });
        }
    }
}

impl Page for CheckPage {
    fn title(&self) -> Message {
        msg!("tui-audit-title")
    }

    fn follows_changes(&self) -> bool {
        false
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let mut errors = ListedFindings::default();
        let mut warnings = ListedFindings::default();
        input.catalogue.audit(input.progress, &mut |finding| {
            if finding.is_error() {
                errors.add(&finding);
            } else {
                warnings.add(&finding);
            }
            Ok(())
        })?;
        let summary = summary_item(
            errors.count,
            warnings.count,
            input.catalogue.overall_dialect()?,
        );
        Ok([summary]
            .into_iter()
            .chain(errors.items)
            .chain(warnings.items)
            .collect())
    }
}

fn summary_item(errors: usize, warnings: usize, dialect: Option<Dialect>) -> ListItem {
    if errors + warnings == 0 {
        return ListItem::new(
            dialect
                .unwrap_or(Dialect::Comarc)
                .worded(msg!("tui-audit-clean")),
        );
    }
    let counts = msg!("tui-audit-found", errors, warnings);
    let item = ListItem::new(Text::styled(counts, Tone::Strong));
    if errors.max(warnings) > MAX_LISTED {
        return item.with_blocks([msg!("tui-audit-more", count = MAX_LISTED)]);
    }
    item
}
