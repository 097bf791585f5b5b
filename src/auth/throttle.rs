//! Slows the guessing of passwords.
//!
//! Nothing is ever counted against a user alone, so failures from one address cost no other address
//! anything, and a right password is always accepted when its turn comes.

use std::net::{IpAddr, Ipv6Addr};
use std::sync::Arc;
use std::time::Duration;

use moka::sync::Cache;
use sha2::{Digest, Sha256};
use tokio::sync::{Mutex, OwnedMutexGuard};
use tokio::time::{Instant, sleep, sleep_until, timeout};

use super::AuthError;

/// Guesses at one user's password from one address, however many run at once.
const PER_USER: Pace = Pace { free: 3, longest: Duration::from_millis(250) };
/// Guesses at all users' passwords from one address.
const PER_ADDRESS: Pace = Pace { free: 20, longest: Duration::from_millis(100) };
/// The wait for the news that a guess was wrong, which holds nobody else up.
const REFUSAL: Pace = Pace { free: 3, longest: Duration::from_secs(4) };
const LONGEST_QUEUE: Duration = Duration::from_secs(30);
const FORGET_AFTER: Duration = Duration::from_secs(600);

struct Pace {
    free: u32,
    longest: Duration,
}

impl Pace {
    fn pause(&self, failures: u32) -> Duration {
        let Some(excess) = failures.checked_sub(self.free + 1) else { return Duration::ZERO };
        Duration::from_millis(100).saturating_mul(2u32.saturating_pow(excess)).min(self.longest)
    }
}

struct Record {
    failures: u32,
    next: Instant,
}

impl Record {
    fn shared() -> Arc<Mutex<Self>> {
        Arc::new(Mutex::new(Self { failures: 0, next: Instant::now() }))
    }

    /// An attempt counts as failed until it succeeds, so that hanging up early gains nothing.
    async fn admit(&mut self, pace: &Pace) {
        sleep_until(self.next).await;
        self.failures = self.failures.saturating_add(1);
        self.next = Instant::now() + pace.pause(self.failures);
    }
}

pub struct Throttle {
    users: Cache<(IpAddr, [u8; 32]), Arc<Mutex<Record>>>,
    addresses: Cache<IpAddr, Arc<Mutex<Record>>>,
}

/// The sole right to try a password for one user from one address.
pub struct Turn {
    user: OwnedMutexGuard<Record>,
    address: Arc<Mutex<Record>>,
}

impl Throttle {
    pub fn new() -> Self {
        Self {
            users: Cache::builder().max_capacity(100_000).time_to_idle(FORGET_AFTER).build(),
            addresses: Cache::builder().max_capacity(100_000).time_to_idle(FORGET_AFTER).build(),
        }
    }

    pub async fn turn(&self, address: IpAddr, user: &str) -> Result<Turn, AuthError> {
        let network = network(address);
        // Directories ignore case and spaces, so these spellings are all guesses at one password.
        let name = Sha256::digest(user.to_lowercase().replace(char::is_whitespace, "")).into();
        let user = self.users.get_with((network, name), Record::shared);
        let user = timeout(LONGEST_QUEUE, user.lock_owned()).await.map_err(|_| AuthError::Busy)?;
        Ok(Turn { user, address: self.addresses.get_with(network, Record::shared) })
    }
}

impl Turn {
    /// Waits until the next guess is due.
    pub async fn begin(&mut self) -> Result<(), AuthError> {
        self.user.admit(&PER_USER).await;
        let mut address = timeout(LONGEST_QUEUE, self.address.lock()).await.map_err(|_| AuthError::Busy)?;
        address.admit(&PER_ADDRESS).await;
        Ok(())
    }

    /// A password already known to be wrong is no new guess, so it holds up no other.
    pub fn repeat(&mut self) {
        self.user.failures = self.user.failures.saturating_add(1);
    }

    pub fn succeeded(mut self) {
        *self.user = Record { failures: 0, next: Instant::now() };
        // Others wait on the address only while it is being slowed; it then keeps this one.
        if let Ok(mut address) = self.address.try_lock() {
            address.failures = address.failures.saturating_sub(1);
        }
    }

    pub async fn failed(self) {
        let pause = REFUSAL.pause(self.user.failures);
        drop(self);
        sleep(pause).await;
    }
}

/// One IPv6 subscriber has a whole /64 to send from.
pub fn network(address: IpAddr) -> IpAddr {
    match address {
        IpAddr::V4(_) => address,
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() & (u128::MAX << 64)).into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pause_doubles_after_the_free_failures_up_to_its_limit() {
        let pauses = [0, 3, 4, 5, 6, 10, u32::MAX].map(|failures| REFUSAL.pause(failures).as_millis());
        assert_eq!(pauses, [0, 0, 100, 200, 400, 4000, 4000]);
    }

    #[tokio::test]
    async fn failures_count_against_one_network_and_one_user_until_a_success() {
        let throttle = Throttle::new();
        let turn = async |address: &str, user| throttle.turn(address.parse().unwrap(), user).await.unwrap();
        for (address, user) in [("2001:db8::1", "ann"), ("2001:db8::2", " ANN")] {
            turn(address, user).await.begin().await.unwrap();
        }
        assert_eq!(turn("2001:db8::3", "ann").await.user.failures, 2);
        assert_eq!(turn("2001:db8::3", "bob").await.user.failures, 0);
        assert_eq!(turn("2001:db8:1::1", "ann").await.user.failures, 0);
        turn("2001:db8::1", "ann").await.succeeded();
        assert_eq!(turn("2001:db8::1", "ann").await.user.failures, 0);
    }
}
