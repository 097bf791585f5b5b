//! Tokens that only their issuer can judge. Its answers are kept for a short time, and it is asked a few at once.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::{Duration, Instant};

use moka::future::Cache;
use sha2::{Digest, Sha256};
use tokio::time::timeout;

use super::client::Client;
use super::geonode::GeoNode;
use super::introspection;
use super::settings::{ClaimSettings, Endpoint};
use super::status::TokenStatus;
use crate::auth::AuthError;
use crate::auth::principal::Principal;
use crate::auth::throttle::{FORGET_AFTER, network};
use crate::auth::turns::{Source, Turns};
use crate::policy::UnknownRoles;

const MOST_REMEMBERED: u64 = 20_000;
const LONGEST_TOKEN: usize = 32 << 10;
const MOST_CALLS: usize = 32;
/// So that made-up tokens from one address cannot take the turns of all others.
const MOST_CALLS_PER_ADDRESS: usize = 8;
const LONGEST_QUEUE: Duration = Duration::from_secs(10);
const UNSUPPORTED: &str =
    "the introspection endpoint does not judge tokens of its kind; a JWT needs --oidc-issuer";

pub struct OpaqueTokens {
    issuer: Arc<TokenIssuer>,
    /// By the token's hash. A failure to ask is never kept.
    answers: Cache<[u8; 32], Answer>,
    calls: Turns,
    calls_by_address: moka::sync::Cache<IpAddr, Turns>,
    unknown_roles: UnknownRoles,
    remember_for: Duration,
}

struct TokenIssuer {
    endpoint: Endpoint,
    client: Arc<Client>,
    claims: Arc<ClaimSettings>,
}

#[derive(Clone)]
struct Answer {
    /// `None` for a token that is not active. An error says why another gives no user.
    user: Option<Result<Arc<Principal>, String>>,
    until: Instant,
}

struct UntilItsTime;

impl moka::Expiry<[u8; 32], Answer> for UntilItsTime {
    fn expire_after_create(&self, _: &[u8; 32], answer: &Answer, now: Instant) -> Option<Duration> {
        Some(answer.until.saturating_duration_since(now))
    }

    fn expire_after_update(
        &self,
        key: &[u8; 32],
        answer: &Answer,
        now: Instant,
        _: Option<Duration>,
    ) -> Option<Duration> {
        self.expire_after_create(key, answer, now)
    }
}

impl TokenIssuer {
    async fn ask(&self, token: &str) -> Result<TokenStatus, String> {
        match &self.endpoint {
            Endpoint::Introspection { url, login } => {
                introspection::ask(&self.client, url, login.as_ref(), &self.claims, token).await
            }
            Endpoint::GeoNode { url, api_key } => {
                GeoNode { client: &self.client, url, api_key: api_key.as_deref() }.ask(token).await
            }
        }
    }

    fn name(&self) -> &'static str {
        match self.endpoint {
            Endpoint::Introspection { .. } => "the introspection endpoint",
            Endpoint::GeoNode { .. } => "GeoNode",
        }
    }
}

impl OpaqueTokens {
    pub fn new(
        endpoint: Endpoint,
        client: Arc<Client>,
        claims: Arc<ClaimSettings>,
        unknown_roles: UnknownRoles,
        remember_for: Duration,
    ) -> Self {
        Self {
            issuer: Arc::new(TokenIssuer { endpoint, client, claims }),
            answers: Cache::builder().max_capacity(MOST_REMEMBERED).expire_after(UntilItsTime).build(),
            calls: Turns::new(MOST_CALLS),
            calls_by_address: moka::sync::Cache::builder()
                .max_capacity(100_000)
                .time_to_idle(FORGET_AFTER)
                .build(),
            unknown_roles,
            remember_for,
        }
    }

    pub async fn check(&self) -> Result<(), String> {
        let TokenIssuer { endpoint, client, .. } = &*self.issuer;
        if let Endpoint::GeoNode { url, api_key } = endpoint {
            GeoNode { client, url, api_key: api_key.as_deref() }.admin_role().await?;
        }
        match self.issuer.ask(&format!("{:032x}", rand::random::<u128>())).await? {
            TokenStatus::Inactive | TokenStatus::Unsupported => Ok(()),
            TokenStatus::Active { .. } => Err("it takes a made-up token for an active one".into()),
        }
    }

    pub async fn verify(&self, token: &str, source: Source) -> Result<Arc<Principal>, AuthError> {
        self.active(token, source).await?.map_err(AuthError::Token)
    }

    /// For a JWT, whose own claims count. GeoNode knows nothing of another provider's tokens.
    pub async fn ensure_not_revoked(&self, token: &str, source: Source) -> Result<(), AuthError> {
        match self.issuer.endpoint {
            Endpoint::Introspection { .. } => self.active(token, source).await.map(drop),
            Endpoint::GeoNode { .. } => Ok(()),
        }
    }

    async fn active(&self, token: &str, source: Source) -> Result<Result<Arc<Principal>, String>, AuthError> {
        // RFC 6749, A.12.
        if !(1..=LONGEST_TOKEN).contains(&token.len()) || !token.bytes().all(|it| (b' '..=b'~').contains(&it))
        {
            return Err(AuthError::token("it is malformed"));
        }
        // A map's first tiles arrive together, and share one question.
        let answer = self.answers.try_get_with(Sha256::digest(token).into(), self.ask(token, source)).await;
        let answer = answer.map_err(|_| AuthError::Unavailable(self.issuer.name()))?;
        answer.user.ok_or_else(|| AuthError::token("it is unknown, has expired or has been revoked"))
    }

    async fn ask(&self, token: &str, source: Source) -> Result<Answer, ()> {
        let (asked, status) = self.ask_in_turn(token, source).await.map_err(|error| {
            tracing::warn!("cannot ask {} about a token: {error}", self.issuer.name());
        })?;
        let principal = |user| Arc::new(Principal::external(user, self.unknown_roles));
        let (user, lifetime) = match status {
            TokenStatus::Inactive => (None, None),
            TokenStatus::Unsupported => (Some(Err(UNSUPPORTED.into())), None),
            TokenStatus::Active { user, lifetime } => {
                (Some(user.map(principal).map_err(|error| error.to_string())), lifetime)
            }
        };
        Ok(Answer {
            user,
            until: asked + lifetime.map_or(self.remember_for, |left| left.min(self.remember_for)),
        })
    }

    /// Also gives the time of the question, from which the answer ages.
    async fn ask_in_turn(&self, token: &str, source: Source) -> Result<(Instant, TokenStatus), String> {
        let own =
            self.calls_by_address.get_with(network(source.address), || Turns::new(MOST_CALLS_PER_ADDRESS));
        let turn = async { (own.next(source.port).await, self.calls.next(source.port).await) };
        let turn =
            timeout(LONGEST_QUEUE, turn).await.map_err(|_| "too many questions wait for its answer")?;
        let (issuer, token, asked) = (self.issuer.clone(), token.to_owned(), Instant::now());
        // In a task, so that a client that hangs up does not free its turn while the issuer still works.
        let question = tokio::spawn(async move {
            let _turn = turn;
            issuer.ask(&token).await
        });
        Ok((asked, question.await.map_err(|error| error.to_string())??))
    }
}
