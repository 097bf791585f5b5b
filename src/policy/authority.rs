//! Which data rules the admin rules let a caller manage.

use std::sync::Arc;

use super::{AdminEffect, DecisionQuery, Delegation, Policy};

/// What a caller manages in one workspace. It gives no access to data.
#[derive(Clone)]
pub enum Authority {
    /// Every rule that names the workspace.
    Workspace,
    /// The rules of some roles, or of none.
    Roles(Vec<Arc<Delegation>>),
}

impl Authority {
    pub fn manages(&self, role: Option<&str>) -> bool {
        match self {
            Self::Workspace => true,
            Self::Roles(all) => role.is_some_and(|role| all.iter().any(|it| it.manages.contains(role))),
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Roles(all) if all.is_empty())
    }
}

impl Policy {
    /// In the question's workspace. The first match decides each pass, but several delegations in a row add up.
    pub fn authority(&self, question: &DecisionQuery<'_>) -> Authority {
        if question.caller.is_administrator() {
            return Authority::Workspace;
        }
        let (matching, mut delegations) = (self.admin_rules.matching(question), Vec::new());
        for role in question.caller.roles_with_a_pass() {
            let own = matching.iter().map(|entry| entry.rule).filter(|rule| rule.scope.is_in_pass(role));
            for (place, rule) in own.take_while(|rule| rule.access == AdminEffect::Admin).enumerate() {
                match rule.delegation.clone() {
                    Some(delegation) => delegations.push(delegation),
                    None if place == 0 => return Authority::Workspace,
                    None => break,
                }
            }
        }
        Authority::Roles(delegations)
    }

    /// Whether the caller administers the whole of the question's workspace. A delegation never gives that.
    pub fn administers(&self, question: &DecisionQuery<'_>) -> bool {
        matches!(self.authority(question), Authority::Workspace)
    }
}
