//! Maps and tiles: cropping them to areas, and laying them over each other.
//!
//! All of it is synchronous, and takes time in proportion to the number of pixels.

mod encode;
mod palette;
mod types;

use std::io::Cursor;

use image::{ImageDecoder, ImageReader};

use self::types::{CLEAR, MAX_SIDE, Pixel};
pub use self::types::{Image, PixelError};
use crate::area::{Area, Cover, Grid};
use crate::ows::ImageFormat;
use crate::support::limits::RequestLimits;

/// A map in the making. It starts transparent.
pub struct Canvas {
    grid: Grid,
    /// Empty until something is drawn.
    pixels: Vec<Pixel>,
}

impl Canvas {
    pub fn new(grid: Grid) -> Result<Self, PixelError> {
        match u64::from(grid.width) * u64::from(grid.height) {
            count @ 1..
                if count <= RequestLimits::in_force().pixels && grid.width.max(grid.height) <= MAX_SIDE =>
            {
                Ok(Self { grid, pixels: Vec::new() })
            }
            _ => Err(PixelError::Size(grid.width, grid.height)),
        }
    }

    /// An image of no place, such as a legend.
    pub fn holding(image: image::RgbaImage) -> Self {
        let (width, height) = image.dimensions();
        let grid =
            Grid { to_ground: geo::AffineTransform::identity(), crs: crate::area::Crs::WGS84, width, height };
        Self { grid, pixels: image.as_chunks().0.to_vec() }
    }

    /// Lays an image of the canvas's size over what is there, less its pixels outside [`Area::mask`].
    pub fn draw(&mut self, image: &[u8], area: Option<&Area>, margin: f64) -> Result<(), PixelError> {
        let mut pixels = decode(image, &self.grid)?;
        if let Some(area) = area
            && area.cover(self.grid.bounds_with(margin), self.grid.crs)? != Cover::Inside
        {
            let mask = area.mask(&self.grid, margin)?;
            for (number, row) in (0..).zip(pixels.chunks_exact_mut(self.grid.width as usize)) {
                // The colour goes too: a transparent pixel that kept it could be made visible again.
                mask.outside(number).for_each(|run| row.get_mut(run).unwrap_or_default().fill(CLEAR));
            }
        }
        if self.pixels.is_empty() {
            self.pixels = pixels;
        } else {
            self.pixels.iter_mut().zip(pixels).for_each(|(below, above)| *below = over(above, *below));
        }
        Ok(())
    }

    /// Its parts of this size, row by row.
    pub fn tiles(&self, (width, height): (u32, u32)) -> impl Iterator<Item = Self> {
        let (stride, grid) = (self.grid.width as usize, Grid { width, height, ..self.grid });
        let (width, height) = (width.max(1) as usize, height.max(1) as usize);
        self.pixels.chunks(stride * height).flat_map(move |band| {
            (0..stride / width).map(move |column| {
                let rows = band.chunks(stride).filter_map(|row| row.chunks(width).nth(column));
                Self { grid, pixels: rows.flatten().copied().collect() }
            })
        })
    }

    /// With a background the image is opaque. A format without transparency has white by default.
    pub fn encode(self, format: ImageFormat, background: Option<[u8; 3]>) -> Result<Image, PixelError> {
        let Self { grid, mut pixels } = self;
        pixels.resize(grid.width as usize * grid.height as usize, CLEAR);
        let background = background.or((!format.holds_transparency()).then_some([255; 3]));
        if let Some([red, green, blue]) = background {
            pixels.iter_mut().for_each(|pixel| *pixel = over(*pixel, [red, green, blue, 255]));
        }
        encode::encode(&pixels, &grid, format, background.is_some())
    }
}

/// The size is checked before any pixel is decoded, which bounds the memory that it takes.
fn decode(image: &[u8], grid: &Grid) -> Result<Vec<Pixel>, PixelError> {
    let unreadable = |error: &dyn std::fmt::Display| PixelError::Unreadable(error.to_string());
    let reader =
        ImageReader::new(Cursor::new(image)).with_guessed_format().map_err(|error| unreadable(&error))?;
    let decoder = reader.into_decoder().map_err(|error| unreadable(&error))?;
    let (width, height) = decoder.dimensions();
    if (width, height) != (grid.width, grid.height) {
        let cause = format!("it has {width} by {height} pixels, not {} by {}", grid.width, grid.height);
        return Err(PixelError::Unreadable(cause));
    }
    if decoder.color_type() == image::ColorType::Rgba8 {
        let mut pixels = vec![CLEAR; width as usize * height as usize];
        decoder.read_image(pixels.as_flattened_mut()).map_err(|error| unreadable(&error))?;
        return Ok(pixels);
    }
    let image = image::DynamicImage::from_decoder(decoder).map_err(|error| unreadable(&error))?;
    Ok(image.into_rgba8().as_chunks().0.to_vec())
}

