//! Execute, through every process of its chain.

use futures_util::FutureExt;
use futures_util::future::BoxFuture;

use super::expressions;
use super::layers::{Access, Inputs, ProcessChain};
use crate::enforce::core::Resolver;
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::enforce::processes::{Claim, Executions, Offer};
use crate::filter::{Comparison, Expr, Filter, Literal};
use crate::geoserver::quirks::processes;
use crate::ows::Exception;
use crate::ows::wps::{Execute, Format, Input, InputSource, Response};
use crate::support::limits::RequestLimits;

struct Walk<'c, 'a> {
    inputs: Inputs<'c, 'a>,
    offer: Offer,
}

pub async fn plan(
    resolver: &mut Resolver<'_>,
    executions: &Executions,
    mut request: Execute,
) -> Result<Plan, Exception> {
    resolver.require_visible_scope().await?;
    let mut walk = Walk { offer: Offer::new(resolver), inputs: Inputs::new(resolver) };
    walk.process(&mut request).await?;
    let Inputs { resolver, uses, proofs, by_name, .. } = walk.inputs;
    RequestLimits::in_force().check_layers(uses.len())?;
    let claim = Claim::new(executions, &resolver.access, uses);
    // The inputs now hold the rules' filters.
    request.response.lineage &= !claim.is_limited();
    let finish = match (request.response.is_raw, claim.is_limited()) {
        (true, false) => Finish::Links,
        (true, true) => Finish::Guarded,
        (false, _) => Finish::Execution(claim),
    };
    Ok(resolver.permit(ProcessChain { request, by_name }, proofs, finish)?.into())
}

impl Walk<'_, '_> {
    fn process<'w>(&'w mut self, request: &'w mut Execute) -> BoxFuture<'w, Result<(), Exception>> {
        async move {
            let access = &self.inputs.resolver.access;
            if !access.is_administrator() && !access.settings.knows_process(&request.process) {
                return Err(self.inputs.resolver.challenge(format!(
                    "Only an administrator may run {}, since the layers that it reads cannot be determined",
                    request.process
                )));
            }
            self.offer.require(&request.process)?;
            self.inputs.chain.push(request.process.as_str().into());
            self.check_inputs(request).await?;
            self.inputs.chain.pop();
            Ok(())
        }
        .boxed()
    }

    async fn check_inputs(&mut self, request: &mut Execute) -> Result<(), Exception> {
        let settings = self.inputs.resolver.access.settings.clone();
        let is_checked = !self.inputs.resolver.access.is_administrator();
        let layer_input = processes::layer_input(&request.process).filter(|_| is_checked);
        for input in &mut request.inputs {
            RequestLimits::in_force().check_layers(self.inputs.uses.len())?;
            if let Some(role) = processes::role(&request.process, &input.name).filter(|_| is_checked) {
                expressions::check(input, role, &settings.functions, request.is_xml)?;
            }
            match &mut input.source {
                InputSource::Features(scope, inner) => {
                    let access = self.inputs.features(&input.name, scope.take(), inner).await?;
                    if access == Access::RowByRow {
                        read_row_by_row(input, request.is_xml)?;
                    }
                }
                InputSource::Coverage(scope, payload) => self.inputs.coverage(scope.take(), payload).await?,
                InputSource::Process(inner) => self.process(inner).await?,
                InputSource::Outside { url, .. } if is_checked => {
                    *url = settings.trusted(url).ok_or_else(|| {
                        Exception::refused(format!(
                            "The input {} refers to an outside URL, whose layers cannot be determined. \
                        Write its data in place, or ask http://geoserver/wfs or http://geoserver/wcs",
                            input.name
                        ))
                    })?;
                }
                _ => {}
            }
        }
        match layer_input {
            Some(name) => self.inputs.named(request, name).await,
            None => Ok(()),
        }
    }
}

/// Passes the input through a filter that keeps every row. Its result knows nothing of the store, so its
/// bounds and its count come from the rows.
fn read_row_by_row(input: &mut Input, is_xml: bool) -> Result<(), Exception> {
    let (mut features, mut filter) = (Input::empty("features"), Input::empty("filter"));
    std::mem::swap(&mut features.format, &mut input.format);
    std::mem::swap(&mut features.source, &mut input.source);
    // `INCLUDE` would be skipped.
    let one = || Expr::Literal(Literal::Integer(1));
    expressions::put_filter(&mut filter, &Filter::compare(Comparison::Equal, one(), one()), is_xml)?;
    let outputs = vec![("result".into(), Format::default())];
    let response = Response { is_raw: true, outputs, ..Response::default() };
    let query = Execute { process: "vec:Query".into(), inputs: vec![features, filter], response, is_xml };
    input.source = InputSource::Process(query.into());
    Ok(())
}
