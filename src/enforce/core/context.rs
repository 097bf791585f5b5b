//! What a mechanism may consult. It can neither resolve a name nor write to the log.

use std::fmt::Display;
use std::sync::Arc;

use http::StatusCode;

use super::access::AccessQuery;
use super::granted::Granted;
use super::obligations::Discharged;
use super::permit::{LayerRequest, Permitted, Transform, permit};
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind, Layer, Name, PinnedCatalog};
use crate::geoserver::upstream::Upstream;
use crate::ows::{Exception, Scope};
use crate::server::budget::Reservation;

/// One request's view of the policy and of GeoServer.
#[derive(Clone)]
pub struct Context<'a> {
    pub access: AccessQuery,
    pub catalog: PinnedCatalog,
    pub upstream: &'a Upstream,
    pub share: &'a Reservation<'a>,
    /// The virtual service that was asked.
    pub scope: Scope,
}

impl Context<'_> {
    /// See [`permit`].
    pub fn permit<T: Transform>(
        &self,
        request: impl LayerRequest,
        proofs: Vec<Discharged>,
        transform: T,
    ) -> Result<Permitted<T>, Exception> {
        permit(&self.access, &self.scope, request, proofs, transform)
    }

    /// A denial that does not hide: 401 for an anonymous caller, 403 for one who has signed in.
    pub fn challenge(&self, message: impl Display) -> Exception {
        let status =
            if self.access.user().is_none() { StatusCode::UNAUTHORIZED } else { StatusCode::FORBIDDEN };
        Exception::other(message).with_status(status)
    }

    /// Some functions read other layers, so a filter on an unlimited layer is checked too.
    pub fn check_functions(&self, filter: &Filter) -> Result<(), Exception> {
        if !self.access.is_administrator() {
            filter.check_functions(&self.access.settings.functions)?;
        }
        Ok(())
    }

    /// `None` for a layer that is denied.
    pub fn allow(&self, layer: &Arc<Layer>) -> Option<Granted> {
        self.access.allow(layer, &self.catalog)
    }

    /// The decision on a member of the last of these groups. The layer is as much as the capabilities say of it.
    pub fn member(&self, name: &Name, groups: &[Name]) -> Granted {
        Granted::new(
            self.catalog.listed_or_blank(name),
            self.access.decide_member(name, groups, &self.catalog),
        )
    }

    /// Every advertised layer at this endpoint that the caller's capabilities would list.
    pub fn visible(&self) -> impl Iterator<Item = Granted> {
        let listing = &self.catalog.listing;
        let all = self.scope.workspace.is_none().then(|| listing.layers()).into_iter().flatten();
        let scoped = self.scope.workspace.iter().flat_map(|workspace| listing.in_workspace(workspace));
        let in_scope = all.chain(scoped).filter(|layer| self.in_scope(&layer.name));
        let listed =
            in_scope.filter_map(|layer| self.access.decide(layer, &self.catalog).filter(Granted::is_listed));
        listed.filter(|it| {
            !it.layer().is_group() || self.shows_member(&mut vec![it.layer().name.clone()], None)
        })
    }

    /// The endpoint's workspace. The first segment of a path may name a global layer group instead.
    pub fn workspace(&self) -> Option<&str> {
        let (listing, first) = (&self.catalog.listing, self.scope.workspace.as_deref()?);
        let is_group = self.scope.layer.is_none()
            && listing.in_workspace(first).is_empty()
            && self.shows_group(&Name::new(None, first));
        (!is_group).then_some(first)
    }

    /// A group that the caller sees nothing of must be an endpoint as little as a missing one.
    fn shows_group(&self, name: &Name) -> bool {
        let listed = self.catalog.listing.get(name).filter(|layer| layer.kind == Kind::Group);
        listed.is_some_and(|group| self.access.decide(group, &self.catalog).is_some_and(|it| it.is_listed()))
            && self.shows_member(&mut vec![name.clone()], None)
    }

    /// Whether the caller may see any member of a group, also one that only a style names.
    pub(super) async fn has_visible_member(&self, name: &Name) -> bool {
        let path = &mut vec![name.clone()];
        match self.catalog.group(name).await {
            Fact::Known(group) if group.members.iter().any(|it| it.name.is_none()) => {
                let Fact::Known(flat) = self.catalog.flattened_group(name).await else { return false };
                flat.members
                    .iter()
                    .flat_map(|it| &it.name)
                    .any(|member| self.member(member, path).is_listed())
            }
            _ => self.shows_member(path, None),
        }
    }

    /// Of the last of these groups, in this style of it or else in any. One whose members are unknown may.
    fn shows_member(&self, path: &mut Vec<Name>, style: Option<&str>) -> bool {
        let Some(group) = path.last().and_then(|name| self.catalog.loaded_group(name)) else { return true };
        let drawn = style.map(|style| group.drawn(style).unwrap_or_default());
        group.members_in_any_style().filter(|it| drawn.is_none_or(|drawn| drawn.contains(it))).any(|member| {
            let Some(name) = &member.name else { return true };
            if path.contains(name) || !self.member(name, path).is_listed() {
                return false;
            }
            path.push(name.clone());
            let is_shown = !member.is_group || self.shows_member(path, Some(&member.style));
            path.pop();
            is_shown
        })
    }

    pub(super) fn in_scope(&self, name: &Name) -> bool {
        let Scope { workspace, layer } = &self.scope;
        let is_group =
            |local: &str| self.access.draws() && self.shows_group(&Name::new(workspace.as_deref(), local));
        (workspace.is_none() || name.workspace == *workspace)
            && layer.as_ref().is_none_or(|local| name.local == *local || is_group(local))
    }
}
