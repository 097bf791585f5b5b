//! Ends a connection whose client has stopped reading, since its reply holds a thread of GeoServer's.
//! And resets one whose reply would look whole if it were only closed.

use std::io::{self, IoSlice};
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll};
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;
use tokio::time::{Sleep, sleep};

pub struct WriteTimeout {
    stream: TcpStream,
    max_wait: Duration,
    stalled: Option<Pin<Box<Sleep>>>,
    /// Set for HTTP/1.0, which has no chunks: there, the connection's end marks the end of a reply.
    is_unframed: Arc<AtomicBool>,
    /// Whether any end but a shutdown resets the connection, even the death of the process.
    resets: bool,
}

impl WriteTimeout {
    pub fn new(stream: TcpStream, max_wait: Duration, is_unframed: Arc<AtomicBool>) -> Self {
        Self { stream, max_wait, stalled: None, is_unframed, resets: false }
    }
}

impl AsyncRead for WriteTimeout {
    fn poll_read(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_read(cx, buffer)
    }
}

impl AsyncWrite for WriteTimeout {
    fn poll_write(self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        self.poll_write_vectored(cx, &[IoSlice::new(bytes)])
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        slices: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        if !self.resets && self.is_unframed.load(Ordering::Relaxed) {
            self.stream.set_zero_linger()?;
            self.resets = true;
        }
        let written = Pin::new(&mut self.stream).poll_write_vectored(cx, slices);
        if written.is_ready() {
            self.stalled = None;
            return written;
        }
        let max_wait = self.max_wait;
        let stalled = self.stalled.get_or_insert_with(|| Box::pin(sleep(max_wait)));
        stalled
            .as_mut()
            .poll(cx)
            .map(|()| Err(io::Error::new(io::ErrorKind::TimedOut, "the client stopped reading")))
    }

    fn is_write_vectored(&self) -> bool {
        true
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        if self.resets {
            #[expect(deprecated, reason = "only a time to linger would block")]
            self.stream.set_linger(None)?;
        }
        Pin::new(&mut self.stream).poll_shutdown(cx)
    }
}
