//! Chooses who wrote a work and which authorities it links to, and writes its record.

use super::{
    access_point::{AccessPoint, write_access_points},
    authority::Authority,
    description::write_description,
    iso2709::RecordBuilder,
    pending,
    person::{COMMUNITY_SIZE, Person},
    random::{Rng, Seed, Stream, permute},
    size::CatalogueSize,
    splits,
};

/// A work has one of these numbers of links, which is 2.5 on average.
const LINK_COUNTS: [usize; 11] = [1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5];

pub struct Work {
    id: u64,
    author: Person,
    /// The first is the author's.
    access_points: Vec<AccessPoint>,
    rng: Rng,
}

impl Work {
    pub fn new(seed: Seed, size: CatalogueSize, number: u64) -> Self {
        Self::with_author_of(seed, size, number, number)
    }

    /// A work of its own, by the author of the work with the number `model`.
    pub fn with_author_of(seed: Seed, size: CatalogueSize, number: u64, model: u64) -> Self {
        let mut rng = seed.rng(Stream::Work, number);
        let (authority, author) = choose_author(seed, size, model, &mut rng);
        let link_count = rng.pick(&LINK_COUNTS);
        let mut primary = AccessPoint::primary(authority);
        primary.is_stale = rng.percent(3);

        let mut work = Self {
            id: seed.work_id(number),
            author,
            access_points: vec![primary],
            rng,
        };
        // The splits' works must not depend on the catalogue's size.
        let authority_count = if model < splits::WORK_COUNT {
            splits::AUTHORITY_COUNT
        } else {
            size.authorities
        };
        while work.access_points.len() < link_count {
            work.try_adding_contributor(seed, authority_count);
        }
        work
    }

    /// Chooses one of the first `authority_count` authorities, and links it unless it is linked already.
    fn try_adding_contributor(&mut self, seed: Seed, authority_count: u64) {
        let rng = &mut self.rng;
        let coauthor = self.author.choose_coauthor(rng);
        let number = if coauthor < authority_count && rng.percent(92) {
            coauthor
        } else {
            COMMUNITY_SIZE + rng.below(authority_count - COMMUNITY_SIZE)
        };
        let authority = authority_or_successor(seed, number, rng);
        let is_linked = self
            .access_points
            .iter()
            .any(|access_point| access_point.authority.number == authority.number);
        if !is_linked {
            self.access_points.push(AccessPoint::additional(authority));
        }
    }

    pub fn write(mut self, record: &mut RecordBuilder) {
        let rng = &mut self.rng;
        record.field(0, "  ").number('x', self.id);
        let name = &self.access_points[0].authority.name;
        write_description(&self.author, name, rng, record);
        write_access_points(self.access_points, &self.author, record);
        if rng.percent(10) {
            let cataloguer = rng.pick(&["ap", "dd", "mk", "nov"]);
            // A month of 2024, as YYMM.
            let year_and_month = 2401 + rng.below(12);
            let local_tag = format!("{cataloguer}{year_and_month}");
            record.field(992, "  ").subfield('b', &local_tag);
        }
    }
}

/// The authority that the work's first link names, and the person who really wrote the work.
fn choose_author(seed: Seed, size: CatalogueSize, work: u64, rng: &mut Rng) -> (Authority, Person) {
    if let Some(key) = splits::fixed_author(work) {
        return (Authority::new(seed, key.authority), Person::new(seed, key));
    }
    let authority = match pending::source_of(size, work) {
        Some(source) => Authority::new(seed, source),
        None => authority_or_successor(seed, choose_any_authority(size, rng), rng),
    };
    let person = Person::choose_author(seed, authority.number, rng);
    (authority, person)
}

/// Most authors have a few works, and a few have thousands.
fn choose_any_authority(size: CatalogueSize, rng: &mut Rng) -> u64 {
    // The first community is left out, since it holds the splits' authorities.
    let count = size.authorities - COMMUNITY_SIZE;
    let rank = if rng.percent(60) {
        rng.below(count)
    } else {
        // Their number grows with the catalogue, so that each has about as many works at any size.
        let most_prolific_count = (count / 32_000).max(4);
        rng.zipf(most_prolific_count, count)
    };
    COMMUNITY_SIZE + permute(rank, count)
}

/// Most links to a deleted authority have already been moved to its successor.
fn authority_or_successor(seed: Seed, number: u64, rng: &mut Rng) -> Authority {
    let authority = Authority::new(seed, number);
    match authority.successor {
        Some(successor) if rng.percent(90) => Authority::new(seed, successor),
        _ => authority,
    }
}
