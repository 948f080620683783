//! Finding input files, writing output safely, and rejects.

mod error;

pub use error::FileError;

pub use crate::marc::{
    Input, OutputFile, Reader as RecordReader, Rejects, TerminalSafe, Writer as RecordWriter,
    decode_text, inputs as find_inputs,
};
