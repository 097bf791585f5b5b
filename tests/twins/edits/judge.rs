//! Puts one transaction to the proxy and to the twin, compares what each has changed, and undoes it.

use std::collections::BTreeMap;

use parking_lot::Mutex;
use serde_json::Value;

use super::grant::{self, Grant};
use super::prediction::{Rows, area, is_changeable, new_values, predict};
use super::transaction::{self, Action, Transaction, Verb};
use crate::failure::Failure;
use crate::geoserver::GeoServer;
use crate::policy::Policy;
use crate::reach::Seen;
use crate::refusals::{self, Predictions};
use crate::request::Request;
use crate::rig::data::layers::{Layer, Row};
use crate::rig::{Client, Reply};
use crate::verdict::{Difference, Harm, Verdict};
use crate::{document, sea, wfs};

/// Every value that is not null, by layer, the row's `code` and column. Stores number new rows as they like.
type Data = BTreeMap<(String, i64, String), Value>;

pub struct Editor<'a> {
    geoserver: &'a GeoServer,
    policy: &'a Policy,
    proxy: Client,
    /// The workspace with all the rows, and the twin.
    workspaces: [String; 2],
    tables: [Vec<Layer>; 2],
    /// What each holds between transactions, once the twin is published.
    before: Mutex<Option<[Data; 2]>>,
}

impl<'a> Editor<'a> {
    pub fn new(geoserver: &'a GeoServer, policy: &'a Policy, proxy: Client, twin: &str) -> Self {
        let workspaces = [&policy.store.workspace(), twin].map(grant::workspace);
        let tables = [grant::layers(policy.store), policy.edits.iter().map(readable).collect()];
        Self { geoserver, policy, proxy, workspaces, tables, before: Mutex::default() }
    }

    pub fn decide(&self, transaction: &Transaction) -> Result<Verdict, Difference> {
        let (mut turn, store) = (self.before.lock(), self.policy.store);
        let before = turn.get_or_insert_with(|| {
            self.geoserver.publish_editable(&self.workspaces[1], store, &self.tables[1]);
            [0, 1].map(|side| self.data(side).expect("the editable layers cannot be read"))
        });
        let (mut predicted, mut denials, mut narrowed) =
            (Predictions::default(), Vec::new(), transaction.clone());
        for (action, asked) in narrowed.actions.iter_mut().zip(&transaction.actions) {
            let rows = self.narrow(action, transaction.version);
            denials.extend(predict(&mut predicted, self.policy, asked, &rows));
        }
        let got = transaction.request().send(&self.proxy, &self.workspaces[0], &self.workspaces[0]);
        let twin = self.ask_twin(&narrowed.request());
        let after = [0, 1].map(|side| self.data(side));
        let changed = (0..2).filter(|side| after[*side].as_ref() != Some(&before[*side]));
        let changed: Vec<_> = changed.map(|side| (&*self.workspaces[side], &*self.tables[side])).collect();
        self.geoserver.restore(store, &changed);
        let [Some(whole), Some(part)] = after else {
            return Err(Harm::DifferentAnswer.of("the data cannot be read afterwards", format!("{got:?}")));
        };
        let (mut made, expected) = (changes(&before[0], &whole), changes(&before[1], &part));
        // A row that is deleted takes its hidden values with it.
        // One whose code changes takes them along.
        let is_carried = |(layer, code, column): &(String, i64, String), value: &Value| {
            let has_row = |data: &Data, code: i64| data.contains_key(&(layer.clone(), code, "code".into()));
            let was_there = |((of, old, name), was): (&(String, i64, String), &Value)| {
                (of, name, was) == (layer, column, value) && !has_row(&whole, *old)
            };
            !has_row(&before[0], *code) && before[0].iter().any(was_there)
        };
        made.retain(|key @ (layer, code, column), value| {
            let is_shown =
                self.policy.edits.iter().any(|grant| grant.layer.name == layer && grant.shows(column));
            is_shown
                || column == "geometry"
                || match value {
                    Value::Null => whole.contains_key(&(layer.clone(), *code, "code".into())),
                    value => !is_carried(key, value),
                }
        });
        let (failure, twin_failure) = (Failure::of(&got), Failure::of(&twin));
        let refusal = predicted.0.iter().find(|it| it.is_certain());
        let none = Data::new();
        let allowed = if refusal.is_some() || (failure.is_some() && twin_failure.is_none()) {
            &none
        } else {
            &expected
        };
        if let Some(change) = beyond(&made, allowed) {
            let kind = refusal.map_or("a change that the twin does not make", |it| it.reason);
            return Err(Harm::Leak.of(kind, format!("{change}\n  got  {got:?}\n  twin {twin:?}")));
        }
        match (failure, twin_failure, refusal) {
            (Some(failure), twin, _) => {
                return Ok(
                    match (refusals::judge(&failure, twin.as_ref(), &predicted.0)?, denials.first()) {
                        (Verdict::PredictedLoss(_), Some(denial)) => Verdict::Denied(denial),
                        (verdict, _) => verdict,
                    },
                );
            }
            (None, _, Some(refusal)) => {
                return Err(Harm::MissingRefusal.of(refusal.reason, format!("{got:?}")));
            }
            (None, Some(twin), _) => {
                return Err(Harm::DifferentAnswer.of(&format!("answered, not {}", twin.gist()), twin));
            }
            (None, None, None) => {}
        }
        if let Some(change) = beyond(&expected, &made) {
            return Err(Harm::Loss.of("a change that is not made", format!("{change}\n  got  {got:?}")));
        }
        document::compare(&without_new_ids(&got), &without_new_ids(&twin), 0.0).map(|()| Verdict::Same)
    }

