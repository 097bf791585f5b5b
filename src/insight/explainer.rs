//! Retraces the decision on one layer: its passes, ACLs, limits and warnings.

use std::fmt::Display;

use super::explanation::{
    AclResult, Explanation, LayerExplanation, MatchedRule, MergedLimits, PassExplanation,
};
use super::operation::{Operation, sum_up};
use super::subject::RequestContext;
use super::widening::{voiding, widening};
use super::{Deployment, describe};
use crate::area::Area;
use crate::filter::Filter;
use crate::geoserver::catalog::Name;
use crate::policy::{
    Access, Caller, Columns, Decision, DecisionQuery, Entry, Grant, GroupPlacement, Level, Pass, Permission,
    Policy, Roles, Rule, is_implicit,
};

pub(super) const UNREACHED_RULES: usize = 10;

pub(super) const WARNINGS: usize = 10;

/// One layer that a request needs a decision on.
pub struct LayerQuery {
    pub operation: Operation,
    pub layer: Name,
    pub through: Vec<Name>,
}

/// Explains the decisions of one request.
pub struct Explainer<'a> {
    pub policy: &'a Policy,
    pub deployment: &'a Deployment,
    pub caller: &'a Caller,
    pub context: &'a RequestContext,
}

impl Explainer<'_> {
    /// An explanation with only the service ACL filled in. Its decision is the denial that the ACL would give.
    pub fn outline(&self, Operation { service, request, .. }: &Operation) -> Explanation {
        let acls = self.policy.acls();
        Explanation {
            decision: Level::Deny,
            reason: format!("the service ACL does not let the caller use {service} {request}"),
            policy_version: self.policy.version(),
            user: self.caller.user.clone(),
            roles: self
                .caller
                .roles
                .iter()
                .chain(&self.caller.ignored_roles)
                .cloned()
                .chain([self.caller.implicit_role().into()])
                .collect(),
            service: service.clone(),
            request: request.clone(),
            ip: self.context.address,
            date: self.context.date,
            service_acl: acl_result(
                acls.permits_service(self.caller, service, request),
                acls.service_rule(service, request),
            ),
            layers: Vec::new(),
            upstream: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn layer(&self, LayerQuery { operation, layer, through }: &LayerQuery) -> LayerExplanation {
        let (policy, acls) = (self.policy, self.policy.acls());
        let question = self.context.question(self.caller, operation, layer);
        let DecisionQuery { caller, workspace, layer: local, .. } = question;
        let trees = self.deployment.trees(&question);
        let concealed = trees.is_none() && through.is_empty();
        let trees: Vec<_> = trees.iter().flatten().map(Name::parts).collect();
        let groups: Vec<_> = through.iter().map(Name::parts).collect();
        let placement = GroupPlacement { trees: &trees, through: &groups };
        let facts = self.deployment.facts().noting();
        let mut decision = policy.evaluate(&question, placement, &facts);
        decision.grant.take_if(|_| concealed);
        let has_read = |grant: &Grant| grant.area_queries.iter().all(|query| facts.has_read(query));
        let merged = decision.grant.as_ref().map(|grant| merged(grant, has_read(grant)));
        let mut causes = facts.causes();

        let rule_for = |permission| acls.layer_rule(workspace, local, permission);
        let read_acl =
            acl_result(acls.permits_reading(caller, workspace, local, placement), rule_for(Permission::Read));
        let write_acl = acl_result(
            acls.permits_layer(caller, workspace, local, Permission::Write),
            rule_for(Permission::Write),
        );
        let passes = if caller.is_administrator() { Vec::new() } else { policy.passes(&question) };
        let (level, limits) = sum_up(operation.share(Some(&decision)).as_ref());
        let bounded = passes.iter().filter(|pass| pass.allow().is_some() && !pass.ceilings.is_empty());
        let ceiling = match describe::list(bounded.filter_map(|pass| pass.role)) {
            roles if roles.is_empty() => roles,
            roles => format!(", under the ceiling of {roles}"),
        };
        let reason = match level {
            _ if caller.has_ended_on(question.date) => std::mem::take(&mut causes).join("; "),
            _ if caller.is_administrator() => "an administrator is bound by no rule".into(),
            _ if concealed => "the layer can be drawn only through an opaque group".into(),
            _ if !read_acl.passed => "the layer ACL does not let the caller read it".into(),
            Level::Deny if decision.grant.is_some() && !write_acl.passed => {
                "the layer ACL does not let the caller write it".into()
            }
            Level::Deny if !causes.is_empty() => std::mem::take(&mut causes).join("; "),
            Level::Deny => denial(&decision, &passes),
            Level::Limit => {
                format!("{}, by {}{ceiling}", describe::list(limits), describe::rules(&decision.rules))
            }
            Level::Allow => format!("by {}", describe::rules(&decision.rules)),
        };
        let matching = policy.rules().matching(&question);
        LayerExplanation {
            layer: layer.to_string(),
            through: through.iter().map(ToString::to_string).collect(),
            decision: level,
            reason,
            passes: passes.iter().map(|pass| explain_pass(pass, &matching)).collect(),
            limits: merged,
            read_acl,
            write_acl,
            catalog_mode: decision.mode,
            warnings: [warnings(&passes, operation.writes()), causes].concat(),
            rules: decision.rules,
        }
    }
}

pub(super) fn denial(decision: &Decision, passes: &[Pass<'_>]) -> String {
    let allows: Vec<_> = passes.iter().filter_map(Pass::allow).collect();
    let read = |allow: &Entry<'_, Rule>| allow.rule.limits.as_ref()?.read.clone();
    let personal = allows.iter().find(|allow| read(allow).is_some_and(|filter| filter.has_placeholders()));
    let by = describe::rules(&decision.rules);
    match personal {
        _ if decision.grant.is_some() => format!("the write filter of {by} lets nothing be written"),
        Some(allow) => {
            format!("with the caller's attributes, the filter of rule {} lets no row through", allow.id)
        }
        None if allows.iter().filter_map(read).any(|filter| *filter == Filter::Exclude) => {
            format!("the read filter of {by} is EXCLUDE")
        }
        None if !allows.is_empty() => {
            "a group around it is denied, or the rules' areas cannot be combined".into()
        }
        None if !decision.rules.is_empty() => format!("by {by}"),
        None if passes.iter().any(|pass| !pass.limits.is_empty()) => {
            "a LIMIT matches, but no ALLOW follows it".into()
        }
        None => "no rule matches".into(),
    }
}

pub(super) fn explain_pass(pass: &Pass<'_>, matching: &[Entry<'_, Rule>]) -> PassExplanation {
    let matched = |Entry { id, priority, rule }: Entry<'_, Rule>| MatchedRule {
        id,
        priority,
        access: rule.access,
        summary: describe::rule(rule),
    };
    let in_pass = matching.iter().copied().filter(|entry| entry.rule.scope.is_in_pass(pass.role));
    PassExplanation {
        role: pass.role.map(Into::into),
        outcome: pass.end.map(|end| end.rule.access),
        rules: pass.rules().map(matched).collect(),
        unreached: in_pass.skip(pass.rules().count()).take(UNREACHED_RULES).map(matched).collect(),
    }
}

