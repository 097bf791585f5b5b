//! The table in docs/quirks.md, which says what each test is to expect of each version.

use std::process::Command;
use std::sync::LazyLock;

static PAGE: LazyLock<String> = LazyLock::new(|| {
    std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/quirks.md")).unwrap()
});
/// The test, the behaviour and the workaround come before the versions.
const FIRST_VERSION: usize = 3;

fn rows() -> impl Iterator<Item = Vec<&'static str>> {
    let table = PAGE.lines().skip_while(|line| !line.starts_with("| Test |"));
    let lines = table.take_while(|line| line.starts_with('|')).filter(|line| !line.starts_with("|-"));
    lines.map(|line| line.trim_matches('|').split('|').map(|cell| cell.trim().trim_matches('`')).collect())
}

fn series(version: &str) -> [u32; 2] {
    let mut numbers = version.split(['.', '-']).map(|number| number.parse().expect(version));
    [numbers.next().unwrap(), numbers.next().unwrap()]
}

/// A version without a column is held to that of the nearest earlier one.
fn column(version: &str) -> usize {
    let head = rows().next().unwrap();
    let earlier = head[FIRST_VERSION..].iter().rposition(|listed| series(listed) <= series(version));
    FIRST_VERSION + earlier.unwrap_or(0)
}

pub fn has_quirk(test: &str, version: &str) -> bool {
    let row = rows().find(|row| row[0] == test).unwrap_or_else(|| panic!("docs/quirks.md lacks {test}"));
    match row[column(version)] {
        "yes" => true,
        "no" => false,
        other => panic!("docs/quirks.md has {other:?} for {test}, which is neither yes nor no"),
    }
}

#[test]
fn the_table_and_the_tests_name_the_same_quirks() {
    let listing = Command::new(std::env::current_exe().unwrap()).arg("--list").output().unwrap().stdout;
    let listing = String::from_utf8(listing).unwrap();
    let paths = listing.lines().filter_map(|line| line.strip_prefix("quirks::")?.strip_suffix(": test"));
    let quirks = paths.filter(|path| !path.starts_with("table::"));
    let mut tested: Vec<_> = quirks.filter_map(|path| path.rsplit("::").next()).collect();
    let mut listed: Vec<_> = rows().skip(1).map(|row| row[0]).collect();
    tested.sort_unstable();
    listed.sort_unstable();
    assert!(!tested.is_empty());
    assert_eq!(listed, tested);
}

#[test]
fn every_quirk_has_a_workaround_and_a_version() {
    let head = rows().next().unwrap();
    for row in rows().skip(1) {
        assert!(row.len() == head.len() && !row.contains(&""), "{row:?}");
        let versions = head[FIRST_VERSION..].iter().filter(|version| has_quirk(row[0], version));
        assert_ne!(versions.count(), 0, "{row:?}");
    }
}

#[test]
fn an_unlisted_version_is_held_to_the_nearest_earlier_one() {
    let head = rows().next().unwrap();
    let held_to = ["2.9.1", "2.24.4", "2.26.2", "2.27-SNAPSHOT"].map(|version| head[column(version)]);
    assert_eq!(held_to, ["2.18", "2.21", "2.26", "2.27"]);
}
