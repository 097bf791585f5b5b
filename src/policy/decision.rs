//! An access query, and the decision that answers it.

use std::collections::{BTreeMap, BTreeSet};
use std::net::IpAddr;
use std::sync::LazyLock;

use jiff::civil::Date;
use smol_str::SmolStr;

use super::{Access, AreaQuery, Caller, CatalogMode, Columns, RuleId};
use crate::area::{Area, Crs};
use crate::filter::Filter;

#[derive(Clone, Copy, Debug, Hash)]
pub struct DecisionQuery<'a> {
    pub caller: &'a Caller,
    pub instance: &'a str,
    pub address: Option<IpAddr>,
    pub date: Date,
    pub service: &'a str,
    pub request: &'a str,
    pub subfield: Option<&'a str>,
    pub workspace: Option<&'a str>,
    pub layer: Option<&'a str>,
}

impl DecisionQuery<'_> {
    pub fn writes(&self) -> bool {
        self.request.eq_ignore_ascii_case("Transaction")
    }
}

#[derive(Debug, PartialEq)]
pub struct Decision {
    /// `None` denies.
    pub grant: Option<Grant>,
    /// How a denial looks.
    pub mode: CatalogMode,
    pub rules: Vec<RuleId>,
}

impl Decision {
    /// With each area as [`Area::shared_by`] gives it for all these. `None` unless all have the same areas.
    pub fn shared_by(&self, all: &[&Self]) -> Option<Self> {
        let grants: Vec<_> = all.iter().map(|decision| decision.grant.as_ref()).collect::<Option<_>>()?;
        let shared =
            |of: fn(&Grant) -> Option<&Area>| match Vec::from_iter(grants.iter().filter_map(|it| of(it))) {
                areas if areas.is_empty() => Some(None),
                areas => (areas.len() == grants.len()).then(|| Area::shared_by(areas))?.map(Some),
            };
        let (area, clip_area, intersect_area) =
            (shared(Grant::area)?, shared(Grant::clip_area)?, shared(Grant::intersect_area)?);
        let grant = Grant { area, clip_area, intersect_area, ..self.grant.clone()? };
        Some(Self { grant: Some(grant), mode: self.mode, rules: self.rules.clone() })
    }

    /// With each area as [`Area::for_layer`] gives it. `None` if that changes none.
    pub fn for_layer(&self, crs: Crs) -> Option<Self> {
        let grant = self.grant.as_ref()?;
        let areas = [&grant.area, &grant.clip_area, &grant.intersect_area, &grant.write_intersect_area];
        let changed = areas.map(|area| area.as_ref()?.for_layer(crs));
        let mut grant = changed.iter().any(Option::is_some).then(|| grant.clone())?;
        for (area, changed) in [
            &mut grant.area,
            &mut grant.clip_area,
            &mut grant.intersect_area,
            &mut grant.write_intersect_area,
        ]
        .into_iter()
        .zip(changed)
        {
            *area = changed.or(area.take());
        }
        Some(Self { grant: Some(grant), mode: self.mode, rules: self.rules.clone() })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Grant {
    pub read: Filter,
    pub write: Filter,
    /// `None` limits no column.
    pub attributes: Option<Columns>,
    /// The text that each of these columns gets on every write.
    pub set: BTreeMap<SmolStr, String>,
    /// The features of other layers that have a part in the area.
    pub area_queries: Vec<AreaQuery>,
    /// The styles allowed in addition to the default style. If neither is set, any style may be used.
    pub allowed_styles: BTreeSet<SmolStr>,
    pub default_style: Option<SmolStr>,
    pub(super) area: Option<Area>,
    pub(super) clip_area: Option<Area>,
    pub(super) intersect_area: Option<Area>,
    pub(super) writes_inside: bool,
    pub(super) write_intersect_area: Option<Area>,
}

impl Grant {
    pub fn everything() -> Self {
        Self {
            read: Filter::Include,
            write: Filter::Include,
            attributes: None,
            set: BTreeMap::new(),
            area_queries: Vec::new(),
            allowed_styles: BTreeSet::new(),
            default_style: None,
            area: None,
            clip_area: None,
            intersect_area: None,
            writes_inside: false,
            write_intersect_area: None,
        }
    }

    /// No row to read or write.
    pub fn nothing() -> &'static Self {
        static NOTHING: LazyLock<Grant> =
            LazyLock::new(|| Grant { read: Filter::Exclude, write: Filter::Exclude, ..Grant::everything() });
        &NOTHING
    }

    /// The allowed area: the union of the CLIP area and the INTERSECT area.
    pub fn area(&self) -> Option<&Area> {
        self.area.as_ref()
    }

    /// A feature that touches only this area is clipped to it.
    pub fn clip_area(&self) -> Option<&Area> {
        self.clip_area.as_ref()
    }

    /// A feature that touches this area is given whole.
    pub fn intersect_area(&self) -> Option<&Area> {
        self.intersect_area.as_ref()
    }

    /// Whether a feature must lie wholly inside the area to be written, unless it touches [`Self::write_intersect_area`].
    pub fn writes_inside(&self) -> bool {
        self.writes_inside
    }

    /// Under [`Self::writes_inside`], the areas of the roles that do not have that setting.
    pub fn write_intersect_area(&self) -> Option<&Area> {
        self.write_intersect_area.as_ref()
    }

    /// For a request that writes no rows.
    pub fn clear_write_limits(&mut self) {
        (self.write, self.writes_inside, self.write_intersect_area) = (Filter::Include, false, None);
        self.set.clear();
        self.attributes.iter_mut().for_each(Columns::clear_writing);
    }

    pub fn is_read_only(&self) -> bool {
        self.write == Filter::Exclude || self.attributes.as_ref().is_some_and(|columns| !columns.writes_any())
    }

    pub fn reads(&self, column: &str) -> bool {
        self.access(column) >= Access::ReadOnly
    }

    pub fn writes(&self, column: &str) -> bool {
        self.access(column) == Access::ReadWrite
    }

    pub fn limits_styles(&self) -> bool {
        !self.allowed_styles.is_empty() || self.default_style.is_some()
    }

    /// The style names as the rules spell them. Empty if every style is allowed.
    pub fn permitted_styles(&self) -> impl Iterator<Item = &str> {
        self.allowed_styles.iter().chain(&self.default_style).map(SmolStr::as_str)
    }

    #[cfg(test)]
    pub fn permits_style(&self, style: &str) -> bool {
        !self.limits_styles() || self.permitted_styles().any(|permitted| permitted == style)
    }

    fn access(&self, column: &str) -> Access {
        self.attributes.as_ref().map_or(Access::ReadWrite, |columns| columns.access(column))
    }

    pub(super) fn add_area_queries<'a>(&mut self, queries: impl IntoIterator<Item = &'a AreaQuery>) {
        for query in queries {
            if !self.area_queries.contains(query) {
                self.area_queries.push(query.clone());
            }
        }
    }
}

/// A group's workspace and name.
pub type GroupName<'a> = (Option<&'a str>, &'a str);

/// The groups that bear on a layer in a map.
#[derive(Clone, Copy, Debug, Default, Hash)]
pub struct GroupPlacement<'a> {
    /// The named, container and Earth observation groups that hold it, at any depth.
    pub trees: &'a [GroupName<'a>],
    /// The groups through which it is drawn, outermost first. Empty if it is asked for by name.
    pub through: &'a [GroupName<'a>],
}
