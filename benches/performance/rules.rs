//! A million rules through the admin port: loading, changing and listing them, and starting again.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::geonode::{self, LAYERS, RULES, RULES_PER_LAYER, WORKSPACE};
use crate::mapwarden::Mapwarden;
use crate::peers::Upstream;
use crate::{client, interleave, median, ratio};

const FEW_RULES: usize = 20;
const ROUNDS: usize = 11;
const CALLS_PER_ROUND: usize = 11;
/// No rule of the site gives this user the first layer.
const STRANGER: usize = 50;

pub fn run(upstream: &Upstream) {
    let [large, small] = [(); 2].map(|()| Mapwarden::start(&upstream.url(), ""));
    small.load(FEW_RULES);
    let before = large.process.cpu_time();
    let (loading, used) = (large.load(RULES).as_secs_f64(), large.process.cpu_time() - before);
    println!("load by batch: {loading:.1} s, {used:.1} s of CPU; {}", memory(&large));

    add_and_delete(&large, &small);
    list(&large);
    insert(&large, "at the top", 1);
    insert(&large, "in the middle", RULES / 2);

    let Mapwarden { process, folder, .. } = large;
    drop(process);
    let (restarting, large) = timed(|| Mapwarden::start_in(folder, &upstream.url()));
    assert_eq!(count(&large), RULES);
    let (restarting, used) = (restarting / 1e3, large.process.cpu_time());
    println!("restart to ready: {restarting:.1} s, {used:.1} s of CPU; {}", memory(&large));
}

fn memory(server: &Mapwarden) -> String {
    format!("{:.0} MB resident", server.process.memory())
}

fn add_and_delete(large: &Mapwarden, small: &Mapwarden) {
    let rounds = interleave(&[large, small], ROUNDS, |server| {
        let times: Vec<_> = (0..CALLS_PER_ROUND).map(|_| grant_and_revoke(server, RULES + 1)).collect();
        [0, 1].map(|step| median(times.iter().map(|time| time[step])))
    });
    for (step, name) in ["add at the end", "delete"].into_iter().enumerate() {
        let [large, small] = [0, 1].map(|at| rounds[at].iter().map(|round| round[step]).collect::<Vec<_>>());
        let (ratio, large, small) = (ratio(&large, &small), median(large), median(small));
        println!("{name}: {large:.2} ms against {small:.2} ms with {FEW_RULES} rules, {ratio}");
    }
}

/// With a client that asks for maps all the while, and notes its longest wait.
fn insert(server: &Mapwarden, place: &str, priority: usize) {
    let (is_done, started) = (AtomicBool::new(false), Instant::now());
    let longest_wait = |goes_on: &dyn Fn() -> bool| {
        let waits = std::iter::from_fn(|| goes_on().then(|| timed(|| assert!(sees_map(server, 0))).0));
        waits.fold(0.0, f64::max)
    };
    let (times, busy) = std::thread::scope(|scope| {
        let watcher = scope.spawn(|| longest_wait(&|| !is_done.load(Ordering::Relaxed)));
        let editor =
            scope.spawn(|| (0..CALLS_PER_ROUND).map(|_| grant_and_revoke(server, priority)[0]).collect());
        let times = editor.join();
        is_done.store(true, Ordering::Relaxed);
        (times.unwrap(), watcher.join().unwrap())
    });
    let (times, as_long): (Vec<_>, Duration) = (times, started.elapsed() * 2);
    let idle = longest_wait(&|| started.elapsed() < as_long);
    let (longest, usual) = (times.iter().copied().fold(0.0, f64::max), median(times));
    println!(
        "insert {place}: {usual:.1} ms, at most {longest:.1} ms; \
         the slowest map meanwhile {busy:.1} ms, and {idle:.1} ms without changes"
    );
}

/// The milliseconds of each call. The request that follows it shows that the change is in force.
fn grant_and_revoke(server: &Mapwarden, priority: usize) -> [f64; 2] {
    let (user, layer) = (Some(geonode::user(STRANGER)), geonode::layer(0));
    let rule = geonode::Rule { access: "ALLOW", user, layer, ..Default::default() };
    let body = json!({"Rule": rule.json(priority)}).to_string();
    let (adding, reply) = timed(|| server.geofence("POST /rules", &body));
    assert!(sees_map(server, STRANGER));
    let line = format!("DELETE /rules/id/{}", String::from_utf8(reply.body).unwrap());
    let (deleting, _) = timed(|| server.geofence(&line, ""));
    assert!(!sees_map(server, STRANGER));
    [adding, deleting]
}

fn sees_map(server: &Mapwarden, user: usize) -> bool {
    let line = format!(
        "GET /geoserver/ows?SERVICE=WMS&VERSION=1.3.0&REQUEST=GetMap&FORMAT=image/png&LAYERS={WORKSPACE}:{}\
         &WIDTH=256&HEIGHT=256&CRS=EPSG:3857&BBOX=0,0,1000,1000",
        geonode::layer(0)
    );
    client::call(server.port, &geonode::user(user), &line, "").head.contains("image/png")
}

/// The calls that GeoNode makes before each change of permissions.
fn list(server: &Mapwarden) {
    let listed =
        |query: String| read(server, &format!("/rules.json?{query}"))["rules"].as_array().unwrap().len();
    let of_layer = |turn: usize| {
        let layer = geonode::layer(turn * 7919 % LAYERS);
        listed(format!("workspace={WORKSPACE}&workspaceAny=False&layer={layer}&layerAny=False"))
    };
    let calls = [
        ("count", &(|_| count(server)) as &dyn Fn(usize) -> usize, RULES),
        ("last page", &|_| listed(format!("page={}&entries=1", RULES - 1)), 1),
        ("one layer's rules", &of_layer, RULES_PER_LAYER),
    ];
    for (name, call, expected) in calls {
        let times = (0..ROUNDS * CALLS_PER_ROUND).map(|turn| timed(|| assert_eq!(call(turn), expected)).0);
        println!("{name}: {:.2} ms", median(times));
    }
}

fn count(server: &Mapwarden) -> usize {
    read(server, "/rules/count.json")["count"].as_u64().unwrap() as usize
}

fn read(server: &Mapwarden, path: &str) -> Value {
    serde_json::from_slice(&server.geofence(&format!("GET {path}"), "").body).unwrap()
}

/// In milliseconds.
fn timed<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let started = Instant::now();
    let result = work();
    (started.elapsed().as_secs_f64() * 1e3, result)
}
