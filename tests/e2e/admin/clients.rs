//! Programs that were not written for these tests.

use std::process::{Command, Output};

use super::{empty, signs_in};
use crate::rig::{PASSWORD, Rig};

fn path(name: &str) -> String {
    format!("{}/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn python(script: &str) -> Command {
    let mut command = Command::new("python3");
    command.arg(path(script));
    command
}

#[track_caller]
fn run(rig: &Rig, command: &mut Command, succeeds: bool) -> String {
    command.current_dir(rig.path("")).env("MAPWARDEN_ADMIN_PASSWORD", PASSWORD).env("no_proxy", "127.0.0.1");
    let Output { status, stdout, stderr } = command.output().unwrap();
    let text = String::from_utf8([stdout, stderr].concat()).unwrap();
    assert_eq!(status.success(), succeeds, "{text}");
    text
}

#[test]
#[ignore = "needs python3 with tests/clients/requirements.txt"]
fn geoserver_rest_and_geoservercloud_manage_users_and_roles() {
    let rig = empty();
    run(&rig, python("tests/clients/manage_users.py").arg(format!("http://{}", rig.admin_address())), true);
    assert_eq!(
        rig.admin().get("/rest/usergroup/users").select("userName"),
        ["admin", "cloud-user", "rest-user"]
    );
    assert_eq!(rig.admin().get("/rest/roles").select("role"), ["ADMIN", "KEPT"]);
    assert!(signs_in(&rig, "rest-user", "second") && signs_in(&rig, "cloud-user", "second"));
}

#[test]
#[ignore = "needs bash and curl"]
fn the_first_day_example_runs() {
    let rig = empty();
    let mut script = Command::new(path("examples/first-day.sh"));
    let said = run(
        &rig,
        script.arg(format!("http://{}", rig.admin_address())).env("ANA_PASSWORD", r#"a"b\c"#),
        true,
    );
    assert!(said.contains(r#""grant":"ALLOW""#) && said.contains(r#""grant":"DENY""#), "{said}");
    assert!(signs_in(&rig, "ana", r#"a"b\c"#));
    assert!(std::fs::read_to_string(rig.path("mapwarden-backup.xml")).unwrap().contains("PERSONS"));
}

#[test]
#[ignore = "needs python3"]
fn the_integrators_example_reads_the_decision() {
    let rig = Rig::start();
    let ask = |layer: &str, succeeds| {
        let mut script = python("examples/read_decision.py");
        script
            .args([layer, "--url", &rig.url()])
            .env("MAPWARDEN_USER", "rows")
            .env("MAPWARDEN_PASSWORD", PASSWORD);
        run(&rig, &mut script, succeeds)
    };
    let said = ask("coast:leases", true);
    assert!(
        said.contains("Limit: some features are left out") && said.contains("within reach: 22"),
        "{said}"
    );
    assert!(ask("coast:wrecks", false).contains("Decision: deny"));
}
