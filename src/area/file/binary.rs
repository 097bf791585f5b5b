//! Numbers and positions in a binary format. A count is believed only if the bytes for it are there.

use geo::{Coord, LineString};

use super::contents::{MAX_VERTICES, too_large, unreadable};
use crate::area::AreaError;

pub(super) struct Bytes<'a> {
    pub rest: &'a [u8],
    pub is_big_endian: bool,
}

impl<'a> Bytes<'a> {
    pub fn little_endian(rest: &'a [u8]) -> Self {
        Self { rest, is_big_endian: false }
    }

    pub fn take(&mut self, count: usize) -> Result<&'a [u8], AreaError> {
        self.rest.split_off(..count).ok_or_else(cut_short)
    }

    /// With the least significant first.
    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], AreaError> {
        let mut bytes: [u8; N] = self.take(N)?.try_into().map_err(|_| cut_short())?;
        if self.is_big_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }

    pub fn count(&mut self) -> Result<usize, AreaError> {
        Ok(u32::from_le_bytes(self.array()?) as usize)
    }

    /// Each position has so many `further` numbers. `vertices` counts those of the whole file.
    pub fn ring(
        &mut self,
        count: usize,
        further: usize,
        vertices: &mut usize,
    ) -> Result<LineString, AreaError> {
        if count > self.rest.len() / 16 {
            return Err(cut_short());
        }
        // A ring costs memory even if it is empty.
        *vertices += count.max(4);
        if *vertices > MAX_VERTICES {
            return Err(too_large());
        }
        let position = |_| {
            let [x, y] = [self.array()?, self.array()?].map(f64::from_le_bytes);
            self.take(8 * further).map(|_| Coord { x, y })
        };
        (0..count).map(position).collect::<Result<_, _>>().map(LineString)
    }
}

pub(super) fn cut_short() -> AreaError {
    unreadable("it is damaged or cut short")
}
