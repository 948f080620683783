//! Says which clues each fact of a record gives.

use super::{
    clue::{Clue, ClueText, NOT_SHOWN},
    kind::ClueKind,
    source_name::SourceName,
    stem::each_stem,
    tokens::{each_class_prefix, each_name, each_word},
    variant_name::variants_in,
};
use crate::{dialect::Fact, text};

/// Most records have fewer clues, so the list seldom has to grow.
const USUAL_CLUE_COUNT: usize = 64;

pub struct ClueExtractor<'record, 'name> {
    source_name: &'name SourceName,
    pub clues: Vec<Clue<'record>>,
    /// The person is the record's subject, or is named in its title.
    pub is_about_person: bool,
    is_work: bool,
    /// Reused for folding, to save an allocation for each word.
    buffer: String,
}

impl<'record, 'name> ClueExtractor<'record, 'name> {
    pub fn for_work(source_name: &'name SourceName) -> Self {
        Self {
            is_work: true,
            ..Self::for_authority(source_name)
        }
    }

    pub fn for_authority(source_name: &'name SourceName) -> Self {
        Self {
            source_name,
            is_work: false,
            clues: Vec::with_capacity(USUAL_CLUE_COUNT),
            is_about_person: false,
            buffer: String::new(),
        }
    }

    pub fn add(&mut self, fact: Fact<'record>) {
        match fact {
            Fact::Title(title) => {
                self.add_title(title);
                self.add_variants_in(title);
            }
            Fact::Words(words) => {
                self.add_stems(ClueKind::Word, words);
                self.add_variants_in(words);
            }
            Fact::Responsibility(statement) => {
                self.add_responsibility(statement);
                self.add_variants_in(statement);
            }
            Fact::Variant { surname, forename } => {
                self.add_stems(ClueKind::Word, surname);
                let variant = self.source_name.variant(surname, forename);
                self.clues
                    .extend(variant.map(|variant| variant.clue(surname, forename)));
            }
            Fact::Person {
                surname,
                forename,
                link,
                role,
            } => {
                let name = ClueText {
                    value: surname,
                    forename,
                    role: role.unwrap_or_default(),
                };
                self.add_contributor(name, link);
            }
            Fact::Body(name) => self.add_phrase(ClueKind::Body, name),
            Fact::Affiliation(name) => self.add_stems(ClueKind::Affiliation, name),
            Fact::Institution(code) => self.add_phrase(ClueKind::Institution, code),
            Fact::Identifier(code) => self.clues.push(Clue::identifier(code)),
            Fact::Dates(dates) => self.clues.extend(Clue::birth_year(dates)),
            Fact::Role(code) => self.add_phrase(ClueKind::Role, code),
            Fact::About => {
                self.is_about_person = true;
                // Being the subject counts as one more role, beside the relator codes.
                self.add_phrase(ClueKind::Role, "subject");
            }
            Fact::Publisher(name) => self.add_publisher(name),
            Fact::Place(name) => self.add_stems(ClueKind::Place, name),
            Fact::Series(title) => {
                self.add_phrase(ClueKind::Series, title);
                self.add_stems(ClueKind::Word, title);
            }
            Fact::Subject(subject) => {
                self.add_phrase(ClueKind::Subject, subject);
                self.add_stems(ClueKind::Word, subject);
            }
            Fact::Form(form) => self.add_phrase(ClueKind::Form, form),
            Fact::Material(code) => self.clues.push(Clue::new(ClueKind::Form, code, NOT_SHOWN)),
            Fact::Udc(notation) => self.add_classes(ClueKind::Udc, notation),
            Fact::Dewey(notation) => self.add_classes(ClueKind::Dewey, notation),
            Fact::Language(code) => self.add_phrase(ClueKind::Language, code),
            Fact::Forename(forenames) => self.add_forenames(forenames),
            // A cited work counts as a record of its own: see `RecordClues::of_authority`.
            Fact::Citation(_) => {}
        }
    }

    fn add_phrase(&mut self, kind: ClueKind, phrase: &'record str) {
        self.clues
            .extend(Clue::phrase(kind, phrase, &mut self.buffer));
    }

    /// Adds a clue for each word that is not part of the source's name.
    fn add_stems(&mut self, kind: ClueKind, text: &'record str) {
        each_word(text, &mut self.buffer, |word, folded| {
            if !self.source_name.contains(folded) {
                let shown = if kind.is_shown_as_words() {
                    word
                } else {
                    NOT_SHOWN
                };
                each_stem(folded, |stem| self.clues.push(Clue::new(kind, stem, shown)));
            }
        });
    }

    /// An authority's notes may well name its namesake, so only a work's text is searched.
    fn add_variants_in(&mut self, text: &'record str) {
        if self.is_work {
            self.clues.extend(variants_in(
                text,
                &self.source_name.variants,
                &mut self.buffer,
            ));
        }
    }

    fn add_publisher(&mut self, name: &'record str) {
        let count_before = self.clues.len();
        self.add_stems(ClueKind::Publisher, name);
        // A name that gives no stems, such as "[s. n.]", means that the publisher is unknown.
        if self.clues.len() > count_before {
            self.add_phrase(ClueKind::Publisher, name);
        }
    }

