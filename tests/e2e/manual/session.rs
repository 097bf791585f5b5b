//! Does what a page tells its reader to do, and compares the replies with those that it shows.
//!
//! A `console` block has commands after `$ `, each followed by its output, in which `…` stands for any text.
//! A block with `title="NAME"` is saved as that file, and one with `append="NAME"` is added to it.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::rig::{Rig, Setup, eventually, program};

/// The password that the tutorial gives the user `admin`.
pub const ADMIN: &str = "choose-a-password";

pub enum Step {
    Save { name: String, text: String, appends: bool },
    Run { command: String, output: String },
}

/// The fenced blocks of a page, each with what follows its opening fence.
pub fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
}

pub fn steps(page: &str) -> Vec<Step> {
    let mut steps = Vec::new();
    for (info, text) in blocks(page) {
        if let Some(name) = info.split('"').nth(1) {
            steps.push(Step::Save {
                name: name.into(),
                text: text.into(),
                appends: info.contains("append="),
            });
        }
        for one in format!("\n{text}").split("\n$ ").skip(1).filter(|_| info == "console") {
            // A command goes on in the indented lines that follow it at once.
            let lines: Vec<_> = one.lines().collect();
            let length = 1 + lines[1..].iter().take_while(|line| line.starts_with("    ")).count();
            steps.push(Step::Run { command: lines[..length].join("\n"), output: lines[length..].join("\n") });
        }
    }
    steps
}

/// Whether the text is the pattern, with anything for each `…`.
pub fn fits(text: &str, pattern: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('…') else { return text == pattern };
    let Some(text) = text.strip_prefix(start) else { return false };
    (0..=text.len()).filter_map(|at| text.get(at..)).any(|tail| fits(tail, rest))
}

pub struct Session {
    setup: Option<Setup>,
    rig: Option<Rig>,
    folder: PathBuf,
    /// The definitions so far, since each command gets a shell of its own.
    prelude: String,
}

impl Session {
    /// Each page starts with the variables of the tutorial.
    pub fn new(setup: Setup) -> Self {
        let (folder, prelude) = (setup.folder().into(), format!("export MAPWARDEN_ADMIN_PASSWORD={ADMIN}\n"));
        Self {
            folder,
            prelude,
            rig: None,
            setup: Some(setup.unseeded().env("MAPWARDEN_ADMIN_PASSWORD", ADMIN)),
        }
    }

    pub fn rig(&self) -> &Rig {
        self.rig.as_ref().expect("the page has not started the server")
    }

    pub fn follow(&mut self, steps: &[Step]) {
        assert!(steps.iter().any(|step| matches!(step, Step::Run { .. })), "the page has no commands");
        for step in steps {
            match step {
                Step::Save { name, text, appends } => self.save(name, text, *appends),
                Step::Run { command, output } => {
                    let got = self.run(command).replace('\r', "");
                    let is_log = command.ends_with('&');
                    let pattern = if is_log { format!("…{output}…") } else { output.clone() };
                    assert!(fits(got.trim_end(), &pattern), "$ {command}\n{got}\nThe page shows:\n{output}");
                }
            }
        }
    }

    fn save(&self, name: &str, text: &str, appends: bool) {
        let path = self.folder.join(name);
        let version =
            |rig: &Rig| rig.user("guest").get("/none").header("mapwarden-policy-version").to_owned();
        let before = self.rig.as_ref().map(version);
        let earlier = if appends { fs::read_to_string(&path).unwrap() } else { String::new() };
        fs::write(&path, earlier + text).unwrap();
        if appends {
            eventually(|| self.rig.as_ref().map(version) != before);
        }
    }

    pub fn run(&mut self, command: &str) -> String {
        let first = command.split_whitespace().next().unwrap();
        if first == "export" || first.ends_with("()") || first.contains("='") {
            self.prelude += &format!("{command}\n");
            return String::new();
        }
        let (mut script, mut output) = (format!("exec 2>&1\n{}{command}", self.prelude), String::new());
        if let Some(flags) = command.strip_prefix("mapwarden serve").and_then(|it| it.strip_suffix('&')) {
            let setup = self.setup.take().expect("a page starts one server");
            self.rig = Some(setup.args(flags.split_whitespace().chain(["--store", "mapwarden.db"])).start());
            output = self.rig().log_with("admin port listening");
        }
        let ports = self.rig.iter().flat_map(|rig| [(8000, rig.data_address()), (8001, rig.admin_address())]);
        let ports: Vec<_> =
            ports.map(|(shown, real)| (format!(":{shown}"), format!(":{}", real.port()))).collect();
        for (shown, real) in &ports {
            script = script.replace(shown, real);
        }
        if output.is_empty() {
            output = self.shell(&script);
        }
        ports.iter().fold(output, |output, (shown, real)| output.replace(real, shown))
    }

    fn shell(&self, script: &str) -> String {
        let inherited = std::env::var_os("PATH").unwrap();
        let path = program().parent().map(PathBuf::from).into_iter().chain(std::env::split_paths(&inherited));
        let mut bash = Command::new("bash");
        bash.env_clear().env("PATH", std::env::join_paths(path).unwrap()).env("LC_ALL", "C.UTF-8");
        let output = bash.args(["-c", script]).current_dir(&self.folder).output().unwrap();
        String::from_utf8_lossy(&output.stdout).into_owned()
    }
}

#[test]
fn only_an_ellipsis_stands_for_other_text() {
    assert!(fits("a 1\nb\nc", "a …\nc") && fits("ä", "…") && fits("", ""));
    assert!(!fits("a 1", "a") && !fits("a 1 c", "a … b") && !fits("x", ""));
}
