//! What a CLIP limit asks of a reply, and the requests whose reply could not be cut.

use std::collections::{HashMap, HashSet};

use crate::area::SrsName;
use crate::enforce::clip::{Clip, Cut};
use crate::enforce::{Context, Source};
use crate::geoserver::catalog::{Fact, Projection};
use crate::ows::Exception;
use crate::ows::wfs::{Expression, Format, GetFeature, Query, TypeName, Version};

/// One for each type, however often it is asked for. Empty if no type is cut.
pub async fn plan(
    context: &Context<'_>,
    request: &mut GetFeature,
    sources: &[Source],
) -> Result<Vec<Cut>, Exception> {
    name_declared_crs(context, request, sources).await?;
    let mut queries: HashMap<&TypeName, Vec<&Query>> = HashMap::new();
    for query in request.queries() {
        query.types.iter().for_each(|name| queries.entry(name).or_default().push(query));
    }
    let (mut cuts, mut seen) = (Vec::new(), HashSet::new());
    for source in sources.iter().filter(|source| seen.insert(source.type_name())) {
        cuts.push(cut(request, queries.get(&source.type_name()).map_or(&[], Vec::as_slice), source)?);
    }
    let name = cuts.iter().find(|cut| cut.clip.is_some()).map(|cut| cut.name.clone());
    let is_readable = match request.format() {
        Format::Csv => super::output::check_separator(request).is_ok(),
        format => matches!(format, Format::Gml | Format::Json),
    };
    // The schema was read for this request, so this only guards against a change since then.
    for cut in cuts.iter_mut().filter(|cut| is_readable && !request.hits && cut.clip.is_none()) {
        let Some(source) = sources.iter().find(|source| source.granted.layer.name == cut.name) else {
            continue;
        };
        let srs = |clip: &Clip| match queries.get(&source.type_name())?.as_slice() {
            [Query { types, .. }] if types.len() > 1 => None,
            [Query { srs_name: Some(name), .. }] => SrsName::parse(name).ok(),
            [_] => Some(clip.own_srs(request.version != Version::V1_0)),
            _ => None,
        };
        if let Some(guard) = source.cut_unless_points(srs) {
            *cut = guard;
        }
    }
    let Some(name) = name else {
        return Ok(if cuts.iter().any(|cut| cut.clip.is_some()) { cuts } else { Vec::new() });
    };
    match request.format() {
        Format::Gml | Format::Json => {}
        // A count is XML whatever the format.
        _ if request.hits => request.output_format = None,
        Format::Csv => super::output::check_separator(request)?,
        _ => {
            let message =
                format!("{name} cannot be cut to your area in this format. Ask for GML, GeoJSON or CSV");
            return Err(Exception::refused(message).at("outputFormat"));
        }
    }
    Ok(cuts)
}

/// Without an `srsName`, a layer that keeps its native CRS comes in that. CSV alone would not show it.
async fn name_declared_crs(
    context: &Context<'_>,
    request: &mut GetFeature,
    sources: &[Source],
) -> Result<(), Exception> {
    let (is_csv, mut names) = (request.format() == Format::Csv, HashMap::new());
    let prefix = if request.version == Version::V1_0 { "EPSG:" } else { "urn:ogc:def:crs:EPSG::" };
    for source in sources {
        let layer = &source.granted.layer;
        let Some(crs) = layer.crs.filter(|_| source.granted.grant().clip_area().is_some()) else { continue };
        let is_needed = match context.catalog.feature_type(&layer.name).await {
            Fact::Known(known) => known.projection == Projection::KeptNative,
            Fact::Absent | Fact::Unknown(_) => is_csv,
        };
        if is_needed {
            names.insert(source.type_name(), format!("{prefix}{}", crs.code()));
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
fn cut(request: &GetFeature, queries: &[&Query], source: &Source) -> Result<Cut, Exception> {
    let name = &source.granted.layer.name;
    let Some(clip) = source.clip()? else { return Ok(Cut::uncut(name)) };
    let refused = |what: &str| Err(Exception::refused(format!("{name} is cut to your area, so {what}")));
    let own = clip.own_srs(request.version != Version::V1_0);
    let srs_of = |query: &Query| query.srs_name.as_deref().map_or(Ok(own), SrsName::parse);
    let mut srs = None;
    for query in queries {
        if query.types.len() > 1 {
            return refused("it cannot be joined. Ask for it alone");
        }
        if query.sort.iter().any(|sort| clip.cuts(&sort.property)) {
            return refused("it cannot be sorted by its geometry");
        }
        if *srs.get_or_insert(srs_of(query)?) != srs_of(query)? {
            return refused("all queries on it need the same srsName");
        }
    }
    // It would put the whole geometry, as text, in place of the id.
    if request.format_options.get("ID_POLICY").is_some_and(|column| clip.cuts(column)) {
        return refused("its geometry cannot be the id_policy");
    }
    clip.cut(name, srs.unwrap_or(own))
}
