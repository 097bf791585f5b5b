//! The admin port: each operation of the five APIs, with its success and its errors.

mod acl;
mod authz;
mod backup;
mod clients;
mod embedded;
mod geofence;
mod guard;
mod import;
mod import_semantics;
mod mapstore;
mod names;
mod standalone;
mod users;

use serde_json::Value;

use crate::rig::{Call, Client, PASSWORD, Reply, Rig};

const SQUARE: &str = "SRID=4326;MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2, 0 0)))";

/// A server with only its first administrator.
fn empty() -> Rig {
    Rig::with().unseeded().without_upstream().start()
}

/// Calls below one base path, each with the status that it must get.
struct Api {
    client: Client,
    base: &'static str,
}

impl Api {
    fn new(rig: &Rig, base: &'static str) -> Self {
        Self { client: rig.admin(), base }
    }

    fn login(self, user: &str) -> Self {
        Self { client: self.client.login(user, PASSWORD), ..self }
    }

    fn with_header(&self, name: &str, value: &str) -> Self {
        Self { client: self.client.clone().header(name, value), base: self.base }
    }

    /// `line` is a method and a path.
    #[track_caller]
    fn send(&self, line: &str, body: &str, status: u16) -> Reply {
        let (method, path) = line.split_once(' ').unwrap();
        let call = Call { method: method.into(), ..Call::post(&format!("{}{path}", self.base), body) };
        let reply = self.client.call(call);
        assert_eq!(reply.status, status, "{line} {body}: {reply:?}");
        reply
    }

    #[track_caller]
    fn call(&self, line: &str, status: u16) -> Reply {
        self.send(line, "", status)
    }

    #[track_caller]
    fn get(&self, path: &str) -> Reply {
        self.call(&format!("GET {path}"), 200)
    }

    #[track_caller]
    fn json(&self, path: &str) -> Value {
        self.with_header("accept", "application/json").get(path).json()
    }

    /// Returns the new id.
    #[track_caller]
    fn create(&self, path: &str, body: &str) -> String {
        self.send(&format!("POST {path}"), body, 201).text()
    }
}

fn add_user(rig: &Rig, name: &str, roles: &[&str]) {
    let api = Api::new(rig, "/rest/security");
    api.create("/usergroup/users", &format!(r#"{{"userName": "{name}", "password": "{PASSWORD}"}}"#));
    for role in roles {
        rig.admin().post(format!("/rest/security/roles/role/{role}"), "");
        api.call(&format!("POST /roles/role/{role}/user/{name}"), 200);
    }
}

/// Whether the password is right: only then is the answer something other than 401.
fn signs_in(rig: &Rig, user: &str, password: &str) -> bool {
    rig.admin().login(user, password).get("/rest/security/roles").status != 401
}

/// One field of each object in a list.
fn column(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}
