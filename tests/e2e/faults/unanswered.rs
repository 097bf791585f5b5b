//! What is recorded of a request whose reply never reaches its client.

use serde_json::{Value, json};

use super::*;

const FIELDS: [&str; 5] = ["user", "request", "decision", "status", "write"];
const LEFT: &str = "The client left before the reply began";

fn start(flags: &[&str]) -> Bench {
    Bench::start(&[flags, &["--decision-log", "decisions", "--pass-through", "/www"]].concat())
}

fn lines(bench: &Bench) -> Vec<Value> {
    let log = std::fs::read_to_string(bench.rig.path("decisions")).unwrap();
    log.lines().map_while(|line| serde_json::from_str(line).ok()).collect()
}

/// Waits until the log has caught up, and gives its length.
fn logged(bench: &Bench) -> usize {
    let id = bench.rig.user("guest").get("/nowhere").header("x-request-id").to_owned();
    eventually(|| lines(bench).last().is_some_and(|line| line["id"] == id));
    lines(bench).len()
}

#[track_caller]
fn assert_line(bench: &Bench, index: usize, expected: &Value, reason: &str) {
    eventually(|| lines(bench).len() > index);
    let line = &lines(bench)[index];
    assert_eq!((&json!(FIELDS.map(|field| &line[field])), line["reason"].as_str()), (expected, Some(reason)));
}

/// Scripts GeoServer's replies, but for those to the questions that come before a transaction.
fn hold_back(bench: &Bench, call: &Call, script: impl Fn(&Exchange) -> Vec<Step> + Send + Sync + 'static) {
    let is_transaction = |call: &Call| String::from_utf8_lossy(&call.body).contains("Transaction");
    let edits = is_transaction(call);
    bench.wire.script(move |exchange| match edits && !is_transaction(&exchange.call) {
        true => vec![exchange.reply.whole()],
        false => script(exchange),
    });
}

/// Sends a request and leaves while GeoServer holds back its reply, or the second half of it.
fn leave(bench: &Bench, version: Version, user: &str, call: &Call, in_body: bool) -> Option<Session> {
    hold_back(bench, call, move |Exchange { reply, .. }| {
        let whole = [reply.sized_head(), reply.body.clone()].concat();
        let (start, rest) = whole.split_at(if in_body { whole.len() - reply.body.len() / 2 } else { 0 });
        vec![Step::Send(start.into()), Step::Pause, Step::Send(rest.into())]
    });
    let mut session = Session::open(&bench.rig, version);
    let pending = session.send(user, call);
    eventually(|| bench.wire.traffic().paused > 0);
    drop(pending);
    // In HTTP/2 the stream is reset, and its connection stays.
    (version == Version::HTTP_2).then_some(session)
}

/// Nothing shows when the server has noticed that a writer has left. On a busy machine the write is
/// then answered before it notices, and the attempt is made again.
fn leave_a_write(bench: &Bench, version: Version, user: &str, call: &Call, in_body: bool) -> usize {
    let mut index = 0;
    eventually(|| {
        index = logged(bench);
        let _kept = leave(bench, version, user, call, in_body);
        bench.rig.admin().get("/healthz").assert_ok();
        assert_eq!(bench.wire.traffic().abandoned, 0, "the write was cancelled");
        bench.wire.go_on();
        eventually(|| lines(bench).len() > index);
        lines(bench)[index]["reason"] == LEFT
    });
    index
}

#[test]
fn a_read_whose_client_leaves_is_logged_and_counted() {
    let (bench, case) = (start(&[]), cases::named("columns JSON"));
    bench.rehearse(&case);
    for (version, in_body) in VERSIONS.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let index = logged(&bench);
        let _kept = leave(&bench, version, case.user, &case.call, in_body);
        assert_line(&bench, index, &json!(["columns", "GetFeature", "limit", 499, null]), LEFT);
    }
    let count = lines(&bench).iter().filter(|line| line["decision"] == "limit").count();
    let metric = format!("decisions_total{{service=\"WFS\",outcome=\"limit\"}} {count}\n");
    bench.rig.admin().get("/metrics").assert_contains(&metric);
}

