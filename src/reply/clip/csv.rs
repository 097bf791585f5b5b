//! CSV, whose geometries are WKT in the axis order that GML would have.

use super::shapes::{self, Fate};
use super::{UNREADABLE, candidates, has_id, wkt};
use crate::enforce::clip::Cut;
use crate::reply::csv::{Row, RowFilter, unquote};
use crate::reply::error::ReplyError;

pub struct Csv {
    cuts: Vec<Cut>,
    /// The places and names of the columns that may hold a geometry, once the header has been read.
    columns: Option<Vec<(usize, String)>>,
}

impl Csv {
    pub fn new(cuts: Vec<Cut>) -> Self {
        Self { cuts, columns: None }
    }

    /// What happens to each geometry of a row, by its place.
    fn fates(&self, columns: &[(usize, String)], row: Row<'_>) -> Result<Vec<(usize, Fate)>, ReplyError> {
        let fields: Vec<_> = row.fields().collect();
        let text = |place: usize| unquote(fields.get(place).copied().unwrap_or_default());
        let id = text(0);
        let types = candidates(&self.cuts, |cut| has_id(cut, &id));
        let clips = || types.iter().flat_map(|cut| &cut.clip);
        let (mut places, mut geometries) = (Vec::new(), Vec::new());
        for (place, name) in columns.iter().filter(|(_, name)| clips().any(|clip| !clip.is_plain(name))) {
            let value = text(*place);
            // A column that is newer than the catalog is judged by what it holds.
            let is_known = clips().any(|clip| clip.columns.contains(name));
            if !value.is_empty() && (is_known || wkt::starts(&value)) {
                geometries.push((name.clone(), wkt::read(&value).ok_or(UNREADABLE)?));
                places.push(*place);
            }
        }
        Ok(places.into_iter().zip(shapes::cut(&types, geometries, true).fates).collect())
    }
}

impl RowFilter for Csv {
    fn row(&mut self, row: Row<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let fates = match &self.columns {
            Some(columns) => self.fates(columns, row)?,
            None => {
                let clips = || self.cuts.iter().flat_map(|cut| &cut.clip);
                let names = row.fields().map(unquote).enumerate().skip(1);
                self.columns =
                    Some(names.filter(|(_, name)| clips().any(|clip| !clip.is_plain(name))).collect());
                Vec::new()
            }
        };
        for (place, field) in row.fields().enumerate() {
            out.extend((place > 0).then_some(row.separator));
            match fates.iter().find(|(other, _)| *other == place) {
                None | Some((_, Fate::Kept)) => out.extend_from_slice(field),
                Some((_, Fate::Removed)) => {}
                Some((_, Fate::Replaced(shape))) => {
                    let text = wkt::write(shape).into_bytes();
                    let quote = text.contains(&row.separator).then_some(b'"');
                    out.extend(quote.into_iter().chain(text).chain(quote));
                }
            }
        }
        Ok(())
    }
}
