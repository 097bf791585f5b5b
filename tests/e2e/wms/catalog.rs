//! What the catalog does not know, or knew a moment ago. See docs/catalog.md.

mod partial;
mod stale;
mod without_rest;

use super::map;
use crate::rig::wire::Wire;
use crate::rig::{Reply, Rig, Setup};

/// The colour of `lights`, `beacons` and `rocks`.
const BLUE: [u8; 3] = [0, 0, 0xc0];

/// A rule for the user `rows`, before those of the test policy.
fn rule(priority: u32, access: &str, name: &str, more: &str) -> String {
    let (workspace, layer) = name.split_once(':').unwrap();
    format!(
        "[[rules]]\npriority = {priority}\naccess = '{access}'\nuser = 'rows'\nworkspace = '{workspace}'\n\
        layer = '{layer}'\n{more}\n"
    )
}

fn without_account(rules: &str) -> Setup {
    Rig::with().rules(rules).without_env("MAPWARDEN_UPSTREAM_USER").without_env("MAPWARDEN_UPSTREAM_PASSWORD")
}

/// Answers the requests whose URL holds `part` with this status and body, and the others soundly.
fn spoil(wire: &Wire, part: &'static str, status: u16, body: &'static str) {
    wire.script(move |exchange| match exchange.call.path.contains(part) {
        true => vec![Reply { status, headers: Default::default(), body: body.into() }.whole()],
        false => vec![exchange.reply.whole()],
    });
}

fn gaps(rig: &Rig) -> u32 {
    let metrics = rig.admin().get("/metrics").text();
    metrics.lines().find_map(|line| line.strip_prefix("mapwarden_catalog_gaps ")).unwrap().parse().unwrap()
}

/// Two of the four squares of such a layer lie in the western area.
#[track_caller]
fn assert_only_the_west(rig: &Rig, path: &str) {
    let [limited, whole] = ["rows", "full"].map(|user| rig.user(user).get(path).picture().count(BLUE));
    assert!(limited > 0 && limited < whole * 2 / 3, "{limited} of {whole} pixels");
}
