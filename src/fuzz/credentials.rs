//! What says who a caller is. One input is tried as each of them.

use std::net::IpAddr;

use http::header::AUTHORIZATION;
use http::{HeaderMap, HeaderValue};
use ldap3::SearchEntry;

use crate::auth::bearer::jwk::Jwk;
use crate::auth::bearer::jws::Jws;
use crate::auth::bearer::{self, ClaimSettings};
use crate::auth::credential::Credential;
use crate::auth::{self, AddressHeader, Proxies};
use crate::policy::Password;

pub fn credentials(data: &[u8]) {
    if let Ok(header) = HeaderValue::from_bytes(data) {
        let found = Credential::all(&HeaderMap::from_iter([(AUTHORIZATION, header)]), None);
        assert!(!found.is_ok_and(|found| found.is_empty()), "a header was taken for none");
    }
    forwarded(data, AddressHeader::XForwardedFor, "x-forwarded-for", ", 192.0.2.7");
    forwarded(data, AddressHeader::Forwarded, "forwarded", ", for=192.0.2.7");
    let Ok(text) = str::from_utf8(data) else { return };
    query(text);
    claims(text);
    signed(text);
    Password::from_hash(text).ok();
    ldap_settings(text);
    let attrs = [("cn".into(), vec!["a".into(), "b".into()])].into();
    let entry = SearchEntry { dn: text.into(), attrs, bin_attrs: Default::default() };
    assert!(auth::ldap::entry::name(&entry, "cn").is_some());
}

/// Whatever the client has written, the address is the one that the trusted proxy adds.
fn forwarded(written: &[u8], header: AddressHeader, name: &'static str, added: &str) {
    let peer = IpAddr::from([10, 0, 0, 1]);
    let client = |line: &[u8]| {
        let headers = HeaderMap::from_iter([(name.parse().unwrap(), HeaderValue::from_bytes(line).ok()?)]);
        Some(Proxies { trusted: vec![peer.into()], header }.client(&headers, peer).ok())
    };
    if client(written).is_some() {
        assert_eq!(client(&[written, added.as_bytes()].concat()).flatten(), Some([192, 0, 2, 7].into()));
    }
}

/// The shortcut that looks for a key misses none that plain decoding finds.
fn query(text: &str) {
    let has_one = form_urlencoded::parse(text.as_bytes()).any(|(name, _)| auth::is_credential(&name));
    let found = Credential::all(&HeaderMap::new(), Some(text));
    assert_eq!(!found.is_ok_and(|found| found.is_empty()), has_one);
}

fn ldap_settings(text: &str) {
    auth::AdminGroup::list(text).ok();
    auth::ldap::dn::domain(text);
    assert!(
        auth::ldap::account_name::split(text)
            .is_none_or(|(name, domain)| !name.is_empty() && !domain.is_empty())
    );
    let derived = [auth::ldap::filter::any_group(text), auth::ldap::filter::without_membership(text)];
    if text.starts_with('(') && auth::LdapSettings::is_filter(text) {
        assert!(derived.iter().all(|filter| !filter.contains("{dn}") && !filter.contains("{user}")));
    }
}

fn claims(text: &str) {
    let Ok(claims) = serde_json::from_str(text) else { return };
    for user_claim in [None, Some("email".into())] {
        let settings = ClaimSettings {
            user_claim,
            role_claims: ["roles", "realm_access.roles", "scope"].map(String::from).into(),
            admin_roles: vec!["chief".into()],
            ..ClaimSettings::default()
        };
        if let Ok((read, _)) = bearer::claims::accept(&claims, Some(text), &settings) {
            assert!(!read.name.is_empty());
            assert_eq!(read.administrator, read.roles.iter().any(|role| role == "chief"));
        }
    }
}

/// A token, and on a second line a key.
fn signed(text: &str) {
    let (token, key) = text.split_once('\n').unwrap_or((text, ""));
    let keys = Vec::from_iter(serde_json::from_str(key).ok().and_then(Jwk::for_signatures));
    if let Ok(jws) = Jws::parse(token) {
        assert!(Jws::is_one(token) && jws.verified_claims(&[]).is_err());
        jws.verified_claims(&keys).ok();
    }
}
