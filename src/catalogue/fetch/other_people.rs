//! The second part of a fetch: those to whom the works may belong, each with a sample of their own works.

use super::{
    links::{authority_of, dialect_by_links, links_to},
    source::Fetch,
};
use crate::{
    catalogue::query::{MAX_CANDIDATES, namesake_queries},
    dialect::{Authority, RecordKind},
    error::Result,
    message::msg,
    split::{is_placeholder, target_error},
    sru::{Hit, Hits, Search, ServerError, ServerFault},
    text::{self, MatchCost, Query},
};

/// How many of the authorities with a name are looked through.
const MAX_NAME_HITS: u64 = 200;
/// This many people get a sample of their works, which is as many as the suggestions take.
const MAX_SAMPLED_PEOPLE: usize = MAX_CANDIDATES;
const SAMPLE_SIZE: u64 = 50;
/// How many authorities are asked for by their IDs.
const MAX_KNOWN_PEOPLE: usize = 50;

impl Fetch<'_> {
    /// A fault of the server ends it, and keeps what has come.
    pub fn ask_for_other_people(&mut self, source: &Authority) -> Result<()> {
        self.progress.start(0);
        self.progress.set_stage(Some(msg!("fetch-stage-namesakes")));
        let result = self
            .ask_for_known_people(source)
            .and_then(|()| self.ask_for_namesakes(source))
            .and_then(|()| self.ask_for_samples());
        if let Err(error) = result {
            self.add_problem_with_namesakes(&ServerError::fault_in(error)?);
        }
        Ok(())
    }

    /// Those to whom its 990s and its successors lead, and the people of its plan. Their names may be quite different.
    fn ask_for_known_people(&mut self, source: &Authority) -> Result<()> {
        let mut ids: Vec<String> = source.onward_ids().into_iter().map(String::from).collect();
        ids.extend(
            self.catalogue
                .plan(&source.id)?
                .people
                .into_iter()
                .map(|person| person.id),
        );
        let mut asked: Vec<String> = vec![source.id.clone()];
        while let Some(id) = ids.pop() {
            if asked.contains(&id) || is_placeholder(&id) || asked.len() > MAX_KNOWN_PEOPLE {
                continue;
            }
            if let Some(hit) = self.client.record(RecordKind::Authority, &id)? {
                ids.extend(
                    authority_of(&hit)
                        .onward_ids()
                        .into_iter()
                        .map(String::from),
                );
                self.add_person(&hit)?;
            }
            asked.push(id);
        }
        Ok(())
    }

    /// It searches for the whole name, and then for the surname alone, so that "Frane" also finds "Fran".
    fn ask_for_namesakes(&mut self, source: &Authority) -> Result<()> {
        let name = source.name();
        let surname = text::for_display(&name.surname);
        let whole_name = text::for_display(&format!("{} {}", name.surname, name.forename));
        let mut names = vec![whole_name.trim(), surname.trim()];
        names.dedup();
        let queries: Vec<Query> = namesake_queries(source)
            .iter()
            .map(|query| Query::new(query))
            .collect();

        for name in names.into_iter().filter(|name| !name.is_empty()) {
            let search = Search::Name(RecordKind::Authority, name);
            if !search.is_offered_by(self.client.server)
                || self.report.namesakes.len() >= MAX_SAMPLED_PEOPLE
            {
                break;
            }
            let hits = self.client.search(search, MAX_NAME_HITS, |_| {})?;
            let mut namesakes: Vec<_> = hits
                .records
                .iter()
                .filter_map(|hit| Some((closeness(source, &queries, hit)?, hit)))
                .collect();
            namesakes.sort_by_key(|(closeness, _)| *closeness);
            for (_, hit) in namesakes {
                self.add_person(hit)?;
            }
            self.note_fault_in(&hits)?;
            if let Some(total) = hits.total_if_more() {
                let received = hits.received();
                self.report
                    .notices
                    .push(msg!("fetch-many-namesakes", name, received, total));
            }
        }
        Ok(())
    }

    /// Fails if the search was broken off. After any other fault the fetch goes on.
    fn note_fault_in(&mut self, hits: &Hits) -> Result<()> {
        if let Some(failure) = self.client.failure_of(hits) {
            return Err(failure);
        }
        if let Some(fault) = hits.faults.first() {
            self.add_problem_with_namesakes(fault);
        }
        Ok(())
    }

    fn add_problem_with_namesakes(&mut self, fault: &ServerFault) {
        let problem = msg!("fetch-namesakes-incomplete", why = fault.message());
        if !self.report.problems.contains(&problem) {
            self.report.problems.push(problem);
        }
    }

    fn add_person(&mut self, hit: &Hit) -> Result<()> {
        if self.report.namesakes.contains(&hit.id) {
            return Ok(());
        }
        self.batch.add(RecordKind::Authority, hit);
        self.report.namesakes.push(hit.id.clone());
        // A record that is here already came with its works, as far as anybody knows.
        let here = self
            .catalogue
            .store
            .stored(RecordKind::Authority, &hit.id)?;
        if here.is_none_or(|here| here.links_only) {
            self.samples.insert(hit.id.clone(), None);
        }
        Ok(())
    }

    fn ask_for_samples(&mut self) -> Result<()> {
        let mut people = self.report.namesakes.clone();
        people.truncate(MAX_SAMPLED_PEOPLE);
        let total = people.len();
        self.progress.start(total as u64);
        for (done, id) in people.into_iter().enumerate() {
            self.progress
                .set_stage(Some(msg!("fetch-stage-samples", number = done + 1, total)));
            self.progress.advance_to(done as u64)?;
            let hits = self.client.search(Search::Link(&id), SAMPLE_SIZE, |_| {})?;
            if self.batch.dialect.is_none() {
                self.batch.dialect = dialect_by_links(&hits.records, |link| link == id);
            }
            let mut linked = 0;
            for work in &hits.records {
                if links_to(work, &id, self.batch.dialect) {
                    self.batch.add(RecordKind::Work, work);
                    linked += 1;
                }
            }
            self.note_fault_in(&hits)?;
            // The server's count may include hits without the link.
            let total = if hits.is_complete() {
                Some(linked)
            } else {
                hits.total_if_more()
            };
            self.samples.insert(id, total);
        }
        Ok(())
    }
}

/// Lower is closer. `None` if the hit is no namesake who could take the source's works.
fn closeness(source: &Authority, queries: &[Query], hit: &Hit) -> Option<(usize, MatchCost)> {
    let authority = authority_of(hit);
    if target_error(source, &hit.id, Some(&authority)).is_some() {
        return None;
    }
    let names = authority.names();
    queries.iter().enumerate().find_map(|(index, query)| {
        let cost = names.iter().filter_map(|name| query.cost(name)).min()?;
        Some((index, cost))
    })
}
