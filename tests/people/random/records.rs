//! The little that the test reads and writes of records. It shares no code with the program.

use std::collections::BTreeMap;

/// A human being, by their year of birth.
pub type Human = u32;

/// By ID, each record as text.
pub type Records = BTreeMap<String, String>;

/// A link is known by its work's title and its role. Neither ever changes, as IDs do.
pub type LinkKey = (String, String);

pub const ROLES: [&str; 2] = ["070", "440"];

pub fn subfield(line: &str, code: char) -> Option<&str> {
    line.split(" $")
        .skip(1)
        .find_map(|part| part.strip_prefix(code))
}

pub fn fields<'a>(record: &'a str, tag: &'a str) -> impl Iterator<Item = &'a str> {
    record.lines().filter(move |line| line.starts_with(tag))
}

pub fn parse(text: &str) -> Records {
    let records = text
        .split("\n\n")
        .filter(|record| !record.trim().is_empty());
    let id = |record: &str| {
        let comarc_id = fields(record, "000").find_map(|line| subfield(line, 'x'));
        comarc_id
            .or(fields(record, "001").next().map(|line| &line[4..]))
            .unwrap()
            .to_owned()
    };
    records
        .map(|record| (id(record), record.trim_end().to_owned() + "\n"))
        .collect()
}

/// The first year in a heading, as the program displays it or as a field has it.
pub fn human_in(heading: &str) -> Option<Human> {
    let before_dash = heading.split_once('-')?.0;
    before_dash
        .get(before_dash.len().checked_sub(4)?..)?
        .parse()
        .ok()
}

pub fn human_of(authority: &str) -> Option<Human> {
    human_in(fields(authority, "200").next()?)
}

/// Every other human is a researcher.
pub fn researcher_code(human: Human) -> Option<String> {
    human.is_multiple_of(2).then(|| format!("R{human}"))
}

pub fn is_in_use(authority: &str) -> bool {
    !matches!(
        fields(authority, "001").find_map(|line| subfield(line, 'a')),
        Some("d" | "r")
    )
}

pub fn lists_in_990(authority: &str, work: &str) -> bool {
    fields(authority, "990").any(|line| line.contains(&format!("$b{work} ")))
}

pub fn authority(id: &str, human: Human) -> String {
    let code = researcher_code(human)
        .map(|code| format!(" $r{code}"))
        .unwrap_or_default();
    format!(
        "000 ## $x{id}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aNovak $bJanez $f{human}-{code}\n"
    )
}

/// Each heading is an authority's ID, and the human whose dates and code it has, if any.
pub fn work(id: &str, title: &str, headings: &[(String, Option<Human>)]) -> String {
    let mut record = format!("000 ## $x{id}\n001 ## $ac $ba $cm\n200 0# $a{title}\n");
    for ((link, human), (tag, role)) in headings.iter().zip(["700", "701"].into_iter().zip(ROLES)) {
        record += &(heading(tag, link, *human, role) + "\n");
    }
    record
}

pub fn heading(tag: &str, link: &str, human: Option<Human>, role: &str) -> String {
    let dates = human
        .map(|human| format!(" $f{human}-"))
        .unwrap_or_default();
    let code = human
        .and_then(researcher_code)
        .map(|code| format!(" $7{code}"));
    let code = code.unwrap_or_default();
    format!("{tag} #1 $3{link} $aNovak $bJanez{dates}{code} $4{role}")
}

pub struct Link {
    pub work: String,
    pub key: LinkKey,
    pub authority: String,
    pub researcher_code: Option<String>,
}

pub fn links(works: &Records) -> Vec<Link> {
    let mut links = Vec::new();
    for (id, record) in works {
        let title = fields(record, "200")
            .find_map(|line| subfield(line, 'a'))
            .unwrap();
        for line in fields(record, "70") {
            links.push(Link {
                work: id.clone(),
                key: (title.to_owned(), subfield(line, '4').unwrap().to_owned()),
                authority: subfield(line, '3').unwrap().to_owned(),
                researcher_code: subfield(line, '7').map(str::to_owned),
            });
        }
    }
    links
}
