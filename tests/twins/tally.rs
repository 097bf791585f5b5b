//! The counts of a run.

use std::collections::BTreeMap;
use std::fmt::{self, Write};

use crate::verdict::{Harm, Verdict};

/// The last six are the kinds of [`Harm`], in their order.
const COLUMNS: [(&str, &str); 12] = [
    ("same", "answer"),
    ("same", "error"),
    ("within", "a pixel"),
    ("twin", "fails"),
    ("denied by", "the rules"),
    ("predicted", "loss"),
    ("", "LEAK"),
    ("", "LOSS"),
    ("UNPREDICTED", "REFUSAL"),
    ("MISSING", "REFUSAL"),
    ("DIFFERENT", "ERROR"),
    ("DIFFERENT", "ANSWER"),
];
const FIRST_FAULT: usize = 6;

type Counts = [usize; COLUMNS.len()];

#[derive(Default)]
pub struct Tally {
    /// By operation, by store and by account.
    parts: [BTreeMap<String, Counts>; 3],
    all: Counts,
    /// The cases of each column and reason.
    reasons: BTreeMap<(usize, String), Vec<u64>>,
}

impl Tally {
    /// Whether it is one of the first two faults of its kind.
    pub fn add(&mut self, number: u64, rows: [String; 3], verdict: &Verdict) -> bool {
        let (column, reason) = match verdict {
            Verdict::Same => (0, None),
            Verdict::SameError(gist) => (1, Some(gist.clone())),
            Verdict::Close(reason) => (2, Some(reason.to_string())),
            Verdict::TwinFails(reason) => (3, Some(reason.to_string())),
            Verdict::Denied(reason) => (4, Some(reason.to_string())),
            Verdict::PredictedLoss(reason) => (5, Some(reason.to_string())),
            Verdict::Fault(fault) => {
                (FIRST_FAULT + fault.harm as usize, Some(format!("{}, {}", rows[0], fault.kind)))
            }
        };
        self.all[column] += 1;
        for (part, row) in self.parts.iter_mut().zip(rows) {
            part.entry(row).or_default()[column] += 1;
        }
        let Some(reason) = reason else { return false };
        let cases = self.reasons.entry((column, reason)).or_default();
        cases.insert(cases.partition_point(|earlier| *earlier < number), number);
        column >= FIRST_FAULT && cases.len() <= 2
    }

    pub fn count(&self, harm: Harm) -> usize {
        self.all[FIRST_FAULT + harm as usize]
    }

    pub fn faults(&self) -> usize {
        self.all[FIRST_FAULT..].iter().sum()
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = |name: &str, cell: &dyn Fn(usize) -> String| {
            COLUMNS.iter().enumerate().fold(format!("{name:24}"), |mut line, (at, (above, below))| {
                write!(line, "{:>1$}", cell(at), above.len().max(below.len()) + 2).unwrap();
                line
            })
        };
        writeln!(f, "{}\n{}", line("", &|at| COLUMNS[at].0.into()), line("", &|at| COLUMNS[at].1.into()))?;
        for part in &self.parts {
            for (name, counts) in part {
                writeln!(f, "{}", line(name, &|at| counts[at].to_string()))?;
            }
            writeln!(f)?;
        }
        writeln!(f, "{}\n", line("All", &|at| self.all[at].to_string()))?;
        for ((column, reason), cases) in &self.reasons {
            let (above, below) = COLUMNS[*column];
            let shown = &cases[..cases.len().min(if *column < FIRST_FAULT { 2 } else { 12 })];
            writeln!(f, "{:6} {}: {reason} {shown:?}", cases.len(), format!("{above} {below}").trim())?;
        }
        let [same, error, close, twin, denied, predicted, leak, loss, refused, missing, errors, answers] =
            self.all;
        writeln!(f, "\nCases: {}", self.all.iter().sum::<usize>())?;
        writeln!(f, "Leaks: {leak}")?;
        writeln!(
            f,
            "Losses: {} ({predicted} predicted, {refused} unpredicted refusals, {loss} smaller answers)",
            predicted + refused + loss
        )?;
        writeln!(f, "Writes denied by the rules: {denied}")?;
        writeln!(f, "Different errors: {errors}")?;
        writeln!(f, "Other different answers: {answers}")?;
        writeln!(f, "Predicted refusals that did not happen: {missing}")?;
        writeln!(
            f,
            "Agreed: {} ({same} answers, {error} errors, {close} within a pixel)",
            same + error + close
        )?;
        writeln!(f, "Faults of GeoServer's own in the twin: {twin}")
    }
}
