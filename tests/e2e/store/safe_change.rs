//! Undoing a change, and not overwriting one.

use serde_json::json;

use crate::rig::{Call, Reply, Rig};

const DENY: &str = r#"{"Rule": {"priority": 1, "access": "DENY", "layer": "a"}}"#;

fn server() -> Rig {
    Rig::with().without_upstream().start()
}

fn version(rig: &Rig) -> u64 {
    rig.admin().get("/api/v1/history").json()["versions"][0]["version"].as_u64().unwrap()
}

#[test]
fn a_version_is_exported_reverted_and_pruned() {
    let rig = server();
    let (admin, first) = (rig.admin(), version(&rig));
    let policy = |more: &str| admin.get(format!("/api/v1/policy?secrets=false{more}"));
    let (before, rules) = (policy("").text(), admin.get("/rest/geofence/rules").text());
    admin.post("/rest/geofence/rules", DENY).assert_ok();
    assert_eq!(policy(&format!("&version={first}")).text(), before);
    admin.get(format!("/api/v1/policy?version={first}")).assert_ok().assert_lacks("argon2");

    let revert = |more: &str| admin.post(format!("/api/v1/history/{}/revert{more}", first + 1), "");
    assert_eq!(revert("?dry_run").assert_contains("- rule").json()["version"], first + 1);
    assert_eq!(revert("?dryrun=true").status, 400);
    assert_eq!(revert("").json()["version"], first + 2);
    assert_eq!(admin.get("/rest/geofence/rules").text(), rules);
    assert_eq!(revert("").assert_contains("undone already").status, 409);
    for unknown in ["0", "99", "x"] {
        assert_eq!(admin.post(format!("/api/v1/history/{unknown}/revert"), "").status, 404);
    }

    assert_eq!(admin.delete("/api/v1/history").status, 400);
    assert_eq!(
        admin.delete(format!("/api/v1/history?before={}", first + 2)).json(),
        json!({"pruned": first + 1})
    );
    assert_eq!(policy(&format!("&version={first}")).assert_contains("pruned").status, 404);
    assert_eq!(policy("").text(), before);
}

