//! Values for read-only columns, which clients send back as they have read them.

use std::collections::HashMap;
use std::sync::Arc;

use super::target::Target;
use crate::enforce::core::{Context, Found, Tested, refused};
use crate::filter::Filter;
use crate::geoserver::quirks::writes::has_value;
use crate::ows::Exception;
use crate::ows::wfs::{Assignment, NewValue, Version};

/// How many actions one question to GeoServer covers. Databases limit the depth of a condition.
const ACTIONS_PER_QUESTION: usize = 50;

/// The rows in which updates would alter a read-only column. Editors such as GDAL send every column back.
#[derive(Default)]
pub struct Repeated(Vec<Alteration>);

struct Alteration {
    target: Arc<Target>,
    columns: Vec<String>,
    rows: Vec<Filter>,
}

impl Repeated {
    /// Takes the read-only columns out of an update's values.
    pub fn take(
        &mut self,
        target: &Arc<Target>,
        values: &mut Vec<Assignment>,
        asked: &Filter,
        version: Version,
    ) -> Result<(), Exception> {
        let limits = &target.limits;
        values.iter().try_for_each(|given| limits.require_known(&given.column))?;
        let repeated: Vec<_> = values
            .extract_if(.., |given| !limits.writes(&given.column) && !limits.sets(&given.column))
            .collect();
        match repeated.first() {
            None => return Ok(()),
            Some(given) if values.is_empty() => return Err(limits.read_only(&given.column)),
            Some(_) => {}
        }
        let type_of =
            |given: &Assignment| limits.column(&given.column).map_or("", |column| &column.type_name);
        let differs = |given: &Assignment| {
            // The caller cannot have read a clipped geometry as it is, and must not be told whether a guess is right.
            let is_geometry = given.value != NewValue::Null
                && limits.column(&given.column).is_some_and(|column| column.is_geometry);
            let is_known = if is_geometry { target.seen_whole()? } else { Filter::Include };
            Ok(is_known.and(has_value(given, type_of(given)).negated()))
        };
        let differs = Filter::any(repeated.iter().map(differs).collect::<Result<Vec<_>, Exception>>()?);
        let mut rows = Filter::all([asked.clone(), differs]);
        if let (Version::V1_0, Some(crs)) = (version, limits.layer().crs) {
            rows = rows.with_default_crs(crs);
        }
        let columns: Vec<_> = repeated.into_iter().map(|given| given.column).collect();
        match self.0.last_mut() {
            Some(last) if Arc::ptr_eq(&last.target, target) && last.columns == columns => {
                last.rows.push(rows)
            }
            _ => self.0.push(Alteration { target: target.clone(), columns, rows: vec![rows] }),
        }
        Ok(())
    }

    /// Those values are never sent. This only keeps a change to one from being lost in silence.
    pub async fn require_unchanged(&self, context: &Context<'_>) -> Result<(), Exception> {
        for Alteration { target, columns, rows } in &self.0 {
            let changeable = target.changeable(context, false)?;
            for some in rows.chunks(ACTIONS_PER_QUESTION) {
                if !changeable.first(context, Filter::any(some.iter().cloned()), 1).await?.ids().is_empty() {
                    return Err(target.limits.read_only(&columns.join(" or ")));
                }
            }
        }
        Ok(())
    }
}

/// The rows that new features with read-only values were split from.
///
/// Whoever may reshape a row could already carry its read-only values anywhere in their area, so a copy of them
/// gives nothing new. Pieces with the same values count together, since only some of them touch the row.
#[derive(Default)]
pub struct Originals(HashMap<String, Found>);

impl Originals {
    pub async fn find(context: &Context<'_>, features: &[(&Target, &Tested)]) -> Result<Self, Exception> {
        let (mut order, mut pieces) = (Vec::new(), HashMap::<_, Vec<_>>::new());
        for (target, tested) in features {
            let (Some(original), Some(key)) = (tested.original(), key(target, tested)) else { continue };
            let alike = pieces.entry(key.clone()).or_default();
            order.extend(alike.is_empty().then_some((key, target, original)));
            alike.push(&original.adjoins);
        }
        let mut all = Self::default();
        'pieces: for (key, target, original) in order {
            if target.may_read {
                let changeable = target.changeable(context, true)?;
                for some in pieces.remove(&key).unwrap_or_default().chunks(ACTIONS_PER_QUESTION) {
                    let adjoins = Filter::any(some.iter().copied().cloned());
                    let found =
                        changeable.first(context, original.has_values.clone().and(adjoins), 1).await?;
                    if !found.ids().is_empty() {
                        all.0.insert(key, found);
                        continue 'pieces;
                    }
                }
            }
            return Err(refused(format!(
                "{}. A new feature can have read-only values only as a piece of one that you may change: \
                 it must touch that one, and agree with it in every read-only column",
                target.limits.read_only(&original.column).message
            )));
        }
        Ok(all)
    }

    pub fn of(&self, target: &Target, tested: &Tested) -> Option<&Found> {
        self.0.get(&key(target, tested)?)
    }
}

fn key(target: &Target, tested: &Tested) -> Option<String> {
    tested.original().map(|original| format!("{:?}", (target.name(), &original.has_values)))
}
