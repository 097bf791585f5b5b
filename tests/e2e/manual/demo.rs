//! What a newcomer meets first: `demo`, `serve --demo`, the root page, and the commands for packagers.

use std::collections::BTreeMap;
use std::fs;
use std::time::Duration;

use serde_json::json;

use super::session::{Step, fits, steps};
use super::{assert_generated, read};
use crate::layout::root;
use crate::rig::{Client, Fault, Rig, Run};

#[test]
fn the_demo_replays_what_geoserver_answered() {
    // With a fault the rig keeps what is asked at the start, which the demo needs too.
    let rig =
        Rig::with().policy(&read("src/cli/demo/policy.toml")).fault(Fault::Slow(Duration::ZERO)).start();
    rig.wait_until_ready();
    for user in ["olga", "ana"] {
        let path = "/wfs?request=GetFeature&version=2.0.0&typeNames=coast:patrols&outputFormat=csv";
        rig.user("guest").login(user, "demo").get(path).assert_ok();
    }
    let address = rig.upstream().url().replace("http://", "").replace("/geoserver", "");
    let mut exchanges = BTreeMap::new();
    for seen in rig.upstream().take_requests() {
        let request = format!("{} {}\n{}", seen.0.method, seen.0.path, seen.text()).trim_end().to_owned();
        let reply = Client::new(address.parse().unwrap(), "").call(seen.0);
        let text = reply.text().replace(&address, "geoserver.test");
        let (status, kind) = (reply.status, reply.header("content-type"));
        let exchange = json!({"request": request, "status": status, "content_type": kind, "reply": text});
        exchanges.insert(request, exchange);
    }
    let text = serde_json::to_string_pretty(&Vec::from_iter(exchanges.values())).unwrap() + "\n";
    assert_generated("src/cli/demo/exchanges.json", &text);
}

#[test]
fn the_demo_prints_what_the_readme_shows_and_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let printed = Run::at(folder.path(), "demo").assert_ok();
    let shown = steps(&read("README.md")).into_iter().find_map(|step| match step {
        Step::Run { command, output } if command.ends_with(" demo") => Some(output),
        _ => None,
    });
    assert!(fits(printed.trim_end(), &shown.unwrap()), "{printed}");
    let (allowed, rest) = printed.split_once("Limited:").unwrap();
    assert!(allowed.contains("naval") && !rest.contains("naval") && !rest.contains("2024-05"), "{printed}");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn serve_demo_prints_logins_that_work_and_how_to_start_geoserver() {
    let rig = Rig::with().unseeded().args(["--demo"]).without_upstream().start();
    let log = rig.log_with("mapwarden demo\n");
    assert!(log.contains(&format!("{}/ows?REQUIREAUTH=1", rig.url())) && log.contains("docker run"), "{log}");
    let logins: Vec<_> = log.lines().filter_map(|line| line.trim().split_once(" / ")).collect();
    assert_eq!(logins.len(), 2, "{log}");
    for (user, rest) in logins {
        let reply = rig.user("guest").login(user, rest.split(' ').next().unwrap()).get("/wms");
        assert_eq!(reply.header("mapwarden-user"), user);
    }
}

#[test]
fn the_root_says_what_is_served() {
    let rig = Rig::with().without_upstream().start();
    let port = Client::new(rig.data_address(), "");
    for path in ["/", "/geoserver", "/geoserver/"] {
        let reply = port.get(path);
        assert_eq!((reply.status, reply.kind()), (200, "text/plain"));
        assert!(reply.text().contains(&format!("{}/ogc/features/v1\n", rig.url())), "{}", reply.text());
    }
    assert_eq!(
        [port.get("/geo").status, port.get("/geoserver2").status, port.post("/", "").status],
        [404; 3]
    );

    let flags = ["--no-ogc-api", "--public-url", "https://maps.example.org/maps/"];
    let text = Rig::with().without_upstream().args(flags).start().user("guest").get("/").text().to_owned();
    assert!(text.contains(" https://maps.example.org/maps/ows\n") && !text.contains("/ogc/"), "{text}");
}

#[test]
fn health_fails_until_the_server_is_ready() {
    let rig = Rig::with().fault(Fault::Down).start();
    rig.run("health --server SERVER").assert_fails("catalog has not been read");
    rig.upstream().set_fault(None);
    rig.wait_until_ready();
    assert_eq!(rig.run("health --server SERVER").assert_ok(), "ready\n");
}

#[test]
fn each_shell_completes_commands_and_settings() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = Run::at(root(), &format!("completions {shell}")).assert_ok();
        assert!(script.contains("explain") && script.contains("upstream-timeout"), "{shell}");
    }
    assert_eq!(Run::at(root(), "completions dos").status, Some(2));
}
