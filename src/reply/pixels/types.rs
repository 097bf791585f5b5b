//! Pixels, encoded images, and what can go wrong with them.

use crate::area::AreaError;
use crate::ows::Exception;
use crate::support::limits::RequestLimits;

/// Red, green, blue and alpha, not premultiplied.
pub type Pixel = [u8; 4];
pub const CLEAR: Pixel = [0; 4];
/// The most that JPEG and GIF hold. A mask grows with the rows, however narrow they are.
pub const MAX_SIDE: u32 = 65_535;

#[derive(Debug, thiserror::Error)]
pub enum PixelError {
    #[error("an image of {0} by {1} pixels cannot be cropped to an area; ask for 1 up to the limit of {limit} pixels, with {MAX_SIDE} to a side at most", limit = RequestLimits::in_force().pixels)]
    Size(u32, u32),
    #[error("GeoServer's image cannot be read: {0}")]
    Unreadable(String),
    #[error("the image cannot be written: {0}")]
    Unwritable(String),
    #[error(transparent)]
    Area(#[from] AreaError),
}

impl From<PixelError> for Exception {
    fn from(error: PixelError) -> Self {
        match error {
            PixelError::Area(error) => error.into(),
            PixelError::Size(..) => Self::refused(error),
            _ => Self::other(error).with_status(http::StatusCode::BAD_GATEWAY),
        }
    }
}

pub struct Image {
    pub bytes: Vec<u8>,
    pub content_type: &'static str,
}
