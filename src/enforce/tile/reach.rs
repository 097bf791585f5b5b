//! What the limits on a layer, or on a group's members, mean for its cached tiles.

use geo::Rect;

use crate::area::{Area, AreaError, Cover, View};
use crate::enforce::Context;
use crate::enforce::wms::{self, Expansion};
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Name};
use crate::ows::Exception;

pub struct Reach {
    /// The one area that applies to everything in the tile.
    pub area: Option<Area>,
    /// No mask can make a cached tile right.
    pub needs_drawing: bool,
    pub hides_columns: bool,
}

impl Reach {
    /// Also refuses a style, a filter or a dimension that would show a hidden column.
    pub async fn of(
        context: &Context<'_>,
        name: &Name,
        expansion: &mut Expansion,
    ) -> Result<Self, Exception> {
        let mut has_limited_dimensions = false;
        for slot in &mut expansion.slots {
            wms::check(context, slot).await?;
            wms::dimension::check(context, slot).await?;
            has_limited_dimensions |= wms::dimension::is_limited(context, slot.layers()).await?;
        }
        let grants = || expansion.slots.iter().map(|slot| slot.granted.grant());
        let first = grants().next().and_then(|grant| grant.area());
        let is_shared = grants().all(|grant| grant.area() == first);
        // A filter could probe the parts of a feature that lie under the mask.
        let probes =
            first.is_some() && expansion.slots.iter().any(|slot| slot.entry.filter != Filter::Include);
        let hides_columns = grants().any(|grant| grant.attributes.is_some());
        let is_group = expansion.slots.iter().any(|slot| slot.styled_by_group);
        Ok(Self {
            area: first.filter(|_| is_shared).cloned(),
            needs_drawing: expansion.altered
                || !is_shared
                || probes
                || has_limited_dimensions
                || grants().any(|grant| grant.read != Filter::Include)
                || (hides_columns && is_group && !is_unchanged(context, name).await),
            hides_columns,
        })
    }

    /// Where a tile lies, with a margin of this part of its side all round.
    pub fn cover(&self, view: &View, margin: f64) -> Result<Cover, AreaError> {
        let Some(area) = &self.area else { return Ok(Cover::Inside) };
        let margin = (view.bounds.max() - view.bounds.min()) * margin;
        match area.cover(view.bounds, view.crs)? {
            Cover::Inside if margin.x > 0.0 => {
                area.cover(Rect::new(view.bounds.min() - margin, view.bounds.max() + margin), view.crs)
            }
            cover => Ok(cover),
        }
    }
}

/// Whether a group still has the members and styles that were checked. The cache draws it as it is now.
async fn is_unchanged(context: &Context<'_>, group: &Name) -> bool {
    let mut groups = vec![group.clone()];
    let mut at = 0;
    while let Some(name) = groups.get(at) {
        let (checked, current) =
            (context.catalog.group(name).await, context.catalog.current_group(name).await);
        match (checked, current) {
            (Fact::Known(checked), Fact::Known(current)) if checked == current && current.complete => {
                let nested = current.nested_groups().filter(|nested| !groups.contains(nested));
                groups.extend(nested.cloned().collect::<Vec<_>>());
            }
            _ => return false,
        }
        at += 1;
    }
    true
}
