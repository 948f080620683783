//! Decisions from a list or a spreadsheet, and out to one.

use std::{collections::HashMap, fs::File, io::Read, path::Path};

use crate::catalogue::{Catalogue, Split};
use crate::{
    dialect::authority_key,
    error::{Error, Result},
    exchange::{Known, LIST_LIMIT, Problem, Wish, read_list, write_sheet},
    files::{Input, decode_text},
    marc::Encoding,
    message::{Language, Message, msg},
    split::{Decision, Move},
    store::{ActionKind, NoteKind},
};

/// More than this are counted, but not named.
const NAMED: usize = 1000;

#[derive(Clone, Debug, Default)]
pub struct ListReport {
    /// Works that now have the list's decision, whether or not they had it before.
    pub assigned: usize,
    /// Each line that was not used, and why.
    pub problems: Vec<Message>,
    pub notices: Vec<Message>,
}

impl ListReport {
    pub fn summary(&self) -> Message {
        msg!("list-done", count = self.assigned)
    }
}

impl Catalogue {
    /// Decides the works in a list, as one step to undo. `default` is for lines that name no decision.
    pub fn assign_list(
        &self,
        source: &str,
        input: &Input,
        default: Option<Decision>,
        encoding: Option<Encoding>,
    ) -> Result<ListReport> {
        let file = input.name();
        let (text, guess) = self.whole_text(input, LIST_LIMIT, encoding)?;
        self.change_plan(ActionKind::Assign, source, |_, split, plan| {
            let source = &split.source.id;
            if let Some(target) = default
                .as_ref()
                .and_then(Decision::target)
                .filter(|target| authority_key(target) != source)
            {
                self.add_target(&split.source, &mut plan.clone(), target)?;
            }
            let list = read_list(&text, &self.known(split)?, default.as_ref());
            let (mut problems, mut assigned, mut replaced) = (list.problems, 0, 0_usize);
            for entry in list.entries {
                let decision = match entry.wish {
                    Wish::Decide(decision) => Some(decision),
                    Wish::Clear => None,
                };
                let objection = match entry.written.filter(|written| self.work(written).is_ok()) {
                    Some(written) => Some(msg!("list-zeros", text = written)),
                    None => self
                        .decision_error(&split.source, plan, &entry.work, decision.as_ref())?
                        .map(|error| error.message()),
                };
                if let Some(why) = objection {
                    problems.push(Problem {
                        line: entry.line,
                        why,
                    });
                    continue;
                }
                let old = match &decision {
                    Some(decision) => plan.decisions.insert(entry.work, decision.clone()),
                    None => plan.decisions.remove(&entry.work),
                };
                if let Some(target) = decision.as_ref().and_then(Decision::target) {
                    plan.add_existing(target);
                }
                assigned += 1;
                replaced += usize::from(old.is_some() && old != decision);
            }

            let count = problems.len();
            let problems = named(problems, &file);
            if assigned == 0 {
                return Err(match problems.first() {
                    Some(first) => {
                        msg!("list-nothing-usable", count = count, first = first.clone())
                    }
                    None => msg!("list-empty", file = &file),
                }
                .into());
            }
            let mut notices: Vec<Message> = guess.into_iter().chain(list.notices).collect();
            for person in plan
                .people
                .iter()
                .filter(|person| split.plan.person(&person.id).is_none())
            {
                notices.push(msg!(
                    "list-person-added",
                    authority = &person.id,
                    heading = self.authority(&person.id)?.heading()
                ));
            }
            notices.extend((replaced > 0).then(|| msg!("list-replaced", count = replaced)));
            let summary = crate::store::LogSummary::AssignList {
                source: source.clone(),
                file: file.clone(),
                count: assigned,
            };
            Ok((
                ListReport {
                    assigned,
                    problems,
                    notices,
                },
                summary,
            ))
        })
    }

    /// The linked works and their decisions, for a spreadsheet. [`Catalogue::assign_list`] reads it back.
    pub fn decisions_csv(&self, source: &str, language: Language) -> Result<Vec<u8>> {
        self.store
            .read(|| Ok(write_sheet(&self.known(&self.split(source)?)?, language)))
    }

    fn known<'a>(&self, split: &'a Split) -> Result<Known<'a>> {
        let moves = self.store.notes::<Move>(NoteKind::Move, &split.source.id)?;
        let mut committed: HashMap<String, String> = moves
            .into_iter()
            .map(|(work, moved)| (work, moved.target))
            .collect();
        committed.extend(split.works.iter().filter_map(|work| {
            Some((
                work.id.clone(),
                split.source.targets_of(&work.id).first()?.clone(),
            ))
        }));
        Ok(Known {
            plan: &split.plan,
            works: &split.works,
            people: &split.people,
            committed,
        })
    }

    /// A small file that is not records, and a notice if its encoding was a guess.
    pub(in crate::catalogue) fn whole_text(
        &self,
        input: &Input,
        limit: usize,
        encoding: Option<Encoding>,
    ) -> Result<(String, Option<Message>)> {
        self.refuse_itself(std::slice::from_ref(input))?;
        let name = input.name();
        let failed = |cause| Error::reading(Path::new(&name), &cause);
        let source: Box<dyn Read> = match input {
            Input::File(path) => Box::new(File::open(path).map_err(failed)?),
            Input::Stdin => Box::new(std::io::stdin()),
            Input::Bytes { bytes, .. } => Box::new(bytes.as_slice()),
        };
        let mut bytes = Vec::new();
        source
            .take(limit as u64 + 1)
            .read_to_end(&mut bytes)
            .map_err(failed)?;
        if bytes.len() > limit {
            return Err(msg!("handover-too-large", file = name, megabytes = limit >> 20).into());
        }
        decode_text(&name, &bytes, encoding)
    }
}

fn named(mut problems: Vec<Problem>, file: &str) -> Vec<Message> {
    problems.sort_by_key(|problem| problem.line);
    problems.dedup();
    let more = problems.len().saturating_sub(NAMED);
    let named = problems.into_iter().take(NAMED).map(|problem| {
        msg!(
            "list-problem",
            file = file,
            line = problem.line,
            why = problem.why
        )
    });
    named
        .chain((more > 0).then(|| msg!("list-more-problems", count = more)))
        .collect()
}
