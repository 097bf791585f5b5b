//! Whether new values keep a feature within the caller's filters, area and columns. The values that the rules set
//! are put in here, before the test.
//!
//! Only the test makes a [`Tested`], nothing can alter its values, and `permit` looks for those very values in the request.

use std::collections::HashMap;
use std::sync::Arc;

use geo::{BoundingRect, CoordsIter};

use super::lookup::Found;
use super::{Due, Proof, limits};
use crate::area::{Area, AreaError, Cover, Crs, grown};
use crate::enforce::core::mechanism::{Limit, Mechanism, Operation};
use crate::enforce::core::write_limits::{WriteLimits, refused};
use crate::filter::{Expr, Filter, Geometry, Shape, Spatial, Value};
use crate::geoserver::catalog::{Column, Projection};
use crate::geoserver::quirks::writes::{as_native, has_value, is_left_out_of_gml_3, is_stored_unchanged};
use crate::ows::Exception;
use crate::ows::wfs::{Assignment, NewValue};

pub struct Tested {
    limits: Arc<WriteLimits>,
    operation: Operation,
    values: Arc<[Assignment]>,
    remaining: Filter,
    /// What an update stores in the columns that the filters test.
    stored: HashMap<String, Value>,
    original: Option<Box<Original>>,
}

/// Describes the row that a new feature with read-only values must have been split from.
pub struct Original {
    /// One of the read-only columns that the feature has a value for.
    pub column: String,
    pub has_values: Filter,
    pub adjoins: Filter,
}

impl Tested {
    /// A new feature. As GeoServer does, it leaves out a property that is no column.
    pub fn insert(limits: &Arc<WriteLimits>, mut values: Vec<Assignment>) -> Result<Self, Exception> {
        values.retain(|given| limits.knows(&given.column) && !limits.sets(&given.column));
        let read_only =
            values.iter().find(|given| given.value != NewValue::Null && !limits.writes(&given.column));
        let original = read_only.map(|given| original(limits, &values, &given.column)).transpose()?;
        values.extend(limits.set_values()?);
        test_feature(limits, &limits.admitted, &mut values)?;
        Ok(Self { original: original.map(Box::new), ..Self::new(limits, Operation::Insert, values, false) })
    }

    /// New values for some columns. `is_north_first` is whether a geometry that names no CRS has EPSG's axis order.
    pub fn update(
        limits: &Arc<WriteLimits>,
        mut values: Vec<Assignment>,
        is_north_first: bool,
    ) -> Result<Self, Exception> {
        admit(limits, &mut values)?;
        // An Update cannot store blank text: GeoServer makes it null, or in WFS 2.0 the text `{}`.
        for Assignment { value, .. } in &mut values {
            if matches!(value, NewValue::Text(text) if text.chars().all(|c| c <= ' ')) {
                *value = NewValue::Null;
            }
        }
        let mut stored = stored(limits, &limits.kept, &mut values, is_north_first)?;
        if moves(limits, &values) {
            test_area(limits, &values)?;
        }
        test_other_geometries(limits, &values)?;
        stored.retain(|column, _| limits.kept.names_property(|name| name == column));
        let affected =
            limits.kept.conjuncts().iter().filter(|part| part.names_property(|it| stored.contains_key(it)));
        match Filter::all(affected.map(|part| part.given(|name| stored.get(name)))) {
            Filter::Exclude => Err(out_of_reach(limits)),
            remaining => {
                Ok(Self { remaining, stored, ..Self::new(limits, Operation::Update, values, is_north_first) })
            }
        }
    }

    /// A feature in place of a row, which sets every column.
    pub fn replace(limits: &Arc<WriteLimits>, mut values: Vec<Assignment>) -> Result<Self, Exception> {
        if !Self::can_replace(limits) {
            return Err(Exception::unenforced(&limits.layer().name, "its Replace was not made an Update"));
        }
        values.retain(|given| limits.knows(&given.column));
        admit(limits, &mut values)?;
        test_feature(limits, &limits.kept, &mut values)?;
        Ok(Self::new(limits, Operation::Update, values, false))
    }

    /// GeoServer erases the columns that a Replace leaves out, a new and hidden one too, and stores its coordinates as they come.
    pub fn can_replace(limits: &WriteLimits) -> bool {
        limits.projection() == Projection::Same && !limits.has(Limit::Attributes)
    }

