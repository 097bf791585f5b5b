//! Delays a cached login while its password is being guessed, so that timing does not give the password away.
//!
//! A right password that was answered at once would stand out from any number of wrong ones, however long those
//! wait. So every new guess adds to a backlog, which only time clears, and the right password waits for it too.

use std::collections::VecDeque;
use std::net::IpAddr;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use moka::sync::Cache;
use parking_lot::Mutex;

use super::AuthError;
use super::throttle::{FORGET_AFTER, GuessKey, LONGEST_QUEUE, PER_USER, target};

/// A client sends one password with many requests at once, and an address may have a few clients.
const RECENT: usize = 8;

#[derive(Default)]
struct Backlog {
    /// When it will be clear, in milliseconds since the epoch.
    clear_at: u64,
    recent: VecDeque<[u8; 32]>,
}

pub struct Backlogs {
    epoch: Instant,
    all: Cache<GuessKey, Arc<Mutex<Backlog>>>,
    /// When the last backlog stops delaying logins. After that, a cached login skips the lookup.
    quiet_at: AtomicU64,
}

impl Backlogs {
    pub fn new() -> Self {
        let all = Cache::builder().max_capacity(100_000).time_to_idle(FORGET_AFTER).build();
        Self { epoch: Instant::now(), all, quiet_at: 0.into() }
    }

    /// How long the answer must wait. `guess` is the digest of a password that is not known to be right.
    pub fn delay(
        &self,
        address: IpAddr,
        user: &str,
        guess: Option<&[u8; 32]>,
    ) -> Result<Duration, AuthError> {
        self.delay_at(self.epoch.elapsed().as_millis() as u64, address, user, guess)
    }

    fn delay_at(
        &self,
        now: u64,
        address: IpAddr,
        user: &str,
        guess: Option<&[u8; 32]>,
    ) -> Result<Duration, AuthError> {
        if guess.is_none() && now >= self.quiet_at.load(Ordering::Acquire) {
            return Ok(Duration::ZERO);
        }
        let each = PER_USER.longest.as_millis() as u64;
        let free = each * u64::from(PER_USER.free + 1);
        let backlog = self.all.get_with(target(address, user), Arc::default);
        let mut backlog = backlog.lock();
        let delay = Duration::from_millis(backlog.clear_at.saturating_sub(now + free));
        if delay > LONGEST_QUEUE {
            return Err(AuthError::Busy);
        }
        if let Some(guess) = guess.filter(|guess| !backlog.recent.contains(guess)) {
            backlog.recent.truncate(RECENT - 1);
            backlog.recent.push_front(*guess);
            backlog.clear_at = backlog.clear_at.max(now) + each;
            self.quiet_at.fetch_max(backlog.clear_at.saturating_sub(free), Ordering::AcqRel);
        }
        Ok(delay)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn delay(backlogs: &Backlogs, now: u64, host: u8, user: &str, guess: Option<u8>) -> Option<u128> {
        let delay = backlogs.delay_at(now, [192, 0, 2, host].into(), user, guess.map(|it| [it; 32]).as_ref());
        delay.ok().map(|delay| delay.as_millis())
    }

    #[test]
    fn the_right_password_waits_as_long_as_the_next_guess_would() {
        let backlogs = Backlogs::new();
        for guess in 0..200 {
            let right = delay(&backlogs, 0, 1, "ann", None);
            assert_eq!(right, delay(&backlogs, 0, 1, "ann", Some(guess)));
            assert_eq!(right, Some(u128::from(guess.saturating_sub(4)) * 250).filter(|it| *it <= 30_000));
        }
        assert_eq!(
            [(2, "ann"), (1, "bob")].map(|(host, user)| delay(&backlogs, 0, host, user, None)),
            [Some(0); 2]
        );
        assert_eq!([30_000, 31_000].map(|now| delay(&backlogs, now, 1, "ann", None)), [Some(250), Some(0)]);
    }

    #[test]
    fn an_outdated_password_sent_with_every_tile_holds_nobody_up() {
        let backlogs = Backlogs::new();
        for tile in 0..200 {
            assert_eq!(delay(&backlogs, 0, 1, "ann", Some(tile % 2)), Some(0));
        }
    }
}
