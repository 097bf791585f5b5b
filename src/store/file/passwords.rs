//! The hashes of the passwords that a file gives in clear.

use std::sync::LazyLock;

use moka::sync::Cache;
use sha2::{Digest, Sha256};

use crate::policy::{Password, PolicyError};

/// So that an edit of a file with many passwords hashes only the new ones. It never leaves this process.
static MATCHES: LazyLock<Matches> =
    LazyLock::new(|| Matches { salt: rand::random(), known: Cache::new(100_000) });

/// The pairs of a hash and a password that are known to match, as salted digests.
struct Matches {
    salt: [u8; 32],
    known: Cache<[u8; 32], ()>,
}

impl Matches {
    fn key(&self, hash: &Password, clear: &str) -> [u8; 32] {
        let hash = Sha256::digest(hash.as_hash());
        Sha256::new_with_prefix(self.salt).chain_update(hash).chain_update(clear).finalize().into()
    }
}

/// The stored hash if it still fits, since a new salt would make every apply a change.
pub fn hash(clear: &str, stored: Option<&Password>) -> Result<Password, PolicyError> {
    hash_with(clear, stored, Password::verify)
}

fn hash_with(
    clear: &str,
    stored: Option<&Password>,
    verify: impl Fn(&Password, &str) -> bool,
) -> Result<Password, PolicyError> {
    let fits =
        |hash: &&Password| MATCHES.known.contains_key(&MATCHES.key(hash, clear)) || verify(hash, clear);
    let same = stored.filter(|stored| !stored.is_outdated()).filter(fits);
    let hash = same.cloned().map_or_else(|| Password::hash(clear), Ok)?;
    MATCHES.known.insert(MATCHES.key(&hash, clear), ());
    Ok(hash)
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    #[test]
    fn an_unchanged_password_is_checked_once_and_a_changed_one_is_noticed() {
        let checks = Cell::new(0);
        let counted = |hash: &Password, clear: &str| {
            checks.set(checks.get() + 1);
            hash.verify(clear)
        };
        let stored = Password::hash("ebb").unwrap();
        for _ in 0..3 {
            assert_eq!(hash_with("ebb", Some(&stored), counted).unwrap(), stored);
        }
        assert_eq!(checks.get(), 1);

        let changed = hash_with("flood", Some(&stored), counted).unwrap();
        assert!(changed.verify("flood"));
        assert_eq!(hash_with("flood", Some(&changed), counted).unwrap(), changed);
        assert_eq!(checks.get(), 2);
        assert!(hash_with("ebb", Some(&changed), counted).unwrap().verify("ebb"));
    }
}
