//! Field 990, which lists the works that move from this authority to another.
//!
//! `990 ## $a20011212 $b501 $b503 $n1` says that, as of 12 December 2001, works 501 and 503 belong to authority 1.
//! It is COMARC's field. namesake writes it in the other dialects too, but there only its own sync runs it.
//! In MARC 21 it never leaves the catalogue.

use std::{borrow::Cow, collections::HashSet};

use super::{
    Authority, Dialect,
    authority::TargetsByWork,
    values::{BLANKS, authority_key, non_blank},
};
use crate::marc::{Field, FieldBuf, Record, Subfield, Tag};

const TAG: &[u8; 3] = b"990";
const DATE: char = 'a';
const WORK: char = 'b';
const TARGET: char = 'n';
/// The indicators that tell namesake's own 990s in MARC 21 from a library's local field.
const HIDDEN: [char; 2] = ['n', 's'];

/// ISO 2709 has four digits for a field's length, which includes its terminator.
const ISO2709_FIELD_BYTES: usize = 9_999;

#[derive(Clone, Copy, Debug)]
pub struct RelinkField<'a> {
    pub field: Field<'a>,
}

impl<'a> RelinkField<'a> {
    pub fn date(self) -> Option<&'a str> {
        self.field.value(DATE).and_then(non_blank)
    }

    pub fn has_repeated_date(self) -> bool {
        self.field.values(DATE).count() > 1
    }

    pub fn works(self) -> impl Iterator<Item = &'a str> {
        self.field.values(WORK).filter_map(non_blank)
    }

    pub fn target(self) -> Option<&'a str> {
        let target = self.field.value(TARGET).and_then(non_blank)?;
        Some(authority_key(target))
    }

    /// Every target, since a faulty field may have several. The sync treats that as it does two 990s that disagree.
    pub fn targets(self) -> impl Iterator<Item = &'a str> {
        let targets = self.field.values(TARGET).filter_map(non_blank);
        targets.map(authority_key)
    }

    /// The first subfield code that 990 does not define.
    pub fn undefined_code(self) -> Option<char> {
        let mut codes = self.field.subfields().map(|subfield| subfield.code);
        codes.find(|code| !is_defined(*code))
    }

    pub fn fits_iso2709(self) -> bool {
        self.field.content.len() < ISO2709_FIELD_BYTES
    }
}

/// Whether it is the tag of the field that lists the works to move.
pub fn is_relink_tag(tag: Tag) -> bool {
    tag == TAG
}

fn is_defined(code: char) -> bool {
    matches!(code, DATE | WORK | TARGET)
}

impl Dialect {
    /// Where the library system does not run 990, a library may use that tag for something else. So there a field
    /// counts only if it has a target and a work, and in MARC 21 only if namesake has written it.
    fn is_relink(self, field: Field<'_>) -> bool {
        let relink = RelinkField { field };
        let has_both = || relink.target().is_some() && relink.works().next().is_some();
        let is_ours = !self.is_marc21() || field.indicators() == HIDDEN;
        field.tag == TAG && (self.runs_990() || (is_ours && has_both()))
    }

    /// An authority's record without the 990s that hold a split of MARC 21 in this catalogue.
    pub fn without_hidden_fields(self, record: &Record) -> Cow<'_, Record> {
        let is_hidden = |field: &Field<'_>| self.is_marc21() && self.is_relink(*field);
        if record.fields_with_tag(TAG).any(|field| is_hidden(&field)) {
            Cow::Owned(record.with_fields(record.fields().filter(|field| !is_hidden(field))))
        } else {
            Cow::Borrowed(record)
        }
    }
}

