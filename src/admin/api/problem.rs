//! The body of an error.

use axum::Json;
use axum::response::{IntoResponse, Response};
use schemars::JsonSchema;
use serde::Serialize;

use crate::admin::Error;

#[derive(JsonSchema, Serialize)]
pub(super) struct Problem {
    pub(super) error: String,
}

pub fn problem(error: &Error) -> Response {
    (error.status, Json(Problem { error: error.message.clone() })).into_response()
}
