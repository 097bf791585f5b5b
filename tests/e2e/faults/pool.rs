//! The connections that mapwarden keeps to GeoServer.

use super::*;

fn is_write(exchange: &Exchange) -> bool {
    exchange.call.method == "POST" && memchr::memmem::find(&exchange.call.body, b"Transaction").is_some()
}

/// Leaves several idle connections in the pool.
fn fill_pool(bench: &Bench, session: &mut Session) {
    bench.wire.script(|exchange| vec![Step::Pause, exchange.reply.whole()]);
    let map = cases::named("open map");
    let pending = [(); 4].map(|()| session.send(map.user, &map.call));
    eventually(|| bench.wire.traffic().paused == 4);
    bench.wire.go_on();
    for pending in pending {
        pending.finish().unwrap().assert_ok();
    }
    bench.wire.mend();
}

#[test]
fn a_connection_is_used_again_unless_geoserver_says_not_to() {
    let bench = Bench::start(&[]);
    let mut session = Session::open(&bench.rig, Version::HTTP_11);
    for case in ["open map", "columns JSON", "cropped map", "WFS capabilities"].map(cases::named) {
        bench.rehearse(&case);
        let mut reused = |framing: &'static str| {
            bench.wire.script(move |Exchange { reply, .. }| {
                vec![Step::Send([reply.head(framing), chunk(&reply.body), chunk(b"")].concat())]
            });
            for _ in 0..20 {
                session.call(case.user, &case.call).assert_ok();
            }
            bench.wire.traffic().exchanges.iter().filter(|exchange| exchange.reused).count()
        };
        assert!(reused(CHUNKED) >= 10, "{}", case.name);
        bench.wire.end_idle_connections(&Step::Close);
        assert_eq!(reused("transfer-encoding: chunked\r\nconnection: close"), 0, "{}", case.name);
    }
}

#[test]
fn idle_connections_that_geoserver_has_closed_fail_no_request() {
    let bench = Bench::start(&[]);
    let mut session = Session::open(&bench.rig, Version::HTTP_2);
    let timed_out = Step::Send(b"HTTP/1.1 408 \r\nconnection: close\r\ncontent-length: 0\r\n\r\n".into());
    for case in ["open map", "transaction"].map(cases::named) {
        let (sound, exchanges) = bench.rehearse(&case);
        for end in [&Step::Close, &Step::Reset, &timed_out] {
            fill_pool(&bench, &mut session);
            bench.wire.end_idle_connections(end);
            assert!(session.call(case.user, &case.call).assert_ok().body == sound.body);
            assert_eq!(bench.wire.traffic().exchanges.len(), exchanges.len());
        }
    }
}

#[test]
fn a_read_is_sent_again_if_its_connection_closes_as_it_is_sent() {
    let bench = Bench::start(&[]);
    let mut session = Session::open(&bench.rig, Version::HTTP_2);
    // The last goes upstream as a POST.
    let mut long = cases::named("columns JSON");
    long.call.path += &format!("&cql_filter=kind%3C%3E%27{}%27", "a".repeat(8000));
    for case in [cases::named("open map"), cases::named("cropped map"), long] {
        let sound = bench.rehearse(&case).0;
        for end in [Step::Close, Step::Reset] {
            fill_pool(&bench, &mut session);
            bench.wire.script(move |it| vec![if it.reused { end.clone() } else { it.reply.whole() }]);
            let reply = session.call(case.user, &case.call);
            assert_eq!(reply.assert_ok().body.len(), sound.body.len());
        }
        // A request that brings GeoServer's connections down is not sent without end.
        bench.wire.end_idle_connections(&Step::Close);
        bench.wire.script(|_| vec![Step::Close]);
        assert_eq!(session.call(case.user, &case.call).status, 502);
        assert!(bench.wire.traffic().exchanges.len() <= 2);
    }
}

#[test]
fn a_write_is_never_sent_twice() {
    let (bench, case) = (Bench::start(&[]), cases::named("transaction"));
    let mut session = Session::open(&bench.rig, Version::HTTP_2);
    let write = bench.rehearse(&case).1.into_iter().find(is_write).unwrap();
    let unavailable = Reply { status: 503, headers: Default::default(), body: Vec::new() };
    for steps in [
        vec![Step::Close],
        vec![Step::Reset],
        vec![Step::Send(b"HTTP/1.1 20".into()), Step::Close],
        vec![Step::Send(write.reply.sized_head()), Step::Reset],
        vec![unavailable.whole()],
    ] {
        for is_pooled in [true, false] {
            match is_pooled {
                true => fill_pool(&bench, &mut session),
                false => bench.wire.end_idle_connections(&Step::Close),
            }
            bench.spoil(&write, steps.clone());
            assert!(session.call(case.user, &case.call).status >= 500);
            assert_eq!(bench.wire.traffic().exchanges.iter().filter(|it| is_write(it)).count(), 1);
        }
    }
}

#[test]
fn what_is_left_of_one_reply_never_becomes_the_next() {
    let bench = Bench::start(&[]);
    let mut session = Session::open(&bench.rig, Version::HTTP_2);
    let (first, next) = (cases::named("columns JSON"), cases::named("rows CSV"));
    let (sound, exchange) = (bench.rehearse(&next).0, bench.rehearse(&first).1.pop().unwrap());
    let real = &exchange.reply;
    let stray = b"HTTP/1.1 200 \r\ncontent-type: text/csv\r\ncontent-length: 6\r\n\r\nPLANTED";
    // The filter refuses this at its first bytes, and leaves the rest unread.
    let refused = format!("{{1:2,{}", " ".repeat(2000)).into_bytes();
    let unread =
        [&real.head(&format!("content-length: {}", refused.len() + stray.len())), &refused[..]].concat();
    let bodiless = Reply { status: 204, ..real.clone() }.head(&format!("content-length: {}", stray.len()));
    for steps in [
        vec![Step::Send([&real.sized_head(), &real.body, &stray[..]].concat())],
        vec![Step::Send([&real.head(CHUNKED), &chunk(&real.body), &chunk(b""), &stray[..]].concat())],
        vec![Step::Send([&bodiless, &stray[..]].concat())],
        vec![
            Step::Send([real.head(CHUNKED), chunk(&refused)].concat()),
            Step::Pause,
            Step::Send(stray.into()),
        ],
        vec![Step::Send([&unread, &stray[..]].concat())],
    ] {
        bench.wire.end_idle_connections(&Step::Close);
        bench.spoil(&exchange, steps);
        session.call(first.user, &first.call).assert_lacks(PLANTED);
        bench.wire.go_on();
        for _ in 0..3 {
            assert_eq!(session.call(next.user, &next.call).text(), sound.text());
        }
    }
}
