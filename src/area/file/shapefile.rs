//! The polygons of a shapefile. The `shapefile` crate reserves as much memory as a damaged count claims.

use std::io::{Cursor, Read};

use geo::{Area as _, LineString, MultiPolygon, OpType, Polygon};
use zip::ZipArchive;

use super::binary::{Bytes, cut_short};
use super::contents::{Choice, Contents, MAX_BYTES, MAX_VERTICES, too_large, unreadable};
use super::prj;
use crate::area::edges::Edges;
use crate::area::{AreaError, overlay, validity};

pub(super) const SIGNATURE: &[u8] = &9994_u32.to_be_bytes();
const HEADER: usize = 100;
/// Plain, with heights, and with measures. Those follow the positions.
const POLYGON_TYPES: [usize; 3] = [5, 15, 25];
/// How many of a hole's edges are tried for the ring around it, since some may lie on that.
const PROBES: usize = 8;

pub(super) fn read_zip(bytes: &[u8], choice: Choice) -> Result<Contents, AreaError> {
    let damaged = |error: &dyn std::fmt::Display| unreadable(format!("the zip cannot be unpacked: {error}"));
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    let count = zip.len();
    let name =
        |index| zip.by_index_raw(index).map(|it| String::from_utf8_lossy(it.name_raw()).replace('\\', "/"));
    let names = (0..count).map(name).collect::<Result<Vec<_>, _>>().map_err(|error| damaged(&error))?;
    let stems = names.iter().filter_map(|name| name.rsplit_once('.')).filter(|(stem, extension)| {
        // macOS adds a namesake of each file.
        extension.eq_ignore_ascii_case("shp")
            && !stem.rsplit('/').next().is_some_and(|it| it.starts_with("._"))
    });
    let stems: Vec<_> = stems.map(|(stem, _)| (stem.to_owned(), ())).collect();
    if stems.is_empty() {
        return Err(unreadable("the zip holds no .shp file; unpack any other format first"));
    }
    let (stem, ()) = choice.among(stems)?;
    let mut part = |extension: &str| {
        let wanted = format!("{stem}.{extension}");
        let index = names.iter().position(|name| *name == wanted);
        let Some(index) = index.or(names.iter().position(|name| name.eq_ignore_ascii_case(&wanted))) else {
            return Ok(None);
        };
        let (file, mut bytes) = (zip.by_index(index).map_err(|error| damaged(&error))?, Vec::new());
        if file.size() > MAX_BYTES as u64 {
            return Err(too_large());
        }
        file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|error| damaged(&error))?;
        if bytes.len() > MAX_BYTES { Err(too_large()) } else { Ok(Some(bytes)) }
    };
    let crs = match part("prj")? {
        Some(text) => prj::identify(&String::from_utf8_lossy(&text)),
        None => Err("it has no .prj file".into()),
    };
    let mut shapes = read_shapes(&part("shp")?.unwrap_or_default(), part("shx")?.as_deref())?;
    if let Some(table) = part("dbf")? {
        let mut deleted = deletions(&table)?;
        shapes.retain(|_| deleted.next() != Some(true));
    }
    Contents::new(crs, shapes)
}

/// A feature that was deleted stays in the files until they are packed, marked only in the table.
fn deletions(table: &[u8]) -> Result<impl Iterator<Item = bool>, AreaError> {
    let mut header = Bytes::little_endian(table);
    header.take(8)?;
    let [start, length] = [header.array()?, header.array()?].map(u16::from_le_bytes).map(usize::from);
    Ok(table.iter().skip(start).step_by(length.max(1)).map(|mark| *mark == b'*'))
}

/// One for each record. Editing leaves old records behind, and only the `index` tells which count.
pub(super) fn read_shapes(file: &[u8], index: Option<&[u8]>) -> Result<Vec<MultiPolygon>, AreaError> {
    let records = |offset: usize| {
        file.get(offset..).map(|rest| Bytes { rest, is_big_endian: true }).ok_or_else(cut_short)
    };
    // Lengths and offsets are in pairs of bytes.
    if !file.starts_with(SIGNATURE) || records(24)?.count()?.saturating_mul(2) > file.len() {
        return Err(cut_short());
    }
    let (mut shapes, mut vertices) = (Vec::new(), 0);
    let mut read = |records: &mut Bytes| {
        records.take(4)?;
        let length = records.count()?.saturating_mul(2);
        shapes.push(record(Bytes::little_endian(records.take(length)?), &mut vertices)?);
        if shapes.len() > MAX_VERTICES / 4 { Err(too_large()) } else { Ok(()) }
    };
    match index {
        Some(index) => {
            let mut index = Bytes { rest: index, is_big_endian: true };
            index.take(HEADER)?;
            while !index.rest.is_empty() {
                read(&mut records(index.count()?.saturating_mul(2))?)?;
                index.take(4)?;
            }
        }
        None => {
            let mut records = records(HEADER)?;
            while !records.rest.is_empty() {
                read(&mut records)?;
            }
        }
    }
    Ok(shapes)
}

