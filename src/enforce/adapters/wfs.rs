//! WFS.

mod stored;

use crate::enforce::core::{Limit, Purpose, Resolver};
use crate::enforce::edits;
use crate::enforce::features::{self, GrantedType, Limited};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::geoserver::catalog::Kind;
use crate::ows::wfs::{DescribeFeatureType, Expression, GetFeature, Lock, Transaction};
use crate::ows::{Exception, Incoming};
use crate::support::limits::RequestLimits;

pub async fn plan(resolver: &mut Resolver<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    match incoming.operation.to_ascii_lowercase().as_str() {
        "getfeature" | "getpropertyvalue" => get_feature(resolver, GetFeature::read(incoming)?).await,
        "describefeaturetype" => describe(resolver, DescribeFeatureType::read(incoming)?).await,
        "transaction" => edits::transact(resolver, Transaction::read(incoming)?).await,
        "lockfeature" | "getfeaturewithlock" => lock(resolver, Lock::read(incoming)?).await,
        "liststoredqueries" | "describestoredqueries" => stored::list(resolver, incoming).await,
        "createstoredquery" | "dropstoredquery" => stored::manage(resolver, incoming),
        "getgmlobject" => Err(Exception::refused(
            "GetGmlObject names no feature type, so no rule can decide it. Use GetFeature with a feature id",
        )),
        _ => Err(incoming.unknown_operation()),
    }
}

async fn get_feature(resolver: &mut Resolver<'_>, mut request: GetFeature) -> Result<Plan, Exception> {
    let is_bare = request.wants_bare_feature();
    if is_bare {
        (request.start_index, request.count) = (None, None);
    }
    let expressions = resolve(resolver, &mut request).await?;
    let separator = features::take_separator(&mut request)?;
    let Limited { request, proofs, reply } =
        features::limit(resolver, request, expressions, features::output_of).await?;
    let finish = if is_bare {
        stored::require_feature(resolver, &request).await?;
        Finish::BareFeature(reply)
    } else {
        reply.map_or(Finish::Links, Finish::Features).separated(separator)
    };
    Ok(resolver.permit(request, proofs, finish)?.into())
}

async fn lock(resolver: &mut Resolver<'_>, lock: Lock) -> Result<Plan, Exception> {
    match lock {
        Lock::Renew { id } => edits::renew_lock(resolver, &id).await,
        Lock::Take { mut request, gives_features } => {
            let asked = request.to_kvp().unwrap_or_default();
            let expressions = resolve(resolver, &mut request).await?;
            edits::take_lock(resolver, &asked, *request, expressions, gives_features).await
        }
    }
}

/// The request's queries with their types, and in place of a stored query those that it stands for.
async fn resolve(
    resolver: &mut Resolver<'_>,
    request: &mut GetFeature,
) -> Result<Vec<(Expression, Vec<GrantedType>)>, Exception> {
    let (mut all, mut count) = (Vec::new(), 0);
    for expression in &mut request.expressions {
        let queries = match expression {
            Expression::AdHoc(query) => {
                let types = features::resolve(resolver, query).await?;
                vec![(expression.clone(), types)]
            }
            Expression::Stored(call) => stored::expand(resolver, call).await?,
        };
        count += queries.iter().map(|(_, types)| types.len()).sum::<usize>();
        RequestLimits::in_force().check_layers(count)?;
        all.extend(queries);
    }
    Ok(all)
}

async fn describe(resolver: &mut Resolver<'_>, mut request: DescribeFeatureType) -> Result<Plan, Exception> {
    let mut types = Vec::new();
    for name in &request.types {
        types.push(features::require(resolver, name, Purpose::Description).await?);
    }
    if types.is_empty() && !resolver.access.is_administrator() {
        resolver.require_visible_scope().await?;
        resolver.report_fewer_layers();
        for granted in
            Vec::from_iter(resolver.visible().filter(|granted| granted.layer().kind == Kind::Vector))
        {
            resolver.report(&granted);
            types.push(match granted.has(Limit::Attributes) {
                true => GrantedType::of(resolver, granted).await?,
                false => GrantedType::new(granted, None),
            });
        }
        // Without a name, GeoServer would describe every type.
        if types.is_empty() {
            let (content_type, body) = request.empty_reply();
            return Ok(Plan::Answer { content_type: content_type.into(), body: body.into() });
        }
    }
    let (proofs, shown) = features::describe(&mut request, &types)?;
    Ok(resolver.permit(request, proofs, shown.map_or(Finish::Links, Finish::Schema))?.into())
}
