//! The list of dialects.

use strum::EnumCount;

use super::{comarc, koha, pmb, rules::Rules, unimarc};
use crate::marc::Tag;

/// One use of tags. Each has a file of its own, which fills in [`Rules`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumCount)]
pub enum Dialect {
    Comarc,
    Unimarc,
    Koha,
    Pmb,
}

impl Dialect {
    pub const ALL: [Self; Self::COUNT] = [Self::Comarc, Self::Unimarc, Self::Koha, Self::Pmb];

    pub(super) fn rules(self) -> &'static Rules {
        match self {
            Self::Comarc => &comarc::RULES,
            Self::Unimarc => &unimarc::RULES,
            Self::Koha => &koha::RULES,
            Self::Pmb => &pmb::RULES,
        }
    }

    /// The number that catalogue files keep for it, so it never changes. It must be below 16, to fit in four bits.
    pub fn number(self) -> u8 {
        match self {
            Self::Comarc => 0,
            Self::Unimarc => 1,
            Self::Koha => 2,
            Self::Pmb => 3,
        }
    }

    pub fn from_number(number: u8) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|dialect| dialect.number() == number)
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|dialect| dialect.name() == name)
    }

    /// The value of `--dialect`.
    pub fn name(self) -> &'static str {
        self.rules().name
    }

    /// Its name for the user.
    pub fn title(self) -> &'static str {
        self.rules().title
    }

    /// How a link begins, such as `$3`.
    pub fn link_subfield(self) -> String {
        let rules = &self.rules().heading;
        format!("${}{}", rules.link, rules.link_prefix)
    }

    /// Whether a record can take one more field with this tag.
    pub fn is_repeatable(self, tag: Tag) -> bool {
        (self.rules().is_repeatable)(tag)
    }

    pub fn has_researcher_codes(self) -> bool {
        self.rules().authority.researcher_code.is_some()
    }

    /// Whether such a field, in an authority that was made here, gives way to the library system's version of the record.
    pub fn is_only_proposed(self, tag: Tag) -> bool {
        (self.rules().authority.is_only_proposed)(tag)
    }

    /// Whether the library system's own sync runs field 990. If not, its users run the sync here, and export the
    /// changed works to their system.
    pub fn runs_990(self) -> bool {
        self.rules().runs_990
    }

    /// Whether an authority's field with this tag says that the record is out of use, or names its successors.
    pub fn holds_status(self, tag: Tag) -> bool {
        (self.rules().authority.holds_status)(tag)
    }
}
