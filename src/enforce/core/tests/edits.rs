//! New values and ids count only if they are those that were tested and found.

use super::*;
use crate::enforce::core::{Found, Tested, WriteLimits};
use crate::filter::{Functions, Geometry, Shape};
use crate::ows::wfs::{Assignment, NewValue};

const COLUMNS: &str =
    r#"{"attributes": [{"name": "geom", "access": "READWRITE"}, {"name": "a", "access": "READONLY"}]}"#;

struct Edit<'a>(Operation, &'a Filter, &'a [Assignment]);

impl LayerRequest for Edit<'_> {
    fn reads(&self) -> Reads<'_> {
        Reads::Edits(vec![(Named { filter: self.1, ..Named::new(roads(), self.0) }, self.2)])
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        Request(None).into_outgoing(scope)
    }
}

fn limits(granted: &Granted) -> Arc<WriteLimits> {
    let schema = Some(schema("LineString", &["a", "b"]).into());
    WriteLimits::new(granted.clone(), None, schema, &Functions::default()).unwrap().into()
}

fn set(column: &str, text: &str) -> Vec<Assignment> {
    vec![Assignment { column: column.into(), value: NewValue::Text(text.into()) }]
}

fn is_sent(edit: Edit, proofs: Proofs) -> bool {
    proofs.discharge().is_ok_and(|proof| is_permitted(edit, vec![proof], &[Mechanism::Filter]))
}

fn found(granted: &Granted, operation: Operation, condition: Filter, ids: &[&str]) -> Found {
    let mut proofs = waived(granted.obligations(operation).unwrap());
    proofs.rows = proofs.rows.and().filter().and().filter_writes(true);
    Found::of(proofs.discharge().unwrap(), condition, ids)
}

#[test]
fn only_the_values_that_were_tested_are_sent() {
    let [granted, unlimited] = [r#"{"write": "a = 'x'"}"#, ""].map(|limits| granted(Kind::Vector, limits));
    let is_sent = |tested: &Tested, values: &[Assignment]| {
        let mut proofs = waived(granted.obligations(Operation::Insert).unwrap());
        proofs.rows = proofs.rows.and().values(tested);
        is_sent(Edit(Operation::Insert, &Filter::Include, values), proofs)
    };
    assert!(Tested::insert(&limits(&granted), set("a", "y")).is_err());
    let good = Tested::insert(&limits(&granted), set("a", "x")).unwrap();
    assert!(is_sent(&good, &good.values()));
    assert!(!is_sent(&good, &set("a", "y")) && !is_sent(&good, &[]));
    for other in [
        Tested::insert(&limits(&unlimited), set("a", "y")),
        Tested::update(&limits(&granted), set("b", "y"), false),
    ] {
        assert!(other.is_ok_and(|other| !is_sent(&other, &other.values())));
    }
}

#[test]
fn an_update_names_only_rows_that_were_found_and_keeps_what_is_left_of_the_filter() {
    let [granted, other] = [0, 1].map(|_| granted(Kind::Vector, r#"{"write": "a = 'x' OR b = 'x'"}"#));
    let tested = Tested::update(&limits(&granted), set("a", "y"), false).unwrap();
    let is_sent = |operation, found: &Found, ecql: &str| {
        let mut proofs = waived(granted.obligations(operation).unwrap());
        proofs.rows = proofs.rows.and().ids(found).and().values(&tested);
        is_sent(Edit(operation, &Filter::from_ecql(ecql).unwrap(), &tested.values()), proofs)
    };
    let rows = |granted, operation| found(granted, operation, Filter::Include, &["roads.1"]);
    let (lockable, right) = (rows(&granted, Operation::Lock), "b = 'x' AND IN ('roads.1')");
    assert!(is_sent(Operation::Update, &lockable, right));
    for wrong in ["IN ('roads.1')", "b = 'x'", "b = 'x' AND IN ('roads.1', 'roads.2')"] {
        assert!(!is_sent(Operation::Update, &lockable, wrong), "{wrong}");
    }
    assert!(!is_sent(Operation::Update, &rows(&other, Operation::Lock), right));
    assert!(!is_sent(Operation::Update, &rows(&granted, Operation::Features), right));
    assert!(!is_sent(Operation::Delete, &lockable, right));
    assert!(is_sent(Operation::Delete, &rows(&granted, Operation::Delete), right));
}

#[test]
fn a_read_only_value_needs_the_row_that_has_it() {
    let granted = granted(Kind::Vector, COLUMNS);
    let line = geo::Geometry::LineString(vec![(0.0, 0.0), (1.0, 1.0)].into());
    let value = NewValue::Geometry(Geometry { srs: None, shape: Shape::from(&line) });
    let values = [set("a", "x"), vec![Assignment { column: "geom".into(), value }]].concat();
    let tested = Tested::insert(&limits(&granted), values).unwrap();
    let is_sent = |found: Option<Found>| {
        let mut proofs = waived(granted.obligations(Operation::Insert).unwrap());
        proofs.attributes = match found {
            Some(found) => proofs.attributes.and().split(&tested, &found),
            None => proofs.attributes.and().values(&tested),
        };
        is_sent(Edit(Operation::Insert, &Filter::Include, &tested.values()), proofs)
    };
    let same = || tested.original().unwrap().has_values.clone();
    assert!(is_sent(Some(found(&granted, Operation::Delete, same(), &["roads.1"]))));
    assert!(!is_sent(None));
    assert!(!is_sent(Some(found(&granted, Operation::Delete, same(), &[]))));
    assert!(!is_sent(Some(found(&granted, Operation::Lock, same(), &["roads.1"]))));
    assert!(!is_sent(Some(found(&granted, Operation::Delete, Filter::Include, &["roads.1"]))));
}
