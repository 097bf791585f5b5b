//! The compiler rejects a request with a limit that is not discharged.

use std::collections::BTreeSet;
use std::process::Command;

use serde_json::Value;

const CASES: &str = "src/enforce/core/compile_fail.rs";

#[test]
#[ignore = "runs the compiler on the whole crate"]
fn each_way_around_the_core_is_a_compile_error() {
    let root = env!("CARGO_MANIFEST_DIR");
    let cases = std::fs::read_to_string(format!("{root}/{CASES}")).unwrap();
    let marked = cases
        .lines()
        .zip(1..)
        .filter_map(|(line, number)| Some(format!("{CASES}:{number} {}", line.split_once("// error: ")?.1)));
    let expected: BTreeSet<_> = marked.collect();
    assert!(expected.len() > 10, "{expected:?}");

    let arguments = "rustc --locked --lib --profile check --message-format json -- --cfg compile_fail";
    let output = Command::new(env!("CARGO")).args(arguments.split(' ')).current_dir(root).output().unwrap();
    let messages = output.stdout.split(|byte| *byte == b'\n').flat_map(serde_json::from_slice::<Value>);
    let errors = messages.filter(|it| it["message"]["level"] == "error").filter_map(|it| {
        let span = it["message"]["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
        let code = it["message"]["code"]["code"].as_str().unwrap_or("without a code");
        Some(format!("{}:{} {code}", span["file_name"].as_str()?, span["line_start"]))
    });
    assert_eq!(errors.collect::<BTreeSet<_>>(), expected, "{}", String::from_utf8_lossy(&output.stderr));
}

/// Rust cannot hide a method from one sibling module and show it to another.
#[test]
fn no_adapter_looks_into_a_limit_or_makes_a_proof() {
    let mut folders = vec![std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src/enforce/adapters")];
    let mut sources = Vec::new();
    while let Some(folder) = folders.pop() {
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                folders.push(path)
            } else {
                sources.push((std::fs::read_to_string(&path).unwrap(), path))
            }
        }
    }
    assert!(sources.len() > 10);
    for (source, path) in sources {
        for word in [".obligations(", "Proofs {", "area()", "_filter()", "values_checked", "style_checked"] {
            assert!(!source.contains(word), "{} has {word}", path.display());
        }
    }
}
