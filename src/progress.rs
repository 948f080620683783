//! How far a slow operation has come, and a flag that cancels it.

use std::sync::{
    Arc, Mutex, PoisonError,
    atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
};

use crate::{
    error::{Error, Result},
    message::Message,
    termination,
};

/// Clones share one state: the operation writes it, and whoever draws reads it.
#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<SharedProgress>);

#[derive(Debug, Default)]
struct SharedProgress {
    done: AtomicU64,
    total: AtomicU64,
    cancelled: AtomicBool,
    stage: Mutex<Option<Message>>,
}

impl Progress {
    /// A total of 0 means that the size is unknown.
    pub fn start(&self, total: u64) {
        self.0.done.store(0, Relaxed);
        self.0.total.store(total, Relaxed);
    }

    /// Sets the position, and fails once the user has cancelled.
    pub fn advance_to(&self, done: u64) -> Result<()> {
        self.0.done.store(done, Relaxed);
        self.check()
    }

    /// Moves the position on by one. Several threads may do so at once.
    pub fn advance(&self) -> Result<()> {
        self.0.done.fetch_add(1, Relaxed);
        self.check()
    }

    /// Fails once the user has cancelled, or a signal has asked the process to end.
    pub fn check(&self) -> Result<()> {
        if self.0.cancelled.load(Relaxed) || termination::is_requested() {
            Err(Error::Cancelled)
        } else {
            Ok(())
        }
    }

    /// Says what is being done, in an operation that has several parts.
    pub fn set_stage(&self, stage: Option<Message>) {
        *self.0.stage.lock().unwrap_or_else(PoisonError::into_inner) = stage;
    }

    pub fn stage(&self) -> Option<Message> {
        self.0
            .stage
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .clone()
    }

    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    /// The share done, from 0 to 1, when the size is known.
    pub fn fraction(&self) -> Option<f64> {
        let total = self.0.total.load(Relaxed);
        (total > 0).then(|| (self.0.done.load(Relaxed) as f64 / total as f64).min(1.0))
    }
}
