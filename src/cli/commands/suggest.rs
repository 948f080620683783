//! `suggest`: groups an authority's works, and says whose each probably is.

use std::collections::HashMap;

use clap::Args;
use serde::{Serialize, Serializer};

use crate::{
    catalogue::Split,
    cli::{console::Console, exit::Exit, progress_bar::with_progress},
    dialect::Work,
    error::Result,
    message::msg,
    suggest::{Group, Question, Suggestion, Suggestions},
};

/// Group an authority's works into probable people, and say whose each is and why
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake suggest 2
  namesake suggest 2 --candidate 1 --json")]
pub struct SuggestArgs {
    /// The authority whose works are in question
    #[arg(value_name = "AUTH")]
    source: String,
    /// An authority that they may belong to, beside the plan's people [default: the namesakes]
    #[arg(long = "candidate", value_name = "ID")]
    candidates: Vec<String>,
}

impl SuggestArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let split = catalogue.split(&self.source)?;
        let candidates = if self.candidates.is_empty() {
            catalogue.default_candidates(&split)?
        } else {
            self.candidates
        };
        let suggester =
            with_progress(|progress| catalogue.suggester(&split, &candidates, progress))?;
        let groups = suggester.groups();
        let suggestions = suggester.suggest(&split.plan);
        let names = catalogue.candidate_names(&split, &candidates)?;
        let name_of = |id: &str| names.get(id).cloned().unwrap_or_default();
        let language = console.language;
        let reasons = |suggestion: &Suggestion| {
            let reasons = suggestions.explain(suggestion, &name_of).into_reasons();
            reasons.iter().map(|reason| reason.text(language)).collect()
        };
        if console.json {
            console.print_json(&SuggestJson::new(
                &split,
                groups,
                &suggestions,
                &reasons,
                console,
            ))?;
        } else {
            print_groups(&split, groups, &suggestions, &reasons, console)?;
        }
        Ok(Exit::Done)
    }
}

/// Gives a suggestion's reasons, in the user's language.
type Reasons<'a> = &'a dyn Fn(&Suggestion) -> Vec<String>;

fn print_groups(
    split: &Split,
    groups: &[Group],
    suggestions: &Suggestions,
    reasons: Reasons<'_>,
    console: &mut Console,
) -> Result<()> {
    let works: HashMap<&String, &Work> = split.works.iter().map(|work| (&work.id, work)).collect();
    for group in groups {
        let count = group.works.len();
        console.print(&msg!("scan-group", count, label = group.label.clone()))?;
        for id in &group.works {
            if let (Some(work), Some(suggestion)) = (works.get(id), suggestions.for_work(id)) {
                print_suggestion(work, suggestion, reasons, console)?;
            }
        }
    }
    if let Some(Question {
        work,
        checked_works,
    }) = suggestions.question()
    {
        console.print(&if checked_works.is_some() {
            msg!("suggest-question-sure", work)
        } else {
            msg!("suggest-question", work)
        })?;
    }
    Ok(())
}

fn print_suggestion(
    work: &Work,
    suggestion: &Suggestion,
    reasons: Reasons<'_>,
    console: &mut Console,
) -> Result<()> {
    let line = match &suggestion.target {
        Some(target) => msg!(
            "suggest-line",
            work = &work.id,
            title = work.title(),
            target = target,
            confidence = suggestion.confidence.name()
        ),
        None => msg!("suggest-line-nobody", work = &work.id, title = work.title()),
    };
    console.print_line(&format!("  {}", console.text(&line)))?;
    for reason in reasons(suggestion) {
        console.print_line(&format!("      {reason}"))?;
    }
    Ok(())
}

#[derive(Serialize)]
struct SuggestJson<'a> {
    /// The IDs of each group's works.
    groups: Vec<&'a [String]>,
    /// A label for each group.
    labels: Vec<String>,
    /// The work that is best decided next.
    question: Option<String>,
    records: RecordsJson<'a>,
}

/// The reasons are put into words while they are printed, since those of a large split would fill the memory.
struct RecordsJson<'a> {
    works: &'a [Work],
    suggestions: &'a [Suggestion],
    reasons: Reasons<'a>,
}

impl Serialize for RecordsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let records = self.works.iter().zip(self.suggestions);
        serializer.collect_seq(records.map(|(work, suggestion)| SuggestionJson {
            confidence: suggestion.confidence.name(),
            id: &work.id,
            reasons: (self.reasons)(suggestion),
            target: suggestion.target.as_deref(),
        }))
    }
}

#[derive(Serialize)]
struct SuggestionJson<'a> {
    confidence: &'static str,
    id: &'a str,
    reasons: Vec<String>,
    target: Option<&'a str>,
}

impl<'a> SuggestJson<'a> {
    fn new(
        split: &'a Split,
        groups: &'a [Group],
        suggestions: &'a Suggestions,
        reasons: Reasons<'a>,
        console: &Console,
    ) -> Self {
        Self {
            groups: groups.iter().map(|group| group.works.as_slice()).collect(),
            labels: console.texts(groups.iter().map(|group| &group.label)),
            question: suggestions.question().map(|question| question.work),
            records: RecordsJson {
                works: &split.works,
                suggestions: &suggestions.in_order,
                reasons,
            },
        }
    }
}
