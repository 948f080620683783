//! The program's exit codes.

/// Scripts depend on these numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Done = 0,
    /// Failed or refused, with nothing changed.
    Failed = 1,
    WrongUsage = 2,
    /// Done, with some records set aside and named.
    PartlyDone = 3,
}
