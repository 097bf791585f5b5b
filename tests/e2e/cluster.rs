//! Several nodes on one PostgreSQL.

mod deployments;

use std::thread;

use crate::rig::postgres::Postgres;
use crate::rig::{PASSWORD, Rig, Run, Setup, eventually};
use crate::store::{batch, rules_by_workspace};

const MAP: &str = "/wms?service=WMS&request=GetCapabilities";

fn node(url: &str) -> Setup {
    Rig::with().without_upstream().unseeded().args(["--store", url])
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn two_nodes_share_one_policy_through_a_database_restart() {
    let database = Postgres::start();
    let url = database.url();
    let (one, two) = (node(&url).start(), node(&url).args(["--max-staleness", "2"]).start());
    one.admin().call(batch("before", 1)).assert_ok();
    eventually(|| rules_by_workspace(&two).contains_key("before"));

    database.crash();
    one.log_with("the last policy stays in force");
    assert_eq!(one.admin().call(batch("during", 1)).assert_contains("the store cannot be used").status, 503);
    eventually(|| two.user("guest").get(MAP).text().contains("may be out of date"));
    assert_eq!(two.admin().get("/readyz").assert_contains("may be out of date").status, 503);
    assert_eq!(two.admin().get("/rest/geofence/rules").status, 503);
    one.user("guest").get(MAP).assert_lacks("may be out of date");
    assert_eq!(rules_by_workspace(&one).len(), 1);

    database.resume();
    let logs = [&one, &two].map(|node| node.log_with("the store is back"));
    assert!(logs.iter().all(|log| !log.contains("hush")), "{logs:?}");
    two.user("guest").get(MAP).assert_lacks("may be out of date");
    two.admin().call(batch("after", 1)).assert_ok();
    eventually(|| rules_by_workspace(&one).contains_key("after"));
    assert_eq!(rules_by_workspace(&one).len(), 2);
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn nodes_that_start_and_write_at_once_agree() {
    let database = Postgres::start();
    let url = database.url();
    let nodes = thread::scope(|scope| {
        let work = |name| {
            let rig = node(&url).policy("format = 1\n[roles.SEEDED]").start();
            // Enough for checkpoints, which also compete.
            (0..30)
                .for_each(|number| _ = rig.admin().call(batch(&format!("{name}{number}"), 20)).assert_ok());
            rig
        };
        ["a", "b", "c"].map(|name| scope.spawn(move || work(name))).map(|node| node.join().unwrap())
    });
    eventually(|| database.sql("SELECT checkpoint_version FROM mapwarden_head") != "0");
    assert_eq!(
        database.sql(
            "SELECT string_agg(actor, ' ' ORDER BY version) FROM mapwarden_versions WHERE actor <> 'admin'"
        ),
        "(seed) (first start)"
    );
    let late = node(&url).start();
    assert_eq!(rules_by_workspace(&late).into_values().collect::<Vec<_>>(), [20; 90]);
    let rules = |node: &Rig| node.admin().get("/rest/geofence/rules").text();
    nodes.iter().for_each(|node| eventually(|| rules(node) == rules(&late)));
}

/// A restore sends no notice, and the version's number alone would not show it.
#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_node_follows_a_database_that_was_restored_to_another_past() {
    let database = Postgres::start();
    database.sql("CREATE SCHEMA other");
    let rig = node(&database.url()).start();
    let other = node(&format!("{}?options=-c%20search_path%3Dother", database.url())).start();
    rig.admin().call(batch("lost", 1)).assert_ok();
    other.admin().call(batch("restored", 1)).assert_ok();
    let replace = |table| {
        format!("DELETE FROM mapwarden_{table}; INSERT INTO mapwarden_{table} TABLE other.mapwarden_{table};")
    };
    database.sql(&["head", "versions", "pages"].map(replace).concat());
    eventually(|| rules_by_workspace(&rig).keys().eq(["restored"]));
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_copied_store_is_served_and_tls_is_checked_as_asked() {
    let (database, source) = (Postgres::start(), Rig::with().without_upstream().start());
    let (url, authority) = (database.url(), database.certificate());
    assert!(!source.run(&format!("store copy policy.db {url}")).assert_ok().contains("hush"));
    let named = url.replace("127.0.0.1", "localhost");
    let trusting = |url: &str, mode| format!("{url}?sslmode={mode}&sslrootcert={}", authority.display());
    let rig = node(&trusting(&named, "verify-full")).start();
    for path in ["/api/v1/policy", "/api/v1/history", "/rest/geofence/rules"] {
        assert_eq!(rig.admin().get(path).assert_ok().text(), source.admin().get(path).text());
    }
    let sessions = "SELECT DISTINCT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE application_name = 'mapwarden'";
    assert_eq!(database.sql(sessions), "t");

    let export = |url: String| -> Run { source.run(&format!("policy export --store {url}")) };
    export(trusting(&url, "verify-ca")).assert_ok();
    export(format!("{url}?sslmode=disable")).assert_ok();
    for (url, reason) in [
        (trusting(&url, "verify-full"), "not valid for name"),
        (format!("{named}?sslmode=verify-full"), "UnknownIssuer"),
        (format!("{url}?sslmode=strict"), "sslmode must be"),
        (url.replace("tide", "tidy"), "password authentication failed"),
        (url.replace("%40", "@"), "write @ as %40"),
        (url.replace("postgres://", "mysql://"), "postgres:// URL"),
    ] {
        assert!(!export(url).assert_fails(reason).errors.contains("hush"));
    }
    database.sql("ALTER SYSTEM SET ssl = off");
    database.crash();
    database.resume();
    export(format!("{url}?sslmode=require")).assert_fails("TLS");
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_login_does_not_keep_the_roles_of_a_version_that_a_restore_has_undone() {
    let database = Postgres::start();
    let rig = Rig::with().without_upstream().args(["--store", &database.url()]).start();
    let tables = ["head", "pages", "versions"];
    let each = |sql: &str| database.sql(&tables.map(|table| sql.replace("TABLE_NAME", table)).join(";"));
    let roles = || rig.admin().get("/rest/security/roles/user/rows").text();
    let administers = || rig.admin().login("rows", PASSWORD).get("/api/v1/decisions").status;
    let version = || rig.user("guest").get("/wms").header("mapwarden-policy-version").to_owned();
    rig.admin().post("/rest/security/roles/role/ADMIN", "");
    each("CREATE TABLE backup_TABLE_NAME AS SELECT * FROM mapwarden_TABLE_NAME");
    rig.admin().post("/rest/security/roles/role/ADMIN/user/rows", "").assert_ok();
    let lost = version();
    assert_eq!(administers(), 200);

    each(
        "DELETE FROM mapwarden_TABLE_NAME; INSERT INTO mapwarden_TABLE_NAME SELECT * FROM backup_TABLE_NAME",
    );
    eventually(|| !roles().contains("ADMIN"));
    rig.admin().post("/rest/security/roles/role/OTHER", "").assert_ok();
    assert_eq!((version(), administers()), (lost, 403));
}
