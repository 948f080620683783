//! What a fetch did.

use crate::{
    catalogue::ImportReport,
    message::{Message, msg},
    split::received_message,
};

#[derive(Clone, Debug, Default)]
pub struct FetchReport {
    /// The server's name.
    pub server: String,
    /// The ID of the authority that was asked for, and its heading.
    pub authority: String,
    pub heading: String,
    /// How many of the hits for its works came, and how many the server has, if it tells.
    pub received: u64,
    pub total: Option<u64>,
    /// How many of the hits link to the authority.
    pub linked: u64,
    /// The IDs of the hits that were left out, since they do not have the authority's ID.
    pub left_out: Vec<String>,
    /// The IDs of the other authorities that came.
    pub namesakes: Vec<String>,
    /// Why works of the authority may be missing. It is empty if none are.
    pub gaps: Vec<Message>,
    /// What else did not come.
    pub problems: Vec<Message>,
    /// Remarks that lose nothing.
    pub notices: Vec<Message>,
    pub import: ImportReport,
}

impl FetchReport {
    pub fn is_complete(&self) -> bool {
        self.gaps.is_empty() && self.problems.is_empty() && self.import.is_complete()
    }

    /// Its first sentence says whether the works are all there.
    pub fn summary(&self) -> Message {
        let (server, authority, heading) = (&self.server, &self.authority, &self.heading);
        if self.gaps.is_empty() {
            let (works, namesakes) = (self.linked, self.namesakes.len());
            msg!("fetch-done", authority, heading, works, namesakes)
        } else {
            let count = received_message(self.received, self.total);
            msg!("fetch-incomplete", server, authority, heading, count)
        }
    }

    /// All that went wrong, the worst first.
    pub fn all_problems(&self) -> Vec<Message> {
        let import = &self.import;
        [
            &self.gaps[..],
            &self.problems,
            &import.warnings(),
            &import.problems,
        ]
        .concat()
    }

    pub fn all_notices(&self) -> Vec<Message> {
        [&self.notices[..], &self.import.notices].concat()
    }
}
