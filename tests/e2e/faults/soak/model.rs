//! The rule changes of the soak, and what each version of the policy grants.

use parking_lot::Mutex;
use rand::prelude::*;
use serde_json::{Value, json};

use crate::rig::{Client, data};

pub const USERS: usize = 8;
/// Each grant on `coast:leases`, by the test user who always has it. `editor` is denied the layer.
pub const GRANTS: [&str; 6] = ["editor", "full", "rows", "columns", "area", "clip"];
const MOST_RULES: usize = 300;

/// For each user, a place in [`GRANTS`].
type Grants = [usize; USERS];

#[derive(Default)]
pub struct Model {
    /// From the first version on. A version is entered before its change is sent.
    pub versions: Vec<Grants>,
    /// How many changes have been acknowledged.
    pub acknowledged: usize,
}

pub fn user(number: usize) -> String {
    format!("soaker{number}")
}

fn rule(user: &str, grant: usize) -> Value {
    let readable = ["geom", "name", "description", "kind", "depth", "harvest", "granted"];
    let details = match GRANTS[grant] {
        "rows" => json!({"cqlFilterRead": "kind <> 'naval'"}),
        "columns" => {
            json!({"attributes": readable.map(|name| json!({"name": name, "accessType": "READONLY"}))})
        }
        "area" => json!({"allowedArea": data::WEST, "spatialFilterType": "INTERSECT"}),
        "clip" => json!({"allowedArea": data::WEST, "spatialFilterType": "CLIP"}),
        _ => Value::Null,
    };
    let access = if grant == 0 { "DENY" } else { "ALLOW" };
    json!({"userName": user, "workspace": "coast", "layer": "leases", "access": access, "layerDetails": details})
}

/// A rule that decides none of the requests, with names, a filter and an area that have not been seen before.
fn bystander(serial: usize) -> Value {
    let east = 21.0 + serial as f64 / 1e6;
    let area = format!("MULTIPOLYGON(((20 60,{east} 60,{east} 61,20 60)))");
    let details = json!({"cqlFilterRead": format!("serial = {serial}"), "allowedArea": area});
    json!({"workspace": format!("w{serial}"), "layer": format!("l{serial}"), "access": "ALLOW", "layerDetails": details})
}

/// Inserts and deletes rules. The first of a user's rules decides, and with none the layer is denied.
pub struct Editor {
    admin: Client,
    random: StdRng,
    /// In the order of their priorities: the id, and the user and grant unless it is a bystander.
    rules: Vec<(String, Option<(usize, usize)>)>,
}

impl Editor {
    pub fn new(admin: Client) -> Self {
        Self { admin, random: StdRng::seed_from_u64(0), rules: Vec::new() }
    }

    pub fn change(&mut self, model: &Mutex<Model>) {
        // Near the top, where rules decide.
        let place = self.random.random_range(0..=self.rules.len().min(12));
        if place < self.rules.len() && (self.rules.len() >= MOST_RULES || self.random.random_ratio(1, 8)) {
            let (id, _) = self.rules.remove(place);
            self.announce(model);
            self.admin.delete(format!("/rest/geofence/rules/id/{id}")).assert_ok();
        } else {
            let grant = (self.random.random_range(0..USERS), self.random.random_range(0..GRANTS.len()));
            let grant = self.random.random_ratio(2, 3).then_some(grant);
            let serial = model.lock().acknowledged;
            let mut rule = grant.map_or_else(|| bystander(serial), |(who, grant)| rule(&user(who), grant));
            rule["priority"] = 1.into();
            // Two rules that match exactly the same requests are refused.
            let last_day = jiff::civil::date(2200, 1, 1) + jiff::Span::new().days(serial as i64);
            rule["validBefore"] = last_day.to_string().into();
            self.rules.insert(0, (String::new(), grant));
            self.announce(model);
            self.rules[0].0 =
                self.admin.post("/rest/geofence/rules", json!({"Rule": rule}).to_string()).assert_ok().text();
        }
        model.lock().acknowledged += 1;
    }

    fn announce(&self, model: &Mutex<Model>) {
        let first = |user| self.rules.iter().filter_map(|(_, it)| *it).find(|(who, _)| *who == user);
        model.lock().versions.push(std::array::from_fn(|user| first(user).map_or(0, |(_, grant)| grant)));
    }
}
