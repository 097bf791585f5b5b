//! The claims of a verified JWT or of an introspection response as a user, roles and attributes.

use serde_json::{Map, Value};
use smol_str::{SmolStr, ToSmolStr};

use super::settings::ClaimSettings;
use super::token_type::TokenType;
use crate::filter::Literal;
use crate::policy::{Attributes, Claims};

/// Seconds by which the provider's clock may differ from ours.
const LEEWAY: f64 = 5.0;
const GROUPS: &str = "groups";
/// What Microsoft's providers send in place of too many groups, beside `_claim_names`.
const GROUP_OVERAGE: [&str; 3] =
    ["hasgroups", "groups:src1", "http://schemas.microsoft.com/claims/groups.link"];

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ClaimError {
    #[error("it has no claim {0:?}")]
    Missing(&'static str),
    #[error("its claim {0:?} is not a time")]
    NoTime(&'static str),
    #[error("it has expired")]
    Expired,
    #[error("it is not valid yet")]
    Early,
    #[error("it comes from another issuer")]
    OtherIssuer,
    #[error("it is meant for another audience")]
    OtherAudience,
    #[error("it is an ID token, not an access token")]
    IdToken,
    #[error("it is not an access token")]
    OtherType,
    #[error("it has no claim {0:?} to name its user")]
    NoUser(String),
    #[error("its email address is not verified")]
    UnverifiedEmail,
    #[error(
        "it says that its claim {0:?} was left out, so the rules for the user's roles and groups cannot be applied. \
         Have the provider send fewer groups, such as only those assigned to this application"
    )]
    LeftOut(String),
    #[error("its claim {0:?} must list names, or objects that have the name as their `value`")]
    Unreadable(String),
}

/// Seconds since 1970, as tokens give them.
pub fn now() -> f64 {
    jiff::Timestamp::now().as_millisecond() as f64 / 1000.0
}

/// The user of an access token that is valid here and now, and its `exp`. `header_type` is a JWT's `typ`.
pub fn accept(
    claims: &Map<String, Value>,
    header_type: Option<&str>,
    settings: &ClaimSettings,
) -> Result<(Claims, Option<f64>), ClaimError> {
    let expires = expiry(claims)?;
    if !settings.audiences.is_empty() {
        let given = claims.get("aud").filter(|it| !it.is_null()).ok_or(ClaimError::Missing("aud"))?;
        let given = given.as_array().map_or(std::slice::from_ref(given), Vec::as_slice);
        if !settings.audiences.iter().any(|ours| given.iter().any(|audience| audience == ours.as_str())) {
            return Err(ClaimError::OtherAudience);
        }
    }
    match TokenType::of(header_type, claims) {
        TokenType::Id if !settings.accepts_id_tokens => Err(ClaimError::IdToken),
        TokenType::Other => Err(ClaimError::OtherType),
        TokenType::Access | TokenType::Id => Ok((read(claims, settings)?, expires)),
    }
}

/// The `exp` of a token that is valid now.
pub fn expiry(claims: &Map<String, Value>) -> Result<Option<f64>, ClaimError> {
    let expires = time(claims, "exp")?;
    if expires.is_some_and(|expires| expires < now() - LEEWAY) {
        return Err(ClaimError::Expired);
    }
    if time(claims, "nbf")?.is_some_and(|start| start > now() + LEEWAY) {
        return Err(ClaimError::Early);
    }
    Ok(expires)
}

fn time(claims: &Map<String, Value>, claim: &'static str) -> Result<Option<f64>, ClaimError> {
    let value = claims.get(claim).filter(|value| !value.is_null());
    value.map(|value| value.as_f64().ok_or(ClaimError::NoTime(claim))).transpose()
}

