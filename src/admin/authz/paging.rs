//! Sorting and paging of a search.

use serde_json::Value;

use super::object::{Object, object};
use crate::admin::query::Query;
use crate::admin::{Error, body};

const DEFAULT_LIMIT: usize = 100;
const MAX_LIMIT: usize = 1000;

/// The value that an item is sorted by.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Key<'a> {
    Number(i128),
    Text(&'a str),
}

/// A field that a search can be sorted by.
pub type SortField<T> = (&'static str, for<'a> fn(&'a T) -> Key<'a>);

/// The page that the query asks for, and what `meta` says about it. The first field is the default.
pub fn page<T>(query: &Query, mut items: Vec<T>, fields: &[SortField<T>]) -> Result<(Vec<T>, Object), Error> {
    let invalid = |error: Error| error.coded("ERROR_PAGING_INVALID");
    let refuse = |message: &str| Err(invalid(Error::invalid(message)));
    let limit = query.parsed::<usize>("limit").map_err(invalid)?;
    let offset = query.parsed::<usize>("offset").map_err(invalid)?;
    let after = query.text("offsetFieldValue")?;
    let enabled = query.flag("pagingEnabled")?.unwrap_or(true);
    match (limit, offset, after) {
        _ if !enabled && (limit.is_some() || offset.is_some() || after.is_some()) => {
            return refuse("pagingEnabled=false goes without limit, offset and offsetFieldValue");
        }
        (Some(0), ..) => return refuse("limit must be greater than 0"),
        (_, Some(_), Some(_)) => return refuse("send offset or offsetFieldValue, not both"),
        (None, Some(_), _) => return refuse("offset needs a limit"),
        _ => {}
    }
    let limit = limit.unwrap_or(if enabled { DEFAULT_LIMIT } else { MAX_LIMIT }).min(MAX_LIMIT);
    let ascending = query.flag("ascending")?.unwrap_or(true);
    let choices: Vec<_> = fields.iter().map(|field| (field.0, *field)).collect();
    let default = fields.first().map_or("", |(name, _)| name);
    let (name, key) = body::choice("sortField", query.text("sortField")?.unwrap_or(default), &choices)?;

    let total = items.len();
    items.sort_by(|a, b| key(a).cmp(&key(b)));
    if !ascending {
        items.reverse();
    }
    let skip = match (after, items.first().map(key)) {
        (Some(after), Some(first)) => {
            let after = match first {
                Key::Number(_) => Key::Number(body::parse("offsetFieldValue", after).map_err(invalid)?),
                Key::Text(_) => Key::Text(after),
            };
            items.partition_point(|item| if ascending { key(item) <= after } else { key(item) >= after })
        }
        _ => offset.unwrap_or(0),
    };
    let meta = object([
        ("ascending", ascending.into()),
        ("limit", limit.into()),
        ("offset", if after.is_some() { Value::Null } else { skip.into() }),
        ("offsetFieldValue", after.into()),
        ("sortField", name.into()),
        ("totalCount", total.into()),
    ]);
    Ok((items.into_iter().skip(skip).take(limit).collect(), meta))
}
