//! What one pass grants: the limits of all its rules and ceilings, which add up.

use std::borrow::Cow;
use std::collections::BTreeMap;

use smol_str::SmolStr;

use super::overlay::intersection;
use super::{
    Access, AreaQuery, Caller, CatalogMode, Columns, Cql, DecisionQuery, Facts, LayerArea, LayerColumns,
    Limits, Pass, SetValue, SpatialFilter,
};
use crate::area::{Area, AreaError};
use crate::filter::Filter;

pub struct PassGrant<'a> {
    pub pass: &'a Pass<'a>,
    pub area: Option<Area>,
    pub area_queries: Vec<AreaQuery>,
    pub clips: bool,
    pub mode: Option<CatalogMode>,
    pub read: Cow<'a, Filter>,
    pub write: Filter,
    pub write_inside: bool,
    pub columns: Option<Columns>,
    pub set: BTreeMap<SmolStr, String>,
}

/// The layer or group that is decided on, and what is known of it.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub question: &'a DecisionQuery<'a>,
    pub facts: &'a dyn Facts,
    /// Whether it is a group around the layer that was asked for.
    pub surrounds: bool,
}

/// Limits, and whether they were written for more than one layer.
type Scoped<'a> = (&'a Limits, bool);

impl<'a> PassGrant<'a> {
    /// `None` if the pass grants nothing.
    pub fn of(pass: &'a Pass<'a>, target: Target<'_>) -> Result<Option<Self>, AreaError> {
        if pass.allow().is_none() {
            return Ok(None);
        }
        if !pass.ceilings.iter().all(|ceiling| ceiling.reaches(target.question.layer)) {
            target.note(pass, format_args!("its ceiling does not list the layer"));
            return Ok(None);
        }
        let of_rules = pass
            .rules()
            .filter_map(|entry| Some((entry.rule.limits.as_deref()?, entry.rule.scope.layer.is_none())));
        Self::under(pass, of_rules.chain(ceilings(pass)), target)
    }

    /// The most that the pass could grant, whatever its rules said.
    pub fn ceiling(&self, target: Target<'_>) -> Result<Option<Self>, AreaError> {
        Self::under(self.pass, ceilings(self.pass), target)
    }

    fn under(
        pass: &'a Pass<'a>,
        all: impl Iterator<Item = Scoped<'a>>,
        target: Target<'_>,
    ) -> Result<Option<Self>, AreaError> {
        let mut share = Self {
            pass,
            area: None,
            area_queries: Vec::new(),
            clips: false,
            mode: None,
            read: Cow::Owned(Filter::Include),
            write: Filter::Include,
            write_inside: false,
            columns: None,
            set: BTreeMap::new(),
        };
        let mut only_read = Vec::new();
        for (limits, is_wide) in all {
            if share.limit_data((limits, is_wide), target).is_none() {
                return Ok(None);
            }
            if limits
                .write
                .as_ref()
                .is_none_or(|write| *bound(write, target.question.caller) == Filter::Include)
            {
                only_read.extend(&limits.read);
            }
            let area = match &limits.area_from {
                None => limits.area.as_deref().cloned(),
                Some(source) => match share.look_up(source, target) {
                    // A tree that is denied would not limit its layers at all.
                    None if target.surrounds => Some(Area::from_wkt("MULTIPOLYGON EMPTY")?),
                    None => return Ok(None),
                    found => found,
                },
            };
            share.narrow(
                area.as_ref(),
                limits.spatial_filter == Some(SpatialFilter::Clip),
                limits.catalog_mode,
            )?;
        }
        // A write filter alone decides on new features, so it must stand in for the limits that have none.
        if share.write != Filter::Include {
            let reads = only_read.into_iter().map(|read| bound(read, target.question.caller).into_owned());
            share.write = reads.fold(share.write, Filter::and);
        }
        Ok(Some(share))
    }

    pub fn narrow(
        &mut self,
        area: Option<&Area>,
        clips: bool,
        mode: Option<CatalogMode>,
    ) -> Result<(), AreaError> {
        self.area = match (&self.area, area) {
            (Some(own), Some(other)) => Some(intersection(own, other)?),
            (own, other) => own.as_ref().or(other).cloned(),
        };
        self.clips |= clips;
        self.mode = self.mode.into_iter().chain(mode).min();
        Ok(())
    }

    pub fn writes(&self) -> bool {
        self.write != Filter::Exclude && self.columns.as_ref().is_none_or(Columns::writes_any)
    }

    /// `None` if nothing matches, since a role without an area to use must not lift the limits of another.
    fn look_up(&mut self, source: &LayerArea, target: Target<'_>) -> Option<Area> {
        let filter = source.filter.as_ref().map(|filter| bound(filter, target.question.caller).into_owned());
        let query = AreaQuery { layer: source.layer.clone(), filter: filter.unwrap_or(Filter::Include) };
        if query.filter == Filter::Exclude {
            target.note(self.pass, format_args!("the caller lacks an attribute for the area of {source}"));
            return None;
        }
        let area = target.facts.area(&query);
        match &area {
            None => target.note(self.pass, format_args!("the area of {query} could not be loaded")),
            Some(area) if area.is_empty() => target.note(self.pass, format_args!("{query} has no polygon")),
            Some(_) => self.area_queries.push(query),
        }
        area.filter(|area| !area.is_empty())
    }

