//! Renumbers the placeholders in a colleague's plan, since their `NEW-1` may be someone else's in this catalogue.

use super::notice::OpenPlanNotice;
use crate::{
    error::Result,
    split::{Plan, PlannedPerson, is_placeholder, placeholder},
    store::Transaction,
};

/// `own_plan` is the plan that this catalogue has for the same source. A new person who has the same name in both keeps
/// the placeholder that they have there.
pub fn renumber_placeholders(
    transaction: &Transaction<'_>,
    plan: &mut Plan,
    own_plan: &Plan,
) -> Result<Vec<OpenPlanNotice>> {
    let people: Vec<PlannedPerson> = plan
        .people
        .iter()
        .filter(|person| is_placeholder(&person.id))
        .cloned()
        .collect();
    // All get a temporary ID first. Renaming NEW-1 straight to NEW-2 would confuse it with the file's own NEW-2.
    for person in &people {
        plan.rename(&person.id, &temporary_id(&person.id));
    }
    let mut notices = Vec::new();
    for person in people {
        let same_person = own_plan.people.iter().find(|own| {
            let has_same_name = own.new == person.new;
            let is_id_free = plan.person(&own.id).is_none();
            is_placeholder(&own.id) && has_same_name && is_id_free
        });
        let id = match same_person {
            Some(own) => own.id.clone(),
            None => placeholder(transaction.next_placeholder()?),
        };
        plan.rename(&temporary_id(&person.id), &id);
        if id != person.id {
            notices.push(OpenPlanNotice::PlaceholderRenumbered {
                in_file: person.id,
                here: id,
            });
        }
    }
    Ok(notices)
}

/// No real ID or placeholder starts with a space.
fn temporary_id(placeholder: &str) -> String {
    format!(" {placeholder}")
}
