//! The body of a reply to the client: whole, or streamed through filters.

use std::pin::Pin;
use std::task::{Context, Poll, ready};

use super::links::Links;
use bytes::Bytes;
use futures_util::TryStreamExt;
use http::Response;
use http::header::CONTENT_TYPE;
use http_body::{Frame, SizeHint};
use http_body_util::combinators::UnsyncBoxBody;
use http_body_util::{BodyExt, Full, StreamBody};
use tokio_util::io::ReaderStream;

use super::error::ReplyError;
use super::rewrite::Rewrite;
use crate::geoserver::upstream;

/// Output is held back up to this size, so that a small reply gets a length and an early fault
/// becomes an exception report instead of a broken connection.
const HELD_BACK: usize = 32 * 1024;

pub type Body = UnsyncBoxBody<Bytes, ReplyError>;

pub fn whole(bytes: impl Into<Bytes>) -> Body {
    Full::new(bytes.into()).map_err(|never| match never {}).boxed_unsync()
}

pub fn untouched(body: upstream::Body) -> Body {
    body.map_err(ReplyError::from).boxed_unsync()
}

pub fn file(file: tokio::fs::File) -> Body {
    let frames = ReaderStream::with_capacity(file, 64 << 10).map_ok(Frame::data).map_err(ReplyError::from);
    StreamBody::new(frames).boxed_unsync()
}

/// A reply that is complete in memory.
pub fn document(content_type: &str, bytes: impl Into<Bytes>) -> Response<Body> {
    let mut response = Response::new(whole(bytes));
    response.headers_mut().extend(content_type.parse().ok().map(|value| (CONTENT_TYPE, value)));
    response
}

/// The same for text that came from GeoServer, and so may link to it.
pub fn text(
    content_type: &str,
    text: &[u8],
    links: impl FnOnce() -> Links,
) -> Result<Response<Body>, ReplyError> {
    let Some(mut relink) = Links::rewrite(content_type, links) else {
        return Ok(document(content_type, text.to_vec()));
    };
    let mut out = Vec::new();
    relink.push(text, &mut out)?;
    relink.finish(&mut out)?;
    Ok(document(content_type, out))
}

/// A body that changes only in its links.
pub async fn relinked(
    content_type: &str,
    source: upstream::Body,
    links: &[Links],
) -> Result<Body, ReplyError> {
    let filters = links.iter().filter_map(|links| Links::rewrite(content_type, || links.clone()));
    filtered(source, filters.map(|filter| Box::new(filter) as _).collect()).await
}

/// Runs the body through the filters in turn. It is read only as fast as the client takes it.
pub async fn filtered(source: upstream::Body, filters: Vec<Box<dyn Rewrite>>) -> Result<Body, ReplyError> {
    if filters.is_empty() {
        return Ok(untouched(source));
    }
    let mut pump = Pump { source, filters, ready: Vec::new(), skimmed: Bytes::new(), ended: false };
    while !pump.ended && pump.ready.len() + pump.skimmed.len() < HELD_BACK {
        let chunk = pump.source.chunk().await?;
        pump.feed(chunk)?;
    }
    Ok(if pump.ended { whole(pump.ready) } else { pump.boxed_unsync() })
}

struct Pump {
    source: upstream::Body,
    filters: Vec<Box<dyn Rewrite>>,
    ready: Vec<u8>,
    /// What follows `ready`.
    skimmed: Bytes,
    ended: bool,
}

impl Pump {
    /// `None` ends the input.
    fn feed(&mut self, chunk: Option<Bytes>) -> Result<(), ReplyError> {
        self.ended = chunk.is_none();
        let mut passing = chunk.unwrap_or_default();
        self.ready.extend_from_slice(&std::mem::take(&mut self.skimmed));
        let Some((last, earlier)) = self.filters.split_last_mut() else { return Ok(()) };
        for filter in earlier {
            let mut out = Vec::with_capacity(passing.len());
            filter.push(&passing, &mut out)?;
            if self.ended {
                filter.finish(&mut out)?;
            }
            passing = out.into();
        }
        let mut out = std::mem::take(&mut self.ready);
        if self.ended {
            last.push(&passing, &mut out)?;
            last.finish(&mut out)?;
        } else {
            self.skimmed = passing.slice(last.skim(&passing, &mut out)?);
        }
        self.ready = out;
        Ok(())
    }
}

impl http_body::Body for Pump {
    type Data = Bytes;
    type Error = ReplyError;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, ReplyError>>> {
        while self.ready.is_empty() {
            if !self.skimmed.is_empty() {
                return Poll::Ready(Some(Ok(Frame::data(std::mem::take(&mut self.skimmed)))));
            }
            if self.ended {
                return Poll::Ready(None);
            }
            let frame =
                ready!(Pin::new(&mut self.source).poll_frame(context)).transpose().map_err(ReplyError::from);
            if let Err(error) =
                frame.and_then(|frame| self.feed(frame.map(|it| it.into_data().unwrap_or_default())))
            {
                tracing::warn!("a reply was broken off: {error}");
                self.ended = true;
                return Poll::Ready(Some(Err(error)));
            }
        }
        Poll::Ready(Some(Ok(Frame::data(std::mem::take(&mut self.ready).into()))))
    }

    fn size_hint(&self) -> SizeHint {
        SizeHint::default()
    }
}
