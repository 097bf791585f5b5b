//! GeoServer with no mapwarden in front of it, and what the tests ask of it.

use std::fmt::Debug;
use std::ops::Deref;

use super::table;
use crate::rig::data::layers::{self, Layer};
use crate::rig::publish::GEOSERVER;
use crate::rig::{Call, Client, Reply, Upstream};

pub const FEATURES: &str = "/wfs?service=WFS&version=2.0.0&request=GetFeature&outputFormat=json";
/// The western quarter of the sea, which holds 8 leases.
pub const QUARTER: &str = "SRID=4326%3BPOLYGON((20 60,20.5 60,20.5 61,20 61,20 60))";
/// The whole sea, in pixels of 0.025°.
pub const SEA: &str = "srs=EPSG:4326&bbox=20,60,22,61&width=80&height=40";

pub struct GeoServer {
    client: Client,
    version: String,
    has_quirk: bool,
    _recorder: Upstream,
}

impl GeoServer {
    pub fn start() -> Self {
        Self::new(Upstream::start(false))
    }

    /// For a test that writes, or publishes layers of its own.
    pub fn editing() -> Self {
        Self::new(Upstream::start(true))
    }

    fn new(recorder: Upstream) -> Self {
        let client = recorder.client();
        let about = client.get("/rest/about/version.xml");
        let at = about.select("resource/@name").iter().position(|name| name == "GeoServer").unwrap();
        let version = about.select("resource/Version").remove(at);
        let thread = std::thread::current();
        let test = thread.name().unwrap().rsplit("::").next().unwrap();
        Self { has_quirk: table::has_quirk(test, &version), client, version, _recorder: recorder }
    }

    /// `seen` is `with` if the table says that this version has the test's quirk, and `without` if not.
    #[track_caller]
    pub fn assert_quirk<T: Debug + PartialEq>(&self, seen: T, with: T, without: T) {
        assert_ne!(with, without, "this cannot tell whether the quirk is there");
        let (expected, claim) = if self.has_quirk { (with, "has") } else { (without, "lacks") };
        assert_eq!(seen, expected, "docs/quirks.md says that {} {claim} this quirk", self.version);
    }

    /// The ids of the features in a GeoJSON reply, with spaces between them.
    #[track_caller]
    pub fn ids(&self, call: impl Into<Call>) -> String {
        ids(&self.call(call))
    }

    /// How many pixels of an image are not transparent.
    #[track_caller]
    pub fn painted(&self, path: impl AsRef<str>) -> usize {
        self.get(path).picture().0.pixels().filter(|pixel| pixel[3] > 0).count()
    }
}

impl Deref for GeoServer {
    type Target = Client;

    fn deref(&self) -> &Client {
        &self.client
    }
}

#[track_caller]
pub fn ids(reply: &Reply) -> String {
    let document = reply.assert_ok().json();
    let features = document["features"].as_array().unwrap().iter();
    features.map(|feature| feature["id"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

/// Changes GeoServer's settings if it is live. A replay needs no change.
pub fn configure(calls: impl IntoIterator<Item = Call>) {
    if let Some(geoserver) = GEOSERVER.as_ref() {
        geoserver.run(calls);
    }
}

/// A layer of `coast` under another name, to publish in another store.
pub fn copy(of: &str, name: &'static str) -> Layer {
    Layer { name, ..layers::coast().into_iter().find(|layer| layer.name == of).unwrap() }
}

pub fn map(view: &str, layers: &str) -> String {
    format!(
        "/wms?service=WMS&version=1.1.1&request=GetMap&{view}&layers={layers}&format=image/png&transparent=true"
    )
}

pub fn feature_info(layers: &str, pixel: &str) -> String {
    let asked = format!("&query_layers={layers}&{pixel}&feature_count=50&info_format=application/json");
    map(SEA, layers).replace("GetMap", "GetFeatureInfo") + &asked
}
