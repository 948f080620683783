//! Keeps track of the job that each worker has, so that only the newest job's result is used.

use std::time::{Duration, Instant};

use super::{
    job::{Job, JobFunction, Worker},
    result::JobResult,
};
use crate::{catalogue::Catalogue, message::Message, progress::Progress};

/// A task that runs for longer than this is slow: it shows its progress, and keys typed meanwhile are dropped.
/// During a quicker task, they are kept until it ends.
const SLOW_AFTER: Duration = Duration::from_millis(250);

/// A job on its way to a worker thread.
pub struct QueuedJob {
    pub worker: Worker,
    id: u64,
    progress: Progress,
    run: JobFunction,
}

impl QueuedJob {
    pub fn run(self, catalogue: &Catalogue) -> FinishedJob {
        FinishedJob {
            worker: self.worker,
            id: self.id,
            result: (self.run)(catalogue, &self.progress),
        }
    }
}

/// A job on its way back from a worker thread.
pub struct FinishedJob {
    worker: Worker,
    id: u64,
    result: JobResult,
}

/// What the drawing thread knows of a job whose result it awaits.
pub struct RunningJob {
    id: u64,
    started: Instant,
    pub progress: Progress,
    pub title: Option<Message>,
}

#[derive(Default)]
pub struct RunningJobs {
    last_id: u64,
    by_worker: [Option<RunningJob>; Worker::ALL.len()],
}

impl RunningJobs {
    /// Notes the job as running, and returns it for sending to its thread. The worker's previous job is abandoned.
    pub fn start(&mut self, job: Job) -> QueuedJob {
        let Job { worker, title, run } = job;
        self.abandon(worker);
        self.last_id += 1;
        let (id, progress) = (self.last_id, Progress::default());
        self.by_worker[worker as usize] = Some(RunningJob {
            id,
            started: Instant::now(),
            progress: progress.clone(),
            title,
        });
        QueuedJob {
            worker,
            id,
            progress,
            run,
        }
    }

    /// Notes that the job has ended, and returns its result. `None` if the job had been abandoned.
    pub fn finish(&mut self, job: FinishedJob) -> Option<JobResult> {
        let awaited = self.by_worker[job.worker as usize].take_if(|running| running.id == job.id);
        awaited.is_some().then_some(job.result)
    }

    /// Cancels the worker's job, and ignores whatever it still gives.
    pub fn abandon(&mut self, worker: Worker) {
        if let Some(job) = self.by_worker[worker as usize].take() {
            job.progress.cancel();
        }
    }

    pub fn abandon_all(&mut self) {
        for worker in Worker::ALL {
            self.abandon(worker);
        }
    }

    pub fn is_running(&self, worker: Worker) -> bool {
        self.by_worker[worker as usize].is_some()
    }

    /// The task, once it has run long enough to show its progress.
    pub fn slow_task(&self) -> Option<&RunningJob> {
        self.by_worker[Worker::Task as usize]
            .as_ref()
            .filter(|task| task.started.elapsed() > SLOW_AFTER)
    }

    /// Whether the user is waiting for a search.
    /// A job without a title only prepares for the next search, and does not count.
    pub fn is_searching(&self) -> bool {
        self.by_worker[Worker::Search as usize]
            .as_ref()
            .is_some_and(|job| job.title.is_some())
    }
}
