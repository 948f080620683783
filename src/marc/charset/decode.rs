//! Turns bytes in a known encoding into text.

use std::{borrow::Cow, sync::LazyLock};

use super::{encoding::Encoding, iso5426};
use crate::marc::{field::DELIMITER, read_error::RecordFault};

/// How many bytes are quoted on each side of one that does not fit the encoding.
const QUOTED_BYTES: usize = 15;

/// Bytes 128 to 255. encoding_rs lacks this encoding.
const CP852: &str = "\
    ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×č\
    áíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐\
    └┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀\
    ÓßÔŃńňŠšŔÚŕŰýÝţ´\u{ad}˝˛ˇ˘§÷¸°¨˙űŘř■\u{a0}";

/// For each encoding, in the order of the enum, the characters of bytes 128 to 255.
static UPPER_HALVES: LazyLock<[[Option<char>; 128]; Encoding::ALL.len()]> = LazyLock::new(|| {
    let bytes: Vec<u8> = (128..=255).collect();
    Encoding::ALL.map(|encoding| {
        let known = encoding_rs::Encoding::for_label(encoding.name().as_bytes());
        let text = match (encoding, known) {
            (Encoding::Cp852, _) => CP852.into(),
            // encoding_rs follows the web in reading Latin-1 as Windows-1252.
            (Encoding::Iso8859_1, _) | (_, None) => encoding_rs::mem::decode_latin1(&bytes),
            (_, Some(known)) => {
                let (text, _had_errors) = known.decode_without_bom_handling(&bytes);
                text
            }
        };
        let mut letters = text.chars();
        std::array::from_fn(|_| letters.next())
    })
});

impl Encoding {
    /// The character that a byte stands for by itself, in an encoding of one byte to a character.
    pub(super) fn char_of(self, byte: u8) -> Option<char> {
        if byte.is_ascii() {
            Some(char::from(byte))
        } else if self == Self::Iso5426 {
            iso5426::iso5426_char(byte)
        } else {
            UPPER_HALVES[self as usize][usize::from(byte - 128)]
        }
    }

    /// UTF-16 is decoded as UTF-8 here, since the input's buffer has already converted it.
    pub(in crate::marc) fn decode(self, bytes: &[u8]) -> Result<Cow<'_, str>, RecordFault> {
        if bytes.is_ascii() || matches!(self, Self::Utf8 | Self::Utf16Le | Self::Utf16Be) {
            return match simdutf8::compat::from_utf8(bytes) {
                Ok(text) => Ok(text.into()),
                Err(error) => Err(self.fault_at(bytes, error.valid_up_to())),
            };
        }
        let text = match self {
            Self::Iso5426 => iso5426::decode(bytes, iso5426::iso5426_char),
            _ => bytes.iter().map(|byte| self.char_of(*byte)).collect(),
        };
        text.map(Cow::from).ok_or_else(|| {
            let at = bytes.iter().position(|byte| self.char_of(*byte).is_none());
            self.fault_at(bytes, at.unwrap_or(0))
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
