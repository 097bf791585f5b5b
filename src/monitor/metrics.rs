//! The Prometheus metrics. Every label's values are fixed at the start: no request can add one.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use prometheus_client::collector::Collector;
use prometheus_client::encoding::{DescriptorEncoder, EncodeMetric, text};
use prometheus_client::metrics::counter::ConstCounter;
use prometheus_client::metrics::gauge::ConstGauge;
use prometheus_client::metrics::{MetricType, TypedMetric};
use prometheus_client::registry::Registry;

use super::Monitor;
use super::traffic::{CLASSES, OUTCOMES};
use crate::enforce::Outcome;
use crate::geoserver::catalog::Catalog;
use crate::geoserver::upstream::{Server, Upstream};
use crate::policy::cache_statistics;
use crate::proxy::Shared;
use crate::server::fair_queue::Statistics;
use crate::store::Store;

pub const CONTENT_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";
/// The parts whose state is read at each scrape.
#[derive(Clone)]
pub struct MetricSources {
    pub monitor: Arc<Monitor>,
    pub store: Store,
    pub catalog: Catalog,
    pub upstream: Upstream,
    pub shared: Arc<Shared>,
}

impl MetricSources {
    pub fn scrape(&self) -> Result<String, fmt::Error> {
        let mut registry = Registry::with_prefix("mapwarden");
        registry.register_collector(Box::new(self.clone()));
        let mut page = String::new();
        text::encode(&mut page, &registry).map(|()| page)
    }

    fn requests(&self, page: &mut Page<'_>) -> fmt::Result {
        let traffic = &self.monitor.traffic;
        let decisions = traffic.services().flat_map(|(name, service)| {
            let outcomes = OUTCOMES.iter().zip(&service.outcomes);
            outcomes.map(move |(outcome, count)| {
                ([("service", name), ("outcome", outcome.map_or("error", Outcome::name))], counter(count))
            })
        });
        page.family("decisions", "Requests to the data port", decisions)?;
        let classes =
            CLASSES.iter().zip(&traffic.classes).map(|(class, count)| ([("status", *class)], counter(count)));
        page.family("replies", "Replies of the data port", classes)?;
        page.single("unauthorized", "Replies with status 401", counter(&traffic.unauthorized))?;
        page.single(
            "decision_log_dropped",
            "Requests that are missing from the decision log",
            ConstCounter::new(self.monitor.decisions.dropped()),
        )?;
        let help = "Downloads and denials that are missing from the audit trail";
        page.single("audit_dropped", help, ConstCounter::new(self.monitor.audit.dropped()))?;
        let help = "Time until the reply began";
        let mut latency =
            page.0.encode_descriptor("request_duration_seconds", help, None, MetricType::Histogram)?;
        traffic.services().try_for_each(|(name, service)| {
            service.latency.encode(latency.encode_family(&[("service", name)])?)
        })
    }

    fn upstream(&self, page: &mut Page<'_>) -> fmt::Result {
        fn each<M>(
            servers: &[Server],
            read: impl Fn(&Server) -> M,
        ) -> impl Iterator<Item = ([(&str, &str); 1], M)> {
            servers.iter().map(move |server| ([("upstream", server.base.as_str())], read(server)))
        }
        let servers = self.upstream.servers();
        let waited = |server: &Server| ConstCounter::new(server.waited_micros.load(Relaxed) as f64 / 1e6);
        page.family("upstream_up", "Whether it answered last time", each(servers, |it| flag(it.is_up())))?;
        page.family("upstream_requests", "Requests sent to it", each(servers, |it| counter(&it.requests)))?;
        page.family(
            "upstream_failures",
            "Requests it did not serve",
            each(servers, |it| counter(&it.failures)),
        )?;
        page.family("upstream_wait_seconds", "Time until its replies began", each(servers, waited))?;
        page.single(
            "catalog_loaded",
            "Whether GeoServer's catalog has been read",
            flag(self.catalog.is_loaded()),
        )?;
        let gaps = ConstGauge::new(self.catalog.gaps() as u64);
        page.single("catalog_gaps", "Parts of the catalog in force that could not be read", gaps)?;
        let failures = ConstCounter::new(self.catalog.failures());
        page.single("catalog_load_failures", "Loads of the catalog that failed or were partial", failures)
    }

