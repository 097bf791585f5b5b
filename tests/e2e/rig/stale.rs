//! Finds recordings whose test is gone, and bodies that no recording uses.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::recording::{STARTUP, folder};

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

#[test]
#[ignore = "must not run while other tests record"]
fn every_recording_is_used() {
    let listing = Command::new(std::env::current_exe().unwrap()).arg("--list").output().unwrap().stdout;
    let listing = String::from_utf8(listing).unwrap().replace("::", "/");
    let tests: Vec<_> = listing.lines().filter_map(|line| line.strip_suffix(": test")).collect();

    let (bodies, recordings): (Vec<_>, Vec<_>) =
        files(&folder()).into_iter().partition(|path| path.starts_with(folder().join("bodies")));
    let (used, mut stale): (Vec<_>, Vec<_>) = recordings.into_iter().partition(|path| {
        let name = path.strip_prefix(folder()).unwrap().to_string_lossy().replace('\\', "/");
        let test = name.split('.').next().unwrap();
        test == STARTUP || tests.contains(&test)
    });
    let text: String = used.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    stale.extend(
        bodies.into_iter().filter(|path| !text.contains(path.file_name().unwrap().to_str().unwrap())),
    );

    if std::env::var_os("PRUNE").is_some() {
        stale.drain(..).for_each(|path| fs::remove_file(path).unwrap());
    }
    assert!(stale.is_empty(), "run this test with PRUNE=1 to delete {stale:#?}");
}