impl Authority {
    /// Its 990 fields.
    pub fn relinks(&self) -> impl Iterator<Item = RelinkField<'_>> {
        self.record()
            .fields_with_tag(TAG)
            .filter(|field| self.dialect.is_relink(*field))
            .map(|field| RelinkField { field })
    }

    /// The record as it is shown and exported.
    pub fn public_record(&self) -> Cow<'_, Record> {
        self.dialect.without_hidden_fields(self.record())
    }

    /// The 990 fields as lines of text that are safe for a terminal. MARC 21 shows none.
    pub fn relink_lines(&self) -> Vec<String> {
        self.relinks()
            .filter(|_| !self.dialect.is_marc21())
            .map(|relink| crate::text::printable(&relink.field.to_string()).into_owned())
            .collect()
    }

    /// The different authorities that its 990s send the work to. More than one is a fault.
    pub fn targets_of(&self, work: &str) -> &[String] {
        if self.record().field(TAG).is_none() {
            return &[];
        }
        let index = self
            .relink_index
            .get_or_init(|| Box::new(self.index_targets()));
        index.0.get(work).map_or(&[], Vec::as_slice)
    }

    /// As [`Self::targets_of`], but none in a record that is not established, since there no 990 runs.
    pub fn running_targets_of(&self, work: &str) -> &[String] {
        match self.targets_of(work) {
            [_, ..] if !self.is_established() => &[],
            targets => targets,
        }
    }

    fn index_targets(&self) -> TargetsByWork {
        let mut index = TargetsByWork::default();
        for relink in self.relinks() {
            for target in relink.targets() {
                for work in relink.works() {
                    let targets = index.0.entry(work.to_owned()).or_default();
                    if !targets.iter().any(|known| known == target) {
                        targets.push(target.to_owned());
                    }
                }
            }
        }
        index
    }

    /// Adds the works to the target's 990, or starts one, and sets its date.
    pub fn add_relink(&mut self, target: &str, works: &[&str], date: &str) {
        let is_for_target = |field: Field<'_>| RelinkField { field }.targets().eq([target]);
        let existing = self
            .record()
            .fields()
            .enumerate()
            .find(|(_, field)| self.dialect.is_relink(*field) && is_for_target(*field));
        let old_subfields = || existing.into_iter().flat_map(|(_, old)| old.subfields());
        let old_works = old_subfields()
            .filter(|subfield| subfield.code == WORK)
            .map(|subfield| subfield.value.trim());
        let undefined_subfields = old_subfields().filter(|subfield| !is_defined(subfield.code));

        let indicators = if self.dialect.is_marc21() {
            HIDDEN
        } else {
            BLANKS
        };
        let mut field = FieldBuf::data(TAG, indicators).with(DATE, date);
        let mut listed: HashSet<&str> = HashSet::new();
        for work in old_works.chain(works.iter().copied()) {
            if listed.insert(work) {
                field.push(WORK, work);
            }
        }
        let field = field.with(TARGET, target).with_all(undefined_subfields);

        match existing.map(|(index, _)| index) {
            Some(index) => self.record_mut().replace(index, field.as_field()),
            None => self.record_mut().insert(field.as_field()),
        }
    }

    /// Takes the works out of the 990s, and drops a field that lists none afterwards.
    pub fn remove_from_relinks(&mut self, works: &HashSet<&str>) {
        let mut fields: Vec<FieldBuf> = Vec::new();
        for field in self.record().fields() {
            let relink = RelinkField { field };
            let lists_one =
                self.dialect.is_relink(field) && relink.works().any(|work| works.contains(work));
            if !lists_one {
                fields.push(field.to_buf());
                continue;
            }
            let is_removed = |subfield: &Subfield<'_>| {
                subfield.code == WORK && works.contains(subfield.value.trim())
            };
            let kept = field.subfields().filter(|subfield| !is_removed(subfield));
            let shortened = FieldBuf::data(TAG, field.indicators()).with_all(kept);
            if shortened.as_field().value(WORK).is_some() {
                fields.push(shortened);
            }
        }
        let record = self
            .record()
            .with_fields(fields.iter().map(FieldBuf::as_field));
        *self.record_mut() = record;
    }
}
