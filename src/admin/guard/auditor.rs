//! What an auditor may call: whatever reads the policy and its records, but no secret and none of the data
//! that the rules keep from them.

use http::Method;

use crate::admin::query::Query;
use crate::admin::target::Target;

const READ: [&str; 29] = [
    "/api/v1/audit",
    "/api/v1/decisions",
    "/api/v1/history",
    "/api/v1/lint",
    "/api/v1/openapi.json",
    "/api/v1/reach",
    "/api/v1/users",
    "/api/v1/who",
    "/authzStandardApi",
    "/console/calls/acls",
    "/console/calls/admin-rules",
    "/console/calls/groups",
    "/console/calls/history",
    "/console/calls/layer",
    "/console/calls/layers",
    "/console/calls/map",
    "/console/calls/record",
    "/console/calls/roles",
    "/console/calls/rules",
    "/console/calls/users",
    "/geofence/rest/adminrules",
    "/geofence/rest/groups",
    "/geofence/rest/instances",
    "/geofence/rest/rules",
    "/geofence/rest/users",
    "/rest/geofence",
    "/rest/security/acl",
    "/rest/security/roles",
    "/rest/security/usergroup",
];

pub fn may_call(target: &Target, method: &Method) -> bool {
    match (target.path.as_str(), method) {
        ("/api/v1/explain" | "/console/calls/area", &Method::POST) => true,
        (_, method) if ![Method::GET, Method::HEAD].contains(method) || target.moves_rules() => false,
        ("/api/v1/policy", _) => Query::new(target.uri.query()).all("secrets").eq(["false"]),
        _ => READ.iter().any(|base| target.is_under(base)),
    }
}
