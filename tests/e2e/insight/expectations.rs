//! Expectations on columns, rows and places, and for every holder of a role.

use crate::rig::Rig;

const POLICY: &str = r#"format = 1
users.ana = { roles = ["A"] }
users.bo = { roles = ["B"], attributes = { zone = "N" } }
users.cy = { groups = ["crew"] }
groups.crew = { roles = ["B", "ALL"] }

[[rules]]
access = "allow"
role = "A"
workspace = "town"
read = "kind <> 'naval' AND depth < 50 AND built > 2020-01-01"
hide = ["owner"]
set = { editor = "${user.name}" }
area = "SRID=32634;POLYGON((400000 6600000, 500000 6600000, 500000 6700000, 400000 6700000, 400000 6600000))"

[[rules]]
access = "allow"
role = "B"
workspace = "town"
hide = ["owner"]
area = { layer = "town:zones", filter = "code = ${user.zone}" }

[[rules]]
access = "allow"
role = "ALL"
layer = "wells"
"#;

/// What `policy test` says of each, on a layer of `town`. A failure's reason is given after `=>`.
fn assert_outcomes(cases: &[&str]) {
    let rig = Rig::with().without_upstream().unseeded().start();
    for case in cases {
        let (keys, reason) = case.split_once(" => ").unwrap_or((case, ""));
        let layer = if keys.contains("layer =") { "" } else { "layer = 'town:wells'\n" };
        let text = format!("{POLICY}[[expect]]\n{layer}{}", keys.replace("; ", "\n"));
        std::fs::write(rig.path("expect.toml"), text).unwrap();
        let run = rig.run("policy test expect.toml");
        let said = run.out.clone() + &run.errors;
        assert!((run.status == Some(0)) == reason.is_empty() && said.contains(reason), "{case}: {run:?}");
    }
}

#[test]
fn a_column_a_row_and_a_place_are_visible_or_hidden() {
    assert_outcomes(&[
        "user = 'ana'; visible.columns = ['depth']; hidden.columns = ['owner']",
        "user = 'ana'; hidden.columns = ['depth'] => the column depth of town:wells to be hidden, but WMS GetMap gives it, by rule 1",
        "user = 'ana'; visible.columns = ['owner'] => to be visible, but it is withheld, by rule 1",
        "user = 'ana'; request = 'Transaction'; visible.columns = ['depth']; hidden.columns = ['editor']",
        "user = 'ana'; visible.rows = [{ kind = 'kelp', depth = 3, built = 2024-05-01 }]",
        "user = 'ana'; hidden.rows = [{ kind = 'naval' }, { depth = 50 }, { built = 2019-01-01 }]",
        "user = 'ana'; visible.rows = [{ kind = 'naval' }] => the row (kind = naval)",
        "user = 'ana'; visible.places = [[20.5, 60]]; hidden.places = [[21.5, 60]]",
        "user = 'ana'; hidden.places = [[20.5, 60]] => the place [20.5, 60]",
        "hidden = { columns = ['depth'], rows = [{ depth = 1 }], places = [[20.5, 60]] }",
    ]);
}

#[test]
fn what_cannot_be_decided_meets_no_expectation() {
    assert_outcomes(&[
        "user = 'ana'; visible.rows = [{ kind = 'kelp' }] => cannot be decided",
        "user = 'ana'; hidden.rows = [{ knid = 'naval' }] => cannot be decided",
        "user = 'bo'; visible.places = [[20.5, 60]] => has not been read",
        "user = 'bo'; hidden.places = [[20.5, 60]] => has not been read",
    ]);
}

#[test]
fn an_expectation_holds_for_every_holder_with_all_their_roles() {
    assert_outcomes(&[
        "role = 'B'; hidden.columns = ['owner']",
        "holders_of = 'B'; hidden.columns = ['owner'] => for user cy, expected the column owner",
        "holders_of = 'B'; decision = 'limit' => for user cy, expected limit",
        "holders_of = 'B'; visible.columns = ['depth']",
        "holders_of = 'B'; layer = 'town:roads'; visible.columns = ['depth'] => for user cy",
        "holders_of = 'A'; decision = 'deny' => it fails for 1 more",
        "holders_of = 'b'; decision = 'deny' => knows no role b",
    ]);
}

#[test]
fn a_faulty_expectation_is_refused() {
    assert_outcomes(&[
        "user = 'ana' => needs a decision",
        "hidden = {} => needs a decision",
        "hidden.colums = ['a'] => unknown key",
        "hidden.rows = [{}] => a row needs a value",
        "hidden.rows = [{ a = [1] }] => the value of a",
        "hidden.places = [[60, 120]] => is not a place",
        "hidden.places = [[nan, 0]] => is not a place",
        "hidden.places = [[1, 2, 3]] => is not a place",
        "hidden.columns = ['a']; limits = ['rows'] => limits are listed",
        "holders_of = 'A'; user = 'ana'; decision = 'deny' => either holders_of",
    ]);
}
