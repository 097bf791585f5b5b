//! Answers that are fetched when first needed. Callers that want the same one share a request.

use std::hash::Hash;
use std::sync::Arc;
use std::time::{Duration, Instant};

use futures_util::FutureExt;
use moka::future::Cache;

use super::fact::{Answer, Reason};

/// How long anything is believed. A table can gain a column, a mosaic a granule and the tile cache
/// a grid without GeoServer reporting a change.
pub(super) const MAX_AGE: Duration = Duration::from_secs(60);
/// How long a missing REST permission is believed.
const FORBIDDEN_AGE: Duration = Duration::from_secs(10);

pub(super) struct AnswerCache<K, V> {
    /// Each with the moment at which it was asked for. A failure is never among them.
    answers: Cache<K, (Instant, Answer<V>)>,
    known_age: Duration,
    absent_age: Duration,
}

impl<K: Clone + Eq + Hash + Send + Sync + 'static, V: Clone + Send + Sync + 'static> AnswerCache<K, V> {
    /// `absent_age` is how long a thing stays absent before GeoServer is asked again.
    pub fn new(capacity: u64, absent_age: Duration) -> Self {
        Self { answers: Cache::new(capacity), known_age: MAX_AGE, absent_age }
    }

    /// Believes what is known for at least this long.
    pub fn lasting(self, age: Duration) -> Self {
        Self { known_age: age.max(MAX_AGE), ..self }
    }

    /// What is known and still believed, without waiting for anything.
    pub fn peek(&self, key: &K) -> Option<V> {
        let (asked, answer) = self.answers.get(key).now_or_never()??;
        answer.ok()?.filter(|_| asked.elapsed() <= self.known_age)
    }

    pub async fn get<F: Future<Output = Answer<V>>>(&self, key: &K, ask: impl Fn() -> F) -> Answer<V> {
        self.get_since(key, None, ask).await
    }

    /// With `since`, only an answer that was asked for after that moment will do.
    pub async fn get_since<F: Future<Output = Answer<V>>>(
        &self,
        key: &K,
        since: Option<Instant>,
        ask: impl Fn() -> F,
    ) -> Answer<V> {
        let now = Instant::now();
        let is_usable = |(asked, answer): &(Instant, Answer<V>)| {
            let age = match answer {
                Ok(Some(_)) => self.known_age,
                Ok(None) => self.absent_age,
                Err(_) => FORBIDDEN_AGE,
            };
            since.is_none_or(|since| *asked >= since) && now.saturating_duration_since(*asked) <= age
        };
        // A request that is under way may be too old. The one after it cannot be.
        loop {
            match self.answers.get(key).await {
                Some(entry) if is_usable(&entry) => return entry.1,
                Some(_) => Box::pin(self.answers.invalidate(key)).await,
                None => {}
            }
            let fetch = Box::pin(self.answers.try_get_with_by_ref(key, async {
                let asked = Instant::now();
                match ask().await {
                    Err(failure @ Reason::Failed(_)) => Err(failure),
                    answer => Ok((asked, answer)),
                }
            }));
            let entry = fetch.await.map_err(Arc::unwrap_or_clone)?;
            if is_usable(&entry) {
                return entry.1;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::fact::unexpected;
    use super::*;

    #[tokio::test]
    async fn a_failure_is_not_kept_and_an_old_answer_does_not_pass_for_a_current_one() {
        let cache = AnswerCache::new(10, MAX_AGE);
        assert!(cache.get(&1, || async { Err(unexpected("HTTP 500").into()) }).await.is_err());
        assert_eq!(cache.get(&1, || async { Ok(Some("old")) }).await, Ok(Some("old")));
        assert_eq!(cache.get(&1, || async { Ok(Some("new")) }).await, Ok(Some("old")));
        let since = Some(Instant::now() + Duration::from_nanos(1));
        assert_eq!(cache.get_since(&1, since, || async { Ok(Some("new")) }).await, Ok(Some("new")));
        assert_eq!(cache.get_since(&1, since, || async { Ok(Some("newer")) }).await, Ok(Some("new")));
    }
}
