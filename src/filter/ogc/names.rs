//! The namespaces and element names that reading and writing share.

use crate::filter::{MatchAction, Spatial, Temporal};

pub(super) const OGC: &str = "http://www.opengis.net/ogc";

pub(super) const FES: &str = "http://www.opengis.net/fes/2.0";

pub(super) const MATCH_ACTIONS: [(MatchAction, &str); 3] =
    [(MatchAction::Any, "Any"), (MatchAction::All, "All"), (MatchAction::One, "One")];

pub(super) const TEMPORAL: [(Temporal, &str); 14] = [
    (Temporal::After, "After"),
    (Temporal::Before, "Before"),
    (Temporal::During, "During"),
    (Temporal::Equals, "TEquals"),
    (Temporal::Begins, "Begins"),
    (Temporal::BegunBy, "BegunBy"),
    (Temporal::Contains, "TContains"),
    (Temporal::EndedBy, "EndedBy"),
    (Temporal::Ends, "Ends"),
    (Temporal::Meets, "Meets"),
    (Temporal::MetBy, "MetBy"),
    (Temporal::Overlaps, "TOverlaps"),
    (Temporal::OverlappedBy, "OverlappedBy"),
    (Temporal::AnyInteracts, "AnyInteracts"),
];

/// Whether an element of this name is a logical, comparison, spatial or temporal operator, in any case.
pub fn is_operator_element(name: &str) -> bool {
    let temporal = TEMPORAL.iter().map(|(_, name)| *name);
    let mut others = ["And", "Or", "Not"].into_iter().chain(Spatial::elements()).chain(temporal);
    name.get(..10).is_some_and(|start| start.eq_ignore_ascii_case("PropertyIs"))
        || others.any(|other| other.eq_ignore_ascii_case(name))
}
