//! Who may use the admin port, and for what.

mod auditor;
pub mod browser;
pub mod cross_site;

use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;

use axum::extract::{ConnectInfo, Request};
use axum::response::{IntoResponse, Response};
use http::{Extensions, HeaderMap, Method, StatusCode};
use smol_str::SmolStr;

use self::browser::{Browser, Cookie};
use super::target::{ApiFamily, Target};
use super::{Error, State};
use crate::policy::{
    AdminEffect, Authority, Caller, DecisionQuery, Directory, Group, Policy, ROLE_AUDITOR, User,
};

/// These hold password hashes or decide who is let in, so no REST rule opens them.
const FOR_ADMINISTRATORS: [&str; 2] = ["/rest/security/acl", "/geofence/rest/config"];

/// What the holder of an admin rule may call. Each call then keeps to the holder's part of the rules.
const FOR_WORKSPACES: [&str; 16] = [
    "/api/v1/explain",
    "/api/v1/lint",
    "/console/calls/area",
    "/console/calls/change",
    "/console/calls/filter",
    "/console/calls/layer",
    "/console/calls/layers",
    "/console/calls/map",
    "/console/calls/preview",
    "/console/calls/record",
    "/console/calls/rules",
    "/rest/geofence/rules",
    "/rest/geofence/batch",
    "/rest/geofence/ruleCache",
    "/geofence/rest/rules",
    "/geofence/rest/batch",
];

/// A caller who has been let in.
#[derive(Clone)]
pub struct Session {
    pub caller: Arc<Caller>,
    pub address: IpAddr,
    pub by_password: bool,
    /// Let in only by an admin rule.
    pub confined: bool,
}

impl Session {
    /// The name under which a change is recorded.
    pub fn actor(&self) -> &str {
        self.caller.user.as_deref().unwrap_or("anonymous")
    }

    /// One who has not signed in is asked to.
    pub fn refusal(&self, reason: impl std::fmt::Display) -> Error {
        match self.caller.user {
            Some(_) => Error::forbidden(reason),
            None => Error::new(StatusCode::UNAUTHORIZED, "sign in as an administrator"),
        }
    }

    /// What admin rules are asked about a workspace.
    pub fn question<'a>(&'a self, instance: &'a str, workspace: &'a str) -> DecisionQuery<'a> {
        DecisionQuery {
            caller: &self.caller,
            instance,
            address: Some(self.address),
            date: jiff::ZonedDateTime::now().date(),
            service: "",
            request: "",
            subfield: None,
            workspace: Some(workspace),
            layer: None,
        }
    }
}

/// Who calls. `query` holds the credentials of the URL that count.
pub async fn identify(
    state: &State,
    policy: &Policy,
    extensions: &Extensions,
    headers: &HeaderMap,
    query: Option<&str>,
) -> Result<Session, Box<Response>> {
    let Some(&ConnectInfo(peer)) = extensions.get::<ConnectInfo<SocketAddr>>() else {
        return Err(Error::internal("the caller's address is not known").into_response().into());
    };
    let identity = state.authenticator.authenticate(policy, headers, query, peer.ip()).await;
    let mut identity = identity.map_err(|error| {
        let mut response = Error::new(error.status(), &error).into_response();
        state.authenticator.challenge(&mut response, Some(&error));
        response
    })?;
    if identity.caller.user.is_none()
        && let Some(secret) = Browser::of(headers).and_then(|browser| browser.secret(Cookie::Session))
    {
        let resumed = state.authenticator.sessions().resume(&secret, policy).await;
        if let Some(caller) = resumed.map_err(|error| Error::from(error).into_response())? {
            identity.caller = caller.into();
        }
    }
    Ok(Session {
        caller: identity.caller,
        address: identity.address,
        by_password: identity.by_password,
        confined: false,
    })
}

