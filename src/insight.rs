//! What a policy does: explanations, lint, who reaches what, expectations, and the effect of a change.
//!
//! Every answer comes from the evaluator that the proxy uses. What the admin API sends is plain serde data,
//! and its `Display` is what the command line prints.

mod census;
mod difference;
mod expectations;
mod explain;
mod explanation;
mod inquiry;
mod lint;
mod operation;
mod overlap;
mod party;
mod rehearsal;
mod site;
#[cfg(test)]
mod tests;
mod widening;
mod wording;

pub use census::{Census, reach, who};
pub use difference::{AccessDifference, DryRun, compare};
pub use expectations::unmet;
pub use explain::explain;
pub use explanation::Explanation;
pub use inquiry::{Inquiry, InsightError};
pub use lint::{Lint, Severity, lint};
pub use site::Site;
