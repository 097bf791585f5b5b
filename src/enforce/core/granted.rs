//! A layer with the decision on it. Outside the core, a grant is seen only through this.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use smol_str::SmolStr;

use super::mechanism::Limit;
use crate::area::Area;
use crate::filter::Filter;
use crate::geoserver::catalog::{Kind, Layer};
use crate::ows::Exception;
use crate::policy::{CatalogMode, Decision, Grant, RuleId};

#[derive(Clone)]
pub struct Granted {
    layer: Arc<Layer>,
    decision: Arc<Decision>,
    /// Whether it is a group that has the limits of its members, and not those of its own rules.
    stands_for_members: bool,
    /// Whether its table is known to be in the CRS that the layer declares.
    is_stored_as_declared: bool,
}

impl Granted {
    /// GeoServer transforms from the layer's CRS, so the grant's areas must go by way of it too.
    pub(super) fn new(layer: Arc<Layer>, decision: Arc<Decision>) -> Self {
        let crs = layer.crs.filter(|_| layer.kind != Kind::Group);
        let decision = crs.and_then(|crs| decision.for_layer(crs)).map_or(decision, Arc::new);
        Self { layer, decision, stands_for_members: false, is_stored_as_declared: false }
    }

    /// A group as one layer. `None` unless one filter and one area fit all its members, and no column is hidden.
    pub fn group_of<'a>(group: Layer, members: impl IntoIterator<Item = &'a Self>) -> Option<Self> {
        let members = Vec::from_iter(members);
        let (first, decisions) =
            (members.first()?, Vec::from_iter(members.iter().map(|member| &*member.decision)));
        let rows = first.read_filter();
        let is_alike =
            members.iter().all(|member| !member.has(Limit::Attributes) && member.read_filter() == rows);
        let decision = first.decision.shared_by(&decisions).filter(|_| is_alike)?.into();
        let is_stored_as_declared = members.iter().all(|member| member.is_stored_as_declared);
        Some(Self { layer: group.into(), decision, stands_for_members: true, is_stored_as_declared })
    }

    pub(super) fn stored_as_declared(self, is_stored_as_declared: bool) -> Self {
        Self { is_stored_as_declared, ..self }
    }

    pub fn is_stored_as_declared(&self) -> bool {
        self.is_stored_as_declared
    }

    /// An area in the layer's CRS, as a filter is to hold it. GeoServer moves only its vertices into the CRS of the table.
    /// This comes last, since cropping drops the vertices that it adds.
    pub fn as_sent(&self, area: &Area) -> Area {
        if self.is_stored_as_declared { area.clone() } else { area.densified() }
    }

    /// The same decision, once more is known of the layer.
    pub(super) fn with_layer(&self, layer: Arc<Layer>) -> Self {
        Self::new(layer, self.decision.clone())
    }

    pub fn layer(&self) -> &Arc<Layer> {
        &self.layer
    }

    /// A denied layer has no rows. In `CHALLENGE` mode it can still be described.
    pub fn is_denied(&self) -> bool {
        self.decision.grant.is_none()
    }

    /// Whether capabilities list it.
    pub fn is_listed(&self) -> bool {
        !self.is_denied() || self.decision.mode == CatalogMode::Challenge
    }

    pub fn has(&self, limit: Limit) -> bool {
        let grant = self.grant();
        match limit {
            Limit::Rows => grant.read != Filter::Include,
            Limit::Area => grant.area().is_some(),
            Limit::Clip => grant.clip_area().is_some(),
            Limit::Attributes => grant.attributes.is_some(),
            Limit::Styles => grant.limits_styles(),
        }
    }

    /// Whether a filter or an area withholds some rows.
    pub fn hides_rows(&self) -> bool {
        self.has(Limit::Rows) || self.has(Limit::Area)
    }

    /// Whether it may have geometries of which the caller sees only a part.
    pub fn clips_geometries(&self) -> bool {
        self.has(Limit::Clip) && self.layer.kind != Kind::Raster
    }

    /// Whether any row, place or column is withheld.
    pub fn limits_data(&self) -> bool {
        self.hides_rows() || self.has(Limit::Attributes)
    }

    /// Whether all that was shown under an earlier decision still would be.
    pub fn still_shows(&self, earlier: &Self) -> bool {
        let (now, then) = (self.grant(), earlier.grant());
        (!self.has(Limit::Rows) || now.read == then.read)
            && (!self.has(Limit::Attributes) || now.attributes == then.attributes)
            && (!self.has(Limit::Area) || now.area() == then.area())
            && !self.has(Limit::Clip)
            && !self.is_denied()
    }

    /// With its geometries in the layer's CRS.
    pub fn read_filter(&self) -> Filter {
        self.in_layer_crs(&self.grant().read)
    }

    pub fn write_filter(&self) -> Filter {
        self.in_layer_crs(&self.grant().write)
    }

    /// Where the caller may look.
    pub fn area(&self) -> Option<&Area> {
        self.grant().area()
    }

    /// The part of the area that is of the type `CLIP`.
    pub fn clip_area(&self) -> Option<&Area> {
        self.grant().clip_area()
    }

    /// A feature that touches this part is given whole.
    pub fn intersect_area(&self) -> Option<&Area> {
        self.grant().intersect_area()
    }

    /// Whether a feature that is written must lie wholly inside the area, or touch [`Self::write_intersect_area`].
    pub fn writes_inside(&self) -> bool {
        self.grant().writes_inside()
    }

    pub fn write_intersect_area(&self) -> Option<&Area> {
        self.grant().write_intersect_area()
    }

    /// Holds for the features whose `column` lies wholly inside the area, or whose `default` geometry touches this part of it.
    pub fn inside_or_touching(
        &self,
        column: &str,
        default: &str,
        part: Option<&Area>,
    ) -> Result<Filter, Exception> {
        let test = |relation: fn(&str, &Area) -> Filter, column, area: Option<&Area>| match area {
            Some(area) => area
                .to_crs(self.layer.crs.unwrap_or(area.crs()))
                .map(|area| relation(column, &self.as_sent(&area))),
            None => Ok(Filter::Exclude),
        };
        Ok(Filter::any([
            test(Filter::intersects, default, part)?,
            test(Filter::within, column, self.area())?,
        ]))
    }

    /// The area in the layer's CRS. GeoServer would move only its vertices there, and so bend the border between them.
    /// Where we do not know that CRS, the area gets more vertices.
    pub fn native_area(&self) -> Result<Option<Area>, Exception> {
        let Some(area) = self.area() else { return Ok(None) };
        Ok(Some(match self.layer.crs {
            Some(crs) => area.to_crs(crs)?,
            None if self.layer.kind == Kind::Vector => area.to_crs(area.crs())?.densified(),
            None => area.to_crs(area.crs())?,
        }))
    }

    pub fn reads(&self, column: &str) -> bool {
        self.grant().reads(column)
    }

    pub fn writes(&self, column: &str) -> bool {
        self.grant().writes(column)
    }

    /// `None` where every column is readable.
    pub fn readable_columns(&self) -> Option<BTreeSet<String>> {
        let listed = self.grant().attributes.as_ref()?.listed.keys();
        Some(listed.filter(|column| self.reads(column)).map(ToString::to_string).collect())
    }

    pub fn is_read_only(&self) -> bool {
        self.grant().is_read_only()
    }

    /// The columns that get these values on every write.
    pub fn set_columns(&self) -> &BTreeMap<SmolStr, String> {
        &self.grant().set
    }

    /// By their qualified names. Empty if any style is.
    pub fn permitted_styles(&self) -> impl Iterator<Item = &str> {
        self.grant().permitted_styles().map(|style| self.layer.qualify_style(style))
    }

    pub fn permits_style(&self, style: &str) -> bool {
        !self.has(Limit::Styles) || self.permitted_styles().any(|it| it == self.layer.qualify_style(style))
    }

    /// The style that the rules put in place of the layer's default, if they do.
    pub fn default_style(&self) -> Option<&str> {
        let own = || self.layer.styles.iter().map(String::as_str);
        match &self.grant().default_style {
            Some(default) => Some(self.layer.qualify_style(default)),
            None if own().next().is_some_and(|default| self.permits_style(default)) => None,
            None => own().find(|style| self.permits_style(style)).or_else(|| self.permitted_styles().next()),
        }
    }

    /// A group's own rules say nothing of its members' rows and columns.
    pub(super) fn is_unexpanded_group(&self) -> bool {
        self.layer.kind == Kind::Group && !self.stands_for_members
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        self.layer.name == other.layer.name && Arc::ptr_eq(&self.decision, &other.decision)
    }

    pub(super) fn rules(&self) -> &[RuleId] {
        &self.decision.rules
    }

    fn grant(&self) -> &Grant {
        self.decision.grant.as_ref().unwrap_or(Grant::nothing())
    }

    fn in_layer_crs(&self, filter: &Filter) -> Filter {
        self.layer.crs.map_or_else(|| filter.clone(), |crs| filter.with_default_crs(crs))
    }
}
