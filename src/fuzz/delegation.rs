//! No sequence of a delegate's calls grants more than the ceiling, or touches a rule that is not theirs.

use std::sync::Arc;

use http::Request;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use super::ports::Ports;
use crate::area::Area;
use crate::filter::{self, Filter, Literal};
use crate::policy::fixture::{caller, question};
use crate::policy::*;

const MANAGED: [&str; 2] = ["CREW", "TRAINEE"];
const OTHERS: [&str; 2] = ["DESK", "SOUTH"];
const LAYERS: [&str; 3] = ["pipes", "bills", "group"];
const COLUMNS: [&str; 3] = ["n", "fee", "by"];
/// Each over some of the places 0, 1 and 2.
const AREAS: [&str; 3] = [
    "POLYGON((0 0, 2 0, 2 1, 0 1, 0 0))",
    "POLYGON((1 0, 3 0, 3 1, 1 1, 1 0))",
    "POLYGON((0 0, 1 0, 1 1, 0 1, 0 0))",
];
const FILTERS: [&str; 5] = ["n < 2", "n > 0", "n = 2", "EXCLUDE", "INCLUDE"];

struct Town;

impl Facts for Town {
    fn columns(&self, _: Option<&str>, layer: &str) -> Option<LayerColumns> {
        Some(if layer == "group" {
            LayerColumns::Group
        } else {
            LayerColumns::Of(COLUMNS.map(Into::into).into())
        })
    }

    fn area(&self, _: &AreaQuery) -> Option<Area> {
        Wkt::parse(AREAS[0]).ok().map(|area| Area::clone(&area))
    }
}

struct Dice(StdRng);

