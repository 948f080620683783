//! Guesses an encoding: decodes a sample of words in each, and takes the one whose words look most like a language.
//!
//! A cost says how unlikely something is. Costs add up, and the encoding with the lowest total is the likeliest.

use std::collections::BTreeSet;

use super::{
    encoding::Encoding,
    hints::{EncodingHints, declares_marc8},
    languages::{LANGUAGES, LanguageCosts, letter_costs},
    sample::WordSample,
    second_opinion::second_opinion,
    word_cost::spelling_cost,
};
use crate::text;

/// The encodings that can be guessed, each with the cost of an input being in it.
///
/// Of two that read alike, the first wins.
pub const LEGACY_ENCODINGS: [(Encoding, f32); 20] = [
    (Encoding::Windows1250, 0.0),
    (Encoding::Windows1251, 0.0),
    (Encoding::Windows1252, 0.0),
    (Encoding::Iso8859_2, 0.5),
    (Encoding::Iso8859_1, 0.5),
    (Encoding::Iso8859_15, 1.0),
    (Encoding::Iso8859_5, 1.0),
    (Encoding::Cp866, 1.0),
    (Encoding::Koi8R, 1.0),
    (Encoding::Koi8U, 1.5),
    (Encoding::Cp852, 1.5),
    (Encoding::Cp850, 1.5),
    (Encoding::Iso5426, 1.5),
    (Encoding::Windows1253, 0.5),
    (Encoding::Iso8859_7, 1.0),
    (Encoding::Windows1257, 2.0),
    (Encoding::Iso8859_13, 2.5),
    (Encoding::Iso8859_4, 3.0),
    (Encoding::Windows1254, 2.0),
    (Encoding::MacRoman, 4.5),
];

// These replace the usual cost of an encoding or a language that the input names.
const DECLARED_ENCODING: f32 = -3.0;
const DECLARED_LANGUAGE: f32 = -2.0;
const DECLARED_MARC8: f32 = -2.5;

/// Another encoding needs this lead over MARC-8 to be taken unasked, if the record declares MARC-8.
const LEAD_OVER_DECLARED_MARC8: f32 = 4.0;

/// The cost of MARC-8 for a record that is not MARC 21, the only dialect that has it.
const MARC8_OUTSIDE_MARC21: f32 = 10.0;

/// The extra cost of a word that is not in the input's main language.
const FOREIGN_WORD: f32 = 2.5;
/// The cost of a word with a byte that the encoding does not have.
const UNDECODABLE_WORD: f32 = 60.0;

const LONE_MARK: f32 = 10.0;

/// The best encoding is taken only if it costs this much less than any that reads differently.
const REQUIRED_LEAD: f32 = 2.0;
/// Against the encoding that the second opinion names, it needs this much more of a lead.
const LEAD_OVER_SECOND_OPINION: f32 = 1.5;
/// An encoding that is never guessed, such as a Hebrew one, is offered if the second opinion names it, and the best of
/// the others costs more than this for each byte beyond ASCII.
const DOUBTFUL_PER_BYTE: f32 = 3.6;
/// Words that cost more than this for each byte beyond ASCII, plus the allowance, are no language at all.
const NONSENSE_PER_BYTE: f32 = 7.5;
const NONSENSE_ALLOWANCE: f32 = 10.0;
/// A file may have a damaged word, but not more than one in this many.
const WORDS_PER_DAMAGED: usize = 20;
/// How many encodings the user is offered when none reads well.
const CHOICES_FOR_NONSENSE: usize = 4;

pub enum EncodingGuess {
    Found(Encoding),
    /// Each encoding comes with a word as it would read.
    Ambiguous(Vec<(Encoding, String)>),
    Marc8,
}

/// The sample as one encoding reads it.
struct DecodedSample {
    encoding: Encoding,
    /// `None` stands for a word that the encoding cannot decode.
    words: Vec<Option<String>>,
    cost: f32,
}

impl DecodedSample {
    /// `cost` is that of the encoding itself.
    fn new(
        sample: &WordSample,
        encoding: Encoding,
        cost: f32,
        language_costs: LanguageCosts,
    ) -> Self {
        let decode = |word| match encoding.decode(word).ok()? {
            // The costs of letters are those of composed ones.
            word if encoding == Encoding::Marc8 => Some(text::composed(&word).into_owned()),
            word => Some(word.into_owned()),
        };
        let words: Vec<Option<String>> = sample.legacy_words().map(decode).collect();
        Self {
            encoding,
            cost: cost + cost_of_words(&words, language_costs) + cost_of_lone_marks(&words),
            words,
        }
    }
}

