//! A histogram of durations that is updated without a lock, unlike the metrics library's own.

use std::fmt;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use prometheus_client::encoding::{MetricEncoder, NoLabelSet};

/// In seconds.
const BOUNDS: [f64; 14] =
    [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 10.0, 60.0, f64::INFINITY];

#[derive(Default)]
pub struct Histogram {
    counts: [AtomicU64; BOUNDS.len()],
    microseconds: AtomicU64,
}

impl Histogram {
    pub fn observe(&self, duration: Duration) {
        let seconds = duration.as_secs_f64();
        if let Some((_, count)) = BOUNDS.iter().zip(&self.counts).find(|(bound, _)| seconds <= **bound) {
            count.fetch_add(1, Relaxed);
        }
        self.microseconds.fetch_add(duration.as_micros() as u64, Relaxed);
    }

    pub fn encode(&self, mut encoder: MetricEncoder<'_>) -> fmt::Result {
        let buckets: Vec<_> =
            BOUNDS.into_iter().zip(self.counts.iter().map(|count| count.load(Relaxed))).collect();
        let count = buckets.iter().map(|(_, count)| count).sum();
        encoder.encode_histogram::<NoLabelSet>(
            self.microseconds.load(Relaxed) as f64 / 1e6,
            count,
            &buckets,
            None,
        )
    }
}
