//! Running the server: its settings, connections, replicas, and what it reports.

mod budget;
mod connections;
mod doctor;
mod limits;
mod monitoring;
mod passed_paths;
mod settings;
mod sharing;
mod tls;

use std::process::Command;

use axum::Router;
use axum::routing::any;

use crate::rig::{Certified, Rig, Setup, Stub, eventually};

/// A file server that answers with this text.
fn files(text: &str, tls: Option<Certified>) -> Stub {
    let text = text.to_owned();
    Stub::start(Router::new().route("/geoserver/www/file", any(async move || text)), tls)
}

/// Passes `/www` to these servers, which needs no catalog and so no GeoServer.
fn in_front_of(servers: &[&Stub]) -> Setup {
    let urls: Vec<_> = servers.iter().map(|server| server.url("/geoserver")).collect();
    Rig::with().without_upstream().unseeded().args(["--pass-through", "/www", "--upstream", &urls.join(",")])
}

/// Runs a command that ends by itself. Gives whether it succeeded, and all that it wrote.
fn run(folder: &std::path::Path, arguments: &[&str], environment: &[(&str, &str)]) -> (bool, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_mapwarden"));
    command.current_dir(folder).env_clear().envs(environment.iter().copied());
    let output = command.args(arguments).output().unwrap();
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}
