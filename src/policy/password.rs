//! Password hashes.

use std::fmt;
use std::sync::Arc;

use argon2::password_hash::phc::{Output, PasswordHash, Salt};
use argon2::{Algorithm, Argon2, Block, Params, Version};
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
/// glibc keeps freed buffers of up to 32 MiB, one or more for each thread, and gives larger ones back at once.
/// What is reserved and never written takes no memory.
const LEAST_RESERVED_BLOCKS: usize = (33 << 20) / Block::SIZE;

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
        let mut hash = PasswordHash {
            algorithm: Algorithm::Argon2id.ident(),
            version: Some(Version::default().into()),
            params: (&Params::DEFAULT).try_into().map_err(PolicyError::invalid)?,
            salt: Some(Salt::new(&rand::random::<[u8; 16]>()).map_err(PolicyError::invalid)?),
            hash: None,
        };
        let output = argon2_output(&composed(clear), &hash);
        hash.hash = Some(output.ok_or_else(|| PolicyError::invalid("the password cannot be hashed"))?);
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
        // Outputs are compared in constant time.
        argon2(&self.0).is_some_and(|hash| argon2_output(&clear, &hash) == hash.hash)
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
    let cost = Params::try_from(&parsed).ok()?;
    (cost.m_cost() <= MAX_KIBIBYTES && cost.t_cost() <= MAX_PASSES).then_some(parsed)
}

/// What the password gives with the algorithm, cost and salt of `like`.
fn argon2_output(clear: &str, like: &PasswordHash) -> Option<Output> {
    let algorithm = Algorithm::try_from(like.algorithm.as_str()).ok()?;
    let version = like.version.map(Version::try_from).transpose().ok()?.unwrap_or_default();
    let cost = Params::try_from(like).ok()?;
    let mut memory = Vec::new();
    memory.try_reserve_exact(cost.block_count().max(LEAST_RESERVED_BLOCKS)).ok()?;
    memory.resize(cost.block_count(), Block::new());
    let mut output = vec![0; cost.output_len().unwrap_or(Params::DEFAULT_OUTPUT_LEN)];
    let argon2 = Argon2::new(algorithm, version, cost);
    argon2.hash_password_into_with_memory(clear.as_bytes(), like.salt.as_ref()?, &mut output, memory).ok()?;
    Output::new(&output).ok()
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
    fn hashes_are_those_of_the_librarys_own_hasher() {
        use argon2::password_hash::{PasswordHasher, PasswordVerifier};
        let ours = Password::hash("tide").unwrap();
        assert!(Argon2::default().verify_password(b"tide", ours.as_hash()).is_ok());
        let other = Argon2::new(Algorithm::Argon2i, Version::V0x10, Params::new(70, 3, 2, Some(20)).unwrap());
        let theirs = Password::from_hash(&other.hash_password(b"tide").unwrap().to_string()).unwrap();
        assert!(theirs.verify("tide") && !theirs.verify("ebb"));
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
