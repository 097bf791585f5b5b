//! How one layer's geometries are clipped.

use crate::area::{Area, Crs, SrsName};
use crate::enforce::core::{Granted, Limit};
use crate::geoserver::catalog::{Name, Schema};
use crate::ows::Exception;

#[derive(Clone, Debug)]
pub struct Clip {
    pub area: Area,
    /// A feature whose default geometry touches this is given whole.
    pub whole: Option<Area>,
    /// The geometry columns, the default first.
    pub columns: Vec<String>,
    /// Whether GeoServer's filter has settled every point, so that only other geometries are clipped.
    pub spares_points: bool,
    /// Those of them that hold only polygons.
    pub(super) polygons: Vec<String>,
    /// The other columns.
    plain: Vec<String>,
    pub(super) crs: Crs,
    /// See [`Granted::as_sent`].
    pub(super) is_stored_as_declared: bool,
    /// The grant's own areas of both types, which no reply's CRS changes.
    granted: [Option<Area>; 2],
}

/// One feature type of a reply in which some are clipped.
#[derive(Clone, Debug)]
pub struct TypeClip {
    pub name: Name,
    /// With its areas in the reply's CRS. `None` leaves the type's features as they are.
    pub clip: Option<Clip>,
    /// Whether GML has north first. Its `srsName` cannot be trusted to say so: GML 2 has one spelling for both.
    pub north_first: bool,
    /// Whether it is for the second member of a join's tuples, which comes in the CRS of its table.
    pub is_joined: bool,
}

impl Clip {
    /// `None` if the grant clips nothing of this layer.
    pub fn new(granted: &Granted, schema: &Schema) -> Result<Option<Self>, Exception> {
        // A point that touches the area lies in it.
        if schema.has_only_points() { Ok(None) } else { Self::of_any_geometry(granted, schema) }
    }

    pub fn of_any_geometry(granted: &Granted, schema: &Schema) -> Result<Option<Self>, Exception> {
        let Some(area) = granted.area().filter(|_| granted.has(Limit::Clip)) else { return Ok(None) };
        let (mut columns, plain): (Vec<_>, Vec<_>) =
            schema.columns.iter().partition(|column| column.is_geometry);
        columns.sort_by_key(|column| !column.is_default_geometry);
        let name = &granted.layer().name;
        let unknown = || {
            Exception::refused(format!("{name} cannot be clipped to your area, because its CRS is not known"))
        };
        let polygons =
            columns.iter().copied().filter(|column| column.type_name.ends_with("Polygon")).collect();
        let [columns, polygons, plain] = [columns, polygons, plain]
            .map(|list| list.into_iter().map(|column| column.name.clone()).collect());
        let (area, whole) = (area.clone(), granted.intersect_area().cloned());
        Ok(Some(Self {
            area,
            whole,
            columns,
            spares_points: schema.has_only_points(),
            polygons,
            plain,
            crs: granted.layer().crs.ok_or_else(unknown)?,
            is_stored_as_declared: granted.is_stored_as_declared(),
            granted: [granted.clip_area().cloned(), granted.intersect_area().cloned()],
        }))
    }

    /// Whether a property, in any spelling, reaches a geometry. The empty name is the default geometry.
    pub fn clips(&self, property: &str) -> bool {
        let mut names = self.columns.iter().map(String::as_str).chain(["boundedBy", "location"]);
        property.is_empty() || (!self.is_plain(property) && names.any(|name| property.contains(name)))
    }

    /// Whether it clips just as this grant asks.
    pub fn is_of(&self, granted: &Granted) -> bool {
        self.granted.each_ref().map(Option::as_ref) == [granted.clip_area(), granted.intersect_area()]
    }

    /// See [`Granted::as_sent`].
    pub fn as_sent(&self, area: &Area) -> Area {
        if self.is_stored_as_declared { area.clone() } else { area.densified() }
    }

    /// Whether the column is known to hold no geometry.
    pub fn is_plain(&self, column: &str) -> bool {
        self.plain.iter().any(|name| name == column)
    }

    /// The layer's CRS, as a request that names none means it.
    pub fn own_srs(&self, authority_order: bool) -> SrsName {
        SrsName { crs: self.crs, authority_order }
    }

    /// For a reply in that CRS.
    pub fn for_type(&self, name: &Name, srs: SrsName) -> Result<TypeClip, Exception> {
        let whole = self.whole.as_ref().map(|whole| whole.to_crs(srs.crs)).transpose()?;
        let clip = Self { area: self.area.to_crs(srs.crs)?, whole, ..self.clone() };
        Ok(TypeClip { name: name.clone(), clip: Some(clip), north_first: srs.swaps_axes(), is_joined: false })
    }

    /// For a row in which its own columns have a prefix, and that holds `others` too.
    pub fn in_row(&self, prefix: &str, others: impl IntoIterator<Item = String>) -> Self {
        let prefixed = |names: &[String]| Vec::from_iter(names.iter().map(|name| format!("{prefix}{name}")));
        let plain = prefixed(&self.plain).into_iter().chain(others).collect();
        Self { columns: prefixed(&self.columns), plain, ..self.clone() }
    }
}

impl TypeClip {
    pub fn unclipped(name: &Name) -> Self {
        Self { name: name.clone(), clip: None, north_first: false, is_joined: false }
    }
}

#[cfg(any(test, fuzzing))]
#[allow(clippy::unwrap_used)]
impl Clip {
    /// Of a layer in the area's CRS with the geometries `geom` and `label_at`.
    pub fn example(area: &str, whole: Option<&str>) -> Self {
        let (area, whole) =
            (Area::from_wkt(area).unwrap(), whole.map(|whole| Area::from_wkt(whole).unwrap()));
        let columns = vec!["geom".into(), "label_at".into()];
        Self {
            crs: area.crs(),
            is_stored_as_declared: true,
            granted: [None, None],
            area,
            whole,
            columns,
            spares_points: false,
            polygons: Vec::new(),
            plain: vec!["geometry_source".into()],
        }
    }
}
