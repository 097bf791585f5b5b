//! The live GeoServer, on which the whole data and one twin at a time are published.

use std::collections::{BTreeMap, BTreeSet};

use geo::{BoundingRect, Densify, Euclidean, Point, Rect};
use serde_json::{Value, json};

use crate::account::Account;
use crate::edits::grant;
use crate::groups::{self, GROUPS};
use crate::reach::Reach;
use crate::rig::data::geotiff;
use crate::rig::data::layers::Layer;
use crate::rig::postgres::Postgres;
use crate::rig::publish::{self, CRS_LIST, bounds, send};
use crate::rig::{Call, Client};
use crate::sea::{self, TIMED};
use crate::store::Store;
use crate::{grids, mosaic, tiles};

const DECIMALS: u8 = 8;
/// Holds the points that GeoServer is asked to put in each national grid.
const LATTICE: &str = "sea_lattice";

pub struct GeoServer {
    /// Where the proxy and the judge ask. It may be a tape.
    pub url: String,
    pub client: Client,
    /// For what changes GeoServer, which no tape holds. `None` when replaying.
    live: Option<Client>,
    database: Option<Postgres>,
    layers: BTreeMap<Store, Vec<Layer>>,
}

impl GeoServer {
    /// Replaces every workspace whose name starts with `sea_`.
    pub fn prepare(url: &str, live: Option<&str>, stores: &[Store]) -> Self {
        let (user, password) = publish::login();
        let client = |url| Client::new(publish::locate(url), "/geoserver").login(&user, &password);
        let database = (live.is_some() && stores.contains(&Store::Postgis)).then(Postgres::start);
        database.iter().for_each(|database| drop(database.sql("CREATE EXTENSION postgis")));
        let mut geoserver = Self {
            url: url.into(),
            client: client(url),
            live: live.map(client),
            database,
            layers: BTreeMap::new(),
        };
        geoserver.clear();
        geoserver.set_up();
        for store in stores {
            let (workspace, layers) =
                (store.workspace(), sea::layers(*store, |epsg| geoserver.in_grid(epsg)));
            geoserver.publish(&workspace, *store, &Reach::everything(&layers));
            geoserver.run(tiles::LAYERS.map(|layer| tiles::cache(&workspace, layer)));
            geoserver.publish_editable(&grant::workspace(&workspace), *store, &grant::layers(*store));
            geoserver.layers.insert(*store, layers);
        }
        geoserver
    }

    pub fn is_live(&self) -> bool {
        self.live.is_some()
    }

    /// All the vector layers in such a store.
    pub fn layers(&self, store: Store) -> &[Layer] {
        &self.layers[&store]
    }

    fn clear(&self) {
        let Some(live) = &self.live else { return };
        let listed = live.get("/rest/workspaces.json").json();
        let listed = listed["workspaces"]["workspace"].as_array().into_iter().flatten();
        for name in listed.filter_map(|it| it["name"].as_str()).filter(|name| name.starts_with("sea_")) {
            self.remove(name);
        }
    }

    fn set_up(&self) {
        let Some(live) = &self.live else { return };
        // Under load, GeoServer now and then writes a layer with the global number of decimals.
        let mut global = live.get("/rest/settings.json").json();
        global["global"]["settings"]["numDecimals"] = DECIMALS.into();
        // GeoServer lists thousands of CRSs otherwise.
        let crs_list =
            send("PUT", "/rest/services/wms/settings", json!({"wms": {"srs": {"string": CRS_LIST}}}));
        // It logs every request at length otherwise.
        let quiet = send(
            "PUT",
            "/rest/logging",
            json!({"logging": {"level": "QUIET_LOGGING", "stdOutLogging": false}}),
        );
        self.run([quiet, crs_list, send("PUT", "/rest/settings", global)]);
        let points = grids::points();
        let (about, geometry) = ((0, "points", points.len() as u32), (4326, "geom", "POINT"));
        let layer = sea::layer(Store::Files, about, geometry, |_, id| points[id as usize - 1].into());
        self.run(self.tables(LATTICE, Store::Files, &[layer]));
    }

    fn in_grid(&self, epsg: u16) -> Vec<Point> {
        let query = "service=WFS&version=1.0.0&request=GetFeature&outputFormat=json&typeName=points";
        let found = self.client.get(format!("/{LATTICE}/wfs?{query}&srsName=EPSG:{epsg}")).json();
        let point = |feature: &Value| {
            let at = &feature["geometry"]["coordinates"];
            Point::new(at[0].as_f64().unwrap(), at[1].as_f64().unwrap())
        };
        found["features"].as_array().unwrap().iter().map(point).collect()
    }

