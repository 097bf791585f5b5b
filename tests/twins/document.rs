//! Holds a document against the twin's, item by item.

use std::collections::BTreeSet;

use geo::{BoundingRect, Coord, LineString};
use roxmltree::{Document, Node};
use serde_json::Value;

use crate::picture::distance;
use crate::sea;
use crate::verdict::{Difference, Harm};

const GEOMETRIES: [&str; 9] = [
    "Point",
    "LineString",
    "Polygon",
    "MultiLineString",
    "MultiPolygon",
    "MultiCurve",
    "MultiSurface",
    "Box",
    "Envelope",
];

#[derive(Debug, PartialEq)]
struct Item {
    /// Where it stands, without positions in lists.
    place: String,
    text: String,
    paths: Vec<Vec<Coord>>,
    bounds: Option<Bounds>,
}

/// Whose bounds an item is a part of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bounds {
    Whole,
    /// Those of one query's collection, among several.
    Inner,
    /// A feature's.
    Part,
}

/// Geometries may be `metres` apart. At 0 they must have the same vertices in the same order.
pub fn compare(got: &str, expected: &str, metres: f64) -> Result<(), Difference> {
    compare_without(got, expected, metres, &[])
}

/// Whether the bounds of the whole are just those of its parts; `None` if only the parts have any.
/// Parts in several CRSs cannot be checked.
pub fn is_bounded_by_its_parts(text: &str, metres: f64) -> Option<bool> {
    let items = items(text);
    let names: BTreeSet<_> =
        items.iter().filter(|it| it.place.ends_with("@srsName")).map(|it| &it.text).collect();
    let hull = |bounds| {
        let corners = items.iter().filter(|it| it.bounds == Some(bounds)).flat_map(|it| it.paths.concat());
        corners.collect::<LineString>().bounding_rect().map(|hull| vec![vec![hull.min()], vec![hull.max()]])
    };
    match (hull(Bounds::Whole), hull(Bounds::Part)) {
        (Some(whole), Some(parts)) => {
            let mut hulls = [whole].into_iter().chain(hull(Bounds::Inner));
            Some(names.len() > 1 || hulls.all(|hull| follows(&hull, &parts, metres)))
        }
        // How GML 2 writes the bounds of nothing.
        (whole, None) => Some(whole.is_none_or(|whole| whole[0][0].x == -1.0)),
        (None, Some(_)) => None,
    }
}

/// Whether a feature of this layer has bounds.
pub fn has_bounds(text: &str, layer: &str) -> bool {
    let mut current = "";
    items(text).iter().any(|item| {
        if item.place.ends_with("/id") || item.place.ends_with("@id") || item.place.ends_with("@fid") {
            current = if item.text.contains(layer) { layer } else { "" };
        }
        current == layer && item.bounds == Some(Bounds::Part) && item.place.contains("bbox")
            || item.place == format!("{layer}/boundedBy")
    })
}

/// GeoJSON in which each feature without a geometry has the axes of its bounds in order of size.
pub fn unswapped(text: &str) -> String {
    let Ok(mut json @ Value::Object(_)) = serde_json::from_str(text) else { return text.into() };
    for feature in json["features"].as_array_mut().into_iter().flatten().filter(|it| it["geometry"].is_null())
    {
        if let Some(bounds) = feature.get_mut("bbox").and_then(Value::as_array_mut)
            && bounds[0].as_f64() > bounds[1].as_f64()
        {
            bounds.chunks_mut(2).for_each(<[Value]>::reverse);
        }
    }
    json.to_string()
}

