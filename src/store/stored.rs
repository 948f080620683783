//! A record as the catalogue keeps it.

use crate::{
    dialect::{Authority, Dialect, Work},
    marc::Record,
};

/// A record of either kind, with all that the catalogue keeps about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredRecord {
    pub id: String,
    pub dialect: Dialect,
    pub record: Record,
    /// The record as it came in, once it has been changed here. Empty for a record made here.
    pub imported: Option<Record>,
    /// See [`crate::marc::Original`].
    pub original: Option<Vec<u8>>,
    /// For an authority, the revision that last changed it.
    pub changed_in: i64,
    pub links_only: bool,
}

impl StoredRecord {
    pub fn new(id: String, dialect: Dialect, record: Record) -> Self {
        Self {
            id,
            dialect,
            record,
            imported: None,
            original: None,
            changed_in: 0,
            links_only: false,
        }
    }

    pub fn into_work(self) -> Work {
        Work {
            id: self.id,
            dialect: self.dialect,
            record: self.record,
        }
    }

    pub fn into_authority(self) -> Authority {
        let mut authority = Authority::new(self.id, self.dialect, self.record);
        authority.links_only = self.links_only;
        authority
    }

    /// As one value, for the history and for conflicts: a flag byte, `changed`, then each part after its length.
    pub(super) fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = vec![dialect_code(self.dialect) | u8::from(self.links_only) << 4];
        bytes.extend(self.changed_in.to_le_bytes());
        for part in [
            Some(packed(&self.record)),
            self.imported.as_ref().map(packed),
            self.original.clone(),
        ] {
            let part = part.unwrap_or_default();
            bytes.extend((part.len() as u32).to_le_bytes());
            bytes.extend(part);
        }
        bytes
    }

    pub(super) fn from_bytes(id: &str, bytes: &[u8]) -> Option<Self> {
        let (flags, rest) = bytes.split_first()?;
        let (changed, mut rest) = rest.split_first_chunk::<8>()?;
        let mut part = || {
            let (length, tail) = rest.split_first_chunk::<4>()?;
            let (part, tail) = tail.split_at_checked(u32::from_le_bytes(*length) as usize)?;
            rest = tail;
            Some(part)
        };
        let (record, imported, original) = (part()?, part()?, part()?);
        Some(Self {
            id: id.to_owned(),
            dialect: *Dialect::ALL.get(usize::from(flags & 0xf))?,
            record: Record::unpack(record)?,
            imported: if imported.is_empty() {
                None
            } else {
                Some(Record::unpack(imported)?)
            },
            original: (!original.is_empty()).then(|| original.to_vec()),
            changed_in: i64::from_le_bytes(*changed),
            links_only: flags >> 4 == 1,
        })
    }
}

pub(super) fn dialect_code(dialect: Dialect) -> u8 {
    match dialect {
        Dialect::Comarc => 0,
        Dialect::Unimarc => 1,
        Dialect::Koha => 2,
    }
}

pub(super) fn packed(record: &Record) -> Vec<u8> {
    let mut bytes = Vec::new();
    record.pack(&mut bytes);
    bytes
}
