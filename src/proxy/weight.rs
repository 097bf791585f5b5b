//! Which requests are large, and the memory that each is reckoned to take. `benches/limits` shows what they do take.

use crate::area::Grid;
use crate::enforce::Finish;
use crate::ows::{Content, Outgoing, Payload, wfs};

/// The longest body of an ordinary request.
pub const ORDINARY_BYTES: usize = 128 << 10;
/// The largest ordinary map.
pub const ORDINARY_PIXELS: u64 = 2048 * 2048;

/// An item of an `IN` list has two bytes, and becomes a comparison in XML.
const PER_BYTE_OF_FORM: usize = 200;
const PER_BYTE_OF_XML: usize = 30;
/// The canvas, an image as it is decoded and converted, and the encoded map.
const PER_PIXEL: usize = 12;
/// Each of GeoServer's images that is on its way, if it is not compressed.
const PER_FETCHED_PIXEL: usize = 4;

/// The buffers, compressor and thread of a shapefile archive that is rewritten.
const PER_ARCHIVE: usize = 2 << 20;

/// For parsing and planning. `None` for an ordinary request.
pub fn of_request(payload: &Payload, body: usize) -> Option<usize> {
    let (length, factor) = match payload.xml {
        Some(_) => (body, PER_BYTE_OF_XML),
        None => (body.max(wfs::repeated_length(&payload.kvp)), PER_BYTE_OF_FORM),
    };
    (length > ORDINARY_BYTES).then(|| length.saturating_mul(factor))
}

/// For cropping, with so many of its images fetched at a time.
pub fn of_map(grid: &Grid, images: usize) -> usize {
    let each = PER_PIXEL + PER_FETCHED_PIXEL * images;
    usize::try_from(pixels(grid)).unwrap_or(usize::MAX).saturating_mul(each)
}

pub fn pixels(grid: &Grid) -> u64 {
    u64::from(grid.width) * u64::from(grid.height)
}

/// What is kept until GeoServer answers.
pub fn of_outgoing(request: &Outgoing) -> usize {
    match &request.content {
        Content::Xml { body, query } => body.len() + length(query.iter()),
        Content::Kvp(kvp) => length(kvp.iter()),
    }
}

/// What is kept until the reply has ended.
pub fn of_finish(finish: &Finish) -> usize {
    match finish {
        Finish::Features(reply) | Finish::BareFeature(Some(reply)) => {
            let buffers = if reply.rewrites(wfs::Format::ShapeZip) { PER_ARCHIVE } else { 0 };
            buffers + length(reply.request.iter().map(|(key, value)| (key.as_str(), value.as_str())))
        }
        Finish::Separated(first, _) | Finish::Items(first, _) => of_finish(first),
        _ => 0,
    }
}

/// Nothing for an amount that an ordinary request may keep too.
pub fn if_large(bytes: usize) -> usize {
    if bytes > ORDINARY_BYTES { bytes } else { 0 }
}

fn length<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> usize {
    pairs.map(|(key, value)| key.len() + value.len()).sum()
}
