//! Applies a plan's [`Finish`] to GeoServer's reply.

use http::Response;
use http::header::{CONTENT_ENCODING, CONTENT_LENGTH, CONTENT_TYPE, ETAG, LAST_MODIFIED};

use super::failures::Failures;
use super::feed::Feed;
use super::markup::Markup;
use super::processes::{Execution, Offerings};
use super::{Body, Links, ReplyError, Rewrite, body, coverage, report};
use crate::enforce::Finish;
use crate::enforce::wcs::CoverageReply;
use crate::upstream;

pub async fn finish(
    response: Response<upstream::Body>,
    finish: Finish,
    links: &Links,
) -> Result<Response<Body>, ReplyError> {
    let (mut head, source) = response.into_parts();
    if head.headers.get(CONTENT_ENCODING).is_some_and(|coding| coding != "identity") {
        return Err(ReplyError::Unexpected("it is compressed, which was not asked for".into()));
    }
    let content_type =
        head.headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let mut filters: Vec<Box<dyn Rewrite>> = Vec::new();
    // GeoServer's warnings name the nearest time or elevation among all rows.
    let is_guarded = !matches!(finish, Finish::Links);
    match finish {
        Finish::Links => {}
        Finish::Features(limits) => filters.extend(super::features::filters(limits)),
        Finish::BareFeature(limits) => {
            filters.extend(limits.into_iter().flat_map(super::features::filters));
            filters.push(super::features::bare());
        }
        Finish::Guarded if content_type.starts_with("image/") && head.status.is_success() => {}
        Finish::Guarded if !head.status.is_success() && content_type.starts_with("text/html") => {
            return Err(ReplyError::Unexpected(format!(
                "it is an error page (HTTP {})",
                head.status.as_u16()
            )));
        }
        Finish::Guarded => {
            let is_feed =
                content_type.starts_with("application/atom") || content_type.starts_with("application/rss");
            filters.push(report::or_else(move |_| is_feed.then(|| Box::new(Feed::default()) as _)));
        }
        Finish::Fault => filters.push(report::or_else(|_| Some(Box::new(NoReport)))),
        Finish::Edits => filters.push(Box::new(Markup::new(Failures::default()))),
        Finish::Processes(offer) => filters.push(Box::new(Markup::new(Offerings::new(offer)))),
        Finish::Execution(claim) => filters.push(Box::new(Markup::new(Execution::new(claim)))),
        Finish::Schema(types) => filters.push(super::schema::filter(types)),
        Finish::Coverage(CoverageReply::Cropped(crop))
            if !content_type.contains("xml") || content_type.starts_with("multipart/") =>
        {
            let body = coverage::crop(source, content_type.starts_with("multipart/"), *crop).await?;
            forget_bytes(&mut head.headers);
            return Ok(Response::from_parts(head, body));
        }
        Finish::Coverage(reply) => filters.push(coverage::filter(reply)),
        Finish::Capabilities(offer) => {
            filters.push(Box::new(super::capabilities::Capabilities::filter(offer)))
        }
        Finish::TileJson(shown) if head.status.is_success() => {
            filters.push(Box::new(super::capabilities::TileJson::new(shown)));
        }
        Finish::TileJson(_) => {}
    }
    filters.extend(links.rewrite(content_type).map(|relink| Box::new(relink) as Box<dyn Rewrite>));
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

/// Lets nothing through.
struct NoReport;

impl Rewrite for NoReport {
    fn push(&mut self, _: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.finish(out)
    }

    fn finish(&mut self, _: &mut Vec<u8>) -> Result<(), ReplyError> {
        Err(ReplyError::Unexpected("it is neither what was asked for nor an exception".into()))
    }
}
