//! A generated policy: one user with one or two roles, and each role's rules.

use std::collections::BTreeMap;
use std::fmt::Write;

use geo::{Coord, MultiPolygon, Polygon, Rect};
use serde_json::json;
use wkt::ToWkt;

use crate::condition::{Language, Writer};
use crate::rig::PASSWORD_HASH;
use crate::rig::data::layers::Layer;
use crate::rig::data::store::Store;
use crate::rig::dice::Dice;
use crate::sea::{self, COLUMNS, RASTERS};

pub struct Policy {
    pub number: u64,
    pub store: Store,
    pub roles: Vec<Role>,
}

pub struct Role {
    /// The area of a `limit` rule on the whole workspace.
    pub limit: Option<Area>,
    /// `None` denies the layer.
    pub layers: BTreeMap<&'static str, Option<Allow>>,
}

#[derive(Default)]
pub struct Allow {
    pub read: Option<String>,
    pub area: Option<Area>,
    pub columns: Option<Vec<&'static str>>,
    /// The default first.
    pub looks: Option<Vec<&'static str>>,
}

#[derive(Clone, PartialEq)]
pub struct Area {
    pub epsg: u16,
    pub shape: MultiPolygon,
    pub clips: bool,
}

impl Policy {
    pub fn generate(seed: u64, number: u64, stores: &[Store]) -> Self {
        let (dice, store) = (Dice::new(&[seed, number]), stores[number as usize % stores.len()]);
        let count = 1 + usize::from(dice.chance(35));
        // Merged roles lose every kind of limit that one of them lacks.
        let often = if count == 1 { 45 } else { 72 };
        let role = |_| {
            let dice = dice.fork();
            let vectors = sea::layers().into_iter().map(|layer| {
                (layer.name, dice.maybe(92, |dice| Allow::generate(dice, &layer, store, often)))
            });
            let mut layers: BTreeMap<_, _> = vectors.collect();
            for name in RASTERS {
                let allow =
                    |dice: &Dice| Allow { area: dice.maybe(often, Area::generate), ..Allow::default() };
                layers.insert(name, dice.maybe(90, allow));
            }
            Role { limit: dice.maybe(often - 10, Area::generate), layers }
        };
        Self { number, store, roles: (0..count).map(role).collect() }
    }

    pub fn user(&self) -> String {
        format!("user{}", self.number)
    }

    fn role(&self, at: usize) -> String {
        format!("ROLE{}_{at}", self.number)
    }

    pub fn account(&self) -> String {
        let roles: Vec<_> = (0..self.roles.len()).map(|at| self.role(at)).collect();
        format!("[users.{}]\nroles = {roles:?}\npassword_hash = '{PASSWORD_HASH}'\n", self.user())
    }

    /// The rules that bear on the layers which `wanted` accepts, as TOML.
    pub fn rules(&self, wanted: impl Fn(&str) -> bool) -> String {
        let (mut toml, workspace) = (String::new(), self.store.workspace());
        for (at, role) in self.roles.iter().enumerate() {
            let mut rule = |access: &str, rest: String| {
                let role = self.role(at);
                write!(
                    toml,
                    "[[rules]]\naccess = '{access}'\nrole = '{role}'\nworkspace = '{workspace}'\n{rest}"
                )
                .unwrap();
            };
            role.limit.iter().for_each(|area| rule("limit", area.toml()));
            for (name, allow) in role.layers.iter().filter(|(name, _)| wanted(name)) {
                let limits = allow.as_ref().map(|allow| allow.toml(&workspace, name)).unwrap_or_default();
                rule(if allow.is_some() { "allow" } else { "deny" }, format!("layer = '{name}'\n{limits}"));
            }
            rule("allow", String::new());
        }
        toml
    }
}

impl Allow {
    fn generate(dice: &Dice, layer: &Layer, store: Store, often: usize) -> Self {
        let read = dice.maybe(often + 5, |dice| {
            let columns = COLUMNS.map(|column| column.0).to_vec();
            Writer {
                layer,
                columns,
                is_spatial: true,
                names_crs: false,
                language: Language::Rule,
                north_first: false,
            }
            .filter(dice)
        });
        let columns = dice.maybe(often, |dice| {
            // A GeoPackage's table of features cannot be without a geometry.
            let geometry = (!dice.chance(10) || store == Store::Geopackage).then_some(layer.geometry.0);
            let kept = |name: &&str| *name == "code" || dice.chance(if *name == "holder" { 30 } else { 65 });
            geometry.into_iter().chain(COLUMNS.map(|column| column.0).into_iter().filter(kept)).collect()
        });
        let looks = dice.maybe(often - 20, |dice| {
            let all = sea::looks(layer.name);
            let mut looks = vec![dice.pick(all), dice.pick(all)];
            looks.dedup();
            looks
        });
        Self { read, area: dice.maybe(often - 10, Area::generate), columns, looks }
    }

    fn toml(&self, workspace: &str, layer: &str) -> String {
        let mut toml = self.area.as_ref().map(Area::toml).unwrap_or_default();
        if let Some(read) = &self.read {
            writeln!(toml, "read = {}", json!(read)).unwrap();
        }
        if let Some(columns) = &self.columns {
            let listed: Vec<_> = columns.iter().map(|column| format!("{column} = 'readonly'")).collect();
            writeln!(toml, "attributes = {{ {} }}", listed.join(", ")).unwrap();
        }
        if let Some(looks) = &self.looks {
            let styles: Vec<_> = looks.iter().map(|look| format!("{workspace}:{layer}_{look}")).collect();
            writeln!(toml, "default_style = {:?}\nallowed_styles = {styles:?}", styles[0]).unwrap();
        }
        toml
    }
}

impl Area {
    fn generate(dice: &Dice) -> Self {
        let centre = Coord { x: dice.between(20.7, 21.3), y: dice.between(60.35, 60.65) };
        let parts = match dice.below(5) {
            0 => {
                let half = Coord { x: dice.between(0.3, 0.7), y: dice.between(0.15, 0.35) };
                vec![Rect::new(centre - half, centre + half).to_polygon()]
            }
            1 => {
                let part = |x| Polygon::new(sea::ring(dice, centre + Coord { x, y: 0.0 }, 0.24), Vec::new());
                vec![part(-0.5), part(0.5)]
            }
            _ => {
                let hole = dice.maybe(40, |dice| sea::ring(dice, centre, 0.12));
                vec![Polygon::new(sea::ring(dice, centre, 0.5), hole.into_iter().collect())]
            }
        };
        let epsg = dice.pick(&[4326, 4326, 4326, 32634, 3857]);
        Self { epsg, shape: sea::place(&MultiPolygon(parts), epsg), clips: dice.chance(40) }
    }

    fn toml(&self) -> String {
        let kind = if self.clips { "clip" } else { "intersect" };
        format!("area = 'SRID={};{}'\nspatial_filter = '{kind}'\n", self.epsg, self.shape.wkt_string())
    }
}
