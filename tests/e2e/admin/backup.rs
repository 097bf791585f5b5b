use super::{Api, add_user, empty, signs_in};
use crate::rig::{PASSWORD, Rig};

#[test]
fn a_backup_restores_on_another_server_in_either_format() {
    let source = Rig::with().without_upstream().start();
    let from = Api::new(&source, "");
    from.create(
        "/rest/geofence/adminrules",
        r#"{"roleName": "ROWS", "workspace": "coast", "access": "ADMIN"}"#,
    );
    from.send("POST /rest/security/acl/layers", r#"{"coast.wrecks.r": "FULL"}"#, 200);
    from.call("POST /rest/roles/role/ROWS/user/from-ldap", 200);
    from.send("PUT /authzStandardApi/v1/groups/a:b.json", r#"{"description": "<&>"}"#, 201);
    let backup =
        from.get("/geofence/rest/config/backup").assert_lacks(PASSWORD).assert_lacks("<name>admin<").text();

    let target = empty();
    let to = Api::new(&target, "");
    add_user(&target, "stale", &["STALE"]);
    for sent in [backup.clone(), from.get("/geofence/rest/config/backup.json").text()] {
        to.send("PUT /geofence/rest/config/restore", &sent, 200).assert_lacks("STALE");
        for path in [
            "/rest/geofence/rules",
            "/rest/geofence/adminrules",
            "/rest/security/acl/layers",
            "/rest/roles/user/from-ldap",
        ] {
            assert_eq!(to.json(path), from.json(path), "{path}");
        }
        assert_eq!(
            to.get("/geofence/rest/config/backup").select("operation/@service").len(),
            backup.matches("<operation ").count()
        );
    }
    assert!(signs_in(&target, "rows", PASSWORD) && !signs_in(&target, "stale", PASSWORD));
}

#[test]
fn a_restore_that_fails_changes_nothing() {
    let rig = Rig::with().without_upstream().start();
    let api = Api::new(&rig, "/geofence/rest/config");
    let before = api.get("/backup").text();
    let dangling = "<batch><operation service='users' type='insert'>\
        <user><name>ana</name><groups><group><name>none</name></group></groups></user></operation></batch>";
    api.send("PUT /restore", dangling, 404);
    api.send("PUT /restore", &before[..before.len() / 2], 400);
    api.call("PUT /restore", 400);
    assert_eq!(api.get("/backup").text(), before);
}

#[test]
fn each_kind_has_its_own_backup_and_cleanup_leaves_the_administrators() {
    let rig = Rig::with().without_upstream().start();
    let api = Api::new(&rig, "/geofence/rest");
    api.create("/groups", "<userGroup><name>crew</name></userGroup>");
    api.create("/instances", "<instance><name>gs</name><password>hush</password></instance>");
    add_user(&rig, "chief", &["ADMIN"]);
    for kind in ["groups", "users", "instances", "rules"] {
        let mut services =
            api.get(&format!("/config/backup/{kind}")).assert_lacks("hush").select("operation/@service");
        services.dedup();
        assert_eq!(services, [kind]);
    }
    api.call("GET /config/backup/layers", 404);
    api.call("PUT /config/cleanup", 200);
    let api = api.login("chief");
    assert_eq!(api.get("/users").select("userName"), ["admin", "chief"]);
    assert_eq!(
        ["groups", "instances", "rules"].map(|kind| api.get(&format!("/{kind}/count")).text()),
        ["0"; 3]
    );
}
