//! Builds HTML. Markup is accepted only as text of the program, so nothing in a record can become any.

use crate::{
    message::{Language, Message},
    text,
};

pub struct Page {
    html: String,
    pub language: Language,
}

impl Page {
    pub fn new(language: Language) -> Self {
        Self {
            html: String::new(),
            language,
        }
    }

    pub fn finish(self) -> String {
        self.html
    }

    pub fn markup(&mut self, markup: &'static str) -> &mut Self {
        self.html.push_str(markup);
        self
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        self.html
            .push_str(&quick_xml::escape::escape(text::printable(text)));
        self
    }

    pub fn say(&mut self, message: &Message) -> &mut Self {
        self.text(&message.text(self.language))
    }

    /// `tag` is the element's name with any attributes.
    pub fn within(&mut self, tag: &'static str, content: impl FnOnce(&mut Self)) -> &mut Self {
        let name = tag.split(' ').next().unwrap_or(tag);
        self.markup("<").markup(tag).markup(">");
        content(self);
        let is_inline = matches!(name, "td" | "th" | "ins" | "del" | "span" | "strong");
        self.markup("</")
            .markup(name)
            .markup(if is_inline { ">" } else { ">\n" })
    }

    pub fn element(&mut self, tag: &'static str, text: &str) -> &mut Self {
        self.within(tag, |page| {
            page.text(text);
        })
    }

    pub fn said(&mut self, tag: &'static str, message: &Message) -> &mut Self {
        self.element(tag, &message.text(self.language))
    }

    /// `row` writes the cells of one item.
    pub fn table<T>(
        &mut self,
        columns: &[Message],
        items: impl IntoIterator<Item = T>,
        row: impl Fn(&mut Self, T),
    ) {
        self.markup("<table>\n<thead><tr>");
        for column in columns {
            self.said("th scope=\"col\"", column);
        }
        self.markup("</tr></thead>\n<tbody>\n");
        for item in items {
            self.within("tr", |page| row(page, item));
        }
        self.markup("</tbody>\n</table>\n");
    }
}
