//! What the limits on a layer, or on a group's members, mean for its cached tiles.

use geo::Rect;

use crate::area::{Area, AreaError, Cover, View};
use crate::enforce::Context;
use crate::enforce::wms::{self, Expansion};
use crate::filter::Filter;
use crate::ows::{Exception, Kvp};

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
        expansion: &mut Expansion,
        asked: &Kvp,
    ) -> Result<Self, Exception> {
        let mut has_limited_dimensions = false;
        for slot in &mut expansion.slots {
            wms::check(context, slot).await?;
            wms::dimension::check(context, asked, slot).await?;
            has_limited_dimensions |= wms::dimension::is_limited(context, slot.layers()).await?;
        }
        let grants = || expansion.slots.iter().map(|slot| slot.granted.grant());
        let first = grants().next().and_then(|grant| grant.area());
        let is_shared = grants().all(|grant| grant.area() == first);
        // A filter could probe the parts of a feature that lie under the mask.
        let probes =
            first.is_some() && expansion.slots.iter().any(|slot| slot.entry.filter != Filter::Include);
        Ok(Self {
            area: first.filter(|_| is_shared).cloned(),
            needs_drawing: expansion.altered
                || !is_shared
                || probes
                || has_limited_dimensions
                || grants().any(|grant| grant.read != Filter::Include),
            hides_columns: grants().any(|grant| grant.attributes.is_some()),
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
