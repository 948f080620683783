//! Reads records of any format and encoding, one at a time.

use std::{fmt, io::Read, iter::FusedIterator};

use super::{
    boundary::NextBytes,
    buffer::InputBuffer,
    charset::{Encoding, EncodingDetector},
    codec::{self, RecordFinder, Syntax},
    detect_format::{detect_format, refuse_other_content},
    format::Format,
    iso2709, limits,
    notice::ReadNotice,
    original::Original,
    read_error::{BrokenRecord, ReadError},
    record::Record,
    repair::RepairCounts,
    xml,
};

/// What a [`Reader`] is told about its input. Start from `default()`, which detects everything.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format, or `None` to detect it.
    pub format: Option<Format>,
    /// The encoding, or `None` to detect it. UTF-16 is recognised even if another encoding is given.
    pub encoding: Option<Encoding>,
}

/// A record, with its position in the input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReadRecord {
    /// The record, in Unicode.
    pub record: Record,
    /// Its position among the input's records, from 1. Broken records are counted too.
    pub number: u64,
    /// Where it starts, in bytes.
    pub offset: u64,
    /// The number in the `ID=` header that the COBISS display has above a record. It is not among the fields.
    pub display_id: Option<String>,
    /// The encoding that it was decoded from. UTF-16 counts as UTF-8 here.
    pub(crate) encoding: Encoding,
    /// The bytes that it came in, if they are fit to be written again and our writer would give different ones.
    pub(crate) original: Option<Original>,
}

/// An iterator over the records of an input. It has its own buffer, and holds only a part of the input at a time.
///
/// Small faults, such as wrong lengths or missing indicators, are repaired. Any other broken record is an error,
/// after which reading goes on:
///
/// ```
/// use namesake::marc::{ReadError, Reader};
///
/// let text = "001 1\nnot a field\n\n001 2\n200 #1 $aMilčinski $bFran\n";
/// for result in Reader::new(text.as_bytes())? {
///     match result {
///         Ok(read) => assert_eq!(read.record.value(b"200", 'b'), Some("Fran")),
///         Err(ReadError::Broken(broken)) => assert_eq!((broken.number, broken.offset), (1, 0)),
///         Err(error) => return Err(error),
///     }
/// }
/// # Ok::<(), ReadError>(())
/// ```
pub struct Reader<R> {
    buffer: InputBuffer<R>,
    format: Format,
    syntax: Syntax,
    finder: RecordFinder,
    detector: EncodingDetector,
    keeps_originals: bool,
    records_found: u64,
    repairs: RepairCounts,
    finished: bool,
}

impl<R: Read> Reader<R> {
    /// Reads the start of the source, and detects its format. The encoding is detected at the first letter beyond ASCII.
    pub fn new(source: R) -> Result<Self, ReadError> {
        Self::with_options(source, ReadOptions::default())
    }

    /// Like [`new`](Self::new), with a given format or encoding.
    pub fn with_options(source: R, options: ReadOptions) -> Result<Self, ReadError> {
        let (mut buffer, encoding) = InputBuffer::open(source, options.encoding)?;
        let start = buffer.peek(limits::FORMAT_DETECTION_BYTES);
        let format = match options.format {
            Some(format) => {
                refuse_other_content(start)?;
                format
            }
            None => detect_format(start)?,
        };
        let declared = match format {
            Format::Xml => xml::declared_encoding(start),
            Format::Iso2709 | Format::Text | Format::Mrk => None,
        };
        let syntax = Syntax::of(format, start);
        if syntax == Syntax::Iso2709 && iso2709::is_wrapped(start) {
            buffer.drop_line_ends();
        }
        Ok(Self {
            buffer,
            format,
            syntax,
            finder: RecordFinder::new(syntax),
            detector: EncodingDetector::new(encoding, declared),
            keeps_originals: true,
            records_found: 0,
            repairs: RepairCounts::default(),
            finished: false,
        })
    }

    /// The format that was given or detected.
    pub fn format(&self) -> Format {
        self.format
    }

