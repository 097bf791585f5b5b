//! Narrows GetCoverage to the cells that an area reaches, as if the coverage ended there.

use geo::Rect;

use super::exceptions::{not_found, outside};
use crate::area::{Area, Cover, Crs, Grid, SrsName, reproject_bounds};
use crate::geoserver::catalog::Coverage;
use crate::ows::Exception;
use crate::ows::wcs::{BoundingBox, Selection, Subset, Version};

/// Given a resolution, GeoServer fails on a box of fewer cells a side.
const FEWEST_CELLS: f64 = 3.0;

/// How a GeoTIFF is to be masked.
pub struct Crop {
    pub area: Area,
    /// The CRS that was asked for, and about where in it the image should lie.
    pub crs: Crs,
    pub bounds: Rect,
    /// About how wide and high the coverage's own cells are there.
    pub cell: [f64; 2],
    pub compression: Option<Compression>,
}

impl Crop {
    /// How many cells inside the area the reply must end. A scaled-down cell takes its value from up to a cell away.
    pub fn margin(&self, grid: &Grid) -> f64 {
        let (bounds, [across, down]) = (grid.bounds(), self.cell.map(|side| side * 1.5));
        let is_coarse = bounds.width() / f64::from(grid.width) > across
            || bounds.height() / f64::from(grid.height) > down;
        f64::from(u8::from(is_coarse))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Compression {
    Deflate,
    Lzw,
    PackBits,
}

/// What a narrowed request gives.
pub enum Extent {
    /// No cell beyond these bounds, in the coverage's CRS.
    Within(Rect),
    Masked(Box<Crop>),
}

pub fn narrow(
    selection: &mut Selection,
    version: Version,
    coverage: &Coverage,
    area: &Area,
    can_mask: bool,
) -> Result<Extent, Exception> {
    if area.cover(coverage.bounds, coverage.crs)? == Cover::Inside {
        return Ok(Extent::Within(coverage.bounds));
    }
    let cells = coverage.window(area)?.ok_or_else(|| outside(version))?;
    let window = cells.bounds();
    // Any other takes cells from an overview that is coarser than the reply, and so from far outside.
    if selection
        .parameters
        .get("OVERVIEWPOLICY")?
        .is_some_and(|policy| !policy.eq_ignore_ascii_case("IGNORE"))
    {
        selection.parameters.set("OVERVIEWPOLICY", "QUALITY");
    }
    let named = |key: &str| selection.parameters.get(key)?.map(|name| Ok(srs_name(name)?.crs)).transpose();
    let named = |key| -> Result<Option<Crs>, Exception> { named(key) };
    let subsetting = named("SUBSETTINGCRS")?.unwrap_or(coverage.crs);
    let output = match version {
        Version::V1_0 => named("RESPONSE_CRS")?.or(named("CRS")?).unwrap_or(coverage.crs),
        Version::V1_1 => named("GRIDBASECRS")?.unwrap_or(coverage.crs),
        Version::V2_0 => named("OUTPUTCRS")?.unwrap_or(subsetting),
    };
    let window_in = |crs| reproject_bounds(window, coverage.crs, crs);
    let step = |key| selection.parameters.parse::<f64>(key).ok().flatten().unwrap_or_default().abs();
    let least = ["RESX", "RESY"].map(|key| step(key) * FEWEST_CELLS);
    // What will be read, if that is known for sure.
    let asked = match (version, &mut selection.bbox) {
        (Version::V2_0, _) => {
            let bounds =
                narrow_subsets(&mut selection.subsets, coverage, subsetting, window_in(subsetting)?)?;
            bounds.map(|bounds| (bounds, subsetting))
        }
        (_, Some(bbox)) => {
            let srs = srs_name(&bbox.srs)?;
            narrow_box(bbox, srs, window_in(srs.crs)?, least, version)?.map(|bounds| (bounds, srs.crs))
        }
        (Version::V1_0, None) => return Err(Exception::missing("bbox")),
        (Version::V1_1, None) => {
            let srs = coverage.crs.to_string();
            selection.bbox = Some(BoundingBox { low: window.min().into(), high: window.max().into(), srs });
            Some((window, coverage.crs))
        }
    };
    let drawn = asked.map(|(bounds, crs)| reproject_bounds(bounds, crs, output)).transpose()?;
    if !can_mask {
        // An image in another CRS is a rectangle there, and so reaches further than what was asked.
        let read =
            drawn.map(|drawn| coverage.cells(reproject_bounds(drawn, output, coverage.crs)?)).transpose()?;
        let reach = |read: &Grid| f64::from(read.width.max(read.height)) * scaled_cell_share(selection);
        return Ok(Extent::Within(read.map_or(coverage.bounds, |read| read.bounds_with(reach(&read)))));
    }
    // Fails now if the mask could not be made later.
    area.to_crs(output)?;
    let compression = if version == Version::V2_0 { take_compression(selection)? } else { None };
    let bounds = drawn.map_or_else(|| window_in(output), Ok)?;
    let there = window_in(output)?;
    let cell = [there.width() / f64::from(cells.width), there.height() / f64::from(cells.height)];
    Ok(Extent::Masked(Box::new(Crop { area: area.clone(), crs: output, bounds, cell, compression })))
}

/// The largest part of the reply's side that one of its cells can take, or 0 if it is not scaled.
fn scaled_cell_share(selection: &Selection) -> f64 {
    let side = |key| selection.parameters.parse::<u32>(key).ok().flatten();
    let scales =
        |(key, _): (&str, &str)| key.starts_with("SCALE") || matches!(key, "RESX" | "RESY" | "GRIDOFFSETS");
    match side("WIDTH").zip(side("HEIGHT")) {
        _ if selection.parameters.iter().any(scales) => 1.0,
        Some((width, height)) => 1.0 / f64::from(width.min(height).max(1)),
        None => 0.0,
    }
}

fn srs_name(name: &str) -> Result<SrsName, Exception> {
    Ok(SrsName::parse(if name == "WGS84(DD)" { "CRS:84" } else { name })?)
}

fn narrow_box(
    bbox: &mut BoundingBox,
    srs: SrsName,
    window: Rect,
    least: [f64; 2],
    version: Version,
) -> Result<Option<Rect>, Exception> {
    let order = |[a, b]: [f64; 2]| if srs.swaps_axes() { [b, a] } else { [a, b] };
    let ([west, south], [east, north]) = (order(bbox.low), order(bbox.high));
    // Either it crosses the antimeridian, or GeoServer refuses it.
    if west > east || south > north {
        return Ok(None);
    }
    let low = [west.max(window.min().x), south.max(window.min().y)];
    let high = [east.min(window.max().x), north.min(window.max().y)];
    if low[0] >= high[0] || low[1] >= high[1] {
        return Err(outside(version));
    }
    let widen = |low: f64, high: f64, least: f64, from: f64, to: f64| {
        let low = low.min(high - least).max(from);
        (low, high.max(low + least).min(to))
    };
    let (across, up) =
        (widen(low[0], high[0], least[0], west, east), widen(low[1], high[1], least[1], south, north));
    let (low, high) = ([across.0, up.0], [across.1, up.1]);
    (bbox.low, bbox.high) = (order(low), order(high));
    Ok(Some(Rect::new(low, high)))
}

fn narrow_subsets(
    subsets: &mut Vec<Subset>,
    coverage: &Coverage,
    crs: Crs,
    window: Rect,
) -> Result<Option<Rect>, Exception> {
    let labels = match &coverage.labels {
        Some([east, north]) if crs == coverage.crs => [east.as_str(), north],
        _ if crs.is_geographic() => ["Long", "Lat"],
        _ if crs == Crs::WEB_MERCATOR => ["X", "Y"],
        _ if subsets.iter().any(|subset| matches!(subset.label(), "E" | "N")) => ["E", "N"],
        // X is east in some systems and north in others. The mask does all the work then.
        _ => return Ok(None),
    };
    let mut narrow = |label: &str, min: f64, max: f64| {
        let mut along: Vec<Subset> = subsets.extract_if(.., |subset| subset.label() == label).collect();
        let subset = along.pop();
        if !along.is_empty() {
            let twice = Exception::invalid(label, format!("The axis {label} is subset twice"));
            return Err(not_found("InvalidAxisLabel", twice));
        }
        let (low, high) = subset.as_ref().map_or(Ok((min, max)), Subset::span)?;
        match subset {
            Some(subset) if low > high || (subset.is_slice() && (min..=max).contains(&low)) => {
                subsets.push(subset);
                Ok(None)
            }
            _ if low.max(min) >= high.min(max) => Err(outside(Version::V2_0)),
            _ => {
                subsets.push(Subset::trim(label, low.max(min), high.min(max)));
                Ok(Some((low.max(min), high.min(max))))
            }
        }
    };
    let across = narrow(labels[0], window.min().x, window.max().x)?;
    let up = narrow(labels[1], window.min().y, window.max().y)?;
    Ok(across.zip(up).map(|((west, east), (south, north))| Rect::new((west, south), (east, north))))
}

/// Asks GeoServer for plain samples. They are compressed here, once they are masked.
fn take_compression(selection: &mut Selection) -> Result<Option<Compression>, Exception> {
    let parameters = &mut selection.parameters;
    let compression = match parameters.get("COMPRESSION")?.unwrap_or("none") {
        none if none.eq_ignore_ascii_case("none") => None,
        "LZW" => Some(Compression::Lzw),
        "PackBits" => Some(Compression::PackBits),
        // JPEG would blur the no-data value along the border.
        "Deflate" | "DEFLATE" | "JPEG" | "Huffman" => Some(Compression::Deflate),
        other => {
            let unknown = Exception::invalid(other, format!("The compression {other} is not known"));
            return Err(not_found("CompressionInvalid", unknown));
        }
    };
    parameters.set("COMPRESSION", "None").remove("PREDICTOR").remove("JPEG_QUALITY");
    if parameters.get("FORMAT")?.is_none() {
        parameters.set("FORMAT", "image/tiff");
    }
    // A tile is held while it is compressed, and GeoServer's own may be as large as the image.
    if compression.is_some() && !parameters.flag("TILING")? {
        parameters.set("TILING", "true").set("TILEWIDTH", "256").set("TILEHEIGHT", "256");
    }
    Ok(compression)
}
