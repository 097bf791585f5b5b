//! What a valid policy file holds.

use std::collections::BTreeMap;

use smol_str::SmolStr;

use super::ownership::Ownership;
use crate::policy::{Expectation, Policy};

/// A file that has been read and found valid.
pub struct PolicyFile {
    /// Without the passwords that are given in clear.
    pub(super) policy: Policy,
    pub(super) clear_passwords: BTreeMap<SmolStr, String>,
    pub(super) keep_secrets: bool,
    /// `None` if it owns everything.
    pub(super) owns: Option<Ownership>,
    pub(super) expectations: Vec<Expectation>,
}
