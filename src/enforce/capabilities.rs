//! Decides what a capabilities document lists.

mod groups;
mod listing;
mod offer;
mod window;

pub use listing::{describe, list};
pub use offer::{ListedLayer, Offer, Styles};
pub use window::{Narrower, Window};
