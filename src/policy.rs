//! Rules, the directory, ACLs, and decisions with their reasons. No I/O.

mod acl;
mod authority;
mod bounded_merge;
mod cache;
mod caller;
mod claimed;
mod columns;
mod decision;
mod directory;
mod draft;
mod engine;
mod error;
mod expectation;
mod external;
mod facts;
#[cfg(test)]
pub mod fixture;
mod hashing;
mod index;
mod interner;
mod keyword;
mod layer_area;
mod list;
mod listed;
mod merge;
mod overlay;
mod parsed;
mod pass;
mod pass_grant;
mod password;
mod query;
mod record;
mod rule;
mod sequence;
mod service;
mod set_value;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::sync::Arc;

use smol_str::SmolStr;

pub use self::acl::{Acls, LayerKey, Permission, RestKey, Roles, ServiceKey};
pub use self::authority::Authority;
pub use self::cache::{Stamp, cache_statistics};
pub use self::caller::{
    ADMIN, Caller, ROLE_ADMINISTRATOR, ROLE_ANONYMOUS, ROLE_AUDITOR, ROLE_AUTHENTICATED, is_implicit,
};
pub use self::claimed::ExternalClaims;
pub use self::columns::{Columns, is_same_column};
pub use self::decision::{Decision, DecisionQuery, Grant, GroupName, GroupPlacement};
pub use self::directory::{Attributes, Directory, Folder, Group, Instance, NamedArea, Role, UrlKey, User};
pub use self::draft::{Draft, Position};
pub use self::error::PolicyError;
pub use self::expectation::{Expectation, Sample};
pub use self::external::{AmbiguousGroup, Claims, ClaimsError, UnknownRoles};
pub use self::facts::{Facts, LayerColumns, NoFacts, Watched};
pub use self::hashing::Hashing;
pub use self::keyword::{Access, AdminEffect, Aspect, CatalogMode, Effect, LayerType, Level, SpatialFilter};
pub use self::layer_area::{AreaQuery, LayerArea};
pub use self::list::{Entry, RuleKind, RuleList};
pub use self::listed::Listed;
pub use self::parsed::{Cql, Wkt};
pub use self::pass::Pass;
pub use self::password::Password;
pub use self::query::{RuleQuery, Select};
pub use self::record::{Change, Record};
pub use self::rule::{AdminRule, Attribute, Ceiling, Delegation, Limits, Ranked, Rule, RuleId, Scope};
pub use self::service::{FEATURES, covers_service, draws, is_same_service};
pub use self::set_value::SetValue;

/// An immutable snapshot. A [`Draft`] makes the next one, which shares what did not change.
#[derive(Default)]
pub struct Policy {
    version: u64,
    /// `None` while it may still change, which keeps its decisions out of the cache.
    stamp: Option<cache::Stamp>,
    rules: RuleList<Rule>,
    admin_rules: RuleList<AdminRule>,
    directory: Directory,
    acls: Arc<Acls>,
    /// Every role that the ACLs name.
    acl_roles: Arc<HashSet<SmolStr>>,
}

impl Policy {
    pub fn version(&self) -> u64 {
        self.version
    }

    /// What a cache may know this policy by. The version will not do, since a restored store gives a number again.
    pub fn stamp(&self) -> Option<Stamp> {
        self.stamp
    }

    pub fn rules(&self) -> &RuleList<Rule> {
        &self.rules
    }

    pub fn admin_rules(&self) -> &RuleList<AdminRule> {
        &self.admin_rules
    }

    pub fn directory(&self) -> &Directory {
        &self.directory
    }

    pub fn acls(&self) -> &Acls {
        &self.acls
    }

    /// The same content under another version.
    pub fn successor(&self, version: u64) -> Self {
        let (rules, admin_rules) = (self.rules.clone(), self.admin_rules.clone());
        let stamp = Some(cache::Stamp::fresh());
        Self {
            version,
            stamp,
            rules,
            admin_rules,
            directory: self.directory.clone(),
            acls: self.acls.clone(),
            acl_roles: self.acl_roles.clone(),
        }
    }
}
