//! Searches whose result is complete, or else an error.

use std::time::Duration;

use ldap3::{Ldap, LdapError, Scope, SearchEntry};
use percent_encoding::percent_decode_str;

use super::{entry, filter};

/// Asks for no attribute (RFC 4511, 4.5.1.8).
pub const NO_ATTRIBUTES: [&str; 1] = ["1.1"];
const NO_SUCH_OBJECT: u32 = 32;
const INVALID_DN_SYNTAX: u32 = 34;
/// Active Directory refers to these in every search of a domain. They hold no users or groups.
const SYSTEM_PARTITIONS: [&str; 4] =
    ["dc=domaindnszones,", "dc=forestdnszones,", "cn=configuration,dc=", "cn=schema,cn=configuration,"];

#[derive(Debug, thiserror::Error)]
pub enum DirectoryError {
    #[error("{0}")]
    Ldap(#[from] LdapError),
    #[error("the account of --ldap-bind-dn was refused: {0}")]
    Account(LdapError),
    #[error("an entry came without --ldap-user-attribute; name it as the directory does, and let it be read")]
    Nameless,
    #[error(
        "the group {0:?} came without a cn; let that be read, or leave the group out with --ldap-group-filter"
    )]
    NamelessGroup(String),
    #[error("the primary group of {0:?} cannot be found; let objectSid be read, of users and of groups")]
    PrimaryGroup(String),
    #[error("only some of the values of {0} can be read")]
    Range(String),
    #[error(
        "more groups may be at {0:?}, and referrals are not followed; narrow --ldap-group-base, \
         or set --ldap-ignore-referrals if no group there matters"
    )]
    Referral(String),
    #[error("{0}")]
    AdminGroup(String),
    #[error("no answer within {0:?}")]
    Silent(Duration),
}

pub struct SearchResult {
    pub entries: Vec<SearchEntry>,
    /// Where the directory says that there may be more.
    pub referral: Option<String>,
}

/// A result that a size or time limit has cut short is an error.
pub async fn subtree(
    ldap: &mut Ldap,
    base: &str,
    filter: &str,
    attributes: &[&str],
) -> Result<SearchResult, DirectoryError> {
    let (entries, result) = ldap.search(base, Scope::Subtree, filter, attributes).await?.success()?;
    let referral = result.refs.into_iter().find(|url| !is_system_partition(url));
    Ok(SearchResult { entries: entries.into_iter().map(SearchEntry::construct).collect(), referral })
}

fn is_system_partition(url: &str) -> bool {
    let dn = percent_decode_str(url.splitn(4, '/').nth(3).unwrap_or_default()).decode_utf8_lossy();
    SYSTEM_PARTITIONS.iter().any(|start| dn.to_ascii_lowercase().starts_with(start))
}

/// The entry with this DN, in any spelling. `None` if the directory says that there is none.
pub async fn by_dn(
    ldap: &mut Ldap,
    dn: &str,
    attributes: &[&str],
) -> Result<Option<SearchEntry>, DirectoryError> {
    let result = ldap.search(dn, Scope::Base, filter::ANY, attributes).await?;
    if [NO_SUCH_OBJECT, INVALID_DN_SYNTAX].contains(&result.1.rc) {
        return Ok(None);
    }
    Ok(result.success()?.0.pop().map(SearchEntry::construct))
}

/// All the values of an attribute. Active Directory gives a long list in ranges, such as `memberOf;range=0-1499`.
pub async fn all_values(
    ldap: &mut Ldap,
    entry: &SearchEntry,
    attribute: &str,
) -> Result<Vec<String>, DirectoryError> {
    let mut values: Vec<_> = entry::values(entry, attribute).map(String::from).collect();
    let mut next = read_range(entry, attribute, 0, &mut values)?;
    while let Some(start) = next {
        let part = by_dn(ldap, &entry.dn, &[&format!("{attribute};range={start}-*")]).await?;
        next = read_range(
            &part.ok_or_else(|| DirectoryError::Range(attribute.into()))?,
            attribute,
            start,
            &mut values,
        )?;
    }
    Ok(values)
}

/// Adds the values of the range that begins at `start`, and says where the next one begins.
fn read_range(
    entry: &SearchEntry,
    attribute: &str,
    start: u64,
    values: &mut Vec<String>,
) -> Result<Option<u64>, DirectoryError> {
    let prefix = format!("{attribute};range={start}-").to_ascii_lowercase();
    let range = entry
        .attrs
        .iter()
        .find_map(|(name, more)| Some((name.to_ascii_lowercase().strip_prefix(&prefix)?.to_owned(), more)));
    let incomplete = || DirectoryError::Range(attribute.into());
    let Some((end, more)) = range else { return if start == 0 { Ok(None) } else { Err(incomplete()) } };
    values.extend_from_slice(more);
    if end == "*" {
        return Ok(None);
    }
    let end = end.parse::<u64>().ok().filter(|end| *end >= start);
    end.and_then(|end| end.checked_add(1)).map(Some).ok_or_else(incomplete)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_must_follow_each_other_to_the_last() {
        let mut values = Vec::new();
        let mut read = |name: &str, start| {
            let attrs = [(name.into(), vec![name.into()])].into();
            let entry = SearchEntry { dn: String::new(), attrs, bin_attrs: Default::default() };
            read_range(&entry, "memberof", start, &mut values).ok()
        };
        assert_eq!(read("memberOf", 0), Some(None));
        assert_eq!(read("memberOf;range=0-1499", 0), Some(Some(1500)));
        assert_eq!(read("memberOf;range=1500-*", 1500), Some(None));
        assert_eq!(read("memberOf;range=1501-*", 1500), None);
        assert_eq!(read("memberOf;range=1500-7", 1500), None);
        assert_eq!(values[..2], ["memberOf;range=0-1499", "memberOf;range=1500-*"]);
    }
}
