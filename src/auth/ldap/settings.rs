//! Where the directory is, and how users and groups are found in it.

use std::sync::Arc;
use std::time::Duration;

use url::Url;

use super::{account_name, dn, filter};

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
    pub admin_groups: Vec<AdminGroup>,
    /// Whether groups that the directory refers elsewhere for are known not to matter.
    pub ignores_referrals: bool,
    pub remember_for: Duration,
}

#[derive(Clone, Debug, PartialEq)]
pub enum AdminGroup {
    Dn(String),
    /// A `cn`, which counts only while no other group has it.
    Name(String),
}

impl Settings {
    /// Whether the text is a search filter once its placeholders are filled.
    pub fn is_filter(template: &str) -> bool {
        ldap3::parse_filter(filter::fill(template, "user", "cn=user")).is_ok()
    }

    pub(super) fn searches_as_user(&self) -> bool {
        self.bind_dn.contains("{user}")
    }

    /// The name that a user who searches as itself binds with.
    pub(super) fn bind_name(&self, user: &str) -> String {
        match (self.bind_dn.contains('='), account_name::split(user)) {
            (true, _) => self.bind_dn.replace("{user}", &ldap3::dn_escape(user)),
            // The template only adds a domain, which this name has already.
            (false, Some(_)) => user.into(),
            (false, None) => self.bind_dn.replace("{user}", user),
        }
    }
}

impl AdminGroup {
    /// Names are separated by commas. A DN holds commas, so a list that has one is separated by semicolons.
    pub fn list(text: &str) -> Result<Vec<Self>, &'static str> {
        if !text.contains('=') {
            return Ok(text.split(',').map(|name| Self::Name(name.trim().into())).collect());
        }
        let read = |item: &str| match item.trim() {
            name if !name.contains(['=', ',']) => Ok(Self::Name(name.into())),
            item if dn::is_valid(item) => Ok(Self::Dn(item.into())),
            _ => Err("expected a DN, such as cn=admins,ou=groups,dc=example,dc=org. Separate several with ;"),
        };
        dn::split(text, ';').map(read).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::AdminGroup::{self, Dn, Name};

    #[test]
    fn a_dn_keeps_its_commas() {
        assert_eq!(AdminGroup::list("a, b;c"), Ok(vec![Name("a".into()), Name("b;c".into())]));
        assert_eq!(
            AdminGroup::list(r"cn=a\;b\, c, dc=example; staff"),
            Ok(vec![Dn(r"cn=a\;b\, c, dc=example".into()), Name("staff".into())])
        );
        for text in ["staff,cn=a,dc=example", "cn=a,,dc=example", "cn=,dc=example", "=a", "a,b;cn=c"] {
            assert!(AdminGroup::list(text).is_err(), "{text}");
        }
    }
}
