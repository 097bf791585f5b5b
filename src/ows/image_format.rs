//! The formats of a map that are nothing but pixels.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImageFormat {
    Png,
    Png8,
    Jpeg,
    /// JPEG if the image is opaque, else PNG.
    JpegOrPng,
    JpegOrPng8,
    Gif,
    Tiff,
    Tiff8,
    GeoTiff,
    GeoTiff8,
}

impl ImageFormat {
    /// Reads GeoServer's name for a format, or the media type of a reply.
    pub fn parse(name: &str) -> Option<Self> {
        Some(match name.to_ascii_lowercase().replace(' ', "").as_str() {
            "image/png" => Self::Png,
            "image/png8" | "image/png;mode=8bit" => Self::Png8,
            "image/jpeg" => Self::Jpeg,
            "image/vnd.jpeg-png" => Self::JpegOrPng,
            "image/vnd.jpeg-png8" => Self::JpegOrPng8,
            "image/gif" => Self::Gif,
            "image/tiff" => Self::Tiff,
            "image/tiff8" => Self::Tiff8,
            "image/geotiff" => Self::GeoTiff,
            "image/geotiff8" => Self::GeoTiff8,
            _ => return None,
        })
    }

    pub fn holds_transparency(self) -> bool {
        self != Self::Jpeg
    }
}
