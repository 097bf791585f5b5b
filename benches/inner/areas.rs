//! Masking tiles on an area's edge, and finding the outline that goes into a map's filter.

use criterion::{BatchSize, Criterion};
use geo::{Coord, CoordsIter, Rect};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::area::boundary::boundary;
use crate::area::{Area, Cover, Crs, Room, Surroundings, View};
use crate::ows::ImageFormat;
use crate::reply::pixels::Canvas;

const SIDE: u32 = 256;
const ROOM: Room = Room { bytes: 135_000, ring_bytes: 12 };

pub fn run(criterion: &mut Criterion) {
    masks(criterion);
    outlines(criterion);
}

fn masks(criterion: &mut Criterion) {
    let area = Area::from_wkt(&boundary(10_000)).unwrap();
    // At level 8 one tile holds much of the border.
    let tiles: Vec<_> = (8..=16).flat_map(|level| edge_tiles(&area, level)).collect();
    for (name, picture, format) in [
        ("drawing, PNG", drawing(), ImageFormat::Png),
        ("drawing, 8-bit PNG", drawing(), ImageFormat::Png8),
        ("photograph, PNG", photograph(), ImageFormat::Png),
        ("photograph, JPEG", photograph(), ImageFormat::Jpeg),
    ] {
        let tile = as_geoserver_writes(picture, format);
        let mut tiles = tiles.iter().cycle();
        criterion.bench_function(&format!("edge tile/{name}"), |bencher| {
            bencher.iter(|| {
                let mut canvas = Canvas::new(tiles.next().unwrap().grid()).unwrap();
                canvas.draw(&tile, Some(&area), 0.0).unwrap();
                canvas.encode(format, None).unwrap()
            });
        });
    }
}

fn outlines(criterion: &mut Criterion) {
    let text = boundary(100_000);
    let fresh = || Area::from_wkt(&text).unwrap();
    let area = fresh();
    let mut group = criterion.benchmark_group("100,000 vertices");
    group.sample_size(10);
    group.bench_function("read and check", |bencher| bencher.iter(fresh));
    group.bench_function("first outline", |bencher| {
        bencher.iter_batched(fresh, |area| area.outline(None, ROOM).unwrap(), BatchSize::PerIteration);
    });
    for level in [6, 10, 14] {
        let tiles = edge_tiles(&area, level);
        let mut views = tiles.iter().map(|view| Surroundings::new(view.bounds, view.crs)).cycle();
        group.bench_function(format!("outline at level {level}"), |bencher| {
            bencher.iter(|| area.outline(views.next(), ROOM).unwrap());
        });
    }
}

/// Tiles of the web's usual grid, from all round the border.
fn edge_tiles(area: &Area, level: u8) -> Vec<View> {
    let (crs, side) = (Crs::WEB_MERCATOR, 40_075_016.686 / f64::from(1 << level));
    let tile = |at: Coord| {
        let corner = Coord { x: (at.x / side).floor() * side, y: (at.y / side).floor() * side };
        let bounds = Rect::new(corner, corner + Coord { x: side, y: side });
        assert_eq!(area.cover(bounds, crs), Ok(Cover::Edge));
        View { bounds, crs, width: SIDE, height: SIDE }
    };
    area.to_crs(crs).unwrap().shape().coords_iter().step_by(area.vertices() / 10).map(tile).collect()
}

/// Slanted parcels in a few colours, with soft outlines.
fn drawing() -> image::RgbaImage {
    image::RgbaImage::from_fn(SIDE, SIDE, |x, y| {
        let (across, down) = (x * 16 + y * 3, y * 16 + (SIDE - x) * 5);
        let light = (across % 400).abs_diff(200).min((down % 300).abs_diff(150)).min(24);
        let fill =
            [[230, 210, 160], [170, 210, 150], [160, 190, 230]][(across / 400 + down / 300) as usize % 3];
        let [red, green, blue] = fill.map(|level| (level * light / 24) as u8);
        [red, green, blue, 255].into()
    })
}

/// Patches of colour with grain in every pixel.
fn photograph() -> image::RgbaImage {
    let mut random = StdRng::seed_from_u64(7);
    image::RgbaImage::from_fn(SIDE, SIDE, |x, y| {
        let light = (x / 23 * 37 + y / 17 * 53) % 90 + random.random_range(0..24);
        let [red, green, blue] = [50, 70, 40].map(|level| (level + light + random.random_range(0..4)) as u8);
        [red, green, blue, 255].into()
    })
}

/// With full deflate, which is slower to read than our own quick PNG.
fn as_geoserver_writes(picture: image::RgbaImage, format: ImageFormat) -> Vec<u8> {
    if format != ImageFormat::Png {
        return Canvas::holding(picture).encode(format, None).unwrap().bytes;
    }
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, SIDE, SIDE);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_compression(png::Compression::Balanced);
    encoder.write_header().unwrap().write_image_data(&picture).unwrap();
    bytes
}
