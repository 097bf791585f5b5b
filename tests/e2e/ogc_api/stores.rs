//! Tables of which WFS alone gives less than the standard asks.

use super::{API, features, ids, link};
use crate::rig::Rig;
use crate::rig::data::layers::{self, Layer};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

fn plots() -> Visitors {
    Visitors::publish(Store::Postgis, &[Layer { name: "plots", ..layers::coast().remove(0) }])
}

#[test]
fn a_feature_without_a_geometry_or_a_time_always_matches() {
    let (rig, table) = (Rig::with().editing().start(), plots());
    table.alter("UPDATE coast.plots SET geom = NULL, granted = NULL WHERE fid = 7");
    for query in ["bbox=1,1,2,2", "datetime=1990-01-01T00:00:00Z"] {
        assert_eq!(
            ids(&rig.user("full").get(format!("{API}/collections/coast:plots/items?{query}"))),
            ["plots.7"]
        );
    }
}

#[test]
fn a_date_goes_to_a_column_of_times_as_a_time() {
    let (rig, table) = (Rig::with().editing().start(), plots());
    table.alter("ALTER TABLE coast.plots ALTER granted TYPE timestamp");
    for (query, count) in [("filter=granted>=DATE('2017-05-15')", 4), ("granted=2017-05-15", 1)] {
        assert_eq!(
            ids(&rig.user("full").get(format!("{API}/collections/coast:plots/items?{query}"))).len(),
            count
        );
        let sent = rig.upstream().take_requests().pop().unwrap().parameter("cql_filter").unwrap();
        assert!(sent.ends_with("2017-05-15T00:00:00Z"), "{sent}");
    }
}

#[test]
fn a_table_without_a_key_has_pages() {
    let (rig, table) = (Rig::with().editing().start(), plots());
    table.alter("ALTER TABLE coast.plots DROP COLUMN fid");
    let (mut next, mut names) = (Some(format!("{API}/collections/coast:plots/items?limit=12")), Vec::new());
    while let Some(url) = next {
        let page = rig.user("full").get(url);
        names.extend(features(&page).iter().map(|[.., properties]| properties["name"].to_string()));
        next = link(&page.json(), "next");
    }
    assert_eq!((names.len(), std::collections::BTreeSet::from_iter(&names).len()), (32, 32));
}
