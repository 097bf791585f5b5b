//! Transactions are judged by their reply and by the data that they leave. The twin holds the readable rows, and
//! gets the same transaction, kept to the rows that docs/editing.md says it reaches.

pub mod grant;
mod judge;
mod prediction;
mod transaction;

pub use judge::Editor;
pub use transaction::Transaction;
