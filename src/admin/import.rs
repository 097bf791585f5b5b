//! Import: another system's policy is read into a draft, which is then merged into the current policy.

mod geofence;
mod merge;
mod report;
mod semantics;

use std::fmt::Display;

use http::header::CONTENT_TYPE;

pub use self::geofence::HiddenLimits;
pub use self::merge::merge;
pub use self::report::Report;
use super::call::{Call, Outcome};
pub use super::directory::{encoded_password, ensure_role};
use super::render::{Format, Writer};
use super::reply::Reply;
use super::{Error, standalone};
use crate::policy::{Draft, Policy};

/// Where a list of rules comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum Listing {
    Embedded,
    Standalone,
}

/// What has been read so far.
pub struct Imported {
    pub draft: Draft,
    pub report: Report,
    /// The kind of GeoFence that has decided by these rules, if one has.
    pub engine: Option<Listing>,
    progress: Box<dyn FnMut(usize) + Send>,
    items: usize,
}

impl Imported {
    /// `progress` is told how many items have been read.
    pub fn new(progress: impl FnMut(usize) + Send + 'static) -> Self {
        Self {
            draft: Policy::default().draft(),
            report: Report::default(),
            engine: None,
            progress: Box::new(progress),
            items: 0,
        }
    }

    pub fn count_item(&mut self) {
        self.items += 1;
        (self.progress)(self.items);
    }

    pub fn lose(&mut self, what: impl Display, why: impl Display) {
        self.report.losses.push(format!("{what}: {why}"));
    }

    pub fn note(&mut self, note: impl Display) {
        self.report.notes.push(note.to_string());
    }

    /// The form in which it is sent to a running server.
    pub fn to_backup(&self) -> String {
        Writer::whole(Format::Xml, |writer| standalone::backup::write(writer, &self.draft, None))
    }
}

/// `POST /api/v1/import`: adds a backup to the policy, or with `dry_run` only says what that would do.
pub(super) fn add_backup(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let mut scratch = draft.draft();
    let draft = if call.query.flag("dry_run")? == Some(true) { &mut scratch } else { draft };
    let mut found = Imported::new(|_| {});
    found.read_backup_document(&call.document()?)?;
    merge(draft, &found.draft, &mut found.report)?;
    let report = serde_json::to_string(&found.report).map_err(Error::internal)?;
    Ok(Reply::text(report).header(CONTENT_TYPE, "application/json"))
}
