//! Which of the styles that GetStyles gives must be withheld.

use std::sync::Arc;

use super::style;
use crate::enforce::core::Granted;
use crate::geoserver::catalog::Schema;
use crate::ows::wms::sld::Style;

/// The layers that were asked about, in order, with a schema where some columns are hidden.
pub struct StyleFilter(pub(super) Vec<(Granted, Option<Arc<Schema>>)>);

impl StyleFilter {
    pub fn layer_count(&self) -> usize {
        self.0.len()
    }

    /// For a style of the layer at this place.
    pub fn withholds(&self, at: usize, stored: &Style) -> bool {
        self.0.get(at).is_none_or(|(granted, schema)| {
            let drawn = stored.body.as_ref().zip(schema.as_ref());
            drawn.is_some_and(|(body, schema)| style::shows_hidden(&body.reach(), granted, schema))
                || !granted.permits_style(&stored.name)
        })
    }
}
