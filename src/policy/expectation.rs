//! What the author of a policy says that it must decide.

use std::collections::BTreeSet;
use std::net::IpAddr;

use jiff::civil::Date;
use smol_str::SmolStr;

use super::{Aspect, Level};

#[derive(Clone, Debug, PartialEq)]
pub struct Expectation {
    pub line: usize,
    pub user: Option<SmolStr>,
    pub roles: Vec<SmolStr>,
    pub service: Option<SmolStr>,
    pub request: Option<SmolStr>,
    pub subfield: Option<SmolStr>,
    pub workspace: Option<SmolStr>,
    pub layer: SmolStr,
    pub ip: Option<IpAddr>,
    pub date: Option<Date>,
    pub decision: Level,
    /// Exactly these, if given.
    pub limits: Option<BTreeSet<Aspect>>,
}
