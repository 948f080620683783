//! Field 992, a library's own: record tags, and the tie from a thematic issue to its serial.

use super::{Work, filled, name::with_part, work::distinct};
use crate::{
    error::Result,
    marc::{FieldBuf, Record},
    message::{Message, msg},
    text,
};

/// A tag that 992$b can hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RecordTag(String);

impl RecordTag {
    pub fn parse(tag: &str) -> Result<Self> {
        match filled(tag) {
            Some(tag) if !tag.contains(|letter: char| letter == ',' || letter.is_control()) => {
                Ok(Self(tag.to_owned()))
            }
            _ => Err(msg!("local-bad-tag", tag = tag).into()),
        }
    }
}

/// 992$y: `199502760,5/8`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SerialIssue {
    pub inventory_number: String,
    pub issue: String,
}

/// A serial's 997$f.
pub fn inventory_numbers(record: &Record) -> impl Iterator<Item = &str> {
    record.values(b"997", 'f').filter_map(filled)
}

impl Work {
    pub fn tags(&self) -> Vec<String> {
        distinct(
            self.record
                .values(b"992", 'b')
                .flat_map(|tags| tags.split(','))
                .map(text::for_display),
        )
    }

    pub fn has_tag(&self, tag: &str) -> bool {
        self.record
            .values(b"992", 'b')
            .flat_map(|tags| tags.split(','))
            .any(|own| text::is_equivalent(own.trim(), tag.trim()))
    }

    /// Adds the tag to the 992 and the $b that are there, so that neither is repeated.
    pub fn add_tag(&mut self, RecordTag(tag): &RecordTag) {
        if self.has_tag(tag) {
            return;
        }
        let fields = self
            .record
            .fields()
            .enumerate()
            .filter(|(_, field)| field.tag == b"992" && !field.control);
        let Some((index, field)) = fields.min_by_key(|(_, field)| field.value('b').is_none())
        else {
            return self
                .record
                .insert(FieldBuf::data(b"992", [' ', ' ']).with('b', tag).as_field());
        };
        let tags = match field
            .value('b')
            .and_then(|tags| filled(tags.trim_end_matches([',', ' '])))
        {
            Some(tags) => format!("{tags},{tag}"),
            None => tag.clone(),
        };
        let tagged = with_part(field, 'b', &tags);
        self.record.replace(index, tagged.as_field());
    }

    pub fn issues(&self) -> Vec<SerialIssue> {
        let issue = |value: &str| {
            let (number, issue) = value.split_once(',').unwrap_or((value, ""));
            SerialIssue {
                inventory_number: number.trim().to_owned(),
                issue: issue.trim().to_owned(),
            }
        };
        self.record.values(b"992", 'y').map(issue).collect()
    }

    /// What is wrong with its 992. Outside COMARC the tag may mean anything.
    pub fn local_faults(&self) -> Vec<Message> {
        let mut faults: Vec<Message> = Vec::new();
        if self.dialect != super::Dialect::Comarc {
            return faults;
        }
        let work: &str = &self.id;
        if self.record.fields_with_tag(b"992").count() > 1 {
            faults.push(msg!("local-repeated-field", work = work));
        }
        for field in self.record.fields_with_tag(b"992") {
            let codes = distinct(field.subfields().map(|subfield| subfield.code.to_string()));
            for code in codes.iter().flat_map(|code| code.chars()) {
                if !"abcdefghlvxy6".contains(code) {
                    faults.push(msg!("local-unknown-subfield", work = work, code = code));
                } else if code != 'y' && field.values(code).count() > 1 {
                    faults.push(msg!("local-repeated-subfield", work = work, code = code));
                }
            }
            if field
                .values('b')
                .flat_map(|tags| tags.split(','))
                .any(|tag| tag.trim().is_empty())
            {
                faults.push(msg!("local-empty-tag", work = work));
            }
        }
        for (
            value,
            SerialIssue {
                inventory_number,
                issue,
            },
        ) in self.record.values(b"992", 'y').zip(self.issues())
        {
            if inventory_number.is_empty() || issue.is_empty() || issue.contains(char::is_lowercase)
            {
                faults.push(msg!("local-bad-issue", work = work, value = value));
            }
        }
        faults
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{dialect::Dialect, marc::records};

    fn work(local: &str) -> Work {
        Work {
            id: "1".into(),
            dialect: Dialect::Comarc,
            record: records(&format!("200 0# $aDelo\n{local}")).remove(0),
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
        let keys = |local| {
            work(local)
                .local_faults()
                .iter()
                .map(|fault| fault.key().to_owned())
                .collect::<Vec<_>>()
        };
        assert!(keys("992 ## $bdd90,ap90 $y199502760,5/8 $y199605012,PRIL1 $xstaro").is_empty());
        assert_eq!(keys("992 ## $ba\n992 ## $bb"), ["local-repeated-field"]);
        assert_eq!(
            keys("992 ## $ba $bb, $q1"),
            [
                "local-repeated-subfield",
                "local-unknown-subfield",
                "local-empty-tag"
            ]
        );
        assert_eq!(
            keys("992 ## $y199605012,pril1 $y199605012"),
            ["local-bad-issue", "local-bad-issue"]
        );
    }
}
