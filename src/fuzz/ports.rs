//! Both ports within this process, under the policy of the end-to-end tests.

use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::ConnectInfo;
use bytes::Bytes;
use http::{HeaderName, Request, StatusCode};
use http_body_util::{BodyExt, Full};
use parking_lot::Mutex;
use tokio::runtime::Runtime;
use tower::ServiceExt;

use super::geoserver::{self, Answer, Script};
use crate::admin;
use crate::auth::{self, Authenticator, Gateway, Proxies};
use crate::geoserver::catalog::{self, Catalog};
use crate::geoserver::upstream::Upstream;
use crate::monitor::Monitor;
use crate::policy::Policy;
use crate::proxy::{self, Proxy};
use crate::server::listen::Peer;
use crate::store::Store;
use crate::store::file::PolicyFile;

const POLICY: &str = include_str!("../../tests/e2e/rig/policy.toml");
const KEEPER: &str = "\n[[admin_rules]]\naccess = 'admin'\nrole = 'keeper'\nworkspace = 'inland'";
pub const FORM: &str = "application/x-www-form-urlencoded";
const PEER: SocketAddr = SocketAddr::new(std::net::IpAddr::V4(Ipv4Addr::LOCALHOST), 1);
/// Callers are named by a gateway, since checking a password would take most of the time.
pub const USER: HeaderName = HeaderName::from_static("user");
const ROLES: HeaderName = HeaderName::from_static("roles");
/// The store's history grows with every change, so it is replaced after this many.
const CHANGES_PER_STORE: u64 = 1000;

pub struct Ports {
    runtime: Runtime,
    script: Arc<Mutex<Script>>,
    state: admin::State,
    router: Router,
}

/// What became of a request on the data port.
pub struct Outcome {
    pub status: StatusCode,
    /// `None` if it was broken off.
    pub body: Option<Bytes>,
    pub forwarded: Vec<Request<Bytes>>,
}

impl Ports {
    pub fn start() -> Self {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        let script = Arc::<Mutex<Script>>::default();
        let catalog = new_catalog(runtime.block_on(geoserver::start(None)));
        runtime.block_on(catalog.pin()).unwrap();
        let upstream = runtime.block_on(geoserver::start(Some(script.clone())));
        let state = runtime.block_on(assemble(catalog, upstream));
        let ports = Self { router: admin::router(state.clone()), runtime, script, state };
        assert!(ports.enact(&usual_policy()));
        ports
    }

    pub fn policy(&self) -> Arc<Policy> {
        self.state.store.snapshot()
    }

    #[must_use]
    pub fn enact(&self, policy: &Policy) -> bool {
        self.runtime.block_on(self.state.store.edit("harness", |draft| draft.replace_with(policy))).is_ok()
    }

    /// Undoes what calls to the admin port have changed.
    pub fn reset(&mut self) {
        // A call may also have used up the ids.
        if self.policy().version() > CHANGES_PER_STORE || !self.enact(&usual_policy()) {
            let admin::State { catalog, upstream, .. } = self.state.clone();
            self.state = self.runtime.block_on(assemble(catalog, upstream));
            self.router = admin::router(self.state.clone());
            assert!(self.enact(&usual_policy()));
        }
    }

    pub fn data(&self, request: Request<Bytes>, answer: Option<Answer>) -> Outcome {
        *self.script.lock() = Script { answer, ..Script::default() };
        self.through(self.state.proxy.clone(), request)
    }

    /// With a catalog that has yet to learn everything, and gets `answer` where a URL ends with `question`.
    pub fn data_with_new_catalog(&self, request: Request<Bytes>, question: &str, answer: Answer) -> Outcome {
        *self.script.lock() = Script { answer: Some(answer), only: question.into(), seen: Vec::new() };
        let catalog = new_catalog(self.state.upstream.clone());
        let admin::State { store, authenticator, upstream, .. } = &self.state;
        self.through(new_proxy(store, authenticator, &catalog, upstream).into(), request)
    }

    fn through(&self, proxy: Arc<Proxy>, request: Request<Bytes>) -> Outcome {
        self.runtime.block_on(async {
            let peer = Peer { address: PEER, tls: false };
            let (head, body) = proxy.handle(request.map(Full::new), peer).await.into_parts();
            let body = body.collect().await.ok().map(|body| body.to_bytes());
            Outcome { status: head.status, body, forwarded: std::mem::take(&mut self.script.lock().seen) }
        })
    }

