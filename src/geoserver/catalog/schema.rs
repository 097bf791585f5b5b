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
    pub is_default_geometry: bool,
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
            // Only the default geometry is marked. Any other is told by its type, the name of a Java class.
            is_geometry: property.local_type.starts_with(char::is_uppercase),
            is_default_geometry: property.r#type.starts_with("gml:"),
            type_name: property.local_type,
            required: property.min_occurs > 0 || !property.nillable,
        });
        Some(Self { columns: columns.collect() })
    }

    pub fn column(&self, name: &str) -> Option<&Column> {
        self.columns.iter().find(|column| column.name == name)
    }

    pub fn has_only_points(&self) -> bool {
        let mut geometries = self.columns.iter().filter(|column| column.is_geometry);
        geometries.next().is_some_and(|first| first.type_name == "Point") && geometries.next().is_none()
    }

    /// The default geometry, which is the one that an area limits.
    pub fn geometry(&self) -> Option<&Column> {
        self.columns.iter().find(|column| column.is_default_geometry)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_geometry_is_known_though_geoserver_marks_only_the_default() {
        let column = |name, prefix, kind| {
            format!(
                r#"{{"name":"{name}","minOccurs":0,"nillable":true,"type":"{prefix}:{kind}","localType":"{kind}"}}"#
            )
        };
        let columns = [
            column("plot", "xsd", "Polygon"),
            column("door", "gml", "Point"),
            column("owner", "xsd", "string"),
        ];
        let json = format!(r#"{{"featureTypes":[{{"properties":[{}]}}]}}"#, columns.join(","));
        let schema = Schema::read(json.as_bytes()).unwrap();
        assert_eq!(
            schema.columns.iter().map(|column| column.is_geometry).collect::<Vec<_>>(),
            [true, true, false]
        );
        assert_eq!(schema.geometry().unwrap().name, "door");
    }
}
