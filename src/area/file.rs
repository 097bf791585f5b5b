//! An area from a file of boundaries: WKT, GeoJSON, a zipped shapefile or a GeoPackage.

mod binary;
mod contents;
mod geojson;
mod geopackage;
mod prj;
mod shapefile;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use geo::MultiPolygon;

pub use self::contents::Choice;
use self::contents::{Contents, MAX_BYTES, unreadable};
use super::{AreaError, Crs, SrsName, notation, overlay, validity};
use crate::support::text;

/// A file's bytes, or enough of them for [`read`] to refuse it as too large.
pub fn load(path: &Path) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
}

/// The union of a file's polygons, as WKT with an SRID.
///
/// Polygons with a fault stay as they are. The area is then repaired whenever it is read, and lint can say so.
pub fn read(bytes: &[u8], charset: Option<&str>, choice: Choice) -> Result<String, AreaError> {
    let given = choice.crs.map(|name| SrsName::parse(name).map(|name| name.crs)).transpose()?;
    let Contents { crs, shapes } = contents(bytes, charset, choice, given)?;
    let crs = match (crs, given) {
        (Ok(own), Some(given)) if own != given => {
            return Err(unreadable(format!(
                "it says that it is in {own}, and not in {given}; leave out crs"
            )));
        }
        (Ok(crs), _) | (_, Some(crs)) => crs,
        (Err(cause), None) => return Err(unreadable(format!("{cause}; give its crs, such as EPSG:4326"))),
    };
    crs.check_built_in()?;
    shapes.iter().try_for_each(|shape| validity::check_range(shape, crs))?;
    let (valid, faulty): (Vec<_>, Vec<_>) = shapes.into_iter().partition(|it| validity::check(it).is_ok());
    let shape: MultiPolygon = faulty.into_iter().flatten().chain(overlay::unite(valid)).collect();
    Ok(notation::write_ewkt(crs, &shape))
}

fn contents(
    bytes: &[u8],
    charset: Option<&str>,
    choice: Choice,
    given: Option<Crs>,
) -> Result<Contents, AreaError> {
    if bytes.len() > MAX_BYTES {
        return Err(contents::too_large());
    } else if bytes.starts_with(b"PK") {
        return shapefile::read_zip(bytes, choice);
    } else if bytes.starts_with(geopackage::SIGNATURE) {
        return geopackage::read(bytes, choice);
    } else if let Some(layer) = choice.layer {
        return Err(unreadable(format!(
            "only a zip or a GeoPackage has layers, so {layer:?} cannot be chosen"
        )));
    } else if bytes.starts_with(shapefile::SIGNATURE) {
        let crs = Err("a .shp alone has no CRS, unless it is zipped with its .prj".into());
        return Contents::new(crs, shapefile::read_shapes(bytes, None)?);
    }
    let text = text::decode(bytes, charset).map_err(unreadable)?;
    let default = given.unwrap_or(Crs::WGS84);
    if text.trim_start().starts_with(['{', '[']) {
        return geojson::read(&text, default);
    }
    let (crs, shape) = notation::read_wkt(text.trim(), default)?;
    Ok(Contents { crs: Ok(crs), shapes: vec![shape] })
}

/// The system that the text of a `.prj` file describes.
#[cfg(any(test, fuzzing))]
pub fn identify(definition: &str) -> Option<Crs> {
    prj::identify(definition).ok()
}
