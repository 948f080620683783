//! Sharing reads of the catalogue out among threads.

use std::{
    sync::{Mutex, PoisonError},
    thread,
};

use super::{Catalogue, threads::join};
use crate::error::Result;

/// Each thread has a page cache of its own, so this limits the memory used.
const MAX_THREADS: usize = 8;

impl Catalogue {
    /// Does each of the tasks, on threads that each have a connection of their own. The results are in no order.
    ///
    /// Each task should be a short read, since SQLite cannot empty its write-ahead log during a long one.
    pub(super) fn in_parallel<T, R: Send>(
        &self,
        tasks: impl ExactSizeIterator<Item = T> + Send,
        work: impl Fn(&Self, T) -> Result<R> + Sync,
    ) -> Result<Vec<R>> {
        // This thread works too, so the count starts at 1.
        let other_handles: Vec<Self> = (1..thread_count(tasks.len()))
            .map(|_| self.reopen())
            .collect::<Result<_>>()?;
        let remaining = Mutex::new(Some(tasks));
        let lock = || remaining.lock().unwrap_or_else(PoisonError::into_inner);
        let next_task = || lock().as_mut()?.next();
        let work_until_done = |catalogue: &Self| -> Result<Vec<R>> {
            let results = std::iter::from_fn(next_task).map(|task| work(catalogue, task));
            // After a failure no task is left for the other threads, so they stop too.
            results
                .collect::<Result<_>>()
                .inspect_err(|_| *lock() = None)
        };
        thread::scope(|scope| {
            let work_until_done = &work_until_done;
            let other_threads: Vec<_> = other_handles
                .into_iter()
                .map(|catalogue| scope.spawn(move || work_until_done(&catalogue)))
                .collect();
            let mut results = work_until_done(self)?;
            for thread in other_threads {
                results.extend(join(thread)?);
            }
            Ok(results)
        })
    }
}

/// Two threads for each core, since records are often read in random order and a thread then waits for the disk.
fn thread_count(tasks: usize) -> usize {
    let threads = thread::available_parallelism().map_or(1, |cores| 2 * cores.get());
    threads.min(MAX_THREADS).min(tasks)
}
