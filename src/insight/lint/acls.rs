//! ACL rules that guard nothing.

use super::facts::CatalogFacts;
use super::single::SERVICES;
use super::{Finding, Kind};
use crate::policy::{Acls, is_same_service};

pub fn check(acls: &Acls, facts: &CatalogFacts) -> Vec<Finding> {
    let layers = acls.layers.keys().filter_map(|key| {
        let is_missing =
            |workspace| facts.workspaces.as_ref().is_some_and(|known| !known.contains(workspace));
        let (problem, fix) = match key.without_prefix() {
            Some(meant) => ("has a prefix", format!("Write {meant}.")),
            None if key.workspace.as_ref().is_some_and(is_missing) => (
                "names a workspace in which GeoServer lists no layer",
                "Correct the name, minding its case, or delete the rule.".into(),
            ),
            None => return None,
        };
        Some(Finding::warning(Kind::UnknownLayer, [], format!("The ACL rule {key} {problem}."), fix))
    });
    let is_unknown = |service: &str| !SERVICES.iter().any(|known| is_same_service(known, service));
    let services =
        acls.services.keys().filter(|key| key.service.as_deref().is_some_and(is_unknown)).map(|key| {
            let message = format!("The ACL rule {key} is for a service that no request is matched under.");
            Finding::warning(
                Kind::UnknownService,
                [],
                message,
                format!("Name one of {}.", SERVICES.join(", ")),
            )
        });
    layers.chain(services).collect()
}
