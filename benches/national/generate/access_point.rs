//! A work's links to authorities (7XX), and the fields that the sync generates from them (9XX).

use super::{authority::Authority, iso2709::RecordBuilder, names::initial, person::Person};

// The relator codes, for $4.
const AUTHOR: &str = "070";
const EDITOR: &str = "340";
const ILLUSTRATOR: &str = "440";
const OTHER_ROLE: &str = "570";
const TRANSLATOR: &str = "730";

/// The relationship code of a related name, for $5.
pub const OTHER_RELATIONSHIP: &str = "z";

pub struct AccessPoint {
    tag: usize,
    role: &'static str,
    pub authority: Authority,
    /// A stale link has an old form of the name and no 9XX fields, so the sync refreshes it.
    pub is_stale: bool,
}

impl AccessPoint {
    /// The link to the first author.
    pub fn primary(authority: Authority) -> Self {
        Self {
            tag: if authority.is_body { 710 } else { 700 },
            role: AUTHOR,
            authority,
            is_stale: false,
        }
    }

    /// A link to anyone else. An authority has the same role in all such links.
    pub fn additional(authority: Authority) -> Self {
        // Of every ten people, seven are co-authors.
        let (tag, role) = match authority.number % 10 {
            _ if authority.is_body => (712, OTHER_ROLE),
            0 => (702, EDITOR),
            1 => (702, ILLUSTRATOR),
            2 => (702, TRANSLATOR),
            _ => (701, AUTHOR),
        };
        Self {
            tag,
            role,
            authority,
            is_stale: false,
        }
    }

    fn start_field(&self, tag: usize, record: &mut RecordBuilder) {
        let indicators = match self.tag {
            702 => "01",
            710 | 712 => "02",
            _ => " 1",
        };
        record.field(tag, indicators).number('3', self.authority.id);
    }

    fn write_link(&self, first_author: &Person, record: &mut RecordBuilder) {
        let authority = &self.authority;
        let name = &authority.name;
        self.start_field(self.tag, record);
        record.subfield('s', authority.script_code());
        // The old form is in capitals for a body, and has only an initial for a person.
        if !self.is_stale {
            name.write(record);
        } else if authority.is_body {
            record.subfield('a', &name.entry_element.to_uppercase());
        } else {
            record.subfield('a', &name.entry_element);
            record.subfield('b', &initial(&name.forename));
        }
        if let Some(code) = authority.researcher_code {
            record.number('7', code);
        }
        record.subfield('4', self.role);
        if self.tag == 700 && authority.researcher_code.is_some() {
            record.subfield('8', &first_author.institution_code());
        }
    }

    /// The variants of the name in a 700 go into 900, those in a 701 into 901, and so on.
    fn write_variants(&self, record: &mut RecordBuilder) {
        for variant in &self.authority.variants {
            self.start_field(self.tag + 200, record);
            record.subfield('5', variant.relationship);
            // The sync does not copy the script of a body's variant.
            if !self.authority.is_body {
                record.subfield('s', self.authority.script_code());
            }
            variant.name.write(record);
        }
    }

    fn write_related_name(&self, record: &mut RecordBuilder) {
        if let Some(related) = &self.authority.related {
            self.start_field(903, record);
            record.subfield('5', OTHER_RELATIONSHIP);
            related.name.write(record);
        }
    }
}

/// Writes the links and then their generated fields, in the order of their tags.
pub fn write_access_points(
    mut access_points: Vec<AccessPoint>,
    first_author: &Person,
    record: &mut RecordBuilder,
) {
    access_points.sort_by_key(|access_point| access_point.tag);
    for access_point in &access_points {
        access_point.write_link(first_author, record);
    }

    let (bodies, people): (Vec<_>, Vec<_>) = access_points
        .iter()
        .filter(|access_point| !access_point.is_stale)
        .partition(|access_point| access_point.authority.is_body);
    for person in &people {
        person.write_variants(record);
    }
    for person in &people {
        person.write_related_name(record);
    }
    for body in &bodies {
        body.write_variants(record);
    }
}
