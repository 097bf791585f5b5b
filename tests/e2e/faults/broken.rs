//! Replies that never come, or stop on the way.

use super::*;

/// Every way in which a reply can end after `length` bytes of its body, with HTTP showing that it did.
fn breaks(reply: &Reply, length: usize) -> Vec<(&'static str, Vec<Step>)> {
    let part = &reply.body[..length];
    let sized = Step::Send([&reply.sized_head(), part].concat());
    let chunks = [reply.head(CHUNKED), if length == 0 { Vec::new() } else { chunk(part) }].concat();
    vec![
        ("closed short of its length", vec![sized.clone(), Step::Close]),
        ("reset short of its length", vec![sized, Step::Reset]),
        ("closed before its last chunk", vec![Step::Send(chunks.clone()), Step::Close]),
        ("with a garbled chunk", vec![Step::Send([&chunks[..], b"PLANTED\r\n"].concat())]),
        (
            "reset with no length",
            vec![Step::Send([&reply.head("connection: close"), part].concat()), Step::Reset],
        ),
    ]
}

#[test]
fn a_reply_that_breaks_off_is_an_error_for_every_filter() {
    break_off(cases::all());
}

#[test]
fn a_reply_that_breaks_off_is_an_error_for_wps() {
    break_off(cases::of_wps());
}

fn break_off(cases: Vec<Case>) {
    let mut bench = Bench::start(&[]);
    for case in cases {
        let (sound, exchanges) = bench.rehearse(&case);
        for exchange in &exchanges {
            let (reply, length) = (&exchange.reply, exchange.reply.body.len());
            let mut faults = vec![
                ("closed at once", vec![Step::Close]),
                ("reset at once", vec![Step::Reset]),
                ("cut in its headers", vec![Step::Send(reply.sized_head()[..30].into()), Step::Close]),
                ("no HTTP", vec![Step::Send(b"PLANTED\r\n\r\n".into())]),
                ("of two lengths", vec![Step::Send(reply.head("content-length: 1\r\ncontent-length: 2"))]),
            ];
            faults.extend([0, length / 2, length - 1].into_iter().flat_map(|length| breaks(reply, length)));
            // These look whole to HTTP. Only a filter that reads them can tell.
            if case.treatment == Treatment::Rewritten {
                let cut =
                    |length: usize| Reply { body: reply.body[..length].into(), ..reply.clone() }.whole();
                faults.extend([("empty", vec![cut(0)]), ("halved", vec![cut(length / 2)])]);
            }
            for (fault, steps) in faults {
                bench.spoil(exchange, steps);
                let outcome = bench.ask(&case);
                // A filter may have all that it needs.
                if !outcome.as_ref().is_ok_and(|reply| reply.body == sound.body) {
                    bench.expect_failure(&case, fault, outcome, 502);
                }
            }
        }
        assert!(bench.rehearse(&case).0.body == sound.body, "{} did not recover", case.name);
    }
    bench.conclude();
}

#[test]
fn a_reply_that_hangs_is_given_up_for_every_filter() {
    hang(cases::all());
}

#[test]
fn a_reply_that_hangs_is_given_up_for_wps() {
    hang(cases::of_wps());
}

fn hang(cases: Vec<Case>) {
    let mut bench = Bench::start(&["--upstream-timeout", "1"]);
    cases.iter().for_each(|case| drop(bench.rehearse(case)));
    for in_body in [false, true] {
        bench.wire.script(move |Exchange { reply, .. }| {
            let start = [&reply.sized_head(), &reply.body[..reply.body.len() / 2]].concat();
            in_body.then_some(Step::Send(start)).into_iter().chain([Step::Pause]).collect()
        });
        let mut session = Session::open(&bench.rig, Version::HTTP_2);
        let pending: Vec<_> = cases.iter().map(|case| session.send(case.user, &case.call)).collect();
        for (case, pending) in cases.iter().zip(pending) {
            bench.expect_failure(case, if in_body { "stalled" } else { "hung" }, pending.finish(), 504);
        }
        eventually(|| bench.wire.traffic().abandoned == bench.wire.traffic().paused);
        assert!(bench.wire.traffic().paused >= cases.len());
    }
    bench.conclude();
}

#[test]
fn every_client_can_tell_that_a_long_reply_is_incomplete() {
    let mut bench = Bench::start(&[]);
    for name in
        ["open GML", "rows CSV", "rows JSON", "columns GML", "columns JSON", "columns CSV", "cut JSON"]
    {
        let case = cases::named(name);
        let exchange = bench.rehearse(&case).1.pop().unwrap();
        let long = lengthened(&exchange.reply);
        // At the end of a row, where CSV has no way to show it.
        let length = long.body.len() * 3 / 4;
        let length =
            memchr::memrchr(b'\n', &long.body[..length]).filter(|at| *at > 1000).map_or(length, |at| at + 1);
        let start = Step::Send([long.head(CHUNKED), chunk(&long.body[..length])].concat());
        let rest = Step::Send([chunk(&long.body[length..]), chunk(b"")].concat());
        let mut ends = vec![("sound", rest), ("closed", Step::Close), ("reset", Step::Reset)];
        if case.treatment == Treatment::Rewritten && name != "columns CSV" {
            ends.push(("ended early", Step::Send(chunk(b""))));
        }
        if case.treatment != Treatment::Open {
            // What GeoServer does when it fails midway.
            let report = br#"<?xml version="1.0" encoding="UTF-8"?><ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows/1.1">
                <ows:Exception><ows:ExceptionText>PLANTED</ows:ExceptionText></ows:Exception></ows:ExceptionReport>"#;
            ends.push(("ended in a report", Step::Send([chunk(report), chunk(b"")].concat())));
        }
        for (end, step) in ends {
            for (version, coding) in VERSIONS.into_iter().flat_map(|it| [(it, "identity"), (it, "gzip")]) {
                bench.spoil(&exchange, vec![start.clone(), Step::Pause, step.clone()]);
                let mut session = Session::open(&bench.rig, version);
                let call = case.call.clone().header("accept-encoding", coding);
                let begun = session.send(case.user, &call).begin().unwrap();
                assert_eq!(begun.status(), 200);
                eventually(|| bench.wire.traffic().paused == 1);
                bench.wire.go_on();
                let what = format!("{name}, {end}, {version:?}, {coding}");
                match begun.finish() {
                    Ok(reply) if end == "sound" => {
                        assert_eq!(reply.header("content-encoding") == "gzip", coding == "gzip", "{what}");
                        assert!(!case.is_betrayed_by(&reply.body), "{what}");
                    }
                    Ok(_) => bench.failures.push(format!("{what}: it looks complete")),
                    Err(_) if end == "sound" => bench.failures.push(format!("{what}: it looks incomplete")),
                    Err(part) => assert!(!case.is_betrayed_by(&part), "{what}"),
                }
            }
        }
    }
    bench.conclude();
}
