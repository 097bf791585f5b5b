//! The head of a TIFF or BigTIFF file: its first directory of tags.
//!
//! The `tiff` crate needs to seek, and a reply passes only once.

use std::collections::BTreeMap;

use tiff::tags::Tag;

use crate::reply::error::ReplyError;

pub const NOT_TIFF: ReplyError = ReplyError::Malformed("it is not the GeoTIFF that was asked for");

const ASCII: u16 = 2;
const SHORT: u16 = 3;
const LONG: u16 = 4;
const DOUBLE: u16 = 12;
const LONG8: u16 = 16;

/// The tags that say how to read the samples and where they lie. Any other could hold statistics of
/// the whole coverage, or point to an overview.
const KEPT: [u16; 27] = [
    256, 257, 258, 259, 262, 273, 277, 278, 279, 282, 283, 284, 296, 320, 322, 323, 324, 325, 338, 339,
    33550, 33922, 34264, 34735, 34736, 34737, 42113,
];

#[derive(Clone)]
pub struct Directory {
    little_endian: bool,
    /// The size of an offset: 4, or 8 in a BigTIFF.
    word: usize,
    /// Each tag's type and its values' bytes.
    entries: BTreeMap<u16, (u16, Vec<u8>)>,
}

impl Directory {
    pub fn new(little_endian: bool, big: bool) -> Self {
        Self { little_endian, word: if big { 8 } else { 4 }, entries: BTreeMap::new() }
    }

    /// `None` until all of it has come.
    pub fn read(file: &[u8]) -> Result<Option<Self>, ReplyError> {
        let directory = match file {
            [b'I', b'I', version @ (42 | 43), 0, ..] => Self::new(true, *version == 43),
            [b'M', b'M', 0, version @ (42 | 43), ..] => Self::new(false, *version == 43),
            [_, _, _, _, ..] => return Err(NOT_TIFF),
            _ => return Ok(None),
        };
        Ok(directory.with_entries(file))
    }

    fn with_entries(mut self, file: &[u8]) -> Option<Self> {
        let word = self.word;
        let part = |start: u64, length: usize| file.get(usize::try_from(start).ok()?..)?.get(..length);
        let start = self.number(part(word as u64, word)?);
        let count = usize::try_from(self.number(part(start, self.count_size())?)).ok()?;
        let entries = part(start + self.count_size() as u64, count.checked_mul(4 + 2 * word)?)?;
        for entry in entries.chunks_exact(4 + 2 * word) {
            let (tag, kind) = (self.number(entry.get(..2)?) as u16, self.number(entry.get(2..4)?) as u16);
            let (count, value) = entry.get(4..)?.split_at_checked(word)?;
            if KEPT.contains(&tag) {
                let length = usize::try_from(self.number(count)).ok()?.checked_mul(size_of_kind(kind))?;
                let bytes =
                    if length <= word { value.get(..length)? } else { part(self.number(value), length)? };
                self.entries.insert(tag, (kind, bytes.to_vec()));
            }
        }
        Some(self)
    }

    /// Its length depends on how many values each tag has, and not on what they are.
    pub fn write(&self) -> Vec<u8> {
        let word = self.word;
        let mut out = if self.little_endian { b"II".to_vec() } else { b"MM".to_vec() };
        match word {
            4 => out.extend(self.bytes(42, 2)),
            _ => out.extend([43, 8, 0].into_iter().flat_map(|field| self.bytes(field, 2))),
        }
        out.extend(self.bytes(2 * word as u64, word));
        out.extend(self.bytes(self.entries.len() as u64, self.count_size()));
        let end = out.len() + self.entries.len() * (4 + 2 * word) + word;
        let mut values = Vec::new();
        for (tag, (kind, bytes)) in &self.entries {
            out.extend([*tag, *kind].into_iter().flat_map(|field| self.bytes(field.into(), 2)));
            out.extend(self.bytes((bytes.len() / size_of_kind(*kind)) as u64, word));
            if bytes.len() <= word {
                out.extend(bytes.iter().copied().chain(std::iter::repeat(0)).take(word));
            } else {
                out.extend(self.bytes((end + values.len()) as u64, word));
                values.extend_from_slice(bytes);
                values.resize(values.len().next_multiple_of(2), 0);
            }
        }
        // No further directory follows.
        out.resize(end, 0);
        out.append(&mut values);
        out
    }

    /// Empty if the tag is absent.
    pub fn integers(&self, tag: Tag) -> Vec<u64> {
        let Some((kind, bytes)) = self.entries.get(&tag.to_u16()) else { return Vec::new() };
        bytes.chunks_exact(size_of_kind(*kind)).map(|bytes| self.number(bytes)).collect()
    }

    pub fn integer(&self, tag: Tag) -> Option<u64> {
        self.integers(tag).first().copied()
    }

    pub fn doubles(&self, tag: Tag) -> Vec<f64> {
        let holds_doubles = matches!(self.entries.get(&tag.to_u16()), Some((DOUBLE, _)));
        self.integers(tag).into_iter().filter(|_| holds_doubles).map(f64::from_bits).collect()
    }

    pub fn text(&self, tag: Tag) -> Option<&str> {
        Some(str::from_utf8(&self.entries.get(&tag.to_u16())?.1).ok()?.trim_end_matches('\0').trim())
    }

    pub fn set_text(&mut self, tag: Tag, text: &str) {
        self.entries.insert(tag.to_u16(), (ASCII, [text.as_bytes(), b"\0"].concat()));
    }

    pub fn set_short(&mut self, tag: Tag, value: u16) {
        self.set(tag, SHORT, &[value.into()]);
    }

    pub fn set_offsets(&mut self, tag: Tag, values: &[u64]) -> Result<(), ReplyError> {
        if self.word == 4 && values.iter().any(|value| *value > u64::from(u32::MAX)) {
            return Err(ReplyError::TooLarge("the image"));
        }
        self.set(tag, if self.word == 4 { LONG } else { LONG8 }, values);
        Ok(())
    }

    pub fn set(&mut self, tag: Tag, kind: u16, values: &[u64]) {
        let bytes = values.iter().flat_map(|value| self.bytes(*value, size_of_kind(kind))).collect();
        self.entries.insert(tag.to_u16(), (kind, bytes));
    }

    /// The low `size` bytes of a value, in the file's order.
    pub fn bytes(&self, value: u64, size: usize) -> Vec<u8> {
        let mut bytes: Vec<u8> = value.to_le_bytes().into_iter().take(size).collect();
        if !self.little_endian {
            bytes.reverse();
        }
        bytes
    }

    fn number(&self, bytes: &[u8]) -> u64 {
        let append = |number: u64, byte: &u8| (number << 8) | u64::from(*byte);
        if self.little_endian { bytes.iter().rev().fold(0, append) } else { bytes.iter().fold(0, append) }
    }

    fn count_size(&self) -> usize {
        if self.word == 4 { 2 } else { 8 }
    }
}

fn size_of_kind(kind: u16) -> usize {
    match kind {
        SHORT | 8 => 2,
        LONG | 9 | 11 => 4,
        5 | 10 | DOUBLE | LONG8 | 17 => 8,
        _ => 1,
    }
}
