//! Rules of layer groups that may hold a layer, where the catalog cannot say whether they do.
//!
//! A request is refused only if such a group would change the caller's decision.

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock, Weak};

use moka::sync::Cache;
use smol_str::SmolStr;

use super::access::AccessQuery;
use super::context::Context;
use crate::geoserver::catalog::{CatalogSnapshot, Cause, Fact, Group, Name, Reason, UnreadGroups};
use crate::ows::Exception;
use crate::policy::{CatalogMode, Decision, Effect, Policy};

/// Stands for a group that no rule names.
const UNNAMED: &str = "*";

/// The workspaces and names that a rule or an ACL denies a caller, or gives an area.
type Restricted = Arc<BTreeSet<(Option<SmolStr>, SmolStr)>>;

/// By the policy's address, which the `Weak` keeps from being used again, and the caller's name and roles.
type RestrictedCache = Cache<(usize, Option<SmolStr>, Vec<SmolStr>), (Weak<Policy>, Restricted)>;
static RESTRICTED: LazyLock<RestrictedCache> = LazyLock::new(|| Cache::new(1_000));

/// For a granted layer, drawn through `path`. Refuses it if an unread tree would narrow the grant.
/// Gives the denial if one would hide the layer, which must then look missing.
pub(super) async fn check_trees(
    context: &Context<'_>,
    name: &Name,
    path: &[Name],
) -> Result<Option<Arc<Decision>>, Exception> {
    let Context { access, catalog, .. } = context;
    let Some(unread) = unread_groups(access, catalog, name) else { return Ok(None) };
    let (mut is_narrowed, is_shown) = (false, catalog.listing.names_trees_of(name));
    for (group, decision) in narrowing_trees(access, catalog, name, path, &unread) {
        let may_hold = match catalog.has_rest_access() {
            true => true,
            // Capabilities show the children of each group that they name.
            false if is_shown && (group.local == UNNAMED || catalog.listing.get(&group).is_some()) => false,
            false if group.local == UNNAMED => true,
            false => match Box::pin(catalog.held_layers(&group)).await {
                Fact::Known(held) => held.contains(name) || catalog.listing.get(name).is_none(),
                Fact::Absent => false,
                Fact::Unknown(_) => true,
            },
        };
        if may_hold && decision.grant.is_none() && decision.mode == CatalogMode::Hide {
            tracing::debug!("{name} is hidden: {}", unread.cause);
            return Ok(Some(decision));
        }
        is_narrowed |= may_hold;
    }
    if is_narrowed { Err(unread.cause.into()) } else { Ok(None) }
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
    /// For the last group of `path`, known only as a flat list of layers. Refuses it if a group that may
    /// be nested in it would narrow what the caller gets of them.
    pub async fn check_nested_groups(&self, path: &[Name], flat: &Group) -> Result<(), Exception> {
        let Context { access, catalog, .. } = self;
        let members: Vec<_> = flat.members.iter().filter_map(|member| member.name.as_ref()).collect();
        for member in &members {
            let direct = access.decide_placed(member, &[], path);
            let mut groups = restricted(access, member);
            groups.retain(|group| {
                !path.contains(group) && catalog.listing.get(group).is_none_or(|it| it.is_group())
            });
            for group in groups.into_iter().filter(|_| direct.grant.is_some()) {
                let nested =
                    access.decide_placed(member, &[], &[path, std::slice::from_ref(&group)].concat());
                let may_be_nested = match nested.grant == direct.grant {
                    true => false,
                    // Else no group could be drawn under a policy that lists what it allows. Its members are all granted.
                    false if group.local == UNNAMED => nested.grant.is_some(),
                    false => match Box::pin(catalog.held_layers(&group)).await {
                        Fact::Known(held) => {
                            *held != [group]
                                && held.contains(member)
                                && held.iter().all(|it| members.contains(&it))
                        }
                        Fact::Absent => false,
                        Fact::Unknown(_) => true,
                    },
                };
                if may_be_nested {
                    let reason =
                        catalog.unread_groups(member).map_or(Reason::NotListed, |it| it.cause.reason);
                    let fact = "which groups are nested in this one, and so which of your rules apply; ask for its layers";
                    return Err(Cause::new(fact, reason).into());
                }
            }
        }
        Ok(())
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
            (rule.access == Effect::Deny || rule.limits.as_ref().is_some_and(|limits| limits.area.is_some()))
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
