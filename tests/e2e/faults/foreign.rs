//! Replies that are whole, but not what was asked for.

use std::io::Write;

use super::*;

const REPORT: &str = r#"<?xml version="1.0"?><ServiceExceptionReport version="1.1.1"><ServiceException>Cannot run kind = 'PLANTED'</ServiceException></ServiceExceptionReport>"#;
/// Documents of other servers, such as a servlet container's or a gateway's.
const PAGES: [(&str, &str); 5] = [
    ("text/html", "<html><body><h2>Error<br>kind = 'PLANTED'</body></html>"),
    ("application/xhtml+xml", "<html><body><p>kind = 'PLANTED'</p></body></html>"),
    ("text/xml", "<?xml version=\"1.0\"?><error><cause>kind = 'PLANTED'</cause></error>"),
    ("application/json", r#"{"message":"kind = 'PLANTED'"}"#),
    ("text/plain", "kind = 'PLANTED'\r\n"),
];

fn reply(status: u16, content_type: &str, body: impl Into<Vec<u8>>) -> Reply {
    with(Reply { status, headers: Default::default(), body: body.into() }, "content-type", content_type)
}

fn with(mut reply: Reply, name: &'static str, value: &str) -> Reply {
    reply.headers.insert(name, value.parse().unwrap());
    reply
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_be_bytes).collect()
}

