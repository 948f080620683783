//! The search for an authority to add to the split, or to merge the source into.

use std::sync::Arc;

use crate::{
    catalogue::{SearchHit, Split},
    dialect::{Authority, Entity, RecordKind},
    message::{Language, msg},
    split::Route,
    tui::{
        content::{Text, Tone},
        item_list::ItemList,
        jobs::{Job, JobResult, Worker},
        keys::{Action, label_for},
        requests::{AuthorityPurpose, FormKind, ListItem, Menu, PlanChange},
    },
};

const MAX_RESULTS: usize = 30;

#[derive(Clone)]
pub struct AuthoritySearch {
    purpose: AuthorityPurpose,
    source: Arc<Authority>,
    /// The IDs of the authorities that are left out of the results, since it would make no sense to choose them.
    excluded: Vec<String>,
}

impl AuthoritySearch {
    pub fn new(purpose: AuthorityPurpose, split: &Split) -> Self {
        let excluded = match &purpose {
            AuthorityPurpose::AddPerson { works } if works.is_empty() => split
                .people
                .iter()
                .map(|person| person.id.clone())
                .collect(),
            // With works to give, or for a merge, someone who is in the split already can be chosen too.
            _ => vec![split.source.id.clone()],
        };
        Self {
            purpose,
            source: split.source.clone(),
            excluded,
        }
    }

    /// The menu before any results have come.
    pub(super) fn empty_menu(&self) -> Menu {
        let add_person = label_for(Action::AddPerson);
        let (title, intro) = match &self.purpose {
            AuthorityPurpose::AddPerson { works } if works.is_empty() => {
                (add_person, msg!("tui-add-intro"))
            }
            AuthorityPurpose::AddPerson { works } => {
                (add_person, msg!("tui-add-with-works", count = works.len()))
            }
            AuthorityPurpose::Merge => (msg!("tui-route-merge"), msg!("tui-merge-intro")),
        };
        Menu::new(title, []).with_intro(intro)
    }

    /// An empty query finds the source's namesakes.
    pub(super) fn job(&self, query: &str, language: Language) -> Job {
        let (search, query) = (self.clone(), query.to_owned());
        Job::new(
            Worker::Search,
            move |catalogue, _| {
                let (title, hits) = if query.trim().is_empty() {
                    (
                        msg!("tui-namesakes"),
                        catalogue.namesakes(&search.source, MAX_RESULTS)?,
                    )
                } else {
                    (
                        msg!("tui-found"),
                        catalogue.search(&query, MAX_RESULTS, language.alphabet())?,
                    )
                };
                let hits = hits
                    .into_iter()
                    .filter(|hit| !search.excluded.contains(&hit.id));
                let mut list = ItemList::default();
                list.push_section(title, hits.map(|hit| search.hit_item(hit)));
                list.push_section(msg!("tui-not-in-catalogue"), search.new_person_item());
                Ok(list)
            },
            JobResult::AuthoritiesFound,
        )
        .with_title(msg!("tui-searching"))
    }

    fn hit_item(&self, hit: SearchHit) -> ListItem {
        let change = match &self.purpose {
            AuthorityPurpose::AddPerson { works } => PlanChange::AddPerson {
                id: hit.id.clone(),
                works: works.clone(),
            },
            AuthorityPurpose::Merge => PlanChange::SetRoute(Route::Merge(hit.id.clone())),
        };
        let note = msg!(
            "tui-found-about",
            id = &hit.id,
            status = hit.status.label(),
            works = hit.works
        );
        // `Heading = variant`, if it was a variant name that matched.
        let name = Text::join([hit.heading, hit.variant.unwrap_or_default()], " = ");
        ListItem::choice(name, change)
            .with_note(note)
            .with_record(RecordKind::Authority, &hit.id)
    }

    /// The item that adds someone who has no record yet. A new record cannot be made for a body or a family.
    fn new_person_item(&self) -> Option<ListItem> {
        match &self.purpose {
            AuthorityPurpose::AddPerson { works } if self.source.entity() == Entity::Person => {
                let form = FormKind::NewPerson {
                    source_name: self.source.name(),
                    works: works.clone(),
                };
                Some(ListItem::choice(
                    Text::styled(label_for(Action::NewPerson), Tone::Strong),
                    form,
                ))
            }
            _ => None,
        }
    }
}
