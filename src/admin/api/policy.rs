//! The whole policy as a TOML file.

use std::sync::Arc;

use axum::Json;
use axum::response::{IntoResponse, Response};
use http::header::{CONTENT_TYPE, ETAG};

use super::description::Description;
use crate::admin::Error;
use crate::admin::call::{Call, precondition};
use crate::policy::Policy;
use crate::store::Applied;
use crate::store::file::{self, Ownership, PolicyFile, Secrets};

pub fn describe(api: &mut Description) {
    api.route("get", "/policy", "The whole policy as a file")
        .query::<bool>("secrets", "False leaves out the hashes of passwords and URL keys")
        .query::<u64>("version", "The policy as it was at this version, without those hashes")
        .query::<String>("owns", "Only these parts, such as rules,acl")
        .gives_toml();
    api.route("put", "/policy", "Make the policy what a file says")
        .query::<bool>("dry_run", "Only say what would change")
        .takes_toml()
        .gives::<Applied>();
}

pub async fn export(call: Call) -> Result<Response, Error> {
    call.query.only(&["secrets", "version", "owns"])?;
    let store = &call.state.store;
    let (policy, secrets) = match (call.query.parsed("version")?, call.query.flag("secrets")?) {
        (Some(_), Some(true)) => {
            return Err(Error::invalid("history keeps no secrets; leave out secrets=true"));
        }
        (Some(version), _) => (store.policy_at(version).await?, Secrets::LeftOut),
        (None, Some(false)) => (store.snapshot(), Secrets::LeftOut),
        (None, _) => (store.snapshot(), Secrets::Included),
    };
    let tag = precondition::policy_tag(&policy);
    let owns = call.query.parsed::<Ownership>("owns")?;
    let text = aside(move || match owns {
        Some(owns) => Ok(file::export_part(&policy, secrets, &owns)),
        None => Ok(file::export(&policy, secrets)),
    })
    .await?;
    Ok(([(CONTENT_TYPE, "application/toml"), (ETAG, &tag)], text).into_response())
}

pub async fn apply(call: Call) -> Result<Json<Applied>, Error> {
    call.query.only(&["dry_run"])?;
    let call = Arc::new(call);
    let (store, sent) = (call.state.store.clone(), call.clone());
    let file = aside(move || PolicyFile::parse("the policy", &sent.text()?).map_err(Error::invalid)).await?;
    let check = |current: &Policy| precondition::check(&call.target, &call.headers, current);
    if call.query.is_dry_run()? {
        check(&store.snapshot())?;
        return aside(move || Ok(Json(store.preview(file)?))).await;
    }
    Ok(Json(store.apply_if(call.session.actor(), file, check).await?))
}

/// Off the threads that carry the data port, since a large policy takes seconds.
async fn aside<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, Error> + Send + 'static,
) -> Result<T, Error> {
    tokio::task::spawn_blocking(work).await.map_err(Error::internal)?
}
