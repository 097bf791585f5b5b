//! Passwords checked by an LDAP directory or Active Directory, which also gives the user's groups.

pub mod entry;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use ldap3::{LdapConnAsync, LdapConnSettings, LdapError, Scope, SearchEntry, dn_escape, ldap_escape};
use tokio::sync::Semaphore;
use tokio::time::timeout;
use url::Url;

use self::entry::values;
use super::AuthError;
use crate::filter::Literal;
use crate::policy::Claims;

const TIMEOUT: Duration = Duration::from_secs(5);
const MOST_CONNECTIONS: usize = 16;
/// Result codes of a bind that blame the user: a wrong password, or an account that is locked or gone.
const REFUSALS: [u32; 7] = [19, 32, 34, 48, 49, 50, 53];

pub struct Settings {
    /// Replicas of one directory.
    pub urls: Vec<Url>,
    pub starttls: bool,
    pub tls: Arc<rustls::ClientConfig>,
    /// Who searches: nobody (empty), an account, or the user, if it holds `{user}`.
    pub bind_dn: String,
    pub bind_password: String,
    pub base: String,
    pub user_attribute: String,
    pub user_filter: String,
    pub group_base: String,
    pub group_filter: String,
    pub attributes: Vec<String>,
    pub admin_groups: Vec<String>,
    pub remember_for: Duration,
}

impl Settings {
    /// Whether the text is a search filter once its placeholders are filled.
    pub fn is_filter(template: &str) -> bool {
        ldap3::parse_filter(fill(template, "user", "cn=user")).is_ok()
    }

    fn searches_as_user(&self) -> bool {
        self.bind_dn.contains("{user}")
    }
}

pub struct Ldap {
    pub settings: Settings,
    connections: Semaphore,
    /// The replica that answered last.
    preferred: AtomicUsize,
}

#[derive(Debug, thiserror::Error)]
enum Fault {
    #[error("{0}")]
    Ldap(#[from] LdapError),
    #[error("the account of --ldap-bind-dn was refused: {0}")]
    Account(LdapError),
    #[error("an entry came without --ldap-user-attribute; name it as the directory does, and let it be read")]
    Nameless,
    #[error("no answer within {TIMEOUT:?}")]
    Silent,
}

impl Ldap {
    pub fn new(settings: Settings) -> Self {
        Self { settings, connections: Semaphore::new(MOST_CONNECTIONS), preferred: AtomicUsize::new(0) }
    }

