//! Reads an [`Identity`] from an authority or a heading, and tells whether two records are of one work.

use super::{
    Authority, Contradiction, Dialect, Entity, Heading, Identity, LifeDates, Mismatch, Name,
    System, Work, marc21,
    values::{non_blank, year_in},
};
use crate::{marc::Field, text};

impl Dialect {
    /// Whether records in the two dialects can be of one library system. Koha's and plain UNIMARC can, since a file
    /// of authorities alone may not show which it is.
    pub fn has_format_of(self, other: Self) -> bool {
        self.rules().format == other.rules().format
    }

    /// Whom a heading in a work, or a related heading in an authority, names.
    pub(super) fn identity_in(self, field: Field<'_>, entity: Entity) -> Identity {
        let rules = self.rules();
        let name = (rules.names.parse)(field);
        Identity {
            heading: (rules.names.full)(field, entity),
            entity: Some(entity),
            life: life_dates(&name, entity),
            names: vec![name],
            system: System {
                format: Some(rules.format.to_owned()),
                ..System::default()
            },
            ..Identity::default()
        }
    }
}

/// A year that stands alone is taken for that of birth.
fn life_dates(name: &Name, entity: Entity) -> LifeDates {
    if entity != Entity::Person {
        return LifeDates::default();
    }
    let is_one_year = name.dates.len() == 4;
    match year_in(&name.dates) {
        born @ Some(_) if is_one_year => LifeDates {
            born,
            ..LifeDates::default()
        },
        _ => LifeDates::from_dates(&name.dates),
    }
}

impl Authority {
    pub fn identity(&self) -> Identity {
        let (rules, record) = (self.rules(), self.record());
        let names: Vec<Name> = self.name_fields().map(self.name_rules().parse).collect();
        let mut life = self.life_dates();
        if life == LifeDates::default() {
            life = life_dates(&self.name(), self.entity());
        }
        let is_language = |code: &&str| {
            code.len() == 3 && *code != "und" && code.chars().all(char::is_alphabetic)
        };
        let agencies = rules.agency.values(record).filter_map(non_blank);
        Identity {
            heading: self.heading(),
            // A deleted record may have lost its heading.
            entity: self.headings().next().map(|_| self.entity()),
            names,
            life,
            researcher_code: self.identifier(Dialect::Comarc),
            isni: self.identifier(Dialect::Unimarc),
            registered: if self.dialect.is_marc21() {
                marc21::personal_identifiers(record)
            } else {
                Vec::new()
            },
            system: System {
                format: Some(self.dialect.rules().format.to_owned()),
                agencies: agencies.map(str::to_owned).collect(),
                language: (rules.language)(record)
                    .filter(is_language)
                    .map(str::to_owned),
            },
        }
    }

    /// The person who last gave up its ID in a swap, and the ID that they have now.
    pub fn swapped_out(&self) -> Option<(&Identity, &str)> {
        let mut latest_first = self.id_history.as_ref()?.other_people.iter().rev();
        latest_first.find_map(|other| Some((&other.identity, other.now_at.as_deref()?)))
    }

    /// Whether its ID has been someone else's too.
    pub fn has_shared_id(&self) -> bool {
        self.id_history
            .as_ref()
            .is_some_and(|history| !history.other_people.is_empty())
    }

    /// Whether its ID has a history, in which this work is known to mean its own person.
    pub fn has_confirmed(&self, work: &str) -> bool {
        self.id_history
            .as_ref()
            .is_some_and(|history| history.confirmed_works.contains(work))
    }

    /// Why `found` cannot be taken for this record's person. Whoever gave up its ID in a swap is told from them even
    /// where nothing in the two headings is at odds.
    pub fn mismatch(&self, found: &Identity) -> Option<Mismatch> {
        let own = self.identity();
        let Some((former, _)) = self.swapped_out() else {
            return own.mismatch(found);
        };
        let reads_as_former = found.heading == former.heading && found.heading != own.heading;
        own.mismatch_beside(former, found).or_else(|| {
            reads_as_former.then(|| Mismatch::new(&own, found, Contradiction::Namesake))
        })
    }

    /// Whether a work in this dialect can be of its own library system.
    pub fn can_be_linked_from(&self, dialect: Dialect) -> bool {
        // Koha's $9 can hold nothing but Koha's own number.
        let has_foreign_id = dialect == Dialect::Marc21Koha && self.unused_own_number().is_some();
        self.links_only || (dialect.has_format_of(self.dialect) && !has_foreign_id)
    }

    /// A quick test that spares nearly every heading the whole comparison.
    pub fn has_exact_name_of(&self, heading: Heading<'_>) -> bool {
        let parts_of = self.name_rules().surname_and_forename;
        self.headings()
            .any(|own| parts_of(own) == parts_of(heading.field))
    }
}

impl Heading<'_> {
    /// Its identifier is left out. The sync gave that to every work of a mixed record, so it tells nobody apart.
    pub fn identity(self) -> Identity {
        self.dialect.identity_in(self.field, self.entity)
    }
}

impl Work {
    /// Whether a record with this one's ID may be a newer version of it. A title is corrected, or a heading is, but
    /// a record with another title and none of the same people is another work.
    pub fn may_be_same_as(&self, other: &Self) -> bool {
        /// A paper may have thousands of authors. The first ones will do.
        const MAX_HEADINGS: usize = 20;
        if !self.dialect.has_format_of(other.dialect) {
            return false;
        }
        if text::share_most_words(&self.title(), &other.title()) {
            return true;
        }
        let [own, others] = [self, other].map(|work| -> Vec<Identity> {
            work.headings()
                .take(MAX_HEADINGS)
                .map(Heading::identity)
                .collect()
        });
        own.is_empty()
            || own
                .iter()
                .any(|one| others.iter().any(|other| one.shares_name_with(other)))
    }

    /// Whether the library system has marked the record as deleted.
    pub fn is_deleted(&self) -> bool {
        (self.rules().is_deleted)(&self.record)
    }
}
