//! How much one request may hold. `docs/limits.md` lists every limit.
//!
//! These are the same for the whole process, so the parsers read them here and take no settings.

use std::sync::OnceLock;

#[derive(Clone, Copy, Debug)]
pub struct RequestLimits {
    /// Levels of elements in XML, and of brackets and operators in ECQL.
    pub nesting: usize,
    /// Bytes of one filter.
    pub filter: usize,
    /// Vertices of one geometry.
    pub vertices: usize,
    pub layers: usize,
    /// Pixels of a map that is cropped here.
    pub pixels: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Exceeded {
    #[error("it is nested more than the limit of {0} levels deep")]
    Nesting(usize),
    #[error("it is longer than the limit of {0} bytes for a filter")]
    Filter(usize),
    #[error("a geometry has more than the limit of {0} vertices; simplify it")]
    Vertices(usize),
    #[error("it has more than the limit of {0} layers; send several requests")]
    Layers(usize),
}

static IN_FORCE: OnceLock<RequestLimits> = OnceLock::new();

impl RequestLimits {
    pub const DEFAULT: Self =
        Self { nesting: 128, filter: 8 << 20, vertices: 1_000_000, layers: 1000, pixels: 8192 * 8192 };

    /// Only the first call counts.
    pub fn put_in_force(self) {
        IN_FORCE.get_or_init(|| self);
    }

    pub fn in_force() -> &'static Self {
        IN_FORCE.get().unwrap_or(&Self::DEFAULT)
    }

    pub fn check_nesting(&self, levels: usize) -> Result<(), Exceeded> {
        check(levels, self.nesting, Exceeded::Nesting)
    }

    pub fn check_filter(&self, bytes: usize) -> Result<(), Exceeded> {
        check(bytes, self.filter, Exceeded::Filter)
    }

    pub fn check_vertices(&self, count: usize) -> Result<(), Exceeded> {
        check(count, self.vertices, Exceeded::Vertices)
    }

    pub fn check_layers(&self, count: usize) -> Result<(), Exceeded> {
        check(count, self.layers, Exceeded::Layers)
    }
}

fn check(found: usize, limit: usize, exceeded: fn(usize) -> Exceeded) -> Result<(), Exceeded> {
    if found > limit { Err(exceeded(limit)) } else { Ok(()) }
}
