//! The settings by which callers share GeoServer.

use std::time::Duration;

use clap::Args;

use super::values::{seconds, within};
use crate::proxy::RateLimit;

#[derive(Args)]
#[command(next_help_heading = "Sharing GeoServer")]
pub struct SharingSettings {
    /// Callers' requests in flight at each GeoServer. The others wait, for up to --upstream-timeout
    #[arg(long, value_name = "COUNT", default_value_t = 256, value_parser = within::<usize>(1..=1_000_000))]
    pub max_in_flight: usize,
    /// Those of one user, or of one address without a login. Nobody gets more than half of all
    #[arg(long, value_name = "COUNT", default_value_t = 128, value_parser = within::<usize>(1..=1_000_000))]
    pub max_in_flight_per_caller: usize,
    /// A rate for a key, a user or each holder of a role, such as role:CONTRACTOR=600/minute
    #[arg(long, value_name = "WHO=RATE", value_delimiter = ',')]
    pub rate_limit: Vec<RateLimit>,
    /// The memory for image tiles that are drawn through WMS. With 0, each is drawn alone and none is kept
    #[arg(long, value_name = "BYTES", default_value_t = 128 << 20, value_parser = within::<u64>(0..=u64::MAX))]
    pub tile_cache_memory: u64,
    /// How long such a tile is kept, unless something is written through this node
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    pub tile_cache_lifetime: Duration,
}
