//! Which processes a caller may run, and whose each execution is.

mod executions;
mod offer;

pub use executions::{Claim, Executions, Use};
pub use offer::Offer;
