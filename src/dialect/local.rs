//! COMARC's field 992, for a library's local use: record tags, and the tie from a thematic issue to its serial.

use strum::IntoStaticStr;

use super::{
    Work,
    values::{Location, at, distinct, non_blank, with_subfield},
};
use crate::{
    error::{Cause, Result},
    marc::{Field, Record},
    message::{Message, msg},
    text,
};

const TAG: &[u8; 3] = b"992";
/// Record tags, separated by commas.
const RECORD_TAGS: Location = at(TAG, 'b');
/// The only subfield that may be repeated.
const SERIAL_ISSUE: Location = at(TAG, 'y');
/// The subfield codes of 992, in order. They include those that fell out of use in 1991, since old records keep them.
const DEFINED_CODES: &str = "abcdefghlvxy6";

/// A short label in 992$b, by which libraries select records and count each cataloguer's work.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RecordTag(String);

impl RecordTag {
    pub fn parse(tag: &str) -> Result<Self> {
        match non_blank(tag) {
            Some(tag) if !tag.contains(|letter: char| letter == ',' || letter.is_control()) => {
                Ok(Self(tag.to_owned()))
            }
            _ => Err(RecordTagError::Invalid(tag.to_owned()).into()),
        }
    }
}

#[derive(Debug, IntoStaticStr)]
enum RecordTagError {
    #[strum(serialize = "local-bad-tag")]
    Invalid(String),
}

impl Cause for RecordTagError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::Invalid(tag) => msg!("local-bad-tag", tag = tag),
        }
    }
}

/// 992$y, such as `199502760,5/8`: the serial's inventory number, and which of its issues this work is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SerialIssue {
    pub inventory_number: String,
    pub issue: String,
}

impl SerialIssue {
    fn parse(value: &str) -> Self {
        let (number, issue) = value.split_once(',').unwrap_or((value, ""));
        Self {
            inventory_number: number.trim().to_owned(),
            issue: issue.trim().to_owned(),
        }
    }

    /// Both parts must be there, and any letters in the issue must be capitals.
    fn is_well_formed(&self) -> bool {
        !self.inventory_number.is_empty()
            && !self.issue.is_empty()
            && !self.issue.contains(char::is_lowercase)
    }
}

/// A serial's inventory numbers, from its 997$f.
pub fn inventory_numbers(record: &Record) -> impl Iterator<Item = &str> {
    record.values(b"997", 'f').filter_map(non_blank)
}

/// Something wrong in a work's 992.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr, strum::VariantNames)]
pub enum LocalFault {
    #[strum(serialize = "local-repeated-field")]
    RepeatedField,
    #[strum(serialize = "local-unknown-subfield")]
    UnknownSubfield(char),
    #[strum(serialize = "local-repeated-subfield")]
    RepeatedSubfield(char),
    #[strum(serialize = "local-empty-tag")]
    EmptyTag,
    /// A $y with this value is not a well-formed [`SerialIssue`].
    #[strum(serialize = "local-bad-issue")]
    BadIssue(String),
    /// There is a $y, and no 225 that names the serial.
    #[strum(serialize = "local-issue-without-series")]
    IssueWithoutSeries,
}

impl LocalFault {
    pub fn code(&self) -> &'static str {
        self.into()
    }

    /// `work` is the ID of the work that has the fault.
    pub fn message(&self, work: &str) -> Message {
        let message = match self {
            Self::RepeatedField => msg!("local-repeated-field"),
            Self::UnknownSubfield(code) => msg!("local-unknown-subfield", code = code),
            Self::RepeatedSubfield(code) => msg!("local-repeated-subfield", code = code),
            Self::EmptyTag => msg!("local-empty-tag"),
            Self::BadIssue(value) => msg!("local-bad-issue", value = value),
            Self::IssueWithoutSeries => msg!("local-issue-without-series"),
        };
        message.with("work", work)
    }
}

impl Work {
    fn untrimmed_tags(&self) -> impl Iterator<Item = &str> {
        let lists = RECORD_TAGS.values(&self.record);
        lists.flat_map(|tags| tags.split(','))
    }

    /// Its record tags, for display.
    pub fn tags(&self) -> Vec<String> {
        distinct(self.untrimmed_tags().map(text::for_display))
    }

    pub fn has_tag(&self, tag: &str) -> bool {
        self.untrimmed_tags()
            .any(|own| text::is_equivalent(own.trim(), tag.trim()))
    }

