use std::path::Path;

use axum::Router;
use axum::routing::get;
use serde_json::json;

use super::{Api, SQUARE, column, empty, signs_in};
use crate::rig::{PASSWORD, Rig, Run};

const DIGEST: &str = "digest1:AAECAwQFBgcICQoLDA0OD/iZ5DIrgLUBeL5TvujvdWfe3c34b8v/7gwenZGyeiPU";

fn import(rig: &Rig, arguments: &str) -> Run {
    write(&rig.path("password"), PASSWORD);
    rig.run(&format!("import {arguments} --server SERVER --source-password-file password"))
}

fn write(path: &Path, content: impl AsRef<[u8]>) {
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, content).unwrap();
}

#[track_caller]
fn assert_says(report: &str, lines: &[&str]) {
    lines.iter().for_each(|line| assert!(report.contains(line), "no {line:?} in {report}"));
}

fn inserts(service: &str, payloads: &[&str]) -> String {
    payloads
        .iter()
        .map(|payload| format!("<operation service='{service}' type='insert'>{payload}</operation>"))
        .collect()
}

fn geofence_backup() -> String {
    let rule = |grant: &str, priority: u8, fields: &str| {
        format!(
            "<rule grant='{grant}'><position position='fixedPriority' value='{priority}'/>{fields}</rule>"
        )
    };
    let rules = [
        rule(
            "LIMIT",
            1,
            &format!(
                "<rolename>crew</rolename><constraints><restrictedAreaWkt>{SQUARE}</restrictedAreaWkt></constraints>"
            ),
        ),
        rule(
            "LIMIT",
            1,
            "<layer>sea</layer><constraints><restrictedAreaWkt>POLYGON((0 0</restrictedAreaWkt></constraints>",
        ),
        rule(
            "ALLOW",
            2,
            "<layer>wells</layer><constraints><cqlFilterRead>depth &lt;</cqlFilterRead></constraints>",
        ),
        rule("ALLOW", 3, "<layer>lakes</layer><ipaddress>10.0.0/8x</ipaddress>"),
        rule("ALLOW", 4, ""),
    ];
    let user = "<user enabled='true' admin='false'><name>ana</name><password>hush</password><groups><group><name>crew</name></group></groups></user>";
    format!(
        "<batch>{}{}{}</batch>",
        inserts("groups", &["<userGroup enabled='true'><name>crew</name></userGroup>"]),
        inserts("users", &[user, "<user><name>admin</name><password>geoserver</password></user>"]),
        inserts("rules", &rules.each_ref().map(String::as_str)),
    )
}

#[test]
fn a_backup_is_added_and_a_rule_that_cannot_be_read_is_closed() {
    let rig = empty();
    write(&rig.path("backup.xml"), geofence_backup());
    let api = Api::new(&rig, "/rest/geofence");
    let dry = import(&rig, "backup.xml --dry-run").assert_ok();
    assert_eq!(api.json("/rules/count")["count"], 0);

    let report = import(&rig, "backup.xml").assert_ok();
    assert_eq!(dry.split_once('\n').unwrap().1, report.split_once('\n').unwrap().1);
    assert_says(
        &report,
        &["1 users", "4 rules", "*:wells", "*:sea", "*:lakes", "user \"admin\"", "no address ranges"],
    );
    let rules = &api.json("/rules")["rules"];
    assert_eq!(column(rules, "access"), json!(["LIMIT", "LIMIT", "DENY", "ALLOW"]));
    assert_eq!(
        column(&column(rules, "limits"), "allowedArea"),
        json!([SQUARE, "SRID=4326;MULTIPOLYGON EMPTY", null, null])
    );
    assert!(
        signs_in(&rig, "ana", "hush") && !signs_in(&rig, "admin", "geoserver") && !report.contains("hush")
    );

    assert_says(&import(&rig, "backup.xml").assert_ok(), &["0 users", "0 rules"]);
    write(&rig.path("half.xml"), &geofence_backup()[..400]);
    import(&rig, "half.xml").assert_fails("half.xml: the XML is not well formed");
}

#[test]
fn a_store_is_filled_before_its_first_start() {
    let folder = tempfile::tempdir().unwrap();
    write(&folder.path().join("backup.xml"), geofence_backup());
    Run::at(folder.path(), "import backup.xml --store new.db --dry-run").assert_ok();
    assert!(!folder.path().join("new.db").exists());
    Run::at(folder.path(), "import backup.xml --store new.db").assert_ok();

    let store = folder.path().join("new.db");
    let rig = Rig::with().unseeded().without_upstream().args(["--store", store.to_str().unwrap()]).start();
    assert_eq!(rig.admin().get("/rest/usergroup/users").select("userName"), ["admin", "ana"]);
}

