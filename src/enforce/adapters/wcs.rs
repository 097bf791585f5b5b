//! WCS.

use crate::enforce::core::{Context, Granted, Operation, Purpose, Resolver};
use crate::enforce::coverages::{self, CoverageRequest, is_reached, not_found};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::geoserver::catalog::{Fact, Kind, Name};
use crate::geoserver::quirks::coverage_id::readings;
use crate::ows::wcs::{Request, Version};
use crate::ows::{Exception, Incoming};

const NO_OFFERINGS: &str = r#"<?xml version="1.0" encoding="UTF-8"?><wcs:CoverageDescription xmlns:wcs="http://www.opengis.net/wcs" version="1.0.0"/>"#;

pub async fn plan(resolver: &mut Resolver<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let mut request = Request::read(incoming)?;
    let all = resolve(resolver, &mut request).await?;
    let (proofs, reply) = match (&mut request.selection, all.first()) {
        // Without a name, GeoServer would describe every coverage.
        (_, None) => {
            return Ok(Plan::Answer { content_type: "application/xml".into(), body: NO_OFFERINGS.into() });
        }
        (None, _) => coverages::describe(&all, request.version)?,
        (Some(selection), Some(granted)) => {
            let (proof, reply) =
                coverages::limit(resolver, granted, selection, request.version, Operation::Coverage).await?;
            (vec![proof], reply)
        }
    };
    let request =
        CoverageRequest { request, names: all.iter().map(|granted| granted.layer().name.clone()).collect() };
    Ok(resolver.permit(request, proofs, reply.map_or(Finish::Links, Finish::Coverage))?.into())
}

/// Finds the request's coverages, and gives them their full names in it.
pub(super) async fn resolve(
    resolver: &mut Resolver<'_>,
    request: &mut Request,
) -> Result<Vec<Granted>, Exception> {
    let mut coverages = Vec::new();
    for id in &request.coverages {
        coverages.push(find(resolver, id, request.version, request.selection.is_none()).await?);
    }
    if coverages.is_empty() {
        resolver.require_visible_scope().await?;
        coverages = resolver
            .visible()
            .filter(|granted| granted.layer().kind == Kind::Raster && is_reached(granted))
            .collect();
        coverages.iter().for_each(|granted| resolver.report(granted));
        if !resolver.access.is_administrator() {
            resolver.report_fewer_layers();
        }
    }
    request.coverages.clear();
    for granted in &coverages {
        request.coverages.push(identifier(resolver, &granted.layer().name, request.version).await?);
    }
    Ok(coverages)
}

async fn find(
    resolver: &mut Resolver<'_>,
    id: &str,
    version: Version,
    describes: bool,
) -> Result<Granted, Exception> {
    let purpose = if describes { Purpose::Description } else { Purpose::Data };
    let names = if version == Version::V2_0 { readings(id) } else { Vec::new() };
    for name in names.into_iter().chain([Name::parse(id)]) {
        if let Some(granted) = resolver.find(&name, purpose, |kind| kind == Kind::Raster).await? {
            return Ok(granted);
        }
    }
    let missing =
        Exception::invalid(version.coverage_key(describes), format!("Could not find coverage '{id}'"));
    Err(if version == Version::V2_0 { not_found("NoSuchCoverage", missing) } else { missing })
}

/// The id by which GeoServer finds this coverage and no other.
async fn identifier(context: &Context<'_>, name: &Name, version: Version) -> Result<String, Exception> {
    if version != Version::V2_0 {
        return Ok(name.to_string());
    }
    let id = format!("{}__{}", name.workspace.as_deref().unwrap_or_default(), name.local);
    for other in readings(&id).iter().take_while(|other| *other != name) {
        let is_raster = match context.catalog.layer(other).await {
            Fact::Known(layer) => layer.kind == Kind::Raster || layer.incomplete.is_some(),
            Fact::Absent => false,
            Fact::Unknown(cause) => return Err(cause.into()),
        };
        if is_raster {
            return Err(Exception::refused(format!("The id {id} is ambiguous. Have {name} renamed")));
        }
    }
    Ok(id)
}
