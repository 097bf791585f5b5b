//! Credentials to an identity. A wrong credential is an error, never the anonymous caller.

mod backlog;
pub mod bearer;
pub mod credential;
mod error;
mod forwarded;
mod gateway;
mod key;
pub mod ldap;
mod login;
mod principal;
mod throttle;
mod turns;

use std::net::IpAddr;
use std::sync::Arc;

use http::header::WWW_AUTHENTICATE;
use http::{HeaderMap, HeaderValue, StatusCode};

use self::bearer::Tokens;
use self::credential::Credential;
pub use self::credential::{is_credential, only_tokens};
pub use self::error::AuthError;
pub use self::forwarded::{AddressHeader, Proxies};
pub use self::gateway::Gateway;
pub use self::key::issue as issue_key;
pub use self::ldap::{AdminGroup, Ldap, Settings as LdapSettings};
use self::login::Logins;
use self::turns::{Port, Source};
use crate::policy::{Caller, Policy, UnknownRoles};
use crate::store::Store;

const BASIC: &str = r#"Basic realm="mapwarden", charset="UTF-8""#;
const BEARER: &str = r#"Bearer realm="mapwarden""#;
const BAD_TOKEN: &str = r#"Bearer realm="mapwarden", error="invalid_token""#;

#[derive(Default)]
pub struct Settings {
    pub proxies: Proxies,
    pub gateway: Option<Gateway>,
    pub tokens: Option<bearer::Settings>,
    pub ldap: Option<LdapSettings>,
    pub unknown_roles: UnknownRoles,
}

pub struct Identity {
    pub caller: Arc<Caller>,
    pub address: IpAddr,
    /// Whether a password was checked. A gateway's word or a token does not show that the user knows one.
    pub by_password: bool,
    /// What advertised links must repeat.
    pub link_parameters: Vec<(&'static str, String)>,
}

#[derive(Clone)]
pub struct Authenticator {
    proxies: Arc<Proxies>,
    gateway: Option<Arc<Gateway>>,
    tokens: Option<Arc<Tokens>>,
    logins: Arc<Logins>,
    anonymous: Arc<Caller>,
    port: Port,
    pub unknown_roles: UnknownRoles,
}

impl Authenticator {
    pub fn new(store: Store, settings: Settings) -> Self {
        let Settings { proxies, gateway, tokens, ldap, unknown_roles } = settings;
        Self {
            proxies: proxies.into(),
            gateway: gateway.map(Arc::new),
            tokens: tokens.map(|settings| Tokens::new(settings, unknown_roles).into()),
            logins: Logins::new(store, ldap.map(Ldap::new), unknown_roles).into(),
            anonymous: Arc::default(),
            port: Port::Data,
            unknown_roles,
        }
    }

    /// It shares what is remembered and the count of failures, but not the queues.
    pub fn for_admin_port(&self) -> Self {
        Self { port: Port::Admin, ..self.clone() }
    }

    /// Follows the OIDC provider's keys, if there is one.
    pub async fn keep_fresh(&self) {
        if let Some(tokens) = &self.tokens {
            tokens.keep_fresh().await;
        }
    }

    /// The client's address, as far as trusted proxies tell it.
    pub fn address(&self, headers: &HeaderMap, peer: IpAddr) -> Result<IpAddr, AuthError> {
        self.proxies.client(headers, peer)
    }

    /// Adds the ways to sign in to a 401. `error` is why the request's own credentials were refused.
    pub fn challenge<B>(&self, response: &mut http::Response<B>, error: Option<&AuthError>) {
        let challenges: &[_] = match (error, &self.tokens) {
            _ if response.status() != StatusCode::UNAUTHORIZED => &[],
            // With `Basic` too, a browser would ask for a password while the page renews its token.
            (Some(AuthError::Token(_)), _) => &[BAD_TOKEN],
            (_, Some(_)) => &[BASIC, BEARER],
            (_, None) => &[BASIC],
        };
        for challenge in challenges {
            response.headers_mut().append(WWW_AUTHENTICATE, HeaderValue::from_static(challenge));
        }
    }

    /// Without `query`, credentials in the URL are not looked at.
    pub async fn authenticate(
        &self,
        policy: &Policy,
        headers: &HeaderMap,
        query: Option<&str>,
        peer: IpAddr,
    ) -> Result<Identity, AuthError> {
        let address = self.address(headers, peer)?;
        let mut link_parameters = Vec::new();
        // Gateways pass on the credentials that they have checked, which mean nothing here.
        if let Some(gateway) = &self.gateway
            && let Some(claims) = gateway.read(headers, self.proxies.trusts(peer))?
        {
            let caller = policy.caller_from(claims, self.unknown_roles)?.into();
            return Ok(Identity { caller, address, by_password: false, link_parameters });
        }
        let mut by_password = false;
        let mut known: Option<Arc<Caller>> = None;
        for credential in Credential::all(headers, query)? {
            let caller = self.check(policy, &credential, Source { address, port: self.port }).await?;
            if known.as_ref().is_some_and(|first| first.user != caller.user) {
                return Err(AuthError::Conflicting);
            }
            known.get_or_insert(caller);
            by_password |= matches!(credential, Credential::Password { .. });
            link_parameters.extend(credential.into_link_parameter());
        }
        Ok(Identity {
            caller: known.unwrap_or_else(|| self.anonymous.clone()),
            address,
            by_password,
            link_parameters,
        })
    }

    async fn check(
        &self,
        policy: &Policy,
        credential: &Credential,
        source: Source,
    ) -> Result<Arc<Caller>, AuthError> {
        match credential {
            Credential::Password { user, password } => {
                self.logins.verify(policy, user, password, source).await
            }
            Credential::Key(key) => key::caller(policy, key).map(Arc::new),
            Credential::Token(token) | Credential::UrlToken(token) => {
                let tokens = self.tokens.as_ref().ok_or_else(AuthError::no_tokens)?;
                let caller = Box::pin(tokens.verify(token, source)).await?.caller(policy);
                caller.map_err(|_| AuthError::token("its user is disabled"))
            }
        }
    }
}
