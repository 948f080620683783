//! Settles a file's encoding when its first letter beyond ASCII comes, however late that is.

use super::{
    Encoding,
    detect::{self, Hints, LEGACY, Sample, Verdict},
    double,
};
use crate::{
    error::Result,
    marc::{
        Record,
        frame::{Parse, Parsed},
        input::read_error,
        limits,
        repair::Repair,
        window::Window,
    },
    message::{Message, msg},
};

enum State {
    Given(Encoding),
    /// Only ASCII so far.
    Open,
    Utf8,
    Guessed(Guess),
    /// Only the records that are plain ASCII can be read.
    Marc8,
}

struct Guess {
    encoding: Encoding,
    example: String,
    /// The encodings that would have read everything so far in the same way, this one included.
    alike: Vec<Encoding>,
}

pub struct Decoder {
    name: String,
    /// The encoding that an XML declaration names.
    declared: Option<String>,
    state: State,
    begun: bool,
}

impl Decoder {
    pub fn new(name: &str, given: Option<Encoding>, declared: Option<String>) -> Self {
        Self {
            name: name.to_owned(),
            declared,
            state: given.map_or(State::Open, State::Given),
            begun: false,
        }
    }

    /// The encoding of the window's first `length` bytes. `parse` gives them as a record, roughly.
    pub fn choose(
        &mut self,
        window: &mut Window,
        length: usize,
        parse: impl Fn(&[u8]) -> Option<Parsed>,
    ) -> Result<Encoding> {
        // Looking at all that is at hand lets ASCII records at the start share the file's encoding.
        let bytes = if std::mem::replace(&mut self.begun, true) {
            window.first(length)
        } else {
            window.bytes()
        };
        let candidates = match &self.state {
            State::Given(encoding) => return Ok(*encoding),
            State::Utf8 | State::Marc8 => return Ok(Encoding::Utf8),
            State::Open if bytes.is_ascii() => return Ok(Encoding::Utf8),
            State::Open => LEGACY.map(|(encoding, _)| encoding).to_vec(),
            State::Guessed(_) if is_utf8_text(bytes) => return Ok(Encoding::Utf8),
            State::Guessed(guess)
                if guess
                    .alike
                    .iter()
                    .all(|other| agree(guess.encoding, *other, bytes)) =>
            {
                return Ok(guess.encoding);
            }
            // Albanian reads the same in three encodings, until a foreign name tells them apart.
            State::Guessed(guess) => guess.alike.clone(),
        };
        let (sample, sampled) = sample(window).map_err(|cause| read_error(&self.name, &cause))?;
        if matches!(self.state, State::Open) && sample.is_utf8() {
            self.state = State::Utf8;
            return Ok(Encoding::Utf8);
        }
        let record = parse(window.first(length)).map(|parsed| parsed.record);
        let Some(encoding) = self.weigh(&sample, &candidates, record.as_ref())? else {
            self.state = State::Marc8;
            return Ok(Encoding::Utf8);
        };
        let sampled = window.first(sampled.max(length));
        self.state = State::Guessed(Guess {
            encoding,
            example: sample.example(encoding),
            alike: candidates
                .into_iter()
                .filter(|other| agree(encoding, *other, sampled))
                .collect(),
        });
        Ok(if is_utf8_text(window.first(length)) {
            Encoding::Utf8
        } else {
            encoding
        })
    }

    /// `None` for MARC-8.
    fn weigh(
        &self,
        sample: &Sample,
        candidates: &[Encoding],
        record: Option<&Record>,
    ) -> Result<Option<Encoding>> {
        let declared = self
            .declared
            .as_deref()
            .map(|name| (name, Encoding::from_name(name)));
        let hints = Hints {
            declared: declared.and_then(|(_, encoding)| encoding),
            record,
        };
        let refusal = match (detect::weigh(sample, candidates, &hints), declared) {
            (Verdict::Marc8, _) => return Ok(None),
            (_, Some((name, None))) => msg!("marc-encoding-unknown", encoding = name),
            (Verdict::Found(encoding), _) => return Ok(Some(encoding)),
            (Verdict::Ambiguous(choices), _) => {
                let choices = choices
                    .iter()
                    .map(|(encoding, word)| format!("--encoding {} ({word})", encoding.name()));
                return Err(crate::files::FileError::AmbiguousEncoding {
                    file: self.name.clone(),
                    choices: choices.collect::<Vec<_>>().join(", "),
                }
                .into());
            }
        };
        Err(refusal.with("file", &self.name).into())
    }

    /// Notes signs of damage in a record's text, and refuses MARC-8.
    pub fn inspect(&self, bytes: &[u8], encoding: Encoding, parsed: Parse) -> Parse {
        if matches!(self.state, State::Marc8) && std::str::from_utf8(bytes).is_err() {
            return Err(msg!("marc-cause-marc8"));
        }
        let mut parsed = parsed?;
        let text = parsed.record.text.as_str();
        double::inspect(text, &mut parsed.repairs);
        if matches!(self.state, State::Guessed(_))
            && encoding == Encoding::Utf8
            && !bytes.is_ascii()
        {
            parsed.repairs.add(Repair::Utf8AmongOthers);
        }
        // MARC-8 writes Cyrillic and Greek in ASCII, after an escape.
        let switches_set = |at: usize| {
            text.as_bytes()
                .get(at + 1)
                .is_some_and(|next| b"()$,-bgps".contains(next))
        };
        if !matches!(self.state, State::Given(_))
            && memchr::memchr_iter(0x1b, text.as_bytes()).any(switches_set)
            && detect::declares_marc8(&parsed.record) == Some(true)
        {
            return Err(msg!("marc-cause-marc8"));
        }
        Ok(parsed)
    }

    pub fn notice(&self) -> Option<Message> {
        let State::Guessed(guess) = &self.state else {
            return None;
        };
        Some(msg!(
            "marc-notice-encoding",
            file = &self.name,
            encoding = guess.encoding.name(),
            example = &guess.example
        ))
    }
}

/// A record from another export, joined to this file.
fn is_utf8_text(bytes: &[u8]) -> bool {
    !bytes.is_ascii() && std::str::from_utf8(bytes).is_ok_and(detect::is_likely_text)
}

fn agree(one: Encoding, other: Encoding, bytes: &[u8]) -> bool {
    one == other
        || bytes
            .iter()
            .all(|byte| byte.is_ascii() || one.letter(*byte) == other.letter(*byte))
}

/// Reads ahead until there are words enough. Also gives the number of bytes looked at.
fn sample(window: &mut Window) -> std::io::Result<(Sample, usize)> {
    let mut sample = Sample::default();
    let mut at = 0;
    loop {
        // A piece ends between words, so that no letter of UTF-8 is cut in two.
        let bytes = window.bytes();
        let last_gap = bytes.iter().rposition(|byte| *byte <= b' ');
        let end = last_gap
            .filter(|_| !window.ended())
            .unwrap_or(bytes.len())
            .max(at);
        at += sample.add(&bytes[at..end]);
        if sample.is_enough() || window.ended() || window.unread() >= limits::LOOKAHEAD {
            return Ok((sample, at));
        }
        window.grow()?;
    }
}
