//! A PostgreSQL server of one test's own, with TLS and a password. The store's unit tests use it too.

use std::fs;
use std::net::{TcpListener, TcpStream};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command};

/// In a URL it needs escapes.
pub const PASSWORD: &str = "hush@low/tide";
const NOBODY: u32 = 65534;

pub struct Postgres {
    folder: tempfile::TempDir,
    programs: PathBuf,
    /// PostgreSQL refuses to run as root.
    user: Option<u32>,
    pub port: u16,
}

impl Postgres {
    fn unstarted() -> Self {
        let found = Command::new("pg_config")
            .arg("--bindir")
            .output()
            .expect("PostgreSQL's pg_config is not on the PATH");
        let programs = String::from_utf8(found.stdout).unwrap().trim().into();
        let folder = tempfile::tempdir().unwrap();
        let user = (folder.path().metadata().unwrap().uid() == 0).then_some(NOBODY);
        chown(folder.path(), user, user).unwrap();
        Self { folder, programs, user, port: free_port() }
    }

    pub fn start() -> Self {
        let server = Self::unstarted();
        let certified = rcgen::generate_simple_self_signed(["localhost".into()]).unwrap();
        server.write("password", PASSWORD);
        server.run(
            "initdb",
            &["-D", "data", "-U", "warden", "--pwfile=password", "-A", "scram-sha-256", "--no-sync"],
        );
        server.write("data/server.crt", &certified.cert.pem());
        server.write("data/server.key", &certified.signing_key.serialize_pem());
        let settings = format!(
            "port = {}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\nssl = on\n",
            server.port
        );
        server.write("data/postgresql.auto.conf", &settings);
        server.resume();
        server
    }

    /// A streaming replica of this server.
    pub fn standby(&self) -> Self {
        let standby = Self::unstarted();
        standby.run("pg_basebackup", &["-D", "data", "-R", "-c", "fast", "--no-sync", "-d", &self.url()]);
        let settings = fs::read_to_string(standby.file("postgresql.auto.conf")).unwrap();
        let own = format!("port = {}\nwal_retrieve_retry_interval = 200\n", standby.port);
        standby.write("data/postgresql.auto.conf", &(settings + &own));
        standby.resume();
        standby
    }

    pub fn promote(&self) {
        self.run("pg_ctl", &["promote", "-D", "data"]);
    }

    /// A PgBouncer in front of this server, whose clients take turns on two connections.
    pub fn pooler(&self, mode: &str) -> Pooler {
        let port = free_port();
        let settings = format!(
            "[databases]\npostgres = host=127.0.0.1 port={}\n[pgbouncer]\nlisten_addr = 127.0.0.1\n\
             listen_port = {port}\nunix_socket_dir =\nauth_type = scram-sha-256\nauth_file = users\n\
             pool_mode = {mode}\ndefault_pool_size = 2\nserver_round_robin = 1\n",
            self.port
        );
        self.write("pgbouncer.ini", &settings);
        self.write("users", &format!("\"warden\" \"{PASSWORD}\"\n"));
        let program = ["/usr/sbin/pgbouncer", "/usr/bin/pgbouncer", "/usr/local/bin/pgbouncer"]
            .into_iter()
            .find(|path| fs::exists(path).unwrap());
        let command =
            self.command(program.expect("PgBouncer is not installed"), &["-q", "pgbouncer.ini"]).spawn();
        let mut pooler = Pooler {
            child: command.unwrap(),
            url: self.url().replace(&format!(":{}/", self.port), &format!(":{port}/")),
        };
        while TcpStream::connect(("127.0.0.1", port)).is_err() {
            assert_eq!(pooler.child.try_wait().unwrap(), None, "PgBouncer has stopped");
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        pooler
    }

    pub fn url(&self) -> String {
        format!(
            "postgres://warden:{}@127.0.0.1:{}/postgres",
            PASSWORD.replace('@', "%40").replace('/', "%2F"),
            self.port
        )
    }

    /// It is its own authority, and names `localhost`.
    pub fn certificate(&self) -> PathBuf {
        self.file("server.crt")
    }

    /// A file of its data directory.
    pub fn file(&self, name: &str) -> PathBuf {
        self.folder.path().join("data").join(name)
    }

    pub fn stop(&self) {
        self.run("pg_ctl", &["stop", "-D", "data"]);
    }

    /// Without a clean shutdown.
    pub fn crash(&self) {
        self.run("pg_ctl", &["stop", "-D", "data", "-m", "immediate"]);
    }

    pub fn resume(&self) {
        self.run("pg_ctl", &["start", "-D", "data", "-l", "log"]);
    }

    pub fn sql(&self, sql: &str) -> String {
        self.sql_at(&self.url(), sql)
    }

    pub fn sql_at(&self, url: &str, sql: &str) -> String {
        self.run("psql", &["-XAtc", sql, url]).trim().into()
    }

    fn write(&self, name: &str, content: &str) {
        let path = self.folder.path().join(name);
        fs::write(&path, content).unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o600)).unwrap();
        chown(&path, self.user, self.user).unwrap();
    }

    fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(self.programs.join(program));
        command.args(arguments).current_dir(self.folder.path()).env_clear().env("HOME", self.folder.path());
        if let Some(user) = self.user {
            command.uid(user).gid(user);
        }
        command
    }

    fn run(&self, program: &str, arguments: &[&str]) -> String {
        let output = self.command(program, arguments).output().unwrap();
        let log = || fs::read_to_string(self.folder.path().join("log")).unwrap_or_default();
        assert!(output.status.success(), "{program}: {}{}", String::from_utf8_lossy(&output.stderr), log());
        String::from_utf8(output.stdout).unwrap()
    }
}

impl Drop for Postgres {
    fn drop(&mut self) {
        self.command("pg_ctl", &["stop", "-D", "data", "-m", "immediate"]).output().ok();
    }
}

pub struct Pooler {
    child: Child,
    pub url: String,
}

impl Drop for Pooler {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).ok();
    }
}

/// Below those that the system hands out, so that nobody is given it while the database is down.
fn free_port() -> u16 {
    let mut ports = std::iter::repeat_with(|| rand::random_range(10_000..32_768));
    ports.find(|port| TcpListener::bind(("127.0.0.1", *port)).is_ok()).unwrap()
}
