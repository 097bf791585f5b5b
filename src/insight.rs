//! What a policy does: explanations, lint, who reaches what, expectations, and the effect of a change.
//!
//! Every answer comes from the evaluator that the proxy uses. What the admin API sends is plain serde data,
//! and its `Display` is what the command line prints.

mod deployment;
mod describe;
mod difference;
mod expectations;
mod explain;
mod explain_url;
mod explainer;
mod explanation;
mod known_facts;
mod lint;
mod operation;
mod overlap;
mod part;
mod query;
mod reach;
mod subject;
#[cfg(test)]
mod tests;
mod widening;

pub use self::deployment::Deployment;
pub use self::difference::{AccessChange, AccessDifference, DryRun, Shift, compare};
pub use self::expectations::unmet;
pub use self::explain::explain;
pub use self::explanation::Explanation;
pub use self::lint::{Lint, Severity, lint};
pub use self::part::Part;
pub use self::query::{InsightError, PolicyQuery};
pub use self::reach::{ReachReport, reach, who};
pub use self::subject::Subject;
