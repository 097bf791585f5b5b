//! Rules, the directory, ACLs, and decisions with their reasons. No I/O.

mod acl;
mod caller;
mod decision;
mod directory;
mod draft;
mod error;
mod index;
mod keyword;
mod list;
mod names;
mod password;
mod query;
mod record;
mod rule;
mod sequence;
mod source;

use std::sync::Arc;

pub use acl::{Acls, LayerKey, Permission, RestKey, Roles, ServiceKey};
pub use caller::{ADMIN, Caller, Claims, ROLE_ADMINISTRATOR, ROLE_ANONYMOUS, ROLE_AUTHENTICATED};
pub use decision::{Decision, Grant, Question};
pub use directory::{Attributes, Directory, Folder, Group, Instance, NamedArea, Role, UrlKey, User};
pub use draft::{Draft, Position};
pub use error::PolicyError;
pub use keyword::{Access, AdminEffect, CatalogMode, Effect, LayerType, SpatialFilter};
pub use list::{Entry, Listed, RuleList};
pub use password::Password;
pub use query::{RuleQuery, Select};
pub use record::{Change, Record};
pub use rule::{AdminRule, Attribute, Limits, Ranked, Rule, RuleId, Scope};
pub use source::{Cql, Wkt};

/// A group's workspace and name.
pub type GroupName<'a> = (Option<&'a str>, &'a str);

/// An immutable snapshot. A [`Draft`] makes the next one, which shares what did not change.
#[derive(Default)]
pub struct Policy {
    version: u64,
    rules: RuleList<Rule>,
    admin_rules: RuleList<AdminRule>,
    directory: Directory,
    acls: Arc<Acls>,
}

impl Policy {
    pub fn version(&self) -> u64 {
        self.version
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
        Self { version, rules, admin_rules, directory: self.directory.clone(), acls: self.acls.clone() }
    }

    fn uncached(self) -> Self {
        self
    }

    pub fn decide(&self, question: &Question<'_>) -> Arc<Decision> {
        let grant = question.caller.is_administrator().then(Grant::everything);
        Arc::new(Decision { grant, mode: CatalogMode::Hide, rules: Vec::new() })
    }

    /// The decision on a layer that is asked for by name and lies in these tree groups.
    pub fn decide_under_trees(&self, question: &Question<'_>, _trees: &[GroupName<'_>]) -> Arc<Decision> {
        self.decide(question)
    }

    /// The decision on a member that is drawn through these groups, outermost first.
    pub fn decide_within(&self, question: &Question<'_>, _groups: &[GroupName<'_>]) -> Arc<Decision> {
        self.decide(question)
    }

    pub fn permits_service(&self, _caller: &Caller, _service: &str, _request: &str) -> bool {
        true
    }
}
