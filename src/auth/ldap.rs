//! Passwords checked by an LDAP directory or Active Directory, which also gives the user's groups.

pub mod account_name;
pub mod dn;
pub mod entry;
pub mod filter;
mod groups;
mod search;
mod settings;
mod users;

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use ldap3::{LdapConnAsync, LdapConnSettings, Scope};
use tokio::time::timeout;
use url::Url;

use self::groups::GroupSearch;
use self::search::{DirectoryError, NO_ATTRIBUTES};
pub use self::settings::{AdminGroup, Settings};
use self::users::UserSearch;
use super::AuthError;
use super::turns::{Port, Turns};
use crate::filter::Literal;
use crate::policy::Claims;

const TIMEOUT: Duration = Duration::from_secs(5);
const MOST_CONNECTIONS: usize = 16;
/// Result codes of a bind that blame the user: a wrong password, or an account that is locked or gone.
const REFUSALS: [u32; 7] = [19, 32, 34, 48, 49, 50, 53];

pub struct Ldap {
    pub settings: Settings,
    connections: Turns,
    /// The replica that answered last.
    preferred: AtomicUsize,
}

impl Ldap {
    pub fn new(settings: Settings) -> Self {
        Self { settings, connections: Turns::new(MOST_CONNECTIONS), preferred: AtomicUsize::new(0) }
    }

    /// `None` for a wrong password and for an unknown user alike.
    pub(super) async fn verify(
        &self,
        user: &str,
        password: &str,
        port: Port,
    ) -> Result<Option<Claims>, AuthError> {
        // A bind without a password succeeds, as an anonymous one. Some directories read only up to a NUL.
        if user.is_empty() || password.is_empty() || password.contains('\0') {
            return Ok(None);
        }
        let _place = self.connections.next(port).await;
        let urls = &self.settings.urls;
        let replicas = urls.iter().enumerate().cycle().skip(self.preferred.load(Ordering::Relaxed));
        for (index, url) in replicas.take(urls.len()) {
            match timeout(TIMEOUT, self.sign_in(url, user, password))
                .await
                .unwrap_or(Err(DirectoryError::Silent(TIMEOUT)))
            {
                Ok(claims) => {
                    self.preferred.store(index, Ordering::Relaxed);
                    return Ok(claims);
                }
                Err(fault) => tracing::warn!("the directory at {url} failed: {fault}"),
            }
        }
        Err(AuthError::Unavailable("the LDAP directory"))
    }

    /// Whether every replica can be reached and searched.
    pub async fn check(&self) -> Result<(), String> {
        for url in &self.settings.urls {
            let probe = timeout(TIMEOUT, async {
                let mut ldap = self.connect(url).await?;
                if !self.settings.searches_as_user() {
                    self.bind_account(&mut ldap).await?;
                    for base in [&self.settings.base, &self.settings.group_base] {
                        ldap.search(base, Scope::Base, filter::ANY, NO_ATTRIBUTES).await?.success()?;
                    }
                    GroupSearch { ldap: &mut ldap, settings: &self.settings }.check().await?;
                }
                Ok(())
            });
            probe
                .await
                .unwrap_or(Err(DirectoryError::Silent(TIMEOUT)))
                .map_err(|fault| format!("{url}: {fault}"))?;
        }
        Ok(())
    }

    async fn connect(&self, url: &Url) -> Result<ldap3::Ldap, DirectoryError> {
        let options = LdapConnSettings::new().set_config(self.settings.tls.clone());
        let options = options.set_starttls(self.settings.starttls && url.scheme() == "ldap");
        let (connection, ldap) = LdapConnAsync::from_url_with_settings(options, url).await?;
        // It ends when `ldap` is dropped.
        tokio::spawn(connection.drive());
        Ok(ldap)
    }

    async fn bind_account(&self, ldap: &mut ldap3::Ldap) -> Result<(), DirectoryError> {
        let result = ldap.simple_bind(&self.settings.bind_dn, &self.settings.bind_password).await?;
        result.success().map(drop).map_err(DirectoryError::Account)
    }

    async fn sign_in(&self, url: &Url, user: &str, password: &str) -> Result<Option<Claims>, DirectoryError> {
        let settings = &self.settings;
        let ldap = &mut self.connect(url).await?;
        if !settings.searches_as_user() {
            self.bind_account(ldap).await?;
        } else if !binds(ldap, &settings.bind_name(user), password).await? {
            return Ok(None);
        }
        let Some(entry) = (UserSearch { ldap, settings }).find(user).await? else { return Ok(None) };
        // Rules name the directory's spelling, however the user typed it.
        let name = entry::name(&entry, &settings.user_attribute).ok_or(DirectoryError::Nameless)?;
        if !binds(ldap, &entry.dn, password).await? {
            return Ok(None);
        }
        if !settings.searches_as_user() && !settings.bind_dn.is_empty() {
            self.bind_account(ldap).await?;
        }
        let mut claims = GroupSearch { ldap, settings }.claims(&entry, name).await?;
        for attribute in &settings.attributes {
            let values = search::all_values(ldap, &entry, attribute).await?;
            claims.attributes.insert(attribute.into(), values.into_iter().map(Literal::Text).collect());
        }
        Ok(Some(claims))
    }
}

async fn binds(ldap: &mut ldap3::Ldap, dn: &str, password: &str) -> Result<bool, DirectoryError> {
    let result = ldap.simple_bind(dn, password).await?;
    if REFUSALS.contains(&result.rc) { Ok(false) } else { Ok(result.success().map(|_| true)?) }
}
