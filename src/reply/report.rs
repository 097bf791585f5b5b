//! GeoServer's exception reports under a limit.
//!
//! Their text can quote the added filter, list every column, or repeat a value from a hidden row.
//! Code and locator stay. The text stays only if it is known to be about the caller's own request.

use memchr::memmem;

use super::error::ReplyError;
use super::markup::{Kind, Tokenizer, unescape};
use super::rewrite::{Rewrite, buffered};
use super::{json, sniff};

const MAX_REPORT: usize = 64 << 20;
const MAX_LOGGED: usize = 2000;
pub(super) const WITHHELD: &str = "GeoServer could not answer this request. Its message may quote data that is hidden \
    from you, so it is in the proxy's log instead.";
const HARMLESS: &[&str] = &[
    "No service: ",
    "Service WPS is disabled",
    "No such style: ",
    "There is no support for creating maps in ",
    "There is no support for creating legends in ",
    "Invalid format '",
    "Error occurred decoding the espg code ",
    "Could not decode CRS: ",
    "org.geotools.api.referencing.NoSuchAuthorityCodeException: No code ",
    "illegal bbox, ",
    "X and Y incorrectly specified",
    "The request bounding box has zero area",
    "The requested bounding box",
    "GetMap requests must include a BBOX parameter",
    "Missing or invalid requested map size",
    "Rendering request would use ",
    "This request used more time than allowed",
    "Either no layer was queryable",
    "Attempting to use a lockID that does not exist",
    "Could not acquire locks for",
    "Specified filter matched ",
    "Invalid value for property ",
    "Incorrect geometry dimension for property ",
    "No such property: ",
    "CRS urn:",
    "CRS EPSG:",
    "Empty intersection after subsetting",
    "Invalid axis label provided: ",
    "Invalid Band Name",
    "Invalid number of dimensions",
    "Invalid scale factor",
    "Invalid target ",
    "Interpolation method not supported",
    "Low greater than High",
    "Scale Axis Undefined",
    "This request is trying to ",
    "Unsupported format ",
    "No such process: ",
    "No such parameter: ",
    "The process execution has been dismissed",
    "Unknown execution id ",
    "Unknow output ",
    "Property '",
    "Request parsing failed",
    "Illegal property name: ",
    "Failed to find response for output format",
    "Invalid Output Format Parameter",
    "Unable to support srsName",
    "No feature matching the requested id found",
    "Could not find feature with specified id",
];
const UNEXPECTED: &[&str] = &[
    "Parsing failed for ",
    "java.io.IOException: Invalid value for parameter",
    "java.io.IOException: Cannot do natural order without a primary key",
];

/// Enough of a reply to tell what it is.
const HEAD: usize = 512;

/// Cleans an exception report. Any other reply goes through the filter that `choose` picks by its
/// first bytes, or passes as it is, up to any report that is appended to it.
pub fn or_else(choose: impl FnOnce(&[u8]) -> Option<Box<dyn Rewrite>> + Send + 'static) -> Box<dyn Rewrite> {
    Box::new(Guard { choose: Some(choose), head: Vec::new(), chosen: None })
}

/// Cleans an exception report, and fails on anything else.
pub fn only() -> Box<dyn Rewrite> {
    or_else(|_| Some(Box::new(sniff::Foreign)))
}

struct Guard<F> {
    choose: Option<F>,
    head: Vec<u8>,
    chosen: Option<Box<dyn Rewrite>>,
}

impl<F: FnOnce(&[u8]) -> Option<Box<dyn Rewrite>> + Send> Guard<F> {
    fn settle(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let Some(choose) = self.choose.take() else { return Ok(()) };
        let held = std::mem::take(&mut self.head);
        let head = held.get(..HEAD).unwrap_or(&held);
        if sniff::is_wide(head) {
            let cause = "it is in UTF-16 or UTF-32. Set GeoServer's character set to UTF-8";
            return Err(ReplyError::Unexpected(cause.into()));
        }
        self.chosen = Some(match is_exception_report(head) {
            true => buffered("an exception", MAX_REPORT, clean),
            false => choose(head).unwrap_or_else(|| match sniff::root(head) {
                // In place of its raw output, a process that has failed gives a response with a report inside.
                Some(b"ExecuteResponse") => buffered("an exception", MAX_REPORT, write_xml),
                _ => Box::new(sniff::UntilReport::default()),
            }),
        });
        self.push(&held, out)
    }
}