    /// Readies GeoServer for the start of a proxy with this account.
    pub fn admit(&self, account: Account) {
        self.run([make_default(LATTICE)]);
        self.live.iter().for_each(|live| account.admit(live));
    }

    fn run(&self, calls: impl IntoIterator<Item = Call>) {
        let Some(live) = &self.live else { return };
        for call in calls {
            let path = call.path.clone();
            let reply = live.call(call);
            assert!(reply.status < 300, "{path}: {reply:?}");
        }
    }

    fn sql(&self, sql: &str) {
        self.database.iter().for_each(|database| drop(database.sql(sql)));
    }

    pub fn remove(&self, workspace: &str) {
        let Some(live) = &self.live else { return };
        live.delete(format!("/rest/workspaces/{workspace}?recurse=true"));
        live.delete(format!("/rest/resource/data/{workspace}"));
    }

    /// Whether WFS gives the bounds of each feature and collection.
    pub fn set_bounding(&self, bounding: bool) {
        self.run([send("PUT", "/rest/services/wfs/settings", json!({"wfs": {"featureBounding": bounding}}))]);
    }

    /// The rows that GeoServer itself finds with a rule's filter.
    pub fn find(&self, store: Store, layer: &str, ecql: &str) -> BTreeSet<u32> {
        let filter: String = form_urlencoded::byte_serialize(ecql.as_bytes()).collect();
        let query = "service=WFS&version=1.0.0&request=GetFeature&outputFormat=json";
        let path = format!("/{}/wfs?{query}&typeName={layer}&cql_filter={filter}", store.workspace());
        let found = self.client.get(path).json();
        let id = |feature: &Value| feature["id"].as_str()?.split_once('.')?.1.parse().ok();
        found["features"].as_array().unwrap().iter().map(|feature| id(feature).unwrap()).collect()
    }

    /// Makes a workspace with these feature types.
    fn tables(&self, workspace: &str, store: Store, layers: &[Layer]) -> Vec<Call> {
        let namespace = json!({"prefix": workspace, "uri": format!("https://example.org/{workspace}")});
        let mut calls = vec![send("POST", "/rest/namespaces", json!({"namespace": namespace}))];
        if store == Store::Postgis {
            self.sql(&format!("DROP SCHEMA IF EXISTS {workspace} CASCADE"));
        }
        calls.extend(store.fill(workspace, layers, self.database.as_ref()));
        let path = format!("/rest/workspaces/{workspace}/datastores/data/featuretypes");
        calls.extend(layers.iter().map(|layer| send("POST", &path, feature_type(layer))));
        calls
    }

    pub fn publish_editable(&self, workspace: &str, store: Store, layers: &[Layer]) {
        if !self.is_live() {
            return;
        }
        self.run(self.tables(workspace, store, layers));
        if store == Store::Postgis {
            let keep = |Layer { name, .. }: &Layer| {
                let table = format!("{workspace}.{name}");
                format!("CREATE TABLE {table}_kept AS TABLE {table}; SELECT setval('{table}_fid_seq', 100);")
            };
            self.sql(&layers.iter().map(keep).collect::<String>());
        }
    }

    /// Gives the editable layers of these workspaces their first rows again.
    pub fn restore(&self, store: Store, changed: &[(&str, &[Layer])]) {
        let mut sql = String::new();
        for (workspace, layers) in changed.iter().filter(|_| self.is_live()) {
            let reset = || Call::new("POST", &format!("/rest/workspaces/{workspace}/datastores/data/reset"));
            let files =
                || store.fill(workspace, layers, None).into_iter().filter(|call| call.method == "PUT");
            match store {
                Store::Postgis => sql.extend(layers.iter().map(|layer| {
                    let table = format!("{workspace}.{}", layer.name);
                    format!("TRUNCATE {table}; INSERT INTO {table} TABLE {table}_kept;")
                })),
                Store::Geopackage => self.run([reset()].into_iter().chain(files()).chain([reset()])),
                Store::Files | Store::Shapefiles => self.run(files()),
            }
        }
        if !sql.is_empty() {
            self.sql(&sql);
        }
    }

