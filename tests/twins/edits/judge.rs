//! Puts one transaction to the proxy and to the twin, compares what each has changed, and undoes it.

use std::collections::BTreeMap;

use geo::{Contains, Intersects, MultiPolygon};
use parking_lot::Mutex;
use serde_json::{Value, json};

use super::grant::{self, Grant};
use super::transaction::{self, Action, Transaction, Verb};
use crate::account::Account;
use crate::area::Region;
use crate::failure::Failure;
use crate::geoserver::GeoServer;
use crate::policy::Policy;
use crate::reach::Seen;
use crate::refusals::{self, Form, Predictions};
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
        let (mut predicted, mut narrowed) = (Predictions::default(), transaction.clone());
        for (action, asked) in narrowed.actions.iter_mut().zip(&transaction.actions) {
            let reached = self.narrow(action, transaction.version);
            predict(&mut predicted, self.policy, asked, reached);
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
        made.retain(|(layer, code, column), value| {
            let is_shown =
                self.policy.edits.iter().any(|grant| grant.layer.name == layer && grant.shows(column));
            is_shown
                || column == "geometry"
                || !value.is_null()
                || whole.contains_key(&(layer.clone(), *code, "code".into()))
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
            (Some(failure), twin, _) => return refusals::judge(&failure, twin.as_ref(), &predicted.0),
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

    /// Keeps the action to the rows that it may change. Gives whether it reaches any.
    fn narrow(&self, action: &mut Action, version: &str) -> bool {
        let (grant, mut query) = (&self.policy.edits[action.grant], Request::new("/wfs", true));
        query
            .set("service", "WFS")
            .set("version", version)
            .set("request", "GetFeature")
            .set("outputFormat", "json");
        query
            .set("typeName", action.layer)
            .set_some("filter", Some(&action.filter).filter(|it| !it.is_empty()));
        let matched = || -> Option<Vec<u32>> {
            let found: Value = serde_json::from_slice(&self.ask_twin(&query).body).ok()?;
            found["features"]
                .as_array()?
                .iter()
                .map(|it| it["id"].as_str()?.split_once('.')?.1.parse().ok())
                .collect()
        };
        let Some(matched) = (action.verb != Verb::Insert).then(matched).flatten() else { return false };
        let clip = area(grant).filter(|_| grant.area.as_ref().is_some_and(|area| area.clips));
        let is_reached = |row: &&Row| {
            let mut changed = row.values.clone();
            changed.as_object_mut().unwrap().extend(action.values.as_object().unwrap().clone());
            let takes_geometry = action.verb == Verb::Delete || action.shape.is_some();
            matched.contains(&row.id)
                && grant.tests().all(|test| {
                    test.on(&row.values).and_then(|old| Some(old && test.on(&changed)?)) == Some(true)
                })
                && clip.as_ref().is_none_or(|area| !takes_geometry || area.contains(&row.shape))
        };
        let reached: Vec<_> = grant.layer.rows.iter().filter(is_reached).map(|row| row.id).collect();
        if reached.len() < matched.len() {
            action.filter = transaction::by_ids(action.layer, &reached, wfs::language(version));
        }
        !reached.is_empty()
    }
}

impl Drop for Editor<'_> {
    fn drop(&mut self) {
        if self.before.lock().is_some() && !std::thread::panicking() {
            self.geoserver.remove(&self.workspaces[1]);
        }
    }
}

fn area(grant: &Grant) -> Option<MultiPolygon> {
    grant.area.clone().map(|area| Region::of(vec![vec![area]]).shape(grant.layer.epsg))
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

/// What docs/editing.md says is refused. `reaches` is whether the action would change any row.
fn predict(all: &mut Predictions, policy: &Policy, action: &Action, reaches: bool) {
    let (grant, verb) = (&policy.edits[action.grant], action.verb);
    let mut refuse = |holds, reason| all.add(holds, Form::Exception, reason);
    let is_confined = grant.area.is_some();
    refuse(
        is_confined && sea::REPROJECTED.contains(&action.layer),
        "A write to a reprojected layer under an area (editing.md)",
    );
    refuse(
        is_confined && policy.account == Account::None,
        "Without REST, a write under an area (catalog.md)",
    );

    let columns: Vec<_> = action.values.as_object().unwrap().keys().collect();
    let is_alone = action.shape.is_none() && columns.iter().all(|column| grant.is_read_only(column));
    let sets_read_only = columns.iter().any(|column| grant.is_read_only(column));
    refuse(
        sets_read_only && (verb != Verb::Update || is_alone || reaches),
        "A new value for a read-only column (editing.md)",
    );
    let is_unwritable = |column: &(&str, &str)| !grant.shows(column.0) || grant.is_read_only(column.0);
    refuse(
        verb == Verb::Replace && grant.layer.columns.iter().any(is_unwritable),
        "A Replace, unless all columns are writable (enforcement.md)",
    );

    let mut values = if verb == Verb::Update { json!({}) } else { json!({"depth": null, "kind": null}) };
    columns
        .iter()
        .filter(|column| grant.shows(column))
        .for_each(|it| values[*it] = action.values[*it].clone());
    let tests: Vec<_> = match verb {
        Verb::Delete => Vec::new(),
        Verb::Insert => grant.tests().last().into_iter().collect(),
        Verb::Update | Verb::Replace => grant.tests().collect(),
    };
    refuse(
        tests.iter().any(|test| test.on(&values) == Some(false)),
        "New values that fail the rule's filter (editing.md)",
    );
    let is_outside = area(grant).zip(action.shape.as_ref()).is_some_and(|(area, shape)| {
        if grant.area.as_ref().is_some_and(|area| area.clips) {
            !area.contains(shape)
        } else {
            !area.intersects(shape)
        }
    });
    refuse(is_outside, "A new geometry outside the area (editing.md)");

    let tests = |operator: &str| action.filter.to_lowercase().contains(operator);
    let is_cut = grant.area.as_ref().is_some_and(|area| area.clips) && grant.layer.geometry.1 != "POINT";
    refuse(
        is_cut && (tests("crosses") || tests("dwithin")),
        "A filter that would see a geometry uncut (areas.md)",
    );
    let is_named = |column: &str| {
        columns.iter().any(|it| *it == column) || action.filter.contains(&format!(">{column}<"))
    };
    let names_hidden = grant.layer.columns.iter().any(|(column, _)| !grant.shows(column) && is_named(column));
    all.add(names_hidden, Form::Possible, "A missing column that GeoServer would overlook (wfs.md, wms.md)");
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
