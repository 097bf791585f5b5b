//! What someone can reach, and who can reach a layer.

use std::collections::BTreeSet;
use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::inquiry::given;
use super::operation::{Operation, sum_up};
use super::party::{Occasion, Party};
use super::{Inquiry, InsightError, Site, wording};
use crate::geoserver::catalog::Name;
use crate::policy::{Aspect, Caller, Effect, Level, Policy, RuleId, Scope};

/// How many address ranges and starting dates are tried beside the plain occasion.
const OCCASIONS: usize = 32;

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Census {
    /// Only what is granted is listed.
    pub entries: Vec<Reach>,
    pub notes: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Reach {
    /// Absent when the question was about one caller.
    pub who: Option<Party>,
    pub layer: String,
    /// Such as `from 10.0.0.0/8`, for what holds only then.
    pub condition: Option<String>,
    /// The most that any way of reading gives. Absent, like `write`, if none was asked about.
    pub read: Option<Level>,
    pub write: Option<Level>,
    pub ways: Vec<Way>,
}

/// Operations that are granted alike.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Way {
    pub operations: Vec<String>,
    pub decision: Level,
    pub limits: BTreeSet<Aspect>,
    pub rules: Vec<RuleId>,
}

/// The layers that the inquiry's caller can use, within its workspace and service if it names those.
pub fn reach(policy: &Policy, site: &Site, inquiry: &Inquiry) -> Result<Census, InsightError> {
    if given(&inquiry.layer).is_some() || inquiry.url.is_some() {
        return Err(InsightError::Invalid("what someone can reach is asked without a layer or a url".into()));
    }
    let mut notes = Vec::from_iter(site.catalog_note());
    let caller = inquiry.caller(policy, site.unknown_roles, &mut notes);
    let concerns = |scope: &Scope| {
        scope.role.as_ref().is_none_or(|role| caller.holds(role))
            && (scope.user.is_none() || scope.user == caller.user)
    };
    let survey = Survey::new(policy, site, inquiry, concerns, &mut notes);
    let mut layers = site.layers(&[policy]);
    if let Some(workspace) = given(&inquiry.workspace) {
        layers.retain(|layer| layer.workspace.as_deref() == Some(workspace));
    }
    Ok(Census { entries: layers.iter().flat_map(|layer| survey.of(None, &caller, layer)).collect(), notes })
}

/// The parties that can use the inquiry's layer.
pub fn who(policy: &Policy, site: &Site, inquiry: &Inquiry) -> Result<Census, InsightError> {
    let has_caller =
        given(&inquiry.user).is_some() || inquiry.roles.as_ref().is_some_and(|roles| !roles.is_empty());
    if given(&inquiry.layer).is_none() || has_caller || inquiry.url.is_some() {
        return Err(InsightError::Invalid(
            "who can use a layer is asked with a layer, and no user, roles or url".into(),
        ));
    }
    let layer = inquiry.layer(policy, site)?;
    let mut notes = Vec::from_iter(site.catalog_note());
    if site.catalog().is_some() && site.kind(&layer).is_none() {
        notes.push(format!("GeoServer does not list a layer {layer}."));
    }
    let survey =
        Survey::new(policy, site, inquiry, |scope| super::overlap::is_about(scope, &layer), &mut notes);
    let parties = Party::all(&[policy]);
    let callers = parties.iter().filter_map(|party| Some((party, party.caller(policy)?)));
    Ok(Census {
        entries: callers.flat_map(|(party, caller)| survey.of(Some(party), &caller, &layer)).collect(),
        notes,
    })
}

struct Survey<'a> {
    policy: &'a Policy,
    site: &'a Site,
    operations: Vec<Operation>,
    /// The plain one first.
    occasions: Vec<Occasion>,
}

impl<'a> Survey<'a> {
    /// Where the inquiry leaves the address or the date open, those that an ALLOW asks for are tried too.
    fn new(
        policy: &'a Policy,
        site: &'a Site,
        inquiry: &Inquiry,
        concerns: impl Fn(&Scope) -> bool,
        notes: &mut Vec<String>,
    ) -> Self {
        let plain = inquiry.occasion(site);
        let allows = policy
            .rules()
            .iter()
            .filter(|entry| entry.rule.access == Effect::Allow)
            .map(|entry| &entry.rule.scope);
        let open = allows.filter(|scope| concerns(scope)).map(|scope| Scope {
            address_range: scope.address_range.filter(|_| inquiry.ip.is_none()),
            valid_after: scope.valid_after.filter(|_| inquiry.date.is_none()),
            ..Scope::default()
        });
        let occasions: BTreeSet<_> = open.map(|scope| plain.meeting(&scope)).chain([plain.clone()]).collect();
        if occasions.len() > OCCASIONS {
            notes.push(format!(
                "Only {OCCASIONS} address ranges and dates were tried; give an ip and a date for others."
            ));
        }
        let occasions = occasions.into_iter().take(OCCASIONS).collect();
        Self { policy, site, operations: Operation::within(&inquiry.scope()), occasions }
    }

    fn of(&self, who: Option<&Party>, caller: &Caller, layer: &Name) -> Vec<Reach> {
        let mut entries: Vec<Reach> = Vec::new();
        for occasion in &self.occasions {
            let reach = Reach { who: who.cloned(), ..self.on(occasion, caller, layer) };
            if entries.first().is_none_or(|plain| plain.ways != reach.ways) {
                entries.push(reach);
            }
        }
        entries.retain(|reach| !reach.ways.is_empty());
        entries
    }

    fn on(&self, occasion: &Occasion, caller: &Caller, layer: &Name) -> Reach {
        let (mut read, mut write, mut ways) = (None, None, Vec::<Way>::new());
        let kind = self.site.kind(layer);
        for operation in self.operations.iter().filter(|operation| operation.applies_to(kind)) {
            let answer = self.site.decide(self.policy, &occasion.question(caller, operation, layer));
            let (decision, limits) = sum_up(operation.share(answer.as_ref()).as_ref());
            let most = if operation.writes() { &mut write } else { &mut read };
            *most = Some(decision).max(*most);
            let Some(rules) = answer.map(|answer| answer.rules).filter(|_| decision != Level::Deny) else {
                continue;
            };
            match ways.iter_mut().find(|way| way.limits == limits && way.rules == rules) {
                Some(way) => way.operations.push(operation.to_string()),
                None => ways.push(Way { operations: vec![operation.to_string()], decision, limits, rules }),
            }
        }
        Reach {
            who: None,
            layer: layer.to_string(),
            condition: occasion.condition.clone(),
            read,
            write,
            ways,
        }
    }
}

impl fmt::Display for Census {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.entries.is_empty() {
            writeln!(out, "Nothing is granted.")?;
        }
        for Reach { who, layer, condition, read, write, ways } in &self.entries {
            let subject = who.as_ref().map_or_else(|| layer.clone(), ToString::to_string);
            let condition = condition.as_ref().map(|condition| format!(", {condition}")).unwrap_or_default();
            let most =
                [read.map(|level| format!("read {level}")), write.map(|level| format!("write {level}"))];
            writeln!(out, "{subject}{condition}: {}", wording::list(most.iter().flatten()))?;
            for Way { operations, decision, limits, rules } in ways {
                let by = if rules.is_empty() {
                    "as an administrator".into()
                } else {
                    format!("by {}", wording::rules(rules))
                };
                writeln!(out, "  {} {by}: {}", wording::level(*decision, limits), wording::list(operations))?;
            }
        }
        self.notes.iter().try_for_each(|note| writeln!(out, "\nnote: {note}"))
    }
}
