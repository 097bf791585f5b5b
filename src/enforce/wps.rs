//! WPS. A process is decided by its name, as the subfield, together with each layer that it reads.

mod execute;
mod executions;
mod expressions;
mod layers;
mod offer;
mod process;

pub use executions::{Claim, Executions};
pub use offer::Offer;

use super::{Context, Finish, Limit, Plan};
use crate::ows::wps::{self, Execute, Site};
use crate::ows::{Exception, Incoming, Kvp, Outgoing, split_list};
use crate::support::xml::Element;

pub async fn plan(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let operation = incoming.operation.to_ascii_lowercase();
    if operation == "execute" {
        let request = Execute::read(incoming, &Site::new(incoming.headers, context.upstream.path()))?;
        return execute::plan(context, request).await;
    }
    context.require_visible_scope().await?;
    let is_administrator = context.asker.caller.is_administrator();
    let (kvp, finish) = match operation.as_str() {
        "getcapabilities" if is_administrator => (wps::kvp("GetCapabilities"), Finish::Links),
        "getcapabilities" => {
            context.limit(Limit::Layers);
            (wps::kvp("GetCapabilities"), Finish::Processes(Offer::new(context).into()))
        }
        "describeprocess" => (describe(context, incoming)?, Finish::Links),
        "getexecutionstatus" => executions::revisit(context, incoming, "GetExecutionStatus").await?,
        "getexecutionresult" => executions::revisit(context, incoming, "GetExecutionResult").await?,
        "dismiss" => executions::revisit(context, incoming, "Dismiss").await?,
        "getexecutions" if is_administrator => {
            let known = ["OWNER", "IDENTIFIER", "STATUS", "ORDERBY", "STARTINDEX", "MAXFEATURES"];
            let mut kvp = wps::kvp("GetExecutions");
            kvp.set_all(&incoming.kvp.select(|key| known.contains(&key))?);
            (kvp, Finish::Links)
        }
        "getexecutions" => return Err(context.challenge("Only an administrator may list executions")),
        _ => return Err(incoming.unknown_operation()),
    };
    Ok(Plan::forward(Outgoing::kvp(context.scope.path("wps"), kvp), finish))
}

fn describe(context: &Context<'_>, incoming: &Incoming<'_>) -> Result<Kvp, Exception> {
    let list = match incoming.xml() {
        Some(root) => root.all("Identifier").map(Element::content).collect::<Vec<_>>().join(","),
        None => incoming.kvp.require("IDENTIFIER")?.into(),
    };
    let names: Vec<_> = split_list(&list).collect();
    let mut offer = Offer::new(context);
    names.iter().try_for_each(|name| offer.require(name))?;
    let mut kvp = wps::kvp("DescribeProcess");
    kvp.set("IDENTIFIER", names.join(","));
    Ok(kvp)
}
