//! Generated transactions.

use geo::{Coord, Geometry, MultiPolygon, Polygon};
use serde_json::{Value, json};

use super::grant::{self, Grant};
use crate::condition::{Language, Writer, element, escape};
use crate::policy::Policy;
use crate::request::Request;
use crate::rig::dice::Dice;
use crate::{sea, wfs};

#[derive(Clone, Copy, PartialEq)]
pub enum Verb {
    Update,
    Delete,
    Insert,
    Replace,
}

#[derive(Clone)]
pub struct Action {
    pub verb: Verb,
    /// Which of the policy's grants it is about.
    pub grant: usize,
    pub layer: &'static str,
    /// Empty if there is none.
    pub filter: String,
    /// An object with the new values.
    pub values: Value,
    /// The new geometry, in the CRS that the layer is stored in.
    pub shape: Option<Geometry>,
    /// Its column, and its GML.
    geometry: (&'static str, Option<String>),
}

#[derive(Clone)]
pub struct Transaction {
    pub version: &'static str,
    pub workspace: String,
    scoped: bool,
    pub actions: Vec<Action>,
}

impl Transaction {
    /// No action meets the rows that an earlier one has changed, so each can be judged on the rows as they were.
    pub fn generate(dice: &Dice, policy: &Policy) -> Self {
        use Verb::*;
        let (version, first) = (dice.pick(&["2.0.0", "1.1.0", "1.0.0"]), dice.pick(&[0, 1, 0, 1, 2]));
        let verbs = [Update, Delete, Insert, Update, Insert, Replace, Replace];
        let verb = dice.pick(&verbs[..if version == "2.0.0" { 7 } else { 5 }]);
        let action =
            |dice: &Dice, verb, at: usize| Action::generate(dice, verb, at, &policy.edits[at], version);
        let mut actions = vec![action(&dice.fork(), verb, first)];
        actions.extend(dice.maybe(25, |dice| match dice.chance(50) && verb != Insert {
            true => action(dice, Insert, first),
            false => action(dice, dice.pick(&verbs[..3]), (first + 1) % 2),
        }));
        // GeoServer may apply a Replace to another of a transaction's types.
        actions.retain(|action| verb != Replace || action.grant == first);
        Self {
            version,
            workspace: grant::workspace(&policy.store.workspace()),
            scoped: dice.chance(25),
            actions,
        }
    }

    pub fn concerns(&self, layer: &str) -> bool {
        self.actions.iter().any(|action| action.layer == layer)
    }

    pub fn request(&self) -> Request {
        let (Self { version, workspace, .. }, is_new) = (self, self.version == "2.0.0");
        let actions: String = self.actions.iter().map(|action| action.xml(workspace, is_new)).collect();
        let (wfs, gml) = if is_new { ("wfs/2.0", "gml/3.2") } else { ("wfs", "gml") };
        let mut request = Request::new("/wfs", self.scoped);
        request.xml = Some(format!(
            "<Transaction service=\"WFS\" version=\"{version}\" xmlns=\"http://www.opengis.net/{wfs}\" \
            xmlns:gml=\"http://www.opengis.net/{gml}\" xmlns:{workspace}=\"https://example.org/{workspace}\">\
            {actions}</Transaction>"
        ));
        request
    }
}

impl Action {
    fn generate(dice: &Dice, verb: Verb, at: usize, grant: &Grant, version: &str) -> Self {
        let (layer, language) = (&grant.layer, wfs::language(version));
        let is_reprojected = sea::REPROJECTED.contains(&layer.name);
        // Seldom a hidden column, or a new value for a read-only one.
        let columns = layer.columns.iter().map(|it| it.0);
        let named: Vec<_> = columns.filter(|column| grant.shows(column) || dice.chance(8)).collect();
        let writer = Writer {
            layer,
            columns: named.clone(),
            // GeoServer takes the coordinates in such a layer's filter for native ones in a write, but not in a query.
            is_spatial: !is_reprojected,
            names_crs: false,
            language,
            north_first: version != "1.0.0",
        };
        let filter = match verb {
            Verb::Insert => None,
            Verb::Update => dice.maybe(90, |dice| writer.filter(dice)),
            Verb::Delete => Some(writer.filter(dice)),
            Verb::Replace => Some(by_ids(layer.name, &[1 + dice.below(layer.rows.len()) as u32], language)),
        };
        let fresh = json!({
            "code": if verb == Verb::Insert { 100 } else { 101 },
            "name": "fresh",
            "kind": dice.pick(&["naval", "kelp", "it's; a, b", "Skär <&>"]),
            "depth": dice.pick(&[8, 3, 12, 19, 0, 8]),
            "ratio": 99.5,
        });
        let is_set = |column: &&str| match verb {
            Verb::Delete => false,
            _ if grant.is_read_only(column) => {
                dice.chance(12) && (verb != Verb::Update || *column == "ratio")
            }
            Verb::Update => *column != "code" && dice.chance(35),
            Verb::Insert | Verb::Replace => *column == "code" || verb == Verb::Replace || !dice.chance(12),
        };
        let values =
            named.into_iter().filter(is_set).map(|column| (column.to_owned(), fresh[column].clone()));
        let values: serde_json::Map<_, _> = values.collect();
        let is_moved = verb != Verb::Delete && (verb != Verb::Update || values.is_empty() || dice.chance(25));
        let centre = Coord { x: dice.between(20.5, 21.5), y: dice.between(60.25, 60.75) };
        let shape: Option<Geometry> = is_moved.then(|| match layer.geometry.1 {
            "POINT" => geo::Point(centre).into(),
            _ => MultiPolygon::from(Polygon::new(sea::ring(dice, centre, 0.05), Vec::new())).into(),
        });
        // GeoServer stores a Replace's numbers as they come, and those for a reprojected layer (editing.md).
        let is_native = verb == Verb::Replace || is_reprojected || !dice.chance(35);
        let epsg = if is_native { sea::declared(layer) } else { dice.pick(&[3857, 4326, 32634]) };
        let gml = shape.as_ref().map(|shape| gml(&writer, &sea::place(shape, epsg), epsg));
        Self {
            verb,
            grant: at,
            layer: layer.name,
            filter: filter.unwrap_or_default(),
            values: values.into(),
            shape: shape.map(|shape| sea::project(&sea::place(&shape, epsg), epsg, layer.epsg)),
            geometry: (layer.geometry.0, gml),
        }
    }

