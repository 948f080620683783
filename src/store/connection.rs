//! Statements and transactions, with SQLite's errors put into the user's words.

use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use rusqlite::{Connection, ErrorCode, OptionalExtension, Params, Row};

use crate::{
    error::{Error, Result},
    message::msg,
};

pub struct Store {
    pub(super) connection: Connection,
    pub(super) path: PathBuf,
}

pub(super) fn explain(path: &Path, error: &rusqlite::Error) -> Error {
    let message = match error.sqlite_error_code() {
        Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => msg!("store-busy"),
        Some(ErrorCode::DiskFull) => msg!("store-disk-full"),
        Some(ErrorCode::ReadOnly | ErrorCode::PermissionDenied) => msg!("store-read-only"),
        Some(ErrorCode::CannotOpen) => msg!("store-cannot-open"),
        Some(ErrorCode::SystemIoFailure) => msg!("store-disk-fault"),
        _ => msg!("store-damaged", cause = error.to_string()),
    };
    message.with("file", path).into()
}

/// Rolls back whatever is still open when an operation ends early.
struct Open<'a>(&'a Connection);

impl Drop for Open<'_> {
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

    pub(super) fn explained<T>(&self, result: rusqlite::Result<T>) -> Result<T> {
        result.map_err(|error| explain(&self.path, &error))
    }

    pub(super) fn damaged(&self, what: &str) -> Error {
        msg!("store-damaged", file = self.path(), cause = what).into()
    }

    /// How long to wait for another process before saying that the catalogue is in use.
    pub fn set_busy_timeout(&self, patience: Duration) -> Result<()> {
        self.explained(self.connection.busy_timeout(patience))
    }

    pub(super) fn batch(&self, sql: &str) -> Result<()> {
        self.explained(self.connection.execute_batch(sql))
    }

    pub(super) fn run(&self, sql: &str, parameters: impl Params) -> Result<usize> {
        self.explained(
            self.connection
                .prepare_cached(sql)
                .and_then(|mut statement| statement.execute(parameters)),
        )
    }

    pub(super) fn one<T>(
        &self,
        sql: &str,
        parameters: impl Params,
        read: impl FnOnce(&Row<'_>) -> rusqlite::Result<T>,
    ) -> Result<Option<T>> {
        self.explained(
            self.connection
                .prepare_cached(sql)
                .and_then(|mut statement| statement.query_row(parameters, read).optional()),
        )
    }

    /// 0 if there is no row, or a NULL.
    pub(super) fn number(&self, sql: &str, parameters: impl Params) -> Result<i64> {
        Ok(self
            .one(sql, parameters, |row| row.get::<_, Option<i64>>(0))?
            .flatten()
            .unwrap_or(0))
    }

    /// Streams the rows.
    pub(super) fn each<T>(
        &self,
        sql: &str,
        parameters: impl Params,
        mut read: impl FnMut(&Row<'_>) -> rusqlite::Result<T>,
        mut take: impl FnMut(T) -> Result<()>,
    ) -> Result<()> {
        let mut statement = self.explained(self.connection.prepare_cached(sql))?;
        let mut rows = self.explained(statement.query(parameters))?;
        while let Some(row) = self.explained(rows.next())? {
            take(self.explained(read(row))?)?;
        }
        Ok(())
    }

    pub(super) fn all<T>(
        &self,
        sql: &str,
        parameters: impl Params,
        read: impl FnMut(&Row<'_>) -> rusqlite::Result<T>,
    ) -> Result<Vec<T>> {
        self.explained(
            self.connection
                .prepare_cached(sql)
                .and_then(|mut statement| statement.query_map(parameters, read)?.collect()),
        )
    }

    /// Runs `reading` on one state of the catalogue, whatever other processes write meanwhile.
    pub fn read<T>(&self, reading: impl FnOnce() -> Result<T>) -> Result<T> {
        if !self.connection.is_autocommit() {
            return reading();
        }
        self.run("BEGIN", [])?;
        let _open = Open(&self.connection);
        reading()
    }

    /// All of `writing` happens, or none of it.
    pub(super) fn transaction<T>(&self, transaction: impl FnOnce() -> Result<T>) -> Result<T> {
        self.run("BEGIN IMMEDIATE", [])?;
        let _open = Open(&self.connection);
        let result = transaction()?;
        self.run("COMMIT", [])?;
        Ok(result)
    }

    /// Rises with every write, so that stale data can be told.
    pub fn revision(&self) -> Result<i64> {
        self.number("SELECT value FROM counter WHERE name = 'revision'", [])
    }

    pub(super) fn count_up(&self, counter: &str) -> Result<i64> {
        self.number("INSERT INTO counter VALUES (?1, 1) ON CONFLICT DO UPDATE SET value = value + 1 RETURNING value", [counter])
    }
}
