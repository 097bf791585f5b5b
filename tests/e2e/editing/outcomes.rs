//! The outcome of a write in the decision log.

use serde_json::Value;

use super::request::*;
use crate::rig::{Reply, eventually};

fn logged_outcome(desk: &Desk, reply: &Reply) -> Value {
    let path = format!("/api/v1/decisions?id={}", reply.header("x-request-id"));
    let line = || desk.rig.admin().get(&path).json()["decisions"][0].clone();
    eventually(|| !line().is_null());
    line()["write"].clone()
}

#[test]
fn the_log_tells_a_failed_transaction_from_one_that_succeeded() {
    let desk = Desk::start("");
    let lock = "/wfs?service=WFS&version=1.1.0&request=LockFeature&typeName=coast:sightings&expiry=1";
    let rename =
        |version: Wfs| version.update("sightings", &[("name", "x")], &version.ids("sightings", &[1]));
    let outcomes = |user| VERSIONS.map(|it| logged_outcome(&desk, &desk.send(user, it, &rename(it))));
    let (before, refused) = ([outcomes("full"), outcomes("editor")], outcomes("guest"));
    let locked = desk.rig.user("admin").get(lock);
    // WFS 1.0 and 1.1 send these failures with status 200.
    let after = [outcomes("full"), outcomes("editor")];
    let release = format!("<LockId>{}</LockId>{}", locked.select("LockId")[0], rename(V1_1));
    desk.send("admin", V1_1, &release).assert_ok();
    assert_eq!(before, [["succeeded"; 3]; 2]);
    assert_eq!(refused, [Value::Null, Value::Null, Value::Null]);
    assert_eq!(logged_outcome(&desk, &locked), "succeeded");
    assert_eq!(after, [["failed"; 3]; 2]);
}
