//! Limits on features, whichever protocol asks. Rows are limited by a filter, and columns both by a list and in the reply.

mod clip;
mod clipped_reply;
mod counting;
mod describe;
mod export;
mod extent;
mod get_feature;
mod granted_type;
mod join;
mod names;
mod output;
mod paging;
mod probes;
mod query;
mod reply;
mod sql;
pub mod summaries;
mod vertex_budget;

pub use clip::{Clip, TypeClip};
pub use describe::describe;
pub use get_feature::{Limited, limit, named_in, output_of};
pub use granted_type::{Filtered, GrantedType};
pub use names::{find, require, resolve};
pub use output::{can_select, plan as plan_reply, take_separator};
pub use probes::{order_for_pages, without_geometry};
pub use query::{Reading, limit as limit_query};
pub use reply::{FeatureReply, Flattened, ShownColumns};
pub use vertex_budget::VertexBudget;
