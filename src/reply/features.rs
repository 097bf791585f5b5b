//! Feature replies under a limit: hidden columns go, geometries are clipped, and no echo of the added filter stays.
//!
//! A format's file reads a reply into [`feature::Feature`]s, and [`transform::Transform`] does the rest.

mod bare;
mod bounds;
mod clip;
mod csv;
mod feature;
mod feature_types;
mod geojson;
mod gml;
mod joined;
mod kml;
mod paging;
pub mod separator;
mod shape_zip;
pub mod shapefile;
#[cfg(test)]
mod tests;
mod transform;

use memchr::memmem;

use super::markup::Markup;
use super::rewrite::{self, Rewrite};
use super::{report, sniff};
use crate::enforce::features::FeatureReply;
use crate::ows::wfs::Format;

pub fn filter(limits: FeatureReply) -> Box<dyn Rewrite> {
    let clips = limits.clips.iter().flat_map(|it| &it.clip).any(|clip| !clip.spares_points);
    let filter = joined::filter(limits, by_format);
    if clips { rewrite::slow(filter) } else { filter }
}

fn by_format(limits: FeatureReply) -> Box<dyn Rewrite> {
    report::or_else(move |head| {
        let is_collection = head.starts_with(b"<") && memmem::find(head, b"<wfs:FeatureCollection").is_some();
        let clips = !limits.clips.is_empty();
        Some(match limits.format {
            // A count is XML whatever was asked for.
            _ if is_collection => gml::filter(limits),
            Format::Gml if sniff::root(head).is_some_and(|root| is_gml_root(root, &limits)) => {
                gml::filter(limits)
            }
            Format::Json if memmem::find(head, br#""features""#).is_some() => geojson::filter(limits),
            Format::Gml | Format::Json => Box::new(sniff::Foreign),
            Format::Csv if clips || limits.hides_columns() => csv::filter(limits),
            Format::Kml if limits.rewrites(Format::Kml) => kml::filter(limits),
            Format::ShapeZip if limits.rewrites(Format::ShapeZip) => Box::new(sniff::Foreign),
            Format::ShapeZip if !clips => shape_zip::filter(&limits),
            _ if head.starts_with(br#"{"type":"FeatureCollection""#) => geojson::filter(limits),
            // `enforce` asks for another format only if no hidden column can be in it.
            Format::Csv | Format::Kml | Format::Other if !clips => return None,
            _ => Box::new(sniff::Foreign),
        })
    })
}

pub fn bare() -> Box<dyn Rewrite> {
    report::or_else(|_| Some(Box::new(Markup::new(bare::Bare::default()))))
}

fn is_gml_root(name: &[u8], limits: &FeatureReply) -> bool {
    name.ends_with(b"Collection") || limits.types.iter().any(|shown| shown.name.as_bytes() == name)
}
