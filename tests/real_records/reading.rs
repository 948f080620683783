//! The encodings and formats that libraries export, and the names in them.

use super::helpers::{fixture, fixture_text, imported};
use crate::common::{CommandOutput, Sandbox, assert_contains, column};

fn convert(bytes: impl AsRef<[u8]>, options: &str) -> CommandOutput {
    let sandbox = Sandbox::empty();
    sandbox.write("input", bytes);
    sandbox.run(&format!("convert input --format text {options}"))
}

#[track_caller]
fn text_of(bytes: impl AsRef<[u8]>) -> String {
    let output = convert(bytes, "");
    assert_eq!(output.code, 0, "{}", output.stderr);
    output.stdout
}

#[test]
fn each_encoding_and_format_gives_its_records() {
    for (name, expected) in [
        ("greek-cp1253.mrc", "$aΠαπαδάκης"),
        ("rus-koi8_r.mrc", "$aЛебедев"),
        ("pt-cp850.mrc", "$bJoão"),
        ("fr-cp1252.mrc", "œuvres"),
        (
            "aleph.seq",
            "LDR 00000nam0 2200000   450 \n001 11\n200 1# $aSel\n700 #1 $31 $aMorvan $bLise\n",
        ),
        (
            "marc-in.json",
            "200 #1 $aMorvan $bLise\n\nLDR 00144nam0 2200073   450 \n001 11\n",
        ),
        (
            "wrapped-80.iso",
            "210 ## $aSplit\n700 #1 $3100 $aKovar $bJure\n",
        ),
        (
            "colon-text.txt",
            "001 11\n200 1# $aХимия почв\n700 #1 $31 $aЛебедев $bИ. П.\n",
        ),
        ("instruction.xml", "001 1\n"),
    ] {
        assert_contains(&text_of(fixture(name)), expected);
    }
}

#[test]
fn baltic_turkish_and_latin_9_text_is_detected() {
    for (label, text) in [
        (
            "windows-1257",
            "$aŽemaitė $bJulija $cLietuvių rašytoja, apysakų kūrėja",
        ),
        (
            "iso-8859-13",
            "$aBērziņš $bJānis $cLatviešu rakstnieks, tulkotājs",
        ),
        ("iso-8859-15", "$aLebœuf $bHélène $csœur, auteur d'œuvres"),
        ("iso-8859-7", "$aΆγγελος $bΣικελιανός $cποιητής"),
        (
            "koi8-u",
            "$aУкраїнка $bЛеся $cпоетеса, авторка драматичних віршів",
        ),
        (
            "windows-1254",
            "$aYaşar $bKemal $cromancı, yazın öğretmeni, çağdaş",
        ),
    ] {
        let record = format!("001 1\n200 #1 {text}\n");
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        assert_eq!(text_of(encoding.encode(&record).0), record, "{label}");
    }
}

#[test]
fn text_that_is_never_guessed_is_put_to_the_user_and_read_by_its_label() {
    for (label, text) in [
        (
            "hebrew",
            "$aעגנון $bשמואל יוסף $cסופר עברי, חתן פרס נובל לספרות",
        ),
        (
            "cp1256",
            "$aمحفوظ $bنجيب $cروائي وكاتب مصري حائز على جائزة نوبل",
        ),
        (
            "sjis",
            "$a夏目 $b漱石 $c日本の小説家、評論家、英文学者である",
        ),
        (
            "ks_c_5601-1987",
            "$a한강 $c대한민국의 소설가이자 시인으로 노벨 문학상을 받았다",
        ),
    ] {
        let record = format!("001 1\n200 #1 {text}\n");
        let bytes = encoding_rs::Encoding::for_label(label.as_bytes())
            .unwrap()
            .encode(&record)
            .0;
        let refused = convert(&bytes, "");
        assert_eq!(refused.code, 1, "{label}: {}", refused.stdout);
        assert_contains(&refused.stderr, "--encoding");
        assert_eq!(
            convert(&bytes, &format!("--encoding {label}")).stdout,
            record
        );
    }
    let record = "001 1\n200 #1 $a夏目\n";
    assert_eq!(
        convert(
            encoding_rs::ISO_2022_JP.encode(record).0,
            "--encoding csiso2022jp"
        )
        .stdout,
        record
    );
}

#[test]
fn xml_is_read_in_any_encoding_that_it_declares() {
    for (label, name) in [
        ("KOI8-R", "Лебедев"),
        ("windows-1255", "עגנון"),
        ("Shift_JIS", "夏目"),
    ] {
        let xml = format!(
            r#"<?xml version="1.0" encoding="{label}"?><record><datafield tag="200"><subfield code="a">{name}</subfield></datafield></record>"#
        );
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        assert_contains(&text_of(encoding.encode(&xml).0), name);
    }
}

