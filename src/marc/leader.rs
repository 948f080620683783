//! The leader's layout. What its codes mean is for `dialect` to say.

use std::{borrow::Cow, ops::Range};

use super::{
    record::Record,
    repair::{Repair, Repairs},
    tag::all_printable_ascii,
};

pub const LENGTH: usize = 24;

/// The digits of the record's length in ISO 2709.
pub const RECORD_LENGTH: Range<usize> = 0..5;
/// The digits of the position at which the first field starts in ISO 2709.
pub const BASE_ADDRESS: Range<usize> = 12..17;
/// The position of the digit that says how many indicators a field has.
pub const INDICATOR_COUNT_AT: usize = 10;
/// The position of the digit that says how long a subfield's delimiter and code are together.
const SUBFIELD_CODE_LENGTH_AT: usize = 11;
/// The positions that say how many digits each part of a directory entry has. They are nearly always `450`.
const DIRECTORY_MAP: Range<usize> = 20..23;

/// What a record holds in place of a leader if it has none.
pub const NONE: &str = "";
/// Written for a record without a leader. It has no codes, and is read back as no leader.
pub const BLANK: &str = "00000     2200000   450 ";

/// Whether the leader differs from [`BLANK`] at most in the record's length and the base address.
fn is_blank(leader: &str) -> bool {
    let same = |part: Range<usize>| leader.get(part.clone()) == BLANK.get(part);
    leader.len() == LENGTH
        && same(RECORD_LENGTH.end..BASE_ADDRESS.start)
        && same(BASE_ADDRESS.end..LENGTH)
}

/// The leader to keep for one that was read: [`NONE`] if it is blank, and realigned if its length is wrong.
pub fn normalize<'a>(leader: &'a str, repairs: &mut Repairs) -> Cow<'a, str> {
    if leader.trim().is_empty() {
        return NONE.into();
    }
    let mut leader = Cow::from(leader);
    if leader.len() != LENGTH
        && let Some(realigned) = realign(&leader)
    {
        // Editors often drop the last blank or two, so that alone is not reported.
        let lost_only_last_blanks =
            realigned.trim_end() == leader.trim_end() && leader.len() >= LENGTH - 2;
        if !lost_only_last_blanks {
            repairs.add(Repair::Leader);
        }
        leader = realigned.into();
    }
    if is_blank(&leader) {
        NONE.into()
    } else {
        leader
    }
}

/// Puts the codes back in their positions, in a leader whose blanks were trimmed, squeezed or added.
///
/// The test at the end of this file has examples. Returns `None` if the result would not be 24 ASCII characters.
fn realign(leader: &str) -> Option<String> {
    let text = leader.replace('\u{a0}', " ");
    if !text.is_ascii() {
        return None;
    }
    if text.len() == LENGTH {
        return Some(text);
    }
    let text = text.trim();
    let mut rest = text.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let length = text.get(..text.len() - rest.len())?;
    // Only after all five digits of the record's length is a blank sure to be a code.
    if length.len() != RECORD_LENGTH.len() {
        rest = rest.trim_start();
    }
    // Nearly every leader has `22` at positions 10-11, after five codes.
    let realigned = match rest.split_once("22") {
        Some((codes, end)) if codes.len() <= 5 => {
            // The code that touches the `22` is the fifth, however many blanks were lost before it.
            let (codes, fifth) = codes.split_at(codes.len().saturating_sub(1));
            format!("{length:>5}{codes:<4}{fifth:<1}22{}", realign_end(end))
        }
        _ => format!("{length:>5}{rest:<19}"),
    };
    (realigned.len() == LENGTH).then_some(realigned)
}

/// Lays out what follows the `22` as positions 12-23: five for the base address, three for codes, and four from the
/// `45` that begins the directory map.
fn realign_end(end: &str) -> String {
    let (middle, map) = end.rfind("45").map_or((end, ""), |at| end.split_at(at));
    // If all eight characters are there, the address has its place even though it may be blank.
    let has_address =
        middle.len() == 8 || middle.starts_with(|letter: char| letter.is_ascii_digit());
    if has_address {
        format!("{:<8}{map:<4}", middle.trim_end())
    } else {
        format!("     {:<3}{map:<4}", middle.trim())
    }
}

/// Two, unless the leader asks for more, as it can in Denmark's danMARC.
pub fn indicator_count(leader: &str) -> usize {
    match leader.as_bytes().get(INDICATOR_COUNT_AT) {
        Some(digit @ b'3'..=b'9') if leader.len() == LENGTH => usize::from(digit - b'0'),
        _ => 2,
    }
}

/// The leader with a digit wherever other programs need one.
///
/// Returns `None` if it is too long, or is not printable ASCII.
pub fn for_output(record: &Record) -> Option<[u8; LENGTH]> {
    let given = record.leader().unwrap_or(BLANK).as_bytes();
    let mut leader = [b' '; LENGTH];
    leader.get_mut(..given.len())?.copy_from_slice(given);
    if !all_printable_ascii(&leader) {
        return None;
    }
    for number in [RECORD_LENGTH, BASE_ADDRESS] {
        let digits = &mut leader[number];
        if !digits.iter().all(u8::is_ascii_digit) {
            digits.fill(b'0');
        }
    }
    if !(b'3'..=b'9').contains(&leader[INDICATOR_COUNT_AT]) {
        leader[INDICATOR_COUNT_AT] = b'2';
    }
    leader[SUBFIELD_CODE_LENGTH_AT] = b'2';
    leader[DIRECTORY_MAP].copy_from_slice(b"450");
    Some(leader)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_return_to_their_places() {
        for (given, repaired) in [
            ("00100nam0 2200050   450", "00100nam0 2200050   450 "),
            ("cam0 22        450", "     cam0 22        450 "),
            (" cam0 22 450 ", "     cam0 22        450 "),
            (" cx j22 3 45 ", "     cx  j22     3  45  "),
            ("\n  00100nam  22000503i 450 \n", "00100nam  22000503i 450 "),
            ("00100nam", "00100nam                "),
            ("00321     2200050   450 ", ""),
        ] {
            assert_eq!(normalize(given, &mut Repairs::default()), repaired);
        }
    }
}
