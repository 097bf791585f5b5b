//! Runs the expectations of a policy file.

mod visibility;

use std::collections::BTreeSet;

use super::deployment::OTHER;
use super::operation::{Operation, sum_up};
use super::subject::Subject;
use super::{Deployment, PolicyQuery, describe};
use crate::geoserver::catalog::Name;
use crate::policy::{
    Caller, Expectation, Grant, Level, Policy, ROLE_ADMINISTRATOR, RuleId, Sample, is_implicit,
};

/// The lines of those that do not hold, and why.
pub fn unmet(policy: &Policy, deployment: &Deployment, expectations: &[Expectation]) -> Vec<(usize, String)> {
    let known = Subject::all(&[policy]);
    let failure = |expected: &Expectation| {
        // A misspelt name would meet every expectation of a denial.
        let roles = expected.roles.iter().chain(&expected.holders_of);
        let roles = roles.filter(|role| !is_implicit(role) && *role != ROLE_ADMINISTRATOR);
        let mut named = roles.cloned().map(Subject::Role).chain(expected.user.clone().map(Subject::User));
        match named.find(|subject| !known.contains(subject)) {
            Some(subject) => Err(format!("the policy knows no {subject}")),
            None => Check::new(policy, deployment, expected)?.run(&known),
        }
    };
    expectations.iter().filter_map(|expected| Some((expected.line, failure(expected).err()?))).collect()
}

struct Check<'a> {
    policy: &'a Policy,
    deployment: &'a Deployment,
    expected: &'a Expectation,
    query: PolicyQuery,
    layer: Name,
    operations: Vec<Operation>,
}

/// What one operation gives a caller.
struct Answer<'a> {
    operation: &'a Operation,
    share: Option<Grant>,
    rules: Vec<RuleId>,
}

impl<'a> Check<'a> {
    fn new(
        policy: &'a Policy,
        deployment: &'a Deployment,
        expected: &'a Expectation,
    ) -> Result<Self, String> {
        let Expectation { user, roles, service, request, subfield, workspace, layer, ip, date, .. } =
            expected.clone();
        let (roles, layer) = (Some(roles), Some(layer));
        let query =
            PolicyQuery { user, roles, service, request, subfield, workspace, layer, ip, date, url: None };
        let layer = query.layer(policy, deployment).map_err(|error| error.to_string())?;
        let kind = deployment.kind(&layer);
        if deployment.catalog().is_some() && kind.is_none() && layer.local != OTHER {
            return Err(format!("GeoServer does not list a layer {layer}"));
        }
        visibility::require_columns(deployment, &layer, expected.visible.iter().chain(&expected.hidden))?;
        let mut operations = Operation::under(policy, &query.scope());
        operations.retain(|operation| operation.applies_to(kind));
        if operations.is_empty() {
            return Err(format!("that service does not offer {layer}"));
        }
        Ok(Self { policy, deployment, expected, query, layer, operations })
    }

    fn run(&self, known: &BTreeSet<Subject>) -> Result<(), String> {
        let Some(role) = &self.expected.holders_of else {
            let caller = self.query.caller(self.policy, self.deployment.unknown_roles, &mut Vec::new());
            return self.of(&caller, true);
        };
        let callers = known.iter().filter_map(|subject| Some((subject, subject.caller(self.policy)?)));
        let holders: Vec<_> = callers.filter(|(_, caller)| caller.holds(role)).collect();
        if holders.is_empty() {
            return Err(format!("nobody holds the role {role}"));
        }
        // A role alone has no attributes, so only its users can show that it gets enough.
        let is_user = |subject: &Subject| matches!(subject, Subject::User(_));
        let has_users = holders.iter().any(|(subject, _)| is_user(subject));
        let mut failures = holders.iter().filter_map(|(subject, caller)| {
            Some(format!("for {subject}, {}", self.of(caller, is_user(subject) || !has_users).err()?))
        });
        match (failures.next(), failures.count()) {
            (None, _) => Ok(()),
            (Some(first), 0) => Err(first),
            (Some(first), more) => Err(format!("{first}; it fails for {more} more holder(s)")),
        }
    }

