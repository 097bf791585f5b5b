//! A request's body, which fails when its sender stalls or only trickles.

use std::io;
use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use bytes::Bytes;
use hyper::body::{Body, Frame, Incoming, SizeHint};
use tokio::time::{Instant, Sleep, sleep};

/// The time allowed for each byte: a sender must keep up 1,000 bytes a second.
const PER_BYTE: Duration = Duration::from_millis(1);

pub struct RequestBody {
    inner: Incoming,
    max_wait: Duration,
    /// How much longer we will wait. Time in which we do not read is not held against the sender.
    credit: Duration,
    waiting: Option<Pin<Box<Sleep>>>,
}

impl RequestBody {
    pub(super) fn new(inner: Incoming, max_wait: Duration) -> Self {
        Self { inner, max_wait, credit: max_wait, waiting: None }
    }
}

impl Body for RequestBody {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        let Poll::Ready(frame) = Pin::new(&mut self.inner).poll_frame(cx) else {
            let credit = self.credit;
            ready!(self.waiting.get_or_insert_with(|| Box::pin(sleep(credit))).as_mut().poll(cx));
            let slow = io::Error::new(io::ErrorKind::TimedOut, "The request's body came too slowly");
            return Poll::Ready(Some(Err(slow)));
        };
        if let Some(waiting) = self.waiting.take() {
            self.credit = waiting.deadline().saturating_duration_since(Instant::now());
        }
        let length = frame.iter().flatten().filter_map(Frame::data_ref).map(Bytes::len).sum::<usize>();
        let earned = PER_BYTE * u32::try_from(length).unwrap_or(u32::MAX);
        self.credit = self.max_wait.min(self.credit + earned);
        Poll::Ready(frame.map(|frame| frame.map_err(io::Error::other)))
    }

    fn is_end_stream(&self) -> bool {
        self.inner.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        self.inner.size_hint()
    }
}
