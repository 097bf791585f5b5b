//! WCS under a grant. GeoServer ignores `clip` here, so an area becomes bounds and a mask.

mod crop;

pub use crop::{Compression, Crop};
use http::StatusCode;

use self::crop::Masking;
use super::source::check_functions;
use super::{Context, Finish, Granted, Limit, Plan, Purpose, granules};
use crate::area::{Area, Cover, Crs};
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind, Name};
use crate::ows::wcs::{Request, Selection, Version};
use crate::ows::{Exception, Incoming, Kvp, Outgoing};

const NO_OFFERINGS: &str = r#"<?xml version="1.0" encoding="UTF-8"?><wcs:CoverageDescription xmlns:wcs="http://www.opengis.net/wcs" version="1.0.0"/>"#;

/// What must be done to a reply under a limit.
pub enum CoverageReply {
    /// The coverages that were asked about.
    Descriptions(Vec<Described>),
    /// Only an exception needs care: it may quote the added filter.
    Whole,
    Cropped(Box<Crop>),
}

pub struct Described {
    pub name: Name,
    /// What its extent is narrowed to.
    pub area: Option<Area>,
    /// Whether a filter hides some of a mosaic's granules, whose times and elevations would then show.
    pub hides_granules: bool,
}

impl Described {
    fn of(granted: &Granted) -> Result<Self, Exception> {
        let (name, grant) = (granted.layer.name.clone(), granted.grant());
        Ok(Self { name, area: granted.native_area()?, hides_granules: grant.read != Filter::Include })
    }
}

pub async fn plan(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let mut request = Request::read(incoming)?;
    let coverages = resolve(context, &mut request).await?;
    let reply = match (&mut request.selection, coverages.first()) {
        // Without a name, GeoServer would describe every coverage.
        (_, None) => {
            return Ok(Plan::Answer { content_type: "application/xml".into(), body: NO_OFFERINGS.into() });
        }
        (None, _) if !coverages.iter().all(is_reached) => return Err(outside(request.version)),
        (None, _) => {
            let described: Vec<_> = coverages.iter().map(Described::of).collect::<Result<_, _>>()?;
            let is_limited = described.iter().any(|one| one.area.is_some() || one.hides_granules);
            is_limited.then_some(CoverageReply::Descriptions(described))
        }
        (Some(selection), Some(granted)) => {
            let masking = if selection.takes_geotiff()? { Masking::Possible } else { Masking::NotThisFormat };
            match limit(context, granted, selection, request.version, masking).await? {
                Some(crop) => Some(CoverageReply::Cropped(crop.into())),
                None => (granted.grant().read != Filter::Include).then_some(CoverageReply::Whole),
            }
        }
    };
    let outgoing = Outgoing::kvp(context.scope.path("wcs"), request.write()?);
    Ok(Plan::forward(outgoing, reply.map_or(Finish::Links, Finish::Coverage)))
}

