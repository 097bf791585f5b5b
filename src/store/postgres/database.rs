//! From a `postgres://` URL to a session.

use std::future::poll_fn;
use std::sync::Arc;
use std::time::Duration;

use percent_encoding::percent_decode_str;
use tokio::sync::Notify;
use tokio::task::JoinHandle;
use tokio_postgres::config::{SslMode, TargetSessionAttrs};
use tokio_postgres::{AsyncMessage, Client, Config};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::{tls, within};
use crate::store::StoreError;
use crate::store::sql::Result;

/// How long a host may be silent before it counts as away.
const SILENCE: Duration = Duration::from_secs(5);

/// A node that freezes in the middle of a write must not hold up the others for ever.
const SESSION: &str = "SET idle_in_transaction_session_timeout = '90s'";

#[derive(Clone)]
pub struct Database {
    config: Config,
    tls: MakeRustlsConnect,
}

/// Dropping it hangs up.
pub struct Session {
    pub client: Client,
    /// Woken by a notification, and when the connection ends.
    news: Arc<Notify>,
    driver: JoinHandle<()>,
}

impl Drop for Session {
    fn drop(&mut self) {
        self.driver.abort();
    }
}

impl Database {
    /// Reads a URL as libpq does. No error quotes it, since it may hold the password.
    pub fn from_url(url: &str) -> Result<Self> {
        if !url.starts_with("postgres://") && !url.starts_with("postgresql://") {
            return Err(StoreError::unavailable("a store is a file's path or a postgres:// URL"));
        }
        let (base, query) = url.split_once('?').unwrap_or((url, ""));
        if base.matches('@').count() > 1 {
            return Err(malformed());
        }
        let (mut mode, mut authority, mut others) = ("prefer", None, Vec::new());
        for parameter in query.split('&').filter(|parameter| !parameter.is_empty()) {
            match parameter.split_once('=') {
                Some(("sslmode", value)) => mode = value,
                Some(("sslrootcert", path)) => authority = Some(percent_decode_str(path).decode_utf8_lossy()),
                _ => others.push(parameter.replace('@', "%40")),
            }
        }
        let mut config: Config = format!("{base}?{}", others.join("&")).parse().map_err(|_| malformed())?;
        let check = match (mode, authority.as_deref()) {
            ("verify-full", _) | (_, Some("system")) => tls::Check::AuthorityAndName,
            ("verify-ca", _) | ("prefer" | "require", Some(_)) => tls::Check::Authority,
            ("disable", _) | ("prefer" | "require", None) => tls::Check::Nothing,
            _ => {
                let modes = "sslmode must be disable, prefer, require, verify-ca or verify-full";
                return Err(StoreError::unavailable(modes));
            }
        };
        config.ssl_mode(match (mode, &authority) {
            ("disable", _) => SslMode::Disable,
            ("prefer", None) => SslMode::Prefer,
            _ => SslMode::Require,
        });
        let tls = tls::connector(check, authority.as_deref().filter(|path| *path != "system"))?;
        Ok(Self { config: with_defaults(config), tls })
    }

    pub async fn connect(&self) -> Result<Session> {
        let each = self.config.get_connect_timeout().copied().unwrap_or(SILENCE);
        let limit = each.saturating_mul(self.config.get_hosts().len() as u32 + 1);
        let (client, mut connection) = within(limit, self.config.connect(self.tls.clone())).await?;
        let news = Arc::new(Notify::new());
        let waker = news.clone();
        let driver = tokio::spawn(async move {
            while let Some(Ok(message)) = poll_fn(|context| connection.poll_message(context)).await {
                if matches!(message, AsyncMessage::Notification(_)) {
                    waker.notify_one();
                }
            }
            waker.notify_one();
        });
        let session = Session { client, news, driver };
        within(SILENCE, session.client.batch_execute(SESSION)).await?;
        Ok(session)
    }

    /// A session that hears of every change that any node commits.
    pub async fn listen(&self) -> Result<Session> {
        let session = self.connect().await?;
        within(SILENCE, session.client.batch_execute("LISTEN mapwarden")).await?;
        Ok(session)
    }
}

impl Session {
    pub async fn news(&self) {
        self.news.notified().await;
    }

    /// The store's format and the stamp of its newest version.
    pub async fn newest(&self) -> Result<(i64, i64)> {
        let sql = "SELECT format, stamp FROM mapwarden_head";
        let row = within(SILENCE, self.client.query_typed_one(sql, &[])).await?;
        Ok((row.try_get(0)?, row.try_get(1)?))
    }
}

fn with_defaults(mut config: Config) -> Config {
    if let (None, Ok(password)) = (config.get_password(), std::env::var("PGPASSWORD")) {
        config.password(password);
    }
    if config.get_application_name().is_none() {
        config.application_name("mapwarden");
    }
    if config.get_connect_timeout().is_none() {
        config.connect_timeout(SILENCE);
    }
    if config.get_tcp_user_timeout().is_none() {
        config.tcp_user_timeout(2 * SILENCE).keepalives_idle(SILENCE).keepalives_interval(SILENCE);
    }
    // A standby takes neither writes nor LISTEN.
    config.target_session_attrs(TargetSessionAttrs::ReadWrite);
    config
}

fn malformed() -> StoreError {
    StoreError::unavailable(
        "its URL is not postgres://USER:PASSWORD@HOST:PORT/DATABASE with parameters that libpq and \
         mapwarden share; in a password, write @ as %40, / as %2F, ? as %3F and % as %25",
    )
}
