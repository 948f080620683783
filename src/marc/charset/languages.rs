//! The letters that European languages use, by which an encoding is guessed.
//!
//! A cost says how unlikely something is: the lower, the likelier.

use std::{collections::BTreeMap, ops::Range, sync::LazyLock};

pub struct LanguageLetters {
    /// The language's codes, as records give them.
    pub codes: &'static [&'static str],
    /// The cost of an input being mainly in this language. Those of the COBISS libraries cost least.
    pub cost: f32,
    /// Its letters beyond ASCII, the commonest first.
    letters: &'static str,
}

const fn language(
    codes: &'static [&'static str],
    cost: f32,
    letters: &'static str,
) -> LanguageLetters {
    LanguageLetters {
        codes,
        cost,
        letters,
    }
}

/// Each row has the codes, the cost and the letters. Serbian has a row for each of its scripts.
#[rustfmt::skip]
pub const LANGUAGES: [LanguageLetters; 29] = [
    language(&["slv", "srp", "scc", "scr", "hrv", "bos", "cnr"], 0.0, "čšćžđ"),
    language(&["alb", "sqi"], 0.5, "ëç"),
    language(&["fre", "fra"], 1.5, "éèàçêôâîœïëûù"),
    language(&["ger", "deu"], 1.5, "üäöß"),
    language(&["ita"], 3.0, "àòèùìé"),
    language(&["spa"], 2.5, "íóáéñúü"),
    language(&["cat"], 4.0, "óàèíéçòúï"),
    language(&["por"], 3.5, "ãçáéíóêõúâôà"),
    language(&["dan", "nor"], 3.0, "øåæé"),
    language(&["swe"], 3.5, "äöåé"),
    language(&["fin"], 3.5, "äöåšž"),
    language(&["ice", "isl"], 6.0, "áðíóþæöúéý"),
    language(&["hun"], 3.0, "éáóöőíüúű"),
    language(&["cze", "ces"], 3.0, "áíěéřýčžšůúňťďó"),
    language(&["slo", "slk"], 3.5, "áíýčéžúšťľóňôäďĺŕ"),
    language(&["pol"], 3.0, "łęąóżśńćź"),
    language(&["rum", "ron"], 4.0, "ăţşîâ"),
    language(&["lit"], 3.0, "ėšųįžūąčę"),
    language(&["lav"], 3.0, "āīēšūņļžķčģ"),
    language(&["est"], 3.5, "äüõöšž"),
    language(&["tur"], 3.0, "ıüşçğöİâ"),
    language(&["dut", "nld"], 4.0, "ëéïöèü"),
    language(&["gre", "ell", "grc"], 1.5, "αοτινηεςρκπλμίσάόέυγδήωύθχώβφξζψϊΐϋ"),
    language(&["srp", "scc", "cnr"], 0.0, "аиоенрстјвдкулмпзгбћчшцњжљхђфџ"),
    language(&["bul"], 0.0, "аоиетнрсвлкдпмзяъгубчцжйщхшфюь"),
    language(&["mac", "mkd"], 1.0, "аоиетнрсвдклпмујзгбчшцжњфќхѓџљѕ"),
    language(&["rus"], 0.5, "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"),
    language(&["ukr"], 2.0, "оаниівтерсклудмпязьбгчйхцїжюшєщфґ"),
    language(&["bel"], 4.0, "аніырскелтявдмуопзўцьбгчйхшэжюёф"),
];

/// A cost for each of [`LANGUAGES`].
pub type LanguageCosts = [f32; LANGUAGES.len()];

/// The cost of a letter that the language does not use.
pub const FOREIGN_LETTER: f32 = 8.0;

/// A letter costs more the later it comes in its language's list.
static LETTER_COSTS: LazyLock<BTreeMap<char, LanguageCosts>> = LazyLock::new(|| {
    let mut costs = BTreeMap::new();
    for (index, language) in LANGUAGES.iter().enumerate() {
        for (rank, letter) in language.letters.chars().enumerate() {
            let (cost_of_commonest, cost_per_rank) = if alphabet_of(letter) != Alphabet::Latin {
                (2.0, 0.12)
            } else {
                (1.0, 0.3)
            };
            let row = costs
                .entry(letter)
                .or_insert([FOREIGN_LETTER; LANGUAGES.len()]);
            row[index] = cost_of_commonest + cost_per_rank * rank as f32;
        }
    }
    costs
});

pub fn lowercase(letter: char) -> char {
    // Turkish İ would become ASCII's i.
    letter
        .to_lowercase()
        .next()
        .filter(|_| letter != 'İ')
        .unwrap_or(letter)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Alphabet {
    Latin,
    Greek,
    Cyrillic,
}

pub fn alphabet_of(letter: char) -> Alphabet {
    match letter {
        '\u{370}'..'\u{400}' => Alphabet::Greek,
        '\u{400}'..'\u{500}' => Alphabet::Cyrillic,
        _ => Alphabet::Latin,
    }
}

/// Signs such as `º`, which all come before `À`, do not count. Nor do modifier letters and accents.
pub fn is_letter(letter: char) -> bool {
    const MODIFIERS_AND_ACCENTS: Range<char> = '\u{2b0}'..'\u{370}';
    letter.is_ascii_alphabetic()
        || (letter.is_alphabetic() && letter >= 'À' && !MODIFIERS_AND_ACCENTS.contains(&letter))
}

/// The cost of the word's letters beyond ASCII in each language.
pub fn letter_costs(word: &str) -> LanguageCosts {
    let mut totals = [0.0; LANGUAGES.len()];
    let letters = word
        .chars()
        .filter(|letter| !letter.is_ascii() && is_letter(*letter));
    for letter in letters.map(lowercase) {
        let costs = LETTER_COSTS
            .get(&letter)
            .unwrap_or(&[FOREIGN_LETTER; LANGUAGES.len()]);
        for (total, cost) in totals.iter_mut().zip(costs) {
            *total += cost;
        }
    }
    totals
}
