//! Filters over a reply's bytes.

use std::ops::Range;

use super::error::ReplyError;

/// The most that is held of one feature or CSV row.
pub const MAX_FEATURE: usize = 128 << 20;

/// A filter over a reply that arrives in chunks, split anywhere.
///
/// An error aborts the reply, so that the client can tell. Unchecked bytes are never written.
pub trait Rewrite: Send {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError>;
    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError>;

    /// As `push`, but the output goes on with the given part of the chunk, which is spared a copy.
    fn skim(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<Range<usize>, ReplyError> {
        out.reserve(chunk.len());
        self.push(chunk, out).map(|()| 0..0)
    }
}

/// A filter that needs all of the reply, which is `what` and has `limit` bytes at most.
pub fn buffered(
    what: &'static str,
    limit: usize,
    edit: impl FnMut(&[u8], &mut Vec<u8>) -> Result<(), ReplyError> + Send + 'static,
) -> Box<dyn Rewrite> {
    Box::new(Buffered { what, limit, edit, held: Vec::new() })
}

struct Buffered<F> {
    what: &'static str,
    limit: usize,
    edit: F,
    held: Vec<u8>,
}

impl<F: FnMut(&[u8], &mut Vec<u8>) -> Result<(), ReplyError> + Send> Rewrite for Buffered<F> {
    fn push(&mut self, chunk: &[u8], _: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.held.extend_from_slice(chunk);
        if self.held.len() > self.limit { Err(ReplyError::TooLarge(self.what)) } else { Ok(()) }
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        (self.edit)(&self.held, out)
    }
}

/// Runs a filter over a reply split into chunks of `size` bytes.
#[cfg(test)]
pub fn rewrite_in_chunks(mut rewrite: impl Rewrite, reply: &str, size: usize) -> Result<String, ReplyError> {
    let mut out = Vec::new();
    reply.as_bytes().chunks(size).try_for_each(|chunk| rewrite.push(chunk, &mut out))?;
    rewrite.finish(&mut out)?;
    Ok(String::from_utf8(out).unwrap())
}

#[cfg(test)]
impl Rewrite for Box<dyn Rewrite> {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        (**self).push(chunk, out)
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        (**self).finish(out)
    }
}
