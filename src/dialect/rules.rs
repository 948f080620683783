//! The table that each dialect fills in: where its records keep each thing, and how they code it.
//!
//! To add a dialect, copy one of two files:
//!
//! - `koha.rs`, if it is a variation on UNIMARC. It gives only the entries that differ, and takes the rest with
//!   `..unimarc::RULES`. The compiler cannot then tell you what you forgot to change, so read through the entries here.
//! - `marc21/table.rs`, if its tags are not UNIMARC's. It spells out every entry, so the compiler names any that
//!   is missing.

use std::borrow::Cow;

use super::{
    Entity, Fact, LifeDates, Name, Status,
    marc21::LinkStyle,
    values::{Location, authority_key, non_blank},
};
use crate::marc::{Field, FieldBuf, Record, Subfield, Tag};

pub struct Rules {
    /// The value of `--dialect`, which plan files also keep.
    pub name: &'static str,
    /// Its name for the user.
    pub title: &'static str,
    /// The format that it is a use of. Records in different formats come from different library systems.
    pub format: &'static str,
    /// Whether a record has a mark that only this dialect's systems leave.
    pub recognises: fn(&Record) -> bool,
    /// The library system's own sync runs field 990. In the other dialects only this catalogue does.
    pub runs_990: bool,
    /// Field 992 has COMARC's meaning, so its faults are reported.
    pub checks_992: bool,
    /// Whether a record may have several fields with this tag, and get one more without losing its sense.
    pub is_repeatable: fn(Tag) -> bool,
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
    /// The codes of a person's subfields, in their usual order.
    pub order: &'static str,
    /// Whether a subfield is part of the name of such an entity.
    pub includes: fn(Entity, code: char) -> bool,
    /// Whether a subfield begins a title or a subdivision, after which no subfield is part of a person's name.
    pub ends_name: fn(code: char) -> bool,
    pub parse: fn(Field<'_>) -> Name,
    /// The first two parts of what `parse` gives, without copying them.
    pub surname_and_forename: fn(Field<'_>) -> (&str, &str),
    /// The code of the name's own script, from the value of the subfield that gives it.
    pub script_code: fn(&str) -> Option<&str>,
    /// The whole name for display: `Milčinski, Fran, 1867-1932`.
    pub full: fn(Field<'_>, Entity) -> String,
    /// The same without dates and qualifiers: `Milčinski, Fran`.
    pub short: fn(Field<'_>, Entity) -> String,
}

/// The fields of a work that name a person or a body.
pub struct HeadingRules {
    /// What a field with this tag names. `None` if it is not a heading.
    pub entity: fn(Tag) -> Option<Entity>,
    /// Whether a field with this tag may have headings embedded in it.
    pub is_host: fn(Tag) -> bool,
    /// Whether the work is about that person or body, not by them.
    pub is_subject: fn(Tag) -> bool,
    /// The relator code that a heading without one is taken to have.
    pub default_role: fn(Tag) -> &'static str,
    /// Whether a subfield that looks like a link, in a field with this tag, may hold the ID of a person or a body.
    pub may_mention: fn(Tag) -> bool,
    pub subfields: HeadingSubfields,
}

pub enum HeadingSubfields {
    /// Each thing has one subfield.
    Unimarc(SubfieldRules),
    /// A heading has any number of identifiers, of which one is the link.
    Marc21(LinkStyle),
}

/// A heading in UNIMARC and its relatives. Each `char` entry is the code of a subfield.
pub struct SubfieldRules {
    /// The indicators that a heading has after a sync, given its own and those of its authority's heading.
    pub indicators: fn(Entity, own: [char; 2], authority: [char; 2]) -> [char; 2],
    /// The authority's ID.
    pub link: char,
    /// What stands before the ID in a link.
    pub link_prefix: &'static str,
    /// Whether a link's value looks like one of this dialect's IDs. Only such a link is evidence of the dialect.
    pub has_form_of_id: fn(&str) -> bool,
    /// Whether the IDs in a field are those of another authority file than that of the names.
    pub points_to_other_file: fn(Field<'_>) -> bool,
    /// Where the sync keeps the old ID when it moves the link.
    pub previous_link: Option<char>,
    /// The person's own identifier: a researcher code or an ISNI.
    pub identifier: char,
    /// Whether the sync writes the identifier into a heading that has none.
    pub adds_identifier: bool,
    /// The part of an identifier by which it is compared. `None` if it is of another kind than authorities give.
    pub identifier_key: fn(&str) -> Option<String>,
    /// Whether subjects and bodies may have an identifier in that subfield too. If so, the sync removes theirs when
    /// their link moves. If not, it touches the subfield only in the headings of people responsible for the work.
    pub identifier_in_any_heading: bool,
    /// Another system's ID for the person, which is wrong once the link has moved.
    pub foreign_id: Option<char>,
    pub script: char,
    /// The relator code, which says what the person did.
    pub role: char,
    /// Where the person works, in words.
    pub affiliation: char,
    /// Where the person works, as a code.
    pub institution: Option<char>,
    /// The codes of the subfields that subdivide a subject.
    pub subdivisions: &'static str,
}

impl SubfieldRules {
    /// The authority's ID that the subfield holds, if it has the form of a link.
    pub fn link_in<'a>(&self, subfield: Subfield<'a>) -> Option<&'a str> {
        if subfield.code != self.link {
            return None;
        }
        // Comparing with an empty text is slow on some processors.
        let id = match self.link_prefix {
            "" => subfield.value,
            prefix => subfield.value.trim_start().strip_prefix(prefix)?,
        };
        non_blank(id).map(authority_key)
    }
}

/// The description of a work.
pub struct WorkRules {
    pub title: Location,
    /// The title for sorting.
    pub filing_title: fn(&Record) -> &str,
    pub subtitle: Location,
    pub responsibility: Location,
    pub series: &'static [Location],
    pub languages: fn(&Record) -> Vec<&str>,
    /// The work's language, if it is coded where `fact` does not see it.
    pub coded_language: fn(&Record) -> Option<&str>,
    pub publishers: &'static [Location],
    pub publication_dates: &'static [Location],
    /// Classification numbers.
    pub classes: &'static [Location],
    /// A subfield's value without the punctuation that only leads to the next subfield.
    pub without_punctuation: fn(&str) -> &str,
    /// The coded date of publication, which is tried before `publication_dates`.
    pub coded_year: fn(&Record) -> Option<&str>,
    /// The code for the kind of material.
    pub material: fn(&Record) -> Option<&str>,
    pub is_deleted: fn(&Record) -> bool,
    /// Whether a subfield is a topical, geographic or form heading, or a keyword.
    pub is_topic: fn(Tag, code: char) -> bool,
    /// Whether the text filter looks in a field.
    pub is_searchable: fn(Tag) -> bool,
    /// What a subfield says, if it is evidence of whose the work is.
    pub fact: fn(Tag, code: char, value: &str) -> Option<Fact<'_>>,
}

type IdsIn = fn(&Record) -> Vec<Cow<'_, str>>;

/// An authority record.
pub struct AuthorityRules {
    /// What a field names. `None` if it is not the record's own heading.
    pub heading_entity: fn(Field<'_>) -> Option<Entity>,
    /// Whether a field is a variant of the heading, or the heading in another language.
    pub is_other_name: fn(Field<'_>) -> bool,
    /// The subfield of a heading that gives its script.
    pub script: char,
    /// What a related heading names. `None` if it is no related heading.
    pub related_entity: fn(Field<'_>) -> Option<Entity>,
    /// `None` if the dialect has no place for one.
    pub researcher_code: Option<Location>,
    pub isni: Location,
    /// An agency that made, changed or issued the record.
    pub agency: Location,
    pub biography: Location,
    /// A source in which the name was found.
    pub citation: Location,
    /// The work that such a field cites, if it cites one.
    pub cited_work: fn(Field<'_>) -> Option<&str>,
    /// What stands before the year in a citation.
    pub before_cited_year: &'static str,
    /// The note that begins "Not to be confused with".
    pub namesake_note: Location,

    /// The IDs that replace a deleted or split record.
    pub successors: IdsIn,
    /// The IDs of the records that were merged into it, and no longer exist. `None` if the dialect does not keep them.
    pub former_ids: Option<IdsIn>,
    /// [`Status::Deleted`] or [`Status::Split`], if the record is no longer in use.
    pub deleted_or_split: fn(&Record) -> Option<Status>,
    /// Whether the field with this tag holds that status, or the successors. The leader's tag is `LDR`.
    pub holds_status: fn(Tag) -> bool,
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
    /// The code of the script of cataloguing.
    pub script_of_cataloguing: fn(&Record) -> Option<&str>,
    /// What a subfield says, if it is evidence of which works are the person's.
    pub fact: for<'a> fn(Field<'a>, code: char, value: &'a str) -> Option<Fact<'a>>,
    /// Whether a field is about the person, and not about the record that holds it.
    pub describes_person: fn(Field<'_>) -> bool,
    /// Whether a field may not be added, removed or moved whole, because it has an edit of its own: the heading, and
    /// the field that `differentiate` changes.
    pub has_own_edit: fn(Tag) -> bool,
    /// The record with only the fields that the sync reads. The status is the record's own.
    pub reduced_for_sync: fn(&Record, Status) -> Record,

    /// A new, established person's record without its headings. It takes its cataloguing codes from `source`.
    pub new_person: fn(id: &str, source_id: &str, source: &Record) -> Record,
    /// Writes the date of entry, as YYYYMMDD, into a record that `new_person` has made.
    pub set_date_of_entry: fn(&mut Record, date: &str),
    /// Whether a new record's field with this tag is only a proposal, since the library system makes its own.
    pub is_only_proposed: fn(Tag) -> bool,
    /// A new person's heading in the form of this heading of a namesake: its codes, its surname and its forename.
    pub heading_like: fn(namesake: Field<'_>) -> FieldBuf,
    /// The indicators of a person's heading that has a forename, given those that it had.
    pub indicators_with_forename: fn([char; 2]) -> [char; 2],
    /// The code of the language that a heading is in.
    pub heading_language: fn(Field<'_>) -> Option<&str>,
    /// An authority's heading with no subfields yet. `indicators` are those of the same name's heading in a work.
    pub empty_heading: fn(Entity, indicators: [char; 2]) -> FieldBuf,
    pub establish: fn(&mut Record),
    pub differentiate: fn(&mut Record),
    /// Marks the record as deleted if there is one successor, and as split if there are more.
    pub set_successors: fn(&mut Record, ids: &[&str]),
}

/// The variant and related headings that the sync copies from authorities into works.
pub struct GeneratedRules {
    /// Whether the sync makes fields with this tag.
    pub is_generated: fn(Tag) -> bool,
    pub copies: &'static [CopyRule],
}

/// One kind of authority field, and what it becomes in a work.
pub struct CopyRule {
    /// The field's tag in the authority.
    pub from: &'static [u8; 3],
    /// The copy's tag, from the tag of the work's heading. `None` if that heading gets no copy.
    pub to: fn(Tag) -> Option<&'static [u8; 3]>,
    /// The codes of the subfields that are copied.
    pub subfields: &'static str,
    /// Whether the copy has the original's first indicator. If not, it has that of the work's heading where that is a
    /// person's, and a blank where it is a body's.
    pub keeps_first_indicator: bool,
}
