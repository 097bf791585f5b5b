//! Comparing pictures, with no help from the code under test.

use geo::{Contains, MultiPolygon};
use image::RgbaImage;

use super::client::parameter;
use super::data;

/// The ground that a picture shows: west, south, east and north, in an EPSG CRS.
pub struct View {
    pub bounds: [f64; 4],
    pub epsg: u16,
}

impl View {
    pub fn of_map(path: &str) -> Self {
        let crs = parameter(path, "crs").or(parameter(path, "srs")).expect("the path has no CRS");
        let numbers = parameter(path, "bbox").expect("the path has no bbox");
        let [a, b, c, d] = numbers.split(',').map(|n| n.parse().unwrap()).collect::<Vec<f64>>()[..] else {
            panic!("a bbox has four numbers")
        };
        let epsg = match crs.rsplit(':').next().unwrap() {
            "84" => return Self { bounds: [a, b, c, d], epsg: 4326 },
            "900913" => 3857,
            code => code.parse().unwrap(),
        };
        let north_first =
            parameter(path, "version").as_deref() == Some("1.3.0") && [4326, 4258, 3035].contains(&epsg);
        Self { bounds: if north_first { [b, a, d, c] } else { [a, b, c, d] }, epsg }
    }
}

pub struct Picture(pub RgbaImage);

impl Picture {
    pub fn decode(bytes: &[u8]) -> image::ImageResult<Self> {
        Ok(Self(image::load_from_memory(bytes)?.into_rgba8()))
    }

    /// Transparent outside an area given in longitude and latitude.
    pub fn cropped(mut self, area: &MultiPolygon, view: &View) -> Self {
        let dense = geo::Densify::densify(&geo::Euclidean, area, 0.05);
        let area = data::project(&dense, view.epsg);
        let [west, south, east, north] = view.bounds;
        let step = ((east - west) / f64::from(self.0.width()), (north - south) / f64::from(self.0.height()));
        // One test for each block of 2 x 2 pixels keeps unoptimised builds quick.
        for (column, row) in blocks(self.0.dimensions(), 2) {
            let centre = (west + f64::from(column + 1) * step.0, north - f64::from(row + 1) * step.1);
            if !area.contains(&geo::Coord::from(centre)) {
                for (x, y) in blocks((2, 2), 1) {
                    self.0
                        .get_pixel_mut_checked(column + x, row + y)
                        .into_iter()
                        .for_each(|pixel| pixel[3] = 0);
                }
            }
        }
        self
    }

    /// How many visible pixels have nearly this colour.
    pub fn count(&self, colour: [u8; 3]) -> usize {
        self.0
            .pixels()
            .filter(|pixel| pixel[3] > 0 && (0..3).all(|n| pixel[n].abs_diff(colour[n]) < 24))
            .count()
    }

    /// Nothing but transparent or white pixels.
    pub fn is_blank(&self) -> bool {
        self.0.pixels().all(|pixel| pixel[3] == 0 || pixel.0[..3].iter().all(|value| *value > 250))
    }

    /// Looks like `layers` drawn in order on white. Differences thinner than 3 pixels are antialiasing.
    #[track_caller]
    pub fn assert_like(&self, layers: &[Picture]) {
        assert_eq!(self.0.dimensions(), layers[0].0.dimensions());
        assert_eq!(self.thick_difference(layers), None, "the pictures differ at this column and row");
    }

    fn thick_difference(&self, layers: &[Picture]) -> Option<(u32, u32)> {
        let differs = |x, y| {
            let (got, expected) = (on_white(std::slice::from_ref(self), x, y), on_white(layers, x, y));
            (0..3).any(|n| (got[n] - expected[n]).abs() > 40)
        };
        let inner = (self.0.width().saturating_sub(2), self.0.height().saturating_sub(2));
        blocks(inner, 1).find(|(column, row)| blocks((3, 3), 1).all(|(x, y)| differs(column + x, row + y)))
    }
}

fn blocks((width, height): (u32, u32), side: usize) -> impl Iterator<Item = (u32, u32)> {
    (0..height).step_by(side).flat_map(move |y| (0..width).step_by(side).map(move |x| (x, y)))
}

fn on_white(layers: &[Picture], x: u32, y: u32) -> [i32; 3] {
    layers.iter().fold([255; 3], |below, layer| {
        let pixel = layer.0.get_pixel(x, y).0.map(i32::from);
        [0, 1, 2].map(|n| below[n] + (pixel[n] - below[n]) * pixel[3] / 255)
    })
}

#[test]
fn a_blot_is_a_difference_and_a_hairline_is_not() {
    let with_columns =
        |black: u32| Picture(RgbaImage::from_fn(9, 9, |x, _| [0, 0, 0, 255 * u8::from(x < black)].into()));
    assert_eq!(with_columns(2).thick_difference(&[with_columns(0)]), None);
    assert_eq!(with_columns(3).thick_difference(&[with_columns(0)]), Some((0, 0)));
}
