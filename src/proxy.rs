//! The data port: authenticate, parse, plan, forward, finish.

mod actions;
mod cause;
mod compose;
mod cors;
mod details;
mod forward;
mod handover;
mod intake;
mod landing;
mod metered;
mod passed;
mod query;
mod rate_limits;
mod record;
mod relay;
mod relocation;
mod report;
mod rest_changes;
mod rows;
mod shared;
mod sign_on;
mod tile_cache;
mod weight;
mod write_outcome;
mod writes;

use std::error::Error;
use std::pin::pin;
use std::sync::Arc;

pub use actions::Action;
use bytes::Bytes;
pub use cors::Cors;
use http::header::{ALLOW, CONTENT_TYPE, HOST, RETRY_AFTER};
use http::request::Parts;
use http::uri::Authority;
use http::{HeaderValue, Method, Request, Response, StatusCode};
pub use rate_limits::{RateLimit, RateLimits};
pub use record::Sink;
pub use report::{AuditKind, Report};
pub use rest_changes::RestChange;
pub use shared::Shared;
pub use sign_on::SignOn;
pub use tile_cache::TileCache;

use self::details::Details;
use self::record::Recorder;
use self::writes::{AbandonedWrites, WriteProgress};
use crate::auth::{self, AuthError, Authenticator, Identity};
use crate::enforce::{self, AccessQuery, Context, Resolver};
use crate::geoserver::catalog::Catalog;
use crate::geoserver::upstream::Upstream;
use crate::ows::{Endpoint, Exception, ExceptionFormat, Incoming, Payload, Route};
use crate::policy::{Caller, Policy};
use crate::reply::{self, Body, Links};
use crate::server::Client;
use crate::server::budget::{Budget, Stage};
use crate::server::listen::Peer;
use crate::store::Store;

pub struct Settings {
    pub enforce: Arc<enforce::Settings>,
    /// What links start with. Without it, the request's own scheme and host, and the upstream's path.
    pub public_url: Option<String>,
    pub cors: Cors,
    /// Paths below the base, such as `/web`, that are passed on unchecked with the caller's credentials.
    pub pass_through: Vec<String>,
    pub sign_on: Option<SignOn>,
    pub ogc_api: bool,
    pub max_url: usize,
    pub max_body: usize,
    pub budget: Budget,
    pub shared: Arc<Shared>,
}

pub struct Proxy {
    store: Store,
    authenticator: Arc<Authenticator>,
    catalog: Catalog,
    upstream: Upstream,
    executions: enforce::processes::Executions,
    abandoned_writes: AbandonedWrites,
    recorder: Recorder,
    settings: Settings,
}

/// What is known of a request so far. It outlives a failure at any stage.
struct Exchange<'a> {
    head: Parts,
    peer: Peer,
    policy: Arc<Policy>,
    /// `None` until the request has been read.
    dialect: Option<ExceptionFormat>,
    unrecognised: Option<AuthError>,
    /// In seconds, for a caller who has passed a rate limit.
    retry_after: Option<u64>,
    report: &'a mut Report,
    write: &'a WriteProgress,
    /// Whom an administrator asks as, in place of any credentials.
    stand_in: Option<Arc<Caller>>,
}

impl Proxy {
    pub fn new(
        store: Store,
        authenticator: Arc<Authenticator>,
        catalog: Catalog,
        upstream: Upstream,
        sink: Arc<dyn Sink>,
        settings: Settings,
    ) -> Self {
        let (executions, abandoned_writes, recorder) =
            (Default::default(), Default::default(), Recorder::new(sink));
        Self { store, authenticator, catalog, upstream, executions, abandoned_writes, recorder, settings }
    }

