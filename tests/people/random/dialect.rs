//! How the test writes records in each dialect that it is played in.

use super::records::{Human, ROLES, fields, researcher_code};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Dialect {
    #[default]
    Comarc,
    /// MARC 21, with the Library of Congress's numbers in $0.
    Lc,
    /// MARC 21, with links in $9.
    Koha,
}

impl Dialect {
    pub fn authority_id(self, number: u32) -> String {
        match self {
            Self::Lc => format!("n{number:08}"),
            Self::Comarc | Self::Koha => number.to_string(),
        }
    }

    pub fn authority(self, id: &str, human: Human) -> String {
        let code = researcher_code(human);
        if self == Self::Comarc {
            let code = code.map(|code| format!(" $r{code}")).unwrap_or_default();
            return format!(
                "000 ## $x{id}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aNovak $bJanez $f{human}-{code}\n"
            );
        }
        let mut record = format!(
            "LDR 00000cz  a2200000n  4500\n001 {id}\n008 900101n| azannaabn          |a aaa\n"
        );
        if self == Self::Lc {
            record += &format!("010 ## $a{id}\n");
        }
        record.extend(code.map(|code| orcid_field(&code) + "\n"));
        record += &format!("100 1# $aNovak, Janez, $d{human}-\n");
        if self == Self::Koha {
            record += "942 ## $aPERSO_NAME\n";
        }
        record
    }

    /// The record as it is once it is replaced by one successor, or split between several.
    pub fn given_up(self, authority: &str, successors: &[String]) -> String {
        let is_split = successors.len() > 1;
        if self == Self::Comarc {
            let status = if is_split { 'r' } else { 'd' };
            let new = format!("001 ## $a{status} $bx $ca $x{}", successors.join(","));
            return authority.replace(fields(authority, "001").next().unwrap(), &new);
        }
        let mut record = format!("{authority}682 ## $iSee $0{}\n", successors.join(" $0"));
        record.replace_range(9..10, if is_split { "s" } else { "x" });
        record
    }

    /// Each heading is an authority's ID, and the human whose dates and code it has, if any.
    pub fn work(self, id: &str, title: &str, headings: &[(String, Option<Human>)]) -> String {
        let mut record = match self {
            Self::Comarc => format!("000 ## $x{id}\n001 ## $ac $ba $cm\n200 0# $a{title}\n"),
            Self::Lc | Self::Koha => {
                format!("LDR 00000nam a2200000 i 4500\n001 {id}\n245 10 $a{title}\n")
            }
        };
        if self == Self::Koha {
            record += &format!("999 ## $c{id} $d{id}\n");
        }
        for ((link, human), role) in headings.iter().zip(ROLES) {
            record += &(self.heading(link, *human, role) + "\n");
        }
        record
    }

    pub fn heading(self, link: &str, human: Option<Human>, role: &str) -> String {
        let with = |before: &str, value: Option<String>| {
            value
                .map(|value| before.to_owned() + &value)
                .unwrap_or_default()
        };
        let (dates, code) = (
            human.map(|human| format!("{human}-")),
            human.and_then(researcher_code),
        );
        let link = match self {
            Self::Comarc => {
                let tag = if role == ROLES[0] { "700" } else { "701" };
                return format!(
                    "{tag} #1 $3{link} $aNovak $bJanez{}{} $4{role}",
                    with(" $f", dates),
                    with(" $7", code)
                );
            }
            Self::Lc => format!("$0(DLC){link}"),
            Self::Koha => format!("$9{link}"),
        };
        format!(
            "700 1# $aNovak, Janez{} $4{role} {link}{}",
            with(", $d", dates),
            with(" $1https://orcid.org/", code)
        )
    }

    /// The options of `edit` that give a person this code.
    pub fn code_options(self, code: &str) -> String {
        match self {
            Self::Comarc => format!("--researcher-code {code}"),
            Self::Lc | Self::Koha => format!("--add '{}'", orcid_field(code)),
        }
    }
}

fn orcid_field(code: &str) -> String {
    format!("024 7# $a{code} $2orcid")
}
