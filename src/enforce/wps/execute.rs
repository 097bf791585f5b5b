//! Execute, through every process of its chain.

use futures_util::FutureExt;
use futures_util::future::BoxFuture;

use super::executions::Claim;
use super::layers::Reads;
use super::{Offer, expressions, process};
use crate::enforce::{Context, Finish, Plan};
use crate::ows::Exception;
use crate::ows::wps::{Execute, Source};
use crate::support::limits::Limits;

struct Walk<'c, 'a> {
    reads: Reads<'c, 'a>,
    offer: Offer,
}

pub async fn plan(context: &mut Context<'_>, mut request: Execute) -> Result<Plan, Exception> {
    context.require_visible_scope().await?;
    let mut walk = Walk { offer: Offer::new(context), reads: Reads::new(context) };
    walk.process(&mut request).await?;
    Limits::in_force().check_layers(walk.reads.uses.len())?;
    let claim = Claim::new(walk.reads.context, walk.reads.uses);
    // The inputs now hold the rules' filters.
    request.response.lineage &= !claim.is_limited();
    let finish = match (request.response.is_raw, claim.is_limited()) {
        (true, false) => Finish::Links,
        (true, true) => Finish::Guarded,
        (false, _) => Finish::Execution(claim),
    };
    Ok(Plan::forward(request.write(context.scope.path("wps"))?, finish))
}

impl Walk<'_, '_> {
    fn process<'w>(&'w mut self, request: &'w mut Execute) -> BoxFuture<'w, Result<(), Exception>> {
        async move {
            let asker = &self.reads.context.asker;
            if !asker.caller.is_administrator() && !process::is_known(asker, &request.process) {
                return Err(self.reads.context.challenge(format!(
                    "Only an administrator may run {}, since the layers that it reads cannot be determined",
                    request.process
                )));
            }
            self.offer.require(&request.process)?;
            self.reads.chain.push(request.process.as_str().into());
            self.inputs(request).await?;
            self.reads.chain.pop();
            Ok(())
        }
        .boxed()
    }

    async fn inputs(&mut self, request: &mut Execute) -> Result<(), Exception> {
        let settings = self.reads.context.asker.settings.clone();
        let is_checked = !self.reads.context.asker.caller.is_administrator();
        let layer_input = process::layer_input(&request.process).filter(|_| is_checked);
        for input in &mut request.inputs {
            Limits::in_force().check_layers(self.reads.uses.len())?;
            if let Some(role) = process::role(&request.process, &input.name).filter(|_| is_checked) {
                expressions::check(input, role, &settings.functions, request.is_xml)?;
            }
            match &mut input.source {
                Source::Features(scope, request) => self.reads.features(scope.take(), request).await?,
                Source::Coverage(scope, payload) => self.reads.coverage(scope.take(), payload).await?,
                Source::Process(inner) => self.process(inner).await?,
                Source::Outside { url, .. } if is_checked => {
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
            Some(name) => self.reads.named(request, name).await,
            None => Ok(()),
        }
    }
}
