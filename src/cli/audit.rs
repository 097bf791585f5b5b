//! `mapwarden audit`: who downloaded, changed or was denied what.

use std::process::ExitCode;

use clap::{Args, ValueEnum};
use http::Method;
use serde::Deserialize;
use serde_json::Value;

use super::outcome::{Failure, Outcome, print};
use super::policy::Target;
use crate::monitor::audit::{self, AuditPage, Search};

#[derive(Args)]
#[command(mut_arg("user", |login| login.long("login").help("Who signs in to --server. The password is MAPWARDEN_ADMIN_PASSWORD")))]
pub struct Command {
    /// Only this user's requests
    #[arg(long = "user", value_name = "NAME")]
    caller: Option<String>,
    /// Only those that name this layer, as workspace:name
    #[arg(long, value_name = "NAME")]
    layer: Option<String>,
    /// The first day in UTC, as 2030-12-01, or the first moment, as 2030-12-01T08:00:00+01:00
    #[arg(long, value_name = "TIME")]
    from: Option<String>,
    /// The last day or moment
    #[arg(long, value_name = "TIME")]
    to: Option<String>,
    /// The request with this X-Request-Id
    #[arg(long)]
    id: Option<String>,
    /// download, write or denial
    #[arg(long)]
    kind: Option<String>,
    /// A table of the main fields, CSV, or a line of JSON for each entry
    #[arg(long, default_value = "table", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    target: Target,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Table,
    Csv,
    Json,
}

pub async fn run(Command { caller, layer, from, to, id, kind, format, target }: Command) -> Outcome {
    let mut search = Search { user: caller, layer, from, to, id, kind, cursor: None };
    let server = target.server()?;
    let store = if server.is_none() { Some(target.inspect().await?) } else { None };
    let mut heading = match format {
        Format::Table => {
            row(["TIME", "KIND", "USER", "ADDRESS", "REQUEST", "LAYERS", "OUTCOME"].map(String::from))
        }
        Format::Csv => audit::csv::header(),
        Format::Json => String::new(),
    };
    loop {
        let AuditPage { entries, next } = match (&server, &store) {
            (Some(server), _) => {
                server.call(Method::GET, &format!("audit?{}", search.encode()), String::new()).await?
            }
            (None, store) => search.page(store.as_ref().ok_or("there is no store")?, audit::PAGE).await?,
        };
        let text = match format {
            Format::Table => entries.iter().map(summary).collect::<Result<_, _>>()?,
            Format::Csv => audit::csv::rows(&entries),
            Format::Json => entries.iter().map(|entry| format!("{entry}\n")).collect(),
        };
        print(&(std::mem::take(&mut heading) + &text))?;
        if next.is_none() {
            return Ok(ExitCode::SUCCESS);
        }
        search.cursor = next;
    }
}

#[derive(Deserialize)]
struct Entry {
    time: String,
    kind: String,
    user: Option<String>,
    account: Option<String>,
    address: String,
    request: Option<String>,
    layers: Vec<String>,
    denied_layers: Vec<String>,
    format: Option<String>,
    bytes: Option<u64>,
    rows: Option<u64>,
    complete: Option<bool>,
    write: Option<String>,
    status: Option<u16>,
    detail: Option<String>,
    reason: Option<String>,
}

fn summary(entry: &Value) -> Result<String, Failure> {
    let entry = Entry::deserialize(entry)?;
    let outcome = [
        entry.write,
        entry.status.filter(|status| *status >= 400).map(|status| format!("status {status}")),
        entry.rows.map(|rows| format!("{rows} row(s)")),
        entry.bytes.map(|bytes| format!("{bytes} bytes")),
        entry.format,
        (entry.complete == Some(false)).then(|| "incomplete".into()),
        entry.detail.or(entry.reason),
    ];
    let outcome = Vec::from_iter(outcome.into_iter().flatten()).join(", ");
    let (user, layers) =
        (entry.user.or(entry.account), [entry.layers, entry.denied_layers].concat().join(","));
    let cells = [
        entry.time,
        entry.kind,
        user.unwrap_or_default(),
        entry.address,
        entry.request.unwrap_or_default(),
        layers,
        outcome,
    ];
    Ok(row(cells))
}

/// A client's text must not steer the terminal.
fn row(cells: [String; 7]) -> String {
    let [time, kind, user, address, request, layers, outcome] = cells.map(|cell| match cell.as_str() {
        "" => "-".into(),
        text => text.replace(char::is_control, "\u{fffd}"),
    });
    format!("{time:24}  {kind:8}  {user:16}  {address:15}  {request:14}  {layers:24}  {outcome}\n")
}
