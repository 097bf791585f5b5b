//! Clients that leave, or stop reading.

use super::*;

#[test]
fn a_client_that_leaves_cancels_its_upstream_request() {
    // The longest wait here is far shorter than mapwarden's own for GeoServer.
    let bench = Bench::start(&["--upstream-timeout", "3600"]);
    for name in ["open map", "open GML", "columns JSON", "layered map", "edge tile", "compressed coverage"] {
        let case = cases::named(name);
        let sound = bench.rehearse(&case).0;
        for (version, in_body) in VERSIONS.into_iter().flat_map(|it| [(it, false), (it, true)]) {
            bench.wire.script(move |Exchange { reply, .. }| {
                let start = [&reply.sized_head(), &reply.body[..reply.body.len() / 2]].concat();
                in_body.then_some(Step::Send(start)).into_iter().chain([Step::Pause]).collect()
            });
            let mut session = Session::open(&bench.rig, version);
            let pending = session.send(case.user, &case.call);
            eventually(|| bench.wire.traffic().paused > 0);
            drop(pending);
            // In HTTP/2 one request is given up, and its connection stays.
            let _kept = (version == Version::HTTP_2).then_some(session);
            eprintln!("{name}, {version:?}, in its body: {in_body}");
            eventually(|| bench.wire.traffic().abandoned == bench.wire.traffic().paused);
        }
        assert!(bench.rehearse(&case).0.body == sound.body, "{name} did not recover");
    }
}

/// Rows without end.
fn endless(bench: &Bench, case: &Case) {
    let exchange = bench.rehearse(case).1.pop().unwrap();
    let (reply, long) = (&exchange.reply, lengthened(&exchange.reply).body);
    let rows = &long[memchr::memchr(b'\n', &long).unwrap() + 1..];
    let start = Step::Send([reply.head(CHUNKED), chunk(&reply.body)].concat());
    bench.spoil(&exchange, vec![start, Step::Repeat(chunk(rows))]);
}

#[test]
fn a_client_that_leaves_a_download_ends_it() {
    let (bench, case) = (Bench::start(&[]), cases::named("columns CSV"));
    for (version, coding) in VERSIONS.into_iter().flat_map(|it| [(it, "identity"), (it, "gzip")]) {
        endless(&bench, &case);
        let mut session = Session::open(&bench.rig, version);
        drop(session.send(case.user, &case.call.clone().header("accept-encoding", coding)).begin().unwrap());
        let _kept = (version == Version::HTTP_2).then_some(session);
        eventually(|| bench.wire.traffic().abandoned == 1);
    }
}

#[test]
fn a_client_that_stops_reading_holds_little_memory_and_not_for_ever() {
    let (bench, case) = (Bench::start(&["--client-timeout", "1"]), cases::named("rows CSV"));
    for version in [Version::HTTP_11, Version::HTTP_2] {
        endless(&bench, &case);
        let mut session = Session::open(&bench.rig, version);
        let begun = session.send(case.user, &case.call).begin().unwrap();
        eprintln!("{version:?}");
        eventually(|| bench.wire.traffic().abandoned == 1);
        // Nearly all of it lies in the buffers of four sockets.
        assert!(bench.wire.traffic().repeated_bytes < 100 << 20);
        assert!(begun.finish().is_err());
    }
}
