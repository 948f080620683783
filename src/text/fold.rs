//! Folds text to one spelling, whatever its script, case and diacritics, so that names can be compared.

use std::sync::LazyLock;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use super::display::is_non_sorting_control;

/// Cyrillic letters as Serbian Latin spells them, extended to Macedonian, Bulgarian and Russian.
fn to_latin(letter: char) -> Option<&'static str> {
    /// The letters from *а* to *я*, in the order of their code points.
    const BASIC: [&str; 32] = [
        "a", "b", "v", "g", "d", "e", "ž", "z", "i", "j", "k", "l", "m", "n", "o", "p", "r", "s",
        "t", "u", "f", "h", "c", "č", "š", "št", "a", "y", "", "e", "ju", "ja",
    ];
    Some(match letter {
        'а'..='я' => BASIC[letter as usize - 'а' as usize],
        'ђ' | 'ѓ' => "đ",
        'ћ' | 'ќ' => "ć",
        'ј' => "j",
        'љ' => "lj",
        'њ' => "nj",
        'џ' => "dž",
        'ѕ' => "dz",
        'ѐ' | 'ё' | 'є' => "e",
        'ѝ' | 'і' | 'ї' => "i",
        'ґ' => "g",
        'ў' => "u",
        _ => return None,
    })
}

/// Transliterates Cyrillic to Serbian Latin, keeping the case. Other characters are unchanged.
pub fn serbian_latin(text: &str) -> String {
    let mut spelled = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter.to_lowercase().next().and_then(to_latin) {
            Some(lowercase) if letter.is_uppercase() => {
                let mut letters = lowercase.chars();
                // Only the first letter is a capital: Љ gives Lj.
                if let Some(first) = letters.next() {
                    spelled.extend(first.to_uppercase());
                }
                spelled.extend(letters);
            }
            Some(lowercase) => spelled.push_str(lowercase),
            None => spelled.push(letter),
        }
    }
    spelled
}

/// Lower-case words without diacritics, in Latin letters, with one space between them.
///
/// `Ђорђевић, Љуба` and `Đorđević, Ljuba` both give `djordjevic ljuba`.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    fold_into(text, &mut folded);
    folded.truncate(folded.trim_end().len());
    folded
}

/// By code point, how each letter up to the end of Cyrillic is folded. Working that out every time is slow.
static FOLDED_LETTERS: LazyLock<Vec<Option<String>>> = LazyLock::new(|| {
    let spelling = |letter: char| {
        let mut folded = String::new();
        fold_in_any_case(letter, &mut folded);
        // What gives no letter may end a word, and that depends on the text before it.
        Some(folded).filter(|folded| !folded.is_empty())
    };
    ('\0'..='\u{4ff}').map(spelling).collect()
});

/// Appends the folded text. It may end in a space.
pub fn fold_into(text: &str, folded: &mut String) {
    let mut previous = ' ';
    for (at, letter) in text.char_indices() {
        if letter.is_ascii_alphanumeric() {
            folded.push(letter.to_ascii_lowercase());
        } else if matches!(letter, '\'' | '’' | 'ʼ')
            && is_inner_apostrophe(previous, &text[at + letter.len_utf8()..])
        {
            continue;
        } else if letter.is_ascii() {
            end_word(folded);
        } else if let Some(composed) = compose_cyrillic(previous, letter) {
            // `letter` is a combining mark. The letter before it was folded by itself, and is now replaced.
            folded.pop();
            fold_letter(composed, folded);
        } else if let Some(Some(spelling)) = FOLDED_LETTERS.get(letter as usize) {
            folded.push_str(spelling);
        } else {
            fold_in_any_case(letter, folded);
        }
        previous = letter;
    }
}

/// Ukrainian has an apostrophe inside a word, before these vowels: Лук'яненко. Romanisations leave it out.
fn is_inner_apostrophe(previous: char, after: &str) -> bool {
    previous.is_alphabetic() && after.starts_with(['я', 'ю', 'є', 'ї', 'Я', 'Ю', 'Є', 'Ї'])
}

/// Composes the few Cyrillic letters that fold differently from their base letter. For others the mark is just dropped.
fn compose_cyrillic(base: char, mark: char) -> Option<char> {
    const BREVE: char = '\u{306}';
    const ACUTE: char = '\u{301}';
    match (base, mark) {
        ('и' | 'И', BREVE) => Some('й'),
        ('г' | 'Г', ACUTE) => Some('ѓ'),
        ('к' | 'К', ACUTE) => Some('ќ'),
        _ => None,
    }
}

fn end_word(folded: &mut String) {
    if !folded.is_empty() && !folded.ends_with(' ') {
        folded.push(' ');
    }
}

fn fold_in_any_case(letter: char, folded: &mut String) {
    for lowercase in letter.to_lowercase() {
        fold_letter(lowercase, folded);
    }
}

fn fold_letter(letter: char, folded: &mut String) {
    if let Some(spelled) = to_latin(letter) {
        for latin_letter in spelled.chars() {
            fold_letter(latin_letter, folded);
        }
        return;
    }
    match letter {
        'a'..='z' => folded.push(letter),
        'đ' | 'ð' => folded.push_str("dj"),
        'ǆ' => folded.push_str("dz"),
        'ǉ' => folded.push_str("lj"),
        'ǌ' => folded.push_str("nj"),
        'ß' => folded.push_str("ss"),
        'æ' => folded.push_str("ae"),
        'œ' => folded.push_str("oe"),
        'þ' => folded.push_str("th"),
        'ł' => folded.push('l'),
        'ø' => folded.push('o'),
        'ı' => folded.push('i'),
        // Non-sorting marks, transliterated soft and hard signs, and the soft hyphen do not end a word.
        'ǂ' | 'ʹ' | 'ʺ' | '\u{ad}' => {}
        _ if is_non_sorting_control(letter) => {}
        _ => decompose_canonical(letter, |part| {
            if is_combining_mark(part) {
                return;
            }
            if part.is_alphanumeric() {
                folded.push(part);
            } else {
                end_word(folded);
            }
        }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scripts_and_marks_fold_to_one_spelling() {
        for name in ["Milčinski", "MILCINSKI", "Милчински", "Milc\u{30c}inski"] {
            assert_eq!(fold(name), "milcinski");
        }
        for name in ["Đorđević, Ljuba", "Djordjevic  Ljuba.", "Ђорђевић, Љуба"] {
            assert_eq!(fold(name), "djordjevic ljuba");
        }
        assert_eq!(fold("Йовков"), fold("И\u{306}овков"));
        assert_eq!(fold("Çajupi, Ë."), "cajupi e");
    }

    #[test]
    fn serbian_keeps_its_case_in_latin() {
        assert_eq!(
            serbian_latin("Љубав и џеп: { $count }"),
            "Ljubav i džep: { $count }"
        );
    }
}
