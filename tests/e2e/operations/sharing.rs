//! No caller can fill GeoServer, or the memory for maps.

use std::thread::scope;

use crate::rig::wire::{Step, Wire};
use crate::rig::{Rig, eventually};

fn map(size: u32) -> String {
    format!(
        "/wms?service=WMS&version=1.1.1&request=GetMap&layers=coast:leases&srs=EPSG:4326&bbox=20,60,22,61\
        &width={size}&height={size}&format=image/png"
    )
}

/// Holds up the maps of `greedy`, who sends six, and gives how many of them reach GeoServer.
fn admitted(arguments: &[&str], size: u32, queue: &str, [greedy, other]: [&str; 2]) -> usize {
    let wire = Wire::start();
    let rig = Rig::with().through(&wire).args(arguments.iter().copied()).start();
    let usual = rig.user(greedy).get(map(size)).assert_ok().body.clone();
    let held = wire.traffic().exchanges.pop().unwrap().call.path;
    wire.script(move |exchange| {
        let pause = (exchange.call.path == held).then_some(Step::Pause);
        pause.into_iter().chain([exchange.reply.whole()]).collect()
    });
    let waiting = |count: usize| {
        rig.admin().get("/metrics").text().contains(&format!("queue_length{{queue=\"{queue}\"}} {count}\n"))
    };
    scope(|threads| {
        let flood = [(); 6].map(|()| threads.spawn(|| rig.user(greedy).get(map(size))));
        eventually(|| waiting(6 - wire.traffic().paused));
        let admitted = wire.traffic().paused;
        rig.user(other).get(map(size - 1)).picture();
        wire.mend();
        wire.go_on();
        flood.into_iter().for_each(|it| assert_eq!(it.join().unwrap().assert_ok().body, usual));
        admitted
    })
}

#[test]
fn a_flood_waits_while_others_are_served() {
    assert_eq!(admitted(&["--max-in-flight", "6"], 64, "upstream", ["rows", "full"]), 3);
    assert_eq!(admitted(&["--max-in-flight-per-caller", "2"], 64, "upstream", ["rows", "full"]), 2);
}

#[test]
fn masked_maps_wait_for_their_callers_share_of_the_memory() {
    // Each is reckoned to take 5.76 MB, of the 20 MB that maps have.
    assert_eq!(admitted(&["--large-request-memory", "40000000"], 600, "maps", ["area", "mixed"]), 2);
}

#[test]
fn a_rate_limit_gives_429_and_says_when_to_return() {
    let rig = Rig::with().args(["--rate-limit", "role:ROWS=2/hour, role:ROLE_AUTHENTICATED=1/hour"]).start();
    let statuses = |user| [(); 3].map(|()| rig.user(user).get(map(64)).status);
    assert_eq!([statuses("rows"), statuses("full")], [[200, 200, 429], [200, 429, 429]]);
    rig.upstream().take_requests();
    let refused = rig.user("rows").get(map(64));
    refused.assert_contains("ServiceException").assert_contains("limit of 2 requests in 3600 seconds");
    assert!((1_000..=1_800).contains(&refused.header("retry-after").parse::<u32>().unwrap()));
    assert!(rig.upstream().take_requests().is_empty());
    rig.admin().get("/metrics").assert_contains("mapwarden_rate_limited_total 4\n");
}
