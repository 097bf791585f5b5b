//! Generated WMS requests.

use geo::{Coord, CoordsIter, Point};

use crate::case::{Asked, Case, Check, Scene};
use crate::condition::{Language, Writer};
use crate::picture::Frame;
use crate::request::Request;
use crate::rig::dice::Dice;
use crate::rig::vector_tile;
use crate::sea::{self, RASTERS, TIMED};
use crate::{grids, groups, mosaic, spelling};

const TIMES: [&str; 10] = [
    "2024-05-01/2024-05-31",
    "2024-05-02",
    "2024-05-01/2024-05-04",
    "2024-05",
    "2024-05-03T00:00:00.000Z",
    "2024-05-03T12Z",
    "2024-05-04,2024-05-06",
    "P1D/2024-05-05",
    "2024-05-01/2024-05-05/P2D",
    "current",
];
const DRAWN: [&str; 16] = [
    "parcels",
    "cables",
    "marks",
    "visits",
    "parcels",
    "cables",
    "photo",
    "works",
    "scene",
    "zones",
    grids::ANY,
    mosaic::NAME,
    "atlas",
    "beacons",
    "harbour",
    "parcels",
];
const CLICKED: [&str; 10] =
    ["parcels", "cables", "marks", "visits", "parcels", "works", "zones", grids::ANY, "atlas", "beacons"];
const FORMATS: [&str; 9] = [
    "image/png",
    "image/png",
    "image/png",
    "image/png",
    "image/jpeg",
    "image/gif",
    "image/png8",
    "image/png; mode=8bit",
    "image/tiff",
];
const VECTOR_FORMATS: [&str; 3] = [vector_tile::FORMAT, "pbf", "application/x-protobuf;type=mapbox-vector"];
const INFO_FORMATS: [&str; 6] = [
    "application/json",
    "application/json",
    "text/plain",
    "text/html",
    "application/vnd.ogc.gml",
    "application/vnd.ogc.gml/3.1.1",
];

/// A name in `LAYERS`, with its part of each list.
struct Entry {
    name: &'static str,
    look: &'static str,
    filter: Option<String>,
}

/// What GetMap and GetFeatureInfo share.
struct Map {
    request: Request,
    frame: Frame,
    entries: Vec<Entry>,
    filter_key: &'static str,
    /// The pixel of a feature's vertex, or of some other spot.
    focus: (u32, u32),
}

/// A view around a point, and the point's pixel.
pub fn frame(dice: &Dice, focus: Coord) -> (Frame, (u32, u32)) {
    let epsg = dice.pick(&[4326, 3857, 32634, 4326, 3035, 4326, 3857, 3067, 3006]);
    let (width, height) = dice.pick(&[(48, 48), (64, 40), (33, 57)]);
    let metres = dice.pick(&[1000.0, 2000.0, 400.0, 100.0]);
    let step = if epsg == 4326 { metres / 80_000.0 } else { metres };
    let at = sea::project(&Point(focus), 4326, epsg);
    let (column, row) =
        (dice.between(4.0, f64::from(width) - 4.0), dice.between(4.0, f64::from(height) - 4.0));
    let (west, north) = (at.x() - column * step, at.y() + row * step);
    let bounds = [west, north - f64::from(height) * step, west + f64::from(width) * step, north];
    let frame = Frame {
        bounds: bounds.map(|edge| (edge * 1e6).round() / 1e6),
        epsg,
        width,
        height,
        angle: 0.0,
        reach: 0,
    };
    (frame, (column as u32, row as u32))
}

