//! Replies that are put together here from several of GeoServer's.

use std::sync::Arc;

use futures_util::{StreamExt, stream};
use http::header::{CACHE_CONTROL, CONTENT_TYPE};
use http::{HeaderValue, Response, StatusCode};

use super::weight;
use crate::area::Grid;
use crate::enforce::{Composition, Finish, Legends, Mask, Permitted, TileLimits};
use crate::geoserver::quirks::clip;
use crate::geoserver::upstream::{Upstream, UpstreamError};
use crate::ows::Exception;
use crate::ows::wms::VECTOR_TILE;
use crate::reply::pixels::{Canvas, PixelError};
use crate::reply::vector_tile::{Builder, MAX_TILE};
use crate::reply::{self, Body, Links, legend};
use crate::server::Client;
use crate::server::budget::{BudgetError, Reservation, Stage};
use crate::server::fair_queue::{FairQueue, Permit, TimedOut};
use crate::support::blocking::without_stalling;
use crate::support::limits::RequestLimits;

const PARALLEL_REQUESTS: usize = 4;
const MAX_LEGEND: usize = 8 << 20;
/// Up to this many pixels, the work is done sooner than another thread takes it up.
const SMALL: u64 = 512 * 512;

/// One of GeoServer's replies: what was asked for, or the exception that the client gets in its place.
enum Piece<T> {
    Content { bytes: Vec<u8>, mask: T, caching: Option<HeaderValue> },
    Fault(Response<Body>),
    Blank,
}

pub async fn map(
    plan: Composition,
    upstream: &Upstream,
    share: &Reservation<'_>,
    queue: Option<(&Arc<FairQueue>, &Client)>,
    links: &(impl Fn() -> Links + Sync),
) -> Result<Response<Body>, Exception> {
    let mut canvas = Canvas::new(plan.grid)?;
    let bytes = weight::of_map(&plan.grid, plan.images.len().min(PARALLEL_REQUESTS));
    let _permit = match (weight::pixels(&plan.grid), queue) {
        (pixels, _) if pixels > weight::ORDINARY_PIXELS => {
            share.add(Stage::Working, bytes).await.map(|()| None)?
        }
        (pixels, Some(queue)) if pixels > SMALL => Some(wait_for_memory(queue, bytes).await?),
        _ => None,
    };
    let Composition { grid, format, background, margin, images } = plan;
    // Room for the largest image without compression.
    let longest = RequestLimits::in_force().pixels.max(RequestLimits::DEFAULT.pixels) as usize * 5;
    let pieces: Vec<_> = images.into_iter().map(|it| fetch(it, "image/", longest, upstream, links)).collect();
    let mut pieces = stream::iter(pieces).buffered(PARALLEL_REQUESTS);
    let mut lifetimes = Vec::new();
    while let Some(piece) = pieces.next().await {
        let (bytes, Mask(mask)) = match piece? {
            Piece::Fault(response) => return Ok(response),
            Piece::Blank => continue,
            Piece::Content { bytes, mask, caching } => {
                lifetimes.push(caching);
                (bytes, mask)
            }
        };
        work(&grid, || canvas.draw(&bytes, mask.as_ref(), margin))?;
    }
    let image = work(&grid, move || canvas.encode(format, background))?;
    Ok(with_lifetime(reply::document(image.content_type, image.bytes), lifetimes))
}

/// For a map that is larger than a tile, but no large request.
pub async fn wait_for_memory(
    (queue, client): (&Arc<FairQueue>, &Client),
    bytes: usize,
) -> Result<Permit, Exception> {
    queue.acquire(client, bytes).await.map_err(|TimedOut(waited)| BudgetError::Busy(waited).into())
}

pub async fn vector_tile(
    parts: Vec<Permitted<TileLimits>>,
    upstream: &Upstream,
    links: &(impl Fn() -> Links + Sync),
) -> Result<Response<Body>, Exception> {
    let pieces: Vec<_> =
        parts.into_iter().map(|it| fetch(it, VECTOR_TILE, MAX_TILE, upstream, links)).collect();
    let mut pieces = stream::iter(pieces).buffered(PARALLEL_REQUESTS);
    let (mut tile, mut lifetimes) = (Builder::default(), Vec::new());
    while let Some(piece) = pieces.next().await {
        match piece? {
            Piece::Fault(response) => return Ok(response),
            Piece::Blank => {}
            Piece::Content { bytes, mask: limits, caching } => {
                lifetimes.push(caching);
                without_stalling(|| tile.add(&bytes, &limits))?;
            }
        }
    }
    Ok(with_lifetime(reply::document(VECTOR_TILE, tile.encode()), lifetimes))
}

