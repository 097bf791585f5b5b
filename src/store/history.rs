//! Who changed what and when, with each record before and after. It holds no secret.

use std::io::Read;

use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Value, json};
use smol_str::SmolStr;

use super::codec::{Areas, area_of, with_area};
use super::sql::{Access, Connection, Result};
use super::tables::{Book, Folio, Version};
use super::{Store, StoreError};
use crate::policy::{Change, Password, Record, User, Wkt};

pub const CHANGES_PER_PAGE: usize = 1000;
/// A longer area stands once on a page, however many of its rules hold it.
const INLINE_AREA_BYTES: usize = 1000;

/// One version, as the list of versions shows it.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Revision {
    pub version: i64,
    pub time: String,
    pub actor: String,
    pub change_count: i64,
}

#[derive(Serialize)]
struct Page<'a> {
    changes: Vec<Item<'a>>,
    areas: Vec<Wkt>,
}

#[derive(Serialize)]
#[serde(tag = "action", rename_all = "snake_case")]
enum Item<'a> {
    Add(Versions<'a>),
    Change(Versions<'a>),
    Delete(Versions<'a>),
    Shift { kind: &'static str, from: i64, by: i64 },
}

#[derive(Serialize)]
struct Versions<'a> {
    kind: &'static str,
    key: SmolStr,
    before: Option<Shown<'a>>,
    after: Option<Shown<'a>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Shown<'a> {
    /// The quick way, for the millions.
    Rule(&'a crate::policy::Ranked<crate::policy::Rule>),
    Other(Value),
}

/// Whether a change is more than the store's own bookkeeping.
fn is_told(change: &Change) -> bool {
    !matches!(change, Change::Put { after: Record::HighestIds(_), .. })
}

/// Returns how many changes it tells of.
pub fn write(connection: &mut dyn Connection, version: i64, changes: &[Change]) -> Result<i64> {
    let told: Vec<_> = changes.iter().filter(|change| is_told(change)).collect();
    for (page, changes) in (0..).zip(told.chunks(CHANGES_PER_PAGE)) {
        let mut areas = Areas::default();
        let changes = changes.iter().map(|change| item(change, &mut areas)).collect();
        let text =
            serde_json::to_vec(&Page { changes, areas: areas.all }).map_err(StoreError::unavailable)?;
        let mut packed = ZlibEncoder::new(Vec::new(), Compression::fast());
        let body = std::io::Write::write_all(&mut packed, &text).and_then(|()| packed.finish());
        Book::History.insert(
            connection,
            Folio { entry: version, page },
            &body.map_err(StoreError::unavailable)?,
        )?;
    }
    Ok(told.len() as i64)
}

fn item<'a>(change: &'a Change, areas: &mut Areas) -> Item<'a> {
    let mut versions = |record: &Record, before: Option<&'a Record>, after: Option<&'a Record>| {
        let (kind, key) = record.key();
        let was = before.map(|before| show(before, None, areas));
        Versions { kind, key, before: was, after: after.map(|after| show(after, before, areas)) }
    };
    match change {
        Change::Put { before: None, after } => Item::Add(versions(after, None, Some(after))),
        Change::Put { before, after } => Item::Change(versions(after, before.as_ref(), Some(after))),
        Change::Delete(record) => Item::Delete(versions(record, Some(record), None)),
        &Change::ShiftRules { from, by } => Item::Shift { kind: "rule", from, by },
        &Change::ShiftAdminRules { from, by } => Item::Shift { kind: "admin_rule", from, by },
    }
}

fn show<'a>(record: &'a Record, earlier: Option<&Record>, areas: &mut Areas) -> Shown<'a> {
    let long_area = area_of(record).filter(|area| area.text().len() > INLINE_AREA_BYTES);
    Shown::Other(match (record, long_area, earlier) {
        (Record::Rule(ranked), None, _) => return Shown::Rule(ranked),
        (_, Some(area), _) => {
            let mut rule = content(&with_area(record.clone(), None));
            if let Some(Value::Object(limits)) = rule.pointer_mut("/rule/limits") {
                limits.insert("area".into(), areas.number(area).into());
            }
            rule
        }
        (Record::User(user), _, Some(Record::User(earlier))) => {
            without_secrets(user, earlier.password.as_ref())
        }
        (Record::User(user), ..) => without_secrets(user, None),
        _ => content(record),
    })
}

/// A record without the word for its kind.
fn content(record: &Record) -> Value {
    match serde_json::to_value(record) {
        Ok(Value::Object(tagged)) => tagged.into_values().next().unwrap_or_default(),
        _ => Value::Null,
    }
}

fn without_secrets(user: &User, earlier: Option<&Password>) -> Value {
    let bare = User { password: None, keys: Vec::new(), ..user.clone() };
    let mut shown = content(&Record::User(bare.into()));
    if let Some(fields) = shown.as_object_mut() {
        let changed = |password| earlier.is_some_and(|earlier| earlier != password);
        let password =
            user.password.as_ref().map(|password| if changed(password) { "changed" } else { "set" });
        let keys =
            user.keys.iter().map(|key| json!({"id": key.id, "label": key.label, "expires": key.expires}));
        fields.extend([("password".into(), password.into()), ("keys".into(), keys.collect())]);
    }
    shown
}

impl Store {
    /// The newest versions that are no newer than `last`, the newest first.
    pub async fn history(&self, last: i64, limit: u32) -> Result<Vec<Revision>> {
        let versions = self.reading(move |connection| Version::up_to(connection, last, limit.into())).await?;
        let revision = |Version { number, time, actor, changes, .. }| Revision {
            version: number,
            time,
            actor,
            change_count: changes,
        };
        Ok(versions.into_iter().map(revision).collect())
    }

    /// One page of a version's `changes`, with the long `areas` that they refer to by number.
    pub async fn changes(&self, version: i64, page: i64) -> Result<Option<serde_json::Map<String, Value>>> {
        self.reading(move |connection| {
            let Some(body) = Book::History.page(connection, Folio { entry: version, page })? else {
                return Ok(None);
            };
            let mut text = Vec::new();
            ZlibDecoder::new(body.as_slice()).read_to_end(&mut text).map_err(StoreError::damaged)?;
            serde_json::from_slice(&text).map_err(StoreError::damaged)
        })
        .await
    }

    async fn reading<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut dyn Connection) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.check_contact()?;
        self.with_ledger(|ledger| ledger.connection.transaction(Access::Read, |connection| work(connection)))
            .await
    }
}
