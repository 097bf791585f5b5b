//! Turns the names in a request into layers that the caller is granted.

use std::fmt::Display;
use std::sync::Arc;

use http::StatusCode;

use super::{Asker, Limit, Settings, Verdict, placement};
use crate::area::Area;
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind, Layer, Name, PinnedCatalog};
use crate::geoserver::upstream::Upstream;
use crate::ows::{Exception, Outgoing, Scope};
use crate::policy::{CatalogMode, Decision, Grant};
use crate::server::budget::Share;

/// The longest answer to a question that planning puts to GeoServer.
const MAX_ANSWER: usize = 8 << 20;

/// For a question that GeoServer has objected to. The request's own parameters may be the cause.
pub(super) fn unanswered(what: &str) -> Exception {
    Exception::other(format!("Your limits depend on {what}, which GeoServer did not say; check the request"))
}

/// A layer or group, and what the caller may do with it.
#[derive(Clone)]
pub struct Granted {
    pub layer: Arc<Layer>,
    pub decision: Arc<Decision>,
}

impl Granted {
    /// GeoServer transforms from the layer's CRS, so the grant's areas must go by way of it too.
    pub fn new(layer: Arc<Layer>, decision: Arc<Decision>) -> Self {
        let crs = layer.crs.filter(|_| layer.kind != Kind::Group);
        Self { decision: crs.and_then(|crs| decision.for_layer(crs)).map_or(decision, Arc::new), layer }
    }

    /// For a layer that may only be described, a grant of no rows.
    pub fn grant(&self) -> &Grant {
        self.decision.grant.as_ref().unwrap_or(Grant::nothing())
    }

    /// Whether any row, place or column is withheld from reading.
    pub fn limits_data(&self) -> bool {
        let grant = self.grant();
        grant.read != Filter::Include || grant.area().is_some() || grant.attributes.is_some()
    }

    /// The grant's row filter, with its geometries in the layer's CRS.
    pub fn read_filter(&self) -> Filter {
        let read = &self.grant().read;
        self.layer.crs.map_or_else(|| read.clone(), |crs| read.with_default_crs(crs))
    }

    /// The grant's area in the layer's CRS. GeoServer would move only its vertices there, and so
    /// bend the border between them.
    pub fn native_area(&self) -> Result<Option<Area>, Exception> {
        let moved = |area: &Area| area.to_crs(self.layer.crs.unwrap_or(area.crs()));
        Ok(self.grant().area().map(moved).transpose()?)
    }
}

/// What is wanted of a layer. In `CHALLENGE` mode a denied layer can still be described.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    Data,
    Description,
}

/// One request's view of the policy and the catalog.
pub struct Context<'a> {
    pub asker: Asker,
    pub catalog: PinnedCatalog,
    pub upstream: &'a Upstream,
    pub executions: &'a super::wps::Executions,
    pub share: &'a Share<'a>,
    pub scope: Scope,
    pub verdict: &'a mut Verdict,
}

