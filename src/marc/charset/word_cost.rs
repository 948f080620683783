//! How unlikely a word looks in any language, by its signs, capitals, scripts and neighbouring letters.
//!
//! A cost is roughly the negative logarithm of a probability, so costs add up and the lowest is the likeliest.

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use super::languages::{Alphabet, FOREIGN_LETTER, alphabet_of, is_letter, lowercase};

const LOWERCASE_INITIAL: f32 = 0.8;
/// Letters of two alphabets side by side.
const MIXED_SCRIPTS: f32 = 9.0;
/// As in `miLčinski`.
const CAPITAL_AFTER_LOWERCASE: f32 = 6.0;
/// As in `MIlčinski`.
const TWO_CAPITALS_THEN_LOWERCASE: f32 = 7.0;
const ALL_CAPITALS: f32 = 0.5;
/// A sign is any character that is not a letter.
const SIGN: f32 = 4.0;
const MISPLACED_SIGN: f32 = 10.0;
/// A Latin letter between letters that it seldom has around it.
const ODD_NEIGHBOURS: f32 = 3.5;

const PORTUGUESE_ENDING: f32 = -1.5;

/// A letter with the two characters before it and the three after it, all in lower case.
type Neighbours = [char; 6];

/// The cost of everything in the word except its choice of letters, which depends on the language.
pub fn spelling_cost(word: &str) -> f32 {
    // The blanks give the first and the last letter their full set of neighbours.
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
        } else {
            let among_neighbours = match alphabet_of(letter) {
                Alphabet::Latin => latin_cost(neighbours),
                Alphabet::Greek => greek_cost(letter, neighbours),
                Alphabet::Cyrillic => cyrillic_cost(neighbours),
            };
            among_neighbours + case_and_script_cost(before, letter, after)
        };
    }
    total + greek_accent_cost(word)
}

/// A Greek word of several syllables has one accent, unless it is in capitals.
fn greek_accent_cost(word: &str) -> f32 {
    const ACCENTED: &str = "άέήίόύώΐΰΆΈΉΊΌΎΏ";
    const LONGEST_UNACCENTED: usize = 4;
    let is_small_greek =
        |letter: &char| alphabet_of(*letter) == Alphabet::Greek && letter.is_lowercase();
    let small_letters = word.chars().filter(is_small_greek).count();
    match word
        .chars()
        .filter(|letter| ACCENTED.contains(*letter))
        .count()
    {
        0 if small_letters > LONGEST_UNACCENTED => 3.0,
        0 => 0.0,
        accents => 5.0 * (accents - 1) as f32,
    }
}

/// Sigma has one form at the end of a word, and another elsewhere. Few other consonants end a word.
fn greek_cost(letter: char, neighbours: &Neighbours) -> f32 {
    let &[two_before, before, lowered, after, ..] = neighbours;
    let ends_word = is_letter(before) && !is_letter(after);
    match letter {
        'ς' if !ends_word => 8.0,
        'σ' if ends_word => 8.0,
        _ if ends_word && is_consonant(lowered) && !"ςσν".contains(lowered) => 3.0,
        _ if [two_before, before, lowered].into_iter().all(is_consonant) => 1.5,
        _ => 0.0,
    }
}

fn case_and_script_cost(before: char, letter: char, after: char) -> f32 {
    // Most words in a record are names, or open a title.
    if before == ' ' && letter.is_lowercase() && !letter.is_ascii() {
        return LOWERCASE_INITIAL;
    }
    // Two ASCII letters read the same in every encoding, so they tell nothing.
    if !is_letter(before) || (before.is_ascii() && letter.is_ascii()) {
        return 0.0;
    }
    let case = match (before.is_uppercase(), letter.is_uppercase()) {
        (false, true) => CAPITAL_AFTER_LOWERCASE,
        (true, true) if after.is_lowercase() => TWO_CAPITALS_THEN_LOWERCASE,
        (true, true) => ALL_CAPITALS,
        (_, false) => 0.0,
    };
    if alphabet_of(before) == alphabet_of(letter) {
        case
    } else {
        MIXED_SCRIPTS + case
    }
}

