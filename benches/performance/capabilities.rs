//! One user's WMS capabilities out of 25,000 layers, against asking the upstream directly.

use crate::geonode::{self, LAYERS, RULES};
use crate::mapwarden::Mapwarden;
use crate::peers::Upstream;
use crate::{client, interleave, median, ratio};

const PATH: &str = "/geoserver/ows?service=WMS&version=1.3.0&request=GetCapabilities";
const ROUNDS: usize = 7;

pub fn run(upstream: &Upstream) {
    compare("the static upstream", &upstream.url(), upstream.port);
    if let Ok(url) = std::env::var("GEOSERVER_URL") {
        let port = url
            .strip_prefix("http://127.0.0.1:")
            .and_then(|rest| rest.strip_suffix("/geoserver")?.parse().ok());
        compare("GeoServer", &url, port.expect("GEOSERVER_URL must be http://127.0.0.1:PORT/geoserver"));
    }
}

fn compare(name: &str, url: &str, port: u16) {
    let server = Mapwarden::start(url, "");
    server.load(RULES);
    // Each time another user, so that no decision has been made before.
    let mut users = (0..).map(geonode::user);
    let listed = |port, user: &str| {
        let reply = client::call(port, user, &format!("GET {PATH}"), "").expect_success();
        (reply.count("<Layer queryable"), reply.body.len() / 1_000_000)
    };
    let ((all, size), (seen, _)) = (listed(port, ""), listed(server.port, &users.next().unwrap()));
    assert!(
        all == LAYERS
            && listed(server.port, "admin").0 == LAYERS
            && (LAYERS / 10..LAYERS / 5).contains(&seen)
    );

    let times = interleave(&["", "user", "admin"], ROUNDS, |who| {
        1e3 * match *who {
            "" => client::download(port, "", PATH),
            "user" => client::download(server.port, &users.next().unwrap(), PATH),
            admin => client::download(server.port, admin, PATH),
        }
    });
    println!("{name}, asked directly: {:.0} ms for {all} layers in {size} MB", median(times[0].clone()));
    for (at, who, layers) in [(1, "a user", seen), (2, "an administrator", all)] {
        let added = median(times[at].iter().zip(&times[0]).map(|(through, direct)| through - direct));
        println!("  {who}, who sees {layers}: {added:+.0} ms, {} the time", ratio(&times[at], &times[0]));
    }
}
