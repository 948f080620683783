//! Matches a word as English spells it, on a passport or a title page, with the folded form of a Cyrillic one.
//!
//! Folding follows Serbian Latin, so *Жечев* is `zecev`, and its owner writes `Zhechev`. No one table leads back, since
//! Bulgarian, Macedonian, Russian and Ukrainian each have several. So each group of letters is tried in all its readings.

use crate::text::fold;

/// A group of typed letters, and what it may stand for in a folded word. Any letter may also stand for itself.
const READINGS: [(&str, &[&str]); 30] = [
    ("zh", &["z"]),
    ("ch", &["c", "h"]),
    ("tch", &["c"]),
    ("sh", &["s"]),
    ("sch", &["st", "s"]),
    ("shch", &["st"]),
    ("kh", &["h"]),
    ("ts", &["c"]),
    ("tz", &["c"]),
    ("x", &["ks"]),
    ("ph", &["f"]),
    ("th", &["t", "f"]),
    ("ff", &["v"]),
    ("ss", &["s"]),
    ("w", &["v"]),
    // Ukrainian г, and the зг that is written zgh.
    ("h", &["g"]),
    ("gh", &["g"]),
    // Macedonian ѓ and ќ, and дж or џ.
    ("gj", &["dj"]),
    ("kj", &["c"]),
    ("dj", &["dz"]),
    // Й, Ukrainian и, and the ий or ый at the end of a name.
    ("y", &["j", "i", "ij", "yj"]),
    ("i", &["j", "ij"]),
    // Е, є and ё. Folding drops the soft sign, and makes an a of the hard one.
    ("ye", &["e", "ae"]),
    ("ie", &["e", "ae"]),
    ("yo", &["e", "o"]),
    ("io", &["e", "o"]),
    ("yi", &["i"]),
    // Bulgarian ъ.
    ("u", &["a"]),
    ("ou", &["u"]),
    // Alexander and Peter, for Александр and Петър.
    ("er", &["r", "ar"]),
];

/// No name is longer. The limit keeps a long run of letters from taking long.
const MAX_LETTERS: usize = 32;

/// A typed word, with all the ways of reading it.
pub struct Romanised {
    /// For each position in the word, the length and the reading of each group of letters that starts there.
    steps: Vec<Vec<(usize, Vec<u8>)>>,
}

impl Romanised {
    /// `None` if the word can only be read as it stands.
    pub fn new(typed: &str) -> Option<Self> {
        if typed.len() > MAX_LETTERS || !typed.is_ascii() {
            return None;
        }
        let steps_at = |(at, letter): (usize, u8)| {
            let mut steps = vec![(1, vec![letter])];
            for (group, readings) in READINGS {
                // Only a name's last letters are read as `er`.
                if typed[at..].starts_with(group)
                    && (group != "er" || at + group.len() == typed.len())
                {
                    steps.extend(
                        readings
                            .iter()
                            .map(|reading| (group.len(), reading.as_bytes().to_vec())),
                    );
                }
            }
            steps
        };
        let steps: Vec<Vec<(usize, Vec<u8>)>> = typed.bytes().enumerate().map(steps_at).collect();
        steps
            .iter()
            .any(|steps| steps.len() > 1)
            .then_some(Self { steps })
    }

    /// How many letters of the folded `word` are left over, at the least. `None` if no reading begins it.
    pub fn leftover_in(&self, word: &[u8]) -> Option<usize> {
        // For each position in the typed word, a bit for each position in `word` that some reading reaches with it.
        let mut reached = [0_u64; MAX_LETTERS + 1];
        reached[0] = 1;
        let mut furthest = 0;
        for (at, steps) in self.steps.iter().enumerate() {
            if at > furthest {
                return None;
            }
            let mut positions = reached[at];
            while positions != 0 {
                let position = positions.trailing_zeros() as usize;
                positions &= positions - 1;
                for (length, reading) in steps {
                    let end = position + reading.len();
                    if end < u64::BITS as usize && word.get(position..end) == Some(reading) {
                        reached[at + length] |= 1 << end;
                        furthest = furthest.max(at + length);
                    }
                }
            }
        }
        let longest = reached[self.steps.len()].checked_ilog2()?;
        Some(word.len() - longest as usize)
    }

