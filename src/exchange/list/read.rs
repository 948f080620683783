//! Checks a list's size, and chooses how to read it.

use super::{
    error::LineError,
    header::TableHeader,
    parsed::{ListBuilder, ParsedList},
    resolver::CellResolver,
    rows::{ListText, WORD_SEPARATORS},
    with_header::read_with_header,
    without_header::read_without_header,
};
use crate::{exchange::SplitContext, split::Decision};

/// Enough for some 100,000 rows of the CSV that namesake exports.
pub const MAX_LIST_BYTES: usize = 16 << 20;

/// The most lines in a list, cells in a line, and words in a list without a header. It keeps memory use small.
const MAX_ITEMS: usize = 200_000;

/// `default` is the decision for lines that name none.
pub fn read_list(text: &str, context: &SplitContext<'_>, default: Option<&Decision>) -> ParsedList {
    let list = ListText::new(text);
    let has_too_many_cells = |line: &str| has_too_many_items(line, &list.separators);
    if has_too_many_items(&list.text, b"\n") || list.text.lines().any(has_too_many_cells) {
        return too_long();
    }
    let resolver = CellResolver::new(context, default);
    let mut builder = ListBuilder::default();
    match TableHeader::find(&list) {
        Some(header) if header.has_several_columns() => {
            read_with_header(&list.text, &header, &resolver, &mut builder);
        }
        // There is no header, or only a line such as "ID" above a single column.
        header => {
            let between_words = [WORD_SEPARATORS, &list.separators].concat();
            if has_too_many_items(&list.text, &between_words) {
                return too_long();
            }
            read_without_header(&list, header.as_ref(), &resolver, &mut builder);
        }
    }
    builder.finish()
}

/// Whether splitting the text at these separators would give too many lines, cells or words.
fn has_too_many_items(text: &str, separators: &[u8]) -> bool {
    let found = text.bytes().filter(|byte| separators.contains(byte));
    found.count() > MAX_ITEMS
}

fn too_long() -> ParsedList {
    let mut builder = ListBuilder::default();
    let first_line = 1;
    builder.reject(first_line, LineError::ListTooLong { limit: MAX_ITEMS });
    builder.finish()
}
