//! A signed JWT in its compact form (RFC 7515), as yet unchecked.
//!
//! It is read here because the jsonwebtoken crate refuses a header that names ES512.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::{Map, Value};

use super::jwk::{Algorithm, Jwk};

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum JwsError {
    #[error("it is not a signed JWT")]
    NotOne,
    #[error("it is signed with a shared secret, not a public-key algorithm")]
    SharedSecret,
    #[error("it is signed with an unknown algorithm")]
    UnknownAlgorithm,
    #[error("it is malformed")]
    Malformed,
    #[error("none of the provider's keys signed it")]
    Forged,
}

#[derive(Deserialize)]
struct Header {
    alg: String,
    kid: Option<String>,
    typ: Option<String>,
    /// Extensions that must be understood. None is.
    crit: Option<IgnoredAny>,
}

pub struct Jws<'a> {
    algorithm: Algorithm,
    key_id: Option<String>,
    pub typ: Option<String>,
    signed: &'a str,
    payload: &'a str,
    signature: Vec<u8>,
}

impl<'a> Jws<'a> {
    /// Whether the token has this form at all. Any other is opaque.
    pub fn is_one(token: &str) -> bool {
        parts(token).is_some()
    }

    pub fn parse(token: &'a str) -> Result<Self, JwsError> {
        let (header, signed, payload, signature) = parts(token).ok_or(JwsError::NotOne)?;
        let algorithm = Algorithm::named(&header.alg).ok_or(match header.alg.as_str() {
            "none" => JwsError::NotOne,
            name if name.starts_with("HS") => JwsError::SharedSecret,
            _ => JwsError::UnknownAlgorithm,
        })?;
        let signature = BASE64_URL_SAFE_NO_PAD.decode(signature).ok().filter(|_| header.crit.is_none());
        let signature = signature.ok_or(JwsError::Malformed)?;
        Ok(Self { algorithm, key_id: header.kid, typ: header.typ, signed, payload, signature })
    }

    /// Those of the keys that may have signed it.
    pub fn candidates<'k>(&self, keys: &'k [Jwk]) -> impl Iterator<Item = &'k Jwk> {
        keys.iter().filter(|key| key.fits(self.key_id.as_deref(), self.algorithm))
    }

    /// The only way to the claims.
    pub fn verified_claims(&self, keys: &[Jwk]) -> Result<Map<String, Value>, JwsError> {
        let has_signed = |key: &Jwk| key.verifies(self.algorithm, self.signed.as_bytes(), &self.signature);
        if !self.candidates(keys).any(has_signed) {
            return Err(JwsError::Forged);
        }
        json(self.payload).ok_or(JwsError::Malformed)
    }
}

/// The header, what is signed, the payload and the signature.
fn parts(token: &str) -> Option<(Header, &str, &str, &str)> {
    let (signed, signature) = token.rsplit_once('.')?;
    let (header, payload) = signed.split_once('.').filter(|(_, payload)| !payload.contains('.'))?;
    Some((json(header)?, signed, payload, signature))
}

fn json<T: DeserializeOwned>(encoded: &str) -> Option<T> {
    serde_json::from_slice(&BASE64_URL_SAFE_NO_PAD.decode(encoded).ok()?).ok()
}
