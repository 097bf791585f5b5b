//! A request's queries, and the notation of their filters.

use crate::ows::wfs::{Query, StoredQuery};

#[derive(Clone, Debug, PartialEq)]
#[expect(clippy::large_enum_variant, reason = "nearly every query is ad hoc")]
pub enum Expression {
    AdHoc(Query),
    Stored(StoredQuery),
}

/// How the client wrote its filters. They go upstream the same way where they can.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// `BBOX`, `FEATUREID` or no filter. With anything added, they become CQL.
    Shorthand,
    Cql,
    /// XML in the `FILTER` parameter.
    Filter,
    /// The whole request is XML.
    Document,
}
