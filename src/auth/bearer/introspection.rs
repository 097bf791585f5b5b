//! Asks an OAuth 2 server about a token (RFC 7662).

use http::StatusCode;
use serde_json::{Map, Value};
use url::Url;

use super::claims;
use super::client::{Client, basic};
use super::settings::ClaimSettings;
use super::status::{TokenStatus, lifetime};

pub async fn ask(
    client: &Client,
    url: &Url,
    login: Option<&(String, String)>,
    settings: &ClaimSettings,
    token: &str,
) -> Result<TokenStatus, String> {
    let authorization = login.map(|(id, secret)| basic(id, secret));
    let form = [("token", token), ("token_type_hint", "access_token")];
    let answer = client.post(url.as_str(), authorization.as_deref(), &form).await?;
    let says = |member, value: Value| {
        answer.json_of_any_status::<Value>().is_some_and(|document| document.get(member) == Some(&value))
    };
    match answer.status {
        StatusCode::BAD_REQUEST if says("error", "unsupported_token_type".into()) => {
            return Ok(TokenStatus::Unsupported);
        }
        // Django OAuth Toolkit answers so for a token that it does not know.
        StatusCode::UNAUTHORIZED if says("active", false.into()) => return Ok(TokenStatus::Inactive),
        status @ (StatusCode::UNAUTHORIZED | StatusCode::FORBIDDEN) => {
            return Err(format!("{url} answered {status}; check --introspection-client-id and its secret"));
        }
        _ => {}
    }
    let claims: Map<String, Value> = answer.json()?;
    if !claims
        .get("active")
        .and_then(Value::as_bool)
        .ok_or_else(|| format!("{url} gave no boolean `active`"))?
    {
        return Ok(TokenStatus::Inactive);
    }
    Ok(TokenStatus::Active {
        user: claims::accept(&claims, None, settings).map(|(user, _)| user),
        lifetime: claims.get("exp").and_then(Value::as_f64).map(|expires| lifetime(expires - claims::now())),
    })
}
