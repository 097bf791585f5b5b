//! The ways to sign in.

mod gateway;
mod geonode;
mod introspection;
mod keys;
mod ldap;
mod passwords;
mod roles;
pub mod tokens;

use crate::rig::{Client, Reply, Rig, eventually};

/// Names no operation, so it is refused without a question to GeoServer, but only after the sign-in.
const PROBE: &str = "/wms";
const LEASES: &str =
    "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:leases&count=3&startIndex=0";

#[track_caller]
fn assert_is(reply: Reply, user: &str) {
    assert!(reply.status != 401 && reply.header("mapwarden-user") == user, "not {user}: {reply:?}");
}

#[track_caller]
fn assert_turned_away(reply: Reply, reason: &str) {
    assert_eq!(reply.status, 401, "{reply:?}");
    assert_ne!(reply.header("www-authenticate"), "");
    reply.assert_contains(reason);
}

fn admin_port(rig: &Rig) -> Client {
    rig.admin().anonymous()
}

/// The status of a call that only an administrator may make.
fn administers(client: &Client) -> u16 {
    client.get("/api/v1/decisions").status
}

fn change_user(rig: &Rig, name: &str, fields: &str) {
    rig.admin()
        .post(format!("/rest/security/usergroup/user/{name}"), format!("<user>{fields}</user>"))
        .assert_ok();
}

fn disable(rig: &Rig, name: &str) {
    change_user(rig, name, "<enabled>false</enabled>");
}
