//! The CLIP limit on features: what `reply` must clip, and a client's filter that sees only what is left.

mod confine;
mod geometry_complexity;
mod layer;

pub use layer::{Clip, TypeClip};