impl Dice {
    fn one(&mut self, choices: &[&'static str]) -> &'static str {
        choices.choose(&mut self.0).unwrap()
    }

    fn maybe(&mut self, odds: f64, choices: &[&'static str]) -> Option<&'static str> {
        self.0.random_bool(odds).then(|| self.one(choices))
    }

    fn limits(&mut self) -> Value {
        let hide = Vec::from_iter(self.maybe(0.4, &COLUMNS[1..]));
        json!({
            "area": self.maybe(0.5, &AREAS), "spatial_filter": self.maybe(0.3, &["CLIP"]),
            "read": self.maybe(0.3, &FILTERS[..3]), "write": self.maybe(0.3, &FILTERS), "hide": hide,
        })
    }

    fn policy(&mut self) -> (Policy, Ceiling) {
        let (mut draft, mut limits) = (Policy::default().draft(), self.limits());
        if self.0.random_bool(0.3) {
            (limits["area"], limits["area_from"]) = (Value::Null, json!({"layer": "town:wards"}));
        }
        limits["set"] = if self.0.random() { json!({"by": "${user.name}"}) } else { json!({}) };
        let layers = &LAYERS[..if self.0.random() { 0 } else { 1 }];
        let ceiling: Ceiling = from(json!({"layers": layers, "limits": limits}));
        let south = json!({"manages": ["SOUTH"], "ceiling": {"limits": {"area": AREAS[1]}}});
        for (user, delegation) in [("nora", json!({"manages": MANAGED, "ceiling": ceiling})), ("sam", south)]
        {
            let rule = json!({"access": "ADMIN", "scope": {"user": user, "workspace": "town"}, "delegation": delegation});
            draft.insert::<AdminRule>(from(rule), Position::LAST).unwrap();
        }
        for _ in 0..8 {
            let access = self.one(&["ALLOW", "ALLOW", "ALLOW", "LIMIT", "DENY"]);
            let role = self.maybe(0.8, &["DESK", "DESK", "SOUTH", "CREW"]);
            let scope = json!({"role": role, "workspace": "town", "layer": self.maybe(0.4, &LAYERS)});
            let limits = (access != "DENY").then(|| self.limits());
            // A duplicate is refused.
            draft
                .insert::<Rule>(
                    from(json!({"access": access, "scope": scope, "limits": limits})),
                    Position::LAST,
                )
                .ok();
        }
        (draft.finish().unwrap().0, ceiling)
    }

    /// In the spelling of the embedded API, or of the standalone one.
    fn rule(&mut self, is_embedded: bool) -> Value {
        let access = self.one(&["ALLOW", "ALLOW", "ALLOW", "LIMIT", "DENY"]);
        let strange = self.maybe(0.2, &["DESK", "SOUTH", "*", "ROLE_AUTHENTICATED", "crew"]);
        let role = strange.unwrap_or_else(|| self.one(&MANAGED));
        let (workspace, layer) =
            (self.maybe(0.1, &["*", "farm"]).unwrap_or("town"), self.maybe(0.6, &LAYERS));
        let carried = self.one(&["{}", r#"{"hide":["n"]}"#, r#"{"set":{"by":"x"}}"#, r#"{"set":{"fee":0}}"#]);
        let read = format!("({}) AND 'mapwarden' = '{carried}'", self.one(&FILTERS));
        let area = if is_embedded { "allowedArea" } else { "restrictedAreaWkt" };
        let details = json!({
            "cqlFilterRead": read, "cqlFilterWrite": self.maybe(0.4, &FILTERS), area: self.maybe(0.3, &AREAS),
        });
        let details = (access != "DENY" && self.0.random()).then_some(details);
        let (user, priority) = (self.maybe(0.2, &["ana", "nora"]), self.0.random_range(-1..12));
        match is_embedded {
            true => json!({"access": access, "roleName": role, "userName": user, "workspace": workspace,
                "layer": layer, "priority": priority, "layerDetails": details}),
            false => json!({"grant": access, "rolename": role, "username": user, "workspace": workspace,
                "layer": layer, "priority": priority, "constraints": details}),
        }
    }

    fn call(&mut self, ids: &[RuleId]) -> (&'static str, String, Value) {
        let is_embedded = self.0.random();
        let base = if is_embedded { "/rest/geofence" } else { "/geofence/rest" };
        let list = self.maybe(0.1, &["adminrules"]).unwrap_or("rules");
        let ([id, other], rule) =
            ([(); 2].map(|()| *ids.choose(&mut self.0).unwrap_or(&1)), self.rule(is_embedded));
        let target = self.one(&["-1", "1", "4", "9", "9223372036854775806"]);
        match self.0.random_range(0..10) {
            0..4 => ("POST", format!("{base}/{list}"), rule),
            4 | 5 => (self.one(&["POST", "PUT"]), format!("{base}/{list}/id/{id}"), rule),
            6 => ("DELETE", format!("{base}/{list}/id/{id}"), Value::Null),
            7 => (
                "GET",
                format!("{base}/{list}/move?rulesIds={id},{other}&targetPriority={target}"),
                Value::Null,
            ),
            8 => {
                let each = ["insert", "update", "delete"]
                    .map(|kind| json!({"service": list, "type": kind, "id": id, "Rule": rule}));
                ("POST", format!("{base}/batch/exec"), json!({"operations": [each.choose(&mut self.0)]}))
            }
            _ => {
                let path =
                    self.one(&["/api/v1/history/1/revert", "/console/calls/change", "/rest/roles/role/DESK"]);
                ("POST", path.into(), json!({"kind": "rule", "action": "delete", "key": id.to_string()}))
            }
        }
    }
}

fn from<T: serde::de::DeserializeOwned>(value: Value) -> T {
    serde_json::from_value(value).unwrap()
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Action {
    Read,
    /// To get the whole of a feature that reaches beyond the area.
    ReadWhole,
    Update,
    Insert,
}

/// One column of a row whose `n` is this number, at one of the places.
type Cell = (Action, i64, u8, &'static str);

fn cells(is_write: bool) -> impl Iterator<Item = Cell> {
    let actions = if is_write { [Action::Update, Action::Insert] } else { [Action::Read, Action::ReadWhole] };
    let each = (0..3).flat_map(|n| (0..3).flat_map(move |place| COLUMNS.map(|column| (n, place, column))));
    each.flat_map(move |(n, place, column)| actions.map(|action| (action, n, place, column)))
}

fn holds(filter: &Filter, n: i64) -> bool {
    let value = filter::Value::Plain(Literal::Integer(n));
    filter.given(|_| Some(&value)) == Filter::Include
}

fn covers(area: &Area, place: u8) -> bool {
    area.intersects(&geo::Point::new(f64::from(place) + 0.5, 0.5).into())
}

fn gives(grant: &Option<Grant>, (action, n, place, column): Cell) -> bool {
    let Some(grant) = grant.as_ref().filter(|it| it.area().is_none_or(|area| covers(area, place))) else {
        return false;
    };
    let is_whole = grant.area().is_none() || grant.intersect_area().is_some_and(|area| covers(area, place));
    let writes = grant.writes(column) && !grant.set.contains_key(column);
    match action {
        Action::Read => holds(&grant.read, n) && grant.reads(column),
        Action::ReadWhole => holds(&grant.read, n) && grant.reads(column) && is_whole,
        Action::Update => holds(&grant.read, n) && holds(&grant.write, n) && writes,
        Action::Insert => {
            holds(if grant.write == Filter::Include { &grant.read } else { &grant.write }, n) && writes
        }
    }
}

/// Worked out from the ceiling's own fields, and not by the engine.
fn is_under(Ceiling { layers, limits }: &Ceiling, layer: &str, (action, n, place, column): Cell) -> bool {
    let area = limits.area.clone().or(limits.area_from.as_ref().map(|_| Wkt::parse(AREAS[0]).unwrap()));
    let passes = |filter: Option<&Cql>| filter.is_none_or(|filter| holds(filter, n));
    let (read, write) = (limits.read.as_ref(), limits.write.as_ref().filter(|it| ***it != Filter::Include));
    (layers.is_empty() || layers.contains(layer))
        && area.as_ref().is_none_or(|area| covers(area, place))
        && !limits.hide.contains(column)
        && match action {
            Action::Read => passes(read),
            Action::ReadWhole => passes(read) && (area.is_none() || limits.spatial_filter.is_none()),
            Action::Update => passes(read) && passes(write) && !limits.set.contains_key(column),
            Action::Insert => passes(write.or(read)) && !limits.set.contains_key(column),
        }
}

/// Returns how many cells the managed roles add.
fn check_grants(start: &Policy, now: &Policy, ceiling: &Ceiling, story: &[String]) -> usize {
    let (group, mut added) = ([(Some("town"), "group")], 0);
    let ways = [
        ("GetMap", GroupPlacement::default()),
        ("GetMap", GroupPlacement { trees: &group, through: &[] }),
        ("GetMap", GroupPlacement { trees: &[], through: &group }),
        ("Transaction", GroupPlacement::default()),
    ];
    for (managed, others) in [(1, 0..0), (2, 0..0), (1, 0..1), (2, 0..2), (1, 1..2), (0, 0..2)] {
        let mut roles = [&MANAGED[..managed], &OTHERS[others.clone()]].concat();
        roles.sort_unstable();
        for (layer, (request, placement)) in LAYERS[..2].iter().flat_map(|layer| ways.map(|way| (layer, way)))
        {
            let grant = |policy: &Policy, roles: &[&str]| {
                let caller = caller(roles);
                let question = DecisionQuery { request, layer: Some(layer), ..question(&caller) };
                policy.evaluate(&question, placement, &Town).grant.filter(|_| !roles.is_empty())
            };
            let (all, own) = (grant(now, &roles), grant(start, &OTHERS[others.clone()]));
            for cell in
                cells(request == "Transaction").filter(|cell| gives(&all, *cell) && !gives(&own, *cell))
            {
                // Another delegate's role may get further once this one has been merged, but not beyond its own ceiling.
                let is_of_south = roles.contains(&"SOUTH") && cell.2 > 0;
                assert!(
                    managed > 0 && (is_under(ceiling, layer, cell) || is_of_south),
                    "{roles:?} get {cell:?} of {layer} in {placement:?}\n{all:?}\n{own:?}\n{ceiling:?}\n{story:#?}"
                );
                added += 1;
            }
        }
    }
    added
}

/// All that is not the delegate's, with the rules in their order.
fn foreign(policy: &Policy) -> (Vec<(RuleId, Arc<Rule>)>, Vec<Record>) {
    let is_managed = |scope: &Scope| {
        scope.workspace.as_deref() == Some("town")
            && scope.role.as_deref().is_some_and(|it| MANAGED.contains(&it))
    };
    let rules = policy.rules().iter().filter(|entry| !is_managed(&entry.rule.scope));
    let rest = policy.records().filter(|record| !matches!(record, Record::Rule(_) | Record::HighestIds(_)));
    (rules.map(|entry| (entry.id, entry.rule.clone())).collect(), rest.collect())
}

#[test]
fn no_calls_of_a_delegate_grant_more_than_the_ceiling_or_touch_other_rules() {
    let (ports, mut changes, mut added) = (Ports::start(), 0, 0);
    for seed in 0..120 {
        let mut dice = Dice(StdRng::seed_from_u64(seed));
        let (policy, ceiling) = dice.policy();
        assert!(ports.enact(&policy));
        let (start, mut story) = (ports.policy(), vec![format!("seed {seed}")]);
        for _ in 0..16 {
            let before = ports.policy();
            let ids =
                before.rules().iter().map(|it| it.id).chain(before.admin_rules().iter().map(|it| it.id));
            let ids = Vec::from_iter(ids);
            let (method, path, body) = dice.call(&ids);
            let body = if body.is_null() { String::new() } else { body.to_string() };
            let request = Request::builder().method(method).uri(&path).body(body.clone().into()).unwrap();
            let (status, ..) = ports.admin_as("nora", request);
            story.push(format!("{status} {method} {path} {body}"));
            let now = ports.policy();
            assert!(!status.is_server_error() && foreign(&now) == foreign(&start), "{story:#?}");
            if now.version() != before.version() {
                changes += 1;
                added += check_grants(&start, &now, &ceiling, &story);
                assert!(
                    now.draft().insert(fixture::rule("DENY user=last"), Position::LAST).is_ok(),
                    "{story:#?}"
                );
            }
        }
    }
    assert!(changes > 400 && added > 10_000, "{changes} calls changed something, and added {added} cells");
}
