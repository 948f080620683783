//! Reads SRU's envelope. Namespaces are ignored, since the versions of the protocol differ in little else.

use quick_xml::{
    Reader,
    escape::resolve_xml_entity,
    events::{BytesStart, Event},
};

use super::fault::ServerFault;

type Parsed<T> = Result<T, ServerFault>;

/// One page of a search.
#[derive(Debug, Default)]
pub(super) struct Answer {
    /// The number of hits of the whole search. `None` if the server gives none, or only an estimate.
    pub count: Option<u64>,
    pub items: Vec<Item>,
    pub diagnostics: Vec<Diagnostic>,
    /// The length of its XML.
    pub bytes: usize,
}

/// What stands at one position of the hits.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Item {
    /// The XML of a `record` element.
    Record(String),
    Diagnostic(Diagnostic),
    Other,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Diagnostic {
    uri: String,
    /// Its message and its details. Some servers swap the two.
    words: Vec<String>,
}

impl Diagnostic {
    /// Its number in SRU's own list. Some servers give the number alone.
    pub fn number(&self) -> Option<u32> {
        let number = self.uri.trim_start_matches("info:srw/diagnostic/");
        number.strip_prefix("1/").unwrap_or(number).parse().ok()
    }

    /// `Unsupported index: ns.link (1/16)`
    pub fn text(&self) -> String {
        let code = self.uri.trim_start_matches("info:srw/diagnostic/");
        format!("{} ({code})", self.words.join(": "))
            .trim()
            .to_owned()
    }
}

impl Answer {
    pub fn parse(xml: &str) -> Parsed<Self> {
        let mut reader = reader_of(xml);
        let mut answer = Self {
            bytes: xml.len(),
            ..Self::default()
        };
        let root = next_child(&mut reader).ok().flatten();
        match root.as_ref().map(name_of) {
            Some("searchRetrieveResponse") => answer.read_response(&mut reader)?,
            // A server that does not understand the request may answer with its diagnostics alone, or in another envelope.
            Some("diagnostics") => answer.read_diagnostics(&mut reader)?,
            Some("explainResponse") => {
                answer.read_response(&mut reader)?;
                if answer.diagnostics.is_empty() {
                    return Err(ServerFault::NotSru);
                }
                answer.items.clear();
            }
            _ => return Err(ServerFault::NotSru),
        }
        Ok(answer)
    }

    fn read_response(&mut self, reader: &mut Reader<&[u8]>) -> Parsed<()> {
        let mut is_count_exact = true;
        while let Some(child) = next_child(reader)? {
            match name_of(&child) {
                "numberOfRecords" => self.count = read_text(reader)?.trim().parse().ok(),
                "resultCountPrecision" => {
                    is_count_exact = read_text(reader)?.trim().ends_with("exact")
                }
                "records" => {
                    while next_child(reader)?.is_some() {
                        self.items.push(read_item(reader)?);
                    }
                }
                // An answer that a program has saved may have lost the wrappers of its records.
                "record" => self.items.push(read_record(reader, &child)?),
                "diagnostics" => self.read_diagnostics(reader)?,
                _ => skip(reader, &child)?,
            }
        }
        self.count = self.count.filter(|_| is_count_exact);
        Ok(())
    }

    fn read_diagnostics(&mut self, reader: &mut Reader<&[u8]>) -> Parsed<()> {
        // Some servers leave out the element around each diagnostic.
        let mut unwrapped = Diagnostic::default();
        while let Some(child) = next_child(reader)? {
            if name_of(&child) == "diagnostic" {
                self.diagnostics.push(read_diagnostic(reader)?);
            } else {
                read_part_of_diagnostic(reader, &child, &mut unwrapped)?;
            }
        }
        if unwrapped != Diagnostic::default() {
            self.diagnostics.push(unwrapped);
        }
        Ok(())
    }
}

