//! Transactions and locks. A caller changes only rows that they may both read and write, and
//! cannot move one out of that reach.

mod lock;
mod places;
mod target;
mod transaction;
mod unchanged;
mod values;

pub use lock::plan as plan_lock;
pub use transaction::plan as plan_transaction;

use crate::ows::Exception;

/// A change that is not let through. It has the status of GeoServer's own refusals, since GDAL and
/// QGIS show the message only then.
fn refused(message: impl std::fmt::Display) -> Exception {
    Exception::invalid("Transaction", message)
}
