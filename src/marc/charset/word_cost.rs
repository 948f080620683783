//! How unlikely a word looks in any language, by its signs, capitals, scripts and neighbouring letters.
//!
//! A cost is roughly the negative logarithm of a probability, so costs add up and the lowest is the likeliest.

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use super::languages::{FOREIGN_LETTER, is_cyrillic, is_letter, lowercase};

const LOWERCASE_INITIAL: f32 = 0.8;
const MIXED_SCRIPTS: f32 = 6.0;
/// As in `miLčinski`.
const CAPITAL_AFTER_LOWERCASE: f32 = 6.0;
/// As in `MIlčinski`.
const TWO_CAPITALS_THEN_LOWERCASE: f32 = 7.0;
const ALL_CAPITALS: f32 = 0.5;
const SIGN: f32 = 4.0;
const MISPLACED_SIGN: f32 = 10.0;
/// A Latin letter between letters that it seldom has around it.
const ODD_NEIGHBOURS: f32 = 3.5;

/// A letter with the two characters before it and the three after it, all in lower case.
type Neighbours = [char; 6];

/// The cost of everything in the word except its choice of letters, which depends on the language.
pub fn spelling_cost(word: &str) -> f32 {
    let padded: Vec<char> = format!("  {word}   ").chars().collect();
    let lowered: Vec<char> = padded.iter().copied().map(lowercase).collect();
    let mut total = 0.0;
    for (&[_, before, letter, after, ..], neighbours) in
        padded.array_windows::<6>().zip(lowered.array_windows())
    {
        total += if !is_letter(letter) {
            sign_cost(before, letter, after)
        } else if letter.is_ascii() {
            case_and_script_cost(before, letter, after)
        } else if is_cyrillic(letter) {
            cyrillic_cost(neighbours) + case_and_script_cost(before, letter, after)
        } else {
            latin_cost(neighbours) + case_and_script_cost(before, letter, after)
        };
    }
    total
}

fn case_and_script_cost(before: char, letter: char, after: char) -> f32 {
    // Most words in a record are names, or open a title.
    if before == ' ' && letter.is_lowercase() && !letter.is_ascii() {
        return LOWERCASE_INITIAL;
    }
    if !is_letter(before) || before.is_ascii() && letter.is_ascii() {
        return 0.0;
    }
    let case = match (before.is_uppercase(), letter.is_uppercase()) {
        (false, true) => CAPITAL_AFTER_LOWERCASE,
        (true, true) if after.is_lowercase() => TWO_CAPITALS_THEN_LOWERCASE,
        (true, true) => ALL_CAPITALS,
        (_, false) => 0.0,
    };
    if is_cyrillic(before) == is_cyrillic(letter) {
        case
    } else {
        MIXED_SCRIPTS + case
    }
}

/// A sign costs more where it touches a letter on a side on which it usually does not.
fn sign_cost(before: char, sign: char, after: char) -> f32 {
    let (after_letter, before_letter) = (is_letter(before), is_letter(after));
    let in_word = after_letter && before_letter;
    let touches_word = after_letter || before_letter;
    let misplaced_if = |misplaced: bool| if misplaced { MISPLACED_SIGN } else { SIGN };
    match sign {
        _ if sign.is_ascii() && sign != '$' => 0.0,
        '’' => misplaced_if(!after_letter) - 1.0,
        '–' | '—' | '\u{a0}' if in_word => 6.0,
        '–' | '—' | '\u{a0}' if touches_word => 4.5,
        '–' | '—' | '\u{a0}' => 3.0,
        // Opening marks, including those before words that do not sort.
        '„' | '‚' | '‘' | '¿' | '¡' | '\u{88}' | '\u{98}' => misplaced_if(after_letter),
        '«' | '»' | '“' | '”' => misplaced_if(in_word),
        // The marks after words that do not sort.
        '\u{89}' | '\u{9c}' => misplaced_if(in_word) + 1.0,
        '…' | '°' | 'º' | 'ª' => misplaced_if(before_letter),
        '©' | '§' | '€' | '£' | '№' | '×' | '·' | '•' | '®' | '½' | '²' | '±' | '$' => {
            misplaced_if(touches_word)
        }
        // danMARC's mark before the first word that sorts.
        '¤' => misplaced_if(after_letter || !before_letter),
        '´' | 'ʹ' | 'ʼ' | 'ʻ' | '\u{ad}' => 8.0,
        // The halves of the tie over two transliterated letters.
        '\u{fe20}' | '\u{fe21}' => 3.0,
        _ if sign.is_control() => 20.0,
        _ if is_combining_mark(sign) => 12.0,
        _ => misplaced_if(touches_word) + 5.0,
    }
}

