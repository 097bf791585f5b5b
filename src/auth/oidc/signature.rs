//! Token signatures checked with ring, which TLS already brings. Only public-key algorithms are known.

use ::ring::signature as ring;
use jsonwebtoken::crypto::{CryptoProvider, JwtVerifier, KeyUtils};
use jsonwebtoken::errors::{ErrorKind, Result};
use jsonwebtoken::signature::{Error, Verifier};
use jsonwebtoken::{Algorithm, DecodingKey, DecodingKeyKind};

static PROVIDER: CryptoProvider = CryptoProvider {
    signer_factory: |_, _| Err(ErrorKind::InvalidAlgorithm.into()),
    verifier_factory: verifier,
    key_utils: KeyUtils::new_unimplemented(),
};

pub fn install() {
    // It fails only when it has been done before.
    PROVIDER.install_default().ok();
}

fn verifier(algorithm: &Algorithm, key: &DecodingKey) -> Result<Box<dyn JwtVerifier>> {
    if !key.family().algorithms().contains(algorithm) {
        return Err(ErrorKind::InvalidAlgorithm.into());
    }
    Ok(Box::new(PublicKey { algorithm: *algorithm, key: key.clone() }))
}

struct PublicKey {
    algorithm: Algorithm,
    key: DecodingKey,
}

impl JwtVerifier for PublicKey {
    fn algorithm(&self) -> Algorithm {
        self.algorithm
    }
}

impl Verifier<Vec<u8>> for PublicKey {
    fn verify(&self, message: &[u8], signature: &Vec<u8>) -> std::result::Result<(), Error> {
        let checked = match self.key.kind() {
            DecodingKeyKind::RsaModulusExponent { n, e } => {
                let scheme = match self.algorithm {
                    Algorithm::RS256 => &ring::RSA_PKCS1_2048_8192_SHA256,
                    Algorithm::RS384 => &ring::RSA_PKCS1_2048_8192_SHA384,
                    Algorithm::RS512 => &ring::RSA_PKCS1_2048_8192_SHA512,
                    Algorithm::PS256 => &ring::RSA_PSS_2048_8192_SHA256,
                    Algorithm::PS384 => &ring::RSA_PSS_2048_8192_SHA384,
                    Algorithm::PS512 => &ring::RSA_PSS_2048_8192_SHA512,
                    _ => return Err(Error::new()),
                };
                // Some providers publish the modulus with Java's sign byte.
                let n = n.strip_prefix(&[0]).unwrap_or(n);
                ring::RsaPublicKeyComponents { n, e }.verify(scheme, message, signature)
            }
            DecodingKeyKind::SecretOrDer(point) => {
                let scheme: &dyn ring::VerificationAlgorithm = match self.algorithm {
                    Algorithm::ES256 => &ring::ECDSA_P256_SHA256_FIXED,
                    Algorithm::ES384 => &ring::ECDSA_P384_SHA384_FIXED,
                    Algorithm::EdDSA => &ring::ED25519,
                    _ => return Err(Error::new()),
                };
                ring::UnparsedPublicKey::new(scheme, point).verify(message, signature)
            }
        };
        checked.map_err(|_| Error::new())
    }
}

#[cfg(test)]
mod tests {
    use jsonwebtoken::crypto::verify;

    use super::*;

    /// A key made by OpenSSL, and its signatures of the word "message".
    const MODULUS: &str = "\
        mwRUejUTsfpgy8L50GZKJmXs90-ccZj9GPzt3zG_na6wHVr-cOsHUSQC_RvZCpLpq17lrLO59hPkjAw3qDWOMm6ZqPIA4bwS\
        Z4aRzdLScWRq6QPYwB40ZnseCSfUlXbmespulrC5706Vx-XuLHL6SS3Igty85_2M4rQJNEXfJ3nN2H8dH5_v5WNOnX6uDFjX\
        ABmHcharVruWFdwsR1dmbzN0jiC5k3hqHVEcxoHDCPE0UIeHNAMglL6e4CdC3Pl7r1Epb2gzX7QZ4zBPHCa3y9Sm_KHK4WmE\
        bgfQNun4QRyTawXvlEzqqeTLmulueNa3o0d8GRNdrV7VIV1746JWYw";
    const RS256: &str = "\
        jhnOaH9bEqh3exW8QAPlwG9n6PxCDCodTH2La9M3QVCT4rzS2Y_tayWF8XUCPPqhpB5KOpRWQAY320kbYNB4zJlXhbjqYIvH\
        j4PFbyGh863bxYqEgMgWVyVR5bu9sVOfefdEX5VbZA8Rec2ypuejUMSpjDfxLS2qO0Dy8PCXtPeMB3NuN0Sn6YKQA9VYGA6W\
        cd8aui4qSdeJT_3hRx4vMIPkx4fpnWmZ12cpAaQHKxoK35UutFmArRqTYVykt1BCZyFggq-9I42ZQbGWJRWWbODtetgaNnOb\
        xUOW7XLRZN_3aUHy157e1WXkpSdQxCf4iecWTNkh_8GRbqZqaH2iTA";
    const PS256: &str = "\
        SlYLC2CJcvJDK3t_0tuuk2i9xvkmV5k8zTrkFAjVHKz6W1VSO6gYS6CRioA-a61vih_qxHC2gbqwnKUaZuASgV9iCXebP1gS\
        h-ov97B3_rkTdMGrl6YaLwGhpgoqF0IJAfcssHkD04sXVj-aVGQlwsTvexZap3kAnP1KFKWeZUDeanQNZT5EB1Waa6CGaFAX\
        eEORPl_IiagRkurkhzfX2KQsifUw0Sv_ITUlJpJRikhg819MfCZT8UjHx4BsyOmof9nC_xQDJvMxUh6jP7zdAIOKRHcrflex\
        OTE8ZmChy8tpUMS3lisUhwmTWeRmuVMT-cNjaluSsm-SAiq80WeScQ";

    #[test]
    fn an_rsa_signature_holds_only_for_its_message_and_algorithm() {
        install();
        let key = DecodingKey::from_rsa_components(MODULUS, "AQAB").unwrap();
        let holds = |signature, message: &str, algorithm| {
            verify(signature, message.as_bytes(), &key, algorithm).unwrap_or(false)
        };
        assert!(holds(RS256, "message", Algorithm::RS256) && holds(PS256, "message", Algorithm::PS256));
        assert!(!holds(RS256, "massage", Algorithm::RS256));
        for algorithm in [Algorithm::PS256, Algorithm::RS512, Algorithm::HS256, Algorithm::ES256] {
            assert!(!holds(RS256, "message", algorithm), "{algorithm:?}");
        }
    }
}
