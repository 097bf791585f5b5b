//! What a format tells the transformation: where the parts of a feature are, and how its values are encoded.

use std::borrow::Cow;
use std::ops::Range;

use geo::Rect;

use crate::area::Crs;
use crate::filter::Shape;
use crate::reply::error::ReplyError;

/// The most that is held of one feature.
pub const MAX_FEATURE: usize = 128 << 20;
pub const UNREADABLE: ReplyError =
    ReplyError::Malformed("a geometry is of a kind that cannot be clipped to your area in this format");

pub fn unexpected_crs() -> ReplyError {
    ReplyError::Unexpected("its features are not in the CRS that was asked for".into())
}

/// One feature as GeoServer wrote it. Whatever is in no property is passed on, so that must be only syntax and its id.
pub struct Feature<'a> {
    pub bytes: &'a [u8],
    /// Where the names of its properties are: `bytes` again, or a header.
    pub names: &'a [u8],
    pub origin: Origin<'a>,
    /// In the order of their values. One may lie within another, and then comes after it.
    pub properties: &'a [Property],
}

/// What a feature says of its type.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    Type {
        workspace: &'a [u8],
        name: &'a [u8],
    },
    /// The type's name without the workspace, a dot, and a key.
    Id(&'a str),
    Unknown,
    /// It is one result of GetPropertyValue, whose column was checked when it was asked for.
    Value,
}

pub struct Property {
    pub role: Role,
    /// The column's name, in [`Feature::names`].
    pub name: Range<usize>,
    /// What is replaced if the value changes.
    pub value: Range<usize>,
    /// What is left out if the property goes: also its name, and the separator or indentation before it.
    pub span: Range<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// It holds no geometry, or nothing is being clipped.
    Value,
    /// The format has no types, so the schema or else [`Encoding::is_geometry`] says what it holds.
    Untyped,
    Geometry,
    /// A geometry that the format requires, so that it becomes null if it is hidden. Its name may be empty.
    DefaultGeometry,
    Bounds,
    /// Something unknown, which could repeat any column.
    Foreign,
}

impl<'a> Feature<'a> {
    #[inline]
    pub fn part(&self, range: Range<usize>) -> Result<&'a [u8], ReplyError> {
        let Some(part) = self.bytes.get(range) else {
            return Err(ReplyError::Malformed("the properties of a feature overlap"));
        };
        Ok(part)
    }

    #[inline]
    pub fn name(&self, property: &Property) -> &'a [u8] {
        self.names.get(property.name.clone()).unwrap_or_default()
    }
}

/// How a format writes names, geometries and bounds. Geometries are read only from types that are clipped.
pub trait Encoding {
    /// What stands for a geometry of which nothing is left. `None` leaves the property out.
    const NULL: Option<&[u8]>;
    /// Whether positions have the axis order of GML. If not, they are east first in every CRS.
    const HAS_GML_AXES: bool;

    fn name(raw: &[u8]) -> Cow<'_, str>;

    /// Whether a [`Role::Untyped`] value of a column that is newer than the catalog is a geometry.
    fn is_geometry(_value: &[u8]) -> bool {
        true
    }

    /// Gives every position or fails, since what is not read is not clipped. The CRS is the one that it names.
    fn read_geometry(&mut self, value: &[u8]) -> Result<(Shape, Option<Crs>), ReplyError>;

    /// The shape has no arcs, and is to look like `original`.
    fn write_geometry(&self, original: &[u8], shape: &Shape) -> Vec<u8>;

    /// The name of their CRS, and the numbers of the lower corner and then the upper.
    fn read_bounds<'a>(&self, _value: &'a [u8]) -> Option<(&'a str, Vec<&'a str>)> {
        None
    }

    /// `bounds` is `None` if no geometry is left. To return `None` leaves the property out.
    fn write_bounds(&self, _original: &[u8], _bounds: Option<Rect>) -> Option<Vec<u8>> {
        None
    }

    /// Writes a run of untouched bytes. A property before it may have been left out.
    fn copy(run: &[u8], out: &mut Vec<u8>) {
        out.extend_from_slice(run);
    }
}