    fn new(
        limits: &Arc<WriteLimits>,
        operation: Operation,
        mut values: Vec<Assignment>,
        is_north_first: bool,
    ) -> Self {
        if let Projection::Reprojected(Some(_)) = limits.projection() {
            let swaps = is_north_first && limits.layer().crs.is_some_and(Crs::is_north_first);
            for Assignment { column, value } in &mut values {
                if let NewValue::Geometry(geometry) = value
                    && is_tested(limits, &limits.kept, column)
                {
                    as_native(geometry, swaps);
                }
            }
        }
        let (limits, values, stored) = (limits.clone(), values.into(), HashMap::new());
        Self { limits, operation, values, remaining: Filter::Include, stored, original: None }
    }

    /// What the request is to hold.
    pub fn values(&self) -> Arc<[Assignment]> {
        self.values.clone()
    }

    /// The condition on a row's other columns under which it stays in reach with these values.
    pub fn remaining(&self) -> &Filter {
        &self.remaining
    }

    pub fn stored(&self, column: &str) -> Option<&Value> {
        self.stored.get(column)
    }

    /// Whether it overwrites a geometry that the area applies to. `CLIP` applies to all of them.
    pub fn moves(&self) -> bool {
        let is_geometry =
            |given: &Assignment| self.limits.column(&given.column).is_some_and(|it| it.is_geometry);
        moves(&self.limits, &self.values)
            || (self.limits.has(Limit::Clip) && self.values.iter().any(is_geometry))
    }

    /// `None` unless it is a new feature with read-only values.
    pub fn original(&self) -> Option<&Original> {
        self.original.as_deref()
    }
}

impl<L> Due<L> {
    /// The request must hold the tested values, and its filter the proof's [`Proof::condition`].
    pub fn values(self, tested: &Tested) -> Proof<L> {
        match self.evidence.limit {
            Limit::Attributes if tested.original.is_some() => Proof(self),
            _ => self.by_test(Mechanism::CheckValues, tested),
        }
    }

    fn by_test(mut self, mechanism: Mechanism, tested: &Tested) -> Proof<L> {
        let is_its_test = tested.operation == self.evidence.output.operation
            && tested.limits.grants().any(|granted| granted.is_same(&self.evidence.granted));
        if !is_its_test {
            return Proof(self);
        }
        self.evidence.values = Some(tested.values());
        let condition =
            if self.evidence.limit == Limit::Rows { tested.remaining.clone() } else { Filter::Include };
        self.by_condition(mechanism, condition)
    }
}

impl Due<limits::Attributes> {
    /// Holds only if a row that the caller may delete was found with the feature's read-only values.
    pub fn split(self, tested: &Tested, found: &Found) -> Proof<limits::Attributes> {
        let is_found = |original: &Original| found.has_original(&self.evidence.granted, &original.has_values);
        if tested.original().is_some_and(is_found) {
            self.by_test(Mechanism::Split, tested)
        } else {
            Proof(self)
        }
    }
}

/// Refuses a column that the caller may not write, and puts the values that the rules set in place of the caller's.
fn admit(limits: &WriteLimits, values: &mut Vec<Assignment>) -> Result<(), Exception> {
    values.iter().try_for_each(|Assignment { column, .. }| {
        limits.require_known(column)?;
        if limits.writes(column) || limits.sets(column) { Ok(()) } else { Err(limits.read_only(column)) }
    })?;
    values.retain(|given| !limits.sets(&given.column));
    values.extend(limits.set_values()?);
    Ok(())
}

/// Only a line or a polygon can be split, and only by someone who may write its geometry.
fn original(limits: &WriteLimits, values: &[Assignment], column: &str) -> Result<Original, Exception> {
    let Some((geometry_column, piece)) = geometry(limits, values).filter(|(name, piece)| {
        let fits = limits.column(name).is_some_and(|it| is_stored_unchanged(&piece.shape, &it.type_name));
        fits && limits.writes(name) && !matches!(piece.shape, Shape::Point(_) | Shape::MultiPoint(_))
    }) else {
        return Err(limits.read_only(column));
    };
    let mut piece = piece.clone();
    piece.srs = piece.srs.or(limits.layer().crs.map(|crs| crs.to_string()));
    // GeoServer's transformation may differ from ours in the last digits, and the common vertex would then be missed.
    let is_transformed = limits.projection() != Projection::Same;
    if let Some(crs) = limits.layer().crs.filter(|_| limits.limits_rows()) {
        piece = in_crs(&piece, crs)?;
    }
    if let Some(bounds) = piece.shape.vertices().bounding_rect().filter(|_| is_transformed) {
        let bounds = grown(bounds, 1e-3);
        piece.shape = Shape::Envelope(bounds.min().into(), bounds.max().into());
    }
    let read_only = limits
        .columns()
        .filter(|it| limits.reads(&it.name) && !limits.writes(&it.name) && !limits.sets(&it.name));
    let has_values = Filter::all(read_only.map(|it| {
        let null = Assignment { column: it.name.clone(), value: NewValue::Null };
        match values.iter().find(|given| given.column == it.name) {
            None if is_left_out_of_gml_3(&it.name) => Filter::Include,
            given => has_value(given.unwrap_or(&null), &it.type_name),
        }
    }));
    let left = Expr::Property(geometry_column.into());
    let adjoins = Filter::Spatial { op: Spatial::Intersects, left, right: piece.into() };
    Ok(Original { column: column.into(), has_values, adjoins })
}

