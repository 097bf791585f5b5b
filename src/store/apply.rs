//! Policy files put into a store: once as a seed, on demand, or whenever the file changes.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::file::{FileError, Ownership, PolicyFile, describe};
use super::{EditError, Owner, Store, StoreError, without_stalling};
use crate::policy::{Draft, Policy, PolicyError};

/// A file is read once it has stayed the same for this long, so that a save in progress is not.
const LOOK_EVERY: Duration = Duration::from_millis(500);

#[derive(Debug, thiserror::Error)]
pub enum ApplyError {
    #[error(transparent)]
    File(#[from] FileError),
    #[error(transparent)]
    Policy(#[from] PolicyError),
    #[error(transparent)]
    Store(#[from] StoreError),
}

impl From<EditError<PolicyError>> for ApplyError {
    fn from(error: EditError<PolicyError>) -> Self {
        match error {
            EditError::Refused(refusal) => refusal.into(),
            EditError::Store(error) => error.into(),
        }
    }
}

/// What applying a file did, or would do.
#[derive(Debug, Deserialize, Serialize, JsonSchema)]
pub struct Applied {
    /// The version in force afterwards.
    pub version: u64,
    pub changes: Vec<String>,
}

/// A policy file and its area files, as they were when they were last read.
pub struct WatchedFile {
    path: PathBuf,
    area_files: Vec<PathBuf>,
    stamps: Vec<Option<FileStamp>>,
    owns: Option<Ownership>,
}

/// With the path behind any link, since a mounted file changes by a swap of links.
type FileStamp = (PathBuf, u64, SystemTime);

impl Store {
    /// Loads a policy if the store has never held one, and says whether it did.
    pub async fn seed(
        &self,
        read: impl FnOnce() -> Result<PolicyFile, FileError>,
    ) -> Result<bool, ApplyError> {
        let current = self.snapshot();
        if current.version() > 0 {
            return Ok(false);
        }
        let wanted = without_stalling(|| Ok::<_, ApplyError>(read()?.hashed(&current)?))?;
        // Another node may have been first. A draft has the version that it would make.
        let seed = |draft: &mut Draft| match draft.version() {
            1 => wanted.apply(draft).map(|()| true),
            _ => Ok(false),
        };
        Ok(self.edit("(seed)", seed).await?)
    }

    /// Makes the policy what the file says, changing only what differs.
    pub async fn apply(&self, actor: &str, file: PolicyFile) -> Result<Applied, ApplyError> {
        self.apply_if(actor, file, |_| Ok(())).await
    }

    /// The same, if the policy that is about to be changed passes `check`.
    pub async fn apply_if<E: From<PolicyError> + From<StoreError>>(
        &self,
        actor: &str,
        file: PolicyFile,
        check: impl FnOnce(&Policy) -> Result<(), E>,
    ) -> Result<Applied, E> {
        let wanted = without_stalling(|| file.hashed(&self.snapshot()))?;
        let apply = |draft: &mut Draft| {
            check(draft.base())?;
            wanted.apply(draft)?;
            let version = if draft.changes().is_empty() { draft.base().version() } else { draft.version() };
            Ok(Applied { version, changes: describe(draft) })
        };
        self.edit(actor, apply).await.map_err(|error| match error {
            EditError::Refused(refusal) => refusal,
            EditError::Store(error) => error.into(),
        })
    }

    /// What [`Store::apply`] would change, or why it would refuse. Blocks.
    pub fn preview(&self, file: PolicyFile) -> Result<Applied, PolicyError> {
        let before = self.snapshot();
        let mut draft = before.draft();
        file.hashed(&before)?.apply(&mut draft)?;
        let changes = describe(&draft);
        draft.finish().map(|_| Applied { version: before.version(), changes })
    }

    /// Makes the policy what the file says, ready for [`Store::watch_file`].
    pub async fn load_file(&self, path: &Path) -> Result<WatchedFile, ApplyError> {
        let mut watched =
            WatchedFile { path: path.into(), area_files: Vec::new(), stamps: Vec::new(), owns: None };
        self.reload(&mut watched).await?;
        Ok(watched)
    }

    /// From now on only a change of the file changes what it owns.
    pub fn watch_file(&self, mut watched: WatchedFile) {
        self.hand_over_to(&watched);
        let store = self.clone();
        tokio::spawn(async move {
            let (mut previous, mut reported) = (Vec::new(), None);
            loop {
                tokio::time::sleep(LOOK_EVERY).await;
                let stamps = without_stalling(|| watched.look());
                if stamps != watched.stamps && stamps == previous {
                    let outcome = store.reload(&mut watched).await.map_err(|error| error.to_string());
                    match &outcome {
                        Ok(()) => {
                            store.hand_over_to(&watched);
                            tracing::info!(version = store.snapshot().version(), "reloaded the policy file")
                        }
                        Err(error) if reported.as_ref() == Some(error) => {}
                        Err(error) => tracing::error!("the old policy stays in force: {error}"),
                    }
                    reported = outcome.err();
                }
                previous = stamps;
            }
        });
    }

    fn hand_over_to(&self, WatchedFile { path, owns, .. }: &WatchedFile) {
        *self.0.owner.lock() = Some(Owner { path: path.clone(), owns: owns.clone() });
    }

    async fn reload(&self, watched: &mut WatchedFile) -> Result<(), ApplyError> {
        let wanted = without_stalling(|| Ok::<_, ApplyError>(watched.read()?.hashed(&self.snapshot())?))?;
        let written = self.write("(policy file)", true, |draft| wanted.apply(draft)).await;
        if let Err(EditError::Store(_)) = written {
            // The file is not at fault, so it is tried again unchanged.
            watched.stamps.clear();
        }
        written?;
        watched.owns = wanted.owns;
        Ok(())
    }
}

impl WatchedFile {
    fn look(&self) -> Vec<Option<FileStamp>> {
        std::iter::once(&self.path).chain(&self.area_files).map(|path| file_stamp(path)).collect()
    }

    /// Marks each file before it is read, so that a save during the read counts as a change.
    fn read(&mut self) -> Result<PolicyFile, FileError> {
        (self.area_files, self.stamps) = (Vec::new(), vec![file_stamp(&self.path)]);
        PolicyFile::read_noting(&self.path, &mut |path| {
            self.stamps.push(file_stamp(path));
            self.area_files.push(path.into());
        })
    }
}

fn file_stamp(path: &Path) -> Option<FileStamp> {
    let metadata = fs::metadata(path).ok()?;
    Some((fs::canonicalize(path).ok()?, metadata.len(), metadata.modified().ok()?))
}
