//! The settings of the ways to sign in.

mod tokens;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use clap::Args;
use http::HeaderName;
use ipnet::IpNet;
use rustls::ClientConfig;
use url::Url;

use self::tokens::TokenSettings;
use super::error::invalid;
use super::values::{attribute_header, ldap_url, name, network, seconds};
use super::{ConfigError, secret};
use crate::auth::{self, AddressHeader, AdminGroup, Gateway, LdapSettings, Proxies};
use crate::policy::UnknownRoles;

#[derive(Args)]
pub struct IdentitySettings {
    /// What becomes of a role from a token, a directory or a gateway that no rule, ACL or role record names
    #[arg(long, value_name = "MODE", default_value = "ignore", ignore_case = true, help_heading = "Policy")]
    unknown_roles: UnknownRoles,
    #[command(flatten)]
    front: FrontProxy,
    #[command(flatten)]
    tokens: TokenSettings,
    #[command(flatten)]
    ldap: Ldap,
}

#[derive(Args)]
#[command(next_help_heading = "A proxy or gateway in front")]
struct FrontProxy {
    /// An address or range whose forwarding and gateway headers are believed
    #[arg(long, value_name = "RANGE", value_delimiter = ',', value_parser = network)]
    trusted_proxy: Vec<IpNet>,
    /// The header in which those proxies give the client's address
    #[arg(long, value_name = "HEADER", default_value = "x-forwarded-for", ignore_case = true)]
    address_header: AddressHeader,
    /// The header that names the signed-in user, such as sec-username
    #[arg(long, value_name = "HEADER")]
    gateway_user_header: Option<HeaderName>,
    /// The header that lists the user's roles, such as sec-roles
    #[arg(long, value_name = "HEADER")]
    gateway_roles_header: Option<HeaderName>,
    /// A header to take as an attribute of the user, such as org=sec-org
    #[arg(long, value_name = "NAME=HEADER", value_delimiter = ',', value_parser = attribute_header)]
    gateway_attribute: Vec<(String, HeaderName)>,
    /// A role from the gateway that makes an administrator
    #[arg(long, value_name = "ROLE", value_delimiter = ',', value_parser = name)]
    gateway_admin_role: Vec<String>,
}

#[derive(Args)]
#[command(next_help_heading = "LDAP and Active Directory")]
struct Ldap {
    /// Check the passwords that are not kept here with this directory. Repeat it for replicas
    #[arg(long, value_name = "URL", value_delimiter = ',', value_parser = ldap_url)]
    ldap_url: Vec<Url>,
    /// Switch an ldap:// connection to TLS
    #[arg(long)]
    ldap_starttls: bool,
    /// The account that searches. With {user} in it, each user searches as itself
    #[arg(long, value_name = "DN")]
    ldap_bind_dn: Option<String>,
    /// That account's password, in place of MAPWARDEN_LDAP_PASSWORD
    #[arg(long, value_name = "FILE")]
    ldap_password_file: Option<PathBuf>,
    /// Where users are
    #[arg(long, value_name = "DN")]
    ldap_base: Option<String>,
    /// The attribute that holds the user's name; sAMAccountName in Active Directory
    #[arg(long, value_name = "NAME", default_value = "uid")]
    ldap_user_attribute: String,
    /// What else a user's entry must match
    #[arg(long, value_name = "FILTER", default_value = "(objectClass=*)", value_parser = ldap_filter)]
    ldap_user_filter: String,
    /// Where groups are, if not under --ldap-base
    #[arg(long, value_name = "DN")]
    ldap_group_base: Option<String>,
    /// Finds a user's groups
    #[arg(long, value_name = "FILTER", value_parser = ldap_filter)]
    #[arg(default_value = "(|(member={dn})(uniqueMember={dn})(memberUid={user}))")]
    ldap_group_filter: String,
    /// An attribute of the user's entry that rules may use
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = name)]
    ldap_attribute: Vec<String>,
    /// A group whose members are administrators: its DN, or a cn that no other group has
    #[arg(long, value_name = "DN", value_parser = |text: &str| AdminGroup::list(text).map(|_| text.to_owned()))]
    ldap_admin_group: Vec<String>,
    /// Sign users in though the directory says that more groups may be on other servers
    #[arg(long)]
    ldap_ignore_referrals: bool,
    /// How long a login is believed before the directory is asked again
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    ldap_cache: Duration,
}

