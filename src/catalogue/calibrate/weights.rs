//! The weights that the suggestions and the scan use: the built-in ones, or those that were fitted to this catalogue.

use std::{env, fs, io, path::Path};

use serde::{Deserialize, Serialize};

use crate::{
    catalogue::Catalogue,
    error::{Error, Result},
    store::{LogSummary, NO_ITEM, NO_OWNER, NoteKind, OperationKind},
    suggest::Weights,
};

/// The note that `calibrate --apply` leaves. Its form is part of the catalogue's format.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct SavedWeights {
    pub weights: Vec<(String, f32)>,
    /// The folded names that they were fitted to. A rehearsal on those would flatter them.
    pub names: Vec<String>,
}

/// `NAMESAKE_WEIGHTS` may name a file to use in their place. That is how `.ci/refit` tries weights before they are built in.
pub(super) fn built_in_weights() -> Result<Weights> {
    let Some(file) = env::var_os("NAMESAKE_WEIGHTS").filter(|file| !file.is_empty()) else {
        return Ok(Weights::built_in()?);
    };
    let parse =
        |text: String| Weights::parse(&text).map_err(|cause| io::Error::other(cause.to_string()));
    fs::read_to_string(&file)
        .and_then(parse)
        .map_err(|cause| Error::reading(Path::new(&file), &cause))
}

impl Catalogue {
    pub(in crate::catalogue) fn weights(&self) -> Result<Weights> {
        let saved = self.saved_weights()?.unwrap_or_default();
        Ok(built_in_weights()?.with_named(&saved.weights))
    }

    pub(super) fn saved_weights(&self) -> Result<Option<SavedWeights>> {
        self.store.note(NoteKind::Weights, NO_OWNER, NO_ITEM)
    }

    pub(super) fn save_weights(&self, saved: &SavedWeights) -> Result<()> {
        self.store.write(OperationKind::Calibrate, |transaction| {
            transaction.put_note(NoteKind::Weights, NO_OWNER, NO_ITEM, saved)?;
            let summary = LogSummary::FitWeights {
                count: saved.names.len(),
            };
            transaction.log(&self.user, None, &summary)
        })
    }

    /// Goes back to the built-in weights.
    pub fn reset_weights(&self) -> Result<()> {
        self.store.write(OperationKind::Calibrate, |transaction| {
            transaction.remove_note(NoteKind::Weights, NO_OWNER, NO_ITEM)?;
            if !transaction.has_changed() {
                return Ok(());
            }
            transaction.log(&self.user, None, &LogSummary::ResetWeights)
        })
    }
}
