//! Bounds the denials that are kept, since anybody can cause them and they would fill the store's disk.

use std::collections::HashMap;
use std::net::IpAddr;
use std::time::{Duration, Instant};

use smol_str::SmolStr;

const PERIOD: Duration = Duration::from_secs(600);
const FOR_EACH_CALLER: u32 = 1000;
/// For all who have not signed in together, who can have any number of addresses.
const FOR_THE_ANONYMOUS: u32 = 10_000;

#[derive(Eq, Hash, PartialEq)]
enum Caller {
    User(SmolStr),
    Address(IpAddr),
}

#[derive(Default)]
pub struct DenialQuota {
    since: Option<Instant>,
    used: HashMap<Caller, u32>,
    anonymous: u32,
}

impl DenialQuota {
    pub fn admits(&mut self, user: Option<&SmolStr>, address: IpAddr) -> bool {
        if self.since.is_none_or(|since| since.elapsed() > PERIOD) {
            *self = Self { since: Some(Instant::now()), ..Self::default() };
        }
        if user.is_none() && self.anonymous >= FOR_THE_ANONYMOUS {
            return false;
        }
        let used = self.used.entry(user.cloned().map_or(Caller::Address(address), Caller::User)).or_default();
        if *used >= FOR_EACH_CALLER {
            return false;
        }
        *used += 1;
        self.anonymous += u32::from(user.is_none());
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flood_uses_up_only_its_own_share() {
        let mut quota = DenialQuota::default();
        let mut kept = |user: Option<&str>, host| {
            let (user, address) = (user.map(SmolStr::new), IpAddr::from([192, 0, 2, host]));
            (0..1500).filter(|_| quota.admits(user.as_ref(), address)).count()
        };
        assert_eq!((0..20).map(|host| kept(None, host)).sum::<usize>(), 10_000);
        assert_eq!([kept(Some("ana"), 1), kept(Some("ana"), 2), kept(Some("bo"), 1)], [1000, 0, 1000]);
    }
}
