//! Geometries in GML 2, 3.1 and 3.2.

mod read;
mod stride;
mod write;

use super::geometry::Author;
use super::{FilterError, FilterVersion, Geometry, Shape};
use crate::support::xml::{Node, Writer};

impl Geometry {
    pub fn is_gml(node: Node) -> bool {
        read::is_geometry(node)
    }

    /// Reads a geometry of any version. Links to geometries elsewhere are refused.
    pub fn from_gml(node: Node) -> Result<Geometry, FilterError> {
        read::geometry(node)
    }

    /// Reads the positions of a geometry that GeoServer wrote, whatever CRS the parts name. Measures are left out.
    pub fn shape_from_gml(node: Node) -> Result<Shape, FilterError> {
        read::shape(node, Author::GeoServer)
    }

    /// Writes the GML that goes with this version. The caller declares the prefix `gml`.
    pub fn write_gml(&self, out: &mut Writer, version: FilterVersion) -> Result<(), FilterError> {
        write::geometry(out, self, version)
    }
}
