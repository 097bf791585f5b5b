//! What the author of a policy says that it must decide.

use std::collections::{BTreeMap, BTreeSet};
use std::net::IpAddr;

use jiff::civil::Date;
use smol_str::SmolStr;

use super::{Aspect, Level};
use crate::filter::Value;

#[derive(Clone, Debug, PartialEq)]
pub struct Expectation {
    pub line: usize,
    pub user: Option<SmolStr>,
    pub roles: Vec<SmolStr>,
    /// In place of the user and the roles.
    pub holders_of: Option<SmolStr>,
    pub service: Option<SmolStr>,
    pub request: Option<SmolStr>,
    pub subfield: Option<SmolStr>,
    pub workspace: Option<SmolStr>,
    pub layer: SmolStr,
    pub ip: Option<IpAddr>,
    pub date: Option<Date>,
    pub decision: Option<Level>,
    /// Exactly these, if given.
    pub limits: Option<BTreeSet<Aspect>>,
    pub visible: Vec<Sample>,
    pub hidden: Vec<Sample>,
}

/// A part of a layer's data.
#[derive(Clone, Debug, PartialEq)]
pub enum Sample {
    Column(SmolStr),
    /// Any row with these values.
    Row(BTreeMap<SmolStr, Value>),
    /// In longitude and latitude.
    Place(geo::Point),
}
