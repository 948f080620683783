//! Splits written dates into years, dashes and words.

use crate::text;

const LATEST_YEAR: i32 = 2200;
pub const YEAR_DIGITS: usize = 4;

pub enum Token {
    /// The first and the last year that it may mean. They differ if digits are unknown, as in `19..`.
    Year(i32, i32),
    /// Such as a day, a month or a century.
    OtherNumber,
    Dash,
    QuestionMark,
    Word(String),
}

fn is_dash(letter: char) -> bool {
    matches!(
        letter,
        '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe58}' | '\u{fe63}' | '\u{ff0d}'
    )
}

pub fn tokens(mut rest: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    while let Some(letter) = rest.chars().next() {
        let mut length = letter.len_utf8();
        if letter.is_ascii_digit() {
            let (token, token_length) = number_at(rest);
            tokens.push(token);
            length = token_length;
        } else if letter.is_alphabetic() {
            length = rest
                .find(|letter: char| !letter.is_alphabetic())
                .unwrap_or(rest.len());
            let word = text::fold(&rest[..length]);
            // German `um` is "about", and Slavic `um.` is "died".
            let is_death = word == "um" && rest[length..].starts_with('.');
            tokens.push(Token::Word(if is_death { "died".to_owned() } else { word }));
        } else {
            tokens.extend(match letter {
                '?' | '~' => Some(Token::QuestionMark),
                '*' => Some(Token::Word("born".to_owned())),
                '†' | '+' => Some(Token::Word("died".to_owned())),
                _ => is_dash(letter).then_some(Token::Dash),
            });
        }
        rest = &rest[length..];
    }
    tokens
}

/// The token for the digits that the text begins with, and its length in bytes.
fn number_at(text: &str) -> (Token, usize) {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let after = &text[digits..];
    let Ok(number) = text[..digits].parse::<i32>() else {
        return (Token::OtherNumber, digits);
    };
    if let Some((length, span)) = unknown_digits(digits, after)
        && number * span < LATEST_YEAR
    {
        return (
            Token::Year(number * span, (number + 1) * span - 1),
            digits + length,
        );
    }
    let year = match digits {
        3 | YEAR_DIGITS => number,
        // A whole date, as YYYYMMDD.
        8 => number / 10_000,
        _ => 0,
    };
    let token = if (1..LATEST_YEAR).contains(&year) {
        Token::Year(year, year)
    } else {
        Token::OtherNumber
    };
    (token, digits)
}

/// If signs for unknown digits follow a number, as in `19..`, `195?` and `19--`: their length in bytes, and how many
/// years they leave open.
fn unknown_digits(digits: usize, after: &str) -> Option<(usize, i32)> {
    let is_sign =
        |letter: &char| matches!(letter, '.' | '?' | 'x' | 'X' | 'х' | 'Х' | 'u' | '_' | '*');
    let (count, span) = match digits {
        2 => (2, 100),
        3 => (1, 10),
        _ => return None,
    };
    let signs: String = after.chars().take_while(is_sign).take(count).collect();
    if signs.chars().count() == count {
        return Some((signs.len(), span));
    }
    let length = match after.as_bytes() {
        // In `354-430` and `195-`, the dash is the one after the birth.
        [b'-', b'-', ..] | [b'-', b'?', ..] => count,
        [b'?', ..] => 1,
        _ if after.starts_with('…') => '…'.len_utf8(),
        _ if digits == 3 && after.trim_end() == "-" => 0,
        _ => return None,
    };
    Some((length, span))
}
