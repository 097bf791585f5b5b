//! Turns the names in a request into layers that the caller is granted, and reports each decision.

use std::ops::Deref;
use std::sync::Arc;

use smol_str::SmolStr;

use super::access::AccessQuery;
use super::context::Context;
use super::granted::Granted;
use super::mechanism::Limit;
use super::placement;
use super::verdict::Verdict;
use crate::geoserver::catalog::{Cause, DecisionFacts, Fact, Kind, Name};
use crate::geoserver::projection;
use crate::ows::{Exception, Scope};

/// What is wanted of a layer. In `CHALLENGE` mode a denied layer can still be described.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    Data,
    Description,
}

/// It writes the verdict and gives no way to read it, so no plan can depend on the log record.
pub struct Resolver<'a> {
    context: Context<'a>,
    verdict: &'a mut Verdict,
    facts: Arc<DecisionFacts>,
}

impl<'a> Deref for Resolver<'a> {
    type Target = Context<'a>;

    fn deref(&self) -> &Context<'a> {
        &self.context
    }
}

impl<'a> Resolver<'a> {
    pub fn new(mut context: Context<'a>, verdict: &'a mut Verdict) -> Self {
        let facts = Arc::new(DecisionFacts::new(context.catalog.clone()));
        context.access.facts = Some(facts.clone());
        Self { context, verdict, facts }
    }

    /// What the decisions so far have needed to know of GeoServer.
    pub fn facts(&self) -> &DecisionFacts {
        &self.facts
    }

    /// The question that was last asked, and its facts, for the log.
    pub fn finish(self) -> (AccessQuery, Arc<DecisionFacts>) {
        (self.context.access, self.facts)
    }

    /// Names the operation that rules are matched against from here on, and passes the service ACL.
    pub fn ask_about(&mut self, service: &'static str, request: &str) -> Result<(), Exception> {
        self.context.access.service = service;
        self.context.access.request = request.into();
        if self.access.permits_service() {
            return Ok(());
        }
        Err(self.challenge(format!("You may not use {service} {request}")))
    }

    /// Forgets what a dropped plan has decided.
    pub fn start_again(&mut self, scope: Scope) {
        (*self.verdict, self.context.access.subfield, self.context.scope) = (Verdict::default(), None, scope);
    }

    pub fn ask_about_process(&mut self, process: SmolStr) {
        self.context.access.subfield = Some(process);
    }

    /// Resolves names at another endpoint from here on. Returns the one to go back to.
    pub fn enter(&mut self, scope: Scope) -> Scope {
        std::mem::replace(&mut self.context.scope, scope)
    }

    /// The layer that a full or bare name means to this caller at this endpoint, if `wanted` accepts its kind.
    ///
    /// `None` for a layer that is missing and for one that is hidden, which must look the same.
    pub async fn find(
        &mut self,
        name: &Name,
        purpose: Purpose,
        wanted: impl Fn(Kind) -> bool,
    ) -> Result<Option<Granted>, Exception> {
        self.verdict.mark();
        let mut challenged = None;
        for name in self.candidates(name) {
            // Deciding first keeps a hidden layer and a missing one alike in time and in faults too.
            let first = self.access.decide_name(&name, &self.catalog);
            let Some(mut decision) = first.filter(|it| !self.verdict.hides(it)) else { continue };
            let knew_groups = self.catalog.has_asked_for_groups(&name);
            let layer = match self.catalog.layer(&name).await {
                Fact::Known(layer) if wanted(layer.kind) => layer,
                // It may be of the wanted kind, in a service whose capabilities failed.
                Fact::Known(layer) if layer.kind == Kind::WmsOnly => match layer.incomplete.clone() {
                    Some(cause) => return Err(cause.into()),
                    None => continue,
                },
                Fact::Known(_) | Fact::Absent => continue,
                Fact::Unknown(cause) => return Err(cause.into()),
            };
            if !knew_groups {
                let Some(again) = self.access.decide_name(&name, &self.catalog) else { continue };
                decision = again;
            }
            if decision.grant.is_some() {
                decision =
                    placement::check_trees(self, &name, layer.is_group(), &[]).await?.unwrap_or(decision);
            }
            if self.verdict.hides(&decision) {
                continue;
            }
            let granted = Granted::new(layer, decision);
            if !granted.is_denied() || (purpose == Purpose::Description && granted.is_listed()) {
                self.report(&granted);
                return Ok(Some(if purpose == Purpose::Description {
                    granted
                } else {
                    self.with_storage(granted).await
                }));
            }
            challenged.get_or_insert(granted);
        }
        self.verdict.miss(self.candidates(name), self.context.access.request.clone());
        let Some(denied) = challenged else { return Ok(None) };
        self.verdict.cite(denied.rules());
        Err(self.challenge(format!("You may not read {}", denied.layer().name)))
    }

