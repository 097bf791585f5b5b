//! The policy's history: reading it, undoing a version, and pruning.

pub mod part;

use axum::routing::{get, post};
use axum::{Json, Router};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Map, Value};

use super::description::Description;
use crate::admin::call::Call;
use crate::admin::{Error, State};
use crate::store::{CHANGES_PER_PAGE, EditError, Reverted, Revision};

const MAX_VERSIONS: u32 = 1000;

#[derive(JsonSchema, Serialize)]
struct History {
    versions: Vec<Revision>,
}

/// With one page of its `changes`, and the long `areas` that those refer to by number.
#[derive(JsonSchema, Serialize)]
struct Version {
    #[serde(flatten)]
    revision: Revision,
    pages: u64,
    #[serde(flatten)]
    page: Map<String, Value>,
}

#[derive(JsonSchema, Serialize)]
struct Pruned {
    /// How many versions were forgotten.
    pruned: u64,
}

pub fn routes() -> Router<State> {
    Router::new()
        .route("/history", get(list).delete(prune))
        .route("/history/{version}", get(version))
        .route("/history/{version}/revert", post(revert))
}

pub fn describe(api: &mut Description) {
    api.route("get", "/history", "The policy's versions, newest first")
        .query::<i64>("before", "Only versions below this one")
        .query::<u32>("limit", "100 if absent; at most 1000")
        .gives::<History>();
    api.route("get", "/history/{version}", "What one version changed")
        .query::<u32>("page", "From 0")
        .gives::<Version>();
    api.route("post", "/history/{version}/revert", "Undo what one version changed, as a new version")
        .query::<bool>("dry_run", "Only say what would change")
        .gives::<Reverted>();
    api.route("delete", "/history", "Forget old versions. The policy stays as it is")
        .query::<u64>("before", "Required: the oldest version to keep")
        .gives::<Pruned>();
}

async fn list(call: Call) -> Result<Json<History>, Error> {
    call.query.only(&["before", "limit"])?;
    let last = call.query.parsed::<i64>("before")?.map_or(i64::MAX, |before| before.saturating_sub(1));
    let limit = call.query.parsed("limit")?.unwrap_or(100);
    if limit > MAX_VERSIONS {
        return Err(Error::invalid(format!(
            "the limit is at most {MAX_VERSIONS}; go on with before=VERSION"
        )));
    }
    let versions = match call.session.confined {
        true => part::versions(&call, last, limit).await?,
        false => call.state.store.history(last, limit).await?,
    };
    Ok(Json(History { versions }))
}

async fn version(call: Call) -> Result<Json<Version>, Error> {
    call.query.only(&["page"])?;
    let unknown = || Error::unknown("version", call.named("version"));
    let version: i64 = call.named("version").parse().map_err(|_| unknown())?;
    let page = call.query.parsed::<u32>("page")?.unwrap_or(0);
    let revision = call.state.store.history(version, 1).await?.pop();
    let mut revision = revision.filter(|revision| revision.version == version).ok_or_else(unknown)?;
    let changes = if call.session.confined {
        let own =
            Some(part::changes(&call, &revision).await?).filter(|own| !own.is_empty()).ok_or_else(unknown)?;
        revision.change_count = own.len() as i64;
        part::page(&own, page)
    } else {
        call.state.store.changes(version, page.into()).await?
    };
    let pages = revision.change_count.unsigned_abs().div_ceil(CHANGES_PER_PAGE as u64);
    let changes =
        changes.ok_or_else(|| Error::not_found(format!("the version has {pages} page(s), from 0 on")))?;
    Ok(Json(Version { revision, pages, page: changes }))
}

async fn revert(call: Call) -> Result<Json<Reverted>, Error> {
    call.query.only(&["dry_run"])?;
    let version =
        call.named("version").parse().map_err(|_| Error::unknown("version", call.named("version")))?;
    let actor = (!call.query.is_dry_run()?).then(|| call.session.actor());
    match call.state.store.revert(actor, version).await {
        Ok(reverted) => Ok(Json(reverted)),
        Err(EditError::Refused(obstacle)) => Err(Error::conflict(obstacle)),
        Err(EditError::Store(error)) => Err(error.into()),
    }
}

async fn prune(call: Call) -> Result<Json<Pruned>, Error> {
    call.query.only(&["before"])?;
    let before = call.query.parsed("before")?;
    let before =
        before.ok_or_else(|| Error::invalid("name the oldest version to keep, with before=VERSION"))?;
    let pruned = call.state.store.prune(before).await?;
    tracing::info!("{:?} pruned {pruned} version(s) before {before} from the history", call.session.actor());
    Ok(Json(Pruned { pruned }))
}
