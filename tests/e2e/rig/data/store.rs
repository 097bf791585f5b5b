//! The kinds of store. GeoServer filters, sorts and pages differently in each.

use serde_json::{Value, json};
use wkt::ToWkt;

use crate::rig::Call;
use crate::rig::data::geopackage;
use crate::rig::data::layers::{Layer, Row};
use crate::rig::postgres::{PASSWORD, Postgres};
use crate::rig::publish::send;

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub enum Store {
    Geopackage,
    Postgis,
    /// Property files, which GeoServer filters in memory as it does shapefiles.
    Files,
}

impl Store {
    /// The workspace that holds all the data in such a store.
    pub fn workspace(self) -> String {
        format!("sea_{self:?}").to_lowercase()
    }

    /// Writes the layers, and gives the calls that make them the store `data`.
    /// A layer whose geometry has no name has none.
    pub fn fill(self, workspace: &str, layers: &[Layer], database: Option<&Postgres>) -> Vec<Call> {
        let stores = format!("/rest/workspaces/{workspace}/datastores");
        let connect = |parameters: Value| {
            send("POST", &stores, json!({"dataStore": {"name": "data", "connectionParameters": parameters}}))
        };
        match self {
            Self::Geopackage => {
                let file = geopackage::write_placed(layers, |shape, _| shape.clone());
                let call = Call::new("PUT", &format!("{stores}/data/file.gpkg?configure=none"));
                vec![call.body("application/x-sqlite3", file)]
            }
            Self::Postgis => {
                let database = database.unwrap();
                let tables: String = layers.iter().map(|layer| table(workspace, layer)).collect();
                database.sql(&format!("CREATE SCHEMA {workspace}; {tables}"));
                vec![connect(json!({
                    "dbtype": "postgis", "host": "127.0.0.1", "port": database.port.to_string(),
                    "database": "postgres", "schema": workspace, "user": "warden", "passwd": PASSWORD,
                    "Loose bbox": "false", "Estimated extends": "false",
                }))]
            }
            Self::Files => {
                let upload = |layer: &Layer| {
                    let path = format!("/rest/resource/data/{workspace}/{}.properties", layer.name);
                    Call::new("PUT", &path).body("text/plain", properties(layer))
                };
                let folder = connect(json!({"directory": format!("file:data/{workspace}")}));
                layers.iter().map(upload).chain([folder]).collect()
            }
        }
    }
}

fn table(schema: &str, layer: &Layer) -> String {
    let Layer { name, epsg, geometry: (geometry, kind), .. } = layer;
    let mut columns = vec!["fid serial PRIMARY KEY".to_owned()];
    columns.extend((!geometry.is_empty()).then(|| format!("\"{geometry}\" geometry({kind}, {epsg})")));
    columns.extend(layer.columns.iter().map(|(column, kind)| {
        format!("\"{column}\" {}", kind.replace("MEDIUMINT", "integer").replace("DOUBLE", "float8"))
    }));
    let insert = |row: &Row| {
        let mut values = vec![row.id.to_string()];
        values.extend((!geometry.is_empty()).then(|| format!("'SRID={epsg};{}'", row.shape.wkt_string())));
        values.extend(layer.columns.iter().map(|(column, _)| match &row.values[column] {
            Value::String(text) => format!("'{}'", text.replace('\'', "''")),
            other => other.to_string(),
        }));
        format!("INSERT INTO {schema}.{name} VALUES ({});", values.join(","))
    };
    let rows: String = layer.rows.iter().map(insert).collect();
    format!("CREATE TABLE {schema}.{name} ({}); {rows}", columns.join(","))
}

fn properties(layer: &Layer) -> String {
    let Layer { name, epsg, geometry: (geometry, kind), .. } = layer;
    let class = |kind: &str| match kind {
        "MULTIPOLYGON" => "MultiPolygon",
        "MULTILINESTRING" => "MultiLineString",
        "POINT" => "Point",
        "MEDIUMINT" => "Integer",
        "DOUBLE" => "Double",
        "DATE" => "java.sql.Date",
        _ => "String",
    };
    let mut columns =
        Vec::from_iter((!geometry.is_empty()).then(|| format!("{geometry}:{}:srid={epsg}", class(kind))));
    columns.extend(layer.columns.iter().map(|(column, kind)| format!("{column}:{}", class(kind))));
    let line = |row: &Row| {
        let mut values = Vec::from_iter((!geometry.is_empty()).then(|| row.shape.wkt_string()));
        values.extend(layer.columns.iter().map(|(column, _)| match &row.values[column] {
            Value::String(text) => text.clone(),
            Value::Null => "<null>".into(),
            other => other.to_string(),
        }));
        format!("{name}.{}={}\n", row.id, values.join("|"))
    };
    format!("_={}\n{}", columns.join(","), layer.rows.iter().map(line).collect::<String>())
}
