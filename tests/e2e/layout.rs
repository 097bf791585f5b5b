//! The crate is laid out as docs/architecture.md says.

mod imports;
pub mod tokens;

use std::fs;
use std::path::{Path, PathBuf};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

/// The first segments of a file's `crate::` paths, also of `crate::{a, b::c}`.
fn modules_used(source: &str) -> Vec<&str> {
    let paths = source.split("crate::").skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(list) => list.split(';').next().unwrap().split(',').collect(),
        None => vec![rest],
    });
    paths
        .filter_map(|path| path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next())
        .collect()
}

#[test]
fn a_module_uses_only_those_above_it_in_the_table() {
    let page = fs::read_to_string(root().join("docs/architecture.md")).unwrap();
    let table = page.lines().skip_while(|line| !line.starts_with("| `src/`")).skip(2);
    let cells = table.take_while(|line| line.starts_with('|')).filter_map(|line| line.split('|').nth(1));
    let order: Vec<_> = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect();
    assert!(order.len() > 10, "{order:?}");
    for (at, module) in order.iter().enumerate() {
        let folder = root().join("src").join(module);
        let files = files_in(&folder).into_iter().chain([folder.with_extension("rs")]);
        for file in files.filter(|file| file.extension().is_some_and(|it| it == "rs")) {
            let source = fs::read_to_string(&file).unwrap();
            let later = modules_used(&source).into_iter().find(|used| order[at + 1..].contains(used));
            assert_eq!(later, None, "{} uses a module below its own", file.display());
        }
    }
}

#[test]
fn files_do_not_import_each_other_in_cycles() {
    let src = root().join("src");
    let files = files_in(&src).into_iter().filter(|file| file.extension().is_some_and(|it| it == "rs"));
    let sources = files.map(|file| {
        let name = file.strip_prefix(&src).unwrap().with_extension("");
        (name.to_str().unwrap().replace('\\', "/"), fs::read_to_string(&file).unwrap())
    });
    let cycles = imports::Crate::read(sources).cycles();
    assert!(cycles.is_empty(), "move what these files share into a file of its own:\n{}", cycles.join("\n"));
}
