//! The commands of the tutorial and of the how-to guides, run as they stand.

use std::fs;
use std::process::{Child, Command};

use super::read;
use super::session::{ADMIN, Session, Step, blocks, steps};
use crate::rig::{Rig, Run, Setup, eventually};

fn follow(page: &str, setup: Setup) {
    Session::new(setup).follow(&steps(&read(&format!("docs/{page}.md"))));
}

#[test]
#[ignore = "needs bash and curl"]
fn the_tutorial() {
    follow("tutorial", Rig::with());
}

#[test]
#[ignore = "needs bash and curl"]
fn let_people_edit() {
    follow("let-people-edit", Rig::with().editing());
}

#[test]
#[ignore = "needs bash and curl"]
fn troubleshooting() {
    follow("troubleshooting", Rig::with());
}

#[test]
#[ignore = "needs bash and curl"]
fn a_district_for_each_contractor() {
    follow("a-district-for-each-contractor", Rig::with());
}

#[test]
#[ignore = "needs bash and curl"]
fn hide_a_column() {
    follow("hide-a-column", Rig::with());
}

#[test]
#[ignore = "needs bash and curl"]
fn delegate_a_district() {
    follow("delegate-a-district", Rig::with());
}

/// The page starts where the tutorial ends, on a policy that can be changed.
fn follow_after_the_tutorial(page: &str) {
    let mut session = Session::new(Rig::with());
    let tutorial = read("docs/tutorial.md").replace("serve --policy", "serve --seed");
    session.follow(&steps(tutorial.split("## 6.").next().unwrap()));
    eventually(|| session.rig().admin().login("admin", ADMIN).get("/api/v1/audit").text().contains("denial"));
    session.follow(&steps(&read(&format!("docs/{page}.md"))));
}

#[test]
#[ignore = "needs bash and curl"]
fn answer_an_auditor() {
    follow_after_the_tutorial("audit");
}

#[test]
#[ignore = "needs bash and curl"]
fn upgrade() {
    follow_after_the_tutorial("upgrading");
}

#[test]
fn the_examples_of_combining_rules_meet_their_expectations() {
    let (page, folder) = (read("docs/combining-rules.md"), tempfile::tempdir().unwrap());
    assert!(blocks(&page).count() > 3);
    for (_, policy) in blocks(&page) {
        fs::write(folder.path().join("policy.toml"), policy).unwrap();
        Run::at(folder.path(), "policy test policy.toml").assert_ok();
    }
}

struct Nginx(Child);

impl Drop for Nginx {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

/// nginx listens on a Unix socket, without TLS or a client address, and curl is sent there in place of the public host.
#[test]
#[ignore = "needs bash, curl and nginx"]
fn behind_nginx() {
    let page = read("docs/behind-nginx.md");
    let steps = steps(&page);
    let is_request = |step: &Step| matches!(step, Step::Run { command, .. } if command.starts_with("curl"));
    let (start, requests) = steps.split_at(steps.iter().position(is_request).unwrap());
    let mut session = Session::new(Rig::with());
    session.follow(start);

    let (_, location) = blocks(&page).find(|(info, _)| *info == "nginx").unwrap();
    let location = location.replace("127.0.0.1:8000", &session.rig().data_address().to_string());
    let location = location.replace("$remote_addr", "192.0.2.7");
    let (folder, socket) = (session.rig().path(""), session.rig().path("nginx.sock"));
    let temporary =
        ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(|it| format!("{it}_temp_path {it};"));
    let settings = format!(
        "daemon off; master_process off; pid nginx.pid; events {{}}
        http {{ access_log off; {} server {{ listen unix:{}; {location} }} }}",
        temporary.concat(),
        socket.display()
    );
    fs::write(folder.join("nginx.conf"), settings).unwrap();
    let mut nginx =
        Command::new(if fs::exists("/usr/sbin/nginx").unwrap() { "/usr/sbin/nginx" } else { "nginx" });
    let _nginx = Nginx(nginx.args(["-e", "stderr", "-c", "nginx.conf", "-p"]).arg(folder).spawn().unwrap());
    eventually(|| std::os::unix::net::UnixStream::connect(&socket).is_ok());
    session.run(r#"curl() { command curl --unix-socket nginx.sock "${@/https:/http:}"; }"#);
    session.follow(requests);
}
