//! Layer groups: their members, and which groups hold a layer.

use std::collections::HashMap;

use super::Name;
use crate::support::xml::{Element, Node};

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Mode {
    Single,
    Opaque,
    Named,
    Container,
    EarthObservation,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    /// `None` for a style group, whose layers are named inside its style.
    pub name: Option<Name>,
    pub is_group: bool,
    /// Empty for the member's default style.
    pub style: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub mode: Mode,
    pub members: Vec<Member>,
    /// What an Earth observation group draws in place of its members.
    root: Option<Member>,
    /// The members under each of the group's own named styles.
    styles: HashMap<String, Vec<Member>>,
    /// False when it was loaded without the REST API: flattened, and without its named styles.
    pub complete: bool,
    /// False if the members' styles could not be loaded, and are left empty.
    pub knows_styles: bool,
    enabled: bool,
}

impl Group {
    pub fn members_in_any_style(&self) -> impl Iterator<Item = &Member> {
        self.members.iter().chain(&self.root).chain(self.styles.values().flatten())
    }

    pub fn style_names(&self) -> impl Iterator<Item = &str> {
        self.styles.keys().map(String::as_str)
    }

    /// Reads the REST API's XML.
    pub(super) fn read(group: Node) -> Self {
        let mode = match group.child_text("mode").as_deref() {
            Some("OPAQUE_CONTAINER") => Mode::Opaque,
            Some("NAMED") => Mode::Named,
            Some("CONTAINER") => Mode::Container,
            Some("EO") => Mode::EarthObservation,
            _ => Mode::Single,
        };
        let root = group.child("rootLayer").map(|layer| member(layer, group.child("rootLayerStyle")));
        let styles = group.all("layerGroupStyles").flat_map(Element::elements).filter_map(|style| {
            let name = style.child("name")?;
            Some((name.child_text("name").unwrap_or_else(|| name.content()), members(style)))
        });
        let enabled = group.child_text("enabled").is_none_or(|on| on != "false");
        Self {
            mode,
            members: members(group),
            root,
            styles: styles.collect(),
            complete: true,
            knows_styles: true,
            enabled,
        }
    }

    /// Reads a DescribeLayer reply. A workspace's endpoint gives names bare.
    pub(super) fn described(reply: Node, workspace: Option<&str>) -> Self {
        let members = reply.all("LayerDescription").map(|layer| Member {
            name: layer.attribute("name").map(|name| Name::parse(name).or_in(workspace)),
            is_group: false,
            style: String::new(),
        });
        Self {
            mode: Mode::Single,
            members: members.collect(),
            root: None,
            styles: HashMap::new(),
            complete: false,
            knows_styles: false,
            enabled: true,
        }
    }

    /// Whether it can be asked for by its name.
    pub(super) fn is_served(&self) -> bool {
        self.enabled && self.mode != Mode::Container
    }

    /// The groups among its members, under any of its styles.
    pub fn nested_groups(&self) -> impl Iterator<Item = &Name> {
        let members = self.members.iter().chain(self.styles.values().flatten());
        members.filter(|member| member.is_group).filter_map(|member| member.name.as_ref())
    }

    pub fn is_default(style: &str) -> bool {
        style.is_empty() || style.starts_with("default-style-")
    }

    /// What a map of the group draws, in order; `None` if the group has no such style.
    pub fn drawn(&self, style: &str) -> Option<&[Member]> {
        match &self.root {
            Some(root) if self.mode == Mode::EarthObservation => Some(std::slice::from_ref(root)),
            _ if !matches!(self.mode, Mode::Single | Mode::Opaque) => Some(&self.members),
            _ if Self::is_default(style) => Some(&self.members),
            _ => self.styles.get(style).map(Vec::as_slice),
        }
    }
}

fn members(holder: Node) -> Vec<Member> {
    let published = holder.all("publishables").chain(holder.all("layers")).flat_map(Element::elements);
    let mut styles = holder.all("styles").flat_map(Element::elements);
    published.map(|layer| member(layer, styles.next())).collect()
}

fn member(layer: Node, style: Option<Node>) -> Member {
    Member {
        name: reference(layer),
        is_group: layer.attribute("type") == Some("layerGroup"),
        style: style.and_then(reference).map(|name| name.to_string()).unwrap_or_default(),
    }
}

fn reference(node: Node) -> Option<Name> {
    let name = Name::parse(&node.child_text("name")?);
    Some(name.or_in(node.child_text("workspace").as_deref().filter(|workspace| !workspace.is_empty())))
}

/// The groups that hold each layer or group directly, with their modes.
#[derive(Debug, Default)]
pub(super) struct Parents(HashMap<Name, Vec<(Name, Mode)>, foldhash::fast::RandomState>);

/// The groups around a layer that bear on a map which asks for it by name.
#[derive(Debug, Default, PartialEq)]
pub struct Ancestors {
    /// Named, container and Earth observation groups.
    pub trees: Vec<Name>,
    in_opaque_group: bool,
}

impl Ancestors {
    /// Whether the layer can be drawn only through an opaque group.
    pub fn conceal(&self) -> bool {
        self.in_opaque_group && self.trees.is_empty()
    }
}

impl Parents {
    pub fn add(&mut self, child: Name, parent: Name, mode: Mode) {
        self.0.entry(child).or_default().push((parent, mode));
    }

    pub fn ancestors(&self, name: &Name) -> Ancestors {
        let mut ancestors = Ancestors::default();
        let Some(parents) = self.0.get(name) else { return ancestors };
        let mut pending: Vec<_> = parents.iter().collect();
        let mut seen = Vec::new();
        while let Some((parent, mode)) = pending.pop() {
            if seen.contains(&parent) {
                continue;
            }
            seen.push(parent);
            match mode {
                Mode::Single => {}
                // A tree around an opaque group shows the group, and still not its members.
                Mode::Opaque => {
                    ancestors.in_opaque_group = true;
                    continue;
                }
                _ => ancestors.trees.push(parent.clone()),
            }
            pending.extend(self.0.get(parent).into_iter().flatten());
        }
        ancestors
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_tree_opens_a_member_of_an_opaque_group() {
        let mut parents = Parents::default();
        for (child, parent, mode) in [
            ("a:wall", "opaque", Mode::Opaque),
            ("opaque", "site", Mode::Named),
            ("a:road", "opaque", Mode::Opaque),
            ("a:road", "base", Mode::Single),
            ("base", "site", Mode::Named),
            ("site", "base", Mode::Single),
        ] {
            parents.add(Name::parse(child), Name::parse(parent), mode);
        }
        assert!(parents.ancestors(&Name::parse("a:wall")).conceal());
        let road = parents.ancestors(&Name::parse("a:road"));
        assert!(!road.conceal());
        assert_eq!(road.trees, [Name::parse("site")]);
    }
}