pub(super) fn read(claims: &Map<String, Value>, settings: &ClaimSettings) -> Result<Claims, ClaimError> {
    let (attributes, nameless) = flatten(claims);
    let usual = if attributes.contains_key("username") { "username" } else { "sub" };
    let user_claim = settings.user_claim.as_deref().unwrap_or(usual);
    let name = match attributes.get(user_claim).map(Vec::as_slice) {
        Some([Literal::Text(name)]) if !name.is_empty() => name.into(),
        Some([Literal::Integer(number)]) => number.to_smolstr(),
        _ => return Err(ClaimError::NoUser(user_claim.into())),
    };
    // Some providers let a user enter any address.
    if user_claim == "email"
        && (flag(claims, "email_verified") == Some(false) || is_distributed(claims, "email_verified"))
    {
        return Err(ClaimError::UnverifiedEmail);
    }
    if GROUP_OVERAGE.iter().any(|claim| claims.get(*claim).is_some_and(|value| !is_false(value))) {
        return Err(ClaimError::LeftOut(GROUPS.into()));
    }
    let list = |claim: &str| {
        // Objects of another shape are read where a setting names a path into them.
        let is_entered = || settings.role_claims.iter().any(|path| path != claim && is_within(path, claim));
        if is_distributed(claims, claim) {
            Err(ClaimError::LeftOut(claim.into()))
        } else if nameless.iter().any(|path| path == claim) && !is_entered() {
            Err(ClaimError::Unreadable(claim.into()))
        } else {
            names(&attributes, claim)
        }
    };
    let mut roles = Vec::new();
    for claim in &settings.role_claims {
        match (list(claim)?, claim.as_str()) {
            (scopes, "scope" | "scp") => {
                roles.extend(scopes.iter().flat_map(|scopes| scopes.split_whitespace()).map(SmolStr::new));
            }
            (listed, _) => roles.extend(listed),
        }
    }
    let administrator = roles.iter().any(|role| settings.admin_roles.iter().any(|admin| admin == role));
    let groups = list(GROUPS)?;
    Ok(Claims { name, roles, groups, attributes, administrator, ambiguous: Vec::new() })
}

/// Anything but `true` counts as false.
fn flag(claims: &Map<String, Value>, claim: &str) -> Option<bool> {
    let value = claims.get(claim).filter(|value| !value.is_null())?;
    Some(*value == true || *value == 1 || value.as_str().is_some_and(|it| it.eq_ignore_ascii_case("true")))
}

fn is_false(value: &Value) -> bool {
    value.is_null() || *value == false || value.as_str().is_some_and(|it| it.eq_ignore_ascii_case("false"))
}

/// Whether the token says that the claim is to be had elsewhere (OpenID Connect Core, 5.6.2).
fn is_distributed(claims: &Map<String, Value>, path: &str) -> bool {
    match claims.get("_claim_names") {
        Some(Value::Object(names)) => names.keys().any(|name| is_within(path, name)),
        // Which claims are meant cannot be told.
        None | Some(Value::Null) => claims.get("_claim_sources").is_some_and(|sources| !sources.is_null()),
        Some(_) => true,
    }
}

fn is_within(path: &str, claim: &str) -> bool {
    path.strip_prefix(claim).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// What a claim lists: names, or objects that have the name as their `value` (RFC 9068, 2.2.3.1).
fn names(attributes: &Attributes, claim: &str) -> Result<Vec<SmolStr>, ClaimError> {
    let lists = [attributes.get(claim), attributes.get(format!("{claim}.value").as_str())];
    let name = |value: &Literal| match value {
        Literal::Text(name) => Ok(name.into()),
        Literal::Integer(number) => Ok(number.to_smolstr()),
        _ => Err(ClaimError::Unreadable(claim.into())),
    };
    lists.into_iter().flatten().flatten().map(name).collect()
}

/// Names nested claims by their path, as in `realm_access.roles`. Also gives the paths of objects without a `value`.
fn flatten(claims: &Map<String, Value>) -> (Attributes, Vec<String>) {
    let (mut attributes, mut nameless) = (Attributes::new(), Vec::new());
    let mut pending: Vec<_> = claims.iter().map(|(name, value)| (name.clone(), value)).collect();
    while let Some((path, value)) = pending.pop() {
        let literal = match value {
            Value::Object(members) => {
                if !members.is_empty() && members.get("value").is_none_or(|it| it.is_null() || it.is_object())
                {
                    nameless.push(path.clone());
                }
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
    (attributes, nameless)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn roles_and_groups_may_be_objects() {
        let settings = ClaimSettings { role_claims: vec!["roles".into()], ..ClaimSettings::default() };
        let claims = json!({"sub": "olga", "roles": ["A", 7, {"value": "B"}], "groups": [{"value": "c", "display": "D"}]});
        let Claims { roles, groups, .. } = read(claims.as_object().unwrap(), &settings).unwrap();
        assert_eq!(json!([roles, groups]), json!([["A", "7", "B"], ["c"]]));
    }

    #[test]
    fn claims_keep_their_types_under_their_paths() {
        let claims = json!({"a": {"b": ["x", 2]}, "https://example.org/c": true, "d": null});
        assert_eq!(
            serde_json::to_value(flatten(claims.as_object().unwrap()).0).unwrap(),
            json!({"a.b": ["x", 2], "https://example.org/c": [true]})
        );
    }
}
