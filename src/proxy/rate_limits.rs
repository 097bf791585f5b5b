//! How many requests a key, a user or each holder of a role may send.

use std::num::NonZeroU32;
use std::str::FromStr;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use governor::clock::Clock;
use governor::{DefaultKeyedRateLimiter, Quota};
use smol_str::SmolStr;

use crate::policy::Caller;
use crate::server::Client;

/// After so many requests, clients that have been quiet are forgotten.
const SWEEP_EVERY: u64 = 1 << 14;

/// As it is written: `role:CONTRACTOR=600/minute`.
#[derive(Clone, Debug, PartialEq)]
pub struct RateLimit {
    subject: Subject,
    name: SmolStr,
    count: NonZeroU32,
    period: Duration,
}

/// The most specific first.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
enum Subject {
    Key,
    User,
    Role,
}

#[derive(Default)]
pub struct RateLimits {
    /// The first that fits a request is the one that counts it.
    limiters: Vec<(RateLimit, DefaultKeyedRateLimiter<Client>)>,
    counted: AtomicU64,
    refused: AtomicU64,
}

#[derive(Debug, thiserror::Error)]
#[error("You have passed your limit of {count} requests in {} seconds. Try again in {retry_after} seconds", .period.as_secs())]
pub struct Exceeded {
    count: NonZeroU32,
    period: Duration,
    /// In whole seconds.
    pub retry_after: u64,
}

impl FromStr for RateLimit {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let form = "expected key:ID, user:NAME or role:NAME and a rate, such as role:CONTRACTOR=600/minute";
        let (whom, rate) = text.rsplit_once('=').ok_or(form)?;
        let ((subject, name), (count, unit)) = whom.split_once(':').zip(rate.split_once('/')).ok_or(form)?;
        let subject = match subject.trim().to_ascii_lowercase().as_str() {
            _ if name.trim().is_empty() => return Err(form),
            "key" => Subject::Key,
            "user" => Subject::User,
            "role" => Subject::Role,
            _ => return Err(form),
        };
        let seconds = match unit.trim().to_ascii_lowercase().as_str() {
            "s" | "second" => 1,
            "min" | "minute" => 60,
            "h" | "hour" => 3_600,
            "d" | "day" => 86_400,
            _ => return Err("the period must be second, minute, hour or day"),
        };
        let count = count.trim().parse().ok().filter(|count: &NonZeroU32| count.get() <= 1_000_000_000);
        let count = count.ok_or("the number of requests must be from 1 to 1000000000")?;
        Ok(Self { subject, name: name.trim().into(), count, period: Duration::from_secs(seconds) })
    }
}

impl RateLimit {
    fn interval(&self) -> Duration {
        self.period / self.count.get()
    }
}

impl RateLimits {
    pub fn new(limits: &[RateLimit]) -> Self {
        let mut limits = limits.to_vec();
        // Roles merge most permissively here too.
        limits.sort_by_key(|limit| (limit.subject, limit.interval()));
        let limiter = |limit: RateLimit| {
            let quota = Quota::with_period(limit.interval())?.allow_burst(limit.count);
            Some((limit, DefaultKeyedRateLimiter::keyed(quota)))
        };
        Self { limiters: limits.into_iter().filter_map(limiter).collect(), ..Self::default() }
    }

    /// Counts a request. `key` is the id of the key that it came with.
    pub fn check(&self, client: &Client, caller: &Caller, key: Option<&str>) -> Result<(), Exceeded> {
        let fits = |(limit, _): &&(RateLimit, _)| match limit.subject {
            Subject::Key => key == Some(limit.name.as_str()),
            Subject::User => caller.user.as_ref() == Some(&limit.name),
            Subject::Role => caller.holds(&limit.name),
        };
        let Some((limit, limiter)) = self.limiters.iter().find(fits) else { return Ok(()) };
        if self.counted.fetch_add(1, Relaxed).is_multiple_of(SWEEP_EVERY) {
            self.limiters.iter().for_each(|(_, limiter)| limiter.retain_recent());
        }
        limiter.check_key(client).map_err(|denial| {
            self.refused.fetch_add(1, Relaxed);
            let retry_after = denial.wait_time_from(limiter.clock().now()).as_secs() + 1;
            Exceeded { count: limit.count, period: limit.period, retry_after }
        })
    }

    pub fn refused(&self) -> u64 {
        self.refused.load(Relaxed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_most_specific_limit_counts_and_of_roles_the_highest() {
        let limits =
            ["role:A=1/day", "role:B=2/day", "user:ana=3/d", "key:k1=4/day", "role:ROLE_ANONYMOUS=5/day"];
        let limits = RateLimits::new(&limits.map(|text| text.parse().unwrap()));
        let allowed = |user: Option<&str>, roles: &[&str], key| {
            let roles = roles.iter().map(|role| (*role).into()).collect();
            let caller = Caller { user: user.map(Into::into), roles, ..Caller::default() };
            let client = Client::new(caller.user.as_ref(), [192, 0, 2, 1].into());
            (0..9).filter(|_| limits.check(&client, &caller, key).is_ok()).count()
        };
        assert_eq!([allowed(Some("bo"), &["A"], None), allowed(Some("cy"), &["A"], Some("k2"))], [1, 1]);
        assert_eq!(allowed(Some("di"), &["A", "B", "C"], None), 2);
        assert_eq!([allowed(Some("ana"), &["B"], None), allowed(Some("ana"), &["B"], Some("k1"))], [3, 4]);
        assert_eq!([allowed(None, &[], None), allowed(Some("ed"), &["C"], None)], [5, 9]);
        assert_eq!(limits.refused(), 8 + 8 + 7 + 6 + 5 + 4);
    }

    #[test]
    fn a_limit_is_read_as_people_write_it() {
        assert_eq!(" User : a=b = 10 / Minute ".parse::<RateLimit>().unwrap().name, "a=b");
        for text in [
            "",
            "ana=1/s",
            "user:=1/s",
            "group:a=1/s",
            "user:a=0/s",
            "user:a=1",
            "user:a=1/week",
            "user:a=2000000000/s",
        ] {
            assert!(text.parse::<RateLimit>().is_err(), "{text}");
        }
    }
}
