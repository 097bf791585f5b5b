//! The credentials that a request carries, as yet unchecked.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_PAD_INDIFFERENT;
use http::header::AUTHORIZATION;
use http::{HeaderMap, HeaderValue};

use super::{AuthError, key};
use crate::policy::{Policy, UrlKey, User};

const KEY_PARAMETER: &str = "authkey";
const TOKEN_PARAMETER: &str = "access_token";
/// One of each kind. Every credential is checked, so their number is bounded.
const MOST: usize = 3;

#[derive(PartialEq)]
#[cfg_attr(test, derive(Debug))]
pub enum Credential {
    Password { user: String, password: String },
    Token(String),
    UrlToken(String),
    Key(String),
}

impl Credential {
    pub fn all(headers: &HeaderMap, query: Option<&str>) -> Result<Vec<Self>, AuthError> {
        // Most queries hold neither name, and are spared the decoding.
        let query = query.unwrap_or_default().as_bytes();
        let starts = std::iter::once(0).chain(memchr::memchr_iter(b'&', query).map(|at| at + 1));
        let may_be_one = |rest: &&[u8]| matches!(rest, [b'a' | b'A' | b'%', ..]);
        let rests = starts.filter_map(|at| query.get(at..)).filter(may_be_one);
        let parameters = rests.filter_map(|rest| form_urlencoded::parse(rest).next());
        let in_url = parameters.filter_map(|(name, value)| match name {
            name if name.eq_ignore_ascii_case(KEY_PARAMETER) => Some(Ok(Self::Key(value.into()))),
            name if name.eq_ignore_ascii_case(TOKEN_PARAMETER) => Some(Ok(Self::UrlToken(value.into()))),
            _ => None,
        });
        let mut all = Vec::new();
        for credential in headers.get_all(AUTHORIZATION).iter().map(Self::from_header).chain(in_url) {
            let credential = credential?;
            // A client that follows an advertised link may add its key a second time.
            if !all.contains(&credential) {
                all.push(credential);
            }
            if all.len() > MOST {
                return Err(AuthError::Conflicting);
            }
        }
        Ok(all)
    }

    /// The record of a URL key, whether or not the key is still valid.
    pub fn stored_key<'a>(&self, policy: &'a Policy) -> Option<(&'a User, &'a UrlKey)> {
        if let Self::Key(sent) = self { key::find(policy, sent) } else { None }
    }

    /// What an advertised link must repeat for a client that signs in by its URL.
    pub fn into_link_parameter(self) -> Option<(&'static str, String)> {
        match self {
            Self::Key(key) => Some((KEY_PARAMETER, key)),
            Self::UrlToken(token) => Some((TOKEN_PARAMETER, token)),
            Self::Password { .. } | Self::Token(_) => None,
        }
    }

    fn from_header(header: &HeaderValue) -> Result<Self, AuthError> {
        match header.to_str().ok().and_then(|text| text.split_once(' ')) {
            Some((scheme, pair)) if scheme.eq_ignore_ascii_case("basic") => Self::from_basic(pair.trim())
                .ok_or(AuthError::Malformed("Basic credentials must be user:password in Base64")),
            Some((scheme, token)) if scheme.eq_ignore_ascii_case("bearer") => {
                Ok(Self::Token(token.trim().into()))
            }
            _ => Err(AuthError::Malformed(
                "the Authorization header must hold Basic credentials or a Bearer token",
            )),
        }
    }

    fn from_basic(encoded: &str) -> Option<Self> {
        let pair = header_text(&STANDARD_PAD_INDIFFERENT.decode(encoded).ok()?);
        let (user, password) = pair.split_once(':')?;
        Some(Self::Password { user: user.into(), password: password.into() })
    }
}

/// The record of the URL key among the parameters that links repeat.
pub fn linked_key<'a>(policy: &'a Policy, parameters: &[(&str, String)]) -> Option<&'a UrlKey> {
    let (_, sent) = parameters.iter().find(|(name, _)| *name == KEY_PARAMETER)?;
    key::find(policy, sent).map(|(_, record)| record)
}

/// Whether a parameter of this name is for signing in, and so is not GeoServer's to see.
pub fn is_credential(parameter: &str) -> bool {
    [KEY_PARAMETER, TOKEN_PARAMETER].iter().any(|name| name.eq_ignore_ascii_case(parameter))
}

/// The tokens in a query, as a query. A key, which is handed round in links, opens only the OGC services.
pub fn only_tokens(query: &str) -> String {
    let tokens = form_urlencoded::parse(query.as_bytes())
        .filter(|(name, _)| name.eq_ignore_ascii_case(TOKEN_PARAMETER));
    form_urlencoded::Serializer::new(String::new()).extend_pairs(tokens).finish()
}

/// UTF-8, or else HTTP's older Latin-1, which Python's and Java's clients still send.
pub fn header_text(bytes: &[u8]) -> String {
    str::from_utf8(bytes).map_or_else(|_| encoding_rs::mem::decode_latin1(bytes).into(), Into::into)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(authorization: Option<&str>, query: &str) -> Result<Vec<Credential>, AuthError> {
        let headers = authorization.iter().map(|value| (AUTHORIZATION, value.parse().unwrap())).collect();
        Credential::all(&headers, Some(query))
    }

    #[test]
    fn a_password_may_hold_colons_and_come_in_either_encoding() {
        for pair in ["zoë:a:é".as_bytes(), b"zo\xeb:a:\xe9"] {
            let header = format!("basic  {}", STANDARD_PAD_INDIFFERENT.encode(pair));
            let expected = Credential::Password { user: "zoë".into(), password: "a:é".into() };
            assert_eq!(read(Some(&header), "").unwrap(), [expected]);
        }
    }

    #[test]
    fn an_unreadable_header_is_not_taken_for_no_header() {
        for header in ["", "Basic", "Basic !!", "Basic bm9jb2xvbg==", "Negotiate abc"] {
            assert!(matches!(read(Some(header), ""), Err(AuthError::Malformed(_))), "{header}");
        }
    }

    #[test]
    fn a_repeated_key_counts_once_and_many_keys_are_refused() {
        assert_eq!(read(None, "AUTHKEY=k&service=WMS&authkey=k").unwrap(), [Credential::Key("k".into())]);
        assert!(matches!(read(None, "authkey=1&authkey=2&authkey=3&authkey=4"), Err(AuthError::Conflicting)));
    }
}