    /// Neither 992 nor its $b may be repeated, so the tag is appended to those there: `$bdd90` becomes `$bdd90,ns1`.
    pub fn add_tag(&mut self, RecordTag(tag): &RecordTag) {
        if self.has_tag(tag) {
            return;
        }
        let fields = self.record.fields().enumerate();
        let mut local_fields = fields.filter(|(_, field)| field.tag == TAG && !field.control);
        let field_with_tags = local_fields
            .clone()
            .find(|(_, field)| field.value(RECORD_TAGS.code).is_some());
        let Some((index, field)) = field_with_tags.or_else(move || local_fields.next()) else {
            self.record.insert(RECORD_TAGS.new_field(tag).as_field());
            return;
        };
        let old_tags = field.value(RECORD_TAGS.code).unwrap_or_default();
        let tags = match non_blank(old_tags.trim_end_matches([',', ' '])) {
            Some(old_tags) => format!("{old_tags},{tag}"),
            None => tag.clone(),
        };
        let tagged = with_subfield(field, RECORD_TAGS.code, &tags, DEFINED_CODES);
        self.record.replace(index, tagged.as_field());
    }

    /// The issues of serials that this work is, one for each 992$y.
    pub fn issues(&self) -> Vec<SerialIssue> {
        let values = SERIAL_ISSUE.values(&self.record);
        values.map(SerialIssue::parse).collect()
    }

    /// What is wrong with its 992. It is empty in a dialect that leaves the meaning of 992 to each library.
    pub fn local_faults(&self) -> Vec<LocalFault> {
        let mut faults: Vec<LocalFault> = Vec::new();
        if !self.dialect.rules().checks_992 {
            return faults;
        }
        if self.record.fields_with_tag(TAG).count() > 1 {
            faults.push(LocalFault::RepeatedField);
        }
        for field in self.record.fields_with_tag(TAG) {
            faults.extend(subfield_faults(field));
        }
        for value in SERIAL_ISSUE.values(&self.record) {
            if !SerialIssue::parse(value).is_well_formed() {
                faults.push(LocalFault::BadIssue(value.to_owned()));
            }
        }
        if SERIAL_ISSUE.value(&self.record).is_some() && self.series().is_none() {
            faults.push(LocalFault::IssueWithoutSeries);
        }
        faults
    }
}

fn subfield_faults(field: Field<'_>) -> Vec<LocalFault> {
    let mut faults: Vec<LocalFault> = Vec::new();
    let mut seen: Vec<char> = Vec::new();
    for code in field.subfields().map(|subfield| subfield.code) {
        if seen.contains(&code) {
            continue;
        }
        seen.push(code);
        if !DEFINED_CODES.contains(code) {
            faults.push(LocalFault::UnknownSubfield(code));
        } else if code != SERIAL_ISSUE.code && field.values(code).count() > 1 {
            faults.push(LocalFault::RepeatedSubfield(code));
        }
    }
    let mut tags = field
        .values(RECORD_TAGS.code)
        .flat_map(|tags| tags.split(','));
    if tags.any(|tag| tag.trim().is_empty()) {
        faults.push(LocalFault::EmptyTag);
    }
    faults
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{dialect::Dialect, marc::records};

    fn work(local: &str) -> Work {
        Work {
            id: "1".into(),
            dialect: Dialect::Comarc,
            record: records(&format!("200 0# $aDelo\n225 2# $aRevija\n{local}")).remove(0),
        }
    }

    #[test]
    fn a_tag_is_added_once_to_the_one_subfield() {
        for (before, after) in [
            ("", "992 ## $bns1"),
            ("992 ## $y1,2", "992 ## $y1,2 $bns1"),
            ("992 ## $bdd90 $vdar", "992 ## $bdd90,ns1 $vdar"),
            ("992 ## $bns10", "992 ## $bns10,ns1"),
            ("992 ## $bdd90, ns1", "992 ## $bdd90, ns1"),
        ] {
            let mut tagged = work(before);
            tagged.add_tag(&RecordTag::parse("ns1").unwrap());
            assert_eq!(tagged, work(after));
        }
        assert!(RecordTag::parse("a,b").is_err());
    }

    #[test]
    fn each_fault_is_named() {
        let codes = |local| {
            work(local)
                .local_faults()
                .iter()
                .map(LocalFault::code)
                .collect::<Vec<_>>()
        };
        assert!(codes("992 ## $bdd90,ap90 $y199502760,5/8 $y199605012,PRIL1 $xstaro").is_empty());
        assert_eq!(codes("992 ## $ba\n992 ## $bb"), ["local-repeated-field"]);
        assert_eq!(
            codes("992 ## $ba $bb, $q1"),
            [
                "local-repeated-subfield",
                "local-unknown-subfield",
                "local-empty-tag"
            ]
        );
        assert_eq!(
            codes("992 ## $y199605012,pril1 $y199605012"),
            ["local-bad-issue", "local-bad-issue"]
        );
    }
}
