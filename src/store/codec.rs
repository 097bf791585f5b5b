//! Changes as the pages of a journal entry or a checkpoint: one JSON object to a line.

use std::collections::HashMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::StoreError;
use super::sql::Result;
use crate::policy::{Change, Record, Wkt};

const PAGE_BYTES: usize = 1 << 20;

#[derive(Deserialize, Serialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
enum Line {
    Put(Record),
    /// A rule without its area, and that area's number in this entry.
    PutWithArea(Record, usize),
    /// Written once, though thousands of rules may hold it.
    Area(#[serde(deserialize_with = "Wkt::deserialize_stored")] Wkt),
    Delete(Record),
    ShiftRules {
        from: i64,
        by: i64,
    },
    ShiftAdminRules {
        from: i64,
        by: i64,
    },
    /// Shows that no page is missing, and names the version that the entry leads to.
    End(i64),
}

/// Numbers areas in the order in which they come.
#[derive(Default)]
pub struct Areas {
    /// Equal texts share one allocation, so its address names an area without hashing megabytes.
    numbers: HashMap<usize, usize>,
    pub all: Vec<Wkt>,
}

impl Areas {
    pub fn number(&mut self, area: &Wkt) -> usize {
        *self.numbers.entry(area.text().as_ptr().addr()).or_insert_with(|| {
            self.all.push(area.clone());
            self.all.len() - 1
        })
    }
}

pub fn area_of(record: &Record) -> Option<&Wkt> {
    let Record::Rule(ranked) = record else { return None };
    ranked.rule.limits.as_ref()?.area.as_ref()
}

pub fn with_area(mut record: Record, area: Option<Wkt>) -> Record {
    if let Record::Rule(ranked) = &mut record {
        Arc::make_mut(Arc::make_mut(&mut ranked.rule).limits.get_or_insert_default()).area = area;
    }
    record
}

/// Hands the entry's pages to `page`, in order.
pub fn encode(
    version: i64,
    changes: impl Iterator<Item = Change>,
    mut page: impl FnMut(Vec<u8>) -> Result<()>,
) -> Result<()> {
    let (mut body, mut areas) = (Vec::new(), Areas::default());
    for change in changes {
        let line = match change {
            Change::Put { after, .. } => match area_of(&after) {
                Some(area) => {
                    let known = areas.all.len();
                    let number = areas.number(area);
                    if number == known {
                        write(&mut body, &Line::Area(area.clone()))?;
                    }
                    Line::PutWithArea(with_area(after, None), number)
                }
                None => Line::Put(after),
            },
            Change::Delete(record) if area_of(&record).is_some() => Line::Delete(with_area(record, None)),
            Change::Delete(record) => Line::Delete(record),
            Change::ShiftRules { from, by } => Line::ShiftRules { from, by },
            Change::ShiftAdminRules { from, by } => Line::ShiftAdminRules { from, by },
        };
        write(&mut body, &line)?;
        if body.len() >= PAGE_BYTES {
            page(std::mem::take(&mut body))?;
        }
    }
    write(&mut body, &Line::End(version))?;
    page(body)
}

fn write(body: &mut Vec<u8>, line: &Line) -> Result<()> {
    serde_json::to_writer(&mut *body, line).map_err(StoreError::unavailable)?;
    body.push(b'\n');
    Ok(())
}

/// Reads entries page by page, and insists on every page of every version in turn.
pub struct Decoder {
    /// The version that the next entry to end must lead to.
    awaited: i64,
    page: i64,
    areas: Vec<Wkt>,
}

impl Decoder {
    pub fn awaiting(version: i64) -> Self {
        Self { awaited: version, page: 0, areas: Vec::new() }
    }

    pub fn read(&mut self, page: i64, body: &[u8], changes: &mut Vec<Change>) -> Result<()> {
        if page != self.page {
            return Err(self.gap());
        }
        self.page += 1;
        let body = str::from_utf8(body).map_err(StoreError::damaged)?;
        for line in serde_json::Deserializer::from_str(body).into_iter() {
            let unreadable = |error| StoreError::damaged(format!("version {}: {error}", self.awaited));
            match line.map_err(unreadable)? {
                Line::Put(after) => changes.push(Change::Put { before: None, after }),
                Line::PutWithArea(record, number) => {
                    let area = self.areas.get(number).ok_or_else(|| self.gap())?;
                    changes.push(Change::Put { before: None, after: with_area(record, Some(area.clone())) });
                }
                Line::Area(area) => self.areas.push(area),
                Line::Delete(record) => changes.push(Change::Delete(record)),
                Line::ShiftRules { from, by } => changes.push(Change::ShiftRules { from, by }),
                Line::ShiftAdminRules { from, by } => changes.push(Change::ShiftAdminRules { from, by }),
                Line::End(version) if version == self.awaited => *self = Self::awaiting(version + 1),
                Line::End(_) => return Err(self.gap()),
            }
        }
        Ok(())
    }

    pub fn expect_end_of(&self, version: i64) -> Result<()> {
        if (self.awaited, self.page) == (version + 1, 0) { Ok(()) } else { Err(self.gap()) }
    }

    fn gap(&self) -> StoreError {
        StoreError::damaged(format!("a part of version {} is missing", self.awaited))
    }
}
