//! Reading and printing, in every language.

mod round_trip;

use super::*;

const VERSIONS: [FilterVersion; 3] = [FilterVersion::V1_0, FilterVersion::V1_1, FilterVersion::V2_0];

fn ecql(text: &str) -> Filter {
    Filter::from_ecql(text).unwrap()
}

fn xml(inner: &str) -> Result<Filter, FilterError> {
    Filter::list_from_xml(&format!("<Filter>{inner}</Filter>")).map(|mut filters| filters.remove(0))
}

/// The filter as a reader of this version of XML gets it, shown as ECQL.
fn through(version: FilterVersion, text: &str) -> Result<String, FilterError> {
    Filter::list_from_xml(&ecql(text).to_xml(version)?)?[0].to_ecql()
}

#[test]
fn ecql_is_read_as_geoserver_reads_it() {
    for (text, printed) in [
        ("a=1 or b=2 and not c=3", r#""a" = 1 OR ("b" = 2 AND NOT ("c" = 3))"#),
        ("[a eq 1 or b neq 2] and [c+1]*2 = 4", r#"("a" = 1 OR NOT ("b" = 2)) AND (("c" + 1) * 2) = 4"#),
        ("!(a==1)&&!b>2", r#"NOT ("a" = 1) AND NOT ("b" > 2)"#),
        ("a is ! null && (b ! in (1))", r#"NOT ("a" IS NULL) AND NOT ("b" IN (1))"#),
        ("((a)) = 1-2-3", r#""a" = ((1 - 2) - 3)"#),
        ("a between -1.5e3 and 5. and id = 1", r#""a" BETWEEN -1500.0 AND 5.0 AND "id" = 1"#),
        (r#"ws:a = x.y and "a b" is not null"#, r#""ws:a" = "x/y" AND NOT ("a b" IS NULL)"#),
        (r"a not ilike 'it''s\%_'", r#"NOT ("a" ILIKE 'it''s\%_')"#),
        ("ID IN (1, 'a.2') and not in ('b')", "(IN ('1') OR IN ('a.2')) AND NOT (IN ('b'))"),
        ("a DOES-NOT-EXIST or pi() > 3", r#"NOT ("a" EXISTS) OR pi() > 3"#),
        (r"a = 'x\u0027 or b = \u0027y\\u0027'", r#""a" = 'x' OR "b" = 'y\u005c\u005cu0027'"#),
        ("a = 2020-01-02T01:02:03.5+0200", r#""a" = 2020-01-02T01:02:03.500+02:00"#),
        ("a during 2020-01-31T00:00:00Z/P1M", r#""a" DURING 2020-01-31T00:00:00Z/2020-02-29T00:00:00Z"#),
        ("a before P1Y2M3DT4H5M6S/2020-01-31T01:02:03Z", r#""a" BEFORE 2018-11-26T20:56:57Z"#),
        ("a after 2020-01-31T01:02:03Z/T4H", r#""a" AFTER 2020-01-31T05:02:03Z"#),
        ("bbox(g,1,2,3,4,'EPSG:3857')", r#"BBOX("g", 1.0, 2.0, 3.0, 4.0, 'EPSG:3857')"#),
        ("relate(g,point(1 2),t*f**1012)", r#"relatePattern("g", POINT(1.0 2.0), 'T*F**1012') = true"#),
        ("beyond(g,point(1 2),3,statute miles)", r#"BEYOND("g", POINT(1.0 2.0), 3.0, statute miles)"#),
        (
            "within(g,envelope(1,2,4,3))",
            r#"WITHIN("g", SRID=4326;POLYGON((1.0 3.0, 1.0 4.0, 2.0 4.0, 2.0 3.0, 1.0 3.0)))"#,
        ),
    ] {
        assert_eq!(ecql(text).to_ecql().unwrap(), printed);
    }
}

#[test]
fn a_list_is_not_split_inside_a_text_or_a_geometry() {
    let list = Filter::list_from_ecql("a = ';';INCLUDE;TOUCHES(g, SRID=4326;POINT(1 2))").unwrap();
    assert_eq!(list, [ecql("a = ';'"), Filter::Include, ecql("TOUCHES(g, SRID=4326;POINT(1 2))")]);
    let one = "<Filter><FeatureId fid='a)(b'/></Filter>";
    let list = Filter::list_from_xml(&format!("({one})()(<?xml version='1.0'?><ogc:Filter/>)")).unwrap();
    assert_eq!(list, [ecql("IN ('a)(b')"), Filter::Include, Filter::Include]);
}

#[test]
fn in_a_list_a_space_follows_each_name_before_any_other_quote() {
    let list = Filter::list_from_ecql(r#"a = b;'"' = c;NOT abs(d) = abs(e);f = 1;g = 2"#).unwrap();
    let printed = Filter::list_to_ecql(&list).unwrap();
    assert_eq!(printed, r#""a" = "b"; '"' = "c"; NOT (abs("d") = abs("e")); "f" = 1;"g" = 2"#);
    assert_eq!(Filter::list_from_ecql(&printed).unwrap(), list);
}

#[test]
fn errors_name_the_position_and_the_cause() {
    for (text, message) in [
        ("è = 'x", "character 5: this text has no closing quote"),
        ("a = 1 b", "character 7: expected AND, OR or the end of the filter, but found `b`"),
        ("a = 1 AND", "character 10: expected a column, a value or a function, but the filter ends"),
        ("a = null", "character 5: write IS NULL to test for a missing value"),
        ("a > 2023-02-30", "character 5: this is not a valid date"),
        (
            "WITHIN(g, POLYGON((0 0,1 0,1 1,0 1)))",
            "character 19: a ring must end at the point where it starts",
        ),
    ] {
        assert_eq!(
            Filter::from_ecql(text).unwrap_err().to_string(),
            format!("the CQL is not valid at {message}")
        );
    }
}

#[test]
fn depth_is_bounded_and_long_chains_stay_flat() {
    let many = 20_000;
    for deep in [
        format!("{}a=1{}", "(".repeat(many), ")".repeat(many)),
        format!("{}a=1", "NOT ".repeat(many)),
        format!("a={}1{}", "abs(".repeat(many), ")".repeat(many)),
        format!("a={}1", "1+".repeat(many)),
        format!("a={}1{}", "(".repeat(100), format!("{})", "+1".repeat(20)).repeat(100)),
        format!("WITHIN(g,{}", "GEOMETRYCOLLECTION(".repeat(many)),
    ] {
        assert!(Filter::from_ecql(&deep).unwrap_err().to_string().contains("levels deep"), "{deep:.30}");
    }
    assert!(matches!(ecql(&vec!["(a=1)"; many].join(" OR ")), Filter::Or(parts) if parts.len() == many));
    let deepest = format!("a={}1{}", "abs(".repeat(125), ")".repeat(125));
    assert!(through(FilterVersion::V1_1, &deepest.replace("abs(abs(abs(1)))", "1")).is_ok());
}

#[test]
fn what_geoserver_would_drop_from_xml_is_refused_in_a_write() {
    let test = "<PropertyIsNull><PropertyName>a</PropertyName></PropertyIsNull>";
    for inner in [
        format!("{test}{test}"),
        format!("<FeatureId fid='a.1'/>{test}"),
        format!("<Not>{test}{test}</Not>"),
        format!("<and>{test}{test}</and>"),
        format!("a = 1{test}"),
        "<And/>".into(),
        "<Within><Function name='centroid'/><Point><pos>1 2</pos></Point></Within>".into(),
        "<Within><PropertyName>g</PropertyName><Point href='#p'/></Within>".into(),
        "<Within><PropertyName>g</PropertyName><Point><pos>1 NaN</pos></Point></Within>".into(),
    ] {
        let text = format!("<Filter>{inner}</Filter>");
        let read = Filter::from_xml(crate::support::xml::parse(&text).unwrap().root_element());
        assert!(matches!(read, Err(FilterError::Element { .. })), "{inner}");
    }
}

#[test]
fn xml_is_read_as_geoserver_reads_it() {
    let column = "<PropertyName> a </PropertyName>";
    for (inner, text) in [
        (format!("<PropertyIsEqualTo>{column}<Literal> x \n y </Literal></PropertyIsEqualTo>"), "a = 'x y'"),
        (
            format!("<PropertyIsEqualTo>{column}<Literal><![CDATA[ x ]]></Literal></PropertyIsEqualTo>"),
            "a = ' x '",
        ),
        (
            format!(
                "<PropertyIsLike wildCard='*' singleChar='.' escapeChar='!' matchCase='false'>\
                 {column}<Literal>5%!.*.</Literal></PropertyIsLike>"
            ),
            r"a ILIKE '5\%.%_'",
        ),
        ("<And><FeatureId fid='1'/><GmlObjectId gml:id='2'/></And>".into(), "IN ('1') AND IN ('2')"),
        (
            format!("<Within><Point><coord><X>1</X><Y>2</Y></coord></Point>{column}</Within>"),
            "WITHIN(a, POINT(1 2))",
        ),
        (
            format!(
                "<Crosses>{column}<Curve><segments>\
                 <LineStringSegment><coordinates decimal=',' cs=' ' ts=';'>0,5 0; 1 1</coordinates></LineStringSegment>\
                 <LineStringSegment><coordinates>1, 1\n2, 0</coordinates></LineStringSegment></segments></Curve></Crosses>"
            ),
            "CROSSES(a, LINESTRING(0.5 0, 1 1, 2 0))",
        ),
    ] {
        assert_eq!(xml(&inner).unwrap(), ecql(text));
    }
}

#[test]
fn a_rule_keeps_its_meaning_where_xml_lacks_its_operator() {
    for version in VERSIONS {
        let through = |text| through(version, text).unwrap();
        assert_eq!(through("a IN (1, 2)"), r#""a" = '1' OR "a" = '2'"#);
        assert_eq!(through("EXCLUDE"), "'1' = '0'");
        assert_eq!(through("NOT IN ('a.1', 'a.2')"), "NOT ((IN ('a.1') OR IN ('a.2')))");
        assert_eq!(through("WITHIN(POINT(1 2), g)"), r#"CONTAINS("g", POINT(1.0 2.0))"#);
    }
    assert_eq!(
        through(FilterVersion::V1_0, "a ILIKE 'X%'").unwrap(),
        r#"NOT ("a" IS NULL) AND strToLowerCase("a") LIKE 'x%'"#
    );
    assert_eq!(
        through(FilterVersion::V1_1, "a DURING 2020-01-01T00:00:00Z/P1D").unwrap(),
        r#""a" > '2020-01-01T00:00:00Z' AND "a" < '2020-01-02T00:00:00Z'"#
    );
}

#[test]
fn each_language_keeps_its_own_inequality() {
    let differs = xml(
        "<PropertyIsNotEqualTo><PropertyName>a</PropertyName><Literal>x</Literal></PropertyIsNotEqualTo>",
    );
    assert_eq!(differs.unwrap().to_ecql().unwrap(), r#"NOT ("a" = 'x' OR "a" IS NULL)"#);
    assert!(!ecql("a <> 'x'").to_xml(FilterVersion::V1_1).unwrap().contains("NotEqual"));
}

#[test]
fn what_geoserver_would_misread_is_not_written() {
    for text in ["a + 1 = 2", "WITHIN(centroid(g), POINT(1 2))", "NOT (distance(g, POINT(1 2)) < 3)"] {
        assert!(matches!(through(FilterVersion::V2_0, text), Err(FilterError::Unwritable { .. })), "{text}");
    }
    let call = |name| Filter::IsNull(Expr::function(name, [1.into()]));
    for filter in [Filter::IsNull(Expr::Property("a\" = 1 OR \"b".into())), call("1=1 OR abs"), call("not")] {
        assert!(matches!(filter.to_ecql(), Err(FilterError::Unwritable { .. })), "{filter:?}");
    }
}

#[test]
fn a_north_first_geometry_is_turned_for_ecql() {
    let filter = xml("<Touches><PropertyName>g</PropertyName>\
        <Point srsName='urn:ogc:def:crs:EPSG::4326'><pos>45 11</pos></Point></Touches>");
    assert_eq!(filter.unwrap().to_ecql().unwrap(), r#"TOUCHES("g", SRID=4326;POINT(11.0 45.0))"#);
}

#[test]
fn every_column_is_mapped() {
    let text = "a = abs(b + 1) AND NOT (c IN (d) OR e BETWEEN f AND g) AND h LIKE 'x' AND i IS NULL AND j EXISTS \
                AND WITHIN(k, l) AND DWITHIN(m, n, 1, feet) AND o AFTER 2020-01-01T00:00:00Z";
    let mut seen = String::new();
    let mapped = ecql(text).try_map_properties(|name| {
        seen.push_str(name);
        Ok::<_, ()>(format!("z{name}"))
    });
    assert_eq!(seen, "abcdefghijklmno");
    assert_eq!(mapped.unwrap().to_ecql().unwrap().matches("\"z").count(), seen.len());
}

#[test]
fn only_the_last_version_of_a_feature_can_be_named() {
    let read = |version| {
        Filter::list_from_xml(&format!("<Filter><ResourceId rid='a.1' version='{version}'/></Filter>"))
    };
    assert_eq!(read("LAST").unwrap(), [Filter::ids(vec!["a.1".into()])]);
    assert!(read("FIRST").is_err());
}

#[test]
fn a_function_named_like_an_operator_is_not_written_in_ecql() {
    for name in ["intersects", "within", "relate", "between", "id"] {
        let call = format!("<Function name='{name}'><PropertyName>a</PropertyName></Function>");
        let xml =
            format!("<Filter><PropertyIsEqualTo>{call}<Literal>true</Literal></PropertyIsEqualTo></Filter>");
        let error = Filter::list_from_xml(&xml).unwrap()[0].to_ecql().unwrap_err();
        assert!(error.to_string().contains(name), "{error}");
    }
}
