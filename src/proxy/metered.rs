//! The body of a download, which tells how much of it was sent.

use std::pin::Pin;
use std::task::{Context, Poll, ready};

use bytes::Bytes;
use http::header::{CONTENT_LENGTH, CONTENT_TYPE};
use http::{HeaderName, Response};
use http_body::{Body as _, Frame, SizeHint};
use http_body_util::BodyExt;

use super::rows::RowCounter;
use crate::reply::{Body, ReplyError};

#[derive(Debug)]
pub struct Sent {
    pub content_type: Option<String>,
    /// Before compression.
    pub bytes: u64,
    pub rows: Option<u64>,
    pub is_complete: bool,
}

struct Metered<F: FnOnce(Sent)> {
    body: Body,
    content_type: Option<String>,
    /// The connection stops asking once it has so many bytes.
    length: Option<u64>,
    bytes: u64,
    rows: RowCounter,
    is_count: bool,
    done: Option<F>,
}

/// Calls `done` once: just before the client gets the end of the reply, or when the reply is given up.
pub fn metered(
    response: Response<Body>,
    is_count: bool,
    done: impl FnOnce(Sent) + Send + Unpin + 'static,
) -> Response<Body> {
    let header = |name: HeaderName| response.headers().get(name)?.to_str().ok();
    let (content_type, length) =
        (header(CONTENT_TYPE), header(CONTENT_LENGTH).and_then(|it| it.parse().ok()));
    let (rows, content_type) =
        (RowCounter::new(content_type.unwrap_or_default()), content_type.map(Into::into));
    response.map(|body| {
        let mut metered = Metered { body, content_type, length, bytes: 0, rows, is_count, done: Some(done) };
        metered.finish_if_whole();
        metered.boxed_unsync()
    })
}

impl<F: FnOnce(Sent)> Metered<F> {
    fn finish_if_whole(&mut self) {
        if self.body.is_end_stream() || self.length == Some(self.bytes) {
            self.finish(true);
        }
    }

    fn finish(&mut self, is_complete: bool) {
        let Some(done) = self.done.take() else { return };
        let rows = is_complete.then(|| self.rows.total(self.is_count)).flatten();
        done(Sent { content_type: self.content_type.take(), bytes: self.bytes, rows, is_complete });
    }
}

impl<F: FnOnce(Sent) + Unpin> http_body::Body for Metered<F> {
    type Data = Bytes;
    type Error = ReplyError;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, ReplyError>>> {
        let frame = ready!(Pin::new(&mut self.body).poll_frame(context));
        match &frame {
            Some(Ok(frame)) => {
                let chunk = frame.data_ref().map_or(&[][..], |chunk| chunk);
                self.bytes += chunk.len() as u64;
                self.rows.take(chunk);
                self.finish_if_whole();
            }
            end => self.finish(end.is_none()),
        }
        Poll::Ready(frame)
    }

    fn is_end_stream(&self) -> bool {
        self.body.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        self.body.size_hint()
    }
}

impl<F: FnOnce(Sent)> Drop for Metered<F> {
    fn drop(&mut self) {
        self.finish(false);
    }
}
