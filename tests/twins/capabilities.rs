//! Generated requests for capabilities. Only the names are compared, since the twin's extents are not narrowed.

use roxmltree::Document;

use crate::case::{Case, Check};
use crate::request::Request;
use crate::rig::dice::Dice;
use crate::verdict::{Difference, Harm};
use crate::{groups, sea};

const SERVICES: [(&str, &str); 8] = [
    ("WMS", "1.3.0"),
    ("WMS", "1.1.1"),
    ("WFS", "2.0.0"),
    ("WFS", "1.1.0"),
    ("WFS", "1.0.0"),
    ("WCS", "2.0.1"),
    ("WCS", "1.1.1"),
    ("WCS", "1.0.0"),
];

pub fn listing(dice: &Dice) -> Case {
    let ((service, version), mut request) = (dice.pick(&SERVICES), Request::new("/ows", true));
    request.is_form = dice.chance(20);
    request.set("service", service).set("version", version).set("request", "GetCapabilities");
    Case { operation: "Capabilities", request, asked: Vec::new(), layers: Vec::new(), check: Check::Names }
}

pub fn compare(got: &str, twin: &str) -> Result<(), Difference> {
    let (got, mut twin) = (names(got)?, names(twin)?);
    // A workspace's endpoint can list the global groups of GeoServer's sample data, which no rule allows.
    let is_ours =
        |name: &str| sea::is_vector(name) || sea::RASTERS.contains(&name) || groups::named(name).is_some();
    twin.retain(|path| path.split(['/', ':', '_', '-']).any(is_ours));
    let beyond = |one: &[String], other: &[String]| {
        one.iter().filter(|name| !other.contains(name)).cloned().collect::<Vec<_>>()
    };
    let (more, less) = (beyond(&got, &twin), beyond(&twin, &got));
    let harm = if more.is_empty() && got.len() < twin.len() { Harm::Loss } else { Harm::Leak };
    if got == twin { Ok(()) } else { Err(harm.of("names", format!("also {more:?}, but not {less:?}"))) }
}

/// Of layers, groups and coverages, and of each one's styles.
fn names(text: &str) -> Result<Vec<String>, Difference> {
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let document = Document::parse_with_options(text, options)
        .map_err(|error| Harm::DifferentAnswer.of("no XML", error))?;
    let name = |node: roxmltree::Node| {
        let mut names = node
            .children()
            .filter(|it| ["Name", "name", "Identifier", "CoverageId"].contains(&it.tag_name().name()));
        names.next()?.text().map(String::from)
    };
    let kinds = ["Layer", "Style", "FeatureType", "CoverageSummary", "CoverageOfferingBrief"];
    let entries = document.descendants().filter(|node| kinds.contains(&node.tag_name().name()));
    let mut names: Vec<_> = entries
        .filter_map(|node| Some(format!("{}/{}", name(node.parent()?).unwrap_or_default(), name(node)?)))
        .collect();
    names.sort();
    Ok(names)
}