#[test]
fn an_update_with_an_outdated_tag_changes_nothing() {
    let rig = server();
    let admin = rig.admin();
    let id = admin.post("/rest/geofence/rules", DENY).text();
    let scope = r#"{"AdminRule": {"priority": 1, "access": "ADMIN", "workspace": "a"}}"#;
    let admin_id = admin.post("/rest/geofence/adminrules", scope).text();
    for (method, path, body) in [
        ("POST", format!("/rest/geofence/rules/id/{id}"), r#"{"Rule": {"layer": "VALUE"}}"#),
        ("PUT", format!("/geofence/rest/rules/id/{id}"), "<rule><service>VALUE</service></rule>"),
        (
            "POST",
            format!("/rest/geofence/adminrules/id/{admin_id}"),
            r#"{"AdminRule": {"workspace": "VALUE"}}"#,
        ),
        ("PUT", "/geofence/rest/users/name/rows".into(), "<user><fullName>VALUE</fullName></user>"),
        ("POST", "/rest/security/usergroup/user/full".into(), "<user><password>VALUE</password></user>"),
    ] {
        let send = |method: &str, tag: &str, value| -> Reply {
            admin.call(
                Call { method: method.into(), ..Call::post(&path, &body.replace("VALUE", value)) }
                    .header("if-match", tag),
            )
        };
        let read = admin.get(&path).header("etag").to_owned();
        let written =
            send(method, &format!("\"other\", W/{read}"), "first").assert_ok().header("etag").to_owned();
        let before = version(&rig);
        assert_eq!(
            [send(method, &read, "second").status, send("DELETE", &read, "").status],
            [412, 412],
            "{path}"
        );
        assert_eq!((version(&rig), admin.get(&path).header("etag")), (before, written.as_str()));
        send(method, "*", "third").assert_ok();
    }

    let exported = admin.get("/api/v1/policy");
    let apply = || {
        admin
            .clone()
            .header("if-match", exported.header("etag"))
            .call(Call::new("PUT", "/api/v1/policy").body("application/toml", exported.text()))
            .status
    };
    assert_eq!(apply(), 200);
    admin.delete(format!("/rest/geofence/rules/id/{id}")).assert_ok();
    assert_eq!(apply(), 412);
}

#[test]
fn the_commands_list_export_revert_and_prune_on_a_server_and_on_a_store() {
    let rig = server();
    let before = rig.run("policy export --no-secrets --server SERVER").assert_ok();
    rig.admin().post("/rest/geofence/rules", DENY).assert_ok();
    let last = version(&rig);
    rig.run("store copy policy.db copy.db").assert_ok();
    for target in ["--server SERVER", "--store copy.db"] {
        let run = |line: String| rig.run(&format!("policy {line} {target}"));
        assert!(run("history".into()).assert_ok().starts_with(&format!("{last}  20")));
        assert_eq!(run(format!("export --version {}", last - 1)).assert_ok(), before);
        assert!(run(format!("revert {last} --dry-run")).assert_ok().contains("- rule"));
        assert!(run(format!("revert {last}")).assert_ok().ends_with(&format!("at version {}\n", last + 1)));
        assert_eq!(run("export --no-secrets".into()).assert_ok(), before);
        assert!(
            run(format!("prune --before {last}")).assert_ok().contains(&format!("{} version(s)", last - 1))
        );
        run("revert 1".into()).assert_fails("has been pruned");
    }
}

const BLOCKED: &str = "format = 1
    [users.sso]\nexternal = true\nenabled = false
    [users.clerk]\npassword = 'low tide'
    [[admin_rules]]\naccess = 'admin'\nuser = 'clerk'\nworkspace = 'coast'\nmanages = ['NORTH']
    [[rules]]\naccess = 'allow'\nrole = 'ROLE_AUTHENTICATED'\nlayer = 'buoys'";
const RULES: &str = "format = 1\nowns = ['rules']\n[[rules]]\naccess = 'deny'\nlayer = 'wrecks'
    [[rules]]\naccess = 'allow'\nrole = 'ROLE_AUTHENTICATED'\nlayer = 'buoys'\n";
const DELEGATED: &str =
    r#"{"Rule": {"priority": 1, "access": "ALLOW", "roleName": "NORTH", "workspace": "coast"}}"#;

fn layers(rig: &Rig) -> serde_json::Value {
    rig.admin().get("/rest/geofence/rules.json").json()["rules"]
        .as_array()
        .unwrap()
        .iter()
        .map(|rule| rule["layer"].clone())
        .collect()
}

#[test]
fn a_file_that_owns_the_rules_leaves_users_keys_and_delegated_rules_alone() {
    let whole = RULES.replace("owns = ['rules']", "");
    let rig = Rig::with()
        .without_upstream()
        .policy(BLOCKED)
        .file("rules.toml", RULES)
        .file("whole.toml", whole)
        .start();
    rig.admin().post("/api/v1/users/clerk/keys", "{}");
    rig.admin().login("clerk", "low tide").post("/rest/geofence/rules", DELEGATED).assert_ok();
    let directory = || rig.admin().get("/api/v1/policy?owns=users,groups,admin_rules").assert_ok().text();
    let before = directory();
    assert!(before.contains("sha256") && before.contains("enabled = false"));
    assert!(rig.run("policy diff whole.toml --server SERVER").assert_ok().contains("user sso gains"));

    let applied = rig.run("policy apply rules.toml --server SERVER").assert_ok();
    assert!(applied.starts_with("+ rule") && !applied.contains("- "), "{applied}");
    assert_eq!((directory(), layers(&rig)), (before, json!(["wrecks", null, "buoys"])));
    let exported = rig.run("policy export --owns rules --server SERVER").assert_ok();
    assert!(
        exported.contains("owns = [\"rules\"]") && !exported.contains("NORTH") && !exported.contains("clerk")
    );
    std::fs::write(rig.path("exported.toml"), exported).unwrap();
    for file in ["rules.toml", "exported.toml"] {
        rig.run(&format!("policy diff {file} --exit-code --server SERVER")).assert_ok();
    }
    for (more, problem) in [
        ("[users.bo]", "add \"users\" to `owns`"),
        (
            "[[rules]]\naccess = 'deny'\nrole = 'NORTH'\nworkspace = 'coast'",
            "add \"delegated_rules\" to `owns`",
        ),
    ] {
        std::fs::write(rig.path("more.toml"), format!("{RULES}{more}")).unwrap();
        rig.run("policy apply more.toml --server SERVER").assert_fails(problem);
    }
}

#[test]
fn a_candidate_policy_is_tried_against_the_decision_log() {
    let gateway = [
        "--trusted-proxy",
        "127.0.0.1",
        "--gateway-user-header",
        "x-user",
        "--gateway-roles-header",
        "x-roles",
    ];
    let rig = Rig::with().args(["--decision-log", "decisions.log"]).args(gateway).start();
    let features = |layer: &str| {
        format!("/wfs?service=WFS&version=2.0.0&request=GetFeature&count=1&typeNames=coast:{layer}")
    };
    for (user, layer) in [
        ("rows", "leases"),
        ("rows", "leases"),
        ("guest", "routes"),
        ("guest", "buoys"),
        ("full", "leases"),
        ("nobody", "buoys"),
    ] {
        rig.user(user).get(features(layer));
    }
    let last = rig.user("guest").header("x-user", "sso").header("x-roles", "ROWS").get(features("leases"));
    let log = || std::fs::read_to_string(rig.path("decisions.log")).unwrap();
    crate::rig::eventually(|| log().lines().count() == 7);

    let current = rig.run("policy export --no-secrets --server SERVER").assert_ok();
    let rules = "[[rules]]\npriority = -2\naccess = 'deny'\nrole = 'ROWS'\nlayer = 'leases'
        [[rules]]\npriority = -1\naccess = 'allow'\nrole = 'ROLE_ANONYMOUS'\nlayer = 'routes'\n";
    std::fs::write(rig.path("same.toml"), &current).unwrap();
    std::fs::write(rig.path("new.toml"), current.clone() + rules).unwrap();
    for target in ["--server SERVER", "--store policy.db"] {
        let replay =
            |file: &str| rig.run(&format!("policy replay {file} decisions.log --exit-code {target}"));
        assert!(replay("same.toml").assert_ok().starts_with("0 of 7 request(s)"));
        let run = replay("new.toml");
        let of_sso = format!("1 request(s), such as {}", last.header("x-request-id"));
        let expected = [
            "anonymous gains on coast:routes",
            "user rows loses on coast:leases",
            "2 request(s)",
            "user sso loses",
            &of_sso,
            "4 of 7 request(s)",
            "1 request(s) name no layer",
        ];
        assert!(run.status == Some(3) && expected.iter().all(|text| run.out.contains(text)), "{run:?}");
    }
    std::fs::write(rig.path("empty.log"), "").unwrap();
    rig.run("policy replay new.toml empty.log --server SERVER").assert_fails("hold no request");
    std::fs::write(rig.path("bad.log"), log() + "not JSON\n").unwrap();
    rig.run("policy replay new.toml bad.log --server SERVER").assert_fails("bad.log: line 8 is not");
}

#[test]
fn a_watched_file_refuses_changes_only_of_its_own_part() {
    let rig = Rig::with()
        .without_upstream()
        .unseeded()
        .file("rules.toml", RULES)
        .args(["--policy", "rules.toml"])
        .start();
    let admin = rig.admin();
    assert_eq!(admin.post("/rest/geofence/rules", DENY).assert_contains("rules.toml").status, 409);
    assert_eq!(admin.delete("/rest/geofence/rules/id/1").status, 409);
    admin.post("/rest/security/roles/role/NORTH", "").assert_ok();
    admin
        .post(
            "/rest/geofence/adminrules",
            r#"{"AdminRule": {"priority": 1, "access": "ADMIN", "workspace": "coast"}}"#,
        )
        .assert_ok();
    admin.post("/rest/geofence/rules", DELEGATED).assert_ok();
    std::fs::write(rig.path("rules.toml"), RULES.replace("buoys", "lights")).unwrap();
    rig.log_with("reloaded the policy file");
    assert_eq!(layers(&rig), json!([null, "wrecks", "lights"]));
    admin.get("/rest/security/roles").assert_contains("NORTH");
}
