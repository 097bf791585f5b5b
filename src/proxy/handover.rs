//! Sends a reply that holds much memory, and gives that up if a slow client keeps others waiting.
//!
//! A body is not polled while its client takes nothing, so a task of its own holds the memory.

use bytes::Bytes;
use futures_util::{StreamExt, stream};
use http::Response;
use http::header::CONTENT_LENGTH;
use http_body::{Body as _, Frame};
use http_body_util::{BodyExt, StreamBody};
use tokio::sync::mpsc;

use crate::reply::{Body, ReplyError};
use crate::server::budget::Lease;

const PIECE: usize = 64 << 10;

pub fn hand_over(response: Response<Body>, holding: Lease) -> Response<Body> {
    let (mut head, body) = response.into_parts();
    if let Some(length) = body.size_hint().exact() {
        head.headers.insert(CONTENT_LENGTH, length.into());
    }
    let (sender, mut receiver) = mpsc::channel(1);
    let passing = tokio::spawn(async move {
        tokio::select! {
            outcome = pass(body, holding, &sender) => outcome,
            () = sender.closed() => Ok(()),
        }
    });
    let pieces = stream::poll_fn(move |context| receiver.poll_recv(context)).map(Frame::data).map(Ok);
    let failure = stream::once(passing)
        .filter_map(async |outcome| outcome.unwrap_or(Err(ReplyError::Truncated)).err().map(Err));
    Response::from_parts(head, StreamBody::new(pieces.chain(failure)).boxed_unsync())
}

async fn pass(mut body: Body, mut holding: Lease, client: &mpsc::Sender<Bytes>) -> Result<(), ReplyError> {
    while let Some(frame) = body.frame().await {
        // Copies, since a slice in the connection's buffer would keep the whole alive.
        for piece in frame?.into_data().unwrap_or_default().chunks(PIECE) {
            holding.await_client(client.send(Bytes::copy_from_slice(piece))).await?.ok();
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::reply;
    use crate::server::budget::{Budget, BudgetError, Stage};

    async fn reply_of(budget: &Budget, bytes: Bytes) -> Response<Body> {
        let share = budget.share();
        while share.hold(Stage::Leaving, bytes.len()).await.is_err() {}
        hand_over(reply::document("image/png", bytes), share.take_leaving().await.unwrap())
    }

    #[tokio::test]
    async fn a_reader_that_stalls_loses_its_reply_to_the_next_and_can_tell() {
        let budget = Budget::new(100, Duration::from_millis(5));
        let [first, second] = [251, 241].map(|period| (0..PIECE * 5).map(|at| (at % period) as u8).collect());
        let [first, second]: [Bytes; 2] = [first, second];
        let stalled = reply_of(&budget, first.clone()).await;
        let next = reply_of(&budget, second.clone()).await;
        assert!(first.is_unique(), "its memory is still held");
        assert_eq!(stalled.into_body().collect().await.err(), Some(BudgetError::SlowClient.into()));
        assert_eq!(next.headers()[CONTENT_LENGTH], second.len().to_string());
        assert!(next.into_body().collect().await.unwrap().to_bytes() == second);
    }
}
