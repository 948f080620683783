//! Writes the files of authorities and works, and says what they hold.

use std::{
    fmt,
    fs::{self, File},
    io::{self, BufWriter, Write},
    iter,
    path::Path,
};

use super::{
    authority::Authority,
    authority_record::write_authority,
    iso2709::RecordBuilder,
    random::{MAX_IDS, Seed, Stream, permute},
    size::CatalogueSize,
    splits::{self, Split},
    work::Work,
};

pub const AUTHORITIES_FILE: &str = "authorities.mrc";
pub const WORKS_FILE: &str = "works.mrc";

const SEED: Seed = Seed(990);
const QUERY_COUNT: usize = 200;
const BUFFER_BYTES: usize = 1024 * 1024;

/// What the benchmark needs to know about the files.
pub struct Generated {
    /// The splits of 10,000, 1,000 and 200 works, in that order.
    pub splits: [Split; 3],
    pub queries: Vec<Query>,
}

/// A name to search for.
pub struct Query {
    pub authority_id: u64,
    /// The authority's heading, without its dates.
    pub name: String,
}

/// Writes the two record files into `folder`.
pub fn generate(size: CatalogueSize, folder: &Path) -> io::Result<Generated> {
    check_count(size.authorities, splits::AUTHORITY_COUNT, "authorities")?;
    check_count(size.works, splits::WORK_COUNT, "works")?;
    fs::create_dir_all(folder)?;
    write_authorities(size, create(&folder.join(AUTHORITIES_FILE))?)?;
    write_works(size, create(&folder.join(WORKS_FILE))?)?;
    Ok(Generated {
        splits: splits::all(SEED),
        queries: queries(size),
    })
}

/// Writes the two files for a catalogue in which the largest split has all the works.
pub fn generate_one_split(works: u64, folder: &Path) -> io::Result<Generated> {
    let size = CatalogueSize {
        authorities: splits::AUTHORITY_COUNT,
        works,
    };
    write_authorities(size, create(&folder.join(AUTHORITIES_FILE))?)?;
    let splits = splits::all(SEED);
    let mut file = create(&folder.join(WORKS_FILE))?;
    let mut record = RecordBuilder::default();
    for number in 0..works {
        let model = number % splits[0].works.len() as u64;
        Work::with_author_of(SEED, size, number, model).write(&mut record);
        record.finish(&mut file)?;
    }
    file.flush()?;
    Ok(Generated {
        splits,
        queries: Vec::new(),
    })
}

fn check_count(count: u64, minimum: u64, kind: &str) -> io::Result<()> {
    if (minimum..=MAX_IDS).contains(&count) {
        return Ok(());
    }
    let text = format!("the number of {kind} must be from {minimum} to {MAX_IDS}");
    Err(io::Error::new(io::ErrorKind::InvalidInput, text))
}

fn create(path: &Path) -> io::Result<BufWriter<File>> {
    Ok(BufWriter::with_capacity(BUFFER_BYTES, File::create(path)?))
}

fn write_authorities(size: CatalogueSize, mut file: impl Write) -> io::Result<()> {
    let mut record = RecordBuilder::default();
    for position in 0..size.authorities {
        // Starting halfway keeps the authorities to split away from the start of the file.
        let number = (position + size.authorities / 2) % size.authorities;
        write_authority(&Authority::new(SEED, number), SEED, size, &mut record);
        record.finish(&mut file)?;
    }
    file.flush()
}

/// The splits' works are shuffled, and spread evenly among the others.
fn write_works(size: CatalogueSize, mut file: impl Write) -> io::Result<()> {
    let gap = size.works / splits::WORK_COUNT;
    let mut next_ordinary = splits::WORK_COUNT;
    let mut record = RecordBuilder::default();
    for position in 0..size.works {
        let number;
        // The splits' works have the lowest numbers, and one of them is written after every `gap` records.
        if position.is_multiple_of(gap) && position / gap < splits::WORK_COUNT {
            number = permute(position / gap, splits::WORK_COUNT);
        } else {
            number = next_ordinary;
            next_ordinary += 1;
        }
        Work::new(SEED, size, number).write(&mut record);
        record.finish(&mut file)?;
    }
    file.flush()
}

fn queries(size: CatalogueSize) -> Vec<Query> {
    let mut rng = SEED.rng(Stream::Queries, 0);
    iter::repeat_with(|| Authority::new(SEED, rng.below(size.authorities)))
        .filter(|authority| !authority.is_deleted())
        .map(|authority| Query {
            authority_id: authority.id,
            name: authority.name.to_string(),
        })
        .take(QUERY_COUNT)
        .collect()
}

/// Each line has a label and then its values, separated by tabs.
impl fmt::Display for Generated {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for split in &self.splits {
            let id = &split.source_id;
            writeln!(f, "source\t{id}\t{}\t{}", split.works.len(), split.heading)?;
            writeln!(f, "namesake\t{id}\t{}", split.namesake_id)?;
            writeln!(f, "works\t{id}\t{}", split.works.join(" "))?;
            writeln!(f, "moving\t{id}\t{}", split.moving_works.join(" "))?;
        }
        for Query { authority_id, name } in &self.queries {
            writeln!(f, "query\t{authority_id}\t{name}")?;
        }
        Ok(())
    }
}
