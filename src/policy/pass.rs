//! Finding the rules that match a question, and walking them once per role.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use smol_str::SmolStr;

use super::caller::is_implicit;
use super::index::Subject;
use super::query::holds;
use super::service::covers_service;
use super::{Caller, Ceiling, DecisionQuery, Effect, Entry, Policy, Rule, RuleKind, RuleList, Scope};

/// What one of the caller's roles gets.
pub struct Pass<'a> {
    /// `None` for a caller without roles.
    pub role: Option<&'a str>,
    /// The LIMIT rules met on the way.
    pub limits: Vec<Entry<'a, Rule>>,
    /// The first ALLOW or DENY.
    pub end: Option<Entry<'a, Rule>>,
    pub ceilings: Vec<&'a Ceiling>,
}

impl<'a> Pass<'a> {
    fn over(matching: &[Entry<'a, Rule>], role: Option<&'a str>, ceilings: Vec<&'a Ceiling>) -> Self {
        let mut pass = Self { role, limits: Vec::new(), end: None, ceilings };
        for entry in matching.iter().filter(|entry| entry.rule.scope.is_in_pass(role)) {
            if entry.rule.access != Effect::Limit {
                pass.end = Some(*entry);
                break;
            }
            pass.limits.push(*entry);
        }
        pass
    }

    pub fn allow(&self) -> Option<Entry<'a, Rule>> {
        self.end.filter(|end| end.rule.access == Effect::Allow)
    }

    pub fn rules(&self) -> impl Iterator<Item = Entry<'a, Rule>> {
        self.limits.iter().copied().chain(self.end)
    }
}

impl Policy {
    pub fn passes<'a>(&'a self, question: &DecisionQuery<'a>) -> Vec<Pass<'a>> {
        let matching = self.rules.matching(question);
        let ceilings = |role| self.ceilings(role, question.workspace);
        let pass = |role: Option<_>| Pass::over(&matching, role, role.map(ceilings).unwrap_or_default());
        question.caller.roles_with_a_pass().map(pass).collect()
    }

    /// The ceilings of a role in a workspace, whoever holds their admin rules.
    pub fn ceilings(&self, role: &str, workspace: Option<&str>) -> Vec<&Ceiling> {
        let managing = self.admin_rules.managing(role).map(|entry| entry.rule);
        let here =
            managing.filter(|rule| rule.scope.workspace.as_deref().is_none_or(|own| Some(own) == workspace));
        here.filter_map(|rule| rule.delegation.as_ref()?.ceiling.as_ref()).collect()
    }
}

/// Set before the first decision, so that no cached one was made otherwise.
static IMPLICIT_PASS: AtomicBool = AtomicBool::new(false);

impl Caller {
    /// In this process, rules for `ROLE_AUTHENTICATED` then count in a pass of its own and in no other.
    pub fn give_implicit_roles_a_pass() {
        IMPLICIT_PASS.store(true, Relaxed);
    }

    /// `None` is the one pass of a caller without roles.
    pub fn roles_with_a_pass(&self) -> impl Iterator<Item = Option<&str>> {
        let last = match IMPLICIT_PASS.load(Relaxed) {
            true => Some(Some(self.implicit_role())),
            false => self.roles.is_empty().then_some(None),
        };
        self.roles.iter().map(|role| Some(role.as_str())).chain(last)
    }
}

impl<R: RuleKind> RuleList<R> {
    /// The rules that match in any of the caller's passes, by priority.
    pub fn matching(&self, question: &DecisionQuery<'_>) -> Vec<Entry<'_, R>> {
        let caller = question.caller;
        let roles = caller.roles.iter().map(SmolStr::as_str).chain([caller.implicit_role()]);
        let mut matching = Vec::new();
        let DecisionQuery { service, workspace, layer, .. } = *question;
        self.visit_candidates(caller.user.as_deref(), roles, Some(service), workspace, layer, |entry| {
            if entry.rule.scope().matches(question) {
                matching.push(entry);
            }
        });
        matching.sort_unstable_by_key(|entry| entry.rank());
        matching.dedup_by_key(|entry| entry.id);
        matching
    }

    /// Visits a few false positives, and every rule that asks for no other user, role, workspace or layer than these.
    /// Without a service, it visits the rules of every service.
    pub fn visit_candidates<'a, 'n>(
        &'a self,
        user: Option<&'n str>,
        roles: impl Iterator<Item = &'n str>,
        service: Option<&str>,
        workspace: Option<&str>,
        layer: Option<&str>,
        mut visit: impl FnMut(Entry<'a, R>),
    ) {
        let subjects = roles.map(Subject::Role).chain(user.map(Subject::User)).chain([Subject::Anyone]);
        self.index
            .visit(layer, workspace, subjects, service, |id| self.entry(id).into_iter().for_each(&mut visit));
    }
}

impl Scope {
    pub fn matches(&self, question: &DecisionQuery<'_>) -> bool {
        let name = |field: &Option<SmolStr>, asked| field.is_none() || field.as_deref() == asked;
        let word = |field: &Option<SmolStr>, asked: Option<&str>| {
            field.as_ref().is_none_or(|word| asked.is_some_and(|asked| word.eq_ignore_ascii_case(asked)))
        };
        self.service.as_ref().is_none_or(|service| covers_service(service, question.service))
            && word(&self.request, Some(question.request))
            && word(&self.subfield, question.subfield)
            && name(&self.layer, question.layer)
            && name(&self.workspace, question.workspace)
            && name(&self.user, question.caller.user.as_deref())
            && name(&self.instance, Some(question.instance))
            && self.role.as_ref().is_none_or(|role| question.caller.holds(role))
            && self
                .address_range
                .is_none_or(|range| question.address.is_some_and(|address| holds(range, address)))
            && self.is_valid_on(question.date)
    }

    /// Whether a rule that matches the caller counts in this role's pass.
    pub fn is_in_pass(&self, role: Option<&str>) -> bool {
        self.role
            .as_deref()
            .is_none_or(|own| Some(own) == role || (is_implicit(own) && !IMPLICIT_PASS.load(Relaxed)))
    }
}
