//! Groups in the rarer forms that GeoServer allows. They are not advertised, cached or in any twin.

use serde_json::json;

use crate::rig::Call;
use crate::rig::publish::send;

const COAST: &str = "/rest/workspaces/coast";
/// In place of a member, a style that names `coast:wrecks`.
const STYLE_GROUP: &str = "";

pub fn publish() -> Vec<Call> {
    let sld = r#"<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"><NamedLayer>
        <Name>coast:wrecks</Name><NamedStyle><Name>coast:wrecks_plain</Name></NamedStyle></NamedLayer></StyledLayerDescriptor>"#;
    let offline = json!({"name": "offline", "nativeName": "routes", "advertised": false, "serviceConfiguration": true,
        "disabledServices": {"string": ["WMS"]}});
    let mut calls = vec![
        Call::new("POST", &format!("{COAST}/styles?name=with_wrecks&raw=true"))
            .body("application/vnd.ogc.sld+xml", sld),
        send("POST", &format!("{COAST}/datastores/fixed/featuretypes"), json!({"featureType": offline})),
        Call::new("DELETE", "/gwc/rest/layers/coast:offline"),
    ];
    let named = [("sunk", "wrecks"), ("styled", STYLE_GROUP)].map(|(name, member)| {
        format!("<LayerGroupStyle><name>{name}</name>{}</LayerGroupStyle>", members("layers", &[member]))
    });
    let named = format!("<layerGroupStyles>{}</layerGroupStyles>", named.concat());
    calls.extend(group("coast:variants", members("publishables", &["buoys"]) + &named));
    calls.extend(group("coast:bundle", members("publishables", &["traffic", STYLE_GROUP])));
    calls.extend(group("coast:partial", members("publishables", &["buoys", "offline"])));
    calls.extend(group("mines", members("publishables", &["buoys"])));
    calls
}

fn members(list: &str, names: &[&str]) -> String {
    let member = |name: &&str| match *name {
        STYLE_GROUP => ("<published/>".into(), "<style><name>coast:with_wrecks</name></style>"),
        name => {
            let kind = if name == "traffic" { "layerGroup" } else { "layer" };
            (format!(r#"<published type="{kind}"><name>coast:{name}</name></published>"#), "<style/>")
        }
    };
    let (layers, styles): (String, String) = names.iter().map(member).unzip();
    format!("<{list}>{layers}</{list}><styles>{styles}</styles>")
}

fn group(name: &str, content: String) -> [Call; 2] {
    let (path, local) = name.strip_prefix("coast:").map_or(("/rest", name), |local| (COAST, local));
    let bounds =
        "<bounds><minx>20</minx><maxx>22</maxx><miny>60</miny><maxy>61</maxy><crs>EPSG:4326</crs></bounds>";
    let body = format!(
        "<layerGroup><name>{local}</name><advertised>false</advertised>{content}{bounds}</layerGroup>"
    );
    [
        Call::new("POST", &format!("{path}/layergroups")).body("text/xml", body),
        Call::new("DELETE", &format!("/gwc/rest/layers/{name}")),
    ]
}
