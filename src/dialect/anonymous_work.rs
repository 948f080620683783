//! Hides whose a work is, so that a split can be rehearsed on people whom the catalogue already tells apart.

use super::{Dialect, Fact, Heading, Work, replace_headings};
use crate::marc::{FieldBuf, Record, Subfield};

impl Work {
    /// The work, linked to `source` in place of `person`, and without anything that came from the person's authority.
    ///
    /// Their headings, the embedded ones too, keep only what a cataloguer takes from the work itself: the role and the
    /// workplace. The generated fields go.
    pub fn with_person_hidden(&self, person: &str, source: &str) -> Self {
        let mut kept_codes = role_codes(self.dialect);
        match self.dialect.subfield_rules() {
            Some(rules) => {
                kept_codes.extend([rules.affiliation].into_iter().chain(rules.institution))
            }
            None => kept_codes.extend(['u', 't']),
        }
        let new_headings: Vec<(Heading<'_>, FieldBuf)> = self
            .headings_of(person)
            .map(|heading| (heading, relinked(heading, source, &kept_codes)))
            .collect();
        let replaced = replace_headings(&self.record, new_headings);
        let fields = replaced.as_ref().unwrap_or(&self.record).fields();
        let record = self
            .record
            .with_fields(fields.filter(|&field| self.dialect.generated_from(field).is_none()));
        Self {
            id: self.id.clone(),
            dialect: self.dialect,
            record,
        }
    }

    /// The work as a thin record: of all that is evidence, only the title, the year, the language and the role stay.
    pub fn to_thin(&self, source: &str) -> Self {
        let (rules, heading_rules) = (self.rules(), &self.dialect.rules().heading);
        let mut record = Record::new(self.record.leader().unwrap_or_default());
        for field in self.record.fields() {
            let tag = field.tag;
            let is_kept =
                |subfield: &Subfield<'_>| match (rules.fact)(tag, subfield.code, subfield.value) {
                    None | Some(Fact::Language(_)) => true,
                    Some(_) => Some(subfield.value) == rules.title.value(&self.record),
                };
            if field.is_control() {
                record.push(field);
            } else if (heading_rules.entity)(tag).is_none() && !(heading_rules.is_host)(tag) {
                let kept = field.subfields().filter(is_kept);
                record.push(field.emptied(field.indicators()).with_all(kept).as_field());
            }
        }
        for heading in self.headings_of(source).filter(|own| own.host.is_none()) {
            record.push(relinked(heading, source, &role_codes(self.dialect)).as_field());
        }
        Self {
            id: self.id.clone(),
            dialect: self.dialect,
            record,
        }
    }
}

fn role_codes(dialect: Dialect) -> Vec<char> {
    dialect
        .subfield_rules()
        .map_or_else(|| vec!['e', '4'], |rules| vec![rules.role])
}

/// A heading with a link to `source`, and with the subfields that have these codes.
fn relinked(heading: Heading<'_>, source: &str, kept_codes: &[char]) -> FieldBuf {
    let subfields = heading.field.subfields();
    let (code, prefix) = match heading.dialect.subfield_rules() {
        Some(rules) => (rules.link, rules.link_prefix),
        None if heading.dialect == Dialect::Marc21Koha => ('9', ""),
        None => ('0', ""),
    };
    FieldBuf::data(heading.field.tag, [' ', ' '])
        .with(code, &[prefix, source].concat())
        .with_all(subfields.filter(|subfield| kept_codes.contains(&subfield.code)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{dialect::Dialect, marc::parse_field};

    fn work(lines: &[&str]) -> Work {
        let mut record = Record::default();
        for line in lines {
            record.push(parse_field(line).unwrap().as_field());
        }
        Work {
            id: "501".into(),
            dialect: Dialect::Comarc,
            record,
        }
    }

    fn lines(work: &Work) -> Vec<String> {
        work.record
            .fields()
            .map(|field| field.to_string())
            .collect()
    }

    fn hidden_translation() -> Work {
        work(&[
            "200 0# $aFools",
            "454 #1 $tButalci $1700 1 $31 $aMilčinski $f1867-1932 $12001  $aButalci",
            "700 #1 $31 $aMilčinski $bFran $f1867-1932 $712345 $4070 $83-1",
            "702 #1 $37 $aKovač $4730",
            "900 #1 $31 $aRibičič",
        ])
        .with_person_hidden("1", "9")
    }

    #[test]
    fn an_embedded_heading_is_hidden_where_it_stands() {
        assert_eq!(
            lines(&hidden_translation()),
            [
                "200 0# $aFools",
                "454 #1 $tButalci $1700   $39 $12001  $aButalci",
                "700 ## $39 $4070 $83-1",
                "702 #1 $37 $aKovač $4730",
            ]
        );
    }

    #[test]
    fn a_thin_record_names_its_person_once() {
        let thin = hidden_translation().to_thin("9");
        assert_eq!(lines(&thin), ["200 0# $aFools", "700 ## $39 $4070"]);
    }
}
