//! Where a feature type's rows are kept, as far as that changes GeoServer's answers.

use crate::support::xml::{Element, Node};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Storage {
    /// Shapefiles and the like, whose rows GeoServer tests itself.
    Files,
    /// PostGIS, asked to simplify and round each geometry before it is drawn.
    Simplifying,
    /// Its keys are numbers.
    GeoPackage,
    Other,
}

impl Storage {
    /// Reads a data store as the REST API gives it.
    pub(super) fn read(store: Node) -> Self {
        let setting = |key: &str| {
            let mut entries = store.all("connectionParameters").flat_map(|entries| entries.all("entry"));
            entries
                .find(|entry| entry.attribute("key") == Some(key))
                .map(|it| it.content().trim().to_lowercase())
        };
        let simplifies = setting("Support on the fly geometry simplification").is_none_or(|on| on != "false");
        match setting("dbtype").as_deref() {
            Some("postgis") if simplifies => Self::Simplifying,
            Some("geopkg") => Self::GeoPackage,
            None if setting("url").or(setting("directory")).is_some() => Self::Files,
            _ => Self::Other,
        }
    }
}
