//! What can go wrong with a store.

use std::path::PathBuf;

use http::StatusCode;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum StoreError {
    #[error("the store cannot be used: {0}")]
    Unavailable(String),
    #[error("the store's disk is full, so nothing was changed")]
    Full,
    #[error("the database is read-only, as a standby is; use a node that reaches the primary")]
    ReadOnly,
    #[error("the store is damaged ({0}); restore it from a backup")]
    Damaged(String),
    #[error("this is not a mapwarden store, and it was left as it is")]
    Foreign,
    #[error("the store has format {found}, and this release reads up to {known}; run a newer mapwarden")]
    Newer { found: i64, known: i64 },
    #[error("there is no store here; `mapwarden serve` makes one")]
    Missing,
    #[error(
        "another mapwarden has the store open; go through its admin port, or use PostgreSQL to share a store"
    )]
    InUse,
    #[error("the store already holds a policy")]
    NotEmpty,
    #[error("the database went away ({0}) while it stored the change; see if it is there before you retry")]
    Unconfirmed(String),
    #[error("the policy belongs to the file {}; make the change there", .0.display())]
    OwnedByFile(PathBuf),
    #[error("the version {0} does not exist")]
    UnknownVersion(u64),
    #[error("the history of version {0} has been pruned")]
    Pruned(i64),
    #[error("this node has not reached its store for more than {0} s, so its policy may be out of date")]
    Stale(u64),
}

impl StoreError {
    pub fn status(&self) -> StatusCode {
        match self {
            Self::OwnedByFile(_) | Self::NotEmpty => StatusCode::CONFLICT,
            Self::UnknownVersion(_) | Self::Pruned(_) => StatusCode::NOT_FOUND,
            Self::Full => StatusCode::INSUFFICIENT_STORAGE,
            Self::Unavailable(_) | Self::Unconfirmed(_) | Self::InUse | Self::ReadOnly | Self::Stale(_) => {
                StatusCode::SERVICE_UNAVAILABLE
            }
            Self::Damaged(_) | Self::Foreign | Self::Newer { .. } | Self::Missing => {
                StatusCode::INTERNAL_SERVER_ERROR
            }
        }
    }

    pub(super) fn unavailable(cause: impl ToString) -> Self {
        Self::Unavailable(cause.to_string())
    }

    pub(super) fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string())
    }
}

/// Why an edit was not made.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum EditError<E> {
    /// The edit's own error.
    #[error("{0}")]
    Refused(E),
    #[error(transparent)]
    Store(#[from] StoreError),
}
