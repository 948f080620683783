//! Collects an import's links and writes them sorted, which SQLite takes much faster than unsorted ones.

use std::{
    env,
    fs::File,
    io::{self, BufReader, BufWriter, Read, Seek, Write},
    mem,
};

use itertools::{Either, Itertools};
use rayon::slice::ParallelSliceMut;

use super::{
    Store,
    link_groups::{GroupWriter, LinkTable},
};
use crate::error::{Error, Result};

/// At 16 bytes each, this many take 32 MB.
const CAPACITY: usize = 2_000_000;
const ID_BYTES: usize = 12;
const FILE_BUFFER_BYTES: usize = 64 * 1024;

/// Twelve bytes of an authority's ID, padded with zero bytes, and then four of a work's row.
///
/// Sorting these numbers puts the links in the order of the `link` table's key.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct PackedLink(u128);

impl PackedLink {
    /// `None` if the ID does not fit.
    fn new(authority: &str, row: u32) -> Option<Self> {
        // A zero byte at the end of the ID could not be told from the padding.
        if authority.len() > ID_BYTES || authority.ends_with('\0') {
            return None;
        }
        // Shifting is quicker here than copying the bytes into an array and reading that.
        let id = (authority.bytes()).fold(0, |id: u128, byte| (id << 8) | u128::from(byte));
        let padded_id = id << (8 * (ID_BYTES - authority.len()));
        Some(Self((padded_id << u32::BITS) | u128::from(row)))
    }

    fn has_authority_of(self, other: Self) -> bool {
        self.0 >> u32::BITS == other.0 >> u32::BITS
    }

    /// The low four bytes.
    fn row(self) -> u32 {
        self.0 as u32
    }
}

/// Sorted links in a temporary file, which the system removes however the program ends.
struct SortedRun {
    file: File,
    count: usize,
}

impl SortedRun {
    fn write(links: &[PackedLink]) -> io::Result<Self> {
        let mut writer = BufWriter::with_capacity(FILE_BUFFER_BYTES, tempfile::tempfile()?);
        for link in links {
            writer.write_all(&link.0.to_le_bytes())?;
        }
        let mut file = writer.into_inner()?;
        file.rewind()?;
        let count = links.len();
        Ok(Self { file, count })
    }

    fn read(self) -> impl Iterator<Item = io::Result<PackedLink>> {
        let mut reader = BufReader::with_capacity(FILE_BUFFER_BYTES, self.file);
        (0..self.count).map(move |_| {
            let mut bytes = [0; 16];
            reader.read_exact(&mut bytes)?;
            Ok(PackedLink(u128::from_le_bytes(bytes)))
        })
    }
}

pub(super) struct LinkBuffer {
    table: LinkTable,
    /// How many links are kept in memory.
    capacity: usize,
    links: Vec<PackedLink>,
    runs: Vec<SortedRun>,
    first_row: Option<u32>,
}

impl LinkBuffer {
    pub fn new(table: LinkTable) -> Self {
        Self::with_capacity(table, CAPACITY)
    }

    pub fn with_capacity(table: LinkTable, capacity: usize) -> Self {
        Self {
            table,
            capacity,
            links: Vec::new(),
            runs: Vec::new(),
            first_row: None,
        }
    }

    /// For a work that comes after all others. An ID that is too long to be buffered is written at once, and
    /// `on_written` gets it.
    pub fn push(
        &mut self,
        store: &Store,
        authority: &str,
        row: u32,
        on_written: impl FnOnce(&str),
    ) -> Result<()> {
        match PackedLink::new(authority, row) {
            Some(link) => {
                self.first_row.get_or_insert(row);
                self.links.push(link);
            }
            None => {
                GroupWriter::new(store, self.table)?.write(authority, &[row])?;
                on_written(authority);
            }
        }
        Ok(())
    }

    /// Moves the links to a temporary file if there are too many. If that fails, they stay.
    pub fn make_room(&mut self) -> io::Result<()> {
        if self.links.len() >= self.capacity {
            self.links.par_sort_unstable();
            self.runs.push(SortedRun::write(&self.links)?);
            self.links.clear();
        }
        Ok(())
    }

    /// Whether the buffer may have links of the work in this row.
    pub fn may_hold(&self, row: i64) -> bool {
        self.first_row.is_some_and(|first| i64::from(first) <= row)
    }

    /// Writes all the links and empties the buffer. `on_written` gets each authority's ID.
    pub fn flush(&mut self, store: &Store, mut on_written: impl FnMut(&str)) -> Result<()> {
        let mut writer = GroupWriter::new(store, self.table)?;
        let mut links = self.take_sorted().peekable();
        let mut rows: Vec<u32> = Vec::new();
        while let Some(link) = links.next() {
            let link = link.map_err(|cause| Error::reading(&env::temp_dir(), &cause))?;
            rows.push(link.row());
            if matches!(links.peek(), Some(Ok(next)) if next.has_authority_of(link)) {
                continue;
            }
            let bytes = link.0.to_be_bytes();
            let padded_id = std::str::from_utf8(&bytes[..ID_BYTES]).unwrap_or_default();
            let authority = padded_id.trim_end_matches('\0');
            rows.dedup();
            writer.write(authority, &rows)?;
            rows.clear();
            on_written(authority);
        }
        Ok(())
    }

    fn take_sorted(&mut self) -> impl Iterator<Item = io::Result<PackedLink>> {
        self.first_row = None;
        self.links.par_sort_unstable();
        let in_memory = mem::take(&mut self.links).into_iter().map(Ok);
        let in_files = self.runs.drain(..).map(SortedRun::read);
        let runs = in_files.map(Either::Left).chain([Either::Right(in_memory)]);
        runs.kmerge_by(|one, other| match (one, other) {
            (Ok(one), Ok(other)) => one < other,
            _ => one.is_err(),
        })
    }
}
