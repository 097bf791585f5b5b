//! Reads a Mapbox vector tile, and holds it against the twin's. It shares no code with the proxy.

use std::collections::{BTreeMap, BTreeSet};

use geo::{Contains, Coord, Distance, Euclidean, Line, LinesIter, MapCoords, MultiPolygon, Point};
use prost::Message;

pub const FORMAT: &str = "application/vnd.mapbox-vector-tile";
/// In units of the tile, which are sixteenths of a pixel. Each side rounds and simplifies.
const LEEWAY: f64 = 2.5;

#[derive(Message)]
struct RawTile {
    #[prost(message, repeated, tag = "3")]
    layers: Vec<RawLayer>,
}

#[derive(Message)]
struct RawLayer {
    #[prost(string, tag = "1")]
    name: String,
    #[prost(message, repeated, tag = "2")]
    features: Vec<RawFeature>,
    #[prost(string, repeated, tag = "3")]
    keys: Vec<String>,
    #[prost(bytes = "vec", repeated, tag = "4")]
    values: Vec<Vec<u8>>,
}

#[derive(Message)]
struct RawFeature {
    #[prost(uint64, tag = "1")]
    id: u64,
    #[prost(uint32, repeated, tag = "2")]
    tags: Vec<u32>,
    #[prost(uint32, tag = "3")]
    kind: u32,
    #[prost(uint32, repeated, tag = "4")]
    geometry: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Feature {
    pub layer: String,
    pub id: u64,
    pub properties: BTreeMap<String, String>,
    is_polygon: bool,
    /// A point is a segment without length.
    segments: Vec<Line>,
}

#[derive(Debug)]
#[allow(dead_code, reason = "the generated twins read the texts")]
pub enum Mismatch {
    More(String),
    Less(String),
    /// A row of the twin's shows further out in the buffer, within the area. GeoServer gives up a cut that fails, and fetches
    /// another box from a table in another CRS.
    Wider(String),
}

/// Also fails if a table holds a key or a value that no feature has.
pub fn read(tile: &[u8]) -> Result<Vec<Feature>, String> {
    let mut features = Vec::new();
    for layer in RawTile::decode(tile).map_err(|error| error.to_string())?.layers {
        let used = |place| {
            BTreeSet::from_iter(layer.features.iter().flat_map(|it| it.tags.iter().skip(place).step_by(2)))
        };
        if (used(0).len(), used(1).len()) != (layer.keys.len(), layer.values.len()) {
            return Err(format!("{} has keys or values to spare: {:?}", layer.name, layer.keys));
        }
        let property = |pair: &[u32]| {
            (layer.keys[pair[0] as usize].clone(), layer.values[pair[1] as usize].escape_ascii().to_string())
        };
        features.extend(layer.features.iter().map(|raw| Feature {
            layer: layer.name.clone(),
            id: raw.id,
            properties: raw.tags.chunks(2).map(property).collect(),
            is_polygon: raw.kind == 3,
            segments: segments(raw),
        }));
    }
    Ok(features)
}

fn segments(raw: &RawFeature) -> Vec<Line> {
    let (mut all, mut numbers) = (Vec::new(), raw.geometry.iter().map(|number| i64::from(*number)));
    let (mut start, mut at) = (Coord::zero(), Coord::zero());
    while let Some(command) = numbers.next() {
        for _ in 0..command / 8 {
            if command % 8 == 7 {
                all.push(Line::new(at, start));
                continue;
            }
            let [x, y] = [(); 2]
                .map(|()| numbers.next().unwrap())
                .map(|n| (if n % 2 == 0 { n / 2 } else { -(n + 1) / 2 }) as f64);
            let next = at + Coord { x, y };
            (start, at) = if command % 8 == 1 { (next, next) } else { (start, at) };
            all.push(Line::new(at, next));
            at = next;
        }
    }
    all
}

impl Feature {
    fn samples(&self) -> impl Iterator<Item = Point> {
        self.segments
            .iter()
            .flat_map(|line| [0.0, 0.25, 0.5, 0.75].map(|part| Point(line.start + line.delta() * part)))
    }

