//! Answers a request on a passed path.

use bytes::Bytes;
use http::header::{CONTENT_LENGTH, CONTENT_TYPE};
use http::{Request, Response, StatusCode};

use super::relocation::Relocation;
use super::write_outcome::WriteOutcome;
use super::{forward, relay};
use crate::auth;
use crate::ows::Exception;
use crate::reply::{self, Body};

impl super::Proxy {
    pub(super) async fn pass(
        &self,
        exchange: &mut super::Exchange<'_>,
        mut request: Request<Bytes>,
    ) -> Result<Response<Body>, Exception> {
        if let Some(sign_on) = &self.settings.sign_on {
            self.store.check_fresh().map_err(|stale| Exception::other(&stale).with_status(stale.status()))?;
            let query = exchange.head.uri.query().unwrap_or_default().to_owned();
            let identity = self.authenticate(exchange, Some(&auth::only_tokens(&query))).await?;
            // A browser asks for a password only after a 401.
            let mut parameters = form_urlencoded::parse(query.as_bytes());
            if identity.caller.user.is_none()
                && parameters.any(|(name, _)| name.eq_ignore_ascii_case("REQUIREAUTH"))
            {
                return Err(Exception::other("Sign in to use this URL").with_status(StatusCode::UNAUTHORIZED));
            }
            sign_on.write(&identity.caller, request.headers_mut())?;
        }
        let public = self.public_url(&exchange.head, exchange.peer);
        let relocation =
            Relocation::new(request.headers(), &self.upstream.bases(), self.catalog.link_base(), &public);
        relocation.iter().for_each(|relocation| relocation.adapt_request(request.headers_mut()));

        exchange.report.planned = true;
        forward::write_with_the_others().await;
        let writes = !request.method().is_safe();
        if writes {
            // What follows a semicolon may be a session's id.
            let bare = request.uri().path().split(';').next().unwrap_or_default();
            exchange.report.operation = format!("{} {bare}", request.method()).into();
            self.recorder.write_ahead(exchange.report).await?;
            exchange.write.begin()?;
        }
        let response = self.upstream.relay(request).await;
        if writes {
            let status = response.as_ref().map(Response::status);
            exchange.write.end(status.map_or_else(WriteOutcome::of_error, WriteOutcome::of_status));
        }
        let (mut head, body) = response?.into_parts();
        relay::adapt_response(&mut head.headers);
        relocation.iter().for_each(|relocation| relocation.adapt_response(&mut head.headers));
        let links = relocation.and_then(|relocation| relocation.links);
        let content_type = head.headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok());
        let body = reply::relinked(content_type.unwrap_or_default(), body, links.as_slice()).await?;
        if links.is_some() {
            head.headers.remove(CONTENT_LENGTH);
        }
        Ok(Response::from_parts(head, body))
    }
}
