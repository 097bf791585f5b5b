//! The history of the policy that a command works on.

use http::Method;
use serde::Deserialize;

use super::target::Target;
use crate::cli::outcome::Failure;
use crate::store::{Reverted, Revision};

#[derive(Deserialize)]
struct History {
    versions: Vec<Revision>,
}

#[derive(Deserialize)]
struct Pruned {
    pruned: u64,
}

pub async fn list(target: &Target, limit: u32) -> Result<String, Failure> {
    let versions = match target.server()? {
        Some(server) => {
            server
                .call::<History>(Method::GET, &format!("history?limit={limit}"), String::new())
                .await?
                .versions
        }
        None => target.inspect().await?.history(i64::MAX, limit).await?,
    };
    let line = |Revision { version, time, actor, change_count }| {
        format!("{version}  {time}  {}  {change_count} change(s)\n", actor.escape_debug())
    };
    Ok(versions.into_iter().map(line).collect())
}

pub async fn revert(target: &Target, version: u64, dry_run: bool) -> Result<Reverted, Failure> {
    if let Some(server) = target.server()? {
        return server
            .call(Method::POST, &format!("history/{version}/revert?dry_run={dry_run}"), String::new())
            .await;
    }
    if dry_run {
        return Ok(target.inspect().await?.revert(None, version).await?);
    }
    let store = target.open().await?;
    let reverted = store.revert(Some("(command line)"), version).await?;
    store.settle().await;
    Ok(reverted)
}

pub async fn prune(target: &Target, before: u64) -> Result<u64, Failure> {
    Ok(match target.server()? {
        Some(server) => {
            server
                .call::<Pruned>(Method::DELETE, &format!("history?before={before}"), String::new())
                .await?
                .pruned
        }
        None => target.open().await?.prune(before).await?,
    })
}
