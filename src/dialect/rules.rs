//! The table that each dialect fills in: where its records keep each thing, and how they code it.
//!
//! It has no defaults, so the compiler names every entry that a new dialect lacks.

use super::{Entity, Fact, LifeDates, Name, Status, values::Location};
use crate::marc::{Field, FieldBuf, Record, Tag};

pub struct Rules {
    /// The value of `--dialect`, which plan files also keep.
    pub name: &'static str,
    /// Whether a record has something that only this dialect has.
    pub recognises: fn(&Record) -> bool,
    /// The library system's own sync runs field 990. In the other dialects only this catalogue does.
    pub runs_990: bool,
    /// Field 992 has COMARC's meaning, so its faults are reported.
    pub checks_992: bool,
    pub names: NameRules,
    pub heading: HeadingRules,
    pub work: WorkRules,
    pub authority: AuthorityRules,
    /// `None` if the sync copies no variants into works.
    pub generated: Option<GeneratedRules>,
}

/// The subfields of a name, in an authority and in a work alike.
pub struct NameRules {
    pub surname: char,
    pub forename: char,
    pub dates: char,
    /// The usual order of a person's subfields.
    pub order: &'static str,
    /// Whether a subfield is part of the name of such an entity.
    pub includes: fn(Entity, char) -> bool,
    pub parse: fn(Field<'_>) -> Name,
    /// The whole name for display: `Milčinski, Fran, 1867-1932`.
    pub full: fn(Field<'_>, Entity) -> String,
    /// The same without dates and qualifiers: `Milčinski, Fran`.
    pub short: fn(Field<'_>, Entity) -> String,
}

/// The fields of a work that name a person or a body.
pub struct HeadingRules {
    /// `None` for a field that is no such heading.
    pub entity: fn(Tag) -> Option<Entity>,
    /// Whether the work is about them, not by them.
    pub is_subject: fn(Tag) -> bool,
    /// The relator code that a heading without one is taken to have.
    pub default_role: fn(Tag) -> &'static str,
    /// From a heading's own indicators and its authority's, those that it has after a sync.
    pub indicators: fn(Entity, [char; 2], [char; 2]) -> [char; 2],
    /// The authority's ID.
    pub link: char,
    /// Where the sync keeps the old ID when it moves the link.
    pub previous_link: Option<char>,
    /// The person's own identifier: a researcher code or an ISNI.
    pub identifier: char,
    /// Subjects and bodies may have that identifier too, and not only the people responsible for the work.
    pub identifier_in_any_heading: bool,
    /// Another system's ID for the person, which is wrong once the link has moved.
    pub foreign_id: Option<char>,
    pub script: char,
    pub role: char,
    pub affiliation: char,
    pub institution: Option<char>,
    /// The subdivisions of a subject.
    pub subdivisions: &'static str,
}

/// The description of a work.
pub struct WorkRules {
    pub title: Location,
    pub subtitle: Location,
    pub responsibility: Location,
    pub series: Location,
    pub language: Location,
    pub publishers: &'static [Location],
    pub publication_dates: &'static [Location],
    /// Classification numbers.
    pub classes: &'static [Location],
    /// The coded date of publication, which is tried before `publication_dates`.
    pub coded_year: fn(&Record) -> Option<&str>,
    /// The code for the kind of material.
    pub material: fn(&Record) -> Option<&str>,
    /// Whether a subfield is a topical, geographic or form heading, or a keyword.
    pub is_topic: fn(Tag, char) -> bool,
    /// Whether the text filter looks in a field.
    pub is_searchable: fn(Tag) -> bool,
    /// What a subfield says, if it is evidence of whose the work is.
    pub fact: fn(Tag, char, &str) -> Option<Fact<'_>>,
}

/// An authority record.
pub struct AuthorityRules {
    /// `None` for a field that is not the record's own heading.
    pub heading_entity: fn(Tag) -> Option<Entity>,
    /// Whether a field is a variant of the heading, or the heading in another language.
    pub is_other_name: fn(Tag) -> bool,
    /// The subfield of a heading that gives its script.
    pub script: char,
    /// The subfield of a related heading that holds the other authority's ID.
    pub related_link: char,
    pub researcher_code: Location,
    pub biography: Location,
    /// A source in which the name was found.
    pub citation: Location,
    /// "Not to be confused with".
    pub namesake_note: Location,
    /// The IDs that replace a deleted or split record.
    pub successors: Location,

    /// [`Status::Deleted`] or [`Status::Split`], if the record is no longer in use.
    pub final_status: fn(&Record) -> Option<Status>,
    pub is_established: fn(&Record) -> bool,
    /// The record says that it is one person's.
    pub is_differentiated: fn(&Record) -> bool,
    /// The record says that several people share it. Many records say neither.
    pub is_undifferentiated: fn(&Record) -> bool,
    /// The person's identifier, in the form that a work's heading has it.
    pub identifier: fn(&Record) -> Option<String>,
    /// The years that are coded outside the heading.
    pub coded_dates: fn(&Record) -> LifeDates,
    /// The code of the language of cataloguing.
    pub language: fn(&Record) -> Option<&str>,
    pub is_catalogued_in_cyrillic: fn(&Record) -> bool,
    /// What a subfield says, if it is evidence of which works are the person's.
    pub fact: for<'a> fn(Field<'_>, char, &'a str) -> Option<Fact<'a>>,
    /// Whether a field is about the person, and not about the record that holds it.
    pub describes_person: fn(Tag) -> bool,
    /// Whether a field is changed only by an edit made for it, which keeps the record valid.
    pub has_own_edit: fn(Tag) -> bool,
    /// The record with only the fields that the sync reads. The flag says that it is established and in use.
    pub for_sync: fn(&Record, bool) -> Record,

    /// From an ID and the source's record, an established person's record that lacks only its headings.
    pub new_person: fn(&str, &Record) -> Record,
    /// A person's heading, with the code of its script if one is given.
    pub person_heading: fn(&Name, Option<&str>) -> FieldBuf,
    /// From the indicators of a work's heading, an empty heading for its authority.
    pub empty_heading: fn(Entity, [char; 2]) -> FieldBuf,
    pub establish: fn(&mut Record),
    pub differentiate: fn(&mut Record),
    /// Marks the record as deleted if there is one successor, and as split if there are more.
    pub set_successors: fn(&mut Record, &[&str]),
}

/// The variant and related headings that the sync copies from authorities into works.
pub struct GeneratedRules {
    /// Whether the sync makes fields with this tag.
    pub is_generated: fn(Tag) -> bool,
    pub copies: &'static [CopyRule],
}

/// One kind of authority field, and what it becomes in a work.
pub struct CopyRule {
    pub from: &'static [u8; 3],
    /// The copy's tag, from the tag of the work's heading. `None` if that heading gets no copy.
    pub to: fn(Tag) -> Option<&'static [u8; 3]>,
    /// The codes of the subfields that are copied.
    pub subfields: &'static str,
    /// If not, the first indicator comes from the work's heading.
    pub keeps_first_indicator: bool,
}
