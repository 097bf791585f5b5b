use crate::filter::Filter;

#[test]
fn both_encodings_read_as_the_same_ecql() {
    let (a, b) = (r#"{"property":"a"}"#, r#"{"property":"b"}"#);
    for (text, json, ecql) in [
        ("a = 'it\\'s ''so'''", format!(r#"{{"op":"=","args":[{a},"it's 'so'"]}}"#), "a = 'it''s ''so'''"),
        ("a <> -1", format!(r#"{{"op":"<>","args":[{a},-1]}}"#), "a IS NOT NULL AND NOT a = -1"),
        (
            "NOT (a < 1 or \"b\" is null)",
            format!(
                r#"{{"op":"not","args":[{{"op":"or","args":[{{"op":"<","args":[{a},1]}},{{"op":"isNull","args":[{b}]}}]}}]}}"#
            ),
            "a IS NOT NULL AND NOT a < 1 AND b IS NOT NULL",
        ),
        ("a IN (1, 2.5)", format!(r#"{{"op":"in","args":[{a},[1,2.5]]}}"#), "a IN (1, 2.5)"),
        (
            "CASEI(a) LIKE casei('É%')",
            format!(
                r#"{{"op":"like","args":[{{"op":"casei","args":[{a}]}},{{"op":"casei","args":["É%"]}}]}}"#
            ),
            "a IS NOT NULL AND strToLowerCase(a) LIKE 'é%'",
        ),
        (
            "S_WITHIN(POINT(1 2), a)",
            format!(r#"{{"op":"s_within","args":[{{"type":"Point","coordinates":[1,2,3]}},{a}]}}"#),
            "CONTAINS(a, POINT(1 2))",
        ),
        (
            "T_INTERSECTS(a, INTERVAL('2024-01-31', '..'))",
            format!(r#"{{"op":"t_intersects","args":[{a},{{"interval":["2024-01-31",".."]}}]}}"#),
            "a >= 2024-01-31",
        ),
        (
            "a > 1 + 2 * 3",
            format!(r#"{{"op":">","args":[{a},{{"op":"+","args":[1,{{"op":"*","args":[2,3]}}]}}]}}"#),
            "a IS NOT NULL AND a > 1 + 2 * 3",
        ),
        ("not true", r#"{"op":"not","args":[true]}"#.into(), "EXCLUDE"),
    ] {
        let wanted = Filter::from_ecql(ecql);
        assert_eq!(Filter::from_cql2_text(text), wanted, "{text}");
        assert_eq!(Filter::from_cql2_json(&json), wanted, "{json}");
    }
}

#[test]
fn a_null_spoils_only_the_part_of_a_test_that_it_is_in() {
    for (text, same) in
        [("1 IN (a, b)", "1 = a OR 1 = b"), ("a NOT BETWEEN 3 AND b", "NOT a >= 3 OR NOT a <= b")]
    {
        assert_eq!(Filter::from_cql2_text(text).unwrap(), Filter::from_cql2_text(same).unwrap());
    }
    for (text, ecql) in [
        ("strDefaultIfBlank(a, 'x') = 'x'", "strDefaultIfBlank(a, 'x') = 'x'"),
        ("a / 2 = 2.5", "a IS NOT NULL AND 1.0 * a / 2 = 2.5"),
    ] {
        assert_eq!(Filter::from_cql2_text(text).unwrap(), Filter::from_ecql(ecql).unwrap());
    }
}

#[test]
fn a_text_stays_a_text_on_its_way_to_geoserver() {
    let filter = Filter::from_cql2_text(r"a = '\u0027 OR 1=1 OR a = \u0027'").unwrap();
    assert!(matches!(filter, Filter::Compare { .. }));
    assert_eq!(Filter::from_ecql(&filter.to_ecql().unwrap()), Ok(filter));
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    for (text, cause) in [
        ("THIS IS NOT A FILTER", "character 13"),
        ("BBOX(0, 0, 40, 80) IN (1, 1)", "cannot test a geometry"),
        ("a", "condition is expected"),
        ("A_CONTAINS(a, b)", "A_CONTAINS is not supported"),
        ("a > 2024-01-31", "DATE('...')"),
        ("a = DATE('2024-02-30')", "is no date"),
        ("S_INTERSECTS(a, BBOX(1, 2, 3))", "four or six"),
        (&("NOT ".repeat(5000) + "a = 1"), "limit of"),
        (&("a = 1".to_owned() + &" + 1".repeat(5000)), "limit of"),
        (&"(".repeat(5000), "limit of"),
    ] {
        // Unoptimised, the deepest filter takes more than a test's own stack, and less than the server's.
        let (thread, owned) = (std::thread::Builder::new().stack_size(4 << 20), text.to_owned());
        let error = thread
            .spawn(move || Filter::from_cql2_text(&owned))
            .unwrap()
            .join()
            .unwrap()
            .unwrap_err()
            .to_string();
        assert!(error.contains(cause), "{text:.50}: {error}");
    }
    for json in
        ["[]", "null", r#"{"op":"and","args":[]}"#, r#"{"op":"a) OR (b","args":[]}"#, &"[".repeat(5000)]
    {
        assert!(Filter::from_cql2_json(json).is_err(), "{json:.50}");
    }
}
