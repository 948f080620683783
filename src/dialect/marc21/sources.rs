//! An authority's 670s: the sources in which its name was found, and the people of an undifferentiated record.

use super::names::without_final_mark;
use crate::{
    dialect::values::year_in,
    marc::{Field, Record},
};

const TAG: &[u8; 3] = b"670";

/// One of those who share an undifferentiated record. A 670 in square brackets stands for them.
#[derive(Clone, Debug)]
pub struct ListedPerson<'a> {
    /// `Author of Interiors`
    pub caption: &'a str,
    pub caption_field: Field<'a>,
    /// The 670s that follow the caption.
    pub sources: Vec<Field<'a>>,
}

pub fn listed_people(record: &Record) -> Vec<ListedPerson<'_>> {
    let mut people: Vec<ListedPerson<'_>> = Vec::new();
    for field in record.fields_with_tag(TAG) {
        if let Some(caption) = caption_in(field) {
            people.push(ListedPerson {
                caption,
                caption_field: field,
                sources: Vec::new(),
            });
        } else if let Some(person) = people.last_mut() {
            person.sources.push(field);
        }
    }
    people
}

fn caption_in(field: Field<'_>) -> Option<&str> {
    let text = field.value('a').filter(|_| field.value('b').is_none())?;
    let (before, caption) = text
        .trim_end_matches([' ', '.'])
        .strip_suffix(']')?
        .split_once('[')?;
    // A local code may stand before the bracket. A title does not, as in `Poems, [1990]`.
    let is_code = before.trim().chars().all(char::is_alphanumeric)
        && before.contains(|letter: char| letter.is_ascii_digit());
    (before.trim().is_empty() || (is_code && caption.contains(' '))).then_some(caption.trim())
}

/// The work that a 670 cites, as `Title, year`. `None` for a caption, and for a reference work or a web site.
pub fn cited_work(field: Field<'_>) -> Option<&str> {
    let citation = without_final_mark(field.value('a').filter(|_| caption_in(field).is_none())?);
    let citation = without_lead(citation);
    // Several years may follow the title, as in `Interiors, 2010, c2009`. The first is that of publication.
    let (mut title, mut end) = (citation, None);
    while let Some((before, last)) = title.rsplit_once(", ")
        && is_year(last)
    {
        end = Some(title.len());
        title = before;
    }
    let Some(end) = end else {
        return field.value('b').is_none().then_some(citation);
    };
    (!ends_in_day(title)).then(|| &citation[..end])
}

/// Drops what stands before the title: `His`, `Her`, or the number of the work's record.
fn without_lead(citation: &str) -> &str {
    let mut rest = citation.strip_prefix("Work cat.: ").unwrap_or(citation);
    if let Some((lead, after)) = rest.split_once(": ")
        && lead.ends_with(|letter: char| letter.is_ascii_digit())
        && (lead.starts_with('(') || lead.contains("nuc"))
    {
        rest = after;
    }
    let is_title = |after: &&str| after.starts_with(char::is_uppercase);
    let mut words = ["His ", "Her "].into_iter();
    words
        .find_map(|word| rest.strip_prefix(word).filter(is_title))
        .unwrap_or(rest)
}

/// Such as `1977`, `c2009`, `[1990?]` or `1977 (a.e.)`.
fn is_year(text: &str) -> bool {
    let first_word = text.split(' ').next().unwrap_or_default();
    year_in(first_word).is_some() && !first_word.contains('-')
}

/// A web site is cited with the day on which it was seen: `viewed Dec. 13, 2004`.
fn ends_in_day(text: &str) -> bool {
    const MONTHS: [&str; 12] = [
        "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec",
    ];
    let mut words = text.rsplit(' ');
    let is_day = words.next().is_some_and(|day| day.parse::<u8>().is_ok());
    is_day
        && words
            .next()
            .is_some_and(|month| MONTHS.iter().any(|start| month.starts_with(start)))
}
