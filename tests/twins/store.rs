//! The rig's kinds of store, and shapefiles.

use serde_json::json;

use crate::rig::Call;
use crate::rig::data::layers::Layer;
use crate::rig::data::store::Store as Shared;
use crate::rig::postgres::Postgres;
use crate::rig::publish::send;
use crate::shapefiles;

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd, clap::ValueEnum)]
pub enum Store {
    Geopackage,
    Postgis,
    /// Property files.
    Files,
    Shapefiles,
}

impl Store {
    /// The workspace that holds all the data in such a store.
    pub fn workspace(self) -> String {
        format!("sea_{self:?}").to_lowercase()
    }

    /// Whether a twin's table can be without a geometry.
    pub fn can_lack_geometry(self) -> bool {
        matches!(self, Self::Postgis | Self::Files)
    }

    /// Writes the layers, and gives the calls that make them the store `data`. The last one makes the store.
    pub fn fill(self, workspace: &str, layers: &[Layer], database: Option<&Postgres>) -> Vec<Call> {
        let shared = match self {
            Self::Geopackage => Shared::Geopackage,
            Self::Postgis => Shared::Postgis,
            Self::Files => Shared::Files,
            Self::Shapefiles => {
                let upload = |(name, bytes): (String, Vec<u8>)| {
                    Call::new("PUT", &format!("/rest/resource/data/{workspace}/shapes/{name}"))
                        .body("application/octet-stream", bytes)
                };
                let parameters = json!({"url": format!("file:data/{workspace}/shapes"), "charset": "UTF-8"});
                let store = json!({"dataStore": {"name": "data", "connectionParameters": parameters}});
                let connect = send("POST", &format!("/rest/workspaces/{workspace}/datastores"), store);
                return layers.iter().flat_map(shapefiles::write).map(upload).chain([connect]).collect();
            }
        };
        shared.fill(workspace, layers, database)
    }
}
