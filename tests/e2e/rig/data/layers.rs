//! The vector layers and the layer groups.

use geo::{BooleanOps, Geometry, Intersects, LineString, MultiLineString, MultiPolygon, Point, Rect};
use serde_json::{Value, json};

use super::{HOLDER, NAVAL, Reach, WRECK};

#[derive(Clone)]
pub struct Layer {
    pub name: &'static str,
    pub epsg: u16,
    /// The geometry column's name and type.
    pub geometry: (&'static str, &'static str),
    /// Each column's name and SQL type.
    pub columns: Vec<(&'static str, &'static str)>,
    pub rows: Vec<Row>,
}

#[derive(Clone)]
pub struct Row {
    pub id: u32,
    /// In longitude and latitude, whatever the layer's CRS.
    pub shape: Geometry,
    /// An object with a member for each column.
    pub values: Value,
}

/// A member may name a style after `@`.
pub const GROUPS: [(&str, &str, &[&str]); 7] = [
    ("overview", "SINGLE", &["chart", "leases@leases_bold", "wrecks", "routes", "buoys"]),
    ("traffic", "SINGLE", &["routes", "buoys"]),
    ("navigation", "NAMED", &["lights", "beacons"]),
    ("hazards", "CONTAINER", &["rocks", "mines"]),
    ("basemap", "OPAQUE_CONTAINER", &["shoals"]),
    ("survey", "EO", &["transects"]),
    ("atlas", "SINGLE", &["leases", "traffic"]),
];

fn tidy(number: f64) -> f64 {
    (number * 1e4).round() / 1e4
}

fn point(x: f64, y: f64) -> Geometry {
    Point::new(tidy(x), tidy(y)).into()
}

fn square(x: f64, y: f64, side: f64) -> Geometry {
    MultiPolygon::from(Rect::new((tidy(x), tidy(y)), (tidy(x + side), tidy(y + side))).to_polygon()).into()
}

fn line(y: f64) -> Geometry {
    let points = [(20.05, y), (20.8, y + 0.06), (21.95, y)].map(|(x, y)| (x, tidy(y)));
    MultiLineString::from(LineString::from(points.to_vec())).into()
}

/// The south-west corner of one of 32 cells: 8 to a row, counted from the south-west.
fn cell(n: u32) -> (f64, f64) {
    (20.0 + f64::from(n % 8) / 4.0, 60.0 + f64::from(n / 8) / 4.0)
}

fn layer(
    name: &'static str,
    geometry: (&'static str, &'static str),
    columns: &[(&'static str, &'static str)],
    count: u32,
    row: impl Fn(u32) -> (Geometry, Value),
) -> Layer {
    let rows = (0..count).map(|n| (n + 1, row(n))).map(|(id, (shape, values))| Row { id, shape, values });
    Layer { name, epsg: 4326, geometry, columns: columns.to_vec(), rows: rows.collect() }
}

/// Four squares from west to east, the first two in the western area.
fn patches(name: &'static str, y: f64, label: &str) -> Layer {
    layer(name, ("geom", "MULTIPOLYGON"), &[("label", "TEXT")], 4, |n| {
        (square(20.15 + f64::from(n) * 0.48, y, 0.1), json!({"label": format!("{label} {}", n + 1)}))
    })
}

/// Its elevation runs from `top` to `foot`. The default, 0, is in every row.
fn shoals() -> Layer {
    let mut shoals = patches("shoals", 60.55, "shoal");
    shoals.columns.extend([("top", "MEDIUMINT"), ("foot", "MEDIUMINT")]);
    shoals
        .rows
        .iter_mut()
        .for_each(|row| (row.values["top"], row.values["foot"]) = (json!(0), json!(row.id)));
    shoals
}

fn leases() -> Layer {
    let columns = [
        ("name", "TEXT"),
        ("description", "TEXT"),
        ("kind", "TEXT"),
        ("depth", "MEDIUMINT"),
        ("harvest", "DOUBLE"),
        ("granted", "DATE"),
        ("holder", "TEXT NOT NULL"),
        ("fee", "MEDIUMINT"),
    ];
    layer("leases", ("geom", "MULTIPOLYGON"), &columns, 32, |n| {
        let ((x, y), id) = (cell(n), n + 1);
        let kind = ["mussel", "kelp", "naval"][n as usize % 3];
        let values = json!({
            "name": if kind == "naval" { format!("{NAVAL}-{id}") } else { format!("Skär {id}") },
            "description": (n % 4 != 3).then(|| format!("Ö'{id}, \"east\" <&>; 海")),
            "kind": kind,
            "depth": 5 + n * 7 % 20,
            "harvest": (n % 5 != 4).then(|| f64::from(n) * 1.25),
            "granted": format!("{}-{:02}-15", 2010 + n / 4, 1 + n % 12),
            "holder": format!("{HOLDER}-{id}"),
            "fee": 100 * (n * 11 % 32),
        });
        (square(x + 0.03, y + 0.03, 0.19), values)
    })
}

