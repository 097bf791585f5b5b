//! The OpenAPI description of `/api/v1`. Its schemas come from the types that the handlers read and write.

use schemars::JsonSchema;
use schemars::generate::{SchemaGenerator, SchemaSettings};
use serde_json::{Map, Value, json};

use super::{Problem, catalog, decisions, insight, keys, policy};

/// Each module describes its own routes: `api.route("get", "/lint", "...").gives::<Lint>()`.
pub struct Description {
    paths: Map<String, Value>,
    schemas: SchemaGenerator,
}

/// One method of one path. It is complete with its reply.
#[must_use]
pub struct Route<'a> {
    api: &'a mut Description,
    method: &'static str,
    path: &'static str,
    summary: &'static str,
    parameters: Vec<Value>,
    bodies: Map<String, Value>,
}

pub fn document() -> Value {
    let settings = SchemaSettings::draft2020_12().with(|settings| {
        settings.definitions_path = "/components/schemas".into();
        settings.meta_schema = None;
    });
    let mut api = Description { paths: Map::new(), schemas: settings.into_generator() };
    for describe in
        [insight::describe, policy::describe, decisions::describe, keys::describe, catalog::describe]
    {
        describe(&mut api);
    }
    api.route("post", "/import", "Adds a backup of the standalone API to the policy")
        .query::<bool>("dry_run", "Only say what that would do")
        .takes_xml()
        .gives::<crate::admin::import::Report>();
    api.route("get", "/openapi.json", "This description").gives::<Value>();
    json!({
        "openapi": "3.1.0",
        "info": {"title": "mapwarden admin API", "version": env!("CARGO_PKG_VERSION")},
        "servers": [{"url": "/api/v1"}],
        "security": [{"basic": []}, {"bearer": []}],
        "paths": api.paths,
        "components": {
            "schemas": api.schemas.take_definitions(true),
            "securitySchemes": {
                "basic": {"type": "http", "scheme": "basic"},
                "bearer": {"type": "http", "scheme": "bearer"},
            },
        },
    })
}

impl Description {
    pub fn route(&mut self, method: &'static str, path: &'static str, summary: &'static str) -> Route<'_> {
        let names = path.split('/').filter_map(|segment| segment.strip_prefix('{')?.strip_suffix('}'));
        let parameters = names
            .map(|name| json!({"name": name, "in": "path", "required": true, "schema": {"type": "string"}}));
        Route { api: self, method, path, summary, parameters: parameters.collect(), bodies: Map::new() }
    }

    fn media<T: JsonSchema>(&mut self) -> Value {
        json!({"schema": self.schemas.subschema_for::<T>()})
    }
}

impl Route<'_> {
    pub fn query<T: JsonSchema>(mut self, name: &str, description: &str) -> Self {
        let schema = self.api.schemas.subschema_for::<T>();
        self.parameters
            .push(json!({"name": name, "in": "query", "description": description, "schema": schema}));
        self
    }

    pub fn takes<T: JsonSchema>(mut self) -> Self {
        self.bodies.insert("application/json".into(), self.api.media::<T>());
        self
    }

    pub fn takes_toml(mut self) -> Self {
        self.bodies.insert("application/toml".into(), self.api.media::<String>());
        self
    }

    pub fn takes_xml(mut self) -> Self {
        self.bodies.insert("application/xml".into(), self.api.media::<String>());
        self
    }

    pub fn gives<T: JsonSchema>(self) {
        let content = json!({"application/json": self.api.media::<T>()});
        self.ends("200", json!({"description": "Done", "content": content}));
    }

    pub fn creates<T: JsonSchema>(self) {
        let content = json!({"application/json": self.api.media::<T>()});
        self.ends("201", json!({"description": "Created", "content": content}));
    }

    pub fn gives_toml(self) {
        let content = json!({"application/toml": self.api.media::<String>()});
        self.ends("200", json!({"description": "Done", "content": content}));
    }

    pub fn gives_nothing(self) {
        self.ends("204", json!({"description": "Done"}));
    }

    fn ends(self, status: &str, reply: Value) {
        let Self { api, method, path, summary, parameters, bodies } = self;
        let problem = json!({"description": "Refused or failed", "content": {"application/json": api.media::<Problem>()}});
        let mut operation = json!({"summary": summary, "parameters": parameters, "responses": {status: reply, "default": problem}});
        if let Some(operation) = operation.as_object_mut().filter(|_| !bodies.is_empty()) {
            operation.insert("requestBody".into(), json!({"required": true, "content": bodies}));
        }
        if let Some(methods) = api.paths.entry(path).or_insert_with(|| json!({})).as_object_mut() {
            methods.insert(method.into(), operation);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn every_route_is_described() {
        // A router tells its paths only when it is printed.
        let (router, document) = (format!("{:?}", crate::admin::api::routes()), document());
        let served = router
            .split('"')
            .filter(|text| text.len() > 1 && text.starts_with('/') && !text.contains("__private__"));
        let described = document["paths"].as_object().unwrap().keys().map(String::as_str);
        assert_eq!(served.collect::<BTreeSet<_>>(), described.collect::<BTreeSet<_>>());
    }

    #[test]
    fn every_reference_leads_to_a_schema() {
        let document = document();
        let text = document.to_string();
        let references: Vec<_> =
            text.split(r##""$ref":"#"##).skip(1).filter_map(|rest| rest.split('"').next()).collect();
        assert!(references.contains(&"/components/schemas/Explanation"));
        assert_eq!(references.into_iter().find(|reference| document.pointer(reference).is_none()), None);
    }
}