    /// Adds the limits on rows and columns. `None` if the pass then grants nothing.
    fn limit_data(&mut self, (limits, is_wide): Scoped<'a>, target: Target<'_>) -> Option<()> {
        let (caller, writing) = (target.question.caller, target.question.writes());
        let is_checked = |filter: &Cql| is_wide && filter.names_property(|_| true);
        let needs_columns = !limits.hide.is_empty()
            || limits.read.as_ref().is_some_and(is_checked)
            || (writing && (!limits.set.is_empty() || limits.write.as_ref().is_some_and(is_checked)));
        let known = match target.question.layer {
            _ if !needs_columns => LayerColumns::Assumed,
            Some(layer) if !target.surrounds => target.facts.columns(target.question.workspace, layer)?,
            _ => LayerColumns::Group,
        };
        if matches!(known, LayerColumns::Group) {
            return Some(());
        }
        if let Some(source) = &limits.read {
            let read = bound(source, caller);
            // A role whose filter lacks an attribute must not lift the limits of another.
            if *read == Filter::Exclude && source.has_placeholders() {
                return None;
            }
            if is_wide && source.names_property(|name| lacks(&known, name)) {
                target.note(self.pass, format_args!("the layer lacks a column of {}", source.text()));
                return None;
            }
            self.read = match std::mem::replace(&mut self.read, Cow::Owned(Filter::Include)) {
                earlier if *earlier == Filter::Include => read,
                earlier => Cow::Owned(earlier.into_owned().and(read.into_owned())),
            };
        }
        self.limit_writing((limits, is_wide), &known, target);
        let listed = limits.attributes.iter().map(|attribute| (attribute.name.clone(), attribute.access));
        let listed = (!limits.attributes.is_empty()).then(|| Columns::only(listed));
        let left = match &known {
            _ if limits.hide.is_empty() => None,
            LayerColumns::Of(all) => Some(Columns::without(all, &limits.hide)),
            LayerColumns::Assumed => Some(Columns::all_but(&limits.hide)),
            LayerColumns::Raster if is_wide => None,
            _ => Some(Columns::only([])),
        };
        let all = self.columns.take().into_iter().chain(listed).chain(left);
        self.columns = all.reduce(|one, other| one.combined(&other, Access::min));
        Some(())
    }

    fn limit_writing(&mut self, (limits, is_wide): Scoped<'_>, known: &LayerColumns, target: Target<'_>) {
        let (caller, pass) = (target.question.caller, self.pass);
        let mut write = limits.write.as_ref().map_or(Filter::Include, |it| bound(it, caller).into_owned());
        if is_wide && limits.write.as_ref().is_some_and(|it| it.names_property(|name| lacks(known, name))) {
            target.note(
                pass,
                format_args!("nothing is written, since the layer lacks a column of the write filter"),
            );
            write = Filter::Exclude;
        }
        for (column, value) in &limits.set {
            let has_column = match known {
                LayerColumns::Of(all) => all.contains(column),
                other => matches!(other, LayerColumns::Assumed),
            };
            match text_of(value, caller).filter(|_| has_column) {
                Some(text) => drop(self.set.insert(column.clone(), text)),
                None => {
                    let cause = if has_column {
                        "the caller has no single value for it"
                    } else {
                        "the layer lacks it"
                    };
                    target.note(
                        pass,
                        format_args!("nothing is written, since {column} is to be set and {cause}"),
                    );
                    write = Filter::Exclude;
                }
            }
        }
        if write != Filter::Include {
            self.write = std::mem::replace(&mut self.write, Filter::Include).and(write);
        }
        self.write_inside |= limits.write_inside;
    }
}

impl Target<'_> {
    pub fn note(&self, pass: &Pass<'_>, cause: std::fmt::Arguments<'_>) {
        match pass.role {
            _ if self.surrounds => {}
            Some(role) => self.facts.note(format_args!("for the role {role}, {cause}")),
            None => self.facts.note(cause),
        }
    }
}

/// They come last, so that what a ceiling sets a column to replaces what a rule does.
fn ceilings<'a>(pass: &'a Pass<'a>) -> impl Iterator<Item = Scoped<'a>> {
    pass.ceilings.iter().map(|ceiling| (&ceiling.limits, true))
}

/// The empty name is the default geometry. GeoServer ignores a prefix.
fn lacks(known: &LayerColumns, name: &str) -> bool {
    let bare = name.split_once(':').map_or(name, |(_, local)| local);
    match known {
        LayerColumns::Of(all) => !name.is_empty() && !all.iter().any(|it| it == name || it == bare),
        LayerColumns::Assumed => false,
        _ => true,
    }
}

fn text_of(value: &SetValue, caller: &Caller) -> Option<String> {
    let text = match value {
        SetValue::Constant(literal) => literal.to_string(),
        SetValue::OfUser(name) => {
            <[_; 1]>::try_from(caller.values(name)).map(|[only]| only.to_string()).ok()?
        }
    };
    Some(text).filter(|text| !text.contains(char::is_control))
}

fn bound<'a>(filter: &'a Cql, caller: &Caller) -> Cow<'a, Filter> {
    match filter.has_placeholders() {
        true => Cow::Owned(filter.bind(|name| caller.values(name))),
        false => Cow::Borrowed(filter),
    }
}