pub(super) fn warnings(passes: &[Pass<'_>], writing: bool) -> Vec<String> {
    let own_rules = passes.iter().flat_map(|pass| pass.rules().map(move |rule| (pass, rule)));
    let own_rules =
        own_rules.filter(|(_, rule)| rule.rule.scope.role.as_ref().is_some_and(|role| !is_implicit(role)));
    let voided = own_rules.filter_map(|(pass, rule)| {
        let (other, allow) = passes.iter().find_map(|other| Some((other, voiding(rule, pass, other)?)))?;
        Some(format!(
            "The {} of rule {} has no effect, because the pass for {} reaches the ALLOW of rule {}.",
            rule.rule.access, rule.id, other.role?, allow.id
        ))
    });
    let pairs = passes
        .iter()
        .enumerate()
        .flat_map(|(at, one)| passes.iter().skip(at + 1).map(move |other| (one, other)));
    // Beside a role without limits, no merge of two others adds anything.
    let unlimited =
        passes.iter().any(|pass| pass.allow().is_some() && pass.rules().all(|it| it.rule.limits.is_none()));
    let widened = pairs.filter(|_| !unlimited).filter_map(|(one, other)| widening(one, other, writing));
    voided.chain(widened.map(|widening| widening.message + ".")).take(WARNINGS).collect()
}

/// An area from a layer that has not been read is only named.
fn merged(grant: &Grant, has_read_areas: bool) -> MergedLimits {
    let wkt = |area: Option<&Area>| area.filter(|_| has_read_areas).map(Area::to_ewkt);
    let is_closed = |columns: &&Columns| columns.unlisted == Access::None;
    let hidden = grant.attributes.iter().filter(|it| !is_closed(it)).flat_map(|it| it.listed.keys());
    let text = |filter: &Filter| {
        (*filter != Filter::Include).then(|| filter.to_ecql().unwrap_or_else(|error| error.to_string()))
    };
    let styles = || grant.allowed_styles.iter().chain(&grant.default_style).cloned().collect();
    MergedLimits {
        read: text(&grant.read),
        write: text(&grant.write),
        intersect_area: wkt(grant.intersect_area()),
        clip_area: wkt(grant.clip_area()),
        write_inside: grant.writes_inside(),
        write_intersect_area: wkt(grant.write_intersect_area()),
        area_from: grant.area_queries.iter().map(ToString::to_string).collect(),
        attributes: grant.attributes.as_ref().filter(is_closed).map(|columns| columns.listed.clone()),
        hide: hidden.filter(|column| !grant.reads(column)).cloned().collect(),
        set: grant.set.clone(),
        styles: grant.limits_styles().then(styles),
        default_style: grant.default_style.clone(),
    }
}

pub(super) fn acl_result(passed: bool, rule: Option<(&impl Display, &Roles)>) -> AclResult {
    AclResult { passed, rule: rule.map(|(key, roles)| format!("{key}={roles}")) }
}
