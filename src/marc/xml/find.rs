//! Finds the MARC records among an envelope's elements, some of which are called `record` too.

use memchr::memmem;

use super::token::{StartTag, XmlToken, next_token};
use crate::marc::{boundary::NextBytes, limits, notice::ReadNotice};

/// A `record` that has more elements than this before any field belongs to the envelope.
const MOST_ELEMENTS_BEFORE_FIELDS: usize = 1000;

#[derive(Default)]
pub struct XmlRecordFinder {
    /// How many of the envelope's elements are open.
    depth: usize,
    /// The input ended before all its elements were closed.
    is_cut_off: bool,
}

/// What an element turns out to be.
enum ElementKind {
    /// A MARC record of this many bytes.
    Record(usize),
    /// Any element around or between the records, such as `collection`.
    Envelope,
    /// The bytes end before that is clear.
    Unfinished,
}

impl XmlRecordFinder {
    /// `at_end` says that no bytes follow these.
    pub fn find_next(&mut self, bytes: &[u8], at_end: bool) -> NextBytes {
        let Some((token, length)) = next_token(bytes) else {
            // A tag or a comment that is never closed may hide records, so it is reported as a broken record.
            if at_end && memmem::find(bytes, b"record").is_some() {
                return NextBytes::Record(bytes.len());
            }
            self.is_cut_off = at_end && (!bytes.is_empty() || self.depth > 0);
            return NextBytes::NeedMore;
        };
        match token {
            XmlToken::Start(tag) => match element_kind(tag, bytes, length) {
                ElementKind::Record(length) => return NextBytes::Record(length),
                ElementKind::Unfinished if at_end => return NextBytes::Record(bytes.len()),
                ElementKind::Unfinished => return NextBytes::NeedMore,
                ElementKind::Envelope if tag.self_closing || is_html_void_element(tag.name) => {}
                ElementKind::Envelope => self.depth += 1,
            },
            XmlToken::End(_) => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        if self.depth > limits::XML_DEPTH {
            return NextBytes::TooDeep;
        }
        NextBytes::Skip(length)
    }

    pub fn notice(&self) -> Option<ReadNotice> {
        self.is_cut_off.then_some(ReadNotice::XmlCutOff)
    }
}

/// HTML never closes these. If they added to the depth, a saved web page would be refused as nested too deeply, when
/// its real fault is that it has no records.
fn is_html_void_element(name: &[u8]) -> bool {
    matches!(name, b"br" | b"meta" | b"img" | b"input" | b"hr")
}

fn is_part_of_record(name: &[u8]) -> bool {
    matches!(
        name,
        b"leader" | b"controlfield" | b"datafield" | b"subfield"
    )
}

/// `bytes` begins with the element's start tag, which is `tag_length` long.
fn element_kind(tag: StartTag<'_>, bytes: &[u8], tag_length: usize) -> ElementKind {
    match tag.name {
        b"record" if !tag.self_closing => record_element_kind(bytes, tag_length),
        b"recordData" if !tag.self_closing => record_data_kind(bytes, tag_length),
        // These are fields whose record has a damaged start tag.
        name if is_part_of_record(name) => find_record_end(bytes, tag_length),
        _ => ElementKind::Envelope,
    }
}

/// A `record` is MARC if it has a leader or a field before any other record opens. `at` is the end of its start tag.
fn record_element_kind(bytes: &[u8], mut at: usize) -> ElementKind {
    let mut other_elements = 0;
    while let Some((token, length)) = next_token(&bytes[at..]) {
        at += length;
        match token {
            XmlToken::Start(tag) if is_part_of_record(tag.name) => {
                return find_record_end(bytes, at);
            }
            XmlToken::Start(tag) => {
                other_elements += 1;
                if matches!(tag.name, b"record" | b"recordData")
                    || other_elements > MOST_ELEMENTS_BEFORE_FIELDS
                {
                    return ElementKind::Envelope;
                }
            }
            XmlToken::End(b"record" | b"collection") => return ElementKind::Envelope,
            _ => {}
        }
    }
    ElementKind::Unfinished
}

/// A record that lacks its end tag ends where the next one begins, or where the collection ends.
fn find_record_end(bytes: &[u8], mut at: usize) -> ElementKind {
    while let Some((token, length)) = next_token(&bytes[at..]) {
        match token {
            XmlToken::End(b"record") => return ElementKind::Record(at + length),
            XmlToken::End(b"collection") => return ElementKind::Record(at),
            XmlToken::Start(tag) if tag.name == b"record" => return ElementKind::Record(at),
            _ => at += length,
        }
    }
    ElementKind::Unfinished
}

/// The search protocol SRU can send a record as escaped text, as in `<recordData>&lt;record&gt;…</recordData>`.
///
/// `start` is the end of the start tag. The text is taken for a record if it has `field` in it, as `datafield` does.
fn record_data_kind(bytes: &[u8], start: usize) -> ElementKind {
    let mut at = start;
    while let Some((token, length)) = next_token(&bytes[at..]) {
        match token {
            XmlToken::Text | XmlToken::Cdata => at += length,
            XmlToken::End(_) if memmem::find(&bytes[start..at], b"field").is_some() => {
                return ElementKind::Record(at + length);
            }
            _ => return ElementKind::Envelope,
        }
    }
    ElementKind::Unfinished
}
