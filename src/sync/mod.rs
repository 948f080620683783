//! The sync of one work. Pure: the preview and the real sync both call it, so they cannot disagree.

mod diff;
mod generated;
mod heading;
mod resolve;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub use diff::{ChangeKind, DiffPart, FieldDiff, diff};
pub use resolve::{Obstacle, Resolution, resolve};

use crate::{
    dialect::{Authority, Heading, Status, Work},
    error::Result,
    marc::{FieldBuf, Tag},
    message::{Message, msg},
};

/// Finds an authority by its ID.
pub type Lookup<'a> = &'a dyn Fn(&str) -> Result<Option<Arc<Authority>>>;

/// Why the sync passes over an authority that has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SkipReason {
    Provisional,
    Split,
}

impl SkipReason {
    pub fn of(authority: &Authority) -> Option<Self> {
        match authority.status() {
            Status::Split => Some(Self::Split),
            Status::Provisional => Some(Self::Provisional),
            Status::Established | Status::Deleted | Status::LinksOnly => None,
        }
    }
}

/// Whether the sync takes an authority that has changed. A stand-in counts only for its 990.
pub fn is_selected(authority: &Authority) -> bool {
    SkipReason::of(authority).is_none()
        && (!authority.links_only || authority.relinks().next().is_some())
}

/// A heading whose link moved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MovedLink {
    pub tag: Tag,
    pub from: String,
    /// The authorities passed between the two.
    pub through: Vec<String>,
    pub to: String,
}

/// A heading that stays as it is, because its way is blocked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BlockedHeading {
    pub tag: Tag,
    pub link: String,
    pub obstacle: Obstacle,
}

#[derive(Clone, Debug, Default)]
pub struct SyncOutcome {
    /// `None` if the work is already right.
    pub changed: Option<Work>,
    pub relinked: Vec<MovedLink>,
    pub blocked: Vec<BlockedHeading>,
    /// Headings whose authority is not in the catalogue: ordinary in a partial export.
    pub unknown: usize,
}

impl SyncOutcome {
    /// The chains that were followed, and the headings that were left.
    pub fn remarks(&self, work: &str) -> Vec<Message> {
        let chains = self
            .relinked
            .iter()
            .filter(|moved| !moved.through.is_empty())
            .map(|moved| {
                msg!(
                    "sync-chain",
                    work = work,
                    tag = moved.tag.as_str(),
                    from = &moved.from,
                    through = moved.through.join(", "),
                    to = &moved.to
                )
            });
        let left = self.blocked.iter().map(|left| {
            msg!(
                "sync-left",
                work = work,
                tag = left.tag.as_str(),
                link = &left.link,
                why = left.obstacle.reason()
            )
        });
        chains.chain(left).collect()
    }
}

/// Brings every linked heading of a work into line with its authority.
pub fn sync_work(work: &Work, lookup: Lookup<'_>) -> Result<SyncOutcome> {
    relink_work(work, &[], "", lookup)
}

/// The same, after pointing the headings at `indexes` to `target`, as a cataloguer does by hand.
pub fn relink_work(
    work: &Work,
    indexes: &[usize],
    target: &str,
    lookup: Lookup<'_>,
) -> Result<SyncOutcome> {
    let mut outcome = SyncOutcome::default();
    let mut replaced: Vec<(usize, FieldBuf)> = Vec::new();
    let mut resolved: Vec<(Heading<'_>, Arc<Authority>)> = Vec::new();
    let mut untouched: Vec<&str> = Vec::new();
    for heading in work.headings() {
        let Some(link) = heading.link() else { continue };
        let tag = heading.field.tag;
        let start = if indexes.contains(&heading.index) {
            target
        } else {
            link
        };
        match resolve(start, &work.id, heading.entity, lookup)? {
            Resolution::Found { authority, passed } => {
                let moved = authority.id != link;
                replaced.extend(
                    heading::refreshed(heading, &authority, moved)
                        .map(|field| (heading.index, field)),
                );
                if moved {
                    let through = passed.into_iter().filter(|id| id != link).collect();
                    outcome.relinked.push(MovedLink {
                        tag,
                        from: link.to_owned(),
                        through,
                        to: authority.id.clone(),
                    });
                }
                resolved.push((heading, authority));
            }
            Resolution::Blocked(Obstacle::Missing(id)) if id == link => {
                outcome.unknown += 1;
                untouched.push(link);
            }
            Resolution::Blocked(obstacle) => {
                outcome.blocked.push(BlockedHeading {
                    tag,
                    link: link.to_owned(),
                    obstacle,
                });
                untouched.push(link);
            }
        }
    }
    let mut record = (!replaced.is_empty()).then(|| {
        let fields = work.record.fields().enumerate();
        work.record.with_fields(fields.map(|(index, field)| {
            replaced
                .iter()
                .find(|(at, _)| *at == index)
                .map_or(field, |(_, new)| new.as_field())
        }))
    });
    if work.dialect.copies_variants() {
        record = generated::rebuilt(
            record.as_ref().unwrap_or(&work.record),
            &resolved,
            &untouched,
        )
        .or(record);
    }
    outcome.changed = record.map(|record| Work {
        id: work.id.clone(),
        dialect: work.dialect,
        record,
    });
    Ok(outcome)
}
