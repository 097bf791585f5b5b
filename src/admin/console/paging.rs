//! Searching and paging of the lists that the console shows.

use crate::admin::Error;
use crate::admin::query::Query;

/// The page of a list that a call asks for, by a search text, an offset and a limit.
pub(super) struct Paging {
    pub(super) words: Vec<String>,
    pub(super) offset: usize,
    pub(super) limit: usize,
}

impl Paging {
    pub(super) const MAX_ROWS: usize = 200;

    pub(super) fn of(query: &Query) -> Result<Self, Error> {
        let words = query.text("search")?.unwrap_or_default().split_whitespace().map(str::to_lowercase);
        let limit = query.parsed("limit")?.unwrap_or(50).min(Self::MAX_ROWS);
        Ok(Self { words: words.collect(), offset: query.parsed("offset")?.unwrap_or(0), limit })
    }

    /// Whether each word is somewhere in one of the texts, in any letter case.
    pub(super) fn finds(&self, texts: &[Option<&str>]) -> bool {
        let holds = |text: &str, word: &str| match text.is_ascii() {
            true => {
                text.as_bytes().windows(word.len()).any(|part| part.eq_ignore_ascii_case(word.as_bytes()))
            }
            false => text.to_lowercase().contains(word),
        };
        self.words.iter().all(|word| texts.iter().flatten().any(|text| holds(text, word)))
    }

    /// How many items there are, and those on the page.
    pub(super) fn page_of<T>(&self, items: impl Iterator<Item = T>) -> (usize, Vec<T>) {
        let (mut total, mut shown) = (0, Vec::new());
        for item in items {
            if total >= self.offset && shown.len() < self.limit {
                shown.push(item);
            }
            total += 1;
        }
        (total, shown)
    }
}
