//! Limits on transactions and locks. A caller changes only rows that they may both read and write, and
//! cannot move one out of that reach.

mod lock;
mod places;
mod target;
mod transaction;
mod values;

pub use lock::{renew_lock, take_lock};
pub use transaction::transact;
