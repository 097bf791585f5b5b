//! A generated policy: one user with one or two roles, and each role's rules.

use std::collections::BTreeMap;
use std::fmt::Write;

use serde_json::json;

use crate::account::Account;
use crate::area::Area;
use crate::condition::{Language, Writer};
use crate::edits::grant::{self, Grant};
use crate::groups::{self, GROUPS};
use crate::rig::PASSWORD_HASH;
use crate::rig::data::layers::Layer;
use crate::rig::dice::Dice;
use crate::sea::{self, COLUMNS, RASTERS};
use crate::store::Store;
use crate::{grids, mosaic};

pub struct Policy {
    pub number: u64,
    pub store: Store,
    pub account: Account,
    pub roles: Vec<Role>,
    /// The groups that are not denied, each with its own area. These rules are the same for all roles.
    pub groups: BTreeMap<&'static str, Option<Area>>,
    /// Of the layers in national grids, the one that may be allowed.
    pub grid: &'static str,
    pub edits: Vec<Grant>,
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
    /// Those of the mosaic that `read` keeps.
    pub granules: Option<Vec<&'static str>>,
    pub area: Option<Area>,
    pub columns: Option<Vec<&'static str>>,
    /// The default first.
    pub looks: Option<Vec<&'static str>>,
}

impl Policy {
    pub fn generate(seed: u64, number: u64, store: Store, account: Account, all: &[Layer]) -> Self {
        let dice = Dice::new(&[seed, number]);
        let grid = dice.pick(grids::of(store));
        let count = 1 + usize::from(dice.chance(35));
        // Merged roles lose every kind of limit that one of them lacks.
        let often = if count == 1 { 45 } else { 72 };
        let role = |_| {
            let dice = dice.fork();
            let vectors = all.iter().map(|layer| {
                let odds = if grids::epsg(layer.name).is_none() || layer.name == grid { 92 } else { 0 };
                (layer.name, dice.maybe(odds, |dice| Allow::generate(dice, layer, store, often)))
            });
            let mut layers: BTreeMap<_, _> = vectors.collect();
            for name in RASTERS {
                let allow = |dice: &Dice| {
                    let granules = dice.maybe(75, mosaic::some_granules).filter(|_| name == mosaic::NAME);
                    let read = granules.as_ref().map(|kept| mosaic::filter(dice, kept));
                    Allow { read, granules, area: dice.maybe(often, Area::generate), ..Allow::default() }
                };
                layers.insert(name, dice.maybe(90, allow));
            }
            Role { limit: dice.maybe(often - 10, Area::generate), layers }
        };
        let roles = (0..count).map(role).collect();
        let allowed = GROUPS.iter().filter(|group| !dice.chance(group.odds.0));
        let groups = allowed.map(|group| (group.name, dice.maybe(group.odds.1, Area::generate))).collect();
        let edits =
            grant::layers(store).into_iter().map(|layer| Grant::generate(&dice.fork(), layer)).collect();
        Self { number, store, account, roles, groups, grid, edits }
    }

    /// The areas that its groups give a layer.
    pub fn inherited(&self, layer: &str) -> impl Iterator<Item = &Area> {
        let holding = self.groups.iter().filter(move |(name, _)| groups::named(name).unwrap().holds(layer));
        holding.filter_map(|(_, area)| area.as_ref())
    }

    pub fn user(&self) -> String {
        format!("user{}", self.number)
    }

    fn role(&self, at: usize) -> String {
        format!("ROLE{}_{at}", self.number)
    }

    pub fn login(&self) -> String {
        let roles: Vec<_> = (0..self.roles.len()).map(|at| self.role(at)).collect();
        format!("[users.{}]\nroles = {roles:?}\npassword_hash = '{PASSWORD_HASH}'\n", self.user())
    }

    /// The rules that bear on the layers and groups which `wanted` accepts, as TOML.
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
            for group in GROUPS.iter().filter(|group| wanted(group.name)) {
                let layer = format!("layer = '{}'\n", group.name);
                match self.groups.get(group.name) {
                    None => rule("deny", layer),
                    Some(None) => {}
                    Some(Some(area)) => rule("allow", layer + &area.toml()),
                }
            }
            for (name, allow) in role.layers.iter().filter(|(name, _)| wanted(name)) {
                let is_in_tree = GROUPS.iter().any(|group| group.is_tree() && group.holds(name));
                for area in self.inherited(name).filter(|_| is_in_tree) {
                    let service = if RASTERS.contains(name) { "WCS" } else { "WFS" };
                    rule("limit", format!("layer = '{name}'\nservice = '{service}'\n{}", area.toml()));
                }
                let limits = allow.as_ref().map(|allow| allow.toml(&workspace, name)).unwrap_or_default();
                rule(if allow.is_some() { "allow" } else { "deny" }, format!("layer = '{name}'\n{limits}"));
            }
            rule("allow", String::new());
        }
        let edits = self.edits.iter().filter(|grant| wanted(grant.layer.name));
        toml + &edits.map(|it| it.toml(&self.user(), &grant::workspace(&workspace))).collect::<String>()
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
            let geometry = (!dice.chance(10) || !store.can_lack_geometry()).then_some(layer.geometry.0);
            let kept = |name: &&str| *name == "code" || dice.chance(if *name == "holder" { 30 } else { 65 });
            geometry.into_iter().chain(COLUMNS.map(|column| column.0).into_iter().filter(kept)).collect()
        });
        let looks = dice.maybe(often - 20, |dice| {
            let all = sea::looks(layer.name);
            let mut looks = vec![dice.pick(all), dice.pick(all)];
            looks.dedup();
            looks
        });
        let area = match grids::epsg(layer.name) {
            Some(_) => {
                dice.maybe(90, |dice| Area { epsg: 4326, shape: grids::area(dice), clips: dice.chance(40) })
            }
            None => dice.maybe(often - 10, Area::generate),
        };
        Self { read, granules: None, area, columns, looks }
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
