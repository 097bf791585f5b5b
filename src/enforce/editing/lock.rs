//! Locks. A caller can lock only what they can change, and use only their own locks.

use std::fmt::Write;

use sha2::{Digest, Sha256};

use super::target::Target;
use crate::enforce::growth::Growth;
use crate::enforce::wfs::features::{self, Limited};
use crate::enforce::wfs::output;
use crate::enforce::{Context, Finish, Plan};
use crate::ows::Exception;
use crate::ows::wfs::{Expression, GetFeature, Lock, Query};
use crate::policy::Caller;

pub async fn plan(context: &mut Context<'_>, lock: Lock) -> Result<Plan, Exception> {
    match lock {
        Lock::Take { request, gives_features } => take(context, *request, gives_features).await,
        Lock::Renew { id } => {
            context.require_visible_scope().await?;
            let lock = Lock::Renew { id: own_id(&context.asker.caller, &id) };
            Ok(Plan::forward(lock.write(context.scope.path("wfs"))?, Finish::Links))
        }
    }
}

async fn take(
    context: &mut Context<'_>,
    request: GetFeature,
    gives_features: bool,
) -> Result<Plan, Exception> {
    let asked = request.to_kvp().unwrap_or_default();
    let Limited { mut request, mut reply } = features::limit(context, request).await?;
    let (mut sources, mut is_limited) = (Vec::new(), reply.is_some());
    let mut growth = Growth::default();
    for expression in &mut request.expressions {
        let (name, filter) = match expression {
            Expression::AdHoc(Query { types, filter, .. }) if let [name] = types.as_slice() => {
                (name.clone(), filter)
            }
            _ if context.asker.caller.is_administrator() => continue,
            _ => {
                return Err(Exception::refused("A join cannot be locked. Give each type a query of its own"));
            }
        };
        let target = Target::require(context, &name).await?;
        *filter = target.rows(context, false, None)?.and(filter.clone());
        growth.add(filter, context.share).await?;
        is_limited |= target.limits_rows();
        sources.push(target.stack.first);
    }
    if is_limited && gives_features && reply.is_none() {
        reply = Some(output::plan(context, &mut request, &sources, &asked).await?);
    }
    // Without a handle, GeoServer gives every lock the same id.
    let handle = request.handle.take().unwrap_or_else(|| fingerprint(&asked.encode()));
    request.handle = Some(own_id(&context.asker.caller, &handle));
    let finish = match reply {
        Some(reply) if gives_features => Finish::Features(reply),
        _ if is_limited => Finish::Edits,
        _ => Finish::Links,
    };
    Ok(Plan::forward(
        Lock::Take { request: request.into(), gives_features }.write(context.scope.path("wfs"))?,
        finish,
    ))
}

/// Every id starts with its owner's mark. Another's id gets this caller's mark too, and so names no lock.
pub(super) fn own_id(caller: &Caller, id: &str) -> String {
    let mark = fingerprint(caller.user.as_deref().unwrap_or_default());
    if caller.is_administrator() || id.starts_with(&mark) { id.into() } else { format!("{mark}_{id}") }
}

fn fingerprint(text: &str) -> String {
    Sha256::digest(text).iter().take(12).fold(String::new(), |mut hex, byte| {
        _ = write!(hex, "{byte:02x}");
        hex
    })
}
