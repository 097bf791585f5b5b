//! Asking GeoServer which rows lie within the limits, so that an edit can name them by id instead of repeating the limits.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Discharged, Due, Proof};
use crate::enforce::core::context::Context;
use crate::enforce::core::granted::Granted;
use crate::enforce::core::mechanism::{Limit, Mechanism, Operation};
use crate::enforce::core::write_limits::{WriteLimits, refused};
use crate::filter::Filter;
use crate::geoserver::quirks::ids::Ids;
use crate::geoserver::upstream::{Probe, unanswered};
use crate::ows::Exception;
use crate::ows::wfs::{GetFeature, Notation, Query, Version};

/// Databases limit the depth of a condition.
const IDS_PER_QUESTION: usize = 500;
const MAX_MATCHED: usize = 10_000;

/// The rows that a proof's conditions hold for.
pub struct Lookup {
    proof: Arc<Discharged>,
    /// With those conditions as its filter.
    query: Query,
    ids: Ids,
}

/// Some of those rows. Only GeoServer's answer makes one.
#[derive(Clone)]
pub struct Found {
    proof: Arc<Discharged>,
    /// What else they were asked to satisfy.
    condition: Filter,
    ids: Arc<BTreeSet<String>>,
    /// Whether GeoServer spells one of them otherwise than it was asked for, as `roads.4` for `4`.
    pub is_respelt: bool,
    is_unambiguous: bool,
}

impl Lookup {
    pub fn new(limits: &WriteLimits, proof: Discharged) -> Self {
        let filter = proof.evidence.iter().map(|it| it.condition.clone()).fold(Filter::Include, Filter::and);
        // WFS cannot leave out every column.
        let column = limits.columns().filter(|it| !it.is_geometry).min_by_key(|it| it.type_name == "string");
        let properties = column.map(|it| it.name.clone()).into_iter().collect();
        let query = Query { filter, properties, ..Query::new(vec![limits.layer().type_name()]) };
        Self { proof: proof.into(), query, ids: limits.ids.clone() }
    }

    pub async fn among(&self, context: &Context<'_>, ids: &BTreeSet<String>) -> Result<Found, Exception> {
        let (mut found, mut is_respelt) = (BTreeSet::new(), false);
        for some in Vec::from_iter(ids).chunks(IDS_PER_QUESTION) {
            let mut pending: Vec<_> = some.iter().map(|id| (*id).clone()).collect();
            // A layer may be set to give only so many features at a time.
            while !pending.is_empty() {
                let asked = pending.len();
                let (listed, _) = self.list(context, Filter::ids(pending.clone()), None, asked).await?;
                pending.retain(|id| !listed.contains(id));
                is_respelt |= asked - pending.len() < listed.len();
                found.extend(listed);
                if pending.len() == asked {
                    break;
                }
            }
        }
        Ok(Found { is_respelt, ..self.found(Filter::Include, found) })
    }

    /// All that a client's filter selects in this version.
    pub async fn matching(
        &self,
        context: &Context<'_>,
        asked: &Filter,
        version: Version,
    ) -> Result<Found, Exception> {
        let (ids, total) = self.list(context, asked.clone(), Some(version), MAX_MATCHED + 1).await?;
        let others = || asked.clone().and(Filter::ids(ids.iter().cloned().collect()).negated());
        let is_complete = ids.len() <= MAX_MATCHED
            && (ids.is_empty()
                || total == Some(ids.len() as u64)
                || self.list(context, others(), Some(version), 1).await?.0.is_empty());
        if !is_complete {
            return Err(refused(format!(
                "The filter selects more features of {} than can be checked at once. Change fewer at a time",
                self.proof.name
            )));
        }
        Ok(self.found(asked.clone(), ids))
    }

    /// Whether a client's filter selects a row whose id GeoServer takes for another one's.
    pub async fn has_ambiguous_id(
        &self,
        context: &Context<'_>,
        asked: Filter,
        version: Version,
    ) -> Result<bool, Exception> {
        Ok(!self.list(context, asked.and(self.ids.ambiguous()), Some(version), 1).await?.0.is_empty())
    }

    /// The first rows that satisfy a condition of our own.
    pub async fn first(
        &self,
        context: &Context<'_>,
        condition: Filter,
        count: usize,
    ) -> Result<Found, Exception> {
        let (ids, _) = self.list(context, condition.clone(), None, count).await?;
        Ok(self.found(condition, ids))
    }

    fn found(&self, condition: Filter, ids: BTreeSet<String>) -> Found {
        let is_unambiguous = ids.iter().all(|id| self.ids.is_unambiguous(id));
        Found { proof: self.proof.clone(), condition, ids: ids.into(), is_respelt: false, is_unambiguous }
    }

    /// A client's filter goes as XML of its `version`, to mean what it does in the transaction.
    async fn list(
        &self,
        context: &Context<'_>,
        condition: Filter,
        version: Option<Version>,
        count: usize,
    ) -> Result<(BTreeSet<String>, Option<u64>), Exception> {
        let query = Query { filter: self.query.filter.clone().and(condition), ..self.query.clone() };
        if query.filter == Filter::Exclude {
            return Ok((BTreeSet::new(), Some(0)));
        }
        let notation = if version.is_some() { Notation::Document } else { Notation::Cql };
        let listing = GetFeature::listing(version.unwrap_or(Version::V2_0), query, count as u64);
        let question = GetFeature { notation, ..listing }.write(context.scope.path("wfs"))?;
        let answer = GetFeature::listed(&context.upstream.ask(Probe(question)).await?);
        let (ids, total) = answer.ok_or_else(|| unanswered("which features the request selects"))?;
        Ok((ids.into_iter().collect(), total))
    }
}

impl Found {
    pub fn ids(&self) -> &BTreeSet<String> {
        &self.ids
    }

    /// Whether each of its ids selects the row that was found, and no other.
    pub fn is_unambiguous(&self) -> bool {
        self.is_unambiguous
    }

    /// Whether it has a row that may be deleted under this decision, and that satisfies the condition.
    pub(super) fn has_original(&self, granted: &Granted, condition: &Filter) -> bool {
        !self.ids.is_empty()
            && self.proof.output.operation == Operation::Delete
            && self.is_within(granted, Limit::Attributes)
            && condition.conjuncts().iter().all(|part| self.condition.conjuncts().contains(part))
    }

    fn is_within(&self, granted: &Granted, limit: Limit) -> bool {
        self.proof.evidence.iter().any(|it| it.limit == limit && it.granted.is_same(granted))
    }

    #[cfg(test)]
    pub fn of(proof: Discharged, condition: Filter, ids: &[&str]) -> Self {
        let ids = Arc::new(ids.iter().map(ToString::to_string).collect());
        Self { proof: proof.into(), condition, ids, is_respelt: false, is_unambiguous: true }
    }
}

impl<L> Due<L> {
    /// The request must select only rows that were found. Those that may be locked are not enough for a delete.
    pub fn ids(mut self, found: &Found) -> Proof<L> {
        let holds = found.is_within(&self.evidence.granted, self.evidence.limit)
            && found.is_unambiguous()
            && match found.proof.output.operation {
                Operation::Delete => true,
                Operation::Lock => self.evidence.output.operation == Operation::Update,
                _ => false,
            };
        self.evidence.ids = Some(found.ids.clone());
        self.by(Mechanism::Ids, holds)
    }
}