    /// Answers a request and records it. Dropping the future cancels a read, and lets a write that was sent run on.
    pub fn handle<B>(
        self: Arc<Self>,
        request: Request<B>,
        peer: Peer,
    ) -> impl Future<Output = Response<Body>> + Send
    where
        B: http_body::Body<Data = Bytes, Error: Into<Box<dyn Error + Send + Sync>>> + Send + 'static,
    {
        self.abandoned_writes.clone().run(move |write| async move {
            let policy = self.store.snapshot();
            let mut recording = self.recorder.begin(Report::new(policy.version(), peer.address.ip()), &write);
            let (head, body) = request.into_parts();
            let exchange = Exchange::new(head, peer, policy, &mut recording.report, &write);
            let response = self.respond(exchange, body).await;
            recording.status = Some(response.status());
            forward::write_with_the_others().await;
            recording.reply(response)
        })
    }

    /// Returns once no write runs on without its client.
    pub async fn finish_writes(&self) {
        self.abandoned_writes.finished().await;
    }

    /// The requests that are still running are about to be dropped, and not by their clients.
    pub fn stop(&self) {
        self.recorder.stop();
    }

    /// What a caller would get for these parameters. The admin port vouches for who may ask this.
    pub async fn answer_as(
        &self,
        caller: Arc<Caller>,
        address: std::net::IpAddr,
        kvp: &crate::ows::Kvp,
    ) -> Response<Body> {
        let mut request = Request::new(http_body_util::Empty::new());
        *request.uri_mut() =
            format!("{}/ows?{}", self.upstream.path(), kvp.encode()).try_into().unwrap_or_default();
        let (peer, policy) = (Peer { address: (address, 0).into(), tls: false }, self.store.snapshot());
        let (mut report, write) =
            (Report::new(policy.version(), address), self.abandoned_writes.clone().progress());
        let (head, body) = request.into_parts();
        let exchange = Exchange::new(head, peer, policy, &mut report, &write);
        self.respond(Exchange { stand_in: Some(caller), ..exchange }, body).await
    }

