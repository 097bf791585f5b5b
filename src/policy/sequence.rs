//! A sequence whose copies share all but the chunks that were changed.

use std::sync::Arc;

const CHUNK: usize = 1024;

/// No chunk is empty.
#[derive(Clone, Default)]
pub struct Sequence<T>(Vec<Arc<Vec<T>>>);

/// The place of an item, or the end.
#[derive(Clone, Copy)]
pub struct Cursor {
    chunk: usize,
    item: usize,
}

impl<T: Copy> Sequence<T> {
    pub fn last(&self) -> Option<T> {
        self.0.last()?.last().copied()
    }

    pub fn from(&self, cursor: Cursor) -> impl Iterator<Item = T> {
        let mut chunks = self.0.iter().skip(cursor.chunk);
        let first = chunks.next().and_then(|chunk| chunk.get(cursor.item..)).unwrap_or_default();
        first.iter().chain(chunks.flat_map(|chunk| chunk.iter())).copied()
    }

    pub fn nth(&self, index: usize) -> Cursor {
        let mut cursor = Cursor { chunk: 0, item: index };
        while let Some(rest) = self.0.get(cursor.chunk).and_then(|chunk| cursor.item.checked_sub(chunk.len()))
        {
            cursor = Cursor { chunk: cursor.chunk + 1, item: rest };
        }
        cursor
    }

    /// The first item that is not `before`, in a sequence that is sorted that way.
    pub fn seek(&self, before: impl Fn(T) -> bool) -> Cursor {
        let last = self.0.len().saturating_sub(1);
        let inner = self.0.get(..last).unwrap_or_default();
        let chunk = inner.partition_point(|chunk| chunk.last().is_some_and(|item| before(*item)));
        let item = self.0.get(chunk).map_or(0, |chunk| chunk.partition_point(|item| before(*item)));
        Cursor { chunk, item }
    }

    pub fn insert(&mut self, item: T, before: impl Fn(T) -> bool) {
        if self.last().is_none_or(&before) {
            match self.0.last_mut().filter(|chunk| chunk.len() < CHUNK) {
                Some(chunk) => Arc::make_mut(chunk).push(item),
                None => self.0.push(Arc::new(vec![item])),
            }
            return;
        }
        let cursor = self.seek(before);
        let Some(chunk) = self.0.get_mut(cursor.chunk).map(Arc::make_mut) else { return };
        chunk.insert(cursor.item, item);
        if chunk.len() >= CHUNK {
            let upper = chunk.split_off(CHUNK / 2);
            chunk.shrink_to_fit();
            self.0.insert(cursor.chunk + 1, Arc::new(upper));
        }
    }

    /// Removes the first item that is not `before`.
    pub fn remove(&mut self, before: impl Fn(T) -> bool) {
        let cursor = self.seek(before);
        let Some(chunk) = self.0.get_mut(cursor.chunk).filter(|chunk| cursor.item < chunk.len()) else {
            return;
        };
        Arc::make_mut(chunk).remove(cursor.item);
        if chunk.is_empty() {
            self.0.remove(cursor.chunk);
        }
    }
}
