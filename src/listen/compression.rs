//! Which replies are compressed on their way out.

use http::header::CONTENT_TYPE;
use http::{Extensions, HeaderMap, StatusCode, Version};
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
