//! The polygons of GeoJSON.

use geo::MultiPolygon;
use geojson::GeometryValue;
use serde::Deserialize;
use serde_json::Value;

use super::contents::{Contents, no_polygon};
use crate::area::{AreaError, Crs, SrsName, notation};

/// Reads a geometry, a feature or a collection. What names no CRS is in `default`.
pub(super) fn read(text: &str, default: Crs) -> Result<Contents, AreaError> {
    let root: Value = serde_json::from_str(text).map_err(not_geojson)?;
    let mut found = Found::default();
    found.collect(&root, default)?;
    let crs = match found.crs {
        Some(crs) => crs,
        None if found.has_skipped => return Err(no_polygon()),
        None => named_crs(&root)?.unwrap_or(default),
    };
    Ok(Contents { crs: Ok(crs), shapes: found.shapes })
}

#[derive(Default)]
struct Found {
    crs: Option<Crs>,
    shapes: Vec<MultiPolygon>,
    has_skipped: bool,
}

impl Found {
    /// Only geometries go to the `geojson` crate, which would refuse a feature for its `id`, `bbox` or `properties`.
    fn collect(&mut self, object: &Value, inherited: Crs) -> Result<(), AreaError> {
        let kind = object.get("type").and_then(Value::as_str);
        let kind = kind.ok_or_else(|| not_geojson("an object has no type"))?;
        let crs = named_crs(object)?.unwrap_or(inherited);
        let mut each = |name: &str| {
            let members = object.get(name).and_then(Value::as_array);
            let members = members.ok_or_else(|| not_geojson(format!("a {kind} has no list of {name}")))?;
            members.iter().try_for_each(|member| self.collect(member, crs))
        };
        let polygons = match (kind, object.get("geometry")) {
            ("FeatureCollection", _) => return each("features"),
            ("GeometryCollection", _) => return each("geometries"),
            ("Feature", Some(geometry)) if !geometry.is_null() => return self.collect(geometry, crs),
            ("Feature", _) => {
                self.has_skipped = true;
                return Ok(());
            }
            _ => match GeometryValue::deserialize(object).map_err(not_geojson)? {
                GeometryValue::Polygon { coordinates } => vec![coordinates],
                GeometryValue::MultiPolygon { coordinates } => coordinates,
                _ => return Err(not_geojson(format!("it holds a {kind:?}, and only polygons make an area"))),
            },
        };
        let first = *self.crs.get_or_insert(crs);
        if first != crs {
            return Err(not_geojson(format!("it mixes {first} and {crs}; save all of it in one system")));
        }
        let rings = polygons
            .iter()
            .map(|rings| rings.iter().map(|ring| ring.iter().map(geojson::Position::as_slice)));
        self.shapes
            .push(notation::shape(rings.map(|rings| rings.map(Iterator::collect).collect()).collect())?);
        Ok(())
    }
}

/// RFC 7946 dropped `crs`, but GDAL, QGIS and PostGIS still write it, with east first whatever its name.
fn named_crs(object: &Value) -> Result<Option<Crs>, AreaError> {
    let Some(crs) = object.get("crs").filter(|crs| !crs.is_null()) else { return Ok(None) };
    let name =
        ["/properties/name", "/properties/code", "/properties/urn", ""].into_iter().find_map(|place| {
            crs.pointer(place)
                .and_then(|it| it.as_str().map(Into::into).or(it.as_u64().map(|code| code.to_string())))
        });
    Ok(Some(SrsName::parse(&name.ok_or_else(|| not_geojson("its crs has no name"))?)?.crs))
}

fn not_geojson(cause: impl ToString) -> AreaError {
    AreaError::GeoJson(cause.to_string())
}
