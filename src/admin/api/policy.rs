//! The whole policy as a TOML file, and its history.

use axum::Json;
use axum::response::{IntoResponse, Response};
use http::header::CONTENT_TYPE;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Map, Value};

use super::description::Description;
use crate::admin::Error;
use crate::admin::call::Call;
use crate::store::file::{self, PolicyFile, Secrets};
use crate::store::{Applied, ApplyError, CHANGES_PER_PAGE, Revision};

const MAX_VERSIONS: u32 = 1000;

#[derive(JsonSchema, Serialize)]
pub struct History {
    versions: Vec<Revision>,
}

/// With one page of its `changes`, and the long `areas` that those refer to by number.
#[derive(JsonSchema, Serialize)]
pub struct Version {
    #[serde(flatten)]
    revision: Revision,
    pages: u64,
    #[serde(flatten)]
    page: Map<String, Value>,
}

pub fn describe(api: &mut Description) {
    api.route("get", "/policy", "The whole policy as a file")
        .query::<bool>("secrets", "False leaves out the hashes of passwords and URL keys")
        .gives_toml();
    api.route("put", "/policy", "Make the policy what a file says")
        .query::<bool>("dry_run", "Only say what would change")
        .takes_toml()
        .gives::<Applied>();
    api.route("get", "/history", "The policy's versions, newest first")
        .query::<i64>("before", "Only versions below this one")
        .query::<u32>("limit", "100 if absent; at most 1000")
        .gives::<History>();
    api.route("get", "/history/{version}", "What one version changed")
        .query::<u32>("page", "From 0")
        .gives::<Version>();
}

pub async fn export(call: Call) -> Result<Response, Error> {
    only(&call, &["secrets"])?;
    let secrets =
        if call.query.flag("secrets")? == Some(false) { Secrets::LeftOut } else { Secrets::Included };
    let text = aside(move || Ok(file::export(&call.state.store.snapshot(), secrets))).await?;
    Ok(([(CONTENT_TYPE, "application/toml")], text).into_response())
}

pub async fn apply(call: Call) -> Result<Json<Applied>, Error> {
    only(&call, &["dry_run"])?;
    // `?dry_run` with no value must not apply.
    let dry_run = call.query.flag("dry_run")?.unwrap_or(call.query.names().next().is_some());
    let (store, actor) = (call.state.store.clone(), call.session.actor().to_owned());
    let file = aside(move || PolicyFile::parse("the policy", &call.text()?).map_err(Error::invalid)).await?;
    Ok(Json(match dry_run {
        true => aside(move || Ok(store.preview(file)?)).await?,
        false => store.apply(&actor, file).await?,
    }))
}

pub async fn history(call: Call) -> Result<Json<History>, Error> {
    only(&call, &["before", "limit"])?;
    let last = call.query.parsed::<i64>("before")?.map_or(i64::MAX, |before| before.saturating_sub(1));
    let limit = call.query.parsed("limit")?.unwrap_or(100);
    if limit > MAX_VERSIONS {
        return Err(Error::invalid(format!(
            "the limit is at most {MAX_VERSIONS}; go on with before=VERSION"
        )));
    }
    Ok(Json(History { versions: call.state.store.history(last, limit).await? }))
}

pub async fn version(call: Call) -> Result<Json<Version>, Error> {
    only(&call, &["page"])?;
    let unknown = || Error::unknown("version", call.named("version"));
    let version: i64 = call.named("version").parse().map_err(|_| unknown())?;
    let page = call.query.parsed::<u32>("page")?.unwrap_or(0);
    let revision = call.state.store.history(version, 1).await?.pop();
    let revision = revision.filter(|revision| revision.version == version).ok_or_else(unknown)?;
    let pages = revision.change_count.unsigned_abs().div_ceil(CHANGES_PER_PAGE as u64);
    let changes = call.state.store.changes(version, page.into()).await?;
    let changes =
        changes.ok_or_else(|| Error::not_found(format!("the version has {pages} page(s), from 0 on")))?;
    Ok(Json(Version { revision, pages, page: changes }))
}

/// A misspelt `dry_run` would replace the policy, and a misspelt `secrets` would give them out.
fn only(call: &Call, known: &[&str]) -> Result<(), Error> {
    match call.query.names().all(|name| known.contains(&name)) {
        true => Ok(()),
        false => Err(Error::invalid(format!("the only parameters here are: {}", known.join(", ")))),
    }
}

/// Off the threads that carry the data port, since a large policy takes seconds.
async fn aside<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, Error> + Send + 'static,
) -> Result<T, Error> {
    tokio::task::spawn_blocking(work).await.map_err(Error::internal)?
}

impl From<ApplyError> for Error {
    fn from(error: ApplyError) -> Self {
        match error {
            ApplyError::File(error) => Self::invalid(error),
            ApplyError::Policy(error) => error.into(),
            ApplyError::Store(error) => error.into(),
        }
    }
}
