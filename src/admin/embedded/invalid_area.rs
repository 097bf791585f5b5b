//! GeoNode sends a revocation and whatever geometry a user has drawn in one batch, and only logs a failure.
//! If an area beyond repair voided the batch, the layer would stay as public as it was.

use crate::admin::body::{Fields, Value};
use crate::area::{Area, AreaError};
use crate::support::wkt;

/// The rule with an empty area, and the fault, if its own is well-formed WKT that gives no area.
pub fn emptied(mut rule: Fields) -> Option<(Fields, AreaError)> {
    let Value::Fields(mut limits) = rule.value("limits").ok()?? else { return None };
    let (_, area) = limits.iter_mut().find(|(name, _)| name.eq_ignore_ascii_case("allowedArea"))?;
    let Value::Text(text) = std::mem::replace(area, Value::Text("MULTIPOLYGON EMPTY".into())) else {
        return None;
    };
    let mut lexer = wkt::Text::new(&text);
    lexer.srid().and_then(|_| lexer.geometry()).ok()?;
    let fault = Area::from_wkt(&text).err()?;
    rule.add("limits", Value::Fields(limits));
    matches!(fault, AreaError::Invalid(_) | AreaError::Wkt(_)).then_some((rule, fault))
}
