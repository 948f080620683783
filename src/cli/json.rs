//! Turns a command's JSON structs into text.
//!
//! Keys are printed in the order of a struct's fields. Most structs list them alphabetically.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::{Serializer, ser::Formatter};

/// The usual layout: indented, and ended by a line break.
pub fn pretty(value: &impl Serialize) -> io::Result<String> {
    Ok(serde_json::to_string_pretty(value)? + "\n")
}

/// The layout for an item of a list that is printed as it is produced.
pub fn one_line(value: &impl Serialize) -> io::Result<String> {
    Ok(serde_json::to_string(value)?)
}

/// A struct with each key on its own line. The closing brace is left out, so that the caller can add a long list.
pub fn unclosed_object(value: &impl Serialize) -> io::Result<Vec<u8>> {
    let mut serializer = Serializer::with_formatter(Vec::new(), UnclosedObjectFormatter::default());
    value.serialize(&mut serializer)?;
    Ok(serializer.into_inner())
}

/// Lays out the outermost object. The values inside it are compact.
#[derive(Default)]
struct UnclosedObjectFormatter {
    /// The number of objects that are open.
    depth: usize,
}

impl UnclosedObjectFormatter {
    fn is_in_outermost_object(&self) -> bool {
        self.depth == 1
    }
}

impl Formatter for UnclosedObjectFormatter {
    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"{")
    }

    fn end_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        let was_inner_object = self.depth > 0;
        if was_inner_object {
            out.write_all(b"}")?;
        }
        Ok(())
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        if !first {
            out.write_all(b",")?;
        }
        if self.is_in_outermost_object() {
            out.write_all(b"\n")?;
        }
        Ok(())
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        if self.is_in_outermost_object() {
            out.write_all(b": ")
        } else {
            out.write_all(b":")
        }
    }
}
