//! A work with very many headings, such as a paper with 3,000 authors, prepared for being read once for each of them.

use foldhash::HashMap;

use super::{Heading, HeadingPlace, Work};
use crate::marc::{Field, Record, Tag};

/// A work is crowded if it has more headings than this. An excerpt has at most this many fields with each tag.
const MAX_HEADINGS: usize = 100;
/// An excerpt has at most this much of a field, since a statement of responsibility may list all the names again.
const MAX_FIELD_BYTES: usize = 2000;

pub struct CrowdedWork {
    work: Work,
    /// For each authority's ID, the places of the headings that link to it.
    places: HashMap<String, Vec<HeadingPlace>>,
    /// The positions of the fields that every excerpt has.
    common: Vec<usize>,
}

impl Work {
    pub fn is_crowded(&self) -> bool {
        // The number of fields is known without reading them.
        self.record.fields().len() > MAX_HEADINGS && self.headings().nth(MAX_HEADINGS).is_some()
    }
}

impl CrowdedWork {
    pub fn new(work: Work) -> Self {
        let mut places: HashMap<String, Vec<HeadingPlace>> = HashMap::default();
        for heading in work.headings() {
            if let Some(link) = heading.link() {
                let of_authority = places.entry(link.into_owned()).or_default();
                of_authority.push(heading.place);
            }
        }
        let mut counts: HashMap<Tag, usize> = HashMap::default();
        let mut common: Vec<usize> = Vec::new();
        for (position, field) in work.record.fields().enumerate() {
            let count = counts.entry(field.tag).or_default();
            *count += 1;
            if *count <= MAX_HEADINGS {
                common.push(position);
            }
        }
        Self {
            work,
            places,
            common,
        }
    }

    /// About how much memory it takes.
    pub fn bytes(&self) -> usize {
        /// For a field's place in the record, and its entry in `places`.
        const BYTES_PER_FIELD: usize = 150;
        let fields = self.work.record.fields();
        fields
            .map(|field| field.content().len() + BYTES_PER_FIELD)
            .sum()
    }

    fn places_of(&self, authority: &str) -> &[HeadingPlace] {
        self.places.get(authority).map_or(&[], Vec::as_slice)
    }

    /// The first heading that links to the authority.
    pub fn heading_of(&self, authority: &str) -> Option<Heading<'_>> {
        self.work.heading_at(*self.places_of(authority).first()?)
    }

    /// The work with its first fields of each tag, and with the authority's own headings wherever they are.
    pub fn excerpt_for(&self, authority: &str) -> Work {
        let mut positions: Vec<usize> = self.common.clone();
        positions.extend(self.places_of(authority).iter().map(|place| place.index));
        positions.sort();
        positions.dedup();
        let whole = &self.work.record;
        let mut record = Record::new(whole.leader().unwrap_or_default());
        for field in positions.iter().filter_map(|&at| whole.field_at_index(at)) {
            record.push(shortened(field));
        }
        Work {
            id: self.work.id.clone(),
            dialect: self.work.dialect,
            record,
        }
    }
}

fn shortened(field: Field<'_>) -> Field<'_> {
    let end = field.content.floor_char_boundary(MAX_FIELD_BYTES);
    Field {
        content: &field.content[..end],
        ..field
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{dialect::Dialect, marc::FieldBuf};

    fn paper(authors: usize) -> Work {
        let mut record = Record::new("");
        let title = FieldBuf::data(b"200", ['0', ' ']).with('a', "Boson");
        record.push(title.with('f', &"č".repeat(5000)).as_field());
        for author in 1..=authors {
            let heading = FieldBuf::data(b"701", [' ', '1']).with('3', &author.to_string());
            record.push(heading.with('a', "Novak").as_field());
        }
        Work {
            id: "501".to_owned(),
            dialect: Dialect::Comarc,
            record,
        }
    }

    #[test]
    fn a_work_is_crowded_above_the_limit() {
        assert!(!paper(MAX_HEADINGS).is_crowded());
        assert!(paper(MAX_HEADINGS + 1).is_crowded());
    }

    #[test]
    fn an_excerpt_has_the_first_headings_and_the_authoritys_own_once() {
        let crowded = CrowdedWork::new(paper(300));
        for (authority, headings) in [("7", MAX_HEADINGS), ("250", MAX_HEADINGS + 1)] {
            let excerpt = crowded.excerpt_for(authority);
            assert_eq!(excerpt.title(), "Boson");
            assert!(excerpt.responsibility().unwrap().len() < MAX_FIELD_BYTES);
            assert_eq!(excerpt.headings().count(), headings);
            assert_eq!(excerpt.headings_of(authority).count(), 1);
        }
    }
}
