//! The works that may be the source's, and that cannot be decided because they are not here or have no link to it.

use super::{
    FetchState, Finding, IncomingWork, NamedElsewhere, Plan, PlanFault, Referrers, Remedy, Sender,
    findings::ReferrerFault, received_message,
};
use crate::dialect::Work;

impl Referrers {
    /// A warning if the server may have works of the source that are not here.
    pub fn unfetched_works(&self, source: &str) -> Option<Finding> {
        let (authority, here) = (source.to_owned(), self.works.len() as u64);
        let fault = match self.fetch_state.clone()? {
            FetchState::Complete => return None,
            FetchState::Incomplete {
                server,
                received,
                total,
            } => PlanFault::FetchIncomplete {
                source: authority,
                server,
                count: received_message(received, total),
            },
            // The rest have come in a file.
            FetchState::Sample { total: Some(total) } if here >= total => return None,
            FetchState::Sample { .. } => PlanFault::NotFetched { source: authority },
        };
        Some(
            Finding::warning(fault)
                .on_authority(source)
                .with_remedy(Remedy::Fetch),
        )
    }

    /// A warning on each work that may be the source's, and is not among those that link to it.
    pub fn unlisted_works(&self, plan: &Plan) -> Vec<Finding> {
        let source = &plan.source;
        let from_deleted = self
            .incoming
            .iter()
            .filter(|incoming| incoming.sender == Sender::Deletion);
        let mut findings = Vec::from_iter(self.unfetched_works(source));
        findings.extend(from_deleted.map(|incoming| incoming.unlisted(source)));
        for work in &self.mentioning {
            findings.extend(mentions_of(source, work));
        }
        findings.extend(self.name_findings(plan));
        findings
    }

    /// The warnings on the headings that have the source's name, and that the plan leaves as they are.
    pub(super) fn name_findings(&self, plan: &Plan) -> Vec<Finding> {
        let mut findings: Vec<Finding> = Vec::new();
        let undecided = self
            .unlinked
            .iter()
            .filter(|work| !plan.first_links.contains_key(&work.id));
        let (source, count) = (plan.source.clone(), undecided.count());
        if count > 0 {
            let finding = Finding::warning(ReferrerFault::Unlinked { source, count });
            findings.push(finding.with_remedy(Remedy::ListUnlinked));
        }
        for NamedElsewhere { work, field } in self.named_elsewhere.iter().cloned() {
            let fault = ReferrerFault::NameElsewhere {
                work: work.clone(),
                field,
            };
            findings.push(Finding::warning(fault).on_work(&work));
        }
        findings
    }
}

/// A warning on each field of the work that has the source's ID where no route changes it.
pub(super) fn mentions_of(source: &str, work: &Work) -> Vec<Finding> {
    let mentions = work
        .mentions()
        .into_iter()
        .filter(|mention| mention.id == source);
    mentions
        .map(|mention| {
            Finding::warning(ReferrerFault::of_mention(&work.id, mention)).on_work(&work.id)
        })
        .collect()
}

impl IncomingWork {
    /// A work that comes from a deleted record may be either namesake's, like any of the source's own.
    pub(super) fn unlisted(&self, source: &str) -> Finding {
        let fault = ReferrerFault::UnlistedWork {
            work: self.work.clone(),
            authority: self.from.clone(),
            source: source.to_owned(),
        };
        Finding::warning(fault)
            .on_work(&self.work)
            .on_authority(&self.from)
    }
}