/// With GeoServer's `Cache-Control`, if all the parts have the same.
fn with_lifetime(mut response: Response<Body>, mut lifetimes: Vec<Option<HeaderValue>>) -> Response<Body> {
    lifetimes.dedup();
    if let [Some(shared)] = lifetimes.as_slice() {
        response.headers_mut().insert(CACHE_CONTROL, shared.clone());
    }
    response
}

pub async fn legends(
    plan: Legends,
    upstream: &Upstream,
    links: &(impl Fn() -> Links + Sync),
) -> Result<Response<Body>, Exception> {
    let expected = if plan.format.is_some() { "image/" } else { "application/json" };
    let mut legends = Vec::new();
    for request in plan.requests {
        match fetch(request, expected, MAX_LEGEND, upstream, links).await? {
            Piece::Content { bytes, .. } => legends.push(bytes),
            Piece::Blank => {}
            Piece::Fault(response) => return Ok(response),
        }
    }
    let Some(format) = plan.format else {
        return Ok(reply::text("application/json", legend::join(&legends)?.as_bytes(), links)?);
    };
    let mut titles = Vec::new();
    for request in plan.titles {
        match fetch(request, expected, MAX_LEGEND, upstream, links).await? {
            Piece::Content { bytes, .. } => titles.push(bytes),
            // GeoServer may be set to take no supplied style.
            Piece::Fault(_) | Piece::Blank => {
                titles.clear();
                break;
            }
        }
    }
    let stack = move || {
        let [red, green, blue, alpha] = plan.layout.background;
        let background = (alpha > 0 || !format.holds_transparency()).then_some([red, green, blue]);
        let image =
            Canvas::holding(legend::stack(&legends, &titles, plan.layout)?).encode(format, background)?;
        Ok::<_, Exception>(reply::document(image.content_type, image.bytes))
    };
    tokio::task::spawn_blocking(stack).await.map_err(broken)?
}

async fn fetch<T>(
    request: Permitted<T>,
    expected: &str,
    limit: usize,
    upstream: &Upstream,
    links: &(impl Fn() -> Links + Sync),
) -> Result<Piece<T>, Exception> {
    let may_be_blank = clip::may_miss_raster(request.request());
    let (mut response, mask) = upstream.forward(request).await?;
    let content_type =
        response.headers().get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).unwrap_or_default();
    if response.status() == StatusCode::OK && content_type.starts_with(expected) {
        let caching = response.headers().get(CACHE_CONTROL).cloned();
        return Ok(Piece::Content { bytes: response.into_body().whole(limit).await?, mask, caching });
    }
    if response.status() == StatusCode::NO_CONTENT && expected == VECTOR_TILE {
        return Ok(Piece::Blank);
    }
    // Whatever else it is, it has not been cropped, so it passes only as a cleaned report.
    let is_report = content_type.contains("xml") || content_type.contains("json");
    match is_report {
        true if may_be_blank
            && clip::has_missed_raster(response.body_mut().peek(clip::CAUSE_LENGTH).await?) =>
        {
            Ok(Piece::Blank)
        }
        true => Ok(Piece::Fault(reply::finish(response, Finish::Fault, links).await?)),
        false => {
            Err(UpstreamError::Unexpected(format!("HTTP {} with no image", response.status().as_u16()))
                .into())
        }
    }
}

fn work<T>(grid: &Grid, job: impl FnOnce() -> Result<T, PixelError>) -> Result<T, Exception> {
    Ok(match weight::pixels(grid) {
        ..=SMALL => job(),
        // A job of its own would go on after its client has left, and its share has been given back.
        _ => without_stalling(job),
    }?)
}

fn broken(error: tokio::task::JoinError) -> Exception {
    Exception::other(format!("The image could not be finished: {error}"))
        .with_status(StatusCode::INTERNAL_SERVER_ERROR)
}
