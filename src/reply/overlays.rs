//! KML links to the image of each raster. GeoServer can put another layer's filter in that link, and so a limit.

use memchr::memmem;

use super::error::ReplyError;
use super::feed::without_filters;
use super::rewrite::Rewrite;

const START: &[u8] = b"<GroundOverlay";
const END: &[u8] = b"</GroundOverlay>";
/// A link holds at most a form's worth of filter.
const MAX_LINK: usize = 4 << 20;

/// Takes the filter out of the link of each ground overlay.
#[derive(Default)]
pub struct Overlays {
    held: Vec<u8>,
}

impl Rewrite for Overlays {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.held.extend_from_slice(chunk);
        let mut rest = self.held.as_slice();
        loop {
            let Some(start) = memmem::find(rest, START) else {
                let (before, after) = rest.split_at(rest.len().saturating_sub(START.len()));
                out.extend_from_slice(before);
                rest = after;
                break;
            };
            let (before, overlay) = rest.split_at(start);
            out.extend_from_slice(before);
            rest = overlay;
            let Some(length) = memmem::find(overlay, END) else { break };
            let (link, after) = overlay.split_at(length);
            without_filters(link, out);
            rest = after;
        }
        if rest.len() > MAX_LINK {
            return Err(ReplyError::TooLarge("the link of a ground overlay"));
        }
        self.held = rest.to_vec();
        Ok(())
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        without_filters(&std::mem::take(&mut self.held), out);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reply::rewrite::rewrite_in_chunks;

    #[test]
    fn the_filter_goes_from_each_overlay_and_stays_in_the_data() {
        let overlay =
            |filter| format!("<GroundOverlay><Icon><href>?x{filter}&amp;y</href></Icon></GroundOverlay>");
        let kml = |filter| format!("{0}<name>&amp;filter=c</name>{0}", overlay(filter));
        for size in [1, 7, 1000] {
            assert_eq!(
                rewrite_in_chunks(Overlays::default(), &kml("&amp;cql_filter=a%3D1"), size).unwrap(),
                kml("")
            );
        }
    }
}
