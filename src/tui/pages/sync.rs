//! The sync of the whole catalogue: first as a dry run, then for real.

use super::{
    Topic,
    findings::{remark, work_change},
};
use crate::{
    catalogue::{Catalogue, SyncOptions, WorkChange},
    dialect::{RecordKind, RecordTag},
    error::Result,
    message::msg,
    progress::Progress,
    tui::{
        app::App,
        command::Command,
        dialogs::{Form, Menu, Purpose},
        files::format_menu,
        list::{Entry, List},
        prose::{Line, Text, Tone},
    },
};

/// So many changed works are held at a time.
const AT_A_TIME: usize = 2000;

#[derive(Clone, Default)]
pub struct SyncView {
    pub all: bool,
    pub tag: Option<String>,
    /// The changed works that earlier pages have shown.
    pub skip: usize,
}

fn options(all: bool, tag: Option<&str>, dry_run: bool) -> Result<SyncOptions> {
    Ok(SyncOptions {
        all,
        dry_run,
        tag: tag.map(RecordTag::parse).transpose()?,
    })
}

pub fn list(
    catalogue: &Catalogue,
    view: &SyncView,
    seen: i64,
    progress: &Progress,
) -> Result<List> {
    let SyncView { all, tag, skip } = view.clone();
    let (mut moved, mut refreshed, mut count) = (Vec::new(), Vec::new(), 0);
    let report = catalogue.sync(
        &options(all, tag.as_deref(), true)?,
        progress,
        &mut |change: &WorkChange| {
            if (skip..skip + AT_A_TIME).contains(&count) {
                let entry = work_change(change).does(Command::ViewWork(change.before.id.clone()));
                if change.moves() {
                    &mut moved
                } else {
                    &mut refreshed
                }
                .push(entry);
            }
            count += 1;
            Ok(())
        },
    )?;

    let previous = report.previous.map_or(msg!("tui-sync-never"), |at| {
        msg!("tui-sync-previous", at = super::reports::local_time(at))
    });
    let summary = report
        .summary()
        .into_iter()
        .chain([previous])
        .map(Line::from);
    let mut list =
        List::from_iter(
            [Entry::new(Text::toned(msg!("tui-sync-dry"), Tone::Strong)).with(summary)],
        );
    let run = Menu::confirm(
        msg!("tui-sync-run"),
        [
            msg!(
                "tui-sync-confirm",
                relinked = report.relinked,
                refreshed = report.refreshed
            ),
            msg!("tui-commit-safe"),
        ],
        msg!("tui-sync-yes"),
        Command::Sync {
            all,
            tag: tag.clone(),
            seen,
        },
    );
    let scope = if all {
        msg!("tui-sync-only-changed")
    } else {
        msg!("tui-sync-all")
    };
    let tagging = tag.as_ref().map_or(msg!("tui-sync-tag"), |tag| {
        msg!("tui-sync-tagged", tag = tag)
    });
    let tag_form = Form::new(msg!("tui-sync-tag"), Purpose::SyncTag { all })
        .field(msg!("tui-facet-tag"), tag.as_deref().unwrap_or_default());
    let show = |all, skip| {
        Command::Show(Topic::Sync(SyncView {
            all,
            tag: tag.clone(),
            skip,
        }))
    };
    let choices = [
        Entry::choice(msg!("tui-sync-run"), run),
        Entry::choice(tagging, tag_form),
        Entry::choice(scope, show(!all, 0)),
        Entry::choice(
            msg!("tui-save-changed-works"),
            format_menu(RecordKind::Work, true, None),
        ),
    ];
    list.section(msg!("tui-choices"), choices);

    list.section(msg!("tui-works-moved", count = report.relinked), moved);
    list.section(
        msg!("tui-works-refreshed", count = report.refreshed),
        refreshed,
    );
    if count > AT_A_TIME {
        let next = Some(skip + AT_A_TIME)
            .filter(|next| *next < count)
            .unwrap_or(0);
        let shown = msg!(
            "tui-sync-part",
            first = skip + 1,
            last = count.min(skip + AT_A_TIME),
            count = count
        );
        list.section(
            shown,
            [Entry::choice(msg!("tui-sync-next"), show(all, next))],
        );
    }
    list.section(msg!("tui-remarks"), report.remarks.iter().map(remark));
    let skipped = report.skipped.into_iter().map(|remark| {
        let (id, why) = (remark.record_id().to_owned(), remark.message());
        Entry::choice(why, Command::OpenSplit(id.clone())).about(RecordKind::Authority, &id)
    });
    list.section(msg!("tui-sync-skipped"), skipped);
    Ok(list)
}

impl App {
    pub fn sync(&mut self, all: bool, tag: Option<String>, seen: i64) {
        self.task(
            msg!("tui-sync-title"),
            move |catalogue, progress| {
                if catalogue.revision()? != seen {
                    return Err(msg!("catalogue-stale").into());
                }
                catalogue.sync(&options(all, tag.as_deref(), false)?, progress, &mut |_| {
                    Ok(())
                })
            },
            |app, report| {
                app.screens.pop();
                let choices = [
                    Entry::choice(msg!("tui-foot-close"), Command::Nothing),
                    Entry::choice(
                        msg!("tui-save-changed-works"),
                        format_menu(RecordKind::Work, true, None),
                    ),
                ];
                app.open(
                    report
                        .summary()
                        .into_iter()
                        .fold(Menu::new(msg!("tui-sync-done"), choices), Menu::intro),
                );
            },
        );
    }
}
