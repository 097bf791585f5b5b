//! Transactions and locks. A caller changes only rows that they may both read and write, and
//! cannot move one out of that reach.

mod lock;
mod target;
mod transaction;
mod values;

pub use lock::plan as plan_lock;
pub use transaction::plan as plan_transaction;
