//! A user's groups, the roles that they give, and whether one of them makes an administrator.

use std::collections::{BTreeMap, BTreeSet};

use ldap3::{Ldap, SearchEntry, ldap_escape};

use super::search::{self, DirectoryError, NO_ATTRIBUTES};
use super::settings::{AdminGroup, Settings};
use super::{dn, entry, filter};
use crate::policy::{AmbiguousGroup, Claims};

/// What a user's entry says of its primary group, which does not list the user as a member.
pub const USER_ATTRIBUTES: [&str; 3] = ["primaryGroupID", "objectSid", "gidNumber"];
/// Active Directory's matching rule that follows nested groups.
const IN_CHAIN: &str = ":1.2.840.113556.1.4.1941:";
const NAMES_PER_SEARCH: usize = 100;

/// The `cn` of each group, by its DN as the directory spells it.
type Groups = BTreeMap<String, String>;

pub struct GroupSearch<'a> {
    pub ldap: &'a mut Ldap,
    pub settings: &'a Settings,
}

/// GeoServer's LDAP provider names roles so, and rules that are moved here keep their meaning.
fn role(group: &str) -> String {
    format!("ROLE_{}", group.to_uppercase())
}

impl GroupSearch<'_> {
    /// All but the user's attributes.
    pub async fn claims(&mut self, user: &SearchEntry, name: &str) -> Result<Claims, DirectoryError> {
        let mut groups = self.find(&filter::fill(&self.settings.group_filter, name, &user.dn)).await?;
        groups.extend(self.posix_primary_group(user).await?);
        groups.extend(self.windows_primary_group(user, name).await?);
        let namesakes = self.namesakes(groups.values()).await?;
        let mut claims = Claims { name: name.into(), ..Claims::default() };
        for (dn, group) in &groups {
            let role = role(group).into();
            let others = namesakes.get(&group.to_uppercase()).into_iter().flatten();
            // Whichever of them a rule means, a member of all is in it.
            match others.into_iter().find(|other| !groups.contains_key(*other)) {
                Some(other) => {
                    tracing::warn!(
                        "the LDAP groups {dn:?} and {other:?} have one name, so it does not count for {name:?}"
                    );
                    claims.ambiguous.push(AmbiguousGroup { name: group.into(), role });
                }
                None => {
                    claims.groups.push(group.into());
                    claims.roles.push(role);
                }
            }
        }
        for admins in self.settings.admin_groups.iter().filter(|_| !groups.is_empty()) {
            claims.administrator |= match admins {
                AdminGroup::Name(admins) => {
                    claims.groups.iter().any(|group| group.eq_ignore_ascii_case(admins))
                }
                AdminGroup::Dn(dn) => {
                    let found = search::by_dn(self.ldap, dn, &NO_ATTRIBUTES).await?;
                    found.is_some_and(|found| groups.contains_key(&found.dn))
                }
            };
        }
        Ok(claims)
    }

    /// Whether groups can be searched, and each `--ldap-admin-group` is exactly one of them.
    pub async fn check(&mut self) -> Result<(), DirectoryError> {
        self.find(&filter::fill(&self.settings.group_filter, "nobody", "cn=nobody")).await?;
        for admins in &self.settings.admin_groups {
            let (name, found) = match admins {
                AdminGroup::Name(name) => {
                    let mut namesakes = self.namesakes([name].into_iter()).await?;
                    (name, namesakes.remove(&name.to_uppercase()).unwrap_or_default())
                }
                AdminGroup::Dn(dn) => {
                    let found = search::by_dn(self.ldap, dn, &NO_ATTRIBUTES).await?;
                    (dn, found.into_iter().map(|found| found.dn).collect())
                }
            };
            let problem = match found.len() {
                0 => "names no group".into(),
                1 => continue,
                _ => format!("is ambiguous; give one of these DNs in its place: {found:?}"),
            };
            return Err(DirectoryError::AdminGroup(format!("--ldap-admin-group {name:?} {problem}")));
        }
        Ok(())
    }

    async fn find(&mut self, filter: &str) -> Result<Groups, DirectoryError> {
        let found = search::subtree(self.ldap, &self.settings.group_base, filter, &["cn"]).await?;
        if let Some(url) = found.referral.filter(|_| !self.settings.ignores_referrals) {
            return Err(DirectoryError::Referral(url));
        }
        let named = |group: SearchEntry| match entry::name(&group, "cn") {
            Some(name) => Ok((group.dn.clone(), name.into())),
            None => Err(DirectoryError::NamelessGroup(group.dn)),
        };
        found.entries.into_iter().map(named).collect()
    }

    /// The DNs of all the groups that have these names, by the name in upper case.
    async fn namesakes(
        &mut self,
        names: impl Iterator<Item = &String>,
    ) -> Result<BTreeMap<String, BTreeSet<String>>, DirectoryError> {
        // In upper case, `admıns` becomes `ADMINS`, though the directory tells the two apart.
        let spellings =
            names.flat_map(|name| [Some(name.clone()), (!name.is_ascii()).then(|| name.to_uppercase())]);
        let terms: Vec<_> = spellings.flatten().map(|name| format!("(cn={})", ldap_escape(name))).collect();
        let any_group = filter::any_group(&self.settings.group_filter);
        let mut namesakes = BTreeMap::<_, BTreeSet<_>>::new();
        for terms in terms.chunks(NAMES_PER_SEARCH) {
            for (dn, name) in self.find(&format!("(&(|{}){any_group})", terms.concat())).await? {
                namesakes.entry(name.to_uppercase()).or_default().insert(dn);
            }
        }
        Ok(namesakes)
    }

    /// Counts where the group filter reads POSIX groups at all.
    async fn posix_primary_group(&mut self, user: &SearchEntry) -> Result<Groups, DirectoryError> {
        let template = &self.settings.group_filter;
        let number = entry::values(user, "gidNumber").next();
        let Some(number) = number.filter(|_| template.to_ascii_lowercase().contains("(memberuid=")) else {
            return Ok(Groups::new());
        };
        let (number, conditions) = (ldap_escape(number), filter::without_membership(template));
        self.find(&format!("(&(objectClass=posixGroup)(gidNumber={number}){conditions})")).await
    }

    /// With the groups around it, if the group filter follows nested groups.
    async fn windows_primary_group(
        &mut self,
        user: &SearchEntry,
        name: &str,
    ) -> Result<Groups, DirectoryError> {
        let Some(id) = entry::values(user, "primaryGroupID").next() else { return Ok(Groups::new()) };
        let unknown = || DirectoryError::PrimaryGroup(user.dn.clone());
        // A SID is that of the domain and then a relative id of four bytes.
        let domain_sid = entry::bytes(user, "objectSid").and_then(<[u8]>::split_last_chunk::<4>);
        let ((domain_sid, _), id) = domain_sid.zip(id.parse::<u32>().ok()).ok_or_else(unknown)?;
        let by_sid =
            format!("(objectSid={})", filter::escape_bytes(&[domain_sid, &id.to_le_bytes()].concat()));
        let Settings { group_filter: template, group_base, .. } = self.settings;
        let mut groups = self.find(&format!("(&{by_sid}{})", filter::without_membership(template))).await?;
        let primary = match groups.keys().next() {
            Some(dn) => dn.clone(),
            // It counts as little as any other group that the settings leave out, but it must be there.
            None => {
                let domain = dn::domain(&user.dn).unwrap_or_else(|| group_base.clone());
                let mut found = search::subtree(self.ldap, &domain, &by_sid, &NO_ATTRIBUTES).await?;
                found.entries.pop().ok_or_else(unknown)?.dn
            }
        };
        if template.contains(IN_CHAIN) {
            groups.extend(self.find(&filter::fill(template, name, &primary)).await?);
        }
        Ok(groups)
    }
}
