//! Exchanges with a real GeoServer: recorded when `GEOSERVER_URL` is set, replayed otherwise.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use parking_lot::Mutex;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::client::{basic, replace};
use super::publish::{GEOSERVER, GeoServer};
use super::{Call, Reply};

/// The upstream account that mapwarden is given. While recording it is swapped for the real one.
pub const ACCOUNT: (&str, &str) = ("relay", "relay's password");
/// The recording that all tests share: what mapwarden asks before it is ready.
pub const STARTUP: &str = "startup";
/// The name under which GeoServer is asked, so that recordings hold no port.
const HOST: &str = "geoserver.test";
/// The request headers that can change GeoServer's answer.
const DECISIVE: [&str; 6] =
    ["authorization", "content-type", "if-modified-since", "if-none-match", "range", "user-agent"];
/// Reply headers that are about the connection or the moment.
const TRANSIENT: [&str; 9] = [
    "connection",
    "content-length",
    "date",
    "expires",
    "server",
    "set-cookie",
    "transfer-encoding",
    "x-content-type-options",
    "x-frame-options",
];
const MAX_INLINE: usize = 2000;
/// A request is matched by its hash, and kept only for people to read.
const MAX_KEPT_REQUEST: usize = 20_000;

pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/e2e/recordings")
}

pub fn digest(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().take(8).map(|byte| format!("{byte:02x}")).collect()
}

/// Short text is in the recording itself. The rest is in `bodies/`, named by its hash.
#[derive(Clone, Debug, Deserialize, Eq, Ord, PartialEq, PartialOrd, Serialize)]
#[serde(untagged)]
enum Body {
    Text(String),
    Shared { file: String },
}

#[derive(Clone, Debug, Deserialize, Eq, Ord, PartialEq, PartialOrd, Serialize)]
struct Request {
    line: String,
    /// Asked by the test, not by mapwarden.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    direct: bool,
    headers: Vec<String>,
    body: Option<Body>,
}

impl Request {
    /// The order of a URL's parameters means nothing to GeoServer.
    fn asks_the_same_as(&self, other: &Self) -> bool {
        fn parts(line: &str) -> Vec<&str> {
            let mut parts: Vec<_> = line.split(['?', '&']).collect();
            parts[1..].sort_by_key(|part| part.split('=').next());
            parts
        }
        (self.line.len(), self.direct, &self.headers, &self.body)
            == (other.line.len(), other.direct, &other.headers, &other.body)
            && parts(&self.line) == parts(&other.line)
    }
}

#[derive(Clone, Deserialize, Serialize)]
struct Exchange {
    request: Request,
    response: Response,
}

#[derive(Clone, Deserialize, Serialize)]
struct Response {
    status: u16,
    headers: Vec<String>,
    body: Option<Body>,
}

#[derive(Default, Deserialize, Serialize)]
struct Recording {
    exchange: Vec<Exchange>,
}

impl Recording {
    fn load(name: &str) -> Self {
        let text = fs::read_to_string(folder().join(format!("{name}.toml")));
        text.map(|text| toml::from_str(&text).unwrap()).unwrap_or_default()
    }

    fn save(&self, name: &str) {
        let path = folder().join(format!("{name}.toml"));
        if self.exchange.is_empty() {
            fs::remove_file(path).ok();
        } else {
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, toml::to_string_pretty(self).unwrap()).unwrap();
        }
    }
}

#[derive(Default)]
struct Reel {
    own: Recording,
    startup: Recording,
    /// With `ONLY_MISSING`, the answers that GeoServer is not asked for again.
    earlier: Option<Box<Reel>>,
    started: bool,
    /// How often each request has been replayed.
    played: BTreeMap<Request, usize>,
    bodies: BTreeMap<String, Vec<u8>>,
    missing: Vec<String>,
    editing: Option<File>,
}

