//! The wire between mapwarden and GeoServer, on which a test decides every byte of a reply.

use std::collections::HashMap;
use std::net::SocketAddr;
use std::sync::Arc;

use parking_lot::Mutex;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{Notify, OnceCell};

use super::{Call, RUNTIME, Reply};

/// What happens on a connection once a request has arrived. After the last step it awaits the next request.
#[derive(Clone)]
pub enum Step {
    Send(Vec<u8>),
    /// Sends this again and again, until mapwarden hangs up.
    Repeat(Vec<u8>),
    /// Waits for [`Wire::go_on`], or for mapwarden to hang up.
    Pause,
    Close,
    Reset,
}

/// A request, with GeoServer's real answer.
#[derive(Clone)]
pub struct Exchange {
    pub call: Call,
    pub reply: Reply,
    /// Whether its connection has carried another request.
    pub reused: bool,
}

/// What has happened since the script was set.
#[derive(Clone, Default)]
pub struct Traffic {
    pub exchanges: Vec<Exchange>,
    /// How many replies have come to a [`Step::Pause`].
    pub paused: usize,
    /// How many replies mapwarden has hung up on, in a pause or a repetition.
    pub abandoned: usize,
    pub repeated_bytes: usize,
}

type Script = Arc<dyn Fn(&Exchange) -> Vec<Step> + Send + Sync>;

#[derive(Default)]
struct Shared {
    geoserver: Mutex<Option<SocketAddr>>,
    /// GeoServer is asked each thing once, however often a test spoils the answer.
    answers: Mutex<HashMap<Vec<u8>, Arc<OnceCell<Reply>>>>,
    scene: Mutex<Option<(Script, Arc<Mutex<Traffic>>)>>,
    go_on: Notify,
    idle: Mutex<Vec<tokio::sync::mpsc::Sender<Step>>>,
}

#[derive(Clone)]
pub struct Wire {
    address: SocketAddr,
    shared: Arc<Shared>,
}

impl Wire {
    pub fn start() -> Self {
        let listener = RUNTIME.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
        let wire = Self { address: listener.local_addr().unwrap(), shared: Arc::default() };
        wire.mend();
        let shared = wire.shared.clone();
        RUNTIME.spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                stream.set_nodelay(true).ok();
                tokio::spawn(shared.clone().serve(BufReader::new(stream)));
            }
        });
        wire
    }

    /// Gives the URL for mapwarden.
    pub(super) fn lead_to(&self, geoserver: SocketAddr) -> String {
        *self.shared.geoserver.lock() = Some(geoserver);
        self.url()
    }

    /// A GeoServer in which every style has a rendering transformation.
    pub fn with_transforming_styles() -> Self {
        let wire = Self::start();
        wire.script(|exchange| {
            let mut reply = exchange.reply.clone();
            if exchange.call.path.contains("GetStyles") {
                let transformed = "<sld:FeatureTypeStyle><sld:Transformation/>";
                reply.body = reply.text().replace("<sld:FeatureTypeStyle>", transformed).into();
            }
            vec![reply.whole()]
        });
        wire
    }

    pub fn url(&self) -> String {
        format!("http://{}/geoserver", self.address)
    }

    /// Applies from now on.
    pub fn script(&self, script: impl Fn(&Exchange) -> Vec<Step> + Send + Sync + 'static) {
        *self.shared.scene.lock() = Some((Arc::new(script), Arc::default()));
    }

    pub fn mend(&self) {
        self.script(|exchange| vec![exchange.reply.whole()]);
    }

    pub fn traffic(&self) -> Traffic {
        self.shared.scene.lock().as_ref().unwrap().1.lock().clone()
    }

    /// Ends the pauses that have begun.
    pub fn go_on(&self) {
        self.shared.go_on.notify_waiters();
    }

    /// Takes a step on every connection that awaits a request, and closes it.
    pub fn end_idle_connections(&self, step: &Step) {
        let connections = std::mem::take(&mut *self.shared.idle.lock());
        RUNTIME.block_on(async {
            for connection in connections {
                connection.send(step.clone()).await.ok();
                connection.closed().await;
            }
        });
    }
}

