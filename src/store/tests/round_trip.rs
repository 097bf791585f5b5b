//! Export then apply, on generated policies.

use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::*;
use crate::policy::fixture::{EAST, WEST, question};
use crate::policy::{AdminRule, Caller, DecisionQuery, Rule};
use crate::store::file::{Secrets, export};

/// Names that need every kind of quoting.
const NAMES: [&str; 4] = ["ana", "a.b c", "'\"\\#[=]", "海 ${x}"];
const TEXTS: [&str; 5] = ["", "plain", "two\r\nlines\t", "\u{0}\u{7f}\u{85}\u{feff}", "'''\"\"\"\\"];

struct Dice(StdRng);

impl Dice {
    fn one(&mut self, choices: &[&str]) -> String {
        choices.choose(&mut self.0).unwrap().to_string()
    }

    fn maybe(&mut self, choices: &[&str]) -> Option<String> {
        self.0.random_bool(0.4).then(|| self.one(choices))
    }

    fn some(&mut self, choices: &[&str]) -> Vec<String> {
        choices.iter().filter(|_| self.0.random()).map(|choice| choice.to_string()).collect()
    }

    fn rule(&mut self) -> Rule {
        let access = self.one(&["ALLOW", "ALLOW", "DENY", "LIMIT"]);
        let scope = json!({
            "user": self.maybe(&NAMES), "role": self.maybe(&NAMES), "layer": self.maybe(&NAMES),
            "workspace": self.maybe(&["town"]), "service": self.maybe(&["wms", "WFS"]),
            "request": self.maybe(&["GetMap"]), "instance": self.maybe(&["gs"]),
            "address_range": self.maybe(&["10.1.2.3/8", "10.1.0.0/16", "::1/128"]),
            "valid_before": self.maybe(&["2026-06-15", "2026-06-16"]),
        });
        let long = format!("SRID=4326;POLYGON((0 0, 3 0,{}3 3, 0 0))", "\n".repeat(200));
        let mut limits = json!({"area": self.maybe(&[WEST, EAST, &long]), "spatial_filter": self.one(&["CLIP", "INTERSECT"])});
        if access == "ALLOW" && !scope["layer"].is_null() {
            let columns = self.some(&["z", "a.b", "m"]);
            let column = |name| json!({"name": name, "access": self.one(&["NONE", "READONLY", "READWRITE"]), "data_type": self.maybe(&TEXTS)});
            limits["attributes"] = columns.into_iter().map(column).collect();
            limits["read"] = json!(self.maybe(&["\"a b\" = 'it''s \\ \r\n'", "n IN (${user.n})", "EXCLUDE"]));
            limits["write"] = json!(self.maybe(&["a > 1.5"]));
            limits["write_inside"] = json!(self.0.random::<bool>());
            limits["allowed_styles"] = json!(self.some(&NAMES));
            limits["catalog_mode"] = json!(self.maybe(&["HIDE", "MIXED"]));
        }
        if !scope["workspace"].is_null() {
            self.extend(&mut limits);
        }
        let (name, description) = (self.maybe(&NAMES), self.maybe(&TEXTS));
        let limits = (access != "DENY").then_some(limits);
        from(
            json!({"limits": limits, "access": access, "scope": scope, "name": name, "description": description}),
        )
    }

    /// With what may cover a whole workspace.
    fn extend(&mut self, limits: &mut Value) {
        limits["hide"] = json!(self.some(&NAMES));
        limits["set"] = json!({self.one(&NAMES): self.one(&["${user.name}", "'\"\\"]), "n": 2.0});
        if limits["area"].is_null() {
            limits["area_from"] = json!({"layer": "town:wards", "filter": self.maybe(&["n = ${user.n}"])});
        }
    }

