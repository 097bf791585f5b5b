//! WPS. A process is decided by its name, as the subfield, together with each layer that it reads.

mod execute;
mod expressions;
mod layers;

use crate::enforce::core::{Context, NoLayer, Resolver};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::enforce::processes::{Executions, Offer};
use crate::ows::wps::{self, Execute, OwnAddress};
use crate::ows::{Exception, Incoming, Kvp, split_list};
use crate::support::xml::Element;

pub async fn plan(
    resolver: &mut Resolver<'_>,
    executions: &Executions,
    incoming: &Incoming<'_>,
) -> Result<Plan, Exception> {
    let operation = incoming.operation.to_ascii_lowercase();
    if operation == "execute" {
        let request = Execute::read(incoming, &OwnAddress::new(incoming.headers, resolver.upstream.path()))?;
        return execute::plan(resolver, executions, request).await;
    }
    resolver.require_visible_scope().await?;
    let is_administrator = resolver.access.is_administrator();
    let (parameters, finish) = match operation.as_str() {
        "getcapabilities" if is_administrator => (wps::kvp("GetCapabilities"), Finish::Links),
        "getcapabilities" => {
            resolver.report_fewer_layers();
            (wps::kvp("GetCapabilities"), Finish::Processes(Offer::new(resolver).into()))
        }
        "describeprocess" => (describe(resolver, incoming)?, Finish::Links),
        "getexecutionstatus" => revisit(resolver, executions, incoming.kvp, "GetExecutionStatus")?,
        "getexecutionresult" => revisit(resolver, executions, incoming.kvp, "GetExecutionResult")?,
        "dismiss" => revisit(resolver, executions, incoming.kvp, "Dismiss")?,
        "getexecutions" if is_administrator => {
            let known = ["OWNER", "IDENTIFIER", "STATUS", "ORDERBY", "STARTINDEX", "MAXFEATURES"];
            let mut kvp = wps::kvp("GetExecutions");
            kvp.set_all(&incoming.kvp.select(|key| known.contains(&key))?);
            (kvp, Finish::Links)
        }
        "getexecutions" => return Err(resolver.challenge("Only an administrator may list executions")),
        _ => return Err(incoming.unknown_operation()),
    };
    Ok(resolver.permit(NoLayer { path: "wps".into(), parameters }, Vec::new(), finish)?.into())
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

/// A request about an earlier execution.
fn revisit(
    resolver: &mut Resolver<'_>,
    executions: &Executions,
    asked: &Kvp,
    operation: &str,
) -> Result<(Kvp, Finish), Exception> {
    let (id, is_result) = (plain(asked, "EXECUTIONID")?, operation == "GetExecutionResult");
    let mut kvp = wps::kvp(operation);
    kvp.set("EXECUTIONID", id);
    if is_result {
        kvp.set("OUTPUTID", plain(asked, "OUTPUTID")?).set_some("MIMETYPE", asked.get("MIMETYPE")?);
    }
    if resolver.access.is_administrator() {
        return Ok((kvp, Finish::Links));
    }
    let claim = executions.claim(&resolver.access, id)?;
    if operation != "Dismiss" {
        claim.check(resolver)?;
    }
    Ok((kvp, if is_result { Finish::Links } else { Finish::Execution(claim) }))
}

/// GeoServer makes a file's path of it.
fn plain<'a>(kvp: &'a Kvp, key: &str) -> Result<&'a str, Exception> {
    let value = kvp.require(key)?;
    if value.contains("..") || !value.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c)) {
        return Err(Exception::invalid(
            key,
            format!("{key} must be as it stands in the link that Execute gave"),
        ));
    }
    Ok(value)
}
