//! Limits on maps, feature info and legends, whichever protocol asks. Groups become their members, rows a filter,
//! and an area a filter and a mask.

mod bending;
mod cache;
mod checked;
mod clip_parameter;
mod clip_strategy;
mod counts;
mod describe;
mod dimension;
mod document;
mod draw;
mod extent;
mod feature_info;
mod group;
mod group_legend;
mod image;
mod layer;
mod legend;
mod outline;
mod rendering_area;
mod search;
mod stretch;
mod style;
mod style_filter;
mod sub_request;
mod supplied_style;
pub(super) mod tile_limits;
mod vector_tile;
mod wms_only_layer;

pub use cache::{Cached, Ground, blank_tile, describe_tiles, tagged};
pub use checked::hides_geometry;
pub use describe::{describe_layers, get_styles};
pub use draw::draw;
pub use extent::extent;
pub use feature_info::feature_info;
pub use group::{Expansion, expand};
pub use group_legend::group_legend;
pub use layer::{MapLayer, Part};
pub use legend::{legend, legend_of_style};
pub use style::{check as check_style, choose as choose_style, in_supplied_style};
pub use style_filter::StyleFilter;
pub use supplied_style::check_references;
pub use tile_limits::{Border, Crop, TileColumns, TileLimits};
