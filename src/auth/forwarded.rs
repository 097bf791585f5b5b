//! The client's address, when proxies stand between it and us.

use std::net::{IpAddr, SocketAddr};

use http::HeaderMap;
use ipnet::IpNet;

use super::AuthError;

/// The one header that the proxies in front write. They pass the other on as the client sent it.
#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
pub enum AddressHeader {
    #[default]
    XForwardedFor,
    Forwarded,
}

#[derive(Default)]
pub struct Proxies {
    pub trusted: Vec<IpNet>,
    pub header: AddressHeader,
}

impl Proxies {
    pub fn trusts(&self, address: IpAddr) -> bool {
        self.trusted.iter().any(|network| network.contains(&address))
    }

    /// Follows the list from its end for as long as a trusted proxy wrote it: the client may have forged the rest.
    pub fn client(&self, headers: &HeaderMap, peer: IpAddr) -> Result<IpAddr, AuthError> {
        let name = match self.header {
            AddressHeader::XForwardedFor => "x-forwarded-for",
            AddressHeader::Forwarded => "forwarded",
        };
        let lines = headers.get_all(name).into_iter().rev();
        let mut hops = lines.flat_map(|line| pieces_from_the_end(line.as_bytes(), b','));
        let mut client = peer;
        while self.trusts(client)
            && let Some(hop) = hops.next()
        {
            // Taking the proxy's address instead could match a rule meant for the inside network.
            client = self.address(hop).ok_or(AuthError::UnreadableAddress(name))?.to_canonical();
        }
        Ok(client)
    }

    fn address(&self, hop: &[u8]) -> Option<IpAddr> {
        let node = match self.header {
            AddressHeader::XForwardedFor => str::from_utf8(hop).ok()?.trim(),
            AddressHeader::Forwarded => {
                let mut pairs = pieces_from_the_end(hop, b';')
                    .filter_map(|pair| str::from_utf8(pair).ok()?.trim().split_once('='));
                pairs.find(|(name, _)| name.eq_ignore_ascii_case("for"))?.1.trim_matches('"')
            }
        };
        // A proxy may obfuscate the port alone (RFC 7239, 6).
        let node = node.split_once(":_").map_or(node, |(address, _)| address);
        let with_port = node.parse().ok().map(|address: SocketAddr| address.ip());
        with_port.or_else(|| node.trim_matches(['[', ']']).parse().ok())
    }
}

/// Splits outside quoted strings, in which a proxy repeats what the client chose, such as its `Host`.
fn pieces_from_the_end(text: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let (text, mut is_quoted) = (rest?, false);
        let is_escaped =
            |at: usize| text.iter().take(at).rev().take_while(|byte| **byte == b'\\').count() % 2 == 1;
        let found = text.iter().enumerate().rfind(|(at, byte)| {
            is_quoted ^= **byte == b'"' && !is_escaped(*at);
            **byte == separator && !is_quoted
        });
        rest = found.and_then(|(at, _)| text.get(..at));
        text.get(found.map_or(0, |(at, _)| at + 1)..)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn client(header: AddressHeader, peer: &str, lines: &[(&str, &str)]) -> Option<String> {
        let proxies = Proxies { trusted: vec!["10.0.0.0/8".parse().unwrap()], header };
        let headers = lines.iter().map(|(name, value)| (name.parse().unwrap(), value.parse().unwrap()));
        proxies.client(&headers.collect(), peer.parse().unwrap()).ok().map(|address| address.to_string())
    }

    #[test]
    fn only_what_trusted_proxies_wrote_is_believed() {
        let from = |peer, list| client(AddressHeader::XForwardedFor, peer, &[("x-forwarded-for", list)]);
        assert_eq!(from("192.0.2.9", "10.0.0.5").unwrap(), "192.0.2.9");
        assert_eq!(from("10.0.0.1", "junk, 10.0.0.5, 192.0.2.7:443, 10.0.0.2").unwrap(), "192.0.2.7");
        assert_eq!(from("10.0.0.1", "::ffff:192.0.2.7").unwrap(), "192.0.2.7");
        assert_eq!(from("10.0.0.1", "192.0.2.7, unknown"), None);
    }

    #[test]
    fn a_quoted_value_names_no_client() {
        for line in [
            r#"for=192.0.2.7;host="a,for=10.0.0.5""#,
            r#"host="a;for=10.0.0.5;";for=192.0.2.7"#,
            r#"for=192.0.2.7;host="a\",for=10.0.0.5;\\""#,
            r#"for=10.0.0.5;host=", for="192.0.2.7:1";host=a"#,
        ] {
            assert_eq!(
                client(AddressHeader::Forwarded, "10.0.0.1", &[("forwarded", line)]).unwrap(),
                "192.0.2.7",
                "{line}"
            );
        }
    }

    #[test]
    fn an_obfuscated_port_leaves_the_address_readable() {
        let from = |line| client(AddressHeader::Forwarded, "10.0.0.1", &[("forwarded", line)]);
        assert_eq!(from(r#"for="192.0.2.7:_a1""#).unwrap(), "192.0.2.7");
        assert_eq!(from(r#"for="[2001:db8::7]:_a1""#).unwrap(), "2001:db8::7");
        assert_eq!(from(r#"for="_hidden:_a1""#), None);
    }

    #[test]
    fn only_the_configured_header_is_read() {
        let lines = [
            ("forwarded", "for=\"192.0.2.1"),
            ("forwarded", "proto=https;For=\"[2001:db8::7]:4711\""),
            ("x-forwarded-for", "192.0.2.2"),
        ];
        assert_eq!(client(AddressHeader::Forwarded, "10.0.0.1", &lines).unwrap(), "2001:db8::7");
        assert_eq!(client(AddressHeader::XForwardedFor, "10.0.0.1", &lines).unwrap(), "192.0.2.2");
    }
}
