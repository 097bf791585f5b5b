//! How many connections each address has open.

use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::Arc;

use ipnet::IpNet;
use parking_lot::Mutex;

use crate::server::client::network_of;

#[derive(Clone, Default)]
pub struct PerAddress {
    pub limit: Option<u32>,
    /// Proxies in front, each of which stands for many clients.
    pub exempt: Vec<IpNet>,
}

#[derive(Default)]
pub(super) struct ConnectionCounts(Arc<Mutex<HashMap<IpAddr, u32>>>);

/// Held for as long as a connection is open.
pub(super) struct ConnectionPermit(ConnectionCounts, IpAddr);

impl ConnectionCounts {
    /// The error is the limit, which the address has reached.
    pub fn take(&self, address: IpAddr, rule: &PerAddress) -> Result<Option<ConnectionPermit>, u32> {
        let is_exempt = || rule.exempt.iter().any(|network| network.contains(&address));
        let Some(limit) = rule.limit.filter(|_| !is_exempt()) else { return Ok(None) };
        let owner = network_of(address);
        let mut open = self.0.lock();
        let count = open.entry(owner).or_default();
        if *count >= limit {
            return Err(limit);
        }
        *count += 1;
        Ok(Some(ConnectionPermit(Self(self.0.clone()), owner)))
    }
}

impl Drop for ConnectionPermit {
    fn drop(&mut self) {
        let Self(ConnectionCounts(open), owner) = self;
        let mut open = open.lock();
        match open.get_mut(owner) {
            Some(count @ 2..) => *count -= 1,
            _ => drop(open.remove(owner)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_network_has_its_places_and_a_proxy_needs_none() {
        let rule = PerAddress { limit: Some(1), exempt: vec!["10.0.0.0/8".parse().unwrap()] };
        let permits = ConnectionCounts::default();
        let addresses =
            ["192.0.2.1", "192.0.2.1", "192.0.2.2", "2001:db8::1", "2001:db8::2", "10.0.0.1", "10.0.0.1"];
        let held = addresses.map(|address| permits.take(address.parse().unwrap(), &rule));
        assert_eq!(held.each_ref().map(Result::is_ok), [true, false, true, true, false, true, true]);
        drop(held);
        assert!(permits.0.lock().is_empty());
    }
}
