//! Typed OGC requests: read, write, exceptions.
//!
//! The client's bytes end here. What goes upstream is written afresh from a typed request, so
//! GeoServer cannot read it another way than we did.

pub mod capabilities;
mod exception;
mod image_format;
mod incoming;
mod kvp;
pub mod ogc_api;
pub mod option_lists;
mod outgoing;
mod route;
pub mod tile;
pub mod wcs;
pub mod wfs;
pub mod wms;
pub mod wps;

pub use exception::{Exception, ExceptionFormat};
pub use image_format::ImageFormat;
pub use incoming::{Incoming, Payload};
pub use kvp::{Kvp, split_groups, split_list};
pub use option_lists::OptionList;
pub use outgoing::{Content, Outgoing};
pub use route::{Endpoint, Route, Scope, Service, encode_segment};