    /// Whether its filter names ids, and tests nothing else.
    pub fn is_by_id(&self) -> bool {
        let names = self
            .filter
            .split('<')
            .skip(1)
            .filter_map(|tag| tag.trim_start_matches('/').split([' ', '>']).next());
        let others = names.filter(|name| !["Filter", "FeatureId", "ResourceId"].contains(name));
        self.filter.contains("id=") && others.count() == 0
    }

    /// GeoServer stores a point of a reprojected layer in its place only if it is given native numbers and no CRS.
    pub fn give_native_point(&mut self, version: &str) {
        let Some(Geometry::Point(point)) = self.shape else { return };
        let (x, y) = point.x_y();
        let position = match version {
            "1.0.0" => element("gml:coordinates", &format!("{x},{y}")),
            _ if self.verb == Verb::Update => element("gml:pos", &format!("{y} {x}")),
            _ => element("gml:pos", &format!("{x} {y}")),
        };
        self.geometry.1 = Some(element("gml:Point", &position));
    }

    fn xml(&self, workspace: &str, is_new: bool) -> String {
        let text = |value: &Value| value.as_str().map_or(value.to_string(), escape);
        let values =
            self.values.as_object().unwrap().iter().map(|(column, value)| (column.as_str(), text(value)));
        let values = self.geometry.1.clone().map(|gml| (self.geometry.0, gml)).into_iter().chain(values);
        let (name, filter) = (format!("{workspace}:{}", self.layer), &self.filter);
        if matches!(self.verb, Verb::Insert | Verb::Replace) {
            let columns: String =
                values.map(|(column, text)| element(&format!("{workspace}:{column}"), &text)).collect();
            let verb = if self.verb == Verb::Insert { "Insert" } else { "Replace" };
            return element(verb, &(element(&name, &columns) + filter));
        }
        let property = |(column, text): (&str, String)| {
            let reference = element(if is_new { "ValueReference" } else { "Name" }, column);
            element("Property", &(reference + &element("Value", &text)))
        };
        let verb = if self.verb == Verb::Update { "Update" } else { "Delete" };
        element(&format!(r#"{verb} typeName="{name}""#), &(values.map(property).collect::<String>() + filter))
    }
}

/// A filter for just these rows.
pub fn by_ids(layer: &str, ids: &[u32], language: Language) -> String {
    let (namespace, id) =
        if language == Language::Fes2_0 { ("fes/2.0", "ResourceId rid") } else { ("ogc", "FeatureId fid") };
    let ids: String = if ids.is_empty() { &[0] } else { ids }
        .iter()
        .map(|it| format!(r#"<{id}="{layer}.{it}"/>"#))
        .collect();
    element(&format!(r#"Filter xmlns="http://www.opengis.net/{namespace}""#), &ids)
}

fn gml(writer: &Writer, shape: &Geometry, epsg: u16) -> String {
    let srs = format!(r#" srsName="EPSG:{epsg}""#);
    let Geometry::MultiPolygon(parts) = shape else { return writer.gml(shape, &srs) };
    let (whole, member) = match writer.language {
        Language::Filter1_0 => ("gml:MultiPolygon", "gml:polygonMember"),
        _ => ("gml:MultiSurface", "gml:surfaceMember"),
    };
    element(&format!("{whole}{srs}"), &element(member, &writer.gml(&parts.0[0].clone().into(), "")))
}
