//! The menus that ask in which encoding or dialect a file is to be read.

use crate::{
    catalogue::ImportError,
    dialect::{Dialect, DialectTally},
    error::Error,
    files::FileError,
    marc::Encoding,
    message::msg,
    tui::{
        content::Text,
        keys::{Action, label_for},
        requests::{FileReading, ListItem, Menu, Request},
    },
};

impl FileReading {
    /// The question that the error puts to the user. `None` if it is no question.
    pub fn question(&self, error: &Error) -> Option<Menu> {
        if let Some(FileError::AmbiguousEncoding { file, choices }) = error.cause() {
            let with_sample = |(encoding, word): &(Encoding, String)| {
                ListItem::choice(word.as_str(), self.in_encoding(*encoding))
                    .with_note(encoding.name())
            };
            let another = ListItem::choice(msg!("tui-encoding-other"), self.encoding_menu());
            let items = choices.iter().map(with_sample).chain([another]);
            return Some(
                Menu::new(msg!("tui-encoding-title"), items)
                    .with_intro(msg!("tui-encoding-intro", file)),
            );
        }
        if let Some(ImportError::MixedDialects { file, tallies }) = error.cause() {
            let with_evidence = |tally: &DialectTally| {
                ListItem::choice(tally.dialect.title(), self.in_dialect(tally.dialect))
                    .with_note(tally.message())
            };
            let menu = Menu::new(msg!("tui-dialect-title"), tallies.iter().map(with_evidence));
            return Some(menu.with_intro(msg!("tui-dialect-intro", file)));
        }
        None
    }

    /// Offers to read it again, to put a wrong choice right. `last` is the dialect that it was read in.
    pub fn again_menu(&self, last: Option<Dialect>) -> Menu {
        let in_dialect = |dialect: Dialect| {
            let label = msg!(
                "tui-again-dialect",
                dialect = dialect.title(),
                link = dialect.link_subfield()
            );
            ListItem::choice(label, self.in_dialect(dialect))
        };
        let encoding = ListItem::choice(msg!("tui-encoding-other"), self.encoding_menu());
        // Nobody takes MARC 21 for another format, so only the dialects of one or the other are in question.
        let is_marc21 = last.is_some_and(Dialect::is_marc21);
        let dialects = Dialect::ALL
            .into_iter()
            .filter(|dialect| dialect.is_marc21() == is_marc21);
        let items = [encoding].into_iter().chain(dialects.map(in_dialect));
        let files = self
            .file
            .paths()
            .into_iter()
            .map(|path| path.display().to_string());
        Menu::new(label_for(Action::ReadAgain), items).with_intro(Text::join(files, ", "))
    }

    fn encoding_menu(&self) -> Menu {
        let item =
            |encoding: Encoding| ListItem::choice(encoding.name(), self.in_encoding(encoding));
        Menu::searchable(msg!("tui-encoding-title"), Encoding::all().map(item))
    }

    fn in_encoding(&self, encoding: Encoding) -> Request {
        Request::ReadFile(FileReading {
            encoding: Some(encoding),
            ..self.clone()
        })
    }

    fn in_dialect(&self, dialect: Dialect) -> Request {
        Request::ReadFile(FileReading {
            dialect: Some(dialect),
            ..self.clone()
        })
    }
}
