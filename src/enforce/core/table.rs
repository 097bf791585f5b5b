//! Which mechanisms apply each limit, by operation, format and kind of layer. What is not listed is refused.
//!
//! `docs/enforcement.md` is generated from [`TABLE`].

use self::Cell::{By, NotApplicable, Refused};
use super::mechanism::Mechanism::*;
use super::mechanism::{Format, Limit, Mechanism, Operation, Output};
use crate::geoserver::catalog::Kind;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cell {
    /// All the mechanisms of any one of these lists.
    By(&'static [&'static [Mechanism]]),
    /// With the reason.
    NotApplicable(&'static str),
    Refused,
}

pub(super) struct Row {
    pub operation: Operation,
    /// Empty for every format that no earlier row has.
    pub formats: &'static [Format],
    pub kinds: &'static [Kind],
    /// In the order of [`Limit`].
    pub cells: [Cell; 5],
    /// What a refusal tells the caller to do.
    pub advice: &'static str,
}

const VECTOR: &[Kind] = &[Kind::Vector];
const COVERAGE: &[Kind] = &[Kind::Raster];
const RASTER: &[Kind] = &[Kind::Raster, Kind::WmsOnly];
const GROUP: &[Kind] = &[Kind::Group];
const ANY: &[Kind] = &[Kind::Vector, Kind::Raster, Kind::WmsOnly, Kind::Group];

const FILTER: Cell = By(&[&[Filter]]);
const INSIDE: Cell = By(&[&[Inside]]);
const MASK: Cell = By(&[&[Mask], &[Inside]]);
const POINTS: Cell = By(&[&[Points]]);
const SELECT: Cell = By(&[&[Select]]);
const STRIP: Cell = By(&[&[Strip]]);
const STRIP_AND_STYLE: Cell = By(&[&[Strip, CheckStyle]]);
const STYLE: Cell = By(&[&[CheckStyle]]);
const VALUES: Cell = By(&[&[CheckValues]]);
const WRITABLE: Cell = By(&[&[Filter, WriteFilter]]);
const CHANGEABLE: Cell = By(&[&[Filter, WriteFilter, CheckValues], &[Ids, CheckValues]]);
const REMOVABLE: Cell = By(&[&[Filter, WriteFilter], &[Ids]]);

const NO_DATA: Cell = NotApplicable("The reply holds no rows, geometries or pixels of the layer.");
const NO_COLUMNS: Cell = NotApplicable("The reply holds no columns, and no name of one.");
const NO_GEOMETRY: Cell = NotApplicable("A raster has no geometries, so the Area column says all.");
const NO_STYLE: Cell = NotApplicable("No style is used or shown.");
const BANDS: Cell = NotApplicable("A coverage has no columns. Its bands are limited only in GetFeatureInfo.");
const SAME_ROWS: Cell = NotApplicable("Clipping does not change which features touch the area.");
const GRID_ORIGIN: Cell =
    NotApplicable("Clients work out the tile grid from the box, so it is left as it is.");

const ASK_IMAGE: &str = "ask for image/png, or use WFS";
const ASK_STREAMED: &str = "ask for GML, GeoJSON, CSV, KML or a shapefile";
const ASK_INFO: &str = "ask for the layer alone, as text/html";
const ASK_ALONE: &str = "ask for GML 3.2, or for one join of two types as GeoJSON or CSV";
const ASK_GEOTIFF: &str = "ask for a part that lies wholly inside the area. Only a GeoTIFF can be masked";
const ASK_COUNTS: &str = "ask for one layer, with a BBOX";
const ASK_INPUT: &str = "fetch the data, and write it into the input";
const ASK_PART: &str = "use GetCoverage, or without a filter ask for a part that lies wholly inside the area";
const ASK_ADMINISTRATOR: &str = "ask your administrator";

const fn row(
    operation: Operation,
    formats: &'static [Format],
    kinds: &'static [Kind],
    cells: [Cell; 5],
    advice: &'static str,
) -> Row {
    Row { operation, formats, kinds, cells, advice }
}

