//! The history as the holder of an admin rule sees it: the changes of their rules, and nothing else.

use serde_json::{Map, Value};

use crate::admin::call::Call;
use crate::admin::{Error, rules};
use crate::store::{CHANGES_PER_PAGE, Revision};

/// The newest versions, up to `last`, that changed any of the holder's rules. Each counts only those changes.
pub async fn versions(call: &Call, mut last: i64, limit: u32) -> Result<Vec<Revision>, Error> {
    let mut own = Vec::new();
    loop {
        let some = call.state.store.history(last, 100).await?;
        if some.is_empty() {
            return Ok(own);
        }
        for revision in some {
            if own.len() >= limit as usize {
                return Ok(own);
            }
            last = revision.version - 1;
            let change_count = changes(call, &revision).await?.len() as i64;
            own.extend((change_count > 0).then_some(Revision { change_count, ..revision }));
        }
    }
}

/// With each long area in its place, since the page's list holds those of other rules too.
pub async fn changes(call: &Call, revision: &Revision) -> Result<Vec<Value>, Error> {
    let (policy, mut own) = (call.state.store.snapshot(), Vec::new());
    let is_own = |side: &Value| {
        let name = |field| side.pointer("/rule/scope")?.get(field)?.as_str();
        name("workspace").is_some_and(|it| rules::authority(call, &policy, it).manages(name("role")))
    };
    for page in 0..revision.change_count.unsigned_abs().div_ceil(CHANGES_PER_PAGE as u64) {
        let mut page = call.state.store.changes(revision.version, page as i64).await?.unwrap_or_default();
        let (Some(Value::Array(all)), areas) = (page.remove("changes"), page.remove("areas")) else {
            continue;
        };
        let of_rules = all.into_iter().filter(|change| change.get("kind").is_some_and(|kind| kind == "rule"));
        own.extend(of_rules.filter_map(|change| shown(change, areas.as_ref(), is_own)));
    }
    Ok(own)
}

/// A rule that was given to another role, or taken from one, shows only the side that is the holder's.
fn shown(mut change: Value, areas: Option<&Value>, is_own: impl Fn(&Value) -> bool) -> Option<Value> {
    let mut has_own = false;
    for name in ["before", "after"] {
        let side = change.get_mut(name)?;
        if !is_own(side) {
            *side = Value::Null;
            continue;
        }
        has_own = true;
        if let Some(area) = side.pointer_mut("/rule/limits/area")
            && let Some(number) = area.as_u64()
        {
            *area = areas?.get(number as usize)?.clone();
        }
    }
    has_own.then_some(change)
}

/// As [`crate::store::Store::changes`] gives a page.
pub fn page(all: &[Value], number: u32) -> Option<Map<String, Value>> {
    let changes = all.chunks(CHANGES_PER_PAGE).nth(number as usize)?;
    Some(Map::from_iter([("changes".into(), changes.into()), ("areas".into(), Value::Array(Vec::new()))]))
}
