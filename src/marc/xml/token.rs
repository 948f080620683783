//! Splits XML into tags and text. It looks at bytes, so it works before the encoding is known.

use memchr::{memchr, memchr2, memchr2_iter, memmem};

const COMMENT_START: &[u8] = b"<!--";
pub const CDATA_START: &[u8] = b"<![CDATA[";
pub const CDATA_END: &[u8] = b"]]>";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum XmlToken<'a> {
    Text,
    Start(StartTag<'a>),
    /// An end tag, with its name without any prefix.
    End(&'a [u8]),
    Cdata,
    /// A processing instruction, with what stands between `<?` and `?>`.
    Instruction(&'a [u8]),
    /// A comment, or a declaration such as the document type.
    Comment,
    /// A `<` that opens nothing.
    StrayBracket,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StartTag<'a> {
    /// The name without any prefix.
    pub name: &'a [u8],
    /// Where the attributes begin and end, counted from the `<`.
    pub attributes_start: usize,
    pub attributes_end: usize,
    pub self_closing: bool,
}

/// The first token and its length. Returns `None` if the bytes end inside a tag.
pub fn next_token(bytes: &[u8]) -> Option<(XmlToken<'_>, usize)> {
    // The length of a token that opens with `start` and closes with `end`.
    let length_to = |start: &[u8], end: &[u8]| {
        memmem::find(&bytes[start.len()..], end).map(|inside| start.len() + inside + end.len())
    };
    if *bytes.first()? != b'<' {
        return Some((XmlToken::Text, memchr(b'<', bytes).unwrap_or(bytes.len())));
    }
    match *bytes.get(1)? {
        b'!' if bytes.starts_with(COMMENT_START) => {
            Some((XmlToken::Comment, length_to(COMMENT_START, b"-->")?))
        }
        b'!' if bytes.starts_with(CDATA_START) => {
            Some((XmlToken::Cdata, length_to(CDATA_START, CDATA_END)?))
        }
        // These few bytes may yet turn out to begin a CDATA section.
        b'!' if bytes.len() <= CDATA_START.len() => None,
        // A document type ends at its `[`, so the declarations inside it become tokens of their own.
        b'!' => Some((XmlToken::Comment, memchr2(b'>', b'[', bytes)? + 1)),
        b'?' => {
            // An instruction may have a `>` in it. One that is never closed must not swallow the tags after it.
            let is_end = |at: &usize| bytes[*at] == b'<' || bytes[*at - 1] == b'?';
            let end = memchr2_iter(b'>', b'<', &bytes[2..])
                .map(|at| at + 2)
                .find(is_end)?;
            Some(match bytes[2..=end].strip_suffix(b"?>") {
                Some(inside) => (XmlToken::Instruction(inside), end + 1),
                None => (XmlToken::StrayBracket, 1),
            })
        }
        _ => start_or_end_tag(bytes),
    }
}

/// `bytes` begins with `<`. Returns `None` if they end inside the tag.
fn start_or_end_tag(bytes: &[u8]) -> Option<(XmlToken<'_>, usize)> {
    let is_end_tag = bytes.get(1) == Some(&b'/');
    let mut name_start = 1 + usize::from(is_end_tag);
    let mut at = name_start;
    // Find the name, leaving out a prefix such as `marc:`.
    loop {
        match *bytes.get(at)? {
            b':' => name_start = at + 1,
            ..=b' ' | b'>' | b'/' | b'<' => break,
            _ => {}
        }
        at += 1;
    }
    let (name, name_end) = (&bytes[name_start..at], at);
    // Find the `>` that closes the tag. One inside an attribute's quotes does not count.
    let mut quote = None;
    loop {
        match (*bytes.get(at)?, quote) {
            (b'<', _) => return Some((XmlToken::StrayBracket, 1)),
            (b'>', None) => break,
            (mark @ (b'"' | b'\''), None) => quote = Some(mark),
            (mark, Some(open)) if mark == open => quote = None,
            _ => {}
        }
        at += 1;
    }
    let self_closing = at > name_end && bytes[at - 1] == b'/';
    let token = match name {
        [] => return Some((XmlToken::StrayBracket, 1)),
        _ if is_end_tag => XmlToken::End(name),
        _ => XmlToken::Start(StartTag {
            name,
            attributes_start: name_end,
            attributes_end: at - usize::from(self_closing),
            self_closing,
        }),
    };
    Some((token, at + 1))
}

/// Each attribute's name and its value, still escaped. Wrong syntax gives a last item of `None`.
pub fn split_attributes(mut text: &str) -> impl Iterator<Item = Option<(&str, &str)>> {
    std::iter::from_fn(move || {
        let unread = text.trim_ascii_start();
        if unread.is_empty() {
            return None;
        }
        let Some((name, value, rest)) = split_first_attribute(unread) else {
            // Nothing is read after wrong syntax.
            text = "";
            return Some(None);
        };
        text = rest;
        Some(Some((name, value)))
    })
}

/// Splits `tag="200" ind1=" "` into the name `tag`, the value `200`, and the text after them.
fn split_first_attribute(text: &str) -> Option<(&str, &str, &str)> {
    let (name, rest) = split_once_at(text, b'=')?;
    let rest = rest.trim_ascii_start();
    let quote = rest.bytes().next().filter(|mark| b"\"'".contains(mark))?;
    let (value, rest) = split_once_at(&rest[1..], quote)?;
    Some((name.trim_ascii_end(), value, rest))
}

/// Like `str::split_once` with an ASCII mark, but faster on text as short as an attribute.
fn split_once_at(text: &str, mark: u8) -> Option<(&str, &str)> {
    let at = text.bytes().position(|byte| byte == mark)?;
    Some((&text[..at], &text[at + 1..]))
}