    fn shared(&self, page: &mut Page<'_>) -> fmt::Result {
        let Shared { upstream, maps, rate_limits, tiles } = &*self.shared;
        let queues = [("upstream", upstream.statistics()), ("maps", maps.statistics())];
        fn each<M>(
            queues: &[(&'static str, Statistics)],
            read: impl Fn(&Statistics) -> M,
        ) -> impl Iterator<Item = ([(&'static str, &'static str); 1], M)> {
            queues.iter().map(move |(name, queue)| ([("queue", *name)], read(queue)))
        }
        let in_use = each(&queues, |it| ConstGauge::new(it.in_use as u64));
        page.family("queue_in_use", "Requests in flight at GeoServer, or bytes for masking maps", in_use)?;
        page.family(
            "queue_length",
            "Requests that wait",
            each(&queues, |it| ConstGauge::new(it.waiting as u64)),
        )?;
        page.family(
            "queue_waits",
            "Requests that have waited",
            each(&queues, |it| ConstCounter::new(it.waits)),
        )?;
        let waited = each(&queues, |it| ConstCounter::new(it.waited.as_secs_f64()));
        page.family("queue_wait_seconds", "Time that they waited", waited)?;
        page.family(
            "queue_timeouts",
            "Those that got 503",
            each(&queues, |it| ConstCounter::new(it.timeouts)),
        )?;
        page.single("rate_limited", "Replies with status 429", ConstCounter::new(rate_limits.refused()))?;
        page.single("tile_cache_hits", "Tiles from a metatile that was kept", counter(&tiles.hits))?;
        page.single("tile_cache_misses", "Tiles whose metatile was drawn", counter(&tiles.misses))
    }

    fn policy(&self, page: &mut Page<'_>) -> fmt::Result {
        let policy = self.store.snapshot();
        page.single("policy_version", "The policy in force", ConstGauge::new(policy.version()))?;
        page.single("policy_rules", "Its data rules", ConstGauge::new(policy.rules().len() as u64))?;
        page.single(
            "store_up",
            "Whether the store can be reached",
            flag(self.store.check_connection().is_ok()),
        )?;
        let staleness = ConstGauge::new(self.store.staleness().as_secs_f64());
        page.single("policy_staleness_seconds", "Since the policy was known to be the newest", staleness)?;
        let cache = cache_statistics();
        page.single("decision_cache_hits", "Decisions that were remembered", ConstCounter::new(cache.hits))?;
        page.single(
            "decision_cache_misses",
            "Decisions that were worked out",
            ConstCounter::new(cache.misses),
        )?;
        page.single("decision_cache_entries", "Decisions that are kept", ConstGauge::new(cache.entries))
    }
}

impl Collector for MetricSources {
    fn encode(&self, encoder: DescriptorEncoder<'_>) -> fmt::Result {
        let page = &mut Page(encoder);
        self.requests(page).and(self.upstream(page)).and(self.shared(page)).and(self.policy(page))
    }
}

impl fmt::Debug for MetricSources {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sources").finish_non_exhaustive()
    }
}

struct Page<'a>(DescriptorEncoder<'a>);

impl Page<'_> {
    fn single(&mut self, name: &str, help: &str, metric: impl EncodeMetric) -> fmt::Result {
        metric.encode(self.0.encode_descriptor(name, help, None, metric.metric_type())?)
    }

    fn family<'a, M: EncodeMetric + TypedMetric, const N: usize>(
        &mut self,
        name: &str,
        help: &str,
        mut members: impl Iterator<Item = ([(&'a str, &'a str); N], M)>,
    ) -> fmt::Result {
        let mut family = self.0.encode_descriptor(name, help, None, M::TYPE)?;
        members.try_for_each(|(labels, metric)| metric.encode(family.encode_family(&labels)?))
    }
}

fn counter(count: &AtomicU64) -> ConstCounter {
    ConstCounter::new(count.load(Relaxed))
}

fn flag(value: bool) -> ConstGauge {
    ConstGauge::new(value.into())
}
