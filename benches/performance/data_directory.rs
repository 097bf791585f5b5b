//! The site's layers as a workspace of a real GeoServer. Publishing them one by one would take hours.

use std::fs;
use std::path::Path;

use crate::geonode::{LAYERS, WORKSPACE, bounds, layer};

/// All layers show one empty table.
pub fn write(data_directory: &Path) {
    let root = data_directory.join("workspaces").join(WORKSPACE);
    assert!(!root.exists(), "{} is there already", root.display());
    let write = |path: &str, text: &str| {
        fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
        fs::write(root.join(path), text).unwrap();
    };
    let id = |kind: &str| format!("<id>{WORKSPACE}-{kind}</id>");
    let [workspace, namespace, store, style] = ["workspace", "namespace", "store", "style"].map(id);
    write("workspace.xml", &format!("<workspace>{workspace}<name>{WORKSPACE}</name></workspace>"));
    let uri = format!("https://example.org/{WORKSPACE}");
    write(
        "namespace.xml",
        &format!("<namespace>{namespace}<prefix>{WORKSPACE}</prefix><uri>{uri}</uri></namespace>"),
    );
    write(
        "styles/plain.xml",
        &format!(
            "<style>{style}<name>plain</name><workspace>{workspace}</workspace><filename>plain.sld</filename></style>"
        ),
    );
    write(
        "styles/plain.sld",
        "<StyledLayerDescriptor version='1.0.0' xmlns='http://www.opengis.net/sld'><NamedLayer><Name>plain</Name>\
         <UserStyle><FeatureTypeStyle><Rule><PolygonSymbolizer><Fill/></PolygonSymbolizer></Rule></FeatureTypeStyle>\
         </UserStyle></NamedLayer></StyledLayerDescriptor>",
    );
    write("parcels/parcels.properties", "_=geom:MultiPolygon:srid=4326,district:Integer,status:String\n");
    write(
        "parcels/datastore.xml",
        &format!(
            "<dataStore>{store}<name>parcels</name><type>Properties</type><enabled>true</enabled>\
             <workspace>{workspace}</workspace><connectionParameters><entry key='namespace'>{uri}</entry>\
             <entry key='directory'>file:workspaces/{WORKSPACE}/parcels</entry></connectionParameters></dataStore>"
        ),
    );
    for number in 0..LAYERS {
        let (name, [west, south, east, north]) = (layer(number), bounds(number));
        let (resource, published) = (id(&format!("type-{number}")), id(&format!("layer-{number}")));
        let edges = format!(
            "<minx>{west}</minx><maxx>{east}</maxx><miny>{south}</miny><maxy>{north}</maxy><crs>EPSG:4326</crs>"
        );
        write(
            &format!("parcels/{name}/featuretype.xml"),
            &format!(
                "<featureType>{resource}<name>{name}</name><nativeName>parcels</nativeName>\
                 <namespace>{namespace}</namespace><title>Land parcels, sheet {number}</title><srs>EPSG:4326</srs>\
                 <nativeBoundingBox>{edges}</nativeBoundingBox><latLonBoundingBox>{edges}</latLonBoundingBox>\
                 <projectionPolicy>FORCE_DECLARED</projectionPolicy><enabled>true</enabled>\
                 <store class='dataStore'>{store}</store></featureType>"
            ),
        );
        write(
            &format!("parcels/{name}/layer.xml"),
            &format!(
                "<layer><name>{name}</name>{published}<type>VECTOR</type><defaultStyle>{style}</defaultStyle>\
                 <resource class='featureType'>{resource}</resource></layer>"
            ),
        );
    }
}
