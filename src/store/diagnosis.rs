//! What `doctor` finds out about a store, without changing it.

use std::sync::Arc;

use super::sql::{Access, OpenMode, Result};
use super::{Location, Store, StoreError, blocking, schema};
use crate::policy::Policy;

pub struct Diagnosis {
    /// `None` if there is no store yet.
    pub policy: Option<Arc<Policy>>,
    /// Whether the next start migrates it.
    pub is_outdated: bool,
    /// Why a server could not write to it.
    pub obstacle: Option<StoreError>,
}

impl Store {
    pub async fn diagnose(location: &Location) -> Result<Diagnosis> {
        let (policy, format) = match Self::inspect(location).await {
            Ok(store) => (Some(store.snapshot()), store.reading(schema::format).await?),
            Err(StoreError::Missing) => (None, 0),
            Err(error) => return Err(error),
        };
        let location = location.clone();
        let check = move || match location.file() {
            Some(path) => super::sqlite::check_writable(path),
            None => location.connect(OpenMode::Inspect)?.transaction(Access::Read, |connection| {
                super::postgres::check_writable(connection, format < schema::FORMAT)
            }),
        };
        let is_outdated = (1..schema::FORMAT).contains(&format);
        Ok(Diagnosis { policy, is_outdated, obstacle: blocking(check).await.err() })
    }
}
