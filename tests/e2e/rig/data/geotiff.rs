//! The two rasters: 160 x 80 cells of 0.0125°, over the whole data set.

use std::io::Cursor;

use tiff::encoder::colortype::{ColorType, Gray32Float, RGB8};
use tiff::encoder::{TiffEncoder, TiffValue};
use tiff::tags::Tag;

const WIDTH: u8 = 160;
const HEIGHT: u8 = 80;

fn cells() -> impl Iterator<Item = (u8, u8)> {
    (0..HEIGHT).flat_map(|row| (0..WIDTH).map(move |column| (column, row)))
}

/// Red is 20 plus the column, green is 100 plus the row, blue is 150.
pub fn chart() -> Vec<u8> {
    write::<RGB8>(
        &cells().flat_map(|(column, row)| [20 + column, 100 + row, 150]).collect::<Vec<_>>(),
        None,
        20.0,
    )
}

/// Each cell is 1 + column + row / 128, but for an island of no data (-9999) at 20.75°E 60.25°N.
pub fn depths() -> Vec<u8> {
    let depth = |(column, row): (u8, u8)| match (column, row) {
        (56..64, 56..64) => -9999.0,
        _ => 1.0 + f32::from(column) + f32::from(row) / 128.0,
    };
    write::<Gray32Float>(&cells().map(depth).collect::<Vec<_>>(), Some("-9999"), 20.0)
}

/// A piece of a mosaic, of the same size and all in one grey.
pub fn granule(west: f64, grey: u8) -> Vec<u8> {
    write::<RGB8>(&cells().flat_map(|_| [grey; 3]).collect::<Vec<_>>(), None, west)
}

fn write<C: ColorType>(samples: &[C::Inner], no_data: Option<&str>, west: f64) -> Vec<u8>
where
    [C::Inner]: TiffValue,
{
    let mut bytes = Cursor::new(Vec::new());
    let mut file = TiffEncoder::new(&mut bytes).unwrap();
    let mut image = file.new_image::<C>(WIDTH.into(), HEIGHT.into()).unwrap();
    let tags = image.encoder();
    // Geographic, pixel is area, EPSG:4326.
    let keys: [u16; 16] = [1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326];
    tags.write_tag(Tag::ModelPixelScaleTag, &[0.0125_f64, 0.0125, 0.0][..]).unwrap();
    tags.write_tag(Tag::ModelTiepointTag, &[0.0_f64, 0.0, 0.0, west, 61.0, 0.0][..]).unwrap();
    tags.write_tag(Tag::GeoKeyDirectoryTag, &keys[..]).unwrap();
    if let Some(no_data) = no_data {
        tags.write_tag(Tag::GdalNodata, no_data).unwrap();
    }
    image.write_data(samples).unwrap();
    bytes.into_inner()
}
