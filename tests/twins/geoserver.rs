//! The live GeoServer, on which the whole data and one twin at a time are published.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::reach::Reach;
use crate::rig::data::geotiff;
use crate::rig::data::layers::Layer;
use crate::rig::data::store::Store;
use crate::rig::postgres::Postgres;
use crate::rig::publish::{self, CRS_LIST, bounds, send};
use crate::rig::{Call, Client};
use crate::sea::{self, GROUPS, TIMED};
use crate::tiles;

const DECIMALS: u8 = 8;

pub struct GeoServer {
    pub client: Client,
    database: Option<Postgres>,
}

impl GeoServer {
    /// Replaces every workspace whose name starts with `sea_`.
    pub fn prepare(url: &str, stores: &[Store]) -> Self {
        let (user, password) = publish::login();
        let client = Client::new(publish::locate(url), "/geoserver").login(&user, &password);
        let database = stores.contains(&Store::Postgis).then(Postgres::start);
        database.iter().for_each(|database| drop(database.sql("CREATE EXTENSION postgis")));
        let geoserver = Self { client, database };
        let listed = geoserver.client.get("/rest/workspaces.json").json();
        let listed = listed["workspaces"]["workspace"].as_array().into_iter().flatten();
        for name in listed.filter_map(|it| it["name"].as_str()).filter(|name| name.starts_with("sea_")) {
            geoserver.remove(name);
        }
        // GeoServer lists thousands of CRSs otherwise.
        geoserver.run([send(
            "PUT",
            "/rest/services/wms/settings",
            json!({"wms": {"srs": {"string": CRS_LIST}}}),
        )]);
        // Under load, GeoServer now and then writes a layer with the global number of decimals.
        let mut global = geoserver.client.get("/rest/settings.json").json();
        global["global"]["settings"]["numDecimals"] = DECIMALS.into();
        geoserver.run([send("PUT", "/rest/settings", global)]);
        for store in stores {
            let (workspace, everything) = (store.workspace(), Reach::everything());
            geoserver.publish(&workspace, *store, &everything);
            geoserver.run(tiles::LAYERS.map(|layer| tiles::cache(&workspace, layer)));
        }
        geoserver
    }

    fn run(&self, calls: impl IntoIterator<Item = Call>) {
        for call in calls {
            let path = call.path.clone();
            let reply = self.client.call(call);
            assert!(reply.status < 300, "{path}: {reply:?}");
        }
    }

    pub fn remove(&self, workspace: &str) {
        self.client.delete(format!("/rest/workspaces/{workspace}?recurse=true"));
        self.client.delete(format!("/rest/resource/data/{workspace}"));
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

    /// Makes a workspace that holds what is in reach, and nothing else.
    pub fn publish(&self, workspace: &str, store: Store, reach: &Reach) {
        let path = |rest: &str| format!("/rest/workspaces/{workspace}/{rest}");
        let reference = |name: &str| json!({"name": format!("{workspace}:{name}")});
        let namespace = json!({"prefix": workspace, "uri": format!("https://example.org/{workspace}")});
        let mut calls = vec![send("POST", "/rest/namespaces", json!({"namespace": namespace}))];
        let layers: Vec<Layer> = reach.layers.values().filter_map(|seen| seen.table.clone()).collect();
        calls.extend(store.fill(workspace, &layers, self.database.as_ref()));
        for layer in &layers {
            calls.push(send("POST", &path("datastores/data/featuretypes"), feature_type(layer)));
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
        for (name, _) in GROUPS {
            let member = |(layer, look): (&str, &str)| {
                let style = if look.is_empty() { json!("") } else { reference(&format!("{layer}_{look}")) };
                (json!({"@type": "layer", "name": format!("{workspace}:{layer}")}), style)
            };
            let (published, styles): (Vec<_>, Vec<_>) = reach.members(name).into_iter().map(member).unzip();
            let group = json!({"name": name, "mode": "SINGLE", "bounds": bounds(4326),
                "publishables": {"published": published}, "styles": {"style": styles}});
            calls.extend(
                (!styles.is_empty())
                    .then(|| send("POST", &path("layergroups"), json!({"layerGroup": group}))),
            );
        }
        // GetFeatureById looks nowhere else when several workspaces have the layer.
        calls.push(send("PUT", "/rest/workspaces/default", json!({"workspace": {"name": workspace}})));
        self.run(calls);
    }
}

fn feature_type(Layer { name, epsg, columns, .. }: &Layer) -> Value {
    let mut described = json!({"name": name, "srs": format!("EPSG:{epsg}"), "numDecimals": DECIMALS,
        "nativeBoundingBox": bounds(*epsg), "latLonBoundingBox": bounds(4326)});
    if columns.iter().any(|(column, _)| (*name, *column) == TIMED) {
        let time = json!({"enabled": true, "attribute": TIMED.1, "presentation": "LIST", "units": "ISO8601",
            "defaultValue": {"strategy": "MAXIMUM"}});
        described["metadata"] = json!({"entry": [{"@key": "time", "dimensionInfo": time}]});
    }
    json!({"featureType": described})
}
