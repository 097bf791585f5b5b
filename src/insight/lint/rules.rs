//! The searches that the lints share. None may compare every rule with every other.

use std::collections::HashMap;

use crate::geoserver::catalog::Name;
use crate::insight::Deployment;
use crate::insight::deployment::OTHER;
use crate::insight::operation::Operation;
use crate::insight::overlap::covers;
use crate::insight::subject::RequestContext;
use crate::policy::{
    Caller, DecisionQuery, Effect, Entry, Policy, ROLE_AUTHENTICATED, Rule, Scope, is_implicit,
};

pub type RuleEntry<'a> = Entry<'a, Rule>;

pub struct Rules<'a> {
    pub policy: &'a Policy,
    pub deployment: &'a Deployment,
    pub allows: Postings<'a>,
    /// The rules that put limits on a role.
    pub limiting: Postings<'a>,
}

/// For each of the user, role, workspace and layer: the rules by its value, in their order.
#[derive(Default)]
pub struct Postings<'a>([HashMap<Option<&'a str>, Vec<RuleEntry<'a>>>; 4], Vec<RuleEntry<'a>>);

impl<'a> Rules<'a> {
    pub fn new(policy: &'a Policy, deployment: &'a Deployment) -> Self {
        let (mut allows, mut limiting) = (Postings::default(), Postings::default());
        for entry in policy.rules().iter() {
            if entry.rule.access == Effect::Allow {
                allows.add(entry);
            }
            if entry.rule.limits.is_some() && own_role(&entry.rule.scope).is_some() {
                limiting.add(entry);
            }
        }
        Self { policy, deployment, allows, limiting }
    }

    /// The scope without the days that have passed.
    pub fn ahead(&self, scope: &Scope) -> Scope {
        Scope { valid_after: scope.valid_after.max(self.deployment.today.yesterday().ok()), ..scope.clone() }
    }

    /// The first ALLOW or DENY that takes every request of the scope.
    pub fn first_end(&self, scope: &Scope) -> Option<RuleEntry<'a>> {
        let mut first: Option<RuleEntry<'a>> = None;
        let roles = scope.role.as_deref().into_iter().chain([ROLE_AUTHENTICATED]);
        let (user, workspace, layer) =
            (scope.user.as_deref(), scope.workspace.as_deref(), scope.layer.as_deref());
        self.policy.rules().visit_candidates(user, roles, None, workspace, layer, |entry| {
            if first.is_none_or(|first| entry.rank() < first.rank())
                && entry.rule.access != Effect::Limit
                && covers(&entry.rule.scope, scope)
            {
                first = Some(entry);
            }
        });
        first
    }

    /// Puts a question for each usual operation within the scope, until one gives an answer.
    pub fn find_example<T>(
        &self,
        scope: &Scope,
        caller: &Caller,
        mut ask: impl FnMut(&DecisionQuery<'_>, &Operation) -> Option<T>,
    ) -> Option<T> {
        let (context, layer) = (RequestContext::plain(self.deployment).matching(scope), place(scope));
        Operation::within(scope)
            .iter()
            .find_map(|operation| ask(&context.question(caller, operation, &layer), operation))
    }
}

impl<'a> Postings<'a> {
    fn add(&mut self, entry: RuleEntry<'a>) {
        self.1.push(entry);
        for (postings, value) in self.0.iter_mut().zip(fields(&entry.rule.scope)) {
            postings.entry(value).or_default().push(entry);
        }
    }

    /// Every rule after the given rank that can match a request together with the scope, and some false positives.
    pub fn near<'s>(
        &'s self,
        scope: &'s Scope,
        after: Option<(i64, u64)>,
    ) -> impl Iterator<Item = RuleEntry<'a>> + 's {
        let lists = self.0.iter().zip(fields(scope)).filter(|(_, value)| value.is_some());
        let lists = lists.map(|(postings, value)| [value, None].map(|key| posted(postings, key)));
        let fewest = lists.min_by_key(|[named, unset]| named.len() + unset.len()).unwrap_or([&self.1, &[]]);
        let later =
            fewest.map(|list| list.split_at(list.partition_point(|entry| Some(entry.rank()) <= after)).1);
        later.into_iter().flatten().copied()
    }
}

fn posted<'p, 'a>(
    postings: &'p HashMap<Option<&str>, Vec<RuleEntry<'a>>>,
    key: Option<&'p str>,
) -> &'p [RuleEntry<'a>] {
    let postings: &'p HashMap<Option<&'p str>, Vec<RuleEntry<'a>>> = postings;
    postings.get(&key).map_or(&[], Vec::as_slice)
}

fn fields(scope: &Scope) -> [Option<&str>; 4] {
    [scope.user.as_deref(), own_role(scope), scope.workspace.as_deref(), scope.layer.as_deref()]
}

/// The role whose pass alone sees the rule.
pub fn own_role(scope: &Scope) -> Option<&str> {
    scope.role.as_deref().filter(|role| !is_implicit(role))
}

pub fn place(scope: &Scope) -> Name {
    Name::new(scope.workspace.as_deref().or(Some(OTHER)), scope.layer.as_deref().unwrap_or(OTHER))
}
