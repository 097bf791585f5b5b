//! A request for the cells of a coverage, or for its description.

use super::crop::{self, Crop, Extent};
use super::exceptions::outside;
use crate::area::{Area, Cover, Crs};
use crate::enforce::core::{
    Context, Discharged, Format, Granted, LayerRequest, Limit, Mechanism, Named, Operation, Output, Proofs,
    Reads,
};
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Name};
use crate::geoserver::quirks::mosaic;
use crate::ows::wcs::{Request, Selection, Version};
use crate::ows::{Exception, Outgoing, Scope};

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

/// A request whose ids are known to mean these coverages.
pub struct CoverageRequest {
    pub request: Request,
    pub names: Vec<Name>,
}

/// The reply is `None` if no limit applies.
pub fn describe(
    coverages: &[Granted],
    version: Version,
) -> Result<(Vec<Discharged>, Option<CoverageReply>), Exception> {
    if !coverages.iter().all(is_reached) {
        return Err(outside(version));
    }
    let (mut proofs, mut described) = (Vec::new(), Vec::new());
    for granted in coverages {
        let due = granted.obligations(Operation::DescribeCoverage)?;
        let (clip, attributes, styles) =
            (due.clip.not_applicable(), due.attributes.not_applicable(), due.styles.not_applicable());
        proofs.push(
            Proofs { rows: due.rows.strip(), area: due.area.strip(), clip, attributes, styles }
                .discharge()?,
        );
        let (name, area) = (granted.layer().name.clone(), granted.native_area()?);
        described.push(Described { name, area, hides_granules: granted.has(Limit::Rows) });
    }
    Ok((proofs, coverages.iter().any(Granted::hides_rows).then_some(CoverageReply::Descriptions(described))))
}

/// Puts the grant into the selection. The reply is `None` if that leaves nothing to do.
pub async fn limit(
    context: &Context<'_>,
    granted: &Granted,
    selection: &mut Selection,
    version: Version,
    operation: Operation,
) -> Result<(Discharged, Option<CoverageReply>), Exception> {
    let (due, layer) = (granted.obligations(output_of(selection, operation)?)?, granted.layer());
    context.check_functions(&selection.filter)?;
    if granted.has(Limit::Rows) {
        mosaic::keep_own_filter(&context.catalog, layer, &mut selection.filter).await?;
    }
    let rows = due.rows.filter();
    selection.filter =
        Filter::all([rows.condition(), std::mem::replace(&mut selection.filter, Filter::Include)]);
    // Only an area depends on the grid, and requires it below.
    if selection.keeps_native_crs
        && let Fact::Known(coverage) = context.catalog.coverage(&layer.name).await
    {
        selection.parameters.set("GRIDBASECRS", coverage.crs.to_string());
    }
    let mut reply = granted.has(Limit::Rows).then_some(CoverageReply::Whole);
    let area = match granted.area() {
        None => due.area.not_applicable(),
        Some(area) => {
            let coverage = context.catalog.coverage(&layer.name).await.require()?;
            match crop::narrow(selection, version, &coverage, area, due.area.takes(Mechanism::Mask))? {
                Extent::Within(bounds) => due.area.inside(bounds, coverage.crs)?,
                Extent::Masked(crop) => {
                    reply = Some(CoverageReply::Cropped(crop));
                    due.area.mask()
                }
            }
        }
    };
    let (clip, attributes, styles) =
        (due.clip.not_applicable(), due.attributes.not_applicable(), due.styles.not_applicable());
    Ok((Proofs { rows, area, clip, attributes, styles }.discharge()?, reply))
}

fn output_of(selection: &Selection, operation: Operation) -> Result<Output, Exception> {
    let is_geotiff = operation == Operation::Coverage && selection.takes_geotiff()?;
    Ok(operation.to(if is_geotiff { Format::GeoTiff } else { Format::Other }))
}

/// Whether the grant's area, if it has one, may hold a part of the coverage.
pub fn is_reached(granted: &Granted) -> bool {
    let both = granted.area().zip(granted.layer().lon_lat_bounds);
    both.is_none_or(|(area, bounds)| area.cover(bounds, Crs::WGS84) != Ok(Cover::Outside))
}

impl LayerRequest for CoverageRequest {
    fn reads(&self) -> Reads<'_> {
        let (output, filter) = match &self.request.selection {
            _ if self.names.is_empty() || self.names.len() != self.request.coverages.len() => {
                return Reads::Unknown;
            }
            None => (Operation::DescribeCoverage.into(), &Filter::Include),
            Some(selection) if let Ok(output) = output_of(selection, Operation::Coverage) => {
                (output, &selection.filter)
            }
            Some(_) => return Reads::Unknown,
        };
        Reads::Layers(
            self.names.iter().map(|name| Named { filter, ..Named::new(name.clone(), output) }).collect(),
        )
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        Ok(Outgoing::kvp(scope.path("wcs"), self.request.write()?))
    }
}