/// Chooses among the `candidates`, unless MARC-8 fits at least as well as the best of them.
pub fn guess_encoding(
    sample: &WordSample,
    candidates: &[Encoding],
    hints: &EncodingHints<'_>,
) -> EncodingGuess {
    // No guess can speak against a declared encoding that is not among those that it compares.
    if let Some(declared) = hints
        .declared
        .filter(|declared| !is_guessed(*declared) && !declared.is_unicode())
    {
        return EncodingGuess::Found(declared);
    }
    let language_costs = LANGUAGES.each_ref().map(|language| {
        if language.codes.iter().any(|code| hints.names_language(code)) {
            DECLARED_LANGUAGE
        } else {
            language.cost
        }
    });
    let mut decoded = Vec::new();
    for (encoding, mut cost) in LEGACY_ENCODINGS {
        if !candidates.contains(&encoding) {
            continue;
        }
        if hints.declared == Some(encoding) {
            cost = DECLARED_ENCODING;
        }
        decoded.push(DecodedSample::new(sample, encoding, cost, language_costs));
    }
    decoded.sort_by(|one, other| one.cost.total_cmp(&other.cost));
    let declares_marc8 = hints.record.and_then(declares_marc8);
    let marc8 = DecodedSample::new(
        sample,
        Encoding::Marc8,
        marc8_cost(declares_marc8),
        language_costs,
    );
    let Some((best, others)) = decoded
        .split_first()
        .filter(|(best, _)| best.cost < marc8.cost)
    else {
        return EncodingGuess::Marc8;
    };

    let bytes = sample
        .legacy_words()
        .flatten()
        .filter(|byte| !byte.is_ascii())
        .count() as f32;
    let opinion = second_opinion(sample).filter(|_| hints.declared != Some(best.encoding));
    let opinion = opinion.map(|encoding| DecodedSample::new(sample, encoding, 0.0, language_costs));
    let undecodable = best.words.iter().filter(|word| word.is_none()).count();
    let is_nonsense = best.cost > NONSENSE_PER_BYTE * bytes + NONSENSE_ALLOWANCE
        || undecodable * WORDS_PER_DAMAGED > best.words.len();
    let mut choices = vec![best];
    for other in others {
        let has_opinion = opinion
            .as_ref()
            .is_some_and(|opinion| opinion.words == other.words);
        let lead = if has_opinion {
            REQUIRED_LEAD + LEAD_OVER_SECOND_OPINION
        } else {
            REQUIRED_LEAD
        };
        let is_close =
            other.cost < best.cost + lead || (is_nonsense && choices.len() < CHOICES_FOR_NONSENSE);
        if is_close && choices.iter().all(|choice| choice.words != other.words) {
            choices.push(other);
        }
    }
    if let Some(opinion) = &opinion
        && !is_guessed(opinion.encoding)
        && best.cost > DOUBTFUL_PER_BYTE * bytes
        && choices.iter().all(|choice| choice.words != opinion.words)
    {
        choices.insert(0, opinion);
    }
    if declares_marc8 == Some(true) && marc8.cost < best.cost + LEAD_OVER_DECLARED_MARC8 {
        choices.push(&marc8);
    }
    match choices[..] {
        [only] => EncodingGuess::Found(only.encoding),
        _ => EncodingGuess::Ambiguous(examples(&choices)),
    }
}

pub fn is_guessed(encoding: Encoding) -> bool {
    LEGACY_ENCODINGS
        .iter()
        .any(|(guessed, _)| *guessed == encoding)
}

/// The cost of the words in the language that suits them best. `language_costs` is what each language starts with.
fn cost_of_words(words: &[Option<String>], language_costs: LanguageCosts) -> f32 {
    let mut totals = language_costs;
    for word in words {
        let (spelling, letters) = match word {
            Some(word) => (spelling_cost(word), letter_costs(word)),
            None => (UNDECODABLE_WORD, [0.0; LANGUAGES.len()]),
        };
        // A word may be foreign to the main language. It is then priced in the language that suits it best, with half
        // of that language's usual cost and `FOREIGN_WORD` added.
        let in_each_language = letters
            .iter()
            .zip(&LANGUAGES)
            .map(|(cost, language)| cost + language.cost / 2.0);
        let as_foreign_word = in_each_language.fold(f32::MAX, f32::min) + FOREIGN_WORD;
        for (total, cost) in totals.iter_mut().zip(letters) {
            *total += spelling + cost.min(as_foreign_word);
        }
    }
    totals.into_iter().fold(f32::MAX, f32::min)
}

/// The mark after words that do not sort has the byte of Windows' `œ`. It is real only if the mark before them is there too.
fn cost_of_lone_marks(words: &[Option<String>]) -> f32 {
    let has_any = |marks: [char; 2]| words.iter().flatten().any(|word| word.contains(marks));
    if has_any(['\u{89}', '\u{9c}']) && !has_any(['\u{88}', '\u{98}']) {
        LONE_MARK
    } else {
        0.0
    }
}

fn marc8_cost(is_declared: Option<bool>) -> f32 {
    match is_declared {
        Some(true) => DECLARED_MARC8,
        Some(false) => 0.0,
        None => MARC8_OUTSIDE_MARC21,
    }
}

/// Each choice's reading of one word: the one that tells most of them apart, and of those the longest.
fn examples(choices: &[&DecodedSample]) -> Vec<(Encoding, String)> {
    let readings = |index: usize| {
        choices
            .iter()
            .map(move |choice| choice.words[index].as_deref().unwrap_or("?"))
    };
    let count = choices.first().map_or(0, |choice| choice.words.len());
    let shown = (0..count).max_by_key(|index| {
        let distinct: BTreeSet<&str> = readings(*index).collect();
        (
            distinct.len(),
            distinct.first().map(|word| word.chars().count()),
        )
    });
    let words = shown.into_iter().flat_map(readings);
    choices
        .iter()
        .zip(words)
        .map(|(choice, word)| (choice.encoding, word.to_owned()))
        .collect()
}
