//! Every link leads to a file and a heading that exist, and the README leads to every page.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::layout::{files_in, root};

fn pages() -> Vec<PathBuf> {
    let beside = ["README.md", "SECURITY.md"].map(|name| root().join(name));
    let all = files_in(&root().join("docs")).into_iter().chain(beside);
    all.filter(|file| file.extension().is_some_and(|it| it == "md")).collect()
}

/// A page without its blocks of code.
fn prose(page: &str) -> String {
    page.split("```").step_by(2).collect()
}

/// The anchors that GitHub gives a page's headings.
fn anchors(page: &str) -> BTreeSet<String> {
    let mut anchors = BTreeSet::new();
    for heading in prose(page).lines().filter(|line| line.starts_with('#')) {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        let anchor = words.replace(|c: char| !c.is_alphanumeric() && !"-_".contains(c), "");
        let numbered = (1..).map(|number| format!("{anchor}-{number}"));
        let free = std::iter::once(anchor.clone()).chain(numbered).find(|it| !anchors.contains(it));
        anchors.extend(free);
    }
    anchors
}

/// The targets that lie in the repository.
fn links(page: &str) -> Vec<String> {
    let text = prose(page);
    let targets = text.split("](").skip(1).filter_map(|rest| rest.split_once(')'));
    targets.map(|(target, _)| target.to_owned()).filter(|target| !target.contains("://")).collect()
}

fn leads_somewhere(from: &Path, link: &str) -> bool {
    let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
    let file = if path.is_empty() { from.to_owned() } else { from.parent().unwrap().join(path) };
    file.exists() && (anchor.is_empty() || anchors(&fs::read_to_string(file).unwrap()).contains(anchor))
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in pages() {
        let links = links(&fs::read_to_string(&page).unwrap());
        let dead = links.iter().filter(|link| !leads_somewhere(&page, link));
        broken.extend(dead.map(|link| format!("{}: {link}", page.strip_prefix(root()).unwrap().display())));
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_lists_every_page() {
    let listed = links(&super::read("README.md"));
    let mut missing = pages();
    missing.retain(|page| !page.ends_with("README.md") && !listed.iter().any(|link| page.ends_with(link)));
    assert!(missing.is_empty(), "add these to the README's table: {missing:#?}");
}

#[test]
fn a_missing_file_or_heading_is_noticed() {
    let readme = root().join("README.md");
    let page =
        "[a](#mapwarden) [b](#nowhere) [c](docs/nothing.md) [d](https://example.org)\n```\n[e](f)\n```";
    let found: Vec<_> = links(page).iter().map(|link| leads_somewhere(&readme, link)).collect();
    assert_eq!(found, [true, false, false]);
    assert_eq!(Vec::from_iter(anchors("# Why `x`?\n## Why x\n")), ["why-x", "why-x-1"]);
}
