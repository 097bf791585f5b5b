//! A vector layer's dimensions: the columns that WMS selects rows by.

use super::Column;
use crate::support::xml::{Element, Node};

#[derive(Clone, Debug, PartialEq)]
pub struct Dimension {
    /// As GeoServer's messages have it.
    pub name: String,
    /// `TIME`, `ELEVATION` or `DIM_NAME`.
    pub parameter: String,
    pub column: String,
    /// Where a row holds for a range.
    pub end_column: Option<String>,
    pub default: DefaultValue,
    pub nearest: Option<Nearest>,
}

/// "Nearest match", with which GeoServer answers for the nearest time that a row has.
#[derive(Clone, Debug, PartialEq)]
pub struct Nearest {
    /// How far it looks: a duration, or one for each direction.
    pub interval: Option<String>,
    /// Whether finding none is an error.
    pub is_strict: bool,
}

/// How GeoServer picks a value when the request has none.
#[derive(Clone, Debug, PartialEq)]
pub enum DefaultValue {
    Least,
    Greatest,
    /// The column's value that is nearest to this one, or to the present.
    Nearest(Option<String>),
    Fixed(Option<String>),
    /// Without the REST API, where capabilities do not tell a fixed value from one that the rows decide.
    Unknown,
}

impl Dimension {
    /// For a name as capabilities have it.
    pub fn parameter_of(name: &str) -> String {
        let name = name.to_uppercase();
        if ["TIME", "ELEVATION"].contains(&&*name) || name.starts_with("DIM_") {
            name
        } else {
            format!("DIM_{name}")
        }
    }

    /// Whether the dimension that capabilities call `name` can be on a column of this type.
    pub fn may_use(name: &str, column: &Column) -> bool {
        let is_time = column.type_name.contains("date") || column.type_name.contains("time");
        match name {
            "time" => is_time,
            "elevation" => !is_time && !column.is_geometry && column.type_name != "string",
            _ => !column.is_geometry,
        }
    }

    pub fn columns(&self) -> impl Iterator<Item = &String> {
        self.end_column.iter().chain([&self.column])
    }

    /// Reads a feature type as the REST API gives it.
    pub(super) fn read_all(feature_type: Node) -> Vec<Self> {
        feature_type.all("metadata").flat_map(|entries| entries.all("entry")).filter_map(Self::read).collect()
    }

    fn read(entry: Node) -> Option<Self> {
        let info = entry.child("dimensionInfo")?;
        info.child_text("enabled").filter(|enabled| enabled == "true")?;
        let key = entry.attribute("key")?;
        let (name, parameter) = (key.strip_prefix("dim_").unwrap_or(key).into(), key.to_uppercase());
        let setting = |name| info.child("defaultValue")?.child_text(name);
        let default = match setting("strategy").as_deref() {
            Some("FIXED") => DefaultValue::Fixed(setting("referenceValue")),
            Some("MAXIMUM") => DefaultValue::Greatest,
            Some("NEAREST") => DefaultValue::Nearest(
                setting("referenceValue").filter(|it| !it.eq_ignore_ascii_case("current")),
            ),
            None | Some("BUILTIN") if parameter == "TIME" => DefaultValue::Nearest(None),
            _ => DefaultValue::Least,
        };
        let end_column = info.child_text("endAttribute").filter(|column| !column.is_empty());
        let takes_nearest =
            parameter == "TIME" && info.child_text("nearestMatchEnabled").is_some_and(|on| on == "true");
        let nearest = takes_nearest.then(|| Nearest {
            interval: info.child_text("acceptableInterval").filter(|it| !it.trim().is_empty()),
            is_strict: info.child_text("nearestFailBehavior").is_some_and(|it| it == "EXCEPTION"),
        });
        Some(Self { name, parameter, column: info.child_text("attribute")?, end_column, default, nearest })
    }
}
