//! Tells which format one record is in.

use super::{Dialect, unimarc::has_authority_leader};
use crate::marc::{Field, Record};

impl Dialect {
    /// COMARC or one of MARC 21's dialects if the record shows that, and otherwise plain UNIMARC.
    ///
    /// One record cannot tell UNIMARC's dialects apart. [`super::DialectEvidence`] does that for a whole file.
    pub fn of(record: &Record) -> Self {
        let (candidates, usual): (&[Self], Self) = if is_marc21(record) {
            (&[Self::Marc21Koha, Self::Marc21Evergreen], Self::Marc21)
        } else {
            (&[Self::Comarc], Self::Unimarc)
        };
        let recognised = candidates
            .iter()
            .find(|dialect| (dialect.rules().recognises)(record));
        recognised.copied().unwrap_or(usual)
    }

    /// The dialect that the user has `given`, or else the record's own. Koha has both formats, so `koha` stands for either.
    pub fn chosen_for(record: &Record, given: Option<Self>) -> Self {
        match given {
            Some(Self::Koha) if is_marc21(record) => Self::Marc21Koha,
            Some(given) => given,
            None => Self::of(record),
        }
    }
}

/// Whether the record is MARC 21.
///
/// It is judged by the fields, since leaders are often wrong or absent.
pub fn is_marc21(record: &Record) -> bool {
    // An authority need have no more than its leader to show it.
    let mut has_marc21_sign = record
        .leader()
        .is_some_and(|leader| leader.ends_with("4500") && leader.get(6..7) == Some("z"));
    for field in record.fields() {
        match &field.tag.0 {
            // Only COMARC has subfields in these.
            b"000" | b"001" if !field.control => return false,
            // UNIMARC's title or personal name (200), language (101) and cataloguing rules (152).
            b"200" | b"101" | b"152" => return false,
            b"100" if is_unimarc_coded_data(field) => return false,
            // MARC 21's 008 has 40 characters. Sudoc has a 008 too, but a short one.
            b"008" => has_marc21_sign |= field.control && field.content.len() >= 32,
            b"245" => has_marc21_sign |= is_marc21_title(record, field),
            b"100" => has_marc21_sign |= is_marc21_personal_name(field),
            _ => {}
        }
    }
    has_marc21_sign
}

/// UNIMARC's 100$a begins with the date on which the record was entered.
fn is_unimarc_coded_data(field: Field<'_>) -> bool {
    let date = field.value('a').and_then(|data| data.as_bytes().get(..8));
    date.is_some_and(|date| {
        date.iter()
            .all(|byte| byte.is_ascii_digit() || b" |-".contains(byte))
    })
}

/// Tells MARC 21's 245, a title, from the 245 of a UNIMARC authority. The latter is a name with a collective title,
/// such as `245 ## $aMilčinski $tZbrano delo`, and has blank indicators.
fn is_marc21_title(record: &Record, field: Field<'_>) -> bool {
    if field.indicators()[0].is_ascii_digit() {
        return true;
    }
    // UNIMARC has the collective title in $t, or in a field embedded in $1.
    let has_collective_title = field.value('t').is_some() || field.value('1').is_some();
    !has_collective_title && !has_authority_leader(record)
}

/// Such as `100 1# $aMilčinski, Fran`.
fn is_marc21_personal_name(field: Field<'_>) -> bool {
    matches!(field.indicators()[0], '0'..='3')
        && field
            .value('a')
            .is_some_and(|name| name.starts_with(char::is_alphabetic))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{dialect::RecordKind, marc::records};

    fn detected(text: &str) -> (Dialect, RecordKind) {
        let record = &records(text)[0];
        (Dialect::of(record), RecordKind::of(record))
    }

    #[test]
    fn comarc_says_what_it_is() {
        assert_eq!(
            detected("000 ## $x1\n001 ## $ac $bx $ca\n200 #1 $aNovak"),
            (Dialect::Comarc, RecordKind::Authority)
        );
        assert_eq!(
            detected("001 7\n100 ## $c1990\n200 0# $aPesmi"),
            (Dialect::Comarc, RecordKind::Work)
        );
    }

    #[test]
    fn content_outweighs_a_wrong_leader() {
        let work = "LDR 00000nx   2200000   450 \n001 7\n200 1# $aJardins\n214 #0 $d2000\n700 #1 $aRoux $4070 $912";
        assert_eq!(detected(work), (Dialect::Unimarc, RecordKind::Work));
        assert_eq!(
            detected("LDR 00000nam  2200000   450 \n001 7\n200 #1 $aRoux $bAnne"),
            (Dialect::Unimarc, RecordKind::Authority)
        );
        assert_eq!(
            detected("LDR 00000    a2200000   4500\n001 7\n152 ## $bNP\n200 ## $aRoux"),
            (Dialect::Unimarc, RecordKind::Authority)
        );
    }

    #[test]
    fn marc21_is_known_by_its_fields() {
        for text in [
            "001 1\n245 10 $aButalci",
            "LDR 00000nz  a2200000n  4500\n001 1\n100 1# $aMilčinski, Fran, $d1867-1932",
            "001 1\n008 020805s2002    nyu    j      000 1 eng  \n150 ## $aSatire",
        ] {
            assert!(is_marc21(&records(text)[0]), "{text}");
        }
    }

    #[test]
    fn unimarc_is_not_taken_for_marc21_whatever_the_leader() {
        for text in [
            "LDR 00000nam a2200000   4500\n001 1\n200 1# $aButalci",
            "LDR 00000nz  a2200000n  4500\n001 1\n100 ## $a20121025              frey50\n210 02 $aMatica",
            "001 1\n008 Aax3\n700 #1 $aMilčinski",
            "000 ## $x1\n001 ## $ac $bx\n100 ## $ba\n245 ## $aMilčinski $tZbrano delo",
            "001 1\n245 ## $aMilčinski $tZbrano delo",
        ] {
            assert!(!is_marc21(&records(text)[0]), "{text}");
        }
    }
}