    /// How many bytes of the input have been dealt with. After an error that ends it, this is where reading stopped.
    pub fn offset(&self) -> u64 {
        self.buffer.offset()
    }

    /// The encoding that was given, or that has been detected so far.
    pub(crate) fn encoding(&self) -> Encoding {
        self.buffer
            .utf16()
            .unwrap_or_else(|| self.detector.encoding())
    }

    /// Saves the work of keeping the records' original bytes, if they will be written in another format.
    pub(crate) fn set_output_format(&mut self, format: Format) {
        self.keeps_originals = format == self.format;
    }

    /// What has been guessed, left out or repaired so far.
    pub(crate) fn notices(&self) -> Vec<ReadNotice> {
        let mut notices = Vec::new();
        notices.extend(self.detector.notice());
        notices.extend(self.finder.notice());
        notices.extend(self.repairs.iter().map(ReadNotice::Repaired));
        notices
    }

    /// Moves to the start of the next record, and returns its length. Returns `None` after the last record.
    fn find_record(&mut self) -> Result<Option<usize>, ReadError> {
        loop {
            let (bytes, offset) = (self.buffer.unread(), self.buffer.offset());
            let at_end = self.buffer.at_end();
            match self.finder.find_next(bytes, at_end) {
                NextBytes::Skip(length) => self.buffer.consume(length),
                NextBytes::Record(length) if length <= limits::RECORD_BYTES => {
                    return Ok(Some(length));
                }
                NextBytes::Record(_) => return Err(ReadError::TooLarge { offset }),
                NextBytes::NeedMore if bytes.len() > limits::RECORD_BYTES => {
                    return Err(ReadError::TooLarge { offset });
                }
                NextBytes::NeedMore if !at_end => self.buffer.grow()?,
                NextBytes::NeedMore if self.records_found > 0 => return Ok(None),
                NextBytes::NeedMore => return Err(ReadError::NoRecords),
                NextBytes::TooDeep => return Err(ReadError::TooDeep { offset }),
            }
        }
    }

    /// Parses and consumes the record that takes the next `length` bytes.
    fn read_record(&mut self, length: usize) -> Result<ReadRecord, ReadError> {
        self.records_found += 1;
        let (format, number, offset) = (self.format, self.records_found, self.buffer.offset());
        let syntax = self.syntax;
        // The detector may want the record's language codes as hints. They are ASCII, so Windows-1252, which accepts
        // any byte, shows them before the real encoding is known.
        let parse_roughly = |bytes: &[u8]| {
            let parsed = codec::parse(syntax, bytes, Encoding::Windows1252);
            parsed.ok().map(|parsed| parsed.record)
        };
        let encoding = self
            .detector
            .encoding_of_next(&mut self.buffer, length, parse_roughly)?;
        let bytes = self.buffer.peek(length);
        let parsed = codec::parse(syntax, bytes, encoding);
        let result = match self.detector.check_text(bytes, encoding, parsed) {
            Ok(parsed) => {
                self.repairs.add(parsed.repairs, number);
                let original = if self.keeps_originals && encoding == Encoding::Utf8 {
                    Original::if_needed(format, bytes, &parsed)
                } else {
                    None
                };
                Ok(ReadRecord {
                    record: parsed.record,
                    number,
                    offset,
                    display_id: parsed.display_id,
                    encoding,
                    original,
                })
            }
            Err(fault) => Err(ReadError::Broken(BrokenRecord {
                number,
                offset,
                fault,
                bytes: bytes.to_vec(),
            })),
        };
        self.buffer.consume(length);
        result
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<ReadRecord, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.finished {
            return None;
        }
        let next = match self.find_record() {
            Ok(Some(length)) => Some(self.read_record(length)),
            Ok(None) => None,
            Err(error) => Some(Err(error)),
        };
        let can_go_on = matches!(next, Some(Ok(_) | Err(ReadError::Broken(_))));
        self.finished = !can_go_on;
        next
    }
}

impl<R: Read> FusedIterator for Reader<R> {}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Reader");
        fields.field("format", &self.format).finish_non_exhaustive()
    }
}
