//! The body of GeoServer's reply, which fails when it stalls.

use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use bytes::Bytes;
use http_body::{Body as _, Frame, SizeHint};
use http_body_util::BodyExt;
use hyper::body::Incoming;
use tokio::time::{Sleep, sleep};

use super::UpstreamError;
use super::connections::{Connection, Connections, broken};
use crate::server::fair_queue::Permit;

pub struct Body {
    inner: Incoming,
    /// What [`Self::peek`] has read.
    peeked: Option<Bytes>,
    timeout: Duration,
    /// Runs only while we wait for GeoServer, so a slow client does not count against it.
    stall: Option<Pin<Box<Sleep>>>,
    /// It is used again only if the reply is read to its end.
    connection: Option<(Arc<Connections>, Connection)>,
    permit: Option<Permit>,
}

impl Body {
    pub(super) fn new(
        inner: Incoming,
        timeout: Duration,
        connection: Option<(Arc<Connections>, Connection)>,
    ) -> Self {
        let mut body = Self { inner, peeked: None, timeout, stall: None, connection, permit: None };
        if body.is_end_stream() {
            body.release();
        }
        body
    }

    /// Keeps a place among the requests in flight until the reply has ended.
    pub(super) fn holding(self, permit: Permit) -> Self {
        Self { permit: self.connection.is_some().then_some(permit), ..self }
    }

    fn release(&mut self) {
        self.permit = None;
        if let Some((home, connection)) = self.connection.take() {
            home.keep(connection);
        }
    }

    /// The next piece, or `None` at the end.
    pub async fn chunk(&mut self) -> Result<Option<Bytes>, UpstreamError> {
        Ok(self.frame().await.transpose()?.map(|frame| frame.into_data().unwrap_or_default()))
    }

    /// Its start, of at least so many bytes if it has them. They remain to be read.
    pub async fn peek(&mut self, length: usize) -> Result<&[u8], UpstreamError> {
        let mut start = Vec::new();
        while start.len() < length
            && let Some(chunk) = self.chunk().await?
        {
            start.extend_from_slice(&chunk);
        }
        Ok(self.peeked.insert(start.into()))
    }

    /// The whole body, if it is no longer than `limit` bytes.
    pub async fn whole(mut self, limit: usize) -> Result<Vec<u8>, UpstreamError> {
        let mut bytes = Vec::new();
        while let Some(chunk) = self.chunk().await? {
            if bytes.len() + chunk.len() > limit {
                return Err(UpstreamError::Unexpected(format!("it is longer than {limit} bytes")));
            }
            bytes.extend_from_slice(&chunk);
        }
        Ok(bytes)
    }
}

impl http_body::Body for Body {
    type Data = Bytes;
    type Error = UpstreamError;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, UpstreamError>>> {
        if let Some(start) = self.peeked.take() {
            return Poll::Ready(Some(Ok(Frame::data(start))));
        }
        if let Poll::Ready(frame) = Pin::new(&mut self.inner).poll_frame(context) {
            self.stall = None;
            let frame =
                frame.transpose().inspect_err(|_| self.connection = None).map_err(|error| broken(&error))?;
            if frame.is_none() || self.is_end_stream() {
                self.release();
            }
            // Trailers are headers that no filter has seen.
            return Poll::Ready(frame.map(|frame| Ok(Frame::data(frame.into_data().unwrap_or_default()))));
        }
        let timeout = self.timeout;
        ready!(self.stall.get_or_insert_with(|| Box::pin(sleep(timeout))).as_mut().poll(context));
        Poll::Ready(Some(Err(UpstreamError::Slow(timeout))))
    }

    fn is_end_stream(&self) -> bool {
        self.peeked.is_none() && self.inner.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        if self.peeked.is_some() { SizeHint::default() } else { self.inner.size_hint() }
    }
}
