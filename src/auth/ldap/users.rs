//! Finds the entry of the name that someone signs in with.

use ldap3::{Ldap, Scope, SearchEntry, ldap_escape};

use super::search::{self, DirectoryError};
use super::settings::Settings;
use super::{account_name, dn, entry, filter, groups};

const CONFIGURATION: &str = "configurationNamingContext";

pub struct UserSearch<'a> {
    pub ldap: &'a mut Ldap,
    pub settings: &'a Settings,
}

impl UserSearch<'_> {
    /// The entry of this name, if there is exactly one, and the name that rules know it by is its alone.
    pub async fn find(&mut self, typed: &str) -> Result<Option<SearchEntry>, DirectoryError> {
        let attribute = &self.settings.user_attribute;
        let mut found = self.by(attribute, typed).await?;
        let by_other_name = found.is_empty();
        if by_other_name {
            found = self.by_windows_name(typed).await?;
        }
        let Ok([user]) = <[_; 1]>::try_from(found) else { return Ok(None) };
        // It goes by one of its names, which another entry may have too, as in another domain of the forest.
        if by_other_name || entry::values(&user, attribute).count() > 1 {
            let name = entry::name(&user, attribute).ok_or(DirectoryError::Nameless)?;
            if self.by(attribute, name).await?.len() != 1 {
                return Ok(None);
            }
        }
        Ok(Some(user))
    }

    async fn by(&mut self, attribute: &str, value: &str) -> Result<Vec<SearchEntry>, DirectoryError> {
        let Settings { base, user_attribute, user_filter, attributes, .. } = self.settings;
        let filter = filter::fill(&format!("(&({attribute}={{user}}){user_filter})"), value, "");
        let wanted = attributes.iter().chain([user_attribute]).map(String::as_str);
        let wanted: Vec<_> = wanted.chain(groups::USER_ATTRIBUTES).collect();
        // A user behind a referral cannot bind here anyway.
        Ok(search::subtree(self.ldap, base, &filter, &wanted).await?.entries)
    }

    /// In Active Directory's own order: a user principal name, and then an account of the domain of that name.
    async fn by_windows_name(&mut self, typed: &str) -> Result<Vec<SearchEntry>, DirectoryError> {
        let Some((account, domain)) = account_name::split(typed) else { return Ok(Vec::new()) };
        let Some(configuration) = self.configuration_partition().await? else { return Ok(Vec::new()) };
        let by_principal_name = self.by("userPrincipalName", typed).await?;
        if !by_principal_name.is_empty() {
            return Ok(by_principal_name);
        }
        let domain = ldap_escape(domain);
        let filter = format!("(&(objectClass=crossRef)(|(nETBIOSName={domain})(dnsRoot={domain})))");
        let partitions = format!("CN=Partitions,{configuration}");
        let domains = search::subtree(self.ldap, &partitions, &filter, &["nCName"]).await?.entries;
        let domains: Vec<_> = domains.iter().flat_map(|found| entry::values(found, "nCName")).collect();
        let mut found = self.by("sAMAccountName", account).await?;
        found.retain(|user| {
            dn::domain(&user.dn).is_some_and(|own| domains.iter().any(|it| it.eq_ignore_ascii_case(&own)))
        });
        Ok(found)
    }

    /// Only Active Directory has one. Another directory may not even let its root entry be read.
    async fn configuration_partition(&mut self) -> Result<Option<String>, DirectoryError> {
        let root = self.ldap.search("", Scope::Base, filter::ANY, [CONFIGURATION]).await?.0.pop();
        let root = root.map(SearchEntry::construct);
        Ok(root.and_then(|root| entry::values(&root, CONFIGURATION).next().map(String::from)))
    }
}