    /// What would be sent to GeoServer for an anonymous caller's form or document. `None` if it is refused.
    #[cfg(test)]
    pub fn plan(&self, path: &str, body: &str) -> Option<Vec<crate::ows::Outgoing>> {
        use crate::enforce;
        use crate::ows::{Incoming, Payload, Route};

        let payload = Payload::read(None, Some(FORM), body.as_bytes()).unwrap();
        let (route, headers) = (Route::parse(path).unwrap(), http::HeaderMap::new());
        let incoming = Incoming::new(&route, &headers, &payload).unwrap();
        let admin::State { catalog, upstream, enforce: settings, .. } = &self.state;
        self.runtime.block_on(async {
            let context = enforce::Context {
                access: enforce::AccessQuery::new(self.policy(), settings.clone(), Arc::default(), None),
                catalog: catalog.pin().await.unwrap(),
                upstream,
                share: &Default::default(),
                scope: route.scope.clone(),
            };
            let mut verdict = enforce::Verdict::default();
            let mut resolver = enforce::Resolver::new(context, &mut verdict);
            let plan = enforce::plan(&mut resolver, &Default::default(), &incoming).await.ok()?;
            Some(plan.requests().into_iter().cloned().collect())
        })
    }

    /// Calls the admin port as an administrator.
    pub fn admin(&self, request: Request<Bytes>) -> (StatusCode, Bytes) {
        let (status, body, _) = self.admin_as("chief", request);
        (status, body)
    }

    /// The same as a user with the role of its name. Also gives what went to GeoServer.
    pub fn admin_as(
        &self,
        user: &str,
        mut request: Request<Bytes>,
    ) -> (StatusCode, Bytes, Vec<Request<Bytes>>) {
        *self.script.lock() = Script::default();
        request.extensions_mut().insert(ConnectInfo(PEER));
        request.headers_mut().extend([USER, ROLES].map(|name| (name, user.parse().unwrap())));
        let (head, body) = self.runtime.block_on(async {
            let Ok(response) = self.router.clone().oneshot(request.map(Full::new)).await;
            let (head, body) = response.into_parts();
            (head, body.collect().await.unwrap().to_bytes())
        });
        (head.status, body, std::mem::take(&mut self.script.lock().seen))
    }
}

fn usual_policy() -> Policy {
    static FILE: std::sync::LazyLock<PolicyFile> =
        std::sync::LazyLock::new(|| PolicyFile::parse("policy.toml", &[POLICY, KEEPER].concat()).unwrap());
    FILE.policy().successor(0)
}

async fn assemble(catalog: Catalog, upstream: Upstream) -> admin::State {
    let store = Store::in_memory();
    let gateway = Gateway {
        user_header: USER,
        roles_header: Some(ROLES),
        attribute_headers: Vec::new(),
        admin_roles: vec!["chief".into()],
    };
    let proxies = Proxies { trusted: vec![PEER.ip().into()], ..Default::default() };
    let identity = auth::Settings { proxies, gateway: Some(gateway), ..Default::default() };
    let authenticator = Arc::new(Authenticator::new(store.clone(), identity));
    admin::State {
        proxy: Arc::new(new_proxy(&store, &authenticator, &catalog, &upstream)),
        store,
        authenticator,
        catalog,
        monitor: Arc::new(Monitor::start(None).unwrap()),
        upstream,
        enforce: Arc::default(),
        settings: admin::Settings {
            geoserver_rest: Some(admin::GeoServerRest {
                authorization: "Basic YTpi".parse().unwrap(),
                workspace_stores: false,
            }),
            ..Default::default()
        },
    }
}

fn new_catalog(upstream: Upstream) -> Catalog {
    Catalog::new(upstream, catalog::Settings { refresh: Duration::MAX })
}

fn new_proxy(
    store: &Store,
    authenticator: &Arc<Authenticator>,
    catalog: &Catalog,
    upstream: &Upstream,
) -> Proxy {
    let settings = proxy::Settings {
        ogc_api: true,
        enforce: Arc::default(),
        public_url: None,
        cors: proxy::Cors { origins: Vec::new() },
        pass_through: Vec::new(),
        sign_on: None,
        max_url: usize::MAX,
        max_body: usize::MAX,
        shared: proxy::Shared::unlimited(),
        budget: crate::server::budget::Budget::new(usize::MAX, Duration::ZERO),
    };
    Proxy::new(
        store.clone(),
        authenticator.clone(),
        catalog.clone(),
        upstream.clone(),
        Arc::new(Monitor::start(None).unwrap()),
        settings,
    )
}