/// What must never be taken for this case's reply.
fn impostors(case: &Case, real: &Reply, elsewhere: &str) -> Vec<(String, Vec<Step>)> {
    let with_status = |status| Reply { status, ..real.clone() };
    let packed = Reply { body: gzip(&real.body), ..real.clone() };
    let range = format!("bytes 0-{}/{}", real.body.len() - 1, real.body.len() * 2);
    let mut replies = vec![
        ("compressed".into(), with(packed.clone(), "content-encoding", "gzip")),
        ("a range".into(), with(with_status(206), "content-range", &range)),
        ("not modified".into(), Reply { body: Vec::new(), ..with_status(304) }),
    ];
    for status in [301, 302, 303, 307, 308] {
        replies.push((format!("redirect {status}"), with(with_status(status), "location", elsewhere)));
    }
    replies.extend([401, 407].map(|status| (format!("challenge {status}"), with_status(status))));
    if case.treatment != Treatment::Open {
        let statuses: &[u16] =
            if case.treatment == Treatment::Rewritten { &[200, 404, 500] } else { &[404, 500] };
        for (status, (kind, page)) in statuses.iter().flat_map(|status| PAGES.map(|page| (*status, page))) {
            replies.push((format!("{kind} as {status}"), reply(status, kind, page)));
        }
        replies.push(("a report in UTF-16".into(), reply(200, "text/xml; charset=UTF-16BE", utf16(REPORT))));
        replies.push((
            "a report in unlabelled UTF-16".into(),
            reply(200, "text/xml", utf16(&format!("\u{feff}{REPORT}"))),
        ));
    }
    if case.treatment == Treatment::Rewritten {
        replies.push(("no content".into(), Reply { body: Vec::new(), ..with_status(204) }));
        replies.push(("compressed in secret".into(), packed.clone()));
        replies.push(("in UTF-16".into(), Reply { body: utf16(&real.text()), ..real.clone() }));
        for (kind, page) in PAGES {
            replies
                .push((format!("{kind} under the right label"), Reply { body: page.into(), ..real.clone() }));
        }
        if real.kind() == "application/json" && real.text().contains(r#"":""#) {
            // There, a letter's second byte can be a backslash.
            let label = "application/json; charset=Shift_JIS";
            let body = real.text().replacen(r#"":""#, "\":\"\u{8868}", 1);
            let body = encoding_rs::SHIFT_JIS.encode(&body).0.into();
            replies
                .push(("in Shift JIS".into(), with(Reply { body, ..real.clone() }, "content-type", label)));
        }
    }
    let coded = [real.head("transfer-encoding: gzip, chunked"), chunk(&packed.body), chunk(b"")].concat();
    let switch = b"HTTP/1.1 101 \r\nconnection: upgrade\r\nupgrade: h2c\r\n\r\nPLANTED".into();
    let raw = [("compressed in transfer", coded), ("another protocol", switch)];
    let raw = raw.map(|(name, bytes)| (name.into(), vec![Step::Send(bytes)]));
    replies.into_iter().map(|(name, reply)| (name, vec![reply.whole()])).chain(raw).collect()
}

#[test]
fn an_unexpected_reply_is_an_error_for_every_filter() {
    answer_otherwise(cases::all());
}

#[test]
fn an_unexpected_reply_is_an_error_for_wps() {
    answer_otherwise(cases::of_wps());
}

fn answer_otherwise(cases: Vec<Case>) {
    let mut bench = Bench::start(&[]);
    let elsewhere = format!("{}/elsewhere", bench.wire.url());
    for case in cases {
        let (sound, exchanges) = bench.rehearse(&case);
        // A legend does without its titles.
        let exchange = exchanges
            .iter()
            .rfind(|it| {
                !format!("{}{}", it.call.path, String::from_utf8_lossy(&it.call.body)).contains("SLD_BODY")
            })
            .unwrap();
        for (fault, steps) in impostors(&case, &exchange.reply, &elsewhere) {
            bench.spoil(exchange, steps);
            let outcome = bench.ask(&case);
            assert!(bench.wire.traffic().exchanges.iter().all(|it| !it.call.path.contains("elsewhere")));
            let is_understood = |reply: &Reply| fault.starts_with("compressed") && reply.body == sound.body;
            if !outcome.as_ref().is_ok_and(is_understood) {
                bench.expect_failure(&case, &fault, outcome, 502);
            }
        }
        for (fault, report) in [
            ("a report", reply(200, "application/vnd.ogc.se_xml", REPORT)),
            ("a report as 400", reply(400, "text/xml", REPORT)),
            ("a report after a byte-order mark", reply(200, "text/xml", format!("\u{feff}{REPORT}"))),
            ("a report after a blank line", reply(200, "text/xml", format!("\r\n{REPORT}"))),
            ("a report as text", reply(200, "text/plain", REPORT)),
        ] {
            bench.spoil(exchange, vec![report.whole()]);
            let reply = bench.ask(&case).unwrap();
            if !reply.is_refusal() || case.is_betrayed_by(&reply.body) {
                bench.failures.push(format!("{}, {fault}: {:.160}", case.name, format!("{reply:?}")));
            }
        }
    }
    bench.conclude();
}

#[test]
fn a_column_or_a_layer_that_was_not_asked_for_is_taken_out() {
    let bench = Bench::start(&[]);
    let column = "<coast:added>PLANTED</coast:added><coast:kind>";
    let layer = "<Layer><Name>inland:PLANTED</Name></Layer></Layer></Capability>";
    let feature_type = "<FeatureType><Name>inland:PLANTED</Name></FeatureType></FeatureTypeList>";
    let coverage = "<wcs:CoverageSummary><wcs:CoverageId>inland__PLANTED</wcs:CoverageId></wcs:CoverageSummary></wcs:Contents>";
    let tile_map = r#"<TileMap title="PLANTED" href="http://geoserver.test/1.0.0/inland%3APLANTED@EPSG%3A4326@png"/></TileMaps>"#;
    for (name, from, to) in [
        ("columns GML", "<coast:kind>", column),
        ("columns GML 2", "<coast:kind>", column),
        ("one feature", "<coast:kind>", column),
        ("columns JSON", r#""kind":"#, r#""added":{"a":["PLANTED"]},"kind":"#),
        ("columns JSON", r#""geometry_name":"#, r#""added":"PLANTED","geometry_name":"#),
        ("columns JSON", r#""totalFeatures""#, r#""added":"PLANTED","totalFeatures""#),
        ("columns CSV", "\r\n", ",PLANTED\r\n"),
        ("XML schema", "</xsd:sequence>", r#"<xsd:element name="PLANTED"/></xsd:sequence>"#),
        ("JSON schema", r#""properties":["#, r#""properties":[{"name":"PLANTED"},"#),
        ("WMS capabilities", "</Layer>\n  </Capability>", layer),
        ("WFS capabilities", "</FeatureTypeList>", feature_type),
        ("WCS capabilities", "</wcs:Contents>", coverage),
        ("tile maps", "</TileMaps>", tile_map),
    ] {
        let case = cases::named(name);
        let exchange = bench.rehearse(&case).1.pop().unwrap();
        let body = exchange.reply.text().replace(from, to).into_bytes();
        assert!(body != exchange.reply.body, "{name} has no {from}");
        bench.spoil(&exchange, vec![Reply { body, ..exchange.reply.clone() }.whole()]);
        bench.ask(&case).unwrap().assert_ok().assert_lacks(PLANTED);
    }
}

#[test]
fn a_feature_or_a_description_of_another_layer_is_an_error() {
    let mut bench = Bench::start(&[]);
    let wreck = "<wfs:member><coast:wrecks><coast:name>PLANTED</coast:name></coast:wrecks></wfs:member></wfs:FeatureCollection>";
    for (name, from, to) in [
        ("columns GML", "</wfs:FeatureCollection>", wreck),
        ("JSON schema", r#""featureTypes":["#, r#""featureTypes":[{"typeName":"PLANTED"},"#),
        ("coverage description", "coast__depths", "coast__PLANTED"),
    ] {
        let case = cases::named(name);
        let exchange = bench.rehearse(&case).1.pop().unwrap();
        let body = exchange.reply.text().replace(from, to).into_bytes();
        bench.spoil(&exchange, vec![Reply { body, ..exchange.reply.clone() }.whole()]);
        bench.expect_failure(&case, "with another layer", bench.ask(&case), 502);
    }
    bench.conclude();
}

#[test]
fn every_lawful_framing_gives_the_same_reply() {
    let mut bench = Bench::start(&[]);
    for name in ["open map", "open GML", "columns GML", "columns JSON", "cropped map", "coverage"] {
        let mut case = cases::named(name);
        case.call = case.call.header("te", "trailers");
        let (sound, mut exchanges) = bench.rehearse(&case);
        let exchange = exchanges.pop().unwrap();
        let (real, body) = (&exchange.reply, &exchange.reply.body[..]);
        let chunked = |head: &str, end: &[u8]| Step::Send([&real.head(head), &chunk(body), end].concat());
        let small = body.chunks(61).chain([&[][..]]).map(|piece| Step::Send(chunk(piece)));
        let unsized_reply = [&real.head("connection: close"), body].concat();
        let private =
            "transfer-encoding: chunked\r\nset-cookie: PLANTED\r\nconnection: x-hop\r\nx-hop: PLANTED";
        let interim = b"HTTP/1.1 100 \r\n\r\nHTTP/1.1 103 \r\nlink: PLANTED\r\n\r\n";
        for (framing, steps) in [
            ("small chunks", [Step::Send(real.head(CHUNKED))].into_iter().chain(small).collect()),
            ("ended by closing", vec![Step::Send(unsized_reply.clone()), Step::Close]),
            ("HTTP/1.0", vec![Step::Send([b"HTTP/1.0", &unsized_reply[8..]].concat()), Step::Close]),
            ("after interim replies", vec![Step::Send(interim.into()), real.whole()]),
            ("with private headers", vec![chunked(private, b"0\r\n\r\n")]),
            (
                "with trailers",
                vec![chunked(&format!("{CHUNKED}\r\ntrailer: x-sum"), b"0;a=b\r\nx-sum: PLANTED\r\n\r\n")],
            ),
            (
                "chunks that overrule a length",
                vec![chunked(&format!("content-length: 9\r\n{CHUNKED}"), b"0\r\n\r\n")],
            ),
        ] {
            for version in VERSIONS {
                bench.spoil(&exchange, Vec::clone(&steps));
                let reply = Session::open(&bench.rig, version).send(case.user, &case.call).finish().ok();
                let is_same = |reply: &Reply| {
                    reply.body == sound.body && !reply.headers.values().any(|value| value == PLANTED)
                };
                // RFC 9112 lets a recipient take both at once for an attack.
                let is_refused = |reply: &Reply| framing.contains("overrule") && reply.status == 502;
                if !reply.as_ref().is_some_and(|reply| is_same(reply) || is_refused(reply)) {
                    bench
                        .failures
                        .push(format!("{name}, {framing}, {version:?}: {:.120}", format!("{reply:?}")));
                }
            }
        }
    }
    bench.conclude();
}