impl Reel {
    /// A repeated request gets its answers in the order in which they came, and then the last again.
    fn replay(&mut self, request: &Request) -> Option<Response> {
        let answers = |recording: &Recording| -> Vec<Response> {
            let same =
                recording.exchange.iter().filter(|exchange| exchange.request.asks_the_same_as(request));
            same.map(|exchange| exchange.response.clone()).collect()
        };
        let (own, shared) = (answers(&self.own), answers(&self.startup).pop());
        if own.is_empty() || (!self.started && shared.is_some()) {
            return shared;
        }
        let played = self.played.entry(request.clone()).or_default();
        *played += 1;
        own.into_iter().take(*played).next_back()
    }

    fn keep_earlier(&mut self, request: &Request) -> Option<Response> {
        let earlier = self.earlier.as_mut()?;
        earlier.started = self.started;
        let response = earlier.replay(request)?;
        if earlier.played.contains_key(request) && (self.started || request.direct) {
            self.own.exchange.push(Exchange { request: request.clone(), response: response.clone() });
        }
        Some(response)
    }
}

pub struct Tape {
    name: String,
    address: String,
    live: Option<&'static GeoServer>,
    reel: Mutex<Reel>,
}

impl Tape {
    pub fn of_this_test(address: SocketAddr, edits: bool) -> Self {
        thread_local!(static RIGS: Cell<u32> = const { Cell::new(0) });
        let test =
            std::thread::current().name().expect("start a rig on the test's own thread").replace("::", "/");
        let name = match RIGS.replace(RIGS.get() + 1) {
            0 => test,
            earlier => format!("{test}.{}", earlier + 1),
        };
        let live = GEOSERVER.as_ref();
        let recorded =
            || Reel { own: Recording::load(&name), startup: Recording::load(STARTUP), ..Reel::default() };
        let reel = match live {
            Some(geoserver) => Reel {
                editing: edits.then(|| geoserver.fresh_editable_layers()),
                earlier: (!edits && std::env::var_os("ONLY_MISSING").is_some()).then(|| recorded().into()),
                ..Reel::default()
            },
            None => recorded(),
        };
        Self { name, address: address.to_string(), live, reel: Mutex::new(reel) }
    }

    pub fn set_starting(&self, starting: bool) {
        self.reel.lock().started = !starting;
    }

    /// A complaint about the requests that could not be answered; empty if there are none.
    pub fn missing(&self) -> String {
        let advice = "To record it, run the test with GEOSERVER_URL set: see docs/testing.md.";
        self.reel
            .lock()
            .missing
            .iter()
            .map(|request| format!("No recording of {request}\n{advice}\n"))
            .collect()
    }

    pub async fn answer(&self, mut call: Call, direct: bool) -> Reply {
        call.path = rehost(call.path.into_bytes(), &self.address, HOST).try_into().unwrap();
        call.body = rehost(call.body, &self.address, HOST);
        call.headers.retain(|(name, _)| DECISIVE.contains(&name.as_str()));
        call.headers.sort();
        let account = basic(ACCOUNT.0, ACCOUNT.1);
        let headers = call
            .headers
            .iter()
            .map(|(name, value)| format!("{name}: {}", value.replace(&account, "(account)")));
        let request = Request {
            line: format!("{} {}", call.method, timeless(&call.path)),
            direct,
            headers: headers.collect(),
            body: self.keep(call.body.clone(), "request"),
        };
        let kept = self.reel.lock().keep_earlier(&request);
        let response = match self.live {
            _ if kept.is_some() => kept,
            Some(geoserver) => {
                for (_, value) in call.headers.iter_mut().filter(|(_, value)| *value == account) {
                    value.clone_from(&geoserver.authorization);
                }
                let reply = call.header("host", HOST).send(geoserver.address).await;
                reply.ok().map(|reply| self.record(&request, &reply))
            }
            None => self.reel.lock().replay(&request),
        };
        let Some(response) = response else {
            self.reel.lock().missing.push(format!("{request:?}"));
            return Reply { status: 599, headers: Default::default(), body: b"no recording".into() };
        };
        let header = |line: &String| {
            let (name, value) = line.split_once(": ").unwrap();
            (name.parse().unwrap(), value.replace(HOST, &self.address).parse().unwrap())
        };
        let body = match response.body {
            None => Vec::new(),
            Some(Body::Text(text)) => text.into_bytes(),
            Some(Body::Shared { file }) => {
                let fresh = self.reel.lock().bodies.get(&file).cloned();
                fresh.unwrap_or_else(|| fs::read(folder().join("bodies").join(file)).unwrap())
            }
        };
        let headers = response.headers.iter().map(header).collect();
        Reply { status: response.status, headers, body: rehost(body, HOST, &self.address) }
    }

