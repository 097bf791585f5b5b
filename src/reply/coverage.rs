//! WCS replies under a limit.

mod description;
mod directory;
mod geotiff;
mod layout;
mod multipart;

use std::io::{self, SeekFrom};

use tokio::io::{AsyncSeekExt, AsyncWriteExt};

use self::geotiff::GeoTiff;
use self::multipart::Multipart;
use super::body::{self, Body};
use super::error::ReplyError;
use super::report;
use super::rewrite::Rewrite;
use crate::enforce::coverages::{CoverageReply, Crop};
use crate::geoserver::upstream;

/// The filter for a reply that is not an image to mask.
pub fn filter(reply: CoverageReply) -> Box<dyn Rewrite> {
    match reply {
        CoverageReply::Descriptions(areas) => report::or_else(|_| Some(description::filter(areas))),
        CoverageReply::Whole => report::or_else(|_| None),
        // What is no exception still has to be masked, or to fail.
        CoverageReply::Cropped(crop) => report::or_else(|_| Some(Box::new(GeoTiff::new(*crop)))),
    }
}

/// Masks a GeoTIFF that comes on its own or as the last part of a multipart reply.
pub async fn crop(source: upstream::Body, is_multipart: bool, crop: Crop) -> Result<Body, ReplyError> {
    let compresses = crop.compression.is_some();
    let image = GeoTiff::new(crop);
    match (is_multipart, compresses) {
        (false, false) => body::filtered(source, vec![Box::new(image)]).await,
        (true, false) => body::filtered(source, vec![Box::new(Multipart::new(image))]).await,
        (false, true) => spool(source, image, |image| Ok((0, image.head()?))).await,
        (true, true) => spool(source, Multipart::new(image), Multipart::image_head).await,
    }
}

/// A TIFF starts with the sizes of its tiles, which are known only when all are compressed. So the
/// reply goes to a temporary file, and `head` then says what to write over its start, and where.
async fn spool<R: Rewrite>(
    mut source: upstream::Body,
    mut rewrite: R,
    head: impl FnOnce(&R) -> Result<(usize, Vec<u8>), ReplyError>,
) -> Result<Body, ReplyError> {
    let mut file = tokio::fs::File::from_std(tempfile::tempfile().map_err(unspoolable)?);
    let mut out = Vec::new();
    loop {
        let chunk = source.chunk().await?;
        match &chunk {
            Some(chunk) => rewrite.push(chunk, &mut out)?,
            None => rewrite.finish(&mut out)?,
        }
        file.write_all(&out).await.map_err(unspoolable)?;
        out.clear();
        if chunk.is_none() {
            break;
        }
    }
    let (place, head) = head(&rewrite)?;
    let mend = async {
        file.flush().await?;
        file.seek(SeekFrom::Start(place as u64)).await?;
        file.write_all(&head).await?;
        file.flush().await?;
        file.rewind().await
    };
    mend.await.map_err(unspoolable)?;
    Ok(body::file(file))
}

fn unspoolable(error: io::Error) -> ReplyError {
    ReplyError::Unexpected(format!(
        "compressing needs a temporary file ({}). Ask without compression",
        error.kind()
    ))
}
