//! Searching a list of rules, with GeoFence's four forms of a filter.

use std::net::IpAddr;

use ipnet::IpNet;
use jiff::civil::Date;
use smol_str::SmolStr;

use super::list::Entry;
use super::{Ranked, RuleKind, RuleList, Scope};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Select<T> {
    #[default]
    Any,
    Unset,
    Exactly(T),
    /// The rules that a request with this value would meet.
    OrUnset(T),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RuleQuery {
    pub user: Select<SmolStr>,
    pub role: Select<SmolStr>,
    pub instance: Select<SmolStr>,
    pub address: Select<IpAddr>,
    pub date: Select<Date>,
    pub service: Select<SmolStr>,
    pub request: Select<SmolStr>,
    pub subfield: Select<SmolStr>,
    pub workspace: Select<SmolStr>,
    pub layer: Select<SmolStr>,
}

impl<T> Select<T> {
    fn selects<F>(&self, field: Option<F>, fits: impl Fn(F, &T) -> bool) -> bool {
        match self {
            Self::Any => true,
            Self::Unset => field.is_none(),
            Self::Exactly(value) => field.is_some_and(|field| fits(field, value)),
            Self::OrUnset(value) => field.is_none_or(|field| fits(field, value)),
        }
    }
}

impl Select<SmolStr> {
    /// The values of the field that it selects, unless that is all of them.
    fn names(&self) -> Option<Vec<Option<&str>>> {
        match self {
            Self::Any => None,
            Self::Unset => Some(vec![None]),
            Self::Exactly(name) => Some(vec![Some(name)]),
            Self::OrUnset(name) => Some(vec![Some(name), None]),
        }
    }
}

impl RuleQuery {
    pub fn selects(&self, scope: &Scope) -> bool {
        let name =
            |select: &Select<SmolStr>, field: &Option<SmolStr>| select.selects(field.as_ref(), |a, b| a == b);
        let word = |select: &Select<SmolStr>, field: &Option<SmolStr>| {
            select.selects(field.as_ref(), |a, b| a.eq_ignore_ascii_case(b))
        };
        name(&self.layer, &scope.layer)
            && name(&self.workspace, &scope.workspace)
            && name(&self.user, &scope.user)
            && name(&self.role, &scope.role)
            && name(&self.instance, &scope.instance)
            && word(&self.service, &scope.service)
            && word(&self.request, &scope.request)
            && word(&self.subfield, &scope.subfield)
            && self.address.selects(scope.address_range, |range, address| holds(range, *address))
            && self.date.selects(scope.valid_after.or(scope.valid_before), |_, date| scope.is_valid_on(*date))
    }
}

impl Scope {
    pub fn is_valid_on(&self, date: Date) -> bool {
        self.valid_after.is_none_or(|after| after < date)
            && self.valid_before.is_none_or(|before| date < before)
    }
}

/// An IPv4 caller of a dual-stack socket arrives as `::ffff:a.b.c.d`, and a range may be written that way too.
pub(super) fn holds(range: IpNet, address: IpAddr) -> bool {
    match (range, address.to_canonical()) {
        (IpNet::V6(range), IpAddr::V4(address)) => {
            range.prefix_len() >= 96 && range.contains(&address.to_ipv6_mapped())
        }
        (range, address) => range.contains(&address),
    }
}

impl<R: RuleKind> RuleList<R> {
    pub fn count(&self, query: &RuleQuery) -> usize {
        if *query == RuleQuery::default() { self.len() } else { self.select(query).count() }
    }

    /// One page of the selected rules, by priority.
    pub fn page(&self, query: &RuleQuery, offset: usize, limit: usize) -> Vec<Ranked<R>> {
        if *query == RuleQuery::default() {
            return self.starting_at_offset(offset).take(limit).map(Entry::owned).collect();
        }
        self.select(query).skip(offset).take(limit).map(Entry::owned).collect()
    }

    /// The selected rules, by priority. A query that names a layer reads only that layer's rules.
    pub fn select<'a, 'q>(
        &'a self,
        query: &'q RuleQuery,
    ) -> impl Iterator<Item = Entry<'a, R>> + use<'a, 'q, R> {
        let indexed = query.layer.names().map(|layers| self.on_layers(&layers, query.workspace.names()));
        let all = indexed.is_none().then(|| self.iter());
        let entries = indexed.into_iter().flatten().chain(all.into_iter().flatten());
        entries.filter(|entry| query.selects(entry.rule.scope()))
    }

    fn on_layers(&self, layers: &[Option<&str>], workspaces: Option<Vec<Option<&str>>>) -> Vec<Entry<'_, R>> {
        let mut ids = Vec::new();
        for layer_rules in layers.iter().filter_map(|layer| self.index.layer_rules(*layer)) {
            match &workspaces {
                Some(workspaces) => {
                    ids.extend(workspaces.iter().flat_map(|name| layer_rules.in_workspace(*name)))
                }
                None => ids.extend(layer_rules.all()),
            }
        }
        self.in_order(ids)
    }

    pub(super) fn in_order(&self, ids: Vec<u64>) -> Vec<Entry<'_, R>> {
        let mut entries: Vec<_> = ids.into_iter().filter_map(|id| self.entry(id)).collect();
        entries.sort_unstable_by_key(|entry| entry.rank());
        entries.dedup_by_key(|entry| entry.id);
        entries
    }
}
