//! A record as the catalogue keeps it.

use std::borrow::Cow;

use crate::{
    dialect::{Authority, Dialect, Work},
    marc::Record,
    sync::same_content,
};

/// In the first byte of [`StoredRecord::to_bytes`], the dialect has the low four bits.
const DIALECT_MASK: u8 = 0x0f;
const LINKS_ONLY_FLAG: u8 = 0x10;

/// A record of either kind, with all that the catalogue keeps about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredRecord {
    pub id: String,
    pub dialect: Dialect,
    pub record: Record,
    /// `None` until the record is changed here, that is, in namesake and not in the library system. Then it is the
    /// record as it was imported, or an empty one if it was made here.
    pub imported: Option<Record>,
    /// The record's bytes in the imported file. They are kept only if writing the record would give other bytes.
    pub original: Option<Vec<u8>>,
    /// For an authority, the revision that last changed it. 0 for a work.
    pub changed_at_revision: i64,
    /// The authority's real record is not in the catalogue. This one is a stand-in, made from a work's heading.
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
            changed_at_revision: 0,
            links_only: false,
        }
    }

    /// Whether it was changed or made in namesake, and no import has brought that change yet.
    pub fn is_changed_here(&self) -> bool {
        self.imported.is_some()
    }

    /// As [`Self::is_changed_here`], unless the only change is one that never leaves the catalogue.
    pub fn has_change_to_export(&self) -> bool {
        let is_changed = |imported: &Record| match self.dialect.without_hidden_fields(&self.record)
        {
            Cow::Borrowed(_) => true,
            Cow::Owned(exported) => !same_content(&exported, imported),
        };
        self.imported.as_ref().is_some_and(is_changed)
    }

    /// The record as the library system had it at the last import. It is empty if the record was made here.
    pub fn last_imported(&self) -> &Record {
        self.imported.as_ref().unwrap_or(&self.record)
    }

    /// It changes when an import brings another version of the record, and not with a change made here.
    pub fn import_checksum(&self) -> u32 {
        let mut sum = flate2::Crc::new();
        for field in self.last_imported().fields() {
            sum.update(&field.tag.0);
            sum.update(field.content().as_bytes());
        }
        sum.sum()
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

    /// The record as one value, for undo and for conflicts. This layout is part of the catalogue's format: a byte of
    /// flags, `changed_at_revision`, and then `record`, `imported` and `original`, each after its length. A part that
    /// is `None` has the length 0.
    pub(super) fn to_bytes(&self) -> Vec<u8> {
        let mut flags = self.dialect.number();
        if self.links_only {
            flags |= LINKS_ONLY_FLAG;
        }
        let mut bytes = vec![flags];
        bytes.extend(self.changed_at_revision.to_le_bytes());
        let imported = self.imported.as_ref().map(packed).unwrap_or_default();
        let original = self.original.as_deref().unwrap_or_default();
        for part in [&packed(&self.record), &imported, original] {
            bytes.extend((part.len() as u32).to_le_bytes());
            bytes.extend(part);
        }
        bytes
    }

    /// `None` if the bytes are damaged.
    pub(super) fn from_bytes(id: &str, bytes: &[u8]) -> Option<Self> {
        let (flags, rest) = bytes.split_first()?;
        let (changed_at_revision, rest) = rest.split_first_chunk::<8>()?;
        let (record, rest) = split_part(rest)?;
        let (imported, rest) = split_part(rest)?;
        let (original, _) = split_part(rest)?;
        Some(Self {
            id: id.to_owned(),
            dialect: Dialect::from_number(flags & DIALECT_MASK)?,
            record: Record::unpack(record)?,
            imported: match imported {
                [] => None,
                bytes => Some(Record::unpack(bytes)?),
            },
            original: (!original.is_empty()).then(|| original.to_vec()),
            changed_at_revision: i64::from_le_bytes(*changed_at_revision),
            links_only: (flags & !DIALECT_MASK) == LINKS_ONLY_FLAG,
        })
    }
}

/// Reads a length, and returns that many bytes and the rest.
fn split_part(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let (length, rest) = bytes.split_first_chunk::<4>()?;
    rest.split_at_checked(u32::from_le_bytes(*length) as usize)
}

pub(super) fn packed(record: &Record) -> Vec<u8> {
    let mut bytes = Vec::new();
    record.pack(&mut bytes);
    bytes
}
