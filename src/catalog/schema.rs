//! The columns of a feature type.

use serde::Deserialize;

#[derive(Clone, Debug, PartialEq)]
pub struct Schema {
    pub columns: Vec<Column>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub name: String,
    /// GeoServer's name for the type: `string`, `int`, `number`, `date-time`, `MultiPolygon`.
    pub type_name: String,
    pub is_geometry: bool,
    /// GeoServer sends such a column whether or not it was asked for.
    pub required: bool,
}

impl Schema {
    /// Reads DescribeFeatureType's JSON, which unlike the GML 3 schemas omits no column.
    pub(super) fn read(json: &[u8]) -> Option<Self> {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Description {
            feature_types: [FeatureType; 1],
        }
        #[derive(Deserialize)]
        struct FeatureType {
            properties: Vec<Property>,
        }
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Property {
            name: String,
            min_occurs: u32,
            nillable: bool,
            r#type: String,
            local_type: String,
        }
        let Description { feature_types: [feature_type] } = serde_json::from_slice(json).ok()?;
        let columns = feature_type.properties.into_iter().map(|property| Column {
            name: property.name,
            type_name: property.local_type,
            is_geometry: property.r#type.starts_with("gml:"),
            required: property.min_occurs > 0 || !property.nillable,
        });
        Some(Self { columns: columns.collect() })
    }

    pub fn column(&self, name: &str) -> Option<&Column> {
        self.columns.iter().find(|column| column.name == name)
    }

    /// The default geometry, which is the one that an area limits.
    pub fn geometry(&self) -> Option<&Column> {
        self.columns.iter().find(|column| column.is_geometry)
    }
}
