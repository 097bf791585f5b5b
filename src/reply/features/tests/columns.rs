use crate::area::Crs;
use crate::enforce::features::{FeatureReply, ShownColumns};
use crate::ows::wfs::Format;
use crate::reply::error::ReplyError;
use crate::reply::features::filter;

/// Hides every column of `sea:boats` but `name` and `hull`.
fn run(format: Format, reply: &[u8], size: usize) -> (String, Result<(), ReplyError>) {
    let shown = ShownColumns {
        workspace: "sea".into(),
        name: "boats".into(),
        readable: Some(["name".into(), "hull".into()].into()),
        ..ShownColumns::default()
    };
    run_for(vec![shown], format, reply, size)
}

fn run_for(
    types: Vec<ShownColumns>,
    format: Format,
    reply: &[u8],
    size: usize,
) -> (String, Result<(), ReplyError>) {
    let request = vec![("TYPENAMES".into(), "sea:boats".into())];
    let mut filter = filter(FeatureReply {
        format,
        types,
        ids_name_types: true,
        request,
        distrusts_bounds: true,
        skipped: Default::default(),
        clips: Vec::new(),
    });
    let mut out = Vec::new();
    let result = reply.chunks(size).try_for_each(|chunk| filter.push(chunk, &mut out));
    let result = result.and_then(|()| filter.finish(&mut out));
    (String::from_utf8_lossy(&out).into_owned(), result)
}

/// A reply of each format, and what is left of it. `[[..]]` marks what must go.
fn samples() -> Vec<(Format, String, String)> {
    let gml = r#"<wfs:member><sea:boats gml:id="boats.1"><gml:name>a &lt; b</gml:name>[[<gml:description>SECRET</gml:description><sea:new><sea:name a=">"><![CDATA[SECRET</sea:new>]]></sea:name></sea:new><sea:nil/>]]<sea:hull><x/></sea:hull></sea:boats></wfs:member>"#;
    let json = r#"{"type":"Feature","id":"boats.1","geometry":null,"properties":{[["new":{"name":"SECRET\"}]"},]]"name":"\\","hull":[1,{}][[,"last":"SECRET"]]}}"#;
    let csv = "boats.1,[[\"SECRET,\"\"\r\n\",]]\"a,\"\"b\",[[SECRET,]]\r\n";
    let link = "http://h/wfs?[[CQL_FILTER=SECRET]]{{TYPENAMES=sea%3Aboats}}";
    let next = r#""title":"next page","type":"application/json","rel":"next""#;
    let whole = [
        (
            Format::Gml,
            format!(
                r#"<wfs:FeatureCollection next="{link}&amp;COUNT=9">{}</wfs:FeatureCollection>"#,
                gml.repeat(9)
            ),
        ),
        (
            Format::Json,
            format!(
                r#"f({{"features":[{}],"links":[{{{next},"href":"{link}&COUNT=9"}}]}})"#,
                [json; 9].join(",")
            ),
        ),
        (Format::Csv, format!("FID,[[new,]]name,[[last,]]hull\r\n{}", csv.repeat(20))),
    ];
    let without = |text: &str, open: &str, close: &str| -> String {
        let pieces = text.split(open).enumerate();
        pieces.map(|(n, piece)| if n == 0 { piece } else { piece.rsplit_once(close).unwrap().1 }).collect()
    };
    let prepare = |(format, text): (Format, String)| {
        let text = text.replace("]]>", "]~>");
        let reply = without(&text.replace("}}&", "~~&"), "{{", "~~").replace("[[", "").replace("]]", "");
        (
            format,
            reply.replace("]~>", "]]>"),
            without(&text, "[[", "]]").replace("{{", "").replace("}}&", "&"),
        )
    };
    whole.map(prepare).into()
}

#[test]
fn a_reply_may_be_split_into_chunks_anywhere() {
    for (format, reply, expected) in samples() {
        assert!(reply.contains("SECRET") && !expected.contains("SECRET"));
        for size in (1..40).chain([511, 512, 100_000]) {
            assert_eq!(
                run(format, reply.as_bytes(), size),
                (expected.clone(), Ok(())),
                "{format:?} by {size}"
            );
        }
    }
}

#[test]
fn a_reply_that_ends_early_fails_and_shows_nothing_hidden() {
    for (format, reply, _) in samples() {
        // The last bytes of JSONP and a whole row of CSV leave a complete document behind.
        let is_whole = |part: &str| part.ends_with("]}") || (format == Format::Csv && part.ends_with("\r\n"));
        for part in (0..reply.len()).filter_map(|length| reply.get(..length)) {
            let (out, result) = run(format, part.as_bytes(), 64);
            assert!(!out.contains("SECRET") && (result.is_err() || is_whole(part)), "{part}");
        }
    }
}