/// A whole feature, in which a column that is left out is null.
fn test_feature(
    limits: &WriteLimits,
    condition: &Filter,
    values: &mut [Assignment],
) -> Result<(), Exception> {
    let stored = stored(limits, condition, values, false)?;
    test_area(limits, values)?;
    test_other_geometries(limits, values)?;
    let value = |name: &str| {
        // GeoServer stores the feature's bounds there.
        if name == "boundedBy" {
            return Some(&Value::Unknown);
        }
        let given = stored.get(name).filter(|value| **value != Value::Null);
        // GeoServer makes up a value for a column that cannot be null.
        let is_nullable = limits.column(name).is_some_and(|column| !column.required);
        given.or(Some(if is_nullable { &Value::Null } else { &Value::Unknown }))
    };
    let holds = *condition == Filter::Include || condition.given(value) == Filter::Include;
    if holds { Ok(()) } else { Err(out_of_reach(limits)) }
}

fn moves(limits: &WriteLimits, values: &[Assignment]) -> bool {
    limits.geometry().is_some_and(|geometry| values.iter().any(|given| given.column == geometry.name))
}

fn geometry<'a>(limits: &WriteLimits, values: &'a [Assignment]) -> Option<(&'a str, &'a Geometry)> {
    let name = &limits.geometry()?.name;
    match values.iter().find(|given| given.column == *name)? {
        Assignment { column, value: NewValue::Geometry(geometry) } => Some((column, geometry)),
        _ => None,
    }
}

/// Whether it is a geometry that a limit depends on.
fn is_tested(limits: &WriteLimits, condition: &Filter, column: &str) -> bool {
    let is_limited_by_area =
        |it: &Column| limits.has(if it.is_default_geometry { Limit::Area } else { Limit::Clip });
    limits.column(column).is_some_and(|it| {
        it.is_geometry && (is_limited_by_area(it) || condition.names_property(|name| name == column))
    })
}

/// What GeoServer will store. A geometry that a limit depends on is brought into the CRS that it is stored in,
/// so that what is sent is what was tested.
fn stored(
    limits: &WriteLimits,
    condition: &Filter,
    values: &mut [Assignment],
    is_north_first: bool,
) -> Result<HashMap<String, Value>, Exception> {
    let mut stored = HashMap::new();
    if !limits.limits_rows() {
        return Ok(stored);
    }
    if !limits.has_known_functions {
        let name = &limits.layer().name;
        return Err(refused(format!(
            "Your rules for {name} call a function that new values cannot be checked with"
        )));
    }
    // A reprojected layer takes native coordinates in each geometry that a limit depends on.
    let condition = if limits.projection() == Projection::Same { condition } else { &limits.kept };
    for Assignment { column: name, value } in values {
        let value = match (value, limits.column(name)) {
            (NewValue::Null, _) => Value::Null,
            (NewValue::Text(text), Some(column)) => {
                let value = Value::of_type(&column.type_name, text);
                // Of some other spellings GeoServer keeps only the date.
                if let Value::Time(time) = &value {
                    *text = time.to_string();
                }
                value
            }
            (NewValue::Geometry(geometry), Some(column)) if is_tested(limits, condition, name) => {
                if !is_stored_unchanged(&geometry.shape, &column.type_name) {
                    let message =
                        format!("The column {name} holds geometries of the type {}", column.type_name);
                    return Err(Exception::new("InvalidValue", message).at(name));
                }
                let (declared, crs) = (declared_crs(limits)?, stored_crs(limits)?);
                geometry.srs.get_or_insert_with(|| match is_north_first {
                    true => format!("urn:ogc:def:crs:EPSG::{}", declared.code()),
                    false => declared.to_string(),
                });
                *geometry = in_crs(geometry, crs)?;
                geometry.shape.to_geo().map_or(Value::Unknown, |shape| Value::Geometry(shape, crs))
            }
            _ => Value::Unknown,
        };
        stored.insert(name.clone(), value);
    }
    Ok(stored)
}