impl<F: FnOnce(&[u8]) -> Option<Box<dyn Rewrite>> + Send> Rewrite for Guard<F> {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        match &mut self.chosen {
            Some(chosen) => chosen.push(chunk, out)?,
            None => self.head.extend_from_slice(chunk),
        }
        if self.head.len() >= HEAD { self.settle(out) } else { Ok(()) }
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.settle(out)?;
        self.chosen.as_mut().map_or(Ok(()), |chosen| chosen.finish(out))
    }
}

/// Whether a reply that starts like this is a report, in XML, JSON or JSONP.
pub fn is_exception_report(head: &[u8]) -> bool {
    if let Some(root) = sniff::root(head) {
        return root.ends_with(b"ExceptionReport");
    }
    let object = memchr::memchr(b'{', head).and_then(|brace| head.get(brace..)).unwrap_or_default();
    object.starts_with(br#"{"version":"#) && memmem::find(object, br#","exceptions":["#).is_some()
}

fn clean(report: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
    if sniff::content(report).starts_with(b"<") { write_xml(report, out) } else { write_json(report, out) }
}

fn write_xml(report: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
    let mut tokenizer = Tokenizer::default();
    let (mut text, mut has_begun) = (Vec::new(), false);
    tokenizer.push(report, |token| {
        has_begun |= token.opens() && token.local_name().ends_with(b"ExceptionReport");
        if matches!(token.kind, Kind::Text | Kind::CData) && token.depth > 0 && has_begun {
            token.collect_text(&mut text);
            return Ok(());
        }
        let raw = std::mem::take(&mut text);
        let is_kept = raw.trim_ascii().is_empty() || is_harmless(&unescape(&raw));
        out.extend_from_slice(if is_kept { &raw } else { WITHHELD.as_bytes() });
        out.extend_from_slice(token.raw);
        Ok(())
    })?;
    tokenizer.finish()
}

fn write_json(report: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
    json::edit_call(report, out, |key, value, out| {
        if key != b"\"exceptions\"" {
            return json::keep(value, out);
        }
        json::edit_array(value, out, |exception, out| {
            json::edit_object(exception, out, |key, value, out| match key {
                b"\"code\"" | b"\"locator\"" => json::keep(value, out),
                _ if is_harmless(&json::text(value)) => json::keep(value, out),
                _ => json::write_string(WITHHELD, out),
            })?;
            Ok(true)
        })?;
        Ok(true)
    })
}

/// Logs the text if it is not.
pub(super) fn is_harmless(text: &str) -> bool {
    let text = text.trim();
    // GeoServer 3 no longer names the class of an exception that it did not expect.
    let bare = text.strip_prefix("java.lang.RuntimeException: ").unwrap_or(text);
    let is_pixel = |text: &str| text.chars().all(|c| c.is_ascii_digit() || ", -".contains(c));
    let is_harmless =
        text.split_once("not in dimensions of image:").is_some_and(|(a, b)| is_pixel(a) && is_pixel(b))
            || HARMLESS.iter().any(|start| text.starts_with(start))
            || UNEXPECTED.iter().any(|start| bare.starts_with(start));
    if !is_harmless {
        let text: String = text.chars().take(MAX_LOGGED).collect();
        tracing::warn!(?text, "GeoServer's exception was withheld from a limited caller");
    }
    is_harmless
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_message_is_known_with_and_without_its_class() {
        for class in ["", "java.lang.RuntimeException: "] {
            assert!(is_harmless(&format!("{class}java.io.IOException: Invalid value for parameter low")));
            assert!(!is_harmless(&format!("{class}java.io.IOException: SELECT fee FROM leases")));
        }
    }
}
