//! A store in one SQLite file.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::io;
use std::path::Path;
use std::time::Duration;

use rusqlite::types::ValueRef;
use rusqlite::{ErrorCode, OpenFlags, params_from_iter};

use super::StoreError;
use super::sql::{Access, Connection, OpenMode, Result, Value, unexpected_row};

/// How long a write waits for a backup or an export to finish reading.
const TIMEOUT: Duration = Duration::from_secs(60);

/// A rollback journal and not a write-ahead log: then the one file holds every acknowledged change, while
/// a log that is lost or damaged would silently bring back an older policy.
const SETTINGS: &str = "PRAGMA journal_mode = TRUNCATE; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA secure_delete = FAST";

pub struct Sqlite {
    connection: rusqlite::Connection,
    lock: Option<File>,
    /// Whether the lock file has a length, which says that there has been a store beside it.
    is_marked: bool,
}

impl Sqlite {
    pub fn open(path: &Path, mode: OpenMode) -> Result<Self> {
        let exists = path.try_exists().map_err(StoreError::unavailable)?;
        match (exists, mode) {
            (true, _) if path.is_dir() => return Err(StoreError::unavailable("it is a folder; name a file")),
            // SQLite would take it for an empty database, and write over it.
            (true, _) if path.metadata().is_ok_and(|file| file.len() == 1) => {
                return Err(StoreError::Foreign);
            }
            (true, _) => {}
            (false, OpenMode::Own) => drop(private_file(path).map_err(StoreError::unavailable)?),
            (false, _) => return Err(StoreError::Missing),
        }
        // Through any link, so that two names for one file find the same lock.
        let path = fs::canonicalize(path).map_err(StoreError::unavailable)?;
        let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let connection = rusqlite::Connection::open_with_flags(&path, flags)?;
        let mut this = Self { connection, lock: None, is_marked: false };
        this.connection.busy_timeout(TIMEOUT)?;
        if mode == OpenMode::Append {
            this.connection.execute_batch(SETTINGS)?;
            return Ok(this);
        }
        let tables = this.integer("SELECT count(*) FROM sqlite_schema", &[])?;
        if tables != Some(0) && !this.has_table(super::schema::HEAD)? {
            return Err(StoreError::Foreign);
        }
        if mode == OpenMode::Own {
            let lock = this.lock.insert(lock(&path)?);
            if !exists {
                lock.set_len(0).map_err(StoreError::unavailable)?;
            }
            this.is_marked = lock.metadata().map_err(StoreError::unavailable)?.len() > 0;
            // An emptied store that was taken for a new one would get the seed again, without any rule that was added since.
            if this.is_marked && tables == Some(0) {
                return Err(StoreError::damaged("the file has been emptied; to start anew, delete it"));
            }
            if this.connection.is_readonly(rusqlite::MAIN_DB)? {
                return Err(StoreError::unavailable("the file is read-only"));
            }
            this.connection.execute_batch(SETTINGS)?;
        }
        this.check_policy_tables().map(|()| this)
    }

    /// Not those of the audit trail, which can take minutes to read.
    fn check_policy_tables(&mut self) -> Result<()> {
        for table in [super::schema::HEAD, "mapwarden_versions", "mapwarden_pages"] {
            if !self.has_table(table)? {
                continue;
            }
            let check = format!("PRAGMA quick_check('{table}')");
            let verdict: String = self.connection.query_row(&check, [], |row| row.get(0))?;
            if verdict != "ok" {
                return Err(StoreError::damaged(verdict.lines().last().unwrap_or_default()));
            }
        }
        Ok(())
    }

    #[cfg(any(fuzzing, test))]
    #[allow(clippy::unwrap_used)]
    pub fn in_memory() -> Self {
        Self { connection: rusqlite::Connection::open_in_memory().unwrap(), lock: None, is_marked: false }
    }
}

/// SQLite writes a journal beside the file.
pub fn check_writable(path: &Path) -> Result<()> {
    let failed =
        |what: &Path, error| StoreError::unavailable(format!("cannot write to {}: {error}", what.display()));
    let folder = path.parent().filter(|folder| *folder != "").unwrap_or(".".as_ref());
    tempfile::tempfile_in(folder).map_err(|error| failed(folder, error))?;
    match OpenOptions::new().write(true).open(path) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(failed(path, error)),
        _ => Ok(()),
    }
}

/// Only for its owner, since a store holds password hashes.
fn private_file(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create(true).truncate(false).open(path)
}

/// A file of its own, so that backups can still read the store. The system frees it when the process ends.
fn lock(store: &Path) -> Result<File> {
    let path = store.with_added_extension("lock");
    let failed = |error| StoreError::unavailable(format!("cannot lock {}: {error}", path.display()));
    let file = private_file(&path).map_err(failed)?;
    match file.try_lock() {
        Ok(()) => Ok(file),
        Err(TryLockError::WouldBlock) => Err(StoreError::InUse),
        Err(TryLockError::Error(error)) => Err(failed(error)),
    }
}

impl Connection for Sqlite {
    fn begin(&mut self, access: Access) -> Result<()> {
        self.execute(if access == Access::Read { "BEGIN" } else { "BEGIN IMMEDIATE" }, &[])
    }

    fn commit(&mut self) -> Result<()> {
        self.execute("COMMIT", &[])?;
        if !self.is_marked && self.has_table(super::schema::HEAD) == Ok(true) {
            self.is_marked = self.lock.as_ref().is_none_or(|lock| lock.set_len(1).is_ok());
        }
        Ok(())
    }

    fn abandon(&mut self) {
        // It fails where SQLite has already rolled back by itself.
        self.connection.execute_batch("ROLLBACK").ok();
    }

    fn query(
        &mut self,
        sql: &str,
        values: &[Value],
        row: &mut dyn FnMut(&[Value]) -> Result<()>,
    ) -> Result<()> {
        let mut statement = self.connection.prepare_cached(sql)?;
        let width = statement.column_count();
        let mut rows = statement.query(params_from_iter(values.iter().map(|value| match *value {
            Value::Integer(integer) => ValueRef::Integer(integer),
            Value::Text(text) => ValueRef::Text(text.as_bytes()),
            Value::Bytes(bytes) => ValueRef::Blob(bytes),
        })))?;
        while let Some(found) = rows.next()? {
            let columns = (0..width).map(|column| match found.get_ref(column)? {
                ValueRef::Integer(integer) => Ok(Value::Integer(integer)),
                ValueRef::Text(text) => str::from_utf8(text).map(Value::Text).map_err(|_| unexpected_row()),
                ValueRef::Blob(bytes) => Ok(Value::Bytes(bytes)),
                ValueRef::Null | ValueRef::Real(_) => Err(unexpected_row()),
            });
            row(&columns.collect::<Result<Vec<_>>>()?)?;
        }
        Ok(())
    }

    fn has_table(&mut self, name: &str) -> Result<bool> {
        Ok(self.connection.table_exists(None, name)?)
    }
}

impl From<rusqlite::Error> for StoreError {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            Some(ErrorCode::DiskFull) => Self::Full,
            Some(ErrorCode::NotADatabase) => Self::Foreign,
            Some(ErrorCode::DatabaseCorrupt) => Self::damaged(error),
            _ => Self::unavailable(error),
        }
    }
}
