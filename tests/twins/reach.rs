//! What a policy's user may see, worked out from docs/rules.md with none of mapwarden's code.

use std::collections::{BTreeMap, BTreeSet};

use geo::{BooleanOps, Geometry, Intersects};

use crate::area::{Area, Region};
use crate::groups::{self, GROUPS, Group};
use crate::policy::{Allow, Policy};
use crate::rig::data::layers::Layer;
use crate::sea::{self, RASTERS};
use crate::{grids, mosaic};

/// The layers that are not denied.
pub struct Reach {
    pub layers: BTreeMap<&'static str, Seen>,
    /// The groups that are not denied. One may still have no members.
    groups: BTreeSet<&'static str>,
    /// Values that are in the data and not in the twin.
    pub secrets: Vec<String>,
}

#[derive(Default)]
pub struct Seen {
    /// A vector layer as the twin holds it.
    pub table: Option<Layer>,
    /// The default first.
    pub looks: Vec<&'static str>,
    /// The mosaic's.
    pub granules: Vec<&'static str>,
    /// The filters of the rules, if every role has one.
    pub filter: Option<String>,
    pub region: Option<Region>,
    pub is_cut: bool,
    /// How many vertices the geometries that may be cut had before.
    pub whole_counts: BTreeSet<usize>,
    pub limits_columns: bool,
    pub limits_looks: bool,
}

impl Reach {
    pub fn everything(all: &[Layer]) -> Self {
        let vector = |layer: &Layer| {
            let looks = sea::looks(layer.name).to_vec();
            (layer.name, Seen { looks, table: Some(layer.clone()), ..Seen::default() })
        };
        let rasters = RASTERS.map(|name| (name, Seen { granules: mosaic::granules(), ..Seen::default() }));
        let (layers, groups) =
            (all.iter().map(vector).chain(rasters).collect(), GROUPS.map(|it| it.name).into());
        Self { layers, groups, secrets: Vec::new() }
    }

    /// `find` gives the ids of a layer's rows that match a filter.
    pub fn of(policy: &Policy, all: &[Layer], find: impl Fn(&str, &str) -> BTreeSet<u32>) -> Self {
        let mut reach = Self::everything(all);
        reach.groups = policy.groups.keys().copied().collect();
        let all_values = reach.unique_values();
        reach.layers.retain(|name, seen| {
            let passes = policy.roles.iter().filter_map(|role| {
                let allow = role.layers[name].as_ref()?;
                Some((
                    allow,
                    role.limit.iter().chain(&allow.area).chain(policy.inherited(name)).cloned().collect(),
                ))
            });
            let (allows, areas): (Vec<&Allow>, Vec<Vec<Area>>) = passes.unzip();
            seen.merge(&allows, |filter| find(name, filter));
            if areas.iter().all(|areas| !areas.is_empty()) {
                seen.confine(areas);
            }
            !allows.is_empty()
        });
        reach.secrets = all_values.difference(&reach.unique_values()).cloned().collect();
        reach
    }

    fn unique_values(&self) -> BTreeSet<String> {
        let mut values = BTreeSet::new();
        for table in self.layers.values().filter_map(|seen| seen.table.as_ref()) {
            for (column, _) in table.columns.iter().filter(|(column, _)| ["name", "holder"].contains(column))
            {
                values.extend(
                    table.rows.iter().filter_map(|row| row.values[column].as_str().map(String::from)),
                );
            }
        }
        values
    }

    /// The layers and groups that the twin's group holds, each with the look that it is given.
    pub fn entries(&self, group: &Group) -> Vec<(&'static str, &'static str)> {
        let entry = |(name, look): (&'static str, &'static str)| match groups::named(name) {
            Some(nested) => (!self.entries(nested).is_empty()).then_some((name, "")),
            None => {
                let seen = self.layers.get(name).filter(|seen| seen.has_geometry())?;
                Some((name, if seen.looks.contains(&look) { look } else { "" }))
            }
        };
        group.members().filter(|_| self.groups.contains(group.name)).filter_map(entry).collect()
    }