fn record(mut bytes: Bytes, vertices: &mut usize) -> Result<MultiPolygon, AreaError> {
    match bytes.count()? {
        0 => return Ok(MultiPolygon::empty()),
        kind if POLYGON_TYPES.contains(&kind) => bytes.take(32)?,
        _ => return Err(unreadable("it holds points or lines, and only polygons make an area")),
    };
    let (parts, points) = (bytes.count()?, bytes.count()?);
    let mut starts = Bytes::little_endian(bytes.take(parts.saturating_mul(4))?);
    if parts > 0 && starts.count()? != 0 {
        return Err(cut_short());
    }
    let (mut rings, mut start) = (Vec::new(), 0);
    for part in 1..=parts {
        let end = if part == parts { points } else { starts.count()? };
        let ring = bytes.ring(end.checked_sub(start).ok_or_else(cut_short)?, 0, vertices)?;
        rings.extend((!ring.0.is_empty()).then(|| Polygon::new(ring, Vec::new())));
        start = end;
    }
    nested(MultiPolygon(rings))
}

/// Outer rings run clockwise, and holes follow in no order. A hole in no outer ring is one that runs the wrong way,
/// unless it overlaps one: it may then be meant to take ground away.
fn nested(rings: MultiPolygon) -> Result<MultiPolygon, AreaError> {
    validity::check_sane(&rings)?;
    let sizes: Vec<_> = rings.iter().map(|ring| ring.signed_area()).collect();
    if sizes.len() == 1 || sizes.iter().all(|size| *size <= 0.0) {
        return Ok(rings);
    }
    let edges = Edges::new(&rings);
    let around = |(hole, size): (&Polygon, &f64)| {
        let probes = hole.exterior().lines().take(if *size > 0.0 { PROBES } else { 0 });
        let around = probes.flat_map(|edge| {
            let mut crossed: Vec<_> =
                edges.west_of((edge.start + edge.end) / 2.0).map(|it| it.ring).collect();
            crossed.sort_unstable();
            let odd = crossed.chunk_by(PartialEq::eq).filter(|run| run.len() % 2 == 1);
            Vec::from_iter(odd.filter_map(<[usize]>::first).copied())
        });
        let shells =
            around.filter_map(|ring| Some((ring, -sizes.get(ring)?))).filter(|(_, outer)| outer >= size);
        shells.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(ring, _)| ring)
    };
    let shells: Vec<_> = rings.iter().zip(&sizes).map(around).collect();
    let united = |wanted: &dyn Fn(f64, Option<usize>) -> bool| {
        let chosen =
            rings.iter().zip(&sizes).zip(&shells).filter(|((_, size), shell)| wanted(**size, **shell));
        overlay::unite(chosen.map(|((ring, _), _)| overlay::mend(&ring.clone().into())).collect())
    };
    let strays = united(&|size, shell| size > 0.0 && shell.is_none());
    if !strays.0.is_empty()
        && overlay::combine(&strays, &united(&|size, _| size <= 0.0), OpType::Intersection).unsigned_area()
            > 0.0
    {
        return Err(unreadable(
            "its rings overlap and run the wrong way round, so it is not clear which are holes",
        ));
    }
    let mut holes: Vec<Vec<LineString>> = vec![Vec::new(); sizes.len()];
    for (ring, shell) in rings.iter().zip(&shells) {
        if let Some(holes) = shell.and_then(|shell| holes.get_mut(shell)) {
            holes.push(ring.exterior().clone());
        }
    }
    let outer = rings.into_iter().zip(holes).zip(shells).filter(|(_, shell)| shell.is_none());
    Ok(outer.map(|((ring, holes), _)| Polygon::new(ring.into_inner().0, holes)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn square(low: f64, high: f64, is_clockwise: bool) -> Polygon {
        let mut ring = vec![(low, low), (low, high), (high, high), (high, low), (low, low)];
        if !is_clockwise {
            ring.reverse();
        }
        Polygon::new(ring.into(), Vec::new())
    }

    #[test]
    fn a_ring_that_may_be_a_hole_never_becomes_ground() {
        let area = |rings| nested(MultiPolygon(rings)).map(|shape| shape.unsigned_area()).ok();
        assert_eq!(area(vec![square(0.0, 4.0, true), square(1.0, 2.0, false)]), Some(15.0));
        assert_eq!(area(vec![square(0.0, 4.0, true), square(5.0, 6.0, false)]), Some(17.0));
        assert_eq!(area(vec![square(0.0, 4.0, false), square(1.0, 2.0, true)]), None);
    }
}
