//! From a `postgres://` URL to a session.

use std::future::poll_fn;
use std::sync::Arc;
use std::time::Duration;

use tokio::sync::Notify;
use tokio::task::JoinHandle;
use tokio_postgres::config::TargetSessionAttrs;
use tokio_postgres::{AsyncMessage, Client, Config};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::timeout::within;
use super::tls;
use super::url::{self, Target};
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
    pub fn from_url(url: &str) -> Result<Self> {
        let Target { config, check, authorities } = url::read(url, |name| std::env::var(name).ok())?;
        Ok(Self { config: with_defaults(config), tls: tls::connector(check, authorities.as_deref())? })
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
    if config.get_application_name().is_none() {
        config.application_name("mapwarden");
    }
    if config.get_connect_timeout().is_none() {
        config.connect_timeout(SILENCE);
    }
    // A standby takes neither writes nor LISTEN.
    config.target_session_attrs(TargetSessionAttrs::ReadWrite);
    config
}
