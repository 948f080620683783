//! The pieces of HTML that the sections share.
//!
//! Each block element is followed by a line break, so that two reports can be compared line by line.

use maud::{Markup, PreEscaped, html};

use crate::{
    message::{Language, Message},
    text,
};

/// Text from a record or a user, with its control characters replaced and all markup escaped.
pub fn escaped(text: &str) -> Markup {
    PreEscaped(quick_xml::escape::escape(text::printable(text)).into_owned())
}

pub fn translated(message: &Message, language: Language) -> Markup {
    escaped(&message.text(language))
}

pub fn section_heading(message: &Message, language: Language) -> Markup {
    html! { h2 { (translated(message, language)) } "\n" }
}

pub fn paragraph(message: &Message, language: Language) -> Markup {
    html! { p { (translated(message, language)) } "\n" }
}

/// A line of smaller text within a table's cell.
pub fn detail(text: &str) -> Markup {
    html! { span.detail { (escaped(text)) } }
}

/// A narrow cell, for an ID or a number.
pub fn narrow_cell(text: &str) -> Markup {
    html! { td.id { (escaped(text)) } }
}

/// `columns` has the headings. Each item of `rows` is the `td` elements of one row.
pub fn table(
    columns: &[Message],
    rows: impl Iterator<Item = Markup>,
    language: Language,
) -> Markup {
    html! {
        table { "\n"
            thead {
                tr {
                    @for column in columns {
                        th scope="col" { (translated(column, language)) }
                    }
                }
            } "\n"
            tbody { "\n"
                @for cells in rows {
                    tr { (cells) } "\n"
                }
            } "\n"
        } "\n"
    }
}
