//! Sets a GeoTIFF's cells outside an area to no data, a row at a time as it streams.

use geo::AffineTransform;
use tiff::encoder::compression::{CompressionAlgorithm, Deflate, Lzw, Packbits};
use tiff::tags::Tag;

use super::directory::Directory;
use super::layout::{Block, Layout, unsupported};
use crate::area::{Grid, Mask};
use crate::enforce::coverages::{Compression, Crop};
use crate::reply::error::ReplyError;
use crate::reply::rewrite::Rewrite;

/// The most that is held: of the file's head, and of a tile that is to be compressed.
const MAX_HELD: usize = 64 << 20;
/// Rows are masked this many at a time at most.
const BAND: u32 = 1024;

pub struct GeoTiff {
    crop: Crop,
    held: Vec<u8>,
    /// Where in GeoServer's file `held` starts.
    position: u64,
    image: Option<Image>,
}

struct Image {
    directory: Directory,
    layout: Layout,
    /// The next row to come: its block, and its place in that.
    block: usize,
    row: u32,
    /// The mask of the band of rows that starts at this one.
    mask: Option<(u32, Mask)>,
    /// The rows so far of a block that is to be compressed.
    rows: Vec<u8>,
    /// The blocks' sizes in our file.
    sizes: Vec<u64>,
}

impl GeoTiff {
    pub fn new(crop: Crop) -> Self {
        Self { crop, held: Vec::new(), position: 0, image: None }
    }

    /// The file's head. With compression it is right only once the last block is written.
    pub fn head(&self) -> Result<Vec<u8>, ReplyError> {
        let Image { directory, layout, sizes, .. } = self.image.as_ref().ok_or(ReplyError::Truncated)?;
        let (mut directory, (offsets, counts)) = (directory.clone(), layout.block_tags);
        directory.set_offsets(counts, sizes)?;
        directory.set_offsets(offsets, sizes)?;
        let start = directory.write().len() as u64;
        let starts =
            sizes.iter().scan(start, |next, size| Some(std::mem::replace(next, next.saturating_add(*size))));
        directory.set_offsets(offsets, &starts.collect::<Vec<_>>())?;
        Ok(directory.write())
    }

    fn begin(&mut self, mut directory: Directory, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let layout = Layout::new(&mut directory, &self.crop)?;
        let sizes: Vec<u64> =
            layout.blocks.iter().map(|block| u64::from(block.rows) * layout.row_bytes as u64).collect();
        if let Some(compression) = self.crop.compression {
            if sizes.iter().any(|size| *size > MAX_HELD as u64) {
                return Err(ReplyError::TooLarge("a tile"));
            }
            directory.set_short(
                Tag::Compression,
                match compression {
                    Compression::Lzw => 5,
                    Compression::Deflate => 8,
                    Compression::PackBits => 32773,
                },
            );
        }
        self.image = Some(Image { directory, layout, block: 0, row: 0, mask: None, rows: Vec::new(), sizes });
        out.append(&mut self.head()?);
        Ok(())
    }
}

impl Image {
    fn mask_row(&mut self, block: Block, row: &mut [u8], crop: &Crop) -> Result<(), ReplyError> {
        let Layout { grid, block_width, .. } = self.layout;
        let first = block.top.saturating_add(self.row - self.row % BAND);
        // Tiles are padded at the image's edges, with whatever lay there.
        let height = block.rows.min(BAND).min(grid.height.saturating_sub(first));
        let (left, right) = (block.left as usize, block.left as usize + block_width as usize);
        if self.row % BAND >= height {
            self.layout.erase(row, 0..right - left);
            return Ok(());
        }
        let mask = match self.mask.take() {
            Some((row, mask)) if row == first => mask,
            _ => {
                let to_ground = AffineTransform::translate(0.0, f64::from(first)).compose(&grid.to_ground);
                let band = Grid { to_ground, height, ..grid };
                crop.area
                    .mask(&band, crop.margin(&grid))
                    .map_err(|error| ReplyError::Unexpected(error.to_string()))?
            }
        };
        for run in mask.outside(self.row % BAND).chain(std::iter::once(grid.width as usize..right)) {
            self.layout.erase(row, run.start.clamp(left, right) - left..run.end.clamp(left, right) - left);
        }
        self.mask = Some((first, mask));
        Ok(())
    }

