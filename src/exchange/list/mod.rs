//! Reads work IDs and decisions from a pasted list or a spreadsheet.
//!
//! A wrong guess would move a wrong work, so whatever is in doubt is named and left out.

mod ids;
mod labels;
mod rows;
mod wish;

mod columns;
mod headed;
mod plain;
#[cfg(test)]
mod tests;

use std::{collections::HashMap, sync::Arc};

use self::ids::Ids;
pub use self::wish::Wish;
use crate::{
    dialect::{Authority, Work},
    message::{Message, msg},
    split::{Decision, Plan},
    text,
};

/// In bytes: some 100,000 rows of our own CSV.
pub const LIST_LIMIT: usize = 16 << 20;
/// Of lines, of cells in a line, and of words in a list without a header. Keeps memory small.
const MOST: usize = 200_000;

/// The split that a list is about.
pub struct Known<'a> {
    pub plan: &'a Plan,
    /// The works linked to the source.
    pub works: &'a [Work],
    /// The source and the targets so far.
    pub people: &'a [Arc<Authority>],
    /// The targets of works whose move is committed.
    pub committed: HashMap<String, String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub line: usize,
    pub work: String,
    /// The ID as the list has it, if it matched only without leading zeros.
    pub written: Option<String>,
    pub wish: Wish,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub line: usize,
    pub why: Message,
}

#[derive(Debug, Default)]
pub struct List {
    /// One for each work.
    pub entries: Vec<Entry>,
    pub problems: Vec<Problem>,
    pub notices: Vec<Message>,
}

struct Reading<'a> {
    known: &'a Known<'a>,
    default: Option<&'a Decision>,
    works: Ids<'a>,
    people: Ids<'a>,
    list: List,
    /// Works with a line whose decision cannot be read, which may contradict their other lines.
    unclear: HashMap<String, usize>,
    /// Rows whose decision is left empty.
    blank: usize,
}

/// `default` is the decision for lines that name none.
pub fn read_list(text: &str, known: &Known<'_>, default: Option<&Decision>) -> List {
    let mut reading = Reading {
        known,
        default,
        works: Ids::new(known.works.iter().map(|work| work.id.as_str())),
        people: Ids::new(known.people.iter().map(|person| person.id.as_str())),
        list: List::default(),
        unclear: HashMap::new(),
        blank: 0,
    };
    let (text, separators) = rows::prepared(text);
    let is_long = |text: &str, parts: &[u8]| {
        text.bytes()
            .filter(|byte| parts.contains(byte))
            .nth(MOST)
            .is_some()
    };
    let too_long = Problem {
        line: 1,
        why: msg!("list-too-long", limit = MOST),
    };
    if is_long(&text, b"\n") || text.lines().any(|line| is_long(line, &separators)) {
        reading.list.problems.push(too_long);
        return reading.list;
    }
    match headed::Header::find(&text, &separators) {
        Some(header) if header.is_table() => reading.headed(&text, &header),
        _ if is_long(&text, &[b" \t,;|", &separators[..]].concat()) => {
            reading.list.problems.push(too_long)
        }
        header => reading.plain(&text, &separators, header.as_ref()),
    }
    reading.finish()
}

/// A piece of the list, short enough for a message.
fn excerpt(text: &str) -> String {
    let start: String = text.trim().chars().take(200).collect();
    text::truncate(&start, 40).into_owned()
}

impl Reading<'_> {
    fn refuse(&mut self, line: usize, why: Message) {
        self.list.problems.push(Problem { line, why });
    }

    fn take(&mut self, line: usize, work: ids::Found, wish: Result<Wish, Message>) {
        match wish {
            Ok(wish) => self.list.entries.push(Entry {
                line,
                work: work.id,
                written: work.written,
                wish,
            }),
            Err(why) => {
                self.unclear.insert(work.id, line);
                self.refuse(line, why);
            }
        }
    }

    fn finish(mut self) -> List {
        let entries = std::mem::take(&mut self.list.entries);
        let mut first: HashMap<&str, &Entry> = HashMap::new();
        let mut disputed: HashMap<&str, usize> = HashMap::new();
        for entry in &entries {
            if first.entry(&entry.work).or_insert(entry).wish != entry.wish {
                disputed.entry(&entry.work).or_insert(entry.line);
            }
        }
        for entry in &entries {
            let work = entry.work.as_str();
            let Some(earliest) = first.get(work) else {
                continue;
            };
            let other = match disputed.get(work) {
                Some(line) if entry.wish == earliest.wish => Some(*line),
                Some(_) => Some(earliest.line),
                None => self.unclear.get(work).copied(),
            };
            match other {
                Some(other) => self.refuse(
                    entry.line,
                    msg!("list-contradicts", work = work, other = other),
                ),
                None if std::ptr::eq(*earliest, entry) => self.list.entries.push(entry.clone()),
                None => {}
            }
        }
        self.list
            .notices
            .extend((self.blank > 0).then(|| msg!("list-blank", count = self.blank)));
        self.list
    }
}
