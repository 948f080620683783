//! `marc`'s errors and notices reach the user as messages that say what to do.

use std::path::Path;

use super::{Input, RecordReader, RecordWriter, decode_text};
use crate::{
    marc::{Format, ReadOptions, records},
    message::Language,
};

#[test]
fn what_iso_2709_cannot_hold_is_refused_by_name() {
    let long_field = format!("001 7\n330 ## $a{}", "a".repeat(9_995));
    let long_record = format!(
        "001 7{}",
        format!("\n330 ## $a{}", "a".repeat(9_000)).repeat(12)
    );
    for (text, words) in [
        (long_field.as_str(), "field 330 has 10000 bytes"),
        (&long_record, "allows 99,999"),
        ("001 7\n330 ## $a{U+001E}", "field 330"),
    ] {
        let mut writer = RecordWriter::new(Vec::new(), Format::Iso2709, Path::new("out"));
        let error = writer.write(&records(text)[0], None).unwrap_err();
        assert_eq!(error.code(), "marc-unwritable");
        let error = error.to_string();
        assert!(
            error.contains(words) && error.contains("001 7") && error.contains("XML"),
            "{error}"
        );
    }
}

#[test]
fn an_ambiguous_encoding_is_refused_with_the_options_to_choose_from() {
    let input = Input::Bytes {
        name: "cp852.txt".into(),
        bytes: b"200 #1 $aPre\xe7eren\n".into(),
    };
    let source = super::RecordSource::read_once(&input);
    let mut reader = RecordReader::open(&source, ReadOptions::default()).unwrap();
    let error = reader.next_record().err().unwrap();
    assert_eq!(error.code(), "marc-encoding-ambiguous");
    let error = error.to_string();
    assert!(
        error.contains("--encoding cp852 (Prešeren)") && error.contains("(Preçeren)"),
        "{error}"
    );
}

#[test]
fn other_text_gets_the_same_detection() {
    let text = "ID;opomba\n501;Ptički brez gnezda, češka izdaja\n";
    let windows_1250 = encoding_rs::WINDOWS_1250.encode(text).0;
    let (decoded, notice) = decode_text("list.csv", &windows_1250, None).unwrap();
    assert_eq!(decoded, text);
    let notice = notice.unwrap().text(Language::English);
    assert!(
        notice.contains("list.csv was read as windows-1250"),
        "{notice}"
    );
    assert_eq!(
        decode_text("list.csv", format!("\u{feff}{text}").as_bytes(), None),
        Ok((text.into(), None))
    );
    let refused = decode_text("list.xlsx", b"PK\x03\x04", None).unwrap_err();
    assert_eq!(refused.code(), "marc-not-text");
}
