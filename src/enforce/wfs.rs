//! WFS under a grant. Rows are limited by a filter, and columns both by a list and in the reply.

mod counting;
mod cuts;
mod describe;
mod extent;
pub(super) mod features;
mod join;
pub(super) mod output;
mod paging;
mod shown;
mod stack;
mod stored;

pub use paging::Skipped;
pub use shown::{FeatureReply, Shown};
pub use stack::Stack;

use super::{Context, Plan, editing};
use crate::ows::wfs::{DescribeFeatureType, GetFeature, Lock, Transaction};
use crate::ows::{Exception, Incoming};

pub async fn plan(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    match incoming.operation.to_ascii_lowercase().as_str() {
        "getfeature" | "getpropertyvalue" => features::plan(context, GetFeature::read(incoming)?).await,
        "describefeaturetype" => describe::plan(context, DescribeFeatureType::read(incoming)?).await,
        "transaction" => editing::plan_transaction(context, Transaction::read(incoming)?).await,
        "lockfeature" | "getfeaturewithlock" => editing::plan_lock(context, Lock::read(incoming)?).await,
        "liststoredqueries" | "describestoredqueries" => stored::list(context, incoming).await,
        "createstoredquery" | "dropstoredquery" => stored::manage(context, incoming),
        "getgmlobject" => Err(Exception::refused(
            "GetGmlObject names no feature type, so no rule can decide it. Use GetFeature with a feature id",
        )),
        _ => Err(incoming.unknown_operation()),
    }
}
