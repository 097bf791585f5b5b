//! `mapwarden health`: a readiness check for an image that has no HTTP client.

use std::path::PathBuf;
use std::process::ExitCode;

use url::Url;

use super::config::web_url;
use super::outcome::{Outcome, print};
use super::remote::Remote;

#[derive(clap::Args)]
pub struct Args {
    /// The server's admin port
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8001", value_parser = web_url)]
    server: Url,
    /// Authorities to trust, beside the system's
    #[arg(long, value_name = "FILE")]
    tls_ca: Option<PathBuf>,
}

pub async fn run(args: Args) -> Outcome {
    let (status, body) = Remote::new(&args.server, None, args.tls_ca.as_deref())?.get("/readyz").await?;
    let text = String::from_utf8_lossy(&body);
    if !status.is_success() {
        return Err(format!("the server is not ready (HTTP {}): {}", status.as_u16(), text.trim_end()).into());
    }
    print(&text)?;
    Ok(ExitCode::SUCCESS)
}
