//! `mapwarden doctor`: tries the settings against the real things, and says how to fix what it finds.
//! It only reads, so it can run beside the server.

mod findings;
mod geoserver;
mod ports;
mod store;
mod tokens;

use std::process::ExitCode;

use self::findings::{Findings, say};
use super::config::Settings;
use super::outcome::Outcome;
use crate::auth::{self, Ldap};
use crate::server::tls;

pub async fn run(settings: Settings) -> Outcome {
    let trust = tls::client(settings.ports.tls_ca.as_deref())?;
    let upstream = settings.upstream(&trust)?;
    let identity = settings.identity.resolve(&trust)?;
    settings.certificate()?;
    let mut findings = Findings::default();
    findings.fine("The settings are valid");
    store::check(&mut findings, &settings.store.location()).await;
    geoserver::check(&mut findings, upstream, &settings).await?;
    ports::check(&mut findings, &settings, &identity, trust).await?;
    check_identity(&mut findings, identity).await;
    say(format_args!("\nFailures: {}. Warnings: {}.", findings.faults, findings.warnings));
    Ok(if findings.faults == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

async fn check_identity(findings: &mut Findings, identity: auth::Settings) {
    if identity.proxies.trusted.iter().any(|network| network.prefix_len() == 0) {
        findings.warn(
            "Every address is a trusted proxy, so any client can claim any address or gateway user",
            "list only your own proxies in --trusted-proxy",
        );
    }
    if let Some(settings) = identity.tokens {
        tokens::check(findings, settings).await;
    }
    if let Some(ldap) = identity.ldap {
        if !ldap.starttls && ldap.urls.iter().any(|url| url.scheme() == "ldap") {
            findings.warn("Passwords go to the directory in the clear", "use ldaps:// or --ldap-starttls");
        }
        match Ldap::new(ldap).check().await {
            Ok(()) => findings.fine("The LDAP directory answers"),
            Err(error) => findings.fault(
                format!("LDAP: {error}"),
                "check --ldap-url, --ldap-base, --ldap-bind-dn and its password; \
                 for a private authority, set --tls-ca",
            ),
        }
    }
}
