//! Each GeoServer, the upstream account, and the catalog.

use std::collections::BTreeSet;

use http::StatusCode;

use super::findings::Findings;
use crate::cli::config::Settings;
use crate::geoserver::catalog::{Catalog, CatalogSnapshot, Fact, Kind, Layer, PinnedCatalog};
use crate::geoserver::upstream::{self, Probe, Upstream, UpstreamError};
use crate::ows::{Kvp, Outgoing};

const LOCKING: &str = "see \"Lock GeoServer\" in docs/deployment.md";

pub async fn check(
    findings: &mut Findings,
    all: upstream::Settings,
    settings: &Settings,
) -> Result<(), UpstreamError> {
    Upstream::new(all.clone())?;
    match &all.login {
        None => findings.warn(
            "There is no upstream account, so GeoServer will refuse edits and cannot be closed to others",
            "set MAPWARDEN_UPSTREAM_USER and MAPWARDEN_UPSTREAM_PASSWORD",
        ),
        Some((_, password)) if password == "geoserver" => {
            findings.warn("The upstream account has GeoServer's stock password", "change it in GeoServer");
        }
        Some(_) => {}
    }
    let mut first = None;
    for url in &all.urls {
        let one = upstream::Settings { urls: vec![url.clone()], ..all.clone() };
        let upstream = Upstream::new(one.clone())?;
        let catalog = Catalog::new(upstream.clone(), settings.catalog());
        let snapshot = match catalog.pin().await {
            Ok(snapshot) => snapshot,
            Err(error) => {
                findings.fault(format!("{url}: {error}"), remedy(&error));
                continue;
            }
        };
        let names: BTreeSet<_> = snapshot.listing.layers().map(|layer| layer.name.to_string()).collect();
        findings.fine(format!("{url} answers; layers and groups: {}", names.len()));
        let (reference, expected) = first.get_or_insert_with(|| (url, names.clone()));
        if let Some(name) = names.symmetric_difference(expected).next() {
            findings
                .fault(format!("Only one of {reference} and {url} has {name}"), "give replicas one catalog");
        }
        check_catalog(findings, &snapshot);
        check_feature_types(findings, &snapshot).await;
        if one.login.is_some() {
            check_account(findings, &upstream).await;
            let anonymous = Upstream::new(upstream::Settings { login: None, ..one })?;
            check_closed(findings, Catalog::new(anonymous, settings.catalog()).pin().await);
        }
    }
    Ok(())
}

fn remedy(error: &UpstreamError) -> &'static str {
    match error {
        UpstreamError::Account(_) => {
            "set MAPWARDEN_UPSTREAM_USER and MAPWARDEN_UPSTREAM_PASSWORD to a GeoServer user's"
        }
        UpstreamError::Slow(_) => "see what keeps GeoServer busy, or raise --upstream-timeout",
        UpstreamError::Unreachable(cause) if cause.contains("certificate") => {
            "use the host name that GeoServer's certificate has, and put its authority in --tls-ca"
        }
        UpstreamError::Unreachable(_) => "start GeoServer, or correct the host and port in --upstream",
        _ => {
            "--upstream must be GeoServer's own URL, up to and including /geoserver, with no login page in front"
        }
    }
}

fn check_catalog(findings: &mut Findings, snapshot: &CatalogSnapshot) {
    if snapshot.listing.layers().next().is_none() {
        findings.warn(
            "The upstream account sees no layer",
            "publish one, or give the account's role the rule *.*.r",
        );
    }
    if !snapshot.has_rest_access() {
        findings.warn(
            "The upstream account cannot read layer groups, so they are inferred, and some are refused",
            format!("add the lines for it to GeoServer's rest.properties; {LOCKING}"),
        );
    }
    let data = snapshot.listing.layers().filter(|layer| matches!(layer.kind, Kind::Vector | Kind::Raster));
    if let Some(names) = sample(data.filter(|layer| layer.crs.is_none()).map(|layer| layer.name.to_string()))
    {
        findings.warn(
            format!("An area cannot be applied to layers whose CRS is unknown here: {names}"),
            "declare a standard EPSG code for them in GeoServer",
        );
    }
    let wms_only = snapshot.listing.layers().filter(|layer| layer.kind == Kind::WmsOnly && !layer.cascaded);
    if let Some(names) = sample(wms_only.map(|layer| layer.name.to_string())) {
        findings.warn(
            format!("The columns of layers that neither WFS nor WCS offers cannot be loaded: {names}"),
            "if rules limit their rows or columns, switch WFS on in GeoServer, and deny it by a rule here",
        );
    }
}

async fn check_feature_types(findings: &mut Findings, snapshot: &PinnedCatalog) {
    let vectors = snapshot.listing.layers().filter(|layer| layer.kind == Kind::Vector);
    let is_plain = |layer: &Layer| !matches!(&layer.dimensions, Fact::Known(names) if !names.is_empty());
    if let Some(layer) = vectors.min_by_key(|layer| (is_plain(layer), &layer.name))
        && !matches!(snapshot.feature_type(&layer.name).await, Fact::Known(_))
    {
        let mut harm = "writes under an area are refused".to_owned();
        if !is_plain(layer) {
            harm = format!("{harm}, and limited maps of {} may be", layer.name);
        }
        findings.warn(
            format!("The upstream account cannot read feature types, so {harm}"),
            format!("add the lines for it to GeoServer's rest.properties; {LOCKING}"),
        );
    }
}

async fn check_account(findings: &mut Findings, upstream: &Upstream) {
    // GeoServer shows this to administrators alone, whatever its REST rules say.
    let reply =
        upstream.probe(Probe(Outgoing::kvp("/rest/security/acl/catalog.xml".into(), Kvp::default()))).await;
    match reply.map(|reply| reply.status()) {
        Ok(StatusCode::OK) => findings.warn(
            "The upstream account is a GeoServer administrator",
            format!("use one that can only read and write data; {LOCKING}"),
        ),
        Ok(StatusCode::FORBIDDEN) => findings.fine("The upstream account is no administrator"),
        _ => {}
    }
}

fn check_closed(findings: &mut Findings, anonymous: Result<PinnedCatalog, UpstreamError>) {
    let listed =
        anonymous.map(|snapshot| sample(snapshot.listing.layers().map(|layer| layer.name.to_string())));
    match listed {
        Ok(Some(names)) => findings.warn(
            format!("Whoever reaches GeoServer directly needs no login to see {names}"),
            format!("let only this proxy reach it, and only its account read; {LOCKING}"),
        ),
        Ok(None) | Err(UpstreamError::Account(_)) => {
            findings.fine("GeoServer lists no layer without a login")
        }
        Err(error) => findings.warn(
            format!("What GeoServer shows without a login is not known: {error}"),
            "ask it for its capabilities yourself",
        ),
    }
}

/// The first few names, if there are any.
fn sample(mut names: impl Iterator<Item = String>) -> Option<String> {
    let first = names.by_ref().take(3).collect::<Vec<_>>().join(", ");
    match names.count() {
        0 => Some(first).filter(|first| !first.is_empty()),
        more => Some(format!("{first} and {more} more")),
    }
}
