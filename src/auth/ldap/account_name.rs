//! The names with a domain that people sign in to Windows with.

/// The account and the domain of `EXAMPLE\ana` or `ana@example.org`.
pub fn split(name: &str) -> Option<(&str, &str)> {
    let down_level = name.split_once('\\').map(|(domain, account)| (account, domain));
    down_level.or(name.rsplit_once('@')).filter(|(account, domain)| !account.is_empty() && !domain.is_empty())
}
