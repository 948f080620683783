//! Which script a name is written in.

pub use unicode_script::Script;
use unicode_script::UnicodeScript;

/// The script of most of the letters. `None` if there are no letters.
///
/// It is not that of the first letter, since a Cyrillic name may have a Latin numeral, or a Latin letter by a slip.
pub fn script_of(text: &str) -> Option<Script> {
    let mut counts: Vec<(Script, usize)> = Vec::new();
    for letter in text.chars().filter(|letter| letter.is_alphabetic()) {
        let script = match letter.script() {
            Script::Common | Script::Inherited => continue,
            // A Japanese name mixes these.
            Script::Hiragana | Script::Katakana => Script::Han,
            script => script,
        };
        match counts.iter_mut().find(|(known, _)| *known == script) {
            Some((_, count)) => *count += 1,
            None => counts.push((script, 1)),
        }
    }
    let commonest = counts.into_iter().max_by_key(|(_, count)| *count);
    commonest.map(|(script, _)| script)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn most_letters_decide() {
        assert_eq!(script_of("Kарађорђевић, Петар II"), Some(Script::Cyrillic));
        assert_eq!(script_of("Đorđević"), Some(Script::Latin));
        assert_eq!(script_of("Νίκου"), Some(Script::Greek));
        assert_eq!(script_of("1901-1970"), None);
    }
}
