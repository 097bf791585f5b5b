//! What a GeoTIFF's tags say about its samples, and where they lie in the file and on the ground.

use std::ops::Range;

use geo::{AffineTransform, Rect};
use tiff::tags::Tag;

use super::directory::{Directory, NOT_TIFF};
use crate::area::{Crs, Grid};
use crate::enforce::coverages::Crop;
use crate::reply::error::ReplyError;

/// The longest row of a tile or strip, in bytes.
const MAX_ROW: u64 = 64 << 20;

/// A tile or a strip.
#[derive(Clone, Copy)]
pub struct Block {
    pub offset: u64,
    pub left: u32,
    pub top: u32,
    pub rows: u32,
}

pub struct Layout {
    pub grid: Grid,
    /// In the order of the file.
    pub blocks: Vec<Block>,
    pub block_width: u32,
    pub row_bytes: usize,
    /// The tags of the blocks' offsets and of their sizes.
    pub block_tags: (Tag, Tag),
    pixel_bits: usize,
    /// One pixel of no data. For samples smaller than a byte, a byte full of them.
    blank: Vec<u8>,
}

impl Layout {
    /// Declares a no-data value in the directory if the image has no way to show a gap.
    pub fn new(directory: &mut Directory, crop: &Crop) -> Result<Self, ReplyError> {
        let size =
            |tag| directory.integer(tag).and_then(|size| u32::try_from(size).ok()).filter(|size| *size > 0);
        let (width, height) = size(Tag::ImageWidth).zip(size(Tag::ImageLength)).ok_or(NOT_TIFF)?;
        let bands = directory.integer(Tag::SamplesPerPixel).unwrap_or(1);
        let depths = directory.integers(Tag::BitsPerSample);
        let bits = depths.first().copied().unwrap_or(1);
        let is_plain = directory.integer(Tag::Compression).unwrap_or(1) == 1
            && (bands == 1 || directory.integer(Tag::PlanarConfiguration).unwrap_or(1) == 1)
            // YCbCr is subsampled.
            && directory.integer(Tag::PhotometricInterpretation) != Some(6)
            && matches!((bits, bands), (1 | 2 | 4 | 8 | 16 | 32 | 64, 1..=0xffff))
            && depths.iter().all(|depth| *depth == bits);
        if !is_plain {
            return Err(unsupported());
        }
        let tile = size(Tag::TileWidth).zip(size(Tag::TileLength));
        let (block_width, block_height) =
            tile.unwrap_or((width, size(Tag::RowsPerStrip).unwrap_or(height).min(height)));
        let block_tags = match tile {
            Some(_) => (Tag::TileOffsets, Tag::TileByteCounts),
            None => (Tag::StripOffsets, Tag::StripByteCounts),
        };
        let row_bytes = (u64::from(block_width) * bands * bits).div_ceil(8);
        let (offsets, across) = (directory.integers(block_tags.0), u64::from(width.div_ceil(block_width)));
        if row_bytes > MAX_ROW || offsets.len() as u64 != across * u64::from(height.div_ceil(block_height)) {
            return Err(unsupported());
        }
        let blocks = offsets.into_iter().zip(0_u64..).map(|(offset, number)| {
            let (left, top) =
                ((number % across) as u32 * block_width, (number / across) as u32 * block_height);
            Block {
                offset,
                left,
                top,
                rows: if tile.is_some() { block_height } else { block_height.min(height - top) },
            }
        });
        Ok(Self {
            grid: place(directory, width, height, crop)?,
            blocks: blocks.collect(),
            block_width,
            row_bytes: row_bytes as usize,
            block_tags,
            pixel_bits: (bands * bits) as usize,
            blank: blank(directory, bands as usize, bits)?,
        })
    }

    /// Sets these pixels of a block's row to no data.
    pub fn erase(&self, row: &mut [u8], pixels: Range<usize>) {
        let bits = pixels.start * self.pixel_bits..pixels.end * self.pixel_bits;
        if self.pixel_bits.is_multiple_of(8) {
            let bytes = row.get_mut(bits.start / 8..bits.end / 8).unwrap_or_default();
            bytes.iter_mut().zip(self.blank.iter().cycle()).for_each(|(byte, blank)| *byte = *blank);
            return;
        }
        let blank = self.blank.first().copied().unwrap_or(0);
        for bit in bits {
            if let Some(byte) = row.get_mut(bit / 8) {
                let place = 0x80 >> (bit % 8);
                *byte = (*byte & !place) | (blank & place);
            }
        }
    }
}

pub fn unsupported() -> ReplyError {
    ReplyError::Unexpected(
        "this layout of GeoTIFF cannot be masked. Ask with WCS 2.0, or for a smaller part".into(),
    )
}