    async fn respond<B>(&self, mut exchange: Exchange<'_>, body: B) -> Response<Body>
    where
        B: http_body::Body<Data = Bytes, Error: Into<Box<dyn Error + Send + Sync>>>,
    {
        let mut response = match self.answer(&mut exchange, body).await {
            Ok(response) => response,
            Err(exception) => {
                let mut response = exchange.rescue(&exception.abridged(), self.upstream.path());
                self.authenticator.challenge(&mut response, exchange.unrecognised.as_ref());
                response
            }
        };
        exchange.report.write_headers(response.headers_mut());
        self.settings.cors.write_headers(&exchange.head.headers, response.headers_mut());
        response
    }

    async fn answer<B>(&self, exchange: &mut Exchange<'_>, body: B) -> Result<Response<Body>, Exception>
    where
        B: http_body::Body<Data = Bytes, Error: Into<Box<dyn Error + Send + Sync>>>,
    {
        if exchange.head.method == Method::OPTIONS {
            return Ok(self.settings.cors.preflight(&exchange.head.headers));
        }
        let limit = self.settings.max_url;
        if exchange.head.uri.path_and_query().is_some_and(|target| target.as_str().len() > limit) {
            let message = format!("The URL is longer than the limit of {limit} bytes; send it as POST");
            return Err(Exception::other(message).with_status(StatusCode::URI_TOO_LONG));
        }
        if landing::is_asked_for(&exchange.head, self.upstream.path()) {
            exchange.report.planned = true;
            return Ok(landing::page(&self.public_url(&exchange.head, exchange.peer), self.settings.ogc_api));
        }
        let path = exchange.head.uri.path().strip_prefix(self.upstream.path());
        let path = path.filter(|path| path.starts_with('/')).ok_or_else(Exception::not_found)?;
        let share = &self.settings.budget.share();
        let read = |body| Box::pin(intake::read(body, self.settings.max_body, share));
        if relay::covers(&self.settings.pass_through, path) {
            let request = relay::request(&exchange.head, path, read(body).await?)?;
            return Box::pin(self.pass(exchange, request)).await;
        }
        let is_served = |route: &Route| self.settings.ogc_api || route.endpoint != Endpoint::Features;
        let route = Route::parse(path).filter(is_served).ok_or_else(Exception::not_found)?;
        if let Some(uri) = query::mended(&exchange.head.uri) {
            exchange.head.uri = uri;
        }
        self.store.check_fresh().map_err(|stale| Exception::other(&stale).with_status(stale.status()))?;
        let mut identity = self.authenticate(exchange, None).await?;

        let head = &exchange.head;
        let body = match head.method {
            Method::GET | Method::HEAD => Bytes::new(),
            _ if route.endpoint == Endpoint::Features => {
                let message = "Use GET; features are changed through WFS";
                return Err(Exception::other(message).with_status(StatusCode::METHOD_NOT_ALLOWED));
            }
            Method::POST => read(body).await?,
            _ => return Err(Exception::other("Use GET or POST").with_status(StatusCode::METHOD_NOT_ALLOWED)),
        };
        let content_type = head.headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok());
        let length = body.len();
        let payload = share
            .run(move || Payload::read(head.uri.query(), content_type, &body))?
            .at(&route, head.uri.query());
        // A client that turns a long URL into a form moves its key there too.
        if length > 0 && payload.kvp.iter().any(|(key, _)| auth::is_credential(key)) {
            let carried = payload.kvp.select(auth::is_credential)?.encode();
            identity = Box::pin(self.authenticate(exchange, Some(&carried))).await?;
        }

        let client = self.admit(exchange, &identity)?;
        let upstream = &self.upstream.queued(&self.settings.shared.upstream, client.clone());
        let Exchange { head, peer, policy, dialect, report, write, .. } = exchange;
        if payload.kvp.all("REQUIREAUTH").any(|value| value == "1" || value.eq_ignore_ascii_case("true")) {
            if identity.caller.user.is_none() {
                return Err(Exception::other("Sign in to use this URL").with_status(StatusCode::UNAUTHORIZED));
            }
            identity.link_parameters.push(("REQUIREAUTH", "1".into()));
        }
        if let Some(bytes) = weight::of_request(&payload, length) {
            share.hold(Stage::Working, bytes).await?;
        }
        // All that is parsed is dropped before the wait for GeoServer.
        let (plan, catalog) = share
            .run_future(pin!(async {
                let payload = payload;
                let incoming = Incoming::new(&route, &head.headers, &payload)?;
                *dialect = Some(ExceptionFormat::of(&incoming));
                report.service = Some(incoming.service);
                report.operation = incoming.operation.as_str().into();
                report.details = Details::of(&incoming);
                let settings = self.settings.enforce.clone();
                let access =
                    AccessQuery::new(policy.clone(), settings, identity.caller, Some(identity.address));
                let (catalog, scope) = (self.catalog.pin().await?, route.scope.clone());
                let context = Context { access, catalog: catalog.clone(), upstream, share, scope };
                let mut resolver = Resolver::new(context, &mut report.verdict);
                let plan = enforce::plan(&mut resolver, &self.executions, &incoming).await;
                let asked = resolver.finish();
                report.note_decision(&incoming, policy, asked, &catalog, plan.is_err());
                let plan = match plan {
                    Ok(plan) => plan,
                    Err(exception) => {
                        let Some(blank) = enforce::blank(&incoming, &exception) else {
                            return Err(exception);
                        };
                        report.verdict.deny();
                        report.reason = Some(exception.abridged().message);
                        blank
                    }
                };
                Ok((plan, catalog))
            }))
            .await?;
        report.planned = true;
        if forward::writes(&plan) {
            Box::pin(self.recorder.write_ahead(report)).await?;
        }

        let links = || {
            let bases = self.upstream.bases().into_iter().chain(catalog.link_base().map(Into::into));
            Links::new(bases, &self.public_url(head, *peer), &identity.link_parameters)
        };
        let response =
            forward::carry_out(plan, upstream, (&self.settings.shared, &client), share, write, &links).await;
        if write.outcome().is_some() {
            report.verdict.layers.iter().for_each(|layer| catalog.note_write(&layer.name));
        }
        response
    }

    /// Counts a request against its caller's rate limit. An administrator's view as that caller is not counted.
    fn admit(&self, exchange: &mut Exchange<'_>, identity: &Identity) -> Result<Client, Exception> {
        let client = Client::new(identity.caller.user.as_ref(), identity.address);
        let (limits, key) = (&self.settings.shared.rate_limits, exchange.report.key.as_deref());
        if exchange.stand_in.is_none()
            && let Err(exceeded) = limits.check(&client, &identity.caller, key)
        {
            exchange.retry_after = Some(exceeded.retry_after);
            return Err(Exception::other(exceeded).with_status(StatusCode::TOO_MANY_REQUESTS));
        }
        Ok(client)
    }

    /// `parameters` stand in for the URL's.
    async fn authenticate(
        &self,
        exchange: &mut Exchange<'_>,
        parameters: Option<&str>,
    ) -> Result<Identity, Exception> {
        let Exchange { head, peer, policy, unrecognised, report, stand_in, .. } = exchange;
        if let Some(caller) = stand_in.clone() {
            report.user.clone_from(&caller.user);
            return Ok(Identity {
                caller,
                address: peer.address.ip(),
                by_password: false,
                link_parameters: Vec::new(),
            });
        }
        let (query, peer) = (parameters.or(head.uri.query()), peer.address.ip());
        match self.authenticator.authenticate(policy, &head.headers, query, peer).await {
            Ok(identity) => {
                report.note_sign_in(policy, &identity);
                Ok(identity)
            }
            Err(error) => {
                report.address = self.authenticator.address(&head.headers, peer).unwrap_or(peer);
                report.note_failed_sign_in(&error, policy, &head.headers, query);
                let error = unrecognised.insert(error);
                Err(Exception::other(&error).with_status(error.status()))
            }
        }
    }

    fn public_url(&self, head: &Parts, peer: Peer) -> String {
        if let Some(url) = &self.settings.public_url {
            return url.clone();
        }
        let named = || Authority::try_from(head.headers.get(HOST)?.as_bytes()).ok();
        let host = head.uri.authority().cloned().or_else(named).filter(|host| !host.as_str().contains('@'));
        let scheme = if peer.tls { "https" } else { "http" };
        format!("{scheme}://{}{}", host.as_ref().map_or("localhost", Authority::as_str), self.upstream.path())
    }
}

impl<'a> Exchange<'a> {
    fn new(
        head: Parts,
        peer: Peer,
        policy: Arc<Policy>,
        report: &'a mut Report,
        write: &'a WriteProgress,
    ) -> Self {
        Self {
            head,
            peer,
            policy,
            dialect: None,
            unrecognised: None,
            retry_after: None,
            report,
            write,
            stand_in: None,
        }
    }

