//! A filter printed and read again is the same tree.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::*;

/// ECQL, or a version of XML.
type Language = Option<FilterVersion>;

fn text() -> impl Strategy<Value = String> {
    let pieces = [
        "'", "\"", "\\", "u", "0027", " ", "\n", "\r", "\t", ";", ")(", "]]>", "<a>", "&amp;", "è😀", "%",
        "_",
    ];
    vec(select(pieces.to_vec()), 0..6).prop_map(|pieces| pieces.concat())
}

fn column() -> impl Strategy<Value = Expr> {
    select(vec!["a", "id", "NOT", "a b", "città", "it's", "ws:a", "a[1]", "a/b", "@gml:id", "\\u0022"])
        .prop_map(|name| Expr::Property(name.into()))
}

fn time() -> impl Strategy<Value = Time> {
    select(vec!["2020-02-29T23:59:59Z", "0001-01-01T00:00:00.050", "1999-12-31T12:00:00-03:30"])
        .prop_map(|text| Time::parse(text).unwrap())
}

fn number() -> impl Strategy<Value = f64> {
    prop_oneof![-180.0..180.0, proptest::num::f64::NORMAL]
}

fn expr(language: Language) -> BoxedStrategy<Expr> {
    let typed = prop_oneof![
        (-i64::MAX..).prop_map(Expr::from),
        number().prop_map(|number| Literal::Decimal(number).into()),
        any::<bool>().prop_map(Expr::from),
        time().prop_map(Expr::Time),
    ];
    let untyped = prop_oneof![column(), text().prop_map(Expr::from)];
    let leaf = if language.is_none() { prop_oneof![untyped, typed].boxed() } else { untyped.boxed() };
    let nested = leaf.prop_recursive(2, 6, 2, move |inner| {
        let call = vec(inner.clone(), 0..3).prop_map(|arguments| Expr::function("max_2", arguments));
        let sum = (select(Arithmetic::ALL.to_vec()), inner.clone(), inner)
            .prop_map(|(op, left, right)| Expr::Arithmetic { op, operands: Box::new((left, right)) });
        if language == Some(FilterVersion::V2_0) { call.boxed() } else { prop_oneof![call, sum].boxed() }
    });
    nested.boxed()
}

fn geometry() -> impl Strategy<Value = Expr> {
    let position = || (number(), number()).prop_map(|(x, y)| Position { x, y, z: None });
    let ring = || vec(position(), 3..5).prop_map(|open| Path::straight([&open[..], &open[..1]].concat()));
    let simple = prop_oneof![
        position().prop_map(Shape::Point),
        ring().prop_map(Shape::Line),
        vec(ring(), 1..3).prop_map(Shape::Polygon),
        vec(position(), 1..3).prop_map(Shape::MultiPoint),
        vec(ring(), 1..3).prop_map(Shape::MultiLine),
        vec(vec(ring(), 1..3), 1..3).prop_map(Shape::MultiPolygon),
    ];
    let shape = simple.prop_recursive(1, 3, 2, |inner| vec(inner, 1..3).prop_map(Shape::Collection));
    (proptest::option::of(Just("EPSG:3857".to_owned())), shape)
        .prop_map(|(srs, shape)| Geometry { srs, shape }.into())
}

fn predicate(language: Language) -> BoxedStrategy<Filter> {
    let value = expr(language);
    let mut comparisons = Comparison::ALL.to_vec();
    comparisons.retain(|op| language.is_some() || *op != Comparison::NotEqual);
    let common = prop_oneof![
        (select(comparisons), value.clone(), value.clone())
            .prop_map(|(op, left, right)| Filter::compare(op, left, right)),
        (value.clone(), value.clone(), value.clone()).prop_map(|(value, low, high)| Filter::Between {
            value,
            low,
            high
        }),
        (column(), text(), any::<bool>()).prop_map(move |(value, pattern, match_case)| Filter::Like {
            value,
            pattern: Pattern::from_ecql(&pattern),
            match_case: match_case || language == Some(FilterVersion::V1_0),
        }),
        value.clone().prop_map(Filter::IsNull),
        (select(Spatial::ALL[1..].to_vec()), column(), geometry())
            .prop_map(|(op, left, right)| Filter::Spatial { op, left, right }),
        (number(), number()).prop_map(|corner| Filter::bbox(
            Some("g".into()),
            geo::Rect::new((0.0, 0.0), corner),
            None
        )),
        (any::<bool>(), column(), geometry(), number()).prop_map(|(within, left, right, distance)| {
            Filter::Distance { within, left, right, distance, units: "nautical miles".into() }
        }),
        vec(text(), 1..3).prop_map(|ids| {
            Filter::And(vec![
                Filter::Ids(ids.iter().enumerate().map(|(at, id)| format!("a{id}{at}")).collect()),
                ecql("a IS NULL"),
            ])
        }),
    ];
    let during = (column(), time(), time()).prop_map(|(left, begin, end)| Filter::Temporal {
        op: Temporal::During,
        left,
        right: Expr::Period(Box::new((begin, end))),
    });
    let instant = (select(vec![Temporal::Before, Temporal::After, Temporal::Equals]), column(), time())
        .prop_map(|(op, left, time)| Filter::Temporal { op, left, right: Expr::Time(time) });
    let temporal = prop_oneof![during, instant];
    let among = (column(), vec(value.clone(), 1..3)).prop_map(|(value, list)| Filter::In { value, list });
    let matching = |actions: &'static [MatchAction]| {
        let ops = select(vec![Comparison::Equal, Comparison::NotEqual]);
        (ops, column(), value.clone(), any::<bool>(), select(actions)).prop_map(
            |(op, left, right, ignore_case, action)| Filter::Compare {
                op,
                left,
                right,
                matching: Matching { ignore_case, action },
            },
        )
    };
    match language {
        None => prop_oneof![8 => common, 1 => temporal, 1 => among, 1 => column().prop_map(Filter::Exists)]
            .boxed(),
        Some(FilterVersion::V1_0) => common.boxed(),
        Some(FilterVersion::V1_1) => prop_oneof![8 => common, 1 => matching(&[MatchAction::Any])].boxed(),
        Some(FilterVersion::V2_0) => {
            let matching = matching(&[MatchAction::Any, MatchAction::All, MatchAction::One]);
            prop_oneof![8 => common, 1 => temporal, 1 => matching, 1 => column().prop_map(Filter::IsNil)]
                .boxed()
        }
    }
}

fn filter(language: Language) -> impl Strategy<Value = Filter> {
    predicate(language).prop_recursive(3, 8, 3, |inner| {
        prop_oneof![
            vec(inner.clone(), 2..4).prop_map(Filter::all),
            vec(inner.clone(), 2..4).prop_map(Filter::any),
            inner.prop_map(Filter::negated),
        ]
    })
}

/// What is written for it, with nested `And`s and `Or`s flattened as a reader does.
fn as_read(filter: &Filter) -> Filter {
    filter.disambiguated().try_map_predicates(&mut |predicate| Ok::<_, ()>(predicate.clone())).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn in_ecql(filter in filter(None)) {
        prop_assert_eq!(Filter::from_ecql(&filter.to_ecql().unwrap()), Ok(as_read(&filter)));
    }

    #[test]
    fn in_each_version_of_xml(filters in VERSIONS.map(|version| filter(Some(version)))) {
        for (filter, version) in filters.into_iter().zip(VERSIONS) {
            prop_assert_eq!(Filter::list_from_xml(&filter.to_xml(version).unwrap()), Ok(vec![as_read(&filter)]));
        }
    }
}