#[test]
fn a_client_that_leaves_before_the_decision_is_not_counted_as_allowed() {
    let (bench, case) = (start(&[]), cases::named("columns JSON"));
    // The layer's columns have yet to be loaded.
    leave(&bench, Version::HTTP_11, case.user, &case.call, false);
    assert_line(&bench, 0, &json!(["columns", "GetFeature", "deny", 499, null]), LEFT);
    bench
        .rig
        .admin()
        .get("/metrics")
        .assert_contains("decisions_total{service=\"WFS\",outcome=\"error\"} 1\n");
}

fn assert_seen_through(name: &str, request: &str) {
    let (bench, case) = (start(&[]), cases::named(name));
    bench.rehearse(&case);
    for (version, in_body) in VERSIONS.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let index = leave_a_write(&bench, version, case.user, &case.call, in_body);
        assert_line(&bench, index, &json!([case.user, request, "limit", 200, "succeeded"]), LEFT);
    }
}

#[test]
fn a_write_is_seen_through_when_its_client_leaves() {
    assert_seen_through("transaction", "Transaction");
}

#[test]
fn an_execution_is_seen_through_when_its_client_leaves_for_wps() {
    assert_seen_through("execution", "Execute");
}

#[test]
fn a_lock_and_a_passed_through_write_are_seen_through_too() {
    let bench = start(&[]);
    let renewal = r#"<LockFeature service="WFS" version="2.0.0" xmlns="http://www.opengis.net/wfs/2.0" lockId="none"/>"#;
    let index = leave_a_write(&bench, Version::HTTP_11, "full", &Call::post("/wfs", renewal), false);
    assert_line(&bench, index, &json!(["full", "LockFeature", "allow", 400, "failed"]), LEFT);
    let index = leave_a_write(&bench, Version::HTTP_2, "full", &Call::new("DELETE", "/www/none"), false);
    assert_line(&bench, index, &json!([null, "DELETE /www/none", "allow", 401, "failed"]), LEFT);
}

#[test]
fn a_write_whose_answer_is_lost_has_an_unknown_outcome() {
    let (bench, case) = (start(&[]), cases::named("transaction"));
    let exchange = bench.rehearse(&case).1.pop().unwrap();
    let half = [&exchange.reply.sized_head(), &exchange.reply.body[..exchange.reply.body.len() / 2]].concat();
    for steps in [vec![Step::Reset], vec![Step::Send(half), Step::Close]] {
        let index = logged(&bench);
        bench.spoil(&exchange, steps);
        assert_eq!(bench.ask(&case).unwrap().status, 502);
        logged(&bench);
        assert_eq!(lines(&bench)[index]["write"], "unknown");
    }
}

#[cfg(unix)]
#[test]
fn a_stop_waits_for_a_write_whose_client_has_left() {
    let (mut bench, case) = (start(&[]), cases::named("transaction"));
    bench.rehearse(&case);
    let index = logged(&bench);
    leave(&bench, Version::HTTP_11, case.user, &case.call, false);
    bench.rig.terminate();
    bench.rig.log_with("stopping");
    eventually(|| std::net::TcpStream::connect(bench.rig.data_address()).is_err());
    bench.wire.go_on();
    assert!(bench.rig.wait().success());
    assert_eq!(lines(&bench).get(index).map(|line| &line["write"]), Some(&json!("succeeded")));
}

#[cfg(unix)]
#[test]
fn a_request_that_outlasts_the_stop_is_logged() {
    for (name, expected, stays) in [
        ("transaction", json!(["editor", "Transaction", "limit", 503, "unknown"]), true),
        ("transaction", json!(["editor", "Transaction", "limit", 503, "unknown"]), false),
        ("columns JSON", json!(["columns", "GetFeature", "limit", 503, null]), true),
    ] {
        let (mut bench, case) = (start(&["--shutdown-timeout", "0.1"]), cases::named(name));
        bench.rehearse(&case);
        let index = logged(&bench);
        hold_back(&bench, &case.call, |_| vec![Step::Pause]);
        let mut session = Session::open(&bench.rig, Version::HTTP_2);
        let pending = session.send(case.user, &case.call);
        eventually(|| bench.wire.traffic().paused > 0);
        let _kept = stays.then_some((session, pending));
        bench.rig.terminate();
        bench.rig.wait();
        assert_line(&bench, index, &expected, "The server stopped before the reply began");
    }
}
