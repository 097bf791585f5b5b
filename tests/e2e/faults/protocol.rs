//! What HTTP promises a client, whatever GeoServer does.

use std::io::{Read, Write};
use std::net::TcpStream;

use super::*;
use crate::rig::{PASSWORD, PATIENCE, basic};

#[test]
fn head_gives_the_headers_of_get_and_no_body() {
    let bench = Bench::start(&[]);
    let mut refused = cases::named("columns JSON");
    refused.user = "editor";
    for case in
        ["open map", "open GML", "columns JSON", "edge tile"].map(cases::named).into_iter().chain([refused])
    {
        for version in [Version::HTTP_11, Version::HTTP_2] {
            let mut session = Session::open(&bench.rig, version);
            let head = session.call(case.user, &Call { method: "HEAD".into(), ..case.call.clone() });
            let packed =
                Call { method: "HEAD".into(), ..case.call.clone() }.header("accept-encoding", "gzip");
            assert!(session.call(case.user, &packed).body.is_empty());
            let get = session.call(case.user, &case.call);
            assert_eq!((head.status, head.body.len()), (get.status, 0), "{} {version:?}", case.name);
            for name in ["content-type", "etag", "cache-control", "mapwarden-decision"] {
                assert_eq!(head.header(name), get.header(name), "{} {version:?}", case.name);
            }
            assert!(["", &get.body.len().to_string()].contains(&head.header("content-length")));
        }
    }
}

#[test]
fn a_range_or_a_condition_cannot_reach_past_a_filter() {
    let bench = Bench::start(&[]);
    for mut case in
        ["open map", "columns JSON", "coverage", "WFS capabilities", "edge tile"].map(cases::named)
    {
        let sound = bench.rehearse(&case).0;
        for (name, value) in [
            ("range", "bytes=100-"),
            ("if-range", "\"x\""),
            ("if-none-match", "\"x\""),
            ("if-modified-since", "Fri, 01 Jan 2100 00:00:00 GMT"),
            ("te", "gzip"),
            ("cookie", "JSESSIONID=x"),
        ] {
            case.call = case.call.header(name, value);
        }
        bench.wire.mend();
        let reply = bench.ask(&case).unwrap();
        assert!(reply.status == 200 && reply.body == sound.body, "{}", case.name);
        assert!(
            reply.header("cache-control").starts_with("private") && reply.header("accept-ranges").is_empty()
        );
        assert!(
            reply.headers.get_all("vary").iter().any(|it| it.to_str().unwrap().contains("Authorization"))
        );
        for sent in bench.wire.traffic().exchanges {
            assert!(
                sent.call.headers.iter().all(|header| !case.call.headers.contains(header)),
                "{:?}",
                sent.call
            );
        }
    }
    let mut tile = cases::named("edge tile");
    tile.call = tile.call.header("if-none-match", "*");
    assert_eq!(bench.ask(&tile).unwrap().status, 304);
}

#[test]
fn a_compressed_reply_has_a_weak_tag() {
    let bench = Bench::start(&["--pass-through", "/www"]);
    let head = "HTTP/1.1 200 \r\ncontent-type: text/html\r\netag: \"1\"\r\ncontent-length: 2000\r\n\r\n";
    bench.wire.script(move |_| vec![Step::Send(format!("{head}{:2000}", "<p>").into())]);
    for (coding, tag) in [("identity", "\"1\""), ("gzip", "W/\"1\"")] {
        let call = Call::new("GET", "/www/page.html").header("accept-encoding", coding);
        assert_eq!(Session::open(&bench.rig, Version::HTTP_11).call("guest", &call).header("etag"), tag);
    }
}

fn first_status(rig: &Rig, request: &str) -> String {
    let (mut stream, mut start) = (TcpStream::connect(rig.data_address()).unwrap(), [0; 12]);
    stream.set_read_timeout(Some(PATIENCE / 4)).unwrap();
    stream.write_all(request.as_bytes()).unwrap();
    stream.read_exact(&mut start).unwrap();
    String::from_utf8_lossy(&start[9..]).into()
}

#[test]
fn a_body_is_asked_for_only_after_the_sign_in() {
    let rig = Rig::with().without_upstream().start();
    for (password, status) in [(PASSWORD, "100"), ("a guess", "401")] {
        let headers =
            format!("host: a\r\nauthorization: {}\r\nexpect: 100-continue", basic("rows", password));
        let request = format!("POST /geoserver/wfs HTTP/1.1\r\n{headers}\r\ncontent-length: 9\r\n\r\n");
        assert_eq!(first_status(&rig, &request), status);
    }
}

#[test]
fn a_request_that_could_be_read_in_two_ways_is_refused() {
    let rig = Rig::with().without_upstream().start();
    for headers in [
        "host: a\r\ncontent-length: 1\r\ncontent-length: 2",
        "host: a\r\ncontent-length: +1",
        "host: a\r\ntransfer-encoding: gzip",
        "host: a\r\ntransfer-encoding : chunked",
        "host: a\r\nx: folded\r\n content-length: 1",
        "host: a\r\nhost: b",
        "host: a/b",
        "host: a@b",
        "host: a b",
        "accept: */*",
    ] {
        let request = format!("POST /geoserver/nowhere HTTP/1.1\r\n{headers}\r\n\r\n");
        assert_eq!(first_status(&rig, &request), "400", "{headers}");
    }
    assert_eq!(first_status(&rig, "GET /geoserver/nowhere HTTP/1.0\r\n\r\n"), "404");
    for host in ["", "[::1]:80", "map_warden.example"] {
        assert_eq!(
            first_status(&rig, &format!("GET /geoserver/nowhere HTTP/1.1\r\nhost: {host}\r\n\r\n")),
            "404"
        );
    }
}
