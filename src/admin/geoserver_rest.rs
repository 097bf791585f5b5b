//! GeoServer's own `/rest` and `/gwc/rest`, under our rules.

mod client;
mod confine;
mod document;
mod jettison;
mod lists;
mod lookup;
mod path;
mod response;
mod rights;
mod route;
mod shapes;
mod style;
mod style_package;

use axum::body::Body;
use axum::extract::Request;
use axum::response::{IntoResponse, Response};
use bytes::Bytes;
use http::request::Parts;
use http_body::Body as _;

use self::client::{Content, RestClient, RestRequest};
use self::confine::{Confinement, Listed};
pub use self::path::RestPath;
use self::rights::Rights;
use super::guard::{self, cross_site};
use super::{Error, GeoServerRest, Session, State};
use crate::auth;
use crate::policy::Policy;
use crate::proxy::RestChange;

pub async fn answer(
    state: &State,
    settings: &GeoServerRest,
    path: Result<RestPath, Error>,
    request: Request,
) -> Response {
    let ((head, body), policy) = (request.into_parts(), state.store.snapshot());
    // GeoNode puts its users' tokens in the URL.
    let tokens = auth::only_tokens(head.uri.query().unwrap_or_default());
    let session = match guard::identify(state, &policy, &head.extensions, &head.headers, Some(&tokens)).await
    {
        Ok(session) => session,
        Err(refusal) => return *refusal,
    };
    let answer = async { serve(state, settings, &policy, &session, &head, read(&head, path?, body)).await };
    let mut response = answer.await.into_response();
    state.authenticator.challenge(&mut response, None);
    response
}

fn read(head: &Parts, path: RestPath, body: Body) -> RestRequest {
    let query = form_urlencoded::parse(head.uri.query().unwrap_or_default().as_bytes());
    RestRequest {
        method: head.method.clone(),
        path,
        query: query.into_owned().filter(|(name, _)| !auth::is_credential(name)).collect(),
        headers: head.headers.clone(),
        content: if body.is_end_stream() { Content::Whole(Bytes::new()) } else { Content::Streamed(body) },
    }
}

async fn serve(
    state: &State,
    settings: &GeoServerRest,
    policy: &Policy,
    session: &Session,
    head: &Parts,
    mut request: RestRequest,
) -> Result<Response, Error> {
    let client = RestClient::new(state.upstream.clone(), settings.authorization.clone());
    let mut rights = Rights::new(policy, session, &state.enforce.instance, &head.method);
    let permitted = async {
        state.store.check_fresh()?;
        cross_site::check(&head.uri, &head.method, !head.method.is_safe(), &head.headers)?;
        if session.caller.is_administrator() {
            return Ok(None);
        }
        let confinement =
            Confinement { client: &client, settings: &state.enforce, stores: settings.workspace_stores };
        confinement.apply(&mut rights, &mut request).await
    };
    let permitted: Result<_, Error> = permitted.await;
    let links = response::links(state, head);
    if head.method.is_safe() {
        let listed = permitted?;
        let response = client.send(request).await.map_err(Error::upstream)?;
        let response = response::screened(response, session, &head.method).await?;
        let Some(listed) = listed else { return response::streamed(response, &links).await };
        let keeps = |name: &str| match listed {
            Listed::GlobalGroups => false,
            Listed::Workspaces => rights.manages(name),
            Listed::QualifiedNames => name
                .split_once(':')
                .is_some_and(|(workspace, name)| !name.contains(':') && rights.manages(workspace)),
        };
        return response::listed(response, &links, keeps).await;
    }
    let change = RestChange {
        user: session.caller.user.clone(),
        address: session.address,
        operation: format!("{} {}", head.method, request.path.encoded()).into(),
    };
    if let Err(error) = permitted {
        state.proxy.record_refused(change, error.status, &error.message);
        return Err(error);
    }
    let is_about_tiles =
        matches!(route::stem(&request.path).0.as_slice(), ["gwc", "rest", "seed" | "masstruncate", ..]);
    let sent = state.proxy.clone().change_by_rest(change, !is_about_tiles, client.send(request));
    let response = response::screened(sent.await.map_err(Error::upstream)?, session, &head.method).await?;
    response::streamed(response, &links).await
}