impl Context<'_> {
    pub fn settings(&self) -> &Settings {
        &self.asker.settings
    }

    /// Names the operation that rules are matched against from here on, and passes the service ACL.
    pub fn ask_about(&mut self, service: &'static str, request: &str) -> Result<(), Exception> {
        self.asker.service = service;
        self.asker.request = request.into();
        if self.asker.policy.permits_service(&self.asker.caller, service, request) {
            return Ok(());
        }
        Err(self.challenge(format!("You may not use {service} {request}")))
    }

    /// A denial that does not hide: 401 for an anonymous caller, 403 for one who has signed in.
    pub fn challenge(&self, message: impl Display) -> Exception {
        let anonymous = self.asker.caller.user.is_none();
        Exception::other(message).with_status(if anonymous {
            StatusCode::UNAUTHORIZED
        } else {
            StatusCode::FORBIDDEN
        })
    }

    /// Asks GeoServer something that the plan depends on. The answer never goes to the client as it is.
    pub async fn inquire(&self, question: Outgoing) -> Result<Vec<u8>, Exception> {
        Ok(self.upstream.send(question).await?.into_body().whole(MAX_ANSWER).await?)
    }

    /// Like [`Self::inquire`], for GeoJSON. An exception must not pass for an empty collection.
    pub async fn inquire_features(
        &self,
        question: Outgoing,
        what: &str,
    ) -> Result<serde_json::Value, Exception> {
        let answer = serde_json::from_slice::<serde_json::Value>(&self.inquire(question).await?).ok();
        let answer = answer.filter(|answer| answer.get("features").is_some_and(serde_json::Value::is_array));
        answer.ok_or_else(|| unanswered(what))
    }

    /// For a group that was granted and turns out to draw nothing: it must look as if it had not been found.
    pub fn disown(&mut self, missing: Exception) -> Exception {
        self.verdict.withdraw();
        missing
    }

    pub fn limit(&mut self, limit: Limit) {
        self.verdict.limit(limit);
    }

    /// The layer that a full or bare name means to this caller at this endpoint, if `wanted` accepts
    /// its kind. Its rules and limits go into the verdict.
    ///
    /// `None` for a layer that is missing and for one that is hidden, which must look the same.
    pub async fn find(
        &mut self,
        name: &Name,
        purpose: Purpose,
        wanted: impl Fn(Kind) -> bool,
    ) -> Result<Option<Granted>, Exception> {
        let mut challenged = None;
        for name in self.candidates(name) {
            let Some(decision) = self.asker.decide(&name, &self.catalog) else { continue };
            // Deciding first keeps a hidden layer and a missing one alike in time and in faults too.
            if decision.grant.is_none() && decision.mode == CatalogMode::Hide {
                self.verdict.hiding_rules.extend(&decision.rules);
                continue;
            }
            let knew_groups = self.catalog.has_asked_for_groups(&name);
            let layer = match self.catalog.layer(&name).await {
                Fact::Known(layer) if wanted(layer.kind) => layer,
                Fact::Known(layer) => {
                    match layer.incomplete.clone().filter(|_| layer.kind == Kind::Picture) {
                        Some(cause) => return Err(cause.into()),
                        None => continue,
                    }
                }
                Fact::Absent => continue,
                Fact::Unknown(cause) => return Err(cause.into()),
            };
            let decision = if knew_groups { Some(decision) } else { self.asker.decide(&name, &self.catalog) };
            let Some(mut decision) = decision else { continue };
            if decision.grant.is_some()
                && let Some(denial) = placement::check_trees(self, &name, &[]).await?
            {
                decision = denial;
            }
            if decision.grant.is_none() && decision.mode == CatalogMode::Hide {
                self.verdict.hiding_rules.extend(&decision.rules);
                continue;
            }
            let described = purpose == Purpose::Description && decision.mode == CatalogMode::Challenge;
            let granted = Granted::new(layer, decision);
            if granted.decision.grant.is_some() || described {
                self.note(&granted);
                return Ok(Some(granted));
            }
            challenged.get_or_insert(granted);
        }
        let Some(Granted { layer, decision }) = challenged else { return Ok(None) };
        self.verdict.cite(&decision.rules);
        Err(self.challenge(format!("You may not read {}", layer.name)))
    }

    /// Every advertised layer at this endpoint that the caller's capabilities would list.
    pub fn visible(&self) -> impl Iterator<Item = Granted> {
        let listing = &self.catalog.listing;
        let all = self.scope.workspace.is_none().then(|| listing.layers()).into_iter().flatten();
        let scoped = self.scope.workspace.iter().flat_map(|workspace| listing.in_workspace(workspace));
        all.chain(scoped).filter(|layer| self.in_scope(&layer.name)).filter_map(|layer| {
            let decision = self.asker.decide(&layer.name, &self.catalog)?;
            let listed = decision.grant.is_some() || decision.mode == CatalogMode::Challenge;
            listed.then(|| Granted { layer: layer.clone(), decision })
        })
    }

    /// For a request that names no layer: 404 unless the endpoint holds something that the caller
    /// may see, so that a hidden workspace or layer looks like a missing one.
    pub async fn require_visible_scope(&mut self) -> Result<(), Exception> {
        let name = match self.scope.clone() {
            Scope { workspace: None, .. } => return Ok(()),
            Scope { workspace, layer: Some(local) } => Name { workspace, local },
            _ if self.visible().next().is_some() => return Ok(()),
            Scope { workspace: Some(local), layer: None } => Name { workspace: None, local },
        };
        let scope = std::mem::take(&mut self.scope);
        let found = self
            .find(&name, Purpose::Description, |kind| name.workspace.is_some() || kind == Kind::Group)
            .await;
        self.scope = scope;
        found?.filter(|granted| granted.layer.name == name).map(drop).ok_or_else(Exception::not_found)
    }

    /// Puts a granted layer's rules and limits into the verdict.
    pub fn note(&mut self, granted: &Granted) {
        let grant = granted.grant();
        for (limit, applies) in [
            (Limit::Rows, grant.read != Filter::Include),
            (Limit::Area, grant.area().is_some()),
            (Limit::Attributes, grant.attributes.is_some()),
            (Limit::Styles, grant.limits_styles() && self.asker.draws()),
        ] {
            if applies {
                self.verdict.limit(limit);
            }
        }
        self.verdict.cite(&granted.decision.rules);
        self.verdict.layers.push(granted.layer.clone());
    }

    /// Whether the first segment of the path names a global layer group rather than a workspace.
    pub fn is_group_endpoint(&self) -> bool {
        let listing = &self.catalog.listing;
        let Scope { workspace: Some(first), layer: None } = &self.scope else { return false };
        listing.in_workspace(first).is_empty() && listing.get(&Name::new(None, first)).is_some()
    }

    fn in_scope(&self, name: &Name) -> bool {
        let Scope { workspace, layer } = &self.scope;
        let is_group = |local: &str| {
            let scoped = self.catalog.listing.get(&Name::new(workspace.as_deref(), local));
            self.asker.draws() && scoped.is_some_and(|layer| layer.kind == Kind::Group)
        };
        (workspace.is_none() || name.workspace == *workspace)
            && layer.as_ref().is_none_or(|local| name.local == *local || is_group(local))
    }

    /// The full names that a name may mean, in the order in which GeoServer tries them.
    fn candidates(&self, name: &Name) -> Vec<Name> {
        let workspace = self.scope.workspace.clone().filter(|_| !self.is_group_endpoint());
        if workspace.is_some() {
            let scoped = Name { workspace: name.workspace.clone().or(workspace), local: name.local.clone() };
            let global_group = self.catalog.listing.get(name).filter(|_| name.workspace.is_none());
            let scoped = self.in_scope(&scoped).then_some(scoped);
            return scoped.into_iter().chain(global_group.map(|group| group.name.clone())).collect();
        }
        if name.workspace.is_some() {
            return vec![name.clone()];
        }
        // No limit depends on the order, since GeoServer is sent the full name of what is found.
        let default = match &self.catalog.default_workspace {
            Fact::Known(workspace) => Some(workspace.as_str()),
            Fact::Absent | Fact::Unknown(_) => None,
        };
        let mut listed: Vec<_> = self.catalog.listing.called(&name.local).iter().collect();
        listed.sort_by_key(|layer| (layer.kind == Kind::Group, layer.name.workspace.as_deref() != default));
        let mut names: Vec<_> = listed.into_iter().map(|layer| layer.name.clone()).collect();
        for unlisted in [Name::new(default, &name.local), name.clone()] {
            if !names.contains(&unlisted) {
                names.push(unlisted);
            }
        }
        names
    }
}
