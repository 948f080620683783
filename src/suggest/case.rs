//! The evidence on one name: its works and its candidates, as numbered and weighed clues.

use foldhash::HashMap;

use super::{
    background::ClueFrequencies,
    clue::{KINDS, Kind, Wording},
    reading::{Reading, SharedName},
};
use crate::{
    dialect::{Authority, LifeDates, Work},
    text,
};

/// Somebody whose the works may be.
pub struct Candidate<'a> {
    pub authority: &'a Authority,
    /// Works that are already linked to them.
    pub works: &'a [Work],
}

/// A clue that at least two items have.
pub struct Shared {
    pub kind: Kind,
    pub rarity: f32,
    pub wording: Wording<Box<str>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// One of the source's works.
    Linked,
    /// A candidate's own work.
    Known,
    /// A work that a candidate's record cites.
    Cited,
    /// The rest of a candidate's record.
    Record,
}

/// A work, or a part of an authority record.
pub struct Item {
    pub origin: Origin,
    pub title: Box<str>,
    pub year: Option<i32>,
    pub about: bool,
    /// It names the source twice, so it is likely two people's.
    pub twice: bool,
    /// Indexes into [`Case::clues`], each with its part of the item's weight in its kind.
    pub clues: Vec<(usize, f32)>,
    /// For each kind, the squared weight of the clues that no other item has.
    pub unshared: [f32; KINDS],
}

pub struct Person {
    pub id: String,
    pub heading: String,
    pub life: LifeDates,
    /// A name that stands for whoever bears it, and for no one person.
    pub undifferentiated: bool,
    pub items: Vec<usize>,
}

/// What the name itself says of how many people may bear it.
#[derive(Clone, Copy, Default)]
pub struct Ambiguity {
    pub common_surname: f32,
    pub no_forename: bool,
    pub more_forenames: bool,
    /// The share of the works that are about the person. Few people are written about.
    pub fame: f32,
}

pub struct Case {
    /// The IDs of the source's works, which are the first items.
    pub works: Vec<String>,
    pub items: Vec<Item>,
    pub clues: Vec<Shared>,
    /// The source, then the candidates.
    pub people: Vec<Person>,
    pub ambiguity: Ambiguity,
}

struct Tally {
    items: u32,
    sampled: u32,
    rarity: Option<f32>,
    index: Option<usize>,
}

