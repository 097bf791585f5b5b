//! What a download or a transaction asks for, as the log and the audit trail tell it. No decision reads this.

use super::actions::Action;
use crate::ows::{Incoming, Service};
use crate::support::text::abridged;
use crate::support::xml::{Element, Node};

pub const LONGEST_FILTER: usize = 4000;
const LONGEST_FORMAT: usize = 200;

/// A map in one of these formats holds the features themselves.
const FEATURE_FORMATS: [&str; 8] = ["kml", "kmz", "json", "atom", "rss", "gpkg", "geopackage", "utfgrid"];
const FILTERS: [&str; 2] = ["CQL_FILTER", "FILTER"];
const OTHER_SELECTORS: [&str; 8] =
    ["BBOX", "FEATUREID", "RESOURCEID", "STOREDQUERY_ID", "ID", "SUBSET", "TIME", "VIEWPARAMS"];
const SELECTING_ELEMENTS: [&str; 7] =
    ["Filter", "StoredQuery", "DimensionTrim", "DimensionSlice", "domainSubset", "DomainSubset", "BBOX"];
/// Any other parameter of OGC API selects by a column.
const NOT_SELECTING: [&str; 12] = [
    "f",
    "limit",
    "offset",
    "startindex",
    "crs",
    "bbox-crs",
    "filter-crs",
    "filter-lang",
    "sortby",
    "properties",
    "skipgeometry",
    "requireauth",
];

#[derive(Debug, Default)]
pub struct Details {
    pub is_download: bool,
    /// Whether only the number of features is asked for.
    pub is_count: bool,
    pub format: Option<String>,
    pub filter: Option<String>,
    pub actions: Vec<Action>,
}

impl Details {
    /// `None` for a map, a tile or a description.
    pub(super) fn of(incoming: &Incoming) -> Option<Box<Self>> {
        let is_any = |operations: &[&str]| operations.iter().any(|operation| incoming.is(operation));
        let is_download = match incoming.service {
            Service::Wfs if incoming.is("Transaction") => {
                return Some(Box::new(Self { actions: Action::all(incoming), ..Self::default() }));
            }
            Service::Wfs | Service::Features => {
                is_any(&["GetFeature", "GetPropertyValue", "GetFeatureWithLock"])
            }
            Service::Wcs => incoming.is("GetCoverage"),
            Service::Wps => is_any(&["Execute", "GetExecutionResult"]),
            Service::Wms if is_any(&["GetMap", "map", "reflect"]) => {
                format(incoming).is_some_and(holds_features)
            }
            Service::Wms | Service::Tiles => is_any(&["GetFeatureInfo", "feature_info", "kml"]),
        };
        is_download.then(|| {
            let result_type = incoming.xml().and_then(|root| root.attribute("resultType"));
            let mut result_types = result_type.into_iter().chain(incoming.kvp.all("RESULTTYPE"));
            Box::new(Self {
                is_download,
                is_count: result_types.next().is_some_and(|it| it.trim().eq_ignore_ascii_case("hits")),
                format: format(incoming).map(|format| abridged(format, LONGEST_FORMAT)),
                filter: filter(incoming),
                actions: Vec::new(),
            })
        })
    }
}

fn holds_features(format: &str) -> bool {
    !format.starts_with("image/") && {
        let format = format.to_ascii_lowercase();
        FEATURE_FORMATS.iter().any(|name| format.contains(name))
    }
}

fn format<'a>(incoming: &'a Incoming) -> Option<&'a str> {
    let in_body = |root: Node<'a, 'a>| {
        let own = |node: Node<'a, 'a>| match node.name() {
            "Format" | "format" => node.text(),
            "Output" | "RawDataOutput" => node.attribute("format").or(node.attribute("mimeType")),
            _ => node.attribute("outputFormat"),
        };
        root.attribute("outputFormat").or_else(|| root.descendants().rev().find_map(own))
    };
    let key = match incoming.service {
        Service::Wfs => "OUTPUTFORMAT",
        Service::Features => "F",
        _ => "FORMAT",
    };
    let in_url =
        || ["INFO_FORMAT", "INFOFORMAT", key].into_iter().find_map(|key| incoming.kvp.all(key).next());
    incoming.xml().and_then(in_body).or_else(in_url)
}

/// Filters as the client wrote them, and then whatever else selects, as `NAME=value`.
fn filter(incoming: &Incoming) -> Option<String> {
    let mut parts = Vec::new();
    let mut add = |name: &str, value: &str| {
        let value = abridged(value, LONGEST_FILTER);
        match FILTERS.iter().any(|filter| filter.eq_ignore_ascii_case(name)) {
            _ if parts.len() > LONGEST_FILTER / 4 => {}
            true => parts.push(value),
            false => parts.push(format!("{name}={value}")),
        }
    };
    if let Some(root) = incoming.xml() {
        let selects = |node: &Node| SELECTING_ELEMENTS.contains(&node.name());
        let outermost = root
            .descendants()
            .filter(|node| selects(node) && !node.ancestors().skip(1).any(|it| selects(&it)));
        outermost
            .filter_map(|node| node.document().input_text().get(node.range()))
            .for_each(|text| add("FILTER", text));
    } else if incoming.service == Service::Features {
        incoming.route.rest.get(3).into_iter().for_each(|id| add("id", id));
        let is_other = |name: &str| {
            crate::auth::is_credential(name) || NOT_SELECTING.contains(&&*name.to_ascii_lowercase())
        };
        incoming
            .parameters
            .iter()
            .filter(|(name, _)| !is_other(name))
            .for_each(|(name, value)| add(name, value));
    } else {
        for name in FILTERS.into_iter().chain(OTHER_SELECTORS) {
            incoming.kvp.all(name).for_each(|value| add(name, value));
        }
    }
    (!parts.is_empty()).then(|| abridged(&parts.join("; "), LONGEST_FILTER))
}
