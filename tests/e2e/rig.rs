//! One running mapwarden with everything around it. See docs/testing.md.

mod checks;
mod client;
mod command;
pub mod data;
#[allow(dead_code, reason = "the generated twins use the rest")]
pub mod dice;
mod outline;
mod picture;
#[cfg(unix)]
pub mod postgres;
mod process;
pub mod publish;
mod recording;
mod session;
mod stale;
mod stub;
mod upstream;
pub mod vector_tile;
#[cfg(unix)]
pub mod visitors;
pub mod wire;

use std::net::SocketAddr;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

pub use client::{Call, Client, Reply, basic};
pub use command::Run;
pub use picture::{Picture, View};
use process::Process;
pub use process::{PATIENCE, program};
pub use recording::ACCOUNT;
pub use session::Session;
pub use stub::{Certified, Stub};
pub use upstream::{Fault, Seen, Upstream};

/// The password of every test user and of `admin`.
pub const PASSWORD: &str = "slack water at noon";
/// The same, under a hash that is quick to check.
pub const PASSWORD_HASH: &str =
    "$argon2id$v=19$m=64,t=1,p=1$Y29hc3RhbC10ZXN0LXNhbHQ$aqD9zTOw2qEidkJ418Rd+2ItkOju5fVjegQ6LAwo5sk";
const POLICY: &str = include_str!("rig/policy.toml");

pub static RUNTIME: LazyLock<tokio::runtime::Runtime> = LazyLock::new(|| {
    tokio::runtime::Builder::new_multi_thread().worker_threads(2).enable_all().build().unwrap()
});

/// Waits for something that the server does in its own time.
#[track_caller]
pub fn eventually(mut condition: impl FnMut() -> bool) {
    let started = Instant::now();
    while !condition() {
        assert!(started.elapsed() < PATIENCE / 4, "it never came to pass");
        std::thread::sleep(Duration::from_millis(25));
    }
}

/// How a [`Rig`] differs from the usual one.
pub struct Setup {
    folder: tempfile::TempDir,
    policy: Option<String>,
    arguments: Vec<String>,
    environment: Vec<(String, Option<String>)>,
    fault: Option<Fault>,
    wire: Option<wire::Wire>,
    connected: bool,
    edits: bool,
    rerouted: Option<(&'static str, &'static str)>,
}

impl Setup {
    /// Adds TOML to the test policy. Its rules have priorities from 1000 up.
    pub fn rules(mut self, toml: &str) -> Self {
        self.policy = Some(format!("{}\n{toml}", self.policy.unwrap_or_default()));
        self
    }

    /// Seeds this policy instead of the test policy.
    pub fn policy(mut self, toml: &str) -> Self {
        self.policy = Some(toml.into());
        self
    }

    /// Starts on an empty store.
    pub fn unseeded(mut self) -> Self {
        self.policy = None;
        self
    }

    /// More flags for `mapwarden serve`. One that the rig would set itself replaces the rig's.
    pub fn args<'a>(mut self, arguments: impl IntoIterator<Item = &'a str>) -> Self {
        self.arguments.extend(arguments.into_iter().map(String::from));
        self
    }

    pub fn env(mut self, name: &str, value: &str) -> Self {
        self.environment.push((name.into(), Some(value.into())));
        self
    }

    /// Leaves out a variable that the rig would set, such as `MAPWARDEN_UPSTREAM_USER`.
    pub fn without_env(mut self, name: &str) -> Self {
        self.environment.push((name.into(), None));
        self
    }

    /// Puts a file in the server's working directory.
    pub fn file(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        std::fs::write(self.folder.path().join(name), content).unwrap();
        self
    }

    /// The server's working directory.
    pub fn folder(&self) -> &std::path::Path {
        self.folder.path()
    }

    /// The upstream's port refuses connections. Nothing is recorded.
    pub fn without_upstream(mut self) -> Self {
        self.connected = false;
        self
    }

    /// The upstream is faulty from the start, so the rig does not wait for the catalog.
    pub fn fault(mut self, fault: Fault) -> Self {
        self.fault = Some(fault);
        self
    }

    /// GeoServer is reached through this wire.
    pub fn through(mut self, wire: &wire::Wire) -> Self {
        self.wire = Some(wire.clone());
        self
    }

    /// Replaces text in the URLs that mapwarden asks for, so that GeoServer seems to lack a service or a version.
    pub fn rerouted(mut self, from: &'static str, to: &'static str) -> Self {
        self.rerouted = Some((from, to));
        self
    }

    /// The test has `coast:sightings` and `coast:moorings` to itself, with their original rows.
    pub fn editing(mut self) -> Self {
        self.edits = true;
        self
    }

    pub fn start(self) -> Rig {
        let upstream = if self.connected { Upstream::start(self.edits) } else { Upstream::refusing() };
        upstream.set_fault(self.fault);
        upstream.reroute(self.rerouted);
        if let Some(policy) = &self.policy {
            std::fs::write(self.folder.path().join("seed.toml"), policy).unwrap();
        }
        let url = self.wire.as_ref().map_or_else(|| upstream.url(), |wire| wire.lead_to(upstream.address));
        let rig = Rig { process: Process::start(&self, &url), upstream, setup: self };
        rig.settle();
        rig
    }
}

