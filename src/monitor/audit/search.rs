//! A question to the audit trail, as the admin API and the command line take it.

use jiff::Timestamp;
use jiff::civil::{Date, Time};
use jiff::tz::TimeZone;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::monitor::line::Line;
use crate::proxy::AuditKind;
use crate::store::{AuditPosition, AuditQuery, Store, StoreError};

pub const PAGE: u32 = 1000;

#[derive(Clone)]
pub struct Search {
    pub user: Option<String>,
    pub layer: Option<String>,
    pub from: Option<String>,
    pub to: Option<String>,
    pub id: Option<String>,
    pub kind: Option<String>,
    pub cursor: Option<String>,
}

#[derive(Deserialize, JsonSchema, Serialize)]
pub struct AuditPage {
    #[schemars(with = "Vec<Line<'static>>")]
    pub entries: Vec<Value>,
    /// The `cursor` of the next page, if there is one.
    pub next: Option<String>,
}

#[derive(Debug, thiserror::Error)]
pub enum SearchError {
    #[error("{0}")]
    Invalid(String),
    #[error(transparent)]
    Store(#[from] StoreError),
}

impl Search {
    /// As the query of a URL.
    pub fn encode(&self) -> String {
        let Self { user, layer, from, to, id, kind, cursor } = self;
        let names = ["user", "layer", "from", "to", "id", "kind", "cursor"];
        let pairs = names.into_iter().zip([user, layer, from, to, id, kind, cursor]);
        let given = pairs.filter_map(|(name, value)| Some((name, value.as_ref()?)));
        form_urlencoded::Serializer::new(String::new()).extend_pairs(given).finish()
    }

    /// The newest entries first.
    pub async fn page(&self, store: &Store, limit: u32) -> Result<AuditPage, SearchError> {
        let mut found = store.audit(self.query().map_err(SearchError::Invalid)?, limit + 1).await?;
        let has_more = found.len() > limit as usize;
        found.truncate(limit as usize);
        let damaged = |error| StoreError::Damaged(format!("an entry of its audit trail: {error}"));
        let entries = found.iter().map(|(_, entry)| serde_json::from_str(entry).map_err(damaged));
        let next =
            found.last().filter(|_| has_more).map(|(AuditPosition { time, id }, _)| format!("{time}-{id}"));
        Ok(AuditPage { entries: entries.collect::<Result<_, _>>()?, next })
    }

    fn query(&self) -> Result<AuditQuery, String> {
        let Self { user, layer, from, to, id, kind, cursor } = self.clone();
        let from = from.map(|text| moment("from", &text, Time::MIN)).transpose()?;
        let to = to.map(|text| moment("to", &text, Time::MAX)).transpose()?;
        if from.zip(to).is_some_and(|(from, to)| from > to) {
            return Err("from is later than to".into());
        }
        let kinds = [AuditKind::Download, AuditKind::Write, AuditKind::Denial].map(AuditKind::name);
        if kind.as_deref().is_some_and(|kind| !kinds.contains(&kind)) {
            return Err(format!("kind must be one of {}", kinds.join(", ")));
        }
        let before = match cursor {
            Some(cursor) => Some(position(&cursor).ok_or("the cursor is not the `next` of an earlier page")?),
            None => to.map(|to| AuditPosition { time: to + 1, id: String::new() }),
        };
        Ok(AuditQuery { id, kind, user, layer, from, before })
    }
}

/// In milliseconds. A bare date stands for that `time` of the day, and a time without an offset is in UTC.
fn moment(name: &str, text: &str, time: Time) -> Result<i64, String> {
    // An offset's `+` that was not escaped in a URL arrives as a blank.
    let with_offset = text.rsplit_once(' ').map(|(time, offset)| format!("{time}+{offset}"));
    let exact = [Some(text), with_offset.as_deref()]
        .into_iter()
        .flatten()
        .find_map(|it| it.parse::<Timestamp>().ok());
    let civil = || match text.contains([':', 'T']) {
        true => text.parse().ok(),
        false => Some(text.parse::<Date>().ok()?.to_datetime(time)),
    };
    let moment = exact.or_else(|| TimeZone::UTC.to_timestamp(civil()?).ok()).map(Timestamp::as_millisecond);
    moment.ok_or_else(|| {
        format!("{name} must be a date such as 2030-12-31, or a moment such as 2030-12-31T14:00:00Z")
    })
}

fn position(cursor: &str) -> Option<AuditPosition> {
    let (time, id) = cursor.split_once('-')?;
    Some(AuditPosition { time: time.parse().ok()?, id: id.into() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_day_ends_at_midnight_and_a_moment_may_have_any_offset() {
        for (text, expected) in [
            ("1970-01-02", Some(2 * 86_400_000 - 1)),
            ("1970-01-01T01:00", Some(3_600_000)),
            ("1970-01-01 01:00:00", Some(3_600_000)),
            ("1970-01-01T03:00:00+02:00", Some(3_600_000)),
            ("1970-01-01T03:00:00 02:00", Some(3_600_000)),
            ("1970-01-01T00:00:01.5Z", Some(1500)),
            ("1970-02-30", None),
            ("last month", None),
        ] {
            assert_eq!(moment("to", text, Time::MAX).ok(), expected, "{text}");
        }
    }
}
