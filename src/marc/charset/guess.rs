//! Guesses an encoding: decodes a sample of words in each, and takes the one whose words look most like a language.
//!
//! A cost says how unlikely something is. Costs add up, and the encoding with the lowest total is the likeliest.
//!
//! No general detector is used, since those know neither CP852 nor ISO 5426, and need more text than one name.

use super::{
    encoding::Encoding,
    hints::{EncodingHints, declares_marc8},
    iso5426,
    languages::{LANGUAGES, LanguageCosts, letter_costs},
    sample::WordSample,
    word_cost::spelling_cost,
};

/// The encodings that can be guessed, each with the cost of an input being in it.
///
/// Of two that read alike, the first wins.
pub const LEGACY_ENCODINGS: [(Encoding, f32); 9] = [
    (Encoding::Windows1250, 0.0),
    (Encoding::Windows1251, 0.0),
    (Encoding::Windows1252, 0.0),
    (Encoding::Iso8859_2, 0.5),
    (Encoding::Iso8859_1, 0.5),
    (Encoding::Iso8859_5, 1.0),
    (Encoding::Cp866, 1.0),
    (Encoding::Cp852, 1.5),
    (Encoding::Iso5426, 1.5),
];

// These replace the usual cost of an encoding or a language that the input names.
const DECLARED_ENCODING: f32 = -3.0;
const DECLARED_LANGUAGE: f32 = -2.0;
const DECLARED_MARC8: f32 = -5.0;

/// The cost of MARC-8 for a record that is not MARC 21, the only dialect that has it.
const MARC8_OUTSIDE_MARC21: f32 = 10.0;

/// The extra cost of a word that is not in the input's main language.
const FOREIGN_WORD: f32 = 2.5;
/// The cost of a word with a byte that the encoding does not have.
const UNDECODABLE_WORD: f32 = 60.0;

/// The best encoding is taken only if it costs this much less than any that reads differently.
const REQUIRED_LEAD: f32 = 2.0;
/// Words that cost more than this for each byte beyond ASCII, plus the allowance, are no language at all.
const NONSENSE_PER_BYTE: f32 = 7.5;
const NONSENSE_ALLOWANCE: f32 = 10.0;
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

/// Chooses among the `candidates`, unless MARC-8 fits at least as well as the best of them.
pub fn guess_encoding(
    sample: &WordSample,
    candidates: &[Encoding],
    hints: &EncodingHints<'_>,
) -> EncodingGuess {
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
        let decode = |word| encoding.decode(word).ok().map(String::from);
        let words: Vec<_> = sample.legacy_words().map(decode).collect();
        cost += cost_of_words(&words, language_costs);
        decoded.push(DecodedSample {
            encoding,
            words,
            cost,
        });
    }
    decoded.sort_by(|one, other| one.cost.total_cmp(&other.cost));
    match decoded.first() {
        Some(best) if best.cost < marc8_cost(sample, hints, language_costs) => {
            choose(best, &decoded[1..], is_nonsense(best.cost, sample))
        }
        _ => EncodingGuess::Marc8,
    }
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

fn marc8_cost(
    sample: &WordSample,
    hints: &EncodingHints<'_>,
    language_costs: LanguageCosts,
) -> f32 {
    let cost = match hints.record.and_then(declares_marc8) {
        Some(true) => DECLARED_MARC8,
        Some(false) => 0.0,
        None => MARC8_OUTSIDE_MARC21,
    };
    let decode = |word| iso5426::decode(word, iso5426::marc8_char);
    let words: Vec<_> = sample.legacy_words().map(decode).collect();
    cost + cost_of_words(&words, language_costs)
}

fn is_nonsense(cost: f32, sample: &WordSample) -> bool {
    let bytes = sample.legacy_words().flatten();
    let beyond_ascii = bytes.filter(|byte| !byte.is_ascii()).count();
    cost > NONSENSE_PER_BYTE * beyond_ascii as f32 + NONSENSE_ALLOWANCE
}

/// Takes the best encoding, unless another that reads differently is about as good, or even the best gives nonsense.
fn choose(best: &DecodedSample, others: &[DecodedSample], is_nonsense: bool) -> EncodingGuess {
    let mut choices = vec![best];
    for other in others {
        let is_close = other.cost < best.cost + REQUIRED_LEAD
            || (is_nonsense && choices.len() < CHOICES_FOR_NONSENSE);
        if is_close && choices.iter().all(|choice| choice.words != other.words) {
            choices.push(other);
        }
    }
    if choices.len() == 1 {
        return EncodingGuess::Found(best.encoding);
    }
    // The user is shown the first word that the choices do not all read alike.
    let differs = |index: &usize| {
        choices
            .iter()
            .any(|choice| choice.words[*index] != best.words[*index])
    };
    let shown = (0..best.words.len()).find(differs).unwrap_or(0);
    let examples = choices.iter().filter_map(|choice| {
        let word = choice.words.get(shown)?.as_deref().unwrap_or("?");
        Some((choice.encoding, word.to_owned()))
    });
    EncodingGuess::Ambiguous(examples.collect())
}
