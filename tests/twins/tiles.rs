//! Generated tile requests. The twin draws the tile's bounds through WMS.

use geo::Point;

use crate::case::{Asked, Case, Check, Scene};
use crate::picture::Frame;
use crate::request::Request;
use crate::rig::dice::Dice;
use crate::rig::{Call, vector_tile};
use crate::sea;

pub const LAYERS: [&str; 9] =
    ["parcels", "cables", "marks", "photo", "works", "scene", "survey", "atlas", "harbour"];
/// Each with its extension in TMS.
const FORMATS: [(&str, &str); 6] = [
    ("image/png", "png"),
    ("image/jpeg", "jpeg"),
    ("image/png8", "png8"),
    ("image/png; mode=8bit", ""),
    ("image/gif", "gif"),
    (vector_tile::FORMAT, "pbf"),
];
/// Half of the largest symbol. A cached tile shows those that reach in from outside the area.
const SYMBOL_REACH: u32 = 4;
const HALF_WORLD: f64 = 20_037_508.34;

/// Has GeoServer cache a layer in every format, a tile at a time.
pub fn cache(workspace: &str, layer: &str) -> Call {
    let formats = FORMATS.map(|(format, _)| format!("<string>{format}</string>")).concat();
    let grids = ["EPSG:4326", "EPSG:900913"]
        .map(|grid| format!("<gridSubset><gridSetName>{grid}</gridSetName></gridSubset>"));
    let styles = "<styleParameterFilter><key>STYLES</key><defaultValue/></styleParameterFilter>";
    let settings = format!(
        "<GeoServerLayer><enabled>true</enabled><name>{workspace}:{layer}</name><mimeFormats>{formats}</mimeFormats>
        <gridSubsets>{}</gridSubsets><metaWidthHeight><int>1</int><int>1</int></metaWidthHeight>
        <parameterFilters>{}</parameterFilters></GeoServerLayer>",
        grids.concat(),
        if sea::looks(layer).is_empty() { "" } else { styles }
    );
    Call::new("PUT", &format!("/gwc/rest/layers/{workspace}:{layer}")).body("text/xml", settings)
}

pub fn tile(scene: &Scene, dice: &Dice, has_vectors: bool) -> Case {
    let layers: &[_] = if has_vectors { &["parcels", "cables", "marks", "works"] } else { &LAYERS };
    let (layer, level) = (scene.choose(dice, layers), 8 + dice.below(3) as i32);
    let (grid, epsg, west, north) =
        dice.pick(&[("EPSG:4326", 4326, -180.0, 90.0), ("EPSG:900913", 3857, -HALF_WORLD, HALF_WORLD)]);
    let (at, side) = (sea::project(&Point(sea::spot(dice)), 4326, epsg), 2.0 * north / 2_f64.powi(level));
    let (column, row) = (((at.x() - west) / side).floor(), ((north - at.y()) / side).floor());
    let (west, north) = (west + column * side, north - row * side);
    let bounds = [west, north - side, west + side, north];
    let frame = Frame { bounds, epsg, width: 256, height: 256, angle: 0.0, reach: SYMBOL_REACH };
    let image = dice.maybe(40, |dice| dice.pick(&FORMATS[..5])).unwrap_or(FORMATS[0]);
    let (name, (format, extension)) =
        (scene.name(layer, false), if has_vectors { FORMATS[5] } else { image });
    let looks = sea::looks(layer);
    let mut look = dice.maybe(30, |dice| looks.get(dice.below(3)).copied()).flatten().unwrap_or_default();
    let style = scene.style(layer, look);

    let map = |name: &str, style: &str| {
        let mut map = Request::new("/wms", false);
        map.set("service", "WMS").set("request", "GetMap").set("layers", name).set("styles", style);
        frame.write(map.set("format", format).set("transparent", format != "image/jpeg"), "1.1.1");
        map
    };
    let mut request = Request::new("/gwc/service/wmts", dice.chance(20));
    let mut operation = "Tiles";
    match dice.below(7) {
        4 | 5 if epsg == 3857 => {
            (operation, request.path) = ("XYZ tiles", "/gwc/service/gmaps".into());
            request.set("layers", &name).set("styles", &style).set("format", format);
            request.set("zoom", level).set("x", column).set("y", row);
        }
        6 if epsg == 3857 => {
            let digit = |bit: i32| ((column as u32 >> bit & 1) + 2 * (row as u32 >> bit & 1)).to_string();
            (operation, request.path, look) = ("XYZ tiles", "/gwc/service/ve".into(), "");
            request
                .set("layers", &name)
                .set("format", format)
                .set("quadkey", String::from_iter((0..level).rev().map(digit)));
        }
        1 if !extension.is_empty() => {
            let row = 2_f64.powi(level) - 1.0 - row;
            request.path = format!(
                "/gwc/service/tms/1.0.0/{name}@{grid}@{extension}/{level}/{column}/{row}.{extension}"
            );
            look = "";
        }
        2 => {
            request.path =
                format!("/gwc/service/wmts/rest/{name}/{style}/{grid}/{grid}:{level}/{row}/{column}")
                    .replace("//", "/");
            request.set("format", format);
        }
        3 => {
            request = Request { path: "/gwc/service/wms".into(), ..map(&name, &style) };
            request.set("srs", grid);
        }
        _ => {
            request
                .set("service", "WMTS")
                .set("version", "1.0.0")
                .set("request", "GetTile")
                .set("layer", &name);
            request.set("style", &style).set("format", format).set("tileMatrixSet", grid);
            request.set("tileMatrix", format!("{grid}:{level}")).set("tileRow", row).set("tileCol", column);
        }
    }
    let sheet = |(member, given): (&'static str, &str)| {
        (
            member,
            map(
                &scene.name(member, false),
                &scene.style(member, if given.is_empty() { look } else { given }),
            ),
        )
    };
    let sheets: Vec<_> = scene.reach.members(layer).into_iter().map(sheet).collect();
    let check = Check::Picture { frame, whole: map(&name, &scene.style(layer, look)), sheets };
    scene.case(
        if has_vectors { "Vector tiles" } else { operation },
        request,
        vec![Asked { look, ..Asked::plainly(layer) }],
        check,
    )
}
