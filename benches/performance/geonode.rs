//! A site shaped like a large GeoNode: every layer has a block of rules for each user or group that it is shared with.

use serde_json::{Value, json};

pub const WORKSPACE: &str = "geonode";
pub const LAYERS: usize = 25_000;
pub const USERS: usize = 5_000;
pub const GROUPS: usize = 200;
pub const RULES_PER_LAYER: usize = 40;
pub const RULES: usize = LAYERS * RULES_PER_LAYER;
/// How many users may see each layer through a row filter.
pub const READERS: usize = 4;

#[derive(Clone, Default)]
pub struct Rule {
    pub access: &'static str,
    pub user: Option<String>,
    pub role: Option<String>,
    pub service: Option<&'static str>,
    pub request: Option<&'static str>,
    pub subfield: Option<&'static str>,
    pub layer: String,
    pub read: Option<String>,
    pub area: Option<String>,
}

pub fn layer(number: usize) -> String {
    format!("dataset_{number:05}")
}

pub fn user(number: usize) -> String {
    format!("user{number:04}")
}

/// Each user is in one group.
pub fn role(user: usize) -> String {
    format!("ROLE_GROUP{:03}", user % GROUPS)
}

pub fn owner(layer: usize) -> usize {
    layer * 7 % USERS
}

/// One of the layer's [`READERS`].
pub fn reader(layer: usize, which: usize) -> usize {
    (owner(layer) + (which + 1) * (701 + layer / USERS)) % USERS
}

pub fn row_filter(user: usize) -> String {
    format!("district = {} AND status <> 'draft'", user % 500)
}

/// West, south, east and north.
pub fn bounds(layer: usize) -> [f64; 4] {
    let (west, south) = ((layer % 300) as f64 - 150.0, (layer / 300) as f64 - 40.0);
    [west, south, west + 2.0, south + 1.0]
}

/// The first rules of the site, in their order.
pub fn rules(count: usize) -> impl Iterator<Item = Rule> {
    (0..LAYERS).flat_map(rules_of).take(count)
}

fn rules_of(number: usize) -> Vec<Rule> {
    let anyone = Rule { access: "ALLOW", layer: layer(number), ..Rule::default() };
    let by_name = |it| Rule { user: Some(user(it)), ..anyone.clone() };
    let by_role = |it| Rule { role: Some(role(it)), ..anyone.clone() };

    let mut rules = allow(&by_name(owner(number)), &["WMS", "GWC", "WPS", "WFS"]);
    rules.push(by_name(owner(number)));
    for which in 0..READERS {
        let read = row_filter(reader(number, which));
        let reader = Rule { read: Some(read), ..by_name(reader(number, which)) };
        rules.extend(if which < 2 { download(&reader) } else { view(&reader) });
    }
    let [west, south, _, north] = bounds(number);
    let east = west + 1.0;
    let ring = format!("{west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}");
    let (guest, area) = (by_name(reader(number, READERS)), format!("SRID=4326;MULTIPOLYGON ((({ring})))"));
    rules.push(Rule { access: "LIMIT", area: Some(area), ..guest.clone() });
    rules.extend(view(&guest));
    rules.extend(view(&by_role(number)));
    // One layer in ten is public.
    let last = if number % 10 == 9 { anyone.clone() } else { by_role(number + 1) };
    rules.extend(allow(&last, &["WMS", "GWC"]));
    assert_eq!(rules.len(), RULES_PER_LAYER);
    rules
}

fn allow(subject: &Rule, services: &[&'static str]) -> Vec<Rule> {
    services.iter().map(|service| Rule { service: Some(service), ..subject.clone() }).collect()
}

fn deny(subject: &Rule, service: &'static str) -> Rule {
    Rule { access: "DENY", service: Some(service), read: None, ..subject.clone() }
}

fn view(subject: &Rule) -> Vec<Rule> {
    let no_download = Rule { subfield: Some("GS:DOWNLOAD"), ..deny(subject, "WPS") };
    [allow(subject, &["WMS", "GWC"]), vec![no_download], allow(subject, &["WPS"])].concat()
}

fn download(subject: &Rule) -> Vec<Rule> {
    let no_edits = ["TRANSACTION", "LOCKFEATURE", "GETFEATUREWITHLOCK"]
        .map(|request| Rule { request: Some(request), ..deny(subject, "WFS") });
    [allow(subject, &["WMS", "GWC", "WPS"]), no_edits.into(), allow(subject, &["WFS"]), vec![subject.clone()]]
        .concat()
}

impl Rule {
    /// As the embedded API takes it, inside `{"Rule": ...}`.
    pub fn json(&self, priority: usize) -> Value {
        let mut rule = json!({
            "priority": priority, "access": self.access, "userName": self.user, "roleName": self.role,
            "service": self.service, "request": self.request, "subfield": self.subfield,
            "workspace": WORKSPACE, "layer": self.layer,
            "limits": self.area.as_ref().map(|area| json!({"allowedArea": area, "catalogMode": "MIXED"})),
            "layerDetails": self.read.as_ref().map(|read| json!({"cqlFilterRead": read})),
        });
        rule.as_object_mut().unwrap().retain(|_, value| !value.is_null());
        rule
    }
}
