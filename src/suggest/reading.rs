//! Turns the facts of a record into clues.

use super::{
    clue::{Clue, Kind, Wording},
    words::{each_class, each_name, each_stem, each_word},
};
use crate::{
    dialect::{Authority, Fact, LifeDates, Work},
    text,
};

/// The name that the works share. It tells nobody apart, so it gives no clue.
#[derive(Debug, Default)]
pub struct SharedName {
    pub surname: Vec<String>,
    pub forenames: Vec<String>,
    /// The sync copies the source's identifier and dates into every work, whoever's it is.
    copied: Vec<u64>,
}

impl SharedName {
    pub fn of(source: &Authority) -> Self {
        let words = |part: &str| {
            text::fold(part)
                .split_whitespace()
                .map(str::to_owned)
                .collect()
        };
        let name = source.name();
        let mut shared = Self {
            surname: words(&name.surname),
            forenames: words(&name.forename),
            copied: Vec::new(),
        };
        let mut own = Reading::new(&shared);
        source.facts(|fact| {
            if matches!(fact, Fact::Identifier(_) | Fact::Dates(_)) {
                own.take(fact);
            }
        });
        shared.copied = own.clues.iter().map(|clue| clue.key).collect();
        shared
    }

    fn is_surname(&self, word: &str) -> bool {
        self.surname.iter().any(|own| inflects(own, word))
    }

    fn has(&self, word: &str) -> bool {
        self.is_surname(word) || self.forenames.iter().any(|own| own == word)
    }
}

/// Whether `word` is `name` or one of its cases, as *Milčinskega* is of *Milčinski*.
fn inflects(name: &str, word: &str) -> bool {
    let stem = name.trim_end_matches(['a', 'e', 'i', 'o']);
    word == name
        || (stem.len() > 4
            && word
                .strip_prefix(stem)
                .is_some_and(|ending| ending.len() <= 3))
}

/// The clues of one work, or of one part of an authority record.
pub struct Reading<'a, 'n> {
    name: &'n SharedName,
    pub clues: Vec<Clue<'a>>,
    /// The person is its subject, or stands in its title.
    pub about: bool,
    pub twice: bool,
    pub year: Option<i32>,
    /// The title that an authority cites.
    pub cited: Option<&'a str>,
    folded: String,
}

impl<'a, 'n> Reading<'a, 'n> {
    fn new(name: &'n SharedName) -> Self {
        Self {
            name,
            clues: Vec::with_capacity(64),
            about: false,
            twice: false,
            year: None,
            cited: None,
            folded: String::new(),
        }
    }

    pub fn of_work(work: &'a Work, authority: Option<&str>, name: &'n SharedName) -> Self {
        let mut reading = Self::new(name);
        work.facts(authority, |fact| reading.take(fact));
        reading.year = work.year();
        let by = |authority| {
            work.headings_of(authority)
                .filter(|heading| !heading.is_subject())
        };
        reading.twice = authority
            .is_some_and(|authority| by(authority).count() > 1 && work.links_twice_to(authority));
        if reading.twice {
            // It would tie two people together.
            reading.clues.clear();
        }
        reading.finish()
    }

    /// One reading for each work that it cites, and one for all the rest.
    pub fn of_authority(authority: &'a Authority, name: &'n SharedName) -> Vec<Self> {
        let mut readings = Vec::new();
        let mut rest = Self::new(name);
        authority.facts(|fact| match fact {
            Fact::Citation(_) => {
                let mut citation = Self::new(name);
                citation.take(fact);
                readings.push(citation.finish());
            }
            _ => rest.take(fact),
        });
        readings.push(rest.finish());
        readings.retain(|reading| !reading.clues.is_empty());
        readings
    }

    fn finish(mut self) -> Self {
        self.clues
            .retain(|clue| !self.name.copied.contains(&clue.key));
        self.clues.sort_by_key(|clue| {
            (
                clue.key,
                clue.wording.text.is_empty(),
                clue.wording.role.is_empty(),
            )
        });
        self.clues.dedup_by_key(|clue| clue.key);
        self
    }

    fn take(&mut self, fact: Fact<'a>) {
        match fact {
            Fact::Title(title) => self.title(title),
            Fact::Words(words) => self.stems(Kind::Word, words),
            Fact::Responsibility(statement) => self.statement(statement),
            Fact::Person {
                surname,
                forename,
                link,
                role,
            } => {
                let wording = Wording {
                    text: surname,
                    forename,
                    role: role.unwrap_or_default(),
                };
                self.person(wording, link);
            }
            Fact::Body(name) => self.whole(Kind::Body, name),
            Fact::Affiliation(name) => self.stems(Kind::Affiliation, name),
            Fact::Institution(code) => self.whole(Kind::Institution, code),
            Fact::Identifier(code) => {
                let bare = code.trim_start_matches("ISNI").replace(' ', "");
                self.clues
                    .push(clue(Kind::Identifier, bare.trim_start_matches('0'), code));
            }
            Fact::Dates(dates) => {
                let born = LifeDates::from_dates(dates).born;
                self.clues
                    .extend(born.map(|year| clue(Kind::Born, &year.to_string(), dates)));
            }
            Fact::Role(code) => self.whole(Kind::Role, code),
            Fact::About => {
                self.about = true;
                self.whole(Kind::Role, "subject");
            }
            Fact::Publisher(name) => {
                let before = self.clues.len();
                self.stems(Kind::Publisher, name);
                // "[s. n.]" has no words, and is nobody.
                if self.clues.len() > before {
                    self.whole(Kind::Publisher, name);
                }
            }
            Fact::Place(name) => self.stems(Kind::Place, name),
            Fact::Series(title) => {
                self.whole(Kind::Series, title);
                self.stems(Kind::Word, title);
            }
            Fact::Subject(subject) => {
                self.whole(Kind::Subject, subject);
                self.stems(Kind::Word, subject);
            }
            Fact::Form(form) => self.whole(Kind::Form, form),
            Fact::Material(code) => self.clues.push(clue(Kind::Form, code, "")),
            Fact::Udc(notation) => self.classes(Kind::Udc, notation),
            Fact::Dewey(notation) => self.classes(Kind::Dewey, notation),
            Fact::Language(code) => self.whole(Kind::Language, code),
            Fact::Citation(citation) => self.citation(citation),
            Fact::Forename(forenames) => self.forenames(forenames),
            Fact::Variant(name) => self.stems(Kind::Word, name),
        }
    }

