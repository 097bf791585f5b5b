//! What a policy's user may see, worked out from docs/rules.md with none of mapwarden's code.

use std::collections::{BTreeMap, BTreeSet};

use geo::{BooleanOps, Densify, Euclidean, Geometry, Intersects, MultiPolygon};
use parking_lot::Mutex;

use crate::policy::{Allow, Area, Policy};
use crate::rig::data::layers::Layer;
use crate::sea::{self, GROUPS, RASTERS};

/// The layers that are not denied.
pub struct Reach {
    pub layers: BTreeMap<&'static str, Seen>,
    /// Values that are in the data and not in the twin.
    pub secrets: Vec<String>,
}

#[derive(Default)]
pub struct Seen {
    /// A vector layer as the twin holds it.
    pub table: Option<Layer>,
    /// The default first.
    pub looks: Vec<&'static str>,
    pub region: Option<Region>,
    pub is_cut: bool,
    pub limits_columns: bool,
    pub limits_looks: bool,
}

/// The union of the roles' areas, each of which is the intersection of its rules' areas.
#[derive(Default)]
pub struct Region {
    pub roles: Vec<Vec<Area>>,
    shapes: Mutex<BTreeMap<u16, MultiPolygon>>,
}

impl Region {
    fn of(roles: Vec<Vec<Area>>) -> Self {
        Self { roles, ..Self::default() }
    }

    pub fn shape(&self, epsg: u16) -> MultiPolygon {
        let placed = |area: &Area| match area.epsg {
            own if own == epsg => area.shape.clone(),
            4326 => sea::project(&Euclidean.densify(&area.shape, 0.02), 4326, epsg),
            own => sea::project(&Euclidean.densify(&area.shape, 1500.0), own, epsg),
        };
        let role = |areas: &Vec<Area>| areas.iter().map(placed).reduce(|one, other| one.intersection(&other));
        let united = || self.roles.iter().filter_map(role).reduce(|one, other| one.union(&other));
        self.shapes.lock().entry(epsg).or_insert_with(|| united().unwrap_or(MultiPolygon(Vec::new()))).clone()
    }
}

impl Reach {
    pub fn everything() -> Self {
        let vector = |layer: Layer| {
            (
                layer.name,
                Seen { looks: sea::looks(layer.name).to_vec(), table: Some(layer), ..Seen::default() },
            )
        };
        let layers = sea::layers().into_iter().map(vector).chain(RASTERS.map(|name| (name, Seen::default())));
        Self { layers: layers.collect(), secrets: Vec::new() }
    }

    /// `find` gives the ids of a layer's rows that match a filter.
    pub fn of(policy: &Policy, find: impl Fn(&str, &str) -> BTreeSet<u32>) -> Self {
        let mut reach = Self::everything();
        let all_values = reach.unique_values();
        reach.layers.retain(|name, seen| {
            let passes = policy.roles.iter().filter_map(|role| {
                let allow = role.layers[name].as_ref()?;
                Some((allow, role.limit.iter().chain(&allow.area).cloned().collect()))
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

    /// The layers that are drawn for a name, each with the look that its group gives it.
    pub fn members(&self, name: &'static str) -> Vec<(&'static str, &'static str)> {
        let Some((_, members)) = GROUPS.iter().find(|group| group.0 == name) else { return vec![(name, "")] };
        let member = |&(layer, look): &(&'static str, &'static str)| {
            let seen = self.layers.get(layer).filter(|seen| seen.has_geometry())?;
            Some((layer, if seen.looks.contains(&look) { look } else { "" }))
        };
        members.iter().filter_map(member).collect()
    }

    pub fn region(&self, layer: &str) -> Option<&Region> {
        self.layers.get(layer)?.region.as_ref()
    }
}

impl Seen {
    pub fn has_geometry(&self) -> bool {
        self.table.as_ref().is_none_or(|table| !table.geometry.0.is_empty())
    }

    /// Each kind of limit holds only if every role has it.
    fn merge(&mut self, allows: &[&Allow], find: impl Fn(&str) -> BTreeSet<u32>) {
        let Some(table) = &mut self.table else { return };
        if let Some(filters) = allows.iter().map(|allow| allow.read.as_deref()).collect::<Option<Vec<_>>>() {
            let found: BTreeSet<u32> = filters.into_iter().flat_map(find).collect();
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

    fn confine(&mut self, roles: Vec<Vec<Area>>) {
        let whole: Vec<_> =
            roles.iter().filter(|areas| areas.iter().all(|area| !area.clips)).cloned().collect();
        let clips = whole.len() < roles.len();
        let region = self.region.insert(Region::of(roles));
        let Some(table) = &mut self.table else { return };
        self.is_cut = clips && table.geometry.1 != "POINT";
        let (area, whole) = (region.shape(table.epsg), Region::of(whole).shape(table.epsg));
        table.rows.retain(|row| area.intersects(&row.shape));
        for row in table.rows.iter_mut().filter(|row| !whole.intersects(&row.shape)) {
            row.shape = match &row.shape {
                Geometry::MultiPolygon(shape) => area.intersection(shape).into(),
                Geometry::MultiLineString(shape) => area.clip(shape, false).into(),
                point => point.clone(),
            };
        }
    }
}
