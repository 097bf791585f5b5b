//! Reads history's pages back as changes.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Read;

use flate2::read::ZlibDecoder;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use smol_str::SmolStr;

use crate::policy::{Change, Record, Wkt};
use crate::store::StoreError;
use crate::store::codec::with_area;
use crate::store::sql::{Connection, Result};
use crate::store::tables::{PageKind, Version};

/// What some versions changed. The users in `changes` have neither a password nor keys.
#[derive(Default)]
pub struct Told {
    pub changes: Vec<Change>,
    pub secrets: BTreeMap<SmolStr, SecretsChange>,
}

/// What is known of one user's secrets.
#[derive(Default)]
pub struct SecretsChange {
    pub had_password: bool,
    pub is_password_changed: bool,
    pub keys_before: BTreeSet<SmolStr>,
    pub keys_after: BTreeSet<SmolStr>,
}

#[derive(Deserialize)]
struct Page {
    changes: Vec<Item>,
    areas: Vec<Wkt>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Item {
    kind: SmolStr,
    key: SmolStr,
    before: Value,
    after: Value,
    from: i64,
    by: i64,
}

pub fn unpack<T: DeserializeOwned>(page: &[u8]) -> Result<T> {
    let mut text = Vec::new();
    ZlibDecoder::new(page).read_to_end(&mut text).map_err(StoreError::damaged)?;
    serde_json::from_slice(&text).map_err(StoreError::damaged)
}

/// Every change of these versions, in order.
pub fn read(connection: &mut dyn Connection, first: i64, last: i64) -> Result<Told> {
    let versions = Version::up_to(connection, last, last - first + 1)?;
    let oldest = versions.last().map_or(last + 1, |oldest| oldest.number);
    if oldest > first {
        return Err(StoreError::Pruned(oldest - 1));
    }
    let mut told = Told::default();
    PageKind::History.read(connection, first, last, |_, body| {
        let Page { changes, areas } = unpack(body)?;
        changes.into_iter().try_for_each(|item| told.add(item, &areas))
    })?;
    match oldest == first
        && told.changes.len() as i64 == versions.iter().map(|version| version.changes).sum::<i64>()
    {
        true => Ok(told),
        false => Err(StoreError::damaged(format!(
            "a part of the history of versions {first} to {last} is missing"
        ))),
    }
}

impl Told {
    fn add(
        &mut self,
        Item { kind, key, mut before, mut after, from, by }: Item,
        areas: &[Wkt],
    ) -> Result<()> {
        if kind == "user" {
            let [(old, keys_before), (new, keys_after)] = [&mut before, &mut after].map(take_secrets);
            let first =
                || SecretsChange { had_password: !old.is_null(), keys_before, ..SecretsChange::default() };
            let change = self.secrets.entry(key).or_insert_with(first);
            change.is_password_changed |= old != new;
            change.keys_after = keys_after;
        }
        self.changes.push(match (record(&kind, before, areas)?, record(&kind, after, areas)?) {
            (before, Some(after)) => Change::Put { before, after },
            (Some(before), None) => Change::Delete(before),
            (None, None) if kind == "rule" => Change::ShiftRules { from, by },
            (None, None) => Change::ShiftAdminRules { from, by },
        });
        Ok(())
    }
}

/// What stands for the password, and the ids of the keys.
fn take_secrets(user: &mut Value) -> (Value, BTreeSet<SmolStr>) {
    let mut take = |name| user.as_object_mut().and_then(|fields| fields.remove(name)).unwrap_or_default();
    let (password, keys) = (take("password"), take("keys"));
    let ids = keys.as_array().into_iter().flatten().filter_map(|key| key.get("id")?.as_str());
    (password, ids.map(Into::into).collect())
}

fn record(kind: &str, mut shown: Value, areas: &[Wkt]) -> Result<Option<Record>> {
    if shown.is_null() {
        return Ok(None);
    }
    let number = shown.pointer_mut("/rule/limits/area").filter(|area| area.is_number()).map(Value::take);
    let record = serde_json::from_value(json!({kind: shown})).map_err(StoreError::damaged)?;
    let Some(number) = number else { return Ok(Some(record)) };
    let area = number.as_u64().and_then(|number| areas.get(usize::try_from(number).ok()?));
    let area = area.ok_or_else(|| StoreError::damaged("a page of its history lacks an area"))?;
    Ok(Some(with_area(record, Some(area.clone()))))
}
