//! Decides each record's encoding. The input's encoding is detected at its first letter beyond ASCII, however late.

use std::io::Read;

use super::{
    encoding::Encoding,
    garbled::note_garbled_text,
    guess::{EncodingGuess, LEGACY_ENCODINGS, guess_encoding, is_guessed},
    hints::{EncodingHints, declares_marc8},
    marc8,
    sample::{WordSample, is_plausible_utf8},
};
use crate::marc::{
    buffer::InputBuffer,
    notice::ReadNotice,
    parsed::ParsedRecord,
    read_error::{ReadError, RecordFault},
    record::Record,
    repair::Repair,
};

/// What is known about the input's encoding so far.
enum Detected {
    Given(Encoding),
    /// Nothing is known yet, since all bytes so far have been ASCII.
    OnlyAscii,
    Utf8,
    /// A legacy encoding.
    Guessed {
        encoding: Encoding,
        /// A word by which the user can check the guess.
        example: String,
        /// The encodings that would have read everything so far in the same way, this one included.
        equivalents: Vec<Encoding>,
    },
    /// With a word by which the user can check the guess.
    Marc8(String),
}

pub struct EncodingDetector {
    detected: Detected,
    /// The name of the encoding in the XML declaration.
    declared: Option<String>,
    is_first_record: bool,
}

impl EncodingDetector {
    /// `given` is an encoding that is known already, and `declared` is the one that the XML declaration names.
    pub fn new(given: Option<Encoding>, declared: Option<String>) -> Self {
        Self {
            detected: given.map_or(Detected::OnlyAscii, Detected::Given),
            declared,
            is_first_record: true,
        }
    }

    /// The encoding of the record in the buffer's next `length` bytes.
    ///
    /// If it has to be guessed, `parse` is called on those bytes, for the hints that the record holds.
    pub fn encoding_of_next(
        &mut self,
        buffer: &mut InputBuffer<impl Read>,
        length: usize,
        parse: impl Fn(&[u8]) -> Option<Record>,
    ) -> Result<Encoding, ReadError> {
        if self.is_marc8_by_escapes(buffer.peek(length), &parse) {
            self.is_first_record = false;
            if matches!(self.detected, Detected::OnlyAscii) {
                self.detected = Detected::Marc8(String::new());
            }
            return Ok(Encoding::Marc8);
        }
        // Looking past the first record lets ASCII records at the start share the encoding of those after them.
        let bytes = if self.is_first_record {
            buffer.unread()
        } else {
            buffer.peek(length)
        };
        self.is_first_record = false;
        // Most records return from here. For the rest, the encoding is detected anew among these candidates.
        let candidates = match &self.detected {
            Detected::Given(encoding) => return Ok(*encoding),
            Detected::Utf8 => return Ok(Encoding::Utf8),
            Detected::Marc8(_) => return Ok(marc8_unless_utf8(bytes)),
            Detected::OnlyAscii if bytes.is_ascii() => return Ok(Encoding::Utf8),
            Detected::OnlyAscii => LEGACY_ENCODINGS.map(|(encoding, _)| encoding).to_vec(),
            Detected::Guessed { .. } if is_utf8_beyond_ascii(bytes) => return Ok(Encoding::Utf8),
            Detected::Guessed {
                encoding,
                equivalents,
                ..
            } => {
                if equivalents
                    .iter()
                    .all(|other| read_alike(*encoding, *other, bytes))
                {
                    return Ok(*encoding);
                }
                // This record tells apart encodings that have read alike so far. Albanian, for example, reads the same
                // in several until a foreign name comes.
                equivalents.clone()
            }
        };
        let sample = WordSample::gather(buffer)?;
        let record_bytes = buffer.peek(length);
        self.detected = if matches!(self.detected, Detected::OnlyAscii) && sample.is_utf8() {
            Detected::Utf8
        } else {
            let searched = buffer.peek(sample.bytes_searched.max(length));
            self.guess(&sample, searched, candidates, parse(record_bytes).as_ref())?
        };
        Ok(match self.detected {
            Detected::Guessed { encoding, .. } if !is_utf8_beyond_ascii(record_bytes) => encoding,
            Detected::Marc8(_) => marc8_unless_utf8(record_bytes),
            _ => Encoding::Utf8,
        })
    }

    /// MARC-8 writes Cyrillic and Greek with ASCII bytes, so only its escape sequences show it.
    fn is_marc8_by_escapes(&self, bytes: &[u8], parse: impl Fn(&[u8]) -> Option<Record>) -> bool {
        !matches!(self.detected, Detected::Given(_))
            && marc8::has_escape(bytes)
            && marc8_unless_utf8(bytes) == Encoding::Marc8
            && parse(bytes).is_some_and(|record| declares_marc8(&record) == Some(true))
    }

