//! Percent-encodes `<`, `>` and `"` in the query of an HTTP/1 request. GeoServer takes them as they are, and hyper does not.
//!
//! To find each request line it must skip each body. Where it cannot be sure of a body's length, it leaves the rest
//! of the connection alone. hyper still does all the parsing.

use std::collections::VecDeque;
use std::io::{self, IoSlice};
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use memchr::{memchr, memchr3};
use percent_encoding::percent_encode_byte;
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};

/// Enough of a line to tell a header that frames the body, with any length that it can give.
const LINE_START: usize = 48;

pub struct EscapeQuery<S> {
    stream: S,
    scanner: Scanner,
    /// What has been read and escaped, but not yet handed on.
    pending: VecDeque<u8>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Place {
    #[default]
    Path,
    Query,
    Headers {
        body: u64,
    },
    Body {
        left: u64,
    },
    Unknown,
}

#[derive(Default)]
struct Scanner {
    place: Place,
    /// The start of the current line.
    line: Vec<u8>,
}

impl Scanner {
    /// Moves on to the next byte that needs an escape, and gives its index.
    fn advance(&mut self, bytes: &[u8]) -> Option<usize> {
        let mut at = 0;
        loop {
            let rest = bytes.get(at..).filter(|rest| !rest.is_empty())?;
            match self.place {
                Place::Unknown => return None,
                Place::Body { left } => {
                    let taken = usize::try_from(left).unwrap_or(usize::MAX).min(rest.len());
                    (at, self.place) = (at + taken, Place::before_body(left - taken as u64));
                    continue;
                }
                _ => {}
            }
            let end = memchr(b'\n', rest);
            let line = end.and_then(|end| rest.get(..end)).unwrap_or(rest);
            self.line.extend(line.iter().take(LINE_START.saturating_sub(self.line.len())));
            if self.place == Place::Path
                && let Some(mark) = memchr(b'?', line)
            {
                (at, self.place) = (at + mark + 1, Place::Query);
                continue;
            }
            if self.place == Place::Query
                && let Some(found) = memchr3(b'<', b'>', b'"', line)
            {
                return Some(at + found);
            }
            at += end? + 1;
            self.place = self.after_line();
            self.line.clear();
        }
    }

    fn after_line(&self) -> Place {
        let is_empty = matches!(self.line.as_slice(), b"" | b"\r");
        let value_of = |name: &[u8]| {
            let (start, value) = self.line.split_at_checked(name.len())?;
            start.eq_ignore_ascii_case(name).then_some(value)
        };
        match self.place {
            Place::Path if is_empty => Place::Path,
            // The preface of HTTP/2.
            Place::Path if self.line.starts_with(b"PRI *") => Place::Unknown,
            Place::Path | Place::Query => Place::Headers { body: 0 },
            Place::Headers { body } if is_empty => Place::before_body(body),
            _ if value_of(b"transfer-encoding").is_some() => Place::Unknown,
            _ if let Some(value) = value_of(b"content-length:") => {
                let whole = str::from_utf8(value.trim_ascii()).ok().filter(|_| self.line.len() < LINE_START);
                whole.and_then(|it| it.parse().ok()).map_or(Place::Unknown, |body| Place::Headers { body })
            }
            place => place,
        }
    }
}

impl Place {
    fn before_body(left: u64) -> Self {
        if left == 0 { Self::Path } else { Self::Body { left } }
    }
}

impl<S> EscapeQuery<S> {
    pub fn new(stream: S) -> Self {
        Self { stream, scanner: Scanner::default(), pending: VecDeque::new() }
    }

    /// Takes bytes of which the first needs an escape.
    fn escape(&mut self, mut bytes: &[u8]) {
        while let Some((first, rest)) = bytes.split_first() {
            let (plain, rest) = rest.split_at(self.scanner.advance(rest).unwrap_or(rest.len()));
            self.pending.extend(percent_encode_byte(*first).as_bytes());
            self.pending.extend(plain);
            bytes = rest;
        }
    }
}

impl<S: AsyncRead + Unpin> AsyncRead for EscapeQuery<S> {
    fn poll_read(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        if self.pending.is_empty() {
            let start = buffer.filled().len();
            ready!(Pin::new(&mut self.stream).poll_read(cx, buffer))?;
            let read = buffer.filled().get(start..).unwrap_or_default();
            let Some(found) = self.scanner.advance(read) else { return Poll::Ready(Ok(())) };
            self.escape(read.get(found..).unwrap_or_default());
            buffer.set_filled(start + found);
        }
        let length = buffer.remaining().min(self.pending.len());
        buffer.put_slice(&self.pending.drain(..length).collect::<Vec<_>>());
        Poll::Ready(Ok(()))
    }
}

impl<S: AsyncWrite + Unpin> AsyncWrite for EscapeQuery<S> {
    fn poll_write(mut self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.stream).poll_write(cx, bytes)
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        slices: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.stream).poll_write_vectored(cx, slices)
    }

    fn is_write_vectored(&self) -> bool {
        self.stream.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_shutdown(cx)
    }
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};
    use tokio::io::AsyncReadExt;

    use super::*;

    fn read_in_pieces(sent: &str, size: usize) -> String {
        let (mut stream, mut piece, mut all) = (EscapeQuery::new(sent.as_bytes()), vec![0; size], Vec::new());
        while let length @ 1.. = stream.read(&mut piece).now_or_never().unwrap().unwrap() {
            all.extend(&piece[..length]);
        }
        String::from_utf8(all).unwrap()
    }

    #[test]
    fn a_connection_with_a_body_of_unknown_length_is_left_alone() {
        let padded = format!("POST / HTTP/1.1\r\nContent-Length: {}1000", "0".repeat(31));
        for start in ["PRI * HTTP/2.0", "POST / HTTP/1.1\r\nTRANSFER-ENCODING: chunked", &padded] {
            let sent = format!("{start}\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\nGET /?a>1 HTTP/1.1\r\n\r\n");
            assert_eq!(read_in_pieces(&sent, 5), sent);
        }
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn only_queries_change_however_the_bytes_arrive(
            requests in prop::collection::vec(("[a<>\"?]{0,60}", "[a?<>\"\r\n]{0,30}", "\r?\n", "(\r\n)?"), 1..5),
            size in 1..200_usize,
        ) {
            let written = |escape: fn(&str) -> String| -> String {
                let request = |(query, body, end, before): &(String, String, String, String)| {
                    let headers = format!("If-Match: \"?<\"{end}content-LENGTH: {}{end}", body.len());
                    format!("{before}POST /a?{} HTTP/1.1{end}{headers}{end}{body}", escape(query))
                };
                requests.iter().map(request).collect()
            };
            let expected = written(|it| it.replace('<', "%3C").replace('>', "%3E").replace('"', "%22"));
            prop_assert_eq!(read_in_pieces(&written(|it| it.into()), size), expected);
        }
    }
}
