//! A shapefile's `.shp`, and the `.shx` that says where each of its records is.

use std::io::{BufRead, Read, Seek, Write};

use geo::Rect;

use super::record::{self, Records};
use crate::area::SrsName;
use crate::enforce::features::FeatureReply;
use crate::reply::error::ReplyError;
use crate::reply::features::feature::{Feature, MAX_FEATURE, Origin, Property, Role, unexpected_crs};
use crate::reply::features::transform::Transform;

const HEADER: usize = 100;
/// A number and a length, in both files.
const RECORD_HEADER: usize = 8;
/// How GeoServer writes the bounds of nothing.
const NO_BOUNDS: [f64; 4] = [0.0, 0.0, -1.0, -1.0];

/// Fails if the `.prj` shows another CRS or axis order than the area has. ESRI's form shows neither.
pub fn check_crs(prj: &str, limits: &FeatureReply) -> Result<(), ReplyError> {
    let last = |keyword: &str| prj.rsplit(keyword).next().filter(|rest| rest.len() < prj.len());
    let code = last(r#"AUTHORITY["EPSG",""#).and_then(|rest| rest.trim_end().strip_suffix(r#""]]"#));
    let named = code.and_then(|code| SrsName::parse(&format!("EPSG:{code}")).ok());
    let direction = |axis: &str| axis.split(']').next()?.rsplit(',').next().map(|it| it.trim().to_owned());
    let axes: Vec<_> = prj.rsplit("AXIS[").take(2).filter_map(direction).collect();
    let fits = limits.clips.iter().all(|it| {
        let swapped = if it.north_first { ["NORTH", "EAST"] } else { ["EAST", "NORTH"] };
        axes != swapped
            && named.zip(it.clip.as_ref()).is_none_or(|(named, clip)| named.crs == clip.area.crs())
    });
    if fits { Ok(()) } else { Err(unexpected_crs()) }
}

/// The geometries are those of `column`. Every record stays, so that the table's rows still belong to theirs.
pub fn clip<W: Write + Seek>(
    mut source: impl BufRead,
    limits: FeatureReply,
    column: &str,
    shp: &mut W,
    shx: &mut W,
) -> Result<(), ReplyError> {
    let mut header = [0; HEADER];
    source.read_exact(&mut header)?;
    shp.write_all(&[0; HEADER])?;
    shx.write_all(&[0; HEADER])?;
    let (mut transform, mut theirs, mut ours) = (Transform::new(limits), Vec::new(), Vec::new());
    let (mut length, mut count, mut bounds) = (HEADER, 0, None::<Rect>);
    while !source.fill_buf()?.is_empty() {
        let number = read_record(&mut source, &mut theirs)?;
        let (name, all) = (0..column.len(), 0..theirs.len());
        let properties = &[Property { role: Role::Geometry, name, value: all.clone(), span: all }];
        let feature =
            Feature { bytes: &theirs, names: column.as_bytes(), origin: Origin::Unknown, properties };
        ours.clear();
        transform.write(&feature, &mut Records, &mut ours)?;
        shp.write_all([number, words(ours.len())?].as_flattened())?;
        shp.write_all(&ours)?;
        shx.write_all([words(length)?, words(ours.len())?].as_flattened())?;
        (length, count) = (length + RECORD_HEADER + ours.len(), count + 1);
        bounds = bounds.into_iter().chain(record::bounds(&ours)).reduce(united);
    }
    // The ranges of heights and measures that follow the bounds are left at zero, as GeoServer leaves them.
    let corners = bounds.map_or(NO_BOUNDS, |it| [it.min().x, it.min().y, it.max().x, it.max().y]);
    header[36..].fill(0);
    header[36..68].copy_from_slice(corners.map(f64::to_le_bytes).as_flattened());
    for (file, length) in [(shp, length), (shx, HEADER + RECORD_HEADER * count)] {
        header[24..28].copy_from_slice(&words(length)?);
        file.rewind()?;
        file.write_all(&header)?;
    }
    Ok(())
}

/// Returns its number.
fn read_record(source: &mut impl Read, content: &mut Vec<u8>) -> Result<[u8; 4], ReplyError> {
    let mut header = [[0; 4]; 2];
    source.read_exact(header.as_flattened_mut())?;
    let [number, words] = header;
    let length = u64::from(u32::from_be_bytes(words)) * 2;
    if length > MAX_FEATURE as u64 {
        return Err(ReplyError::TooLarge("a feature"));
    }
    content.clear();
    if source.take(length).read_to_end(content)? as u64 == length {
        Ok(number)
    } else {
        Err(ReplyError::Truncated)
    }
}

/// Lengths and offsets count pairs of bytes.
fn words(bytes: usize) -> Result<[u8; 4], ReplyError> {
    i32::try_from(bytes / 2).map(i32::to_be_bytes).map_err(|_| ReplyError::TooLarge("a shapefile"))
}

fn united(one: Rect, other: Rect) -> Rect {
    let low = (one.min().x.min(other.min().x), one.min().y.min(other.min().y));
    Rect::new(low, (one.max().x.max(other.max().x), one.max().y.max(other.max().y)))
}
