//! Detecting and decoding encodings.

use unicode_normalization::UnicodeNormalization;

use super::{invariants::write_all, read, records};
use crate::marc::{Encoding, Encoding::*, Format, ReadError, RecordFault};

/// Returns `None` if the encoding lacks a letter.
fn encode(text: &str, encoding: Encoding) -> Option<Vec<u8>> {
    let byte = |letter: char| match letter {
        '\0'..='\x7f' => Some(letter as u8),
        _ => (128..=255).find(|byte| {
            encoding
                .decode(&[*byte])
                .is_ok_and(|text| text.starts_with(letter))
        }),
    };
    let mut bytes = Vec::new();
    for letter in text.chars() {
        match encoding {
            // ISO 5426 has each accent before its letter.
            Iso5426 => {
                let decomposed: Option<Vec<u8>> = letter.nfd().map(byte).collect();
                bytes.extend(decomposed?.iter().rev());
            }
            _ => bytes.push(byte(letter)?),
        }
    }
    Some(bytes)
}

fn person(name: &str) -> String {
    let (surname, forename) = name.split_once(", ").unwrap();
    format!("000 ## $x1\n200 #1 $a{surname} $b{forename}\n")
}

const LATIN: &[Encoding] = &[Windows1250, Iso8859_2, Cp852, Iso5426];
const WESTERN: &[Encoding] = &[Windows1252, Iso5426];
const CYRILLIC: &[Encoding] = &[Windows1251, Iso8859_5, Cp866];

#[rustfmt::skip]
const NAMES: [(&[Encoding], &[&str]); 3] = [
    (LATIN, &[
        "Milčinski, Fran", "Prešeren, France", "Župančič, Oton", "Čop, Matija", "Šalamun, Tomaž", "Jančar, Drago",
        "Kovačič, Lojze", "Grčar, Miha", "Žižek, Slavoj", "Kosmač, Ciril", "Jurčič, Josip", "Aškerc, Anton",
        "Pavček, Tone", "Finžgar, Fran", "Šeligo, Rudi", "Novak, Jože", "Hočevar, Špela", "Ihan, Aleš", "Tavčar, Ivan",
        "Andrić, Ivo", "Đorđević, Miloš", "Ćopić, Branko", "Kiš, Danilo", "Krleža, Miroslav", "Nušić, Branislav",
        "Karadžić, Vuk", "Đilas, Milovan", "ANDRIĆ, IVO", "MILČINSKI, FRAN", "Crnjanski, Miloš",
        "Frashëri, Naim", "Agolli, Dritëro", "Çajupi, Andon", "Fishta, Gjergj Shtjefën", "Koçi, Përparim", "Spasse, Sterjo Çelë",
        "Dvořák, Antonín", "Miłosz, Czesław", "Petőfi, Sándor", "Müller, Jürgen",
    ]),
    (WESTERN, &[
        "Molière, Hélène", "Lefèvre, François", "Zola, Émile", "Vallès, Jules", "García Márquez, Gabriel", "Muñoz, José", "Kierkegaard, Søren",
        "Brontë, Emily", "Böll, Heinrich", "Saramago, João", "Ammaniti, Niccolò",
    ]),
    (CYRILLIC, &[
        "Андрић, Иво", "Ћопић, Бранко", "Ђорђевић, Милош", "Киш, Данило", "Црњански, Милош", "Попа, Васко", "АНДРИЋ, ИВО",
        "Вазов, Иван", "Ботев, Христо", "Йовков, Йордан", "Яворов, Пейо", "Пелин, Елин", "Талев, Димитър", "ВАЗОВ, ИВАН",
        "Пушкин, Александр", "Толстой, Лев", "Конески, Блаже", "Шевченко, Тарас",
    ]),
];

#[test]
fn one_name_is_read_right_or_refused_and_seldom_refused() {
    let (mut tried, mut refused, mut misread) = (0, Vec::new(), Vec::new());
    for (encodings, names) in NAMES {
        for (encoding, name) in encodings
            .iter()
            .flat_map(|encoding| names.iter().map(move |name| (encoding, name)))
        {
            let text = person(name);
            let Some(bytes) = encode(&text, *encoding) else {
                continue;
            };
            tried += 1;
            match read(&bytes) {
                Ok(found) if found == records(&text) => {}
                Ok(found) => misread.push(format!("{encoding:?} {name}: {found:?}")),
                Err(error) => {
                    let asks_for_encoding = match &error {
                        ReadError::Broken(broken) => broken.fault == RecordFault::Marc8,
                        other => matches!(other, ReadError::AmbiguousEncoding(_)),
                    };
                    assert!(asks_for_encoding, "{error}");
                    refused.push(format!("{encoding:?} {name}: {error}"));
                }
            }
        }
    }
    // No name may be misread, and fewer than one in ten may be refused.
    assert!(
        misread.is_empty() && refused.len() * 10 < tried,
        "{misread:#?} {refused:#?}"
    );
}

