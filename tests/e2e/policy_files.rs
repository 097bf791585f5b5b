//! The policy as code: the `policy` commands, `serve --policy`, and the history.

use std::fs;

use serde_json::json;

use crate::rig::{Call, Rig, Run};

const SMALL: &str =
    "format = 1\n[users.ana]\npassword = 'low tide'\n[[rules]]\naccess = 'allow'\nlayer = 'buoys'\n";
const WITH_AREA: &str = "format = 1\n[[rules]]\naccess = 'limit'\narea = { file = 'bay.wkt' }\n";

fn server() -> Rig {
    Rig::with().without_upstream().start()
}

fn rule_count(rig: &Rig) -> u64 {
    rig.admin().get("/rest/geofence/rules/count.json").json()["count"].as_u64().unwrap()
}

#[test]
fn a_server_and_its_store_export_the_same_file_which_changes_nothing() {
    let rig = server();
    let text = rig.run("policy export --server SERVER").assert_ok();
    assert!(text.contains("password_hash") && text.contains("area = \"west\""));
    assert_eq!(rig.run("policy export --store policy.db").assert_ok(), text);
    let public = rig.run("policy export --no-secrets --server SERVER").assert_ok();
    assert!(!public.contains("argon2"));
    for text in [text, public] {
        fs::write(rig.path("all.toml"), text).unwrap();
        assert!(
            rig.run("policy diff all.toml --exit-code --server SERVER").assert_ok().contains("No changes")
        );
    }
}

#[test]
fn diff_tells_and_apply_does() {
    let rig = Rig::with().without_upstream().file("small.toml", SMALL).start();
    let before = rule_count(&rig);
    let diff = rig.run("policy diff small.toml --exit-code --server SERVER");
    assert!(
        diff.status == Some(3) && diff.out.contains("+ user ana") && diff.out.contains("- user rows"),
        "{diff:?}"
    );
    assert!(!diff.out.contains("low tide") && !diff.out.contains("argon2"));
    assert_eq!(rig.run("policy diff small.toml --store policy.db").assert_ok(), diff.out);
    assert_eq!(rule_count(&rig), before);

    rig.run("policy apply small.toml --store policy.db").assert_fails("go through its admin port");
    assert!(rig.run("policy apply small.toml --server SERVER").assert_ok().ends_with("at version 3\n"));
    assert_eq!(rule_count(&rig), 1);
    let status = |user, password| rig.admin().anonymous().login(user, password).get("/api/v1/policy").status;
    assert_eq!([status("ana", "low tide"), status("rows", crate::rig::PASSWORD)], [403, 401]);
    assert!(rig.run("policy apply small.toml --server SERVER").assert_ok().ends_with("at version 3\n"));
    rig.run("policy export --server SERVER --user nobody").assert_fails("401");
}

#[test]
fn a_store_is_changed_without_a_server() {
    let folder = tempfile::tempdir().unwrap();
    let run = |line| Run::at(folder.path(), line);
    fs::write(folder.path().join("p.toml"), WITH_AREA).unwrap();
    run("policy check p.toml").assert_fails("p.toml, line 4: bay.wkt");
    fs::write(folder.path().join("bay.wkt"), "POLYGON((0 0, 1 0, 1 1, 0 0))").unwrap();
    run("policy check p.toml").assert_ok();
    run("policy export").assert_fails("there is no store here");
    run("policy apply p.toml").assert_ok();
    run("store copy mapwarden.db copy.db").assert_ok();
    run("store copy mapwarden.db copy.db").assert_fails("already holds a policy");
    assert!(run("policy export --store copy.db").assert_ok().contains("(((0 0, 1 0, 1 1, 0 0)))"));
}

#[test]
fn a_sent_policy_reads_no_file_and_a_slip_applies_nothing() {
    let rig = Rig::with().without_upstream().file("bay.wkt", "POLYGON((0 0, 1 0, 1 1, 0 0))").start();
    let before = rule_count(&rig);
    let put = |query: &str, text: &str| {
        rig.admin().call(Call::new("PUT", &format!("/api/v1/policy{query}")).body("application/toml", text))
    };
    assert_eq!(put("", WITH_AREA).assert_contains("line 4: only a policy in a file").status, 400);
    assert_eq!(
        [put("", "").status, put("?dryrun=true", SMALL).status, put("?dry_run", SMALL).status],
        [400, 400, 200]
    );
    assert_eq!(rule_count(&rig), before);

    fs::write(rig.path("p.toml"), WITH_AREA).unwrap();
    rig.run("policy apply p.toml --server SERVER").assert_ok();
    rig.admin().get("/api/v1/policy").assert_contains("(((0 0, 1 0, 1 1, 0 0)))");
}

