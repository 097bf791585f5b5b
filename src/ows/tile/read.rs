//! The paths and parameters of the tile services.

use std::str::FromStr;

use geo::Rect;

use super::{Pixel, Request, Tile, TileAddress};
use crate::filter::Filter;
use crate::ows::wms::{MapFormat, VECTOR_TILE};
use crate::ows::{Exception, Incoming, Kvp, capabilities, split_list};

/// TMS names a format by its file extension.
const EXTENSIONS: [(&str, &str); 11] = [
    ("png", "image/png"),
    ("png8", "image/png8"),
    ("jpeg", "image/jpeg"),
    ("jpg", "image/jpeg"),
    ("gif", "image/gif"),
    ("jpeg-png", "image/vnd.jpeg-png"),
    ("jpeg-png8", "image/vnd.jpeg-png8"),
    ("pbf", VECTOR_TILE),
    ("geojson", "application/json;type=geojson"),
    ("topojson", "application/json;type=topojson"),
    ("utfgrid", "application/json;type=utfgrid"),
];

impl Request {
    pub fn read(incoming: &Incoming) -> Result<Self, Exception> {
        let path: Vec<&str> = incoming.route.rest.iter().map(String::as_str).collect();
        let listed =
            |endpoint, name| capabilities::Request::read_at(incoming, endpoint, name).map(Self::Capabilities);
        match path.as_slice() {
            ["wmts"] if incoming.is("GetCapabilities") => listed("gwc/service/wmts", "WMTS"),
            ["wms"] if incoming.is("GetCapabilities") => listed("gwc/service/wms", "WMS"),
            _ if incoming.xml().is_some() => {
                Err(Exception::other("The tile services take parameters, not XML"))
            }
            ["wmts"] => wmts(incoming.kvp),
            ["wmts", "rest", "WMTSCapabilities.xml"] => Ok(Self::Capabilities(
                capabilities::Request::at_path("gwc/service/wmts/rest/WMTSCapabilities.xml"),
            )),
            ["wmts", "rest", layer, rest @ ..] => wmts_rest(layer, rest, incoming.kvp),
            ["tms", "1.0.0"] => {
                Ok(Self::Capabilities(capabilities::Request::at_path("gwc/service/tms/1.0.0")))
            }
            ["tms", "1.0.0", map, rest @ ..] => tms(map, rest, incoming.kvp),
            ["wms"] if incoming.is("GetFeatureInfo") || incoming.is("GetLegendGraphic") => Ok(Self::Wms),
            ["wms"] if incoming.is("GetMap") || incoming.operation.is_empty() => wms_c(incoming.kvp),
            ["gmaps", ..] => gmaps(incoming.kvp),
            ["ve", ..] => virtual_earth(incoming.kvp),
            ["wms"] => Err(incoming.unknown_operation()),
            _ => Err(Exception::not_found()),
        }
    }
}

fn number<T: FromStr>(kvp: &Kvp, key: &str) -> Result<T, Exception> {
    kvp.parse(key)?.ok_or_else(|| Exception::missing(key))
}

/// A negative one is a number too, and gets this code for being out of range.
fn index<T: FromStr>(kvp: &Kvp, key: &str, code: &'static str) -> Result<T, Exception> {
    number(kvp, key).map_err(|error| match number::<i64>(kvp, key) {
        Ok(_) => Exception { code, ..error },
        Err(_) => error,
    })
}

fn tile(kvp: &Kvp, layer_key: &str, format: &str, place: TileAddress) -> Result<Tile, Exception> {
    let varies =
        |key: &str| matches!(key, "TIME" | "ELEVATION" | "ENV" | "VIEWPARAMS") || key.starts_with("DIM_");
    let mut parameters = Kvp::default();
    // WMTS reserves the word, and filtered capabilities offer it in place of hidden values.
    for (key, value) in kvp.select(varies)?.iter().filter(|(_, value)| *value != "default") {
        parameters.set(key, value);
    }
    Ok(Tile {
        layer: kvp.require(layer_key)?.into(),
        style: kvp
            .get_any(&["STYLE", "STYLES"])?
            .filter(|style| *style != "_null")
            .unwrap_or_default()
            .into(),
        format: if MapFormat::parse(format) == MapFormat::VectorTile { VECTOR_TILE } else { format }.into(),
        place,
        filter: kvp.get("CQL_FILTER")?.map(Filter::from_ecql).transpose()?,
        parameters,
    })
}

fn wmts(kvp: &Kvp) -> Result<Request, Exception> {
    let operation = kvp.require("REQUEST")?;
    let place = || {
        kvp.require("LAYER")?;
        Ok::<_, Exception>(TileAddress::Wmts {
            grid: kvp.require("TILEMATRIXSET")?.into(),
            matrix: kvp.require("TILEMATRIX")?.into(),
            column: index(kvp, "TILECOL", "TileOutOfRange")?,
            row: index(kvp, "TILEROW", "TileOutOfRange")?,
        })
    };
    if operation.eq_ignore_ascii_case("GetTile") {
        Ok(Request::Tile(tile(kvp, "LAYER", kvp.require("FORMAT")?, place()?)?))
    } else if operation.eq_ignore_ascii_case("GetFeatureInfo") {
        let tile = tile(kvp, "LAYER", kvp.get("FORMAT")?.unwrap_or("image/png"), place()?)?;
        let pixel = |key| index(kvp, key, "PointIJOutOfRange");
        let (column, row, format) = (pixel("I")?, pixel("J")?, kvp.require("INFOFORMAT")?.into());
        Ok(Request::FeatureInfo(
            tile,
            Pixel { column, row, format, feature_count: kvp.parse("FEATURE_COUNT")? },
        ))
    } else {
        Err(Exception::invalid("request", format!("No such operation WMTS {operation}")))
    }
}

