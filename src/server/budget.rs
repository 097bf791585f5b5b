//! The memory that large requests may take together. An ordinary request never touches it.
//!
//! Each stage of a request draws on its own pool, and only ever waits for a later one, so no two wait for
//! each other. Work never waits for a client, so a slow client cannot keep the memory for work.

mod error;
mod pool;

use std::future::poll_fn;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use tokio::sync::Mutex;

pub use self::error::BudgetError;
pub use self::pool::Lease;
use self::pool::Pool;
use crate::support::blocking::without_stalling;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage {
    /// The body, as far as it has come.
    Arriving,
    /// Parsing, planning and cropping.
    Working,
    /// What is sent to GeoServer, and what is kept until the client has its reply.
    Leaving,
}

pub struct Budget {
    arriving: Arc<Pool>,
    working: Arc<Pool>,
    leaving: Arc<Pool>,
}

impl Budget {
    /// `max_wait` is the longest wait for memory.
    pub fn new(bytes: usize, max_wait: Duration) -> Self {
        // A slow client gives way well before those who wait for it give up.
        let pool = |size| Arc::new(Pool::new(size, max_wait, max_wait / 5));
        Self { arriving: pool(bytes / 4), working: pool(bytes / 2), leaving: pool(bytes / 4) }
    }

    pub fn share(&self) -> Reservation<'_> {
        Reservation { budget: Some(self), ..Reservation::default() }
    }

    fn pool(&self, stage: Stage) -> &Arc<Pool> {
        match stage {
            Stage::Arriving => &self.arriving,
            Stage::Working => &self.working,
            Stage::Leaving => &self.leaving,
        }
    }
}

/// The memory that one request has reserved. The default belongs to no budget, and never waits.
#[derive(Default)]
pub struct Reservation<'a> {
    budget: Option<&'a Budget>,
    is_large: AtomicBool,
    held: Mutex<Option<(Stage, Lease)>>,
}

impl Reservation<'_> {
    /// Whether it has ever held anything.
    pub fn is_large(&self) -> bool {
        self.is_large.load(Relaxed)
    }

    /// Holds so many bytes in all. Those of an earlier stage are given back once it does.
    pub async fn hold(&self, stage: Stage, bytes: usize) -> Result<(), BudgetError> {
        Box::pin(self.resize(stage, |_| bytes)).await
    }

    /// The same for so many bytes more.
    pub async fn add(&self, stage: Stage, bytes: usize) -> Result<(), BudgetError> {
        Box::pin(self.resize(stage, |held| held.saturating_add(bytes))).await
    }

    async fn resize(&self, stage: Stage, size: impl FnOnce(usize) -> usize) -> Result<(), BudgetError> {
        let Some(budget) = self.budget else { return Ok(()) };
        if !self.is_large.swap(true, Relaxed) {
            // So that `run_future` takes over from here.
            tokio::task::yield_now().await;
        }
        match &mut *self.held.lock().await {
            Some((own, holding)) if *own == stage => holding.resize(size(holding.bytes())).await,
            earlier => {
                let mut holding = budget.pool(stage).holding();
                holding.resize(size(0)).await?;
                *earlier = Some((stage, holding));
                Ok(())
            }
        }
    }

    /// See [`Lease::await_client`].
    pub async fn await_client<T>(&self, client: impl Future<Output = T>) -> Result<T, BudgetError> {
        match &mut *self.held.lock().await {
            Some((_, holding)) => holding.await_client(client).await,
            None => Ok(client.await),
        }
    }

    /// What it holds for its reply, which outlives it.
    pub async fn take_leaving(&self) -> Option<Lease> {
        let (stage, holding) = self.held.lock().await.take()?;
        (stage == Stage::Leaving && holding.bytes() > 0).then_some(holding)
    }

    /// Runs a large request's work without blocking the other tasks of this thread.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> T {
        if self.is_large() { without_stalling(work) } else { work() }
    }

    /// The same for a future.
    pub fn run_future<F: Future>(&self, mut work: Pin<&mut F>) -> impl Future<Output = F::Output> {
        poll_fn(move |context| self.run(|| work.as_mut().poll(context)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_stage_is_given_back_when_the_next_is_reached() {
        let budget = Budget::new(100, Duration::ZERO);
        let (first, second) = (budget.share(), budget.share());
        let busy = Err(BudgetError::Busy(Duration::ZERO));
        first.hold(Stage::Arriving, 26).await.unwrap();
        assert_eq!(second.hold(Stage::Arriving, 1).await, busy);
        first.hold(Stage::Working, 50).await.unwrap();
        first.add(Stage::Working, 1).await.unwrap();
        second.hold(Stage::Arriving, 1).await.unwrap();
        assert_eq!(second.hold(Stage::Working, 1).await, busy);
        first.hold(Stage::Leaving, 26).await.unwrap();
        second.hold(Stage::Working, 1).await.unwrap();
        let reply = first.take_leaving().await.unwrap();
        drop(first);
        assert_eq!(second.hold(Stage::Leaving, 1).await, busy);
        drop(reply);
        second.hold(Stage::Leaving, 1).await.unwrap();
    }

    /// With one worker, the other task runs only if the large request has left that worker's thread.
    #[tokio::test(flavor = "multi_thread", worker_threads = 1)]
    async fn a_request_that_turns_out_large_holds_up_no_other() {
        let large = async {
            let budget = Budget::new(100, Duration::ZERO);
            let share = budget.share();
            let work = std::pin::pin!(async {
                share.add(Stage::Working, 1).await.unwrap();
                let (tell, told) = std::sync::mpsc::channel();
                tokio::spawn(async move { tell.send(()) });
                told.recv_timeout(Duration::from_secs(120))
            });
            share.run_future(work).await
        };
        assert_eq!(tokio::spawn(large).await.unwrap(), Ok(()));
    }
}
