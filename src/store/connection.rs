//! Thin wrappers around SQLite's statements and transactions, whose errors name the catalogue file.

use std::{
    path::{Path, PathBuf},
    sync::{Arc, atomic::AtomicBool},
};

use rusqlite::{CachedStatement, Connection, OptionalExtension, Params, Row};

use super::error::StoreError;
use crate::error::{Error, Result};

/// One connection to a catalogue file. The other files of this folder add their methods to it.
pub struct Store {
    pub(super) connection: Connection,
    pub(super) path: PathBuf,
    pub(super) medium: Medium,
    /// Set when an operation has been written.
    pub(super) written_flag: Arc<AtomicBool>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Medium {
    File,
    /// A file on another computer.
    Share,
    /// An empty catalogue that stands in for a missing file. What is written to it is lost.
    Memory,
}

/// The rows of the `counter` table.
#[derive(Clone, Copy)]
pub(super) enum Counter {
    /// Rises with every write.
    Revision,
    /// Rises with every write that may have changed a record.
    RecordsRevision,
    /// The number in the last placeholder ID that was given out, such as 3 for `NEW-3`.
    Placeholder,
    /// Above 0 once the works of MARC 21 have been found to link by their library's own numbers.
    OwnNumbers,
}

impl Counter {
    fn name(self) -> &'static str {
        match self {
            Self::Revision => "revision",
            Self::RecordsRevision => "records",
            Self::Placeholder => "placeholder",
            Self::OwnNumbers => "own-numbers",
        }
    }
}

/// Rolls back a transaction that was not committed, however the operation ends.
struct RollbackOnDrop<'a>(&'a Connection);

impl Drop for RollbackOnDrop<'_> {
    fn drop(&mut self) {
        if !self.0.is_autocommit() {
            // If this fails too, SQLite rolls back when the file is next opened.
            let _ = self.0.execute_batch("ROLLBACK");
        }
    }
}

impl Store {
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// From now on, `flag` is set when an operation has been written to the file through this connection.
    pub fn flag_writes(&mut self, flag: Arc<AtomicBool>) {
        if self.medium != Medium::Memory {
            self.written_flag = flag;
        }
    }

    /// Turns SQLite's error into one for the user.
    pub(super) fn map_error<T>(&self, result: rusqlite::Result<T>) -> Result<T> {
        result.map_err(|error| StoreError::from_sqlite(&self.path, &error).into())
    }

    /// The error for a catalogue file that holds something which cannot be read.
    pub(super) fn damaged(&self, cause: impl ToString) -> Error {
        StoreError::Damaged {
            file: self.path.clone(),
            cause: cause.to_string(),
        }
        .into()
    }

    pub(super) fn execute_batch(&self, sql: &str) -> Result<()> {
        self.map_error(self.connection.execute_batch(sql))
    }

    pub(super) fn prepare(&self, sql: &str) -> Result<CachedStatement<'_>> {
        self.map_error(self.connection.prepare_cached(sql))
    }

    pub(super) fn execute(&self, sql: &str, parameters: impl Params) -> Result<()> {
        let mut statement = self.prepare(sql)?;
        self.map_error(statement.execute(parameters))?;
        Ok(())
    }

    pub(super) fn query_one<T>(
        &self,
        sql: &str,
        parameters: impl Params,
        read: impl FnOnce(&Row<'_>) -> rusqlite::Result<T>,
    ) -> Result<Option<T>> {
        let mut statement = self.prepare(sql)?;
        self.map_error(statement.query_row(parameters, read).optional())
    }

    /// Runs a query for one number. The result is 0 if there is no row, or the value is NULL.
    pub(super) fn query_number(&self, sql: &str, parameters: impl Params) -> Result<i64> {
        let number: Option<Option<i64>> = self.query_one(sql, parameters, |row| row.get(0))?;
        Ok(number.flatten().unwrap_or(0))
    }

    pub(super) fn query_count(&self, sql: &str, parameters: impl Params) -> Result<u64> {
        Ok(self.query_number(sql, parameters)?.unsigned_abs())
    }

    /// Passes the rows to `visit` one at a time, so that they need not fit in memory.
    pub(super) fn query_each<T>(
        &self,
        sql: &str,
        parameters: impl Params,
        mut read: impl FnMut(&Row<'_>) -> rusqlite::Result<T>,
        mut visit: impl FnMut(T) -> Result<()>,
    ) -> Result<()> {
        let mut statement = self.prepare(sql)?;
        let mut rows = self.map_error(statement.query(parameters))?;
        while let Some(row) = self.map_error(rows.next())? {
            visit(self.map_error(read(row))?)?;
        }
        Ok(())
    }

    pub(super) fn query_all<T>(
        &self,
        sql: &str,
        parameters: impl Params,
        read: impl FnMut(&Row<'_>) -> rusqlite::Result<T>,
    ) -> Result<Vec<T>> {
        let mut statement = self.prepare(sql)?;
        let rows = self.map_error(statement.query_map(parameters, read))?;
        self.map_error(rows.collect())
    }

    /// Runs `operation` on one state of the catalogue, whatever other processes write meanwhile.
    pub fn read<T>(&self, operation: impl FnOnce() -> Result<T>) -> Result<T> {
        let is_in_transaction = !self.connection.is_autocommit();
        if is_in_transaction {
            return operation();
        }
        self.execute("BEGIN", [])?;
        let _rollback = RollbackOnDrop(&self.connection);
        operation()
    }

    /// Keeps all that `operation` writes, or none of it.
    pub(super) fn atomically<T>(&self, operation: impl FnOnce() -> Result<T>) -> Result<T> {
        self.execute("BEGIN IMMEDIATE", [])?;
        let _rollback = RollbackOnDrop(&self.connection);
        let result = operation()?;
        self.execute("COMMIT", [])?;
        Ok(result)
    }

    /// Rises with every write, so a caller can tell that what it read earlier is out of date.
    pub fn revision(&self) -> Result<i64> {
        self.counter(Counter::Revision)
    }

    /// Rises with every write that may have changed a record, and not with changes to plans.
    pub fn records_revision(&self) -> Result<i64> {
        self.counter(Counter::RecordsRevision)
    }

    pub(super) fn counter(&self, counter: Counter) -> Result<i64> {
        self.query_number(
            "SELECT value FROM counter WHERE name = ?1",
            [counter.name()],
        )
    }

    /// Returns the new value.
    pub(super) fn increment(&self, counter: Counter) -> Result<i64> {
        let sql = "INSERT INTO counter VALUES (?1, 1) ON CONFLICT DO UPDATE SET value = value + 1 RETURNING value";
        self.query_number(sql, [counter.name()])
    }
}