/// A sign costs more where it touches a letter on a side on which it usually does not.
fn sign_cost(before: char, sign: char, after: char) -> f32 {
    let (follows_letter, precedes_letter) = (is_letter(before), is_letter(after));
    let in_word = follows_letter && precedes_letter;
    let touches_word = follows_letter || precedes_letter;
    let misplaced_if = |misplaced: bool| if misplaced { MISPLACED_SIGN } else { SIGN };
    match sign {
        // ASCII signs read the same in every encoding. A `$` in a word is not ASCII's, but ISO 5426's byte A4.
        _ if sign.is_ascii() && sign != '$' => 0.0,
        // An apostrophe belongs after a letter, as in l’été.
        '’' => misplaced_if(!follows_letter) - 1.0,
        '–' | '—' | '\u{a0}' if in_word => 6.0,
        '–' | '—' | '\u{a0}' if touches_word => 4.5,
        '–' | '—' | '\u{a0}' => 3.0,
        // Opening marks, including those before words that do not sort.
        '„' | '‚' | '‘' | '¿' | '¡' | '\u{88}' | '\u{98}' => misplaced_if(follows_letter),
        // Quotation marks that open in some languages and close in others.
        '«' | '»' | '“' | '”' => misplaced_if(in_word),
        // The marks after words that do not sort.
        '\u{89}' | '\u{9c}' => misplaced_if(in_word) + 1.0,
        '…' | '°' | 'º' | 'ª' => misplaced_if(precedes_letter),
        '©' | '§' | '€' | '£' | '№' | '×' | '·' | '•' | '®' | '½' | '²' | '±' | '$' => {
            misplaced_if(touches_word)
        }
        // danMARC's mark before the first word that sorts.
        '¤' => misplaced_if(follows_letter || !precedes_letter),
        // A bare accent, the marks of transliteration, and the soft hyphen.
        '´' | 'ʹ' | 'ʼ' | 'ʻ' | '\u{ad}' => 8.0,
        // The halves of the tie over two transliterated letters.
        '\u{fe20}' | '\u{fe21}' => 3.0,
        _ if sign.is_control() => 20.0,
        _ if is_combining_mark(sign) => 12.0,
        _ => misplaced_if(touches_word) + 5.0,
    }
}

fn is_vowel(letter: char) -> bool {
    // The letter without its accents, which is the first part of its decomposition.
    let mut base = None;
    decompose_canonical(letter, |part| base = base.or(Some(part)));
    // й decomposes into и and an accent, but is a consonant.
    "aeiouyıæøœаеиоуыэюяъієαεηιουω".contains(base.unwrap_or(letter)) && letter != 'й'
}

fn is_consonant(letter: char) -> bool {
    is_letter(letter) && !is_vowel(letter)
}

/// Wrongly decoded Cyrillic has soft signs in impossible places, and long runs of consonants or vowels.
fn cyrillic_cost(&[two_before, before, letter, after, ..]: &Neighbours) -> f32 {
    // Runs of consonants are common where one is р, ь or й, so those do not count.
    let counts_in_run = |letter| is_consonant(letter) && !"рьй".contains(letter);
    match letter {
        'ь' | 'ы' if !is_consonant(before) => 5.0,
        'й' if is_consonant(before) => 5.0,
        _ if [two_before, before, letter].into_iter().all(counts_in_run) => 1.5,
        _ if [two_before, before, letter].into_iter().all(is_vowel) => 2.0,
        _ if !is_letter(before) && !is_letter(after) => 1.5,
        _ => 0.0,
    }
}

