//! Reads the sets of labelled names. Each set is a folder of COMARC text files and JSON answers.

use std::{collections::HashMap, fs, path::Path};

use serde::Deserialize;

use crate::{
    dialect::{Authority, Dialect, RecordKind, Work, record_id},
    marc,
    suggest::ClueFrequencies,
};

pub struct Dataset {
    pub title: String,
    /// All the works of each name are linked to one authority.
    catalogue: RecordFile,
    /// An authority for each real person.
    people: RecordFile,
    labels: Vec<NameLabels>,
    /// Some of these authorities mix people, and the others do not.
    pub scan: RecordFile,
    /// By the ID of an authority in `scan`.
    pub is_conflated: HashMap<String, bool>,
}

/// The right answer for one name.
#[derive(Deserialize)]
pub struct NameLabels {
    authority: String,
    /// The IDs of the real people who have the name.
    #[serde(rename = "persons")]
    pub people: Vec<String>,
    /// The IDs of one work of each person, for tasks that start with some works decided.
    #[serde(rename = "seeds")]
    pub decided_works: Vec<String>,
    #[serde(rename = "truth")]
    pub person_of_work: HashMap<String, String>,
}

/// One name of a [`Dataset`], with its records.
pub struct LabelledName<'a> {
    pub dataset: &'a Dataset,
    pub source: &'a Authority,
    pub works: Vec<&'a Work>,
    pub labels: &'a NameLabels,
}

impl Dataset {
    /// Reads each subfolder that has a `truth.json`.
    pub fn read_all(folder: &Path) -> Vec<Self> {
        let mut folders: Vec<_> = fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
            .filter(|folder| folder.join("truth.json").exists())
            .collect();
        folders.sort();
        folders.iter().map(|folder| Self::read(folder)).collect()
    }

    fn read(folder: &Path) -> Self {
        let json = |file: &str| fs::read_to_string(folder.join(file)).unwrap_or("{}".into());
        Self {
            title: folder.file_name().unwrap().to_string_lossy().into(),
            catalogue: RecordFile::read(&folder.join("catalogue.txt")),
            people: RecordFile::read(&folder.join("persons.txt")),
            labels: serde_json::from_str(&json("truth.json")).unwrap(),
            scan: RecordFile::read(&folder.join("scan.txt")),
            is_conflated: serde_json::from_str(&json("scan.json")).unwrap(),
        }
    }

    pub fn names(&self) -> impl Iterator<Item = LabelledName<'_>> {
        self.labels.iter().map(|labels| LabelledName {
            dataset: self,
            source: &self.catalogue.authorities[&labels.authority],
            works: self.catalogue.works_of(&labels.authority),
            labels,
        })
    }

    pub fn name_count(&self) -> usize {
        self.labels.len()
    }

    pub fn frequencies(&self) -> &ClueFrequencies {
        &self.catalogue.frequencies
    }

    pub fn person(&self, id: &str) -> &Authority {
        &self.people.authorities[id]
    }
}

#[derive(Default)]
pub struct RecordFile {
    pub authorities: HashMap<String, Authority>,
    works: Vec<Work>,
    pub frequencies: ClueFrequencies,
}

impl RecordFile {
    /// A file that does not exist has no records.
    fn read(path: &Path) -> Self {
        let mut file = Self::default();
        for record in marc::records(&fs::read_to_string(path).unwrap_or_default()) {
            let id = record_id(&record).unwrap().to_owned();
            let dialect = Dialect::of(&record);
            match RecordKind::of(&record) {
                RecordKind::Authority => {
                    let authority = Authority::new(id.clone(), dialect, record);
                    file.authorities.insert(id, authority);
                }
                RecordKind::Work => {
                    let work = Work {
                        id,
                        dialect,
                        record,
                    };
                    file.frequencies.add(&work);
                    file.works.push(work);
                }
            }
        }
        file
    }

    pub fn works_of(&self, authority: &str) -> Vec<&Work> {
        let works = self.works.iter();
        works.filter(|work| work.links_to(authority)).collect()
    }
}
