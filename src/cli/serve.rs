//! `mapwarden serve`: puts the parts together, opens both ports, and shuts down gracefully.

mod routes;
mod store;
mod welcome;

use std::io;
use std::net::SocketAddr;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

use tokio_util::sync::CancellationToken;

use self::welcome::Welcome;
use super::config::Settings;
use super::outcome::{Failure, Outcome};
use super::{logging, runtime};
use crate::auth::Authenticator;
use crate::geoserver::catalog::Catalog;
use crate::geoserver::upstream::Upstream;
use crate::monitor::{MetricSources, Monitor};
use crate::policy::Caller;
use crate::proxy::Proxy;
use crate::server::listen::{self, Port};
use crate::server::tls;

const LEAST_FLUSH_TIME: Duration = Duration::from_secs(2);

pub fn run(settings: &Settings) -> Outcome {
    logging::start(&settings.logs);
    let monitor = Arc::new(Monitor::start(settings.logs.decision_log.clone())?);
    let outcome = runtime::block_on(serve(settings, monitor.clone()))?;
    // The runtime has dropped the requests that were still running, and each has left its record.
    let max_wait = settings.limits.shutdown_timeout.max(LEAST_FLUSH_TIME);
    monitor.audit.flush(max_wait);
    monitor.decisions.flush(max_wait);
    outcome
}

async fn serve(settings: &Settings, monitor: Arc<Monitor>) -> Outcome {
    settings.request_limits().put_in_force();
    if settings.policy.authenticated_pass {
        Caller::give_implicit_roles_a_pass();
    }
    // All that can be wrong with the settings shows before the store is touched.
    let trust = tls::client(settings.ports.tls_ca.as_deref())?;
    let upstream = Upstream::new(settings.upstream(&trust)?)?;
    let identity = settings.identity.resolve(&trust)?;
    let admin = settings.admin()?;
    let certificate = settings.certificate()?;
    let options = settings.listen(certificate.clone())?;
    let data_port = bind("--listen", settings.ports.listen, &options).await?;
    let admin_port = bind("--admin-listen", settings.ports.admin_listen, &options).await?;

    let store = store::open(settings).await?;
    if !settings.logs.no_audit {
        let retention = Duration::from_hours(24) * settings.logs.audit_retention;
        monitor.audit.start(settings.store.location(), retention)?;
    }
    let authenticator = Arc::new(Authenticator::new(store.clone(), identity));
    // Each replica numbers its configuration in its own way.
    let catalog = Catalog::new(upstream.pinned(), settings.catalog());
    let enforce = Arc::new(settings.enforce());
    let proxy = settings.proxy(enforce.clone());
    let shared = proxy.shared.clone();
    let proxy = Arc::new(Proxy::new(
        store.clone(),
        authenticator.clone(),
        catalog.clone(),
        upstream.clone(),
        monitor.clone(),
        proxy,
    ));
    let sources =
        MetricSources { monitor, store, catalog: catalog.clone(), upstream: upstream.clone(), shared };
    let router = routes::router(sources, authenticator.clone(), enforce, admin, proxy.clone());

    let welcome = settings.policy.demo.then(|| Welcome::new(&upstream, catalog.clone()));
    tokio::spawn(async move { catalog.keep_fresh().await });
    tokio::spawn(async move { authenticator.keep_fresh().await });
    tokio::spawn(upstream.watch_health());
    if let Some(certificate) = certificate {
        tokio::spawn(certificate.keep_fresh());
    }

    let mut signals = Signals::listen()?;
    tracing::info!("data port listening on {}", data_port.url()?);
    tracing::info!("admin port listening on {}", admin_port.url()?);
    if let Some(welcome) = welcome {
        tokio::spawn(welcome.print(data_port.url()?, admin_port.url()?));
    }
    let stop = CancellationToken::new();
    let data = {
        let proxy = proxy.clone();
        move |request, peer| proxy.clone().handle(request, peer)
    };
    let data = tokio::spawn(data_port.serve(data, stop.clone()));
    let admin = move |request, peer| routes::answer(router.clone(), request, peer);
    let admin = tokio::spawn(admin_port.serve(admin, stop.clone()));

    signals.next().await;
    stop.cancel();
    let max_wait = settings.limits.shutdown_timeout;
    tracing::info!("stopping; running requests have {max_wait:?} to finish");
    let all_answered = async {
        _ = tokio::join!(data, admin);
        proxy.finish_writes().await;
    };
    let finished = tokio::select! {
        () = all_answered => true,
        () = tokio::time::sleep(max_wait) => false,
        () = signals.next() => false,
    };
    if !finished {
        tracing::warn!("cutting off the requests that are still running");
    }
    proxy.stop();
    Ok(ExitCode::SUCCESS)
}

async fn bind(flag: &str, address: SocketAddr, options: &listen::Options) -> Result<Port, Failure> {
    let port = Port::bind(address, options.clone()).await;
    Ok(port.map_err(|error| format!("cannot listen on {address}: {error}; choose another {flag}"))?)
}

/// The requests to stop: an interrupt, and on Unix also SIGTERM.
struct Signals {
    #[cfg(unix)]
    terminate: tokio::signal::unix::Signal,
}

impl Signals {
    fn listen() -> io::Result<Self> {
        Ok(Self {
            #[cfg(unix)]
            terminate: tokio::signal::unix::signal(tokio::signal::unix::SignalKind::terminate())?,
        })
    }

    async fn next(&mut self) {
        #[cfg(unix)]
        let terminate = self.terminate.recv();
        #[cfg(not(unix))]
        let terminate = std::future::pending::<()>();
        tokio::select! {
            Ok(()) = tokio::signal::ctrl_c() => {}
            _ = terminate => {}
        }
    }
}