#[test]
fn a_few_names_together_are_always_read_right() {
    for (encodings, names) in NAMES {
        for (encoding, names) in encodings
            .iter()
            .flat_map(|encoding| names.windows(3).map(move |names| (encoding, names)))
        {
            let text: String = names.iter().map(|name| person(name) + "\n").collect();
            if let Some(bytes) = encode(&text, *encoding) {
                assert_eq!(read(&bytes).unwrap(), records(&text), "{encoding:?}");
            }
        }
    }
}

#[test]
fn an_ambiguous_word_stops_with_the_choices_unless_the_language_tells() {
    let text = "200 #1 $aPrešeren\n";
    let Err(ReadError::AmbiguousEncoding(choices)) = read(&encode(text, Cp852).unwrap()) else {
        panic!("not ambiguous");
    };
    assert!(choices.contains(&(Cp852, "Prešeren".into())), "{choices:?}");
    assert!(choices.iter().any(|(_, word)| word == "Preçeren"));
    let text = "101 ## $aalb\n200 #1 $aKoçi\n";
    assert_eq!(
        read(&encode(text, Windows1250).unwrap()).unwrap(),
        records(text)
    );
}

#[test]
fn the_first_letter_beyond_ascii_may_come_late() {
    let plain = format!("001 1\n330 ## $a{}\n\n", "a ".repeat(4_000)).repeat(300);
    for encoding in [Windows1250, Windows1251] {
        let name = if encoding == Windows1250 {
            "Župančič, Oton"
        } else {
            "Вазов, Иван"
        };
        let bytes = [plain.as_bytes(), &encode(&person(name), encoding).unwrap()].concat();
        assert_eq!(read(&bytes).unwrap().last(), records(&person(name)).last());
    }
}

#[test]
fn a_late_name_tells_apart_encodings_that_had_read_alike() {
    let albanian = person("Frashëri, Naim") + "\n";
    for (encoding, name) in [
        (Iso8859_2, "Šalamun, Tomaž"),
        (Windows1252, "Molière, Hélène"),
    ] {
        let text = albanian.repeat(15_000) + &person(name);
        let bytes = [
            encode(&albanian, encoding).unwrap().repeat(15_000),
            encode(&person(name), encoding).unwrap(),
        ];
        assert!(read(&bytes.concat()).unwrap() == records(&text), "{name}");
    }
}

#[test]
fn a_name_just_past_the_sampled_words_still_counts() {
    // Each number gives a different word that looks Albanian. There are more of them than the sample takes.
    let word = |number: usize| format!("{number:b}").replace('0', "të").replace('1', "ra");
    let mut text: String = (1..700)
        .map(|number| format!("200 1# $a{}ë\n\n", word(number)))
        .collect();
    text += &person("Šalamun, Tomaž");
    assert!(read(&encode(&text, Iso8859_2).unwrap()).unwrap() == records(&text));
}

#[test]
fn utf16_is_read_with_or_without_its_byte_order_mark() {
    let expected = records(&person("Андрић, Иво 𝄞"));
    for format in Format::ALL {
        let text = String::from_utf8(write_all(&expected, format).unwrap()).unwrap();
        for text in [format!("\u{feff}{text}"), text] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
                assert_eq!(read(&bytes).unwrap(), expected);
            }
        }
    }
}

#[test]
fn every_encoding_is_found_by_its_name() {
    for encoding in Encoding::all() {
        assert_eq!(
            Encoding::from_name(&encoding.name().to_uppercase()),
            Some(encoding)
        );
    }
    for (label, encoding) in [
        ("cp1250", Windows1250),
        ("IBM850", Cp850),
        ("latin9", Iso8859_15),
        ("latin5", Windows1254),
        ("koi8_r", Koi8R),
        ("greek8", Iso8859_7),
        ("logical", Iso8859_8),
        ("x-mac-ukrainian", MacCyrillic),
        ("unicodefffe", Utf16Be),
        ("unicode-1-1-utf-8", Utf8),
    ] {
        assert_eq!(Encoding::from_name(label), Some(encoding), "{label}");
    }
}