impl IdentitySettings {
    pub fn trusted_proxies(&self) -> &[IpNet] {
        &self.front.trusted_proxy
    }

    pub fn resolve(&self, tls: &ClientConfig) -> Result<auth::Settings, ConfigError> {
        Ok(auth::Settings {
            proxies: Proxies { trusted: self.front.trusted_proxy.clone(), header: self.front.address_header },
            gateway: self.front.gateway()?,
            tokens: self.tokens.resolve(tls)?,
            ldap: self.ldap.resolve(tls)?,
            unknown_roles: self.unknown_roles,
        })
    }
}

impl FrontProxy {
    fn gateway(&self) -> Result<Option<Gateway>, ConfigError> {
        let Some(user_header) = self.gateway_user_header.clone() else {
            let lists = self.gateway_attribute.len() + self.gateway_admin_role.len();
            return absent(self.gateway_roles_header.is_some() || lists > 0, "gateway", "user-header");
        };
        if self.trusted_proxy.is_empty() {
            return Err(invalid("--gateway-user-header needs --trusted-proxy with the gateway's address"));
        }
        Ok(Some(Gateway {
            user_header,
            roles_header: self.gateway_roles_header.clone(),
            attribute_headers: self.gateway_attribute.clone(),
            admin_roles: self.gateway_admin_role.clone(),
        }))
    }
}

impl Ldap {
    fn resolve(&self, tls: &ClientConfig) -> Result<Option<LdapSettings>, ConfigError> {
        if self.ldap_url.is_empty() {
            return absent(self.ldap_base.is_some() || self.ldap_bind_dn.is_some(), "ldap", "url");
        }
        let base = self.ldap_base.clone().ok_or_else(|| invalid("--ldap-url needs --ldap-base"))?;
        let bind_dn = self.ldap_bind_dn.clone().unwrap_or_default();
        let password = secret::read("ldap-password", self.ldap_password_file.as_deref())?;
        if password.is_some() == (bind_dn.is_empty() || bind_dn.contains("{user}")) {
            return Err(invalid(
                "an account in --ldap-bind-dn and its MAPWARDEN_LDAP_PASSWORD go together; \
                 a name with {user} in it takes no password",
            ));
        }
        let admin_groups = self.ldap_admin_group.iter().map(|text| AdminGroup::list(text));
        let admin_groups = admin_groups.collect::<Result<Vec<_>, _>>().map_err(invalid)?.concat();
        Ok(Some(LdapSettings {
            urls: self.ldap_url.clone(),
            starttls: self.ldap_starttls,
            tls: Arc::new(tls.clone()),
            bind_dn,
            bind_password: password.unwrap_or_default(),
            group_base: self.ldap_group_base.clone().unwrap_or_else(|| base.clone()),
            base,
            user_attribute: self.ldap_user_attribute.clone(),
            user_filter: self.ldap_user_filter.clone(),
            group_filter: self.ldap_group_filter.clone(),
            attributes: self.ldap_attribute.clone(),
            admin_groups,
            ignores_referrals: self.ldap_ignore_referrals,
            remember_for: self.ldap_cache,
        }))
    }
}

/// A way to sign in that is switched off, which is a mistake if some of its settings are there.
fn absent<T>(partly_set: bool, prefix: &str, switch: &str) -> Result<Option<T>, ConfigError> {
    match partly_set {
        true => Err(invalid(format!("the other --{prefix} settings need --{prefix}-{switch}"))),
        false => Ok(None),
    }
}

fn ldap_filter(text: &str) -> Result<String, &'static str> {
    match text.starts_with('(') && LdapSettings::is_filter(text) {
        true => Ok(text.into()),
        false => Err("expected a search filter in brackets, such as (objectClass=person)"),
    }
}
