//! Turns bytes in a known encoding into text.

use std::{borrow::Cow, sync::LazyLock};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::{
    encoding::Encoding,
    iso5426,
    marc8::{self, Marc8Fault},
};
use crate::marc::{field::DELIMITER, read_error::RecordFault};

/// How many bytes are quoted on each side of one that does not fit the encoding.
const QUOTED_BYTES: usize = 15;

/// Bytes 128 to 255. encoding_rs lacks these two encodings.
const CP852: &str = "\
    ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×č\
    áíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐\
    └┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀\
    ÓßÔŃńňŠšŔÚŕŰýÝţ´\u{ad}˝˛ˇ˘§÷¸°¨˙űŘř■\u{a0}";
const CP850: &str = "\
    ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ\
    áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀\
    ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

/// For each encoding, in the order of the enum, the characters of bytes 128 to 255. `None` for an encoding that has
/// characters of several bytes.
static UPPER_HALVES: LazyLock<[Option<[Option<char>; 128]>; Encoding::COUNT]> =
    LazyLock::new(|| {
        let bytes: Vec<u8> = (128..=255).collect();
        Encoding::all().map(|encoding| {
            let text = match (encoding, encoding.in_encoding_rs()) {
                (Encoding::Cp852, _) => CP852.into(),
                (Encoding::Cp850, _) => CP850.into(),
                (Encoding::Marc8, _) => return None,
                (Encoding::Iso5426, _) => {
                    return Some(std::array::from_fn(|index| {
                        iso5426::iso5426_char(bytes[index])
                    }));
                }
                (_, None) => encoding_rs::mem::decode_latin1(&bytes),
                (_, Some(known)) if known.is_single_byte() => {
                    known.decode_without_bom_handling(&bytes).0
                }
                (_, Some(_)) => return None,
            };
            let mut letters = text.chars();
            Some(std::array::from_fn(|_| {
                letters
                    .next()
                    .filter(|letter| *letter != char::REPLACEMENT_CHARACTER)
            }))
        })
    });

impl Encoding {
    /// The character that a byte stands for by itself, in an encoding of one byte to a character.
    pub(super) fn char_of(self, byte: u8) -> Option<char> {
        if byte.is_ascii() {
            return Some(char::from(byte));
        }
        UPPER_HALVES[self as usize].as_ref()?[usize::from(byte - 128)]
    }

    /// UTF-16 is decoded as UTF-8 here, since the input's buffer has already converted it.
    pub(in crate::marc) fn decode(self, bytes: &[u8]) -> Result<Cow<'_, str>, RecordFault> {
        if self == Self::Marc8 {
            return match marc8::decode(bytes) {
                Ok(text) => Ok(text.into()),
                Err(Marc8Fault::UnsupportedSet(name)) => Err(RecordFault::Marc8Set(name)),
                Err(Marc8Fault::BadByte(at)) => Err(self.fault_at(bytes, at)),
            };
        }
        let is_ascii = bytes.is_ascii() && self != Self::Iso2022Jp;
        if is_ascii || self.is_unicode() {
            return match simdutf8::compat::from_utf8(bytes) {
                Ok(text) => Ok(text.into()),
                Err(error) => Err(self.fault_at(bytes, error.valid_up_to())),
            };
        }
        let text = match self {
            Self::Iso5426 => iso5426::decode(bytes).map(Cow::from),
            _ if UPPER_HALVES[self as usize].is_some() => {
                bytes.iter().map(|byte| self.char_of(*byte)).collect()
            }
            _ => self
                .in_encoding_rs()
                .and_then(|known| known.decode_without_bom_handling_and_without_replacement(bytes)),
        };
        text.ok_or_else(|| {
            let at = bytes.iter().position(|byte| self.char_of(*byte).is_none());
            self.fault_at(bytes, at.unwrap_or(0))
        })
    }

    /// Whether `misread` is what some other encoding makes of the bytes that this one reads as `text`.
    pub(crate) fn was_misread(self, text: &str, misread: &str) -> bool {
        Self::all().into_iter().any(|other| {
            // ISO 5426 has each accent before its letter, and decoding composes the two.
            let letters: Vec<char> = if other == Self::Iso5426 {
                with_accents_first(misread)
            } else {
                misread.chars().collect()
            };
            let byte_of =
                |letter: char| (0..=255).find(|byte| other.char_of(*byte) == Some(letter));
            let bytes: Option<Vec<u8>> = letters.into_iter().map(byte_of).collect();
            bytes.is_some_and(|bytes| self.decode(&bytes).is_ok_and(|own| own == text))
        })
    }

    fn fault_at(self, bytes: &[u8], at: usize) -> RecordFault {
        let quoted = at.saturating_sub(QUOTED_BYTES)..bytes.len().min(at + QUOTED_BYTES);
        let near = String::from_utf8_lossy(bytes.get(quoted).unwrap_or_default());
        RecordFault::WrongEncoding {
            encoding: self,
            near: near.replace(DELIMITER, "$").replace(char::is_control, " "),
        }
    }
}

fn with_accents_first(text: &str) -> Vec<char> {
    let mut letters: Vec<char> = Vec::new();
    for letter in text.nfd() {
        let at = letters
            .len()
            .saturating_sub(usize::from(is_combining_mark(letter)));
        letters.insert(at, letter);
    }
    letters
}