/// The layers of `coast` that no test changes.
pub fn coast() -> Vec<Layer> {
    let routes =
        layer("routes", ("track", "MULTILINESTRING"), &[("title", "TEXT"), ("knots", "MEDIUMINT")], 4, |n| {
            (
                line(60.15 + f64::from(n) * 0.26),
                json!({"title": format!("Färja {}", n + 1), "knots": 8 + 4 * n}),
            )
        });
    let columns = [("code", "TEXT"), ("colour", "TEXT"), ("lit", "BOOLEAN")];
    let buoys = layer("buoys", ("position", "POINT"), &columns, 32, |n| {
        let ((x, y), colour) = (cell(n), ["red", "green"][n as usize % 2]);
        (
            point(x + 0.13, y + 0.135),
            json!({"code": format!("B{}", n + 1), "colour": colour, "lit": n % 3 == 0}),
        )
    });
    let patrols = layer("patrols", ("geom", "POINT"), &[("kind", "TEXT"), ("day", "DATETIME")], 6, |n| {
        let (kind, day) =
            (["customs", "naval"][n as usize % 2], format!("2024-05-{:02}T00:00:00.000Z", n + 1));
        (point(20.2 + f64::from(n) * 0.3, 60.2), json!({"kind": kind, "day": day}))
    });
    let mut layers = vec![leases(), routes, Layer { epsg: 32634, ..buoys }, patrols];
    layers.extend([
        patches("wrecks", 60.55, WRECK),
        patches("soundings", 60.12, "sounding"),
        patches("lights", 60.12, "light"),
        patches("beacons", 60.55, "beacon"),
        patches("rocks", 60.12, "rock"),
        patches("mines", 60.55, WRECK),
        shoals(),
        patches("transects", 60.55, "transect"),
    ]);
    layers
}

/// The layers of `coast` for write tests. In each, the first half of the rows lies in the western area.
pub fn editable() -> Vec<Layer> {
    let columns = [
        ("name", "TEXT"),
        ("species", "TEXT"),
        ("animals", "MEDIUMINT"),
        ("seen", "DATE"),
        ("crew", "TEXT"),
        ("verdict", "TEXT"),
        ("informant", "TEXT"),
    ];
    let sightings = layer("sightings", ("geom", "POINT"), &columns, 8, |n| {
        let (species, crew) = (["seal", "eider"][n as usize / 2 % 2], ["north", "south"][n as usize % 2]);
        let values = json!({
            "name": format!("sighting {}", n + 1),
            "species": species,
            "animals": n + 1,
            "seen": format!("2024-06-{:02}", n + 1),
            "crew": crew,
            "verdict": "open",
            "informant": format!("SECRET-informant-{}", n + 1),
        });
        (point(20.3 + f64::from(n) * 0.22, 60.2), values)
    });
    let columns = [("berth", "TEXT NOT NULL"), ("crew", "TEXT")];
    let moorings = layer("moorings", ("outline", "MULTIPOLYGON"), &columns, 4, |n| {
        let crew = ["north", "south"][n as usize % 2];
        (
            square(20.2 + f64::from(n) * 0.5, 60.15, 0.05),
            json!({"berth": format!("M{}", n + 1), "crew": crew}),
        )
    });
    vec![sightings, Layer { epsg: 32634, ..moorings }]
}

/// The second workspace. It has `leases` too, so that a bare name is ambiguous.
pub fn inland() -> Vec<Layer> {
    vec![patches("lakes", 60.85, "lake"), patches("leases", 60.7, "forest lease")]
}

impl Layer {
    /// The layer as a user's twin holds it.
    pub fn within(mut self, reach: Reach) -> Option<Self> {
        self.columns.retain(|(column, _)| reach.sees_column(self.name, column));
        self.rows.retain(|row| reach.sees_naval_rows() || row.values["kind"] != "naval");
        if let Some(area) = reach.area(self.name) {
            self.rows.retain(|row| area.intersects(&row.shape));
            for row in self.rows.iter_mut().filter(|_| reach.clips()) {
                row.shape = match &row.shape {
                    Geometry::MultiPolygon(shape) => area.intersection(shape).into(),
                    Geometry::MultiLineString(shape) => area.clip(shape, false).into(),
                    other => other.clone(),
                };
            }
        }
        reach.sees(self.name).then_some(self)
    }
}
