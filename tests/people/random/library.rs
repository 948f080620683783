//! The library system, in which other cataloguers go on working.

use fastrand::Rng;

use super::{
    dialect::Dialect,
    records::{Human, LinkKey, ROLES, Records, headings, human_of, is_in_use},
};

#[derive(Default)]
pub struct Library {
    pub dialect: Dialect,
    pub authorities: Records,
    pub works: Records,
    /// Whom each link meant when it was catalogued.
    pub catalogued: Vec<(LinkKey, Human)>,
    ids_given: u32,
    humans_born: u32,
}

impl Library {
    /// Three namesakes, one of whom has two records, and a few works.
    pub fn new(rng: &mut Rng, dialect: Dialect) -> Self {
        let mut library = Self {
            dialect,
            ..Self::default()
        };
        let humans = [(); 3].map(|()| library.new_human());
        for human in humans.into_iter().chain([humans[rng.usize(..3)]]) {
            library.add_authority(human);
        }
        for _ in 0..6 {
            library.add_work(rng);
        }
        library
    }

    pub fn new_human(&mut self) -> Human {
        self.humans_born += 1;
        1800 + 5 * self.humans_born
    }

    pub fn new_authority_id(&mut self) -> String {
        self.ids_given += 1;
        self.dialect.authority_id(self.ids_given)
    }

    pub fn new_work_id(&mut self) -> String {
        self.ids_given += 1;
        (1000 + self.ids_given).to_string()
    }

    pub fn add_authority(&mut self, human: Human) -> String {
        let id = self.new_authority_id();
        self.authorities
            .insert(id.clone(), self.dialect.authority(&id, human));
        id
    }

    pub fn id_in_use(&self, rng: &mut Rng) -> String {
        let in_use = self
            .authorities
            .iter()
            .filter(|(_, record)| is_in_use(record));
        rng.choice(in_use.collect::<Vec<_>>()).unwrap().0.clone()
    }

    /// Gives a second heading to a work that has only one, if there is such a work.
    pub fn add_heading(&mut self, rng: &mut Rng) {
        let authority = self.id_in_use(rng);
        let human = human_of(&self.authorities[&authority]).unwrap();
        let works = self
            .works
            .iter_mut()
            .filter(|(_, record)| headings(record).count() == 1);
        if let Some((id, record)) = rng.choice(works.collect::<Vec<_>>()) {
            *record += &(self
                .dialect
                .heading(&authority, rng.bool().then_some(human), ROLES[1])
                + "\n");
            self.catalogued
                .push(((format!("Delo {id}"), ROLES[1].to_owned()), human));
        }
    }

    /// A work with one heading or two, which may both link to one authority, and may or may not have dates.
    pub fn add_work(&mut self, rng: &mut Rng) -> String {
        let first = self.id_in_use(rng);
        let linked = match rng.u8(..6) {
            0 => vec![first.clone(), first],
            1 => vec![first, self.id_in_use(rng)],
            _ => vec![first],
        };
        let id = self.new_work_id();
        let title = format!("Delo {id}");
        let mut headings = Vec::new();
        for (authority, role) in linked.into_iter().zip(ROLES) {
            let human = human_of(&self.authorities[&authority]).unwrap();
            self.catalogued
                .push(((title.clone(), role.to_owned()), human));
            headings.push((authority, rng.bool().then_some(human)));
        }
        self.works
            .insert(id.clone(), self.dialect.work(&id, &title, &headings));
        id
    }
}
