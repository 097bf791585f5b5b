//! The units of `DWithin` and `Beyond`. PostGIS converts them to those of its table. Files and GeoPackages ignore them.

use geo::{Centroid, Point};

use super::joins;
use super::listing::Table;
use crate::area::{Crs, reproject};
use crate::filter::{Expr, Filter, Geometry, Shape};
use crate::ows::Exception;
use crate::ows::wfs::{GetFeature, Notation, Query};

/// What GeoServer takes a degree of latitude to be.
const METRES_PER_DEGREE: f64 = 110_574.272_7;
const FOOT: f64 = 0.3048;

/// How a store reads a distance.
#[derive(Clone, Copy)]
pub enum Units {
    Ignored,
    ConvertedTo(Crs),
}

impl Units {
    /// `near` is a longitude and a latitude at which the layer's CRS is in use.
    pub async fn of(table: Table<'_>, column: &str, near: Point) -> Result<Self, Exception> {
        // Every row is 100 km from one of these points, and none is 100,000,000 degrees, metres or feet from either.
        let beyond = |degrees: f64| {
            let point = geo::Coord { x: near.x(), y: near.y().clamp(-87.0, 87.0) + degrees };
            let right =
                Geometry { srs: Some(Crs::WGS84.to_string()), shape: Shape::Point(point.into()) }.into();
            let left = Expr::Property(column.into());
            Filter::Distance { within: false, left, right, distance: 1e8, units: "mm".into() }
        };
        let query: Query = table.query(Filter::any([beyond(-2.0), beyond(2.0)]));
        let request = GetFeature { notation: Notation::Document, ..GetFeature::counting(query) };
        if GetFeature::counted(&table.ask(&request).await?).is_none_or(|count| count == 0) {
            return Ok(Self::Ignored);
        }
        Ok(joins::stored_crs(table).await?.or(table.layer.crs).map_or(Self::Ignored, Self::ConvertedTo))
    }

    /// A distance from a geometry in `crs`, in the units of the stored coordinates.
    pub fn apply(self, distance: f64, units: &str, from: &geo::Geometry, crs: Crs) -> Result<f64, Exception> {
        let Self::ConvertedTo(stored) = self else { return Ok(distance) };
        let metres = distance * metres_in(units);
        if !stored.is_geographic() {
            return Ok(if stored.is_in_metres() { metres } else { metres / FOOT });
        }
        let latitude = reproject(from, crs, stored)?.centroid().map_or(0.0, Point::y).to_radians();
        Ok(metres / (METRES_PER_DEGREE * f64::midpoint(1.0, latitude.cos().powi(2)).sqrt()))
    }
}

/// GeoServer takes a name that it does not know for metres.
pub fn metres_in(units: &str) -> f64 {
    match units.to_ascii_lowercase().as_str() {
        "kilometers" | "kilometer" | "km" => 1000.0,
        "millimeter" | "mm" => 0.001,
        "miles" | "mi" => 1609.344,
        "nm" => 1852.0,
        "feet" | "ft" => FOOT,
        "in" => 0.0254,
        _ => 1.0,
    }
}
