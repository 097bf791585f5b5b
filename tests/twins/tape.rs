//! Stands between everything and GeoServer, to record its answers or to give the recorded ones.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::{self, BufReader, Write};
use std::net::SocketAddr;
use std::path::Path;
use std::sync::Arc;

use axum::body::Body;
use axum::extract::{Request, State};
use base64::prelude::{BASE64_STANDARD, Engine};
use parking_lot::Mutex;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::account::LEAST;
use crate::rig::{Call, Reply, Stub, basic};

/// The name under which GeoServer is asked, so that recordings hold no port.
const HOST: &str = "geoserver.test";
const TRANSIENT: [&str; 7] =
    ["connection", "content-length", "date", "expires", "server", "set-cookie", "transfer-encoding"];

/// Sorted by this, like answers lie together and compress well.
#[derive(Clone, Deserialize, Eq, Ord, PartialEq, PartialOrd, Serialize)]
struct Answer {
    status: u16,
    headers: Vec<(String, String)>,
    is_base64: bool,
    body: String,
}

#[derive(Clone, Deserialize, Eq, Ord, PartialEq, PartialOrd, Serialize)]
struct Asked {
    /// A hash of the request.
    request: String,
    /// Counts the steps of the run. The same request has other answers once a transaction has been made.
    step: u32,
    /// How often it has been asked in that step before.
    turn: usize,
}

#[derive(Default)]
struct Reel {
    live: Option<SocketAddr>,
    address: String,
    step: u32,
    turns: BTreeMap<String, usize>,
    /// `None` where the reply broke off.
    answers: BTreeMap<Asked, Option<Answer>>,
    missing: BTreeSet<String>,
}

pub struct Tape {
    reel: Arc<Mutex<Reel>>,
    server: Stub,
}

impl Tape {
    pub fn recording(geoserver: SocketAddr) -> Self {
        Self::start(Reel { live: Some(geoserver), ..Reel::default() })
    }

    pub fn replaying(file: &Path) -> Self {
        let unpacked =
            io::read_to_string(flate2::bufread::GzDecoder::new(BufReader::new(File::open(file).unwrap())));
        let saved: Vec<(Option<Answer>, Vec<Asked>)> = serde_json::from_str(&unpacked.unwrap()).unwrap();
        let each =
            saved.into_iter().flat_map(|(answer, all)| all.into_iter().map(move |it| (it, answer.clone())));
        Self::start(Reel { answers: each.collect(), ..Reel::default() })
    }

    fn start(reel: Reel) -> Self {
        let reel = Arc::new(Mutex::new(reel));
        let server = Stub::start(axum::Router::new().fallback(answer).with_state(Arc::clone(&reel)), None);
        reel.lock().address = server.url("").replace("http://", "");
        Self { reel, server }
    }

    pub fn url(&self) -> String {
        self.server.url("/geoserver")
    }

    /// Ends the run if the last step asked for anything that was not recorded.
    pub fn next_step(&self) {
        let reel = &mut *self.reel.lock();
        assert!(reel.missing.is_empty(), "the sample has to be recorded again: see docs/twins.md");
        reel.step += 1;
        reel.turns.clear();
    }

    pub fn save(&self, file: &Path) {
        let (reel, mut saved) = (self.reel.lock(), BTreeMap::<_, Vec<_>>::new());
        reel.answers.iter().for_each(|(asked, answer)| saved.entry(answer).or_default().push(asked));
        let mut packed =
            flate2::write::GzEncoder::new(File::create(file).unwrap(), flate2::Compression::best());
        packed.write_all(&serde_json::to_vec(&Vec::from_iter(saved)).unwrap()).unwrap();
        packed.finish().unwrap();
    }
}

