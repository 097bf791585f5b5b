//! `mapwarden explain`: why a request is decided as it is, and who can reach what.

use std::fmt::Display;
use std::net::IpAddr;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use clap::{ArgGroup, Args};
use http::Method;
use jiff::civil::Date;
use serde::Serialize;
use smol_str::SmolStr;
use url::Url;

use super::config::web_url;
use super::deployment::DeploymentSettings;
use super::outcome::{Failure, Outcome, print};
use super::policy::server::Server;
use crate::insight::{self, Explanation, PolicyQuery, ReachReport};
use crate::store::file::PolicyFile;

#[derive(Args)]
#[command(group = ArgGroup::new("source").required(true))]
pub struct Command {
    /// A whole OGC request, in place of --service, --request, --workspace and --layer
    url: Option<String>,
    /// List what the caller can reach
    #[arg(long, conflicts_with_all = ["url", "layer", "who"])]
    reach: bool,
    /// List who can read or write the layer
    #[arg(long, requires = "layer", conflicts_with_all = ["url", "user", "role"])]
    who: bool,
    /// The caller [default: anonymous]
    #[arg(long, value_name = "NAME")]
    user: Option<SmolStr>,
    /// A role of the caller, beside the user's own, as a token would give it. Can be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    role: Vec<SmolStr>,
    /// WMS, WFS, WCS, WPS or GWC [default: that of the request, or WMS]
    #[arg(long, value_name = "NAME")]
    service: Option<SmolStr>,
    /// Such as GetMap or Transaction [default: the service's main one]
    #[arg(long, value_name = "NAME")]
    request: Option<SmolStr>,
    /// The WPS process
    #[arg(long, value_name = "NAME")]
    subfield: Option<SmolStr>,
    #[arg(long, value_name = "NAME")]
    workspace: Option<SmolStr>,
    /// Bare, or as workspace:layer
    #[arg(long, value_name = "NAME")]
    layer: Option<SmolStr>,
    /// The caller's address
    #[arg(long, value_name = "ADDRESS")]
    ip: Option<IpAddr>,
    /// As 2030-12-31 [default: today]
    #[arg(long)]
    date: Option<Date>,
    /// Print the answer as the admin API gives it
    #[arg(long)]
    json: bool,
    /// Ask about this policy file
    #[arg(long, value_name = "FILE", group = "source", help_heading = "Policy")]
    policy: Option<PathBuf>,
    /// Ask a running server's admin port, such as http://127.0.0.1:8001
    #[arg(long, value_name = "URL", value_parser = web_url, group = "source", help_heading = "Policy")]
    #[arg(conflicts_with_all = ["upstream", "instance", "unknown_roles", "public_url"])]
    server: Option<Url>,
    /// The administrator to sign in as. The password is MAPWARDEN_ADMIN_PASSWORD
    #[arg(long, value_name = "NAME", default_value = "admin", help_heading = "Policy")]
    admin_user: String,
    /// The password, in place of MAPWARDEN_ADMIN_PASSWORD
    #[arg(long, value_name = "FILE", help_heading = "Policy")]
    admin_password_file: Option<PathBuf>,
    #[command(flatten)]
    site: DeploymentSettings,
}

pub async fn run(command: Command) -> Outcome {
    let Command {
        user,
        role,
        service,
        request,
        subfield,
        workspace,
        layer,
        ip,
        date,
        url,
        reach,
        who,
        json,
        ..
    } = command;
    let inquiry =
        PolicyQuery { user, roles: Some(role), service, request, subfield, workspace, layer, ip, date, url };
    if let Some(file) = command.policy {
        let file = PolicyFile::read(&file)?;
        let (policy, site) = (Arc::new(file.policy().successor(0)), command.site.open().await?);
        return match (reach, who) {
            (true, _) => show(&site.with_facts(|| insight::reach(&policy, &site, &inquiry)).await?, json),
            (_, true) => show(&site.with_facts(|| insight::who(&policy, &site, &inquiry)).await?, json),
            _ => show(&insight::explain(&policy, &site, &inquiry).await?, json),
        };
    }
    let address = command.server.ok_or("give --server or --policy")?;
    let server = Server::new(
        &address,
        &command.admin_user,
        command.admin_password_file.as_deref(),
        command.site.tls_ca.as_deref(),
    )?;
    if reach || who {
        let path = format!("{}?{}", if reach { "reach" } else { "who" }, query(&inquiry)?);
        return show(&server.call::<ReachReport>(Method::GET, &path, String::new()).await?, json);
    }
    show(&server.post_json::<Explanation>("explain", serde_json::to_string(&inquiry)?).await?, json)
}

fn query(inquiry: &PolicyQuery) -> Result<String, Failure> {
    let fields: serde_json::Map<_, _> = serde_json::from_value(serde_json::to_value(inquiry)?)?;
    let texts = fields.iter().filter_map(|(name, value)| Some((name.as_str(), value.as_str()?)));
    let roles = inquiry.roles.iter().flatten().map(|role| ("roles", role.as_str()));
    Ok(form_urlencoded::Serializer::new(String::new()).extend_pairs(texts.chain(roles)).finish())
}

fn show(answer: &(impl Display + Serialize), json: bool) -> Outcome {
    print(&if json { serde_json::to_string_pretty(answer)? + "\n" } else { answer.to_string() })?;
    Ok(ExitCode::SUCCESS)
}
