//! The list of settings, which `UPDATE_DOCS=1` generates, and the JSON Schema of policy files.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{assert_generated, read};
use crate::layout::root;
use crate::rig::Run;

/// One row for a flag's part of `--help`.
fn row(flag: &str, help: &str) -> String {
    let (name, value) = flag.split_once(' ').unwrap_or((flag, ""));
    let value = value.trim_matches(['<', '>', '.']).replace('|', " or ").to_lowercase();
    let (mut meaning, mut default) = (Vec::new(), String::new());
    for line in help.lines().map(str::trim) {
        let (text, note) = line.split_once("[default: ").unwrap_or((line, ""));
        if let Some(note) = note.strip_suffix(']') {
            default = if text.is_empty() { format!("`{note}`") } else { note.into() }.replace('|', "\\|");
        }
        if let Some(values) = text.strip_prefix("[possible values: ") {
            meaning.push(format!("One of `{}`", values.trim_end_matches(']').replace(", ", "`, `")));
        } else if let Some((value, effect)) = text.strip_prefix("- ").and_then(|it| it.split_once(':')) {
            meaning.push(format!("`{value}`: {}", effect.trim()));
        } else if !text.is_empty() && !text.starts_with("[env: ") && text != "Possible values:" {
            meaning.push(text.trim_end().replace('*', "\\*").replace('|', "\\|"));
        }
    }
    format!("| `{name}` | {value} | {default} | {} |\n", meaning.join(". "))
}

#[test]
fn the_settings_are_those_of_the_program() {
    let help = Run::at(root(), "serve --help").assert_ok();
    let mut page = "# Settings\n\n<!-- Generated from `mapwarden serve --help`. -->\n\n\
        These are all the settings of `mapwarden serve`. Each is also a variable and a key in a file: see\n\
        [Configuration](configuration.md). A setting without a value is a switch.\n"
        .to_owned();
    let mut lines = help.lines().skip_while(|line| *line != "Options:").peekable();
    while let Some(line) = lines.next() {
        if let Some(heading) = line.strip_suffix(':').filter(|it| !it.starts_with(' ')) {
            let heading = heading.replace("Options", "Files");
            page +=
                &format!("\n## {heading}\n\n| Setting | Value | Default | Meaning |\n|---|---|---|---|\n");
        } else if let Some(flag) = line.strip_prefix("      ").filter(|it| it.starts_with("--")) {
            let is_help = |line: &&str| line.is_empty() || line.starts_with("          ");
            page += &row(flag, &Vec::from_iter(std::iter::from_fn(|| lines.next_if(is_help))).join("\n"));
        }
    }
    assert_eq!(page.matches("\n| `--").count(), help.matches("[env: ").count());
    assert_generated("docs/settings.md", &page);
}

/// The keys or keywords that the program says it expects in place of `zz`.
fn expected(policy: &str) -> BTreeSet<String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.toml"), format!("format = 1\n{policy}")).unwrap();
    let errors = Run::at(folder.path(), "policy check a.toml").errors;
    let (_, list) = errors.split_once("one of ").or(errors.split_once("expected ")).expect(policy);
    let words = list.lines().next().unwrap().split(|c: char| !c.is_alphanumeric() && c != '_');
    words.filter(|word| !["", "or"].contains(word)).map(str::to_lowercase).collect()
}

/// `place` is a policy with `@` where the schema's value stands. Returns how many lists were compared.
fn compare(schema: &Value, place: &str) -> usize {
    let mut lists = 0;
    if let Some(words) = schema["enum"].as_array() {
        let words: BTreeSet<_> = words.iter().map(|word| word.as_str().unwrap().to_lowercase()).collect();
        assert_eq!(words, expected(&place.replace('@', "'zz'")), "docs/policy.schema.json, at {place}");
        lists += 1;
    }
    let within = |key: &str| match place {
        "@" => format!("{key} = @"),
        _ => place.replace('@', &format!("{{ {key} = @ }}")),
    };
    if let Some(keys) = schema["properties"].as_object() {
        let known = expected(&within("zz").replace('@', "1"));
        assert_eq!(BTreeSet::from_iter(keys.keys().cloned()), known, "docs/policy.schema.json, at {place}");
        lists += 1 + keys.iter().map(|(key, inner)| compare(inner, &within(key))).sum::<usize>();
    }
    let inner = [("items", place.replace('@', "[@]")), ("additionalProperties", within("name"))];
    lists + inner.iter().filter_map(|(key, place)| Some(compare(schema.get(key)?, place))).sum::<usize>()
}

#[test]
fn the_schema_of_policy_files_has_the_keys_and_keywords_that_the_program_reads() {
    let schema = serde_json::from_str(&read("docs/policy.schema.json")).unwrap();
    assert!(compare(&schema, "@") > 15);
}
