//! The first step of reading any format: finding where the next record begins and ends.

/// What a format finds at the start of the unread bytes.
#[derive(Debug, PartialEq, Eq)]
pub enum NextBytes {
    /// This many bytes that belong to no record.
    Skip(usize),
    /// A record of this many bytes. It may still turn out to be broken.
    Record(usize),
    /// More bytes are needed to tell. At the end of the input, this means that no record is left.
    NeedMore,
    /// XML that is nested deeper than the limit.
    TooDeep,
}
