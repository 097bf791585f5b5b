//! The figures of docs/performance.md. Name parts to run only those.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

mod capabilities;
#[path = "../common/mod.rs"]
mod common;
mod data_directory;
mod documents;
mod features;
mod geonode;
mod maps;
mod mapwarden;
mod peers;
mod rules;

use common::{client, process};
use peers::Upstream;

type Part = (&'static str, fn(&Upstream));
const PARTS: &[Part] = &[
    ("maps", maps::run),
    ("features", features::run),
    ("capabilities", capabilities::run),
    ("rules", rules::run),
];

fn main() {
    let wanted: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    if let [command, path] = wanted.as_slice()
        && command == "data-directory"
    {
        return data_directory::write(path.as_ref());
    }
    for word in &wanted {
        let names: Vec<_> = PARTS.iter().map(|(name, _)| name).collect();
        assert!(names.contains(&&word.as_str()), "there is no part {word:?}, only {names:?}");
    }
    process::keep_to_load_core();
    let upstream = Upstream::start();
    for (name, run) in
        PARTS.iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|it| it == name))
    {
        println!("\n== {name}");
        run(&upstream);
    }
}

fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.into_iter().collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The median of each round's ratio, and the lowest and highest.
fn ratio(ours: &[f64], theirs: &[f64]) -> String {
    let ratios = || ours.iter().zip(theirs).map(|(ours, theirs)| ours / theirs);
    let (lowest, highest) = (ratios().fold(f64::MAX, f64::min), ratios().fold(0.0, f64::max));
    format!("{:.2} x ({lowest:.2} to {highest:.2})", median(ratios()))
}

/// Measures each subject once a round, starting each round with another, so that a slow spell hits all alike.
fn interleave<S, T>(subjects: &[S], rounds: usize, mut measure: impl FnMut(&S) -> T) -> Vec<Vec<T>> {
    let mut results: Vec<_> = subjects.iter().map(|_| Vec::new()).collect();
    for round in 0..rounds {
        for at in (0..subjects.len()).map(|step| (round + step) % subjects.len()) {
            results[at].push(measure(&subjects[at]));
        }
    }
    results
}
