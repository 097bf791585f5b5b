//! Which replies are compressed on their way out.

use http::header::{CONTENT_ENCODING, CONTENT_TYPE, ETAG};
use http::{Extensions, HeaderMap, HeaderValue, Response, StatusCode, Version};
use tower_http::CompressionLevel;
use tower_http::compression::CompressionLayer;
use tower_http::compression::predicate::{Predicate, SizeAbove};

pub fn layer(enabled: bool) -> CompressionLayer<impl Predicate + Send + 'static> {
    let text = move |_: StatusCode, _: Version, headers: &HeaderMap, _: &Extensions| {
        enabled && headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).is_some_and(is_text)
    };
    // The fastest level gets most of the gain on GML and JSON, and keeps up with a local network.
    CompressionLayer::new().quality(CompressionLevel::Fastest).compress_when(SizeAbove::new(1024).and(text))
}

/// A strong tag stands for the very bytes that are sent (RFC 9110, 8.8.3.3).
pub fn weaken_tag<B>(mut response: Response<B>) -> Response<B> {
    let headers = response.headers_mut();
    if headers.contains_key(CONTENT_ENCODING)
        && let Some(tag) = headers.get_mut(ETAG).filter(|tag| tag.as_bytes().starts_with(b"\""))
        && let Ok(weak) = HeaderValue::from_bytes(&[b"W/", tag.as_bytes()].concat())
    {
        *tag = weak;
    }
    response
}

fn is_text(content_type: &str) -> bool {
    let essence = content_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase();
    essence.starts_with("text/")
        || essence.contains("ogc.gml")
        || ["xml", "json", "javascript"].iter().any(|ending| essence.ends_with(ending))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_compressed_and_packed_formats_are_not() {
        for text in ["text/csv", "application/gml+xml; version=3.2", "application/vnd.ogc.gml/3.1.1"] {
            assert!(is_text(text), "{text}");
        }
        for packed in ["image/png", "application/zip", "application/vnd.google-earth.kmz"] {
            assert!(!is_text(packed), "{packed}");
        }
    }
}