    fn add_classes(&mut self, kind: ClueKind, notation: &'record str) {
        each_class_prefix(notation, |class, digits| {
            self.clues.push(Clue {
                prior_frequency: class_frequency(kind, class, digits),
                ..Clue::new(kind, class, class)
            });
        });
    }

    /// Adds the title's words, and its first few stems as one clue, since the editions of a work begin alike.
    fn add_title(&mut self, title: &'record str) {
        const MAX_STEMS: usize = 5;
        /// Many people have written a book called "Poems".
        const ONE_WORD_FREQUENCY: f32 = 0.005;

        self.add_stems(ClueKind::Word, title);
        self.add_name_in(title);

        // In ISBD, these marks start a subtitle, another title, the authors or a parallel title.
        let title_proper = title.split([':', ';', '/', '=']).next().unwrap_or(title);
        let (mut stems, mut count) = (String::new(), 0);
        each_word(title_proper, &mut self.buffer, |_, folded| {
            each_stem(folded, |stem| {
                if count < MAX_STEMS && !self.source_name.contains(folded) {
                    stems.push_str(stem);
                    count += 1;
                }
            });
        });
        if count > 0 {
            let mut clue = Clue::new(ClueKind::Title, &stems, title_proper);
            if count == 1 {
                clue.prior_frequency = ONE_WORD_FREQUENCY;
            }
            self.clues.push(clue);
        }
    }

    /// Notes whether the title names the person.
    fn add_name_in(&mut self, title: &'record str) {
        /// A shorter surname is too often an ordinary word, and names the person only beside a forename.
        const MIN_LETTERS: usize = 5;
        let name = self.source_name;
        let (mut surname, mut has_forename) = (None, false);
        each_word(title, &mut self.buffer, |word, folded| {
            let is_surname = name.is_surname(folded);
            self.is_about_person |= is_surname;
            if word.starts_with(char::is_lowercase) {
                return;
            }
            if is_surname {
                surname = Some(word);
            } else {
                has_forename |= name.contains(folded);
            }
        });
        if let Some(word) =
            surname.filter(|word| has_forename || word.chars().count() >= MIN_LETTERS)
        {
            self.clues.push(Clue::new(ClueKind::NamedInTitle, "", word));
        }
    }

    fn add_responsibility(&mut self, statement: &'record str) {
        self.add_stems(ClueKind::Responsibility, statement);
        each_name(statement, |forename, surname| {
            let folded = text::fold(surname);
            if self.source_name.surname.contains(&folded) {
                self.add_forenames(forename);
            } else if !self.source_name.contains(&folded) {
                let name = ClueText {
                    value: surname,
                    forename,
                    ..ClueText::default()
                };
                let authority_id = None;
                self.add_contributor(name, authority_id);
            }
        });
    }

    /// Adds all the forenames as one clue. Words before the source's initial, such as "Dr", are skipped.
    fn add_forenames(&mut self, forenames: &'record str) {
        /// An initial can have two letters, such as *Lj*.
        const MAX_INITIAL_LETTERS: usize = 2;
        let first_forename = self.source_name.forenames.first();
        let initial = first_forename.and_then(|name| name.chars().next());
        let folded = text::fold(forenames);
        let words: Vec<&str> = folded
            .split(' ')
            .skip_while(|word| word.chars().next() != initial)
            .collect();
        // A single initial could be anybody's.
        if words.len() > 1 || words.iter().any(|word| word.len() > MAX_INITIAL_LETTERS) {
            let clue = Clue::new(ClueKind::Forename, &words.join(" "), forenames);
            self.clues.push(clue);
        }
    }

    /// Adds the surname with an initial, and a more exact clue if there is a full forename or an authority ID.
    fn add_contributor(&mut self, name: ClueText<&'record str>, authority_id: Option<&str>) {
        let mut push = |normalised: &str| {
            self.clues.push(Clue {
                text: name,
                ..Clue::new(ClueKind::Contributor, normalised, name.value)
            });
        };
        let surname = text::fold(name.value);
        let forenames = text::fold(name.forename);
        let forename = forenames.split(' ').next().unwrap_or_default();
        let initial: String = forename.chars().take(1).collect();
        push(&format!("{surname},{initial}"));
        if forename.len() > 1 {
            push(&format!("{surname},{forename}"));
        } else if let Some(id) = authority_id {
            push(id);
        }
    }
}

/// The prior frequency of a class number: the more digits, the rarer.
///
/// UDC's literature (8) is the exception. "Slovenian literature" takes seven digits and is much of a Slovenian
/// catalogue, so there only the genre after the hyphen makes a class rare.
fn class_frequency(kind: ClueKind, class: &str, digits: usize) -> f32 {
    const ONE_DIGIT_FREQUENCY: f32 = 0.3;
    const LITERATURE_FREQUENCY: f32 = 0.25;
    const ONE_DIGIT_GENRE_FREQUENCY: f32 = 0.06;
    if kind != ClueKind::Udc || !class.starts_with('8') {
        return ONE_DIGIT_FREQUENCY / (digits * digits) as f32;
    }
    match class.split_once('-') {
        Some((_, genre)) => ONE_DIGIT_GENRE_FREQUENCY / genre.len().max(1) as f32,
        None => LITERATURE_FREQUENCY,
    }
}
