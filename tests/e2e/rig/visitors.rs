//! Layers of `coast` in another kind of store, which are there only while one test is recorded.

use serde_json::{Value, json};

use super::Call;
use super::data::layers::Layer;
use super::data::store::Store;
use super::postgres::Postgres;
use super::publish::{GEOSERVER, bounds, send};

const STORE: &str = "/rest/workspaces/coast/datastores/data";
const MOSAIC: &str = "/rest/workspaces/coast/coveragestores/pieces";
const REMOTE: &str = "/rest/workspaces/coast/wmsstores/remote";
const GRANULES: &str = "/rest/resource/data/coast/pieces";

pub struct Visitors {
    database: Option<Postgres>,
}

impl Visitors {
    /// They are not advertised, and drawn in GeoServer's own styles. Start the rig with `editing()` first, to take turns.
    pub fn publish(store: Store, layers: &[Layer]) -> Self {
        let Some(geoserver) = GEOSERVER.as_ref() else { return Self { database: None } };
        let database = (store == Store::Postgis).then(Postgres::start);
        database.iter().for_each(|database| drop(database.sql("CREATE EXTENSION postgis")));
        geoserver.run(leave());
        geoserver.run(store.fill("coast", layers, database.as_ref()));
        for Layer { name, epsg, .. } in layers {
            let described = json!({"name": name, "srs": format!("EPSG:{epsg}"), "advertised": false,
                "nativeBoundingBox": bounds(*epsg), "latLonBoundingBox": bounds(4326)});
            geoserver.run([
                send("POST", &format!("{STORE}/featuretypes"), json!({"featureType": described})),
                Call::new("DELETE", &format!("/gwc/rest/layers/coast:{name}")),
            ]);
        }
        Self { database }
    }

    /// One store of these files, and a coverage of it for each of these settings, given as the REST API has them.
    pub fn mosaic(granules: &[(&str, Vec<u8>)], coverages: impl IntoIterator<Item = Value>) -> Self {
        let Some(geoserver) = GEOSERVER.as_ref() else { return Self { database: None } };
        geoserver.run(leave());
        geoserver.run(granules.iter().map(|(name, file)| {
            Call::new("PUT", &format!("{GRANULES}/{name}.tif")).body("image/tiff", file.clone())
        }));
        let store = json!({"name": "pieces", "workspace": "coast", "type": "ImageMosaic", "enabled": true,
            "url": "file:data/coast/pieces"});
        geoserver.run([send(
            "POST",
            "/rest/workspaces/coast/coveragestores",
            json!({"coverageStore": store}),
        )]);
        for mut coverage in coverages {
            (coverage["nativeCoverageName"], coverage["advertised"]) = (json!("pieces"), json!(false));
            coverage["supportedFormats"] = json!({"string": ["GEOTIFF"]});
            coverage["responseSRS"] = json!({"string": ["EPSG:4326"]});
            let cached = format!("/gwc/rest/layers/coast:{}", coverage["name"].as_str().unwrap());
            let publish = send("POST", &format!("{MOSAIC}/coverages"), json!({"coverage": coverage}));
            geoserver.run([publish, Call::new("DELETE", &cached)]);
        }
        Self { database: None }
    }

    /// A layer of `coast` once more as `remote`, which GeoServer fetches from its own WMS.
    pub fn cascade(layer: &str) -> Self {
        let Some(geoserver) = GEOSERVER.as_ref() else { return Self { database: None } };
        let url =
            format!("http://{}/geoserver/coast/wms?request=GetCapabilities&version=1.1.1", geoserver.address);
        let store = json!({"name": "remote", "type": "WMS", "enabled": true, "capabilitiesURL": url});
        let layer = json!({"name": "remote", "nativeName": layer, "srs": "EPSG:4326", "advertised": false});
        geoserver.run(leave());
        geoserver.run([
            send("POST", "/rest/workspaces/coast/wmsstores", json!({"wmsStore": store})),
            send("POST", &format!("{REMOTE}/wmslayers"), json!({"wmsLayer": layer})),
            Call::new("DELETE", "/gwc/rest/layers/coast:remote"),
        ]);
        Self { database: None }
    }

    /// Changes the tables in PostGIS, and has GeoServer look at them anew.
    pub fn alter(&self, sql: &str) {
        self.database.iter().for_each(|database| drop(database.sql(sql)));
        GEOSERVER.iter().for_each(|geoserver| geoserver.run([Call::new("POST", &format!("{STORE}/reset"))]));
    }

    /// Changes a layer's settings, given as the REST API has them.
    pub fn configure(&self, name: &str, settings: Value) {
        let call = send("PUT", &format!("{STORE}/featuretypes/{name}"), json!({"featureType": settings}));
        GEOSERVER.iter().for_each(|geoserver| geoserver.run([call.clone()]));
    }
}

impl Drop for Visitors {
    fn drop(&mut self) {
        GEOSERVER.iter().for_each(|geoserver| geoserver.run(leave()));
    }
}

fn leave() -> impl Iterator<Item = Call> {
    let stores = [STORE, MOSAIC, REMOTE].map(|store| format!("{store}?recurse=true"));
    stores.into_iter().chain([GRANULES.into()]).map(|path| Call::new("DELETE", &path))
}
