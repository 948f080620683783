//! Waiting for a worker thread.

use std::{panic, thread::ScopedJoinHandle};

/// The thread's result. If it panicked, so does the caller, as if the work had not been on another thread.
pub fn join<T>(thread: ScopedJoinHandle<'_, T>) -> T {
    thread
        .join()
        .unwrap_or_else(|cause| panic::resume_unwind(cause))
}
