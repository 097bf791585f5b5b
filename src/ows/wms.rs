//! WMS 1.1.1 and 1.3.0 requests, but for GetCapabilities.

pub mod dimension;
mod format;
mod icon;
mod layers;
mod map;
mod posted;
mod request;
pub mod sld;
mod version;
mod view;

pub use format::{ExceptionFormat, InfoFormat, MapFormat, Spelt, VECTOR_TILE};
pub use icon::Icon;
pub use layers::{Entry, Language, rendering_failed, too_large, write_entries};
pub use map::{Clip, Map, Tiled};
pub use request::{FeatureInfo, Names, Request};
pub use version::Version;
pub use view::MapView;
