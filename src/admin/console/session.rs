//! Signing in and out, with a password or at the OIDC provider.

use std::collections::BTreeSet;
use std::net::SocketAddr;

use axum::Json;
use axum::extract::{ConnectInfo, Request, State as Given};
use axum::response::{AppendHeaders, IntoResponse, Response};
use http::StatusCode;
use http::header::SET_COOKIE;
use http::request::Parts;
use jiff::SignedDuration;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::admin::body::Document;
use crate::admin::guard::browser::{Browser, Cookie};
use crate::admin::{Error, Session, State, guard};
use crate::auth::AuthError;
use crate::auth::bearer::{CodeFlow, session};
use crate::policy::{Authority, Policy};

/// How long someone may take at the provider.
const AT_PROVIDER: SignedDuration = SignedDuration::from_mins(15);
const LARGEST_BODY: usize = 64 << 10;

#[derive(Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
enum Proof {
    Password {
        user: String,
        password: String,
    },
    /// What the provider has sent the browser back with.
    Code {
        code: String,
        state: String,
    },
}

/// Who is signed in, if anyone, and what they may do.
pub async fn describe(Given(state): Given<State>, head: Parts) -> Result<Json<Value>, Error> {
    let policy = state.store.snapshot();
    let session = match guard::identify(&state, &policy, &head.extensions, &head.headers, None).await {
        Ok(session) => Some(session).filter(|session| session.caller.user.is_some()),
        Err(refusal) if refusal.status() == StatusCode::UNAUTHORIZED => None,
        Err(refusal) => {
            return Err(refusal.extensions().get().cloned().unwrap_or(Error::internal("the login failed")));
        }
    };
    let has_cookie = Browser::of(&head.headers).and_then(|it| it.secret(Cookie::Session)).is_some();
    let account = session.map(|session| {
        json!({
            "user": session.caller.user,
            "is_administrator": session.caller.is_administrator(),
            "is_auditor": session.caller.is_auditor(),
            "parts": parts(&state, &policy, &session),
            "can_sign_out": has_cookie,
        })
    });
    Ok(Json(json!({"account": account, "has_provider": state.authenticator.code_flow().is_some()})))
}

/// The workspaces in which admin rules let the caller manage rules, each with its roles or with null for all.
fn parts(state: &State, policy: &Policy, session: &Session) -> Vec<Value> {
    if session.caller.is_administrator() {
        return Vec::new();
    }
    let named = policy.admin_rules().iter().map(|entry| entry.rule.scope.workspace.as_deref().unwrap_or("*"));
    let part = |workspace| {
        let roles = match policy.authority(&session.question(&state.enforce.instance, workspace)) {
            Authority::Workspace => None,
            Authority::Roles(all) if all.is_empty() => return None,
            Authority::Roles(all) => Some(BTreeSet::from_iter(all.iter().flat_map(|it| it.manages.clone()))),
        };
        Some(json!({"workspace": workspace, "roles": roles}))
    };
    BTreeSet::from_iter(named).into_iter().filter_map(part).collect()
}

pub async fn sign_in(Given(state): Given<State>, request: Request) -> Result<Response, Error> {
    let (head, body) = request.into_parts();
    let browser = own_page(&head)?;
    let body = axum::body::to_bytes(body, LARGEST_BODY).await.map_err(Error::invalid)?;
    let peer = head.extensions.get::<ConnectInfo<SocketAddr>>();
    let peer = peer.ok_or_else(|| Error::internal("the caller's address is not known"))?;
    let authenticator = &state.authenticator;
    let address = authenticator.address(&head.headers, peer.ip())?;
    state.store.check_fresh()?;
    // The parser's own message could quote the password.
    let proof = Document::decode(&body, None)?.json();
    let login =
        match proof.map_err(|_| Error::invalid("send a user and a password, or a code and a state"))? {
            Proof::Password { user, password } => authenticator.sign_in(&user, &password, address).await?,
            Proof::Code { code, state: returned } => {
                let secret = browser.secret(Cookie::Provider);
                let secret =
                    secret.ok_or_else(|| Error::invalid("the sign-in has taken too long; start it again"))?;
                provider(&state)?.finish(&secret, &redirect_uri(&state, &head), &code, &returned).await?
            }
        };
    let policy = state.store.snapshot();
    let caller = login.caller(&policy, authenticator.unknown_roles)?.into();
    let session = Session { caller, address, by_password: false, confined: false };
    let (caller, user) = (&session.caller, session.actor());
    if !caller.is_administrator() && !caller.is_auditor() && parts(&state, &policy, &session).is_empty() {
        return Err(Error::forbidden(format!(
            "the account {user} is no administrator or auditor, and holds no admin rule"
        )));
    }
    if let Some(earlier) = browser.secret(Cookie::Session) {
        authenticator.sessions().end(&earlier).await?;
    }
    let value = session::random_text();
    let lifetime = authenticator.sessions().begin(&browser.secret_with(&value), &login).await?;
    tracing::info!(?user, %address, "signed in to the console");
    let cookies = [
        (SET_COOKIE, browser.set(Cookie::Session, &value, lifetime, &state.settings)),
        (SET_COOKIE, browser.clear(Cookie::Provider, &state.settings)),
    ];
    Ok((AppendHeaders(cookies), Json(json!({}))).into_response())
}

pub async fn sign_out(Given(state): Given<State>, head: Parts) -> Result<Response, Error> {
    let browser = own_page(&head)?;
    if let Some(secret) = browser.secret(Cookie::Session) {
        state.authenticator.sessions().end(&secret).await?;
    }
    Ok(([(SET_COOKIE, browser.clear(Cookie::Session, &state.settings))], Json(json!({}))).into_response())
}

/// Nothing is stored yet, so any node can finish the sign-in, and a stranger can fill no table.
pub async fn leave_for_provider(Given(state): Given<State>, head: Parts) -> Result<Response, Error> {
    let (browser, value) = (own_page(&head)?, session::random_text());
    let url = provider(&state)?.begin(&browser.secret_with(&value), &redirect_uri(&state, &head)).await?;
    let cookie = browser.set(Cookie::Provider, &value, AT_PROVIDER, &state.settings);
    Ok(([(SET_COOKIE, cookie)], Json(json!({"url": url.as_str()}))).into_response())
}

fn own_page(head: &Parts) -> Result<Browser<'_>, Error> {
    guard::cross_site::check(&head.uri, &head.method, true, &head.headers)?;
    Browser::of(&head.headers)
        .ok_or_else(|| Error::forbidden("only the console's own page can sign in or out"))
}

fn provider(state: &State) -> Result<CodeFlow<'_>, Error> {
    state.authenticator.code_flow().ok_or_else(|| Error::not_found("single sign-on needs --oidc-client-id"))
}

fn redirect_uri(state: &State, head: &Parts) -> String {
    format!("{}/", state.settings.origin(&head.uri, &head.headers))
}

impl From<AuthError> for Error {
    fn from(error: AuthError) -> Self {
        Self::new(error.status(), error)
    }
}
