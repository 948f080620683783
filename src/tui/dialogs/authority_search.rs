//! The search for an authority to add to the split, or to merge the source into.

use std::sync::Arc;

use crate::{
    catalogue::{SearchHit, Split},
    dialect::{Authority, Entity, ListedPerson, RecordKind},
    message::{Language, msg},
    split::Route,
    text,
    tui::{
        content::{Text, TextBlock, Tone, found_name},
        item_list::ItemList,
        jobs::{Job, JobResult, Worker},
        keys::{Action, label_for},
        requests::{AuthorityPurpose, FormKind, ListItem, Menu, PlanChange, Request, Tickable},
    },
};

const MAX_RESULTS: usize = 30;
/// A common name has more bearers than a search needs results, and all of them may be wanted.
const MAX_NAMESAKES: usize = 200;

#[derive(Clone)]
pub struct AuthoritySearch {
    purpose: AuthorityPurpose,
    source: Arc<Authority>,
    /// The IDs of the authorities that are left out of the results, since it would make no sense to choose them.
    excluded: Vec<String>,
    /// Nobody keeps the source's record, and its own person has no new one yet.
    lacks_heir: bool,
    /// The numbers of the people whom the source's record lists, and who are not in the split yet.
    listed: Vec<usize>,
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
            listed: split
                .listed_people()
                .into_iter()
                .map(|(number, _)| number)
                .collect(),
            lacks_heir: split.plan.route == Route::Retire && split.plan.heir().is_none(),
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
                let (title, mut hits) = if query.trim().is_empty() {
                    (
                        msg!("tui-namesakes"),
                        catalogue.namesakes(&search.source, MAX_NAMESAKES)?,
                    )
                } else {
                    (
                        msg!("tui-found"),
                        catalogue.search(&query, MAX_RESULTS, language.alphabet())?,
                    )
                };
                hits.retain(|hit| !search.excluded.contains(&hit.id));
                let add_all = search
                    .add_all_item(&hits)
                    .filter(|_| query.trim().is_empty());
                let first_hit = usize::from(add_all.is_some());
                // A single namesake needs no box. A single result of a search does, since another search may follow.
                let has_boxes =
                    search.takes_several() && (hits.len() > 1 || !query.trim().is_empty());
                let hits = hits.into_iter().map(|hit| search.hit_item(hit, has_boxes));
                let mut list = ItemList::default();
                let listed = if query.trim().is_empty() {
                    search.listed_items()
                } else {
                    Vec::new()
                };
                let first_hit = if listed.is_empty() { first_hit } else { 0 };
                list.push_section(msg!("tui-listed-people"), listed);
                list.push_section(title, add_all.into_iter().chain(hits));
                list.push_section(msg!("tui-not-in-catalogue"), search.new_person_items());
                list.go_to(first_hit);
                Ok(list)
            },
            JobResult::AuthoritiesFound,
        )
        .with_title(msg!("tui-searching"))
    }

    /// Works can be given to only one person, and a record merged into only one.
    fn takes_several(&self) -> bool {
        matches!(&self.purpose, AuthorityPurpose::AddPerson { works } if works.is_empty())
    }

    /// The item that adds everybody who has the source's very name, if they are several.
    fn add_all_item(&self, hits: &[SearchHit]) -> Option<ListItem> {
        let name = self.source.folded_name();
        let namesakes = hits.iter().filter(|hit| hit.folded_name == name);
        let ids: Vec<String> = namesakes.map(|hit| hit.id.clone()).collect();
        if ids.len() < 2 || !self.takes_several() {
            return None;
        }
        let label = Text::styled(msg!("tui-add-all", count = ids.len()), Tone::Strong);
        let works = Vec::new();
        Some(ListItem::choice(
            label,
            PlanChange::AddPeople { ids, works },
        ))
    }

    fn hit_item(&self, hit: SearchHit, has_box: bool) -> ListItem {
        let request = match &self.purpose {
            AuthorityPurpose::AddPerson { works } => Request::from(PlanChange::AddPeople {
                ids: vec![hit.id.clone()],
                works: works.clone(),
            }),
            // The preview has the two records side by side.
            AuthorityPurpose::Merge => {
                Request::from(PlanChange::SetRoute(Route::Merge(hit.id.clone())))
                    .then(Action::Preview)
            }
        };
        let note = msg!(
            "tui-found-about",
            id = &hit.id,
            status = hit.status.label(),
            works = hit.works
        );
        let name = found_name(hit.heading, hit.variant, hit.detail);
        let item = ListItem::choice(name, request)
            .with_note(note)
            .with_record(RecordKind::Authority, &hit.id);
        if has_box {
            let is_ticked = false;
            return item.with_tick_box(Tickable::Person(hit.id), is_ticked);
        }
        item
    }

    /// An item for each of the people whom an undifferentiated record lists, with their sources.
    fn listed_items(&self) -> Vec<ListItem> {
        let AuthorityPurpose::AddPerson { works } = &self.purpose else {
            return Vec::new();
        };
        let item = |(number, person): (usize, ListedPerson<'_>)| {
            let caption = text::for_display(person.caption);
            let form = FormKind::NewPerson {
                source_name: self.source.name(),
                works: works.clone(),
                listed: Some((number, caption.clone())),
            };
            let sources = person.sources.iter().map(|field| {
                let words: Vec<&str> = field.subfields().map(|subfield| subfield.value).collect();
                TextBlock::prefixed(
                    "  ",
                    Text::styled(text::for_display(&words.join(" ")), Tone::Faint),
                )
            });
            ListItem::choice(caption, form).with_blocks(sources)
        };
        let people = (1..).zip(self.source.listed_people());
        people
            .filter(|(number, _)| self.listed.contains(number))
            .map(item)
            .collect()
    }

    /// The items that add someone who has no record yet. A new record cannot be made for a body or a family.
    fn new_person_items(&self) -> Vec<ListItem> {
        let AuthorityPurpose::AddPerson { works } = &self.purpose else {
            return Vec::new();
        };
        if self.source.entity() != Entity::Person {
            return Vec::new();
        }
        let form = FormKind::NewPerson {
            source_name: self.source.name(),
            listed: None,
            works: works.clone(),
        };
        let mut items = vec![ListItem::choice(
            Text::styled(label_for(Action::NewPerson), Tone::Strong),
            form,
        )];
        if self.lacks_heir {
            let label = msg!("tui-add-heir", heading = self.source.heading());
            let works = works.clone();
            items.push(ListItem::choice(label, PlanChange::AddHeir { works }));
        }
        items
    }
}
