//! Asks a GeoNode about a token, and about its user's groups. It has calls of its own for both.

use http::StatusCode;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use smol_str::SmolStr;
use url::Url;

use super::client::{Answer, Client};
use super::status::{TokenStatus, lifetime};
use crate::policy::Claims;

const NOT_IN_SEGMENT: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'@');

pub struct GeoNode<'a> {
    pub client: &'a Client,
    pub url: &'a Url,
    pub api_key: Option<&'a str>,
}

#[derive(Deserialize)]
struct TokenInfo {
    username: SmolStr,
    /// In milliseconds.
    expires_in: f64,
}

#[derive(Deserialize)]
struct Users {
    users: Vec<User>,
}

#[derive(Deserialize)]
struct User {
    username: SmolStr,
    groups: Vec<SmolStr>,
}

#[derive(Deserialize)]
struct Roles {
    groups: Vec<SmolStr>,
}

#[derive(Deserialize)]
struct AdminRole {
    #[serde(rename = "adminRole")]
    name: SmolStr,
}

impl GeoNode<'_> {
    pub async fn ask(&self, token: &str) -> Result<TokenStatus, String> {
        let answer = self.client.post(&self.at("o/v4/tokeninfo"), None, &[("token", token)]).await?;
        // Any other 403 is that of a web server in front, and says nothing of the token.
        let names_error = || answer.json_of_any_status::<Value>().is_some_and(|it| it.get("error").is_some());
        if answer.status == StatusCode::FORBIDDEN && names_error() {
            return Ok(TokenStatus::Inactive);
        }
        let TokenInfo { username, expires_in } = object(&answer)?;
        if expires_in <= 0.0 {
            return Ok(TokenStatus::Inactive);
        }
        let (groups, admin_role) = tokio::try_join!(self.groups(&username), self.admin_role())?;
        let user = Claims {
            administrator: self.is_superuser(&username, &groups, &admin_role).await?,
            // As GeoNode writes them in rules.
            roles: groups.iter().map(|group| format!("ROLE_{}", group.to_uppercase()).into()).collect(),
            groups,
            name: username,
            ..Claims::default()
        };
        Ok(TokenStatus::Active { user: Ok(user), lifetime: Some(lifetime(expires_in / 1000.0)) })
    }

    /// It also shows whether the API key is right.
    pub async fn admin_role(&self) -> Result<SmolStr, String> {
        Ok(object::<AdminRole>(&self.get("adminRole").await?)?.name)
    }

    async fn groups(&self, name: &str) -> Result<Vec<SmolStr>, String> {
        let path = format!("users/{}", utf8_percent_encode(name, NOT_IN_SEGMENT));
        let Users { users } = object(&self.get(&path).await?)?;
        // It also finds users by their email address, and lists them all for the name `users`.
        let user = users.into_iter().find(|user| user.username == name && !name.is_empty());
        user.map(|user| user.groups).ok_or_else(|| format!("{} does not list that user", self.at(&path)))
    }

    /// GeoNode adds the role to a superuser's groups, where it looks like a real group of that name.
    async fn is_superuser(&self, name: &str, groups: &[SmolStr], role: &str) -> Result<bool, String> {
        let count = |groups: &[SmolStr]| groups.iter().filter(|group| *group == role).count();
        if count(groups) != 1 {
            return Ok(count(groups) > 1);
        }
        let all = self.get("roles").await?;
        if all.status == StatusCode::NOT_FOUND {
            tracing::warn!("{} is not found, so {name:?} does not count as a superuser", self.at("roles"));
            return Ok(false);
        }
        let is_ambiguous = count(&object::<Roles>(&all)?.groups) > 1;
        if is_ambiguous {
            tracing::warn!(
                "GeoNode has a group {role:?}, whose members it lists like superusers, \
                 so {name:?} is no administrator; rename the group"
            );
        }
        Ok(!is_ambiguous)
    }

    async fn get(&self, path: &str) -> Result<Answer, String> {
        let (url, authorization) = (self.at(path), self.api_key.map(|key| format!("ApiKey {key}")));
        let answer = self.client.get(&url, authorization.as_deref()).await?;
        match answer.status {
            StatusCode::UNAUTHORIZED => {
                Err(format!("{url} answered 401; set MAPWARDEN_GEONODE_API_KEY to GeoNode's OAUTH2_API_KEY"))
            }
            _ => Ok(answer),
        }
    }

    fn at(&self, path: &str) -> String {
        format!("{}/api/{path}", self.url.as_str().trim_end_matches('/'))
    }
}

/// Serde by itself would also fill a struct from an array. Its message is left out, since it may quote a token.
fn object<T: DeserializeOwned>(answer: &Answer) -> Result<T, String> {
    serde_json::from_value(Value::Object(answer.json()?)).map_err(|_| "its answer is not GeoNode's".into())
}
