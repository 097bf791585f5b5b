//! Checks a password once, off the request threads, and remembers the outcome.

use std::net::IpAddr;
use std::num::NonZero;
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use moka::sync::Cache;
use sha2::{Digest, Sha256};

use super::AuthError;
use super::backlog::Backlogs;
use super::bearer::session::{Login, Sessions};
use super::ldap::Ldap;
use super::principal::Principal;
use super::throttle::{Throttle, network};
use super::turns::{Port, Source, Turns};
use crate::policy::{Caller, Password, Policy, UnknownRoles};
use crate::store::{EditError, Store, StoreError};

/// A client with an outdated password sends it with every tile; a directory would lock the account.
const REMEMBER_WRONG_FOR: Duration = Duration::from_secs(10);

/// Checked in place of a password that is not there, so that the refusal takes as long.
static DECOY: LazyLock<Option<Password>> = LazyLock::new(|| Password::hash("decoy").ok());

struct CachedLogin {
    /// `None` for a wrong password.
    login: Option<Arc<Principal>>,
    against: PasswordAuthority,
    until: Option<Instant>,
}

/// Who says whether a user's password is right.
#[derive(Clone, PartialEq)]
enum PasswordAuthority {
    Stored(Password),
    Directory,
    Nobody,
}

pub struct Logins {
    store: Store,
    ldap: Option<Ldap>,
    unknown_roles: UnknownRoles,
    outcomes: Cache<[u8; 32], Arc<CachedLogin>>,
    salt: [u8; 32],
    throttle: Throttle,
    backlogs: Backlogs,
    hashing: Turns,
    pub sessions: Sessions,
}

impl Logins {
    pub fn new(store: Store, ldap: Option<Ldap>, unknown_roles: UnknownRoles) -> Self {
        let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
        Self {
            sessions: Sessions::new(store.clone(), unknown_roles),
            store,
            ldap,
            unknown_roles,
            outcomes: Cache::builder().max_capacity(100_000).time_to_idle(Duration::from_secs(3600)).build(),
            salt: rand::random(),
            throttle: Throttle::new(),
            backlogs: Backlogs::new(),
            hashing: Turns::new(cores.div_ceil(2)),
        }
    }

    pub async fn verify(
        &self,
        policy: &Policy,
        user: &str,
        password: &str,
        source: Source,
    ) -> Result<Arc<Caller>, AuthError> {
        self.principal(policy, user, password, source).await?.caller(policy)
    }

    /// For a session, which is tied to the hash that the password was checked against.
    pub async fn sign_in(&self, user: &str, password: &str, source: Source) -> Result<Login, AuthError> {
        let stored = |policy: &Policy| policy.directory().user(user).and_then(|user| user.password.clone());
        let mut policy = self.store.snapshot();
        if let Some(claims) = self.principal(&policy, user, password, source).await?.claims() {
            return Ok(Login::External(claims.clone()));
        }
        // The check has set off an upgrade of the hash, which would end the session if it came later.
        if let Some(old) = stored(&policy).filter(Password::is_outdated) {
            let (place, clear) = (self.hashing.next(source.port).await, password.to_owned());
            let stronger = tokio::task::spawn_blocking(move || (Password::hash(&clear), place).0).await;
            if let Ok(Ok(stronger)) = stronger {
                upgrade(self.store.clone(), user.into(), old, stronger).await;
            }
            policy = self.store.snapshot();
            self.principal(&policy, user, password, source).await?;
        }
        stored(&policy).map(|hash| Login::local(user, &hash)).ok_or(AuthError::WrongPassword)
    }

    async fn principal(
        &self,
        policy: &Policy,
        user: &str,
        password: &str,
        source: Source,
    ) -> Result<Arc<Principal>, AuthError> {
        let (key, against) = (self.key(user, password, source.address), self.authority(policy, user));
        let known = self.remembered(&key, &against).flatten();
        let delay = self.backlogs.delay(source.address, user, known.is_none().then_some(&key))?;
        if !delay.is_zero() {
            Box::pin(tokio::time::sleep(delay)).await;
        }
        match known {
            Some(login) => Ok(login),
            None => Box::pin(self.attempt(user, password, source, key, against)).await,
        }
    }

