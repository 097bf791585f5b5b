//! WFS under a grant. Rows are limited by a filter, and columns both by a list and in the reply.

mod cuts;
mod describe;
mod features;
mod join;
mod output;
mod shown;
mod source;
mod stored;

pub use shown::{FeatureReply, Shown};
pub use source::{Source, check_functions};

use super::{Context, Plan};
use crate::ows::wfs::{DescribeFeatureType, GetFeature};
use crate::ows::{Exception, Incoming};

pub async fn plan(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    match incoming.operation.to_ascii_lowercase().as_str() {
        "getfeature" | "getpropertyvalue" => features::plan(context, GetFeature::read(incoming)?).await,
        "describefeaturetype" => describe::plan(context, DescribeFeatureType::read(incoming)?).await,
        "liststoredqueries" | "describestoredqueries" => stored::list(context, incoming).await,
        "createstoredquery" | "dropstoredquery" => stored::manage(context, incoming),
        "getgmlobject" => Err(Exception::refused(
            "GetGmlObject names no feature type, so no rule can decide it. Use GetFeature with a feature id",
        )),
        _ => Err(incoming.unknown_operation()),
    }
}
