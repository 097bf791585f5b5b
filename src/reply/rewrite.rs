//! Filters over a reply's bytes.

use std::ops::Range;

use super::error::ReplyError;
use crate::support::blocking::without_stalling;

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

/// The same filter, for one that may take many milliseconds over a chunk. Other requests go on meanwhile.
pub fn slow(filter: Box<dyn Rewrite>) -> Box<dyn Rewrite> {
    Box::new(Slow(filter))
}

struct Slow(Box<dyn Rewrite>);

impl Rewrite for Slow {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        without_stalling(|| self.0.push(chunk, out))
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        without_stalling(|| self.0.finish(out))
    }
}

/// What is left of the input after one step, or `None` if the step needs more.
pub type Step<'a> = Result<Option<&'a [u8]>, ReplyError>;

/// A filter that takes a reply one record at a time, such as a feature or a row. [`records`] runs it.
pub trait RecordFilter: Send {
    /// Handles the record that `input` starts with. If only a part is there, it comes again with more.
    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a>;

    /// `rest` is what no step has taken.
    fn finish(&mut self, rest: &mut [u8], out: &mut Vec<u8>) -> Result<(), ReplyError>;
}

/// A record is `what`, and has `limit` bytes at most.
pub fn records(what: &'static str, limit: usize, filter: impl RecordFilter + 'static) -> Box<dyn Rewrite> {
    Box::new(Records { what, limit, filter, held: Vec::new(), wanted: 0 })
}

struct Records<F> {
    what: &'static str,
    limit: usize,
    filter: F,
    held: Vec<u8>,
    /// How much to hold before looking again for the end of a long record, so that the work stays linear.
    wanted: usize,
}

impl<F: RecordFilter> Records<F> {
    fn drain(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let mut rest = self.held.as_slice();
        while let Some(after) = self.filter.step(rest, out)? {
            rest = after;
        }
        self.held.drain(..self.held.len() - rest.len());
        self.wanted = self.limit.min(self.held.len() * 2);
        if self.held.len() > self.limit { Err(ReplyError::TooLarge(self.what)) } else { Ok(()) }
    }
}

impl<F: RecordFilter> Rewrite for Records<F> {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.held.extend_from_slice(chunk);
        if self.held.len() >= self.wanted { self.drain(out) } else { Ok(()) }
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.drain(out)?;
        self.filter.finish(&mut self.held, out)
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
