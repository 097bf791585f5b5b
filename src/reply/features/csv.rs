//! GeoServer's CSV. Geometries are WKT, and there are no bounds.

use std::borrow::Cow;

use memchr::{memchr, memchr3};

use super::feature::{Encoding, Feature, MAX_FEATURE, Origin, Property, Role, UNREADABLE};
use super::transform::Transform;
use crate::area::Crs;
use crate::enforce::features::FeatureReply;
use crate::filter::Shape;
use crate::reply::error::ReplyError;
use crate::reply::rewrite::{RecordFilter, Rewrite, Step, records};

pub fn filter(mut limits: FeatureReply) -> Box<dyn Rewrite> {
    // GeoServer writes only the first query's features.
    limits.types.truncate(1);
    let (header, ends, properties) = Default::default();
    records("a row", MAX_FEATURE, Csv { transform: Transform::new(limits), header, ends, properties })
}

struct Csv {
    transform: Transform,
    /// Empty until it has been read.
    header: Vec<u8>,
    /// Where each field of the row ends. The first is the id.
    ends: Vec<usize>,
    properties: Vec<Property>,
}

impl Csv {
    /// The length of the row that `input` starts with, if all of it is there.
    fn measure(&mut self, input: &[u8]) -> Option<usize> {
        self.ends.clear();
        let mut at = 0;
        loop {
            at += memchr3(b'"', b'\n', b',', input.get(at..)?)?;
            match *input.get(at)? {
                b'"' => at += memchr(b'"', input.get(at + 1..)?)? + 1,
                b'\n' => return Some(at + 1),
                _ => self.ends.push(at),
            }
            at += 1;
        }
    }

    /// The row has no line end. The header is a feature whose values are its names, so it loses the same columns.
    fn row(&mut self, row: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.ends.push(row.len());
        let is_header = self.header.is_empty();
        if is_header {
            self.header = row.into();
            let column = |&[start, end]: &[usize; 2]| Property {
                role: Role::Value,
                name: start + 1..end,
                value: 0..0,
                span: 0..0,
            };
            self.properties = self.ends.array_windows().map(column).collect();
        } else if self.ends.len() != self.properties.len() + 1 {
            // A separator that was not quoted would shift a hidden value into a column that stays.
            return Err(ReplyError::Malformed("a row has more or fewer fields than the header"));
        }
        for (property, &[start, end]) in self.properties.iter_mut().zip(self.ends.array_windows()) {
            (property.span, property.value) = (start..end, start + 1..end);
            property.role = if is_header { Role::Value } else { Role::Untyped };
        }
        let id = self.ends.first().and_then(|end| row.get(..*end)).unwrap_or_default();
        // The columns are those of one type, so only clipping needs the id.
        let text = self.transform.clips().then(|| unquote(id));
        let origin = text.as_deref().map_or(Origin::Unknown, Origin::Id);
        let feature = Feature { bytes: row, names: &self.header, origin, properties: &self.properties };
        let start = out.len();
        self.transform.write(&feature, &mut Fields, out)?;
        // GeoServer follows the id with a separator even when no column comes after it.
        if out.len() == start + id.len() {
            out.push(b',');
        }
        out.extend_from_slice(b"\r\n");
        Ok(())
    }
}

impl RecordFilter for Csv {
    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        match if self.header.is_empty() { input } else { &self.header } {
            [b'F', b'I', b'D', b',', ..] => {}
            [_, _, _, _, ..] => return Err(ReplyError::Malformed("its header does not start with FID")),
            _ => return Ok(None),
        }
        let Some((row, rest)) = self.measure(input).and_then(|end| input.split_at_checked(end)) else {
            return Ok(None);
        };
        let row = row.strip_suffix(b"\r\n").ok_or(ReplyError::Malformed("a row does not end in CRLF"))?;
        self.row(row, out).map(|()| Some(rest))
    }

    fn finish(&mut self, rest: &mut [u8], _: &mut Vec<u8>) -> Result<(), ReplyError> {
        if rest.is_empty() && !self.header.is_empty() { Ok(()) } else { Err(ReplyError::Truncated) }
    }
}

struct Fields;

impl Encoding for Fields {
    const NULL: Option<&[u8]> = Some(b"");
    const HAS_GML_AXES: bool = true;

    fn name(raw: &[u8]) -> Cow<'_, str> {
        unquote(raw)
    }

    fn is_geometry(value: &[u8]) -> bool {
        Shape::looks_like_wkt(&unquote(value))
    }

    fn read_geometry(&mut self, value: &[u8]) -> Result<(Shape, Option<Crs>), ReplyError> {
        match &*unquote(value) {
            "" => Ok((Shape::Collection(Vec::new()), None)),
            text => Ok((Shape::from_wkt(text).ok_or(UNREADABLE)?, None)),
        }
    }

    fn write_geometry(&self, _: &[u8], shape: &Shape) -> Vec<u8> {
        let text = shape.to_wkt();
        if text.contains(',') { format!("\"{text}\"").into() } else { text.into() }
    }
}

fn unquote(field: &[u8]) -> Cow<'_, str> {
    match field {
        [b'"', inner @ .., b'"'] if inner.contains(&b'"') => {
            String::from_utf8_lossy(inner).replace("\"\"", "\"").into()
        }
        [b'"', inner @ .., b'"'] | inner => String::from_utf8_lossy(inner),
    }
}
