//! A vector layer's dimensions: the columns that WMS selects rows by.

use crate::xml::{Element, Node};

#[derive(Clone, Debug, PartialEq)]
pub struct Dimension {
    /// `TIME`, `ELEVATION` or `DIM_NAME`.
    pub parameter: String,
    pub column: String,
    /// Where a row holds for a range.
    pub end_column: Option<String>,
    pub default: DefaultValue,
}

/// How GeoServer picks a value when the request has none.
#[derive(Clone, Debug, PartialEq)]
pub enum DefaultValue {
    Least,
    Greatest,
    /// The column's value that is nearest to this one, or to the present.
    Nearest(Option<String>),
    Fixed,
}

impl Dimension {
    /// Reads a feature type as the REST API gives it.
    pub(super) fn read_all(feature_type: Node) -> Vec<Self> {
        feature_type.all("metadata").flat_map(|entries| entries.all("entry")).filter_map(Self::read).collect()
    }

    fn read(entry: Node) -> Option<Self> {
        let info = entry.child("dimensionInfo")?;
        info.child_text("enabled").filter(|enabled| enabled == "true")?;
        let parameter = entry.attribute("key")?.to_uppercase();
        let setting = |name| info.child("defaultValue")?.child_text(name);
        let default = match setting("strategy").as_deref() {
            Some("FIXED") => DefaultValue::Fixed,
            Some("MAXIMUM") => DefaultValue::Greatest,
            Some("NEAREST") => DefaultValue::Nearest(
                setting("referenceValue").filter(|it| !it.eq_ignore_ascii_case("current")),
            ),
            None | Some("BUILTIN") if parameter == "TIME" => DefaultValue::Nearest(None),
            _ => DefaultValue::Least,
        };
        let end_column = info.child_text("endAttribute").filter(|column| !column.is_empty());
        Some(Self { parameter, column: info.child_text("attribute")?, end_column, default })
    }
}
