//! The open catalogue, and the change between the demo and the user's own.

use std::{iter, mem, path::PathBuf, time::Duration};

use crate::{catalogue::Catalogue, error::Result};

/// How long the drawing thread waits for another writer before it gives up.
const BUSY_TIMEOUT: Duration = Duration::from_millis(150);

pub struct Catalogues {
    current: Catalogue,
    /// The catalogue that the user has switched away from, if any. It is kept for the switch back, because a process
    /// must not open a catalogue twice.
    other: Option<Catalogue>,
    /// Where the user's own catalogue is.
    own_path: PathBuf,
}

impl Catalogues {
    pub fn new(current: Catalogue, own_path: PathBuf) -> Result<Self> {
        current.set_busy_timeout(BUSY_TIMEOUT)?;
        Ok(Self {
            current,
            other: None,
            own_path,
        })
    }

    pub fn current(&self) -> &Catalogue {
        &self.current
    }

    /// The files of the catalogues that are open.
    pub fn paths(&self) -> impl Iterator<Item = PathBuf> {
        iter::once(&self.current)
            .chain(&self.other)
            .map(|catalogue| catalogue.path().to_owned())
    }

    /// Changes from the demo to the user's own catalogue, or the other way.
    pub fn switch(&mut self) -> Result<()> {
        let next = match self.other.take() {
            Some(other) => other,
            None if self.current.is_demo() => Catalogue::open(&self.own_path)?,
            None => {
                let reset = false;
                Catalogue::open_demo(reset)?
            }
        };
        next.set_busy_timeout(BUSY_TIMEOUT)?;
        self.other = Some(mem::replace(&mut self.current, next));
        Ok(())
    }
}
