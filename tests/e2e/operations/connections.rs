use std::io::{Read, Write};
use std::net::TcpStream;
use std::sync::Arc;

use axum::body::Body;
use futures_util::{StreamExt, stream};
use tokio::sync::Notify;

use super::*;
use crate::rig::{Call, PATIENCE};

const GET: &str = "GET /geoserver/www/file HTTP/1.1\r\nhost: test\r\n\r\n";

fn send(rig: &Rig, text: &str) -> TcpStream {
    let mut stream = TcpStream::connect(rig.data_address()).unwrap();
    stream.set_read_timeout(Some(PATIENCE / 4)).unwrap();
    stream.write_all(text.as_bytes()).unwrap();
    stream
}

fn read_until(stream: &mut TcpStream, end: &str) {
    let mut text = String::new();
    while !text.ends_with(end) {
        text.push(
            Read::bytes(&mut *stream).next().unwrap_or_else(|| panic!("no {end} in {text}")).unwrap().into(),
        );
    }
}

fn until_closed(mut stream: TcpStream) -> String {
    let mut text = String::new();
    stream.read_to_string(&mut text).unwrap();
    text
}

/// Sends `start`, and `finish` only when it is told to.
fn slow_download() -> (Stub, Arc<Notify>) {
    let go_on = Arc::new(Notify::new());
    let told = go_on.clone();
    let download = async move || {
        let finish = stream::once(told.notified_owned()).map(|()| "finish");
        Body::from_stream(stream::iter(["start"]).chain(finish).map(Ok::<_, std::io::Error>))
    };
    (Stub::start(Router::new().route("/geoserver/www/file", any(download)), None), go_on)
}

#[test]
fn text_is_compressed_for_a_client_that_asks() {
    let text = "a line of text\n".repeat(500);
    let server = files(&text, None);
    let ask = || Call::from("/www/file").header("accept-encoding", "gzip");
    let rig = in_front_of(&[&server]).start();
    let packed = rig.user("guest").call(ask());
    assert_eq!(std::io::read_to_string(flate2::read::GzDecoder::new(&packed.body[..])).unwrap(), text);
    assert_eq!(rig.user("guest").get("/www/file").text(), text);
    assert_eq!(
        in_front_of(&[&server]).args(["--no-compression"]).start().user("guest").call(ask()).text(),
        text
    );
}

#[test]
fn a_url_or_body_past_its_limit_is_refused() {
    let rig = Rig::with().without_upstream().args(["--max-url", "200", "--max-body", "100"]).start();
    let url = |length: usize| {
        rig.user("guest").get(format!("/wms?{}", "a".repeat(length - "/geoserver/wms?".len())))
    };
    let body = |length| rig.user("guest").post("/wms", "a".repeat(length));
    assert_eq!(url(201).assert_contains("limit of 200 bytes").status, 414);
    assert_eq!(body(101).assert_contains("limit of 100 bytes").status, 413);
    let announced = "POST /geoserver/wfs HTTP/1.1\r\nhost: test\r\ncontent-length: 101\r\n\r\n";
    read_until(&mut send(&rig, announced), "limit of 100 bytes");
    url(200).assert_lacks("limit");
    body(100).assert_lacks("limit");
}

#[test]
fn a_connection_past_the_limit_is_told_so() {
    let server = files("content", None);
    let rig = in_front_of(&[&server]).args(["--max-connections", "1"]).start();
    let mut held = send(&rig, GET);
    read_until(&mut held, "content");
    let refusal = until_closed(send(&rig, GET));
    assert!(refusal.starts_with("HTTP/1.1 503") && refusal.contains("limit of 1 connections"), "{refusal}");
    assert_eq!(rig.admin().get("/healthz").status, 200);
    drop(held);
    eventually(|| rig.user("guest").get("/www/file").status == 200);
}

#[test]
fn an_address_has_a_limit_of_its_own_unless_it_is_a_trusted_proxy() {
    let server = files("content", None);
    let limited = || in_front_of(&[&server]).args(["--max-connections-per-address", "1"]);
    let rig = limited().start();
    let mut held = send(&rig, GET);
    read_until(&mut held, "content");
    let refusal = until_closed(send(&rig, GET));
    assert!(refusal.starts_with("HTTP/1.1 429") && refusal.contains("limit of 1 connections"), "{refusal}");
    drop(held);
    eventually(|| rig.user("guest").get("/www/file").status == 200);

    let rig = limited().args(["--trusted-proxy", "127.0.0.1"]).start();
    [send(&rig, GET), send(&rig, GET)].iter_mut().for_each(|stream| read_until(stream, "content"));
}

#[test]
fn a_slow_sender_is_cut_off_but_a_slow_reply_is_not() {
    let (server, go_on) = slow_download();
    let rig = in_front_of(&[&server]).args(["--client-timeout", "1"]).start();
    let mut download = send(&rig, GET);
    read_until(&mut download, "start");
    let partial_body = "POST /geoserver/wfs HTTP/1.1\r\nhost: test\r\ncontent-length: 10\r\n\r\n<";
    let slow = ["", "GET /geoserver/wms HTTP/1.1\r\nhost:", partial_body].map(|text| send(&rig, text));
    let [silent, header, body] = slow.map(until_closed);
    assert_eq!((&*silent, &*header), ("", ""));
    assert!(body.starts_with("HTTP/1.1 408") && body.contains("too slowly"), "{body}");
    go_on.notify_one();
    read_until(&mut download, "finish");
}

#[test]
fn a_replica_stands_in_for_one_that_stops() {
    let (first, second) = (files("first", None), files("second", None));
    let rig = in_front_of(&[&first, &second]).start();
    assert_eq!(rig.user("guest").get("/www/file").text(), "first");
    let gauge = format!("mapwarden_upstream_up{{upstream=\"{}\"}} 0", first.url("/geoserver"));
    drop(first);
    eventually(|| rig.user("guest").get("/www/file").text() == "second");
    rig.admin().get("/metrics").assert_contains(&gauge);
}

#[cfg(unix)]
#[test]
fn a_stop_signal_lets_a_download_finish() {
    let (server, go_on) = slow_download();
    let mut rig = in_front_of(&[&server]).args(["--decision-log", "decisions"]).start();
    let (mut download, idle) = (send(&rig, GET), send(&rig, ""));
    read_until(&mut download, "start");
    rig.admin().get("/healthz").assert_ok();
    rig.terminate();
    assert_eq!(until_closed(idle), "");
    go_on.notify_one();
    assert!(until_closed(download).ends_with("finish\r\n0\r\n\r\n"));
    assert!(rig.wait().success());
    assert_eq!(std::fs::read_to_string(rig.path("decisions")).unwrap().lines().count(), 1);
}

#[cfg(unix)]
#[test]
fn a_download_that_outlasts_the_stop_is_seen_to_be_incomplete() {
    let (server, _) = slow_download();
    let mut rig = in_front_of(&[&server]).args(["--shutdown-timeout", "0.1"]).start();
    let mut download = send(&rig, GET);
    read_until(&mut download, "start\r\n");
    rig.terminate();
    rig.wait();
    assert_eq!(until_closed(download), "");
    rig.log_with("cutting off");
}