/// Normalises the request's path and adds its [`Session`], or gives the refusal.
pub async fn admit(state: &State, target: &Target, request: &mut Request) -> Result<(), Box<Response>> {
    let refuse = |error: Error| {
        let mut response = error.into_response();
        state.authenticator.challenge(&mut response, None);
        Box::new(response)
    };
    let policy = state.store.snapshot();
    // Without the query: a key in a URL opens the data port only.
    let mut session = identify(state, &policy, request.extensions(), request.headers(), None).await?;
    target.apply(request).map_err(refuse)?;
    if !permits(&policy, &session.caller, target, request.method()) {
        session.confined = true;
        let about_rules = session.caller.user.is_some() && is_for_holders(target, request.method());
        if !about_rules || authorities(&policy, &session, &state.enforce.instance).all(|it| it.is_empty()) {
            return Err(refuse(session.refusal("this needs an administrator")));
        }
    }
    let changes = !request.method().is_safe() || target.moves_rules();
    cross_site::check(&target.uri, &target.method, changes, request.headers()).map_err(refuse)?;
    request.extensions_mut().insert(session);
    Ok(())
}

fn is_for_holders(target: &Target, method: &Method) -> bool {
    let is_version =
        |rest: &str| rest.strip_prefix('/').is_some_and(|version| version.parse::<i64>().is_ok());
    let history = target.path.strip_prefix("/api/v1/history").filter(|_| method == Method::GET);
    history.is_some_and(|rest| rest.is_empty() || is_version(rest))
        || target.path == "/console/calls/history"
        || FOR_WORKSPACES.iter().any(|base| target.is_under(base))
}

/// An administrator passes whatever the REST rules say, so no rule can lock the last one out.
pub fn permits(policy: &Policy, caller: &Caller, target: &Target, method: &Method) -> bool {
    if caller.is_administrator() {
        return true;
    }
    if caller.is_auditor() && auditor::may_call(target, method) {
        return true;
    }
    if target.family == ApiFamily::Own || FOR_ADMINISTRATORS.iter().any(|base| target.is_under(base)) {
        return false;
    }
    if target.path == "/rest/security/self/password" {
        return caller.user.is_some();
    }
    let method = if target.moves_rules() { "POST" } else { method.as_str() };
    let paths = target.decoded_paths();
    let mut rules = policy.acls().rest.iter();
    let path = rules.find_map(|(key, _)| paths.iter().find(|path| key.matches(method, path)));
    path.is_some_and(|path| policy.acls().permits_rest(caller, method, path))
}

/// Whether the caller administers any workspace as a whole.
pub fn holds_admin_rule(policy: &Policy, session: &Session, instance: &str) -> bool {
    authorities(policy, session, instance).any(|authority| matches!(authority, Authority::Workspace))
}

fn authorities(policy: &Policy, session: &Session, instance: &str) -> impl Iterator<Item = Authority> {
    let granting = policy.admin_rules().iter().filter(|entry| entry.rule.access == AdminEffect::Admin);
    granting.map(move |entry| {
        // No workspace is called `*`, so that stands for one that no rule names.
        let workspace = entry.rule.scope.workspace.as_deref().unwrap_or("*");
        policy.authority(&session.question(instance, workspace))
    })
}

/// A REST rule can let someone manage users, but not create or change administrators and auditors.
pub fn keep_administrators(before: &Directory, after: &Directory) -> Result<(), Error> {
    fn privileged(directory: &Directory) -> impl Iterator<Item = &Arc<User>> {
        directory.users.values().filter(|user| {
            let caller = directory.as_caller(user);
            caller.is_administrator() || caller.is_auditor()
        })
    }
    /// Whoever signs in elsewhere gets the roles of their groups.
    fn auditing(directory: &Directory) -> impl Iterator<Item = &SmolStr> {
        let audits = |group: &&Arc<Group>| {
            directory.with_parents(group.roles.clone()).iter().any(|it| it == ROLE_AUDITOR)
        };
        directory.groups.values().filter(audits).map(|group| &group.name)
    }
    if privileged(before).eq(privileged(after)) && auditing(before).eq(auditing(after)) {
        return Ok(());
    }
    Err(Error::forbidden("only an administrator can make, change or remove an administrator or an auditor"))
}
