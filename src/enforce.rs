//! A request and the caller's grants to a plan.
//!
//! [`core`] holds the types that make a forgotten limit a compile error. `features`, `maps`, `coverages`, `edits` and
//! `capabilities` apply limits, whichever protocol asks. Each protocol has a thin adapter.

mod adapters;
pub mod capabilities;
mod core;
pub mod coverages;
pub mod edits;
pub mod features;
mod finish;
mod maps;
mod plan;
pub mod processes;

pub use adapters::{blank, plan};
pub use core::{AccessQuery, Context, DecisionTrace, Miss, Outcome, Permitted, Resolver, Settings, Verdict};
pub use finish::Finish;
pub use maps::{Border, Crop, StyleFilter, TileColumns, TileLimits, check_references};
pub use plan::{Composition, LegendLayout, Legends, Mask, Metatile, Plan, TileLayout};
