//! The one HTTP client of the tests. It blocks, follows nothing, and sends paths as they are given.

use std::fmt;
use std::net::SocketAddr;

use base64::prelude::{BASE64_STANDARD, Engine};
use bytes::Bytes;
use http::HeaderMap;
use http_body_util::{BodyExt, Full};
use hyper_util::rt::TokioIo;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use super::{Picture, RUNTIME, data, outline, process};

/// What no URL can hold. `%`, `&` and `+` are the test's to encode.
const UNSAFE: &AsciiSet =
    &CONTROLS.add(b' ').add(b'"').add(b'<').add(b'>').add(b'#').add(b'`').add(b'{').add(b'}').add(b'\\');
const FORM: &str = "application/x-www-form-urlencoded";

type Failure = Box<dyn std::error::Error + Send + Sync>;

/// A request. A path alone is a GET.
#[derive(Clone, Debug)]
pub struct Call {
    pub method: String,
    pub path: String,
    pub headers: Vec<(String, String)>,
    pub body: Vec<u8>,
}

impl Call {
    pub fn new(method: &str, path: &str) -> Self {
        Self { method: method.into(), path: path.into(), headers: Vec::new(), body: Vec::new() }
    }

    /// A POST of XML, JSON or a form, whichever the body looks like.
    pub fn post(path: &str, body: &str) -> Self {
        Self::new("POST", path).text(body)
    }

    pub fn body(mut self, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        self.body = body.into();
        self.header("content-type", content_type)
    }

    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.headers.push((name.into(), value.into()));
        self
    }

    fn text(self, body: &str) -> Self {
        match body.trim_start().chars().next() {
            None => self,
            Some('<') => self.body("text/xml", body),
            Some('{' | '[') => self.body("application/json", body),
            Some(_) => self.body(FORM, utf8_percent_encode(body, UNSAFE).to_string()),
        }
    }

    pub async fn send(self, address: SocketAddr) -> Result<Reply, Failure> {
        let path = utf8_percent_encode(&self.path, UNSAFE).to_string();
        let mut request = http::Request::builder().method(self.method.as_str()).uri(path);
        if !self.headers.iter().any(|(name, _)| name.eq_ignore_ascii_case("host")) {
            request = request.header("host", address.to_string());
        }
        for (name, value) in &self.headers {
            request = request.header(name, value);
        }
        let stream = tokio::net::TcpStream::connect(address).await?;
        let (mut sender, connection) = hyper::client::conn::http1::handshake(TokioIo::new(stream)).await?;
        tokio::spawn(connection);
        let (head, body) =
            sender.send_request(request.body(Full::new(Bytes::from(self.body)))?).await?.into_parts();
        let body = body.collect().await?.to_bytes().to_vec();
        Ok(Reply { status: head.status.as_u16(), headers: head.headers, body })
    }
}

impl<T: AsRef<str>> From<T> for Call {
    fn from(path: T) -> Self {
        Self::new("GET", path.as_ref())
    }
}

#[derive(Clone)]
pub struct Client {
    address: SocketAddr,
    base: String,
    headers: Vec<(String, String)>,
    twin: Option<String>,
}

impl Client {
    /// `base` goes before every path.
    pub fn new(address: SocketAddr, base: &str) -> Self {
        Self { address, base: base.into(), headers: Vec::new(), twin: None }
    }

    pub fn login(self, user: &str, password: &str) -> Self {
        self.anonymous().header("authorization", &basic(user, password))
    }

    pub fn anonymous(mut self) -> Self {
        self.headers.retain(|(name, _)| name != "authorization");
        self
    }

    /// Adds a header to every call.
    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.headers.push((name.to_ascii_lowercase(), value.into()));
        self
    }

    pub(super) fn twin(mut self, workspace: String) -> Self {
        self.twin = Some(workspace);
        self
    }

    /// `path` may also be a link to this port.
    #[track_caller]
    pub fn get(&self, path: impl AsRef<str>) -> Reply {
        self.call(path)
    }

    /// Sends XML, JSON or a form, whichever the body looks like.
    #[track_caller]
    pub fn post(&self, path: impl AsRef<str>, body: impl AsRef<str>) -> Reply {
        self.call(Call::post(path.as_ref(), body.as_ref()))
    }

    #[track_caller]
    pub fn put(&self, path: impl AsRef<str>, body: impl AsRef<str>) -> Reply {
        self.call(Call::new("PUT", path.as_ref()).text(body.as_ref()))
    }

    #[track_caller]
    pub fn delete(&self, path: impl AsRef<str>) -> Reply {
        self.call(Call::new("DELETE", path.as_ref()))
    }

    #[track_caller]
    pub fn call(&self, call: impl Into<Call>) -> Reply {
        self.try_call(call).expect("no complete reply")
    }

    /// An error if the connection fails or the reply breaks off.
    pub fn try_call(&self, call: impl Into<Call>) -> Result<Reply, Failure> {
        let mut call = call.into();
        if let Some(twin) = &self.twin {
            // Twins are isolated workspaces, which answer only at their own endpoints.
            let scoped = if call.path.starts_with("/coast/") { "" } else { "/coast" };
            call.path = format!("{scoped}{}", call.path).replace("coast", twin);
            call.body = replace(call.body, "coast", twin);
        }
        call.path = match call.path.strip_prefix(&format!("http://{}", self.address)) {
            Some(path) => path.into(),
            None => format!("{}{}", self.base, call.path),
        };
        call.headers.extend(self.headers.clone());
        let exchange = async { tokio::time::timeout(process::PATIENCE, call.send(self.address)).await };
        let mut reply = RUNTIME.block_on(exchange).expect("the reply never came")?;
        if let Some(twin) = &self.twin {
            reply.body = replace(reply.body, twin, "coast");
        }
        Ok(reply)
    }
}

