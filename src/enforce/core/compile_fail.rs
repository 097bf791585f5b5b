//! What must not compile. `tests/e2e/compile_fail.rs` builds the crate with this file, and expects each marked error.
//!
//! Nothing here is inside the modules that define the types, so it can do no more than an adapter can.

#![allow(dead_code, unused_variables)]

use super::context::Context;
use super::granted::Granted;
use super::obligations::values::Tested;
use super::obligations::{Discharged, Due, Obligations, Proof, Proofs, limits};
use super::permit::{NoLayer, Permitted};
use crate::enforce::finish::Finish;
use crate::geoserver::upstream::{Probe, Upstream};
use crate::ows::{Exception, Outgoing};

/// The same as the cases below without their mistakes, so that they fail for the stated reason alone.
async fn what_compiles(context: &Context<'_>, due: Obligations, request: NoLayer) -> Result<(), Exception> {
    let (rows, area, clip) = (due.rows.filter(), due.area.mask(), due.clip.clip());
    let proofs =
        Proofs { rows, area, clip, attributes: due.attributes.strip(), styles: due.styles.not_applicable() };
    let permitted = context.permit(request, vec![proofs.discharge()?], Finish::Links)?;
    let (response, finish) = context.upstream.forward(permitted).await?;
    let _: http::Response<crate::geoserver::upstream::Body> = response;
    Ok(())
}

fn a_limit_is_left_out(proofs: Proofs) -> Proofs {
    let Proofs { rows, area, clip, styles, .. } = proofs;
    Proofs { rows, area, clip, styles } // error: E0063
}

fn a_limit_is_not_discharged(due: Obligations, proofs: Proofs) -> Proofs {
    Proofs { area: due.area, ..proofs } // error: E0308
}

fn one_proof_stands_for_another(due: Obligations, proofs: Proofs) -> Proofs {
    Proofs { clip: due.area.mask(), ..proofs } // error: E0308
}

fn a_mechanism_is_used_for_the_wrong_limit(due: Obligations) {
    let _ = due.rows.mask(); // error: E0599
}

fn a_proof_is_used_twice(proof: Discharged) -> [Discharged; 2] {
    [proof, proof] // error: E0382
}

fn a_proof_is_forged(due: Due<limits::Rows>) -> Proof<limits::Rows> {
    Proof(due) // error: E0423
}

fn tested_values_are_exchanged(tested: &mut Tested, other: &Tested) {
    tested.values = other.values(); // error: E0616
}

fn tested_values_are_altered(tested: &Tested) {
    tested.values().reverse(); // error: E0596
}

fn an_obligation_is_looked_into(due: Due<limits::Rows>) {
    let _ = due.evidence; // error: E0616
}

fn a_grant_is_looked_into(granted: &Granted) {
    let _ = granted.grant(); // error: E0624
}

fn obligations_stand_for_proofs(context: &Context<'_>, due: Obligations, request: NoLayer) {
    let _ = context.permit(request, vec![due], Finish::Links); // error: E0308
}

fn plain_parameters_are_permitted(context: &Context<'_>, request: Outgoing) {
    let _ = context.permit(request, Vec::new(), Finish::Links); // error: E0277
}

fn a_permitted_request_is_altered(permitted: &mut Permitted<Finish>, other: Outgoing) {
    permitted.request = other; // error: E0616
}

fn a_permitted_request_loses_its_transformation(permitted: &mut Permitted<Finish>) {
    *permitted.transform() = Finish::Links; // error: E0594
}

fn the_client_forwards_a_plain_request(upstream: &Upstream, request: Outgoing) {
    let _ = upstream.forward::<Finish>(request); // error: E0308
}

fn the_client_probes_with_a_plain_request(upstream: &Upstream, request: Outgoing) {
    let _ = upstream.probe(request); // error: E0308
}

fn the_client_is_reached_directly(upstream: &Upstream, request: Outgoing) {
    let _ = upstream.send(request); // error: E0624
}

async fn the_answer_to_a_probe_becomes_a_reply(upstream: &Upstream, probe: Probe) -> Result<(), Exception> {
    let _: http::Response<crate::geoserver::upstream::Body> = upstream.probe(probe).await?; // error: E0308
    Ok(())
}