    /// Unless `must_get_all`, the caller may get less than is expected.
    fn of(&self, caller: &Caller, must_get_all: bool) -> Result<(), String> {
        let context = self.query.context(self.deployment);
        let answers = self.operations.iter().map(|operation| {
            let decision =
                self.deployment.decide(self.policy, &context.question(caller, operation, &self.layer));
            let share = operation.share(decision.as_ref());
            Answer { operation, share, rules: decision.map(|decision| decision.rules).unwrap_or_default() }
        });
        let mut answers: Vec<_> = answers.collect();
        self.decision(&answers, must_get_all)?;
        // Writing counts only where it is asked about.
        if !answers.iter().all(|answer| answer.operation.writes()) {
            answers.retain(|answer| !answer.operation.writes());
        }
        self.expected.hidden.iter().try_for_each(|sample| self.hidden(&answers, sample))?;
        let mut visible = self.expected.visible.iter().filter(|_| must_get_all);
        visible.try_for_each(|sample| self.visible(&answers, sample))
    }

    /// Of several operations, the one that gives the most counts.
    fn decision(&self, answers: &[Answer<'_>], must_get_all: bool) -> Result<(), String> {
        let levels = answers.iter().map(|answer| (sum_up(answer.share.as_ref()), answer));
        let most = levels.min_by_key(|((level, limits), _)| (std::cmp::Reverse(*level), limits.len()));
        let Some((wanted, ((level, limits), answer))) = self.expected.decision.zip(most) else {
            return Ok(());
        };
        let listed = &self.expected.limits;
        if (level == wanted && listed.as_ref().is_none_or(|listed| *listed == limits))
            || (level == Level::Deny && !must_get_all)
        {
            return Ok(());
        }
        Err(format!(
            "expected {} on {}, but {} gives {}{}",
            describe::level(wanted, &listed.clone().unwrap_or_default()),
            self.layer,
            answer.operation,
            describe::level(level, &limits),
            answer.by()
        ))
    }

    fn hidden(&self, answers: &[Answer<'_>], sample: &Sample) -> Result<(), String> {
        answers.iter().try_for_each(|answer| {
            let finding = match self.shows(answer, sample) {
                Ok(false) => return Ok(()),
                Ok(true) => format!("{} gives it{}", answer.operation, answer.by()),
                Err(doubt) => doubt,
            };
            Err(self.failure(sample, "hidden", &finding))
        })
    }

    fn visible(&self, answers: &[Answer<'_>], sample: &Sample) -> Result<(), String> {
        let shown: Vec<_> = answers.iter().map(|answer| self.shows(answer, sample)).collect();
        if shown.contains(&Ok(true)) {
            return Ok(());
        }
        let by = answers.iter().find(|answer| !answer.rules.is_empty()).map(Answer::by).unwrap_or_default();
        let finding = shown.into_iter().find_map(Result::err).unwrap_or(format!("it is withheld{by}"));
        Err(self.failure(sample, "visible", &finding))
    }

    fn shows(&self, answer: &Answer<'_>, sample: &Sample) -> Result<bool, String> {
        let Some(grant) = &answer.share else { return Ok(false) };
        visibility::shows(self.deployment, &self.layer, grant, answer.operation.writes(), sample)
    }

    fn failure(&self, sample: &Sample, wanted: &str, finding: &str) -> String {
        format!("expected {} of {} to be {wanted}, but {finding}", visibility::name(sample), self.layer)
    }
}

impl Answer<'_> {
    fn by(&self) -> String {
        if self.rules.is_empty() { String::new() } else { format!(", by {}", describe::rules(&self.rules)) }
    }
}
