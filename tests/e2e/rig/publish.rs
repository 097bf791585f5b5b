//! Publishes the test data on the GeoServer that `GEOSERVER_URL` names, unless it is already there.

use std::fs::File;
use std::net::SocketAddr;
use std::sync::LazyLock;

use serde_json::{Value, json};

use super::client::basic;
use super::data::layers::{self, GROUPS, Layer};
use super::data::{Reach, USERS, geopackage, geotiff, odd_groups, styles};
use super::{Call, Client, recording};

const FINGERPRINT: &str = "/rest/resource/mapwarden-tests/fingerprint.txt";
pub const CRS_LIST: [&str; 5] = ["4326", "3857", "900913", "32634", "3035"];

/// `None` when replaying.
pub static GEOSERVER: LazyLock<Option<GeoServer>> =
    LazyLock::new(|| std::env::var("GEOSERVER_URL").ok().map(|url| GeoServer::prepare(&url)));

pub struct GeoServer {
    pub address: SocketAddr,
    pub authorization: String,
    /// Shared while tests record, and exclusive while any process publishes.
    in_use: File,
}

impl GeoServer {
    fn prepare(url: &str) -> Self {
        let (address, (user, password)) = (locate(url), login());
        let authorization = basic(&user, &password);
        let geoserver = Self { address, authorization, in_use: lock_file(address, "data") };

        let calls = everything();
        let parts = calls.iter().flat_map(|call| [call.path.as_bytes(), &call.body]);
        let fingerprint = recording::digest(&parts.collect::<Vec<_>>().concat());
        // A restart loses a group that has a style group in a named style.
        let is_whole =
            || geoserver.client().get("/rest/workspaces/coast/layergroups/variants.xml").status == 200;
        let is_current = || geoserver.client().get(FINGERPRINT).text() == fingerprint && is_whole();
        geoserver.in_use.lock_shared().unwrap();
        if !is_current() {
            geoserver.in_use.unlock().unwrap();
            geoserver.in_use.lock().unwrap();
            if !is_current() {
                geoserver.run([Call::new("DELETE", FINGERPRINT)]);
                geoserver.run(calls);
                geoserver.run([Call::new("PUT", FINGERPRINT).body("text/plain", fingerprint.as_str())]);
            }
            geoserver.in_use.unlock().unwrap();
            geoserver.in_use.lock_shared().unwrap();
        }
        geoserver
    }

    /// Restores the editable layers. They are the caller's until it drops the file.
    pub fn fresh_editable_layers(&self) -> File {
        let turn = lock_file(self.address, "editing");
        turn.lock().unwrap();
        let reset = || match self.client().post("/rest/workspaces/coast/datastores/editable/reset", "") {
            // Old versions can only reset all stores at once.
            reply if reply.status == 404 => self.run([Call::new("POST", "/rest/reset")]),
            reply => _ = reply.assert_ok(),
        };
        reset();
        self.run([upload("coast", "editable", &layers::editable())]);
        reset();
        turn
    }

    fn client(&self) -> Client {
        Client::new(self.address, "/geoserver").header("authorization", &self.authorization)
    }

    pub fn run(&self, calls: impl IntoIterator<Item = Call>) {
        for call in calls {
            let (method, path) = (call.method.clone(), call.path.clone());
            let reply = self.client().call(call);
            // Deleting what is not there fails, with 404 or 500.
            assert!(reply.status < 300 || method == "DELETE", "{method} {path}: {reply:?}");
        }
    }
}

pub fn locate(url: &str) -> SocketAddr {
    let url = url::Url::parse(url).expect("GEOSERVER_URL is no URL");
    let addresses = url.socket_addrs(|| None).unwrap();
    let address = *addresses.iter().find(|address| address.is_ipv4()).unwrap_or(&addresses[0]);
    assert!(
        url.scheme() == "http"
            && address.ip().is_loopback()
            && url.path().trim_end_matches('/') == "/geoserver",
        "the tests change GeoServer's data and settings, so GEOSERVER_URL must be http://LOOPBACK/geoserver"
    );
    address
}

/// The name and password of GeoServer's administrator.
pub fn login() -> (String, String) {
    let setting = |name, default: &str| std::env::var(name).unwrap_or_else(|_| default.into());
    (setting("GEOSERVER_USER", "admin"), setting("GEOSERVER_PASSWORD", "geoserver"))
}

fn lock_file(address: SocketAddr, purpose: &str) -> File {
    File::create(std::env::temp_dir().join(format!("mapwarden-e2e-{}-{purpose}.lock", address.port())))
        .unwrap()
}

pub fn send(method: &str, path: &str, body: Value) -> Call {
    Call::new(method, path).body("application/json", body.to_string())
}

pub fn bounds(epsg: u16) -> Value {
    let [west, south, east, north] = geopackage::bounds(epsg);
    json!({"minx": west, "miny": south, "maxx": east, "maxy": north, "crs": format!("EPSG:{epsg}")})
}

