//! What people write about, and who publishes it.

use super::{
    names::add_word,
    random::{Rng, permute},
    script::Script,
};

pub struct Discipline {
    udc_class: &'static str,
    /// The subject heading.
    pub subject: &'static str,
    /// What someone who works in the discipline is called.
    pub occupation: &'static str,
}

#[rustfmt::skip]
const DISCIPLINES: &[Discipline] = &[
    Discipline { udc_class: "821", subject: "Književnost", occupation: "Književnik" },
    Discipline { udc_class: "61", subject: "Medicina", occupation: "Zdravnik" },
    Discipline { udc_class: "37", subject: "Vzgoja", occupation: "Pedagog" },
    Discipline { udc_class: "33", subject: "Gospodarstvo", occupation: "Ekonomist" },
    Discipline { udc_class: "94", subject: "Zgodovina", occupation: "Zgodovinar" },
    Discipline { udc_class: "62", subject: "Tehnika", occupation: "Inženir" },
    Discipline { udc_class: "34", subject: "Pravo", occupation: "Pravnik" },
    Discipline { udc_class: "004", subject: "Računalništvo", occupation: "Informatik" },
    Discipline { udc_class: "54", subject: "Kemija", occupation: "Kemik" },
    Discipline { udc_class: "57", subject: "Biologija", occupation: "Biolog" },
    Discipline { udc_class: "63", subject: "Kmetijstvo", occupation: "Agronom" },
    Discipline { udc_class: "78", subject: "Glasba", occupation: "Glasbenik" },
    Discipline { udc_class: "81", subject: "Jezikoslovje", occupation: "Jezikoslovec" },
    Discipline { udc_class: "53", subject: "Fizika", occupation: "Fizik" },
    Discipline { udc_class: "51", subject: "Matematika", occupation: "Matematik" },
    Discipline { udc_class: "39", subject: "Etnologija", occupation: "Etnolog" },
    Discipline { udc_class: "72", subject: "Arhitektura", occupation: "Arhitekt" },
    Discipline { udc_class: "91", subject: "Geografija", occupation: "Geograf" },
    Discipline { udc_class: "27", subject: "Krščanstvo", occupation: "Teolog" },
    Discipline { udc_class: "796", subject: "Šport", occupation: "Trener" },
];
const SPECIALITIES_PER_DISCIPLINE: u64 = 90;
const TERMS_PER_SPECIALITY: u64 = 250;
const KEYWORDS_PER_SPECIALITY: u64 = 30;
/// How many words the whole language has.
const VOCABULARY_SIZE: u64 = 600_000;
/// Publishers are named by the words from this rank on, so that none is named by a common word.
const FIRST_PUBLISHER_RANK: u64 = 2_000;

// Each capital is listed twice, to give it more publishers.
#[rustfmt::skip]
const PLACES: &[&str] = &[
    "Ljubljana", "Ljubljana", "Maribor", "Koper", "Celje", "Novo mesto", "Kranj",
];
const SERBIAN_PLACES: &[&str] = &["Beograd", "Beograd", "Novi Sad", "Niš", "Kragujevac"];

/// A speciality within a discipline.
#[derive(Clone, Copy)]
pub struct Topic {
    discipline: u64,
    speciality: u64,
}

impl Topic {
    pub fn choose(rng: &mut Rng) -> Self {
        Self {
            discipline: rng.zipf(4, DISCIPLINES.len() as u64),
            speciality: rng.below(SPECIALITIES_PER_DISCIPLINE),
        }
    }

    pub fn discipline(self) -> &'static Discipline {
        &DISCIPLINES[self.discipline as usize]
    }

    /// The discipline's class, two digits for the speciality and one more at random, such as `61.253`.
    pub fn udc_number(self, rng: &mut Rng) -> String {
        let class = self.discipline().udc_class;
        format!("{class}.{}{}", 10 + self.speciality, 1 + rng.zipf(1, 9))
    }

    /// Words of the whole language, mixed with the speciality's own terms.
    pub fn phrase(self, rng: &mut Rng, word_count: u64, script: Script) -> String {
        let mut phrase = String::new();
        for _ in 0..word_count {
            let rank = if rng.percent(65) {
                rng.zipf(2, VOCABULARY_SIZE)
            } else {
                self.rank_of_term(rng.zipf(4, TERMS_PER_SPECIALITY))
            };
            add_word(&mut phrase, rank);
        }
        script.transliterate(phrase)
    }

    /// One of the speciality's most used terms.
    pub fn keyword(self, rng: &mut Rng, script: Script) -> String {
        let mut keyword = String::new();
        add_word(
            &mut keyword,
            self.rank_of_term(rng.zipf(2, KEYWORDS_PER_SPECIALITY)),
        );
        script.transliterate(keyword)
    }

    /// Where one of the speciality's terms stands in the whole vocabulary.
    fn rank_of_term(self, term: u64) -> u64 {
        let topic = self.discipline * SPECIALITIES_PER_DISCIPLINE + self.speciality;
        permute(topic * TERMS_PER_SPECIALITY + term, VOCABULARY_SIZE)
    }
}

pub struct Publisher {
    pub place: String,
    pub name: String,
}

impl Publisher {
    pub fn new(number: u64, script: Script) -> Self {
        let (places, prefix) = match script {
            Script::Latin => (PLACES, "Založba"),
            Script::Cyrillic => (SERBIAN_PLACES, "Izdavačka kuća"),
        };
        let place = places[number as usize % places.len()];
        let mut word = String::new();
        add_word(&mut word, FIRST_PUBLISHER_RANK + number);
        Self {
            place: script.transliterate(place.into()),
            name: script.transliterate(format!("{prefix} {word}")),
        }
    }
}
