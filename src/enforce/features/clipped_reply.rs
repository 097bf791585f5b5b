//! What a CLIP limit asks of a reply, and the requests whose reply could not be clipped.

use std::collections::{HashMap, HashSet};

use super::clip::{Clip, TypeClip};
use super::granted_type::GrantedType;
use crate::area::{Crs, SrsName};
use crate::enforce::core::{Context, Limit};
use crate::geoserver::catalog::{Fact, Projection};
use crate::ows::Exception;
use crate::ows::wfs::{Expression, Format, GetFeature, Query, TypeName, Version};

/// One for each type, however often it is asked for. Empty if no type is clipped.
pub async fn plan(
    context: &Context<'_>,
    request: &mut GetFeature,
    types: &[GrantedType],
    is_streamed: bool,
) -> Result<Vec<TypeClip>, Exception> {
    match request.format() {
        Format::Kml => drop_srs_names(request, types)?,
        _ => name_declared_crs(context, request, types).await?,
    }
    let mut queries: HashMap<&TypeName, Vec<&Query>> = HashMap::new();
    for query in request.queries() {
        query.types.iter().for_each(|name| queries.entry(name).or_default().push(query));
    }
    let (mut clips, mut seen) = (Vec::new(), HashSet::new());
    for features in types.iter().filter(|features| seen.insert(&features.layer().name)) {
        let own = queries.get(&features.layer().type_name()).map_or(&[][..], Vec::as_slice);
        clips.push(type_clip(request, own, features, is_streamed)?);
    }
    if clips.iter().all(|it| it.clip.is_none()) {
        clips.clear();
    }
    Ok(clips)
}

/// KML is in WGS 84 whatever is asked for. On a detour through another CRS, a vertex could stray into the area.
fn drop_srs_names(request: &mut GetFeature, types: &[GrantedType]) -> Result<(), Exception> {
    for features in types {
        let name = features.clip()?.map(|_| features.layer().type_name());
        for expression in &mut request.expressions {
            if let Expression::AdHoc(query) = expression
                && query.types.first().is_some_and(|first| Some(first) == name.as_ref())
            {
                query.srs_name.take().as_deref().map(SrsName::parse).transpose()?;
            }
        }
    }
    Ok(())
}

/// Without an `srsName`, a layer that keeps its native CRS comes in that. CSV, a shapefile
/// and a reply with several types may not show it.
async fn name_declared_crs(
    context: &Context<'_>,
    request: &mut GetFeature,
    types: &[GrantedType],
) -> Result<(), Exception> {
    let (format, mut names) = (request.format(), HashMap::new());
    let prefix = if request.version == Version::V1_0 { "EPSG:" } else { "urn:ogc:def:crs:EPSG::" };
    for features in types {
        let layer = &features.layer();
        let Some(crs) = layer.crs.filter(|_| features.granted().has(Limit::Clip)) else { continue };
        let is_needed = !features.granted().is_stored_as_declared()
            && match context.catalog.feature_type(&layer.name).await {
                Fact::Known(known) => known.projection == Projection::KeptNative,
                Fact::Absent | Fact::Unknown(_) => {
                    format == Format::Csv
                        || ((format == Format::ShapeZip || types.len() > 1) && features.clip()?.is_some())
                }
            };
        if is_needed {
            names.insert(features.layer().type_name(), format!("{prefix}{}", crs.code()));
        }
    }
    for expression in &mut request.expressions {
        if let Expression::AdHoc(Query { types, srs_name: srs_name @ None, .. }) = expression {
            *srs_name = types.first().and_then(|name| names.get(name)).cloned();
        }
    }
    Ok(())
}

/// `queries` are those that name the type.
fn type_clip(
    request: &GetFeature,
    queries: &[&Query],
    features: &GrantedType,
    is_streamed: bool,
) -> Result<TypeClip, Exception> {
    let name = &features.layer().name;
    let Some(clip) = features.clip()? else {
        // The schema was read for this request, so this only guards against a change since then.
        let srs = |clip: &Clip| match queries {
            [Query { types, .. }] if types.len() > 1 || !is_streamed => None,
            [Query { srs_name: Some(name), .. }] => SrsName::parse(name).ok(),
            [_] => Some(clip.own_srs(request.version != Version::V1_0)),
            _ => None,
        };
        return Ok(features.clip_unless_points(srs).unwrap_or_else(|| TypeClip::unclipped(name)));
    };
    let refused = |what: &str| Err(Exception::refused(format!("{name} is clipped to your area, so {what}")));
    let own = match request.format() {
        Format::Kml => SrsName { crs: Crs::WGS84, authority_order: false },
        _ => clip.own_srs(request.version != Version::V1_0),
    };
    let srs_of = |query: &Query| query.srs_name.as_deref().map_or(Ok(own), SrsName::parse);
    let mut srs = None;
    for query in queries {
        if query.sort.iter().any(|sort| clip.clips(&sort.property)) {
            return refused("it cannot be sorted by its geometry");
        }
        if *srs.get_or_insert(srs_of(query)?) != srs_of(query)? {
            return refused("all queries on it need the same srsName");
        }
    }
    // It would put the whole geometry, as text, in place of the id.
    if request.format_options.get("ID_POLICY").is_some_and(|column| clip.clips(column)) {
        return refused("its geometry cannot be the id_policy");
    }
    clip.for_type(name, srs.unwrap_or(own))
}