    fn write_row(
        &mut self,
        block: Block,
        row: &[u8],
        crop: &Crop,
        out: &mut Vec<u8>,
    ) -> Result<(), ReplyError> {
        match crop.compression {
            None => out.extend_from_slice(row),
            // PackBits starts afresh on each row.
            Some(Compression::PackBits) => {
                Packbits
                    .write_to(&mut self.rows, row)
                    .map_err(|error| ReplyError::Unexpected(error.to_string()))?;
            }
            Some(_) => self.rows.extend_from_slice(row),
        }
        self.row += 1;
        if self.row < block.rows {
            return Ok(());
        }
        if let Some((compression, size)) = crop.compression.zip(self.sizes.get_mut(self.block)) {
            let start = out.len();
            let written = match compression {
                Compression::Lzw => Lzw.write_to(out, &self.rows).map(drop),
                Compression::Deflate => Deflate::default().write_to(out, &self.rows).map(drop),
                Compression::PackBits => std::io::Write::write_all(out, &self.rows),
            };
            written.map_err(|error| ReplyError::Unexpected(error.to_string()))?;
            *size = (out.len() - start) as u64;
            self.rows.clear();
        }
        (self.block, self.row) = (self.block + 1, 0);
        Ok(())
    }
}

impl Rewrite for GeoTiff {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.held.extend_from_slice(chunk);
        if self.image.is_none() {
            match Directory::read(&self.held)? {
                Some(directory) => self.begin(directory, out)?,
                None if self.held.len() > MAX_HELD => return Err(unsupported()),
                None => {}
            }
        }
        let Some(image) = &mut self.image else { return Ok(()) };
        // Whatever is in no block, such as an overview, is never written.
        let mut used = self.held.len();
        while let Some(&block) = image.layout.blocks.get(image.block) {
            let length = image.layout.row_bytes;
            let start = block.offset.saturating_add(u64::from(image.row) * length as u64);
            let start = usize::try_from(start.checked_sub(self.position).ok_or_else(unsupported)?)
                .unwrap_or(usize::MAX);
            let Some(row) = self.held.get_mut(start..start.saturating_add(length)) else {
                used = used.min(start);
                break;
            };
            image.mask_row(block, row, &self.crop)?;
            image.write_row(block, row, &self.crop, out)?;
        }
        self.held.drain(..used);
        self.position += used as u64;
        Ok(())
    }

    fn finish(&mut self, _: &mut Vec<u8>) -> Result<(), ReplyError> {
        let is_complete = self.image.as_ref().is_some_and(|image| image.block == image.layout.blocks.len());
        if is_complete { Ok(()) } else { Err(ReplyError::Truncated) }
    }
}

#[cfg(test)]
mod tests {
    use std::io::Cursor;

    use geo::Rect;
    use tiff::decoder::{Decoder, DecodingResult};

    use super::*;
    use crate::area::{Area, Crs};

    /// 20 by 18 cells of one degree from 0 E, 50 N, with every bit set, in tiles of 16 or strips of 4.
    fn file(mut directory: Directory, bits: u16, format: u16, tiled: bool, swapped: bool) -> Vec<u8> {
        for (tag, value) in [(256, 20), (257, 18), (258, bits), (262, 1), (339, format)] {
            directory.set_short(Tag::from_u16_exhaustive(tag), value);
        }
        let mut matrix = [[1.0, 0.0, 0.0, 0.0], [0.0, -1.0, 0.0, 50.0], [0.0; 4], [0.0; 4]];
        matrix.swap(0, usize::from(swapped));
        let matrix: Vec<u64> = matrix.as_flattened().iter().map(|number: &f64| number.to_bits()).collect();
        directory.set(Tag::ModelTransformationTag, 12, &matrix);
        let (tag, count, size) = if tiled { (Tag::TileOffsets, 4, 32) } else { (Tag::StripOffsets, 5, 12) };
        let size = size * u64::from(bits);
        for (tag, value) in if tiled { &[(322, 16), (323, 16)][..] } else { &[(278, 4)] } {
            directory.set_short(Tag::from_u16_exhaustive(*tag), *value);
        }
        directory.set_offsets(tag, &(0..count).map(|block| 1000 + block * size).collect::<Vec<_>>()).unwrap();
        let mut file = directory.write();
        file.resize(1000, 0);
        file.resize(1000 + (count * size) as usize, 0xff);
        file
    }

    fn masked(file: &[u8], compression: Option<Compression>) -> Result<Vec<u8>, ReplyError> {
        masked_near(Rect::new((0.0, 32.0), (20.0, 50.0)), file, compression)
    }

