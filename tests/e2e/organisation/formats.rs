//! Policy files and backups. The first release wrote those in `tests/fixtures/release-1`, from `format-1.toml`.

use super::{UTILITY, utility};
use crate::rig::Rig;

const POLICY: &str = include_str!("../../fixtures/release-1/policy.toml");
const BACKUPS: [(&str, &str); 2] = [
    ("xml", include_str!("../../fixtures/release-1/backup.xml")),
    ("json", include_str!("../../fixtures/release-1/backup.json")),
];
const CONFIG: &str = "/geofence/rest/config";

fn empty() -> Rig {
    Rig::with().without_upstream().unseeded().start()
}

/// Its tables, but for the first administrator, whom a backup leaves out, and the times that a restore sets anew.
fn content(policy: &str) -> Vec<String> {
    let tables =
        policy.split("\n\n").filter(|table| !table.starts_with("[users.admin]") && *table != "[roles.ADMIN]");
    let lines = tables.flat_map(str::lines).filter(|line| !line.starts_with("created = "));
    lines.map(String::from).collect()
}

#[test]
fn a_policy_file_of_the_first_release_is_read_whole_and_written_as_it_was() {
    let rig = empty();
    std::fs::write(rig.path("old.toml"), POLICY).unwrap();
    rig.run("policy apply old.toml --store other.db").assert_ok();
    assert_eq!(rig.run("policy export --store other.db").assert_ok(), POLICY);
}

#[test]
fn a_backup_of_the_first_release_is_restored_whole_and_written_as_it_was() {
    for (suffix, backup) in BACKUPS {
        let rig = empty();
        rig.admin().put(format!("{CONFIG}/restore"), backup).assert_ok();
        assert_eq!(content(&rig.admin().get("/api/v1/policy").text()), content(POLICY), "{suffix}");
        rig.admin().get(format!("{CONFIG}/backup.{suffix}")).assert_lacks("format").assert_lacks("mapwarden");
    }
}

#[test]
fn a_backup_with_what_that_release_lacks_says_so_and_is_restored_whole() {
    let (source, target) = (Rig::with().without_upstream().policy(&utility()).start(), empty());
    let backup = source.admin().get(format!("{CONFIG}/backup"));
    assert_eq!(backup.select("record")[0], r#"{"format":2}"#);
    assert_eq!(backup.select("mapwarden").len(), UTILITY.matches("rules]]").count());
    target.admin().put(format!("{CONFIG}/restore"), backup.text()).assert_ok();
    let [before, after] = [&source, &target].map(|rig| content(&rig.admin().get("/api/v1/policy").text()));
    assert_eq!(after, before);

    let later =
        target.admin().put(format!("{CONFIG}/restore"), r#"<batch><record>{"format":3}</record></batch>"#);
    assert_eq!(later.assert_contains("run a newer mapwarden").status, 400);
}
