//! Refuses a reply whose status or headers mean that no filter could read it.

use encoding_rs::{EUC_JP, EUC_KR, Encoding, UTF_8};
use http::StatusCode;
use http::header::{CONTENT_ENCODING, TRANSFER_ENCODING};
use http::response::Parts;

use super::error::ReplyError;
use crate::enforce::Finish;
use crate::support::text;

pub fn validate_headers(head: &Parts, content_type: &str, finish: &Finish) -> Result<(), ReplyError> {
    let unexpected = |cause: String| Err(ReplyError::Unexpected(cause));
    let other_than = |name, coding: &str| {
        head.headers.get_all(name).iter().any(|it| !it.as_bytes().eq_ignore_ascii_case(coding.as_bytes()))
    };
    if other_than(CONTENT_ENCODING, "identity") || other_than(TRANSFER_ENCODING, "chunked") {
        return unexpected("it is compressed, which was not asked for".into());
    }
    // These answer something that is never sent.
    if head.status.is_informational()
        || matches!(head.status, StatusCode::PARTIAL_CONTENT | StatusCode::PROXY_AUTHENTICATION_REQUIRED)
    {
        return unexpected(format!("its status is {}", head.status));
    }
    if matches!(finish, Finish::Features(_) | Finish::BareFeature(_) | Finish::Schema(_))
        && let Some(charset) = ambiguous_json_charset(content_type)
    {
        return unexpected(format!("it is JSON in {charset}. Set GeoServer's character set to UTF-8"));
    }
    Ok(())
}

/// One in which a part of a letter can look like a backslash, and so move the end of a string.
fn ambiguous_json_charset(content_type: &str) -> Option<&'static str> {
    let (kind, _) = content_type.split_once(';')?;
    let encoding = Encoding::for_label(text::charset(content_type)?.as_bytes())?;
    let is_plain = encoding.is_single_byte() || [UTF_8, EUC_JP, EUC_KR].contains(&encoding);
    (!is_plain && (kind.contains("json") || kind.contains("javascript"))).then(|| encoding.name())
}
