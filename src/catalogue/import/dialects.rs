//! Gives each record of an input its dialect. That of UNIMARC records is chosen for each file, by all the input.

use std::{
    collections::{BTreeSet, HashMap},
    sync::OnceLock,
};

use super::{
    ImportOptions,
    error::ImportError,
    read::{ImportEvent, read_sources},
};
use crate::{
    catalogue::Catalogue,
    dialect::{Dialect, DialectEvidence, DialectVerdict, Identity, RecordKind, own_number},
    error::Result,
    files::{Input, RecordSource},
    message::{Message, msg},
    progress::Progress,
    store::{PackedRecord, StoredRecord},
};

/// The dialect of one file's UNIMARC records.
struct ChosenDialect {
    dialect: Dialect,
    /// About the works that only another dialect would link.
    notices: Vec<Message>,
}

/// What is needed to read the input once more.
struct Survey<'a, 'i> {
    catalogue: &'a Catalogue,
    /// Whether the catalogue had authorities before the import. If not, it is being filled without their index.
    has_authorities: bool,
    /// The dialect of the work that was imported last before.
    last_dialect: Option<Dialect>,
    sources: &'a [RecordSource<'i>],
    options: &'a ImportOptions,
    progress: &'a Progress,
}

impl Catalogue {
    /// Calls `handle` with each event of the inputs, in order.
    ///
    /// At the first record in UNIMARC, all the input is read ahead to choose its dialect. COMARC and MARC 21 are read only once.
    pub(in crate::catalogue) fn read_inputs(
        &self,
        inputs: &[Input],
        options: &ImportOptions,
        progress: &Progress,
        mut handle: impl FnMut(&Input, &ImportEvent) -> Result<()>,
    ) -> Result<()> {
        progress.start(Input::total_size(inputs).unwrap_or(0));
        let is_given = options.dialect.is_some();
        let source_of = if is_given {
            RecordSource::read_once
        } else {
            RecordSource::read_again
        };
        let sources: Vec<RecordSource<'_>> = inputs.iter().map(source_of).collect();

        let survey = Survey {
            catalogue: self,
            has_authorities: self.store.last_row(RecordKind::Authority)? > 0,
            last_dialect: self.last_dialect()?,
            sources: &sources,
            options,
            progress,
        };
        let uses_own_numbers = self.store.uses_own_numbers()?;
        let chosen: OnceLock<Vec<ChosenDialect>> = OnceLock::new();
        let pack = |file: usize, kind: RecordKind, mut stored: StoredRecord| {
            if let Some(chosen) = chosen.get().filter(|_| stored.dialect == Dialect::Unimarc) {
                stored.dialect = chosen[file].dialect;
            } else if uses_own_numbers
                && kind == RecordKind::Authority
                && stored.dialect.is_marc21()
                && let Some(number) = own_number(&stored.record)
            {
                stored.id = number.into_owned();
            }
            PackedRecord::new(kind, stored)
        };
        read_sources(
            sources.iter().enumerate(),
            options,
            progress,
            pack,
            |file, event| {
                match event {
                    ImportEvent::Record(incoming)
                        if !is_given && incoming.to_store.dialect() == Dialect::Unimarc =>
                    {
                        let dialect = match chosen.get() {
                            Some(chosen) => chosen[file].dialect,
                            None => {
                                let dialects = survey.choose_dialects()?;
                                chosen.get_or_init(|| dialects)[file].dialect
                            }
                        };
                        // The reading thread is ahead, and has packed some records before the choice was made.
                        if dialect != Dialect::Unimarc {
                            let stored = StoredRecord {
                                dialect,
                                ..self.store.unpack(&incoming.to_store)?
                            };
                            incoming.to_store = PackedRecord::new(incoming.kind, stored);
                        }
                    }
                    ImportEvent::End(_) => {
                        for notice in chosen.get().iter().flat_map(|chosen| &chosen[file].notices) {
                            handle(&inputs[file], &ImportEvent::Notice(notice.clone()))?;
                        }
                    }
                    _ => {}
                }
                handle(&inputs[file], event)
            },
        )
    }
}

