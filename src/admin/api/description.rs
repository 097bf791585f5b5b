//! Builds the OpenAPI description of one module's routes.

use schemars::JsonSchema;
use schemars::generate::SchemaGenerator;
use serde_json::{Map, Value, json};

use super::problem::Problem;

/// Each module describes its own routes: `api.route("get", "/lint", "...").gives::<Lint>()`.
pub struct Description {
    pub(super) paths: Map<String, Value>,
    pub(super) schemas: SchemaGenerator,
}

/// One method of one path. It is complete with its reply.
#[must_use]
pub struct Route<'a> {
    pub(super) api: &'a mut Description,
    pub(super) method: &'static str,
    pub(super) path: &'static str,
    pub(super) summary: &'static str,
    pub(super) parameters: Vec<Value>,
    pub(super) bodies: Map<String, Value>,
}

impl Description {
    pub fn route(&mut self, method: &'static str, path: &'static str, summary: &'static str) -> Route<'_> {
        let names = path.split('/').filter_map(|segment| segment.strip_prefix('{')?.strip_suffix('}'));
        let parameters = names
            .map(|name| json!({"name": name, "in": "path", "required": true, "schema": {"type": "string"}}));
        Route { api: self, method, path, summary, parameters: parameters.collect(), bodies: Map::new() }
    }

    pub(super) fn media<T: JsonSchema>(&mut self) -> Value {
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

    pub(super) fn ends(self, status: &str, reply: Value) {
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
