//! A layer group is listed when it draws something for the caller, with the extent of that.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use geo::Rect;

use super::offer::ListedLayer;
use super::window::{Narrower, Window, widen};
use crate::enforce::core::Context;
use crate::geoserver::catalog::{Fact, Group, Layer, Member, Mode, Name};

/// Deeper than anybody nests groups; it bounds the recursion.
const MAX_DEPTH: usize = 32;

#[derive(Default)]
pub struct Groups {
    /// Those met so far. `None` for one whose members GeoServer will not tell.
    met: HashMap<Name, Option<Arc<Group>>>,
    /// For a group that is known only as a flat list: the groups between it and each member.
    nested: HashMap<Name, Vec<Vec<Name>>>,
    left_out: HashSet<Name>,
    /// The extents of members that are not advertised, where they have been needed.
    unlisted: HashMap<Name, Option<Rect>>,
    hidden_dimensions: HashMap<Name, Vec<String>>,
}

/// What the caller sees of some members.
#[derive(Default)]
struct Seen {
    any: bool,
    bounds: Option<Rect>,
    /// Something is hidden or cropped, so the group's own extent may show too much.
    partial: bool,
    limits: ListedLayer,
    /// The members whose extents are not known.
    unplaced: Vec<Name>,
}

impl Groups {
    /// For a permitted layer that cannot be drawn.
    pub fn leave_out(&mut self, member: &Name) {
        self.left_out.insert(member.clone());
    }

    /// An Earth observation group lists the dimensions of its root layer.
    pub fn hide_dimensions(&mut self, member: &Name, parameters: &[String]) {
        self.hidden_dimensions.insert(member.clone(), parameters.into());
    }

    /// What WMS lists within a group's entry.
    pub fn children(&self, group: &Name) -> impl Iterator<Item = &Name> {
        let tree = self
            .met
            .get(group)
            .into_iter()
            .flatten()
            .filter(|it| !matches!(it.mode, Mode::Single | Mode::Opaque));
        tree.flat_map(|tree| &tree.members).flat_map(|member| &member.name)
    }

    pub async fn shown(
        &mut self,
        context: &Context<'_>,
        group: &Layer,
        narrower: &mut Narrower,
    ) -> Option<ListedLayer> {
        let mut pending = vec![group.name.clone()];
        while let Some(name) = pending.pop() {
            if let std::collections::hash_map::Entry::Vacant(entry) = self.met.entry(name) {
                let mut fact = context.catalog.group(entry.key()).await;
                // The layers of a style group are named only inside its style.
                if matches!(&fact, Fact::Known(group) if group.members.iter().any(|it| it.name.is_none())) {
                    fact = context.catalog.flattened_group(entry.key()).await;
                }
                let found = match fact {
                    Fact::Known(group) => Some(group),
                    Fact::Absent | Fact::Unknown(_) => None,
                };
                pending.extend(found.iter().flat_map(|group| group.nested_groups()).cloned());
                if let Some(flat) = found.as_ref().filter(|group| !group.complete) {
                    let nesting = Box::pin(context.nesting(std::slice::from_ref(entry.key()), flat)).await;
                    self.nested.insert(entry.key().clone(), nesting.within);
                }
                entry.insert(found);
            }
        }
        let mut seen = self.walk(context, group, "", narrower);
        if seen.partial && !seen.unplaced.is_empty() {
            for name in seen.unplaced {
                let bounds = match Box::pin(context.catalog.layer(&name)).await {
                    Fact::Known(layer) => layer.lon_lat_bounds,
                    Fact::Absent | Fact::Unknown(_) => None,
                };
                self.unlisted.insert(name, bounds);
            }
            seen = self.walk(context, group, "", narrower);
        }
        let Seen { any, bounds, partial, limits, .. } = seen;
        let nowhere = Rect::new((0.0, 0.0), (0.0, 0.0));
        let window = if partial { Window::Bounds(bounds.unwrap_or(nowhere)) } else { Window::Open };
        let mut shown = ListedLayer { window, ..limits };
        let own = context.access.decide(&Arc::new(group.clone()), &context.catalog);
        for style in self.met.get(&group.name).into_iter().flatten().flat_map(|it| it.style_names()) {
            let in_style = self.walk(context, group, style, narrower);
            let is_hidden = !in_style.any || own.as_ref().is_some_and(|own| !own.permits_style(style));
            shown.hides_styles |= is_hidden || in_style.limits.hides_members || in_style.limits.hides_styles;
            shown.hidden_group_styles.extend(is_hidden.then(|| style.into()));
        }
        any.then_some(shown)
    }

