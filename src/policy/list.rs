//! Rules in the order of their priorities.
//!
//! A copy shares everything with its original, and a change copies only the pages that it touches.
//! Priorities are kept apart from the rules, so that a shift copies no rule and leaves the index alone.

use std::sync::Arc;

use smol_str::SmolStr;

use super::index::{Index, SharedMap};
use super::sequence::Sequence;
use super::{AdminRule, Delegation, Effect, Limits, PolicyError, Ranked, Rule, RuleId, Scope};

const PAGE: usize = 256;

/// What data rules and admin rules have in common.
pub trait RuleKind: Clone + PartialEq + 'static {
    /// GeoFence's name for it.
    const KIND: &'static str;
    const NOUN: &'static str;

    fn scope(&self) -> &Scope;
    fn scope_mut(&mut self) -> &mut Scope;
    fn limits_mut(&mut self) -> Option<&mut Arc<Limits>> {
        None
    }
    fn delegation(&self) -> Option<&Delegation> {
        None
    }
    fn checked(self) -> Result<Self, PolicyError>;
    /// Whether another rule may have the same scope.
    fn may_repeat(&self) -> bool;
}

#[derive(Clone)]
pub struct RuleList<R> {
    pages: SharedMap<u64, Page<R>>,
    /// A rule's priority is its page's number plus this, wrapping. It moves all rules in one step.
    lift: i64,
    order: Sequence<RuleId>,
    len: usize,
    highest_id: RuleId,
    pub(super) index: Index,
    /// How many rules have an address range.
    ranged: usize,
    /// How many rules name each role.
    roles: SharedMap<SmolStr, usize>,
    /// The admin rules that manage each role, by id.
    managers: SharedMap<SmolStr, Vec<RuleId>>,
}

/// The rules with `PAGE` consecutive ids.
#[derive(Clone)]
struct Page<R> {
    priorities: Arc<[i64; PAGE]>,
    rules: Arc<[Option<Arc<R>>; PAGE]>,
}

/// A [`Ranked`] that borrows from its list.
pub struct Entry<'a, R> {
    pub id: RuleId,
    pub priority: i64,
    pub rule: &'a Arc<R>,
}

impl<R> Clone for Entry<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Entry<'_, R> {}

impl<R> Entry<'_, R> {
    pub fn rank(self) -> (i64, RuleId) {
        (self.priority, self.id)
    }

    pub fn owned(self) -> Ranked<R> {
        Ranked { id: self.id, priority: self.priority, rule: self.rule.clone() }
    }
}

impl<R: RuleKind> RuleList<R> {
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn get(&self, id: RuleId) -> Result<Ranked<R>, PolicyError> {
        self.entry(id).map(Entry::owned).ok_or_else(|| PolicyError::not_found(R::NOUN, id))
    }