fn in_crs(geometry: &Geometry, crs: Crs) -> Result<Geometry, Exception> {
    geometry
        .in_crs(crs)
        .map_err(|error| Exception::new("InvalidValue", format!("The geometry cannot be stored: {error}")))
}

fn declared_crs(limits: &WriteLimits) -> Result<Crs, Exception> {
    let name = &limits.layer().name;
    let unknown =
        || format!("Geometries cannot be checked against your limits, since the CRS of {name} is not known");
    limits.layer().crs.ok_or_else(|| refused(unknown()))
}

fn stored_crs(limits: &WriteLimits) -> Result<Crs, Exception> {
    match limits.projection() {
        Projection::Same | Projection::KeptNative => declared_crs(limits),
        Projection::Reprojected(Some(native)) => Ok(native),
        Projection::Reprojected(None) => Err(refused(format!(
            "{} may be stored in another CRS than it declares, and GeoServer would then misplace a new geometry. \
             Have the proxy's account allowed to read its feature type, or have it set to \"Force declared\" \
             with its native CRS",
            limits.layer().name
        ))),
    }
}

/// The geometry, by now in the CRS that it is stored in, must be one that the caller would be shown whole, and could change.
fn test_area(limits: &WriteLimits, values: &[Assignment]) -> Result<(), Exception> {
    let name = &limits.layer().name;
    for (at, granted) in limits.grants().enumerate() {
        let Some(area) = granted.area() else { continue };
        let Some((column, Geometry { shape, .. })) = geometry(limits, values) else {
            return Err(refused(format!("A feature of {name} needs a geometry in your area")));
        };
        let (crs, outline) = (stored_crs(limits)?, shape.to_geo());
        let points = outline.clone().unwrap_or_else(|| shape.vertices().into());
        let touches = |part: Option<&Area>| {
            part.map_or(Ok(false), |it| it.to_crs(crs).map(|it| it.intersects(&points)))
        };
        let is_seen_whole = touches(granted.intersect_area())?;
        if !is_seen_whole && !granted.has(Limit::Clip) {
            return Err(refused(format!("The geometry lies outside your area for {name}")));
        }
        let may_cross =
            is_seen_whole && (at > 0 || !granted.writes_inside() || touches(granted.write_intersect_area())?);
        if !may_cross
            && !outline.map_or(Ok(false), |outline| contains(&area.to_crs(crs)?, column, outline))?
        {
            return Err(refused(format!("The geometry must lie wholly inside your area for {name}")));
        }
    }
    Ok(())
}

/// `CLIP` applies to every geometry of a row.
fn test_other_geometries(limits: &WriteLimits, values: &[Assignment]) -> Result<(), Exception> {
    let is_other = |name: &str| {
        limits.column(name).is_some_and(|column| column.is_geometry && Some(column) != limits.geometry())
    };
    let areas = limits.grants().filter(|it| it.has(Limit::Clip)).filter_map(|it| it.area());
    for area in areas {
        for Assignment { column, value } in values.iter().filter(|given| is_other(&given.column)) {
            let is_inside = match value {
                NewValue::Null => true,
                NewValue::Geometry(given) if let Some(outline) = given.shape.to_geo() => {
                    contains(&area.to_crs(stored_crs(limits)?)?, column, outline)?
                }
                _ => false,
            };
            if !is_inside {
                let name = &limits.layer().name;
                return Err(refused(format!(
                    "The geometry {column} must lie wholly inside your area for {name}"
                )));
            }
        }
    }
    Ok(())
}

fn contains(area: &Area, column: &str, outline: geo::Geometry) -> Result<bool, AreaError> {
    // A polygon's own bounds are its shell's, and a hole may lie anywhere.
    let vertices: geo::LineString = outline.coords_iter().collect();
    let Some(bounds) = vertices.bounding_rect().filter(|_| area.intersects(&outline)) else {
        return Ok(false);
    };
    if area.cover(bounds, area.crs())? == Cover::Inside {
        return Ok(true);
    }
    let value = Value::Geometry(outline, area.crs());
    Ok(Filter::within(column, &area.cropped(bounds, area.crs())?).given(|_| Some(&value)) == Filter::Include)
}

fn out_of_reach(limits: &WriteLimits) -> Exception {
    refused(format!("Your rules for {} do not allow a feature with these values", limits.layer().name))
}
