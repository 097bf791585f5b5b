//! What is done to GeoServer's reply on its way to the client.

mod body;
mod capabilities;
mod coverage;
mod error;
mod etag;
mod failures;
pub mod features;
mod feed;
mod finish;
mod json;
pub mod legend;
mod links;
mod markup;
pub mod ogc_api;
mod overlays;
pub mod pixels;
mod processes;
mod replacements;
mod report;
mod rewrite;
mod schema;
mod sniff;
mod styles;
mod validate_headers;
pub mod vector_tile;

pub use body::{Body, document, relinked, text, whole};
pub use error::ReplyError;
pub use etag::tag;
pub use finish::finish;
pub use links::Links;
pub use report::is_exception_report;
pub use sniff::root as root_element;
