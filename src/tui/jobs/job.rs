//! A piece of slow work, as a screen asks for it.

use super::result::{JobResult, TaskOutput};
use crate::{catalogue::Catalogue, error::Result, message::Message, progress::Progress};

/// A thread that runs one job at a time. A new job for a worker cancels the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Worker {
    /// For a task: a job that the user has asked for and waits for. The views get no input until it ends.
    Task,
    /// For searching the names of authorities, while the user goes on typing.
    Search,
    /// For the filters, groups and suggestions of the open split.
    Analysis,
}

impl Worker {
    pub const ALL: [Self; 3] = [Self::Task, Self::Search, Self::Analysis];
}

pub(super) type JobFunction = Box<dyn FnOnce(&Catalogue, &Progress) -> JobResult + Send>;

pub struct Job {
    pub(super) worker: Worker,
    /// The title of the progress box, in a task. On the search worker, having a title marks a job as a search whose
    /// results the user waits for.
    pub(super) title: Option<Message>,
    pub(super) run: JobFunction,
}

impl Job {
    /// `into_result` wraps what `work` returns, and is usually a variant of [`JobResult`].
    /// If the job is cancelled before it starts, `work` is not run, and `into_result` gets `Error::Cancelled`.
    pub fn new<T>(
        worker: Worker,
        work: impl FnOnce(&Catalogue, &Progress) -> Result<T> + Send + 'static,
        into_result: impl FnOnce(Result<T>) -> JobResult + Send + 'static,
    ) -> Self {
        let run = move |catalogue: &Catalogue, progress: &Progress| {
            into_result(progress.check().and_then(|()| work(catalogue, progress)))
        };
        Self {
            worker,
            title: None,
            run: Box::new(run),
        }
    }

    /// Work that the user has asked for and waits for. A form that led to it stays open until it has succeeded.
    pub fn task(
        title: Message,
        work: impl FnOnce(&Catalogue, &Progress) -> Result<TaskOutput> + Send + 'static,
    ) -> Self {
        Self::new(Worker::Task, work, JobResult::Task).with_title(title)
    }

    pub fn with_title(mut self, title: Message) -> Self {
        self.title = Some(title);
        self
    }
}
