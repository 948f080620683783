//! All the clues of a work, or of an authority record.

use super::{clue::Clue, extractor::ClueExtractor, source_name::SourceName};
use crate::dialect::{Authority, Fact, Work};

/// The clues of a work, of a work that an authority cites, or of the rest of an authority record.
pub struct RecordClues<'a> {
    /// Sorted by key, each key once.
    pub clues: Vec<Clue<'a>>,
    pub year: Option<i32>,
    /// The person is its subject, or is named in its title.
    pub is_about_person: bool,
    /// Two of its contributors link to the authority, and they are probably two people.
    pub names_person_twice: bool,
    /// The title, if this is a work that an authority cites.
    pub cited_title: Option<&'a str>,
}

impl<'a> RecordClues<'a> {
    /// `authority` is the ID of the person in question. Everybody else in the work is a contributor.
    pub fn of_work(work: &'a Work, authority: Option<&str>, source_name: &SourceName) -> Self {
        let names_person_twice = authority.is_some_and(|id| names_twice(work, id));
        let mut extractor = ClueExtractor::for_work(source_name);
        work.facts(authority, |fact| extractor.add(fact));
        if names_person_twice {
            // The clues of a joint work would make its two authors look like one.
            extractor.clues.clear();
        }
        Self {
            year: work.year(),
            names_person_twice,
            ..Self::new(extractor, source_name)
        }
    }

    /// One set of clues for each work that the authority cites, then one for the rest. Empty sets are left out.
    pub fn of_authority(authority: &'a Authority, source_name: &SourceName) -> Vec<Self> {
        let mut parts = Vec::new();
        let mut rest = ClueExtractor::for_authority(source_name);
        authority.facts(|fact| match fact {
            Fact::Citation(citation) => parts.push(Self::of_citation(citation, source_name)),
            _ => rest.add(fact),
        });
        parts.push(Self::new(rest, source_name));
        parts.retain(|part| !part.clues.is_empty());
        parts
    }

    /// Reads `Title / names, year` or `Title / names. - year`, in which the names and the year may be absent.
    fn of_citation(citation: &'a str, source_name: &SourceName) -> Self {
        let (rest, year) = match split_off_year(citation) {
            Some((rest, year)) => (rest, Some(year)),
            None => (citation, None),
        };
        let (title, names) = rest.split_once(" / ").unwrap_or((rest, ""));
        let mut extractor = ClueExtractor::for_authority(source_name);
        extractor.add(Fact::Title(title));
        extractor.add(Fact::Responsibility(names));
        Self {
            year,
            is_about_person: false,
            cited_title: Some(title),
            ..Self::new(extractor, source_name)
        }
    }

    fn new(extractor: ClueExtractor<'a, '_>, source_name: &SourceName) -> Self {
        let mut clues = extractor.clues;
        clues.retain(|clue| !source_name.copied_keys.contains(&clue.key));
        // Of several clues with one key, the one with the fullest text sorts first and is kept.
        clues.sort_by_key(|Clue { key, text, .. }| {
            (*key, text.value.is_empty(), text.role.is_empty())
        });
        clues.dedup_by_key(|clue| clue.key);
        Self {
            clues,
            year: None,
            is_about_person: extractor.is_about_person,
            names_person_twice: false,
            cited_title: None,
        }
    }
}

pub(super) fn names_twice(work: &Work, authority: &str) -> bool {
    let as_contributor = work
        .headings_of(authority)
        .filter(|heading| !heading.is_subject() && heading.host.is_none());
    as_contributor.count() > 1 && work.links_twice_to(authority)
}

/// `Pravljice, 1911.` and `Pravljice. - 1911` both give `Pravljice` and 1911.
fn split_off_year(citation: &str) -> Option<(&str, i32)> {
    const YEAR_DIGITS: usize = 4;
    const SEPARATORS: [char; 4] = [',', '-', '–', '—'];
    let (rest, last) = citation.rsplit_once(SEPARATORS)?;
    // The year may have a word or brackets with it, as in `cop. 2008` and `[2008?]`.
    let mut numbers = last
        .split(|letter: char| !letter.is_ascii_digit())
        .filter(|part| !part.is_empty());
    let year = numbers.next().filter(|year| year.len() == YEAR_DIGITS)?;
    let is_end_of_range = rest.ends_with(|letter: char| letter.is_ascii_digit())
        && !citation[rest.len()..].starts_with(',');
    if numbers.next().is_some() || last.split_whitespace().count() > 2 || is_end_of_range {
        return None;
    }
    // What follows `. - ` is the place and the publisher.
    let description = rest.split(". - ").next().unwrap_or(rest);
    Some((
        description.trim_end().trim_end_matches('.'),
        year.parse().ok()?,
    ))
}
