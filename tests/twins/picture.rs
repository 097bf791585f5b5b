//! Holds a map against the twin's layers, each cropped to its area.

use geo::{Coord, LinesIter, MultiPolygon};
use image::RgbaImage;

use crate::request::Request;
use crate::sea;
use crate::verdict::{Difference, Harm};

#[derive(Clone, Copy)]
pub struct Frame {
    /// West, south, east and north.
    pub bounds: [f64; 4],
    pub epsg: u16,
    pub width: u32,
    pub height: u32,
    /// Degrees, clockwise.
    pub angle: f64,
    /// How many more pixels inside an area's border may differ.
    pub reach: u32,
}

impl Frame {
    pub fn write(&self, request: &mut Request, version: &str) {
        let ([west, south, east, north], is_new) = (self.bounds, version == "1.3.0");
        let corners =
            if is_new && sea::is_north_first(self.epsg) { [south, west, north, east] } else { self.bounds };
        request
            .set("version", version)
            .set(if is_new { "crs" } else { "srs" }, format!("EPSG:{}", self.epsg))
            .set("bbox", corners.map(|edge| edge.to_string()).join(","))
            .set("width", self.width)
            .set("height", self.height);
    }

    /// About the side of a pixel.
    pub fn metres(&self) -> f64 {
        (self.bounds[2] - self.bounds[0]) / f64::from(self.width)
            * if self.epsg == 4326 { 55_000.0 } else { 1.0 }
    }

    fn pixel(&self, at: Coord) -> Coord {
        let ([west, south, east, north], width, height) =
            (self.bounds, f64::from(self.width), f64::from(self.height));
        let x = ((at.x - west) / (east - west) - 0.5) * width;
        let y = ((north - at.y) / (north - south) - 0.5) * height;
        let (sin, cos) = self.angle.to_radians().sin_cos();
        Coord { x: x * cos - y * sin + width / 2.0, y: x * sin + y * cos + height / 2.0 }
    }
}

/// An area in a frame's pixels.
pub struct Stencil {
    edges: Vec<(Coord, Coord)>,
    /// For each row, where the border crosses its middle.
    crossings: Vec<Vec<f64>>,
}

impl Stencil {
    pub fn new(area: &MultiPolygon, frame: &Frame) -> Self {
        let edges: Vec<_> =
            area.lines_iter().map(|line| (frame.pixel(line.start), frame.pixel(line.end))).collect();
        let mut crossings = vec![Vec::new(); frame.height as usize];
        for (from, to) in &edges {
            let [first, last] =
                [from.y.min(to.y), from.y.max(to.y)].map(|y| (y - 0.5).ceil().max(0.0) as usize);
            for (row, found) in crossings.iter_mut().enumerate().take(last).skip(first) {
                found.push(from.x + (to.x - from.x) * (row as f64 + 0.5 - from.y) / (to.y - from.y));
            }
        }
        Self { edges, crossings }
    }

    /// Whether the pixel's centre lies in the area.
    pub fn holds(&self, column: i32, row: i32) -> bool {
        let crossings = self.crossings.get(row as usize).into_iter().flatten();
        crossings.filter(|x| **x < f64::from(column) + 0.5).count() % 2 == 1
    }

    /// Whether the border passes within that many pixels of the pixel's centre.
    pub fn is_near(&self, column: i32, row: i32, pixels: f64) -> bool {
        let centre = Coord { x: f64::from(column) + 0.5, y: f64::from(row) + 0.5 };
        self.edges.iter().any(|(from, to)| distance(centre, *from, *to) <= pixels)
    }
}

