//! A user's URL keys.

use axum::Router;
use axum::routing::{delete, get};
use http::StatusCode;
use jiff::Timestamp;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::description::Description;
use crate::admin::call::{Call, Outcome, edit, read};
use crate::admin::error::quoted;
use crate::admin::reply::Reply;
use crate::admin::{Error, State};
use crate::auth;
use crate::policy::{Draft, Policy, UrlKey};

pub fn routes() -> Router<State> {
    Router::new()
        .route("/users/{user}/keys", get(read(list)).post(edit(issue)))
        .route("/users/{user}/keys/{id}", delete(edit(revoke)))
}

pub fn describe(api: &mut Description) {
    api.route("get", "/users/{user}/keys", "A user's URL keys").gives::<Keys>();
    api.route("post", "/users/{user}/keys", "Issue a URL key").takes::<KeyRequest>().creates::<Key>();
    api.route("delete", "/users/{user}/keys/{id}", "Revoke a URL key").gives_nothing();
}

#[derive(JsonSchema, Serialize)]
struct Keys {
    keys: Vec<Key>,
}

#[derive(JsonSchema, Serialize)]
struct Key {
    id: String,
    label: Option<String>,
    #[schemars(with = "Option<String>")]
    created: Option<Timestamp>,
    #[schemars(with = "Option<String>")]
    expires: Option<Timestamp>,
    /// Only in the reply that issues it.
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<String>,
}

#[derive(Default, Deserialize, JsonSchema)]
#[schemars(rename = "Order")]
#[serde(deny_unknown_fields, expecting = "an object with a label and an expiry time, both optional")]
struct KeyRequest {
    label: Option<String>,
    expires: Option<String>,
}

fn list<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let name = call.named("user");
    let user = policy.directory().user(name).ok_or_else(|| Error::unknown("user", name))?;
    Ok(Reply::json(&json!(Keys { keys: user.keys.iter().map(shown).collect() })))
}

fn issue(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let body = call.document()?;
    let order: KeyRequest = if body.is_empty() { KeyRequest::default() } else { body.json()? };
    let (key, record) = auth::issue_key(order.label, order.expires.as_deref().map(expiry).transpose()?);
    let reply = Key { key: Some(key), ..shown(&record) };
    draft.update_user(call.named("user"), |user| user.keys.push(record))?;
    Ok(Reply::json(&json!(reply)).status(StatusCode::CREATED))
}

fn revoke(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let (id, mut removed) = (call.named("id"), 0);
    draft.update_user(call.named("user"), |user| {
        removed = user.keys.extract_if(.., |key| key.id == id).count()
    })?;
    match removed {
        // The id is not repeated: it may be a key that was put here by mistake.
        0 => Err(Error::not_found("this user has no key with that id")),
        _ => Ok(Reply::done().status(StatusCode::NO_CONTENT)),
    }
}

fn expiry(text: &str) -> Result<Timestamp, Error> {
    match text.trim().parse() {
        Ok(time) if time > Timestamp::now() => Ok(time),
        Ok(time) => Err(Error::invalid(format!("expires: {time} is in the past"))),
        Err(_) => Err(Error::invalid(format!(
            "expires: {} is not a time with its offset, such as 2030-01-31T00:00:00Z",
            quoted(text)
        ))),
    }
}

fn shown(key: &UrlKey) -> Key {
    Key {
        id: key.id.to_string(),
        label: key.label.clone(),
        created: key.created,
        expires: key.expires,
        key: None,
    }
}