#[test]
fn wrapped_lines_may_end_anywhere_even_inside_a_letter() {
    let records = fixture_text("idref-two-scripts.txt");
    let sandbox = Sandbox::with_records(&records);
    let whole = sandbox.run("export works --format iso2709").stdout_bytes;
    for width in [41, 72, 80, 81] {
        let wrapped = whole.chunks(width).collect::<Vec<_>>().join(&b"\n"[..]);
        assert_eq!(text_of(wrapped), text_of(&whole), "{width}");
    }
}

#[test]
fn aleph_gives_its_system_number_and_sets_aside_a_broken_record() {
    let lines = "000000011 FMT   L BK\r\n000000011 100   L $$a2000^^$$b^\r\n000000011 2001  L $$a5^2 US$$$bx\r\n\
                 000000012 2001  L no subfield\r\n000000013 001   L 13\r\n";
    let output = convert(lines, "");
    assert_eq!(output.code, 3);
    assert_eq!(
        output.stdout,
        "001 000000011\nFMT BK\n100 ## $a2000   $b \n200 1# $a5^2 US{dollar} $bx\n\n001 13\n"
    );
}

#[test]
fn json_is_read_in_an_array_or_an_envelope_and_a_broken_record_is_named() {
    let record = r#"{"id": {"n": 1}, "fields": [{"001": "1"}, {"200": {"ind1": "1", "subfields": [{"a": "} \"fields\" \u010d"}]}}]}"#;
    let expected = "001 1\n200 1# $a} \"fields\" č\n";
    for json in [
        format!("[{record}]"),
        format!(r#"{{"total": 1, "records": [{{"content": {record}}}]}}"#),
    ] {
        assert_eq!(text_of(json), expected);
    }
    for broken in [r#"{"fields": [{"200": 5}]}"#, r#"{"fields": [{"001": "2"#] {
        let output = convert(format!("{record}\n{broken}"), "");
        assert_eq!((output.code, output.stdout.as_str()), (3, expected));
        assert_contains(&output.stderr, "record 2");
    }
}

#[test]
fn a_library_format_that_is_not_read_is_named_with_the_export_to_choose() {
    let isis = fixture("wrapped-80.iso")
        .into_iter()
        .map(|byte| if byte == 0x1e { b'#' } else { byte })
        .collect();
    for (bytes, name) in [
        (fixture("irbis.txt"), "IRBIS text"),
        (
            br#"<?xml version="1.0"?><unimarc><notice><f c="001">7</f></notice></unimarc>"#
                .to_vec(),
            "PMB's own XML",
        ),
        (
            br#"<record><leader>0<Pos Code="05">c</Pos></leader></record>"#.to_vec(),
            "BnF's own XML",
        ),
        (isis, "CDS/ISIS"),
    ] {
        let output = convert(bytes, "");
        assert_eq!(output.code, 1);
        assert_contains(&output.stderr, name);
        assert_contains(&output.stderr, "ISO 2709");
    }
}

#[test]
fn the_labels_of_the_cobiss_display_are_not_data() {
    let sandbox = imported("display-with-labels.txt");
    assert_eq!(
        column(&sandbox.run_json("search brezovar"), "status"),
        ["established"]
    );
    assert_contains(
        &sandbox.run_ok("export authorities"),
        "400 #1 $5e $aBreza $bTinkara",
    );
    assert_eq!(
        text_of("ID=8\n200 0 _ $a Ana - roman\n700 _ 1 $3 7 $a Kos - Novak $4 070 - avtor\n"),
        "000 ## $x8\n200 0# $aAna - roman\n700 #1 $37 $aKos - Novak $4070\n"
    );
}

#[test]
fn a_cyrillic_name_is_found_by_its_romanisation() {
    let sandbox = imported("romanised-search.txt");
    for (query, id) in [
        ("Zhechev", "1"),
        ("Tsvetan", "1"),
        ("zhe", "1"),
        ("Shcherbakov", "2"),
        ("'Yuri Shcherbakoff'", "2"),
    ] {
        assert_eq!(
            column(&sandbox.run_json(&format!("search {query}")), "id"),
            [id]
        );
    }
}

#[test]
fn a_comma_in_the_data_is_not_doubled() {
    let found = imported("sbn-comma.txt").run_json("search bruni");
    assert_eq!(column(&found, "heading"), ["Bruni, Carlo <1901-1970>"]);
}
