//! Why something was not done.
//!
//! Each module lists its own failures in an enum that implements [`Cause`], and `?` turns one into an [`Error`].

use std::{
    any::Any,
    fmt, io,
    path::{Path, PathBuf},
};

use strum::IntoStaticStr;

use crate::message::{Language, Message, msg};

pub type Result<T> = std::result::Result<T, Error>;

/// One of a module's reasons to fail or refuse.
pub trait Cause: Any + fmt::Debug + Send + Sync {
    /// A name for the failure, such as `error-reading`. It is the same in every language and release.
    fn code(&self) -> &'static str;

    /// Names the file, the record and the cause, and says what to do.
    fn message(&self) -> Message;
}

#[derive(Debug)]
pub enum Error {
    Failed(Box<dyn Cause>),
    /// The user stopped the operation.
    Cancelled,
    /// The program that read the output has stopped reading, as `head` does.
    OutputClosed,
}

impl Error {
    /// A failure to read the file.
    pub fn reading(file: &Path, cause: &io::Error) -> Self {
        IoError::Reading(file.to_owned(), io_reason(cause)).into()
    }

    /// A failure to write the file, or [`Self::OutputClosed`] if it is a pipe that nobody reads.
    pub fn writing(file: &Path, cause: &io::Error) -> Self {
        match cause.kind() {
            io::ErrorKind::BrokenPipe => Self::OutputClosed,
            _ => IoError::Writing(file.to_owned(), io_reason(cause)).into(),
        }
    }

    /// The cause, if it is a `T`. For callers that handle one failure differently from the rest.
    pub fn cause<T: Cause>(&self) -> Option<&T> {
        match self {
            Self::Failed(cause) => (cause.as_ref() as &dyn Any).downcast_ref(),
            Self::Cancelled | Self::OutputClosed => None,
        }
    }

    pub fn code(&self) -> &'static str {
        match self {
            Self::Failed(cause) => cause.code(),
            Self::Cancelled => "error-cancelled",
            Self::OutputClosed => "error-output-closed",
        }
    }

    pub fn message(&self) -> Message {
        match self {
            Self::Failed(cause) => cause.message(),
            Self::Cancelled => msg!("error-cancelled"),
            Self::OutputClosed => msg!("error-output-closed"),
        }
    }
}

impl<T: Cause> From<T> for Error {
    fn from(cause: T) -> Self {
        Self::Failed(Box::new(cause))
    }
}

/// Lets tests compare whole results.
#[cfg(test)]
impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.message() == other.message()
    }
}

/// For developers. Users get [`Error::message`] in their own language.
impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self.message().text(Language::English);
        write!(formatter, "{text} ({})", self.code())
    }
}

impl std::error::Error for Error {}

/// A file, and what the system said of it.
#[derive(Debug, IntoStaticStr)]
enum IoError {
    #[strum(serialize = "error-reading")]
    Reading(PathBuf, Message),
    #[strum(serialize = "error-writing")]
    Writing(PathBuf, Message),
}

impl Cause for IoError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::Reading(file, reason) => {
                msg!("error-reading", file = file, cause = reason.clone())
            }
            Self::Writing(file, reason) => {
                msg!("error-writing", file = file, cause = reason.clone())
            }
        }
    }
}

/// Whether Windows refuses because another program has the file open, or has locked a part of it.
pub fn is_in_use(cause: &io::Error) -> bool {
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    cfg!(windows)
        && matches!(
            cause.raw_os_error(),
            Some(SHARING_VIOLATION | LOCK_VIOLATION)
        )
}

fn io_reason(cause: &io::Error) -> Message {
    match cause.kind() {
        _ if is_in_use(cause) => msg!("cause-in-use"),
        io::ErrorKind::NotFound => msg!("cause-not-found"),
        io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => {
            msg!("cause-not-allowed")
        }
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded | io::ErrorKind::FileTooLarge => {
            msg!("cause-disk-full")
        }
        io::ErrorKind::IsADirectory => msg!("cause-folder"),
        _ => msg!("cause-other", cause = cause.to_string()),
    }
}
