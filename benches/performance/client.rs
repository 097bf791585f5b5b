//! Just enough HTTP that the client is never the slow side.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::Instant;

use base64::prelude::{BASE64_STANDARD, Engine};

/// Every user's, the administrator's too.
pub const PASSWORD: &str = "bench-password";

pub struct Reply {
    pub head: String,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn is_success(&self) -> bool {
        self.head.split(' ').nth(1).is_some_and(|status| status.starts_with('2'))
    }

    pub fn expect_success(self) -> Self {
        assert!(self.is_success(), "{}\n{}", self.head, String::from_utf8_lossy(&self.body));
        self
    }

    pub fn count(&self, text: &str) -> usize {
        memchr::memmem::find_iter(&self.body, text).count()
    }
}

pub fn login(user: &str) -> String {
    format!("Authorization: Basic {}", BASE64_STANDARD.encode(format!("{user}:{PASSWORD}")))
}

/// `line` is a method and a path. A body is JSON. The empty user is anonymous.
pub fn call(port: u16, user: &str, line: &str, body: &str) -> Reply {
    let headers = format!("Content-Type: application/json\r\nContent-Length: {}", body.len());
    let mut bytes = Vec::new();
    send(port, user, &format!("{line} HTTP/1.0\r\n{headers}"), body).read_to_end(&mut bytes).unwrap();
    let body = bytes.split_off(memchr::memmem::find(&bytes, b"\r\n\r\n").expect("there was no reply") + 4);
    Reply { head: String::from_utf8(bytes).unwrap(), body }
}

/// The seconds until a reply has come in full. It is not kept.
pub fn download(port: u16, user: &str, path: &str) -> f64 {
    let (started, mut buffer) = (Instant::now(), vec![0; 1 << 20]);
    let mut stream = send(port, user, &format!("GET {path} HTTP/1.1\r\nConnection: close"), "");
    let mut length = stream.read(&mut buffer).unwrap();
    assert!(buffer.starts_with(b"HTTP/1.1 200"), "{}", String::from_utf8_lossy(&buffer[..length.min(2000)]));
    let head = String::from_utf8_lossy(&buffer[..length.min(2000)]).to_ascii_lowercase();
    let mut tail = Vec::new();
    while length > 0 {
        tail.extend_from_slice(&buffer[length.saturating_sub(5)..length]);
        length = stream.read(&mut buffer).unwrap();
    }
    assert!(!head.contains("transfer-encoding") || tail.ends_with(b"0\r\n\r\n"), "the reply was broken off");
    started.elapsed().as_secs_f64()
}

fn send(port: u16, user: &str, head: &str, body: &str) -> TcpStream {
    let mut stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
    let login = if user.is_empty() { String::new() } else { login(user) + "\r\n" };
    stream.write_all(format!("{head}\r\nHost: 127.0.0.1:{port}\r\n{login}\r\n{body}").as_bytes()).unwrap();
    stream
}
