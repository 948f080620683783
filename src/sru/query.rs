//! Puts a name or an ID into a query, and a query into a URL, so that it stays text in both.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Deserialize, Serialize};

/// The blanks in a server file's queries.
pub(super) const ID: &str = "{id}";
pub(super) const NAME: &str = "{name}";
/// Stands for each word of a name in turn.
pub(super) const WORD: &str = "{word}";

const RESERVED_IN_URL: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum QueryLanguage {
    #[default]
    Cql,
    /// Z39.50's prefix queries. Servers that are built on YAZ take them, and they reach indexes that have no CQL name.
    Pqf,
}

impl QueryLanguage {
    /// The parameter that carries the query.
    pub fn parameter(self) -> &'static str {
        match self {
            Self::Cql => "query",
            Self::Pqf => "x-pquery",
        }
    }

    /// Puts the value wherever the template has the blank. Outside quotes it gets its own, unless it is a number.
    pub fn fill(self, template: &str, blank: &str, value: &str) -> String {
        let is_number = !value.is_empty() && value.bytes().all(|byte| byte.is_ascii_digit());
        let escaped = self.escape(value);
        let mut query = String::new();
        let mut is_in_quotes = false;
        for (index, piece) in template.split(blank).enumerate() {
            if index > 0 && (is_in_quotes || is_number) {
                query += &escaped;
            } else if index > 0 {
                query += &format!("\"{escaped}\"");
            }
            query += piece;
            is_in_quotes ^= count_quotes(piece) % 2 == 1;
        }
        query
    }

    /// The query once for each word of the name, and all of them joined by "and".
    pub fn fill_each_word(self, template: &str, name: &str) -> String {
        let words = name.split([' ', ',']).filter(|word| !word.is_empty());
        let queries = words.map(|word| self.fill(template, WORD, word));
        let joined = queries.reduce(|all, query| match self {
            Self::Cql => format!("{all} and {query}"),
            Self::Pqf => format!("@and {all} {query}"),
        });
        joined.unwrap_or_else(|| self.fill(template, WORD, name))
    }

    fn escape(self, value: &str) -> String {
        let special = match self {
            Self::Cql => "\\\"*?^",
            Self::Pqf => "\\\"",
        };
        let mut escaped = String::new();
        for letter in value.chars() {
            if special.contains(letter) {
                escaped.push('\\');
            }
            escaped.push(if letter.is_control() { ' ' } else { letter });
        }
        escaped
    }
}

/// A quote after a backslash does not count.
fn count_quotes(text: &str) -> usize {
    text.replace("\\\\", "")
        .replace("\\\"", "")
        .matches('"')
        .count()
}

pub(super) fn percent_encoded(text: &str) -> String {
    utf8_percent_encode(text, RESERVED_IN_URL).to_string()
}

/// Adds the parameters to any that the URL has already.
pub(super) fn with_parameters(url: &str, parameters: &[(&str, &str)]) -> String {
    let mut url = url.split('#').next().unwrap_or(url).to_owned();
    for (name, value) in parameters {
        if !url.ends_with(['?', '&']) {
            url.push(if url.contains('?') { '&' } else { '?' });
        }
        url += &format!("{}={}", percent_encoded(name), percent_encoded(value));
    }
    url
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_stays_one_term() {
        use QueryLanguage::{Cql, Pqf};
        for (language, template, value, query) in [
            (
                Cql,
                r#"n all "{name}""#,
                r#"a"b\*?^"#,
                r#"n all "a\"b\\\*\?\^""#,
            ),
            (Cql, "n={name}", "1 or n=2", r#"n="1 or n=2""#),
            (Cql, "n={name}", "and", r#"n="and""#),
            (Cql, "n={name}", "12", "n=12"),
            (
                Cql,
                r#"a="\"" and n={name}"#,
                "x y",
                r#"a="\"" and n="x y""#,
            ),
            (
                Cql,
                r#"a="{name}" or b={name}"#,
                "{name}\n",
                r#"a="{name} " or b="{name} ""#,
            ),
            (
                Pqf,
                "@attr 1=1 {name}",
                r#"@or "a*\"#,
                r#"@attr 1=1 "@or \"a*\\""#,
            ),
        ] {
            assert_eq!(language.fill(template, NAME, value), query);
        }
    }

    #[test]
    fn a_value_stays_one_parameter() {
        assert_eq!(
            with_parameters("http://a.example/sru?db=1#top", &[("query", "č&a=+ #%")]),
            "http://a.example/sru?db=1&query=%C4%8D%26a%3D%2B%20%23%25"
        );
    }
}
