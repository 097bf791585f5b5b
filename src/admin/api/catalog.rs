//! What the proxy knows of GeoServer.

use axum::extract::State as Given;
use axum::routing::post;
use axum::{Json, Router};
use http::StatusCode;
use schemars::JsonSchema;
use serde::Serialize;

use super::description::Description;
use crate::admin::{Error, State};

pub fn routes() -> Router<State> {
    Router::new().route("/catalog/refresh", post(refresh))
}

pub fn describe(api: &mut Description) {
    api.route(
        "post",
        "/catalog/refresh",
        "Reads GeoServer's catalog anew, and returns once that is in force",
    )
    .gives::<CatalogSummary>();
}

#[derive(JsonSchema, Serialize)]
struct CatalogSummary {
    /// How many layers and groups GeoServer advertises.
    layers: usize,
    /// What could not be read, and will be retried. Empty if the catalog is complete.
    gaps: Vec<String>,
}

async fn refresh(Given(state): Given<State>) -> Result<Json<CatalogSummary>, Error> {
    let snapshot =
        state.catalog.refresh().await.map_err(|error| Error::new(StatusCode::BAD_GATEWAY, error))?;
    Ok(Json(CatalogSummary { layers: snapshot.listing.layers().count(), gaps: snapshot.gaps.clone() }))
}
