//! A thread for each worker, with its own connection to the catalogue.

use std::{
    sync::mpsc::{self, Sender},
    thread::{self, JoinHandle},
};

use super::event::Event;
use crate::{
    catalogue::Catalogue,
    error::Result,
    tui::jobs::{QueuedJob, Worker},
};

pub struct WorkerThreads {
    /// Each thread with the sender of its jobs, in the order of `Worker::ALL`.
    threads: Vec<(Sender<QueuedJob>, JoinHandle<()>)>,
}

impl WorkerThreads {
    pub fn start(catalogue: &Catalogue, events: &Sender<Event>) -> Result<Self> {
        let mut threads = Vec::new();
        for worker in Worker::ALL {
            let (catalogue, events) = (catalogue.reopen()?, events.clone());
            // Only a task writes, and a large write needs the usual cache.
            if worker != Worker::Task {
                catalogue.use_small_cache()?;
            }
            let (sender, jobs) = mpsc::channel::<QueuedJob>();
            let thread = thread::spawn(move || {
                for job in jobs {
                    let finished = job.run(&catalogue);
                    events.send(Event::JobFinished(Box::new(finished))).ok();
                }
            });
            threads.push((sender, thread));
        }
        Ok(Self { threads })
    }

    pub fn send(&self, job: QueuedJob) {
        if let Some((sender, _)) = self.threads.get(job.worker as usize) {
            sender.send(job).ok();
        }
    }
}

/// Waits for the threads, so that the catalogue is closed properly and no half-written file is left.
impl Drop for WorkerThreads {
    fn drop(&mut self) {
        for (sender, thread) in self.threads.drain(..) {
            // This ends the thread's loop over its jobs.
            drop(sender);
            // A panic in the thread has been reported by the panic hook.
            thread.join().ok();
        }
    }
}
