//! The settings of GeoServer's WMS that change what a limited request needs.

use crate::support::xml::{Element, Node};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WmsSettings {
    /// How many pixels around the point of a GetFeatureInfo it is sure to search, if asked to.
    pub click_limit: u32,
    /// Whether a time or other dimension that no row has is an error, as it is by default.
    pub rejects_unmatched: bool,
}

impl WmsSettings {
    /// Reads them as the REST API gives them.
    pub(super) fn read(wms: Node) -> Self {
        let click_limit = wms.child_text("maxBuffer").and_then(|it| it.parse().ok()).filter(|it| *it > 0);
        Self {
            click_limit: click_limit.unwrap_or(u32::MAX),
            rejects_unmatched: wms.child_text("exceptionOnInvalidDimension").is_none_or(|on| on != "false"),
        }
    }

    /// A workspace's own settings hold only at its endpoint, so both must be allowed for.
    pub(super) fn stricter(self, other: Self) -> Self {
        Self {
            click_limit: self.click_limit.min(other.click_limit),
            rejects_unmatched: self.rejects_unmatched || other.rejects_unmatched,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unmatched_value_is_an_error_unless_that_is_switched_off_everywhere() {
        let read = |inner: &str| {
            WmsSettings::read(
                crate::support::xml::parse_trusted(&format!("<wms>{inner}</wms>")).unwrap().root_element(),
            )
        };
        let lax = read("<exceptionOnInvalidDimension>false</exceptionOnInvalidDimension>");
        assert!(!lax.rejects_unmatched);
        assert_eq!(
            lax.stricter(read("<maxBuffer>25</maxBuffer>")),
            WmsSettings { click_limit: 25, rejects_unmatched: true }
        );
    }
}
