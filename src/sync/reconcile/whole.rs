//! Puts the joined record together from its parts.

use super::{
    Side, Versions,
    fields::joined_fields,
    generated::with_generated_fields,
    leader::joined_leader,
    relinks::with_own_relinks,
    versions::{Chooser, Reconciled},
};
use crate::{
    dialect::{RecordKind, is_relink_tag},
    marc::{Field, Record},
};

impl Versions<'_> {
    /// Where both sides have changed one field, the `preferred` side has its way.
    pub fn reconcile(self, preferred: Side) -> Reconciled {
        let mut chooser = Chooser {
            preferred,
            has_clash: false,
        };
        // These fields are lists that the program keeps, so they are joined entry by entry afterwards.
        let is_joined_later = |field: Field<'_>| match self.kind {
            RecordKind::Authority => is_relink_tag(field.tag),
            RecordKind::Work => self.dialect.generated_from(field).is_some(),
        };
        let leader = joined_leader(self, &mut chooser);
        let record =
            Record::new(&leader).with_fields(joined_fields(self, &is_joined_later, &mut chooser));
        let record = match self.kind {
            RecordKind::Authority => with_own_relinks(record, self, &mut chooser),
            RecordKind::Work => with_generated_fields(&record, self),
        };
        Reconciled {
            record,
            has_clash: chooser.has_clash,
        }
    }
}
