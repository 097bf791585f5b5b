//! How much of GeoServer's catalog the caller is shown. The holder of an admin rule sees what its rules can reach.

use crate::admin::call::Call;
use crate::admin::rules::authority;
use crate::geoserver::catalog::Name;
use crate::policy::{Access, Authority, Ceiling, Policy};

pub fn shows_layer(call: &Call, policy: &Policy, layer: &Name) -> bool {
    shows(call, policy, layer, |_| true)
}

pub fn shows_column(call: &Call, policy: &Policy, layer: &Name, column: &str) -> bool {
    shows(call, policy, layer, |ceiling| ceiling.limits.gives(column, Access::ReadOnly))
}

fn shows(call: &Call, policy: &Policy, layer: &Name, is_under: impl Fn(&Ceiling) -> bool) -> bool {
    if !call.session.confined {
        return true;
    }
    match authority(call, policy, layer.workspace.as_deref().unwrap_or_default()) {
        Authority::Workspace => true,
        Authority::Roles(delegations) => delegations.iter().flat_map(|it| &it.manages).any(|role| {
            let ceilings = policy.ceilings(role, layer.workspace.as_deref());
            ceilings.iter().all(|ceiling| ceiling.reaches(Some(&layer.local)) && is_under(ceiling))
        }),
    }
}
