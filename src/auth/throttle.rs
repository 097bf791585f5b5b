//! Slows the guessing of passwords.
//!
//! Nothing is ever counted against a user alone, so failures from one address cost no other address
//! anything, and a right password is always accepted when its turn comes.

use std::net::{IpAddr, Ipv6Addr};
use std::sync::Arc;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use icu_normalizer::ComposingNormalizerBorrowed;
use moka::sync::Cache;
use sha2::{Digest, Sha256};
use tokio::sync::{Mutex, OwnedMutexGuard};
use tokio::time::{Instant, sleep, sleep_until, timeout};

use super::AuthError;
use super::ldap::account_name;
use super::turns::{Port, Turn, Turns};

/// Guesses at one user's password from one address, however many run at once.
pub const PER_USER: Backoff = Backoff { free: 3, longest: Duration::from_millis(250) };
/// Guesses at all users' passwords from one address.
const PER_ADDRESS: Backoff = Backoff { free: 20, longest: Duration::from_millis(100) };
/// The delay before a wrong password is refused. It delays no other request.
const REFUSAL: Backoff = Backoff { free: 3, longest: Duration::from_secs(4) };
/// Checks that one address may have under way. They count as failures meanwhile, so with those of the admin port
/// they are no more than the free failures.
const UNDER_WAY: usize = 16;
pub const LONGEST_QUEUE: Duration = Duration::from_secs(30);
pub const FORGET_AFTER: Duration = Duration::from_secs(600);

pub struct Backoff {
    pub free: u32,
    pub longest: Duration,
}

impl Backoff {
    fn pause(&self, failures: u32) -> Duration {
        let Some(excess) = failures.checked_sub(self.free + 1) else { return Duration::ZERO };
        Duration::from_millis(100).saturating_mul(2u32.saturating_pow(excess)).min(self.longest)
    }
}

struct Failures {
    failures: u32,
    next: Instant,
}

impl Failures {
    fn shared() -> Arc<Mutex<Self>> {
        Arc::new(Mutex::new(Self { failures: 0, next: Instant::now() }))
    }

    /// An attempt counts as failed until it succeeds, so that hanging up early gains nothing.
    async fn admit(&mut self) {
        sleep_until(self.next).await;
        self.failures = self.failures.saturating_add(1);
        self.next = Instant::now() + PER_USER.pause(self.failures);
    }
}

struct Address {
    places: Turns,
    failures: AtomicU32,
    next: Mutex<Instant>,
}

impl Address {
    fn shared() -> Arc<Self> {
        Arc::new(Self { places: Turns::new(UNDER_WAY), failures: 0.into(), next: Instant::now().into() })
    }

    async fn admit(&self, port: Port) -> Turn {
        let place = self.places.next(port).await;
        let mut next = self.next.lock().await;
        sleep_until(*next).await;
        *next = Instant::now() + PER_ADDRESS.pause(self.failures.fetch_add(1, Relaxed).saturating_add(1));
        place
    }
}

pub struct Throttle {
    users: Cache<GuessKey, Arc<Mutex<Failures>>>,
    addresses: Cache<IpAddr, Arc<Address>>,
}

/// A lock on password attempts for one user from one address.
pub struct Attempt {
    user: OwnedMutexGuard<Failures>,
    address: Arc<Address>,
    _place: Turn,
}

impl Throttle {
    pub fn new() -> Self {
        Self {
            users: Cache::builder().max_capacity(100_000).time_to_idle(FORGET_AFTER).build(),
            addresses: Cache::builder().max_capacity(100_000).time_to_idle(FORGET_AFTER).build(),
        }
    }

    pub async fn turn(&self, address: IpAddr, user: &str) -> Result<Attempt, AuthError> {
        let user = self.users.get_with(target(address, user), Failures::shared);
        let user = timeout(LONGEST_QUEUE, user.lock_owned()).await.map_err(|_| AuthError::Busy)?;
        Ok(Attempt {
            user,
            address: self.addresses.get_with(network(address), Address::shared),
            _place: None,
        })
    }
}

