//! Typed OGC requests: read, write, exceptions.

mod image_format;

pub use image_format::ImageFormat;