    pub fn entry(&self, id: RuleId) -> Option<Entry<'_, R>> {
        let (page, slot) = place(id);
        let page = self.pages.get(&page)?;
        let priority = page.priorities.get(slot)?.wrapping_add(self.lift);
        Some(Entry { id, priority, rule: page.rules.get(slot)?.as_ref()? })
    }

    pub fn iter(&self) -> impl Iterator<Item = Entry<'_, R>> {
        self.starting_at_offset(0)
    }

    pub fn starting_at_offset(&self, offset: usize) -> impl Iterator<Item = Entry<'_, R>> {
        self.order.from(self.order.nth(offset)).filter_map(|id| self.entry(id))
    }

    pub fn starting_at_priority(&self, priority: i64) -> impl Iterator<Item = Entry<'_, R>> {
        // Most rules are appended, so that case is spared the search.
        let start = match self.last() {
            Some(last) if last.priority >= priority => {
                Some(self.order.seek(|id| rank(&self.pages, self.lift, id).0 < priority))
            }
            _ => None,
        };
        start.into_iter().flat_map(|start| self.order.from(start)).filter_map(|id| self.entry(id))
    }

    pub fn last(&self) -> Option<Entry<'_, R>> {
        self.entry(self.order.last()?)
    }

    pub fn has_address_ranges(&self) -> bool {
        self.ranged > 0
    }

    pub fn names_role(&self, role: &str) -> bool {
        self.roles.contains_key(role)
    }

    pub fn managing<'a>(&'a self, role: &str) -> impl Iterator<Item = Entry<'a, R>> + use<'a, R> {
        self.managers.get(role).into_iter().flatten().filter_map(|id| self.entry(*id))
    }

    /// No id above this one has ever been used.
    pub fn highest_id(&self) -> RuleId {
        self.highest_id
    }

    /// The rule that this one would duplicate, other than the one that it replaces.
    pub fn duplicate_of(&self, rule: &R, replaced: Option<RuleId>) -> Option<RuleId> {
        if rule.may_repeat() {
            return None;
        }
        let others = self.index.beside(rule.scope()).filter(|id| Some(*id) != replaced);
        let mut others = others.filter_map(|id| self.entry(id));
        others
            .find(|other| !other.rule.may_repeat() && other.rule.scope() == rule.scope())
            .map(|other| other.id)
    }

    pub(super) fn reserve_ids(&mut self, highest: RuleId) {
        self.highest_id = self.highest_id.max(highest);
    }

    pub(super) fn put(&mut self, Ranked { id, priority, rule }: Ranked<R>) {
        self.remove(id);
        self.reserve_ids(id);
        self.len += 1;
        self.ranged += usize::from(rule.scope().address_range.is_some());
        if let Some(role) = &rule.scope().role {
            *self.roles.entry(role.clone()).or_default() += 1;
        }
        for role in rule.delegation().iter().flat_map(|delegation| &delegation.manages) {
            let ids = self.managers.entry(role.clone()).or_default();
            ids.insert(ids.partition_point(|other| *other < id), id);
        }
        self.index.insert(id, rule.scope());
        self.order.insert(id, |other| rank(&self.pages, self.lift, other) < (priority, id));
        let (page, slot) = place(id);
        let page = self.pages.entry(page).or_insert_with(|| Page {
            priorities: Arc::new([0; PAGE]),
            rules: Arc::new([const { None }; PAGE]),
        });
        let priorities = Arc::make_mut(&mut page.priorities);
        if let Some(slots) = priorities.get_mut(slot).zip(Arc::make_mut(&mut page.rules).get_mut(slot)) {
            (*slots.0, *slots.1) = (priority.wrapping_sub(self.lift), Some(rule));
        }
    }

    pub(super) fn remove(&mut self, id: RuleId) {
        let Some(Ranked { priority, rule, .. }) = self.entry(id).map(Entry::owned) else { return };
        self.len -= 1;
        self.ranged -= usize::from(rule.scope().address_range.is_some());
        if let Some(role) = &rule.scope().role {
            match self.roles.get_mut(role) {
                Some(count @ 2..) => *count -= 1,
                _ => drop(self.roles.remove(role)),
            }
        }
        for role in rule.delegation().iter().flat_map(|delegation| &delegation.manages) {
            match self.managers.get_mut(role) {
                Some(ids) if ids.len() > 1 => ids.retain(|other| *other != id),
                _ => drop(self.managers.remove(role)),
            }
        }
        self.index.remove(id, rule.scope());
        self.order.remove(|other| rank(&self.pages, self.lift, other) < (priority, id));
        let (page, slot) = place(id);
        let Some(rules) = self.pages.get_mut(&page).map(|page| Arc::make_mut(&mut page.rules)) else {
            return;
        };
        rules.get_mut(slot).map(Option::take);
        if rules.iter().all(Option::is_none) {
            self.pages.remove(&page);
        }
    }

    /// Adds `by` to every priority from `from` on. That must not change the order.
    pub(super) fn shift(&mut self, from: i64, by: i64) {
        let few = self.pages.len();
        // A batch whose rules name no priority puts each of them at the top.
        let above: Vec<_> =
            self.iter().take_while(|entry| entry.priority < from).take(few).map(|entry| entry.id).collect();
        if above.len() < few {
            self.lift = self.lift.wrapping_add(by);
            for (page, slot) in above.into_iter().map(place) {
                let page = self.pages.get_mut(&page).map(|page| Arc::make_mut(&mut page.priorities));
                if let Some(priority) = page.and_then(|priorities| priorities.get_mut(slot)) {
                    *priority = priority.wrapping_sub(by);
                }
            }
            return;
        }
        let mut pages: Vec<u64> =
            self.starting_at_priority(from).take(few).map(|entry| place(entry.id).0).collect();
        if pages.len() == few {
            pages = self.pages.keys().copied().collect();
        }
        pages.sort_unstable();
        pages.dedup();
        for page in pages {
            let Some(page) = self.pages.get_mut(&page) else { continue };
            let priorities = Arc::make_mut(&mut page.priorities).iter_mut();
            for priority in priorities.filter(|priority| priority.wrapping_add(self.lift) >= from) {
                *priority = priority.wrapping_add(by);
            }
        }
    }
}

fn place(id: RuleId) -> (u64, usize) {
    (id / PAGE as u64, (id % PAGE as u64) as usize)
}

fn rank<R>(pages: &SharedMap<u64, Page<R>>, lift: i64, id: RuleId) -> (i64, RuleId) {
    let (page, slot) = place(id);
    (
        pages
            .get(&page)
            .and_then(|page| page.priorities.get(slot))
            .map_or(0, |priority| priority.wrapping_add(lift)),
        id,
    )
}

impl<R> Default for RuleList<R> {
    fn default() -> Self {
        let (pages, order, index, roles, managers) = Default::default();
        Self { pages, lift: 0, order, len: 0, highest_id: 0, index, ranged: 0, roles, managers }
    }
}

impl RuleKind for Rule {
    const KIND: &'static str = "Rule";
    const NOUN: &'static str = "rule";

    fn scope(&self) -> &Scope {
        &self.scope
    }

    fn scope_mut(&mut self) -> &mut Scope {
        &mut self.scope
    }

    fn limits_mut(&mut self) -> Option<&mut Arc<Limits>> {
        self.limits.as_mut()
    }

    fn checked(self) -> Result<Self, PolicyError> {
        Rule::checked(self)
    }

    fn may_repeat(&self) -> bool {
        self.access == Effect::Limit
    }
}

impl RuleKind for AdminRule {
    const KIND: &'static str = "AdminRule";
    const NOUN: &'static str = "admin rule";

    fn scope(&self) -> &Scope {
        &self.scope
    }

    fn scope_mut(&mut self) -> &mut Scope {
        &mut self.scope
    }

    fn delegation(&self) -> Option<&Delegation> {
        self.delegation.as_deref()
    }

    fn checked(self) -> Result<Self, PolicyError> {
        AdminRule::checked(self)
    }

    fn may_repeat(&self) -> bool {
        self.delegation.is_some()
    }
}
