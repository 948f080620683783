//! What others do in the library system. None of it chooses another human for a link.

use fastrand::Rng;

use super::{
    library::Library,
    records::{self, Link, human_of, is_in_use, links, lists_in_990, subfield},
};

impl Library {
    /// A change that leaves the record the same human's.
    pub fn update_authority(&mut self, rng: &mut Rng) {
        let id = self.id_in_use(rng);
        let record = self.authorities.get_mut(&id).unwrap();
        let born = human_of(record).unwrap();
        *record = match rng.u8(..4) {
            0 if !record.contains(&format!("-{}", born + 80)) => {
                record.replacen(&format!("$f{born}-"), &format!("$f{born}-{}", born + 80), 1)
            }
            1 => record.replacen("$bJanez $", "$bJanez Ivan $", 1),
            2 => record.replacen("$aNovak", "$aNowak", 1),
            _ => format!("{record}810 ## $aVir {}\n", rng.u16(..)),
        };
    }

    /// Gives a record to a namesake. Its human gets a new one, and a 990 takes all their works there.
    pub fn swap(&mut self, rng: &mut Rng) {
        let (id, now_at) = self.duplicate(rng);
        let mut record = records::authority(&id, self.new_human());
        record
            .extend(records::fields(&self.authorities[&id], "990").map(|line| format!("{line}\n")));
        record += &field_990(&self.staying_works(&id), &now_at);
        self.authorities.insert(id, record);
    }

    /// Sends one work to another record of its human.
    pub fn add_990(&mut self, rng: &mut Rng) {
        let (id, target) = self.duplicate(rng);
        let field = field_990(rng.choice(self.staying_works(&id)).as_slice(), &target);
        *self.authorities.get_mut(&id).unwrap() += &field;
    }

    /// Marks a record as deleted or as split, in favour of another of its human.
    pub fn give_up_record(&mut self, rng: &mut Rng) {
        let (id, successor) = self.duplicate(rng);
        let status = match rng.u8(..4) {
            0 => {
                let namesake = self.new_human();
                format!(
                    "001 ## $ar $bx $ca $x{successor},{}",
                    self.add_authority(namesake)
                )
            }
            _ => format!("001 ## $ad $bx $ca $x{successor}"),
        };
        let record = self.authorities.get_mut(&id).unwrap();
        let old = records::fields(record, "001").next().unwrap().to_owned();
        *record = record.replace(&old, &status);
    }

    /// The library system's own sync, which doubts nothing. It gives the links that it has moved.
    pub fn sync(&mut self) -> Vec<Link> {
        let mut moved = Vec::new();
        for link in links(&self.works) {
            let Some(end) = self.end_of_way(&link) else {
                continue;
            };
            let human = human_of(&self.authorities[&end]);
            let record = self.works.get_mut(&link.work).unwrap();
            let old =
                records::fields(record, "70").find(|line| subfield(line, '4') == Some(&link.key.1));
            let old = old.unwrap();
            let mut new = records::heading(&old[..3], &end, human, &link.key.1);
            let previous = if end == link.authority {
                subfield(old, '9')
            } else {
                Some(&*link.authority)
            };
            new.extend(previous.map(|id| format!(" $9{id}")));
            *record = record.replace(old, &new);
            if end != link.authority {
                moved.push(link);
            }
        }
        moved
    }

    /// `None` if the way runs in a circle, or comes to a split or a missing record.
    fn end_of_way(&self, link: &Link) -> Option<String> {
        let mut id = link.authority.as_str();
        for _ in 0..self.authorities.len() {
            let record = self.authorities.get(id)?;
            let status = records::fields(record, "001").next()?;
            let mut listing =
                records::fields(record, "990").filter(|line| lists_in_990(line, &link.work));
            id = match (subfield(status, 'a')?, listing.next(), listing.next()) {
                ("r", ..) | (_, _, Some(_)) => return None,
                (_, Some(field), None) => subfield(field, 'n')?,
                _ if is_in_use(record) => return Some(id.to_owned()),
                _ => subfield(status, 'x')?,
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