/// The cost of a Latin letter beyond ASCII among its neighbours.
///
/// This tells `č` from `è` and `ć` from `æ`, which have the same byte in Windows-1250 and Windows-1252.
fn latin_cost(neighbours: &Neighbours) -> f32 {
    let &[two_before, before, letter, after, ..] = neighbours;
    // No Slavic word ends in čs, but French names such as Vallès end in ès.
    if letter == 'č' && final_s_follows(neighbours) {
        return FOREIGN_LETTER;
    }
    // Portuguese João and Camões, which other encodings read as the likely Joćo and Camőes.
    if matches!((letter, after), ('ã', 'o') | ('õ', 'e')) {
        return PORTUGUESE_ENDING;
    }
    let accented = |letter: char| !letter.is_ascii() && is_letter(letter);
    let is_common_pair = matches!((before, letter), ('š', 'č' | 'ć') | ('ç', 'ë'));
    let run_of_accents = if accented(two_before) && accented(before) {
        5.0
    } else if accented(before) && !is_common_pair {
        1.0
    } else {
        0.0
    };
    let stands_alone = !is_letter(before) && !is_letter(after);
    let is_word_by_itself = matches!(letter, 'à' | 'è' | 'é' | 'å');
    if has_odd_neighbours(neighbours) || (stands_alone && !is_word_by_itself) {
        run_of_accents + ODD_NEIGHBOURS
    } else {
        run_of_accents
    }
}

/// Whether the languages that have this Latin letter seldom put it between these neighbours.
fn has_odd_neighbours(neighbours: &Neighbours) -> bool {
    let &[_, before, letter, after, ..] = neighbours;
    match letter {
        // Inside a word, è comes before a silent e or a final s, as in Molière and Vallès.
        'è' if is_letter(after) => !silent_e_follows(neighbours) && !final_s_follows(neighbours),
        // At the end of a word it follows a consonant or u, as in caffè. Kovaè is a misread Kovač.
        'è' => is_vowel(before) && before != 'u',
        // Moličre is a misread Molière.
        'č' if "rmgdcsq".contains(after) && is_letter(before) && silent_e_follows(neighbours) => {
            true
        }
        // These never begin a word.
        'ě' | 'ů' | 'ą' | 'ę' if !is_letter(before) => true,
        // These seldom touch another vowel, except in Polish ią and ię.
        'æ' | 'ø' | 'å' | 'ě' | 'ů' | 'ą' | 'ę' | 'ă' => {
            let is_polish_pair = before == 'i' && "ąę".contains(letter);
            is_vowel(after) || (is_vowel(before) && !is_polish_pair)
        }
        // These usually end a word, as in Niccolò and Lithuanian knygų.
        'à' | 'ò' | 'ù' | 'ì' | 'ų' => is_letter(after),
        // Spanish ñ stands before a vowel, and Polish ń never does.
        'ñ' => !is_vowel(after),
        'ń' => is_vowel(after) || !is_vowel(before),
        // As in œuvre and œil.
        'œ' => !"uin".contains(after),
        // Latvian has these before a vowel, or in the ending of Kalniņš.
        'ļ' | 'ņ' | 'ķ' | 'ģ' => !is_vowel(after) && !"šķņ ".contains(after),
        // No vowel is written twice with these.
        'ő' | 'ű' | 'õ' | 'ā' | 'ī' | 'ē' | 'ū' | 'ė' if before == letter => true,
        // These seldom come before a vowel.
        'â' | 'ê' | 'ô' | 'û' | 'á' | 'ä' | 'ö' => is_vowel(after),
        // This follows a vowel, as in naïf.
        'ï' => !is_vowel(before),
        'ç' => !is_vowel(after) && !is_vowel(before),
        _ => is_consonant(letter) && !is_pronounceable(neighbours),
    }
}

/// Whether the word ends with an s just after the letter.
fn final_s_follows(&[.., after, two_after, _]: &Neighbours) -> bool {
    after == 's' && two_after == ' '
}

/// Whether a French syllable with a silent e follows the letter, as in Molière and Lefèvre.
fn silent_e_follows(&[.., after, two_after, three_after]: &Neighbours) -> bool {
    is_consonant(after) && (two_after == 'e' || ("rlhun".contains(two_after) && three_after == 'e'))
}

/// Whether a consonant such as č touches a vowel, or is in a cluster that Slavic languages have.
fn is_pronounceable(&[two_before, before, _, after, ..]: &Neighbours) -> bool {
    // An r after a consonant can be a syllable, as in Grčar.
    let follows_syllabic_r = before == 'r' && is_consonant(two_before);
    // As in črka and Škof.
    let opens_word_with_cluster = !is_letter(before) && "rlvtkpmnč".contains(after);
    is_vowel(before)
        || is_vowel(after)
        || follows_syllabic_r
        || opens_word_with_cluster
        || matches!(before, 'š' | 'ž')
}
