//! Plays the library system: it gets what the list says and nothing else, syncs overnight, and exports its records.

use std::path::Path;

use super::harness::Harness;
use crate::{
    catalogue::SyncOptions,
    dialect::RecordKind,
    marc::Format,
    progress::Progress,
    split::{Step, StepAction},
};

pub struct Library {
    /// Each record in the text format.
    records: Vec<String>,
}

impl Library {
    pub fn new(records: &str) -> Self {
        let records = records.replace('\r', "");
        Self {
            records: records
                .split("\n\n")
                .map(|record| record.trim().to_owned() + "\n")
                .collect(),
        }
    }

    /// `copied` is the text that the application gives for the step.
    pub fn enter(&mut self, step: &Step, copied: &str) {
        if step.action == StepAction::CreateRecord {
            return self.records.push(format!("{copied}\n"));
        }
        let id = step.work.as_ref().map_or(&step.authority, |work| &work.id);
        let id_field = format!("000 ## $x{id}\n");
        let record = self
            .records
            .iter_mut()
            .find(|record| record.contains(&id_field))
            .unwrap();
        let new_field = if step.code() == "remove" {
            String::new()
        } else {
            format!("{copied}\n")
        };
        match step.old_text() {
            Some(old) => {
                assert!(record.contains(&old), "no {old} in {record}");
                *record = record.replace(&format!("{old}\n"), &new_field);
            }
            None => record.push_str(&new_field),
        }
    }

    /// Writes `authorities.txt` and `works.txt` into the folder, as they are after the sync.
    pub fn export_after_sync(&self, folder: &Path) {
        let system = Harness::with_records(&self.records.join("\n"));
        let (catalogue, progress) = (system.other_connection(), Progress::default());
        catalogue
            .sync(&SyncOptions::default(), &progress, &mut |_| Ok(()))
            .unwrap();
        std::fs::create_dir_all(folder).unwrap();
        for (kind, name) in [
            (RecordKind::Authority, "authorities.txt"),
            (RecordKind::Work, "works.txt"),
        ] {
            std::fs::write(folder.join(name), system.exported(kind, Format::Text)).unwrap();
        }
    }
}