impl Attempt {
    /// Waits until the next guess is due.
    pub async fn begin(&mut self, port: Port) -> Result<(), AuthError> {
        self.user.admit().await;
        self._place = timeout(LONGEST_QUEUE, self.address.admit(port)).await.map_err(|_| AuthError::Busy)?;
        Ok(())
    }

    /// A password already known to be wrong is no new guess, so it holds up no other.
    pub fn repeat(&mut self) {
        self.user.failures = self.user.failures.saturating_add(1);
    }

    pub fn succeeded(mut self) {
        *self.user = Failures { failures: 0, next: Instant::now() };
        self.address.failures.fetch_sub(1, Relaxed);
    }

    pub async fn failed(self) {
        let pause = REFUSAL.pause(self.user.failures);
        drop(self);
        sleep(pause).await;
    }
}

/// Where guesses come from, and whose password they are after.
pub type GuessKey = (IpAddr, [u8; 32]);

/// Directories ignore case, spaces, width and invisible characters (RFC 4518), so those make no other user.
/// Nor does a domain before or after the name.
pub fn target(address: IpAddr, user: &str) -> GuessKey {
    let name = ComposingNormalizerBorrowed::new_nfkc().normalize(user).to_uppercase();
    let name = account_name::split(&name).map_or(name.as_str(), |(account, _)| account);
    (network(address), Sha256::digest(name.replace(|c: char| !c.is_alphanumeric(), "")).into())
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

    #[test]
    fn a_domain_gives_no_further_guesses() {
        let key = |user| target([192, 0, 2, 1].into(), user);
        assert_eq!(["Ana@example.org", r"EXAMPLE\ana"].map(key), [key("ana"); 2]);
        assert_ne!(key("bo@example.org"), key("ana@example.org"));
    }

    #[tokio::test]
    async fn right_passwords_that_come_together_are_no_failures() {
        let (throttle, office) = (&Throttle::new(), IpAddr::from([192, 0, 2, 1]));
        let sign_in = async |user: u32| {
            let mut turn = throttle.turn(office, &user.to_string()).await.unwrap();
            turn.begin(Port::Data).await.unwrap();
            sleep(Duration::from_millis(20)).await;
            assert!(turn.address.failures.load(Relaxed) <= PER_ADDRESS.free);
            turn.succeeded();
        };
        futures_util::future::join_all((0..64).map(sign_in)).await;
        assert_eq!(throttle.addresses.get(&office).unwrap().failures.load(Relaxed), 0);
    }

    #[tokio::test]
    async fn a_crowd_on_the_data_port_leaves_the_admin_port_its_turn() {
        let (throttle, office) = (Throttle::new(), IpAddr::from([192, 0, 2, 1]));
        let mut crowd = Vec::new();
        for user in 0..UNDER_WAY {
            let mut turn = throttle.turn(office, &user.to_string()).await.unwrap();
            turn.begin(Port::Data).await.unwrap();
            crowd.push(turn);
        }
        let mut late = throttle.turn(office, "late").await.unwrap();
        assert!(timeout(Duration::from_millis(20), late.begin(Port::Data)).await.is_err());
        throttle.turn(office, "admin").await.unwrap().begin(Port::Admin).await.unwrap();
    }

    #[tokio::test]
    async fn failures_count_against_one_network_and_one_user_until_a_success() {
        let throttle = Throttle::new();
        let turn = async |address: &str, user| throttle.turn(address.parse().unwrap(), user).await.unwrap();
        for (address, user) in [("2001:db8::1", "ann"), ("2001:db8::2", " \u{ff21}N\u{ad}N")] {
            turn(address, user).await.begin(Port::Data).await.unwrap();
        }
        assert_eq!(turn("2001:db8::3", "ann").await.user.failures, 2);
        assert_eq!(turn("2001:db8::3", "bob").await.user.failures, 0);
        assert_eq!(turn("2001:db8:1::1", "ann").await.user.failures, 0);
        let mut last = turn("2001:db8::1", "ann").await;
        last.begin(Port::Data).await.unwrap();
        last.succeeded();
        assert_eq!(turn("2001:db8::1", "ann").await.user.failures, 0);
    }
}
