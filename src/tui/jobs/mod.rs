//! Slow work, done on worker threads, and the results that come back from it.

mod ask_server;
mod changes;
mod job;
mod read_file;
mod result;
mod running;
mod save_file;

pub use ask_server::ask_server_job;
pub use changes::{change_job, logged_change_job};
pub use job::{Job, Worker};
pub use read_file::read_file_job;
pub use result::{
    AnalysisResult, FileReport, FindResults, FindRow, JobResult, SplitUpdate, TaskOutput,
};
pub use running::{FinishedJob, QueuedJob, RunningJob, RunningJobs};
pub use save_file::SaveTask;
