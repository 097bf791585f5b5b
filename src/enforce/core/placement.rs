//! Rules of layer groups that may hold a layer, where the catalog has not read whether they do.
//!
//! Only a group that would change the caller's decision is asked about. If the answer cannot be had, the request is refused.

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock, Weak};

use moka::sync::Cache;
use smol_str::SmolStr;

use super::access::AccessQuery;
use super::context::Context;
use super::granted::Granted;
use crate::geoserver::catalog::{CatalogSnapshot, Cause, Fact, Group, Layer, Name, Reason, UnreadGroups};
use crate::ows::Exception;
use crate::policy::{CatalogMode, Decision, Effect, Policy};

/// Stands for a group that no rule names.
const UNNAMED: &str = "*";

/// The workspaces and names that a rule or an ACL denies a caller, or gives an area.
type Restricted = Arc<BTreeSet<(Option<SmolStr>, SmolStr)>>;

/// By the policy's address, which the `Weak` keeps from being used again, and the caller's name and roles.
type RestrictedCache = Cache<(usize, Option<SmolStr>, Vec<SmolStr>), (Weak<Policy>, Restricted)>;
static RESTRICTED: LazyLock<RestrictedCache> = LazyLock::new(|| Cache::new(1_000));

/// The groups between a flattened group and each of its layers.
pub struct Nesting {
    /// For each member in turn, outermost first.
    pub within: Vec<Vec<Name>>,
    /// Set if some of them are only assumed. If the caller gets any layer even so, the request must be refused with this.
    pub doubt: Option<Cause>,
}

/// For a granted layer, drawn through `path`. Gives the decision anew if unread trees turn out to hold it, and the denial if
/// one that may hold it would hide it. Refuses it if such a tree would narrow the grant.
pub(super) async fn check_trees(
    context: &Context<'_>,
    name: &Name,
    is_group: bool,
    path: &[Name],
) -> Result<Option<Arc<Decision>>, Exception> {
    let Context { access, catalog, .. } = context;
    let Some(mut unread) = unread_groups(access, catalog, name) else { return Ok(None) };
    let narrowing_of = |unread: &UnreadGroups| {
        let mut all = narrowing_trees(access, catalog, name, path, unread);
        // A tree's area does not reach the layers that are drawn through a group in it.
        all.retain(|(_, decision)| !is_group || decision.grant.is_none());
        all
    };
    let mut narrowing = narrowing_of(&unread);
    let mut is_doubtful = false;
    if !catalog.has_rest_access() && narrowing.iter().any(|(group, _)| group.local == UNNAMED) {
        match Box::pin(catalog.advertised_groups(name)).await {
            Fact::Known(groups) => unread.named.extend_from_slice(&groups),
            Fact::Absent | Fact::Unknown(_) => is_doubtful = true,
        }
        narrowing = narrowing_of(&unread);
    }
    let mut found = Vec::new();
    for (group, decision) in narrowing {
        let holds = match catalog.has_rest_access() {
            true => None,
            false if group.local == UNNAMED => catalog.listing.names_trees_of(name).then_some(false),
            false => match Box::pin(catalog.tree_holds(&group, name)).await {
                Fact::Known(holds) => Some(holds),
                Fact::Absent => Some(false),
                Fact::Unknown(_) => None,
            },
        };
        match holds {
            Some(holds) => found.extend(holds.then_some(group)),
            None if decision.grant.is_none() && decision.mode == CatalogMode::Hide => {
                tracing::debug!("{name} is hidden: {}", unread.cause);
                return Ok(Some(decision));
            }
            None => is_doubtful = true,
        }
    }
    let trees = || [catalog.ancestors(name).trees, found.clone()].concat();
    let decision = (!found.is_empty()).then(|| access.decide_placed(name, &trees(), path));
    if is_doubtful && decision.as_ref().is_none_or(|it| it.grant.is_some()) {
        return Err(unread.cause.into());
    }
    Ok(decision)
}

impl AccessQuery {
    /// Whether a group that failed to load may hide a layer, which capabilities must then leave out.
    pub fn may_be_hidden(&self, catalog: &CatalogSnapshot, name: &Name) -> bool {
        let hides = |unread| {
            narrowing_trees(self, catalog, name, &[], &unread).iter().any(|(_, it)| it.grant.is_none())
        };
        catalog.has_rest_access()
            && catalog.has_asked_for_groups(name)
            && unread_groups(self, catalog, name).is_some_and(hides)
    }
}