/// From a point to a segment.
pub fn distance(point: Coord, from: Coord, to: Coord) -> f64 {
    let (dx, dy, px, py) = (to.x - from.x, to.y - from.y, point.x - from.x, point.y - from.y);
    let along = ((px * dx + py * dy) / (dx * dx + dy * dy).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    (px - along * dx).hypot(py - along * dy)
}

pub struct Sheet {
    pub picture: RgbaImage,
    pub stencil: Option<Stencil>,
}

#[derive(Clone, Copy)]
pub struct Leeway {
    /// By how much a channel may differ.
    pub colour: i32,
    /// The side of the smallest square of differing pixels that counts.
    pub blot: i32,
    /// How many pixels inside a border are not compared. Outside it, all are.
    pub border: f64,
    /// By how many pixels an edge may have moved.
    pub shift: i32,
}

/// Premultiplied red, green, blue and alpha.
fn over(below: [i32; 4], pixel: [u8; 4]) -> [i32; 4] {
    let alpha = i32::from(pixel[3]);
    let mix = |value: u8, below: i32| (i32::from(value) * alpha + below * (255 - alpha) + 127) / 255;
    [mix(pixel[0], below[0]), mix(pixel[1], below[1]), mix(pixel[2], below[2]), mix(255, below[3])]
}

pub fn compare(got: &RgbaImage, sheets: &[Sheet], ground: [u8; 4], leeway: Leeway) -> Result<(), Difference> {
    if let Some(Sheet { picture, .. }) = sheets.iter().find(|it| it.picture.dimensions() != got.dimensions())
    {
        let is_less = got.width() <= picture.width() && got.height() <= picture.height();
        let sizes = format!("{:?}, not {:?}", got.dimensions(), picture.dimensions());
        return Err(if is_less { Harm::Loss } else { Harm::Leak }.of("picture size", sizes));
    }
    let (width, height) = (got.width() as i32, got.height() as i32);
    let stacked = |x: i32, y: i32, left_out: Option<usize>| {
        let shows = |(at, sheet): &(usize, &Sheet)| {
            Some(*at) != left_out && sheet.stencil.as_ref().is_none_or(|stencil| stencil.holds(x, y))
        };
        let shown = sheets.iter().enumerate().filter(shows);
        shown.fold(over([0; 4], ground), |below, (_, sheet)| {
            over(below, sheet.picture.get_pixel(x as u32, y as u32).0)
        })
    };
    let colours = |x: i32, y: i32| (over([0; 4], got.get_pixel(x as u32, y as u32).0), stacked(x, y, None));
    let differs = |x, y| {
        let (got, expected) = colours(x, y);
        let is_off = |channel: usize| {
            let near = |at: i32, size: i32| (at - leeway.shift).max(0)..=(at + leeway.shift).min(size - 1);
            let mut around = near(y, height).flat_map(|y| near(x, width).map(move |x| (x, y)));
            let sign = (got[channel] - expected[channel]).signum();
            around.all(|(x, y)| (got[channel] - colours(x, y).1[channel]) * sign > leeway.colour)
        };
        got != expected && (0..4).any(is_off)
    };
    let is_on_border = |x, y| {
        let mut stencils = sheets.iter().filter_map(|sheet| sheet.stencil.as_ref());
        stencils.any(|stencil| stencil.is_near(x, y, if stencil.holds(x, y) { leeway.border } else { 0.05 }))
    };
    let blot = |x, y| {
        (0..leeway.blot).flat_map(move |down| (0..leeway.blot).map(move |across| (x + across, y + down)))
    };
    // A blot cannot lie between the rows and columns that are looked at first.
    let (step, mut loss) = (leeway.blot as usize, None);
    for (x, y) in (0..height).step_by(step).flat_map(|y| (0..width).step_by(step).map(move |x| (x, y))) {
        if !differs(x, y) {
            continue;
        }
        for (x, y) in blot(x + 1 - leeway.blot, y + 1 - leeway.blot) {
            let fits = x >= 0 && y >= 0 && x + leeway.blot <= width && y + leeway.blot <= height;
            if fits && blot(x, y).all(|(x, y)| differs(x, y)) && !blot(x, y).any(|(x, y)| is_on_border(x, y))
            {
                let (got, expected) = colours(x, y);
                let detail = format!("at {x},{y}: {got:?}, not {expected:?}");
                // Only where nothing is drawn, or just what the twin's other layers draw, is it sure that nothing hidden is.
                let is_like = |colour: [i32; 4]| {
                    got.iter().zip(colour).all(|(got, it)| (got - it).abs() <= leeway.colour)
                };
                if !is_like(over([0; 4], ground))
                    && !(0..sheets.len()).any(|left| is_like(stacked(x, y, Some(left))))
                {
                    return Err(Harm::Leak.of("pixels", detail));
                }
                loss.get_or_insert(Harm::Loss.of("pixels", detail));
            }
        }
    }
    loss.map_or(Ok(()), Err)
}
