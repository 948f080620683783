//! The character sets of MARC-8.
//!
//! A set has 94 places. It is read from the bytes 0x21 to 0x7E, or from 0xA1 to 0xFE.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CharacterSet {
    Ascii,
    /// Letters such as Ł, and the accents.
    ExtendedLatin,
    BasicCyrillic,
    ExtendedCyrillic,
    Greek,
    GreekSymbols,
    Subscripts,
    Superscripts,
}

/// The second half of a mark that spans two letters. Unicode writes the whole mark after the first letter.
pub const SECOND_HALVES: [char; 2] = ['\u{fe21}', '\u{fe23}'];

// Each table has rows of 16 places, from 0x20 on. A space is a place with no meaning.
const EXTENDED_LATIN: &str = concat!(
    " ŁØĐÞÆŒʹ·♭®±ƠƯʼ ",
    "ʻłøđþæœʺı£ð ơư  ",
    "°ℓ℗©♯¿¡ß€       ",
    "                ",
    "\u{309}\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}",
    "\u{308}\u{30c}\u{30a}\u{361}\u{fe21}\u{315}\u{30b}\u{310}",
    "\u{327}\u{328}\u{323}\u{324}\u{325}\u{333}\u{332}\u{326}",
    "\u{31c}\u{32e}\u{360}\u{fe23}  \u{313} ",
);
const BASIC_CYRILLIC: &str = concat!(
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "юабцдефгхийклмно",
    "пярстужвьызшэщчъ",
    "ЮАБЦДЕФГХИЙКЛМНО",
    "ПЯРСТУЖВЬЫЗШЭЩЧ ",
);
const EXTENDED_CYRILLIC: &str = concat!(
    "                ",
    "                ",
    "ґђѓєёѕіїјљњћќўџ ",
    "ѣѳѵѫ       [ ] _",
    "ҐЂЃЄЁЅІЇЈЉЊЋЌЎЏЪ",
    "ѢѲѴѪ            ",
);
const GREEK: &str = concat!(
    " \u{300}\u{301}\u{308}\u{342}\u{313}\u{314}\u{345}        ",
    "«»“”\u{374}\u{375}     \u{387}   \u{37e}",
    " ΑΒ ΓΔΕϚϜΖΗΘΙΚΛΜ",
    "ΝΞΟΠϞΡΣ ΤΥΦΧΨΩϠ ",
    " αβϐγδεϛϝζηθικλμ",
    "νξοπϟρσςτυφχψωϡ ",
);
const GREEK_SYMBOLS: &str = concat!(
    "                ",
    "                ",
    "                ",
    "                ",
    " αβγ            ",
);
const SUBSCRIPTS: &str = concat!("        ₍₎ ₊ ₋  ", "₀₁₂₃₄₅₆₇₈₉      ");
const SUPERSCRIPTS: &str = concat!("        ⁽⁾ ⁺ ⁻  ", "⁰¹²³⁴⁵⁶⁷⁸⁹      ");

impl CharacterSet {
    /// The set that an escape sequence with this last byte calls for. The error is the name of one that is not read.
    pub fn from_code(code: u8) -> Result<Self, String> {
        match code {
            b'B' | b's' => Ok(Self::Ascii),
            b'E' => Ok(Self::ExtendedLatin),
            b'N' => Ok(Self::BasicCyrillic),
            b'Q' => Ok(Self::ExtendedCyrillic),
            b'S' => Ok(Self::Greek),
            b'g' => Ok(Self::GreekSymbols),
            b'b' => Ok(Self::Subscripts),
            b'p' => Ok(Self::Superscripts),
            b'1' => Err("Chinese, Japanese, Korean (EACC)".to_owned()),
            b'2' => Err("Basic Hebrew".to_owned()),
            b'3' => Err("Basic Arabic".to_owned()),
            b'4' => Err("Extended Arabic".to_owned()),
            _ => Err(format!("ESC {}", code.escape_ascii())),
        }
    }

    pub fn char_of(self, byte: u8) -> Option<char> {
        let place = byte & 0x7f;
        let table = match self {
            Self::Ascii => return Some(char::from(place)).filter(char::is_ascii_graphic),
            Self::ExtendedLatin => EXTENDED_LATIN,
            Self::BasicCyrillic => BASIC_CYRILLIC,
            Self::ExtendedCyrillic => EXTENDED_CYRILLIC,
            Self::Greek => GREEK,
            Self::GreekSymbols => GREEK_SYMBOLS,
            Self::Subscripts => SUBSCRIPTS,
            Self::Superscripts => SUPERSCRIPTS,
        };
        let letter = table.chars().nth(usize::from(place.checked_sub(b' ')?));
        letter.filter(|letter| *letter != ' ')
    }
}
