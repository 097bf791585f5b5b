//! Where imported rules give other access here than they did in GeoFence.

use std::collections::BTreeMap;

use super::Listing;
use crate::insight::{self, AccessDifference, Deployment};
use crate::policy::{
    Draft, Policy, PolicyError, ROLE_AUTHENTICATED, Role, Rule, SpatialFilter, User, is_implicit,
};

/// An ordinary role that stands for `ROLE_AUTHENTICATED`, and so has a pass of its own.
const SIGNED_IN: &str = "(signed in)";

impl super::Imported {
    /// From GeoFence's decisions to ours, for the imported rules alone. What no decision shows goes into the notes.
    pub fn compare_with_geofence(
        &mut self,
        deployment: &Deployment,
    ) -> Result<Option<AccessDifference>, PolicyError> {
        let Some(engine) = self.engine.filter(|_| !self.draft.rules().is_empty()) else { return Ok(None) };
        let before = as_in_geofence(&self.draft, engine)?;
        let mut difference = insight::compare(&before, &self.draft, deployment);
        // The last note says where an incomplete list ends. Any other is about a catalog, which is not asked here.
        difference.notes = Vec::from_iter(difference.notes.pop().filter(|_| !difference.complete));
        self.report.notes.extend(notes(&self.draft, &deployment.settings.instance));
        if engine == Listing::Embedded {
            // In the comparison, the holder of that role alone is anyone who has signed in.
            difference.changes.retain(|change| change.who.to_string() != "anyone signed in");
            self.note(
                "GeoFence gave ROLE_AUTHENTICATED a pass of its own over the rules, which let everyone who signs in \
                 escape the DENY and LIMIT rules of their roles. `serve --authenticated-pass` keeps that.",
            );
        }
        Ok(Some(difference))
    }
}

/// A policy that decides here as this one does in GeoFence.
fn as_in_geofence(policy: &Policy, engine: Listing) -> Result<Draft, PolicyError> {
    let mut draft = policy.draft();
    for entry in policy.rules().iter() {
        let scope = &entry.rule.scope;
        // There, a user's roles are its groups and nothing else.
        if engine == Listing::Standalone && scope.role.as_deref().is_some_and(is_implicit) {
            draft.delete::<Rule>(entry.id)?;
            continue;
        }
        let mut rule = Rule::clone(entry.rule);
        rule.scope.subfield.take_if(|_| scope.service.as_deref() != Some("WPS"));
        if scope.role.as_deref() == Some(ROLE_AUTHENTICATED) {
            rule.scope.role = Some(SIGNED_IN.into());
        }
        if rule.scope != *scope {
            // Of two rules that then match the same requests, the first decides.
            match draft.update(entry.id, rule.clone(), None) {
                Err(PolicyError::Duplicate { of, .. })
                    if draft.rules().entry(of).is_some_and(|it| it.rank() > entry.rank()) =>
                {
                    draft.delete::<Rule>(of)?;
                    draft.update(entry.id, rule, None)?;
                }
                Ok(()) | Err(PolicyError::Duplicate { .. } | PolicyError::NotFound { .. }) => {}
                Err(error) => return Err(error),
            }
        }
    }
    if engine == Listing::Embedded {
        sign_everyone_in(&mut draft, policy)?;
    }
    // The standalone GeoFence stores `enabled`, and never reads it.
    for user in policy.directory().users.values().filter(|user| !user.enabled) {
        draft.update_user(&user.name, |user| user.enabled = true)?;
    }
    for group in policy.directory().groups.values().filter(|group| !group.enabled) {
        draft.update_group(&group.name, |group| group.enabled = true)?;
    }
    Ok(draft)
}

/// The embedded GeoFence has no users or roles of its own, so the rules name all that there are.
fn sign_everyone_in(draft: &mut Draft, policy: &Policy) -> Result<(), PolicyError> {
    draft.put_role(Role::named(SIGNED_IN))?;
    for entry in policy.rules().iter() {
        let scope = &entry.rule.scope;
        if let Some(name) = scope.role.as_ref().filter(|role| !is_implicit(role)) {
            // A name that no role or user can have is compared as it is.
            draft.put_role(Role { name: name.clone(), parent: Some(SIGNED_IN.into()) }).ok();
        }
        if let Some(name) = scope.user.as_ref().filter(|name| draft.directory().user(name).is_none()) {
            draft.add_user(User { roles: [SIGNED_IN.into()].into(), ..User::named(name) }).ok();
        }
    }
    Ok(())
}

fn notes(policy: &Policy, instance: &str) -> Vec<String> {
    let (mut by_instance, mut intersecting) = (BTreeMap::<_, usize>::new(), 0_usize);
    for entry in policy.rules().iter() {
        if let Some(name) = entry.rule.scope.instance.as_ref().filter(|name| *name != instance) {
            *by_instance.entry(name).or_default() += 1;
        }
        let limits = entry.rule.limits.as_ref();
        intersecting += usize::from(
            limits.is_some_and(|it| it.area.is_some() && it.spatial_filter != Some(SpatialFilter::Clip)),
        );
    }
    let instances = by_instance.into_iter().map(|(name, count)| {
        format!("The instance {name:?} is named by {count} of the rules. They apply only to a proxy that runs with that --instance.")
    });
    let cropped = (intersecting > 0).then(|| {
        format!(
            "An INTERSECT area is in {intersecting} of the rules. GeoFence drew the features that touch it whole; \
             here maps and tiles are cropped to it. WFS still gives them whole."
        )
    });
    instances.chain(cropped).collect()
}
