//! The little that the test reads of records, in any dialect. It shares no code with the program.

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
    human_in(
        fields(authority, "200")
            .chain(fields(authority, "100 1"))
            .next()?,
    )
}

/// Every other human is a researcher. In MARC 21 the code stands for an ORCID.
pub fn researcher_code(human: Human) -> Option<String> {
    human.is_multiple_of(2).then(|| format!("R{human}"))
}

pub fn is_in_use(authority: &str) -> bool {
    status(authority).is_none()
}

pub enum Status<'a> {
    /// With the successor's ID.
    Replaced(&'a str),
    Split,
}

/// `None` for a record that is in use.
pub fn status(authority: &str) -> Option<Status<'_>> {
    let value = |tag, code| fields(authority, tag).find_map(|line| subfield(line, code));
    let in_leader = authority.strip_prefix("LDR ").map(|leader| &leader[5..6]);
    match value("001", 'a').or(in_leader)? {
        "r" | "s" => Some(Status::Split),
        "d" | "x" => Some(Status::Replaced(without_agency(
            value("001", 'x').or(value("682", '0'))?,
        ))),
        _ => None,
    }
}

fn without_agency(link: &str) -> &str {
    link.rsplit(')').next().unwrap()
}

/// The fields with a person's name. Each has a role.
pub fn headings(work: &str) -> impl Iterator<Item = &str> {
    work.lines().filter(|line| subfield(line, '4').is_some())
}

pub fn title(work: &str) -> &str {
    let mut titles = fields(work, "200").chain(fields(work, "245"));
    titles.find_map(|line| subfield(line, 'a')).unwrap()
}

pub fn lists_in_990(authority: &str, work: &str) -> bool {
    fields(authority, "990").any(|line| line.contains(&format!("$b{work} ")))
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
        for line in headings(record) {
            let Some(link) = ['3', '9', '0']
                .into_iter()
                .find_map(|code| subfield(line, code))
            else {
                continue;
            };
            let orcid = subfield(line, '1').and_then(|address| address.rsplit('/').next());
            links.push(Link {
                work: id.clone(),
                key: (
                    title(record).to_owned(),
                    subfield(line, '4').unwrap().to_owned(),
                ),
                authority: without_agency(link).to_owned(),
                researcher_code: subfield(line, '7').or(orcid).map(str::to_owned),
            });
        }
    }
    links
}
