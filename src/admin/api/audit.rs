//! The audit trail, as JSON or as CSV.

use axum::Json;
use axum::body::Body;
use axum::response::{IntoResponse, Response};
use futures_util::{StreamExt, stream};
use http::header::{ACCEPT, CONTENT_DISPOSITION, CONTENT_TYPE};

use super::description::Description;
use crate::admin::Error;
use crate::admin::call::Call;
use crate::monitor::audit::{AuditPage, PAGE, Search, SearchError, csv};

const PARAMETERS: [&str; 9] = ["user", "layer", "from", "to", "id", "kind", "format", "limit", "cursor"];
const MAX_LIMIT: u32 = 10_000;

pub fn describe(api: &mut Description) {
    api.route("get", "/audit", "The downloads, writes and denials of all nodes, newest first")
        .query::<String>("user", "Only this user's")
        .query::<String>("layer", "Only those that name this layer, as workspace:name")
        .query::<String>("from", "The first day in UTC, or the first moment as in RFC 3339")
        .query::<String>("to", "The last day or moment")
        .query::<String>("id", "The one with this X-Request-Id")
        .query::<String>("kind", "download, write or denial")
        .query::<String>("format", "json or csv")
        .query::<u32>("limit", "At most 10000. If absent, 1000 for JSON and all for CSV")
        .query::<String>("cursor", "The `next` of the page before")
        .gives::<AuditPage>();
}

pub async fn entries(call: Call) -> Result<Response, Error> {
    let given = &call.query;
    given.only(&PARAMETERS)?;
    let text = |name| Ok::<_, Error>(given.text(name)?.map(String::from));
    let [user, layer, from, to, id, kind, cursor] =
        ["user", "layer", "from", "to", "id", "kind", "cursor"].map(text);
    let search =
        Search { user: user?, layer: layer?, from: from?, to: to?, id: id?, kind: kind?, cursor: cursor? };
    let limit = given.parsed::<u32>("limit")?;
    let accepts_csv =
        call.headers.get(ACCEPT).is_some_and(|accept| accept.as_bytes().starts_with(b"text/csv"));
    let is_csv = match given.text("format")?.map(str::to_ascii_lowercase).as_deref() {
        None => accepts_csv,
        Some("json") => false,
        Some("csv") => true,
        Some(_) => return Err(Error::invalid("format must be json or csv")),
    };
    if limit.is_some_and(|limit| !(1..=MAX_LIMIT).contains(&limit)) {
        return Err(Error::invalid(format!(
            "the limit is from 1 to {MAX_LIMIT}; go on with the cursor in `next`"
        )));
    }
    call.state.monitor.audit.catch_up().await;
    let store = call.state.store.clone();
    let first = search.page(&store, limit.unwrap_or(PAGE)).await?;
    if !is_csv {
        return Ok(Json(first).into_response());
    }
    // A later failure breaks the reply off, so that a part is not taken for the whole.
    let rest = stream::try_unfold(first.next.filter(|_| limit.is_none()), move |cursor| {
        let (store, search) = (store.clone(), Search { cursor, ..search.clone() });
        async move {
            if search.cursor.is_none() {
                return Ok::<_, SearchError>(None);
            }
            let AuditPage { entries, next } = search.page(&store, PAGE).await?;
            Ok(Some((csv::rows(&entries), next)))
        }
    });
    let body = Body::from_stream(stream::iter([Ok(csv::header() + &csv::rows(&first.entries))]).chain(rest));
    let headers =
        [(CONTENT_TYPE, "text/csv; charset=utf-8"), (CONTENT_DISPOSITION, "attachment; filename=audit.csv")];
    Ok((headers, body).into_response())
}

impl From<SearchError> for Error {
    fn from(error: SearchError) -> Self {
        match error {
            SearchError::Invalid(problem) => Self::invalid(problem),
            SearchError::Store(error) => error.into(),
        }
    }
}
