//! Corners of the embedded API, as a running GeoFence 3.7.2 answers them.

use serde_json::json;

use super::{Api, empty};

#[test]
fn lists_and_counts() {
    let rig = empty();
    let api = Api::new(&rig, "/rest/geofence");
    assert_eq!(api.get("/info").text(), "default-gs");
    let insert = |fields| {
        format!(
            "<BatchOperation service='rules' type='insert'><Rule><access>DENY</access>{fields}</Rule></BatchOperation>"
        )
    };
    let batch = format!("<Batch>{}{}</Batch>", insert("<userName>ana</userName>"), insert(""));
    api.send("POST /batch/exec", &batch, 200);
    for (call, count) in
        [("?page=0&entries=0", 2), ("/count?userName=", 1), ("/count?userName=&userAny=false", 0)]
    {
        assert_eq!(api.json(&format!("/rules{call}"))["count"], count, "{call}");
    }
}

#[test]
fn attributes_may_be_named_by_their_class() {
    let rig = empty();
    let api = Api::new(&rig, "/rest/geofence");
    let attributes = json!({"org.geoserver.geofence.server.rest.xml.JaxbRule$LayerAttribute": [{"name": "depth", "accessType": "READONLY"}]});
    let rule = json!({"access": "ALLOW", "layer": "wells", "layerDetails": {"layerAttributes": attributes}});
    let stored = api.json(&format!("/rules/id/{}", api.create("/rules", &rule.to_string())));
    assert_eq!(stored["layerDetails"]["attributes"][0]["name"], "depth");
}
