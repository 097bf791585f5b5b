//! What one caller's capabilities document may list.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::fmt;

use geo::Rect;
use smol_str::SmolStr;

use super::window::Window;
use crate::enforce::core::{Granted, Limit};
use crate::geoserver::catalog::{Dimension, Kind, Name};
use crate::ows::Service;
use crate::ows::wms::MapFormat;

/// How a layer or group is listed.
#[derive(Clone, Debug, Default)]
pub struct ListedLayer {
    pub window: Window,
    pub styles: Option<Styles>,
    /// Dimension values are drawn from all rows, so they would tell of the hidden ones.
    pub hides_rows: bool,
    pub hides_columns: bool,
    /// The dimensions on hidden columns, each by its parameter.
    pub hidden_dimensions: Vec<String>,
    pub hides_members: bool,
    pub clips: bool,
    /// Whether it, or a member, may have a hidden style.
    pub hides_styles: bool,
    /// A group's named styles that draw nothing for the caller, or that a rule denies.
    pub hidden_group_styles: Vec<String>,
    /// Whether it, or a member that is listed, answers GetFeatureInfo.
    pub is_queryable: bool,
    pub writable: bool,
}

/// What the rules say of a layer's styles, by their qualified names.
#[derive(Clone, Debug)]
pub struct Styles {
    pub permitted: Vec<String>,
    /// Set when a rule replaces the layer's default.
    pub default: Option<String>,
    /// The layer's other styles. A global one can have the bare name of a permitted one.
    pub denied: Vec<String>,
}

pub(super) type Judge = Box<dyn Fn(&Name) -> Option<ListedLayer> + Send + Sync>;

pub struct Offer {
    pub service: Service,
    /// The workspace of the endpoint, where names come bare.
    pub workspace: Option<SmolStr>,
    /// The workspaces that have something to list.
    pub workspaces: HashSet<SmolStr>,
    /// In longitude and latitude, around all that is listed.
    pub extent: Option<Rect>,
    pub all_writable: bool,
    pub policy_version: u64,
    pub(super) is_for_administrator: bool,
    /// Everything in the catalog, hidden or not.
    pub(super) known: HashMap<Name, Option<ListedLayer>>,
    /// Which of those are groups.
    pub(super) groups: HashSet<Name>,
    /// What a listed tree holds.
    pub(super) in_trees: HashSet<Name>,
    /// Decides on a layer that GeoServer lists and the catalog has not met.
    pub(super) judge: Judge,
}

impl ListedLayer {
    /// For a name as capabilities have it.
    pub fn hides_dimension(&self, name: &str) -> bool {
        self.hidden_dimensions.contains(&Dimension::parameter_of(name))
    }

    /// Whether tiles in this format, given by its name or extension, are served wherever they lie.
    pub fn has_tiles_in(&self, format: &str) -> bool {
        !MapFormat::is_json_tile(format) || (!self.hides_columns && matches!(self.window, Window::Open))
    }

    /// `None` for a layer that is not listed.
    pub(super) fn of(granted: &Granted) -> Option<Self> {
        let kind = granted.layer().kind;
        let styles = (granted.has(Limit::Styles) && kind != Kind::Group).then(|| Styles {
            permitted: granted.permitted_styles().map(Into::into).collect(),
            default: granted.default_style().map(Into::into),
            denied: granted.layer().styles.iter().filter(|it| !granted.permits_style(it)).cloned().collect(),
        });
        granted.is_listed().then(|| Self {
            window: granted.area().cloned().map_or(Window::Open, Window::Area),
            hides_styles: styles.is_some(),
            is_queryable: granted.layer().queryable,
            styles,
            // Most mosaics have each time all over them, and their clients need the list.
            hides_rows: granted.has(Limit::Rows) || (granted.has(Limit::Area) && kind != Kind::Raster),
            hides_columns: granted.has(Limit::Attributes),
            clips: granted.clips_geometries(),
            ..Self::default()
        })
    }
}

impl Offer {
    /// Whether any listed layer has maps in this format, or none is listed.
    pub fn has_maps_in(&self, format: &str) -> bool {
        let layers = self.known.iter().filter(|(name, _)| !self.groups.contains(name));
        let mut shown = layers.filter_map(|(_, shown)| shown.as_ref()).peekable();
        !MapFormat::is_json_tile(format)
            || shown.peek().is_none()
            || shown.any(|it| !it.hides_columns && !it.clips)
    }

    /// How the entry that a document gives this name is listed, if at all.
    pub fn shown(&self, name: &str) -> Option<Cow<'_, ListedLayer>> {
        // A name that was not UTF-8 could match the wrong rule.
        if name.is_empty() || name.contains(char::REPLACEMENT_CHARACTER) {
            return None;
        }
        let name = self.qualify(name);
        match self.known.get(&name) {
            Some(known) => known.as_ref().map(Cow::Borrowed),
            None => (self.judge)(&name).map(Cow::Owned),
        }
    }

    pub fn is_in_a_tree(&self, name: &str) -> bool {
        self.in_trees.contains(&self.qualify(name))
    }

    /// The same for an entry that is a group's, though a layer may have its name.
    pub fn shown_as_group(&self, name: &str) -> Option<Cow<'_, ListedLayer>> {
        let (global, own) = (Name::parse(name), self.qualify(name));
        let known = |name: &Name| self.known.get(name)?.as_ref();
        match [&global, &own].map(|name| self.groups.contains(name)) {
            // A workspace lists its own group and a global one under one name.
            [true, true] => known(&global)
                .zip(known(&own))
                .map(|(a, b)| Cow::Borrowed(if a.hides_members { a } else { b })),
            [true, false] => known(&global).map(Cow::Borrowed),
            // WMS gives the layer for that name, and its decision says nothing of the group's members.
            [false, false] if self.known.contains_key(&own) && !self.is_for_administrator => None,
            [false, _] => self.shown(name),
        }
    }

    fn qualify(&self, text: &str) -> Name {
        let name = Name::parse(text);
        if name.workspace.is_some() {
            // A workspace lists its layers without their prefix, and a layer's own name may hold a colon.
            let whole = Name::new(self.workspace.as_deref(), text);
            let is_whole = self.workspace.is_some()
                && (name.workspace != self.workspace || self.known.contains_key(&whole));
            return if is_whole { whole } else { name };
        }
        // WCS 2.0 joins with `__`, which either part may contain too.
        let splits = (0..text.len()).filter(|_| self.service == Service::Wcs).filter_map(|at| {
            let (workspace, rest) = text.split_at_checked(at)?;
            Some(Name::new(Some(workspace), rest.strip_prefix("__")?))
        });
        let known = splits.clone().find(|name| self.known.contains_key(name));
        known.or_else(|| splits.into_iter().next()).unwrap_or_else(|| {
            // A workspace lists the global groups too, and their names are as bare as its own.
            let local = Name { workspace: self.workspace.clone(), local: name.local.clone() };
            if !self.known.contains_key(&local) && self.groups.contains(&name) { name } else { local }
        })
    }
}

impl fmt::Debug for Offer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Offer({} of {} layers)", self.known.values().flatten().count(), self.known.len())
    }
}
