//! What clients send beside the standards, and GeoServer answers all the same.

mod expressions;
mod filters;
mod icons;
mod namespaces;
mod parameters;
mod preview;

use crate::rig::{Call, Reply, Rig};

const LEASES: &str = "/wfs?service=WFS&version=1.1.0&request=GetFeature&typeName=coast:leases&outputFormat=csv&propertyName=name";
const MAP: &str = "/wms?service=WMS&version=1.1.1&request=GetMap&srs=EPSG:4326&bbox=20,60,22,61&width=160&height=80\
    &format=image/png&transparent=true&layers=coast:leases";

fn escaped(text: &str) -> String {
    percent_encoding::utf8_percent_encode(text, percent_encoding::NON_ALPHANUMERIC).to_string()
}

/// The names of the leases, by a query that has this inside. `coast` is bound to `uri`.
fn get_feature(version: &str, uri: &str, content: &str) -> String {
    let (wfs, filters, gml, names) = match version {
        "2.0.0" => ("wfs/2.0", "fes/2.0", "gml/3.2", "typeNames"),
        _ => ("wfs", "ogc", "gml", "typeName"),
    };
    let content =
        if version == "2.0.0" { content.replace("PropertyName", "ValueReference") } else { content.into() };
    format!(
        r#"<wfs:GetFeature service="WFS" version="{version}" outputFormat="csv" xmlns:wfs="http://www.opengis.net/{wfs}"
        xmlns="http://www.opengis.net/{filters}" xmlns:gml="http://www.opengis.net/{gml}" xmlns:coast="{uri}">
        <wfs:Query {names}="coast:leases"><wfs:PropertyName>name</wfs:PropertyName>{content}</wfs:Query></wfs:GetFeature>"#
    )
}

/// The twin must have answered it too.
#[track_caller]
fn assert_answered(rig: &Rig, user: &str, call: impl Into<Call>) -> Reply {
    let reply = rig.assert_like_twin(user, call);
    reply.assert_ok();
    reply
}

fn rows(csv: &Reply) -> usize {
    csv.assert_ok().text().lines().count() - 1
}