pub fn compare_without(
    got: &str,
    expected: &str,
    metres: f64,
    left_out: &[Bounds],
) -> Result<(), Difference> {
    let [got, expected] = [got, expected].map(|text| {
        items(text)
            .into_iter()
            .filter(|item| item.bounds.is_none_or(|it| !left_out.contains(&it)))
            .collect::<Vec<_>>()
    });
    let is_same = |at: &usize| got.get(*at).zip(expected.get(*at)).is_some_and(|(a, b)| a.is_like(b, metres));
    let Some(at) = (0..got.len().max(expected.len())).find(|at| !is_same(at)) else { return Ok(()) };
    let show = |items: &[Item]| match items.get(at) {
        Some(Item { place, text, paths, .. }) => {
            format!("{place} {text:.200} {:.400}", format!("{paths:?}").replace("COORD", ""))
        }
        None => "the end".into(),
    };
    let place = expected.get(at).or(got.get(at)).map(|item| &item.place).unwrap();
    let place: Vec<_> =
        place.split('/').map(|part| if sea::is_vector(part) { "LAYER" } else { part }).collect();
    let detail = format!("item {at}\n  got  {}\n  twin {}", show(&got), show(&expected));
    Err(harm(&got, &expected, metres).of(&format!("at {}", place.join("/")), detail))
}

impl Item {
    fn is_like(&self, other: &Self, metres: f64) -> bool {
        match (&self.place, &self.text) == (&other.place, &other.text) {
            true if metres > 0.0 => {
                follows(&self.paths, &other.paths, metres) && follows(&other.paths, &self.paths, metres)
            }
            _ => self == other,
        }
    }

    fn count(&self) -> Option<u64> {
        let names = ["numberMatched", "numberReturned", "numberOfFeatures", "totalFeatures"];
        self.text.parse().ok().filter(|_| names.iter().any(|name| self.place.ends_with(name)))
    }
}

/// Whatever the twin does not say is taken for a leak, and so is a higher count.
fn harm(got: &[Item], twin: &[Item], metres: f64) -> Harm {
    let total = |items: &[Item]| items.iter().filter_map(Item::count).sum::<u64>();
    let is_less = got.len() < twin.len() || total(got) < total(twin);
    let mut unused: Vec<_> = twin.iter().collect();
    // Fewer features have other bounds, and none at all an empty list.
    let is_derived =
        |item: &&Item| is_less && (item.bounds.is_some() || ["[]", "{}", "null"].contains(&&*item.text));
    let is_more = got.iter().filter(|item| item.count().is_none() && !is_derived(item)).any(|item| {
        unused.iter().position(|other| item.is_like(other, metres)).map(|at| unused.remove(at)).is_none()
    });
    match is_more || total(got) > total(twin) {
        true => Harm::Leak,
        false if is_less => Harm::Loss,
        false => Harm::DifferentAnswer,
    }
}

/// Whether every vertex of `one`, and the middle of every segment, is near a segment of `other`.
fn follows(one: &[Vec<Coord>], other: &[Vec<Coord>], metres: f64) -> bool {
    let segments = |paths: &[Vec<Coord>]| -> Vec<(Coord, Coord)> {
        paths
            .iter()
            .flat_map(|path| path.iter().copied().zip(path.iter().skip(1).chain(path.last()).copied()))
            .collect()
    };
    let other = segments(other);
    segments(one).into_iter().flat_map(|(from, to)| [from, (from + to) / 2.0]).all(|at| {
        let limit = if at.x.abs() < 360.0 { metres / 55_000.0 } else { metres };
        other.iter().any(|(from, to)| distance(at, *from, *to) <= limit)
    })
}

fn items(text: &str) -> Vec<Item> {
    let mut items = Vec::new();
    if let Ok(mut json) = serde_json::from_str::<Value>(text) {
        json.as_object_mut().into_iter().for_each(serde_json::Map::sort_keys);
        from_json("", &json, &mut items);
    } else if let (true, Ok(xml)) = (text.starts_with("<?xml"), Document::parse(text)) {
        from_xml(xml.root_element(), &mut items);
    } else {
        items.extend(text.lines().map(|line| with_shapes("a line", line.trim())));
    }
    items
}

/// Of a link, only that there is one.
fn plain(place: &str, text: &str) -> Item {
    let text = if text.contains("/geoserver/") { "(link)" } else { text };
    Item { place: place.into(), text: text.into(), paths: Vec::new(), bounds: None }
}