#[rustfmt::skip]
pub(super) static TABLE: &[Row] = {
    use Format::*;
    use Operation::*;
    &[
        // Rows, area, clip, attributes, styles.
        row(Map, &[Image], VECTOR, [FILTER, By(&[&[Filter, Mask], &[Filter, Inside]]), By(&[&[UpstreamClip], &[Mask], &[Inside]]), STYLE, STYLE], ASK_IMAGE),
        row(Map, &[Image], RASTER, [FILTER, MASK, NO_GEOMETRY, STYLE, STYLE], ASK_IMAGE),
        row(Map, &[Image], GROUP, [FILTER, By(&[&[UpstreamClip, Mask], &[UpstreamClip, Inside]]), By(&[&[UpstreamClip]]), Refused, STYLE], ASK_IMAGE),
        row(Map, &[Pdf], VECTOR, [FILTER, By(&[&[Filter, UpstreamClip], &[Filter, Inside]]), By(&[&[UpstreamClip], &[Points]]), STYLE, STYLE], ASK_IMAGE),
        row(Map, &[Svg], VECTOR, [FILTER, FILTER, POINTS, STYLE, STYLE], ASK_IMAGE),
        row(Map, &[Kml, Kmz], VECTOR, [FILTER, FILTER, POINTS, Refused, STYLE], ASK_IMAGE),
        // The link to the image would hold the filter.
        row(Map, &[Kml], COVERAGE, [Refused, INSIDE, NO_GEOMETRY, STYLE, STYLE], ASK_IMAGE),
        row(Map, &[Pdf, Svg, Kml, Kmz], RASTER, [FILTER, INSIDE, NO_GEOMETRY, STYLE, STYLE], ASK_IMAGE),
        row(Map, &[Pdf, Svg, Kml, Kmz], GROUP, [FILTER, Refused, Refused, Refused, STYLE], ASK_IMAGE),
        row(Map, &[VectorTile], VECTOR, [FILTER, By(&[&[Filter, Clip]]), By(&[&[UpstreamClip, Clip], &[Clip]]), STRIP_AND_STYLE, STYLE], ASK_IMAGE),
        row(Map, &[VectorTile], RASTER, [FILTER, By(&[&[Clip]]), NO_GEOMETRY, STRIP_AND_STYLE, STYLE], ASK_IMAGE),
        row(Map, &[VectorTile], GROUP, [FILTER, By(&[&[UpstreamClip, Clip]]), Refused, Refused, STYLE], ASK_IMAGE),
        // The page lists every style of the layer.
        row(Map, &[Preview], ANY, [NO_DATA, NO_DATA, NO_DATA, STYLE, Refused], ASK_IMAGE),
        row(Map, &[], ANY, [Refused, Refused, Refused, Refused, STYLE], ASK_IMAGE),

        row(FeatureInfo, &[Streamed], VECTOR, [FILTER, FILTER, By(&[&[Filter, Clip], &[UpstreamClip, Clip], &[Points]]), SELECT, STYLE], ASK_INFO),
        row(FeatureInfo, &[Text], VECTOR, [FILTER, FILTER, By(&[&[Filter], &[UpstreamClip], &[Points]]), SELECT, STYLE], ASK_INFO),
        row(FeatureInfo, &[], VECTOR, [FILTER, FILTER, POINTS, SELECT, STYLE], "ask for JSON, GML, HTML or text"),
        row(FeatureInfo, &[], COVERAGE, [FILTER, INSIDE, NO_GEOMETRY, SELECT, STYLE], ASK_INFO),
        // Another server's reply is passed on whatever columns are asked for.
        row(FeatureInfo, &[], &[Kind::WmsOnly], [FILTER, INSIDE, NO_GEOMETRY, Refused, STYLE], ASK_ADMINISTRATOR),
        row(FeatureInfo, &[Text], GROUP, [FILTER, By(&[&[UpstreamClip, Inside]]), By(&[&[UpstreamClip]]), Refused, STYLE], ASK_INFO),
        row(FeatureInfo, &[], GROUP, [FILTER, By(&[&[UpstreamClip, Inside]]), Refused, Refused, STYLE], ASK_INFO),

        row(Legend, &[Counts], VECTOR, [FILTER, FILTER, By(&[&[Filter], &[Points]]), STYLE, STYLE], ASK_COUNTS),
        row(Legend, &[Counts], GROUP, [FILTER, Refused, Refused, Refused, STYLE], ASK_COUNTS),
        row(Legend, &[], ANY, [NO_DATA, NO_DATA, NO_DATA, STYLE, STYLE], ASK_COUNTS),
        row(Styles, &[], ANY, [NO_DATA, NO_DATA, NO_DATA, STRIP, STRIP], ASK_ADMINISTRATOR),
        row(DescribeLayer, &[], ANY, [NO_DATA, NO_DATA, NO_DATA, NO_COLUMNS, NO_STYLE], ASK_ADMINISTRATOR),

        row(Features, &[Streamed], VECTOR, [FILTER, FILTER, By(&[&[Clip], &[Points]]), STRIP, NO_STYLE], ASK_STREAMED),
        row(Features, &[Ids], VECTOR, [FILTER, FILTER, SAME_ROWS, NO_COLUMNS, NO_STYLE], ASK_STREAMED),
        row(Features, &[], VECTOR, [FILTER, FILTER, POINTS, SELECT, NO_STYLE], ASK_STREAMED),
        row(Join, &[Streamed], VECTOR, [FILTER, FILTER, By(&[&[Clip], &[Points]]), STRIP, NO_STYLE], ASK_ALONE),
        row(Join, &[], VECTOR, [FILTER, FILTER, POINTS, Refused, NO_STYLE], ASK_ALONE),
        row(Schema, &[], VECTOR, [NO_DATA, NO_DATA, NO_DATA, STRIP, NO_STYLE], ASK_ADMINISTRATOR),

        row(Insert, &[], VECTOR, [VALUES, VALUES, VALUES, By(&[&[CheckValues], &[Split]]), NO_STYLE], ASK_ADMINISTRATOR),
        row(Update, &[], VECTOR, [CHANGEABLE, CHANGEABLE, By(&[&[Filter, CheckValues], &[Mechanism::Ids, CheckValues]]), VALUES, NO_STYLE], ASK_ADMINISTRATOR),
        row(Delete, &[], VECTOR, [REMOVABLE, REMOVABLE, By(&[&[Filter], &[Mechanism::Ids]]), NO_COLUMNS, NO_STYLE], ASK_ADMINISTRATOR),
        row(Lock, &[], VECTOR, [WRITABLE, WRITABLE, SAME_ROWS, NO_COLUMNS, NO_STYLE], ASK_ADMINISTRATOR),

        row(CachedTile, &[Image], ANY, [Refused, MASK, MASK, STYLE, STYLE], ASK_IMAGE),
        row(CachedTile, &[VectorTile], ANY, [Refused, By(&[&[Inside, Clip]]), By(&[&[Inside, Clip]]), STRIP_AND_STYLE, STYLE], ASK_IMAGE),
        // How far these reach beyond the tile depends on the style.
        row(CachedTile, &[], ANY, [Refused, Refused, Refused, Refused, STYLE], ASK_IMAGE),
        row(TileJson, &[], ANY, [NO_DATA, STRIP, STRIP, STRIP, STYLE], ASK_ADMINISTRATOR),
        row(TileMap, &[], ANY, [NO_DATA, GRID_ORIGIN, GRID_ORIGIN, NO_COLUMNS, NO_STYLE], ASK_ADMINISTRATOR),

        row(Coverage, &[GeoTiff], COVERAGE, [FILTER, MASK, NO_GEOMETRY, BANDS, NO_STYLE], ASK_GEOTIFF),
        row(Coverage, &[], COVERAGE, [FILTER, INSIDE, NO_GEOMETRY, BANDS, NO_STYLE], ASK_GEOTIFF),
        row(DescribeCoverage, &[], COVERAGE, [STRIP, STRIP, NO_GEOMETRY, BANDS, NO_STYLE], ASK_ADMINISTRATOR),

        // What a process puts out cannot be read here, so nothing can be left to the reply.
        row(ProcessFeatures, &[], VECTOR, [FILTER, FILTER, Refused, SELECT, NO_STYLE], ASK_INPUT),
        row(ProcessCoverage, &[], COVERAGE, [Refused, INSIDE, NO_GEOMETRY, BANDS, NO_STYLE], ASK_PART),
        row(ProcessLayer, &[], VECTOR, [FILTER, FILTER, Refused, By(&[&[NoneHidden]]), NO_STYLE], ASK_INPUT),
        row(ProcessLayer, &[], COVERAGE, [Refused, Refused, Refused, BANDS, NO_STYLE], ASK_INPUT),
    ]
};

static UNLISTED: Row = row(Operation::Map, &[], ANY, [Refused; 5], ASK_ADMINISTRATOR);

impl Row {
    pub fn of(Output { operation, format }: Output, kind: Kind) -> &'static Self {
        let fits = |row: &&Self| {
            row.operation == operation
                && (row.formats.is_empty() || row.formats.contains(&format))
                && row.kinds.contains(&kind)
        };
        TABLE.iter().find(fits).unwrap_or(&UNLISTED)
    }

    pub fn cell(&self, limit: Limit) -> Cell {
        self.cells.get(limit as usize).copied().unwrap_or(Refused)
    }
}

impl Cell {
    pub fn is_met_by(self, used: &[Mechanism]) -> bool {
        match self {
            By(ways) => ways.iter().any(|way| way.iter().all(|mechanism| used.contains(mechanism))),
            NotApplicable(_) => true,
            Refused => false,
        }
    }

    pub fn lists(self, mechanism: Mechanism) -> bool {
        matches!(self, By(ways) if ways.iter().any(|way| way.contains(&mechanism)))
    }
}
