//! The layer groups.

use crate::grids;

pub struct Group {
    pub name: &'static str,
    pub mode: &'static str,
    /// Layers and earlier groups. A layer may name the look that it is given after `@`.
    members: &'static [&'static str],
    /// How often in a hundred policies a rule denies it, and how often one gives it an area.
    pub odds: (usize, usize),
}

/// A twin's table can have only one area. So `lights` is asked for only through `beacons`, and what a tree's
/// area does to its members in maps, further rules do in WFS and WCS.
pub const GROUPS: [Group; 6] = [
    Group { name: "works", mode: "SINGLE", members: &["cables", "marks"], odds: (12, 0) },
    Group { name: "scene", mode: "SINGLE", members: &["photo", "parcels@bold", "cables"], odds: (0, 0) },
    Group { name: "beacons", mode: "SINGLE", members: &["lights"], odds: (20, 55) },
    Group { name: "atlas", mode: "SINGLE", members: &["parcels", "beacons", "marks"], odds: (0, 0) },
    Group { name: "harbour", mode: "NAMED", members: &["survey", "zones"], odds: (15, 50) },
    Group { name: "shelf", mode: "CONTAINER", members: &grids::LAYERS, odds: (15, 30) },
];

pub fn named(name: &str) -> Option<&'static Group> {
    GROUPS.iter().find(|group| group.name == name)
}

impl Group {
    /// GeoServer's capabilities do not list such a group.
    pub fn is_nested(&self) -> bool {
        GROUPS.iter().any(|outer| outer.holds(self.name))
    }

    /// Each with its look, which is empty for the default.
    pub fn members(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.members.iter().map(|member| member.split_once('@').unwrap_or((member, "")))
    }

    pub fn holds(&self, name: &str) -> bool {
        self.members().any(|(member, _)| member == name)
    }

    pub fn is_tree(&self) -> bool {
        self.mode != "SINGLE"
    }

    /// All its layers, those of nested groups too.
    pub fn layers(&self) -> Vec<(&'static str, &'static str)> {
        self.members().flat_map(|member| named(member.0).map_or(vec![member], Self::layers)).collect()
    }
}
