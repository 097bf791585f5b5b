//! A verified token's claims as a user, roles and attributes.

use serde_json::{Map, Value};

use super::Settings;
use crate::filter::Literal;
use crate::policy::{Attributes, Claims};

/// `None` if the claim that should name the user does not.
pub fn read(claims: &Map<String, Value>, settings: &Settings) -> Option<Claims> {
    let attributes = flatten(claims);
    let name = match attributes.get(settings.user_claim.as_str())?.as_slice() {
        [Literal::Text(name)] if !name.is_empty() => name.clone(),
        [Literal::Integer(number)] => number.to_string(),
        _ => return None,
    };
    // Some providers let a user enter any address.
    let unverified = |value: &Value| *value == false || *value == "false";
    if settings.user_claim == "email" && claims.get("email_verified").is_some_and(unverified) {
        return None;
    }
    let mut roles = Vec::new();
    for claim in &settings.role_claims {
        for value in members(&attributes, claim) {
            match value {
                Literal::Text(scopes) if claim == "scope" || claim == "scp" => {
                    roles.extend(scopes.split_whitespace().map(String::from));
                }
                Literal::Text(role) => roles.push(role.clone()),
                _ => {}
            }
        }
    }
    let administrator = roles.iter().any(|role| settings.admin_roles.contains(role));
    let groups = members(&attributes, "groups").filter_map(|group| match group {
        Literal::Text(group) => Some(group.into()),
        _ => None,
    });
    let (roles, groups) = (roles.into_iter().map(Into::into).collect(), groups.collect());
    Some(Claims { name: name.into(), roles, groups, attributes, administrator })
}

/// What a claim lists: names, or objects that have the name as their `value` (RFC 9068, 2.2.3.1).
fn members<'a>(attributes: &'a Attributes, claim: &str) -> impl Iterator<Item = &'a Literal> + use<'a> {
    [attributes.get(claim), attributes.get(format!("{claim}.value").as_str())].into_iter().flatten().flatten()
}

/// Names nested claims by their path, as in `realm_access.roles`.
fn flatten(claims: &Map<String, Value>) -> Attributes {
    let mut attributes = Attributes::new();
    let mut pending: Vec<_> = claims.iter().map(|(name, value)| (name.clone(), value)).collect();
    while let Some((path, value)) = pending.pop() {
        let literal = match value {
            Value::Object(members) => {
                pending.extend(members.iter().map(|(name, value)| (format!("{path}.{name}"), value)));
                None
            }
            Value::Array(items) => {
                pending.extend(items.iter().rev().map(|item| (path.clone(), item)));
                None
            }
            Value::String(text) => Some(Literal::Text(text.clone())),
            Value::Number(number) => {
                number.as_i64().map(Literal::Integer).or(number.as_f64().map(Literal::Decimal))
            }
            Value::Bool(value) => Some(Literal::Boolean(*value)),
            Value::Null => None,
        };
        if let Some(literal) = literal {
            attributes.entry(path.into()).or_default().push(literal);
        }
    }
    attributes
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn roles_and_groups_may_be_objects() {
        let settings = Settings {
            issuer: String::new(),
            audiences: Vec::new(),
            user_claim: "sub".into(),
            role_claims: vec!["roles".into()],
            admin_roles: Vec::new(),
            tls: rustls::ClientConfig::builder_with_provider(crate::server::tls::provider().into())
                .with_safe_default_protocol_versions()
                .unwrap()
                .with_root_certificates(rustls::RootCertStore::empty())
                .with_no_client_auth(),
        };
        let claims = json!({"sub": "olga", "roles": ["A", {"value": "B"}], "groups": [{"value": "c", "display": "D"}]});
        let Claims { roles, groups, .. } = read(claims.as_object().unwrap(), &settings).unwrap();
        assert_eq!(json!([roles, groups]), json!([["A", "B"], ["c"]]));
    }

    #[test]
    fn claims_keep_their_types_under_their_paths() {
        let claims = json!({"a": {"b": ["x", 2]}, "https://example.org/c": true, "d": null});
        assert_eq!(
            serde_json::to_value(flatten(claims.as_object().unwrap())).unwrap(),
            json!({"a.b": ["x", 2], "https://example.org/c": [true]})
        );
    }
}