#[test]
fn an_owning_file_is_followed_and_a_bad_one_is_not() {
    let setup = Rig::with().without_upstream().unseeded().args(["--policy", "p.toml"]);
    let mut rig = setup.file("p.toml", SMALL).start();
    let refusal = rig.admin().post("/rest/geofence/rules", "<Rule><access>ALLOW</access></Rule>");
    assert_eq!(refusal.assert_contains("belongs to the file p.toml").status, 409);
    rig.run("policy apply p.toml --server SERVER").assert_fails("belongs to the file");

    fs::write(rig.path("p.toml"), WITH_AREA).unwrap();
    rig.log_with("the old policy stays in force: p.toml, line 4: bay.wkt");
    rig.admin().get("/api/v1/policy").assert_contains("buoys");
    for (version, size) in [(3, 1), (4, 2)] {
        fs::write(rig.path("bay.wkt"), format!("POLYGON((0 0, {size} 0, 1 1, 0 0))")).unwrap();
        rig.log_with(&format!("reloaded the policy file version={version}"));
        rig.admin().get("/api/v1/policy").assert_lacks("buoys").assert_contains(&format!("0 0, {size} 0"));
    }

    rig.restart();
    assert_eq!(rig.admin().get("/api/v1/history").json()["versions"][0]["version"], 4);
}

#[test]
fn the_history_says_who_changed_what_after_a_restart_too() {
    let mut rig = server();
    let id = rig
        .admin()
        .post("/rest/geofence/rules", "<Rule><priority>1</priority><access>DENY</access></Rule>")
        .text();
    rig.admin()
        .post(format!("/rest/geofence/rules/id/{id}"), "<Rule><layer>buoys</layer></Rule>")
        .assert_ok();
    rig.restart();

    let actors = |query: &str| {
        let versions = rig.admin().get(format!("/api/v1/history{query}")).json()["versions"].clone();
        json!(versions.as_array().unwrap().iter().map(|version| &version["actor"]).collect::<Vec<_>>())
    };
    assert_eq!(actors(""), json!(["admin", "admin", "(first start)", "(seed)"]));
    assert_eq!(actors("?before=3&limit=1"), json!(["(first start)"]));
    let version = rig.admin().get("/api/v1/history/4").json();
    let scope = |side: &str| &version["changes"][0][side]["rule"]["scope"];
    assert_eq!((scope("before"), scope("after")), (&json!({}), &json!({"layer": "buoys"})));
    assert!(version["time"].as_str().unwrap().parse::<jiff::Timestamp>().is_ok());
    rig.admin().get("/api/v1/history/1").assert_contains("\"editor\"").assert_lacks("argon2");
    for (path, status) in
        [("/5", 404), ("/0", 404), ("/x", 404), ("/4?page=1", 404), ("?limit=-1", 400), ("?limit=1001", 400)]
    {
        assert_eq!(rig.admin().get(format!("/api/v1/history{path}")).status, status, "{path}");
    }
}

#[test]
fn commands_without_a_server_take_the_name_of_the_instance() {
    let folder = tempfile::tempdir().unwrap();
    let rule = "format = 1\n[instances.prod]\n[[rules]]\naccess = 'allow'\ninstance = 'prod'\n";
    for (name, text) in [("a.toml", "instance = 'prod'"), ("empty.toml", "format = 1"), ("new.toml", rule)] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let run = |line: &str, instance: &str| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_mapwarden"));
        let output = command
            .args(line.split(' '))
            .current_dir(&folder)
            .env("MAPWARDEN_INSTANCE", instance)
            .output()
            .unwrap();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stdout).unwrap()
    };
    let explain = "explain --policy new.toml --layer coast:buoys --json";
    assert!(
        run(explain, "prod").contains(r#""decision": "allow""#)
            && run(explain, "").contains(r#""decision": "deny""#)
    );
    run("policy apply empty.toml", "");
    assert_eq!(
        run("policy diff new.toml --config a.toml", ""),
        run("policy diff new.toml --instance prod", "")
    );
    assert_ne!(run("policy diff new.toml --config a.toml", ""), run("policy diff new.toml", ""));
}