    fn remembered(&self, key: &[u8; 32], against: &PasswordAuthority) -> Option<Option<Arc<Principal>>> {
        let outcome = self.outcomes.get(key)?;
        let holds = outcome.against == *against && outcome.until.is_none_or(|until| Instant::now() < until);
        holds.then(|| outcome.login.clone())
    }

    async fn attempt(
        &self,
        user: &str,
        password: &str,
        source: Source,
        key: [u8; 32],
        against: PasswordAuthority,
    ) -> Result<Arc<Principal>, AuthError> {
        let mut turn = self.throttle.turn(source.address, user).await?;
        // A map's first tiles arrive together. One checks the password, and the others find the result cached.
        let login = match self.remembered(&key, &against) {
            Some(Some(login)) => return Ok(login),
            Some(None) => {
                turn.repeat();
                None
            }
            None => {
                turn.begin(source.port).await?;
                let outcome = Arc::new(self.check(user, password, against, source.port).await?);
                self.outcomes.insert(key, outcome.clone());
                outcome.login.clone()
            }
        };
        match login {
            Some(_) => turn.succeeded(),
            None => turn.failed().await,
        }
        login.ok_or(AuthError::WrongPassword)
    }

    /// The key includes the address, so that an attacker at another address cannot time the cache.
    fn key(&self, user: &str, password: &str, address: IpAddr) -> [u8; 32] {
        let network = match network(address) {
            IpAddr::V4(address) => address.to_ipv6_mapped(),
            IpAddr::V6(address) => address,
        };
        let digest = Sha256::new_with_prefix(self.salt).chain_update(network.octets());
        digest.chain_update(user).chain_update(":").chain_update(password).finalize().into()
    }

    fn authority(&self, policy: &Policy, user: &str) -> PasswordAuthority {
        match policy.directory().user(user).map(|user| (user.enabled, &user.password)) {
            Some((false, _)) => PasswordAuthority::Nobody,
            Some((true, Some(password))) => PasswordAuthority::Stored(password.clone()),
            _ if self.ldap.is_some() => PasswordAuthority::Directory,
            _ => PasswordAuthority::Nobody,
        }
    }

    async fn check(
        &self,
        user: &str,
        password: &str,
        against: PasswordAuthority,
        port: Port,
    ) -> Result<CachedLogin, AuthError> {
        if let (PasswordAuthority::Directory, Some(ldap)) = (&against, &self.ldap)
            && let Some(claims) = ldap.verify(user, password, port).await?
            // The directory may read another spelling as the name of a user whose password is kept here.
            && self.authority(&self.store.snapshot(), &claims.name) == PasswordAuthority::Directory
        {
            let until = Some(Instant::now() + ldap.settings.remember_for);
            return Ok(CachedLogin {
                login: Some(Principal::external(claims, self.unknown_roles).into()),
                against,
                until,
            });
        }
        let stored =
            if let PasswordAuthority::Stored(stored) = &against { Some(stored.clone()) } else { None };
        Ok(match self.hash(user.into(), password.into(), stored, port).await? {
            true => CachedLogin { login: Some(Principal::local(user).into()), against, until: None },
            false => CachedLogin { login: None, against, until: Some(Instant::now() + REMEMBER_WRONG_FOR) },
        })
    }

    async fn hash(
        &self,
        user: String,
        password: String,
        stored: Option<Password>,
        port: Port,
    ) -> Result<bool, AuthError> {
        let place = self.hashing.next(port).await;
        let store = self.store.clone();
        // The permit moves into the job, which runs on even if the client hangs up.
        let work = tokio::task::spawn_blocking(move || {
            let _place = place;
            let Some(stored) = stored else {
                std::hint::black_box(DECOY.as_ref().map(|decoy| decoy.verify(&password)));
                return false;
            };
            let right = stored.verify(&password);
            if right
                && stored.is_outdated()
                && let Ok(stronger) = Password::hash(&password)
            {
                tokio::spawn(upgrade(store, user, stored, stronger));
            }
            right
        });
        work.await.map_err(|_| AuthError::Unavailable("the password check"))
    }
}

async fn upgrade(store: Store, user: String, old: Password, new: Password) {
    match store.edit(&user, |draft| draft.upgrade_password(&user, &old, new)).await {
        Ok(()) | Err(EditError::Store(StoreError::OwnedByFile(_))) => {}
        Err(error) => tracing::warn!(?user, "cannot store the password's stronger hash: {error}"),
    }
}
