//! The wrapper around every answer, and its two notations.

use http::header::{CONTENT_TYPE, ETAG};
use http::{HeaderMap, StatusCode};
use jiff::Timestamp;
use parking_lot::Mutex;
use serde_json::{Value, json};

use super::fields::Selection;
use super::object::{Object, object};
use crate::admin::query::Query;
use crate::admin::render::Format;
use crate::admin::reply::Reply;
use crate::admin::target::Target;
use crate::admin::{Error, State};
use crate::policy::Stamp;
use crate::support::xml;

/// The one notation that the API allows: `2012-10-04T03:10:14.123Z`.
fn timestamp(time: Timestamp) -> String {
    format!("{time:.3}")
}

/// When this node first answered with the present policy, which is never before the policy changed.
fn last_change(state: &State) -> Timestamp {
    static SEEN: Mutex<Option<(Option<Stamp>, Timestamp)>> = Mutex::new(None);
    let (stamp, mut seen) = (state.store.snapshot().stamp(), SEEN.lock());
    let current = seen.filter(|(known, _)| *known == stamp).unwrap_or_else(|| (stamp, Timestamp::now()));
    seen.insert(current).1
}

pub struct Answer {
    pub status: StatusCode,
    pub structure: String,
    pub code: &'static str,
    pub body: Object,
    /// What a list adds to `meta`.
    pub meta: Object,
    pub version: Option<String>,
    pub warnings: Vec<String>,
}

impl Answer {
    pub fn new(structure: &str, body: Object) -> Self {
        let (status, structure, code) = (StatusCode::OK, structure.into(), "SUCCESS");
        Self { status, structure, code, body, meta: Object::new(), version: None, warnings: Vec::new() }
    }

    pub fn coded(self, status: StatusCode, code: &'static str) -> Self {
        Self { status, code, ..self }
    }

    pub fn saved(mut self, status: StatusCode, code: &'static str) -> Self {
        let created = status == StatusCode::CREATED;
        self.body.extend(object([("created", created.into()), ("updated", (!created).into())]));
        self.coded(status, code)
    }

    pub fn problem(error: &Error) -> Self {
        let code = error.code.unwrap_or(match error.status {
            StatusCode::BAD_REQUEST => "ERROR_INVALID_PARAM",
            StatusCode::UNAUTHORIZED => "ERROR_NOT_AUTHENTICATED",
            StatusCode::FORBIDDEN => "ERROR_NOT_AUTHORIZED",
            StatusCode::NOT_FOUND => "ERROR_INVALID_PATH",
            StatusCode::METHOD_NOT_ALLOWED => "ERROR_METHOD_NOT_AVAILABLE",
            StatusCode::CONFLICT => "ERROR_CONFLICT",
            StatusCode::PRECONDITION_FAILED => "ERROR_PRECONDITION_FAILED",
            _ => "ERROR_EXCEPTION",
        });
        let body = object([("error", code.into()), ("error_description", error.message.as_str().into())]);
        Self::new("resultProblem", body).coded(error.status, code)
    }
}

pub struct Envelope<'a> {
    state: &'a State,
    target: &'a Target,
    origin: String,
    pub format: Format,
}

impl<'a> Envelope<'a> {
    pub fn new(state: &'a State, target: &'a Target, headers: &HeaderMap) -> Self {
        let origin = state.settings.origin(&target.uri, headers);
        let negotiated = Format::accepted(headers).filter(|_| target.path != BASE);
        Self { state, target, origin, format: target.suffix.or(negotiated).unwrap_or(Format::Json) }
    }

    pub fn root(&self) -> String {
        format!("{}{}", self.origin, super::BASE)
    }

    /// The address of a resource, in the format that was asked for.
    pub fn link(&self, path: &str) -> String {
        format!("{}{path}.{}", self.root(), self.format.extension())
    }

    pub fn wrap(&self, answer: Answer, selection: &Selection) -> Reply<'static> {
        let Answer { status, structure, code, mut body, meta: more, version, warnings } = answer;
        // "success is true if the URL is correct up until the group name part", says the API.
        let is_lookup = code == "ERROR_GROUP_NOT_FOUND" && self.target.method.is_safe();
        let (now, success) = (Timestamp::now(), status.is_success() || is_lookup);
        let own = self.target.uri.path_and_query().map_or("", |own| own.as_str());
        let mut meta = object([
            ("lastModified", timestamp(last_change(self.state)).into()),
            ("selfUri", format!("{}{own}", self.origin).into()),
            ("status", code.into()),
            ("statusCode", code.into()),
            ("structureName", structure.as_str().into()),
            ("success", success.into()),
            ("warning", Some(warnings.join("\n")).filter(|text| !text.is_empty()).into()),
        ]);
        meta.extend(more);
        let response = object([
            ("httpStatusCode", status.as_u16().into()),
            ("millis", u64::try_from(self.target.received.elapsed().as_millis()).unwrap_or_default().into()),
            ("requestProcessed", format!("{} {own}", self.target.method).into()),
            ("responseTimestamp", timestamp(now).into()),
            ("resultCode", code.into()),
            ("serverVersion", "1.0".into()),
            ("serviceRootUrl", self.root().into()),
            ("success", success.into()),
        ]);
        body.insert("meta".into(), selection.apply("meta", meta, &[]).into());
        body.insert("responseMeta".into(), selection.apply("responseMeta", response, &[]).into());
        let service = json!({"pathSeparator": ":", "serverVersion": "1.0", "serviceRootUri": self.root()});
        body.insert("serviceMeta".into(), service);

        let indent = matches!(Query::new(self.target.uri.query()).flag("indent"), Ok(Some(true)));
        let (body, mut document) = (Value::from(body), xml::Writer::document());
        let (text, media_type) = match self.format {
            Format::Json if indent => (format!("{body:#}"), "application/json"),
            Format::Json => (body.to_string(), "application/json"),
            Format::Xml => {
                write_xml(&mut document, &structure, &body, indent.then_some(0));
                (document.finish(), "text/xml; charset=UTF-8")
            }
        };
        let reply = Reply::text(text).status(status).header(CONTENT_TYPE, media_type);
        match version {
            Some(version) => reply.header(ETAG, format_args!("\"{version}\"")),
            None => reply,
        }
    }
}

fn write_xml(document: &mut xml::Writer, name: &str, value: &Value, depth: Option<usize>) {
    let new_line = |document: &mut xml::Writer, depth: Option<usize>| {
        if let Some(depth) = depth {
            document.text(&format!("\n{}", "  ".repeat(depth)));
        }
    };
    let inner = depth.map(|depth| depth + 1);
    new_line(document, depth);
    document.open(name);
    match value {
        Value::Null => {}
        Value::String(text) => _ = document.text(text),
        Value::Bool(_) | Value::Number(_) => _ = document.text(&value.to_string()),
        Value::Array(items) => {
            let item = if name == "entities" { "entity" } else { name.trim_end_matches('s') };
            items.iter().for_each(|value| write_xml(document, item, value, inner));
            new_line(document, depth);
        }
        Value::Object(fields) => {
            fields.iter().for_each(|(name, value)| write_xml(document, name, value, inner));
            new_line(document, depth);
        }
    }
    document.close();
}

pub(super) const BASE: &str = "/authzStandardApi";

pub(super) type Outcome = Result<Answer, Error>;
