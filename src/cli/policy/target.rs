//! The policy that a command works on: a running server's, or a store's.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use http::Method;
use url::Url;

use super::server::Server;
use crate::admin::import::{Imported, Report, merge};
use crate::cli::config::{StoreSettings, web_url};
use crate::cli::deployment;
use crate::cli::outcome::Failure;
use crate::insight::{self, AccessDifference};
use crate::policy::Policy;
use crate::store::file::{Ownership, PolicyFile, Secrets, export, export_part};
use crate::store::{Applied, Store, StoreError};

#[derive(Args)]
pub struct Target {
    /// A running server's admin port, such as http://127.0.0.1:8001. Without it, the store is opened
    #[arg(long, value_name = "URL", value_parser = web_url)]
    server: Option<Url>,
    /// The administrator to sign in as. The password is MAPWARDEN_ADMIN_PASSWORD
    #[arg(long, value_name = "NAME", default_value = "admin")]
    user: String,
    /// The password, in place of MAPWARDEN_ADMIN_PASSWORD
    #[arg(long, value_name = "FILE")]
    admin_password_file: Option<PathBuf>,
    /// Authorities to trust for the server, beside the system's
    #[arg(long, value_name = "FILE")]
    tls_ca: Option<PathBuf>,
    #[command(flatten)]
    store: StoreSettings,
}

impl Target {
    pub async fn export(
        &self,
        secrets: Secrets,
        version: Option<u64>,
        owns: Option<&str>,
    ) -> Result<String, Failure> {
        let secrets = if version.is_some() { Secrets::LeftOut } else { secrets };
        let part =
            owns.map(str::parse::<Ownership>).transpose().map_err(|error| format!("--owns: {error}"))?;
        if let Some(server) = self.server()? {
            let given = [("version", version.map(|it| it.to_string())), ("owns", owns.map(Into::into))];
            let mut query =
                form_urlencoded::Serializer::new(format!("secrets={}", secrets == Secrets::Included));
            let query = query
                .extend_pairs(given.into_iter().filter_map(|(name, value)| Some((name, value?))))
                .finish();
            return server.text(&format!("policy?{query}")).await;
        }
        let store = self.inspect().await?;
        let policy = store.policy_at(version.unwrap_or(store.snapshot().version())).await?;
        Ok(part.map_or_else(|| export(&policy, secrets), |part| export_part(&policy, secrets, &part)))
    }

    /// A server's comes without its secrets.
    pub async fn policy(&self) -> Result<Arc<Policy>, Failure> {
        let Some(server) = self.server()? else { return Ok(self.inspect().await?.snapshot()) };
        let text = server.text("policy?secrets=false").await?;
        Ok(PolicyFile::parse("the server's policy", &text)?.policy().successor(0).into())
    }

    pub async fn apply(&self, file: PolicyFile, dry_run: bool) -> Result<Applied, Failure> {
        if let Some(server) = self.server()? {
            return server.call(Method::PUT, &format!("policy?dry_run={dry_run}"), file.to_text()).await;
        }
        if dry_run {
            return Ok(self.inspect().await?.preview(file)?);
        }
        let store = self.open().await?;
        let applied = store.apply("(command line)", file).await?;
        store.settle().await;
        Ok(applied)
    }

    pub async fn access_difference(
        &self,
        file: &PolicyFile,
        instance: &str,
    ) -> Result<AccessDifference, Failure> {
        if let Some(server) = self.server()? {
            return server.call(Method::POST, "dry-run", file.to_text()).await;
        }
        let before = self.inspect().await?.snapshot();
        Ok(insight::compare(&before, &*file.applied_to(&before)?, &deployment::offline(instance)))
    }

    pub async fn import(&self, mut found: Imported, dry_run: bool) -> Result<Report, Failure> {
        if let Some(server) = self.server()? {
            let report: Report =
                server.call(Method::POST, &format!("import?dry_run={dry_run}"), found.to_backup()).await?;
            found.report.added = report.added;
            found.report.losses.extend(report.losses);
            found.report.notes.extend(report.notes);
        } else if dry_run {
            let mut draft = match Store::inspect(&self.store.location()).await {
                Ok(store) => store.snapshot().draft(),
                Err(StoreError::Missing) => Policy::default().draft(),
                Err(error) => return Err(self.named(error).into()),
            };
            merge(&mut draft, &found.draft, &mut found.report)?;
        } else {
            let store = self.open().await?;
            store.edit("(import)", |draft| merge(draft, &found.draft, &mut found.report)).await?;
            store.settle().await;
        }
        Ok(found.report)
    }

    pub fn authorities(&self) -> Option<&Path> {
        self.tls_ca.as_deref()
    }

    pub async fn inspect(&self) -> Result<Store, String> {
        Store::inspect(&self.store.location()).await.map_err(|error| self.named(error))
    }

    pub async fn open(&self) -> Result<Store, String> {
        Store::open(&self.store.location()).await.map_err(|error| self.named(error))
    }

    pub fn server(&self) -> Result<Option<Server>, Failure> {
        let Some(url) = &self.server else { return Ok(None) };
        Server::new(url, &self.user, self.admin_password_file.as_deref(), self.authorities()).map(Some)
    }

    fn named(&self, error: StoreError) -> String {
        format!("{}: {error}", self.store.location())
    }
}
