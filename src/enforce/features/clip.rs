//! The CLIP limit on features: what `reply` must clip, and a client's filter that sees only what is left.

mod border;
mod confine;
mod functions;
mod geometry_complexity;
mod layer;

pub use border::Border;
pub use layer::{Clip, TypeClip};
