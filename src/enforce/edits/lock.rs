//! Locks. A caller can lock only what they can change, and use only their own locks.

use std::fmt::Write;

use sha2::{Digest, Sha256};

use super::target::Target;
use crate::enforce::core::{AccessQuery, Format, LayerRequest, Operation, Output, Reads, Resolver};
use crate::enforce::features::{self, GrantedType, Limited, VertexBudget};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::filter::Filter;
use crate::ows::wfs::{Expression, GetFeature, Lock, Notation, Query};
use crate::ows::{Exception, Kvp, Outgoing, Scope};

pub async fn renew_lock(resolver: &mut Resolver<'_>, id: &str) -> Result<Plan, Exception> {
    resolver.require_visible_scope().await?;
    Ok(resolver.permit(Lock::Renew { id: own_id(&resolver.access, id) }, Vec::new(), Finish::Links)?.into())
}

/// `asked` is the request as it came. See [`features::limit`] for `expressions`.
pub async fn take_lock(
    resolver: &mut Resolver<'_>,
    asked: &Kvp,
    mut request: GetFeature,
    expressions: Vec<(Expression, Vec<GrantedType>)>,
    gives_features: bool,
) -> Result<Plan, Exception> {
    let separator = features::take_separator(&mut request)?;
    // What is locked is also read, so the decisions on Transaction and GetFeature hold for its filter and its reply.
    let (mut targets, mut read) = (Vec::new(), Vec::new());
    for (expression, mut types) in expressions {
        let mut target = None;
        if let (Expression::AdHoc(Query { filter, .. }), [features]) = (&expression, types.as_slice()) {
            let found = Target::require(resolver, &features.layer().type_name(), &[]).await?;
            found.require_plain_ids(resolver, filter, Filter::Include, request.version).await?;
            let features = features.clone().and(found.features.clone()).strictest_first();
            if gives_features && features.has_different_clips()? {
                return Err(Exception::refused(format!(
                    "Your rules for locking, reading and changing {} clip it to different areas. Use LockFeature",
                    found.name()
                )));
            }
            types = vec![features];
            target = Some(found);
        } else if !resolver.access.is_administrator() {
            return Err(Exception::refused("A join cannot be locked. Give each type a query of its own"));
        }
        targets.push(target);
        read.push((expression, types));
    }
    let Limited { mut request, mut proofs, mut reply } =
        features::limit(resolver, request, read, output_of(gives_features)).await?;
    let (mut is_limited, mut vertices) = (reply.is_some(), VertexBudget::default());
    for (expression, target) in request.expressions.iter_mut().zip(&targets) {
        let (Expression::AdHoc(Query { filter, .. }), Some(target)) = (expression, target) else { continue };
        let (rows, proof) = target.select(resolver, Operation::Lock, false, None, None)?;
        *filter = rows.and(filter.clone());
        vertices.add(filter, resolver.share).await?;
        is_limited |= target.limits.limits_rows();
        proofs.push(proof);
    }
    if is_limited && request.notation == Notation::Filter {
        request.notation = Notation::Document;
    }
    if is_limited && gives_features && reply.is_none() {
        // The reply may quote the write filter.
        let types = Vec::from_iter(targets.into_iter().flatten().map(|target| target.features));
        reply = Some(features::plan_reply(resolver, &mut request, &types, asked).await?);
    }
    // Without a handle, GeoServer gives every lock the same id.
    let handle = request.handle.take().unwrap_or_else(|| fingerprint(&asked.encode()));
    request.handle = Some(own_id(&resolver.access, &handle));
    let finish = match reply {
        Some(reply) if gives_features => Finish::Features(reply),
        _ if is_limited => Finish::Edits,
        _ => Finish::Links,
    };
    Ok(resolver
        .permit(Lock::Take { request: request.into(), gives_features }, proofs, finish.separated(separator))?
        .into())
}

fn output_of(gives_features: bool) -> fn(&GetFeature, &Query) -> Output {
    if gives_features { features::output_of } else { |_, _| Operation::Features.to(Format::Ids) }
}

impl LayerRequest for Lock {
    /// Each query counts twice: as a read, and as a lock.
    fn reads(&self) -> Reads<'_> {
        let Self::Take { request, gives_features } = self else { return Reads::Layers(Vec::new()) };
        if request.queries().count() < request.expressions.len() {
            return Reads::Unknown;
        }
        let read = |query| features::named_in(query, output_of(*gives_features)(request, query));
        let locked = request.queries().flat_map(|query| features::named_in(query, Operation::Lock.into()));
        Reads::Layers(request.queries().flat_map(read).chain(locked).collect())
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        self.write(scope.path("wfs"))
    }
}

/// Every id starts with its owner's mark. Another's id gets this caller's mark too, and so names no lock.
pub(super) fn own_id(access: &AccessQuery, id: &str) -> String {
    let mark = fingerprint(access.user().map_or("", |user| user));
    if access.is_administrator() || id.starts_with(&mark) { id.into() } else { format!("{mark}_{id}") }
}

fn fingerprint(text: &str) -> String {
    Sha256::digest(text).iter().take(12).fold(String::new(), |mut hex, byte| {
        _ = write!(hex, "{byte:02x}");
        hex
    })
}
