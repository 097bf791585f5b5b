use crate::area::SrsName;
use crate::enforce::features::{Clip, TypeClip};
use crate::enforce::features::{FeatureReply, ShownColumns};
use crate::geoserver::catalog::Name;
use crate::ows::wfs::Format;
use crate::reply::error::ReplyError;
use crate::reply::features;
use crate::reply::features::feature::UNREADABLE;
use crate::reply::rewrite::rewrite_in_chunks;

/// Ten degrees wide and twenty high, so that swapped axes show.
const AREA: &str = "POLYGON((0 0,10 0,10 20,0 20,0 0))";

fn clips(srs: &str, whole: Option<&str>) -> Vec<TypeClip> {
    let clip =
        Clip::example(AREA, whole).for_type(&Name::parse("a:roads"), SrsName::parse(srs).unwrap()).unwrap();
    vec![clip, TypeClip::unclipped(&Name::parse("a:rivers"))]
}

fn clipped(clips: Vec<TypeClip>, reply: &str) -> Result<String, ReplyError> {
    run(&limits(clips, reply), reply)
}

fn limits(clips: Vec<TypeClip>, reply: &str) -> FeatureReply {
    FeatureReply {
        format: match reply.as_bytes() {
            [b'<', ..] => Format::Gml,
            [b'F', b'I', b'D', ..] => Format::Csv,
            _ => Format::Json,
        },
        types: vec![ShownColumns { workspace: "a".into(), name: "roads".into(), ..ShownColumns::default() }],
        ids_name_types: true,
        request: Vec::new(),
        distrusts_bounds: false,
        skipped: Default::default(),
        clips,
    }
}

fn run(limits: &FeatureReply, reply: &str) -> Result<String, ReplyError> {
    let run = |size| rewrite_in_chunks(features::filter(limits.clone()), reply, size);
    assert_eq!(run(3), run(reply.len()));
    run(3)
}

fn json(id: &str, geometry: &str, second: &str, bbox: &str) -> String {
    format!(
        r#"{{"type":"FeatureCollection","features":[{{"id":"{id}","geometry":{geometry},"geometry_name":"geom","properties":{{"label_at":{second}}},"bbox":{bbox}}}],"bbox":{bbox}}}"#
    )
}