    fn fill(&mut self, draft: &mut Draft) -> Result<(), PolicyError> {
        for (index, name) in NAMES.iter().enumerate() {
            let parent = NAMES[..index].choose(&mut self.0).filter(|_| self.0.random());
            draft.put_role(from(json!({"name": name, "parent": parent})))?;
        }
        for name in NAMES {
            let (roles, extensions) = (self.some(&NAMES[2..]), json!({self.one(&TEXTS): self.one(&TEXTS)}));
            draft.put_group(from(json!({"name": name, "roles": roles, "enabled": self.0.random::<bool>(), "extensions": extensions})))?;
        }
        for name in NAMES {
            let values = [
                json!(self.one(&TEXTS)),
                json!(self.0.random::<i64>()),
                json!(self.0.random::<f64>() * 1e3),
                json!(2.0),
            ];
            let attributes = json!({"n": values[self.0.random_range(0..=4)..]});
            let (roles, groups, full_name) = (self.some(&NAMES), self.some(&NAMES), self.maybe(&TEXTS));
            draft.put_user(from(json!({"name": name, "roles": roles, "groups": groups, "full_name": full_name, "attributes": attributes})))?;
        }
        for _ in 0..40 {
            // Few priorities, so that many are equal. A duplicate is refused and changes nothing.
            draft.restore(Some(self.0.random_range(1..1000)), self.0.random_range(-5..15), self.rule()).ok();
        }
        let scope = json!({"role": self.maybe(&NAMES), "workspace": self.maybe(&NAMES)});
        draft.insert::<AdminRule>(
            from(json!({"access": "ADMIN", "scope": scope})),
            Position::Priority(i64::MAX),
        )?;
        let mut limits = json!({"area": self.maybe(&[WEST]), "read": self.maybe(&["a > 1"])});
        self.extend(&mut limits);
        let delegation =
            json!({"manages": [NAMES[2]], "ceiling": {"layers": self.some(&NAMES), "limits": limits}});
        let delegated = json!({"access": "ADMIN", "scope": {"workspace": "town"}, "delegation": delegation});
        draft.restore::<AdminRule>(None, 1, from(delegated))?;
        let layers = json!({"town.ana.r": self.some(&NAMES), "town.a\\.b c.w": self.some(&NAMES)});
        draft.set_acls(from(json!({"mode": self.one(&["HIDE", "MIXED"]), "layers": layers, "services": {"wfs.*": self.some(&NAMES)}})));
        Ok(())
    }
}

fn from<T: DeserializeOwned>(value: Value) -> T {
    serde_json::from_value(value).unwrap()
}

/// Every caller's answer on every layer, with the deciding rules by their place and not their id.
fn decisions(policy: &Policy) -> Vec<String> {
    let callers =
        NAMES.iter().map(|name| policy.directory().caller(name).unwrap()).chain([Caller::default()]);
    let mut answers = Vec::new();
    for caller in callers {
        for (layer, service) in NAMES.into_iter().flat_map(|layer| [(layer, "WMS"), (layer, "WFS")]) {
            let decision = policy.decide(&DecisionQuery { layer: Some(layer), service, ..question(&caller) });
            let places: Vec<_> = decision
                .rules
                .iter()
                .map(|id| policy.rules().iter().position(|entry| entry.id == *id))
                .collect();
            let grant = decision.grant.as_ref().map(|grant| {
                let areas = [grant.area(), grant.clip_area()].map(|area| area.map(|area| area.to_ewkt()));
                let columns = ["z", "a.b", "m"].map(|column| (grant.reads(column), grant.writes(column)));
                format!(
                    "{:?} {:?} {areas:?} {columns:?} {:?}",
                    grant.read,
                    grant.write,
                    NAMES.map(|style| grant.permits_style(style))
                )
            });
            answers.push(format!(
                "{grant:?} {} {places:?} {}",
                decision.mode,
                policy.permits_service(&caller, service, "GetMap")
            ));
        }
    }
    answers
}

#[tokio::test]
async fn export_then_apply_changes_no_decision() {
    // It holds the previous seed's policy, so applying must also change and delete.
    let (_folder, location) = file_store();
    let other = Store::open(&location).await.unwrap();
    let mut granted = 0;
    for seed in 0..60 {
        let store = Store::in_memory();
        store.edit("ana", |draft| Dice(StdRng::seed_from_u64(seed)).fill(draft)).await.unwrap();
        let (text, expected) = (export(&store.snapshot(), Secrets::Included), decisions(&store.snapshot()));
        granted += expected.iter().filter(|answer| answer.starts_with("Some")).count();

        assert_eq!(store.apply("ana", file(&text)).await.unwrap().changes, [""; 0], "seed {seed}");
        other.apply("ana", file(&text)).await.unwrap();
        let restarted = Store::inspect(&location).await.unwrap().snapshot();
        assert_eq!(decisions(&restarted), expected, "seed {seed}");
        assert_eq!(export(&restarted, Secrets::Included), text, "seed {seed}");
    }
    assert!((300..2100).contains(&granted), "{granted} of 2400 were granted");
}
