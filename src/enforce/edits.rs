//! Limits on transactions and locks. A caller changes only rows that they may both read and write, and
//! cannot move one out of that reach.

mod by_id;
mod lock;
mod read_only;
mod replace;
mod selection;
mod target;
mod transaction;

pub use lock::{renew_lock, take_lock};
pub use replace::REPLACE_HANDLE;
pub use transaction::transact;
