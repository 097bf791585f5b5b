//! Seeded choices that never change, so that what is generated from them can be recorded and shrunk.
//!
//! Every throw has a key. A generator takes 0 as its simplest choice, so a case shrinks by fixing throws at 0.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::rc::Rc;

#[derive(Default)]
struct Table {
    fixed: BTreeSet<u64>,
    thrown: RefCell<Vec<u64>>,
}

pub struct Dice {
    last: Cell<u64>,
    table: Rc<Table>,
}

/// SplitMix64. A library's generator may change its sequence with its version.
fn mix(value: u64) -> u64 {
    let value = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let value = (value ^ (value >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let value = (value ^ (value >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ (value >> 31)
}

impl Dice {
    pub fn new(seed: &[u64]) -> Self {
        Self::loaded(seed, BTreeSet::new())
    }

    /// The throws with these keys give 0.
    pub fn loaded(seed: &[u64], fixed: BTreeSet<u64>) -> Self {
        let last = Cell::new(seed.iter().fold(0, |key, part| mix(key ^ part)));
        Self { last, table: Rc::new(Table { fixed, ..Table::default() }) }
    }

    /// The keys of the throws that gave more than 0.
    pub fn thrown(&self) -> Vec<u64> {
        self.table.thrown.borrow().clone()
    }

    fn key(&self) -> u64 {
        self.last.set(mix(self.last.get()));
        self.last.get()
    }

    /// Dice for one part. However often they are thrown, the other parts stay the same.
    pub fn fork(&self) -> Self {
        Self { last: Cell::new(!self.key()), table: Rc::clone(&self.table) }
    }

    fn throw(&self, outcome: impl Fn(usize) -> usize) -> usize {
        let key = self.key();
        let outcome = if self.table.fixed.contains(&key) { 0 } else { outcome((key >> 33) as usize) };
        self.table.thrown.borrow_mut().extend((outcome > 0).then_some(key));
        outcome
    }

    pub fn below(&self, limit: usize) -> usize {
        self.throw(|number| number % limit)
    }

    pub fn chance(&self, percent: usize) -> bool {
        self.throw(|number| usize::from(number % 100 < percent)) > 0
    }

    pub fn pick<T: Clone>(&self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    /// A number with four decimals. It does not shrink.
    pub fn between(&self, low: f64, high: f64) -> f64 {
        let share = (self.key() >> 11) as f64 / (1_u64 << 53) as f64;
        ((low + (high - low) * share) * 1e4).round() / 1e4
    }

    pub fn maybe<T>(&self, percent: usize, make: impl FnOnce(&Self) -> T) -> Option<T> {
        let dice = self.fork();
        dice.chance(percent).then(|| make(&dice))
    }
}
