//! The layers that are edited, and what a policy lets its user do with each.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::area::Area;
use crate::rig::data::layers::Layer;
use crate::rig::dice::Dice;
use crate::sea;
use crate::store::Store;

/// They have a workspace of their own, which is quick to restore.
pub fn workspace(beside: &str) -> String {
    format!("{beside}_edits")
}

/// None of their columns is NOT NULL: a twin that lacks one takes rows that the whole table does not.
pub fn layers(store: Store) -> Vec<Layer> {
    let layer = |about, geometry: (u16, _, _), shape: fn(&Dice) -> geo::Geometry| {
        let mut layer = sea::layer(store, about, geometry, |dice, _| sea::place(&shape(dice), geometry.0));
        layer.columns.truncate(5);
        layer
    };
    vec![
        layer((9, "drafts", 14), (4326, "geom", "MULTIPOLYGON"), sea::patch),
        layer((10, "pins", 16), (32634, "geom", "POINT"), sea::dot),
        layer((11, "floats", 12), (32634, "geom", "POINT"), sea::dot),
    ]
}

/// A rule's filter, simple enough to be evaluated here, and alike in every store.
#[derive(Clone)]
pub enum Test {
    Shallower(i64),
    Deeper(i64),
    Naval,
    Or(Box<[Test; 2]>),
    And(Box<[Test; 2]>),
}

impl Test {
    fn generate(dice: &Dice) -> Self {
        let (shallower, deeper) =
            (Self::Shallower(9 + dice.below(9) as i64), Self::Deeper(dice.below(8) as i64));
        let joined = [
            Self::Or([shallower.clone(), Self::Naval].into()),
            Self::And([deeper.clone(), shallower.clone()].into()),
        ];
        dice.pick(&[&[shallower, deeper][..], &joined, &joined[..1]].concat())
    }

    /// `None` if it depends on a column that `values` lacks.
    pub fn on(&self, values: &Value) -> Option<bool> {
        let depth = || values.get("depth").map(Value::as_i64);
        let joined = |parts: &[Test; 2], decisive: bool| match parts.each_ref().map(|part| part.on(values)) {
            outcomes if outcomes.contains(&Some(decisive)) => Some(decisive),
            [one, other] => one.and(other),
        };
        match self {
            Self::Shallower(limit) => Some(depth()?.is_some_and(|depth| depth < *limit)),
            Self::Deeper(limit) => Some(depth()?.is_some_and(|depth| depth > *limit)),
            Self::Naval => Some(values.get("kind")? == "naval"),
            Self::Or(parts) => joined(parts, true),
            Self::And(parts) => joined(parts, false),
        }
    }

    fn ecql(&self) -> String {
        match self {
            Self::Shallower(limit) => format!("depth < {limit}"),
            Self::Deeper(limit) => format!("depth > {limit}"),
            Self::Naval => "kind = 'naval'".into(),
            Self::Or(parts) => format!("{} OR {}", parts[0].ecql(), parts[1].ecql()),
            Self::And(parts) => format!("{} AND {}", parts[0].ecql(), parts[1].ecql()),
        }
    }
}

/// One rule, for the user.
pub struct Grant {
    /// With all its rows.
    pub layer: Layer,
    pub read: Option<Test>,
    pub write: Option<Test>,
    pub area: Option<Area>,
    pub writes_inside: bool,
    /// The columns that are not hidden, each with whether it is writable.
    pub columns: Option<BTreeMap<&'static str, bool>>,
}

impl Grant {
    pub fn generate(dice: &Dice, layer: Layer) -> Self {
        let columns = dice.maybe(40, |dice| {
            let others =
                layer.columns[1..].iter().filter(|_| !dice.chance(25)).map(|it| (it.0, !dice.chance(25)));
            others.chain([("code", true), (layer.geometry.0, true)]).collect()
        });
        let (read, write) = (dice.maybe(45, Test::generate), dice.maybe(45, Test::generate));
        let area = dice.maybe(55, Area::generate);
        Self { layer, read, write, writes_inside: area.is_some() && dice.chance(30), area, columns }
    }

    pub fn shows(&self, column: &str) -> bool {
        self.columns.as_ref().is_none_or(|columns| columns.contains_key(column))
    }

    pub fn is_read_only(&self, column: &str) -> bool {
        self.columns.as_ref().is_some_and(|columns| columns.get(column) == Some(&false))
    }

    /// Whether a feature must lie wholly inside the area, for a change that sets or takes its geometry or for another.
    pub fn needs_inside(&self, changes_geometry: bool) -> bool {
        self.writes_inside || (changes_geometry && self.area.as_ref().is_some_and(|area| area.clips))
    }

    /// What a row has to pass, before and after it is changed.
    pub fn tests(&self) -> impl Iterator<Item = &Test> {
        self.read.iter().chain(&self.write)
    }

    pub fn toml(&self, user: &str, workspace: &str) -> String {
        let name = self.layer.name;
        let mut toml = format!(
            "[[rules]]\naccess = 'allow'\nuser = '{user}'\nworkspace = '{workspace}'\nlayer = '{name}'\n"
        );
        for (key, test) in [("read", &self.read), ("write", &self.write)] {
            toml.extend(test.iter().map(|test| format!("{key} = {}\n", json!(test.ecql()))));
        }
        toml.extend(self.columns.iter().map(|columns| {
            let access = |(name, writable): (_, &bool)| {
                format!("{name} = 'read{}'", if *writable { "write" } else { "only" })
            };
            format!("attributes = {{ {} }}\n", columns.iter().map(access).collect::<Vec<_>>().join(", "))
        }));
        toml.extend(self.writes_inside.then_some("write_inside = true\n"));
        toml + &self.area.as_ref().map(Area::toml).unwrap_or_default()
    }
}
