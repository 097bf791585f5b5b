//! From a `postgres://` URL to a session.
//!
//! A session keeps no setting and no prepared statement, since a pooler may give each transaction another server.

use std::future::poll_fn;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use tokio::sync::Notify;
use tokio::task::JoinHandle;
use tokio_postgres::config::TargetSessionAttrs;
use tokio_postgres::{AsyncMessage, Client, Config};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::password::PasswordFile;
use super::timeout::within;
use super::tls;
use super::url::{self, Target};
use crate::store::StoreError;
use crate::store::sql::Result;

/// How long a host may be silent before it counts as away.
const SILENCE: Duration = Duration::from_secs(5);

/// Any account sees the receiver's row, and only while it is connected to its primary.
const STATUS: &str = "SELECT format, version, stamp, pg_is_in_recovery(), EXISTS (SELECT FROM pg_stat_wal_receiver),
    coalesce(pg_last_wal_receive_lsn() - '0/0', 0)::bigint, coalesce(pg_last_wal_replay_lsn() - '0/0', 0)::bigint
    FROM mapwarden_head";

#[derive(Clone)]
pub struct Database {
    config: Config,
    password_file: Option<PasswordFile>,
    tls: MakeRustlsConnect,
}

/// Dropping it hangs up.
pub struct Session {
    pub client: Client,
    pub is_read_only: bool,
    /// Woken by a notification, and when the connection ends.
    news: Arc<Notify>,
    driver: JoinHandle<()>,
}

/// The store's head, as one server has it.
pub struct Status {
    pub format: i64,
    pub version: i64,
    pub stamp: i64,
    /// `None` on a primary.
    pub replication: Option<Replication>,
}

/// How far a standby has got in the write-ahead log.
pub struct Replication {
    pub is_streaming: bool,
    pub received: i64,
    pub replayed: i64,
}

impl Drop for Session {
    fn drop(&mut self) {
        self.driver.abort();
    }
}

impl Database {
    pub fn from_url(url: &str, password_file: Option<&Path>) -> Result<Self> {
        let Target { mut config, passfile, check, authorities } =
            url::read(url, |name| std::env::var(name).ok())?;
        let has_password = config.get_password().is_some_and(|password| !password.is_empty());
        if has_password && password_file.is_some() {
            let both = "both --store-password-file and the URL or PGPASSWORD give a password; keep one";
            return Err(StoreError::unavailable(both));
        }
        if config.get_application_name().is_none() {
            config.application_name("mapwarden");
        }
        if config.get_connect_timeout().is_none() {
            config.connect_timeout(SILENCE);
        }
        let password_file = password_file.map(|path| PasswordFile::Plain(path.into()));
        let password_file = password_file.or(passfile.filter(|_| !has_password));
        Ok(Self { config, password_file, tls: tls::connector(check, authorities.as_deref())? })
    }

    pub fn has_several_hosts(&self) -> bool {
        self.config.get_hosts().len().max(self.config.get_hostaddrs().len()) > 1
    }

    /// To the host that takes writes, or else to a standby, unless the URL rules that out.
    pub async fn connect(&self) -> Result<Session> {
        if self.config.get_target_session_attrs() == TargetSessionAttrs::ReadWrite {
            return self.connect_to_primary().await;
        }
        if self.has_several_hosts()
            && let Ok(session) = self.connect_to_primary().await
        {
            return Ok(session);
        }
        self.connect_to(TargetSessionAttrs::Any).await
    }

    pub async fn connect_to_primary(&self) -> Result<Session> {
        self.connect_to(TargetSessionAttrs::ReadWrite).await
    }

    async fn connect_to(&self, wanted: TargetSessionAttrs) -> Result<Session> {
        let mut config = self.config.clone();
        config.target_session_attrs(wanted);
        if let Some(password) = self.password_file.as_ref().map_or(Ok(None), |file| file.read(&config))? {
            config.password(password);
        }
        let each = config.get_connect_timeout().copied().unwrap_or(SILENCE);
        let limit = each.saturating_mul(config.get_hosts().len() as u32 + 1);
        let (client, mut connection) = within(limit, config.connect(self.tls.clone())).await?;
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
        let mut session = Session { client, is_read_only: false, news, driver };
        let sql = "SELECT current_setting('transaction_read_only') = 'on'";
        session.is_read_only = within(SILENCE, session.client.query_typed_one(sql, &[])).await?.try_get(0)?;
        Ok(session)
    }
}

impl Session {
    /// Asks to hear of every change that any node commits. A standby cannot, and a pooler may pass nothing on.
    pub async fn listen(&self) -> Result<()> {
        match self.is_read_only {
            true => Ok(()),
            false => within(SILENCE, self.client.batch_execute("LISTEN mapwarden")).await,
        }
    }

    pub async fn news(&self) {
        self.news.notified().await;
    }

    pub async fn status(&self) -> Result<Status> {
        let row = within(SILENCE, self.client.query_typed_one(STATUS, &[])).await?;
        let replication = Replication {
            is_streaming: row.try_get(4)?,
            received: row.try_get(5)?,
            replayed: row.try_get(6)?,
        };
        let replication = row.try_get::<_, bool>(3)?.then_some(replication);
        Ok(Status { format: row.try_get(0)?, version: row.try_get(1)?, stamp: row.try_get(2)?, replication })
    }
}
