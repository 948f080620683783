//! Brings every linked heading of a work into line with its authority.

use std::{borrow::Cow, sync::Arc};

use foldhash::HashSet;

use super::{
    Lookup, Obstacle, Remark, Way,
    doubt::{doubt_of_link, doubt_of_move, other_dates},
    follow, generated,
    heading::synced_fields,
};
use crate::{
    dialect::{Authority, Heading, HeadingPlace, Mismatch, Work, replace_headings},
    error::Result,
    marc::{FieldBuf, Tag},
};

/// A heading whose link moved from one authority to another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MovedLink {
    pub tag: Tag,
    /// Empty if the heading had no link, and a commit gives it one.
    pub from: String,
    /// The authorities passed between the two.
    pub through: Vec<String>,
    pub to: String,
}

/// A heading that stays as it is, because its link could not be followed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BlockedHeading {
    pub tag: Tag,
    pub link: String,
    pub obstacle: Obstacle,
}

#[derive(Clone, Debug, Default)]
pub struct SyncOutcome {
    /// The work as the sync leaves it. `None` if it is already right.
    pub changed: Option<Work>,
    pub relinked: Vec<MovedLink>,
    pub blocked: Vec<BlockedHeading>,
    /// The headings that were rewritten although they had the dates of another life, each with its tag.
    pub other_dates: Vec<(Tag, Mismatch)>,
    /// The number of headings whose authority is not in the catalogue, which is ordinary in a partial export.
    pub unknown: usize,
}

impl SyncOutcome {
    /// A remark for each link that passed other authorities on its way, and then one for each heading that is blocked
    /// or had other dates.
    /// `work` is the work's ID.
    pub fn remarks(&self, work: &str) -> Vec<Remark> {
        let mut remarks: Vec<Remark> = Vec::new();
        for moved in &self.relinked {
            if !moved.through.is_empty() {
                remarks.push(Remark::Chain {
                    work: work.to_owned(),
                    tag: moved.tag,
                    from: moved.from.clone(),
                    through: moved.through.clone(),
                    to: moved.to.clone(),
                });
            }
        }
        for blocked in &self.blocked {
            remarks.push(Remark::left(
                work,
                blocked.tag,
                &blocked.link,
                blocked.obstacle.clone(),
            ));
        }
        for (tag, mismatch) in self.other_dates.iter().cloned() {
            let work = work.to_owned();
            remarks.push(Remark::OtherDates {
                work,
                tag,
                mismatch,
            });
        }
        remarks
    }
}

/// Where the sync starts to follow the links of a work's headings.
#[derive(Clone, Copy)]
enum Start<'a> {
    OwnLinks,
    /// The headings at these places start from `target`, and the others from their own links.
    Redirected {
        places: &'a [HeadingPlace],
        target: &'a str,
    },
}

pub fn sync_work(work: &Work, lookup: Lookup<'_>) -> Result<SyncOutcome> {
    sync_from(work, Start::OwnLinks, lookup)
}

/// Syncs the work after pointing the headings at these `places` to `target`, as a cataloguer does by hand.
pub fn relink_work(
    work: &Work,
    places: &[HeadingPlace],
    target: &str,
    lookup: Lookup<'_>,
) -> Result<SyncOutcome> {
    sync_from(work, Start::Redirected { places, target }, lookup)
}

fn sync_from(work: &Work, start: Start<'_>, lookup: Lookup<'_>) -> Result<SyncOutcome> {
    let mut outcome = SyncOutcome::default();
    let mut new_fields: Vec<(Heading<'_>, FieldBuf)> = Vec::new();
    let mut resolved: Vec<(Heading<'_>, Arc<Authority>)> = Vec::new();
    let mut unresolved_links: HashSet<Cow<'_, str>> = HashSet::default();
    for heading in work.headings() {
        let Some(link) = heading.link() else { continue };
        let tag = heading.whole_field().tag;
        let first_id = match start {
            Start::Redirected { places, target } if places.contains(&heading.place) => target,
            _ => &link,
        };
        let Way { passed, end } = follow_heading(&work.id, heading, first_id, lookup)?;
        match end {
            Ok(authority) => {
                let fields = synced_fields(work, heading, &authority, lookup)?;
                if !fields.is_empty() {
                    new_fields.extend(fields);
                    if authority.id == link
                        && let Some(mismatch) = other_dates(&work.id, heading, &authority)
                    {
                        outcome.other_dates.push((tag, mismatch));
                    }
                }
                if authority.id != link {
                    outcome.relinked.push(MovedLink {
                        tag,
                        from: link.to_string(),
                        through: passed.into_iter().filter(|id| *id != link).collect(),
                        to: authority.id.clone(),
                    });
                }
                resolved.push((heading, authority));
            }
            // The heading's own authority is missing, not one further along the way. That is only counted.
            Err(Obstacle::Missing(id)) if id == link => {
                outcome.unknown += 1;
                unresolved_links.insert(link);
            }
            // A name with a title may rightly link to that title's own record, which is no person's.
            Err(Obstacle::WrongEntity(id)) if id == link && heading.has_title() => {}
            Err(obstacle) => {
                outcome.blocked.push(BlockedHeading {
                    tag,
                    link: link.to_string(),
                    obstacle,
                });
                unresolved_links.insert(link);
            }
        }
    }

    // Each of these two steps gives `None` if it changes nothing.
    let with_headings = replace_headings(&work.record, new_fields);
    let record = with_headings.as_ref().unwrap_or(&work.record);
    let with_generated = generated::rebuild(record, work.dialect, &resolved, &unresolved_links);
    outcome.changed = with_generated.or(with_headings).map(|record| Work {
        id: work.id.clone(),
        dialect: work.dialect,
        record,
    });
    Ok(outcome)
}

/// Follows a heading's link from `first_id`, and stops if it may lead to someone whom the heading does not mean.
fn follow_heading(
    work: &str,
    heading: Heading<'_>,
    first_id: &str,
    lookup: Lookup<'_>,
) -> Result<Way> {
    let mut way = follow(first_id, work, heading.entity, lookup)?;
    let doubt = match &way.end {
        Ok(authority) if heading.links_to(&authority.id) => doubt_of_link(work, heading, authority),
        Ok(authority) => doubt_of_move(work, heading, &way.passed, authority, lookup)?,
        Err(_) => None,
    };
    if let Some(doubt) = doubt {
        way.end = Err(Obstacle::Doubt(Box::new(doubt)));
    }
    Ok(way)
}
