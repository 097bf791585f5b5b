//! Hidden columns, by every door.

use super::*;

#[test]
fn a_hidden_column_looks_missing_wherever_it_is_named() {
    let rig = Rig::start();
    let filter = format!("&filter=<Filter>{}</Filter>", above("2.0.0", "COLUMN", 1));
    let uses = ["&propertyName=COLUMN", "&sortBy=COLUMN", "&cql_filter=abs(\"COLUMN\")>1", &filter];
    let mut paths = uses.map(|rest| get("2.0.0", "coast:leases") + rest).to_vec();
    paths.push(ask("2.0.0", "GetPropertyValue", "coast:leases&valueReference=COLUMN"));
    for path in paths {
        for spelling in
            ["NAME", "coast:NAME", "gml:NAME", "NAME[1]", "leases/NAME", "//NAME", "a:b:NAME", "@NAME"]
        {
            let [hidden, missing] = ["fee", "nix"]
                .map(|name| rig.user("columns").get(path.replace("COLUMN", &spelling.replace("NAME", name))));
            hidden.assert_refused("Illegal property name");
            assert_eq!(
                (hidden.status, hidden.text().replace("fee", "nix")),
                (missing.status, missing.text())
            );
        }
    }
}

#[test]
fn a_readable_column_may_be_spelt_as_geoserver_allows() {
    let rig = Rig::start();
    let rest = "&propertyName=coast:depth&sortBy=name&cql_filter=\"depth[1]\">20&outputFormat=csv";
    assert_finds_like_twin(&rig, "columns", get("2.0.0", "coast:leases") + rest);
}

#[test]
fn schemas_lack_hidden_columns() {
    let rig = Rig::start();
    for version in VERSIONS {
        let reply =
            rig.assert_like_twin("columns", ask(version, "DescribeFeatureType", "coast:leases,coast:routes"));
        reply.assert_contains("harvest").assert_lacks("fee");
    }
    let json = ask("2.0.0", "DescribeFeatureType", "coast:routes,coast:leases&outputFormat=application/json");
    rig.assert_like_twin("columns", json).assert_contains("harvest");
    let body = document("1.1.0", "DescribeFeatureType", "", "<wfs:TypeName>coast:leases</wfs:TypeName>");
    rig.assert_like_twin("columns", Call::post("/wfs", &body)).assert_contains("harvest");
}

#[test]
fn property_values_come_from_permitted_rows() {
    let rig = Rig::start();
    for reference in ["name", "@gml:id"] {
        let path = ask("2.0.0", "GetPropertyValue", &format!("coast:leases&valueReference={reference}"));
        assert_eq!(rig.assert_like_twin("mixed", path).select("member").len(), 11);
    }
}

#[test]
fn the_id_cannot_be_made_a_hidden_column() {
    let rig = Rig::start();
    let path = |column| {
        get("2.0.0", &format!("coast:leases&count=1&outputFormat=json&format_options=id_policy:{column}"))
    };
    rig.assert_like_twin("columns", path("holder")).assert_ok();
    assert_eq!(rig.assert_like_twin("columns", path("kind")).json()["features"][0]["id"], "mussel");
}

#[test]
fn a_hidden_geometry_takes_its_bounds_and_spatial_filters_with_it() {
    let rig = with_guest_rule("leases", "attributes = { kind = 'readonly' }");
    let guest = rig.user("guest");
    for version in VERSIONS {
        for format in ["", "&outputFormat=json", "&outputFormat=csv"] {
            let reply = guest.get(get(version, "coast:leases&featureId=leases.1") + format);
            reply.assert_contains("mussel").assert_lacks("60.03").assert_lacks("Skär").assert_lacks("east");
            reply.assert_no_secret("columns");
        }
    }
    guest.get(get("2.0.0", "coast:leases&bbox=60,20,61,21")).assert_refused("no geometry");
    let bounds = "coast:leases&cql_filter=BBOX(\"gml:boundedBy\",60,20,61,21)";
    guest.get(get("2.0.0", bounds)).assert_refused("Illegal property name");
}

#[test]
fn a_column_that_only_the_rule_tests_is_not_the_id() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'leases'\nread = 'strLength(kind) > 5'\n";
    let rig = Rig::with().rules(rule).start();
    let path = "coast:leases&count=1&outputFormat=json&propertyName=name&format_options=id_policy:kind";
    let id = |user| rig.user(user).get(get("2.0.0", path)).assert_ok().json()["features"][0]["id"].clone();
    assert_eq!(id("rows"), id("full"));
}

#[test]
fn a_columns_prefix_does_not_tell_of_a_hidden_workspace() {
    let rig = Rig::start();
    for prefix in ["inland", "nowhere"] {
        let path = get("2.0.0", &format!("coast:routes&count=1&propertyName={prefix}:title"));
        rig.user("rows").get(path).assert_ok().assert_contains("Färja 1");
    }
}

#[test]
fn the_values_of_a_join_of_three_are_readable_in_every_type() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'full'\nworkspace = 'coast'\nlayer = 'lights'\n\
        attributes = { geom = 'readonly' }";
    let rig = Rig::with().rules(rule).start();
    let path = "/wfs?service=WFS&version=2.0.0&request=GetPropertyValue&valueReference=label&aliases=(a,b,c)\
        &typeNames=(coast:rocks,coast:lights,coast:soundings)\
        &cql_filter=%22a/geom%22=%22b/geom%22+AND+%22b/geom%22=%22c/geom%22";
    rig.user("full").get(path).assert_refused("Illegal property name: label");
}

#[test]
fn wfs_1_0_sorts_a_limited_type_beside_an_unlimited_one_in_a_box() {
    let path = get("1.0.0", "coast:leases,coast:patrols&bbox=20,60,21,60.5&sortBy=(kind D)(kind D)");
    Rig::start().assert_like_twin("columns", path).assert_ok();
}
