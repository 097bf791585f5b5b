//! The Debian package and the Grafana dashboard.

use std::fs;
use std::process::Command;

use super::read;
use crate::layout::root;
use crate::rig::{Rig, program};

#[track_caller]
fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "needs dpkg-dev"]
fn the_debian_package_holds_what_its_unit_runs() {
    let folder = tempfile::tempdir().unwrap();
    output(Command::new(root().join("packaging/debian/build.sh")).arg(program()).arg(folder.path()));
    let package = fs::read_dir(folder.path()).unwrap().next().unwrap().unwrap().path();
    let fields = output(Command::new("dpkg-deb").arg("--field").arg(&package));
    assert!(
        fields.contains(concat!("Version: ", env!("CARGO_PKG_VERSION"))) && fields.contains("libc6"),
        "{fields}"
    );

    let files = folder.path().join("files");
    output(Command::new("dpkg-deb").arg("--extract").arg(&package).arg(&files));
    let unit = fs::read_to_string(files.join("lib/systemd/system/mapwarden.service")).unwrap();
    let start = unit.lines().find_map(|line| line.strip_prefix("ExecStart=/")).unwrap();
    let (binary, settings) = start.split_once(" serve --config /").unwrap();
    assert!(output(Command::new(files.join(binary)).arg("demo")).contains("Mapwarden-Decision: limit"));
    assert_eq!(fs::read_to_string(files.join(settings)).unwrap(), read("examples/mapwarden.toml"));
}

#[test]
fn the_dashboard_asks_only_for_metrics_that_exist() {
    let rig = Rig::start();
    rig.user("guest").get("/wms");
    let metrics = rig.admin().get("/metrics");
    let dashboard: serde_json::Value = serde_json::from_str(&read("examples/grafana.json")).unwrap();
    let panels = dashboard["panels"].as_array().unwrap();
    assert!(panels.len() > 10);
    for target in panels.iter().flat_map(|panel| panel["targets"].as_array().unwrap()) {
        let query = target["expr"].as_str().unwrap();
        let words = query.split(|c: char| !c.is_alphanumeric() && c != '_');
        let names: Vec<_> = words.filter(|word| word.starts_with("mapwarden_")).collect();
        let is_served =
            |name: &&str| metrics.text().lines().any(|line| line.split(['{', ' ']).next() == Some(name));
        assert!(!names.is_empty() && names.iter().all(is_served), "{query}");
    }
}
