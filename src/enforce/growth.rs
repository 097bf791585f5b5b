//! Each query or action repeats the caller's area, so a short request can become a long one.

use crate::filter::Filter;
use crate::ows::Exception;

const MAX_VERTICES: usize = 5_000_000;

/// The vertices in the filters of one request so far.
#[derive(Default)]
pub struct Growth(usize);

impl Growth {
    pub fn add(&mut self, limited: &Filter) -> Result<(), Exception> {
        self.0 += limited.vertex_count();
        if self.0 <= MAX_VERTICES {
            return Ok(());
        }
        Err(Exception::refused(format!(
            "With your area in each of its filters, the request passes the limit of {MAX_VERTICES} vertices. \
             Send fewer queries or actions at a time"
        )))
    }
}