#[test]
fn a_security_folder_brings_users_roles_and_acls() {
    let rig = empty();
    let security = rig.path("data/security");
    let users = format!(
        "<userRegistry xmlns='http://www.geoserver.org/security/users'><users>\
         <user name='ana' password='{DIGEST}'/><user name='bo' password='plain:hush' enabled='false'/>\
         <user name='cy' password='crypt1:abc'/></users>\
         <groups><group name='crew'><member username='ana'/></group></groups></userRegistry>"
    );
    write(&security.join("usergroup/default/users.xml"), users);
    write(&security.join("usergroup/unused/users.xml"), "<userRegistry/>");
    write(
        &security.join("role/default/config.xml"),
        "<roleService><adminRoleName>CHIEF</adminRoleName></roleService>",
    );
    write(
        &security.join("role/default/roles.xml"),
        "<roleRegistry><roleList><role id='SURVEY' parentID='STAFF'/><role id='STAFF'/><role id='ADMIN'/><role id='CHIEF'/></roleList>\
         <userList><userRoles username='ana'><roleRef roleID='ADMIN'/></userRoles>\
         <userRoles username='cy'><roleRef roleID='CHIEF'/></userRoles></userList>\
         <groupList><groupRoles groupname='crew'><roleRef roleID='SURVEY'/></groupRoles></groupList></roleRegistry>",
    );
    write(
        &security.join("layers.properties"),
        b"*.*.r=STAFF\r\ncitt\xe0.a\\\\.b.r=NOBODY\r\nx.y.rw=A\r\nmode=challenge\r\n",
    );
    write(&security.join("services.properties"), "wfs.Transaction=CHIEF");

    let report = import(&rig, "data --open-rule").assert_ok();
    assert_says(
        &report,
        &[
            "3 users",
            "password of the user \"cy\"",
            "layers.properties, line 3",
            "\"unused\"",
            "role \"ADMIN\"",
            "\"cy\" is an administrator",
        ],
    );
    let api = Api::new(&rig, "");
    assert_eq!(
        api.json("/rest/security/acl/layers"),
        json!({"*.*.r": "STAFF", "citt\u{e0}.a\\.b.r": "NOBODY"})
    );
    assert_eq!(api.json("/rest/security/acl/services"), json!({"wfs.Transaction": "CHIEF"}));
    assert_eq!(api.json("/rest/security/acl/catalog")["mode"], "CHALLENGE");
    let grant = |layer: &str| {
        api.json(&format!(
            "/geofence/rest/rules/access?userName=ana&groupName=*&workspace=citt%C3%A0&layer={layer}"
        ))
    };
    assert_eq!(json!([grant("wells")["grant"], grant("a.b")["grant"]]), json!(["ALLOW", "DENY"]));
    assert_eq!(rig.admin().login("ana", "example").get("/rest/roles").status, 403);
    assert!(!signs_in(&rig, "bo", "hush"));
    import(&rig, "data/security/role").assert_fails("neither a GeoServer data directory");
}

#[test]
fn a_running_server_is_read_through_either_dialect() {
    let source = Rig::with().without_upstream().start();
    let from = Api::new(&source, "/rest/geofence");
    from.create("/adminrules", r#"{"roleName": "ROWS", "workspace": "coast", "access": "ADMIN"}"#);
    for (path, has_users) in [("/geoserver", false), ("/geofence/rest/", true)] {
        let target = empty();
        let report = import(&target, &format!("http://{}{path}", source.admin_address())).assert_ok();
        assert_eq!(report.contains("import its security folder too"), !has_users);
        assert_eq!(signs_in(&target, "rows", PASSWORD), has_users);
        for list in ["/rules", "/adminrules"] {
            assert_eq!(Api::new(&target, "/rest/geofence").json(list), from.json(list));
        }
    }
    import(&empty(), &format!("http://{} --source-user rows", source.admin_address())).assert_fails("403");
}

/// GeoFence 3.8 fails to back up its rules, and lists a LIMIT rule without its limits.
#[test]
fn a_limit_that_the_source_does_not_show_is_closed() {
    let list = "<RuleList><rule grant='LIMIT'><id>7</id><priority>1</priority><layer>a</layer></rule>\
        <rule grant='LIMIT'><id>8</id><priority>2</priority><layer>b</layer></rule></RuleList>";
    let full = format!(
        "<GeofenceConfiguration><Rules><Rule><id>7</id><ruleLimits><allowedArea>{SQUARE}</allowedArea><id>1</id></ruleLimits></Rule></Rules></GeofenceConfiguration>"
    );
    let source = Router::new()
        .route("/rules/count", get("2"))
        .route("/rules", get(list))
        .route("/config/backup/{kind}", get("<batch/>"))
        .route("/config/full", get(full));
    let runtime = tokio::runtime::Runtime::new().unwrap();
    let listener = runtime.block_on(tokio::net::TcpListener::bind("127.0.0.1:0")).unwrap();
    let url = format!("http://{}/geofence", listener.local_addr().unwrap());
    runtime.spawn(axum::serve(listener, Router::new().nest("/geofence/rest", source)).into_future());

    let rig = empty();
    assert_says(
        &import(&rig, &url).assert_ok(),
        &["rule 8 (LIMIT for * on *:b)", "admin rules: the source answers 404"],
    );
    let limits = column(&Api::new(&rig, "/rest/geofence").json("/rules")["rules"], "limits");
    assert_eq!(column(&limits, "allowedArea"), json!([SQUARE, "SRID=4326;MULTIPOLYGON EMPTY"]));
}