fn upload(workspace: &str, store: &str, layers: &[Layer]) -> Call {
    Call::new("PUT", &format!("/rest/workspaces/{workspace}/datastores/{store}/file.gpkg?configure=none"))
        .body("application/x-sqlite3", geopackage::write(layers))
}

/// Caches a layer in more ways than the default: other grids, UTFGrid, vector tiles, and by one more parameter.
fn tile_layer(name: &str, grids: &[&str], parameter: &str) -> Call {
    let grids =
        grids.iter().map(|grid| format!("<gridSubset><gridSetName>{grid}</gridSetName></gridSubset>"));
    let formats = ["image/png", "image/jpeg", "application/json;type=utfgrid", super::vector_tile::FORMAT];
    let layer = format!(
        "<GeoServerLayer><enabled>true</enabled><name>coast:{name}</name><mimeFormats>{}</mimeFormats>
        <gridSubsets>{}</gridSubsets><metaWidthHeight><int>1</int><int>1</int></metaWidthHeight>
        <expireClients>3600</expireClients><parameterFilters>
        <styleParameterFilter><key>STYLES</key><defaultValue/></styleParameterFilter>
        <regexParameterFilter><key>{parameter}</key><defaultValue/><regex>.*</regex></regexParameterFilter>
        </parameterFilters></GeoServerLayer>",
        formats.map(|format| format!("<string>{format}</string>")).concat(),
        grids.collect::<String>()
    );
    Call::new("PUT", &format!("/gwc/rest/layers/coast:{name}")).body("text/xml", layer)
}

fn everything() -> Vec<Call> {
    // GeoServer lists thousands of CRSs otherwise.
    let crs_list = json!({"string": CRS_LIST});
    // REST cannot switch on the tile cache's direct integration with WMS. But a cache that has lost
    // its settings takes that one from where old versions kept it.
    let integrated = json!({"entry": [{"@key": "GWC_WMS_Integration", "$": "true"}]});
    let mut calls = vec![
        send("PUT", "/rest/services/wms/settings", json!({"wms": {"metadata": integrated}})),
        Call::new("DELETE", "/rest/resource/gwc-gs.xml"),
        Call::new("POST", "/rest/reload"),
        send("PUT", "/rest/services/wms/settings", json!({"wms": {"srs": crs_list, "bboxForEachCRS": true}})),
        send("PUT", "/rest/services/wcs/settings", json!({"wcs": {"srs": crs_list}})),
        Call::new("DELETE", "/rest/layergroups/region"),
        Call::new("DELETE", "/rest/layergroups/mines"),
    ];

    let mut coast = Workspace::new("coast", None, &mut calls);
    coast.vectors("fixed", &layers::coast());
    coast.vectors("editable", &layers::editable());
    coast.rasters_and_groups();
    let grids = ["EPSG:4326", "EPSG:900913", "WebMercatorQuadx2", "UTM34WGS84Quad"];
    calls.push(tile_layer("leases", &grids, "CQL_FILTER"));
    calls.push(tile_layer("patrols", &["EPSG:900913"], "TIME"));
    calls.push(tile_layer("atlas", &grids[..2], "ENV"));
    Workspace::new("inland", None, &mut calls).vectors("fixed", &layers::inland());
    let members = ["coast:routes", "inland:lakes"].map(|name| json!({"@type": "layer", "name": name}));
    let region = json!({"name": "region", "bounds": bounds(4326), "publishables": {"published": members}});
    calls.push(send("POST", "/rest/layergroups", json!({"layerGroup": region})));
    calls.extend(odd_groups::publish());

    for reach in USERS.map(Reach::of) {
        let name = reach.twin();
        let mut twin = Workspace::new(&name, Some(reach), &mut calls);
        twin.vectors(
            "fixed",
            &layers::coast().into_iter().filter_map(|layer| layer.within(reach)).collect::<Vec<_>>(),
        );
        twin.rasters_and_groups();
        twin.isolate();
    }
    calls.push(send("PUT", "/rest/workspaces/default", json!({"workspace": {"name": "coast"}})));
    calls
}

/// Collects the calls that publish one workspace.
struct Workspace<'a> {
    name: &'a str,
    /// Whose twin it is.
    reach: Option<Reach<'a>>,
    calls: &'a mut Vec<Call>,
}

impl<'a> Workspace<'a> {
    fn new(name: &'a str, reach: Option<Reach<'a>>, calls: &'a mut Vec<Call>) -> Self {
        let namespace = json!({"prefix": name, "uri": format!("https://example.org/{name}")});
        calls.push(Call::new("DELETE", &format!("/rest/workspaces/{name}?recurse=true")));
        calls.push(send("POST", "/rest/namespaces", json!({"namespace": namespace})));
        Self { name, reach, calls }
    }

