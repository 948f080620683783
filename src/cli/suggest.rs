//! `suggest` and `scan`

use std::collections::HashMap;

use clap::Args;
use serde_json::{Value, json};

use super::{Console, Exit, console::with_progress};
use crate::{error::Result, message::msg};

#[derive(Args)]
pub struct Suggest {
    /// The authority whose works are in question
    #[arg(value_name = "AUTH")]
    source: String,
    /// An authority that they may belong to, beside the plan's people [default: the namesakes]
    #[arg(long = "candidate", value_name = "ID")]
    candidates: Vec<String>,
}

impl Suggest {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        const NAMESAKES: usize = 20;
        let catalogue = console.catalogue()?;
        let split = catalogue.split(&self.source)?;
        let mut candidates = self.candidates;
        if candidates.is_empty() {
            let namesakes = catalogue.namesakes(&split.source, NAMESAKES)?;
            candidates.extend(namesakes.into_iter().map(|found| found.id));
        }
        let adviser = with_progress(false, |progress| {
            catalogue.suggester(&split, &candidates, progress)
        })?;
        let advice = adviser.suggest(&split.plan);
        if console.json {
            let records = split
                .works
                .iter()
                .zip(&advice.suggestions)
                .map(|(work, suggestion)| {
                    json!({
                        "id": work.id,
                        "target": suggestion.target,
                        "confidence": suggestion.confidence.name(),
                        "reasons": console.texts(&suggestion.reasons),
                    })
                });
            let groups = adviser.groups().iter();
            console.print_json(&json!({
                "groups": groups.clone().map(|group| json!(group.works)).collect::<Value>(),
                "labels": console.texts(groups.map(|group| &group.label)),
                "records": records.collect::<Value>(),
                "question": advice.question,
            }))?;
            return Ok(Exit::Done);
        }
        let titles: HashMap<&String, String> = split
            .works
            .iter()
            .map(|work| (&work.id, work.title()))
            .collect();
        for group in adviser.groups() {
            console.say(&msg!(
                "suspect-group",
                count = group.works.len(),
                label = group.label.clone()
            ))?;
            for work in &group.works {
                let (Some(suggestion), Some(title)) = (advice.of(work), titles.get(work)) else {
                    continue;
                };
                let line = match &suggestion.target {
                    Some(target) => msg!(
                        "suggest-line",
                        work = work,
                        title = title,
                        target = target,
                        confidence = suggestion.confidence.name()
                    ),
                    None => msg!("suggest-line-nobody", work = work, title = title),
                };
                console.line(&format!("  {}", console.text(&line)))?;
                console.lines(
                    console
                        .texts(&suggestion.reasons)
                        .iter()
                        .map(|reason| format!("      {reason}")),
                )?;
            }
        }
        if let Some(work) = advice.question {
            console.say(&msg!("suggest-question", work = work))?;
        }
        Ok(Exit::Done)
    }
}

#[derive(Args)]
pub struct Scan {
    /// The most authorities to list
    #[arg(long, value_name = "N", default_value_t = 20)]
    limit: usize,
    /// Mark an authority as one person: it is left out until it gains or loses a work
    #[arg(long, value_name = "AUTH", conflicts_with = "limit")]
    dismiss: Option<String>,
}

impl Scan {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        if let Some(authority) = self.dismiss {
            return console.change(|catalogue| catalogue.dismiss(&authority));
        }
        let catalogue = console.catalogue()?;
        let suspects = with_progress(false, |progress| catalogue.scan(self.limit, progress))?;
        if console.json {
            let rows = suspects.iter().map(|suspect| {
                json!({
                    "id": suspect.id,
                    "heading": suspect.heading,
                    "works": suspect.works,
                    "score": (suspect.score * 1e5).round() / 1e5,
                    "reasons": console.texts(&suspect.reasons),
                })
            });
            console.print_json(&rows.collect())?;
            return Ok(Exit::Done);
        }
        if suspects.is_empty() {
            console.warn(&msg!("suspect-none"));
        }
        for suspect in suspects {
            let score = format!("{:.2}", suspect.score);
            console.say(&msg!(
                "suspect-line",
                score = score,
                heading = suspect.heading,
                id = suspect.id,
                count = suspect.works
            ))?;
            console.lines(
                console
                    .texts(&suspect.reasons)
                    .iter()
                    .map(|reason| format!("      {reason}")),
            )?;
        }
        Ok(Exit::Done)
    }
}
