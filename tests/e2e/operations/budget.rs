//! The memory that large requests share.

use std::io::{Read, Write};
use std::net::TcpStream;

use axum::http::Version;

use super::*;
use crate::rig::{Call, Fault, Session};

const SMALLEST: &str = "--large-request-memory=1048576";

fn map(side: usize) -> String {
    format!(
        "/wms?request=GetMap&version=1.1.1&srs=EPSG:4326&bbox=20,60,22,61&format=image/png&layers=coast:chart&width={side}&height={side}"
    )
}

fn filter(types: usize, length: usize) -> String {
    let types = vec!["coast:leases"; types].join(",");
    format!("request=GetFeature&version=1.1.0&typeName={types}&cql_filter=a='{}'", "x".repeat(length))
}

/// GeoServer is told to answer 418, which shows that a request was let through.
#[test]
fn large_requests_wait_for_each_other_and_ordinary_ones_for_none() {
    let rig = Rig::with().args([SMALLEST, "--client-timeout=2"]).start();
    // The first map has the layer's style looked up, which is not what is to hang.
    rig.user("area").get(map(16)).assert_ok();
    rig.upstream().take_requests();
    rig.upstream().set_fault(Fault::Hung);
    let mut session = Session::open(&rig, Version::HTTP_11);
    let holder = session.send("area", &Call::from(map(3000)));
    eventually(|| !rig.upstream().take_requests().is_empty());
    rig.upstream().set_fault(Fault::Status(418));

    let (cropped, full) = (rig.user("area"), rig.user("full"));
    let document = format!(
        "<GetFeature service='WFS' version='1.1.0'><Query typeName='coast:leases'/>{}</GetFeature>",
        " ".repeat(200_000)
    );
    let large: [&(dyn Fn() -> _ + Sync); 4] = [
        &|| cropped.get(map(2049)),
        &|| full.post("/wfs", filter(1, 200_000)),
        &|| full.post("/wfs", &document),
        &|| full.get(format!("/wfs?{}", filter(100, 2000))),
    ];
    std::thread::scope(|scope| {
        let waiting = large.map(|send| scope.spawn(send));
        cropped.get(map(2048)).assert_contains("418");
        assert_eq!(full.get(map(8000)).status, 418);
        assert_eq!(full.post("/wfs", filter(1, 100_000)).status, 418);
        for reply in waiting.map(|sender| sender.join().unwrap()) {
            assert_eq!(reply.assert_contains("busy with other large requests").status, 503);
        }
    });
    assert_eq!(rig.upstream().take_requests().len(), 3);

    // Each is reckoned at far more than the whole budget.
    drop((holder, session));
    eventually(|| large[1]().status == 418);
    large[0]().assert_contains("418");
    large[2..].iter().for_each(|send| assert_eq!(send().status, 418));
}

#[test]
fn a_slow_sender_gives_way_to_another() {
    let server = files("content", None);
    let rig = in_front_of(&[&server]).args([SMALLEST, "--client-timeout=20"]).start();
    let mut slow = TcpStream::connect(rig.data_address()).unwrap();
    let head = "POST /geoserver/www/file HTTP/1.1\r\nhost: test\r\ncontent-length: 400000\r\n\r\n";
    write!(slow, "{head}{}", "a".repeat(300_000)).unwrap();
    let reader = std::thread::spawn(move || {
        let mut reply = String::new();
        slow.read_to_string(&mut reply).ok();
        reply
    });
    eventually(|| {
        assert_eq!(rig.user("guest").post("/www/file", "a".repeat(400_000)).text(), "content");
        reader.is_finished()
    });
    let reply = reader.join().unwrap();
    assert!(reply.starts_with("HTTP/1.1 408") && reply.contains("while others wait"), "{reply}");
}

#[test]
fn a_large_map_comes_whole() {
    let rig = Rig::with().args([SMALLEST]).start();
    // Nothing of the area is in view, so GeoServer is not asked.
    let far = map(2100).replace("20,60,22,61", "0,0,1,1").replace("image/png", "image/tiff");
    let reply = rig.user("area").get(far);
    assert_eq!(reply.assert_ok().header("content-length"), reply.body.len().to_string());
    assert_eq!(image::load_from_memory(&reply.body).unwrap().height(), 2100);
}

#[test]
fn a_refusal_does_not_quote_all_of_a_long_value() {
    let rig = Rig::start();
    let form = format!("request=GetFeature&typeName=coast:leases&resultType={}", "è".repeat(500_000));
    let reply = rig.user("full").post("/wfs", form);
    assert!(reply.assert_refused("is neither results nor hits").body.len() < 5000);
}
