//! GetMap as an XML document.

use super::layers::too_large;
use super::map::Map;
use super::sld::Sld;
use crate::ows::{Exception, Kvp};
use crate::support::xml::{Element, Node};

/// The document's values replace the query's. Its box is east first, as in WMS 1.1.1.
pub fn map(root: Node, query: &Kvp) -> Result<Map, Exception> {
    if root.range().len() > crate::ows::Outgoing::MAX_FORM {
        return Err(too_large());
    }
    let part = |name| root.child(name).ok_or_else(|| Exception::missing(name));
    let (bounds, output) = (part("BoundingBox")?, part("Output")?);
    let corners =
        bounds.all("coord").flat_map(|corner| [corner.child_text("X"), corner.child_text("Y")]).flatten();
    let listed =
        bounds.child_text("coordinates").map(|text| text.split_whitespace().collect::<Vec<_>>().join(","));
    let size = |name| output.child("Size")?.child_text(name);

    let mut kvp = query.clone();
    for replaced in ["LAYERS", "STYLES", "SLD", "SLD_BODY", "STYLE_BODY", "STYLE_URL", "CRS", "WMTVER"] {
        kvp.remove(replaced);
    }
    kvp.set("VERSION", "1.1.1")
        .set("SRS", bounds.attribute("srsName").unwrap_or("EPSG:4326"))
        .set("BBOX", listed.unwrap_or_else(|| corners.collect::<Vec<_>>().join(",")))
        .set_some("WIDTH", size("Width"))
        .set_some("HEIGHT", size("Height"))
        .set_some("FORMAT", output.child_text("Format"))
        .set_some("TRANSPARENT", output.child_text("Transparent"))
        .set_some("BGCOLOR", output.child_text("BGcolor"))
        .set_some("BUFFER", output.child_text("Buffer"))
        .set_some("TIME", root.child_text("Time"))
        .set_some("EXCEPTIONS", root.child_text("Exceptions"));
    let sld = Sld::read(part("StyledLayerDescriptor")?)?;
    let mut map = Map::read(&kvp)?;
    map.sld = Some(sld);
    Ok(map)
}
