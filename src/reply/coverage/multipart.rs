//! GeoServer's multipart replies: a mail message with a part in XML and then the image.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use memchr::memmem;

use super::description;
use super::geotiff::GeoTiff;
use crate::reply::error::ReplyError;
use crate::reply::rewrite::Rewrite;

const MAX_OPENING: usize = 16 << 20;
/// These bytes make one line of 76 characters.
const LINE: usize = 57;
const MALFORMED: ReplyError = ReplyError::Malformed("it is not a description followed by one image");

pub struct Multipart {
    image: GeoTiff,
    /// What has come and is not yet read: the opening, or a few characters of Base64.
    held: Vec<u8>,
    /// Bytes of the masked image that do not fill a line yet.
    masked: Vec<u8>,
    part: Option<ImagePart>,
}

struct ImagePart {
    delimiter: Vec<u8>,
    /// Where the image starts in our reply.
    start: usize,
    is_base64: bool,
    has_ended: bool,
}

impl Multipart {
    pub fn new(image: GeoTiff) -> Self {
        Self { image, held: Vec::new(), masked: Vec::new(), part: None }
    }

    /// The image's final head, and its place in the reply.
    pub fn image_head(&self) -> Result<(usize, Vec<u8>), ReplyError> {
        let part = self.part.as_ref().filter(|part| !part.is_base64).ok_or(MALFORMED)?;
        Ok((part.start, self.image.head()?))
    }

    /// Writes all that comes before the image, once it is there.
    fn open(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let Some((delimiter, [before, xml, headers, rest])) = split_opening(&self.held) else {
            return if self.held.len() > MAX_OPENING { Err(MALFORMED) } else { Ok(()) };
        };
        let mut opening = before.to_vec();
        description::rebase(xml, &mut opening)?;
        opening.extend_from_slice(headers);
        let is_base64 = memmem::find(headers, b"Content-Transfer-Encoding: base64").is_some();
        self.part = Some(ImagePart { delimiter, start: opening.len(), is_base64, has_ended: false });
        self.held = rest.to_vec();
        out.append(&mut opening);
        Ok(())
    }

    fn write_lines(&mut self, length: usize, out: &mut Vec<u8>) {
        for line in self.masked.drain(..length).as_slice().chunks(LINE) {
            out.extend_from_slice(STANDARD.encode(line).as_bytes());
            out.extend_from_slice(b"\r\n");
        }
    }
}

/// The delimiter; and the headers, the XML, the image's headers, and what has come of the image.
fn split_opening(reply: &[u8]) -> Option<(Vec<u8>, [&[u8]; 4])> {
    let after = |from: usize, mark: &[u8]| Some(from + memmem::find(reply.get(from..)?, mark)? + mark.len());
    let name = after(0, b"boundary=\"")?;
    let delimiter = [b"\r\n--", reply.get(name..after(name, b"\"")? - 1)?].concat();
    let xml = after(after(name, &delimiter)?, b"\r\n\r\n")?;
    let headers = after(xml, &delimiter)? - delimiter.len();
    let image = after(headers, b"\r\n\r\n")?;
    Some((
        delimiter,
        [reply.get(..xml)?, reply.get(xml..headers)?, reply.get(headers..image)?, reply.get(image..)?],
    ))
}

impl Rewrite for Multipart {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.held.extend_from_slice(chunk);
        if self.part.is_none() {
            self.open(out)?;
        }
        let Some(part) = &mut self.part else { return Ok(()) };
        let mut input = std::mem::take(&mut self.held);
        if !part.is_base64 {
            // The image knows where it ends.
            return self.image.push(&input, out);
        }
        let end = if part.has_ended { Some(0) } else { memchr::memchr(b'-', &input) };
        part.has_ended = end.is_some();
        input.truncate(end.unwrap_or(input.len()));
        input.retain(|byte| !byte.is_ascii_whitespace());
        self.held = input.split_off(input.len() / 4 * 4);
        self.image.push(&STANDARD.decode(input).map_err(|_| MALFORMED)?, &mut self.masked)?;
        self.write_lines(self.masked.len() / LINE * LINE, out);
        Ok(())
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.image.finish(out)?;
        self.write_lines(self.masked.len(), out);
        out.extend_from_slice(&self.part.as_ref().ok_or(MALFORMED)?.delimiter);
        out.extend_from_slice(b"--\r\n");
        Ok(())
    }
}
