//! What a change would do, found by making it on a copy of the policy.

use axum::Json;
use serde_json::{Value, json};

use super::edit::{Edit, Kind, Obstacle};
use super::{change, effects, history, record, warnings};
use crate::admin::Error;
use crate::admin::call::Call;
use crate::policy::{Draft, Hashing, Policy, RuleQuery, Select};
use crate::support::blocking::without_stalling;

pub async fn of_edit(call: Call) -> Result<Json<Value>, Error> {
    let (edit, mut draft): (Edit, _) = (call.document()?.json()?, call.state.store.snapshot().draft());
    draft.hashing = Hashing::deferred();
    Ok(Json(match without_stalling(|| change::make(&call, &edit, &mut draft)) {
        Ok(()) => describe(&call, draft, Vec::new()).await?,
        Err(Obstacle::Changed(now)) => json!({"changed": now}),
        Err(Obstacle::Field { path, message }) => json!({"invalid": {"path": path, "message": message}}),
        Err(Obstacle::InUse(_)) => json!({"in_use": naming(&edit, &draft)}),
        Err(Obstacle::Refused(error)) => return Err(error),
    }))
}

pub async fn of_revert(call: Call) -> Result<Json<Value>, Error> {
    let reversal = history::reversal(&call).await?;
    let mut draft = call.state.store.snapshot().draft();
    let reverted = without_stalling(|| reversal.apply(&mut draft)).map_err(Error::conflict)?;
    describe(&call, draft, reverted.notes).await.map(Json)
}

async fn describe(call: &Call, draft: Draft, mut warnings: Vec<String>) -> Result<Value, Error> {
    let (before, changed) =
        (draft.base().successor(draft.base().version()), without_stalling(|| record::changed(&draft)));
    let (after, _) = without_stalling(|| draft.finish())?;
    let (site, sides) = (call.state.deployment().await, [&before, &after]);
    warnings.extend(warnings::of(call, &site, sides, &changed).await);
    warnings.dedup();
    Ok(json!({
        "policy_version": before.version(),
        "record_count": changed.len(),
        "records": record::listed(&changed),
        "warnings": warnings,
        "effects": effects::of(call, &site, sides, &changed).await?,
    }))
}

/// How many rules name the user or the role.
fn naming(edit: &Edit, policy: &Policy) -> Value {
    let mut query = RuleQuery::default();
    *(if edit.kind == Kind::User { &mut query.user } else { &mut query.role }) =
        Select::Exactly(edit.key.clone());
    json!({"rules": policy.rules().count(&query), "admin_rules": policy.admin_rules().count(&query)})
}
