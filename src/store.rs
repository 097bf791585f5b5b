//! The policy in force, and its durable copy: a checkpoint, and a journal of the changes since.

mod apply;
mod audit;
mod checkpoint;
mod codec;
mod copy;
mod diagnosis;
mod error;
pub mod file;
mod follow;
mod freshness;
mod history;
mod journal;
mod location;
mod past;
pub mod postgres;
mod replay_cost;
mod revisions;
mod schema;
mod sessions;
mod sql;
mod sqlite;
mod tables;
#[cfg(test)]
mod tests;

use std::sync::{Arc, OnceLock};

use tokio::sync::Mutex;

pub use self::apply::Applied;
pub use self::audit::{AuditPosition, AuditQuery, AuditRecord, AuditWriter};
pub use self::diagnosis::Diagnosis;
pub use self::error::{EditError, StoreError};
pub use self::history::CHANGES_PER_PAGE;
use self::journal::{CurrentPolicy, Journal, WriteTransaction};
pub use self::location::Location;
pub use self::past::{Reversal, Reverted};
pub use self::revisions::Revision;
use self::sql::{Connection, OpenMode, Result};
use crate::policy::{Draft, Policy, PolicyError};
use crate::support::blocking::without_stalling;

#[derive(Clone)]
pub struct Store(Arc<Shared>);

struct Shared {
    current: Arc<CurrentPolicy>,
    journal: Arc<Mutex<Journal>>,
    /// Held while a checkpoint is written.
    checkpointing: Arc<Mutex<()>>,
    /// Set only for a database that other nodes change too.
    freshness: OnceLock<freshness::Freshness>,
    /// Set once a file owns the policy, or a part of it.
    owner: parking_lot::Mutex<Option<Owner>>,
}

#[derive(Clone)]
struct Owner {
    path: std::path::PathBuf,
    /// `None` for everything.
    owns: Option<file::Ownership>,
}

impl Store {
    /// Makes the store if it is missing, and brings an older one up to date.
    pub async fn open(location: &Location) -> Result<Self> {
        let store = Self::connect(location, OpenMode::Own).await?;
        if let Some(database) = location.database()? {
            store.follow(database);
        }
        Ok(store)
    }

    /// Opens a store only to read it, also beside a running server.
    pub async fn inspect(location: &Location) -> Result<Self> {
        Self::connect(location, OpenMode::Inspect).await
    }

    #[cfg(any(fuzzing, test))]
    #[allow(clippy::unwrap_used)]
    pub fn in_memory() -> Self {
        Self::over(Box::new(sqlite::Sqlite::in_memory()), OpenMode::Own).unwrap()
    }

    async fn connect(location: &Location, mode: OpenMode) -> Result<Self> {
        let location = location.clone();
        blocking(move || Self::over(location.connect(mode)?, mode)).await
    }

    fn over(connection: Box<dyn Connection>, mode: OpenMode) -> Result<Self> {
        let current = Arc::<CurrentPolicy>::default();
        let journal = Arc::new(Mutex::new(Journal::open(connection, mode, current.clone())?));
        let (checkpointing, freshness, owner) = Default::default();
        Ok(Self(Arc::new(Shared { current, journal, checkpointing, freshness, owner })))
    }

    pub fn snapshot(&self) -> Arc<Policy> {
        self.0.current.policy()
    }

    /// Makes the changes of `edit`, all or none. They are durable and in force when this returns.
    ///
    /// Edits take turns across all nodes, so hash a password before, not within.
    pub async fn edit<T, E: From<PolicyError>>(
        &self,
        actor: &str,
        edit: impl FnOnce(&mut Draft) -> Result<T, E>,
    ) -> Result<T, EditError<E>> {
        self.write(actor, false, edit).await
    }

    async fn write<T, E: From<PolicyError>>(
        &self,
        actor: &str,
        is_owner: bool,
        edit: impl FnOnce(&mut Draft) -> Result<T, E>,
    ) -> Result<T, EditError<E>> {
        self.check_connection()?;
        let owner = self.0.owner.lock().clone().filter(|_| !is_owner);
        if let Some(Owner { path, owns: None }) = owner {
            return Err(StoreError::OwnedByFile(path).into());
        }
        let journal = self.0.journal.clone().lock_owned().await;
        let turn = blocking(|| WriteTransaction::begin(journal)).await?;
        let mut draft = self.snapshot().draft();
        let edited = without_stalling(|| Ok((edit(&mut draft)?, draft.finish()?)));
        let (value, (policy, changes)) = match edited {
            Ok(edited) => edited,
            Err(refusal) => {
                blocking(|| turn.pass()).await.ok();
                return Err(EditError::Refused(refusal));
            }
        };
        if let Some(Owner { path, owns: Some(owns) }) = owner
            && without_stalling(|| owns.is_touched(&self.snapshot(), &policy, &changes))
        {
            return Err(StoreError::OwnedByFile(path).into());
        }
        let (store, actor) = (self.clone(), actor.to_owned());
        // This runs to its end even if the caller leaves, so memory never lags behind the store.
        blocking(move || {
            if let Some(due) = turn.commit(&actor, policy, &changes)? {
                store.start_checkpoint(due);
            }
            Ok(())
        })
        .await?;
        Ok(value)
    }

    async fn with_journal<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Journal) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let mut journal = self.0.journal.clone().lock_owned().await;
        blocking(move || work(&mut journal)).await
    }
}

async fn blocking<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    tokio::task::spawn_blocking(work).await.map_err(StoreError::unavailable)?
}
