//! The user and roles that a gateway in front, such as geOrchestra's, has signed in.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_PAD_INDIFFERENT;
use http::{HeaderMap, HeaderName};

use super::AuthError;
use super::credential::header_text;
use crate::filter::Literal;
use crate::policy::{Attributes, Claims};

pub struct Gateway {
    pub user_header: HeaderName,
    pub roles_header: Option<HeaderName>,
    /// Each becomes the attribute of that name.
    pub attribute_headers: Vec<(String, HeaderName)>,
    pub admin_roles: Vec<String>,
}

impl Gateway {
    /// `None` if the gateway names nobody, as it does for a visitor who has not signed in.
    pub fn read(&self, headers: &HeaderMap, trusted: bool) -> Result<Option<Claims>, AuthError> {
        let Some(user) = single(headers, &self.user_header)? else { return Ok(None) };
        if !trusted {
            return Err(AuthError::UntrustedGateway(self.user_header.clone()));
        }
        let roles = self.roles_header.as_ref().map(|name| single(headers, name)).transpose()?.flatten();
        let roles = roles.unwrap_or_default();
        let roles = roles.split([';', ',']).map(str::trim).filter(|role| !role.is_empty());
        let mut attributes = Attributes::new();
        for (attribute, name) in &self.attribute_headers {
            attributes
                .extend(single(headers, name)?.map(|value| (attribute.into(), vec![Literal::Text(value)])));
        }
        let administrator = roles.clone().any(|role| self.admin_roles.iter().any(|admin| admin == role));
        Ok(Some(Claims {
            name: user.into(),
            roles: roles.map(Into::into).collect(),
            attributes,
            administrator,
            ..Claims::default()
        }))
    }
}

/// A second copy can only be the client's, which the gateway failed to remove.
fn single(headers: &HeaderMap, name: &HeaderName) -> Result<Option<String>, AuthError> {
    let mut values = headers.get_all(name).iter();
    match (values.next(), values.next()) {
        (value, None) => {
            let text = value.map(|value| decoded(name, value.as_bytes())).transpose()?;
            Ok(text.filter(|text| !text.is_empty()))
        }
        _ => Err(AuthError::Malformed("a gateway's header came more than once")),
    }
}

/// geOrchestra's security proxy may encode a value. From another gateway, that would be a name of someone's choice.
fn decoded(name: &HeaderName, value: &[u8]) -> Result<String, AuthError> {
    let Some(encoded) = value.strip_prefix(b"{base64}").filter(|_| name.as_str().starts_with("sec-")) else {
        return Ok(header_text(value));
    };
    let text = STANDARD_PAD_INDIFFERENT.decode(encoded).ok().and_then(|bytes| String::from_utf8(bytes).ok());
    text.filter(|text| !text.contains(char::is_control)).ok_or(AuthError::Malformed(
        "a gateway's header starts with {base64}, but holds no line of UTF-8 in Base64",
    ))
}
