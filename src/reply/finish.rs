//! Applies a plan's [`Finish`] to GeoServer's reply.

use http::Response;
use http::header::{CONTENT_LENGTH, CONTENT_TYPE, ETAG, LAST_MODIFIED};

use super::body::{self, Body};
use super::error::ReplyError;
use super::failures::Failures;
use super::feed::Feed;
use super::links::Links;
use super::markup::Markup;
use super::processes::{Execution, Offerings};
use super::rewrite::Rewrite;
use super::validate_headers::validate_headers;
use super::{coverage, ogc_api, report, sniff, styles};
use crate::enforce::Finish;
use crate::enforce::coverages::CoverageReply;
use crate::geoserver::upstream;
use crate::ows::wfs::Format;

pub async fn finish(
    response: Response<upstream::Body>,
    finish: Finish,
    links: impl Fn() -> Links,
) -> Result<Response<Body>, ReplyError> {
    let (mut head, source) = response.into_parts();
    let content_type =
        head.headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let (finish, separator, page) = match finish {
        Finish::Separated(first, separator) => (*first, Some(separator), None),
        Finish::Items(first, page) => (*first, None, Some(page)),
        finish => (finish, None, None),
    };
    validate_headers(&head, content_type, &finish)?;
    let mut filters: Vec<Box<dyn Rewrite>> = Vec::new();
    // GeoServer's warnings name the nearest time or elevation among all rows.
    let is_guarded = !matches!(finish, Finish::Links);
    match finish {
        Finish::Links | Finish::Separated(..) | Finish::Items(..) => {}
        // These tell a report from an error page by themselves.
        Finish::Edits => filters.push(Box::new(Markup::new(Failures::default()))),
        Finish::Replacements => {
            filters.extend([Box::new(Markup::new(Failures::default())) as _, super::replacements::filter()]);
        }
        Finish::Execution(claim) => filters.push(Box::new(Markup::new(Execution::new(claim)))),
        Finish::Capabilities(offer) => {
            filters.push(Box::new(super::capabilities::Capabilities::filter(offer)))
        }
        // A servlet container's error page may quote the request, and so the limits.
        _ if !head.status.is_success() && content_type.starts_with("text/html") => {
            let status = head.status.as_u16();
            return Err(ReplyError::Unexpected(format!("it is an error page (HTTP {status})")));
        }
        _ if !head.status.is_success() => filters.push(report::only()),
        Finish::Features(limits) if limits.rewrites(Format::ShapeZip) && content_type.contains("zip") => {
            let archive = Box::pin(super::features::shapefile::rewrite(source, limits)).await?;
            forget_bytes(&mut head.headers);
            head.headers.insert(CONTENT_LENGTH, archive.metadata()?.len().into());
            return Ok(Response::from_parts(head, body::file(archive.into())));
        }
        Finish::Features(limits) => filters.push(super::features::filter(limits)),
        Finish::BareFeature(limits) => {
            filters.extend(limits.map(super::features::filter));
            filters.push(super::features::bare());
        }
        // SVG is written while the rows are read, so it can end in a report.
        Finish::Guarded if content_type.starts_with("image/") && !content_type.contains("svg") => {}
        Finish::Guarded => {
            let is_feed =
                content_type.starts_with("application/atom") || content_type.starts_with("application/rss");
            filters.push(report::or_else(|_| None));
            filters.extend(is_feed.then(|| Box::new(Feed::default()) as _));
        }
        Finish::Overlays => {
            filters.push(report::or_else(|_| None));
            filters.push(Box::new(super::overlays::Overlays::default()));
        }
        Finish::Fault => filters.push(report::only()),
        Finish::Processes(offer) => filters.push(report::or_else(|head| match sniff::root(head) {
            Some(b"Capabilities") => Some(Box::new(Markup::new(Offerings::new(offer)))),
            _ => Some(Box::new(sniff::Foreign)),
        })),
        Finish::Styles(filter) => {
            let kept = styles::without_withheld(&source.whole(styles::MAX_DOCUMENT).await?, &filter)?;
            return body::text("application/vnd.ogc.sld+xml", kept.as_bytes(), links);
        }
        Finish::Schema(types) => filters.push(super::schema::filter(types)),
        Finish::Coverage(CoverageReply::Cropped(crop))
            if !content_type.contains("xml") || content_type.starts_with("multipart/") =>
        {
            let body = coverage::crop(source, content_type.starts_with("multipart/"), *crop).await?;
            forget_bytes(&mut head.headers);
            return Ok(Response::from_parts(head, body));
        }
        Finish::Coverage(reply) => filters.push(coverage::filter(reply)),
        Finish::TileJson(shown, columns) => {
            filters.push(report::or_else(|_| Some(super::capabilities::tile_json(shown, columns))));
        }
    }
    // A count or a report is XML whatever was asked for.
    filters.extend(
        separator.filter(|_| content_type.starts_with("text/csv")).map(super::features::separator::filter),
    );
    filters.extend(Links::rewrite(content_type, &links).map(|relink| Box::new(relink) as Box<dyn Rewrite>));
    if let Some(page) = page {
        return Box::pin(ogc_api::items(Response::from_parts(head, source), filters, *page, links())).await;
    }
    if is_guarded {
        head.headers.remove(http::header::WARNING);
    }
    if !filters.is_empty() {
        forget_bytes(&mut head.headers);
    }
    Ok(Response::from_parts(head, body::filtered(source, filters).await?))
}

/// Removes the headers that describe GeoServer's bytes, which are not the ones that we send.
fn forget_bytes(headers: &mut http::HeaderMap) {
    for name in [CONTENT_LENGTH, ETAG, LAST_MODIFIED] {
        headers.remove(name);
    }
}