/// The style may be empty or left out, which shows in the number of segments.
fn wmts_rest(layer: &str, path: &[&str], query: &Kvp) -> Result<Request, Exception> {
    let (style, path) = match path.split_first() {
        Some((style, rest)) if path.len() % 2 == 1 => (Some(*style), rest),
        _ => (None, path),
    };
    let mut kvp = query.clone();
    kvp.set("LAYER", layer).set_some("STYLE", style);
    match path {
        ["tilejson", extension] => {
            let style = style.unwrap_or_default().into();
            return Ok(Request::TileJson { layer: layer.into(), style, extension: (*extension).into() });
        }
        [_, _, _, _] => kvp.set("REQUEST", "GetTile"),
        [_, _, _, _, _, _] => {
            kvp.set("REQUEST", "GetFeatureInfo").remove("FORMAT").set_some("INFOFORMAT", query.get("FORMAT")?)
        }
        _ => return Err(Exception::not_found()),
    };
    for (key, value) in ["TILEMATRIXSET", "TILEMATRIX", "TILEROW", "TILECOL", "J", "I"].into_iter().zip(path)
    {
        kvp.set(key, *value);
    }
    wmts(&kvp)
}

fn tms(map: &str, path: &[&str], kvp: &Kvp) -> Result<Request, Exception> {
    // The cache decodes this segment twice, so it would read another name than we did.
    if map.contains('%') {
        return Err(Exception::not_found());
    }
    let map = map.replace('+', " ");
    let parts: Vec<_> = map.split('@').collect();
    let (layer, grid) = match (parts.as_slice(), path) {
        (&[layer, grid, extension], []) => {
            return Ok(Request::TileMap {
                layer: layer.into(),
                grid: grid.into(),
                extension: extension.into(),
            });
        }
        (&[layer, grid, _], _) => (layer, Some(grid.into())),
        (&[layer] | &[layer, _], _) => (layer, None),
        _ => return Err(Exception::not_found()),
    };
    let [level, column, file] = path else { return Err(Exception::not_found()) };
    let (row, extension) = file.split_once('.').ok_or_else(Exception::not_found)?;
    let known = EXTENSIONS.iter().find(|(known, _)| known.eq_ignore_ascii_case(extension));
    let (extension, format) =
        known.ok_or_else(|| Exception::invalid("FORMAT", format!("Unsupported format: {extension}")))?;
    let numbers = Kvp::from([("Z", *level), ("X", *column), ("Y", row)]);
    let place = TileAddress::Tms {
        grid,
        level: number(&numbers, "Z")?,
        column: number(&numbers, "X")?,
        row: number(&numbers, "Y")?,
        flipped: kvp.flag("FLIPY")?,
        extension: (*extension).into(),
    };
    // TMS has no styles or other parameters.
    tile(&Kvp::from([("LAYER", layer)]), "LAYER", format, place).map(Request::Tile)
}

fn gmaps(kvp: &Kvp) -> Result<Request, Exception> {
    let place =
        TileAddress::Xyz { level: number(kvp, "ZOOM")?, column: number(kvp, "X")?, row: number(kvp, "Y")? };
    tile(kvp, "LAYERS", kvp.get("FORMAT")?.unwrap_or("image/png"), place).map(Request::Tile)
}

/// Each digit of a quadkey picks a quarter of the tile before. The service has no styles or other parameters.
fn virtual_earth(kvp: &Kvp) -> Result<Request, Exception> {
    let key = kvp.get("QUADKEY")?.unwrap_or_default();
    let quarter = |(column, row): (u64, u64), digit: char| {
        let digit = u64::from(digit.to_digit(4)?);
        Some((column.checked_mul(2)? + digit % 2, row.checked_mul(2)? + digit / 2))
    };
    let invalid = || Exception::invalid("QUADKEY", "A quadkey has up to 64 digits from 0 to 3");
    let (column, row) = key.chars().try_fold((0, 0), quarter).ok_or_else(invalid)?;
    let (layer, format) = (kvp.select(|key| key == "LAYERS")?, kvp.get("FORMAT")?.unwrap_or("image/png"));
    tile(&layer, "LAYERS", format, TileAddress::Xyz { level: key.len(), column, row }).map(Request::Tile)
}

/// The cache reads `SRS` and puts east first, whatever the version.
fn wms_c(kvp: &Kvp) -> Result<Request, Exception> {
    let numbers: Option<Vec<f64>> =
        split_list(kvp.require("BBOX")?).map(|number| number.parse().ok()).collect();
    let bounds = match numbers.as_deref() {
        Some(&[west, south, east, north])
            if west < east && south < north && (east - west + north - south).is_finite() =>
        {
            Rect::new((west, south), (east, north))
        }
        _ => return Err(Exception::invalid("BBOX", "BBOX must be minx,miny,maxx,maxy")),
    };
    let (srs, width, height) = (kvp.require("SRS")?.into(), number(kvp, "WIDTH")?, number(kvp, "HEIGHT")?);
    tile(kvp, "LAYERS", kvp.require("FORMAT")?, TileAddress::WmsC { srs, bounds, width, height })
        .map(Request::Tile)
}
