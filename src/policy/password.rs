//! Password hashes.

use std::fmt;
use std::sync::Arc;

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use icu_normalizer::ComposingNormalizerBorrowed;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;

use super::PolicyError;

const DIGEST1: &str = "digest1:";
const DIGEST1_ROUNDS: usize = 100_000;
/// An imported hash sets its own cost, and anyone can trigger a check, so the cost is capped.
const MAX_KIBIBYTES: u32 = 1 << 20;
const MAX_PASSES: u32 = 64;

/// Argon2id, or GeoServer's `digest1` until its owner next signs in.
#[derive(Clone, Eq, Hash, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Password(Arc<str>);

impl Password {
    /// Takes tens of milliseconds, like [`Password::verify`].
    pub fn hash(clear: &str) -> Result<Self, PolicyError> {
        if clear.is_empty() {
            return Err(PolicyError::invalid("a password cannot be empty"));
        }
        let hash =
            Argon2::default().hash_password(composed(clear).as_bytes()).map_err(PolicyError::invalid)?;
        Ok(Self(hash.to_string().into()))
    }

    /// A placeholder in a draft that is never stored. No password matches it.
    pub(super) fn stand_in() -> Self {
        Self("".into())
    }

    /// Reads what [`Password::as_hash`] gives.
    pub fn from_hash(hash: &str) -> Result<Self, PolicyError> {
        if digest1(hash).is_none() && argon2(hash).is_none() {
            return Err(PolicyError::invalid(
                "the password hash is neither Argon2 ($argon2id$...) of a bearable cost nor GeoServer's digest1:...",
            ));
        }
        Ok(Self(hash.into()))
    }

    pub fn as_hash(&self) -> &str {
        &self.0
    }

    pub fn verify(&self, clear: &str) -> bool {
        let clear = composed(clear);
        if let Some(stored) = digest1(&self.0) {
            let (salt, expected) = stored.split_at(16);
            let first = Sha256::new().chain_update(salt).chain_update(clear.as_bytes()).finalize();
            return (1..DIGEST1_ROUNDS)
                .fold(first, |hash, _| Sha256::digest(hash))
                .as_slice()
                .ct_eq(expected)
                .into();
        }
        argon2(&self.0).is_some_and(|hash| Argon2::default().verify_password(clear.as_bytes(), &hash).is_ok())
    }

    pub fn is_outdated(&self) -> bool {
        !self.0.starts_with("$argon2id$")
    }
}

/// Keyboards differ in whether an accent is a character of its own.
fn composed(clear: &str) -> std::borrow::Cow<'_, str> {
    ComposingNormalizerBorrowed::new_nfc().normalize(clear)
}

fn digest1(hash: &str) -> Option<[u8; 48]> {
    STANDARD.decode(hash.strip_prefix(DIGEST1)?).ok()?.try_into().ok()
}

fn argon2(hash: &str) -> Option<PasswordHash> {
    let parsed =
        PasswordHash::new(hash).ok().filter(|parsed| hash.starts_with("$argon2") && parsed.hash.is_some())?;
    let cost = argon2::Params::try_from(&parsed).ok()?;
    (cost.m_cost() <= MAX_KIBIBYTES && cost.t_cost() <= MAX_PASSES).then_some(parsed)
}

impl TryFrom<String> for Password {
    type Error = PolicyError;

    fn try_from(hash: String) -> Result<Self, PolicyError> {
        Self::from_hash(&hash)
    }
}

impl fmt::Debug for Password {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Password(..)")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hash_verifies_its_password_however_an_accent_is_typed() {
        let password = Password::from_hash(Password::hash("caf\u{e9}").unwrap().as_hash()).unwrap();
        assert!(password.verify("cafe\u{301}") && !password.verify("cafe") && !password.is_outdated());
    }

    #[test]
    fn geoservers_digest_verifies_and_is_outdated() {
        let hash = "digest1:AAECAwQFBgcICQoLDA0OD/iZ5DIrgLUBeL5TvujvdWfe3c34b8v/7gwenZGyeiPU";
        let password = Password::from_hash(hash).unwrap();
        assert!(password.verify("example") && !password.verify("Example") && password.is_outdated());
    }

    #[test]
    fn what_is_no_usable_hash_is_refused() {
        let costly = Password::hash("x").unwrap().as_hash().replace("m=19456", "m=99999999");
        for hash in ["secret", "digest1:AAEC", "$argon2id$", &costly] {
            assert!(Password::from_hash(hash).is_err(), "{hash}");
        }
    }
}
