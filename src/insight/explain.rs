//! Retraces a decision.

use std::fmt::Display;

use super::explanation::{Explanation, Gate, LayerExplanation, MatchedRule, MergedLimits, PassExplanation};
use super::operation::{Operation, sum_up};
use super::party::Occasion;
use super::site::OTHER;
use super::widening::{voiding, widening};
use super::{Inquiry, InsightError, Site, rehearsal, wording};
use crate::area::Area;
use crate::filter::Filter;
use crate::geoserver::catalog::Name;
use crate::policy::{
    Caller, Decision, Entry, Grant, Level, Pass, Permission, Placement, Policy, Question, Roles, Rule,
    is_implicit,
};

const UNREACHED_RULES: usize = 10;
const WARNINGS: usize = 10;

/// One question that a request puts to the policy.
pub struct Asked {
    pub operation: Operation,
    pub layer: Name,
    pub through: Vec<Name>,
}

pub async fn explain(
    policy: &std::sync::Arc<Policy>,
    site: &Site,
    inquiry: &Inquiry,
) -> Result<Explanation, InsightError> {
    let mut notes = Vec::new();
    let (caller, occasion) = (inquiry.caller(policy, site.unknown_roles, &mut notes), inquiry.occasion(site));
    if inquiry.ip.is_none() && policy.rules().has_address_ranges() {
        notes.push("No ip was given, so no rule with an address range matches.".into());
    }
    let case = Case { policy, site, caller: &caller, occasion: &occasion };
    let mut explanation = match inquiry.url.as_deref().filter(|url| !url.trim().is_empty()) {
        Some(url) => rehearsal::explain(policy.clone(), &case, inquiry, url).await?,
        None => by_fields(&case, inquiry)?,
    };
    explanation.notes.extend(notes);
    Ok(explanation)
}

fn by_fields(case: &Case<'_>, inquiry: &Inquiry) -> Result<Explanation, InsightError> {
    let (scope, layer) = (inquiry.scope(), inquiry.layer(case.policy, case.site)?);
    let operations = Operation::within(&scope);
    let operation = operations.first().filter(|operation| operation.service != OTHER).cloned();
    let operation =
        operation.ok_or_else(|| InsightError::Invalid("name the service of this request".into()))?;
    let mut explanation = case.outline(&operation);
    explanation.notes.extend(case.site.catalog_note());
    if case.site.catalog().is_some() && layer.local != OTHER && case.site.kind(&layer).is_none() {
        explanation.notes.push(format!("GeoServer does not list a layer {layer}."));
    }
    let layer = case.layer(&Asked { operation, layer, through: Vec::new() });
    if explanation.service_acl.passed {
        (explanation.decision, explanation.reason) = (layer.decision, layer.reason.clone());
    }
    explanation.layers.push(layer);
    Ok(explanation)
}

/// What the questions of one request have in common.
pub struct Case<'a> {
    pub policy: &'a Policy,
    pub site: &'a Site,
    pub caller: &'a Caller,
    pub occasion: &'a Occasion,
}

