//! Reads life dates as cataloguers write them: `1867-1932`, `1950-`, `19..-....`, `ca 1500-1560?`, `r. 1950`.
//!
//! Dates that may be anything else, such as years of activity, give no year.

use super::{
    LifeDates,
    date_tokens::{Token, YEAR_DIGITS, tokens},
};
use crate::text;

/// How far off an approximate year is taken to be.
const APPROXIMATION: i32 = 5;

// The words are folded, and are those of English, French, German, Italian, Russian and the languages of COBISS.

/// Words that begin like these show years of activity or of a reign, wherever they stand.
const ACTIVITY_STEMS: [&str; 29] = [
    "flor", "flour", "activ", "actif", "aktiv", "attiv", "tatig", "wirk", "delov", "deluj",
    "djelov", "djeluj", "djelat", "delat", "dejav", "dejn", "dejstv", "dejatel", "tvor", "stvara",
    "ustvarj", "rabot", "exerci", "work", "vepr", "vlada", "reign", "regn", "period",
];
/// So do these words, or they show years before Christ.
const NOT_LIFE: [&str; 19] = [
    "fl", "deen", "dejna", "radio", "rad", "rada", "bc", "bce", "b c", "pr", "av", "pne", "p n e",
    "do n e", "v chr", "a c", "p e s", "p k", "para k",
];
const APPROXIMATE: [&str; 23] = [
    "c",
    "ca",
    "cca",
    "circa",
    "about",
    "around",
    "approx",
    "approximately",
    "vers",
    "v",
    "env",
    "environ",
    "um",
    "ok",
    "oko",
    "okoli",
    "okolo",
    "okolu",
    "okrog",
    "pribl",
    "priblizno",
    "rreth",
    "rr",
];
const BIRTH: [&str; 17] = [
    "b", "born", "n", "ne", "nee", "geb", "r", "roj", "rojen", "rojena", "rod", "roden", "rodena",
    "rodj", "rodjen", "rodjena", "lindur",
];
const DEATH: [&str; 15] = [
    "d", "died", "m", "mort", "morte", "gest", "u", "umrl", "umrla", "umro", "umer", "umrel",
    "poc", "pocinal", "vdekur",
];
/// These say nothing about the year that follows.
const FILLERS: [&str; 16] = [
    "in", "en", "le", "l", "leta", "g", "god", "godine", "prez", "me", "or", "ou", "ali", "ili",
    "oder", "ose",
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Event {
    Birth,
    Death,
}

/// A year, with what stood around it.
#[derive(Clone, Copy, Default)]
struct WrittenYear {
    years: (i32, i32),
    /// `None` before the dash, unless a word says which it is.
    event: Option<Event>,
    is_approximate: bool,
    /// It follows a word that is not known here, such as "after", so it may mean anything.
    is_unclear: bool,
}

impl WrittenYear {
    fn exact(self) -> Option<i32> {
        (self.years.0 == self.years.1).then_some(self.years.0)
    }
}

impl LifeDates {
    pub fn from_dates(dates: &str) -> Self {
        if is_not_life(dates) {
            return Self::default();
        }
        let (years, has_dash) = written_years(dates);
        let of_event = |event: Event| {
            let before_dash = has_dash.then_some(Event::Birth);
            let mut years = years.iter().copied();
            years.find(|year| year.event.or(before_dash) == Some(event))
        };
        let (birth, death) = (of_event(Event::Birth), of_event(Event::Death));
        // An unknown word before the dates may well say that they are years of activity.
        if birth.is_some_and(|birth| birth.is_unclear) {
            return Self::default();
        }
        let life = Self {
            died: death
                .filter(|death| !death.is_unclear)
                .and_then(WrittenYear::exact),
            ..birth.map(Self::born_in).unwrap_or_default()
        };
        match life.years_of_birth().zip(life.died) {
            Some(((earliest, _), died)) if died < earliest => Self::default(),
            _ => life,
        }
    }

    /// From coded dates that begin with the year, such as `19140414` or `19..`.
    pub(super) fn from_coded(birth: &str, death: &str) -> Self {
        let year = |date: &str| {
            let year: String = date.trim_start().chars().take(YEAR_DIGITS).collect();
            written_years(&year).0.first().copied()
        };
        Self {
            died: year(death).and_then(WrittenYear::exact),
            ..year(birth).map(Self::born_in).unwrap_or_default()
        }
    }

    fn born_in(year: WrittenYear) -> Self {
        let born_within = match year.exact() {
            Some(born) => year
                .is_approximate
                .then_some((born - APPROXIMATION, born + APPROXIMATION)),
            None => Some(year.years),
        };
        Self {
            born: year.exact(),
            died: None,
            born_within,
        }
    }
}

fn is_not_life(dates: &str) -> bool {
    if !dates.contains(char::is_alphabetic) {
        return false;
    }
    let words = format!(
        " {} ",
        text::fold(&dates.replace(|letter: char| letter.is_ascii_digit(), " "))
    );
    ACTIVITY_STEMS
        .iter()
        .any(|stem| words.contains(&format!(" {stem}")))
        || NOT_LIFE
            .iter()
            .any(|phrase| words.contains(&format!(" {phrase} ")))
}

/// The years in their order, and whether a dash parts the birth from the death.
fn written_years(dates: &str) -> (Vec<WrittenYear>, bool) {
    let mut years: Vec<WrittenYear> = Vec::new();
    let mut next = WrittenYear::default();
    let (mut has_dash, mut follows_other_number) = (false, false);
    for token in tokens(dates) {
        match &token {
            Token::Year(first, last) => {
                next.years = (*first, *last);
                years.push(next);
                next.is_approximate = false;
                next.is_unclear = false;
            }
            // The dashes in `14-04-1914` part a day from its month.
            Token::Dash if !follows_other_number => {
                has_dash = true;
                next = WrittenYear {
                    event: Some(Event::Death),
                    ..WrittenYear::default()
                };
            }
            Token::QuestionMark => match years.last_mut().filter(|last| last.event == next.event) {
                Some(last) => last.is_approximate = true,
                None => next.is_approximate = true,
            },
            Token::Word(word) => match word.as_str() {
                word if APPROXIMATE.contains(&word) => next.is_approximate = true,
                word if BIRTH.contains(&word) => next.event = Some(Event::Birth),
                word if DEATH.contains(&word) => next.event = Some(Event::Death),
                word => next.is_unclear |= !FILLERS.contains(&word),
            },
            Token::Dash | Token::OtherNumber => {}
        }
        follows_other_number = matches!(token, Token::OtherNumber);
    }
    (years, has_dash)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As `earliest birth..latest birth/death`.
    fn read(dates: &str) -> String {
        let life = LifeDates::from_dates(dates);
        let birth = life
            .years_of_birth()
            .map_or(String::new(), |(first, last)| {
                if first == last {
                    first.to_string()
                } else {
                    format!("{first}..{last}")
                }
            });
        format!(
            "{birth}/{}",
            life.died.map_or(String::new(), |year| year.to_string())
        )
    }

    #[test]
    fn dates_are_read_however_they_are_written() {
        for (expected, forms) in [
            (
                "1901/1970",
                "1901-1970|1901—1970|1901 – 1970|1901−1970|1901‑1970|<1901-1970>|(1901-1970)|1901-1970?|14.4.1901-27.2.1970|14-04-1901 - 1970|19010414-19700227|1901-1970 гг.|r. 1901, u. 1970|*1901 †1970|1901-1970 ; историк|1901-ca 1970",
            ),
            (
                "1950/",
                "1950-|1950-....|1950- |1950–|1950-?|r. 1950|род. 1950|né en 1950|b. 1950|1950-20..|1950-po 2001|1950-04-14",
            ),
            (
                "/1580",
                "-1580|....-1580|?-1580|d. 1580|ум. 1580|†1580|mort en 1580",
            ),
            (
                "1495..1505/1560",
                "ca 1500-1560|1500?-1560|ок. 1500-1560|um 1500-1560|ca.1500-1560|rreth 1500-1560|[1500?]-1560",
            ),
            (
                "1900..1999/",
                "19..-....|19XX-|19??-|19---|19--?-|19…-|19..-19..",
            ),
            ("1900..1999/2001", "19..-2001"),
            ("1950..1959/", "195.-|195?-|195-|195-?-"),
            ("354/430", "354-430|0354-0430"),
        ] {
            for dates in forms.split('|') {
                assert_eq!(read(dates), expected, "{dates}");
            }
        }
    }

    #[test]
    fn other_years_are_no_life() {
        for dates in [
            "fl. 1700-1720",
            "fl.1700-1720",
            "active 1878-1900",
            "1878-1900 (période d'activité)",
            "actif en 1878-1900",
            "deloval 1878-1900",
            "1878-1900 (delovanje)",
            "djelovao 1878-1900",
            "деловао 1878-1900",
            "работил 1878-1900",
            "1878-1900 (работи)",
            "1878-1900 (godine rada)",
            "1878-1900 (период на дейност)",
            "творел 1878-1900",
            "veproi 1878-1900",
            "1878-1900 (veprimtaria)",
            "objavljal 1878-1900",
            "384-322 pr. Kr.",
            "0106-0043 av. J.-C.",
            "427-347 до н. э.",
            "19. st.",
            "19.-20. st.",
            "1950",
            "1970-1901",
            "",
            "99999999999999999999-",
        ] {
            assert_eq!(read(dates), "/", "{dates}");
        }
    }
}
