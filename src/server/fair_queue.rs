//! Shares a capacity among clients, so that none can fill it.
//!
//! A client may take more only while it holds less than is free. One alone so gets half, `n` busy ones get an `n + 1`th
//! each, and there is room for a newcomer. Of those who wait, the one that holds least goes first.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;
use std::time::{Duration, Instant};

use foldhash::quality::RandomState;
use parking_lot::Mutex;
use tokio::sync::oneshot;

use super::Client;

pub struct FairQueue {
    capacity: usize,
    per_client: usize,
    max_wait: Duration,
    state: Mutex<State>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Statistics {
    pub in_use: usize,
    pub waiting: usize,
    pub waits: u64,
    pub waited: Duration,
    pub timeouts: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TimedOut(pub Duration);

#[derive(Default)]
struct State {
    statistics: Statistics,
    shares: HashMap<Client, Share, RandomState>,
    /// The clients that wait, by what they hold and then by their oldest ticket.
    line: BTreeMap<(usize, u64), Client>,
    tickets: u64,
}

#[derive(Default)]
struct Share {
    held: usize,
    /// By ticket, each with its amount.
    waiting: BTreeMap<u64, (usize, oneshot::Sender<()>)>,
}

/// Gives back its amount, or its place in the queue, when it is dropped.
pub struct Permit {
    queue: Arc<FairQueue>,
    client: Client,
    amount: usize,
    ticket: u64,
}

impl FairQueue {
    pub fn new(capacity: usize, per_client: usize, max_wait: Duration) -> Arc<Self> {
        Arc::new(Self { capacity, per_client, max_wait, state: Mutex::default() })
    }

    /// No amount is too large: the last to be admitted may overdraw the capacity.
    pub async fn acquire(self: &Arc<Self>, client: &Client, amount: usize) -> Result<Permit, TimedOut> {
        let (permit, turn) = self.enter(client, amount);
        let Some(turn) = turn else { return Ok(permit) };
        let started = Instant::now();
        let outcome = Box::pin(tokio::time::timeout(self.max_wait, turn)).await;
        let mut state = self.state.lock();
        state.statistics.waits += 1;
        state.statistics.waited += started.elapsed();
        state.statistics.timeouts += u64::from(outcome.is_err());
        drop(state);
        outcome.map(|_| permit).map_err(|_| TimedOut(self.max_wait))
    }

    pub fn statistics(&self) -> Statistics {
        self.state.lock().statistics
    }

    fn enter(self: &Arc<Self>, client: &Client, amount: usize) -> (Permit, Option<oneshot::Receiver<()>>) {
        let mut state = self.state.lock();
        state.tickets += 1;
        let (ticket, limit) = (state.tickets, self.limit(&state));
        let turn = state.change(client, |share| {
            if share.held < limit {
                share.held += amount;
                return None;
            }
            let (tell, turn) = oneshot::channel();
            share.waiting.insert(ticket, (amount, tell));
            Some(turn)
        });
        (Permit { queue: self.clone(), client: client.clone(), amount, ticket }, turn)
    }

    /// A client that holds less may take more. Nobody in line does.
    fn limit(&self, state: &State) -> usize {
        self.per_client.min(self.capacity.saturating_sub(state.statistics.in_use))
    }
}

impl State {
    /// Keeps the line and the totals in step with a client's share.
    fn change<T>(&mut self, client: &Client, change: impl FnOnce(&mut Share) -> T) -> T {
        let place = |share: &Share| share.waiting.keys().next().map(|ticket| (share.held, *ticket));
        let share = self.shares.entry(client.clone()).or_default();
        place(share).and_then(|place| self.line.remove(&place));
        self.statistics.in_use -= share.held;
        self.statistics.waiting -= share.waiting.len();
        let outcome = change(share);
        self.statistics.in_use += share.held;
        self.statistics.waiting += share.waiting.len();
        match place(share) {
            Some(place) => drop(self.line.insert(place, client.clone())),
            None if share.held == 0 => drop(self.shares.remove(client)),
            None => {}
        }
        outcome
    }
}

impl Drop for Permit {
    fn drop(&mut self) {
        let mut state = self.queue.state.lock();
        state.change(&self.client, |share| {
            if share.waiting.remove(&self.ticket).is_none() {
                share.held -= self.amount;
            }
        });
        while let Some((&(held, _), next)) = state.line.first_key_value()
            && held < self.queue.limit(&state)
        {
            let next = next.clone();
            state.change(&next, |share| {
                if let Some((_, (amount, tell))) = share.waiting.pop_first() {
                    share.held += amount;
                    _ = tell.send(());
                }
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const NEVER: Duration = Duration::from_secs(86_400);

    fn user(name: &str) -> Client {
        Client::User(name.into())
    }

    fn held(queue: &FairQueue, name: &str) -> usize {
        queue.state.lock().shares.get(&user(name)).map_or(0, |share| share.held)
    }

    fn flood(queue: &Arc<FairQueue>, name: &str, count: usize) -> Vec<Permit> {
        (0..count).map(|_| queue.enter(&user(name), 1).0).collect()
    }

    #[test]
    fn each_flood_leaves_room_for_the_next_client() {
        let queue = FairQueue::new(256, 100, NEVER);
        let _floods = ["a", "b", "c", "d"].map(|name| flood(&queue, name, 1_000));
        assert_eq!(["a", "b", "c", "d"].map(|name| held(&queue, name)), [100, 78, 39, 20]);
    }

    #[test]
    fn a_late_flood_catches_up_with_an_early_one() {
        let queue = FairQueue::new(30, 30, NEVER);
        let (mut early, _late) = (flood(&queue, "early", 100), flood(&queue, "late", 100));
        assert_eq!([held(&queue, "early"), held(&queue, "late")], [15, 8]);
        early.drain(..20);
        assert_eq!([held(&queue, "early"), held(&queue, "late")], [10, 10]);
    }

    #[tokio::test]
    async fn one_who_waits_too_long_leaves_the_queue() {
        let queue = FairQueue::new(100, 100, Duration::ZERO);
        let large = queue.acquire(&user("a"), 5_000).await.unwrap();
        assert_eq!(queue.acquire(&user("b"), 1).await.err(), Some(TimedOut(Duration::ZERO)));
        drop(large);
        let Statistics { in_use, waiting, waits, timeouts, .. } = queue.statistics();
        assert_eq!((in_use, waiting, waits, timeouts), (0, 0, 1, 1));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn the_limits_hold_and_nobody_waits_without_need(steps in prop::collection::vec((0..6_usize, any::<usize>()), 0..200)) {
            let (queue, mut permits) = (FairQueue::new(8, 3, NEVER), Vec::new());
            for (step, which) in steps {
                match ["a", "b", "c", "d"].get(step) {
                    Some(name) => permits.extend(flood(&queue, name, 1)),
                    None if permits.is_empty() => {}
                    None => drop(permits.remove(which % permits.len())),
                }
                let state = queue.state.lock();
                let Statistics { in_use, waiting, .. } = state.statistics;
                prop_assert!(in_use <= 8 && in_use + waiting == permits.len());
                for share in state.shares.values() {
                    prop_assert!(share.held <= 3 && (share.waiting.is_empty() || share.held >= queue.limit(&state)));
                }
            }
            drop(permits);
            prop_assert!(queue.state.lock().shares.is_empty());
        }
    }
}