    /// `None` for a wrong password and for an unknown user alike.
    pub async fn verify(&self, user: &str, password: &str) -> Result<Option<Claims>, AuthError> {
        // A bind without a password succeeds, as an anonymous one. Some directories read only up to a NUL.
        if user.is_empty() || password.is_empty() || password.contains('\0') {
            return Ok(None);
        }
        let _place = self.connections.acquire().await;
        let urls = &self.settings.urls;
        let replicas = urls.iter().enumerate().cycle().skip(self.preferred.load(Ordering::Relaxed));
        for (index, url) in replicas.take(urls.len()) {
            match timeout(TIMEOUT, self.sign_in(url, user, password)).await.unwrap_or(Err(Fault::Silent)) {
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
                        ldap.search(base, Scope::Base, "(objectClass=*)", ["1.1"]).await?.success()?;
                    }
                }
                Ok(())
            });
            probe.await.unwrap_or(Err(Fault::Silent)).map_err(|fault| format!("{url}: {fault}"))?;
        }
        Ok(())
    }

    async fn connect(&self, url: &Url) -> Result<ldap3::Ldap, Fault> {
        let options = LdapConnSettings::new().set_config(self.settings.tls.clone());
        let options = options.set_starttls(self.settings.starttls && url.scheme() == "ldap");
        let (connection, ldap) = LdapConnAsync::from_url_with_settings(options, url).await?;
        // It ends when `ldap` is dropped.
        tokio::spawn(connection.drive());
        Ok(ldap)
    }

    async fn bind_account(&self, ldap: &mut ldap3::Ldap) -> Result<(), Fault> {
        let result = ldap.simple_bind(&self.settings.bind_dn, &self.settings.bind_password).await?;
        result.success().map(drop).map_err(Fault::Account)
    }

    /// The entry of this name, if there is exactly one.
    async fn find(&self, ldap: &mut ldap3::Ldap, user: &str) -> Result<Option<SearchEntry>, Fault> {
        let Settings { base, user_attribute, user_filter, attributes, .. } = &self.settings;
        let filter = fill(&format!("(&({user_attribute}={{user}}){user_filter})"), user, "");
        let found = search(ldap, base, &filter, attributes.iter().chain([user_attribute]).collect()).await?;
        Ok(<[_; 1]>::try_from(found).ok().map(|[entry]| entry))
    }

    async fn sign_in(&self, url: &Url, user: &str, password: &str) -> Result<Option<Claims>, Fault> {
        let settings = &self.settings;
        let ldap = &mut self.connect(url).await?;
        if !settings.searches_as_user() {
            self.bind_account(ldap).await?;
        } else if !binds(ldap, &settings.bind_dn.replace("{user}", &dn_escape(user)), password).await? {
            return Ok(None);
        }
        let Some(entry) = self.find(ldap, user).await? else { return Ok(None) };
        // Rules name the directory's spelling, however the user typed it.
        let name = entry::name(&entry, &settings.user_attribute).ok_or(Fault::Nameless)?;
        // Of several values, the one that the user did not type may be another's too.
        if values(&entry, &settings.user_attribute).count() > 1 && self.find(ldap, name).await?.is_none() {
            return Ok(None);
        }
        if !binds(ldap, &entry.dn, password).await? {
            return Ok(None);
        }
        if !settings.searches_as_user() && !settings.bind_dn.is_empty() {
            self.bind_account(ldap).await?;
        }
        let filter = fill(&settings.group_filter, name, &entry.dn);
        let groups = search(ldap, &settings.group_base, &filter, vec![&"cn".to_owned()]).await?;
        let groups: Vec<_> = groups.iter().filter_map(|group| entry::name(group, "cn")).collect();
        let is_admin =
            |group: &&str| settings.admin_groups.iter().any(|admin| admin.eq_ignore_ascii_case(group));
        // GeoServer's LDAP provider names roles so, and rules that are moved here keep their meaning.
        let roles = groups.iter().map(|group| format!("ROLE_{}", group.to_uppercase()));
        let attributes = settings.attributes.iter();
        let attributes =
            attributes.map(|name| (name.into(), values(&entry, name).map(Literal::from).collect()));
        Ok(Some(Claims {
            name: name.into(),
            roles: roles.map(Into::into).collect(),
            groups: groups.iter().copied().map(Into::into).collect(),
            attributes: attributes.collect(),
            administrator: groups.iter().any(is_admin),
        }))
    }
}

async fn binds(ldap: &mut ldap3::Ldap, dn: &str, password: &str) -> Result<bool, Fault> {
    let result = ldap.simple_bind(dn, password).await?;
    if REFUSALS.contains(&result.rc) { Ok(false) } else { Ok(result.success().map(|_| true)?) }
}

async fn search(
    ldap: &mut ldap3::Ldap,
    base: &str,
    filter: &str,
    attributes: Vec<&String>,
) -> Result<Vec<SearchEntry>, Fault> {
    let (entries, _) = ldap.search(base, Scope::Subtree, filter, attributes).await?.success()?;
    // Active Directory adds referrals to its other partitions.
    let entries = entries.into_iter().filter(|entry| !entry.is_ref() && !entry.is_intermediate());
    Ok(entries.map(SearchEntry::construct).collect())
}

/// Fills a filter's placeholders in one pass, so that a name which looks like one stays a name.
fn fill(template: &str, user: &str, dn: &str) -> String {
    let pieces: Vec<_> =
        template.split("{dn}").map(|piece| piece.replace("{user}", &ldap_escape(user))).collect();
    pieces.join(&ldap_escape(dn))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_stay_text_in_a_filter() {
        assert_eq!(
            fill("(|(uid={user})(member={dn}))", "*)({dn}", "cn=Doe\\, {user}"),
            "(|(uid=\\2a\\29\\28{dn})(member=cn=Doe\\5c, {user}))"
        );
    }
}