    /// Makes a workspace that holds what is in reach, and nothing else.
    pub fn publish(&self, workspace: &str, store: Store, reach: &Reach) {
        if !self.is_live() {
            return;
        }
        let path = |rest: &str| format!("/rest/workspaces/{workspace}/{rest}");
        let reference = |name: &str| json!({"name": format!("{workspace}:{name}")});
        let layers: Vec<Layer> = reach.layers.values().filter_map(|seen| seen.table.clone()).collect();
        let mut calls = self.tables(workspace, store, &layers);
        for layer in &layers {
            let mut styles = Vec::new();
            for look in &reach.layers[layer.name].looks {
                let name = format!("{}_{look}", layer.name);
                let call = Call::new("POST", &path(&format!("styles?name={name}")));
                calls.push(
                    call.body("application/vnd.ogc.sld+xml", sea::sld(&name, &sea::style(layer.name, look))),
                );
                styles.push(reference(&name));
            }
            let styled = json!({"defaultStyle": styles[0], "styles": {"style": styles[1..]}});
            calls.push(send("PUT", &path(&format!("layers/{}", layer.name)), json!({"layer": styled})));
        }
        for (name, file) in sea::RASTERS.into_iter().zip([geotiff::chart, geotiff::depths]) {
            let call =
                Call::new("PUT", &path(&format!("coveragestores/{name}/file.geotiff?coverageName={name}")));
            calls.extend(reach.layers.contains_key(name).then(|| call.body("image/tiff", file())));
        }
        if let Some(seen) = reach.layers.get(mosaic::NAME) {
            calls.extend(mosaic::publish(workspace, &seen.granules));
        }
        for group in &GROUPS {
            let member = |(name, look): (&str, &str)| {
                let style = if look.is_empty() { json!("") } else { reference(&format!("{name}_{look}")) };
                let kind = if groups::named(name).is_some() { "layerGroup" } else { "layer" };
                (json!({"@type": kind, "name": format!("{workspace}:{name}")}), style)
            };
            let (published, styles): (Vec<_>, Vec<_>) = reach.entries(group).into_iter().map(member).unzip();
            let group = json!({"name": group.name, "mode": group.mode, "bounds": bounds(4326),
                "publishables": {"published": published}, "styles": {"style": styles}});
            calls.extend(
                (!styles.is_empty())
                    .then(|| send("POST", &path("layergroups"), json!({"layerGroup": group}))),
            );
        }
        // GetFeatureById looks nowhere else when several workspaces have the layer.
        calls.push(make_default(workspace));
        self.run(calls);
    }
}

/// A run that ends early leaves its workspaces, which the next one removes.
impl Drop for GeoServer {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.admit(Account::Administrator);
            self.clear();
        }
    }
}

fn make_default(workspace: &str) -> Call {
    send("PUT", "/rest/workspaces/default", json!({"workspace": {"name": workspace}}))
}

/// The whole sea in a CRS.
fn extent(epsg: u16) -> Value {
    if [4326, 32634].contains(&epsg) {
        return bounds(epsg);
    }
    let outline = Euclidean.densify(&Rect::new((20.0, 60.0), (22.0, 61.0)).to_polygon(), 0.25);
    let hull = sea::place(&outline, epsg).bounding_rect().unwrap();
    let (min, max) = (hull.min(), hull.max());
    json!({"minx": min.x, "miny": min.y, "maxx": max.x, "maxy": max.y, "crs": format!("EPSG:{epsg}")})
}

fn feature_type(layer: &Layer) -> Value {
    let (Layer { name, epsg, columns, .. }, declared) = (layer, sea::declared(layer));
    let mut described = json!({"name": name, "srs": format!("EPSG:{declared}"), "numDecimals": DECIMALS,
        "projectionPolicy": if declared == *epsg { "FORCE_DECLARED" } else { "REPROJECT_TO_DECLARED" },
        "nativeCRS": format!("EPSG:{epsg}"), "nativeBoundingBox": extent(*epsg), "latLonBoundingBox": bounds(4326)});
    if columns.iter().any(|(column, _)| (*name, *column) == TIMED) {
        let time = json!({"enabled": true, "attribute": TIMED.1, "presentation": "LIST", "units": "ISO8601",
            "defaultValue": {"strategy": "MAXIMUM"}});
        described["metadata"] = json!({"entry": [{"@key": "time", "dimensionInfo": time}]});
    }
    json!({"featureType": described})
}