    /// The layers that are drawn for a name, each with the look that its group gives it.
    pub fn members(&self, name: &'static str) -> Vec<(&'static str, &'static str)> {
        let Some(group) = groups::named(name) else { return vec![(name, "")] };
        let drawn = |entry: (_, _)| {
            if groups::named(entry.0).is_some() { self.members(entry.0) } else { vec![entry] }
        };
        self.entries(group).into_iter().flat_map(drawn).collect()
    }

    /// Whether the twin has a layer or a group of this name.
    pub fn has(&self, name: &str) -> bool {
        groups::named(name).map_or(self.layers.contains_key(name), |group| !self.entries(group).is_empty())
    }

    pub fn region(&self, layer: &str) -> Option<&Region> {
        self.layers.get(layer)?.region.as_ref()
    }
}

impl Seen {
    pub fn has_geometry(&self) -> bool {
        self.table.as_ref().is_none_or(|table| !table.geometry.0.is_empty())
    }

    pub fn hides(&self, column: &str) -> bool {
        self.table.as_ref().is_some_and(|table| table.columns.iter().all(|it| it.0 != column))
    }

    pub fn limits_rows(&self) -> bool {
        self.filter.is_some() || self.region.is_some()
    }

    pub fn is_limited(&self) -> bool {
        self.limits_rows() || self.limits_columns || self.limits_looks
    }

    /// Each kind of limit holds only if every role has it.
    fn merge(&mut self, allows: &[&Allow], find: impl Fn(&str) -> BTreeSet<u32>) {
        let filters = allows.iter().map(|allow| allow.read.as_deref()).collect::<Option<Vec<_>>>();
        self.filter = filters.as_ref().map(|filters| filters.join(" OR "));
        if let Some(lists) = allows.iter().map(|allow| allow.granules.clone()).collect::<Option<Vec<_>>>() {
            self.granules = lists.concat();
        }
        let Some(table) = &mut self.table else { return };
        if let Some(filters) = filters {
            // They are asked together, as GeoFence does. On a GeoPackage, GeoServer may then find fewer rows.
            let either = Vec::from_iter(filters.iter().map(|filter| format!("({filter})"))).join(" OR ");
            let found = if filters.is_empty() { BTreeSet::new() } else { find(&either) };
            table.rows.retain(|row| found.contains(&row.id));
        }
        if let Some(lists) = allows.iter().map(|allow| allow.columns.clone()).collect::<Option<Vec<_>>>() {
            let listed = lists.concat();
            self.limits_columns = true;
            table.columns.retain(|(column, _)| listed.contains(column));
            if !listed.contains(&table.geometry.0) {
                table.geometry.0 = "";
            }
        }
        if let Some(lists) = allows.iter().map(|allow| allow.looks.clone()).collect::<Option<Vec<_>>>() {
            let mut known = BTreeSet::new();
            self.limits_looks = true;
            self.looks = lists.concat().into_iter().filter(|look| known.insert(*look)).collect();
        }
    }

    pub fn confine(&mut self, roles: Vec<Vec<Area>>) {
        let whole: Vec<_> =
            roles.iter().filter(|areas| areas.iter().all(|area| !area.clips)).cloned().collect();
        let clips = whole.len() < roles.len();
        let region = self.region.insert(Region::of(roles));
        let Some(table) = &mut self.table else { return };
        self.is_cut = clips && table.geometry.1 != "POINT";
        if grids::epsg(table.name).is_some() {
            // GeoServer has placed these, so where they are does not depend on any datum shift of ours.
            let (area, points) = (region.shape(4326), grids::points());
            return table.rows.retain(|row| area.intersects(&points[row.id as usize - 1]));
        }
        let (area, whole) = (region.shape(table.epsg), Region::of(whole).shape(table.epsg));
        table.rows.retain(|row| area.intersects(&row.shape));
        for row in table.rows.iter_mut().filter(|row| !whole.intersects(&row.shape)) {
            self.whole_counts.insert(geo::CoordsIter::coords_count(&row.shape));
            row.shape = match &row.shape {
                Geometry::MultiPolygon(shape) => area.intersection(shape).into(),
                Geometry::MultiLineString(shape) => area.clip(shape, false).into(),
                point => point.clone(),
            };
        }
    }
}
