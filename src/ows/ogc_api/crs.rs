//! The coordinate systems of a collection.

use crate::area::{Crs, SrsName};
use crate::ows::Exception;

pub const CRS84: SrsName = SrsName { crs: Crs::WGS84, authority_order: false };

/// `own` is the layer's.
pub fn offered(own: Option<Crs>) -> Vec<SrsName> {
    let common = [Crs::WGS84, Crs::WEB_MERCATOR];
    let all = common.into_iter().chain(own.filter(|own| !common.contains(own)));
    [CRS84].into_iter().chain(all.map(|crs| SrsName { crs, authority_order: true })).collect()
}

pub fn uri(name: SrsName) -> String {
    match name.authority_order {
        true => format!("http://www.opengis.net/def/crs/EPSG/0/{}", name.crs.code()),
        false => "http://www.opengis.net/def/crs/OGC/1.3/CRS84".into(),
    }
}

/// Takes a URI, or the compact form `[EPSG:3857]` with or without its brackets.
pub fn read(parameter: &str, value: Option<&str>, own: Option<Crs>) -> Result<SrsName, Exception> {
    let Some(value) = value else { return Ok(CRS84) };
    let compact = value.trim_start_matches('[').trim_end_matches(']');
    let is_it = |name: &SrsName| {
        let short = if name.authority_order { name.crs.to_string() } else { "OGC:CRS84".into() };
        uri(*name) == value || short.eq_ignore_ascii_case(compact)
    };
    offered(own).into_iter().find(is_it).ok_or_else(|| {
        Exception::invalid(parameter, format!("{value} is not among the collection's coordinate systems"))
    })
}