fn line(coordinates: &str) -> String {
    format!(r#"{{"type":"LineString","coordinates":{coordinates}}}"#)
}

#[test]
fn every_geometry_and_box_of_geojson_is_clipped_and_heights_follow() {
    let reply = json(
        "roads.1",
        &line("[[5,5,100],[15,5,200]]"),
        r#"{"type":"Point","coordinates":[30,7]}"#,
        "[5,5,30,7]",
    );
    let expected = json("roads.1", &line("[[5,5,100],[10,5,150]]"), "null", "[5,5,10,5]");
    assert_eq!(clipped(clips("EPSG:4326", None), &reply).unwrap(), expected);
    assert_eq!(
        clipped(clips("EPSG:4326", None), &format!("call({reply})")).unwrap(),
        format!("call({expected})")
    );
}

#[test]
fn only_a_known_unclipped_type_or_the_intersect_area_keeps_a_feature_whole() {
    let reply = |id| json(id, &line("[[5,5],[15,5]]"), "null", "[5,5,15,5]");
    let near = Some("POLYGON((4 4,6 4,6 6,4 6,4 4))");
    let far = Some("POLYGON((1 1,2 1,2 2,1 1))");
    for (id, whole, is_whole) in
        [("rivers.1", None, true), ("other", None, false), ("roads.1", near, true), ("roads.1", far, false)]
    {
        assert_eq!(
            clipped(clips("EPSG:4326", whole), &reply(id)).unwrap().contains("15"),
            is_whole,
            "{id} {whole:?}"
        );
    }
}

fn gml3(upper: &str, geometry: &str) -> String {
    let bounds = format!(
        "<gml:Envelope><gml:lowerCorner>5 5</gml:lowerCorner><gml:upperCorner>{upper}</gml:upperCorner></gml:Envelope>"
    );
    format!(
        "<wfs:FeatureCollection><wfs:boundedBy>{bounds}</wfs:boundedBy><wfs:member><a:roads>\
         <gml:boundedBy>{bounds}</gml:boundedBy><a:geom>{geometry}</a:geom></a:roads></wfs:member></wfs:FeatureCollection>"
    )
}

fn gml_line(positions: &str) -> String {
    format!(r#"<gml:LineString gml:id="g"><gml:posList>{positions}</gml:posList></gml:LineString>"#)
}

#[test]
fn gml_is_clipped_in_the_axis_order_of_the_request() {
    let reply = gml3("30 5", &gml_line("5 5 30 5"));
    assert_eq!(clipped(clips("EPSG:4326", None), &reply).unwrap(), gml3("10 5", &gml_line("5 5 10 5")));
    assert_eq!(
        clipped(clips("urn:ogc:def:crs:EPSG::4326", None), &reply).unwrap(),
        gml3("20 5", &gml_line("5 5 20 5"))
    );
}

#[test]
fn a_line_that_falls_apart_becomes_a_multi_curve() {
    let out = clipped(clips("EPSG:4326", None), &gml3("30 6", &gml_line("5 5 30 5 30 6 5 6"))).unwrap();
    assert!(
        out.contains(r#"<gml:MultiCurve gml:id="g"><gml:curveMember><gml:LineString gml:id="g.1">"#),
        "{out}"
    );
    assert!(out.contains("10 6 5 6") && !out.contains("30"));
}

#[test]
fn a_gml_2_collection_keeps_its_form() {
    let reply = |east| {
        format!(
            r#"<a:roads><a:geom><gml:GeometryCollection><gml:geometryMember><gml:LineString><gml:coordinates decimal="." cs="," ts=" ">5,5 {east},5</gml:coordinates></gml:LineString></gml:geometryMember></gml:GeometryCollection></a:geom></a:roads>"#
        )
    };
    assert_eq!(clipped(clips("EPSG:4326", None), &reply(30)).unwrap(), reply(10));
}

#[test]
fn an_arc_whose_points_are_inside_is_clipped_where_it_bulges_out() {
    let arc = |positions| {
        format!(
            "<gml:Curve><gml:segments><gml:Arc><gml:posList>{positions}</gml:posList></gml:Arc></gml:segments></gml:Curve>"
        )
    };
    let clip = |positions| clipped(clips("EPSG:4326", None), &gml3("9 9", &arc(positions))).unwrap();
    assert!(clip("9 5 9 15 8 15.5").contains("gml:MultiCurve"));
    assert!(clip("5 5 6 6 7 5").contains("gml:Arc"));
}

/// The geometry of a feature on its own, after clipping.
fn clip_gml(geometry: &str) -> String {
    let (start, end) = ("<a:roads><a:geom>", "</a:geom></a:roads>");
    let out = clipped(clips("EPSG:4326", None), &[start, geometry, end].concat()).unwrap();
    out.replace(start, "").replace(end, "")
}

#[test]
fn a_list_is_read_in_step_whatever_its_dimension_says_of_measures() {
    let line = |(dimension, list)| {
        format!(
            r#"<gml:LineString srsDimension="{dimension}"><gml:posList>{list}</gml:posList></gml:LineString>"#
        )
    };
    for (theirs, ours) in [
        ((4, "5 5 1 100 15 5 9 200"), (3, "5 5 1 10 5 5")),
        ((4, "5 5 1 15 5 9"), (3, "5 5 1 10 5 5")),
        ((4, "5 5 1 100 6 5 9 200"), (4, "5 5 1 100 6 5 9 200")),
        ((3, "9.5 1 10.5 1 10.5 2"), (2, "9.5 1 10 1")),
        ((3, "5 5 1 6 5 NaN 15 5 9"), (3, "5 5 1 6 5 NaN 10 5 NaN")),
    ] {
        assert_eq!(clip_gml(&line(theirs)), line(ours));
    }
}

#[test]
fn a_geometry_whose_positions_are_in_doubt_is_never_passed_on() {
    let part = |list| {
        format!(
            "<gml:curveMember><gml:LineString><gml:posList>{list}</gml:posList></gml:LineString></gml:curveMember>"
        )
    };
    // Both leave the area, though not if they are read as their srsDimension says.
    for (dimension, lists) in
        [(3, &["5 5 11 6 8 9"][..]), (4, &["1 1 500 600 2 1 500 700", "5 5 11 5 9 9 11 9"])]
    {
        let parts: String = lists.iter().map(part).collect();
        let feature = format!(
            r#"<a:roads><a:geom><gml:MultiCurve srsDimension="{dimension}">{parts}</gml:MultiCurve></a:geom></a:roads>"#
        );
        assert_eq!(clipped(clips("EPSG:4326", None), &feature), Err(UNREADABLE), "{lists:?}");
    }
}

#[test]
fn empty_parts_thin_rings_and_missing_heights_are_read() {
    let coordinates =
        |list| format!(r#"<gml:coordinates decimal="." cs="," ts=" ">{list}</gml:coordinates>"#);
    let line = |list| format!("<gml:LineString>{}</gml:LineString>", coordinates(list));
    let polygon = |list| {
        let ring = format!("<gml:LinearRing>{}</gml:LinearRing>", coordinates(list));
        format!("<gml:Polygon><gml:outerBoundaryIs>{ring}</gml:outerBoundaryIs></gml:Polygon>")
    };
    let collection = |members: &[String]| {
        let members = members.join("</gml:geometryMember><gml:geometryMember>");
        format!(
            "<gml:GeometryCollection><gml:geometryMember>{members}</gml:geometryMember></gml:GeometryCollection>"
        )
    };
    let inside = collection(&[line(""), polygon(""), polygon("5,5 6,5 5,5"), line("5,5,1 6,5")]);
    assert_eq!(clip_gml(&inside), inside);
    let across = collection(&[polygon("5,5 30,5 5,5"), line("5,5,1 6,5 30,5")]);
    assert_eq!(clip_gml(&across), collection(&[line("5,5,1 6,5 10,5")]));
}

fn clip_json(geometry: &str) -> serde_json::Value {
    let out = clipped(clips("EPSG:4326", None), &json("roads.1", geometry, "null", "[]")).unwrap();
    serde_json::from_str::<serde_json::Value>(&out).unwrap()["features"][0]["geometry"]["coordinates"].take()
}

#[test]
fn a_line_keeps_each_height_where_it_rises_straight_up_or_crosses_itself() {
    let out = clip_json(&line("[[5,5,1],[8,5,1],[8,5,9],[8,6,9],[5,5,20],[15,5,30]]"));
    assert_eq!(out.to_string(), "[[5,5,1],[8,5,1],[8,5,9],[8,6,9],[5,5,20],[10,5,25]]");
}

#[test]
fn parts_that_lie_over_each_other_are_each_clipped() {
    let level = |z| format!("[[[8,1,{z}],[17,1,{z}],[17,3,{z}],[8,3,{z}],[8,1,{z}]]]");
    let wall = "[[[8,1,0],[8,3,0],[8,3,7],[8,1,7],[8,1,0]]]";
    let out =
        clip_json(&format!(r#"{{"type":"MultiPolygon","coordinates":[{},{},{wall}]}}"#, level(0), level(7)));
    for (part, z) in [(0, 0), (1, 7)] {
        let mut corners: Vec<[u8; 3]> = serde_json::from_value(out[part][0].clone()).unwrap();
        corners.sort_unstable();
        corners.dedup();
        assert_eq!(corners, [[8, 1, z], [8, 3, z], [10, 1, z], [10, 3, z]]);
    }
    assert_eq!(out[2].to_string(), wall);
}

#[test]
fn csv_is_clipped_in_each_geometry_column_and_keeps_the_rest() {
    let clip = |srs, reply: &str| clipped(clips(srs, None), reply);
    let table = |rows: &str| format!("FID,geom,label_at,geometry_source,newer\r\n{rows}\r\n");
    let far = "POINT (30 5)";
    let across = table(&format!(r#"roads.1,"LINESTRING (5 5, 30 5)",{far},{far},{far}"#));
    let left = |end| table(&format!(r#"roads.1,"LINESTRING (5 5, {end} 5)",,{far},"#));
    assert_eq!(clip("EPSG:4326", &across).unwrap(), left(10));
    assert_eq!(clip("urn:ogc:def:crs:EPSG::4326", &across).unwrap(), left(20));
    for kept in [r#"roads.1,POINT (5.0 5.0),POINT EMPTY,"a ""b"",",text"#, "rivers.1,POINT (30 5),,,"] {
        assert_eq!(clip("EPSG:4326", &table(kept)).unwrap(), table(kept));
    }
    for broken in ["roads.1,TIN (30 5),,,", "roads.1,LINESTRING (5 5, 30 5),,,"] {
        assert!(clip("EPSG:4326", &table(broken)).is_err(), "{broken}");
    }
}

#[test]
fn bounds_without_their_geometry_are_left_out() {
    let out = clipped(clips("EPSG:4326", None), &gml3("30 5", "")).unwrap();
    assert_eq!(
        out,
        "<wfs:FeatureCollection><wfs:member><a:roads><a:geom></a:geom></a:roads></wfs:member></wfs:FeatureCollection>"
    );
    assert!(
        !clipped(clips("EPSG:4326", None), &json("roads.1", "null", "null", "[5,5,30,5]"))
            .unwrap()
            .contains("bbox")
    );
}

#[test]
fn what_cannot_be_clipped_is_an_error() {
    for reply in [
        gml3("9 9", "<gml:Solid><gml:posList>30 5</gml:posList></gml:Solid>"),
        gml3("9 9", "<gml32:Point><gml32:pos>30 5</gml32:pos></gml32:Point>"),
        gml3("9 9", r#"<gml:Point srsName="EPSG:3857"><gml:pos>5 5</gml:pos></gml:Point>"#),
        json("roads.1", r#"{"type":"Circle","coordinates":[30,5]}"#, "null", "[]"),
        json(
            "roads.1",
            "null",
            &format!(r#"{{"type":"Feature","geometry":{}}}"#, line("[[5,5],[30,5]]")),
            "[]",
        ),
        "FID,geom\nroads.1,POINT (30 5)".into(),
    ] {
        assert!(clipped(clips("EPSG:4326", None), &reply).is_err(), "{reply}");
    }
}

#[test]
fn an_id_names_a_type_only_if_it_is_the_features_own() {
    let reply = |id| json(id, &line("[[5,5],[15,5]]"), "null", "[5,5,15,5]");
    let mut limits = limits(clips("EPSG:4326", None), "{");
    limits.clips.push(TypeClip::unclipped(&Name::parse("a:roads.old")));
    // This may be the road whose key is `old.1`.
    assert!(!run(&limits, &reply("roads.old.1")).unwrap().contains("15"));
    assert!(run(&limits, &reply("rivers.1")).unwrap().contains("15"));
    limits.ids_name_types = false;
    assert!(!run(&limits, &reply("rivers.1")).unwrap().contains("15"));
}

#[test]
fn every_format_clips_and_hides_in_one_pass() {
    fn gml([geom, label_at]: [Option<&str>; 2]) -> String {
        let point = |name, at: Option<&str>| {
            at.map(|at| format!("\n <a:{name}><gml:Point><gml:pos>{at}</gml:pos></gml:Point></a:{name}>"))
        };
        let columns = [point("geom", geom), point("label_at", label_at)].map(Option::unwrap_or_default);
        format!("<a:roads>{}\n</a:roads>", columns.concat())
    }
    fn geojson(points: [Option<&str>; 2]) -> String {
        let point = |at: &str| format!(r#"{{"type":"Point","coordinates":[{}]}}"#, at.replace(' ', ","));
        let [geom, label_at] = points.map(|at| at.map_or("null".into(), point));
        let name = points[0].map_or("", |_| r#","geometry_name":"geom""#);
        format!(r#"{{"features":[{{"geometry":{geom}{name},"properties":{{"label_at":{label_at}}}}}]}}"#)
    }
    fn csv([geom, label_at]: [Option<&str>; 2]) -> String {
        let label_at = label_at.map(|at| format!("POINT ({at})")).unwrap_or_default();
        match geom {
            Some(at) => format!("FID,geom,label_at\r\nroads.1,POINT ({at}),{label_at}\r\n"),
            None => format!("FID,label_at\r\nroads.1,{label_at}\r\n"),
        }
    }
    // The default geometry is hidden, and still decides whether the feature is given whole.
    for (geom, label_at, left) in [("5 5", "30 5", true), ("8 8", "30 5", false), ("8 8", "9.50 5", true)] {
        for write in [gml, geojson, csv] {
            let reply = write([Some(geom), Some(label_at)]);
            let mut limits = limits(clips("EPSG:4326", Some("POLYGON((4 4,6 4,6 6,4 6,4 4))")), &reply);
            limits.types[0].readable = Some(["label_at".into()].into());
            limits.types[0].hides_geometry = true;
            assert_eq!(run(&limits, &reply).unwrap(), write([None, left.then_some(label_at)]));
        }
    }
}

#[test]
fn no_geometry_in_a_gml_column_is_passed_over() {
    let (inside, across) = (gml_line("5 5 6 5"), gml_line("5 5 30 5"));
    let nested = |geometry: &str| format!("<a:part><a:track>{geometry}</a:track></a:part>");
    assert_eq!(clip_gml(&nested(&across)), nested(&gml_line("5 5 10 5")));
    let two = gml3("9 9", &format!("{inside}{across}"));
    assert_eq!(clipped(clips("EPSG:4326", None), &two), Err(UNREADABLE));
}

#[test]
fn a_format_that_cannot_be_clipped_is_not_passed() {
    for format in [Format::ShapeZip, Format::Other] {
        let limits = FeatureReply { format, ..limits(clips("EPSG:4326", None), "") };
        assert!(run(&limits, "<kml>30,5</kml>").is_err());
    }
}

#[test]
fn gml_2_may_name_the_crs_of_another_query() {
    let line = |end: u8| {
        format!(
            r#"<wfs:FeatureCollection><gml:featureMember><a:roads><a:geom><gml:LineString srsName="EPSG:3857"><gml:coordinates decimal="." cs="," ts=" ">5,5 {end},5</gml:coordinates></gml:LineString></a:geom></a:roads></gml:featureMember></wfs:FeatureCollection>"#
        )
    };
    let mut limits = limits(clips("EPSG:4326", None), "<");
    assert!(run(&limits, &line(30)).is_err());
    let crs = Some(SrsName::parse("EPSG:3857").unwrap().crs);
    limits.types.push(ShownColumns {
        workspace: "a".into(),
        name: "rivers".into(),
        crs,
        ..ShownColumns::default()
    });
    assert_eq!(run(&limits, &line(30)), Ok(line(10)));
}
