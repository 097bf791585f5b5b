//! A reply's body on its way out.

use std::io;
use std::pin::Pin;
use std::sync::{Arc, Weak};
use std::task::{Context, Poll};
use std::time::Duration;

use bytes::Bytes;
use http::Response;
use http::header::CONTENT_LENGTH;
use hyper::body::{Body, Frame, SizeHint};
use parking_lot::Mutex;
use tokio::task::AbortHandle;
use tokio::time::{Instant, sleep_until};
use tower::BoxError;

pub enum ResponseBody<B> {
    Plain(B),
    Watched(Watched<B>),
    Own(Option<Bytes>),
}

/// In HTTP/2 a client can stop taking one reply while its connection flows, so the socket shows no stall.
pub struct Watched<B> {
    slot: Arc<Mutex<Slot<B>>>,
    watch: AbortHandle,
}

struct Slot<B> {
    /// `None` once it has been given up.
    body: Option<B>,
    /// Since when the client has not asked for more. `None` while we wait for the body's source.
    untaken: Option<Instant>,
}

impl<B: Body + Send + 'static> ResponseBody<B> {
    /// The body, and with it GeoServer's connection, is dropped when the client takes nothing for this long.
    pub fn watched(body: B, max_wait: Duration) -> Self {
        let slot = Arc::new(Mutex::new(Slot { body: Some(body), untaken: Some(Instant::now()) }));
        let watch = tokio::spawn(watch(Arc::downgrade(&slot), max_wait)).abort_handle();
        Self::Watched(Watched { slot, watch })
    }

    /// The answer to HEAD. hyper leaves the body out only in HTTP/1.
    pub fn headers_only(mut response: Response<B>) -> Response<Self> {
        if let Some(length) = response.body().size_hint().exact().filter(|length| *length > 0) {
            response.headers_mut().entry(CONTENT_LENGTH).or_insert(length.into());
        }
        response.map(|_| Self::Own(None))
    }
}

async fn watch<B>(slot: Weak<Mutex<Slot<B>>>, max_wait: Duration) {
    let mut since = Instant::now();
    loop {
        sleep_until(since + max_wait).await;
        let Some(slot) = slot.upgrade() else { return };
        let mut slot = slot.lock();
        since = slot.untaken.unwrap_or_else(Instant::now);
        if since.elapsed() >= max_wait {
            slot.body = None;
            return;
        }
    }
}

impl<B> Drop for Watched<B> {
    fn drop(&mut self) {
        self.watch.abort();
    }
}

impl<B: Body<Data = Bytes, Error: Into<BoxError>> + Unpin> Body for ResponseBody<B> {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        match self.get_mut() {
            Self::Plain(body) => Pin::new(body).poll_frame(cx).map_err(io::Error::other),
            Self::Own(bytes) => Poll::Ready(bytes.take().map(|bytes| Ok(Frame::data(bytes)))),
            Self::Watched(watched) => {
                let mut slot = watched.slot.lock();
                let Some(body) = &mut slot.body else {
                    return Poll::Ready(Some(Err(io::ErrorKind::TimedOut.into())));
                };
                let frame = Pin::new(body).poll_frame(cx).map_err(io::Error::other);
                slot.untaken = frame.is_ready().then(Instant::now);
                frame
            }
        }
    }

    fn is_end_stream(&self) -> bool {
        match self {
            Self::Plain(body) => body.is_end_stream(),
            Self::Own(bytes) => bytes.is_none(),
            Self::Watched(watched) => watched.slot.lock().body.as_ref().is_some_and(B::is_end_stream),
        }
    }

    fn size_hint(&self) -> SizeHint {
        match self {
            Self::Plain(body) => body.size_hint(),
            Self::Own(bytes) => SizeHint::with_exact(bytes.as_ref().map_or(0, Bytes::len) as u64),
            Self::Watched(watched) => watched.slot.lock().body.as_ref().map(B::size_hint).unwrap_or_default(),
        }
    }
}
