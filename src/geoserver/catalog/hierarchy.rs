//! Which layer groups hold a layer, and which might, because they could not be read.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use futures_util::{StreamExt, stream};
use smol_str::SmolStr;

use super::client::{CatalogClient, LIST_GROUPS, PARALLEL_QUESTIONS};
use super::fact::{Cause, Reason, unexpected};
use super::group::Parents;
use super::{Ancestors, Group, Listing, Mode, Name};

/// The global groups, and those of some workspaces. A workspace's group holds only that workspace's layers.
#[derive(Default)]
pub(super) struct Hierarchy {
    pub groups: HashMap<Name, Arc<Group>>,
    /// Set where the REST API is closed, and only the trees of WMS capabilities are known.
    pub without_rest: Option<Reason>,
    /// For the log.
    pub gaps: Vec<String>,
    parents: Parents,
    workspaces: HashSet<SmolStr>,
    /// The workspaces, or `None` for the global groups, whose list of groups is unknown.
    unread_lists: HashMap<Option<SmolStr>, Reason>,
    unread_groups: Vec<(Name, Reason)>,
}

/// The groups that may hold a layer beside its [`Ancestors`].
pub struct UnreadGroups {
    pub named: Vec<Name>,
    /// Whether there may be more, of any name.
    pub has_unnamed: bool,
    pub cause: Cause,
}

impl Hierarchy {
    pub async fn load(client: &CatalogClient, workspaces: HashSet<SmolStr>, listing: &Listing) -> Self {
        let mut all = Self { workspaces, ..Self::default() };
        let global = match client.group_names(None).await {
            Ok(None) => return Self::of_capabilities(listing, Reason::Forbidden(LIST_GROUPS)),
            Err(reason @ Reason::Forbidden(_)) => return Self::of_capabilities(listing, reason),
            global => global,
        };
        let list =
            async |workspace: SmolStr| (Some(workspace.clone()), client.group_names(Some(&workspace)).await);
        let lists: Vec<_> = all.workspaces.iter().cloned().map(list).collect();
        let lists: Vec<_> = stream::iter(lists).buffered(PARALLEL_QUESTIONS).collect().await;
        let not_found = || Reason::from(unexpected("HTTP 404"));
        let mut names = Vec::new();
        for (workspace, list) in lists.into_iter().chain([(None, global)]) {
            match list.and_then(|list| list.ok_or_else(not_found)) {
                Ok(list) => names.extend(list),
                Err(reason) => {
                    let owner = workspace.as_deref().unwrap_or("no workspace");
                    all.gaps.push(format!("the layer groups of {owner}: {reason}"));
                    all.unread_lists.insert(workspace, reason);
                }
            }
        }
        let details: Vec<_> = names.iter().map(|name| client.configured_group(name)).collect();
        let details: Vec<_> = stream::iter(details).buffered(PARALLEL_QUESTIONS).collect().await;
        for (name, group) in names.into_iter().zip(details) {
            match group.and_then(|group| group.ok_or_else(not_found)) {
                Ok(group) => {
                    let members = group.members.iter().filter_map(|member| member.name.clone());
                    members.for_each(|member| all.parents.add(member, name.clone(), group.mode));
                    all.groups.insert(name, Arc::new(group));
                }
                Err(reason) => {
                    all.gaps.push(format!("the layer group {name}: {reason}"));
                    all.unread_groups.push((name, reason));
                }
            }
        }
        all.gaps.sort();
        all
    }

    fn of_capabilities(listing: &Listing, reason: Reason) -> Self {
        let mut parents = Parents::default();
        for (child, trees) in &listing.trees {
            trees.iter().for_each(|tree| parents.add(child.clone(), tree.clone(), Mode::Named));
        }
        Self { parents, without_rest: Some(reason), ..Self::default() }
    }

    /// Whether the groups of a layer's workspace were asked for.
    pub fn covers(&self, name: &Name) -> bool {
        self.without_rest.is_some() || name.workspace.as_ref().is_none_or(|it| self.workspaces.contains(it))
    }

    pub fn ancestors(&self, name: &Name) -> Ancestors {
        self.parents.ancestors(name)
    }

    /// `None` if the ancestors are all known.
    pub fn unread_around(&self, name: &Name) -> Option<UnreadGroups> {
        let uncovered = (!self.covers(name)).then_some(Reason::NotListed);
        if self.gaps.is_empty() && self.without_rest.is_none() && uncovered.is_none() {
            return None;
        }
        let may_hold = |owner: &Option<SmolStr>| owner.is_none() || *owner == name.workspace;
        let list = self.unread_lists.iter().find(|(owner, _)| may_hold(owner)).map(|(_, reason)| reason);
        let list = self.without_rest.as_ref().or(list).or(uncovered.as_ref());
        let groups = || self.unread_groups.iter().filter(|(group, _)| may_hold(&group.workspace));
        let reason = list.or_else(|| groups().map(|(_, reason)| reason).next())?.clone();
        let mut named: Vec<_> = groups().map(|(group, _)| group.clone()).collect();
        if list.is_some() {
            let members = self.groups.values().flat_map(|group| &group.members);
            let nested = members.filter(|member| member.is_group).filter_map(|member| member.name.clone());
            named.extend(nested.filter(|it| may_hold(&it.workspace) && !self.groups.contains_key(it)));
        }
        // A tree around an unread group holds whatever that does.
        named.extend(named.clone().iter().flat_map(|group| self.ancestors(group).trees));
        let cause =
            Cause::new(format!("which layer groups hold {name}, and so which of your rules apply"), reason);
        Some(UnreadGroups { named, has_unnamed: list.is_some(), cause })
    }
}