async fn answer(State(reel): State<Arc<Mutex<Reel>>>, request: Request) -> http::Response<Body> {
    let (head, body) = request.into_parts();
    let body = axum::body::to_bytes(body, usize::MAX).await.unwrap();
    let (live, address) = {
        let reel = reel.lock();
        (reel.live, reel.address.clone())
    };
    let mut call = Call::new(head.method.as_str(), &rehost(&head.uri.to_string(), &address, HOST));
    let text = rehost(std::str::from_utf8(&body).unwrap(), &address, HOST);
    let header = |name| head.headers.get(name).map(|value| value.to_str().unwrap());
    let who = header("authorization").map(|login| login == basic(LEAST.0, LEAST.1));
    let whole = timeless(&format!("{} {} {text} (least privilege: {who:?})", call.method, call.path));
    let asked = reel.lock().note(&whole);
    let answer = match live {
        Some(geoserver) => {
            for name in ["authorization", "content-type"] {
                call.headers.extend(header(name).map(|value| (name.into(), value.into())));
            }
            call.body = text.into();
            let answer = call.header("host", HOST).send(geoserver).await.ok().map(Answer::of);
            reel.lock().answers.insert(asked, answer.clone());
            answer
        }
        None => reel.lock().replay(&asked, whole),
    };
    let Some(Answer { status, headers, is_base64, body }) = answer else {
        let broken = futures_util::stream::iter([Err::<Vec<u8>, _>(io::Error::other("broken off"))]);
        return http::Response::new(Body::from_stream(broken));
    };
    let body =
        if is_base64 { BASE64_STANDARD.decode(body).unwrap() } else { rehost(&body, HOST, &address).into() };
    let response = http::Response::builder().status(status);
    let response =
        headers.iter().fold(response, |it, (name, value)| it.header(name, value.replace(HOST, &address)));
    response.body(body.into()).unwrap()
}

impl Reel {
    fn note(&mut self, request: &str) -> Asked {
        let request: String =
            Sha256::digest(request).iter().take(6).map(|byte| format!("{byte:02x}")).collect();
        let turn = self.turns.entry(request.clone()).and_modify(|turn| *turn += 1).or_default();
        Asked { request, step: self.step, turn: *turn }
    }

    /// What the proxy remembers for a minute, it may ask in another step on a slower machine. It gets the latest answer.
    fn replay(&mut self, asked: &Asked, whole: String) -> Option<Answer> {
        let is_same = |(other, _): &(&Asked, _)| other.request == asked.request;
        let earlier = self.answers.range(..=asked).next_back().filter(is_same);
        match earlier.or_else(|| self.answers.range(asked..).next().filter(is_same)) {
            Some((_, answer)) => answer.clone(),
            None => {
                // Said at once, since a proxy that lacks an answer at its start never gets to the next step.
                if self.missing.insert(asked.request.clone()) {
                    eprintln!("No recording of {whole:.2000}");
                }
                None
            }
        }
    }
}

impl Answer {
    fn of(reply: Reply) -> Self {
        let kept = reply.headers.iter().filter(|(name, _)| !TRANSIENT.contains(&name.as_str()));
        let headers = kept
            .map(|(name, value)| (name.to_string(), String::from_utf8_lossy(value.as_bytes()).into()))
            .collect();
        let (is_base64, body) = match String::from_utf8(reply.body) {
            Ok(text) => (false, steady(text)),
            Err(binary) => (true, BASE64_STANDARD.encode(binary.into_bytes())),
        };
        Self { status: reply.status, headers, is_base64, body }
    }
}

fn rehost(text: &str, from: &str, to: &str) -> String {
    let encoded = |host: &str| format!("%2F{}", host.replace(':', "%3A"));
    text.replace(&encoded(from), &encoded(to)).replace(from, to)
}

/// Names the present moment where a filter quotes it, so that the request matches on a later day.
fn timeless(request: &str) -> String {
    let is_now = |time: jiff::Timestamp| time.duration_until(jiff::Timestamp::now()).as_mins() == 0;
    let name = |part| if str::replace(part, "%3A", ":").parse().is_ok_and(is_now) { "(now)" } else { part };
    request.split("%27").map(name).collect::<Vec<_>>().join("%27")
}

/// Fixes the clock, and leaves out where a store lies and its password.
fn steady(text: String) -> String {
    let noon = "2000-01-01T12:00:00.000Z";
    let fixed = [
        ("timeStamp=\"", noon, '"'),
        ("\"timeStamp\":\"", noon, '"'),
        ("<entry key=\"database\">", "(database)", '<'),
        ("<entry key=\"passwd\">", "(password)", '<'),
    ];
    fixed.into_iter().fold(text, |text, (key, value, end)| {
        let mut parts = text.split(key);
        let first = parts.next().unwrap().to_owned();
        parts.fold(first, |text, part| text + key + value + &part[part.find(end).unwrap_or(0)..])
    })
}
