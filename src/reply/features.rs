//! Feature replies under a limit: hidden columns go, and so does every echo of the added filter.

mod bare;
mod bounds;
mod csv;
mod geojson;
mod gml;
mod paging;
mod shape_zip;
#[cfg(test)]
mod tests;

use memchr::memmem;

use super::clip::Clipper;
use super::markup::Markup;
use super::rewrite::Rewrite;
use super::{report, sniff};
use crate::enforce::wfs::FeatureReply;
use crate::ows::wfs::Format;

/// Geometries are cut first, while every column is still there.
pub fn filters(mut limits: FeatureReply) -> impl Iterator<Item = Box<dyn Rewrite>> {
    let cuts = std::mem::take(&mut limits.cuts);
    limits.distrusts_bounds |= !cuts.is_empty() || limits.hides_geometry();
    let clipper =
        (!cuts.is_empty()).then(|| Box::new(Clipper::new(cuts).expecting(limits.format)) as Box<dyn Rewrite>);
    clipper.into_iter().chain([filter(limits)])
}

pub fn bare() -> Box<dyn Rewrite> {
    report::or_else(|_| Some(Box::new(Markup::new(bare::Bare::default()))))
}

fn filter(limits: FeatureReply) -> Box<dyn Rewrite> {
    report::or_else(move |head| {
        let is_collection = head.starts_with(b"<") && memmem::find(head, b"<wfs:FeatureCollection").is_some();
        Some(match limits.format {
            // A count is XML whatever was asked for.
            _ if is_collection => gml(limits),
            Format::Gml if sniff::root(head).is_some_and(|root| is_gml_root(root, &limits)) => gml(limits),
            Format::Json if memmem::find(head, br#""features""#).is_some() => {
                Box::new(geojson::GeoJson::filter(limits))
            }
            Format::Gml | Format::Json => Box::new(sniff::Foreign),
            Format::Csv if limits.hides_columns() => Box::new(csv::Csv::filter(limits)),
            Format::ShapeZip => Box::new(shape_zip::ShapeZip::new(&limits)),
            _ if head.starts_with(br#"{"type":"FeatureCollection""#) => {
                Box::new(geojson::GeoJson::filter(limits))
            }
            // `enforce` asks for another format only if no hidden column can be in it.
            Format::Csv | Format::Other => return None,
        })
    })
}

fn is_gml_root(name: &[u8], limits: &FeatureReply) -> bool {
    name.ends_with(b"Collection") || limits.types.iter().any(|shown| shown.name.as_bytes() == name)
}

fn gml(limits: FeatureReply) -> Box<dyn Rewrite> {
    if limits.distrusts_bounds {
        Box::new(Markup::new(bounds::Rebound::new(gml::Gml::new(limits))))
    } else {
        Box::new(Markup::new(gml::Gml::new(limits)))
    }
}
