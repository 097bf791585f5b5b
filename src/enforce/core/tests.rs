//! The core refuses what a faulty adapter would hand it.

mod edits;
mod granted;

use std::sync::Arc;

use geo::Rect;

use super::access::AccessQuery;
use super::granted::Granted;
use super::mechanism::{Format, Limit, Mechanism, Operation, Output};
use super::obligations::{Discharged, Obligations, Proofs};
use super::permit::{
    ClipParameter, ForAdministrator, LayerRequest, Named, NoLayer, Reads, Transform, permit,
};
use super::table::{Cell, Row, TABLE};
use crate::area::Crs;
use crate::filter::Filter;
use crate::geoserver::catalog::{Column, Kind, Layer, Name, Schema};
use crate::ows::{Exception, Kvp, Outgoing, Scope};
use crate::policy::fixture::{caller, policy, question};

const ROWS: &str = r#"{"read": "a = 1"}"#;
const AREA: &str = r#"{"area": WEST}"#;
const CLIP: &str = r#"{"area": WEST, "spatial_filter": "CLIP"}"#;
const COLUMNS: &str = r#"{"attributes": [{"name": "a", "access": "READONLY"}]}"#;
const STYLES: &str = r#"{"allowed_styles": ["thin"]}"#;

fn roads() -> Name {
    Name::parse("town:roads")
}

fn granted(kind: Kind, limits: &str) -> Granted {
    let layer = Layer { styles: vec!["thick".into(), "thin".into()], ..Layer::new(roads(), kind) };
    Granted::new(
        layer.into(),
        policy(&[&format!("ALLOW layer=roads {limits}")]).decide(&question(&caller(&[]))),
    )
}

fn due(kind: Kind, limits: &str, output: impl Into<Output>) -> Obligations {
    granted(kind, limits).obligations(output).unwrap()
}

fn waived(Obligations { rows, area, clip, attributes, styles }: Obligations) -> Proofs {
    let (rows, area, clip) = (rows.not_applicable(), area.not_applicable(), clip.not_applicable());
    Proofs { rows, area, clip, attributes: attributes.not_applicable(), styles: styles.not_applicable() }
}

fn schema(geometry: &str, others: &[&str]) -> Schema {
    let column = |name: &str, type_name: &str| Column {
        name: name.into(),
        type_name: type_name.into(),
        is_geometry: name == "geom",
        is_default_geometry: name == "geom",
        required: false,
    };
    let geometry = Some(geometry).filter(|it| !it.is_empty()).map(|it| column("geom", it));
    Schema { columns: geometry.into_iter().chain(others.iter().map(|name| column(name, "string"))).collect() }
}

fn streamed() -> Output {
    Operation::Features.to(Format::Streamed)
}

struct Request<'a>(Option<Vec<Named<'a>>>);

impl LayerRequest for Request<'_> {
    fn reads(&self) -> Reads<'_> {
        let Some(all) = &self.0 else { return Reads::Listing };
        Reads::Layers(all.iter().map(|named| Named { name: named.name.clone(), ..*named }).collect())
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        Ok(Outgoing::kvp(scope.path("wfs"), Kvp::from([("A", "ours")])))
    }
}