fn blank(directory: &mut Directory, bands: usize, bits: u64) -> Result<Vec<u8>, ReplyError> {
    const SIGNED: u64 = 2;
    const FLOAT: u64 = 3;
    let format = directory.integer(Tag::SampleFormat).unwrap_or(1);
    let extras = directory.integers(Tag::ExtraSamples);
    let is_alpha = |band: usize| {
        let extra = (band + extras.len()).checked_sub(bands).and_then(|index| extras.get(index));
        matches!(extra, Some(1 | 2))
    };
    let lowest = if format == SIGNED { i64::MIN >> (64 - bits) } else { 0 };
    // GeoServer also declares values that the samples cannot hold.
    let declared = |directory: &Directory| {
        let value: f64 = directory.text(Tag::GdalNodata)?.parse().ok()?;
        let is_held =
            value.fract() == 0.0 && (0.0..2_f64.powi(bits as i32)).contains(&(value - lowest as f64));
        (format == FLOAT || is_held).then_some(value)
    };
    if declared(directory).is_none() && !(0..bands).any(is_alpha) {
        directory.set_text(Tag::GdalNodata, &if format == FLOAT { "nan".into() } else { lowest.to_string() });
    }
    let value = declared(directory).unwrap_or(0.0);
    let sample = match (format, bits) {
        (FLOAT, 32) => u64::from((value as f32).to_bits()),
        (FLOAT, 64) => value.to_bits(),
        (SIGNED, _) => (value as i64).cast_unsigned(),
        (FLOAT.., _) => return Err(unsupported()),
        _ => value as u64,
    };
    if bits < 8 {
        let sample = sample as u8 & ((1 << bits) - 1);
        return Ok(vec![(0..8).step_by(bits as usize).fold(0, |byte, shift| byte | (sample << shift))]);
    }
    let samples = (0..bands)
        .flat_map(|band| directory.bytes(if is_alpha(band) { 0 } else { sample }, bits as usize / 8));
    Ok(samples.collect())
}

fn place(directory: &Directory, width: u32, height: u32, crop: &Crop) -> Result<Grid, ReplyError> {
    let tags = [Tag::ModelTransformationTag, Tag::ModelTiepointTag, Tag::ModelPixelScaleTag]
        .map(|tag| directory.doubles(tag));
    let mut to_ground = match tags.each_ref().map(Vec::as_slice) {
        [&[a, b, _, x, d, e, _, y, ..], ..] => AffineTransform::new(a, b, x, d, e, y),
        [_, &[column, row, _, x, y, _], &[across, down, ..]] => {
            AffineTransform::new(across, 0.0, x - column * across, 0.0, -down, y + row * down)
        }
        _ => return Err(ReplyError::Unexpected("the GeoTIFF does not say where it lies".into())),
    };
    let keys = directory.integers(Tag::GeoKeyDirectoryTag);
    let key = |id: u64| {
        keys.as_chunks()
            .0
            .iter()
            .skip(1)
            .find_map(|&[key, place, _, value]| (key == id && place == 0).then_some(value))
    };
    // "A pixel is a point": the numbers are those of its centre.
    if key(1025) == Some(2) {
        to_ground = AffineTransform::translate(-0.5, -0.5).compose(&to_ground);
    }
    let code = if key(1024) == Some(1) { key(3072) } else { key(2048) };
    let crs = code.and_then(|code| Crs::epsg(code.try_into().ok()?).ok()).unwrap_or(crop.crs);
    let grid = Grid { to_ground, crs, width, height };
    // A setting makes GeoServer write the latitude first, and no tag tells.
    let swapped =
        Grid { to_ground: to_ground.compose(&AffineTransform::new(0.0, 1.0, 0.0, 1.0, 0.0, 0.0)), ..grid };
    let distance = |a: Rect, b: Rect| {
        [a.min() - b.min(), a.max() - b.max()].iter().map(|gap| gap.x.abs() + gap.y.abs()).sum::<f64>()
    };
    if crs != crop.crs || !crs.is_north_first() {
        return Ok(grid);
    }
    // The rows then run along the first axis. But so they do east first in some replies of WCS 1.1.
    let [a, b, d, e] = [to_ground.a(), to_ground.b(), to_ground.d(), to_ground.e()].map(f64::abs);
    let is_turned = b + d > a + e;
    // GeoServer moves the bounds to the edges of cells.
    let slack = 2.0 * (a + b + d + e + crop.cell.iter().sum::<f64>());
    let is_nearer = |one: Grid, other: Grid| {
        distance(one.bounds(), crop.bounds) * 4.0 + slack < distance(other.bounds(), crop.bounds)
    };
    match (is_turned, is_nearer(swapped, grid)) {
        (true, true) => Ok(swapped),
        (true, false) if is_nearer(grid, swapped) => Ok(grid),
        (false, false) => Ok(grid),
        _ => Err(ReplyError::Unexpected(
            "the order of the GeoTIFF's axes is in doubt. Ask for a box whose latitudes differ from its longitudes".into(),
        )),
    }
}
