//! What others do in the library system. None of it chooses another human for a link.

use fastrand::Rng;

use super::{
    dialect::Dialect,
    library::Library,
    records::{self, Link, Status, headings, human_of, links, lists_in_990, status, subfield},
};

impl Library {
    /// A change that leaves the record the same human's.
    pub fn update_authority(&mut self, rng: &mut Rng) {
        let id = self.id_in_use(rng);
        let record = self.authorities.get_mut(&id).unwrap();
        let born = human_of(record).unwrap();
        *record = match rng.u8(..4) {
            0 if !record.contains(&format!("-{}", born + 80)) => {
                record.replacen(&format!("{born}-"), &format!("{born}-{}", born + 80), 1)
            }
            1 => record.replacen("Janez $", "Janez Ivan $", 1).replacen(
                "Janez, $",
                "Janez Ivan, $",
                1,
            ),
            2 => record.replacen("$aNovak", "$aNowak", 1),
            _ if self.dialect == Dialect::Comarc => {
                format!("{record}810 ## $aVir {}\n", rng.u16(..))
            }
            _ => format!("{record}670 ## $aVir {}\n", rng.u16(..)),
        };
    }

    /// Gives a record to a namesake. Its human gets a new one, and all their works are sent there.
    pub fn swap(&mut self, rng: &mut Rng) {
        let (id, now_at) = self.duplicate(rng);
        let namesake = self.new_human();
        let mut record = self.dialect.authority(&id, namesake);
        record
            .extend(records::fields(&self.authorities[&id], "990").map(|line| format!("{line}\n")));
        self.authorities.insert(id.clone(), record);
        self.send(&self.staying_works(&id), &id, &now_at);
    }

    /// Sends one work to another record of its human.
    pub fn move_work(&mut self, rng: &mut Rng) {
        let (id, target) = self.duplicate(rng);
        self.send(rng.choice(self.staying_works(&id)).as_slice(), &id, &target);
    }

    /// In COMARC that is done by a 990, and in MARC 21 by hand.
    fn send(&mut self, works: &[String], source: &str, target: &str) {
        if self.dialect == Dialect::Comarc {
            *self.authorities.get_mut(source).unwrap() += &field_990(works, target);
            return;
        }
        for link in links(&self.works) {
            if link.authority == source && works.contains(&link.work) {
                self.relink(&link, target);
            }
        }
    }

    /// Marks a record as deleted or as split, in favour of another of its human.
    pub fn give_up_record(&mut self, rng: &mut Rng) {
        let (id, successor) = self.duplicate(rng);
        let mut successors = vec![successor];
        if rng.u8(..4) == 0 {
            let namesake = self.new_human();
            successors.push(self.add_authority(namesake));
        }
        let record = self.authorities.get_mut(&id).unwrap();
        *record = self.dialect.given_up(record, &successors);
    }

    /// The library system's own sync, which doubts nothing. It gives the links that it has moved.
    pub fn sync(&mut self) -> Vec<Link> {
        let mut moved = Vec::new();
        for link in links(&self.works) {
            let Some(end) = self.end_of_way(&link) else {
                continue;
            };
            self.relink(&link, &end);
            if end != link.authority {
                moved.push(link);
            }
        }
        moved
    }

    fn relink(&mut self, link: &Link, target: &str) {
        let human = human_of(&self.authorities[target]);
        let record = self.works.get_mut(&link.work).unwrap();
        let old = headings(record)
            .find(|line| subfield(line, '4') == Some(&link.key.1))
            .unwrap();
        let mut new = self.dialect.heading(target, human, &link.key.1);
        if self.dialect == Dialect::Comarc {
            let previous = if target == link.authority {
                subfield(old, '9')
            } else {
                Some(&*link.authority)
            };
            new.extend(previous.map(|id| format!(" $9{id}")));
        }
        *record = record.replace(old, &new);
    }

    /// `None` if the way runs in a circle, or comes to a split or a missing record.
    fn end_of_way(&self, link: &Link) -> Option<String> {
        let mut id = link.authority.as_str();
        for _ in 0..self.authorities.len() {
            let record = self.authorities.get(id)?;

            let mut listing =
                records::fields(record, "990").filter(|line| lists_in_990(line, &link.work));
            id = match (status(record), listing.next(), listing.next()) {
                (Some(Status::Split), ..) | (_, _, Some(_)) => return None,
                (_, Some(field), None) => subfield(field, 'n')?,
                (Some(Status::Replaced(successor)), ..) => successor,
                (None, ..) => return Some(id.to_owned()),
            };
        }
        None
    }

    /// The ID of a record in use, and that of a new one for the same human.
    fn duplicate(&mut self, rng: &mut Rng) -> (String, String) {
        let id = self.id_in_use(rng);
        let duplicate = self.add_authority(human_of(&self.authorities[&id]).unwrap());
        (id, duplicate)
    }

    /// The IDs of the works that link to the authority, and are in none of its 990s.
    fn staying_works(&self, id: &str) -> Vec<String> {
        let mut works = links(&self.works);
        works.retain(|link| {
            link.authority == id && !lists_in_990(&self.authorities[id], &link.work)
        });
        works.dedup_by_key(|link| link.work.clone());
        works.into_iter().map(|link| link.work).collect()
    }
}

/// Empty if there are no works.
fn field_990(works: &[String], target: &str) -> String {
    if works.is_empty() {
        return String::new();
    }
    format!("990 ## $a20011212 $b{} $n{target}\n", works.join(" $b"))
}
