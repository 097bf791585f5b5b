//! The versions of the policy, each with a summary, and searched by what they changed.

use axum::Json;
use serde::Deserialize;
use serde_json::{Value, json};

use super::paging::Paging;
use crate::admin::Error;
use crate::admin::api::own_changes;
use crate::admin::call::{Call, precondition};
use crate::policy::Scope;
use crate::store::{CHANGES_PER_PAGE, Reversal, Revision};
use crate::support::blocking::without_stalling;

const VERSIONS_PER_PAGE: usize = 30;
/// How far back one call searches. The page offers to go on.
const MOST_SEARCHED: u32 = 500;
const SUMMARY_LINES: usize = 3;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Item {
    action: String,
    kind: String,
    key: String,
    before: Value,
    after: Value,
}

pub async fn search(call: Call) -> Result<Json<Value>, Error> {
    let paging = Paging::of(&call.query)?;
    let last = call.query.parsed::<i64>("before")?.map_or(i64::MAX, |before| before.saturating_sub(1));
    let mut revisions = call.state.store.history(last, MOST_SEARCHED + 1).await?.into_iter().peekable();
    let (mut items, mut oldest) = (Vec::new(), None);
    for revision in revisions.by_ref().take(MOST_SEARCHED as usize) {
        oldest = Some(revision.version);
        items.extend(summarise(&call, &paging, revision).await?);
        if items.len() == VERSIONS_PER_PAGE {
            break;
        }
    }
    Ok(Json(json!({"items": items, "next": oldest.filter(|_| revisions.peek().is_some())})))
}

/// `None` unless the version has a change that the caller may see and is looking for.
async fn summarise(call: &Call, paging: &Paging, revision: Revision) -> Result<Option<Value>, Error> {
    let (mut summary, mut count) = (Vec::new(), revision.change_count);
    let mut take = |changes: Value| {
        let changes: Vec<Item> = serde_json::from_value(changes).map_err(Error::internal)?;
        let found = changes.iter().filter_map(|item| item.found_by(paging, &revision.actor));
        without_stalling(|| summary.extend(found.take(SUMMARY_LINES - summary.len())));
        Ok::<_, Error>(summary.len() == SUMMARY_LINES)
    };
    if call.session.confined {
        let own = own_changes(call, &revision).await?;
        count = own.len() as i64;
        take(own.into())?;
    } else {
        for page in 0..count.unsigned_abs().div_ceil(CHANGES_PER_PAGE as u64) {
            let page = call.state.store.changes(revision.version, page as i64).await?;
            if take(page.and_then(|mut page| page.remove("changes")).unwrap_or(json!([])))? {
                break;
            }
        }
    }
    let Revision { version, time, actor, .. } = revision;
    Ok((!summary.is_empty()).then(
        || json!({"version": version, "time": time, "actor": actor, "change_count": count, "summary": summary}),
    ))
}

fn scope_of(record: &Value) -> Option<Scope> {
    Scope::deserialize(record.pointer("/rule/scope")?).ok()
}

/// The texts of a record, and its keys, among which are those of ACL rules.
fn gather<'a>(value: &'a Value, texts: &mut Vec<Option<&'a str>>) {
    match value {
        Value::String(text) => texts.push(Some(text)),
        Value::Array(items) => items.iter().for_each(|item| gather(item, texts)),
        Value::Object(fields) => {
            for (name, inner) in fields.iter().filter(|(name, _)| *name != "area") {
                texts.extend(name.contains('.').then_some(Some(name.as_str())));
                gather(inner, texts);
            }
        }
        _ => {}
    }
}

impl Item {
    /// Its summary, if the search finds it.
    fn found_by(&self, paging: &Paging, actor: &str) -> Option<String> {
        let words = (self.action != "shift").then(|| self.in_words())?;
        let mut texts = vec![Some(words.as_str()), Some(actor)];
        [&self.before, &self.after].into_iter().for_each(|side| gather(side, &mut texts));
        paging.finds(&texts).then_some(words)
    }

    /// `Changed rule #4, ALLOW for role SURVEY on town:wells: read, priority`.
    fn in_words(&self) -> String {
        let verb = match self.action.as_str() {
            "add" => "Added",
            "delete" => "Deleted",
            _ => "Changed",
        };
        let record = if self.after.is_null() { &self.before } else { &self.after };
        let (kind, key) = (self.kind.replace('_', " "), &self.key);
        let what = match scope_of(record) {
            Some(Scope { user, role, workspace, layer, .. }) => {
                let text = |path| record.pointer(path).and_then(Value::as_str);
                let name = text("/rule/name").map(|name| format!(" “{name}”")).unwrap_or_default();
                let who = user.map(|it| format!("user {it}")).or(role.map(|it| format!("role {it}")));
                let place = [&workspace, &layer].map(|name| name.as_deref().unwrap_or("*")).join(":");
                let (access, who) =
                    (text("/rule/access").unwrap_or_default(), who.unwrap_or("anyone".into()));
                format!("{kind} #{key}{name}, {access} for {who} on {place}")
            }
            None if kind == "acls" => "the ACLs".into(),
            None => format!("{kind} {key}"),
        };
        let mut fields = Vec::new();
        if self.action == "change" {
            differing(&self.before, &self.after, &mut fields);
        }
        let colon = if fields.is_empty() { "" } else { ": " };
        format!("{verb} {what}{colon}{}", fields.join(", ").replace('_', " "))
    }
}

fn differing<'a>(before: &'a Value, after: &'a Value, fields: &mut Vec<&'a str>) {
    let names = [before, after].into_iter().filter_map(Value::as_object).flat_map(|fields| fields.keys());
    for name in names {
        let [old, new] = [before, after].map(|side| side.get(name).unwrap_or(&Value::Null));
        match name.as_str() {
            name if old == new || fields.contains(&name) => {}
            "rule" | "scope" | "limits" => differing(old, new, fields),
            name => fields.push(name),
        }
    }
}

pub async fn reversal(call: &Call) -> Result<Reversal, Error> {
    let version = call.named("version");
    Ok(call.state.store.reversal(version.parse().map_err(|_| Error::unknown("version", version))?).await?)
}

/// Unlike the API's, it is made only on the version of the policy that `If-Match` names.
pub async fn revert(call: Call) -> Result<Json<Value>, Error> {
    let reversal = reversal(&call).await?;
    let edit = call.state.store.edit(call.session.actor(), |draft| {
        precondition::check(&call.target, &call.headers, draft.base())?;
        reversal.apply(draft).map_err(Error::conflict)
    });
    edit.await?;
    Ok(Json(json!({})))
}
