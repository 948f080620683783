//! The faults of one work: in its local field, in links to the wrong kind of authority or to someone else, and in IDs that
//! are no links.

use crate::{
    dialect::{Authority, Work},
    error::Result,
    split::{
        Finding,
        findings::{FindingKind, ReferrerFault},
    },
    sync::{Lookup, Obstacle, Remark, doubt_of_link},
};

pub fn audit_work(work: &Work, lookup: Lookup<'_>) -> Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    for fault in work.local_faults() {
        let kind = FindingKind::Local {
            work: work.id.clone(),
            fault,
        };
        findings.push(Finding::warning(kind).on_work(&work.id));
    }
    for heading in work.headings() {
        let Some(link) = heading.link() else { continue };
        let Some(authority) = lookup(&link)? else {
            continue;
        };
        // Only a real record with a heading of its own says what kind of authority it is.
        let is_entity_known = !authority.links_only && authority.headings().next().is_some();
        let obstacle = if is_entity_known && authority.entity() != heading.entity {
            // A name with a title may rightly link to that title's own record.
            if heading.has_title() {
                continue;
            }
            Obstacle::WrongEntity(authority.id.clone())
        } else if let Some(doubt) = doubt_of_link(&work.id, heading, &authority) {
            Obstacle::Doubt(Box::new(doubt))
        } else {
            continue;
        };
        let remark = Remark::left(&work.id, heading.whole_field().tag, &link, obstacle);
        findings.push(Finding::warning(remark).on_work(&work.id));
    }
    for mention in work.mentions() {
        // The IDs of topics, places and titles stand outside headings by right.
        let is_name = |authority: &Authority| {
            !authority.links_only && work.dialect.has_headings_for(authority.entity())
        };
        if lookup(&mention.id)?.is_some_and(|authority| is_name(&authority)) {
            let fault = ReferrerFault::of_mention(&work.id, mention);
            findings.push(Finding::warning(fault).on_work(&work.id));
        }
    }
    Ok(findings)
}