#[test]
fn a_reply_in_another_form_than_was_asked_for_is_not_passed() {
    let stranger = "<wfs:FeatureCollection><wfs:member><sea:ships>SECRET</sea:ships></wfs:member></wfs:FeatureCollection>";
    for format in [Format::Gml, Format::Json, Format::Csv] {
        for reply in [stranger, "SECRET", "<html>SECRET</html>", "FID,name\r\n1,a,SECRET\r\n"] {
            let (out, result) = run(format, reply.as_bytes(), 7);
            assert!(result.is_err() && !out.contains("SECRET"), "{format:?}: {reply}");
        }
    }
}

#[test]
fn a_report_keeps_its_code_and_loses_its_text() {
    let xml = r#"<ows:ExceptionReport><ows:Exception exceptionCode="Odd"><ows:ExceptionText>SECRET</ows:ExceptionText></ows:Exception></ows:ExceptionReport>"#;
    let json = r#"{"version":"2.0.0","exceptions":[{"code":"Odd","text":"SECRET"}]}"#;
    for (format, report) in [(Format::Other, xml), (Format::Json, xml), (Format::Gml, json)] {
        let (out, result) = run(format, report.as_bytes(), 5);
        assert!(result.is_ok() && out.contains("Odd") && !out.contains("SECRET"), "{out}");
    }
}

#[test]
fn a_collection_is_bounded_by_the_features_in_it() {
    let bounds = |corners: &str| {
        format!(r#"<gml:boundedBy><gml:Envelope srsName="a">{corners}</gml:Envelope></gml:boundedBy>"#)
    };
    let member = |corners| format!("<wfs:member><sea:boats>{}</sea:boats></wfs:member>", bounds(corners));
    let collection = |bounds: &str, members: &str| {
        format!("<wfs:FeatureCollection>{bounds}{members}</wfs:FeatureCollection>")
    };
    let two = member("1 5 2.50 6") + &member("-3 5.5 0 7");
    let too_many_to_hold = two.repeat(20_000);
    for (members, expected) in
        [(&*two, bounds("-3 5 2.50 7")), ("", String::new()), (&too_many_to_hold, String::new())]
    {
        let (out, result) = run(Format::Gml, collection(&bounds("-9 -9 9 9"), members).as_bytes(), 4096);
        assert!(result.is_ok() && out == collection(&expected, members), "{out:.500}");
    }
}

#[test]
fn geojson_names_the_crs_of_the_first_geometry_that_is_shown() {
    let shown =
        |name: &str, crs| ShownColumns { name: name.into(), crs: Some(crs), ..ShownColumns::default() };
    let unasked = ShownColumns {
        readable: Some([].into()),
        has_extra_geometry: true,
        ..shown("boats", Crs::WEB_MERCATOR)
    };
    let feature =
        |id: &str| format!(r#"{{"id":"{id}","geometry":{{}},"geometry_name":"at","properties":{{}}}}"#);
    let reply =
        format!(r#"{{"features":[{},{}],"crs":{{"name":"3857"}}}}"#, feature("boats.1"), feature("piers.1"));
    let (out, result) =
        run_for(vec![unasked, shown("piers", Crs::WGS84)], Format::Json, reply.as_bytes(), 64);
    assert!(result.is_ok() && out.ends_with(r#"{"name":"urn:ogc:def:crs:EPSG::4326"}}}"#), "{out}");
}

#[test]
fn the_box_of_a_feature_without_a_geometry_is_turned_to_fit_the_others() {
    let bare = r#"{"type":"Feature","geometry":null,"bbox":[60,20,61,21]}"#;
    let whole = r#"{"type":"Feature","geometry":{},"bbox":[22,62,23,63]}"#;
    for (features, expected) in [([bare, whole], "[20,60,23,63]}"), ([bare, bare], "[60,20,61,21]}")] {
        let reply = format!(r#"{{"features":[{}],"bbox":[0,0,0,0]}}"#, features.join(","));
        let shown = ShownColumns { north_first: true, ..ShownColumns::default() };
        let (out, _) = run_for(vec![shown], Format::Json, reply.as_bytes(), 7);
        assert!(out.ends_with(expected), "{out}");
    }
}
