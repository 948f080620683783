//! The text forms that people and other programs write.

use super::{read, records};
use crate::marc::{FieldBuf, Reader, parse_field};

#[test]
fn a_field_can_be_typed_in_any_form() {
    let expected = FieldBuf::data(b"200", [' ', '1'])
        .with('a', "Milčinski")
        .with('b', "Fran");
    for line in [
        "200 #1 $aMilčinski $bFran",
        "200#1$aMilčinski$bFran",
        "200 □1 $aMilčinski$bFran",
        "200 ⊔1 $aMilčinski $bFran",
        "200 _1 $aMilčinski $bFran",
        "200 \\1$aMilčinski $bFran",
        "200 # 1 $aMilčinski $bFran",
        "200\t#1\t$aMilčinski\t$bFran",
        "200\u{a0}#1\u{a0}$aMilčinski\u{a0}$bFran",
        "  200  #1  $aMilčinski $bFran\r\n",
        "=200  \\1$aMil{caron}cinski$bFran",
        "=200  \\1$aMil{ccaron}inski$bFran",
        "200  1 $a Milčinski $b Fran",
        "200 #1 [a]Milčinski  [b]Fran ",
        "200 1 [a]Milčinski [b]Fran",
        "200 1[a]Milčinski[b]Fran",
    ] {
        let field = parse_field(line).unwrap_or_else(|| panic!("{line}"));
        assert!(
            field.as_field().is_equivalent(expected.as_field()),
            "{line}: {field:?}"
        );
    }
}

#[test]
fn a_mistyped_line_is_not_taken_for_a_field() {
    for line in [
        "",
        "Milčinski",
        "200 #1 aMilčinski",
        "200 #1 aMilčinski $bFran",
        "20 #1 $aMilčinski",
        "200 Milčinski",
        "200 1 \x1f $aMilčinski",
        "001 ## ac $bx",
    ] {
        assert_eq!(parse_field(line), None, "{line}");
    }
}

#[test]
fn the_cobiss_display_gives_the_id_and_joins_lines() {
    let display = "Izpis zapisov\n\n1. ID=501  LN=0000012\n001   [a]c [b]a\n2000  [a]Ptički brez\n      gnezda [f]Fran [Milčinski]\n\
        215   [a]120 str., [8] str. pril.\n70111 [3]1 [a]Milčinski\n      [4]070\nID=502\n000   [x]502\n2000  [a]Butalci\n";
    let ours = "001 ## $ac $ba\n200 0# $aPtički brez gnezda $fFran [Milčinski]\n\
        215 ## $a120 str., [8] str. pril.\n701 11 $31 $aMilčinski $4070\n\n000 ## $x502\n200 0# $aButalci";
    assert_eq!(records(display), records(ours));
    let reader = Reader::new(display.as_bytes()).unwrap();
    let ids: Vec<_> = reader
        .map(|read| read.unwrap().display_id.unwrap())
        .collect();
    assert_eq!(ids, ["501", "502"]);
}

#[test]
fn in_yaz_lines_a_price_is_data() {
    let yaz = "00100nam  2200049   450 \n001 7\n010    $a 86-11 $d $14.00\n200 1  $a Butalci $e  $f Fran\n\n";
    let ours = "LDR 00100nam  2200049   450 \n001 7\n010 ## $a86-11 $d{dollar}14.00\n200 1# $aButalci $e $fFran";
    assert_eq!(records(yaz), records(ours));
}

#[test]
fn a_blank_line_after_every_field_does_not_split_a_record() {
    let text = "001 1\n100 ## $ba\n200 #1 $aKos\n\n001 2\n200 #1 $aKoz\n";
    assert_eq!(records(&text.replace('\n', "\n\n")), records(text));
    assert_eq!(records("001 1\n\n001 2\n\n001 3\n").len(), 3);
}

#[test]
fn line_ends_and_blank_lines_make_no_difference() {
    let text = "000 ## $x1\n200 #1 $aKos\n\n000 ## $x2\n200 #1 $aKoz\n";
    for variant in [
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', "\r\r\n"),
        text.replace("\n\n", "\n"),
        text.replace("\n\n", "\n \t\n\n-----\n"),
        text.replace("\n\n", "\n\n\u{feff}"),
        format!("\u{feff}100 best books\n==========\n{text}\x1a"),
        text.lines().map(|line| format!("    {line}\n")).collect(),
    ] {
        assert_eq!(
            read(variant.as_bytes()).unwrap(),
            records(text),
            "{variant:?}"
        );
    }
}
