//! The list of dialects.

use std::borrow::Cow;

use strum::EnumCount;

use super::{
    Entity, comarc, koha,
    marc21::{self, LinkStyle},
    pmb,
    rules::{HeadingSubfields, Rules, SubfieldRules},
    unimarc,
    values::{authority_key, is_number},
};
use crate::{
    marc::Tag,
    message::{Language, Message},
};

/// One use of tags. Each has a file of its own, which fills in [`Rules`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumCount)]
pub enum Dialect {
    Comarc,
    Unimarc,
    Koha,
    Pmb,
    Marc21,
    Marc21Koha,
    Marc21Evergreen,
}

impl Dialect {
    pub const ALL: [Self; Self::COUNT] = [
        Self::Comarc,
        Self::Unimarc,
        Self::Koha,
        Self::Pmb,
        Self::Marc21,
        Self::Marc21Koha,
        Self::Marc21Evergreen,
    ];

    pub(super) fn rules(self) -> &'static Rules {
        match self {
            Self::Comarc => &comarc::RULES,
            Self::Unimarc => &unimarc::RULES,
            Self::Koha => &koha::RULES,
            Self::Pmb => &pmb::RULES,
            Self::Marc21 => &marc21::RULES,
            Self::Marc21Koha => &marc21::KOHA_RULES,
            Self::Marc21Evergreen => &marc21::EVERGREEN_RULES,
        }
    }

    /// The number that catalogue files keep for it, so it never changes. It must be below 16, to fit in four bits.
    pub fn number(self) -> u8 {
        match self {
            Self::Comarc => 0,
            Self::Unimarc => 1,
            Self::Koha => 2,
            Self::Pmb => 3,
            Self::Marc21 => 4,
            Self::Marc21Koha => 5,
            Self::Marc21Evergreen => 6,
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
        match &self.rules().heading.subfields {
            HeadingSubfields::Unimarc(rules) => format!("${}{}", rules.link, rules.link_prefix),
            HeadingSubfields::Marc21(LinkStyle::Standard) => "$0/$7".to_owned(),
            HeadingSubfields::Marc21(LinkStyle::Koha) => "$9".to_owned(),
            HeadingSubfields::Marc21(LinkStyle::Evergreen) => "$0".to_owned(),
        }
    }

    /// `None` in MARC 21.
    pub fn subfield_rules(self) -> Option<&'static SubfieldRules> {
        match &self.rules().heading.subfields {
            HeadingSubfields::Unimarc(rules) => Some(rules),
            HeadingSubfields::Marc21(_) => None,
        }
    }

    /// `None` outside MARC 21.
    pub(super) fn link_style(self) -> Option<LinkStyle> {
        match self.rules().heading.subfields {
            HeadingSubfields::Unimarc(_) => None,
            HeadingSubfields::Marc21(style) => Some(style),
        }
    }

    pub fn is_marc21(self) -> bool {
        self.link_style().is_some()
    }

    /// Whether the links to such an entity are followed. In MARC 21 only those to persons are.
    pub fn has_headings_for(self, entity: Entity) -> bool {
        entity == Entity::Person || (entity == Entity::Body && !self.is_marc21())
    }

    /// The ID in what a user has typed or pasted. In MARC 21 that may be a link, such as `(DLC)n 79003362`.
    pub fn typed_id(self, typed: &str) -> Cow<'_, str> {
        if self.is_marc21() {
            marc21::typed_id(typed)
        } else {
            authority_key(typed).into()
        }
    }

    /// Whether a link can hold this ID, and be read as it again. Koha's are numbers.
    pub fn can_link_to(self, id: &str) -> bool {
        match self.link_style() {
            Some(LinkStyle::Koha) => is_number(id),
            Some(_) => marc21::typed_id(id) == id,
            None => true,
        }
    }

    /// The message as it is put for this dialect. MARC 21 has its own where the usual one names a 990 or another tag.
    pub fn worded(self, message: Message) -> Message {
        if self.is_marc21() {
            message.variant("marc21")
        } else {
            message
        }
    }

    /// The text of a message, in the wording of the dialect if one is known.
    pub fn text_in(dialect: Option<Self>, message: &Message, language: Language) -> String {
        match dialect.filter(|dialect| dialect.is_marc21()) {
            Some(dialect) => dialect.worded(message.clone()).text(language),
            None => message.text(language),
        }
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
