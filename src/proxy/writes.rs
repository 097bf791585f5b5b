//! Requests that change something. Once one is sent to GeoServer, it runs to its end even if its client leaves.

use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::task::{Context, Poll};

use futures_util::future::BoxFuture;
use http::StatusCode;
use parking_lot::Mutex;
use tokio::runtime::Handle;
use tokio::sync::watch;

use super::write_outcome::WriteOutcome;
use crate::ows::Exception;

/// No limit on connections covers a write whose client has left, and each holds a connection to GeoServer.
const MAX_ABANDONED: usize = 256;

/// The running writes whose clients have left. Each holds a receiver.
#[derive(Clone, Default)]
pub struct AbandonedWrites(watch::Sender<()>);

/// How far one request has got as a write.
pub struct WriteProgress {
    others: AbandonedWrites,
    /// `None` unless a write has been sent.
    outcome: Mutex<Option<WriteOutcome>>,
    /// The ids that GeoServer gave to new features.
    inserted: Mutex<Vec<String>>,
    is_abandoned: AtomicBool,
}

/// Dropping it cancels the request, unless a write has been sent.
pub struct Running<T: Send + 'static> {
    request: Option<BoxFuture<'static, T>>,
    progress: Arc<WriteProgress>,
}

impl AbandonedWrites {
    /// Runs a request, which calls [`WriteProgress::begin`] before it sends a write.
    pub fn run<F>(self, request: impl FnOnce(Arc<WriteProgress>) -> F) -> Running<F::Output>
    where
        F: Future<Output: Send> + Send + 'static,
    {
        let progress = Arc::new(self.progress());
        Running { request: Some(Box::pin(request(progress.clone()))), progress }
    }

    pub fn progress(self) -> WriteProgress {
        WriteProgress {
            others: self,
            outcome: Mutex::default(),
            inserted: Mutex::default(),
            is_abandoned: false.into(),
        }
    }

    /// Returns once none is left.
    pub async fn finished(&self) {
        self.0.closed().await;
    }
}

impl WriteProgress {
    /// From here on the request is no longer cancelled. An error means that the write must not be sent.
    pub fn begin(&self) -> Result<(), Exception> {
        if self.others.0.receiver_count() >= MAX_ABANDONED {
            let message = format!(
                "GeoServer has yet to answer {MAX_ABANDONED} writes whose clients have left. \
                 This one was not sent; try again later"
            );
            return Err(Exception::other(message).with_status(StatusCode::SERVICE_UNAVAILABLE));
        }
        self.end(WriteOutcome::Unknown);
        Ok(())
    }

    pub fn end(&self, outcome: WriteOutcome) {
        *self.outcome.lock() = Some(outcome);
    }

    pub fn note_inserted(&self, ids: Vec<String>) {
        *self.inserted.lock() = ids;
    }

    pub fn take_inserted(&self) -> Vec<String> {
        std::mem::take(&mut self.inserted.lock())
    }

    pub fn outcome(&self) -> Option<WriteOutcome> {
        *self.outcome.lock()
    }

    /// Whether the write has run on without its client.
    pub fn is_abandoned(&self) -> bool {
        self.is_abandoned.load(Relaxed)
    }
}

impl<T: Send> Future for Running<T> {
    type Output = T;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<T> {
        // Taken out, so that a request which has panicked is not run again.
        let Some(mut request) = self.request.take() else { return Poll::Pending };
        let poll = request.as_mut().poll(context);
        if poll.is_pending() {
            self.request = Some(request);
        }
        poll
    }
}

impl<T: Send> Drop for Running<T> {
    fn drop(&mut self) {
        if let Some(request) = self.request.take()
            && self.progress.outcome().is_some()
            && let Ok(runtime) = Handle::try_current()
        {
            self.progress.is_abandoned.store(true, Relaxed);
            let counted = self.progress.others.0.subscribe();
            runtime.spawn(async move { drop((request.await, counted)) });
        }
    }
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;

    use super::*;

    #[tokio::test]
    async fn abandoned_writes_are_limited_and_awaited() {
        let (writes, (answer, answered)) = (AbandonedWrites::default(), watch::channel(false));
        for _ in 0..MAX_ABANDONED {
            let mut answered = answered.clone();
            let request = writes.clone().run(async move |progress| {
                progress.begin().unwrap();
                answered.wait_for(|answered| *answered).await.is_ok()
            });
            assert_eq!(request.now_or_never(), None);
        }
        let next = writes.clone().progress();
        assert!(next.begin().unwrap_err().message.contains("was not sent"));
        assert_eq!((next.outcome(), writes.finished().now_or_never()), (None, None));
        answer.send(true).unwrap();
        writes.finished().await;
        next.begin().unwrap();
    }
}
