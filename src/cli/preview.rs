//! `preview`

use clap::Args;
use serde_json::{Value, json};

use super::{Console, Exit, console::with_progress, render};
use crate::{
    catalogue::{self, today},
    error::Result,
    message::msg,
};

#[derive(Args)]
pub struct Preview {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// The date that the commit will have [default: today]
    #[arg(long, value_name = "YYYYMMDD")]
    date: Option<String>,
}

impl Preview {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.catalogue()?;
        let preview = with_progress(false, |progress| {
            catalogue.preview(&self.source, &self.date.unwrap_or_else(today), progress)
        })?;
        if console.json {
            console.print_json(&as_json(&preview, console))
        } else {
            print(&preview, console)
        }
        .map(|()| Exit::Done)
    }
}

fn as_json(preview: &catalogue::Preview, console: &Console) -> Value {
    json!({
        "id": preview.split.source.id,
        "990": preview.relinks,
        "findings": preview.findings.iter().map(|finding| render::finding_json(finding, console.language)).collect::<Value>(),
        "authorities": preview.authorities.iter().map(render::authority_change_json).collect::<Value>(),
        "works": preview.works.iter().map(render::work_change_json).collect::<Value>(),
        "by_hand": preview.moves.iter().filter(|moved| moved.by_hand).map(|moved| json!({"id": moved.work, "target": moved.target})).collect::<Value>(),
        "remarks": render::remarks_json(&preview.remarks, console.language),
        "unknown_authorities": preview.unknown,
    })
}

fn print(preview: &catalogue::Preview, console: &mut Console) -> Result<()> {
    let mut blocks: Vec<Vec<String>> = vec![
        preview.relinks.clone(),
        preview
            .findings
            .iter()
            .map(|finding| console.text(&render::finding(finding)))
            .collect(),
    ];
    for change in &preview.authorities {
        let title = if change.new {
            msg!("cli-authority-new")
        } else {
            msg!("cli-authority-changed")
        };
        let title = title
            .with("authority", &change.after.id)
            .with("heading", change.after.heading());
        blocks.push(
            std::iter::once(console.text(&title))
                .chain(render::fields(&change.fields))
                .collect(),
        );
    }
    for change in &preview.works {
        blocks.push(
            std::iter::once(console.text(&render::work_change(change)))
                .chain(render::fields(&change.fields()))
                .collect(),
        );
    }
    blocks.push(
        preview
            .remarks
            .iter()
            .map(|remark| console.text(&remark.message()))
            .collect(),
    );
    for block in blocks.into_iter().filter(|block| !block.is_empty()) {
        console.lines(block)?;
        console.line("")?;
    }
    let moved = preview.works.iter().filter(|change| change.moves()).count();
    let by_hand = preview.moves.iter().filter(|moved| moved.by_hand).count();
    console.say(&msg!(
        "cli-preview-total",
        moved = moved,
        refreshed = preview.works.len() - moved,
        manual = by_hand
    ))?;
    if preview.unknown > 0 {
        console.say(&msg!("cli-preview-unknown", count = preview.unknown))?;
    }
    Ok(())
}
