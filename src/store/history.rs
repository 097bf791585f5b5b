//! Who changed what and when, with each record before and after. It holds no secret.

mod reader;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use serde::Serialize;
use serde_json::{Value, json};
use smol_str::SmolStr;

pub use self::reader::{SecretsChange, Told, read, unpack};
use super::StoreError;
use super::codec::{Areas, area_of, with_area};
use super::sql::{Connection, Result};
use super::tables::{PageId, PageKind};
use crate::policy::{Change, Password, Record, User, Wkt};

pub const CHANGES_PER_PAGE: usize = 1000;
/// A longer area stands once on a page, however many of its rules hold it.
const INLINE_AREA_BYTES: usize = 1000;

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
    /// The fast path, for versions with millions of changes.
    Rule(&'a crate::policy::Ranked<crate::policy::Rule>),
    Other(Value),
}

/// Whether a change is more than the store's own bookkeeping.
fn is_told(change: &Change) -> bool {
    !matches!(change, Change::Put { after: Record::HighestIds(_), .. })
}

/// Returns the number of changes written.
pub fn write(connection: &mut dyn Connection, version: i64, changes: &[Change]) -> Result<i64> {
    let told: Vec<_> = changes.iter().filter(|change| is_told(change)).collect();
    for (page, changes) in (0..).zip(told.chunks(CHANGES_PER_PAGE)) {
        let mut areas = Areas::default();
        let changes = changes.iter().map(|change| item(change, &mut areas)).collect();
        let text =
            serde_json::to_vec(&Page { changes, areas: areas.all }).map_err(StoreError::unavailable)?;
        let mut packed = ZlibEncoder::new(Vec::new(), Compression::fast());
        let body = std::io::Write::write_all(&mut packed, &text).and_then(|()| packed.finish());
        PageKind::History.insert(
            connection,
            PageId { entry: version, page },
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

/// A record's content, without the tag that names its kind.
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
