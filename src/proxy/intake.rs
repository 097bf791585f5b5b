//! Reads a request's body. A large one holds as much of the budget as has come, whatever it announces.

use std::error::Error;
use std::io;
use std::pin::pin;

use bytes::Bytes;
use http::StatusCode;
use http_body_util::{BodyExt, LengthLimitError, Limited};

use super::weight::ORDINARY_BYTES;
use crate::ows::Exception;
use crate::server::budget::{Reservation, Stage};

pub async fn read<B>(body: B, limit: usize, share: &Reservation<'_>) -> Result<Bytes, Exception>
where
    B: http_body::Body<Data = Bytes, Error: Into<Box<dyn Error + Send + Sync>>>,
{
    let announced = usize::try_from(body.size_hint().lower()).unwrap_or(usize::MAX);
    if announced > limit {
        return Err(too_long(limit));
    }
    let mut bytes = Vec::with_capacity(announced.min(ORDINARY_BYTES));
    let mut body = pin!(Limited::new(body, limit));
    while let Some(frame) = share.await_client(body.frame()).await? {
        bytes.extend_from_slice(
            &frame.map_err(|error| unread(&*error, limit))?.into_data().unwrap_or_default(),
        );
        if bytes.len() > ORDINARY_BYTES {
            share.hold(Stage::Arriving, bytes.len()).await?;
        }
    }
    Ok(bytes.into())
}

fn too_long(limit: usize) -> Exception {
    Exception::other(format!("The request's body is longer than the limit of {limit} bytes"))
        .with_status(StatusCode::PAYLOAD_TOO_LARGE)
}

fn unread(error: &(dyn Error + 'static), limit: usize) -> Exception {
    if error.is::<LengthLimitError>() {
        too_long(limit)
    } else if error.downcast_ref().is_some_and(|error: &io::Error| error.kind() == io::ErrorKind::TimedOut) {
        Exception::other(error).with_status(StatusCode::REQUEST_TIMEOUT)
    } else {
        Exception::malformed(error).with_status(StatusCode::BAD_REQUEST)
    }
}