    fn whole(&mut self, kind: Kind, text: &'a str) {
        self.folded.clear();
        text::fold_into(text, &mut self.folded);
        if !self.folded.trim().is_empty() {
            self.clues.push(clue(kind, self.folded.trim(), text));
        }
    }

    fn stems(&mut self, kind: Kind, text: &'a str) {
        each_word(text, &mut self.folded, |written, word| {
            if !self.name.has(word) {
                let shown = if matches!(kind, Kind::Word | Kind::Affiliation) {
                    written
                } else {
                    ""
                };
                each_stem(word, |stem| self.clues.push(clue(kind, stem, shown)));
            }
        });
    }

    fn classes(&mut self, kind: Kind, notation: &'a str) {
        each_class(notation, |class, digits| {
            // UDC spends seven digits on "Slovenian literature", which is much of that catalogue.
            let share = match class.split_once('-') {
                _ if kind != Kind::Udc || !class.starts_with('8') => 0.3 / (digits * digits) as f32,
                Some((_, genre)) => 0.06 / genre.len().max(1) as f32,
                None => 0.25,
            };
            self.clues.push(Clue {
                share,
                ..clue(kind, class, class)
            });
        });
    }

    /// Editions of one work begin alike, whatever follows.
    fn title(&mut self, title: &'a str) {
        const WORDS: usize = 5;
        self.stems(Kind::Word, title);
        each_word(title, &mut self.folded, |_, word| {
            self.about |= self.name.is_surname(word)
        });
        let proper = title.split([':', ';', '/', '=']).next().unwrap_or(title);
        let (mut key, mut words) = (String::new(), 0);
        each_word(proper, &mut self.folded, |_, word| {
            each_stem(word, |stem| {
                if words < WORDS && !self.name.has(word) {
                    key.push_str(stem);
                    words += 1;
                }
            });
        });
        if words > 0 {
            // Many people have written "Poems".
            let share = if words == 1 { 0.005 } else { 0.0 };
            self.clues.push(Clue {
                share,
                ..clue(Kind::Title, &key, proper)
            });
        }
    }

    fn statement(&mut self, statement: &'a str) {
        self.stems(Kind::Credit, statement);
        each_name(statement, |forename, surname| {
            let folded = text::fold(surname);
            if self.name.surname.contains(&folded) {
                self.forenames(forename);
            } else if !self.name.has(&folded) {
                self.person(
                    Wording {
                        text: surname,
                        forename,
                        role: "",
                    },
                    None,
                );
            }
        });
    }

    /// All of them together, without any title in front. An initial alone could be anybody's.
    fn forenames(&mut self, forenames: &'a str) {
        let folded = text::fold(forenames);
        let initial = self
            .name
            .forenames
            .first()
            .and_then(|first| first.chars().next());
        let words: Vec<&str> = folded
            .split(' ')
            .skip_while(|word| word.chars().next() != initial)
            .collect();
        if words.len() > 1 || words.iter().any(|word| word.len() > 2) {
            self.clues
                .push(clue(Kind::Forename, &words.join(" "), forenames));
        }
    }

    /// A surname with an initial, and again with the forename where it is known.
    fn person(&mut self, wording: Wording<&'a str>, link: Option<&str>) {
        let mut push = |key: &str| {
            self.clues.push(Clue {
                wording,
                ..clue(Kind::Person, key, "")
            })
        };
        let surname = text::fold(wording.text);
        let forenames = text::fold(wording.forename);
        let first = forenames.split(' ').next().unwrap_or_default();
        let initial: String = first.chars().take(1).collect();
        push(&format!("{surname},{initial}"));
        match link {
            _ if first.len() > 1 => push(&format!("{surname},{first}")),
            Some(link) => push(link),
            None => {}
        }
    }

    fn citation(&mut self, citation: &'a str) {
        let (rest, year) = match citation.trim_end_matches('.').rsplit_once(',') {
            Some((rest, last)) if last.trim().len() == 4 => match last.trim().parse() {
                Ok(year) => (rest, Some(year)),
                Err(_) => (citation, None),
            },
            _ => (citation, None),
        };
        let (title, names) = rest.split_once(" / ").unwrap_or((rest, ""));
        self.title(title);
        self.statement(names);
        (self.year, self.cited, self.about) = (year, Some(title), false);
    }
}

fn clue<'a>(kind: Kind, folded: &str, text: &'a str) -> Clue<'a> {
    Clue {
        kind,
        key: kind.key(folded),
        share: kind.usual_share(),
        wording: Wording {
            text,
            ..Wording::default()
        },
    }
}
