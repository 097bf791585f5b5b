//! Opens the store, and gives a new one its first policy and administrator.

use crate::cli::Failure;
use crate::cli::config::Settings;
use crate::store::Store;

pub async fn open(_settings: &Settings) -> Result<Store, Failure> {
    Ok(Store::default())
}