struct Performs(&'static [Mechanism]);

impl Transform for Performs {
    fn performs(&self, mechanism: Mechanism, _: &Granted) -> bool {
        self.0.contains(&mechanism)
    }
}

fn access(roles: &[&str]) -> AccessQuery {
    AccessQuery::new(policy(&[]).into(), Arc::default(), caller(roles).into(), None)
}

fn passes(named: Named, proofs: Proofs, performed: &'static [Mechanism]) -> bool {
    is_permitted(Request(Some(vec![named])), vec![proofs.discharge().unwrap()], performed)
}

fn is_permitted(
    request: impl LayerRequest,
    proofs: Vec<Discharged>,
    performed: &'static [Mechanism],
) -> bool {
    permit(&access(&[]), &Scope::default(), request, proofs, Performs(performed)).is_ok()
}

#[test]
fn a_limit_is_waived_only_where_the_table_gives_a_reason() {
    for row in TABLE {
        let output = row.operation.to(row.formats.first().copied().unwrap_or(Format::Other));
        let kind = row
            .kinds
            .iter()
            .find(|kind| std::ptr::eq(Row::of(output, **kind), row))
            .expect("a row is never used");
        for (limit, limits) in Limit::ALL.into_iter().zip([ROWS, AREA, CLIP, COLUMNS, STYLES]) {
            let has_reason = |limit| matches!(row.cell(limit), Cell::NotApplicable(_));
            let expected = has_reason(limit) && (limit != Limit::Clip || has_reason(Limit::Area));
            let proof = granted(*kind, limits).obligations(output).and_then(|due| waived(due).discharge());
            assert_eq!(proof.is_ok(), expected, "{limit:?} in {output:?} of {kind:?}");
        }
    }
}

#[test]
fn what_the_table_lacks_is_refused_under_a_limit_alone() {
    for limits in [ROWS, AREA, COLUMNS, STYLES] {
        let refusal = granted(Kind::Raster, limits).obligations(streamed()).err().unwrap();
        assert!(refusal.message.contains("town:roads cannot be applied in this format"), "{refusal:?}");
    }
    assert!(waived(due(Kind::Raster, "", streamed())).discharge().is_ok());
}

#[test]
fn a_write_filter_is_due_in_edits_alone() {
    let limits = r#"{"write": "a = 1"}"#;
    assert!(waived(due(Kind::Vector, limits, streamed())).discharge().is_ok());
    let delete = || due(Kind::Vector, limits, Operation::Delete);
    let granted = granted(Kind::Vector, limits);
    let with = |is_in_force: Option<bool>| {
        let mut proofs = waived(granted.obligations(Operation::Delete).unwrap());
        proofs.rows = proofs.rows.and().filter();
        if let Some(is_in_force) = is_in_force {
            proofs.rows = proofs.rows.and().filter_writes(is_in_force);
        }
        (proofs.rows.condition(), proofs.discharge().is_ok())
    };
    assert!(delete().rows.takes(Mechanism::WriteFilter) && !delete().rows.takes(Mechanism::Mask));
    assert_eq!(with(None), (Filter::Include, false));
    assert_eq!(with(Some(false)), (Filter::Include, true));
    assert_eq!(with(Some(true)), (Filter::from_ecql("a = 1").unwrap(), true));
}

#[test]
fn a_filter_must_be_in_the_request_and_be_kept_out_of_its_reply() {
    let check = |ecql: &str, performed| {
        let proofs = waived(due(Kind::Vector, r#"{"read": "a = 1 AND b = 2"}"#, streamed()));
        let named = Named { filter: &Filter::from_ecql(ecql).unwrap(), ..Named::new(roads(), streamed()) };
        passes(named, Proofs { rows: proofs.rows.and().filter(), ..proofs }, performed)
    };
    assert!(
        check("b = 2 AND c = 3 AND a = 1", &[Mechanism::Filter]) && check("EXCLUDE", &[Mechanism::Filter])
    );
    for lacking in ["INCLUDE", "a = 1", "(a = 1 AND b = 2) OR c = 3"] {
        assert!(!check(lacking, &[Mechanism::Filter]), "{lacking}");
    }
    assert!(!check("a = 1 AND b = 2", &[]));
}

#[test]
fn an_area_selects_by_the_default_geometry_and_nothing_without_one() {
    let condition = |limits, schema: Schema| {
        due(Kind::Vector, limits, streamed())
            .area
            .filter(Some(&schema), Ok)
            .unwrap()
            .condition()
            .to_ecql()
            .unwrap()
    };
    assert!(condition(AREA, schema("Point", &[])).starts_with("INTERSECTS(\"geom\", "));
    assert_eq!(condition(AREA, schema("", &["a"])), "EXCLUDE");
    assert_eq!(condition(ROWS, schema("Point", &[])), "INCLUDE");
}

#[test]
fn an_area_has_short_edges_where_geoserver_must_transform_it() {
    let vertices = |granted: Granted| granted.native_area().unwrap().unwrap().vertices();
    let unknown = granted(Kind::Vector, AREA);
    let known =
        unknown.with_layer(Layer { crs: Some(Crs::WGS84), ..Layer::new(roads(), Kind::Vector) }.into());
    assert_eq!((vertices(known), vertices(granted(Kind::Raster, AREA))), (5, 5));
    assert!((500..510).contains(&vertices(unknown)));
}

#[test]
fn work_on_the_reply_must_be_planned() {
    let check = |performed| {
        let proofs = waived(due(Kind::Raster, AREA, Operation::Map.to(Format::Image)));
        let named = Named::new(roads(), Operation::Map.to(Format::Image));
        passes(named, Proofs { area: proofs.area.and().mask(), ..proofs }, performed)
    };
    assert!(check(&[Mechanism::Mask]) && !check(&[Mechanism::Filter, Mechanism::Strip]));
}

#[test]
fn geoservers_clip_must_be_sent_and_is_not_enough_alone() {
    let output = Operation::Map.to(Format::Image);
    let proofs = |is_masked| {
        let group =
            Granted::group_of(Layer::new(roads(), Kind::Group), [&granted(Kind::Vector, AREA)]).unwrap();
        let proofs = waived(group.obligations(output).unwrap());
        let area = proofs.area.and().clip_upstream();
        Proofs { area: if is_masked { area.and().mask() } else { area }, ..proofs }
    };
    let named = |clip, filter| Named { clip, filter, ..Named::new(roads(), output) };
    assert!(passes(named(ClipParameter::Within, &Filter::Include), proofs(true), &[Mechanism::Mask]));
    assert!(passes(named(ClipParameter::None, &Filter::Exclude), proofs(true), &[Mechanism::Mask]));
    assert!(!passes(named(ClipParameter::None, &Filter::Include), proofs(true), &[Mechanism::Mask]));
    assert!(proofs(false).discharge().is_err());
}

#[test]
fn the_clients_own_clip_may_not_meet_clipped_geometries() {
    let check = |kind, limits, clip| {
        let named = Named { clip, ..Named::new(roads(), Operation::Legend) };
        passes(named, waived(due(kind, limits, Operation::Legend)), &[])
    };
    assert!(
        !check(Kind::Vector, CLIP, ClipParameter::Asked) && check(Kind::Vector, CLIP, ClipParameter::Within)
    );
    assert!(
        check(Kind::Vector, AREA, ClipParameter::Asked) && check(Kind::Raster, CLIP, ClipParameter::Asked)
    );
}

#[test]
fn a_selection_must_list_readable_columns_alone() {
    let check = |columns: &[&str]| {
        let (output, columns) =
            (Operation::Features, Vec::from_iter(columns.iter().map(|it| it.to_string())));
        let proofs = waived(due(Kind::Vector, COLUMNS, output));
        let named = Named { columns: &columns, ..Named::new(roads(), output) };
        passes(named, Proofs { attributes: proofs.attributes.and().select(), ..proofs }, &[])
    };
    assert!(check(&["a"]) && check(&["a", "gml:boundedBy"]));
    assert!(!check(&[]) && !check(&["a", "b"]));
}

#[test]
fn a_mechanism_that_tests_gives_no_proof_if_the_test_fails() {
    let inside = |to: f64| {
        let proofs = waived(due(Kind::Raster, AREA, Operation::Coverage));
        let area = proofs.area.and().inside(Rect::new((0.5, 0.5), (to, to)), Crs::WGS84).unwrap();
        Proofs { area, ..proofs }.discharge().is_ok()
    };
    assert!(inside(1.5) && !inside(2.5));
    let points = |schema: Option<Schema>| {
        let proofs = waived(due(Kind::Vector, CLIP, Operation::Features));
        let (area, clip) =
            (proofs.area.and().filter(None, Ok).unwrap(), proofs.clip.and().points(schema.as_ref()));
        Proofs { area, clip, ..proofs }.discharge().is_ok()
    };
    assert!(points(Some(schema("Point", &[]))) && !points(Some(schema("MultiPoint", &[]))) && !points(None));
    let none_hidden = |schema: Option<Schema>| {
        let proofs = waived(due(Kind::Vector, COLUMNS, Operation::ProcessLayer));
        Proofs { attributes: proofs.attributes.and().none_hidden(schema.as_ref()), ..proofs }
            .discharge()
            .is_ok()
    };
    assert!(
        none_hidden(Some(schema("", &["a"])))
            && !none_hidden(Some(schema("", &["a", "b"])))
            && !none_hidden(None)
    );
    let drawn = |limits, style| {
        let proofs = waived(due(Kind::Vector, limits, Operation::Map));
        Proofs { styles: proofs.styles.and().draw_in(style), ..proofs }.discharge().is_ok()
    };
    assert!(drawn(STYLES, Some("thin")) && drawn(r#"{"allowed_styles": ["thick"]}"#, Some("")));
    assert!(!drawn(STYLES, Some("thick")) && !drawn(STYLES, Some("")) && !drawn(STYLES, None));
}

#[test]
fn a_proof_holds_only_for_its_layer_decision_and_output() {
    let open = |output: Output| waived(due(Kind::Vector, "", output));
    let map = Operation::Map.into();
    assert!(passes(Named::new(roads(), map), open(map), &[]));
    assert!(!passes(Named::new(Name::parse("town:pipes"), map), open(map), &[]));
    assert!(!passes(Named::new(roads(), streamed()), open(map), &[]));

    let limited = granted(Kind::Vector, ROWS);
    let of_limited = |output: Output| waived(limited.obligations(output).unwrap());
    assert!(Proofs { rows: open(streamed()).rows, ..of_limited(streamed()) }.discharge().is_err());
    assert!(
        Proofs { rows: of_limited(Operation::Schema.into()).rows, ..of_limited(streamed()) }
            .discharge()
            .is_err()
    );
    assert!(Discharged::all([open(map).discharge(), open(map).discharge()]).is_ok());
    assert!(Discharged::all([open(map).discharge(), open(streamed()).discharge()]).is_err());
    let other = Discharged::group(&Name::parse("town:all"), [open(map).discharge()]);
    assert!(Discharged::all([open(map).discharge(), other]).is_err() && Discharged::all([]).is_err());
}

#[test]
fn every_layer_and_every_member_needs_a_proof() {
    let map: Output = Operation::Map.into();
    let named = |count| Request(Some((0..count).map(|_| Named::new(roads(), map)).collect()));
    let proof = |kind| waived(due(kind, "", map)).discharge();
    assert!(!is_permitted(named(2), vec![proof(Kind::Vector).unwrap()], &[]));
    assert!(!is_permitted(named(1), vec![proof(Kind::Group).unwrap()], &[]));
    let group = |members: [Kind; 2]| vec![Discharged::group(&roads(), members.map(proof)).unwrap()];
    assert!(is_permitted(named(1), group([Kind::Vector, Kind::Raster]), &[]));
    assert!(!is_permitted(named(1), group([Kind::Vector, Kind::Group]), &[]));

    let tile = Operation::CachedTile.to(Format::Image);
    let masked = waived(due(Kind::Vector, AREA, tile));
    let members = [waived(due(Kind::Vector, "", tile)), Proofs { area: masked.area.and().mask(), ..masked }];
    let proof = Discharged::group(&roads(), members.map(Proofs::discharge)).unwrap();
    assert!(!is_permitted(Request(Some(vec![Named::new(roads(), tile)])), vec![proof], &[]));
}

#[test]
fn a_group_stands_for_its_members_only_if_their_limits_are_alike() {
    let fits = |limits: [&str; 2]| {
        Granted::group_of(Layer::new(roads(), Kind::Group), &limits.map(|it| granted(Kind::Vector, it)))
            .is_some()
    };
    assert!(fits([ROWS, ROWS]) && fits([CLIP, CLIP]) && fits(["", STYLES]));
    assert!(!fits(["", ROWS]) && !fits(["", AREA]) && !fits([AREA, CLIP]) && !fits([COLUMNS, COLUMNS]));
}

#[test]
fn only_an_administrator_may_read_layers_that_nobody_has_looked_at() {
    let unknown = || ForAdministrator(Outgoing::kvp("/wfs".into(), Kvp::default()));
    assert!(!is_permitted(unknown(), Vec::new(), &[]) && !is_permitted(Request(None), Vec::new(), &[]));
    let administrator = access(&[crate::policy::ROLE_ADMINISTRATOR]);
    assert!(permit(&administrator, &Scope::default(), unknown(), Vec::new(), Performs(&[])).is_ok());
    let without_layer = |key| NoLayer { path: "wms".into(), parameters: Kvp::from([(key, "a")]) };
    assert!(is_permitted(without_layer("DIM_LAYER"), Vec::new(), &[]));
    for key in ["LAYER", "QUERY_LAYERS", "TYPENAMES", "COVERAGEID"] {
        assert!(!is_permitted(without_layer(key), Vec::new(), &[]), "{key}");
    }
}

#[test]
fn an_extra_parameter_replaces_none_of_ours() {
    let request = Request(Some(Vec::new()));
    let mut permitted = permit(&access(&[]), &Scope::default(), request, Vec::new(), Performs(&[])).unwrap();
    permitted.add_parameters(&Kvp::from([("A", "theirs"), ("B", "theirs")]));
    assert_eq!(
        *permitted.request(),
        Outgoing::kvp("/wfs".into(), Kvp::from([("B", "theirs"), ("A", "ours")]))
    );
    assert!(!permitted.is_limited());
}

#[test]
fn a_listing_needs_a_reply_that_filters_it() {
    struct Filters;
    impl Transform for Filters {
        fn performs(&self, _: Mechanism, _: &Granted) -> bool {
            false
        }

        fn filters_listing(&self) -> bool {
            true
        }
    }
    assert!(permit(&access(&[]), &Scope::default(), Request(None), Vec::new(), Filters).is_ok());
}

#[test]
fn a_request_knows_whether_it_is_limited() {
    let is_limited = |limits| {
        let request = Request(Some(vec![Named::new(roads(), Operation::DescribeLayer)]));
        let proofs = vec![waived(due(Kind::Vector, limits, Operation::DescribeLayer)).discharge().unwrap()];
        permit(&access(&[]), &Scope::default(), request, proofs, Performs(&[])).unwrap().is_limited()
    };
    assert!(is_limited(ROWS) && !is_limited(""));
}

#[test]
fn a_refusal_says_where_the_limit_cannot_be_applied() {
    for (output, place, locator) in [
        (Output::from(Operation::Features), "in this format", Some("outputFormat")),
        (Operation::Coverage.into(), "in this format", Some("format")),
        (Operation::Join.into(), "in this join", None),
        (Operation::ProcessLayer.into(), "inside this process", None),
    ] {
        let refusal = granted(Kind::WmsOnly, AREA).obligations(output).err().unwrap();
        assert!(refusal.message.contains(place) && refusal.locator.as_deref() == locator, "{refusal:?}");
    }
    let counts = granted(Kind::Group, AREA).obligations(Operation::Legend.to(Format::Counts));
    assert!(counts.err().unwrap().message.contains("in these counts"));
}

#[test]
fn a_group_is_drawn_in_its_own_style_whatever_its_members_allow() {
    let group =
        Granted::group_of(Layer::new(roads(), Kind::Group), [&granted(Kind::Vector, STYLES)]).unwrap();
    let proofs = waived(group.obligations(Operation::Map).unwrap());
    assert!(Proofs { styles: proofs.styles.and().draw_in(Some("")), ..proofs }.discharge().is_ok());
}
