//! Tells from GeoServer's reply whether a write succeeded. The status does not, since many failures come as 200.

use bytes::Bytes;
use futures_util::{StreamExt, stream};
use http::{Response, StatusCode};
use http_body::Frame;
use http_body_util::{BodyExt, BodyStream, StreamBody};
use memchr::memmem;

use super::actions::inserted_ids;
use crate::geoserver::upstream::UpstreamError;
use crate::reply::{self, Body, ReplyError};

/// Enough of a reply to find its root element.
const HEAD: usize = 4 << 10;
/// WFS 1.0 gives the status after the id of every inserted feature.
const MAX_READ: usize = 16 << 20;

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum WriteOutcome {
    Succeeded,
    /// GeoServer reported a failure, or never got the request.
    Failed,
    /// It may have been applied.
    Unknown,
}

impl WriteOutcome {
    pub fn name(self) -> &'static str {
        match self {
            Self::Succeeded => "succeeded",
            Self::Failed => "failed",
            Self::Unknown => "unknown",
        }
    }

    pub fn of_error(error: &UpstreamError) -> Self {
        use UpstreamError::{Account, Busy, TooLong, Unreachable, Unwritable};
        match error {
            Unreachable(_) | Account(_) | Busy(_) | TooLong(_) | Unwritable(_) => Self::Failed,
            _ => Self::Unknown,
        }
    }

    /// A server error may come from a gateway that gave up waiting.
    pub fn of_status(status: StatusCode) -> Self {
        match status.as_u16() {
            ..400 => Self::Succeeded,
            400..500 => Self::Failed,
            _ => Self::Unknown,
        }
    }

    /// Reads as much of the body as it takes to tell the outcome and the new features' ids, and gives the reply back whole.
    pub async fn of_reply(
        response: Response<Body>,
    ) -> Result<(Self, Vec<String>, Response<Body>), ReplyError> {
        let (head, mut body) = response.into_parts();
        let (mut start, mut next_look) = (Vec::new(), HEAD);
        while let Some(frame) = body.frame().await {
            start.extend_from_slice(&frame?.into_data().unwrap_or_default());
            if start.len() < next_look || http_body::Body::is_end_stream(&body) {
                continue;
            }
            next_look = start.len() * 2;
            let too_long = (start.len() > MAX_READ).then_some(Self::Unknown);
            let lists_ids = too_long.is_none() && reply::root_element(&start) == Some(b"TransactionResponse");
            if let Some(outcome) = Self::of_start(head.status, &start).or(too_long).filter(|_| !lists_ids) {
                let ids = inserted_ids(&start);
                let start = stream::iter([Ok(Frame::data(Bytes::from(start)))]);
                let body = StreamBody::new(start.chain(BodyStream::new(body))).boxed_unsync();
                return Ok((outcome, ids, Response::from_parts(head, body)));
            }
        }
        let outcome = Self::of_start(head.status, &start).unwrap_or(Self::Unknown);
        Ok((outcome, inserted_ids(&start), Response::from_parts(head, reply::whole(start))))
    }

    /// `None` if a later part of the document tells.
    fn of_start(status: StatusCode, start: &[u8]) -> Option<Self> {
        let head = start.get(..HEAD).unwrap_or(start);
        match reply::root_element(head) {
            _ if reply::is_exception_report(head) => Some(Self::Failed),
            _ if !status.is_success() => Some(Self::of_status(status)),
            Some(b"WFS_TransactionResponse" | b"ExecuteResponse") => match status_element(start)? {
                b"FAILED" | b"ProcessFailed" => Some(Self::Failed),
                b"SUCCESS" | b"ProcessSucceeded" | b"ProcessAccepted" | b"ProcessStarted" => {
                    Some(Self::Succeeded)
                }
                _ => Some(Self::Unknown),
            },
            _ => Some(Self::Succeeded),
        }
    }
}

/// The local name of the first element within `Status`. In XML, no text or attribute holds a `<`.
fn status_element(document: &[u8]) -> Option<&[u8]> {
    let complete = document.get(..=memchr::memrchr(b'>', document)?)?;
    let mut names =
        memmem::find_iter(complete, b"<").filter_map(|at| reply::root_element(complete.get(at..)?));
    names.find(|name| *name == b"Status")?;
    names.next()
}

#[cfg(test)]
mod tests {
    use super::WriteOutcome::{Failed, Succeeded, Unknown};
    use super::*;

    #[tokio::test]
    async fn the_outcome_is_found_wherever_the_chunks_are_cut() {
        let ids = r#"<ogc:FeatureId fid="Status.1"/>"#.repeat(400);
        let old = |status| {
            format!("<wfs:WFS_TransactionResponse>{ids}<wfs:Status> <wfs:{status}/></wfs:Status>{ids}")
        };
        let process = |status| format!(r#"<wps:ExecuteResponse><wps:Status time="1"><wps:{status}>"#);
        for (status, text, expected) in [
            (200, old("SUCCESS"), Succeeded),
            (200, old("FAILED"), Failed),
            (200, old("PARTIAL"), Unknown),
            (200, format!("<wfs:WFS_TransactionResponse>{ids}"), Unknown),
            (200, process("ProcessAccepted"), Succeeded),
            (200, process("ProcessFailed"), Failed),
            (
                200,
                format!("<?xml version='1.0'?><wfs:TransactionResponse><wfs:InsertResults>{ids}"),
                Succeeded,
            ),
            (200, r#"{"version":"2.0.0","exceptions":[{}]}"#.into(), Failed),
            (500, "<ows:ExceptionReport/>".into(), Failed),
            (504, "<html>".into(), Unknown),
            (403, String::new(), Failed),
        ] {
            for size in [1, 7, 5000, 100_000] {
                let chunks: Vec<_> = text.as_bytes().chunks(size).map(Bytes::copy_from_slice).collect();
                let body = StreamBody::new(stream::iter(chunks).map(Frame::data).map(Ok)).boxed_unsync();
                let response = Response::builder().status(status).body(body).unwrap();
                let (outcome, ids, response) = WriteOutcome::of_reply(response).await.unwrap();
                assert_eq!(ids.len(), if text.contains("InsertResults") { 400 } else { 0 });
                assert_eq!(outcome, expected, "{text:.60} in chunks of {size}");
                assert!(response.into_body().collect().await.unwrap().to_bytes() == text);
            }
        }
    }
}
