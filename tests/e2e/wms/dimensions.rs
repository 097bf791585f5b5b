//! A time dimension, by which GeoServer itself selects rows.

use super::map;
use crate::rig::Rig;

#[test]
fn the_default_time_is_that_of_the_permitted_rows() {
    let rig = Rig::start();
    for user in ["rows", "area"] {
        assert!(!rig.assert_map_like_twin(user, &map("patrols")).picture().is_blank(), "{user}");
    }
    let asked = "&query_layers=coast:patrols&x=112&y=64&info_format=application/json";
    let click = map("patrols").replace("GetMap", "GetFeatureInfo") + asked;
    rig.assert_like_twin("rows", click).assert_contains("patrols.5");
}

#[test]
fn a_hidden_column_cannot_be_probed_through_time() {
    let rule = |user: &str, column: &str| {
        format!(
            "[[rules]]\npriority = 1\naccess = 'allow'\nuser = '{user}'\nworkspace = 'coast'\nlayer = 'patrols'\n\
            attributes = {{ geom = 'readonly', {column} = 'readonly' }}\n"
        )
    };
    let setup = || Rig::with().rules(&(rule("columns", "kind") + &rule("styles", "day")));
    for rig in [
        setup().start(),
        setup().without_env("MAPWARDEN_UPSTREAM_USER").without_env("MAPWARDEN_UPSTREAM_PASSWORD").start(),
    ] {
        let path = map("patrols") + "&time=2024-05-03";
        rig.user("columns").get(&path).assert_refused("whose column you may not read");
        assert!(!rig.user("styles").get(&path).picture().is_blank());
    }
}
