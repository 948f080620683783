//! What a line wants done with its work.

use super::{
    Reading, excerpt,
    ids::{Found, Miss},
    labels,
};
use crate::{
    dialect::authority_key,
    exchange::{cell::unguarded, words::Word},
    message::{Message, msg},
    split::Decision,
    text,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Wish {
    Decide(Decision),
    /// No decision: the work is undecided, or its committed move stands.
    Clear,
}

impl Reading<'_> {
    pub(super) fn work(&self, cell: &str) -> Result<Found, Message> {
        self.works
            .find(cell)
            .or_else(|_| self.works.find(&labels::unlabelled(cell)))
            .map_err(|miss| match miss {
                Miss::Damaged(why) => why,
                Miss::Other(id) if id.is_empty() => msg!("list-no-id"),
                Miss::Other(id) => msg!(
                    "list-not-linked",
                    text = excerpt(&id),
                    source = &self.known.plan.source
                ),
            })
    }

    /// A target by its ID, or by its heading if it is one of the people.
    pub(super) fn person(&self, cell: &str) -> Result<String, Message> {
        match self.people.find(labels::unlabelled_authority(cell)) {
            Ok(found) => Ok(found.id),
            Err(Miss::Damaged(why)) => Err(why),
            Err(Miss::Other(id)) => {
                let heading = text::fold(cell);
                let mut named = self
                    .known
                    .people
                    .iter()
                    .filter(|person| text::fold(&person.heading()) == heading);
                match (named.next(), named.next()) {
                    (Some(person), None) => Ok(person.id.clone()),
                    _ if id.contains(|letter: char| letter.is_ascii_digit())
                        && id.len() <= 100
                        && !id.contains(' ') =>
                    {
                        Ok(authority_key(&id).to_owned())
                    }
                    _ => Err(msg!(
                        "list-bad-decision",
                        text = excerpt(cell),
                        stays = Word::Stays.label(),
                        aside = Word::Aside.label()
                    )),
                }
            }
        }
    }

    pub(super) fn default_wish(&self, note: &str) -> Result<Wish, Message> {
        match self.default {
            Some(Decision::Aside(_)) if !note.is_empty() => {
                Ok(Wish::Decide(Decision::Aside(unguarded(note))))
            }
            Some(decision) => Ok(self.settled(decision.clone())),
            None => Err(msg!("list-no-decision")),
        }
    }

    fn settled(&self, decision: Decision) -> Wish {
        Wish::Decide(match decision {
            Decision::Move(target) if authority_key(&target) == self.known.plan.source => {
                Decision::Stay
            }
            Decision::Move(target) => Decision::Move(authority_key(&target).to_owned()),
            Decision::Both(target) => Decision::Both(authority_key(&target).to_owned()),
            other => other,
        })
    }

    /// Either of the two cells may have a word or a target.
    pub(super) fn wish(&self, work: &str, cells: [&str; 2], note: &str) -> Result<Wish, Message> {
        let at_odds = || {
            msg!(
                "list-at-odds",
                decision = excerpt(cells[0]),
                target = excerpt(cells[1])
            )
        };
        let (mut word, mut target) = (None, None);
        for cell in cells.into_iter().filter(|cell| !cell.is_empty()) {
            let differs = match Word::named(cell) {
                Some(named) => word.replace(named).is_some_and(|other| other != named),
                None => {
                    let person = self.person(cell)?;
                    target
                        .replace(person.clone())
                        .is_some_and(|other| other != person)
                }
            };
            if differs {
                return Err(at_odds());
            }
        }
        let source = &self.known.plan.source;
        let default = || {
            self.default
                .and_then(Decision::target)
                .map(str::to_owned)
                .ok_or_else(|| msg!("list-no-target"))
        };
        Ok(self.settled(match (word, target) {
            (None, None) => return self.default_wish(note),
            (Some(Word::Undecided), None) => return Ok(Wish::Clear),
            (Some(Word::Committed), Some(target))
                if self.known.committed.get(work) == Some(&target) =>
            {
                return Ok(Wish::Clear);
            }
            (None | Some(Word::Moves | Word::Committed), Some(target)) => Decision::Move(target),
            (Some(Word::Both), Some(target)) => Decision::Both(target),
            (Some(Word::Moves), None) => Decision::Move(default()?),
            (Some(Word::Both), None) => Decision::Both(default()?),
            (Some(Word::Committed), None) => return Err(msg!("list-no-target")),
            (Some(Word::Stays), target)
                if target.as_ref().is_none_or(|target| target == source) =>
            {
                Decision::Stay
            }
            (Some(Word::Aside), None) => Decision::Aside(unguarded(note)),
            (Some(Word::Stays | Word::Aside | Word::Undecided), _) => return Err(at_odds()),
        }))
    }
}