impl Map {
    fn generate(scene: &Scene, dice: &Dice, operation: &str, names: &[&'static str], most: usize) -> Self {
        let mut request = Request::new(dice.pick(&["/wms", "/ows"]), dice.chance(25));
        request.is_form = dice.chance(15);
        let (filter_key, language) = dice.pick(&[
            ("", Language::Ecql),
            ("", Language::Ecql),
            ("", Language::Ecql),
            ("cql_filter", Language::Ecql),
            ("cql_filter", Language::Ecql),
            ("filter", Language::Filter1_0),
        ]);
        let entry = |dice: &Dice| {
            let name = scene.choose(dice, names);
            let look = dice.maybe(35, |dice| scene.look(dice, name)).unwrap_or_default();
            let filter = match scene.layer(name) {
                Some(layer) => {
                    // GeoServer's WMS reads a geometry without a CRS in the table's, and the proxy in the declared one.
                    let is_cut = scene.reach.layers.get(name).is_some_and(|seen| seen.is_cut);
                    let names_crs = is_cut && sea::REPROJECTED.contains(&name);
                    Some(Writer { names_crs, ..scene.writer(dice, layer, language, false) }.filter(dice))
                }
                None if name == mosaic::NAME && language == Language::Ecql => {
                    Some(mosaic::filter(dice, &mosaic::some_granules(dice)))
                }
                None => None,
            };
            Entry { name, look, filter }
        };
        let mut entries = vec![entry(&dice.fork())];
        entries.extend((1..most).filter_map(|_| dice.maybe(25, entry)));
        let first = scene.reach.members(entries[0].name).last().and_then(|(name, _)| scene.layer(name));
        let focus = first.map_or(sea::spot(&dice.fork()), |layer| {
            let dice = dice.fork();
            let vertices: Vec<_> = dice.pick(&layer.rows).shape.coords_iter().collect();
            sea::project(&Point(dice.pick(&vertices)), layer.epsg, 4326).0
        });
        let ((frame, focus), version) = (frame(dice, focus), dice.pick(&["1.1.1", "1.3.0"]));
        request.set("service", "WMS").set("request", operation);
        frame.write(&mut request, version);
        if entries.iter().any(|entry| entry.name == TIMED.0) {
            request.set_some("time", dice.maybe(65, |dice| dice.pick(&TIMES)));
        }
        Self { request, frame, entries, filter_key, focus }
    }

    /// The request for these entries.
    fn with(&self, scene: &Scene, entries: &[&Entry], bare: bool) -> Request {
        let mut request = self.request.clone();
        let list =
            |part: &dyn Fn(&Entry) -> String| entries.iter().map(|entry| part(entry)).collect::<Vec<_>>();
        request.set("layers", list(&|entry| scene.name(entry.name, bare)).join(","));
        let styles = list(&|entry| scene.style(entry.name, entry.look));
        request.set("styles", if styles.concat().is_empty() { String::new() } else { styles.join(",") });
        let filters = list(&|entry| entry.filter.clone().unwrap_or("INCLUDE".into()));
        match self.filter_key {
            "cql_filter" => request.set("cql_filter", filters.join(";")),
            "filter" if self.entries.iter().all(|entry| entry.filter.is_some()) => {
                request.set("filter", format!("({})", filters.join(")(")))
            }
            _ => &mut request,
        };
        request
    }

    /// Seldom true. At the global endpoint, GeoServer finds an unlisted group by its bare name only in the default
    /// workspace, which is the twin.
    fn has_bare_names(&self, dice: &Dice) -> bool {
        let is_unlisted = |entry: &Entry| groups::named(entry.name).is_some_and(groups::Group::is_nested);
        dice.chance(10) && (self.request.scoped || !self.entries.iter().any(is_unlisted))
    }

    fn whole(&self, scene: &Scene, bare: bool) -> Request {
        self.with(scene, &self.entries.iter().collect::<Vec<_>>(), bare)
    }

    fn case(&self, scene: &Scene, operation: &'static str, request: Request, check: Check) -> Case {
        let is_filtered = request.get(self.filter_key).is_some();
        let asked = |Entry { name, look, filter }: &Entry| {
            let columns =
                ["sortBy", "propertyName"].map(|key| request.get(key).unwrap_or_default()).join(" ");
            let terms =
                format!("{columns} {}", filter.as_deref().filter(|_| is_filtered).unwrap_or_default());
            Asked { name, look, terms }
        };
        let asked = self.entries.iter().map(asked).collect();
        scene.case(operation, request, asked, check)
    }
}

pub fn map(scene: &Scene, dice: &Dice, has_vectors: bool) -> Case {
    let mut map =
        Map::generate(scene, &dice.fork(), "GetMap", if has_vectors { &CLICKED } else { &DRAWN }, 3);
    let angle = dice.maybe(8, |dice| dice.pick(&[90.0, 30.0, -135.0]));
    map.frame.angle = angle.filter(|_| !has_vectors).unwrap_or_default();
    map.request
        .set("format", dice.pick(if has_vectors { &VECTOR_FORMATS[..] } else { &FORMATS }))
        .set_some("transparent", dice.chance(50).then_some("true"))
        .set_some("bgcolor", dice.chance(15).then_some("0x80FFFF"))
        .set_some("angle", Some(map.frame.angle).filter(|angle| *angle != 0.0))
        .set_some("buffer", dice.chance(8).then_some(10))
        .set_some("tiled", dice.chance(8).then_some("true"))
        .set_some(
            "format_options",
            dice.maybe(8, |dice| spelling::options(dice, &[("antialias", "none")], ("dpi", "300"))),
        );
    if let [Entry { name, look, .. }] = &mut map.entries[..]
        && let Some(layer) = scene.layer(name)
    {
        let key = |(column, descends)| format!("{column} {}", if descends { "D" } else { "A" });
        let order =
            dice.maybe(10, |dice| scene.order(dice, name).into_iter().map(key).collect::<Vec<_>>().join(","));
        let ids =
            dice.maybe(15, |dice| scene.writer(dice, layer, Language::Ecql, false).id_list(dice).join(","));
        let supplied = dice.maybe(12, |dice| {
            sea::sld(&scene.name(name, map.request.scoped), &sea::style(name, dice.pick(&["bold", "deep"])))
        });
        if supplied.is_some() {
            *look = "";
        }
        map.request
            .set_some("sortBy", order)
            .set_some("featureid", ids.filter(|_| map.filter_key.is_empty()))
            .set_some("sld_body", supplied);
    }
    let request = map.whole(scene, map.has_bare_names(dice) && map.request.get("sld_body").is_none());
    let mut sheets = Vec::new();
    for entry in &map.entries {
        for (name, look) in scene.reach.members(entry.name) {
            let look = if look.is_empty() { entry.look } else { look };
            sheets
                .push((name, map.with(scene, &[&Entry { name, look, filter: entry.filter.clone() }], false)));
        }
    }
    map.case(
        scene,
        if has_vectors { "Vector tiles" } else { "WMS GetMap" },
        request.clone(),
        Check::Picture { frame: map.frame, whole: request, sheets },
    )
}

pub fn click(scene: &Scene, dice: &Dice) -> Case {
    let is_raster = dice.chance(12);
    let (names, most): (&[_], _) = if is_raster { (&RASTERS, 1) } else { (&CLICKED, 3) };
    let map = Map::generate(scene, &dice.fork(), "GetFeatureInfo", names, most);
    let bare = map.has_bare_names(dice);
    let mut request = map.whole(scene, bare);
    let mut asked: Vec<_> = map.entries.iter().map(|entry| entry.name).collect();
    // GeoServer itself hands the filters to the wrong layers when only some are asked about.
    if dice.chance(40) && map.filter_key.is_empty() {
        asked.drain(..asked.len() - 1);
    }
    let pixel = (map.focus.0 + dice.pick(&[2, 0, 1, 4]) - 2, map.focus.1 + dice.pick(&[2, 0, 3, 4]) - 2);
    let (x, y) = if request.get("version") == Some("1.3.0") { ("i", "j") } else { ("x", "y") };
    let columns = scene.layer(asked[0]).filter(|_| asked.len() == 1);
    request
        .set("query_layers", asked.iter().map(|name| scene.name(name, bare)).collect::<Vec<_>>().join(","))
        .set("info_format", dice.pick(&INFO_FORMATS))
        .set(x, pixel.0)
        .set(y, pixel.1)
        .set_some("feature_count", dice.maybe(75, |dice| dice.pick(&[20, 2])))
        .set_some("buffer", dice.maybe(35, |dice| dice.pick(&[8, 20])))
        .set_some(
            "propertyName",
            dice.maybe(20, |dice| Some(scene.selection(dice, columns?).join(","))).flatten(),
        );
    let check =
        if is_raster { Check::Cell { frame: map.frame, pixel } } else { Check::Click { frame: map.frame } };
    map.case(scene, "WMS GetFeatureInfo", request, check)
}
