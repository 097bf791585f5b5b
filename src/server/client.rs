//! Whom a request is counted against.

use std::net::{IpAddr, Ipv6Addr};

use smol_str::SmolStr;

#[derive(Clone, Debug, Eq, Hash, PartialEq)]
pub enum Client {
    User(SmolStr),
    /// Of an anonymous caller.
    Network(IpAddr),
}

impl Client {
    pub fn new(user: Option<&SmolStr>, address: IpAddr) -> Self {
        user.map_or_else(|| Self::Network(network_of(address)), |name| Self::User(name.clone()))
    }
}

/// One machine can use every address of its /64.
pub fn network_of(address: IpAddr) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 64 << 64).into(),
        address => address,
    }
}
