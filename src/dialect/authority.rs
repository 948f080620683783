//! An authority record, read.

use std::{collections::HashMap, sync::OnceLock};

use super::{Dialect, Entity, GENERATED, LifeDates, Name, filled, name, year_in};
use crate::{
    marc::{Field, Record},
    message::{Message, msg},
    text,
};

/// The ID as works give it: BnF's `FRBNF114472535` is linked as `11447253`.
pub fn authority_key(id: &str) -> &str {
    let id = id.trim();
    id.strip_prefix("FRBNF")
        .filter(|rest| matches!(rest.len(), 8 | 9))
        .and_then(|rest| rest.get(..8))
        .unwrap_or(id)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Established,
    Provisional,
    Deleted,
    Split,
    /// Known only from the links in works.
    LinksOnly,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Established => "established",
            Self::Provisional => "provisional",
            Self::Deleted => "deleted",
            Self::Split => "split",
            Self::LinksOnly => "links-only",
        }
    }

    pub fn label(self) -> Message {
        match self {
            Self::Established => msg!("status-established"),
            Self::Provisional => msg!("status-provisional"),
            Self::Deleted => msg!("status-deleted"),
            Self::Split => msg!("status-split"),
            Self::LinksOnly => msg!("status-links-only"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Authority {
    pub id: String,
    pub dialect: Dialect,
    /// The record is our stand-in, made from a work's heading, and is never exported.
    pub links_only: bool,
    record: Record,
    /// A 990 may list thousands of works, and the sync asks about each.
    targets: OnceLock<Box<TargetsByWork>>,
}

#[derive(Clone, Debug, Default)]
struct TargetsByWork(HashMap<String, Vec<String>>);

impl Authority {
    pub fn new(id: String, dialect: Dialect, record: Record) -> Self {
        Self {
            id,
            dialect,
            links_only: false,
            record,
            targets: OnceLock::new(),
        }
    }

    pub fn record(&self) -> &Record {
        &self.record
    }

    pub fn record_mut(&mut self) -> &mut Record {
        self.targets.take();
        &mut self.record
    }

    /// Drops the fields that the sync never reads, so that many authorities fit in memory.
    pub fn reduce_to_sync(&mut self) {
        let (status, comarc) = (self.status(), self.dialect == Dialect::Comarc);
        let read = |field: &Field<'_>| {
            field.tag.0[0] == b'2'
                || matches!(&field.tag.0, b"010" | b"990")
                || GENERATED.iter().any(|copied| field.tag == copied.from)
        };
        // Nearly all records are these, and for them one subfield says all that the codes do.
        self.record = if comarc && status == Status::Established {
            let established = Field {
                tag: b"100".into(),
                control: false,
                content: "\x1fba",
            };
            Record::default()
                .with_fields(std::iter::once(established).chain(self.record.fields().filter(read)))
        } else {
            self.record.with_fields(
                self.record.fields().filter(|field| {
                    read(field) || matches!(&field.tag.0, b"001" | b"100" | b"835")
                }),
            )
        };
    }

    /// The 2XX fields: one, or one for each script.
    pub fn headings(&self) -> impl Iterator<Item = Field<'_>> {
        let tag = self
            .record
            .fields()
            .map(|field| field.tag)
            .find(|tag| tag.0[0] == b'2');
        self.record
            .fields()
            .filter(move |field| Some(field.tag) == tag)
    }

    pub fn entity(&self) -> Entity {
        match self.headings().next().map(|field| field.tag.0).as_ref() {
            Some(b"200") => Entity::Person,
            Some(b"210") => Entity::Body,
            _ => Entity::Other,
        }
    }

    /// `Milčinski, Fran, 1867-1932`
    pub fn heading(&self) -> String {
        self.headings()
            .next()
            .map(|field| name::full(field, self.entity()))
            .unwrap_or_default()
    }

    pub fn name(&self) -> Name {
        self.headings().next().map(Name::of).unwrap_or_default()
    }

    /// The fields that it can be found by: its headings, then variants and other languages.
    pub fn name_fields(&self) -> impl Iterator<Item = Field<'_>> {
        self.headings().chain(
            self.record
                .fields()
                .filter(|field| matches!(field.tag.0[0], b'4' | b'7')),
        )
    }

    /// How each of [`Self::name_fields`] reads.
    pub fn names(&self) -> Vec<String> {
        self.name_fields()
            .map(|field| name::full(field, self.entity()))
            .collect()
    }

    /// From the heading, else from the coded dates that COMARC keeps in 190 and 191, and BnF in 103.
    pub fn life_dates(&self) -> LifeDates {
        let given = self
            .headings()
            .find_map(|field| field.value('f'))
            .filter(|_| self.entity() == Entity::Person)
            .map(LifeDates::from_dates)
            .unwrap_or_default();
        let coded = |tag: &[u8; 3], from: usize| match self.dialect {
            Dialect::Comarc => self.record.value(tag, 'a').and_then(year_in),
            _ => self
                .record
                .value(b"103", 'a')
                .and_then(|dates| dates.get(from..from + 4))
                .and_then(year_in),
        };
        match self.entity() {
            Entity::Person => LifeDates {
                born: given.born.or_else(|| coded(b"190", 1)),
                died: given.died.or_else(|| coded(b"191", 11)),
            },
            _ => given,
        }
    }

    fn status_code(&self) -> Option<char> {
        let leader = || self.record.leader()?.chars().nth(5);
        match self.dialect {
            Dialect::Comarc => self
                .record
                .value(b"001", 'a')
                .and_then(|code| code.trim().chars().next())
                .or_else(leader),
            _ => leader(),
        }
    }

    /// UNIMARC has no code for a split: there it is a deletion with several successors.
    pub fn status(&self) -> Status {
        match self.status_code() {
            _ if self.links_only => Status::LinksOnly,
            Some('r') => Status::Split,
            Some('d') if self.dialect != Dialect::Comarc && self.successors().len() > 1 => {
                Status::Split
            }
            Some('d') => Status::Deleted,
            _ if self.is_established() => Status::Established,
            _ => Status::Provisional,
        }
    }

    /// Independent of the status: a deleted record may be established.
    pub fn is_established(&self) -> bool {
        self.links_only
            || match self.dialect {
                Dialect::Comarc => self.record.value(b"100", 'b').map(str::trim) == Some("a"),
                _ => !matches!(
                    self.record
                        .value(b"100", 'a')
                        .and_then(|coded| coded.chars().nth(8)),
                    Some('c' | 'x')
                ),
            }
    }

    pub fn is_differentiated(&self) -> bool {
        match self.dialect {
            Dialect::Comarc => self.record.value(b"120", 'b').map(str::trim) == Some("a"),
            _ => {
                self.record
                    .value(b"120", 'a')
                    .and_then(|coded| coded.chars().nth(1))
                    == Some('a')
            }
        }
    }

    /// Whether an 810 says where the name was found.
    pub fn has_citation(&self) -> bool {
        self.record.field(b"810").is_some()
    }

    /// The records that replace a deleted or split one.
    pub fn successors(&self) -> Vec<&str> {
        let (tag, code) = if self.dialect == Dialect::Comarc {
            (b"001", 'x')
        } else {
            (b"835", '9')
        };
        self.record
            .values(tag, code)
            .flat_map(|ids| ids.split([',', ';']))
            .filter_map(filled)
            .map(authority_key)
            .collect()
    }

    /// The different authorities that its 990s send the work to. More than one is a fault.
    pub fn targets_of(&self, work: &str) -> &[String] {
        if self.record.field(b"990").is_none() {
            return &[];
        }
        let targets = self.targets.get_or_init(|| {
            let mut by_work = TargetsByWork::default();
            for relink in self.relinks() {
                for target in relink.targets() {
                    for work in relink.works() {
                        let targets = by_work.0.entry(work.to_owned()).or_default();
                        if !targets.iter().any(|known| known == target) {
                            targets.push(target.to_owned());
                        }
                    }
                }
            }
            Box::new(by_work)
        });
        targets.0.get(work).map_or(&[], Vec::as_slice)
    }

    /// The person's identifier as a work of that dialect carries it.
    pub fn identifier(&self, dialect: Dialect) -> Option<String> {
        match dialect {
            Dialect::Comarc => self
                .record
                .values(b"200", 'r')
                .find_map(filled)
                .map(str::to_owned),
            _ => self
                .record
                .value(b"010", 'a')
                .and_then(filled)
                .map(|isni| format!("ISNI{}", isni.trim_start_matches("ISNI").replace(' ', ""))),
        }
    }

    /// The folded surname and forename: equal for namesakes.
    pub fn folded_name(&self) -> String {
        self.headings()
            .next()
            .map(|field| text::fold(&name::short(field, self.entity())))
            .unwrap_or_default()
    }
}
