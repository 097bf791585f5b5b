//! GeoServer's vector tiles.

use geo::CoordsIter;
use prost::Message;

use crate::enforce::{Border, TileLimits};
use crate::reply::vector_tile::message::Tile;
use crate::reply::vector_tile::{Builder, geometry};

const WEST: &str = "SRID=3857;POLYGON((-500 -500,2048 -500,1500 2000,2048 5000,-500 5000,-500 -500))";

pub fn vector_tile(data: &[u8]) {
    for border in [Border::Near, Border::Inside] {
        let mut builder = Builder::default();
        if builder.add(data, &TileLimits::example(WEST, border)).is_err() {
            continue;
        }
        for layer in Tile::decode(&*builder.encode()).unwrap().layers {
            assert!(layer.keys.iter().all(|key| key == "name"));
            let border = f64::from(layer.extent().max(1)) / 2.0 + 2.0;
            for feature in &layer.features {
                assert!(geometry::read(feature).unwrap().coords_iter().all(|at| at.x <= border));
            }
        }
    }
}
