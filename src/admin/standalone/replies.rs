//! The replies that this API's calls share.

use http::header::{ACCEPT, CONTENT_TYPE, ETAG};
use http::{HeaderValue, StatusCode};

use super::version::StandaloneVersion;
use crate::admin::call::{Call, Outcome};
use crate::admin::render::{Format, Writer};
use crate::admin::reply::Reply;

/// Whether the client prefers JSON but takes anything, as MapStore does. GeoFence has no JSON, so such a client
/// reads its XML, and in the forms of 3.8.
pub(super) fn falls_back_to_xml(call: &Call) -> bool {
    let takes_anything = |accept: &HeaderValue| accept.to_str().is_ok_and(|accept| accept.contains("*/*"));
    call.target.suffix.is_none()
        && Format::accepted(&call.headers) == Some(Format::Json)
        && call.headers.get_all(ACCEPT).iter().any(takes_anything)
}

pub(super) fn document<'a>(call: &Call, describe: impl FnOnce(&mut Writer) + 'a) -> Outcome<'a> {
    let format = if falls_back_to_xml(call) { Format::Xml } else { call.format_or(Format::Xml) };
    let reply = Reply::document(format, describe);
    Ok(match (StandaloneVersion::of(call), format) {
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
