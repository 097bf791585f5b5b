//! A shapefile's `.dbf`. Its fields have fixed widths, so values keep their bytes in any encoding.

use std::borrow::Cow;
use std::collections::HashSet;
use std::io::{self, Read, Write};

use encoding_rs::{Encoding as Charset, WINDOWS_1252};

use crate::area::Crs;
use crate::enforce::features::{FeatureReply, ShownColumns};
use crate::filter::Shape;
use crate::geoserver::catalog::Column;
use crate::reply::error::ReplyError;
use crate::reply::features::feature::{Encoding, Feature, Origin, Property, Role, UNREADABLE};
use crate::reply::features::transform::Transform;

const MALFORMED: ReplyError = ReplyError::Malformed("a shapefile's table does not match its header");
/// The header's fixed part, and each field's description.
const BLOCK: usize = 32;
const NAME_LENGTH: usize = 10;
const END_OF_FIELDS: u8 = b'\r';

type Named<'a> = (&'a Column, String);

pub struct Header {
    start: [u8; BLOCK],
    fields: Vec<[u8; BLOCK]>,
}

impl Header {
    pub fn read(source: &mut impl Read) -> Result<Self, ReplyError> {
        let mut start = [0; BLOCK];
        source.read_exact(&mut start)?;
        let length = usize::from(u16::from_le_bytes([start[8], start[9]]));
        let mut rest = vec![0; length.checked_sub(BLOCK).ok_or(MALFORMED)?];
        source.read_exact(&mut rest)?;
        let (fields, [END_OF_FIELDS]) = rest.as_chunks() else { return Err(MALFORMED) };
        let header = Self { start, fields: fields.into() };
        let row = usize::from(u16::from_le_bytes([start[10], start[11]]));
        if row == header.row_length() { Ok(header) } else { Err(MALFORMED) }
    }

    /// The column of each field, and the name that GeoServer meant to give it. `None` if there is any doubt.
    ///
    /// GeoServer leaves out binary columns, which it describes as text.
    pub fn columns<'a>(&self, shown: &'a ShownColumns) -> Option<Vec<(&'a str, String)>> {
        let all = field_names(shown.written.iter().flatten());
        let forwards = find_in_turn(self.fields.iter(), all.iter())?;
        let backwards = find_in_turn(self.fields.iter().rev(), all.iter().rev())?;
        let is_certain = forwards.iter().eq(backwards.iter().rev());
        let is_there = |named: &Named| named.0.type_name == "string" || forwards.contains(&named);
        let found = forwards.iter().map(|(column, name)| (column.name.as_str(), name.clone()));
        (is_certain && all.iter().all(is_there)).then(|| found.collect())
    }

    /// A row starts with a byte that says whether it is deleted.
    fn row_length(&self) -> usize {
        1 + self.fields.iter().map(width).sum::<usize>()
    }

    fn write(mut self, out: &mut impl Write) -> io::Result<()> {
        // Neither can have grown.
        let lengths = [BLOCK * (1 + self.fields.len()) + 1, self.row_length()];
        self.start[8..12].copy_from_slice(lengths.map(|it| (it as u16).to_le_bytes()).as_flattened());
        out.write_all(&self.start)?;
        let mut offset = 0;
        for mut field in self.fields {
            field[12..16].copy_from_slice(&(offset as u32).to_le_bytes());
            offset += width(&field);
            out.write_all(&field)?;
        }
        out.write_all(&[END_OF_FIELDS])
    }
}

fn width(field: &[u8; BLOCK]) -> usize {
    field[16].into()
}

/// For each field, the next column that could have its name. Beyond ASCII, that depends on the encoding.
fn find_in_turn<'a, 'c>(
    fields: impl Iterator<Item = &'a [u8; BLOCK]>,
    mut columns: impl Iterator<Item = &'a Named<'c>>,
) -> Option<Vec<&'a Named<'c>>> {
    let is_named = |field: &[u8; BLOCK], name: &str| {
        name.bytes()
            .chain([0])
            .take_while(u8::is_ascii)
            .zip(field)
            .all(|(expected, found)| expected == *found)
    };
    fields.map(|field| columns.find(|(_, name)| is_named(field, name))).collect()
}