    /// The first letters of its readings, `length` of them where it has as many. None begins with another.
    pub fn beginnings(&self, length: usize) -> Vec<Vec<u8>> {
        let mut beginnings: Vec<Vec<u8>> = Vec::new();
        let mut unfinished: Vec<(usize, Vec<u8>)> = vec![(0, Vec::new())];
        while let Some((at, mut start)) = unfinished.pop() {
            match self.steps.get(at).filter(|_| start.len() < length) {
                Some(steps) => {
                    let longer = |(typed, reading): &(usize, Vec<u8>)| {
                        (at + typed, [&start[..], reading].concat())
                    };
                    unfinished.extend(steps.iter().map(longer));
                }
                None => {
                    start.truncate(length);
                    beginnings.push(start);
                }
            }
        }
        beginnings.sort();
        beginnings.dedup_by(|later, earlier| later.starts_with(earlier));
        beginnings
    }
}

/// Whether the Latin text is a way of writing the Cyrillic one, word for word.
pub fn is_romanisation(latin: &str, cyrillic: &str) -> bool {
    let (latin, cyrillic) = (fold(latin), fold(cyrillic));
    let is_same = |(latin, cyrillic): (&str, &str)| {
        latin == cyrillic
            || Romanised::new(latin)
                .is_some_and(|word| word.leftover_in(cyrillic.as_bytes()) == Some(0))
    };
    latin.split(' ').count() == cyrillic.split(' ').count()
        && latin.split(' ').zip(cyrillic.split(' ')).all(is_same)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_spellings_of_passports_and_title_pages_are_known() {
        for (cyrillic, spellings) in [
            ("Жечев", "Zhechev Zecev"),
            ("Цветан", "Tsvetan Tzvetan Cvetan"),
            ("Щерев", "Shterev"),
            ("Вълчев", "Valchev Vulchev Valtchev"),
            ("Петър", "Petar Petur Peter"),
            ("Мария", "Maria Mariya Mariia"),
            ("Кольо", "Kolyo Kolio"),
            ("Щербаков", "Shcherbakov Scherbakov Shcherbakoff"),
            ("Юрий", "Yuri Yury Yuriy Iurii Yurii"),
            ("Фёдор", "Fyodor Fedor Fiodor"),
            (
                "Достоевский",
                "Dostoevsky Dostoyevsky Dostoevskii Dostoievski",
            ),
            ("Чайковский", "Tchaikovsky Chaykovskiy"),
            ("Александр", "Alexander Aleksandr"),
            ("Васильев", "Vasiliev Vasilyev Vasilev"),
            ("Белый", "Bely Belyi Belyy"),
            ("Хрущёв", "Khrushchev Khrushchyov"),
            ("Григорій", "Hryhorii Hryhoriy Grigory"),
            ("Євген", "Yevhen Ievgen"),
            ("Зеленський", "Zelenskyy Zelenskyi Zelensky"),
            ("Їжакевич", "Yizhakevych"),
            ("Згурський", "Zghurskyi"),
            ("Лук'яненко", "Lukianenko Lukyanenko"),
            ("Ѓорѓиевски", "Gjorgjievski"),
            ("Ќосев", "Kjosev"),
            ("Џамбазов", "Dzhambazov Djambazov"),
        ] {
            for latin in spellings.split(' ') {
                assert!(is_romanisation(latin, cyrillic), "{latin}");
            }
        }
        for latin in ["Zhechevski", "Zhelev", "Zhe"] {
            assert!(!is_romanisation(latin, "Жечев"), "{latin}");
        }
    }

    #[test]
    fn the_beginnings_cover_every_reading() {
        let beginnings = Romanised::new("zhechev").unwrap().beginnings(3);
        assert!(beginnings.contains(&b"zec".to_vec()) && beginnings.contains(&b"zhe".to_vec()));
    }
}
