//! Our own API, under `/api/v1`, for administrators. Handlers find the caller in `Extension<Session>`.

use axum::response::{IntoResponse, Response};
use axum::{Json, Router};
use serde_json::json;

use super::{Error, State};

pub fn routes() -> Router<State> {
    Router::new()
}

pub fn problem(error: &Error) -> Response {
    (error.status, Json(json!({"error": error.message}))).into_response()
}
