//! Reading policy files, and what applying one does.

use std::fs;

use super::*;
use crate::policy::fixture::{caller, question};
use crate::policy::{Access, DecisionQuery};
use crate::store::file::{Secrets, export};

const RULE: &str = "[[rules]]\naccess = 'allow'\nlayer = 'roads'\n";

async fn applied(store: &Store, text: &str) -> Vec<String> {
    store.apply("ana", file(&format!("format = 1\n{text}"))).await.unwrap().changes
}

#[test]
fn a_file_of_format_1_means_what_it_did() {
    let read = file(EVERY_KEY);
    let asa = read.policy().directory().caller("åsa").unwrap();
    assert_eq!(asa.roles, ["PILOT", "STAFF"]);
    let decision = read.policy().decide(&DecisionQuery {
        workspace: Some("coast"),
        layer: Some("leases"),
        ..question(&asa)
    });
    let grant = decision.grant.as_ref().unwrap();
    assert_eq!(
        [grant.writes("name"), grant.reads("geom"), grant.writes("geom"), grant.reads("fee")],
        [true, true, false, false]
    );
    assert!(
        grant.clip_area().is_some()
            && grant.permits_style("coast:leases_bold")
            && !grant.permits_style("point")
    );
    insta::assert_snapshot!(export(read.policy(), Secrets::Included));
}

#[test]
fn the_examples_are_valid() {
    let examples = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/policies"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let examples: Vec<_> = examples.filter(|path| path.extension().is_some_and(|it| it == "toml")).collect();
    assert!(examples.len() > 1);
    examples.iter().for_each(|path| assert!(!PolicyFile::read(path).unwrap().policy().rules().is_empty()));
}

#[test]
fn an_error_names_its_line_and_its_cause() {
    for (text, line, cause) in [
        ("[[rule]]", 2, "unknown key `rule`"),
        ("[rules]\naccess = 'deny'", 2, "[[rules]]"),
        ("[[rules]]\nlayer = 'a'", 2, "missing key `access`"),
        ("[[rules]]\naccess = 'permit'", 3, "ALLOW, DENY, LIMIT"),
        ("[[rules]]\naccess = 'deny'\nlayer = 'a'\nread = 'a = 1'", 2, "a DENY rule cannot have limits"),
        ("RULE\nraed = 'a = 1'", 6, "unknown key `raed`"),
        ("RULE\nread = 'a ='", 6, "end"),
        ("RULE\nread = ''", 6, ""),
        ("RULE\nrole = ' '", 6, "the name is empty"),
        ("RULE\narea = 'wset'", 6, "no area is named \"wset\""),
        ("RULE\narea = 'POLYGON((0 0, 1 0, 1 1))'", 6, "not closed"),
        ("RULE\narea = { file = 'west.json' }", 6, "only a policy in a file"),
        ("RULE\nattributes = {}", 6, "would permit all"),
        ("RULE\nattributes = ['a']", 6, "readonly"),
        ("RULE\nallowed_styles = []", 6, "would permit all"),
        ("RULE\nvalid_after = '01/02/2030'", 6, "2030-12-31"),
        ("RULE\nvalid_before = 2030-01-01T12:00:00", 6, "2030-12-31"),
        ("RULE\naddress_range = '10.0.0.0/33'", 6, "address range"),
        ("RULE\nRULE", 6, "rule number 1 of the file"),
        ("RULE[[rules]]\naccess = 'deny'\n[[rules]]\npriority = 1\naccess = 'limit'", 7, "among them"),
        ("[users.ana]\ngroups = ['crew']", 2, "the group \"crew\" does not exist"),
        ("[users.ana]\nattributes.depth = nan", 3, "finite"),
        ("[roles]\nA.parent = 'B'\nB.parent = 'A'", 4, "its own ancestor"),
        ("[acl.layers]\n'a.b.r' = []\n'a.b.R' = ['*']", 4, "given twice"),
    ] {
        let error = PolicyFile::parse("p.toml", &format!("format = 1\n{}", text.replace("RULE", RULE)))
            .err()
            .expect(text);
        assert!(error.line == Some(line) && error.problem.contains(cause), "{text}: {error}");
    }
    for (text, cause) in
        [("", "format = 1"), ("format = '1'", "format = 1"), ("format = 2\nnovel = 1", "newer mapwarden")]
    {
        assert!(PolicyFile::parse("p.toml", text).err().unwrap().problem.contains(cause), "{text}");
    }
}

#[test]
fn an_error_never_quotes_a_password() {
    for text in [
        "[users.ana]\npassword = 471100",
        "[users.ana]\npassword = x471100",
        "[users.ana]\npassword = \"471100",
        "[users.ana]\npassword = [\"471100\"]",
        "[users.ana]\npasword = \"471100\"",
        "[users.ana]\npassword_hash = \"471100\"",
        "[users.ana]\npassword_hash = 471100",
        "[users.ana]\nkeys = [\"471100\"]",
        "[users]\nana = \"471100\"",
    ] {
        let error = PolicyFile::parse("p.toml", &format!("format = 1\n{text}")).err().expect(text);
        assert!(error.line == Some(3) && !error.problem.contains("471100"), "{text}: {error}");
    }
}

