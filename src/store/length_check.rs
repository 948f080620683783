//! Tells whether a catalogue file has lost its end. SQLite itself reads the missing part of a last page as zeros.
//!
//! The files are only read, and without a lock, so that a damaged catalogue is left exactly as it is. Their layouts are
//! described at <https://sqlite.org/fileformat2.html>.

use std::{
    collections::HashSet,
    fs::{self, File},
    io::{self, BufReader, Read},
    path::{Path, PathBuf},
};

const HEADER_BYTES: usize = 100;
const JOURNAL_SIGNATURE: [u8; 8] = [0xd9, 0xd5, 0x05, 0xf9, 0x20, 0xa1, 0x63, 0xd7];
/// SQLite keeps its locks at this offset, and never writes the page there.
const LOCK_OFFSET: u64 = 1 << 30;

/// Whether the SQLite file lacks bytes that neither its write-ahead log nor its rollback journal makes up for.
pub fn is_cut_short(path: &Path) -> io::Result<bool> {
    // SQLite keeps its side files beside the file that a link leads to.
    let path = fs::canonicalize(path)?;
    // Another process may roll back, and so shorten the file, between two of the reads. A real loss is seen twice.
    Ok(lacks_pages(&path)? && lacks_pages(&path)?)
}

fn lacks_pages(path: &Path) -> io::Result<bool> {
    let Some(header) = read_next::<HEADER_BYTES>(&mut File::open(path)?)? else {
        return Ok(true);
    };
    let Some((page_bytes, mut page_count)) = stated_size(&header) else {
        return Ok(false);
    };
    let whole_pages = || fs::metadata(path).map(|file| file.len() / page_bytes);
    if whole_pages()? >= page_count {
        return Ok(false);
    }
    // A healthy file is short too while it grows, or if that was interrupted: the header is written first.
    if let Some(count_before) = page_count_in_journal(path)? {
        page_count = count_before;
    }
    let logged = pages_in_log(path, page_bytes)?;
    // The length is read again, since another process may have finished writing and removed its side file.
    let mut missing = whole_pages()? + 1..=page_count;
    let lock_page = LOCK_OFFSET / page_bytes + 1;
    Ok(missing.any(|page| page != lock_page && !logged.contains(&page)))
}

/// The size of a page in bytes, and the number of pages. `None` if the header does not give them.
fn stated_size(header: &[u8; HEADER_BYTES]) -> Option<(u64, u64)> {
    let page_bytes: u64 = match u16::from_be_bytes([header[16], header[17]]) {
        0 => return None,
        1 => 65_536,
        bytes => bytes.into(),
    };
    // The number of pages is up to date only if these two counters of changes agree.
    let is_up_to_date = header[24..28] == header[92..96];
    is_up_to_date.then(|| (page_bytes, number_at(header, 28)))
}

/// The number of pages that the file had before the unfinished transaction, if a rollback journal tells of one.
fn page_count_in_journal(path: &Path) -> io::Result<Option<u64>> {
    let Some(mut journal) = open_side_file(path, "-journal")? else {
        return Ok(None);
    };
    let header = read_next::<20>(&mut journal)?;
    let header = header.filter(|header| header.starts_with(&JOURNAL_SIGNATURE));
    Ok(header.map(|header| number_at(&header, 16)))
}

/// The numbers of the pages that committed transactions have put into the write-ahead log.
fn pages_in_log(path: &Path, page_bytes: u64) -> io::Result<HashSet<u64>> {
    let mut committed: HashSet<u64> = HashSet::new();
    let Some(mut log) = open_side_file(path, "-wal")? else {
        return Ok(committed);
    };
    let Some(header) = read_next::<32>(&mut log)? else {
        return Ok(committed);
    };
    let mut uncommitted: Vec<u64> = Vec::new();
    while let Some(frame) = read_next::<24>(&mut log)? {
        // A frame with another salt is left over from an earlier use of the file.
        if frame[8..16] != header[16..24] {
            break;
        }
        uncommitted.push(number_at(&frame, 0));
        let ends_transaction = number_at(&frame, 4) != 0;
        if ends_transaction {
            committed.extend(uncommitted.drain(..));
        }
        log.seek_relative(page_bytes.cast_signed())?;
    }
    Ok(committed)
}

fn open_side_file(path: &Path, suffix: &str) -> io::Result<Option<BufReader<File>>> {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    match File::open(PathBuf::from(name)) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(None),
        opened => Ok(Some(BufReader::new(opened?))),
    }
}

/// `None` if the file ends first.
fn read_next<const N: usize>(file: &mut impl Read) -> io::Result<Option<[u8; N]>> {
    let mut bytes = [0; N];
    match file.read_exact(&mut bytes) {
        Err(cause) if cause.kind() == io::ErrorKind::UnexpectedEof => Ok(None),
        read => read.map(|()| Some(bytes)),
    }
}

/// SQLite's numbers have four bytes, the highest first.
fn number_at(bytes: &[u8], offset: usize) -> u64 {
    let number = bytes.get(offset..).and_then(<[u8]>::first_chunk);
    number.map_or(0, |number| u32::from_be_bytes(*number).into())
}
