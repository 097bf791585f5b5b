//! A request in XML, as the parameters that mean the same.

use super::version::GEOTIFF_OPTIONS;
use super::{Subset, Version};
use crate::ows::{Exception, Kvp};
use crate::support::xml::{Element, Node};

pub(super) fn parameters(root: Node, version: Version, describes: bool) -> Result<Kvp, Exception> {
    let mut kvp = Kvp::default();
    let element = match version {
        Version::V1_0 if describes => "Coverage",
        Version::V1_0 => "sourceCoverage",
        Version::V1_1 => "Identifier",
        Version::V2_0 => "CoverageId",
    };
    kvp.set(&version.coverage_key(describes).to_ascii_uppercase(), joined(root.all(element).map(text)));
    match version {
        _ if describes => {}
        Version::V1_0 => read_1_0(root, &mut kvp)?,
        Version::V1_1 => read_1_1(root, &mut kvp),
        Version::V2_0 => read_2_0(root, &mut kvp)?,
    }
    Ok(kvp)
}

fn read_1_0(root: Node, kvp: &mut Kvp) -> Result<(), Exception> {
    let envelope = find(root, "Envelope").or(find(root, "EnvelopeWithTimePeriod"));
    if let Some(envelope) = envelope {
        kvp.set("BBOX", joined(envelope.all("pos").flat_map(words)));
        kvp.set_some("CRS", envelope.attribute("srsName"));
    }
    if let Some(high) = find(root, "high") {
        // GeoServer takes the upper limit for the size.
        let mut size = words(high).into_iter();
        kvp.set_some("WIDTH", size.next()).set_some("HEIGHT", size.next()).set_some("DEPTH", size.next());
    } else {
        let offsets: Vec<String> = every(root, "offsetVector").flat_map(words).collect();
        let length = |offset: Option<&String>| offset.map(|offset| offset.trim_start_matches('-').to_owned());
        kvp.set_some("RESX", length(offsets.first())).set_some("RESY", length(offsets.last()));
    }
    kvp.set_some("TIME", find(root, "temporalSubset").map(values));
    for axis in every(root, "axisSubset") {
        match axis.attribute("name").unwrap_or_default().to_ascii_uppercase().as_str() {
            name @ ("BAND" | "ELEVATION") => _ = kvp.set(name, values(axis)),
            name => {
                let message = format!(
                    "WCS 1.0 is passed Band and ELEVATION alone. Ask for the axis {name:?} with WCS 2.0"
                );
                return Err(Exception::refused(message).at("axisSubset"));
            }
        }
    }
    kvp.set_some("INTERPOLATION", root.child_text("interpolationMethod"));
    if let Some(output) = root.child("output") {
        kvp.set_some("RESPONSE_CRS", output.child_text("crs"))
            .set_some("FORMAT", output.child_text("format"));
    }
    Ok(())
}

fn read_1_1(root: Node, kvp: &mut Kvp) {
    for (name, implied) in
        [("BoundingBox", None), ("WGS84BoundingBox", Some("urn:ogc:def:crs:OGC:1.3:CRS84"))]
    {
        if let Some(bbox) = find(root, name) {
            let corners = bbox.all("LowerCorner").chain(bbox.all("UpperCorner")).flat_map(words);
            kvp.set("BOUNDINGBOX", joined(corners.chain(bbox.attribute("crs").or(implied).map(Into::into))));
        }
    }
    kvp.set_some("TIMESEQUENCE", find(root, "TemporalSubset").map(values));
    let fields = every(root, "FieldSubset").map(|field| {
        let identifier = |node: Node| node.child_text("Identifier").unwrap_or_default();
        let interpolation = field.child_text("InterpolationType").map(|method| format!(":{method}"));
        let axes = field
            .all("AxisSubset")
            .map(|axis| format!("{}[{}]", identifier(axis), joined(axis.all("Key").map(text))));
        let axes = Some(joined(axes)).filter(|axes| !axes.is_empty()).map(|axes| format!("[{axes}]"));
        [Some(identifier(field)), interpolation, axes].into_iter().flatten().collect::<String>()
    });
    kvp.set("RANGESUBSET", fields.collect::<Vec<_>>().join(";"));
    if let Some(output) = root.child("Output") {
        kvp.set_some("FORMAT", output.attribute("format")).set_some("STORE", output.attribute("store"));
    }
    for name in ["GridBaseCRS", "GridType", "GridCS", "GridOrigin", "GridOffsets"] {
        kvp.set_some(&name.to_ascii_uppercase(), find(root, name).map(|node| joined(words(node))));
    }
}

