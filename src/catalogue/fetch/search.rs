//! Finds a name or an ID on a server. Nothing is imported.

use std::cmp::Reverse;

use super::{
    error::FetchError,
    links::{authority_of, dialect_by_links},
};
use crate::{
    catalogue::query::{best_name, matched_variant},
    dialect::{Authority, Dialect, RecordKind, Status, Work},
    error::Result,
    message::{Message, msg},
    progress::Progress,
    split::{received_message, tell_apart},
    sru::{Client, Hits, Search, Server, ServerError},
    text::{self, MatchCost, Query},
};

/// How many records are looked through, so that the best matches can be put first.
const MAX_HITS: u64 = 200;

#[derive(Clone, Debug)]
pub struct ServerHit {
    pub id: String,
    pub heading: String,
    pub dates: String,
    pub status: Status,
    /// The server's count of its works. `None` if it was not asked, or gave none.
    pub works: Option<u64>,
    /// The variant that matched, if the heading did not.
    pub variant: Option<String>,
    /// What tells it from the other hits, if its heading does not.
    pub detail: Option<String>,
}

#[derive(Clone, Debug, Default)]
pub struct ServerMatches {
    /// The best match first.
    pub hits: Vec<ServerHit>,
    /// Why hits or counts are missing that the server should have given.
    pub problems: Vec<Message>,
    /// That there are more hits than were asked for.
    pub notices: Vec<Message>,
}

/// Each count takes a request, so only the first `counted` of the `limit` hits get one.
pub fn search_server(
    server: &Server,
    typed: &str,
    limit: usize,
    counted: usize,
    progress: &Progress,
) -> Result<ServerMatches> {
    let mut client = Client::new(server, progress)?;
    let mut matches = ServerMatches::default();
    let (typed, query) = (typed.trim(), Query::new(typed));
    let mut people = Vec::from_iter(find_by_id(&mut client, typed)?);
    if people.is_empty() && !query.is_empty() {
        people = find_by_name(&mut client, typed, &query, limit, &mut matches)?;
    }
    if people.len() > limit {
        matches
            .notices
            .push(msg!("fetch-more-matches", count = people.len() - limit));
        people.truncate(limit);
    }

    let labels = tell_apart(&people.iter().collect::<Vec<_>>(), |_| Ok(None))?;
    for (person, label) in people.iter().zip(labels) {
        let heading = person.heading();
        matches.hits.push(ServerHit {
            id: person.id.clone(),
            dates: text::for_display(&person.name().dates),
            status: person.status(),
            works: None,
            variant: matched_variant(person, &query, &heading),
            detail: label.detail,
            heading,
        });
    }
    let counted = counted.min(matches.hits.len());
    // The names are worth having without their counts.
    if let Err(error) = count_works(&mut client, &mut matches.hits[..counted], progress) {
        let why = ServerError::fault_in(error)?.message();
        matches.problems.push(msg!("fetch-not-counted", why));
    }
    Ok(matches)
}

fn count_works(client: &mut Client<'_>, hits: &mut [ServerHit], progress: &Progress) -> Result<()> {
    progress.start(hits.len() as u64);
    progress.set_stage(Some(msg!("fetch-stage-counting")));
    for hit in hits {
        hit.works = client.count(Search::Link(&hit.id))?;
        progress.advance()?;
    }
    Ok(())
}

fn looks_like_id(typed: &str) -> bool {
    typed.contains(|letter: char| letter.is_ascii_digit()) && !typed.contains(char::is_whitespace)
}

/// A heading is often pasted whole, but few servers index its dates with the name.
fn without_dates(typed: &str) -> String {
    let is_date = |word: &&str| {
        let start = word.trim_start_matches(['(', '-']).get(..4);
        start.is_some_and(|start| start.bytes().all(|byte| byte.is_ascii_digit()))
    };
    let words: Vec<&str> = typed.split(' ').filter(|word| !is_date(word)).collect();
    if words.is_empty() {
        return typed.to_owned();
    }
    words.join(" ").trim_end_matches([',', ' ']).to_owned()
}

