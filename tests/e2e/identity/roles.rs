//! Roles from elsewhere that the policy does not know.

use serde_json::{Value, json};

use super::*;
use crate::rig::Setup;

/// A limit for one role, above a general ALLOW.
pub(super) fn contractors_see_kelp(role: &str) -> String {
    format!(
        r#"format = 1
        [[rules]]
        role = "{role}"
        workspace = "coast"
        layer = "leases"
        access = "allow"
        read = "kind = 'kelp'"
        [[rules]]
        workspace = "coast"
        access = "allow"
        "#
    )
}

fn behind_gateway() -> Setup {
    let rig = Rig::with().policy(&contractors_see_kelp("contractor")).args(["--trusted-proxy", "127.0.0.1"]);
    rig.args(["--gateway-user-header", "user", "--gateway-roles-header", "roles"])
}

fn leases(rig: &Rig, roles: &str) -> Reply {
    rig.user("guest").header("user", "gus").header("roles", roles).get(LEASES)
}

/// The proxy's decision, which explain must agree with.
#[track_caller]
fn decision(rig: &Rig, roles: &str) -> String {
    let listed: Vec<_> = roles.split(',').collect();
    let inquiry = json!({"user": "gus", "roles": listed, "request": "GetFeature", "layer": "coast:leases"});
    let explained: Value = rig.admin().post("/api/v1/explain", inquiry.to_string()).assert_ok().json();
    let decision = leases(rig, roles).header("mapwarden-decision").to_owned();
    assert_eq!(explained["decision"], decision, "{roles}");
    decision
}

#[test]
fn an_unknown_role_gets_no_pass() {
    let rig = behind_gateway().start();
    assert_eq!(leases(&rig, "contractor,offline_access").select("leases/kind"), ["kelp"; 3]);
    assert_eq!(decision(&rig, "contractor,offline_access"), "limit");
    // With nothing but unknown roles, the caller is one without roles.
    assert_eq!(decision(&rig, "offline_access,uma_authorization"), "allow");
    let line = "explain --role contractor,offline_access --request GetFeature --layer coast:leases --policy seed.toml";
    let text = rig.run(line).assert_ok();
    assert!(text.starts_with("limit") && text.contains("offline_access, so it gets no pass"), "{text}");
    assert!(rig.run(&format!("{line} --unknown-roles evaluate")).assert_ok().starts_with("allow"));
}

#[test]
fn a_role_gets_its_pass_while_anything_names_it() {
    let rig = behind_gateway().start();
    let rule =
        |access| format!("<roleName>staff</roleName><workspace>other</workspace><access>{access}</access>");
    for (path, body, deleted) in [
        ("/rest/security/roles/role/staff", String::new(), ""),
        ("/rest/geofence/rules", format!("<Rule>{}</Rule>", rule("DENY")), "/id/3"),
        ("/rest/geofence/adminrules", format!("<AdminRule>{}</AdminRule>", rule("USER")), "/id/1"),
        ("/rest/security/acl/layers", r#"{"other.*.r": "staff"}"#.into(), "/other.*.r"),
        ("/rest/security/acl/services", r#"{"wps.*": "staff"}"#.into(), "/wps.*"),
    ] {
        rig.admin().post(path, body).assert_ok();
        assert_eq!(decision(&rig, "contractor,staff"), "allow", "{path}");
        rig.admin().delete(format!("{path}{deleted}")).assert_ok();
        assert_eq!(decision(&rig, "contractor,staff"), "limit", "{path}");
    }
}

#[test]
fn a_setting_gives_every_role_its_pass() {
    let rig = behind_gateway().args(["--unknown-roles", "evaluate"]).start();
    assert_eq!(
        [decision(&rig, "contractor"), decision(&rig, "contractor,offline_access")],
        ["limit", "allow"]
    );
}

#[test]
fn an_unknown_role_still_counts_in_a_filter() {
    let policy = contractors_see_kelp("contractor").replace("= 'kelp'", "IN (${user.roles})");
    let rig = behind_gateway().policy(&policy).start();
    assert_eq!(leases(&rig, "contractor,mussel").select("leases/kind"), ["mussel"; 3]);
}