fn read_2_0(root: Node, kvp: &mut Kvp) -> Result<(), Exception> {
    for subset in root.elements() {
        let part = |name| subset.child_text(name);
        let end = |name| part(name).unwrap_or("*".into());
        let (low, high) = match subset.name() {
            "DimensionTrim" => (end("TrimLow"), Some(end("TrimHigh"))),
            "DimensionSlice" => (part("SlicePoint").unwrap_or_default(), None),
            _ => continue,
        };
        kvp.push(
            "SUBSET",
            Subset::new(&part("Dimension").unwrap_or_default(), &low, high.as_deref())?.to_string(),
        );
    }
    kvp.set_some("FORMAT", root.child_text("format")).set_some("MEDIATYPE", root.child_text("mediaType"));
    let Some(extension) = root.child("Extension") else { return Ok(()) };
    for name in ["SUBSETTINGCRS", "OUTPUTCRS", "OVERVIEWPOLICY"].into_iter().chain(GEOTIFF_OPTIONS) {
        kvp.set_some(name, find(extension, name).map(text));
    }
    kvp.set_some(
        "SCALEFACTOR",
        find(extension, "ScaleByFactor").and_then(|scale| scale.child_text("scaleFactor")),
    );
    for (key, name, parts) in [
        ("SCALEAXES", "ScaleAxis", &["scaleFactor"][..]),
        ("SCALESIZE", "TargetAxisSize", &["targetSize"]),
        ("SCALEEXTENT", "TargetAxisExtent", &["low", "high"]),
    ] {
        let axes = every(extension, name).map(|axis| {
            let values = joined(parts.iter().filter_map(|part| axis.child_text(part)));
            format!("{}({values})", axis.child_text("axis").unwrap_or_default())
        });
        kvp.set(key, joined(axes));
    }
    let bands = every(extension, "rangeItem").map(|item| leaves(item).join(":"));
    kvp.set("RANGESUBSET", joined(bands));
    // GeoServer applies one method to both spatial axes.
    let method = find(extension, "InterpolationMethod").or(find(extension, "globalInterpolation"));
    let named = every(extension, "Interpolation").flat_map(|node| node.descendants());
    let named = named.filter_map(|node| node.attribute("interpolationMethod")).next();
    kvp.set_some("INTERPOLATION", named.map(Into::into).or(method.map(text)));
    Ok(())
}

/// The elements of that name at any depth. The drafts of the extensions differ in letter case.
fn every<'a, 'input>(root: Node<'a, 'input>, name: &str) -> impl Iterator<Item = Node<'a, 'input>> {
    root.descendants().filter(move |node| node.is_element() && node.name().eq_ignore_ascii_case(name))
}

fn find<'a, 'input>(root: Node<'a, 'input>, name: &str) -> Option<Node<'a, 'input>> {
    every(root, name).next()
}

/// Single values and intervals, as `a,b/c`.
fn values(list: Node) -> String {
    joined(list.elements().map(|item| leaves(item).join("/")))
}

fn leaves(node: Node) -> Vec<String> {
    node.descendants()
        .filter(|node| node.is_element() && node.elements().next().is_none())
        .map(text)
        .collect()
}

fn text(node: Node) -> String {
    node.content().trim().to_owned()
}

fn words(node: Node) -> Vec<String> {
    node.content().split_whitespace().map(Into::into).collect()
}

fn joined(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().collect::<Vec<_>>().join(",")
}