fn find_by_id(client: &mut Client<'_>, typed: &str) -> Result<Option<Authority>> {
    if !looks_like_id(typed) {
        return Ok(None);
    }
    let server = client.server;
    let id: &str = &server.typed_id(typed);
    if Search::Id(RecordKind::Authority, id).is_offered_by(server) {
        return Ok(client
            .record(RecordKind::Authority, id)?
            .as_ref()
            .map(authority_of));
    }
    let hits = search(client, Search::Link(id), server.page)?;
    let dialect = server
        .dialect()
        .or_else(|| dialect_by_links(&hits.records, |link| link == id));
    Ok(hits.records.into_iter().find_map(|hit| {
        let work = Work {
            id: hit.id,
            dialect: Dialect::chosen_for(&hit.record, Some(dialect?)),
            record: hit.record,
        };
        let heading = work.headings_of(id).next()?;
        Some(Authority::from_link(id, heading))
    }))
}

/// Without an authority search, the people are those whom the works with that name link to.
fn find_by_name(
    client: &mut Client<'_>,
    typed: &str,
    query: &Query,
    limit: usize,
    matches: &mut ServerMatches,
) -> Result<Vec<Authority>> {
    let (server, name) = (client.server, without_dates(typed));
    let searches = [RecordKind::Authority, RecordKind::Work].map(|kind| Search::Name(kind, &name));
    let Some(by_name) = searches
        .into_iter()
        .find(|search| search.is_offered_by(server))
    else {
        if looks_like_id(typed) {
            return Ok(Vec::new());
        }
        let server = server.name.clone();
        return Err(FetchError::NoNameSearch { server }.into());
    };
    let hits = search(client, by_name, MAX_HITS.max(limit as u64))?;
    if let Some(fault) = hits.faults.first() {
        let count = received_message(hits.received(), hits.total);
        matches.problems.push(msg!(
            "fetch-search-incomplete",
            count,
            why = fault.message()
        ));
    } else if let Some(total) = hits.total_if_more() {
        matches
            .notices
            .push(msg!("fetch-many-hits", received = hits.received(), total));
    }

    let mut people = match by_name.kind() {
        RecordKind::Authority => hits.records.iter().map(authority_of).collect(),
        RecordKind::Work => people_in_works(hits, server.dialect(), query),
    };
    // The server may know a spelling that namesake does not, so a hit that does not match is only put last.
    people.sort_by_cached_key(|person| {
        best_name(person, query).map_or((MatchCost::MAX, true), |(cost, name)| {
            (cost, name != person.heading())
        })
    });
    Ok(people)
}

/// Fails if a fault has let nothing come.
fn search(client: &mut Client<'_>, search: Search<'_>, most: u64) -> Result<Hits> {
    let hits = client.search(search, most, |_| {})?;
    match hits.faults.first() {
        Some(fault) if hits.records.is_empty() => Err(client.failure(fault.clone())),
        _ => Ok(hits),
    }
}

/// A stand-in for each authority that a heading with the name links to. Those with the most headings come first.
fn people_in_works(hits: Hits, dialect: Option<Dialect>, query: &Query) -> Vec<Authority> {
    let Some(dialect) = dialect.or_else(|| dialect_by_links(&hits.records, |_| true)) else {
        return Vec::new();
    };
    let mut people: Vec<(Authority, usize)> = Vec::new();
    for hit in hits.records {
        let work = Work {
            id: hit.id,
            dialect: Dialect::chosen_for(&hit.record, Some(dialect)),
            record: hit.record,
        };
        for heading in work.headings() {
            let Some(id) = heading.link() else {
                continue;
            };
            if let Some((_, count)) = people.iter_mut().find(|(person, _)| person.id == id) {
                *count += 1;
                continue;
            }
            let person = Authority::from_link(&id, heading);
            if query.cost(&person.heading()).is_some() {
                people.push((person, 1));
            }
        }
    }
    people.sort_by_key(|(_, count)| Reverse(*count));
    people.into_iter().map(|(person, _)| person).collect()
}
