//! What an operation answers, and how that leaves the thread that the operation ran on.

use std::convert::Infallible;
use std::fmt::Display;

use axum::body::Body;
use axum::response::{IntoResponse, Response};
use futures_util::stream;
use http::header::{CONTENT_TYPE, HeaderName};
use http::{HeaderMap, HeaderValue, StatusCode};
use tokio::sync::{mpsc, oneshot};

use super::render::{Format, Writer};

type Describe<'a> = Box<dyn FnOnce(&mut Writer) + 'a>;

enum Content<'a> {
    Text(String),
    Document(Format, Describe<'a>),
}

pub struct Reply<'a> {
    status: StatusCode,
    headers: HeaderMap,
    content: Content<'a>,
}

impl<'a> Reply<'a> {
    /// 200 with no body.
    pub fn done() -> Self {
        Self { status: StatusCode::OK, headers: HeaderMap::new(), content: Content::Text(String::new()) }
    }

    pub fn text(text: impl Display) -> Self {
        Self { content: Content::Text(text.to_string()), ..Self::done() }
            .header(CONTENT_TYPE, "text/plain; charset=UTF-8")
    }

    pub fn json(value: &serde_json::Value) -> Self {
        Self::text(value).header(CONTENT_TYPE, Format::Json.media_type())
    }

    pub fn document(format: Format, describe: impl FnOnce(&mut Writer) + 'a) -> Self {
        Self { content: Content::Document(format, Box::new(describe)), ..Self::done() }
            .header(CONTENT_TYPE, format.media_type())
    }

    pub fn status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }

    /// Sets a header, unless HTTP cannot carry the value.
    pub fn header(mut self, name: HeaderName, value: impl Display) -> Self {
        if let Ok(value) = HeaderValue::try_from(value.to_string()) {
            self.headers.insert(name, value);
        }
        self
    }

    /// For a reply that is known to be short.
    pub fn whole(self) -> Response {
        let text = match self.content {
            Content::Text(text) => text,
            Content::Document(format, describe) => Writer::whole(format, describe),
        };
        (self.status, self.headers, Body::from(text)).into_response()
    }

    /// Writes the reply. A long one is streamed, and this blocks while the client lags.
    pub fn deliver(self, to: oneshot::Sender<Response>) {
        let mut head = Some((to, self.status, self.headers));
        let mut begin = |body: Body| {
            if let Some((to, status, headers)) = head.take() {
                let mut response = Response::new(body);
                (*response.status_mut(), *response.headers_mut()) = (status, headers);
                _ = to.send(response);
            }
        };
        let (format, describe) = match self.content {
            Content::Text(text) => return begin(text.into()),
            Content::Document(format, describe) => (format, describe),
        };
        let (pieces, receiver) = mpsc::channel(4);
        let mut unstarted = Some(receiver);
        let mut send = |piece: String| {
            if let Some(mut receiver) = unstarted.take() {
                begin(Body::from_stream(stream::poll_fn(move |context| receiver.poll_recv(context))));
            }
            pieces.blocking_send(Ok::<_, Infallible>(piece)).is_ok()
        };
        let last = Writer::run(format, &mut send, describe);
        match unstarted {
            Some(_) => begin(last.into()),
            None => _ = pieces.blocking_send(Ok(last)),
        }
    }
}