/// A row of CSV may hold geometries, and so may the text that a joined feature is flattened to.
fn with_shapes(place: &str, text: &str) -> Item {
    let numbers = |path: &str| pairs(path.split([',', ' ', '(']).filter_map(|number| number.parse().ok()));
    let (mut parts, mut paths) = (text.split("MULTI"), Vec::new());
    let mut others = parts.next().unwrap().to_owned();
    for part in parts {
        let end = if part.starts_with("POLYGON") { ")))" } else { "))" };
        let (shape, after) = part.split_at(part.find(end).unwrap_or(0));
        paths.extend(shape.split(')').map(numbers).filter(|path| !path.is_empty()));
        others += &format!("MULTI{}{}", shape.split(' ').next().unwrap(), after.trim_start_matches(')'));
    }
    Item { paths, ..plain(place, &others) }
}

fn pairs(numbers: impl Iterator<Item = f64>) -> Vec<Coord> {
    numbers.collect::<Vec<_>>().chunks(2).map(|pair| Coord { x: pair[0], y: *pair.last().unwrap() }).collect()
}

fn from_json(place: &str, value: &Value, items: &mut Vec<Item>) {
    match value {
        Value::Array(_) if place.ends_with("/coordinates") || place.ends_with("/bbox") => {
            let numbers =
                |path: &str| pairs(path.split([',', '[', ']']).filter_map(|number| number.parse().ok()));
            let paths = value.to_string().split("]]").map(numbers).filter(|path| !path.is_empty()).collect();
            let bounds = place.ends_with("/bbox").then_some(if place == "/bbox" {
                Bounds::Whole
            } else {
                Bounds::Part
            });
            items.push(Item { paths, bounds, ..plain(place, "") });
        }
        Value::Object(members) if !members.is_empty() => {
            for (key, member) in members.iter().filter(|(key, _)| *key != "timeStamp") {
                from_json(&format!("{place}/{key}"), member, items);
            }
        }
        Value::Array(list) if !list.is_empty() => list.iter().for_each(|item| from_json(place, item, items)),
        Value::String(text) if text.starts_with("SimpleFeatureImpl:") => items.push(with_shapes(place, text)),
        _ => items.push(plain(place, &value.to_string())),
    }
}

fn from_xml(node: Node, items: &mut Vec<Item>) {
    let (name, namespace) = (node.tag_name().name(), node.tag_name().namespace().unwrap_or_default());
    let parent = node.parent_element().map_or("", |parent| parent.tag_name().name());
    let (place, is_geometry) = (format!("{parent}/{name}"), GEOMETRIES.contains(&name));
    // GeoServer's own GetFeatureById leaves the attributes of geometries out.
    let is_bare = sea::is_vector(node.document().root_element().tag_name().name());
    let mut attributes: Vec<_> =
        node.attributes().filter(|it| it.name() != "timeStamp" && !(is_bare && is_geometry)).collect();
    attributes.sort_by_key(|attribute| attribute.name());
    let first = items.len();
    items.push(plain(&place, namespace));
    items.extend(attributes.iter().map(|it| plain(&format!("{place}@{}", it.name()), it.value())));
    if is_geometry {
        let numbers = |text: &str| pairs(text.split([',', ' ']).filter_map(|number| number.parse().ok()));
        let paths = node.descendants().filter(Node::is_text).filter_map(|text| text.text()).map(numbers);
        items.push(Item { paths: paths.filter(|path| !path.is_empty()).collect(), ..plain(&place, "") });
    } else {
        items.push(plain(&place, node.text().unwrap_or_default().trim()));
        node.children().filter(Node::is_element).for_each(|child| from_xml(child, items));
    }
    if name == "boundedBy" {
        let is_whole = node.parent() == Some(node.document().root_element()) && !is_bare;
        let inner = if parent == "FeatureCollection" { Bounds::Inner } else { Bounds::Part };
        items[first..]
            .iter_mut()
            .for_each(|item| item.bounds = Some(if is_whole { Bounds::Whole } else { inner }));
    }
}