/// The parameters for a GetCoverage that feeds a WPS process, to go in a reference by GET.
///
/// Its reply never passes through here, and GeoServer gives it no filter.
pub async fn embedded(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Kvp, Exception> {
    let mut request = Request::read(incoming)?;
    let coverages = resolve(context, &mut request).await?;
    let (Some(selection), [granted]) = (&mut request.selection, coverages.as_slice()) else {
        return Err(Exception::refused("Of WCS, only GetCoverage can be the input of a process"));
    };
    if granted.grant().read != Filter::Include {
        let name = &granted.layer.name;
        return Err(Exception::refused(format!(
            "Your filter on {name} cannot be applied inside a process. Use GetCoverage"
        )));
    }
    limit(context, granted, selection, request.version, Masking::NotInProcess).await?;
    request.write()
}

/// Finds the request's coverages, and gives them their full names in it.
async fn resolve(context: &mut Context<'_>, request: &mut Request) -> Result<Vec<Granted>, Exception> {
    let mut coverages = Vec::new();
    for id in &request.coverages {
        coverages.push(find(context, id, request.version, request.selection.is_none()).await?);
    }
    if coverages.is_empty() {
        context.require_visible_scope().await?;
        coverages = context
            .visible()
            .filter(|granted| granted.layer.kind == Kind::Raster && is_reached(granted))
            .collect();
        coverages.iter().for_each(|granted| context.note(granted));
        if !context.asker.caller.is_administrator() {
            context.limit(Limit::Layers);
        }
    }
    request.coverages.clear();
    for granted in &coverages {
        request.coverages.push(identifier(context, &granted.layer.name, request.version).await?);
    }
    Ok(coverages)
}

/// Puts the grant into the selection. What that leaves to do is the crop.
async fn limit(
    context: &Context<'_>,
    granted: &Granted,
    selection: &mut Selection,
    version: Version,
    masking: Masking,
) -> Result<Option<Crop>, Exception> {
    let rows = granted.read_filter();
    check_functions(context, &selection.filter)?;
    if rows != Filter::Include {
        granules::prepare(context, &granted.layer, &mut selection.filter).await?;
    }
    selection.filter = Filter::all([rows, std::mem::replace(&mut selection.filter, Filter::Include)]);
    if selection.keeps_native_crs {
        // Only an area depends on the grid, and requires it below.
        if let Fact::Known(coverage) = context.catalog.coverage(&granted.layer.name).await {
            selection.parameters.set("GRIDBASECRS", coverage.crs.to_string());
        }
    }
    let Some(area) = granted.grant().area() else { return Ok(None) };
    let coverage = context.catalog.coverage(&granted.layer.name).await.require()?;
    crop::plan(selection, version, &coverage, area, masking)
}

async fn find(
    context: &mut Context<'_>,
    id: &str,
    version: Version,
    describes: bool,
) -> Result<Granted, Exception> {
    let purpose = if describes { Purpose::Description } else { Purpose::Data };
    let names = if version == Version::V2_0 { readings(id) } else { Vec::new() };
    for name in names.into_iter().chain([Name::parse(id)]) {
        if let Some(granted) = context.find(&name, purpose, |kind| kind == Kind::Raster).await? {
            return Ok(granted);
        }
    }
    let missing =
        Exception::invalid(version.coverage_key(describes), format!("Could not find coverage '{id}'"));
    Err(if version == Version::V2_0 { not_found("NoSuchCoverage", missing) } else { missing })
}

/// WCS 2.0 joins workspace and name with two underscores, which either may hold too.
fn readings(id: &str) -> Vec<Name> {
    const MAX_READINGS: usize = 8;
    let cuts = id.rmatch_indices('_').filter_map(|(at, _)| id.split_at_checked(at));
    let names =
        cuts.filter_map(|(workspace, rest)| Some(Name::new(Some(workspace), rest.strip_prefix("__")?)));
    names.take(MAX_READINGS).collect()
}

/// The id by which GeoServer finds this coverage and no other.
async fn identifier(context: &Context<'_>, name: &Name, version: Version) -> Result<String, Exception> {
    if version != Version::V2_0 {
        return Ok(name.to_string());
    }
    let id = format!("{}__{}", name.workspace.as_deref().unwrap_or_default(), name.local);
    // GeoServer takes the reading with the longest workspace.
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

/// Whether the grant's area, if it has one, may hold a part of the coverage.
fn is_reached(granted: &Granted) -> bool {
    let both = granted.grant().area().zip(granted.layer.lon_lat_bounds);
    both.is_none_or(|(area, bounds)| area.cover(bounds, Crs::WGS84) != Ok(Cover::Outside))
}

fn outside(version: Version) -> Exception {
    let message = "The request lies outside the part of the coverage that you may read";
    match version {
        Version::V1_0 => Exception::invalid("bbox", message),
        Version::V1_1 => Exception::invalid("BoundingBox", message),
        Version::V2_0 => not_found("InvalidSubsetting", Exception::invalid("subset", message)),
    }
}

/// WCS 2.0 gives its own codes the status 404.
fn not_found(code: &'static str, exception: Exception) -> Exception {
    Exception { code, ..exception }.with_status(StatusCode::NOT_FOUND)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_is_read_at_every_double_underscore() {
        let names: Vec<_> = readings("a__b___c").iter().map(Name::to_string).collect();
        assert_eq!(names, ["a__b_:c", "a__b:_c", "a:b___c"]);
    }
}
