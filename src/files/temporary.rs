//! A file that is removed unless it is given its real name, even if a signal ends the process.

use std::{
    fs::File,
    io,
    path::{Path, PathBuf},
};

use tempfile::{PathPersistError, TempPath};

use super::paths::folder_of;
use crate::termination;

pub struct TemporaryPath {
    /// `None` once the file has its real name.
    path: Option<TempPath>,
    /// Its entry in [`termination::temporary_files`].
    listed: PathBuf,
}

impl TemporaryPath {
    /// Creates the file in the folder of `path`. Unlike tempfile's own, it gets the user's usual permissions.
    pub fn create_beside(path: &Path) -> io::Result<(File, Self)> {
        termination::catch_signals();
        let mut all_listed = termination::temporary_files();
        let (file, path) = tempfile::Builder::new()
            .prefix(".namesake-")
            .suffix(".tmp")
            .make_in(folder_of(path), |name| File::create_new(name))?
            .into_parts();
        let listed = path.to_path_buf();
        all_listed.push(listed.clone());
        let path = Some(path);
        Ok((file, Self { path, listed }))
    }

    /// Gives the file its real name, in place of any file that has it.
    pub fn rename_over(mut self, target: &Path) -> io::Result<()> {
        self.rename_with(|path| path.persist(target))
    }

    /// Fails with `AlreadyExists` if the name is taken. It can then be called again.
    pub fn rename_if_free(&mut self, target: &Path) -> io::Result<()> {
        self.rename_with(|path| path.persist_noclobber(target))
    }

    fn rename_with(
        &mut self,
        rename: impl FnOnce(TempPath) -> Result<(), PathPersistError>,
    ) -> io::Result<()> {
        // The signal may have cut the input short too, so the file may be incomplete.
        if termination::is_requested() {
            return Err(io::ErrorKind::Interrupted.into());
        }
        let path = self.path.take().ok_or(io::ErrorKind::NotFound)?;
        rename(path).map_err(|failed| {
            self.path = Some(failed.path);
            failed.error
        })
    }
}

impl Drop for TemporaryPath {
    fn drop(&mut self) {
        // The file is removed first, so that it never exists without being listed.
        drop(self.path.take());
        termination::temporary_files().retain(|listed| *listed != self.listed);
    }
}
