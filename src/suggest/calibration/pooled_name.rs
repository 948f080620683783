//! The works of several namesakes, put back under one authority as if nobody had told them apart.

use fastrand::Rng;

use crate::{
    dialect::{Authority, Name, Work},
    suggest::ClueFrequencies,
};

/// The ID of the authority that the works are pooled under. It is never stored.
const SOURCE_ID: &str = "pooled";

/// A person, with works that are linked to them.
pub struct Namesake {
    pub authority: Authority,
    pub works: Vec<Work>,
}

pub struct PooledName {
    /// It has the name, and nothing else.
    pub(super) source: Authority,
    pub(super) people: Vec<Authority>,
    pub(super) works: Vec<Work>,
    /// For each work, the index in `people` of the person whose it is.
    pub(super) person_of_work: Vec<usize>,
}

/// Some names of one catalogue.
#[derive(Clone, Copy)]
pub struct NameSample<'a> {
    pub names: &'a [PooledName],
    pub frequencies: &'a ClueFrequencies,
}

impl PooledName {
    /// A work that links to two of the namesakes has no single right answer, and is left out. So is a person who then
    /// has no work. `None` if nobody is left.
    pub fn new(namesakes: Vec<Namesake>) -> Option<Self> {
        let ids: Vec<String> = namesakes
            .iter()
            .map(|namesake| namesake.authority.id.clone())
            .collect();
        let mut people: Vec<Authority> = Vec::new();
        let mut works: Vec<(Work, usize)> = Vec::new();
        for Namesake {
            authority,
            works: mut own,
        } in namesakes
        {
            let is_another = |link: &str| link != authority.id && ids.iter().any(|id| id == link);
            own.retain(|work| !work.links().any(|link| is_another(&link)));
            if !own.is_empty() {
                let hidden = own
                    .iter()
                    .map(|work| work.with_person_hidden(&authority.id, SOURCE_ID));
                works.extend(hidden.map(|work| (work, people.len())));
                people.push(authority);
            }
        }
        // Ties go to the earlier work, so the order must not show whose they are.
        Rng::with_seed(works.len() as u64).shuffle(&mut works);
        let (works, person_of_work) = works.into_iter().unzip();

        let first = people.first()?;
        let Name {
            surname, forename, ..
        } = first.name();
        let name = Name {
            surname,
            forename,
            ..Name::default()
        };
        Some(Self {
            source: Authority::new_person(SOURCE_ID, &name, first),
            people,
            works,
            person_of_work,
        })
    }

    pub fn folded_name(&self) -> String {
        self.source.folded_name()
    }

    pub fn people_count(&self) -> usize {
        self.people.len()
    }

    pub fn work_count(&self) -> usize {
        self.works.len()
    }
}
