//! `rules/perms`: the layers that a caller can reach by some service, as a filter or as a list.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::access;
use crate::admin::Error;
use crate::admin::body;
use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;
use crate::filter::{Comparison, Expr, Filter};
use crate::policy::{DecisionQuery, Effect, Policy, Rule};

/// A workspace or a layer. `None` is any that no rule names.
type Name<'a> = Option<&'a str>;

/// For each workspace and layer that a pass names, its first rule's place in the list and whether it allows.
type Pass<'a> = HashMap<(Name<'a>, Name<'a>), (usize, bool)>;

/// The layers of a workspace: all but the exceptions, or only those.
#[derive(PartialEq)]
struct Layers<'a> {
    all: bool,
    exceptions: BTreeSet<&'a str>,
}

/// Whether it applies to the caller, and either opens a layer or closes it to every service.
fn counts(rule: &Rule, question: &DecisionQuery) -> bool {
    let scope = &rule.scope;
    let (service, request, subfield) =
        (scope.service.as_deref(), scope.request.as_deref(), scope.subfield.as_deref());
    let closes = rule.access == Effect::Deny && service.or(request).or(subfield).is_none();
    (closes || rule.access == Effect::Allow)
        && scope.matches(&DecisionQuery {
            service: service.unwrap_or_default(),
            request: request.unwrap_or_default(),
            subfield,
            workspace: scope.workspace.as_deref(),
            layer: scope.layer.as_deref(),
            ..*question
        })
}

/// The layers of the workspaces that differ from the rest, and under `None` those of the rest.
fn reach<'a>(policy: &'a Policy, question: &DecisionQuery) -> BTreeMap<Name<'a>, Layers<'a>> {
    let rules: Vec<&Rule> =
        policy.rules().iter().map(|entry| &**entry.rule).filter(|rule| counts(rule, question)).collect();
    let key = |rule: &'a Rule| (rule.scope.workspace.as_deref(), rule.scope.layer.as_deref());
    let passes = question.caller.roles_with_a_pass().map(|role| {
        let own = rules.iter().enumerate().rev().filter(|(_, rule)| rule.scope.is_in_pass(role));
        own.map(|(place, rule)| (key(rule), (place, rule.access == Effect::Allow))).collect()
    });
    let passes: Vec<Pass> = passes.collect();
    let allows = |workspace: Name<'a>, layer: Name<'a>| {
        let keys = [(workspace, layer), (workspace, None), (None, layer), (None, None)];
        let allows =
            |pass: &Pass<'a>| keys.iter().filter_map(|key| pass.get(key)).min().is_some_and(|first| first.1);
        question.caller.is_administrator() || passes.iter().any(allows)
    };
    let mut named: BTreeMap<Name, BTreeSet<&str>> = BTreeMap::new();
    for (workspace, layer) in rules.iter().map(|rule| key(rule)) {
        named.entry(workspace).or_default().extend(layer);
    }
    let layers = |workspace: Name<'a>| {
        let (all, names) = (allows(workspace, None), [workspace, None].map(|name| named.get(&name)));
        let names = names.into_iter().flatten().flatten().copied();
        Layers { all, exceptions: names.filter(|layer| allows(workspace, Some(layer)) != all).collect() }
    };
    let rest = layers(None);
    let mut reach: BTreeMap<_, _> =
        named.keys().map(|name| (*name, layers(*name))).filter(|(_, own)| *own != rest).collect();
    reach.insert(None, rest);
    reach
}

fn as_filter(reach: &BTreeMap<Name, Layers>) -> Filter {
    fn one_of<'a>(property: &str, names: impl IntoIterator<Item = &'a &'a str>) -> Filter {
        let equals = |name: &&str| {
            Filter::compare(Comparison::Equal, Expr::Property(property.into()), Expr::Literal((*name).into()))
        };
        Filter::any(names.into_iter().map(equals))
    }
    Filter::any(reach.iter().map(|(workspace, layers)| {
        let workspace = match workspace {
            Some(name) => one_of("workspace", [name]),
            None => one_of("workspace", reach.keys().flatten()).negated(),
        };
        let listed = one_of("layer", &layers.exceptions);
        Filter::all([workspace, if layers.all { listed.negated() } else { listed }])
    }))
}

/// `ws:layer` and `ws:*` are reachable; `ws:!layer` and `ws:!*` are exceptions to a wider line.
fn as_list(reach: &BTreeMap<Name, Layers>) -> String {
    let rest_has_any = reach.get(&None).is_some_and(|rest| rest.all || !rest.exceptions.is_empty());
    let mut lines = BTreeSet::new();
    for (workspace, layers) in reach {
        let (name, mark) = (workspace.unwrap_or("*"), if layers.all { "!" } else { "" });
        if layers.all {
            lines.insert(format!("{name}:*\n"));
        } else if workspace.is_some() && rest_has_any {
            lines.insert(format!("{name}:!*\n"));
        }
        lines.extend(layers.exceptions.iter().map(|layer| format!("{name}:{mark}{layer}\n")));
    }
    lines.into_iter().collect()
}

pub fn permissions<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let format = call.query.text("format")?.unwrap_or("filter");
    let is_list = body::choice("format", format, &[("filter", false), ("list", true)])?;
    let caller = access::caller(call, policy)?;
    let reach = reach(policy, &access::question(call, &caller)?);
    Ok(Reply::text(if is_list {
        as_list(&reach)
    } else {
        as_filter(&reach).to_ecql().map_err(Error::internal)?
    }))
}
