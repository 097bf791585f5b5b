//! Pixels to the bytes of an image file.

use std::error::Error;
use std::io::Cursor;

use image::ExtendedColorType;
use image::codecs::gif::GifEncoder;
use image::codecs::jpeg::JpegEncoder;
use tiff::encoder::TiffEncoder;
use tiff::tags::Tag;

use super::palette::{self, Indexed};
use super::types::{CLEAR, Image, Pixel, PixelError};
use crate::area::Grid;
use crate::ows::ImageFormat;

/// Above GeoServer's 75, since a tile has been through JPEG once already.
const JPEG_QUALITY: u8 = 85;

type Written = Result<Vec<u8>, Box<dyn Error>>;

pub(super) fn encode(
    pixels: &[Pixel],
    grid: &Grid,
    format: ImageFormat,
    opaque: bool,
) -> Result<Image, PixelError> {
    use ImageFormat::*;
    let colour = || if opaque { Samples::Rgb(rgb(pixels)) } else { Samples::Rgba(pixels.as_flattened()) };
    let indexed = || Samples::Indexed(palette::index(pixels));
    // A TIFF's palette has no transparency.
    let indexed_if_opaque = || if opaque { indexed() } else { colour() };
    let (bytes, content_type) = match format {
        Jpeg => (jpeg(pixels, grid), "image/jpeg"),
        JpegOrPng | JpegOrPng8 if pixels.iter().all(|[.., alpha]| *alpha == 255) => {
            (jpeg(pixels, grid), "image/jpeg")
        }
        Png | JpegOrPng => (png(&colour(), grid), "image/png"),
        Png8 => (png(&indexed(), grid), "image/png; mode=8bit"),
        JpegOrPng8 => (png(&indexed(), grid), "image/png"),
        Gif => (gif(pixels, grid), "image/gif"),
        Tiff => (tiff(&colour(), grid, false), "image/tiff"),
        Tiff8 => (tiff(&indexed_if_opaque(), grid, false), "image/tiff8"),
        GeoTiff => (tiff(&colour(), grid, true), "image/geotiff"),
        GeoTiff8 => (tiff(&indexed_if_opaque(), grid, true), "image/geotiff8"),
    };
    Ok(Image { bytes: bytes.map_err(|error| PixelError::Unwritable(error.to_string()))?, content_type })
}

enum Samples<'a> {
    Rgb(Vec<u8>),
    Rgba(&'a [u8]),
    Indexed(Indexed),
}

impl Samples<'_> {
    fn bytes(&self) -> &[u8] {
        match self {
            Self::Rgb(bytes) | Self::Indexed(Indexed { indexes: bytes, .. }) => bytes,
            Self::Rgba(bytes) => bytes,
        }
    }
}

fn rgb(pixels: &[Pixel]) -> Vec<u8> {
    pixels.iter().map(|&[red, green, blue, _]| [red, green, blue]).collect::<Vec<_>>().into_flattened()
}

fn png(samples: &Samples, grid: &Grid) -> Written {
    let mut out = Vec::new();
    let mut encoder = png::Encoder::new(&mut out, grid.width, grid.height);
    encoder.set_compression(png::Compression::Fast);
    let colour = match samples {
        Samples::Rgb(_) => png::ColorType::Rgb,
        Samples::Rgba(_) => png::ColorType::Rgba,
        Samples::Indexed(Indexed { colours, .. }) => {
            encoder.set_palette(rgb(colours));
            encoder.set_trns(colours.iter().map(|[.., alpha]| *alpha).collect::<Vec<_>>());
            png::ColorType::Indexed
        }
    };
    encoder.set_color(colour);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(samples.bytes())?;
    writer.finish()?;
    Ok(out)
}

fn jpeg(pixels: &[Pixel], grid: &Grid) -> Written {
    let mut out = Vec::new();
    let mut encoder = JpegEncoder::new_with_quality(&mut out, JPEG_QUALITY);
    encoder.encode(&rgb(pixels), grid.width, grid.height, ExtendedColorType::Rgb8)?;
    Ok(out)
}

fn gif(pixels: &[Pixel], grid: &Grid) -> Written {
    let all_or_nothing =
        |&[red, green, blue, alpha]: &Pixel| if alpha < 128 { CLEAR } else { [red, green, blue, 255] };
    // The encoder's own quantiser would give transparent pixels a colour.
    let Indexed { colours, indexes } = palette::index(&pixels.iter().map(all_or_nothing).collect::<Vec<_>>());
    let pixels: Vec<Pixel> =
        indexes.iter().filter_map(|index| colours.get(usize::from(*index)).copied()).collect();
    let mut out = Vec::new();
    GifEncoder::new(&mut out).encode(
        pixels.as_flattened(),
        grid.width,
        grid.height,
        ExtendedColorType::Rgba8,
    )?;
    Ok(out)
}

fn tiff(samples: &Samples, grid: &Grid, georeferenced: bool) -> Written {
    let mut out = Cursor::new(Vec::new());
    let mut encoder = TiffEncoder::new(&mut out)?;
    let mut directory = encoder.image_directory()?;
    let offset = directory.write_data(samples.bytes())?;
    let (bands, photometric): (u16, u16) = match samples {
        Samples::Rgb(_) => (3, 2),
        Samples::Rgba(_) => {
            directory.write_tag(Tag::ExtraSamples, 2_u16)?;
            (4, 2)
        }
        Samples::Indexed(Indexed { colours, .. }) => {
            let level = |at: usize| colours.get(at % 256).and_then(|colour| colour.get(at / 256)).copied();
            let levels: Vec<u16> = (0..768).map(|at| u16::from(level(at).unwrap_or(0)) * 257).collect();
            directory.write_tag(Tag::ColorMap, levels.as_slice())?;
            (1, 3)
        }
    };
    directory.write_tag(Tag::ImageWidth, grid.width)?;
    directory.write_tag(Tag::ImageLength, grid.height)?;
    directory.write_tag(Tag::BitsPerSample, vec![8_u16; bands.into()].as_slice())?;
    directory.write_tag(Tag::Compression, 1_u16)?;
    directory.write_tag(Tag::PhotometricInterpretation, photometric)?;
    directory.write_tag(Tag::SamplesPerPixel, bands)?;
    directory.write_tag(Tag::RowsPerStrip, grid.height)?;
    directory.write_tag(Tag::StripOffsets, u32::try_from(offset)?)?;
    directory.write_tag(Tag::StripByteCounts, u32::try_from(samples.bytes().len())?)?;
    if georeferenced {
        let to = grid.to_ground;
        let matrix = [
            [to.a(), to.b(), 0.0, to.xoff()],
            [to.d(), to.e(), 0.0, to.yoff()],
            [0.0; 4],
            [0.0, 0.0, 0.0, 1.0],
        ];
        directory.write_tag(Tag::ModelTransformationTag, matrix.as_flattened())?;
        let (model, key) = if grid.crs.is_geographic() { (2, 2048) } else { (1, 3072) };
        // GeoTIFF has no number for other systems, and calls them user-defined.
        let code = u16::try_from(grid.crs.code()).ok();
        // A header, the kind of system, "a pixel is an area", and the system's code.
        let keys = [[1, 1, 0, 3], [1024, 0, 1, model], [1025, 0, 1, 1], [key, 0, 1, code.unwrap_or(32767)]];
        directory.write_tag(Tag::GeoKeyDirectoryTag, keys.as_flattened())?;
    }
    directory.finish()?;
    Ok(out.into_inner())
}