impl Case {
    /// The works repeat the `source` as it is. Its person is the one that `edited` describes.
    pub fn new(
        source: &Authority,
        edited: &Authority,
        works: &[&Work],
        candidates: &[Candidate<'_>],
        background: &ClueFrequencies,
    ) -> Self {
        let name = SharedName::of(source);
        let read = |work, authority: &Authority, origin| {
            (
                origin,
                Some(work),
                Reading::of_work(work, Some(&authority.id), &name),
            )
        };
        let mut readings: Vec<_> = works
            .iter()
            .map(|work| read(*work, source, Origin::Linked))
            .collect();
        let mut people: Vec<Person> = Vec::new();
        let itself = Candidate {
            authority: edited,
            works: &[],
        };
        for Candidate { authority, works } in [&itself].into_iter().chain(candidates) {
            if people.iter().any(|person| person.id == authority.id) {
                continue;
            }
            let first = readings.len();
            readings.extend(
                Reading::of_authority(authority, &name)
                    .into_iter()
                    .map(|reading| {
                        let origin = if reading.cited.is_some() {
                            Origin::Cited
                        } else {
                            Origin::Record
                        };
                        (origin, None, reading)
                    }),
            );
            // A work that names both would match itself.
            let others = works.iter().filter(|work| !work.links_to(&source.id));
            readings.extend(others.map(|work| read(work, authority, Origin::Known)));
            people.push(Person {
                id: authority.id.clone(),
                heading: authority.heading(),
                life: authority.life_dates(),
                undifferentiated: authority.is_undifferentiated(),
                items: (first..readings.len()).collect(),
            });
        }
        // A forename that all of them have speaks for none.
        let forename = |authority: &Authority| text::fold(&authority.name().forename);
        if candidates
            .iter()
            .all(|other| forename(other.authority) == forename(source))
        {
            for (_, _, reading) in readings
                .iter_mut()
                .filter(|(origin, ..)| *origin == Origin::Record)
            {
                reading.clues.retain(|clue| clue.kind != Kind::Forename);
            }
        }
        drop_copied(&mut readings, works.len());
        let (items, clues) = weigh(&readings, background);
        for person in &mut people {
            person.items.retain(|item| {
                items[*item].origin != Origin::Record || !items[*item].clues.is_empty()
            });
        }
        let about = items
            .iter()
            .take(works.len())
            .filter(|item| item.about)
            .count();
        let in_full = name
            .forenames
            .iter()
            .filter(|forename| forename.len() > 1)
            .count();
        Self {
            works: works.iter().map(|work| work.id.clone()).collect(),
            items,
            clues,
            people,
            ambiguity: Ambiguity {
                common_surname: background.commonness(&name.surname.join(" ")),
                no_forename: in_full == 0,
                more_forenames: in_full > 0 && name.forenames.len() > 1,
                fame: about as f32 / works.len().max(1) as f32,
            },
        }
    }

    /// The person's age, if they were too young for the item.
    pub fn too_young(&self, person: usize, item: usize) -> Option<i32> {
        self.people[person]
            .life
            .too_young_in(self.items[item].year?)
    }
}

/// An identifier or dates that most works have and no candidate's record does were copied from the
/// source, though its record here lacks them.
fn drop_copied(readings: &mut [(Origin, Option<&Work>, Reading<'_, '_>)], works: usize) {
    let mut counts: HashMap<u64, usize> = HashMap::default();
    // The works come first.
    for (origin, _, reading) in readings.iter() {
        for clue in reading
            .clues
            .iter()
            .filter(|clue| matches!(clue.kind, Kind::Identifier | Kind::Born))
        {
            match origin {
                Origin::Linked => *counts.entry(clue.key).or_default() += 1,
                _ => drop(counts.remove(&clue.key)),
            }
        }
    }
    counts.retain(|_, count| *count * 2 > works);
    if !counts.is_empty() {
        for (_, _, reading) in readings {
            reading.clues.retain(|clue| !counts.contains_key(&clue.key));
        }
    }
}

fn weigh(
    readings: &[(Origin, Option<&Work>, Reading<'_, '_>)],
    background: &ClueFrequencies,
) -> (Vec<Item>, Vec<Shared>) {
    /// Keeps an item whose only clue of a kind is a common one from weighing as if it were rare.
    const DAMPING: f32 = 1.2;
    let mut tallies: HashMap<u64, Tally> = HashMap::default();
    let mut own = 0;
    for (_, work, reading) in readings {
        let sampled = work.is_some_and(|work| background.holds(&work.id));
        own += usize::from(sampled);
        for clue in &reading.clues {
            let fresh = Tally {
                items: 0,
                sampled: 0,
                rarity: None,
                index: None,
            };
            let tally = tallies.entry(clue.key).or_insert(fresh);
            tally.items += 1;
            tally.sampled += u32::from(sampled);
        }
    }
    let mut shared = Vec::new();
    let items = readings.iter().map(|(origin, work, reading)| {
        let mut clues = Vec::new();
        let (mut total, mut unshared) = ([DAMPING; KINDS], [0.0; KINDS]);
        for clue in &reading.clues {
            let Some(tally) = tallies.get_mut(&clue.key) else {
                continue;
            };
            let sampled = tally.sampled;
            let rarity = *tally
                .rarity
                .get_or_insert_with(|| background.rarity(clue.key, clue.share, sampled, own));
            total[clue.kind as usize] += rarity * rarity;
            if tally.items == 1 {
                unshared[clue.kind as usize] += rarity * rarity;
                continue;
            }
            let index = *tally.index.get_or_insert_with(|| {
                shared.push(Shared {
                    kind: clue.kind,
                    rarity,
                    wording: clue.wording.kept(),
                });
                shared.len() - 1
            });
            if *origin == Origin::Record {
                shared[index].wording = clue.wording.kept();
            }
            // A reason may give the role only if it is the same everywhere.
            if *shared[index].wording.role != *clue.wording.role {
                shared[index].wording.role = Box::default();
            }
            clues.push((index, rarity));
        }
        for (index, weight) in &mut clues {
            *weight /= total[shared[*index].kind as usize].sqrt();
        }
        clues.sort_unstable_by_key(|(index, _)| *index);
        let title = work.map(Work::filing_title).or(reading.cited);
        Item {
            origin: *origin,
            title: title.unwrap_or_default().into(),
            year: reading.year,
            about: reading.about,
            twice: reading.twice,
            clues,
            unshared: std::array::from_fn(|kind| unshared[kind] / total[kind]),
        }
    });
    (items.collect(), shared)
}
