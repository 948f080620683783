//! The labelled names, read from their folder.

use std::{collections::HashMap, fs, path::Path};

use serde::Deserialize;

use super::Dice;
use crate::{
    dialect::{Authority, Dialect, Work},
    marc,
    suggest::{Candidate, ClueFrequencies, case::Case},
};

#[derive(Deserialize)]
struct Answer {
    authority: String,
    persons: Vec<String>,
    seeds: Vec<String>,
    truth: HashMap<String, String>,
}

/// A file of records.
pub struct Records {
    pub authorities: HashMap<String, Authority>,
    pub works: Vec<Work>,
    pub background: ClueFrequencies,
}

impl Records {
    fn read(file: &Path) -> Self {
        let (mut authorities, mut works) = (HashMap::new(), Vec::new());
        let mut background = ClueFrequencies::default();
        for record in marc::records(&fs::read_to_string(file).unwrap_or_default()) {
            let id = record.value(b"000", 'x').unwrap().to_owned();
            if record.value(b"001", 'b') == Some("x") {
                authorities.insert(id.clone(), Authority::new(id, Dialect::Comarc, record));
            } else {
                works.push(Work {
                    id,
                    dialect: Dialect::Comarc,
                    record,
                });
            }
        }
        works.iter().for_each(|work| background.add(work));
        Self {
            authorities,
            works,
            background,
        }
    }

    pub fn works_of(&self, authority: &str) -> Vec<&Work> {
        self.works
            .iter()
            .filter(|work| work.links_to(authority))
            .collect()
    }
}

pub struct Set {
    pub name: String,
    pub catalogue: Records,
    pub scan: Records,
    pub conflated: HashMap<String, bool>,
    persons: Records,
    answers: Vec<Answer>,
}

/// One name as the model meets it, with the answer.
pub struct Example {
    pub case: Case,
    /// For each item, its person in the case, where that is known.
    pub truth: Vec<Option<usize>>,
    /// For each work, its person if it is one of the set's seeds.
    pub seeds: Vec<Option<usize>>,
}

impl Example {
    /// Whether the candidates' records say anything of them.
    pub fn is_described(&self) -> bool {
        self.case
            .people
            .iter()
            .any(|person| !person.items.is_empty())
    }

    /// Takes any one work of each candidate for their seed.
    pub fn reseed(&mut self, dice: &mut Dice) {
        self.seeds.fill(None);
        for person in 0..self.case.people.len() {
            let own: Vec<usize> = (0..self.seeds.len())
                .filter(|work| self.truth[*work] == Some(person))
                .collect();
            if !own.is_empty() {
                self.seeds[own[dice.below(own.len())]] = Some(person);
            }
        }
    }
}

impl Set {
    pub fn all(folder: &Path) -> Vec<Self> {
        let mut folders: Vec<_> = fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
            .collect();
        folders.retain(|folder| folder.join("truth.json").exists());
        folders.sort();
        let sets = folders.iter().map(|folder| {
            let text = |file: &str| fs::read_to_string(folder.join(file)).unwrap_or("{}".into());
            Self {
                name: folder.file_name().unwrap().to_string_lossy().into(),
                catalogue: Records::read(&folder.join("catalogue.txt")),
                scan: Records::read(&folder.join("scan.txt")),
                conflated: serde_json::from_str(&text("scan.json")).unwrap(),
                persons: Records::read(&folder.join("persons.txt")),
                answers: serde_json::from_str(&text("truth.json")).unwrap(),
            }
        });
        sets.collect()
    }

    pub fn source(&self, name: usize) -> &Authority {
        &self.catalogue.authorities[self.authority(name)]
    }

    pub fn names(&self) -> usize {
        self.answers.len()
    }

    pub fn authority(&self, name: usize) -> &str {
        &self.answers[name].authority
    }

    pub fn works(&self, name: usize) -> Vec<&Work> {
        self.catalogue.works_of(self.authority(name))
    }

    /// `offered` says which of the name's persons are candidates. The others count as
    /// persons past the end of the case's.
    pub fn example(
        &self,
        name: usize,
        works: &[&Work],
        background: &ClueFrequencies,
        offered: impl Fn(usize) -> bool,
    ) -> Example {
        let answer = &self.answers[name];
        let (mut order, rest): (Vec<usize>, Vec<usize>) =
            (0..answer.persons.len()).partition(|nth| offered(*nth));
        let candidates: Vec<Candidate<'_>> = (order.iter())
            .map(|nth| Candidate {
                authority: &self.persons.authorities[&answer.persons[*nth]],
                works: &[],
            })
            .collect();
        order.extend(rest);
        let source = self.source(name);
        let case = Case::new(source, source, works, &candidates, background);
        let person_of = |work: &&Work| {
            let person = answer.truth.get(&work.id)?;
            Some(
                1 + order
                    .iter()
                    .position(|nth| answer.persons[*nth] == *person)?,
            )
        };
        let mut truth: Vec<_> = works.iter().map(person_of).collect();
        truth.resize(case.items.len(), None);
        for (nth, person) in case.people.iter().enumerate() {
            person
                .items
                .iter()
                .for_each(|item| truth[*item] = Some(nth));
        }
        let seeds = works.iter().map(|work| {
            person_of(work)
                .filter(|person| *person < case.people.len() && answer.seeds.contains(&work.id))
        });
        Example {
            seeds: seeds.collect(),
            truth,
            case,
        }
    }
}