    fn walk(&self, context: &Context<'_>, group: &Layer, style: &str, narrower: &mut Narrower) -> Seen {
        let mut walk = Walk { groups: self, context, narrower, seen: Seen::default() };
        walk.group(&mut vec![group.name.clone()], style);
        walk.seen
    }
}

struct Walk<'a, 'b> {
    groups: &'a Groups,
    context: &'a Context<'b>,
    narrower: &'a mut Narrower,
    seen: Seen,
}

impl Walk<'_, '_> {
    /// Visits what the last group of `path` draws in this style.
    fn group(&mut self, path: &mut Vec<Name>, style: &str) {
        let group = path
            .last()
            .and_then(|name| self.groups.met.get(name)?.clone())
            .filter(|_| path.len() < MAX_DEPTH);
        let Some(members) = group.as_ref().and_then(|group| group.drawn(style)) else { return self.hide() };
        let (groups, depth) = (self.groups, path.len());
        let within = path.last().and_then(|name| groups.nested.get(name));
        for (at, member) in members.iter().enumerate() {
            path.extend(within.and_then(|all| all.get(at)).into_iter().flatten().cloned());
            self.member(member, path);
            path.truncate(depth);
        }
        // It draws only its root, but its extent and its links are those of its children too.
        if let Some(group) = group.as_ref().filter(|group| group.mode == Mode::EarthObservation) {
            let (any, hides_rows) = (self.seen.any, self.seen.limits.hides_rows);
            let hidden_dimensions = self.seen.limits.hidden_dimensions.clone();
            group.members.iter().for_each(|child| self.member(child, path));
            self.seen.any = any;
            self.seen.limits = ListedLayer { hides_rows, hidden_dimensions, ..self.seen.limits.clone() };
        }
    }

    fn member(&mut self, member: &Member, path: &mut Vec<Name>) {
        let Some(name) = &member.name else { return self.hide() };
        let granted = self.context.member(name, path);
        match ListedLayer::of(&granted)
            .filter(|_| !path.contains(name) && !self.groups.left_out.contains(name))
        {
            None => self.hide(),
            Some(_) if member.is_group => {
                path.push(name.clone());
                self.group(path, &member.style);
                path.pop();
            }
            Some(shown) => {
                let hidden = self.groups.hidden_dimensions.get(name).into_iter().flatten();
                self.seen.limits.hidden_dimensions.extend(hidden.cloned());
                let bounds = granted.layer().lon_lat_bounds.or_else(|| *self.groups.unlisted.get(name)?);
                self.seen.unplaced.extend(bounds.is_none().then(|| name.clone()));
                self.show(bounds, &shown);
            }
        }
    }

    fn hide(&mut self) {
        self.seen.partial = true;
        self.seen.limits.hides_members = true;
    }

    fn show(&mut self, lon_lat: Option<Rect>, shown: &ListedLayer) {
        let seen = &mut self.seen;
        seen.any = true;
        let world =
            matches!(shown.window, Window::Area(_)).then(|| Rect::new((-180.0, -90.0), (180.0, 90.0)));
        seen.bounds = widen(seen.bounds, self.narrower.lon_lat(lon_lat.or(world), &shown.window));
        seen.partial |= !matches!(shown.window, Window::Open);
        seen.limits.hides_rows |= shown.hides_rows;
        seen.limits.hides_columns |= shown.hides_columns;
        seen.limits.hides_styles |= shown.hides_styles;
        seen.limits.is_queryable |= shown.is_queryable;
    }
}