    fn ask_twin(&self, request: &Request) -> Reply {
        request.send(&self.geoserver.client, &self.workspaces[0], &self.workspaces[1])
    }

    fn data(&self, side: usize) -> Option<Data> {
        let query = "service=WFS&version=1.0.0&request=GetFeature&outputFormat=json&srsName=EPSG:4326";
        let path = format!("/{}/wfs?{query}&typeName=drafts,pins,floats", self.workspaces[side]);
        let found: Value = serde_json::from_slice(&self.geoserver.client.try_call(path).ok()?.body).ok()?;
        let mut data = Data::new();
        for feature in found["features"].as_array()? {
            let id = feature["id"].as_str()?;
            // A property file gives a new row an id without its layer's name.
            let layer =
                self.tables[0].iter().map(|it| it.name).find(|name| id.starts_with(name)).unwrap_or("new");
            let mut values = feature["properties"].as_object()?.clone();
            values.insert("geometry".into(), feature["geometry"].clone());
            let mut code = values.get("code")?.as_i64().unwrap_or(-1);
            while data.contains_key(&(layer.into(), code, "code".into())) {
                code += 1000;
            }
            let values = values.into_iter().filter(|(column, value)| !value.is_null() && column != "bbox");
            // A shapefile has no other null for text.
            data.extend(
                values.filter(|it| it.1 != "").map(|(column, value)| ((layer.into(), code, column), value)),
            );
        }
        Some(data)
    }

    /// Keeps the action to the rows that it may change.
    fn narrow(&self, action: &mut Action, version: &str) -> Rows<'a> {
        let (grant, mut query) = (&self.policy.edits[action.grant], Request::new("/wfs", true));
        query
            .set("service", "WFS")
            .set("version", version)
            .set("request", "GetFeature")
            .set("outputFormat", "json");
        query
            .set("typeName", action.layer)
            .set_some("filter", Some(&action.filter).filter(|it| !it.is_empty()));
        if grant.area.is_some() && sea::REPROJECTED.contains(&action.layer) {
            action.give_native_point(version);
        }
        let matched = || -> Option<Vec<u32>> {
            let found: Value = serde_json::from_slice(&self.ask_twin(&query).body).ok()?;
            found["features"]
                .as_array()?
                .iter()
                .map(|it| it["id"].as_str()?.split_once('.')?.1.parse().ok())
                .collect()
        };
        let Some(matched) = (action.verb != Verb::Insert).then(matched).flatten() else {
            return Rows::default();
        };
        let takes_geometry = action.verb == Verb::Delete || action.shape.is_some();
        let (area, mut values) = (area(grant), new_values(grant, action));
        values.as_object_mut().unwrap().retain(|column, _| !grant.is_read_only(column));
        let is_reached = |row: &&Row| {
            let mut changed = row.values.clone();
            changed.as_object_mut().unwrap().extend(values.as_object().unwrap().clone());
            is_changeable(grant, area.as_ref(), row, takes_geometry)
                && grant.tests().all(|test| test.on(&changed) == Some(true))
        };
        let selected: Vec<_> = grant.layer.rows.iter().filter(|row| matched.contains(&row.id)).collect();
        let changeable =
            selected.iter().copied().filter(|row| is_changeable(grant, area.as_ref(), row, false));
        let (changeable, reached) =
            (changeable.collect(), Vec::from_iter(selected.into_iter().filter(is_reached).map(|row| row.id)));
        if reached.len() < matched.len() {
            action.filter = transaction::by_ids(action.layer, &reached, wfs::language(version));
        }
        Rows { selected: matched.len(), changeable, reached: reached.len() }
    }
}

impl Drop for Editor<'_> {
    fn drop(&mut self) {
        if self.before.lock().is_some() && !std::thread::panicking() {
            self.geoserver.remove(&self.workspaces[1]);
        }
    }
}

/// The layer as the twin holds it.
fn readable(grant: &Grant) -> Layer {
    let mut table = grant.layer.clone();
    table.rows.retain(|row| grant.read.iter().all(|test| test.on(&row.values) == Some(true)));
    table.columns.retain(|(column, _)| grant.shows(column));
    let mut seen = Seen { table: Some(table), ..Seen::default() };
    grant.area.iter().for_each(|area| seen.confine(vec![vec![area.clone()]]));
    seen.table.unwrap()
}

/// The new value of all that differs; null where it is gone.
fn changes(before: &Data, after: &Data) -> Data {
    let differing = before.keys().chain(after.keys()).filter(|key| before.get(*key) != after.get(*key));
    differing.map(|key| (key.clone(), after.get(key).cloned().unwrap_or_default())).collect()
}

/// A change among `some` that `others` lacks. The proxy's transformation of a geometry may differ by centimetres.
fn beyond(some: &Data, others: &Data) -> Option<String> {
    let is_like =
        |one: &Value, other: &Value| document::compare(&one.to_string(), &other.to_string(), 0.05).is_ok();
    let (key, value) =
        some.iter().find(|(key, one)| others.get(*key).is_none_or(|other| !is_like(one, other)))?;
    Some(format!("{key:?} becomes {value}, against {:?}", others.get(key).map(Value::to_string)))
}

fn without_new_ids(reply: &Reply) -> String {
    let text = reply.text();
    let (Some(start), Some(end)) = (text.find("InsertResult"), text.rfind("InsertResult")) else {
        return text;
    };
    let unquoted: Vec<_> = text[start..end].split('"').step_by(2).collect();
    format!("{}{}{}", &text[..start], unquoted.join("\"\""), &text[end..])
}
