//! This program's own `serve`, in a child process with a temporary store.

use std::net::SocketAddr;
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{env, fs};

use tempfile::TempDir;

use crate::cli::outcome::Failure;
use crate::cli::remote::Remote;

const POLL: Duration = Duration::from_millis(20);
const PATIENCE: Duration = Duration::from_secs(60);

/// Dropping it stops the server and deletes its files.
pub struct Server {
    child: Child,
    folder: TempDir,
}

impl Server {
    pub fn start(policy: &str, upstream: SocketAddr) -> Result<Self, Failure> {
        let folder = tempfile::tempdir()?;
        fs::write(folder.path().join("policy.toml"), policy)?;
        let mut command = Command::new(env::current_exe()?);
        // The user's own settings could lead to a real store or a real GeoServer.
        for (name, _) in env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("MAPWARDEN_")) {
            command.env_remove(name);
        }
        let child = command
            .args(["serve", "--seed=policy.toml", "--catalog-refresh=86400"])
            .args(["--listen=127.0.0.1:0", "--admin-listen=127.0.0.1:0"])
            .arg(format!("--upstream=http://{upstream}/geoserver"))
            .envs([("MAPWARDEN_UPSTREAM_USER", "demo"), ("MAPWARDEN_UPSTREAM_PASSWORD", "demo")])
            .current_dir(folder.path())
            .stdin(Stdio::null())
            .stderr(fs::File::create(folder.path().join("log"))?)
            .spawn()?;
        Ok(Self { child, folder })
    }

    /// The data port's URL, once the catalog has been read.
    pub async fn ready(&mut self) -> Result<String, Failure> {
        let started = tokio::time::Instant::now();
        loop {
            let log = fs::read_to_string(self.folder.path().join("log"))?;
            let url =
                |port| Some(log.split_once(&format!("{port} port listening on "))?.1.split_once('\n')?.0);
            if let (Some(data), Some(admin)) = (url("data"), url("admin"))
                && Remote::new(&admin.parse()?, None, None)?.get("/readyz").await?.0.is_success()
            {
                return Ok(data.into());
            }
            if self.child.try_wait()?.is_some() || started.elapsed() > PATIENCE {
                return Err(format!("the demo's server did not start:\n{log}").into());
            }
            tokio::time::sleep(POLL).await;
        }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