/// Porter and Duff's "over".
fn over(above: Pixel, below: Pixel) -> Pixel {
    let ([.., top], [.., bottom]) = (above, below);
    if top == 0 {
        return below;
    }
    if top == 255 || bottom == 0 {
        return above;
    }
    let (top, bottom) = (u32::from(top) * 255, u32::from(bottom) * (255 - u32::from(top)));
    let all = top + bottom;
    let mix = |a: u8, b: u8| ((u32::from(a) * top + u32::from(b) * bottom + all / 2) / all) as u8;
    [mix(above[0], below[0]), mix(above[1], below[1]), mix(above[2], below[2]), ((all + 127) / 255) as u8]
}

#[cfg(test)]
mod tests {
    use geo::Rect;

    use super::*;
    use crate::area::Crs;
    use crate::area::View;

    const RED: Pixel = [200, 0, 0, 255];
    const BLUE: Pixel = [0, 0, 200, 255];

    fn view() -> View {
        View { bounds: Rect::new((0.0, 0.0), (32.0, 16.0)), crs: Crs::WGS84, width: 32, height: 16 }
    }

    fn west(of: u8) -> Area {
        Area::from_wkt(&format!("POLYGON((-1 -1, {of} -1, {of} 20, -1 20, -1 -1))")).unwrap()
    }

    fn filled(colour: Pixel, format: ImageFormat) -> Vec<u8> {
        encode::encode(&[colour; 512], &view().grid(), format, false).unwrap().bytes
    }

    fn read(image: &Image) -> Vec<Pixel> {
        decode(&image.bytes, &view().grid()).unwrap()
    }

    #[test]
    fn each_layer_is_cropped_to_its_own_area() {
        let mut canvas = Canvas::new(view().grid()).unwrap();
        canvas.draw(&filled(RED, ImageFormat::Png), Some(&west(20)), 0.0).unwrap();
        canvas.draw(&filled(BLUE, ImageFormat::Png8), Some(&west(10)), 0.0).unwrap();
        let pixels = read(&canvas.encode(ImageFormat::Png, None).unwrap());
        assert_eq!(pixels, [&[BLUE; 10][..], &[RED; 10], &[CLEAR; 12]].concat().repeat(16));
    }

    fn western_half(tile: &[u8], format: ImageFormat) -> Image {
        let mut canvas = Canvas::new(view().grid()).unwrap();
        canvas.draw(tile, Some(&west(16)), 0.0).unwrap();
        canvas.encode(format, None).unwrap()
    }

    #[test]
    fn a_tile_keeps_its_format_and_no_colour_outside_the_area() {
        use ImageFormat::*;
        for (format, content_type) in [
            (Png, "image/png"),
            (Png8, "image/png; mode=8bit"),
            (Gif, "image/gif"),
            (JpegOrPng8, "image/png"),
            (Tiff, "image/tiff"),
            (GeoTiff, "image/geotiff"),
        ] {
            let tile = western_half(&filled(RED, Png), format);
            assert_eq!(tile.content_type, content_type);
            assert_eq!(read(&tile), [[RED; 16], [CLEAR; 16]].concat().repeat(16), "{format:?}");
        }
        let pixels = read(&western_half(&filled(RED, Jpeg), Jpeg));
        assert!(pixels[0][0] > 190 && pixels[0][1] < 10);
        assert_eq!(pixels[31], [255; 4]);
    }

    #[test]
    fn a_blank_map_has_the_background_colour() {
        let blank =
            |format, background| Canvas::new(view().grid()).unwrap().encode(format, background).unwrap();
        assert_eq!(read(&blank(ImageFormat::Png, Some([1, 2, 3]))), [[1, 2, 3, 255]; 512]);
        assert_eq!(read(&blank(ImageFormat::Gif, None)), [CLEAR; 512]);
        assert_eq!(blank(ImageFormat::JpegOrPng, Some([0; 3])).content_type, "image/jpeg");
    }

    #[test]
    fn half_transparent_layers_blend() {
        assert_eq!(over([255, 0, 0, 128], [0, 0, 255, 255]), [128, 0, 127, 255]);
        assert_eq!(over([255, 0, 0, 128], [0, 0, 255, 128]), [170, 0, 85, 192]);
    }

    #[test]
    fn what_is_not_the_image_asked_for_is_an_error() {
        let mut canvas = Canvas::new(View { width: 8, ..view() }.grid()).unwrap();
        let error = canvas.draw(&filled(RED, ImageFormat::Png), None, 0.0).unwrap_err();
        assert!(error.to_string().ends_with("it has 32 by 16 pixels, not 8 by 16"));
        assert!(canvas.draw(b"<ServiceExceptionReport/>", None, 0.0).is_err());
        assert!(Canvas::new(View { width: u32::MAX, ..view() }.grid()).is_err());
        assert!(Canvas::new(View { width: 1, height: MAX_SIDE, ..view() }.grid()).is_ok());
        assert!(Canvas::new(View { width: 1, height: MAX_SIDE + 1, ..view() }.grid()).is_err());
        assert!(Canvas::new(View { width: 0, ..view() }.grid()).is_err());
    }
}