pub fn basic(user: &str, password: &str) -> String {
    format!("Basic {}", BASE64_STANDARD.encode(format!("{user}:{password}")))
}

/// Replaces in text, and leaves other bytes alone.
pub fn replace(body: Vec<u8>, from: &str, to: &str) -> Vec<u8> {
    String::from_utf8(body)
        .map_or_else(|binary| binary.into_bytes(), |text| text.replace(from, to).into_bytes())
}

/// The decoded value of a parameter in a path or a form, by its name in any case.
pub fn parameter(text: &str, name: &str) -> Option<String> {
    let query = text.split_once('?').map_or(text, |(_, query)| query);
    let mut pairs = form_urlencoded::parse(query.as_bytes());
    pairs.find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.into_owned())
}

#[derive(Clone)]
pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_slice(&self.body).unwrap_or_else(|error| panic!("{error} in {self:?}"))
    }

    #[track_caller]
    pub fn picture(&self) -> Picture {
        Picture::decode(&self.body).unwrap_or_else(|error| panic!("{error} in {self:?}"))
    }

    /// The texts of the XML elements at the end of a path of local names: `Layer/Name`, `TileMap/@href`.
    #[track_caller]
    pub fn select(&self, path: &str) -> Vec<String> {
        outline::select(&self.text(), path)
    }

    /// Empty if it is absent.
    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    /// The media type, less its parameters.
    pub fn kind(&self) -> &str {
        self.header("content-type").split(';').next().unwrap().trim()
    }

    /// An HTTP error, or an OGC exception report under any status.
    pub fn is_refusal(&self) -> bool {
        let start = String::from_utf8_lossy(&self.body[..self.body.len().min(800)]);
        self.status >= 400 || start.contains("ExceptionReport")
    }

    #[track_caller]
    pub fn assert_ok(&self) -> &Self {
        assert!(self.status < 300 && !self.is_refusal(), "refused: {self:?}");
        self
    }

    /// Refused, not as a server's fault, with a message that holds `reason`.
    #[track_caller]
    pub fn assert_refused(&self, reason: &str) -> &Self {
        assert!(self.is_refusal() && self.status < 500, "not refused: {self:?}");
        self.assert_contains(reason)
    }

    #[track_caller]
    pub fn assert_contains(&self, text: &str) -> &Self {
        assert!(self.text().contains(text), "no {text:?} in {self:?}");
        self
    }

    #[track_caller]
    pub fn assert_lacks(&self, text: &str) -> &Self {
        assert!(!self.text().contains(text), "{text:?} is in {self:?}");
        self
    }

    /// No value that is hidden from this test user is in the reply, and no hidden wreck is drawn.
    #[track_caller]
    pub fn assert_no_secret(&self, user: &str) -> &Self {
        let secrets = data::Reach::of(user).secrets();
        for secret in &secrets {
            self.assert_lacks(secret);
        }
        if let (true, Ok(picture)) = (secrets.contains(&data::WRECK), Picture::decode(&self.body)) {
            assert_eq!(picture.count(data::WRECK_COLOUR), 0, "a wreck is drawn");
        }
        self
    }

    /// Both say the same but for time stamps and links, or both refuse.
    #[track_caller]
    pub fn assert_like(&self, other: &Reply) {
        if other.is_refusal() {
            assert!(
                self.is_refusal() && self.status < 500,
                "expected a refusal like {other:?}\ngot {self:?}"
            );
            return;
        }
        self.assert_ok();
        assert_eq!(self.kind(), other.kind());
        match Picture::decode(&other.body) {
            Ok(picture) => self.picture().assert_like(&[picture]),
            Err(_) => outline::assert_same(&self.text(), &other.text()),
        }
    }
}

impl fmt::Debug for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} ({} bytes) ", self.status, self.kind(), self.body.len())?;
        let text = std::str::from_utf8(&self.body).unwrap_or_default();
        f.write_str(&text.chars().take(1500).collect::<String>())
    }
}
