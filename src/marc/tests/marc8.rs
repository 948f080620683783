//! Reading MARC-8, and telling it from other encodings.

use crate::{
    marc::{ReadError, Reader, Record, RecordFault},
    text,
};

fn read(leader_and_tag: &str, value: &[u8]) -> Result<Record, ReadError> {
    let bytes = [leader_and_tag.as_bytes(), value, b"\n"].concat();
    let read = Reader::new(&bytes[..])?.next().unwrap()?;
    Ok(read.record)
}

fn title(value: &[u8]) -> Result<String, ReadError> {
    let record = read("LDR 00000nam  2200000   4500\n245 10 $a", value)?;
    let field = record.field(b"245").unwrap().to_string();
    Ok(field["245 10 $a".len()..].to_owned())
}

#[test]
fn accents_follow_their_letters_and_escapes_change_the_set() {
    for (bytes, expected) in [
        (&b"M\xe8uller"[..], "Mu\u{308}ller"),
        (b"\xa1\xe2od\xe2z", "Ło\u{301}dz\u{301}"),
        (b"Nguy\xe3\xe4en", "Nguye\u{302}\u{303}n"),
        (b"\xebI\xecUri\xe6i", "I\u{361}Urii\u{306}"),
        (b"\x1b(NwOJNA I MIR\x1b(B, 1869", "Война и мир, 1869"),
        (b"\x1b(NaNDRI\x1b(QK\x1b(B", "Андрић"),
        (b"\x1b(N\x1b)Q\xe1URA\x1b(B\x1b)!E \xe2e", "Ђура e\u{301}"),
        (b"\x1b(S%\"Rpjurw\x1b(B", "Ο\u{313}\u{301}νηρος"),
        (b"H\x1bb2\x1bsO, m\x1bp2\x1bs, \x1bga\x1bs", "H₂O, m², α"),
        (b"\x1b(NmIR $bpeace", "Мир $bpeace"),
        (b"M\xe8uller &#x021B; &#x1F;", "Mu\u{308}ller ț &#x1F;"),
    ] {
        assert_eq!(title(bytes).unwrap(), expected);
    }
}

#[test]
fn a_capital_e_that_became_a_delimiter_is_restored() {
    let record =
        b"00059nam  2200037   4500245002100000\x1e10\x1fa\x1b(N\x1fKSMO\x1b(B\x1fc20\x1e\x1d";
    let read = Reader::new(&record[..]).unwrap().next().unwrap().unwrap();
    assert_eq!(read.record.value(b"245", 'a'), Some("Эксмо"));
}

#[test]
fn a_set_that_is_not_read_is_refused_by_its_name() {
    for (bytes, name) in [
        (&b"\x1b(2`a\x1b(B"[..], "Hebrew"),
        (b"\x1b(3GH\x1b(B", "Arabic"),
        (b"\x1b)4\xa1\xa2", "Extended Arabic"),
        (b"\x1b$1!0!\x1b(B", "Chinese"),
        (b"\x1b(Zab", "ESC Z"),
    ] {
        let Err(ReadError::Broken(broken)) = title(bytes) else {
            panic!("{name} was not refused");
        };
        assert!(matches!(broken.fault, RecordFault::Marc8Set(set) if set.contains(name)));
    }
}

#[test]
fn a_cut_off_escape_and_escapes_among_unicode_are_refused() {
    assert!(title(b"\x1b(NmIR\x1b(").is_err());
    assert!(title("\x1b(NmIR\x1b(B Čop".as_bytes()).is_err());
}

#[test]
fn other_encodings_in_a_record_that_declares_marc8_are_not_misread() {
    let mut misread = Vec::new();
    for (encoding, names) in [
        (
            encoding_rs::WINDOWS_1250,
            "Župančič;Milčinski;Dvořák;Wałęsa;Kovács;Petőfi;Čapek;Andrić",
        ),
        (
            encoding_rs::WINDOWS_1252,
            "Müller;Café;García Márquez;Molière;Gérard;Buñuel;Böll;Hélène;Brontë;Céline;Pérez;Lefèvre",
        ),
    ] {
        for name in names.split(';') {
            if let Ok(found) = title(&encoding.encode(name).0)
                && !text::is_equivalent(&found, name)
            {
                misread.push(found);
            }
        }
    }
    assert_eq!(misread, [""; 0]);
}
