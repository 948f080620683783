//! A work's year and a few of its best clues, in 32 bytes. A scan keeps one for every work of the catalogue, so that no
//! work is read again for each person that it names.

use super::{
    clue::{Clue, NOT_SHOWN},
    frequencies::ClueFrequencies,
    kind::{ClueKind, PerKind},
    record::names_twice,
    stem::each_stem,
    tokens::{each_class_prefix, each_word},
};
use crate::{
    dialect::{Authority, Fact, Work},
    text,
};

const MAX_MARKS: usize = 15;
/// A mark is a hash of a clue. Its top two bits say which of these ties the clue gives.
const TIES: [f32; 4] = [0.1, 0.25, 0.5, 1.2];
const HASH_BITS: u16 = 14;
const NO_MARK: u16 = 0;
/// A clue that is less rare than this would tie nearly everything.
const MIN_RARITY: f32 = 0.35;

/// The most marks that each kind of clue gets, in the order in which they get them. Words fill what is left.
const QUOTAS: [(ClueKind, usize); 10] = [
    (ClueKind::Contributor, 6),
    (ClueKind::Udc, 2),
    (ClueKind::Dewey, 2),
    (ClueKind::Institution, 1),
    (ClueKind::Series, 1),
    (ClueKind::Publisher, 1),
    (ClueKind::Subject, 3),
    (ClueKind::Body, 1),
    (ClueKind::Affiliation, 2),
    (ClueKind::Word, MAX_MARKS),
];

#[derive(Clone, Copy, Default)]
pub struct WorkSketch {
    /// 0 if it is not known.
    year: i16,
    /// A person whom the work names twice is there twice.
    marks: [u16; MAX_MARKS],
}

/// The mark that every work of one authority has, and that therefore ties none of them.
#[derive(Clone, Copy)]
pub struct PersonMark(u16);

impl PersonMark {
    pub fn of(authority: &Authority) -> Self {
        Self(mark(person_key(&authority.id), ClueKind::Contributor.tie()))
    }
}

fn person_key(link_or_name: &str) -> u64 {
    Clue::new(ClueKind::Contributor, link_or_name, NOT_SHOWN).key
}

fn mark(key: u64, tie: f32) -> u16 {
    let nearest = TIES
        .iter()
        .rposition(|&level| tie >= level * 0.7)
        .unwrap_or(0);
    let hash = (key as u16 >> (u16::BITS as u16 - HASH_BITS)).max(NO_MARK + 1);
    (nearest as u16) << HASH_BITS | hash
}

/// `None` for a clue that is too common to be worth a mark.
fn mark_of(kind: ClueKind, key: u64, frequencies: &ClueFrequencies) -> Option<u16> {
    let rarity = match kind {
        ClueKind::Contributor => 1.0,
        _ => frequencies.rarity(&Clue::with_key(kind, key), 0, 0),
    };
    (rarity >= MIN_RARITY).then(|| mark(key, kind.tie() * rarity))
}

impl WorkSketch {
    pub fn year(&self) -> Option<i32> {
        (self.year != 0).then_some(self.year.into())
    }

    pub fn names_twice(&self, person: PersonMark) -> bool {
        self.marks.iter().filter(|&&mark| mark == person.0).count() > 1
    }

    /// How strongly the clues that both have tie two works of this person.
    pub fn tie_to(&self, other: &Self, person: PersonMark) -> f32 {
        // Unlike `contains`, a fold has no branches, so the marks are compared several at a time.
        let is_in_other = |mark: u16| {
            other
                .marks
                .iter()
                .fold(false, |found, &own| found | (own == mark))
        };
        let is_shared =
            |mark: &&u16| is_in_other(**mark) & (**mark != NO_MARK) & (**mark != person.0);
        let shared = self.marks.iter().filter(is_shared);
        shared
            .map(|mark| TIES[usize::from(mark >> HASH_BITS)])
            .sum()
    }
}

/// Makes sketches, and reuses its memory from one to the next.
pub struct Sketcher<'a> {
    frequencies: &'a ClueFrequencies,
    /// The keys of the work's clues.
    keys: PerKind<Vec<u64>>,
    buffer: String,
}

