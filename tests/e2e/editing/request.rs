//! Requests that write, and a rig to send them to.

use serde::Deserialize;
use serde_json::Value;

use crate::rig::{Call, Reply, Rig};

#[derive(Clone, Copy, PartialEq)]
pub struct Wfs(pub &'static str);

pub const V1_0: Wfs = Wfs("1.0.0");
pub const V1_1: Wfs = Wfs("1.1.0");
pub const V2_0: Wfs = Wfs("2.0.0");
pub const VERSIONS: [Wfs; 3] = [V1_0, V1_1, V2_0];

type Values<'a> = &'a [(&'a str, &'a str)];

pub struct Desk {
    pub rig: Rig,
}

impl Desk {
    /// The rules come before the test policy's, in their order.
    pub fn start(rules: &str) -> Self {
        let rules = rules.replacen("[[rules]]", "[[rules]]\npriority = 1", 1);
        Self { rig: Rig::with().rules(&rules).editing().start() }
    }

    pub fn send(&self, user: &str, version: Wfs, actions: &str) -> Reply {
        self.rig.user(user).post("/wfs", version.transaction(actions))
    }

    /// Refused, with no transaction sent to GeoServer.
    #[track_caller]
    pub fn assert_refused(&self, user: &str, version: Wfs, actions: &str, reason: &str) -> Reply {
        self.rig.upstream().take_requests();
        let reply = self.send(user, version, actions);
        reply.assert_refused(reason);
        assert!(self.rig.upstream().take_requests().iter().all(|sent| !sent.text().contains("<Transaction")));
        reply
    }

    /// All that GeoServer holds, as GeoJSON features in longitude and latitude.
    pub fn rows(&self, layer: &str) -> Vec<Value> {
        let query = "service=WFS&version=1.0.0&request=GetFeature&outputFormat=json&srsName=EPSG:4326";
        self.rig.geoserver().get(format!("/wfs?{query}&typeName=coast:{layer}")).json()["features"]
            .as_array()
            .unwrap()
            .clone()
    }
}

/// What a real client has sent, from a file in `clients`.
pub fn calls(session: &str) -> Vec<Call> {
    #[derive(Deserialize)]
    struct Session {
        request: Vec<Request>,
    }
    #[derive(Deserialize)]
    struct Request {
        path: String,
        r#type: Option<String>,
        body: Option<String>,
    }
    let call = |Request { path, r#type, body }| match r#type.zip(body) {
        Some((kind, body)) => Call::new("POST", &path).body(&kind, body),
        None => Call::new("GET", &path),
    };
    toml::from_str::<Session>(session).unwrap().request.into_iter().map(call).collect()
}

/// Allows a layer to the user `rows`, with more keys in TOML.
pub fn rule(layer: &str, keys: &str) -> String {
    format!("[[rules]]\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = '{layer}'\n{keys}\n")
}

pub fn ids<'a>(rows: impl IntoIterator<Item = &'a Value>) -> Vec<u32> {
    rows.into_iter()
        .map(|row| row["id"].as_str().unwrap().rsplit('.').next().unwrap().parse().unwrap())
        .collect()
}

pub fn ids_with(rows: &[Value], column: &str, value: impl Into<Value>) -> Vec<u32> {
    let value = value.into();
    ids(rows.iter().filter(|row| row["properties"][column] == value))
}

fn feature(layer: &str, values: Values) -> String {
    let columns = values.iter().map(|(column, value)| format!("<coast:{column}>{value}</coast:{column}>"));
    format!("<coast:{layer}>{}</coast:{layer}>", columns.collect::<String>())
}

pub fn insert(layer: &str, values: Values) -> String {
    format!("<Insert>{}</Insert>", feature(layer, values))
}

pub fn replace(layer: &str, values: Values, filter: &str) -> String {
    format!("<Replace>{}{filter}</Replace>", feature(layer, values))
}

pub fn delete(layer: &str, filter: &str) -> String {
    format!(r#"<Delete typeName="coast:{layer}">{filter}</Delete>"#)
}

impl Wfs {
    /// The first for WFS 1.x, and the second for 2.0.
    pub fn pick<T>(self, old: T, new: T) -> T {
        if self == V2_0 { new } else { old }
    }

    pub fn request(self, operation: &str, attributes: &str, content: &str) -> String {
        let [wfs, filter, gml] = self.pick(["wfs", "ogc", "gml"], ["wfs/2.0", "fes/2.0", "gml/3.2"]);
        format!(
            r#"<{operation} service="WFS" version="{}" {attributes} xmlns="http://www.opengis.net/{wfs}"
            xmlns:f="http://www.opengis.net/{filter}" xmlns:gml="http://www.opengis.net/{gml}"
            xmlns:coast="https://example.org/coast">{content}</{operation}>"#,
            self.0
        )
    }

    pub fn transaction(self, actions: &str) -> String {
        self.request("Transaction", "", actions)
    }

    pub fn update(self, layer: &str, values: Values, filter: &str) -> String {
        let name = self.pick("Name", "ValueReference");
        let properties = values.iter().map(|(column, value)| {
            format!("<Property><{name}>{column}</{name}><Value>{value}</Value></Property>")
        });
        format!(r#"<Update typeName="coast:{layer}">{}{filter}</Update>"#, properties.collect::<String>())
    }

    pub fn ids(self, layer: &str, ids: &[u32]) -> String {
        let start = self.pick("f:FeatureId fid", "f:ResourceId rid");
        format!(
            "<f:Filter>{}</f:Filter>",
            ids.iter().map(|id| format!(r#"<{start}="{layer}.{id}"/>"#)).collect::<String>()
        )
    }

    pub fn equal(self, column: &str, value: &str) -> String {
        let name = self.pick("f:PropertyName", "f:ValueReference");
        format!(
            "<f:Filter><f:PropertyIsEqualTo><{name}>{column}</{name}><f:Literal>{value}</f:Literal></f:PropertyIsEqualTo></f:Filter>"
        )
    }

    pub fn point(self, x: f64, y: f64) -> String {
        let position = match self {
            V1_0 => format!("<gml:coordinates>{x},{y}</gml:coordinates>"),
            _ => format!("<gml:pos>{x} {y}</gml:pos>"),
        };
        format!(r#"<gml:Point srsName="EPSG:4326">{position}</gml:Point>"#)
    }

    /// By its south-west corner, in GML 2 for WFS 1.0 and else in GML 3 with latitude first.
    pub fn square(self, x: f64, y: f64, size: f64) -> String {
        let corners = [(x, y), (x + size, y), (x + size, y + size), (x, y + size), (x, y)];
        if self == V1_0 {
            let ring = corners.map(|(x, y)| format!("{x:.3},{y:.3}")).join(" ");
            return format!(
                r#"<gml:MultiPolygon srsName="EPSG:4326"><gml:polygonMember><gml:Polygon><gml:outerBoundaryIs><gml:LinearRing>
                <gml:coordinates>{ring}</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon>
                </gml:polygonMember></gml:MultiPolygon>"#
            );
        }
        let ring = corners.map(|(x, y)| format!("{y:.3} {x:.3}")).join(" ");
        format!(
            r#"<gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326"><gml:surfaceMember><gml:Polygon><gml:exterior>
            <gml:LinearRing><gml:posList>{ring}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>
            </gml:surfaceMember></gml:MultiSurface>"#
        )
    }
}