/// Each column but the geometries, with its field's name. GeoServer shortens it, and numbers one that is taken.
fn field_names<'a>(columns: impl Iterator<Item = &'a Column>) -> Vec<Named<'a>> {
    let (mut taken, mut names) = (HashSet::from([String::from("the_geom")]), Vec::new());
    for column in columns.filter(|column| !column.is_geometry) {
        let mut name: String = column.name.chars().take(NAME_LENGTH).collect();
        let mut numbers = (0_usize..).map(|number| number.to_string());
        while !taken.insert(name.clone()) {
            let number = numbers.next().unwrap_or_default();
            let kept = name.chars().count().saturating_sub(number.len());
            name = name.chars().take(kept).chain(number.chars()).collect();
        }
        names.push((column, name));
    }
    names
}

/// `limits` has the one type whose [columns](Header::columns) the table holds.
pub fn strip(
    mut source: impl Read,
    limits: FeatureReply,
    charset: &str,
    out: &mut impl Write,
) -> Result<(), ReplyError> {
    let (theirs, shown) = (Header::read(&mut source)?, limits.types.first().cloned().unwrap_or_default());
    let columns = theirs.columns(&shown).ok_or(MALFORMED)?;
    // A hidden column must not keep a name taken, which would show that it is there.
    let own_names = field_names(shown.written.iter().flatten().filter(|column| shown.shows(&column.name)));
    let charset = Charset::for_label(charset.as_bytes()).unwrap_or(WINDOWS_1252);
    let (mut ours, mut names, mut properties) = (Vec::new(), Vec::new(), Vec::<Property>::new());
    for (mut field, (column, their_name)) in theirs.fields.iter().copied().zip(columns) {
        let start = properties.last().map_or(1, |last| last.span.end);
        let (span, name) = (start..start + width(&field), names.len()..names.len() + column.len());
        properties.push(Property { role: Role::Value, name, value: span.clone(), span });
        names.extend_from_slice(column.as_bytes());
        if let Some((_, name)) = own_names.iter().find(|(own, _)| own.name == column) {
            if *name != their_name {
                let name = charset.encode(name).0;
                let padded = name.iter().copied().chain(std::iter::repeat(0));
                field.iter_mut().zip(padded).take(NAME_LENGTH).for_each(|(byte, letter)| *byte = letter);
            }
            ours.push(field);
        }
    }
    Header { start: theirs.start, fields: ours }.write(out)?;

    let rows = u32::from_le_bytes([theirs.start[4], theirs.start[5], theirs.start[6], theirs.start[7]]);
    let (mut transform, mut row, mut left) =
        (Transform::new(limits), vec![0; theirs.row_length()], Vec::new());
    for _ in 0..rows {
        source.read_exact(&mut row)?;
        let feature =
            Feature { bytes: &row, names: &names, origin: Origin::Unknown, properties: &properties };
        left.clear();
        transform.write(&feature, &mut Fields, &mut left)?;
        out.write_all(&left)?;
    }
    // Only at its end is the entry's checksum tested.
    io::copy(&mut source, &mut io::sink())?;
    Ok(())
}

struct Fields;

impl Encoding for Fields {
    const NULL: Option<&[u8]> = None;
    const HAS_GML_AXES: bool = true;

    fn name(raw: &[u8]) -> Cow<'_, str> {
        String::from_utf8_lossy(raw)
    }

    fn read_geometry(&mut self, _: &[u8]) -> Result<(Shape, Option<Crs>), ReplyError> {
        Err(UNREADABLE)
    }

    fn write_geometry(&self, _: &[u8], _: &Shape) -> Vec<u8> {
        Vec::new()
    }
}
