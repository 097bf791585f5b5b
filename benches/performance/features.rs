//! A GetFeature of one gigabyte: untouched, and with a column removed.

use std::fs;

use crate::documents::{self, HIDDEN_COLUMN, SHOWN_COLUMNS};
use crate::geonode::{self, WORKSPACE};
use crate::mapwarden::Mapwarden;
use crate::peers::{Traffic, Upstream};
use crate::{client, interleave, median, ratio};

const SIZE: usize = 1_000_000_000;
const ROUNDS: usize = 5;

pub fn run(upstream: &Upstream) {
    let (layer, unlimited, limited) = (geonode::layer(0), geonode::user(0), geonode::user(1));
    let rule = |user| {
        format!(
            "[[rules]]\naccess = 'allow'\nuser = '{user}'\nworkspace = '{WORKSPACE}'\nlayer = '{layer}'\n"
        )
    };
    let columns = SHOWN_COLUMNS.map(|name| format!("attributes.{name} = 'readonly'\n")).concat();
    let server = Mapwarden::start(&upstream.url(), &(rule(&unlimited) + &rule(&limited) + &columns));
    let (nginx, haproxy) = (upstream.behind_nginx(Traffic::Bulk), upstream.behind_haproxy(Traffic::Bulk));
    let subjects = [
        (server.port, &unlimited),
        (server.port, &limited),
        (nginx.port, &limited),
        (haproxy.port, &limited),
    ];

    for (extension, format) in [("gml", "gml32"), ("json", "json"), ("csv", "csv")] {
        let file = upstream.file(&format!("features.{extension}"));
        let count = documents::write_features(&file, SIZE);
        let path = format!(
            "/geoserver/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames={WORKSPACE}:{layer}&outputFormat={format}"
        );
        let mut speeds = Vec::new();
        let growth = server.process.growth(|| {
            speeds = interleave(&subjects, ROUNDS, |(port, user)| {
                SIZE as f64 / 1e6 / client::download(*port, user, &path)
            });
        });
        for (user, hidden_values) in [(&unlimited, count), (&limited, 0)] {
            let reply = client::call(server.port, user, &format!("GET {path}"), "").expect_success();
            assert_eq!(
                (reply.count("Parcel "), reply.count(&format!("{HIDDEN_COLUMN} no."))),
                (count, hidden_values)
            );
        }
        let [untouched, removed, nginx, haproxy] = [0, 1, 2, 3].map(|at| median(speeds[at].clone()));
        println!(
            "{format}: nginx {nginx:.0} MB/s, HAProxy {haproxy:.0} MB/s; mapwarden grew by {growth:.1} MB at most"
        );
        for (name, at, speed) in [("untouched", 0, untouched), ("column removed", 1, removed)] {
            let [nginx, haproxy] = [2, 3].map(|peer| ratio(&speeds[at], &speeds[peer]));
            println!("  {name:14} {speed:5.0} MB/s, {nginx} nginx, {haproxy} HAProxy");
        }
        // The upstream holds the file open, so only emptying it gives the room back.
        fs::write(file, "").unwrap();
    }
}
