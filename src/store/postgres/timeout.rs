//! A time limit on a call to the database.

use std::time::Duration;

use crate::store::StoreError;
use crate::store::sql::Result;

pub(super) async fn within<T>(
    limit: Duration,
    call: impl Future<Output = Result<T, tokio_postgres::Error>>,
) -> Result<T> {
    let late = |_| StoreError::unavailable(format!("the database gave no answer in {} s", limit.as_secs()));
    Ok(tokio::time::timeout(limit, call).await.map_err(late)??)
}
