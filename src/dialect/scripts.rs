//! An authority's headings in several scripts, which of them a work's heading is to have, and how a part of
//! a name is spelled in each.

use super::{Authority, Heading};
use crate::{
    marc::Field,
    text::{self, Cyrillic, Script},
};

impl Authority {
    fn script_code_of<'a>(&self, own: Field<'a>) -> Option<&'a str> {
        (self.name_rules().script_code)(own.value(self.rules().script)?)
    }

    fn short_name_of(&self, own: Field<'_>) -> String {
        (self.name_rules().short)(own, self.entity())
    }

    /// The script that the letters of one of its own headings are in.
    pub(super) fn script_of(&self, own: Field<'_>) -> Option<Script> {
        text::script_of(&self.short_name_of(own))
    }

    /// Its heading in the script of the work's: by the code, else by the letters, else the first.
    ///
    /// Among several in that script, the one that the work has already is taken.
    pub fn heading_for(&self, heading: Heading<'_>) -> Option<Field<'_>> {
        if self.headings().nth(1).is_none() {
            return self.headings().next();
        }
        let (code, script, name) = (
            heading.script_code(),
            heading.script(),
            heading.short_name(),
        );
        let folded_name = text::fold(&name);
        // `min_by_key` gives the first of equals, and each `false` sorts before `true`.
        self.headings().min_by_key(|own| {
            let own_name = self.short_name_of(*own);
            (
                code.is_none() || self.script_code_of(*own) != code,
                script.is_none() || text::script_of(&own_name) != script,
                !text::is_equivalent(&own_name, &name),
                text::script_of(&own_name) != script || text::fold(&own_name) != folded_name,
            )
        })
    }

    /// The script that its notes are in: by the record's code, else that of its first heading.
    pub(super) fn script_of_cataloguing(&self) -> Option<Script> {
        match (self.rules().script_of_cataloguing)(self.record()).map(str::as_bytes) {
            Some([b'b', ..]) => Some(Script::Latin),
            Some([b'c', ..]) => Some(Script::Cyrillic),
            _ => self.script_of(self.headings().next()?),
        }
    }

    /// As [`Self::heading`], in this script if it has such a heading.
    pub(super) fn heading_in(&self, script: Option<Script>) -> String {
        let in_script = self.headings().find(|own| self.script_of(*own) == script);
        in_script.map_or_else(
            || self.heading(),
            |own| (self.name_rules().full)(own, self.entity()),
        )
    }

    /// Whether the sync would write the work's heading in another script, for want of one in its own.
    pub fn lacks_script_of(&self, heading: Heading<'_>) -> bool {
        let scripts = heading.script().zip(
            self.heading_for(heading)
                .and_then(|own| self.script_of(own)),
        );
        scripts.is_some_and(|(of_work, own)| of_work != own)
    }

    /// What one of its own headings is to have in a subfield of the name, once the cataloguer has typed `value` for it.
    /// `None` if that cannot be spelled in the heading's script.
    pub(super) fn spelled_for(&self, own: Field<'_>, code: char, value: &str) -> Option<String> {
        let names = self.name_rules();
        let is_name = code == names.surname || code == names.forename;
        let old = own.value(code).unwrap_or_default();
        // What one heading has already, each of the others has in its own form.
        let has_value = |other: Field<'_>| {
            other
                .value(code)
                .is_some_and(|other| text::is_equivalent(other.trim(), value))
        };
        if is_name && self.headings().any(has_value) {
            return Some(old.to_owned());
        }
        // A lone heading that names no script takes any.
        let has_fixed_script =
            self.headings().nth(1).is_some() || self.script_code_of(own).is_some();
        let scripts = text::script_of(value).zip(self.script_of(own));
        let Some((typed, wanted)) = scripts
            .filter(|(typed, wanted)| has_fixed_script && code != names.dates && typed != wanted)
        else {
            return Some(value.to_owned());
        };
        // A qualifier is a word of the language of cataloguing, and French has no Cyrillic form.
        let has_both_scripts = is_name || self.is_catalogued_in_both_scripts();
        match (typed, wanted) {
            (Script::Latin, Script::Cyrillic) if is_name && self.is_same_name(value, old) => {
                Some(old.to_owned())
            }
            (Script::Cyrillic, Script::Latin) if is_name && self.is_same_name(old, value) => {
                Some(old.to_owned())
            }
            (Script::Latin, Script::Cyrillic) if has_both_scripts => {
                Some(self.cyrillic().spell(value))
            }
            (Script::Cyrillic, Script::Latin) if has_both_scripts => {
                Some(text::serbian_latin(value))
            }
            _ => (!is_name).then(|| value.to_owned()),
        }
    }

    /// Serbian has one Latin spelling for each name, which may be typed without its accents. Other languages have many.
    fn is_same_name(&self, latin: &str, cyrillic: &str) -> bool {
        match self.cyrillic() {
            Cyrillic::Serbian => latin.is_ascii() && text::fold(latin) == text::fold(cyrillic),
            Cyrillic::Macedonian | Cyrillic::Eastern => text::is_romanisation(latin, cyrillic),
        }
    }

    fn is_catalogued_in_both_scripts(&self) -> bool {
        let language = (self.rules().language)(self.record());
        language.is_none_or(|language| alphabet_of_language(language).is_some())
    }

    /// The alphabet of its Cyrillic heading: by the code of the script, else by a language.
    fn cyrillic(&self) -> Cyrillic {
        let heading = self
            .headings()
            .find(|own| self.script_of(*own) == Some(Script::Cyrillic));
        match heading.and_then(|own| self.script_code_of(own)) {
            Some("cb") => return Cyrillic::Serbian,
            Some("cc") => return Cyrillic::Macedonian,
            _ => {}
        }
        let languages = [
            heading.and_then(self.rules().heading_language),
            (self.rules().language)(self.record()),
        ];
        let by_language = languages
            .into_iter()
            .flatten()
            .find_map(alphabet_of_language);
        let has_serbian_letter = heading.is_some_and(|own| {
            own.content()
                .to_lowercase()
                .contains(['ђ', 'ћ', 'ј', 'љ', 'њ', 'џ'])
        });
        by_language.unwrap_or(if has_serbian_letter {
            Cyrillic::Serbian
        } else {
            Cyrillic::Eastern
        })
    }

    /// Whether it has a name that none of the `known` records has, in scripts between which the spelling is not certain.
    /// Only Serbian's two alphabets match letter for letter.
    pub fn has_guessed_spelling(&self, known: &[&Authority]) -> bool {
        let is_known = |own: Field<'_>| {
            let name = self.short_name_of(own);
            known.iter().any(|record| {
                record
                    .headings()
                    .any(|other| record.short_name_of(other) == name)
            })
        };
        let first_script = self.headings().next().and_then(|own| self.script_of(own));
        let has_two_scripts = self
            .headings()
            .any(|own| self.script_of(own) != first_script);
        has_two_scripts && self.cyrillic() != Cyrillic::Serbian && !self.headings().all(is_known)
    }

    /// All its headings, for display.
    pub fn headings_in_all_scripts(&self) -> Vec<String> {
        self.headings()
            .map(|own| (self.name_rules().full)(own, self.entity()))
            .collect()
    }
}

/// `None` for a language that is never written in Cyrillic.
fn alphabet_of_language(code: &str) -> Option<Cyrillic> {
    match code {
        "srp" | "scc" | "scr" | "cnr" | "bos" => Some(Cyrillic::Serbian),
        "mac" | "mkd" => Some(Cyrillic::Macedonian),
        "bul" | "rus" | "ukr" | "bel" => Some(Cyrillic::Eastern),
        _ => None,
    }
}
