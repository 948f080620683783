//! The list of dialects.

use strum::EnumCount;

use super::{comarc, koha, rules::Rules, unimarc};

/// [`Dialect::of`] tries them in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumCount)]
pub enum Dialect {
    Comarc,
    Unimarc,
    Koha,
}

impl Dialect {
    pub const ALL: [Self; Self::COUNT] = [Self::Comarc, Self::Unimarc, Self::Koha];

    pub(super) fn rules(self) -> &'static Rules {
        match self {
            Self::Comarc => &comarc::RULES,
            Self::Unimarc => &unimarc::RULES,
            Self::Koha => &koha::RULES,
        }
    }

    /// The number that catalogue files keep for it, so it never changes. It is below 16.
    pub fn number(self) -> u8 {
        match self {
            Self::Comarc => 0,
            Self::Unimarc => 1,
            Self::Koha => 2,
        }
    }

    pub fn from_number(number: u8) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|dialect| dialect.number() == number)
    }

    /// The value of `--dialect`.
    pub fn name(self) -> &'static str {
        self.rules().name
    }

    /// Whether the library system's own sync runs field 990. If not, its users take away the relinked works.
    pub fn runs_990(self) -> bool {
        self.rules().runs_990
    }
}