impl Context<'_> {
    /// For capabilities without the REST API: a granted layer anew, if trees that they do not show change the decision on it.
    pub async fn in_unread_trees(&self, layer: &Arc<Layer>) -> Option<Granted> {
        if self.catalog.has_rest_access() {
            return None;
        }
        let decision = Box::pin(check_trees(self, &layer.name, layer.is_group(), &[])).await.ok()??;
        Some(Granted::new(layer.clone(), decision))
    }

    /// For the last group of `path`, known only as a flat list of layers. Finds the nested groups that change
    /// what the caller gets of them.
    pub async fn nesting(&self, path: &[Name], flat: &Group) -> Nesting {
        let members: Vec<_> = flat.members.iter().filter_map(|member| member.name.clone()).collect();
        let mut nesting = Nesting { within: vec![Vec::new(); members.len()], doubt: None };
        let Some(outer) = path.last() else { return nesting };
        let (mut groups, mut reason) = (BTreeSet::new(), None);
        for member in &members {
            groups.extend(restricted(&self.access, member));
        }
        let changes = |group: &Name| {
            let through = [path, std::slice::from_ref(group)].concat();
            members.iter().any(|member| {
                let direct = self.access.decide_placed(member, &[], path);
                direct.grant.is_some()
                    && direct.grant != self.access.decide_placed(member, &[], &through).grant
            })
        };
        let unnamed: Vec<_> =
            groups.iter().filter(|it| it.local == UNNAMED && changes(it)).cloned().collect();
        if !unnamed.is_empty() {
            match Box::pin(self.catalog.advertised_groups(outer)).await {
                Fact::Known(advertised) => groups.extend(advertised.iter().cloned()),
                Fact::Absent => {}
                Fact::Unknown(cause) => reason = Some(cause.reason),
            }
        }
        let listing = &self.catalog.listing;
        groups.retain(|group| {
            group.local != UNNAMED
                && !path.contains(group)
                && listing.get(group).is_none_or(|it| it.is_group())
                && changes(group)
        });
        let mut placed = Vec::new();
        for group in groups {
            let (places, doubt) = Box::pin(self.places_of(&group, outer, &members)).await;
            reason = reason.or(doubt);
            placed.push((group, places));
        }
        placed.sort_by_key(|(_, places)| std::cmp::Reverse(places.len()));
        for (at, (member, within)) in members.iter().zip(&mut nesting.within).enumerate() {
            let around = placed.iter().filter(|(_, places)| places.contains(&at));
            within.extend(around.map(|(group, _)| group.clone()));
            let decide = |last: &[Name]| {
                self.access.decide_placed(member, &[], &[path, within.as_slice(), last].concat())
            };
            // A denial does not count, or no group could be drawn under a policy that lists what it allows.
            let narrows = |group: &Name| {
                let nested = decide(std::slice::from_ref(group));
                nested.grant.is_some() && nested.grant != decide(&[]).grant
            };
            if unnamed.iter().any(narrows) {
                reason.get_or_insert(Reason::NotListed);
            }
        }
        nesting.doubt = reason.map(|reason| {
            let closed = self.catalog.unread_groups(outer).filter(|_| reason == Reason::NotListed);
            let fact =
                "which groups are nested in this one, and so which of your rules apply; ask for its layers";
            Cause::new(fact, closed.map_or(reason, |it| it.cause.reason))
        });
        nesting
    }

    /// WMS answers for a group that lies only in an opaque one as for a name that it lacks. So any name may be such a
    /// group's, unless it is a layer's or no member is concealed.
    async fn may_be_concealed(&self, group: &Name, members: &[Name]) -> bool {
        let listing = &self.catalog.listing;
        let mut is_concealed = false;
        for member in members.iter().filter(|it| listing.get(it).is_none_or(|layer| layer.styles.is_empty()))
        {
            // One that is merely not advertised is described.
            is_concealed =
                is_concealed || !matches!(self.catalog.draws_features(member).await, Fact::Known(_));
        }
        if !is_concealed {
            return false;
        }
        let is_tiled = match self.catalog.advertised_groups(group).await {
            Fact::Known(names) => names.contains(group),
            Fact::Absent | Fact::Unknown(_) => false,
        };
        (is_tiled || listing.called(&group.local).is_empty())
            && !matches!(self.catalog.layer(group).await, Fact::Known(layer) if !layer.is_group())
    }

    /// Which of the outer group's layers it has through this group. With a reason, which it may have so.
    async fn places_of(
        &self,
        group: &Name,
        outer: &Name,
        members: &[Name],
    ) -> (BTreeSet<usize>, Option<Reason>) {
        let all = || (0..members.len()).collect();
        let contents = match self.catalog.group_contents(group).await {
            Fact::Known(contents) => contents,
            Fact::Absent if self.may_be_concealed(group, members).await => {
                return (all(), Some(Reason::NotListed));
            }
            Fact::Absent => return (BTreeSet::new(), None),
            Fact::Unknown(cause) => return (all(), Some(cause.reason)),
        };
        let doubt = match self.catalog.group_holds(outer, group).await {
            Fact::Known(true) => None,
            Fact::Known(false) | Fact::Absent => return (BTreeSet::new(), None),
            Fact::Unknown(cause) => Some(cause.reason),
        };
        let mut places = BTreeSet::new();
        match &contents.drawn {
            Some(drawn) => {
                let runs = members.windows(drawn.len().max(1)).enumerate().filter(|(_, run)| run == drawn);
                places.extend(runs.flat_map(|(start, run)| start..start + run.len()));
            }
            None => {
                for (at, member) in members.iter().enumerate() {
                    let holds = self.catalog.tree_holds(group, member).await;
                    places.extend((holds != Fact::Known(false)).then_some(at));
                }
            }
        }
        match doubt {
            // It is nested in a named style of its own, which has other members.
            None if places.is_empty() => (all(), Some(Reason::NotListed)),
            doubt => {
                let doubt = doubt.filter(|_| !places.is_empty());
                (places, doubt)
            }
        }
    }
}