/// Reads the rest of one of the envelope's own `record` elements.
fn read_item(reader: &mut Reader<&[u8]>) -> Parsed<Item> {
    let mut item = Item::Other;
    while let Some(child) = next_child(reader)? {
        if name_of(&child) == "recordData" {
            let content = reader.read_text(child.name()).map_err(damaged)?;
            item = item_in(&content).unwrap_or(Item::Other);
        } else {
            skip(reader, &child)?;
        }
    }
    Ok(item)
}

/// The content shows whether it is XML or escaped text. `recordPacking` is not to be trusted.
fn item_in(content: &str) -> Parsed<Item> {
    match first_item_in(content)? {
        Item::Other => {
            let unescaped = read_text(&mut reader_of(content))?;
            first_item_in(&unescaped)
        }
        item => Ok(item),
    }
}

fn first_item_in(xml: &str) -> Parsed<Item> {
    let mut reader = reader_of(xml);
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(start) if name_of(&start) == "record" => {
                return read_record(&mut reader, &start);
            }
            Event::Start(start) if name_of(&start) == "diagnostic" => {
                return read_diagnostic(&mut reader).map(Item::Diagnostic);
            }
            Event::Eof => return Ok(Item::Other),
            _ => {}
        }
    }
}

/// Takes the element as the server wrote it.
fn read_record(reader: &mut Reader<&[u8]>, start: &BytesStart<'_>) -> Parsed<Item> {
    let content = reader.read_text(start.name()).map_err(damaged)?;
    let (tag, name) = (&**start, start.name().into_inner());
    Ok(Item::Record(
        ["<", tag, ">", &content, "</", name, ">"].concat(),
    ))
}

fn read_diagnostic(reader: &mut Reader<&[u8]>) -> Parsed<Diagnostic> {
    let mut diagnostic = Diagnostic::default();
    while let Some(child) = next_child(reader)? {
        read_part_of_diagnostic(reader, &child, &mut diagnostic)?;
    }
    Ok(diagnostic)
}

fn read_part_of_diagnostic(
    reader: &mut Reader<&[u8]>,
    part: &BytesStart<'_>,
    diagnostic: &mut Diagnostic,
) -> Parsed<()> {
    let text = read_text(reader)?.trim().to_owned();
    match name_of(part) {
        "uri" => diagnostic.uri = text,
        _ if text.is_empty() => {}
        "message" => diagnostic.words.insert(0, text),
        _ => diagnostic.words.push(text),
    }
    Ok(())
}

fn reader_of(xml: &str) -> Reader<&[u8]> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    // One record's bare `&` must not cost the whole page.
    reader.config_mut().allow_dangling_amp = true;
    reader
}

fn name_of<'a>(start: &'a BytesStart<'_>) -> &'a str {
    start.local_name().into_inner()
}

/// The start of the open element's next child. `None` once that element has ended.
fn next_child<'x>(reader: &mut Reader<&'x [u8]>) -> Parsed<Option<BytesStart<'x>>> {
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(start) => return Ok(Some(start)),
            Event::End(_) => return Ok(None),
            Event::Eof => return Err(ServerFault::Damaged),
            _ => {}
        }
    }
}

fn skip(reader: &mut Reader<&[u8]>, start: &BytesStart<'_>) -> Parsed<()> {
    reader.read_to_end(start.name()).map_err(damaged)?;
    Ok(())
}

/// The unescaped text up to the end of the open element. Entities that a document defines are never expanded.
fn read_text(reader: &mut Reader<&[u8]>) -> Parsed<String> {
    let mut text = String::new();
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Text(piece) => text += &piece,
            Event::CData(piece) => text += &piece,
            Event::GeneralRef(name) => match name.resolve_char_ref() {
                Ok(Some(letter)) => text.push(letter),
                // An unknown entity is kept, so that a record that has one is refused and not changed.
                _ => match resolve_xml_entity(&name) {
                    Some(letter) => text += letter,
                    None => text += &format!("&{};", &*name),
                },
            },
            Event::Start(child) => skip(reader, &child)?,
            Event::End(_) | Event::Eof => return Ok(text),
            _ => {}
        }
    }
}

fn damaged(_: quick_xml::Error) -> ServerFault {
    ServerFault::Damaged
}