impl Survey<'_, '_> {
    /// One for each file. It fails if a file's evidence is mixed.
    fn choose_dialects(&self) -> Result<Vec<ChosenDialect>> {
        let (evidence, files_with_authorities) = self.gather_evidence()?;
        let ids = evidence
            .iter()
            .flat_map(DialectEvidence::ids_to_compare)
            .collect();
        let identities = self.identities(ids, &files_with_authorities)?;

        let mut dialects: Vec<Option<Dialect>> = Vec::new();
        for (evidence, source) in evidence.iter().zip(self.sources) {
            dialects.push(match evidence.verdict(&|id| identities.get(id)) {
                DialectVerdict::Unknown => None,
                DialectVerdict::Clear(dialect) => Some(dialect),
                DialectVerdict::Mixed(tallies) => {
                    let file = source.input.name();
                    return Err(ImportError::MixedDialects { file, tallies }.into());
                }
            });
        }
        // A file that shows nothing, such as one of authorities, goes with the other files, or with the catalogue.
        let of_catalogue = self
            .last_dialect
            .filter(|dialect| dialect.has_format_of(Dialect::Unimarc));
        let usual = dialects
            .iter()
            .find_map(|dialect| *dialect)
            .or(of_catalogue);

        let mut chosen: Vec<ChosenDialect> = Vec::new();
        for ((dialect, evidence), source) in dialects.into_iter().zip(&evidence).zip(self.sources) {
            let dialect = dialect.or(usual).unwrap_or(Dialect::Unimarc);
            let notice = |(other, count): (Dialect, u64)| {
                let (file, link) = (source.input.name(), other.link_subfield());
                msg!(
                    "import-other-links",
                    file,
                    count,
                    link,
                    dialect = other.name()
                )
            };
            let notices = evidence
                .missed_by(dialect)
                .into_iter()
                .map(notice)
                .collect();
            chosen.push(ChosenDialect { dialect, notices });
        }
        Ok(chosen)
    }

    /// Each file's evidence, and the positions of the files that have authorities in UNIMARC.
    fn gather_evidence(&self) -> Result<(Vec<DialectEvidence>, BTreeSet<usize>)> {
        let mut evidence: Vec<DialectEvidence> = self
            .sources
            .iter()
            .map(|_| DialectEvidence::default())
            .collect();
        let mut with_authorities: BTreeSet<usize> = BTreeSet::new();
        read_sources(
            self.sources.iter().enumerate(),
            self.options,
            self.progress,
            |_, _, stored| stored,
            |file, event| {
                if let ImportEvent::Record(incoming) = event
                    && incoming.to_store.dialect == Dialect::Unimarc
                {
                    evidence[file].add(incoming.kind, &incoming.to_store.record);
                    if incoming.kind == RecordKind::Authority {
                        with_authorities.insert(file);
                    }
                }
                Ok(())
            },
        )?;
        // The marks in a file of authorities say which system the files of works are from.
        let mut marks = DialectEvidence::default();
        for of_file in evidence.iter().filter(|of_file| !of_file.has_links()) {
            marks.add_marks_of(of_file);
        }
        for of_file in &mut evidence {
            of_file.add_marks_of(&marks);
        }
        Ok((evidence, with_authorities))
    }

    /// Whom each ID would reach: an authority in one of these files, or else one in the catalogue.
    fn identities(
        &self,
        ids: BTreeSet<&str>,
        files: &BTreeSet<usize>,
    ) -> Result<HashMap<String, Identity>> {
        let mut identities: HashMap<String, Identity> = HashMap::new();
        if ids.is_empty() {
            return Ok(identities);
        }
        let store = &self.catalogue.store;
        for id in ids.iter().filter(|_| self.has_authorities) {
            if let Some(stored) = store.stored(RecordKind::Authority, id)?
                && stored.dialect.has_format_of(Dialect::Unimarc)
                // A links-only record that has lost its works is left over from a wrong choice.
                && (!stored.links_only || store.count_linked(id)? > 0)
            {
                identities.insert(stored.id.clone(), stored.into_authority().identity());
            }
        }
        let sources = files.iter().map(|file| (*file, &self.sources[*file]));
        read_sources(
            sources,
            self.options,
            self.progress,
            |_, _, stored| stored,
            |_, event| {
                if let ImportEvent::Record(incoming) = event
                    && let stored = &incoming.to_store
                    && (incoming.kind, stored.dialect) == (RecordKind::Authority, Dialect::Unimarc)
                    && ids.contains(stored.id.as_str())
                {
                    identities.insert(
                        stored.id.clone(),
                        stored.clone().into_authority().identity(),
                    );
                }
                Ok(())
            },
        )?;
        Ok(identities)
    }
}
