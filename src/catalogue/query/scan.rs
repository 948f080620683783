//! Ranks the catalogue's authorities by how likely they mix people.

use std::{
    collections::HashSet,
    sync::atomic::{AtomicI64, Ordering::Relaxed},
    thread,
};

use crate::catalogue::Catalogue;
use crate::{
    dialect::{Authority, Entity, RecordKind, Status},
    error::Result,
    message::msg,
    progress::Progress,
    store::{ActionKind, NoteKind},
    suggest::{ClueFrequencies, Mixing, ScanHit},
};

/// How many authority rows a thread takes at a time.
const BLOCK: i64 = 256;
/// Each has a page cache of its own.
const MOST_THREADS: usize = 8;

/// The first pass reads this many of each authority's works. Only the worst are then read in full.
const GLANCE: usize = 20;
/// How many more than twice the limit get that second look.
const SPARE: usize = 200;

/// What the threads share.
struct Scan<'a> {
    background: ClueFrequencies,
    dismissed: HashSet<String>,
    next_row: AtomicI64,
    last_row: i64,
    shortlist: usize,
    progress: &'a Progress,
}

/// A score and an authority's row.
type Ranked = Vec<(f64, i64)>;

fn keep_worst(ranked: &mut Ranked, limit: usize) {
    ranked.sort_unstable_by(|one, other| other.0.total_cmp(&one.0).then(one.1.cmp(&other.1)));
    ranked.truncate(limit);
}

impl Catalogue {
    /// The worst first, without those that were dismissed.
    pub fn scan(&self, limit: usize, progress: &Progress) -> Result<Vec<ScanHit>> {
        let scan = Scan {
            background: self.store.read(|| self.background(progress))?,
            dismissed: self.dismissed()?,
            next_row: AtomicI64::new(1),
            last_row: self.store.last_row(RecordKind::Authority)?,
            shortlist: limit.saturating_mul(2).saturating_add(SPARE),
            progress,
        };
        progress.start(scan.last_row.unsigned_abs());
        // Two for each core, since the works are read in no order and some wait for the disk.
        let threads = thread::available_parallelism()
            .map_or(1, |cores| 2 * cores.get())
            .min(MOST_THREADS);
        let helpers: Vec<Self> = (1..threads)
            .take_while(|_| scan.last_row > BLOCK)
            .map(|_| self.reopen())
            .collect::<Result<_>>()?;
        let mut ranked = thread::scope(|scope| {
            let scan = &scan;
            let running: Vec<_> = helpers
                .into_iter()
                .map(|helper| scope.spawn(move || helper.rank(scan)))
                .collect();
            let mut ranked = self.rank(scan)?;
            for thread in running {
                ranked.extend(
                    thread
                        .join()
                        .unwrap_or_else(|panic| std::panic::resume_unwind(panic))?,
                );
            }
            Result::Ok(ranked)
        })?;
        keep_worst(&mut ranked, scan.shortlist);
        for (score, row) in &mut ranked {
            *score = self
                .second_look(&scan, *row)?
                .map_or(0.0, |(_, mixing)| mixing.score());
        }
        ranked.retain(|(score, _)| *score > Mixing::NEGLIGIBLE);
        keep_worst(&mut ranked, limit);
        let mut suspects = Vec::new();
        for (score, row) in ranked {
            if let Some((authority, mixing)) = self.second_look(&scan, row)? {
                suspects.push(ScanHit {
                    heading: authority.heading(),
                    works: self.store.count_linked(&authority.id)?,
                    id: authority.id,
                    score,
                    reasons: mixing.reasons(),
                });
            }
        }
        Ok(suspects)
    }

    /// "One person": the scan leaves the authority out until it gains or loses a work.
    pub fn dismiss(&self, authority: &str) -> Result<()> {
        self.store.write(ActionKind::Dismiss, |transaction| {
            let authority = self.authority(authority)?;
            transaction.put_note(
                NoteKind::Dismissal,
                &authority.id,
                "",
                &transaction.links_checksum(&authority.id)?,
            )?;
            if !transaction.has_changed() {
                return Ok(());
            }
            transaction.log(
                &self.user,
                Some(&authority.id),
                &crate::store::LogSummary::Dismiss {
                    authority: authority.heading(),
                },
            )
        })
    }

    fn dismissed(&self) -> Result<HashSet<String>> {
        let mut dismissed = HashSet::new();
        for id in self.store.owners(NoteKind::Dismissal)? {
            if self.store.note(NoteKind::Dismissal, &id, "")?
                == Some(self.store.links_checksum(&id)?)
            {
                dismissed.insert(id);
            }
        }
        Ok(dismissed)
    }

    /// Scores blocks of authorities until none is left. Each block is a short read of its own,
    /// so that a long scan holds up no writer's checkpoint.
    fn rank(&self, scan: &Scan<'_>) -> Result<Ranked> {
        let mut ranked = Ranked::new();
        loop {
            let first = scan.next_row.fetch_add(BLOCK, Relaxed);
            if first > scan.last_row {
                return Ok(ranked);
            }
            scan.progress.advance_to(first.unsigned_abs())?;
            let block = self.store.each_between(
                RecordKind::Authority,
                first,
                first + BLOCK - 1,
                |row, stored| {
                    let score = self
                        .mixing(scan, &stored.into_authority(), GLANCE)?
                        .map(|mixing| mixing.score());
                    ranked.extend(score.map(|score| (score, row)));
                    scan.progress.check()
                },
            );
            block.inspect_err(|_| scan.next_row.store(scan.last_row + 1, Relaxed))?;
            if ranked.len() / 2 > scan.shortlist {
                keep_worst(&mut ranked, scan.shortlist);
            }
        }
    }

    fn mixing(
        &self,
        scan: &Scan<'_>,
        authority: &Authority,
        most: usize,
    ) -> Result<Option<Mixing>> {
        let in_use = !matches!(authority.status(), Status::Deleted | Status::Split);
        if !in_use || authority.entity() != Entity::Person || scan.dismissed.contains(&authority.id)
        {
            return Ok(None);
        }
        let rows = self.store.linked_rows(&authority.id)?;
        if rows.len() < 2 {
            return Ok(None);
        }
        let works = self.own_works(authority, &rows, most)?;
        Ok(Some(Mixing::new(
            authority,
            &works.iter().collect::<Vec<_>>(),
            &scan.background,
        )))
    }

    fn second_look(&self, scan: &Scan<'_>, row: i64) -> Result<Option<(Authority, Mixing)>> {
        scan.progress.check()?;
        let Some(stored) = self.store.stored_at(RecordKind::Authority, row)? else {
            return Ok(None);
        };
        let authority = stored.into_authority();
        let mixing = self.mixing(scan, &authority, Mixing::SAMPLE)?;
        Ok(mixing.map(|mixing| (authority, mixing)))
    }
}
