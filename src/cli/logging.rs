//! The server's own log.

use std::io;

use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use super::config::{LogFormat, LogSettings};

pub fn start(settings: &LogSettings) {
    // Libraries' detailed messages can hold whole requests, with their secrets.
    let filter = Targets::new().with_default(Level::ERROR).with_target("mapwarden", settings.log_level);
    let lines = tracing_subscriber::fmt::layer().with_writer(io::stderr).with_target(false).with_ansi(false);
    let lines = lines.log_internal_errors(false);
    let lines = match settings.log_format {
        LogFormat::Text => lines.boxed(),
        LogFormat::Json => lines.json().flatten_event(true).boxed(),
    };
    tracing_subscriber::registry().with(lines).with(filter).try_init().ok();
}
