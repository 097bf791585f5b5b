//! GeoServer's own `/rest` and `/gwc/rest`, under our rules.

mod client;
mod path;
mod response;

use axum::extract::Request;
use axum::response::{IntoResponse, Response};
use bytes::Bytes;
use http_body::Body as _;

use self::client::{Content, RestClient, RestRequest};
pub use self::path::RestPath;
use super::{Error, GeoServerRest, Session, State, guard};
use crate::auth;
use crate::proxy::RestChange;

pub async fn answer(
    state: &State,
    settings: &GeoServerRest,
    path: Result<RestPath, Error>,
    request: Request,
) -> Response {
    let (head, body) = request.into_parts();
    // GeoNode puts its users' tokens there. A key in a URL opens the data port only.
    let query = form_urlencoded::parse(head.uri.query().unwrap_or_default().as_bytes());
    let tokens = query.filter(|(name, _)| name.eq_ignore_ascii_case("access_token"));
    let tokens = form_urlencoded::Serializer::new(String::new()).extend_pairs(tokens).finish();
    let session =
        match guard::identify(state, &state.store.snapshot(), &head.extensions, &head.headers, Some(&tokens))
            .await
        {
            Ok(session) => session,
            Err(refusal) => return *refusal,
        };
    let client = RestClient::new(state.upstream.clone(), settings.authorization.clone());
    let mut response = serve(state, client, &session, path, &head, body).await.into_response();
    state.authenticator.challenge(&mut response, None);
    response
}

async fn serve(
    state: &State,
    client: RestClient,
    session: &Session,
    path: Result<RestPath, Error>,
    head: &http::request::Parts,
    body: axum::body::Body,
) -> Result<Response, Error> {
    let path = path?;
    let change = RestChange {
        user: session.caller.user.clone(),
        address: session.address,
        operation: format!("{} {}", head.method, path.encoded()).into(),
    };
    let refresh = !matches!(path.segments().as_slice(), ["gwc", "rest", "seed" | "masstruncate", ..]);
    let query = form_urlencoded::parse(head.uri.query().unwrap_or_default().as_bytes());
    let request = RestRequest {
        method: head.method.clone(),
        path,
        query: query.into_owned().filter(|(name, _)| !auth::is_credential(name)).collect(),
        headers: head.headers.clone(),
        content: if body.is_end_stream() { Content::Whole(Bytes::new()) } else { Content::Streamed(body) },
    };
    let permitted = async {
        state.store.check_fresh()?;
        if !session.caller.is_administrator() {
            return Err(session.refusal("this needs an administrator"));
        }
        guard::cross_site::check(&head.uri, &head.method, !head.method.is_safe(), &head.headers)
    };
    let permitted = permitted.await;
    let response = match permitted {
        Ok(()) if head.method.is_safe() => client.send(request).await.map_err(Error::upstream)?,
        Ok(()) => {
            let sent = state.proxy.clone().change_by_rest(change, refresh, client.send(request));
            sent.await.map_err(Error::upstream)?
        }
        Err(error) => {
            if !head.method.is_safe() {
                state.proxy.record_refused(change, error.status, &error.message);
            }
            return Err(error);
        }
    };
    response::streamed(response, &response::links(state, head)).await
}