impl Shared {
    async fn serve(self: Arc<Self>, mut stream: BufReader<TcpStream>) {
        let (sender, mut last_step) = tokio::sync::mpsc::channel(1);
        self.idle.lock().push(sender);
        for served in 0.. {
            let call = tokio::select! {
                call = read_request(&mut stream) => call,
                Some(step) = last_step.recv() => {
                    self.take(step, &mut stream, &Mutex::default()).await;
                    None
                }
            };
            let Some(call) = call else { break };
            let exchange = Exchange { reply: self.answer(&call).await, call, reused: served > 0 };
            let (script, traffic) = self.scene.lock().clone().unwrap();
            traffic.lock().exchanges.push(exchange.clone());
            for step in script(&exchange) {
                if !self.take(step, &mut stream, &traffic).await {
                    return;
                }
            }
        }
        drop(stream);
    }

    async fn answer(&self, call: &Call) -> Reply {
        let cell = self.answers.lock().entry(call.identity()).or_default().clone();
        let geoserver = self.geoserver.lock().unwrap();
        cell.get_or_init(async || call.clone().send(geoserver).await.unwrap()).await.clone()
    }

    /// Whether the connection lives on.
    async fn take(&self, step: Step, stream: &mut BufReader<TcpStream>, traffic: &Mutex<Traffic>) -> bool {
        match step {
            Step::Send(bytes) => return stream.write_all(&bytes).await.is_ok(),
            Step::Close => {}
            Step::Reset => stream.get_ref().set_zero_linger().unwrap(),
            Step::Repeat(bytes) => {
                while stream.write_all(&bytes).await.is_ok() {
                    traffic.lock().repeated_bytes += bytes.len();
                }
                traffic.lock().abandoned += 1;
            }
            Step::Pause => {
                let told = self.go_on.notified();
                traffic.lock().paused += 1;
                tokio::select! {
                    () = told => return true,
                    read = stream.read_u8() => {
                        // A request that comes now would be given the rest of another's reply.
                        traffic.lock().abandoned += usize::from(read.is_err());
                    }
                }
            }
        }
        false
    }
}

async fn read_request(stream: &mut BufReader<TcpStream>) -> Option<Call> {
    let mut head = String::new();
    while !head.ends_with("\r\n\r\n") {
        stream.read_line(&mut head).await.ok().filter(|length| *length > 0)?;
    }
    let mut lines = head.lines();
    let [method, path, "HTTP/1.1"] = lines.next()?.split(' ').collect::<Vec<_>>()[..] else { return None };
    let mut call = Call::new(method, path);
    for (name, value) in lines.filter_map(|line| line.split_once(':')) {
        call = call.header(&name.to_ascii_lowercase(), value.trim());
    }
    let length = call.headers.iter().find(|(name, _)| name == "content-length");
    call.body = vec![0; length.map_or(0, |(_, length)| length.parse().unwrap())];
    stream.read_exact(&mut call.body).await.ok()?;
    Some(call)
}

impl Call {
    /// Equal for requests that ask the same.
    pub fn identity(&self) -> Vec<u8> {
        [self.method.as_bytes(), self.path.as_bytes(), &self.body].concat()
    }
}

/// A reply as it goes over the wire.
impl Reply {
    /// The status line and the headers, with these lines in place of any about its length.
    pub fn head(&self, framing: &str) -> Vec<u8> {
        let kept = self.headers.iter().filter(|(name, _)| *name != "content-length");
        let lines: String =
            kept.map(|(name, value)| format!("{name}: {}\r\n", value.to_str().unwrap())).collect();
        format!("HTTP/1.1 {} \r\n{lines}{framing}\r\n\r\n", self.status).into()
    }

    pub fn sized_head(&self) -> Vec<u8> {
        self.head(&format!("content-length: {}", self.body.len()))
    }

    pub fn whole(&self) -> Step {
        Step::Send([self.sized_head(), self.body.clone()].concat())
    }
}

/// One piece of a chunked body. An empty one ends it.
pub fn chunk(bytes: &[u8]) -> Vec<u8> {
    [format!("{:x}\r\n", bytes.len()).as_bytes(), bytes, b"\r\n"].concat()
}
