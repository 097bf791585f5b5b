//! A pool of bytes that are handed out in order of arrival. One holder at a time may overdraw it.
//!
//! Any amount is lent while the pool is not overdrawn, so no request is too large for it. Whoever overdraws
//! it may go on taking more, so that holders who all need more cannot wait for each other.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use tokio::sync::{Mutex, watch};
use tokio::time::{Instant, sleep, timeout};

use super::BudgetError;

pub struct Pool {
    size: usize,
    /// The longest wait for bytes.
    max_wait: Duration,
    /// How long in all a holder may wait for its client before it has to give way.
    grace: Duration,
    balance: watch::Sender<Balance>,
    queue: Mutex<()>,
    holders: AtomicU64,
}

#[derive(Default)]
struct Balance {
    lent: usize,
    /// The holder who borrowed last. All the others together are within the pool's size.
    latest: Option<u64>,
    waiting: usize,
}

impl Pool {
    pub fn new(size: usize, max_wait: Duration, grace: Duration) -> Self {
        Self { size, max_wait, grace, balance: Default::default(), queue: Mutex::new(()), holders: 0.into() }
    }

    pub fn holding(self: &Arc<Self>) -> Lease {
        let holder = self.holders.fetch_add(1, Relaxed);
        Lease { pool: self.clone(), holder, bytes: 0, awaited: Duration::ZERO }
    }

    fn lend(&self, holder: u64, bytes: usize, is_first_in_line: bool) -> bool {
        self.balance.send_if_modified(|balance| {
            let may = match balance.lent > self.size {
                true => balance.latest == Some(holder),
                false => is_first_in_line || balance.waiting == 0,
            };
            if may {
                (balance.lent, balance.latest) = (balance.lent.saturating_add(bytes), Some(holder));
            }
            may
        })
    }

    async fn lend_in_turn(&self, holder: u64, bytes: usize) {
        let _waiting = Waiting::at(self);
        let _turn = self.queue.lock().await;
        while !self.lend(holder, bytes, true) {
            self.until(|balance| balance.lent <= self.size).await;
        }
    }

    async fn until(&self, holds: impl Fn(&Balance) -> bool) {
        self.balance.subscribe().wait_for(holds).await.ok();
    }
}

struct Waiting<'a>(&'a Pool);

impl<'a> Waiting<'a> {
    fn at(pool: &'a Pool) -> Self {
        pool.balance.send_modify(|balance| balance.waiting += 1);
        Self(pool)
    }
}

impl Drop for Waiting<'_> {
    fn drop(&mut self) {
        self.0.balance.send_modify(|balance| balance.waiting -= 1);
    }
}

/// Gives its bytes back when it is dropped.
pub struct Lease {
    pool: Arc<Pool>,
    holder: u64,
    bytes: usize,
    /// How long it has waited for its client.
    awaited: Duration,
}

impl Lease {
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub async fn resize(&mut self, bytes: usize) -> Result<(), BudgetError> {
        let (pool, more) = (&self.pool, bytes.saturating_sub(self.bytes));
        if more > 0 && !pool.lend(self.holder, more, false) {
            let lent = timeout(pool.max_wait, pool.lend_in_turn(self.holder, more));
            lent.await.map_err(|_| BudgetError::Busy(pool.max_wait))?;
        }
        self.give_back(self.bytes.saturating_sub(bytes));
        self.bytes = bytes;
        Ok(())
    }

    /// Waits for the client to send or take something. That may last as long as nobody waits for the pool.
    pub async fn await_client<T>(&mut self, client: impl Future<Output = T>) -> Result<T, BudgetError> {
        let started = Instant::now();
        let overstayed = async {
            sleep(self.pool.grace.saturating_sub(self.awaited)).await;
            self.pool.until(|balance| balance.waiting > 0).await;
        };
        let outcome = tokio::select! {
            biased;
            value = client => Ok(value),
            () = overstayed => Err(BudgetError::SlowClient),
        };
        self.awaited += started.elapsed();
        outcome
    }

    fn give_back(&self, bytes: usize) {
        if bytes > 0 {
            self.pool.balance.send_modify(|balance| balance.lent = balance.lent.saturating_sub(bytes));
        }
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        self.give_back(self.bytes);
    }
}

#[cfg(test)]
mod tests {
    use std::future::pending;
    use std::pin::pin;

    use futures_util::FutureExt;

    use super::*;

    const NEVER: Duration = Duration::from_secs(86_400);

    fn holdings<const N: usize>(grace: Duration) -> [Lease; N] {
        let pool = Arc::new(Pool::new(100, NEVER, grace));
        [(); N].map(|()| pool.holding())
    }

    fn gets(holding: &mut Lease, bytes: usize) -> bool {
        holding.resize(bytes).now_or_never().is_some()
    }

    #[tokio::test]
    async fn one_holder_at_a_time_overdraws_by_any_amount() {
        let [mut first, mut second, mut third] = holdings(NEVER);
        assert!(gets(&mut first, 100) && gets(&mut second, 5_000));
        assert!(!gets(&mut first, 101) && !gets(&mut third, 1));
        assert!(gets(&mut second, 9_000) && gets(&mut first, 10) && gets(&mut second, 90));
        assert!(gets(&mut third, 1) && !gets(&mut second, 91));
        drop(third);
        assert!(gets(&mut second, 91));
    }

    #[tokio::test]
    async fn those_who_wait_are_served_in_turn() {
        let [mut first, mut second, mut third, mut late] = holdings(NEVER);
        assert!(gets(&mut first, 101));
        let (mut large, mut small) = (pin!(second.resize(500)), pin!(third.resize(1)));
        assert_eq!([large.as_mut().now_or_never(), small.as_mut().now_or_never()], [None, None]);
        drop(first);
        assert!(!gets(&mut late, 1) && small.as_mut().now_or_never().is_none());
        assert_eq!(large.await, Ok(()));
        assert_eq!(small.now_or_never(), None);
    }

    #[tokio::test]
    async fn a_slow_client_gives_way_only_to_one_who_waits_and_only_after_its_grace() {
        let a_while = || sleep(Duration::from_millis(20));
        let [mut slow, mut other] = holdings(Duration::ZERO);
        assert!(gets(&mut slow, 101));
        assert_eq!(slow.await_client(a_while()).await, Ok(()));
        let stalls = async move { slow.await_client(pending::<()>()).await };
        assert_eq!(tokio::join!(stalls, other.resize(1)), (Err(BudgetError::SlowClient), Ok(())));

        let [mut slow, mut other] = holdings(NEVER);
        assert!(gets(&mut slow, 101));
        let pauses = async move { slow.await_client(a_while()).await };
        assert_eq!(tokio::join!(pauses, other.resize(1)), (Ok(()), Ok(())));
    }

    #[tokio::test(flavor = "multi_thread")]
    async fn holders_who_all_grow_all_finish_within_the_size_and_one_holding() {
        let pool = Arc::new(Pool::new(100, NEVER, NEVER));
        let grow = async |pool: Arc<Pool>| {
            let mut holding = pool.holding();
            for bytes in 1..=150 {
                holding.resize(bytes).await.unwrap();
                assert!(pool.balance.borrow().lent <= 250);
                tokio::task::yield_now().await;
            }
        };
        for task in [(); 20].map(|()| tokio::spawn(grow(pool.clone()))) {
            task.await.unwrap();
        }
        assert_eq!(pool.balance.borrow().lent, 0);
    }
}
