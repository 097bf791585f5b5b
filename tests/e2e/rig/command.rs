//! One run of a `mapwarden` command that ends by itself.

use std::path::Path;
use std::process::Command;

use super::{PASSWORD, Rig};

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub errors: String,
}

impl Run {
    /// `line` is split at blanks. The password of `admin` is the rig's.
    pub fn at(folder: &Path, line: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mapwarden"));
        super::process::forget_settings(&mut command);
        command.current_dir(folder).args(line.split_whitespace()).env("MAPWARDEN_ADMIN_PASSWORD", PASSWORD);
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { status: output.status.code(), out: text(output.stdout), errors: text(output.stderr) }
    }

    /// What it printed.
    #[track_caller]
    pub fn assert_ok(self) -> String {
        assert_eq!(self.status, Some(0), "{self:?}");
        self.out
    }

    #[track_caller]
    pub fn assert_fails(self, reason: &str) -> Self {
        assert!(self.status == Some(1) && self.errors.contains(reason), "expected {reason:?}: {self:?}");
        self
    }
}

impl Rig {
    /// Runs a command in the server's working directory. `SERVER` stands for the admin port's URL.
    pub fn run(&self, line: &str) -> Run {
        Run::at(&self.path(""), &line.replace("SERVER", &format!("http://{}", self.admin_address())))
    }
}