#[test]
fn files_read_the_same_however_they_were_saved() {
    let folder = tempfile::tempdir().unwrap();
    let text = format!(
        "{EVERY_KEY}\n[[rules]]\naccess = 'Limit'\narea = {{ file = 'areas\\skär.json' }}\n\n[[rules]]\naccess = 'allow'\nlayer = 'a'\nread = '''a = 1\nOR a = 2'''"
    );
    let border = "{\"type\": \"Polygon\",\n\"coordinates\": [[[0, 0], [1, 0], [1, 1], [0, 0]]]}";
    let utf16 = |text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    type Saver<'a> = &'a dyn Fn(&str) -> Vec<u8>;
    let savers: [Saver; 4] = [
        &|text| text.into(),
        &|text| format!("\u{feff}{text}").into(),
        &|text| text.replace('\n', "\r\n").into(),
        &utf16,
    ];
    let path = folder.path().join("policy.toml");
    fs::create_dir(folder.path().join("areas")).unwrap();
    let exports = savers.map(|save| {
        fs::write(&path, save(&text)).unwrap();
        fs::write(folder.path().join("areas/skär.json"), save(border)).unwrap();
        PolicyFile::read(&path).unwrap().to_text()
    });
    assert!(exports[0].contains("MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))"));
    exports.iter().for_each(|export| assert_eq!(export, &exports[0]));

    fs::write(&path, b"format = 1\n[users.'\xe5sa']").unwrap();
    assert!(PolicyFile::read(&path).err().unwrap().problem.contains("line 2 is not valid UTF-8"));
}

#[tokio::test]
async fn a_diff_shows_only_what_matters() {
    let store = Store::in_memory();
    let rules = format!("{RULE}read = 'a = 1'\n[[rules]]\naccess = 'allow'\n");
    applied(&store, &format!("[users.bo]\npassword = 'one'\n[users.cy]\n{rules}")).await;
    let changed = format!(
        "[users.bo]\npassword = 'two'\n[[rules]]\naccess = 'deny'\nuser = 'bo'\n{}",
        rules.replace("a = 1", "a = 2")
    );
    let preview = store.preview(file(&format!("format = 1\n{changed}"))).unwrap();
    assert_eq!(preview.version, 1);
    insta::assert_snapshot!(preview.changes.join("\n"), @r#"
    - user cy
    ~ user bo
        - password_hash = (secret)
        + password_hash = (secret)
    + rule 3: priority = 1, access = "deny", user = "bo"
    ~ rule 1 (layer = "roads")
        - priority = 1
        - read = "a = 1"
        + priority = 2
        + read = "a = 2"
    ~ 1 rule(s) get other priorities, in the same order
    "#);
    assert_eq!(applied(&store, &changed).await, preview.changes);
    assert_eq!(applied(&store, &changed).await, [""; 0], "a password in clear is no change the second time");
}

#[tokio::test]
async fn swapping_two_rules_is_not_called_renumbering() {
    let (store, deny) = (Store::in_memory(), "[[rules]]\naccess = 'deny'\n");
    applied(&store, &format!("{deny}{RULE}")).await;
    assert_eq!(
        applied(&store, &format!("{RULE}{deny}")).await[..3],
        ["~ rule 2 (layer = \"roads\")", "    - priority = 2", "    + priority = 1"]
    );
    assert!(store.snapshot().decide(&question(&caller(&[]))).grant.is_some());
}

#[tokio::test]
async fn secrets_stay_only_where_the_file_says_so() {
    let store = Store::in_memory();
    store.apply("ana", file(EVERY_KEY)).await.unwrap();
    let public = export(&store.snapshot(), Secrets::LeftOut);
    assert!(!["argon2", "digest1", "9f86d081"].iter().any(|secret| public.contains(secret)));
    assert_eq!(store.apply("ana", file(&public)).await.unwrap().changes, [""; 0]);

    applied(&store, "[users.'åsa']").await;
    let policy = store.snapshot();
    let asa = policy.directory().user("åsa").unwrap();
    assert!(asa.password.is_none() && asa.keys.is_empty());
    assert!(
        policy.directory().has_administrator(),
        "a file that does not name `admin` leaves that user alone"
    );
    assert_eq!(
        applied(&store, "[users.'åsa']\n[users.admin]\nadmin = true").await,
        [""; 0],
        "and so with its password"
    );
    let demoted = "format = 1\n[users.admin]\npassword = 'x'";
    assert_eq!(store.preview(file(demoted)).err(), Some(PolicyError::LockOut));
    assert!(matches!(
        store.apply("ana", file(demoted)).await,
        Err(crate::store::apply::ApplyError::Policy(PolicyError::LockOut))
    ));
}

#[test]
fn attributes_and_rest_rules_keep_the_order_of_the_file() {
    let read = file(EVERY_KEY);
    let limits = read.policy().rules().last().unwrap().rule.limits.clone().unwrap();
    assert_eq!(
        limits.attributes.iter().map(|it| it.access).collect::<Vec<_>>(),
        [Access::ReadWrite, Access::ReadOnly, Access::None]
    );
    assert_eq!(read.policy().acls().rest[0].0.pattern, "/rest/roles/**");
}