fn is_vowel(letter: char) -> bool {
    let mut base = None;
    decompose_canonical(letter, |part| base = base.or(Some(part)));
    "aeiouyæøœаеиоуыэюяъіє".contains(base.unwrap_or(letter)) && letter != 'й'
}

fn is_consonant(letter: char) -> bool {
    is_letter(letter) && !is_vowel(letter)
}

/// Wrongly decoded Cyrillic has soft signs in impossible places, and long runs of consonants or vowels.
fn cyrillic_cost(&[earlier, before, letter, after, ..]: &Neighbours) -> f32 {
    let is_hard = |letter| is_consonant(letter) && !"рьй".contains(letter);
    match letter {
        'ь' | 'ы' if !is_consonant(before) => 5.0,
        'й' if is_consonant(before) => 5.0,
        _ if [earlier, before, letter].into_iter().all(is_hard) => 1.5,
        _ if [earlier, before, letter].into_iter().all(is_vowel) => 2.0,
        _ if !is_letter(before) && !is_letter(after) => 1.5,
        _ => 0.0,
    }
}

/// Tells `č` from `è` and `ć` from `æ`, which share a byte, by the letters around them.
fn latin_cost(&[earlier, before, letter, after, later, last]: &Neighbours) -> f32 {
    let accented = |letter: char| !letter.is_ascii() && is_letter(letter);
    let run_of_accents = match (accented(earlier), accented(before)) {
        (true, true) => 5.0,
        (_, true) if !matches!((before, letter), ('š', 'č' | 'ć') | ('ç', 'ë')) => 1.0,
        _ => 0.0,
    };
    // An r between consonants is a syllable, as in Grčar and črka.
    let has_vowel = is_vowel(before)
        || is_vowel(after)
        || before == 'r' && is_consonant(earlier)
        || "rlvtkpmnč".contains(after) && !is_letter(before)
        || matches!(before, 'š' | 'ž');
    let silent_e_follows =
        is_consonant(after) && (later == 'e' || "rlhun".contains(later) && last == 'e');
    let odd = match letter {
        'è' => {
            is_vowel(before) && !is_letter(after)
                || is_letter(after) && !silent_e_follows && (after, later) != ('s', ' ')
        }
        // No Slavic word ends in čs, but French names such as Vallès end in ès.
        'č' if (after, later) == ('s', ' ') => return FOREIGN_LETTER,
        'č' if "rmgdcsq".contains(after) && is_letter(before) && silent_e_follows => true,
        'ě' | 'ů' | 'ą' | 'ę' if !is_letter(before) => true,
        'æ' | 'ø' | 'å' | 'ě' | 'ů' | 'ą' | 'ę' | 'ă' => {
            is_vowel(after) || is_vowel(before) && (before != 'i' || !"ąę".contains(letter))
        }
        'à' | 'ò' | 'ù' | 'ì' => is_letter(after),
        'â' | 'ê' | 'ô' | 'û' | 'á' | 'ä' | 'ö' => is_vowel(after),
        'ï' => !is_vowel(before),
        'ç' => !is_vowel(after) && !is_vowel(before),
        _ => is_consonant(letter) && !has_vowel,
    };
    let alone = !is_letter(before) && !is_letter(after) && !matches!(letter, 'à' | 'è' | 'é' | 'å');
    if odd || alone {
        run_of_accents + ODD_NEIGHBOURS
    } else {
        run_of_accents
    }
}