    /// Keeps a twin out of the global services, and so out of mapwarden's catalog.
    fn isolate(self) {
        // The tile cache cannot list its layers while one of them is isolated.
        let names = layers::coast().into_iter().map(|layer| layer.name);
        for layer in names.chain(["chart", "depths"]).chain(GROUPS.map(|group| group.0)) {
            self.calls.push(Call::new("DELETE", &format!("/gwc/rest/layers/{}:{layer}", self.name)));
        }
        let path = format!("/rest/workspaces/{}", self.name);
        self.calls.push(send("PUT", &path, json!({"workspace": {"isolated": true}})));
    }

    fn path(&self, rest: &str) -> String {
        format!("/rest/workspaces/{}/{rest}", self.name)
    }

    fn sees(&self, name: &str) -> bool {
        self.reach.is_none_or(|reach| reach.sees(name))
    }

    fn lease_styles(&self) -> &'static [&'static str] {
        self.reach.unwrap_or(Reach::of("full")).lease_styles()
    }

    fn reference(&self, name: &str) -> Value {
        json!({"name": format!("{}:{name}", self.name)})
    }

    fn vectors(&mut self, store: &str, layers: &[Layer]) {
        self.calls.push(upload(self.name, store, layers));
        for Layer { name, epsg, .. } in layers {
            let mut feature_type = json!({
                "name": name,
                "title": format!("The {name}"),
                "keywords": {"string": [format!("about-{name}")]},
                "srs": format!("EPSG:{epsg}"),
                "nativeBoundingBox": bounds(*epsg),
                "latLonBoundingBox": bounds(4326),
                "advertised": *name != "soundings",
            });
            if *name == "patrols" {
                let time = json!({"enabled": true, "attribute": "day", "presentation": "LIST", "units": "ISO8601",
                    "defaultValue": {"strategy": "MAXIMUM"}});
                feature_type["metadata"] = json!({"entry": [{"@key": "time", "dimensionInfo": time}]});
            }
            if *name == "shoals" {
                let depth = json!({"enabled": true, "attribute": "top", "endAttribute": "foot", "presentation": "LIST",
                    "units": "m"});
                feature_type["metadata"] = json!({"entry": [{"@key": "elevation", "dimensionInfo": depth}]});
            }
            let path = self.path(&format!("datastores/{store}/featuretypes"));
            self.calls.push(send("POST", &path, json!({"featureType": feature_type})));

            let plain = format!("{name}_plain");
            let names = if *name == "leases" && self.name != "inland" {
                self.lease_styles()
            } else {
                &[plain.as_str()]
            };
            for style in names {
                let call = Call::new("POST", &self.path(&format!("styles?name={style}")));
                self.calls.push(call.body("application/vnd.ogc.sld+xml", styles::sld(style)));
            }
            let others: Vec<_> = names[1..].iter().map(|style| self.reference(style)).collect();
            let layer = json!({"defaultStyle": self.reference(names[0]), "styles": {"style": others}});
            self.calls.push(send("PUT", &self.path(&format!("layers/{name}")), json!({"layer": layer})));
        }
    }

    fn rasters_and_groups(&mut self) {
        for (name, file) in [("chart", geotiff::chart()), ("depths", geotiff::depths())] {
            if self.sees(name) {
                let store = self.path(&format!("coveragestores/{name}"));
                self.calls.push(
                    Call::new("PUT", &format!("{store}/file.geotiff?coverageName={name}"))
                        .body("image/tiff", file),
                );
                let coverage = json!({"title": format!("The {name}"), "description": format!("The {name} of {}", self.name)});
                self.calls.push(send(
                    "PUT",
                    &format!("{store}/coverages/{name}"),
                    json!({"coverage": coverage}),
                ));
            }
        }
        for (name, mode, members) in GROUPS {
            if !self.sees(name) {
                continue;
            }
            let members = members.iter().map(|member| member.split_once('@').unwrap_or((member, "")));
            let (published, styles): (Vec<_>, Vec<_>) = members
                .filter(|(member, _)| self.sees(member))
                .map(|(member, style)| {
                    let kind =
                        if GROUPS.iter().any(|group| group.0 == member) { "layerGroup" } else { "layer" };
                    let style = if style.is_empty() { json!("") } else { self.reference(style) };
                    (json!({"@type": kind, "name": format!("{}:{member}", self.name)}), style)
                })
                .unzip();
            let mut group = json!({"name": name, "title": format!("The {name}"), "mode": mode, "bounds": bounds(4326),
                "publishables": {"published": published}, "styles": {"style": styles}});
            if mode == "EO" {
                group["rootLayer"] = self.reference("chart");
                group["rootLayerStyle"] = json!({"name": "raster"});
            }
            self.calls.push(send("POST", &self.path("layergroups"), json!({"layerGroup": group})));
        }
    }
}