impl<'a> Sketcher<'a> {
    pub fn new(frequencies: &'a ClueFrequencies) -> Self {
        Self {
            frequencies,
            keys: PerKind(std::array::from_fn(|_| Vec::new())),
            buffer: String::new(),
        }
    }

    pub fn sketch(&mut self, work: &Work) -> WorkSketch {
        let mut links: Vec<&str> = Vec::new();
        work.facts(None, |fact| match fact {
            Fact::Person {
                link: Some(link), ..
            } => links.push(link),
            _ => self.add(fact),
        });
        self.keys[ClueKind::Contributor].extend(links.iter().map(|link| person_key(link)));

        let mut marks: Vec<u16> = Vec::with_capacity(MAX_MARKS);
        links.sort_unstable();
        let mut repeated = links
            .chunk_by(|one, other| one == other)
            .filter(|run| run.len() > 1)
            .take(MAX_MARKS);
        let twice = repeated
            .find(|run| names_twice(work, run[0]))
            .map(|run| person_key(run[0]));
        if let Some(key) = twice {
            marks.extend([mark(key, ClueKind::Contributor.tie()); 2]);
        }
        for (kind, quota) in QUOTAS {
            // Taking the lowest keys of each kind makes two works that share many clues keep the same ones.
            let keys = &mut self.keys[kind];
            keys.sort_unstable();
            keys.dedup();
            let room = MAX_MARKS.saturating_sub(marks.len());
            let of_kind = keys
                .drain(..)
                .filter(|&key| Some(key) != twice)
                .filter_map(|key| mark_of(kind, key, self.frequencies));
            marks.extend(of_kind.take(quota.min(room)));
        }
        marks.resize(MAX_MARKS, NO_MARK);
        WorkSketch {
            year: work
                .year()
                .and_then(|year| year.try_into().ok())
                .unwrap_or(0),
            marks: marks.try_into().unwrap_or_default(),
        }
    }

    /// The clues have the same keys as in a split, so that their frequencies are known.
    fn add(&mut self, fact: Fact<'_>) {
        match fact {
            Fact::Person {
                surname, forename, ..
            } => {
                let initial: String = text::fold(forename).chars().take(1).collect();
                let name = format!("{},{initial}", text::fold(surname));
                self.keys[ClueKind::Contributor].push(person_key(&name));
            }
            Fact::Title(words) | Fact::Words(words) => self.add_stems(ClueKind::Word, words),
            Fact::Affiliation(words) => self.add_stems(ClueKind::Affiliation, words),
            Fact::Institution(code) => self.add_phrase(ClueKind::Institution, code),
            Fact::Body(name) => self.add_phrase(ClueKind::Body, name),
            Fact::Publisher(name) => self.add_phrase(ClueKind::Publisher, name),
            Fact::Series(title) => self.add_phrase(ClueKind::Series, title),
            Fact::Subject(subject) => self.add_phrase(ClueKind::Subject, subject),
            Fact::Udc(notation) => self.add_classes(ClueKind::Udc, notation),
            Fact::Dewey(notation) => self.add_classes(ClueKind::Dewey, notation),
            _ => {}
        }
    }

    fn add_phrase(&mut self, kind: ClueKind, phrase: &str) {
        let clue = Clue::phrase(kind, phrase, &mut self.buffer);
        self.keys[kind].extend(clue.map(|clue| clue.key));
    }

    fn add_stems(&mut self, kind: ClueKind, words: &str) {
        each_word(words, &mut self.buffer, |_, folded| {
            each_stem(folded, |stem| {
                self.keys[kind].push(Clue::new(kind, stem, NOT_SHOWN).key);
            });
        });
    }

    /// A broad class and a narrow one.
    fn add_classes(&mut self, kind: ClueKind, notation: &str) {
        each_class_prefix(notation, |class, digits| {
            if matches!(digits, 2 | 4) {
                self.keys[kind].push(Clue::new(kind, class, NOT_SHOWN).key);
            }
        });
    }
}
