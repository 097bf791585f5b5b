//! A store, and servers on it that may fail to start or die.

use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;

use crate::rig::{Client, PASSWORD, PASSWORD_HASH, PATIENCE, program};

pub struct Site {
    folder: tempfile::TempDir,
    store: String,
    /// It never answers.
    upstream: TcpListener,
}

/// Dropping it is a `kill -9`.
pub struct Server {
    child: Child,
    log: mpsc::Receiver<String>,
}

impl Site {
    /// Its seed has this many rules, for the workspace `seeded`.
    pub fn new(store: &str, rules: usize) -> Self {
        let upstream = TcpListener::bind("127.0.0.1:0").unwrap();
        let site = Self { folder: tempfile::tempdir().unwrap(), store: store.into(), upstream };
        let rule = |number| {
            format!(
                "[[rules]]\npriority = {number}\naccess = 'deny'\nworkspace = 'seeded'\nlayer = 'l{number}'\n"
            )
        };
        let users = format!("format = 1\n[users.admin]\nadmin = true\npassword_hash = '{PASSWORD_HASH}'\n");
        std::fs::write(site.path("seed.toml"), users + &(1..=rules).map(rule).collect::<String>()).unwrap();
        site
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Runs `prelude` in a shell, and then the server in its place.
    pub fn spawn(&self, prelude: &str) -> Server {
        let mut command = Command::new("/bin/sh");
        command.current_dir(&self.folder).env_clear().env("MAPWARDEN_STORE", &self.store);
        command.args(["-c", &format!("ulimit -c 0\n{prelude}\nexec \"$0\" \"$@\"")]).arg(program());
        command.args([
            "serve",
            "--listen",
            "127.0.0.1:0",
            "--admin-listen",
            "127.0.0.1:0",
            "--seed",
            "seed.toml",
        ]);
        command.args(["--upstream", &format!("http://{}/geoserver", self.upstream.local_addr().unwrap())]);
        // A pipe, since a limit on files would hold for a log too.
        let mut child =
            command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        let (lines, (sender, log)) = (BufReader::new(child.stderr.take().unwrap()).lines(), mpsc::channel());
        std::thread::spawn(move || lines.map_while(Result::ok).try_for_each(|line| sender.send(line)));
        Server { child, log }
    }

    /// The server and its administrator; or its exit code and all that it wrote, if it ends before it opens its ports.
    pub fn try_start(&self, prelude: &str) -> Result<(Server, Client), (Option<i32>, String)> {
        let (mut server, mut log) = (self.spawn(prelude), String::new());
        while let Ok(line) = server.log.recv() {
            if let Some((_, address)) = line.split_once("admin port listening on http://") {
                return Ok((server, Client::new(address.parse().unwrap(), "").login("admin", PASSWORD)));
            }
            log += &line;
        }
        Err((server.child.wait().unwrap().code(), log))
    }

    #[track_caller]
    pub fn start(&self) -> (Server, Client) {
        self.try_start("").unwrap()
    }

    /// How many rules each workspace has after a start.
    #[track_caller]
    pub fn rules(&self) -> HashMap<String, usize> {
        let (_server, admin) = self.start();
        super::count_rules(&admin)
    }

    #[track_caller]
    pub fn assert_stops(&self, reason: &str) {
        let (code, log) =
            self.try_start("").err().unwrap_or_else(|| panic!("it started; expected {reason:?}"));
        assert!(code == Some(1) && log.contains(reason), "expected {reason:?}: {code:?} {log}");
    }
}

impl Server {
    #[track_caller]
    pub fn await_line(&self, text: &str) {
        while !self.log.recv_timeout(PATIENCE / 4).expect(text).contains(text) {}
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).ok();
    }
}