    /// A member of the last of these groups. `None` if it is denied.
    pub async fn allow_member(&mut self, name: &Name, groups: &[Name]) -> Result<Option<Granted>, Exception> {
        if !self.catalog.has_asked_for_groups(name)
            && let Fact::Unknown(cause) = self.catalog.layer(name).await
        {
            return Err(Cause::new("the members of a layer group", cause.reason).into());
        }
        let mut decision = self.access.decide_member(name, groups, &self.catalog);
        if decision.grant.is_some() && self.catalog.has_asked_for_groups(name) {
            decision = placement::check_trees(self, name, false, groups).await?.unwrap_or(decision);
        }
        if decision.grant.is_none() {
            self.verdict.hiding_rules.extend(&decision.rules);
            return Ok(None);
        }
        Ok(Some(Granted::new(self.catalog.listed_or_blank(name), decision)))
    }

    /// A member with all that the catalog can find out about it. `None` if GeoServer does not offer it.
    pub async fn find_member(&mut self, member: &Granted) -> Result<Option<Granted>, Exception> {
        let granted = match self.catalog.layer(&member.layer().name).await {
            Fact::Absent => return Ok(None),
            found => member.with_layer(found.require()?),
        };
        self.report(&granted);
        Ok(Some(self.with_storage(granted).await))
    }

    /// Spares an area its further vertices where they are not needed: see [`Granted::as_sent`].
    pub async fn with_storage(&self, granted: Granted) -> Granted {
        let layer = granted.layer();
        let is_stored_as_declared = layer.kind != Kind::Vector
            || !granted.has(Limit::Area)
            || Box::pin(projection::is_same(&self.catalog, self.upstream, layer)).await;
        granted.stored_as_declared(is_stored_as_declared)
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
        let scope = self.enter(Scope::default());
        let wanted = |kind| name.workspace.is_some() || kind == Kind::Group;
        let found = self.find(&name, Purpose::Description, wanted).await;
        self.enter(scope);
        let found = found?.filter(|granted| granted.layer().name == name).ok_or_else(Exception::not_found)?;
        if found.layer().is_group()
            && !self.access.is_administrator()
            && !Box::pin(self.has_visible_member(&name)).await
        {
            self.withdraw();
            return Err(Exception::not_found());
        }
        Ok(())
    }

    /// Reports the rules and limits of a layer that was not found by its name.
    pub fn report(&mut self, granted: &Granted) {
        self.verdict.add(granted, self.context.access.draws());
    }

    pub fn report_write_filter(&mut self) {
        self.verdict.limit_rows();
    }

    /// Reports that a list or a group may lack some layers.
    pub fn report_fewer_layers(&mut self) {
        self.verdict.limit_layers();
    }

    /// For the layer that was found last, if it must now look as if it had not been found.
    pub fn withdraw(&mut self) {
        self.verdict.withdraw();
    }

    /// For a request whose layers are about to be found a second time.
    pub fn forget_layers(&mut self) {
        self.verdict.forget_layers();
    }

    /// The full names that a name may mean, in the order in which GeoServer tries them.
    fn candidates(&self, name: &Name) -> Vec<Name> {
        if let Some(workspace) = self.workspace() {
            let scoped = Name::new(name.workspace.as_deref().or(Some(workspace)), &name.local);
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
