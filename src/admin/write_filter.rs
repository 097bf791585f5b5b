//! `cqlFilterWrite` in GeoFence's APIs, which also carries `write_inside`.
//!
//! A client drops a field that it does not know, and would then write back a wider rule. So the setting is shown as
//! a condition that never holds: read here it becomes the setting again, and anywhere else it forbids all writing.

use super::Error;
use super::body::Fields;
use crate::policy::{Cql, Limits};

const INSIDE: &str = "'write_inside' = 'true'";

pub fn text(filter: Option<&str>, writes_inside: bool) -> Option<String> {
    match filter {
        _ if !writes_inside => filter.map(Into::into),
        Some(filter) => Some(format!("({filter}) AND {INSIDE}")),
        None => Some(INSIDE.into()),
    }
}

pub fn of(limits: &Limits) -> Option<String> {
    text(limits.write.as_ref().map(Cql::text), limits.write_inside)
}

/// A filter without the condition leaves the setting as it is.
pub fn patch(fields: &mut Fields, limits: &mut Limits, unset: &[&str]) -> Result<(), Error> {
    fields.patch_with("cqlFilterWrite", &mut limits.write, unset, Cql::parse)?;
    let Some(rest) = limits.write.as_ref().and_then(|filter| filter.text().strip_suffix(INSIDE)) else {
        return Ok(());
    };
    let inner = rest.strip_prefix('(').and_then(|rest| rest.strip_suffix(") AND ")).map(Cql::parse);
    limits.write = match inner {
        Some(Ok(filter)) => Some(filter),
        None if rest.is_empty() => None,
        // Someone has edited the text, so it stays a filter, of which that condition is a false part.
        _ => limits.write.take(),
    };
    limits.write_inside = true;
    Ok(())
}
