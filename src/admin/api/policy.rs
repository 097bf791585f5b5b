//! The whole policy as a TOML file, and its history.

use axum::Json;
use axum::response::{IntoResponse, Response};
use http::header::CONTENT_TYPE;
use serde_json::{Value, json};

use crate::admin::Error;
use crate::admin::call::Call;
use crate::store::file::{self, PolicyFile, Secrets};
use crate::store::{Applied, ApplyError, CHANGES_PER_PAGE};

const MAX_VERSIONS: u32 = 1000;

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

pub async fn history(call: Call) -> Result<Json<Value>, Error> {
    only(&call, &["before", "limit"])?;
    let last = call.query.parsed::<i64>("before")?.map_or(i64::MAX, |before| before.saturating_sub(1));
    let limit = call.query.parsed("limit")?.unwrap_or(100);
    if limit > MAX_VERSIONS {
        return Err(Error::invalid(format!(
            "the limit is at most {MAX_VERSIONS}; go on with before=VERSION"
        )));
    }
    Ok(Json(json!({"versions": call.state.store.history(last, limit).await?})))
}

pub async fn version(call: Call) -> Result<Json<Value>, Error> {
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
    let mut reply = json!(revision);
    if let Some(fields) = reply.as_object_mut() {
        fields.insert("pages".into(), pages.into());
        fields.extend(changes);
    }
    Ok(Json(reply))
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
