//! Spells a Latin name in Cyrillic, letter by letter.

use super::display::composed;

/// The Cyrillic alphabets differ in how they write the sounds that Latin has no one letter for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cyrillic {
    Serbian,
    Macedonian,
    /// Bulgarian and Russian.
    Eastern,
}

/// Each pair is a Latin spelling and its Cyrillic. The first that fits is taken, so the longer come first.
const COMMON: &str = "a=а b=б c=ц č=ч d=д e=е f=ф g=г h=х i=и k=к l=л m=м n=н o=о p=п q=к r=р s=с š=ш t=т u=у v=в w=в \
                      x=кс z=з ž=ж";
const SERBIAN: &str = "lj=љ nj=њ dž=џ ć=ћ đ=ђ j=ј y=и";
const MACEDONIAN: &str = "lj=љ nj=њ dž=џ gj=ѓ kj=ќ zh=ж ch=ч sh=ш ć=ќ ḱ=ќ đ=ѓ ǵ=ѓ j=ј y=и";
const EASTERN: &str =
    "shch=щ sht=щ šč=щ št=щ zh=ж ch=ч sh=ш kh=х ts=ц yu=ю ju=ю ya=я ja=я ć=ч đ=дж ă=ъ ǎ=ъ j=й y=й";

impl Cyrillic {
    /// Capitals are kept, and so is any character that the alphabet has no spelling for.
    pub fn spell(self, latin: &str) -> String {
        let own = match self {
            Self::Serbian => SERBIAN,
            Self::Macedonian => MACEDONIAN,
            Self::Eastern => EASTERN,
        };
        let pairs = || {
            own.split(' ')
                .chain(COMMON.split(' '))
                .filter_map(|pair| pair.split_once('='))
        };
        let latin = composed(latin);
        let mut rest: &str = &latin;
        let mut spelled = String::new();
        while let Some(letter) = rest.chars().next() {
            let begins_with = |start: &str| {
                rest.get(..start.len())
                    .is_some_and(|own| own.to_lowercase() == start)
            };
            let (length, cyrillic) = match pairs().find(|(start, _)| begins_with(start)) {
                Some((start, cyrillic)) => (start.len(), cyrillic),
                None => (letter.len_utf8(), &rest[..letter.len_utf8()]),
            };
            let mut letters = cyrillic.chars();
            if letter.is_uppercase() {
                spelled.extend(letters.next().into_iter().flat_map(char::to_uppercase));
            }
            spelled.extend(letters);
            rest = &rest[length..];
        }
        spelled
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_alphabet_has_its_own_letters() {
        assert_eq!(
            Cyrillic::Serbian.spell("Đorđević, Ljuba DŽ."),
            "Ђорђевић, Љуба Џ."
        );
        assert_eq!(Cyrillic::Macedonian.spell("Gjorgji Kjosev"), "Ѓорѓи Ќосев");
        assert_eq!(
            Cyrillic::Eastern.spell("Zhechev, Yuliya 2"),
            "Жечев, Юлия 2"
        );
    }
}