    /// Chooses among the candidates. `searched` is the bytes that the sample was taken from, and `record` gives hints.
    fn guess(
        &self,
        sample: &WordSample,
        searched: &[u8],
        mut candidates: Vec<Encoding>,
        record: Option<&Record>,
    ) -> Result<Detected, ReadError> {
        let marc8 = || Detected::Marc8(sample.example(Encoding::Marc8));
        // After an escape sequence, the words mean nothing by themselves.
        if marc8::has_escape(searched) && record.and_then(declares_marc8) == Some(true) {
            return Ok(marc8());
        }
        let declared = self.declared.as_deref().and_then(Encoding::from_name);
        let guess = guess_encoding(sample, &candidates, &EncodingHints { declared, record });
        match (guess, &self.declared) {
            (EncodingGuess::Marc8, _) => Ok(marc8()),
            // The XML declaration names an encoding that we do not have.
            (_, Some(name)) if declared.is_none() => Err(ReadError::UnknownEncoding(name.clone())),
            (EncodingGuess::Ambiguous(choices), _) => Err(ReadError::AmbiguousEncoding(choices)),
            (EncodingGuess::Found(encoding), _) => {
                candidates
                    .retain(|other| is_guessed(encoding) && read_alike(encoding, *other, searched));
                Ok(Detected::Guessed {
                    encoding,
                    example: sample.example(encoding),
                    equivalents: candidates,
                })
            }
        }
    }

    /// Refuses a record that may or may not be in MARC-8, and notes signs of a wrong conversion in any other.
    pub fn check_text(
        &self,
        bytes: &[u8],
        encoding: Encoding,
        parsed: Result<ParsedRecord, RecordFault>,
    ) -> Result<ParsedRecord, RecordFault> {
        let mut parsed = parsed?;
        if !matches!(self.detected, Detected::Given(_))
            && is_marc8_in_doubt(&parsed.record, encoding)
        {
            return Err(RecordFault::Marc8);
        }
        note_garbled_text(&parsed.record.text, &mut parsed.repairs);
        let is_legacy_input =
            matches!(self.detected, Detected::Guessed { .. } | Detected::Marc8(_));
        if is_legacy_input && encoding == Encoding::Utf8 && !bytes.is_ascii() {
            parsed.repairs.add(Repair::Utf8AmongOthers);
        }
        Ok(parsed)
    }

    /// The input's encoding, as far as it is known.
    pub fn encoding(&self) -> Encoding {
        match self.detected {
            Detected::Given(encoding) | Detected::Guessed { encoding, .. } => encoding,
            Detected::Marc8(_) => Encoding::Marc8,
            Detected::OnlyAscii | Detected::Utf8 => Encoding::Utf8,
        }
    }

    pub fn notice(&self) -> Option<ReadNotice> {
        let example = match &self.detected {
            Detected::Guessed { example, .. } => example,
            Detected::Marc8(example) if !example.is_empty() => example,
            _ => return None,
        };
        Some(ReadNotice::GuessedEncoding {
            encoding: self.encoding(),
            example: example.clone(),
        })
    }
}

/// Files are sometimes joined from several exports, so a record can be UTF-8 when the others are not.
fn is_utf8_beyond_ascii(bytes: &[u8]) -> bool {
    !bytes.is_ascii() && is_plausible_utf8(bytes)
}

/// Whether the two encodings give the same text for these bytes.
fn read_alike(one: Encoding, other: Encoding, bytes: &[u8]) -> bool {
    one == other
        || bytes
            .iter()
            .all(|byte| byte.is_ascii() || one.char_of(*byte) == other.char_of(*byte))
}

/// An accent of MARC-8 before its letter is never valid UTF-8.
fn marc8_unless_utf8(bytes: &[u8]) -> Encoding {
    if !bytes.is_ascii() && std::str::from_utf8(bytes).is_ok() {
        Encoding::Utf8
    } else {
        Encoding::Marc8
    }
}

/// Whether MARC-8's escapes are left in the record's text, or it was read as MARC-8 and is not MARC 21.
fn is_marc8_in_doubt(record: &Record, encoding: Encoding) -> bool {
    if marc8::has_escape(record.text.as_bytes()) {
        return declares_marc8(record) == Some(true);
    }
    encoding == Encoding::Marc8 && !record.text.is_ascii() && declares_marc8(record).is_none()
}
