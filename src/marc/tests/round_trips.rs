//! Whatever is written reads back the same, and damaged input does no harm.

use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
    test_runner::RngSeed,
};

use super::{
    invariants::{check_reader, check_round_trips, copy_twice, read_back, write_all},
    read, records,
};
use crate::marc::{FieldBuf, Format, Original, ReadRecord, Reader, Record, Tag, Writer};

/// Text that is syntax in some format, and must still come back as data.
#[rustfmt::skip]
const AWKWARD: &[&str] = &[
    " ", "  ", "$", " $a", "$b ", "{", "}", "{dollar}", "{U+0041}", "{acute}", "{bsol}", "\\",
    "#", "_", "□", "[a]", "[1] ", "&", "&amp;", "<", ">", "]]>", "\"", "'",
    "</record>", "\n", "\r", "\t", "\0", "\x1a", "\x1b", "\x7f", "\u{88}", "\u{9c}", "\u{a0}", "\u{feff}",
    "\u{ffff}", "\u{202e}", "ID=5", "=", "LDR", "č", "c\u{30c}", "Ж", "𝄞",
];

fn value() -> impl Strategy<Value = String> {
    let piece = prop_oneof![select(AWKWARD).prop_map(String::from), "[a-z0-9]{1,4}"];
    vec(piece, 0..4).prop_map(|pieces| pieces.concat())
}

fn field() -> impl Strategy<Value = FieldBuf> {
    let tag = prop_oneof![4 => "00[01]|[0-9]{3}", 1 => "LDR|FMT|[A-Za-z0-9 <=$]{3}"];
    let letter = || {
        prop_oneof![6 => "[ 01a]", 1 => "[ -~á□\t]"].prop_map(|text| text.chars().next().unwrap())
    };
    let subfields = vec((letter(), value()), 0..4);
    // One field in four is a control field.
    let is_control = (0..4).prop_map(|number| number == 0);
    (tag, is_control, value(), [letter(), letter()], subfields).prop_map(
        |(tag, is_control, value, indicators, subfields)| {
            let tag = Tag::parse(&tag).unwrap();
            if is_control {
                return FieldBuf::control(tag, &value);
            }
            let mut field = FieldBuf::data(tag, indicators);
            for (code, value) in subfields {
                field.push(code, &value);
            }
            field
        },
    )
}

fn record() -> impl Strategy<Value = Record> {
    // The pattern's empty first choice gives a record without a leader.
    let leader = "|[0-9 ]{5}[ncd][ax#][ m][ 0][ a]22[0-9 ]{5}[ 3][ i] 45[0 ][0 ]";
    (leader, vec(field(), 1..6)).prop_map(|(leader, fields)| {
        Record::new(&leader).with_fields(fields.iter().map(FieldBuf::as_field))
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(2709),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_format_gives_back_any_record(record in record()) {
        for format in Format::ALL {
            prop_assert!(write_all([&record], format).is_ok());
        }
        check_round_trips(&record);
    }

    #[test]
    fn damage_never_breaks_an_invariant(
        record in record(),
        format in select(&Format::ALL[..]),
        edits in vec((any::<Index>(), 0..3_usize, vec(any::<u8>(), 0..2)), 1..3),
    ) {
        let mut bytes = write_all([&record; 2], format).unwrap();
        for (place, removed, added) in edits {
            let at = place.index(bytes.len());
            bytes.splice(at..bytes.len().min(at + removed), added);
        }
        check_reader(format, &bytes);
        check_originals_and_notices(&bytes);
    }
}

#[test]
fn a_record_without_a_leader_does_not_gain_one() {
    let original = records("000 ## $x1\n001 ## $ac $bx\n200 #1 $aMilčinski");
    for format in Format::ALL {
        let bytes = write_all(&original, format).unwrap();
        assert_eq!(read(&bytes).unwrap(), original);
    }
}

#[test]
fn zeros_in_the_data_do_not_make_a_file_utf16() {
    check_round_trips(&records(&format!("001 {}", "a{U+0000}".repeat(40)))[0]);
}

#[test]
fn a_delimiter_without_a_code_is_not_taken_for_a_third_indicator() {
    let field = FieldBuf::data(b"001", ['0', '0']).with('\x1f', "aKos");
    check_round_trips(&Record::new("00000nam  3200000   450 ").with_fields([field.as_field()]));
}

#[test]
fn a_file_longer_than_the_buffer_reads_the_same() {
    let record = records(&format!(
        "001 1\n200 1# $a{}",
        "Ptički brez gnezda. ".repeat(40)
    ))
    .remove(0);
    for format in Format::ALL {
        let bytes = write_all([&record; 1500], format).unwrap();
        assert_eq!(read(&bytes).unwrap(), vec![record.clone(); 1500]);
    }
}

#[test]
fn the_longest_field_of_iso_2709_survives() {
    check_round_trips(&records(&format!("001 7\n330 ## $a{}", "a".repeat(9_994)))[0]);
}

#[test]
fn a_writer_goes_on_after_a_record_that_it_cannot_hold() {
    let [sound, unwritable] =
        ["001 7", "001 8\n330 ## $a{U+001E}"].map(|text| records(text).remove(0));
    let mut writer = Writer::new(Vec::new(), Format::Iso2709);
    writer.write(&sound).unwrap();
    assert_eq!(
        writer.write(&unwritable).unwrap_err().to_string(),
        "record 2 cannot be written: field 330 contains a separator of ISO 2709"
    );
    writer.write(&sound).unwrap();
    assert_eq!(
        read(&writer.finish().unwrap()).unwrap(),
        [sound.clone(), sound]
    );
}

#[test]
fn an_original_is_not_used_for_a_changed_record() {
    let xml = "<record type='Authority'><leader>00000nx   2200000   450 </leader></record>";
    let mut read = Reader::new(xml.as_bytes())
        .unwrap()
        .next()
        .unwrap()
        .unwrap();
    let copied =
        |read: &ReadRecord| String::from_utf8(copy_twice(read, Format::Xml).unwrap()).unwrap();
    assert!(copied(&read).contains(xml));
    read.record.push(FieldBuf::control(b"001", "7").as_field());
    assert!(copied(&read).contains(">7</controlfield>"));
}

/// The invariants that cannot be seen through the public API.
fn check_originals_and_notices(bytes: &[u8]) {
    let Ok(mut reader) = Reader::new(bytes) else {
        return;
    };
    for read in reader.by_ref().flatten() {
        let Some(original) = &read.original else {
            continue;
        };
        assert_eq!(
            Original::from_bytes(&original.to_bytes()).as_ref(),
            Some(original)
        );
        let copies = copy_twice(&read, original.format).expect("an original can always be written");
        assert_eq!(
            read_back(&copies, original.format),
            [read.record.clone(), read.record]
        );
    }
    // Each kind of notice is given once, however many records it concerns.
    assert!(reader.notices().len() < 20);
}
