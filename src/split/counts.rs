//! The totals of a split, which the command line, the application and the report all show.

/// What a commit writes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CommitCounts {
    /// Works that the next sync is to move.
    pub moving: usize,
    /// Works that have to be relinked by hand.
    pub by_hand: usize,
    /// The works that get a link where they had none.
    pub linked: usize,
    pub undecided: usize,
    pub aside: usize,
    pub new_authorities: usize,
    pub changed_authorities: usize,
}

/// What a commit and the sync after it would do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PreviewCounts {
    pub commit: CommitCounts,
    /// Works in which the sync would move a link.
    pub moved: usize,
    /// Works that the sync would change in other ways only.
    pub refreshed: usize,
    pub errors: usize,
    pub warnings: usize,
}
