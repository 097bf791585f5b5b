//! CSV without its hidden columns.

use crate::enforce::wfs::{FeatureReply, Shown};
use crate::reply::csv::{Row, RowFilter, Rows, unquote};
use crate::reply::error::ReplyError;

pub struct Csv {
    types: Vec<Shown>,
    /// For each column, whether it stays. Empty until the header has been read.
    kept: Vec<bool>,
}

impl Csv {
    pub fn filter(limits: FeatureReply) -> Rows<Self> {
        // GeoServer writes only the first query's features.
        Rows::new(Self { types: limits.types.into_iter().take(1).collect(), kept: Vec::new() })
    }
}

impl RowFilter for Csv {
    fn row(&mut self, row: Row<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if self.kept.is_empty() {
            let shows = |name: &[u8]| Shown::all_show(self.types.iter(), &unquote(name));
            self.kept = std::iter::once(true).chain(row.fields().skip(1).map(shows)).collect();
        }
        let mut written = 0;
        for (field, _) in row.fields().zip(&self.kept).filter(|(_, kept)| **kept) {
            out.extend_from_slice(field);
            out.push(row.separator);
            written += 1;
        }
        // GeoServer follows the id with a separator even when no column comes after it.
        if written > 1 {
            out.pop();
        }
        Ok(())
    }
}