    fn record(&self, request: &Request, reply: &Reply) -> Response {
        let kept = reply.headers.iter().filter(|(name, _)| !TRANSIENT.contains(&name.as_str()));
        let mut headers: Vec<_> = kept
            .map(|(name, value)| format!("{name}: {}", String::from_utf8_lossy(value.as_bytes())))
            .collect();
        headers.sort();
        let extension = ["json", "png", "jpeg", "gif", "tiff", "html", "csv", "xml", "zip", "gml"]
            .into_iter()
            .find(|extension| reply.kind().contains(extension));
        let body = self.keep(steady(reply.body.clone()), extension.unwrap_or("data"));
        let response = Response { status: reply.status, headers, body };
        let reel = &mut *self.reel.lock();
        let recording = if reel.started || request.direct { &mut reel.own } else { &mut reel.startup };
        recording.exchange.push(Exchange { request: request.clone(), response: response.clone() });
        response
    }

    fn keep(&self, bytes: Vec<u8>, extension: &str) -> Option<Body> {
        match std::str::from_utf8(&bytes) {
            Ok("") => None,
            Ok(text) if text.len() <= MAX_INLINE => Some(Body::Text(text.into())),
            _ => {
                let file = format!("{}.{extension}", digest(&bytes));
                if extension != "request" || bytes.len() <= MAX_KEPT_REQUEST {
                    self.reel.lock().bodies.insert(file.clone(), bytes);
                }
                Some(Body::Shared { file })
            }
        }
    }

    /// Saves what was recorded.
    pub fn eject(&self) {
        static SAVING: Mutex<()> = Mutex::new(());
        if self.live.is_none() {
            return;
        }
        let (_alone, reel) = (SAVING.lock(), &mut *self.reel.lock());
        reel.editing = None;
        fs::create_dir_all(folder().join("bodies")).unwrap();
        for (file, bytes) in &reel.bodies {
            fs::write(folder().join("bodies").join(file), bytes).unwrap();
        }
        reel.own.save(&self.name);

        let exchanges = Recording::load(STARTUP).exchange.into_iter().chain(reel.startup.exchange.drain(..));
        let latest: BTreeMap<_, _> = exchanges.map(|exchange| (exchange.request.clone(), exchange)).collect();
        Recording { exchange: latest.into_values().collect() }.save(STARTUP);
    }
}

fn rehost(body: Vec<u8>, from: &str, to: &str) -> Vec<u8> {
    let encoded = |host: &str| format!("%2F{}", host.replace(':', "%3A"));
    replace(replace(body, &encoded(from), &encoded(to)), from, to)
}

/// Names the present moment where a filter quotes it, so that the request matches on a later day.
fn timeless(path: &str) -> String {
    let is_now = |time: Timestamp| time.duration_until(Timestamp::now()).as_mins() == 0;
    let parts = path.split("%27").map(|part| if part.parse().is_ok_and(is_now) { "(now)" } else { part });
    parts.collect::<Vec<_>>().join("%27")
}

/// Fixes the clock, the configuration counter and a store's place, so that an unchanged answer keeps its hash.
fn steady(body: Vec<u8>) -> Vec<u8> {
    let Ok(mut text) = String::from_utf8(body.clone()) else { return body };
    let noon = "2000-01-01T12:00:00.000Z";
    for (key, value, end) in [
        ("timeStamp=\"", noon, '"'),
        ("\"timeStamp\":\"", noon, '"'),
        ("updateSequence=\"", "1", '"'),
        ("<dateCreated>", noon, '<'),
        ("<dateModified>", noon, '<'),
        ("<entry key=\"database\">", "(database)", '<'),
    ] {
        let mut parts = text.split(key);
        let first = parts.next().unwrap().to_owned();
        text = parts.fold(first, |text, part| text + key + value + &part[part.find(end).unwrap_or(0)..]);
    }
    text.into_bytes()
}
