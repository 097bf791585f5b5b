//! From a decision to a request that may be sent.
//!
//! A [`Granted`] layer yields [`Obligations`]. Only a mechanism turns one into a [`Proof`], and [`Context::permit`] takes a full
//! set of [`Proofs`] for each place where a request names a layer. The [`table`] says which mechanisms are enough.

mod access;
#[cfg(compile_fail)]
mod compile_fail;
mod context;
mod granted;
#[cfg(test)]
mod manual;
mod mechanism;
mod obligations;
mod permit;
mod placement;
mod resolver;
mod settings;
mod table;
#[cfg(test)]
mod tests;
mod trace;
mod verdict;
mod write_limits;

pub use access::AccessQuery;
pub use context::Context;
pub use granted::Granted;
pub use mechanism::{Format, Limit, Mechanism, Operation, Output};
pub use obligations::lookup::{Found, Lookup};
pub use obligations::values::Tested;
pub use obligations::{Discharged, Due, Proof, Proofs, limits};
pub use permit::{
    ClipParameter, ForAdministrator, LayerRequest, Named, NoLayer, Permitted, Reads, Transform,
};
pub use resolver::{Purpose, Resolver};
pub use settings::Settings;
pub use trace::DecisionTrace;
pub use verdict::{Miss, Outcome, Verdict};
pub use write_limits::{WriteLimits, refused};