    /// The one place where a failure becomes a reply.
    fn rescue(&mut self, exception: &Exception, base: &str) -> Response<Body> {
        let uri = &self.head.uri;
        let guess =
            || Some(ExceptionFormat::of_url(&Route::parse(uri.path().strip_prefix(base)?)?, uri.query()));
        let dialect = self.dialect.or_else(guess).unwrap_or(ExceptionFormat::Text);
        let (status, content_type, body) = exception.write(dialect);
        self.report.fail(exception.message.to_string(), status.is_server_error());
        if status.is_server_error() {
            tracing::warn!(request = %self.report.id, "{:?}", exception.message);
        }
        let mut response = Response::new(reply::whole(body));
        *response.status_mut() = status;
        let headers = response.headers_mut();
        headers.insert(CONTENT_TYPE, HeaderValue::from_static(content_type));
        forward::keep_private(headers, Some("no-store"));
        headers.extend(self.retry_after.map(|seconds| (RETRY_AFTER, seconds.into())));
        if status == StatusCode::METHOD_NOT_ALLOWED {
            let methods =
                if dialect == ExceptionFormat::OgcApi { "GET, HEAD, OPTIONS" } else { cors::METHODS };
            headers.insert(ALLOW, HeaderValue::from_static(methods));
        }
        response
    }
}
