//! Tells an access token from the other things that a provider signs with the same keys (RFC 8725, 3.11).
//!
//! Many providers give access tokens no type, so a token that says nothing of its type is taken for one.

use serde_json::{Map, Value};

/// Claims that hold nothing but the token's type, so that an unknown value is refused.
const TYPE_CLAIMS: [&str; 4] = ["typ", "token_use", "token_usage", "tokenName"];
/// Claims that some providers use for the type, and others for something else.
const SHARED_CLAIMS: [&str; 3] = ["token_type", "tokenType", "type"];
/// OpenID Connect defines these for ID tokens alone.
const ID_TOKEN_CLAIMS: [&str; 3] = ["at_hash", "c_hash", "s_hash"];

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum TokenType {
    Access,
    Id,
    Other,
}

impl TokenType {
    /// Where the header and the claims disagree, the one that is least acceptable counts.
    pub fn of(header_type: Option<&str>, claims: &Map<String, Value>) -> Self {
        let in_header = header_type.and_then(|name| {
            Self::named(name).or(name.to_ascii_lowercase().ends_with("+jwt").then_some(Self::Other))
        });
        let stated = TYPE_CLAIMS.iter().filter_map(|claim| match claims.get(*claim)? {
            Value::Null => None,
            Value::String(name) if name.eq_ignore_ascii_case("jwt") => None,
            value => value.as_str().and_then(Self::named).or(Some(Self::Other)),
        });
        let hinted = SHARED_CLAIMS.iter().filter_map(|claim| Self::named(claims.get(*claim)?.as_str()?));
        let is_event = claims.get("events").is_some_and(Value::is_object);
        let has_id_claim = ID_TOKEN_CLAIMS.iter().any(|claim| claims.contains_key(*claim));
        let said = stated.chain(hinted).chain(in_header).chain(is_event.then_some(Self::Other)).max();
        said.unwrap_or(if has_id_claim { Self::Id } else { Self::Access })
    }

    fn named(name: &str) -> Option<Self> {
        let name = name.trim().to_ascii_lowercase();
        let name = name.trim_start_matches("application/").trim_end_matches("+jwt");
        match name.trim_end_matches("token").trim_end_matches(['_', '-', ' ']) {
            "at" | "access" | "bearer" | "dpop" => Some(Self::Access),
            "id" | "identity" => Some(Self::Id),
            "refresh" | "offline" | "logout" => Some(Self::Other),
            _ => None,
        }
    }
}
