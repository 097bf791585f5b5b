//! The counts of a run.

use std::collections::BTreeMap;

use crate::judge::Outcome;

const HEADINGS: [&str; 5] = ["same", "both refuse", "documented", "twin fails", "DIFFERENT"];

#[derive(Default)]
pub struct Tally {
    operations: BTreeMap<&'static str, [usize; 5]>,
    reasons: BTreeMap<String, usize>,
    /// The cases of each kind of difference.
    differences: BTreeMap<String, Vec<u64>>,
}

impl Tally {
    /// Whether it is one of the first three differences of its kind.
    pub fn add(&mut self, number: u64, operation: &'static str, outcome: &Outcome) -> bool {
        let mut note = |column: usize, reason: &str| {
            *self.reasons.entry(format!("{}: {reason}", HEADINGS[column])).or_default() += 1;
            column
        };
        let column = match outcome {
            Outcome::Same => 0,
            Outcome::BothRefuse => 1,
            Outcome::Documented(reason) => note(2, reason),
            Outcome::TwinFails(reason) => note(3, reason),
            Outcome::Different(_) => 4,
        };
        for row in [operation, "all"] {
            self.operations.entry(row).or_default()[column] += 1;
        }
        let Outcome::Different(difference) = outcome else { return false };
        let cases = self.differences.entry(format!("{operation}, {}", difference.kind)).or_default();
        cases.push(number);
        cases.len() <= 3
    }

    pub fn differences(&self) -> usize {
        self.differences.values().map(Vec::len).sum()
    }

    pub fn print(&self) {
        println!("\n{:24}{}", "", HEADINGS.map(|heading| format!("{heading:>13}")).concat());
        for (operation, counts) in &self.operations {
            println!("{operation:24}{}", counts.map(|count| format!("{count:13}")).concat());
        }
        self.reasons.iter().for_each(|(reason, count)| println!("{count:6} {reason}"));
        for (kind, cases) in &self.differences {
            println!("{:6} DIFFERENT: {kind}; cases {:?}", cases.len(), &cases[..cases.len().min(12)]);
        }
    }
}