/// Dropping it stops the server, and fails the test if a request to GeoServer had no recording.
pub struct Rig {
    process: Process,
    upstream: Upstream,
    setup: Setup,
}

impl Rig {
    /// The test policy in front of the test data.
    pub fn start() -> Self {
        Self::with().start()
    }

    pub fn with() -> Setup {
        Setup {
            folder: tempfile::tempdir().unwrap(),
            policy: Some(POLICY.into()),
            arguments: Vec::new(),
            environment: Vec::new(),
            fault: None,
            wire: None,
            connected: true,
            edits: false,
            rerouted: None,
        }
    }

    /// The data port under `/geoserver`, as this user. `guest` is anonymous.
    pub fn user(&self, name: &str) -> Client {
        let client = Client::new(self.process.data, "/geoserver");
        if name == "guest" { client } else { client.login(name, PASSWORD) }
    }

    /// The admin port, as `admin`.
    pub fn admin(&self) -> Client {
        Client::new(self.process.admin, "").login("admin", PASSWORD)
    }

    /// GeoServer itself, as its administrator.
    pub fn geoserver(&self) -> Client {
        self.upstream.client()
    }

    /// A GeoServer that holds only what this user may see of `coast`. Calls and replies say `coast`.
    pub fn twin(&self, user: &str) -> Client {
        self.geoserver().twin(data::Reach::of(user).twin())
    }

    pub fn upstream(&self) -> &Upstream {
        &self.upstream
    }

    /// The data port's URL, ending in `/geoserver`.
    pub fn url(&self) -> String {
        format!("http://{}/geoserver", self.process.data)
    }

    pub fn data_address(&self) -> SocketAddr {
        self.process.data
    }

    pub fn admin_address(&self) -> SocketAddr {
        self.process.admin
    }

    pub fn process_id(&self) -> u32 {
        self.process.id()
    }

    /// A path in the server's working directory, where the store is `policy.db`.
    pub fn path(&self, name: &str) -> PathBuf {
        self.setup.folder.path().join(name)
    }

    /// Waits for the server to write `text`, and returns all that it has written.
    pub fn log_with(&self, text: &str) -> String {
        self.process.log_with(text)
    }

    /// Kills the server and starts it again on the same store. The ports change.
    pub fn restart(&mut self) {
        self.process.kill();
        self.upstream.set_starting(true);
        self.process = Process::start(&self.setup, &self.upstream.url());
        self.settle();
    }

    /// Sends the server SIGTERM.
    #[cfg(unix)]
    pub fn terminate(&self) {
        self.process.terminate();
    }

    /// Waits for the server to end.
    #[cfg(unix)]
    pub fn wait(&mut self) -> std::process::ExitStatus {
        self.process.wait()
    }

    /// Waits until the policy and the catalog are loaded.
    pub fn wait_until_ready(&self) {
        let started = Instant::now();
        while self.admin().anonymous().get("/readyz").status != 200 {
            self.upstream.assert_all_recorded();
            assert!(started.elapsed() < process::PATIENCE, "the server did not become ready");
            std::thread::sleep(Duration::from_millis(15));
        }
        self.upstream.set_starting(false);
    }

    /// The reply says what the user's twin says, or both refuse; and it holds no secret.
    #[track_caller]
    pub fn assert_like_twin(&self, user: &str, call: impl Into<Call>) -> Reply {
        let call = call.into();
        let (reply, twin) = (self.user(user).call(call.clone()), self.twin(user).call(call));
        reply.assert_no_secret(user);
        reply.assert_like(&twin);
        reply
    }

    /// The map is the twin's, each of its layers cropped to the user's area for that layer.
    ///
    /// `parts` are the layers drawn, bottom first, each as a name and the call that draws it alone.
    #[track_caller]
    pub fn assert_drawn_like_twin(&self, user: &str, reply: &Reply, view: &View, parts: &[(&str, String)]) {
        let reach = data::Reach::of(user);
        let parts = parts.iter().map(|(layer, call)| {
            let picture = self.twin(user).get(call).picture();
            match reach.area(layer.trim_start_matches("coast:")) {
                Some(area) => picture.cropped(&area, view),
                None => picture,
            }
        });
        reply.assert_no_secret(user);
        reply.picture().assert_like(&parts.collect::<Vec<_>>());
    }

    /// The same for a GetMap whose layers, none of them a group with several areas, take no per-layer lists.
    #[track_caller]
    pub fn assert_map_like_twin(&self, user: &str, path: &str) -> Reply {
        let reply = self.user(user).get(path);
        let layers = client::parameter(path, "layers").expect("the path names no layers");
        let alone = |layer| (layer, path.replace(&format!("={layers}"), &format!("={layer}")));
        let parts: Vec<_> = layers.split(',').map(alone).collect();
        self.assert_drawn_like_twin(user, &reply, &View::of_map(path), &parts);
        reply
    }

    fn settle(&self) {
        if self.setup.connected && self.upstream.fault().is_none() {
            self.wait_until_ready();
            self.upstream.take_requests();
        }
    }
}
