//! Whether tokens can be checked, and whether too many would be accepted.

use super::findings::Findings;
use crate::auth::bearer::{Endpoint, Settings, Tokens};
use crate::policy::UnknownRoles;

pub async fn check(findings: &mut Findings, settings: Settings) {
    if settings.issuer.as_ref().is_some_and(|issuer| issuer.discovery_url.starts_with("http:")) {
        findings.warn(
            "The OIDC provider's keys are fetched without TLS",
            "use https:// in --oidc-issuer or --oidc-discovery-url",
        );
    }
    if settings.claims.audiences.iter().any(|audience| audience == "account") {
        findings.warn(
            "Keycloak gives the audience `account` to the tokens of every client, so they would all do",
            "add an audience mapper to the clients that use maps, and set --oidc-audience to its value",
        );
    }
    let endpoint = settings.endpoint.as_ref().map(|endpoint| match endpoint {
        Endpoint::Introspection { url, .. } => ("The introspection endpoint", "--introspection-url", url),
        Endpoint::GeoNode { url, .. } => ("GeoNode", "--geonode", url),
    });
    if let Some((name, flag, _)) = endpoint.filter(|(.., url)| url.scheme() == "http") {
        findings.warn(format!("{name} is sent tokens in the clear"), format!("use https:// in {flag}"));
    }
    if matches!(settings.endpoint, Some(Endpoint::Introspection { .. }))
        && settings.claims.audiences.is_empty()
    {
        findings.warn(
            "Every token that the introspection endpoint calls active is accepted, whatever it is meant for",
            "set --oidc-audience",
        );
    }
    let endpoint = endpoint.map(|(name, flag, _)| (name, flag));
    let tokens = Tokens::new(settings, UnknownRoles::default());
    match tokens.check_issuer().await {
        Some(Ok(())) => findings.fine("The OIDC provider publishes signing keys"),
        Some(Err(error)) => findings.fault(
            format!("OIDC: {error}"),
            "set --oidc-issuer to the `iss` of a token; for a private authority, set --tls-ca",
        ),
        None => {}
    }
    match endpoint.zip(tokens.check_endpoint().await) {
        Some(((name, _), Ok(()))) => findings.fine(format!("{name} answers questions about tokens")),
        Some(((name, flag), Err(error))) => {
            findings.fault(
                format!("{name}: {error}"),
                format!("check {flag}; for a private authority, set --tls-ca"),
            );
        }
        None => {}
    }
}
