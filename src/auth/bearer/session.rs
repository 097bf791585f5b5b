//! The console's sessions. They are kept in the store, so every node knows them, and a sign-out holds on all.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use jiff::{SignedDuration, Timestamp};
use moka::sync::Cache;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use smol_str::SmolStr;

use crate::auth::AuthError;
use crate::policy::{Caller, Claims, Password, Policy, UnknownRoles};
use crate::store::{Store, StoreError};

const LIFETIME: SignedDuration = SignedDuration::from_hours(8);
/// What a directory or a provider has said is not asked again, so it is believed for less long.
const EXTERNAL_LIFETIME: SignedDuration = SignedDuration::from_hours(1);

/// How someone has signed in. It holds no rights: those follow from the policy at each request.
#[derive(Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Login {
    /// With a digest of the password's hash, so that a new password ends the session.
    Local {
        user: SmolStr,
        password: String,
    },
    External(Claims),
}

impl Login {
    pub fn local(user: &str, password: &Password) -> Self {
        Self::Local { user: user.into(), password: digest(password.as_hash()) }
    }

    pub fn caller(&self, policy: &Policy, unknown_roles: UnknownRoles) -> Result<Caller, AuthError> {
        match self {
            Self::Local { user, password } => {
                let stored = policy.directory().user(user).and_then(|user| user.password.as_ref());
                stored
                    .filter(|stored| digest(stored.as_hash()) == *password)
                    .ok_or(AuthError::WrongPassword)?;
                policy.directory().caller(user).ok_or(AuthError::Disabled)
            }
            Self::External(claims) => Ok(policy.caller_from(claims.clone(), unknown_roles)?),
        }
    }
}

pub struct Sessions {
    store: Store,
    unknown_roles: UnknownRoles,
    /// In place of a store that cannot be written to. Each has its end and its login.
    unstored: Cache<String, (i64, String)>,
}

impl Sessions {
    pub fn new(store: Store, unknown_roles: UnknownRoles) -> Self {
        Self { store, unknown_roles, unstored: Cache::new(10_000) }
    }

    /// Returns how long the session lasts.
    pub async fn begin(&self, secret: &str, login: &Login) -> Result<SignedDuration, StoreError> {
        let lifetime = if matches!(login, Login::Local { .. }) { LIFETIME } else { EXTERNAL_LIFETIME };
        let now = Timestamp::now().as_second();
        let (id, end, login) =
            (digest(secret), now + lifetime.as_secs(), serde_json::json!(login).to_string());
        match self.store.add_session(id.clone(), now, end, login.clone()).await {
            Err(StoreError::ReadOnly) => self.unstored.insert(id, (end, login)),
            outcome => outcome?,
        }
        Ok(lifetime)
    }

    /// `None` if there is no such session. One whose user can no longer sign in is ended for good.
    pub async fn resume(&self, secret: &str, policy: &Policy) -> Result<Option<Caller>, StoreError> {
        let id = digest(secret);
        let found = match self.unstored.get(&id) {
            None => self.store.session(id).await?,
            found => found,
        };
        let Some((end, login)) = found else { return Ok(None) };
        let login = serde_json::from_str::<Login>(&login).ok().filter(|_| Timestamp::now().as_second() < end);
        // A node that lags may not know the password yet with which another has begun the session.
        match login.map(|login| login.caller(policy, self.unknown_roles)) {
            Some(Ok(caller)) => Ok(Some(caller)),
            Some(Err(AuthError::WrongPassword)) => Ok(None),
            _ => self.end(secret).await.map(|()| None),
        }
    }

    pub async fn end(&self, secret: &str) -> Result<(), StoreError> {
        let id = digest(secret);
        self.unstored.invalidate(&id);
        match self.store.delete_session(id).await {
            Err(StoreError::ReadOnly) => Ok(()),
            outcome => outcome,
        }
    }
}

pub fn random_text() -> String {
    BASE64_URL_SAFE_NO_PAD.encode(rand::random::<[u8; 32]>())
}

pub(super) fn digest(text: &str) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(Sha256::digest(text))
}
