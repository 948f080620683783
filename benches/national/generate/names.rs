//! Names and words, each chosen by its rank: 0 is the most common. The first are real, and the rest are made of syllables.

use super::{random::Rng, script::Script};

#[rustfmt::skip]
const SURNAMES: &[&str] = &[
    "Novak", "Horvat", "Kovačič", "Krajnc", "Zupančič", "Potočnik", "Kovač", "Mlakar", "Vidmar",
    "Kos", "Golob", "Turk", "Kralj", "Božič", "Korošec", "Bizjak", "Zupan", "Hribar", "Kotnik",
    "Kavčič", "Rozman", "Kastelic", "Oblak", "Petek", "Žagar", "Hočevar", "Kolar", "Košir",
    "Koren", "Klemenčič", "Zajc", "Knez", "Medved", "Petrič", "Zupanc", "Pirc", "Hrovat", "Pavlič",
    "Kuhar", "Lah", "Uršič", "Tomažič", "Zorko", "Erjavec", "Babič", "Sever", "Jereb", "Jerman",
    "Majcen", "Pušnik", "Kranjc", "Breznik", "Rupnik", "Lesjak", "Perko", "Dolenc", "Pečnik",
    "Močnik", "Furlan", "Pavlin", "Vidic", "Logar", "Jenko", "Čeh", "Smith", "Müller", "Rossi",
    "Brown", "Schmidt", "Martin", "García", "Nagy", "Wang", "Hoxha", "O'Brien", "Nowak", "Dvořák",
    "Lefèvre", "Yılmaz", "Đurić",
];
#[rustfmt::skip]
const SERBIAN_SURNAMES: &[&str] = &[
    "Jovanović", "Petrović", "Nikolić", "Marković", "Đorđević", "Stojanović", "Ilić", "Stanković",
    "Pavlović", "Milošević", "Popović", "Đukić", "Todorović", "Ristić", "Živković", "Kostić",
    "Lazić", "Simić", "Mitrović", "Tomić", "Lukić", "Savić", "Ljubičić", "Janković",
];
#[rustfmt::skip]
const FORENAMES: &[&str] = &[
    "Marija", "Janez", "Ana", "Franc", "Marko", "Maja", "Andrej", "Irena", "Ivan", "Mojca",
    "Anton", "Nina", "Jožef", "Mateja", "Peter", "Nataša", "Luka", "Barbara", "Matej", "Andreja",
    "Tomaž", "Petra", "Milan", "Katja", "Aleš", "Anja", "Branko", "Sonja", "Bojan", "Tatjana",
    "Rok", "Katarina", "Boštjan", "Tanja", "Matjaž", "Alenka", "Gregor", "Tina", "Miha", "Vesna",
    "Martin", "Urška", "Igor", "Špela", "Dušan", "Eva", "Žiga", "Metka", "John", "Mary", "Michael",
    "Anna", "David", "Hans", "Pierre", "Giovanni", "José", "Zoë", "Jürgen", "Arben",
];
#[rustfmt::skip]
const SERBIAN_FORENAMES: &[&str] = &[
    "Dragan", "Milica", "Milan", "Jelena", "Zoran", "Marija", "Nikola", "Ljiljana", "Aleksandar",
    "Snežana", "Đorđe", "Mirjana", "Miloš", "Gordana", "Nenad", "Dragana", "Slobodan", "Ivana",
    "Nemanja", "Biljana",
];
#[rustfmt::skip]
const WORDS: &[&str] = &[
    "in", "v", "na", "za", "z", "o", "pri", "med", "od", "razvoj", "vpliv", "analiza", "zbornik",
    "pesmi", "zgodbe", "priročnik", "zgodovina", "življenje", "svet", "uporaba", "osnove", "pomen",
    "vloga", "čas", "sistem", "šola", "otrok", "delo", "voda", "mesto", "pot", "človek",
];
/// The consonants that start a syllable.
#[rustfmt::skip]
const CONSONANTS: &[&str] = &[
    "k", "b", "m", "p", "r", "l", "d", "g", "v", "z", "s", "t", "h", "j", "n", "č", "š", "ž", "br",
    "kr", "st", "gr", "tr", "pl",
];
const VOWELS: &[&str] = &["a", "o", "e", "i", "u"];
#[rustfmt::skip]
const SURNAME_ENDINGS: &[&str] = &[
    "nik", "vec", "čič", "lar", "šek", "nc", "man", "vič", "č", "k", "lj", "rin", "ler", "tti",
    "nsen", "ski",
];
#[rustfmt::skip]
const SERBIAN_ENDINGS: &[&str] = &[
    "vić", "nović", "jević", "čić", "lić", "nac",
];
#[rustfmt::skip]
const FORENAME_ENDINGS: &[&str] = &[
    "n", "na", "mir", "ja", "slav", "ka",
];
#[rustfmt::skip]
const WORD_ENDINGS: &[&str] = &[
    "n", "st", "nje", "ka", "va", "ški", "ti", "ga", "cija", "lo", "mi", "h",
];

/// A surname that is usual among those who write in `script`. It is given in Latin letters.
pub fn surname(rng: &mut Rng, script: Script) -> String {
    let (common, endings) = match script {
        Script::Latin => (SURNAMES, SURNAME_ENDINGS),
        Script::Cyrillic => (SERBIAN_SURNAMES, SERBIAN_ENDINGS),
    };
    const SURNAME_COUNT: u64 = 4_000_000;
    let rank = if rng.percent(8) {
        rng.zipf(4, common.len() as u64)
    } else {
        rng.zipf(128, SURNAME_COUNT)
    };
    capitalised_word(rank, common, endings)
}

/// A forename that is usual among those who write in `script`. It is given in Latin letters.
pub fn forename(rng: &mut Rng, script: Script) -> String {
    let common = match script {
        Script::Latin => FORENAMES,
        Script::Cyrillic => SERBIAN_FORENAMES,
    };
    const FORENAME_COUNT: u64 = 30_000;
    let count = if rng.percent(60) {
        common.len() as u64
    } else {
        FORENAME_COUNT
    };
    capitalised_word(rng.zipf(8, count), common, FORENAME_ENDINGS)
}

/// Adds the word of this rank to a phrase. The first word gets a capital.
pub fn add_word(phrase: &mut String, rank: u64) {
    if phrase.is_empty() {
        phrase.push_str(&capitalised_word(rank, WORDS, WORD_ENDINGS));
    } else {
        phrase.push(' ');
        push_word(phrase, rank, WORDS, WORD_ENDINGS);
    }
}

/// The first letter with a full stop.
pub fn initial(name: &str) -> String {
    name.chars().take(1).chain(['.']).collect()
}

fn capitalised_word(rank: u64, common: &[&str], endings: &[&str]) -> String {
    let mut word = String::new();
    push_word(&mut word, rank, common, endings);
    let first = word.remove(0);
    word.insert(0, first.to_uppercase().next().unwrap_or(first));
    word
}

/// The first ranks are the `common` words. Any other rank is spelt out in syllables and an ending.
fn push_word(text: &mut String, rank: u64, common: &[&str], endings: &[&str]) {
    let rank = rank as usize;
    if let Some(word) = common.get(rank) {
        text.push_str(word);
        return;
    }
    // The rank is read as a number whose digits choose the ending, then a consonant, a vowel, and so on.
    let mut rest = rank / endings.len();
    while rest > 0 {
        for letters in [CONSONANTS, VOWELS] {
            text.push_str(letters[rest % letters.len()]);
            rest /= letters.len();
        }
    }
    text.push_str(endings[rank % endings.len()]);
}
