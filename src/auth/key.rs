//! URL keys, for clients that can send nothing but a URL.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use jiff::Timestamp;
use sha2::{Digest, Sha256};
use smol_str::{SmolStr, format_smolstr};

use super::AuthError;
use crate::policy::{Caller, Policy, UrlKey, User};

/// A new key, and the record that is kept in its place.
pub fn issue(label: Option<String>, expires: Option<Timestamp>) -> (String, UrlKey) {
    // The prefix lets a scanner find a key that was published by mistake.
    let key = format!("mwk_{}", BASE64_URL_SAFE_NO_PAD.encode(rand::random::<[u8; 24]>()));
    let id = format_smolstr!("{:016x}", rand::random::<u64>());
    let created = Timestamp::from_second(Timestamp::now().as_second()).ok();
    let record = UrlKey { id, hash: hash(&key), label, created, expires };
    (key, record)
}

pub fn caller(policy: &Policy, key: &str) -> Result<Caller, AuthError> {
    let directory = policy.directory();
    let (user, record) = find(policy, key).ok_or(AuthError::WrongKey)?;
    match user.enabled && record.expires.is_none_or(|expires| Timestamp::now() < expires) {
        true => Ok(directory.as_caller(user)),
        false => Err(AuthError::WrongKey),
    }
}

pub fn find<'a>(policy: &'a Policy, key: &str) -> Option<(&'a User, &'a UrlKey)> {
    policy.directory().key(&hash(key))
}

/// A key is random and long, so a fast hash protects it as well as a slow one.
fn hash(key: &str) -> SmolStr {
    let nibbles = Sha256::digest(key).into_iter().flat_map(|byte| [byte >> 4, byte & 15]);
    nibbles.filter_map(|nibble| char::from_digit(nibble.into(), 16)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stored_form_is_what_sha256sum_prints() {
        assert_eq!(hash("abc"), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
}
