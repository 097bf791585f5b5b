//! Feature replies under a limit: hidden columns go, and so does every echo of the added filter.

mod csv;
mod geojson;
mod gml;
mod paging;
mod shape_zip;
#[cfg(test)]
mod tests;

use memchr::memmem;

use super::markup::Markup;
use super::{MAX_FEATURE, Rewrite, report};
use crate::enforce::wfs::FeatureReply;
use crate::ows::wfs::Format;

pub fn filter(limits: FeatureReply) -> Box<dyn Rewrite> {
    report::or_else(move |head| {
        let is_collection = head.starts_with(b"<") && memmem::find(head, b"<wfs:FeatureCollection").is_some();
        Some(match limits.format {
            // A count is XML whatever was asked for.
            _ if is_collection => Box::new(Markup::new(gml::Gml::new(limits))),
            Format::Gml => Box::new(Markup::new(gml::Gml::new(limits))),
            Format::Json => Box::new(geojson::GeoJson::filter(limits)),
            Format::Csv if limits.hides_columns() => Box::new(csv::Csv::new(limits)),
            Format::ShapeZip => Box::new(shape_zip::ShapeZip::new(&limits)),
            _ if head.starts_with(br#"{"type":"FeatureCollection""#) => {
                Box::new(geojson::GeoJson::filter(limits))
            }
            // `enforce` asks for another format only if no hidden column can be in it.
            Format::Csv | Format::Other => return None,
        })
    })
}
