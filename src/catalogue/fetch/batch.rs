//! Gathers a server's records into one MARCXML collection, which is then read like any file.

use std::collections::BTreeSet;

use crate::{
    catalogue::ImportOptions,
    dialect::{Dialect, RecordKind},
    files::Input,
    marc::{Encoding, Format, ReadOptions},
    sru::Hit,
};

#[derive(Default)]
pub(super) struct Batch {
    records: String,
    ids: BTreeSet<(RecordKind, String)>,
    /// `None` leaves it to the import's own detection.
    pub dialect: Option<Dialect>,
}

impl Batch {
    /// A record that another search has brought already is passed over.
    pub fn add(&mut self, kind: RecordKind, hit: &Hit) {
        if self.ids.insert((kind, hit.id.clone())) {
            self.add_xml(&hit.xml);
        }
    }

    pub fn len(&self) -> usize {
        self.ids.len()
    }

    /// For a record that could not be read. The import says what is wrong with it, and saves it among its rejects.
    pub fn add_xml(&mut self, xml: &str) {
        self.records += xml;
        self.records.push('\n');
    }

    /// `name` is what messages and the log call the input. There is none if there are no records.
    pub fn into_inputs(mut self, name: &str) -> (Vec<Input>, ImportOptions) {
        let options = ImportOptions {
            read: ReadOptions {
                format: Some(Format::Xml),
                encoding: Some(Encoding::Utf8),
            },
            dialect: self.dialect,
            ..ImportOptions::default()
        };
        if self.records.is_empty() {
            return (Vec::new(), options);
        }
        self.records.insert_str(0, "<collection>\n");
        self.records += "</collection>\n";
        let input = Input::Bytes {
            name: name.to_owned(),
            bytes: self.records.into_bytes(),
        };
        (vec![input], options)
    }
}
