//! The two halves of a console session's secret: a cookie that no script can read, and a token that only the
//! console's own page can send.
//!
//! Neither is enough. Another site cannot add the header, and a browser also sends a cookie to the host's other ports.

use http::HeaderMap;
use http::header::COOKIE;
use jiff::SignedDuration;
use sha2::{Digest, Sha256};

use crate::admin::state::Settings;

const TOKEN_HEADER: &str = "x-csrf-token";
const SHORTEST_TOKEN: usize = 32;

#[derive(Clone, Copy)]
pub enum Cookie {
    Session,
    /// Lasts while the browser is at the OIDC provider.
    Provider,
}

/// A request from the console's page.
pub struct Browser<'a> {
    token: &'a str,
    headers: &'a HeaderMap,
}

impl<'a> Browser<'a> {
    pub fn of(headers: &'a HeaderMap) -> Option<Self> {
        let token = headers.get(TOKEN_HEADER)?.to_str().ok()?;
        (token.len() >= SHORTEST_TOKEN).then_some(Self { token, headers })
    }

    pub fn secret(&self, cookie: Cookie) -> Option<String> {
        let name = self.name(cookie);
        // Another application's cookie may hold any bytes.
        let pairs =
            self.headers.get_all(COOKIE).iter().flat_map(|line| line.as_bytes().split(|it| *it == b';'));
        let mut pairs = pairs.filter_map(|pair| str::from_utf8(pair).ok()?.trim().split_once('='));
        pairs.find(|(known, _)| *known == name).map(|(_, value)| self.secret_with(value))
    }

    pub fn secret_with(&self, value: &str) -> String {
        format!("{value};{}", self.token)
    }

    /// A value for `Set-Cookie`.
    pub fn set(&self, cookie: Cookie, value: &str, lifetime: SignedDuration, settings: &Settings) -> String {
        let is_secure = settings.public_url.as_ref().map_or(settings.tls, |url| url.starts_with("https:"));
        let (name, seconds, secure) =
            (self.name(cookie), lifetime.as_secs(), if is_secure { "; Secure" } else { "" });
        format!("{name}={value}; Max-Age={seconds}; Path=/; HttpOnly; SameSite=Strict{secure}")
    }

    pub fn clear(&self, cookie: Cookie, settings: &Settings) -> String {
        self.set(cookie, "", SignedDuration::ZERO, settings)
    }

    /// It depends on the token, so that the consoles on two ports of one host keep their sessions apart.
    fn name(&self, cookie: Cookie) -> String {
        let purpose = match cookie {
            Cookie::Session => "session",
            Cookie::Provider => "provider",
        };
        let suffix: String =
            Sha256::digest(self.token).iter().take(4).map(|it| format!("{it:02x}")).collect();
        format!("mapwarden_{purpose}_{suffix}")
    }
}
