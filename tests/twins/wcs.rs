//! Generated WCS requests, and their comparison. The twin holds the whole coverage, so it is cropped here.

use std::collections::BTreeMap;
use std::io::Cursor;

use geo::{Coord, MultiPolygon};
use tiff::decoder::{Decoder, DecodingResult};
use tiff::tags::Tag;

use crate::case::{Asked, Case, Check, Scene};
use crate::picture::{Frame, Stencil};
use crate::request::Request;
use crate::rig::dice::Dice;
use crate::sea::{self, CELL, RASTERS};
use crate::verdict::{Difference, Harm};

pub fn coverage(scene: &Scene, dice: &Dice) -> Case {
    let (layer, mut request) = (scene.choose(dice, &RASTERS), Request::new("/wcs", dice.chance(25)));
    let (Coord { x, y }, (width, height)) = (sea::spot(dice), dice.pick(&[(14, 7), (40, 20), (3, 5)]));
    let edge = |at: f64, cells: i32| (((at / CELL).round() + f64::from(cells)) * CELL * 1e4).round() / 1e4;
    let [west, east] = [-width, width].map(|cells| edge(x, cells).clamp(20.0, 22.0));
    let [south, north] = [-height, height].map(|cells| edge(y, cells).clamp(60.0, 61.0));
    let mut bounds = [west, south, east, north];
    request.set("service", "WCS").set("request", "GetCoverage");
    if dice.chance(35) {
        request.set("version", "1.0.0").set("coverage", scene.name(layer, false)).set("format", "GeoTIFF");
        request.set("crs", "EPSG:4326").set("bbox", format!("{west},{south},{east},{north}"));
        request.set("resx", CELL).set("resy", CELL);
    } else {
        request.set("version", "2.0.1").set("coverageId", format!("{}__{layer}", scene.workspace));
        request.set_some("format", dice.chance(50).then_some("image/tiff"));

        let subsets = [format!("Long({west},{east})"), format!("Lat({south},{north})")];
        for (axis, subset) in subsets.into_iter().enumerate() {
            match dice.chance(15) {
                true => (bounds[axis], bounds[axis + 2]) = [(20.0, 22.0), (60.0, 61.0)][axis],
                false => request.parameters.push(("subset".into(), subset)),
            }
        }
    }
    scene.case("WCS GetCoverage", request, vec![Asked::plainly(layer)], Check::Coverage { bounds })
}

/// The values of the cells that have data, by their column and row in the whole coverage.
pub fn cells(file: &[u8]) -> tiff::TiffResult<BTreeMap<(i32, i32), Vec<f32>>> {
    let mut decoder = Decoder::new(Cursor::new(file))?;
    let (width, height) = decoder.dimensions()?;
    let (west, north) = match decoder.get_tag_f64_vec(Tag::ModelTransformationTag) {
        Ok(matrix) => (matrix[3], matrix[7]),
        Err(_) => decoder.get_tag_f64_vec(Tag::ModelTiepointTag).map(|tie| (tie[3], tie[4]))?,
    };
    let no_data =
        decoder.get_tag_ascii_string(Tag::GdalNodata).ok().and_then(|text| text.trim().parse::<f32>().ok());
    let samples = match decoder.read_image()? {
        DecodingResult::F32(samples) => samples,
        DecodingResult::U8(samples) => samples.into_iter().map(f32::from).collect(),
        _ => return Err(tiff::TiffError::LimitsExceeded),
    };
    let (left, top) = (((west - 20.0) / CELL).round() as i32, ((61.0 - north) / CELL).round() as i32);
    let cells = (0..).zip(samples.chunks(samples.len() / (width * height) as usize));
    let cells = cells.filter(|(_, values)| values.iter().any(|value| Some(*value) != no_data));
    Ok(cells
        .map(|(at, values)| ((left + at % width as i32, top + at / width as i32), values.to_vec()))
        .collect())
}

/// A cell is there, with the twin's values, exactly if its centre lies in the area.
pub fn compare(got: &[u8], twin: &[u8], area: Option<MultiPolygon>) -> Result<(), Difference> {
    let read = |file| cells(file).map_err(|error| Harm::DifferentAnswer.of("unreadable coverage", error));
    let (got, mut expected) = (read(got)?, read(twin)?);
    if let Some(area) = area {
        let frame = Frame {
            bounds: [20.0, 60.0, 22.0, 61.0],
            epsg: 4326,
            width: 160,
            height: 80,
            angle: 0.0,
            reach: 0,
        };
        let stencil = Stencil::new(&area, &frame);
        expected.retain(|(column, row), _| stencil.holds(*column, *row));
    }
    match got.keys().chain(expected.keys()).find(|cell| got.get(cell) != expected.get(cell)) {
        Some(cell) => {
            Err(if got.iter().all(|(at, it)| expected.get(at) == Some(it)) { Harm::Loss } else { Harm::Leak }
                .of("cells", format!("{cell:?}: {:?}, not {:?}", got.get(cell), expected.get(cell))))
        }
        None => Ok(()),
    }
}