impl Case<'_> {
    /// As far as the service ACL, and with the denial that it may give.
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
            ip: self.occasion.address,
            date: self.occasion.date,
            service_acl: gate(
                acls.permits_service(self.caller, service, request),
                acls.service_rule(service, request),
            ),
            layers: Vec::new(),
            upstream: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn layer(&self, Asked { operation, layer, through }: &Asked) -> LayerExplanation {
        let (policy, acls) = (self.policy, self.policy.acls());
        let question = self.occasion.question(self.caller, operation, layer);
        let Question { caller, workspace, layer: local, .. } = question;
        let trees = self.site.trees(&question);
        let concealed = trees.is_none() && through.is_empty();
        let trees: Vec<_> = trees.iter().flatten().map(Name::parts).collect();
        let groups: Vec<_> = through.iter().map(Name::parts).collect();
        let placement = Placement { trees: &trees, through: &groups };
        let mut decision = policy.evaluate(&question, placement);
        decision.grant.take_if(|_| concealed);

        let rule_for = |permission| acls.layer_rule(workspace, local, permission);
        let read_acl =
            gate(acls.permits_reading(caller, workspace, local, placement), rule_for(Permission::Read));
        let write_acl = gate(
            acls.permits_layer(caller, workspace, local, Permission::Write),
            rule_for(Permission::Write),
        );
        let passes = if caller.is_administrator() { Vec::new() } else { policy.passes(&question) };
        let (level, limits) = sum_up(operation.share(Some(&decision)).as_ref());
        let reason = match level {
            _ if caller.is_administrator() => "an administrator is bound by no rule".into(),
            _ if concealed => "the layer can be drawn only through an opaque group".into(),
            _ if !read_acl.passed => "the layer ACL does not let the caller read it".into(),
            Level::Deny if decision.grant.is_some() && !write_acl.passed => {
                "the layer ACL does not let the caller write it".into()
            }
            Level::Deny => denial(&decision, &passes),
            Level::Limit => format!("{}, by {}", wording::list(limits), wording::rules(&decision.rules)),
            Level::Allow => format!("by {}", wording::rules(&decision.rules)),
        };
        let matching = policy.rules().matching(&question);
        LayerExplanation {
            layer: layer.to_string(),
            through: through.iter().map(ToString::to_string).collect(),
            decision: level,
            reason,
            passes: passes.iter().map(|pass| retrace(pass, &matching)).collect(),
            limits: decision.grant.as_ref().map(merged),
            read_acl,
            write_acl,
            catalog_mode: decision.mode,
            warnings: warnings(&passes, operation.writes()),
            rules: decision.rules,
        }
    }
}

fn denial(decision: &Decision, passes: &[Pass<'_>]) -> String {
    let allows: Vec<_> = passes.iter().filter_map(Pass::allow).collect();
    let read = |allow: &Entry<'_, Rule>| allow.rule.limits.as_ref()?.read.clone();
    let personal = allows.iter().find(|allow| read(allow).is_some_and(|filter| filter.has_placeholders()));
    let by = wording::rules(&decision.rules);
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

fn retrace(pass: &Pass<'_>, matching: &[Entry<'_, Rule>]) -> PassExplanation {
    let matched = |Entry { id, priority, rule }: Entry<'_, Rule>| MatchedRule {
        id,
        priority,
        access: rule.access,
        summary: wording::rule(rule),
    };
    let in_pass = matching.iter().copied().filter(|entry| entry.rule.scope.is_in_pass(pass.role));
    PassExplanation {
        role: pass.role.map(Into::into),
        outcome: pass.end.map(|end| end.rule.access),
        rules: pass.rules().map(matched).collect(),
        unreached: in_pass.skip(pass.rules().count()).take(UNREACHED_RULES).map(matched).collect(),
    }
}

fn warnings(passes: &[Pass<'_>], writing: bool) -> Vec<String> {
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

fn merged(grant: &Grant) -> MergedLimits {
    let text = |filter: &Filter| {
        (*filter != Filter::Include).then(|| filter.to_ecql().unwrap_or_else(|error| error.to_string()))
    };
    let styles = || grant.allowed_styles.iter().chain(&grant.default_style).cloned().collect();
    MergedLimits {
        read: text(&grant.read),
        write: text(&grant.write),
        intersect_area: grant.intersect_area().map(Area::to_ewkt),
        clip_area: grant.clip_area().map(Area::to_ewkt),
        attributes: grant.attributes.clone(),
        styles: grant.limits_styles().then(styles),
        default_style: grant.default_style.clone(),
    }
}

fn gate(passed: bool, rule: Option<(&impl Display, &Roles)>) -> Gate {
    Gate { passed, rule: rule.map(|(key, roles)| format!("{key}={roles}")) }
}
