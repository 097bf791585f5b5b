//! The OpenAPI description of `/api/v1`. Its schemas come from the types that the handlers read and write.

use schemars::generate::SchemaSettings;
use serde_json::{Map, Value, json};

use super::description::Description;
use super::{audit, catalog, decisions, history, insight, keys, policy};

pub fn document() -> Value {
    let settings = SchemaSettings::draft2020_12().with(|settings| {
        settings.definitions_path = "/components/schemas".into();
        settings.meta_schema = None;
    });
    let mut api = Description { paths: Map::new(), schemas: settings.into_generator() };
    for describe in [
        insight::describe,
        policy::describe,
        history::describe,
        audit::describe,
        decisions::describe,
        keys::describe,
        catalog::describe,
    ] {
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

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn every_route_is_described() {
        // axum shows a router's paths only in its `Debug` output.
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
