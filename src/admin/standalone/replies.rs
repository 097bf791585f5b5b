//! The replies that this API's calls share.

use http::StatusCode;
use http::header::{CONTENT_TYPE, ETAG};

use super::version::StandaloneVersion;
use crate::admin::call::{Call, Outcome};
use crate::admin::render::{Format, Writer};
use crate::admin::reply::Reply;

pub(super) fn document<'a>(call: &Call, describe: impl FnOnce(&mut Writer) + 'a) -> Outcome<'a> {
    let reply = call.reply(describe)?;
    Ok(match (StandaloneVersion::of(call), call.format_or(Format::Xml)) {
        (StandaloneVersion::Wiki, Format::Xml) => reply.header(CONTENT_TYPE, "text/xml; charset=UTF-8"),
        _ => reply,
    })
}

pub(super) fn created(id: u64) -> Outcome<'static> {
    Ok(Reply::text(id).status(StatusCode::CREATED).header(ETAG, format_args!("\"{id}\"")))
}

pub(super) fn updated(call: &Call) -> Outcome<'static> {
    Ok(Reply::done().status(StandaloneVersion::of(call).pick(StatusCode::OK, StatusCode::NO_CONTENT)))
}

pub(super) fn ok() -> Outcome<'static> {
    Ok(Reply::text("OK\n"))
}

impl StandaloneVersion {
    pub(super) fn of(call: &Call) -> Self {
        call.state.settings.standalone_version
    }
}