    fn reaches(&self, at: Point) -> bool {
        let crosses = |line: &&Line| {
            (line.start.y > at.y()) != (line.end.y > at.y())
                && at.x() < line.start.x + (at.y() - line.start.y) / line.dy() * line.dx()
        };
        self.segments.iter().any(|line| Euclidean.distance(&at, line) <= LEEWAY)
            || (self.is_polygon && self.segments.iter().filter(crosses).count() % 2 == 1)
    }

    fn is(&self, other: &Self) -> bool {
        (&self.layer, self.id) == (&other.layer, other.id)
    }
}

/// The tile must be the twin's, with each layer cropped to its area. `bounds` are west, south, east and north, in the CRS
/// of the areas, and `size` is in pixels.
pub fn compare(
    got: &[u8],
    twin: &[u8],
    ([west, south, east, north], size): ([f64; 4], (u32, u32)),
    area_of: impl Fn(&str) -> Option<MultiPolygon>,
    twin_holds: impl Fn(&str, u64) -> bool,
) -> Result<(), Mismatch> {
    let (got, twin) = (read(got).map_err(Mismatch::More)?, read(twin).map_err(Mismatch::Less)?);
    let (width, height) = (f64::from(size.0 * 16), f64::from(size.1 * 16));
    let in_units = |at: Coord| Coord {
        x: (at.x - west) / (east - west) * width,
        y: (north - at.y) / (north - south) * height,
    };
    let area = |feature: &Feature| area_of(&feature.layer).map(|area| area.map_coords(in_units));
    // Positive inside, and negative outside.
    let depth = |area: &MultiPolygon, at: Point| {
        let distance = area.lines_iter().map(|line| Euclidean.distance(&at, &line)).fold(f64::MAX, f64::min);
        if area.contains(&at) { distance } else { -distance }
    };
    let is_in_tile = |at: &Point| {
        (LEEWAY..width - LEEWAY).contains(&at.x()) && (LEEWAY..height - LEEWAY).contains(&at.y())
    };
    let mut wider = None;
    for own in &got {
        let theirs = Vec::from_iter(twin.iter().filter(|other| other.is(own)));
        let is_known = |at: Point| theirs.iter().any(|other| other.reaches(at));
        let is_in_buffer = |at: Point| {
            let is_shown = (0.0..=width).contains(&at.x()) && (0.0..=height).contains(&at.y());
            !is_shown && (!theirs.is_empty() || twin_holds(&own.layer, own.id))
        };
        let stray = match area(own) {
            _ if theirs.iter().any(|other| other.properties != own.properties) => {
                Some("other properties".into())
            }
            None => (!theirs.contains(&own)).then(|| "not the twin's".into()),
            // Either side may round a sliver along the border away.
            Some(area) => (own.samples().map(|at| (at, depth(&area, at))))
                .filter(|(at, depth)| *depth < -LEEWAY || (*depth > LEEWAY && !is_known(*at)))
                .inspect(|(at, _)| wider = Some(format!("{} {}: {at:?}", own.layer, own.id)))
                .find(|(at, depth)| *depth < 0.0 || !is_in_buffer(*at))
                .map(|(at, depth)| format!("{at:?} is {depth:.1} units inside the area")),
        };
        if let Some(stray) = stray {
            return Err(Mismatch::More(format!(
                "{} {}: {stray}\n  got  {own:?}\n  twin {theirs:?}",
                own.layer, own.id
            )));
        }
    }
    for theirs in &twin {
        let is_kept = |at: &Point| got.iter().any(|own| own.is(theirs) && own.reaches(*at));
        let is_whole = match area(theirs) {
            None => got.contains(theirs),
            Some(area) => theirs
                .samples()
                .filter(|at| is_in_tile(at) && depth(&area, *at) > LEEWAY)
                .all(|at| is_kept(&at)),
        };
        if !is_whole {
            return Err(Mismatch::Less(format!("{theirs:?}")));
        }
    }
    wider.map_or(Ok(()), |at| Err(Mismatch::Wider(at)))
}