fn unread_groups(access: &AccessQuery, catalog: &CatalogSnapshot, name: &Name) -> Option<UnreadGroups> {
    if access.draws() && !access.caller.is_administrator() { catalog.unread_groups(name) } else { None }
}

/// The unread groups that would change the decision on a layer if they held it, each with that decision.
fn narrowing_trees(
    access: &AccessQuery,
    catalog: &CatalogSnapshot,
    name: &Name,
    path: &[Name],
    unread: &UnreadGroups,
) -> Vec<(Name, Arc<Decision>)> {
    let mut groups = if unread.has_unnamed { restricted(access, name) } else { Vec::new() };
    groups.retain(|group| !catalog.is_accounted_for(group));
    groups.extend_from_slice(&unread.named);
    groups.sort();
    groups.dedup();
    let (alone, known) = (access.decide_placed(name, &[], path), catalog.ancestors(name).trees);
    let others = groups.into_iter().filter(|group| group != name && !known.contains(group));
    let decided = others.map(|group| (group.clone(), access.decide_placed(name, &[group], path)));
    decided.filter(|(_, decision)| decision.grant != alone.grant).collect()
}

/// The names under which a group around this layer could be restricted for the caller.
fn restricted(access: &AccessQuery, layer: &Name) -> Vec<Name> {
    let AccessQuery { policy, caller, .. } = access;
    let scan = || {
        let rules = policy.rules().iter().map(|entry| entry.rule).filter(|rule| {
            (rule.access == Effect::Deny || rule.limits.as_ref().is_some_and(|limits| limits.has_area()))
                && rule.scope.user.as_ref().is_none_or(|user| caller.user.as_ref() == Some(user))
                && rule.scope.role.as_ref().is_none_or(|role| caller.holds(role))
        });
        let ruled = rules.map(|rule| (&rule.scope.workspace, &rule.scope.layer));
        let all = ruled.chain(policy.acls().layers.keys().map(|key| (&key.workspace, &key.layer)));
        let named = all.filter_map(|(workspace, local)| Some((workspace.clone(), local.clone()?)));
        (Arc::downgrade(policy), Arc::new(named.chain([(None, UNNAMED.into())]).collect()))
    };
    let (_, all) =
        RESTRICTED.get_with((Arc::as_ptr(policy).addr(), caller.user.clone(), caller.roles.clone()), scan);
    let under = |owner: Option<SmolStr>| {
        let from = all.range((owner.clone(), SmolStr::default())..);
        from.take_while(move |(workspace, _)| *workspace == owner).map(|(_, local)| local)
    };
    let own = under(layer.workspace.clone()).chain(under(None));
    let own = own.map(|local| Name { workspace: layer.workspace.clone(), local: local.clone() });
    own.chain(under(None).map(|local| Name::new(None, local))).collect()
}