    /// The area is the first 17 columns of the first 2 rows.
    fn masked_near(
        bounds: Rect,
        file: &[u8],
        compression: Option<Compression>,
    ) -> Result<Vec<u8>, ReplyError> {
        let area = Area::from_wkt("POLYGON((-9 48, 17.4 48, 17.4 60, -9 60, -9 48))").unwrap();
        let (mut image, mut out) =
            (GeoTiff::new(Crop { area, crs: Crs::WGS84, bounds, cell: [1.0; 2], compression }), Vec::new());
        file.chunks(13).try_for_each(|chunk| image.push(chunk, &mut out))?;
        image.finish(&mut out)?;
        let head = image.head()?;
        out[..head.len()].copy_from_slice(&head);
        Ok(out)
    }

    fn expected<T: Copy>(inside: T, outside: T) -> Vec<T> {
        (0..360).map(|cell| if cell < 40 && cell % 20 < 17 { inside } else { outside }).collect()
    }

    #[test]
    fn every_layout_and_compression_reads_back_masked() {
        for compression in
            [None, Some(Compression::Lzw), Some(Compression::Deflate), Some(Compression::PackBits)]
        {
            for flags in 0..16 {
                let [little_endian, big, tiled, swapped] = [1, 2, 4, 8].map(|flag| flags & flag != 0);
                let out =
                    masked(&file(Directory::new(little_endian, big), 16, 2, tiled, swapped), compression)
                        .unwrap();
                let mut decoder = Decoder::new(Cursor::new(out)).unwrap();
                assert_eq!(decoder.get_tag_ascii_string(Tag::GdalNodata).unwrap(), "-32768");
                let DecodingResult::I16(cells) = decoder.read_image().unwrap() else { panic!() };
                assert_eq!(cells, expected(-1, i16::MIN), "{compression:?} {flags}");
            }
        }
    }

    #[test]
    fn no_bit_survives_in_the_padding_of_tiles() {
        for bits in [1, 4, 8] {
            let out = masked(&file(Directory::new(false, false), bits, 1, true, false), None).unwrap();
            let samples = &out[out.len() - 128 * usize::from(bits)..];
            assert_eq!(samples.iter().map(|byte| byte.count_ones()).sum::<u32>(), 34 * u32::from(bits));
        }
    }

    #[test]
    fn a_declared_no_data_value_is_used_if_the_samples_can_hold_it() {
        for (theirs, ours, value) in [("7.0", "7.0", 7), ("256", "0", 0), ("-9999", "0", 0), ("NaN", "0", 0)]
        {
            let mut directory = Directory::new(false, false);
            directory.set_text(Tag::GdalNodata, theirs);
            let out = masked(&file(directory, 8, 1, false, false), None).unwrap();
            let mut decoder = Decoder::new(Cursor::new(out)).unwrap();
            assert_eq!(decoder.get_tag_ascii_string(Tag::GdalNodata).unwrap(), ours);
            let DecodingResult::U8(cells) = decoder.read_image().unwrap() else { panic!() };
            assert_eq!(cells, expected(255, value));
        }
    }

    #[test]
    fn an_order_of_the_axes_that_is_in_doubt_is_an_error() {
        let masked = |swapped, bounds| {
            masked_near(bounds, &file(Directory::new(false, false), 8, 1, false, swapped), None)
        };
        let same_both_ways = Rect::new((0.0, 0.0), (50.0, 50.0));
        let out = masked(false, same_both_ways).unwrap();
        assert_eq!(out[out.len() - 360..], expected(255, 0));
        for (swapped, bounds) in [(true, same_both_ways), (false, Rect::new((32.0, 0.0), (50.0, 20.0)))] {
            assert!(masked(swapped, bounds).unwrap_err().to_string().contains("in doubt"), "{swapped}");
        }
    }

    #[test]
    fn what_cannot_be_masked_is_an_error() {
        let whole = file(Directory::new(true, false), 8, 1, true, false);
        assert_eq!(masked(&whole[..whole.len() - 1], None), Err(ReplyError::Truncated));
        assert!(masked(b"\x89PNG....", None).is_err());
        let mut compressed = Directory::new(true, false);
        compressed.set_short(Tag::Compression, 5);
        assert_eq!(masked(&file(compressed, 8, 1, true, false), None), Err(unsupported()));
    }

    #[test]
    fn no_damage_to_the_head_causes_a_panic() {
        let whole = file(Directory::new(true, true), 8, 1, true, false);
        let refused = (0..400).filter(|at| {
            let mut damaged = whole.clone();
            damaged[*at] ^= 0xff;
            masked(&damaged, None).is_err()
        });
        assert!(refused.count() > 100);
    }
}
