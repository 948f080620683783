//! What a person did, by the code in $4 or the word in $e.

use crate::marc::Subfield;

/// MARC 21's code, UNIMARC's code for the same role, and the words that $e has for it.
const ROLES: [(&str, &str, &[&str]); 48] = [
    ("act", "005", &["actor"]),
    ("adp", "010", &["adapter"]),
    ("anm", "018", &["animator"]),
    ("ann", "020", &["annotator"]),
    ("arr", "030", &["arranger", "arranger of music"]),
    ("art", "040", &["artist"]),
    ("att", "062", &["attributed name"]),
    (
        "aut",
        "070",
        &["author", "joint author", "verfasser", "verfasserin"],
    ),
    ("cre", "070", &["creator"]),
    ("aft", "075", &["writer of afterword"]),
    ("aui", "080", &["writer of introduction"]),
    ("wpr", "080", &["writer of preface"]),
    ("aus", "690", &["screenwriter"]),
    ("ctg", "180", &["cartographer"]),
    ("chr", "200", &["choreographer"]),
    ("ctb", "205", &["contributor", "mitwirkender"]),
    ("cmm", "210", &["commentator"]),
    ("com", "220", &["compiler", "comp"]),
    ("cmp", "230", &["composer", "komponist"]),
    ("cnd", "250", &["conductor"]),
    ("dte", "280", &["dedicatee"]),
    ("drt", "300", &["director"]),
    ("fmd", "300", &["film director"]),
    (
        "edt",
        "340",
        &["editor", "ed", "hrsg", "herausgeber", "herausgeberin"],
    ),
    ("edc", "340", &["editor of compilation"]),
    ("egr", "350", &["engraver"]),
    ("fmo", "390", &["former owner"]),
    ("hnr", "420", &["honouree", "honoree"]),
    ("ill", "440", &["illustrator", "ill", "illus"]),
    ("ive", "460", &["interviewee"]),
    ("ivr", "470", &["interviewer"]),
    ("lbt", "480", &["librettist"]),
    ("lyr", "520", &["lyricist"]),
    ("mus", "545", &["musician"]),
    ("itr", "545", &["instrumentalist"]),
    ("nrt", "550", &["narrator"]),
    ("oth", "570", &["other"]),
    ("prf", "590", &["performer"]),
    ("pht", "600", &["photographer"]),
    ("prt", "610", &["printer"]),
    ("pro", "630", &["producer"]),
    ("pbl", "650", &["publisher"]),
    ("rcp", "660", &["addressee"]),
    ("rev", "675", &["reviewer"]),
    ("sng", "721", &["singer"]),
    ("ths", "727", &["thesis advisor"]),
    ("dgs", "727", &["degree supervisor"]),
    ("trl", "730", &["translator", "tr", "trans", "Übersetzer"]),
];

/// MARC 21's code for the role. One that is not known here is given as it is written.
pub fn role_in(Subfield { code, value }: Subfield<'_>) -> Option<&str> {
    let role = value.trim_matches([' ', '.', ',', '(', ')', '[', ']']);
    let role = match code {
        // The code may be written as an address at id.loc.gov.
        '4' => role.rsplit('/').next()?,
        'e' => {
            let is_named =
                |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(role));
            let known = ROLES.iter().find(|(.., words)| is_named(words));
            known.map_or(role, |(code, ..)| code)
        }
        _ => return None,
    };
    Some(role).filter(|role| !role.is_empty())
}

/// The names of the roles, and their weights as evidence, go by UNIMARC's codes. Any other role is given back.
pub fn unimarc_role(role: &str) -> &str {
    let known = ROLES.iter().find(|(code, ..)| *code == role);
    known.map_or(role, |(_, code, _)| code)
}
