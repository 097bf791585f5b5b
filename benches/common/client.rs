//! Just enough HTTP that the client is never the slow side.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::{Duration, Instant};

use base64::prelude::{BASE64_STANDARD, Engine};

/// Every user's, the administrator's too.
pub const PASSWORD: &str = "bench-password";

pub struct Reply {
    pub head: String,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn status(&self) -> u16 {
        self.head.split(' ').nth(1).unwrap().parse().unwrap()
    }

    pub fn is_success(&self) -> bool {
        self.status() / 100 == 2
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
    call_with(port, line, &(login_line(user) + "Content-Type: application/json\r\n"), body)
}

/// Each of the `headers` ends its line.
pub fn call_with(port: u16, line: &str, headers: &str, body: &str) -> Reply {
    let head = format!("{line} HTTP/1.0\r\n{headers}Content-Length: {}\r\n", body.len());
    let mut bytes = Vec::new();
    let read = send(port, &head, body).read_to_end(&mut bytes);
    let body = bytes.split_off(memchr::memmem::find(&bytes, b"\r\n\r\n").expect("there was no reply") + 4);
    let reply = Reply { head: String::from_utf8(bytes).unwrap(), body };
    assert!(read.is_ok() || !reply.is_success(), "the reply was broken off");
    reply
}

/// The seconds until a reply has come in full. It is not kept.
pub fn download(port: u16, user: &str, path: &str) -> f64 {
    let (started, mut buffer) = (Instant::now(), vec![0; 1 << 20]);
    let mut stream =
        send(port, &format!("GET {path} HTTP/1.1\r\nConnection: close\r\n{}", login_line(user)), "");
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

fn login_line(user: &str) -> String {
    if user.is_empty() { String::new() } else { login(user) + "\r\n" }
}

fn send(port: u16, head: &str, body: &str) -> TcpStream {
    let mut stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
    stream.set_read_timeout(Some(Duration::from_secs(600))).unwrap();
    // A refusal may come, and the connection close, before all has been sent.
    stream.write_all(format!("{head}Host: 127.0.0.1:{port}\r\n\r\n{body}").as_bytes()).ok();
    stream
}
