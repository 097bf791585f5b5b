//! A provider's public key (RFC 7517), and the signatures that it verifies. No algorithm with a shared secret is known.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD_INDIFFERENT;
use p521::ecdsa::signature::Verifier;
use ring::signature::{
    self, RsaParameters, RsaPublicKeyComponents, UnparsedPublicKey, VerificationAlgorithm,
};
use serde::Deserialize;

use crate::support::blocking::without_stalling;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Algorithm {
    Rs256,
    Rs384,
    Rs512,
    Ps256,
    Ps384,
    Ps512,
    Es256,
    Es384,
    Es512,
    EdDsa,
}

impl Algorithm {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "RS256" => Self::Rs256,
            "RS384" => Self::Rs384,
            "RS512" => Self::Rs512,
            "PS256" => Self::Ps256,
            "PS384" => Self::Ps384,
            "PS512" => Self::Ps512,
            "ES256" => Self::Es256,
            "ES384" => Self::Es384,
            "ES512" => Self::Es512,
            "EdDSA" | "Ed25519" => Self::EdDsa,
            _ => return None,
        })
    }

    fn rsa_parameters(self) -> Option<&'static RsaParameters> {
        Some(match self {
            Self::Rs256 => &signature::RSA_PKCS1_2048_8192_SHA256,
            Self::Rs384 => &signature::RSA_PKCS1_2048_8192_SHA384,
            Self::Rs512 => &signature::RSA_PKCS1_2048_8192_SHA512,
            Self::Ps256 => &signature::RSA_PSS_2048_8192_SHA256,
            Self::Ps384 => &signature::RSA_PSS_2048_8192_SHA384,
            Self::Ps512 => &signature::RSA_PSS_2048_8192_SHA512,
            _ => return None,
        })
    }
}

#[derive(PartialEq)]
pub struct Jwk {
    id: Option<String>,
    /// The only one that the key is for, if the provider says so.
    algorithm: Option<Algorithm>,
    public: PublicKey,
}

#[derive(PartialEq)]
enum PublicKey {
    Rsa {
        modulus: Vec<u8>,
        exponent: Vec<u8>,
    },
    /// On the curve of that algorithm.
    Point(Algorithm, Vec<u8>),
}

#[derive(Deserialize)]
struct Published {
    kty: String,
    kid: Option<String>,
    alg: Option<String>,
    #[serde(rename = "use")]
    usage: Option<String>,
    key_ops: Option<Vec<String>>,
    crv: Option<String>,
    n: Option<String>,
    e: Option<String>,
    x: Option<String>,
    y: Option<String>,
}

impl Jwk {
    /// `None` for a key for encryption, or of a kind unknown here. A provider's set holds those too.
    pub fn for_signatures(published: serde_json::Value) -> Option<Self> {
        let key: Published = serde_json::from_value(published).ok()?;
        let signs = |operations: &Vec<String>| operations.iter().any(|it| it == "verify" || it == "sign");
        if key.usage.as_ref().is_some_and(|it| it != "sig") || !key.key_ops.as_ref().is_none_or(signs) {
            return None;
        }
        let point = |algorithm, size| {
            let (x, y) = (coordinate(&key.x, size)?, coordinate(&key.y, size)?);
            // SEC 1's uncompressed form.
            Some(PublicKey::Point(algorithm, [vec![4], x, y].concat()))
        };
        let public = match (key.kty.as_str(), key.crv.as_deref()) {
            ("RSA", _) => PublicKey::Rsa { modulus: integer(&key.n)?, exponent: integer(&key.e)? },
            ("EC", Some("P-256")) => point(Algorithm::Es256, 32)?,
            ("EC", Some("P-384")) => point(Algorithm::Es384, 48)?,
            ("EC", Some("P-521")) => point(Algorithm::Es512, 66)?,
            ("OKP", Some("Ed25519")) => PublicKey::Point(Algorithm::EdDsa, bytes(&key.x)?),
            _ => return None,
        };
        let algorithm = match &key.alg {
            Some(name) => Some(Algorithm::named(name)?),
            None => None,
        };
        Some(Self { id: key.kid, algorithm, public })
    }

    pub fn fits(&self, id: Option<&str>, algorithm: Algorithm) -> bool {
        (id.is_none() || id == self.id.as_deref()) && self.algorithm.is_none_or(|own| own == algorithm)
    }

    pub fn verifies(&self, algorithm: Algorithm, message: &[u8], signature: &[u8]) -> bool {
        let by_ring = |scheme: &'static dyn VerificationAlgorithm, point| {
            UnparsedPublicKey::new(scheme, point).verify(message, signature).is_ok()
        };
        match &self.public {
            PublicKey::Rsa { modulus: n, exponent: e } => algorithm.rsa_parameters().is_some_and(|scheme| {
                RsaPublicKeyComponents { n, e }.verify(scheme, message, signature).is_ok()
            }),
            PublicKey::Point(own, _) if *own != algorithm => false,
            PublicKey::Point(Algorithm::Es256, point) => by_ring(&signature::ECDSA_P256_SHA256_FIXED, point),
            PublicKey::Point(Algorithm::Es384, point) => by_ring(&signature::ECDSA_P384_SHA384_FIXED, point),
            PublicKey::Point(Algorithm::EdDsa, point) => by_ring(&signature::ED25519, point),
            // Ring lacks this curve.
            PublicKey::Point(Algorithm::Es512, point) => without_stalling(|| {
                let key = p521::ecdsa::VerifyingKey::from_sec1_bytes(point);
                key.and_then(|key| key.verify(message, &p521::ecdsa::Signature::from_slice(signature)?))
                    .is_ok()
            }),
            PublicKey::Point(..) => false,
        }
    }
}

fn bytes(encoded: &Option<String>) -> Option<Vec<u8>> {
    URL_SAFE_NO_PAD_INDIFFERENT.decode(encoded.as_ref()?).ok()
}

/// Some providers publish an integer with Java's sign byte.
fn integer(encoded: &Option<String>) -> Option<Vec<u8>> {
    Some(bytes(encoded)?.into_iter().skip_while(|byte| *byte == 0).collect())
}

/// Some leave out the zeros at its start, which half of P-521's coordinates have.
fn coordinate(encoded: &Option<String>, size: usize) -> Option<Vec<u8>> {
    let digits = integer(encoded)?;
    Some([vec![0; size.checked_sub(digits.len())?], digits].concat())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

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

    fn holds(key: &Jwk, algorithm: &str, message: &str, signature: &str) -> bool {
        let signature = URL_SAFE_NO_PAD_INDIFFERENT.decode(signature).unwrap();
        key.verifies(Algorithm::named(algorithm).unwrap(), message.as_bytes(), &signature)
    }

    /// The keys and signatures are OpenSSL's. The `x` on P-521 lacks the zero at its start.
    #[test]
    fn a_signature_holds_only_for_its_message_and_algorithm() {
        let rsa = json!({"kty": "RSA", "n": MODULUS, "e": "AQAB"});
        let samples = [
            ("RS256", rsa.clone(), RS256),
            ("PS256", rsa, PS256),
            (
                "ES384",
                json!({"kty": "EC", "crv": "P-384",
                "x": "2anaA-CYi2zcHiNswaGS8ytehMOfuOdG6rg5h01jnqelqjZenYqUqSR8Me9LjeXw",
                "y": "k8WTqU1i5N58U-fYC3sw6Nw0UJ9hkQRzhHfgZyJmmrbQeaWaOjGM6yrt44HqA0Qj"}),
                "Q06JG1ESG6CP2ppAqal4KORK2-klA7GvK3F6rZB-bEGhvminK86DMNWpwR5g6CFCe468P9lE4SS-pynaT9cARtS-\
                9JNGWGTC86C4wSykMP4WKHVh4GT61F0bzAdS_C7Q",
            ),
            (
                "ES512",
                json!({"kty": "EC", "crv": "P-521",
                "x": "i8_wEQGdTKEzj5WB26bg1zIQcV7v4xSShsI9zrYdgg-TOJMBr3H6vyAWN2I-A_xLPFUpKObX_MDagJLojKZsMXg",
                "y": "AXZ3nHaNGo0pkrN0euYHjx4H1WZLkUVYpaFSVdEITdvQNSxW47qz6oqbOjSJppU4lFP87ZNsYTOMvlExEZTgi1_f"}),
                "AAiA3A7pvmmbVn7hmeB7pA-Fjlb67uS8XCXl6DqLX7lZeAsJLUVBVY4B0XDKvTcRpCmapdlwHl7F_fua5a33UQQJ\
                AGW3D3jfnuZMcH94MeSafrWtWWa_sFLqDsSzKOBmYJ6ZxOGlVEY-BGgm5T2obM1I18jGWv8ibBUzDZNhh1RJHKaL",
            ),
            (
                "EdDSA",
                json!({"kty": "OKP", "crv": "Ed25519",
                "x": "2eZSR8JBXmO8WG3fVWlDoewwNKW9ODEnj-ZK4MgkSes"}),
                "cK7k-ep-Uw4paisu0WXH7vIR5UJV7kDa1wqGSsMGuZluzcuRiDzHTKoAxe8qAu3lUM8B6LixWGCBIX3dyP3EBA",
            ),
        ];
        for (algorithm, key, signature) in samples {
            let key = Jwk::for_signatures(key).unwrap();
            for tried in ["RS256", "RS512", "PS256", "ES256", "ES384", "ES512", "EdDSA"] {
                assert_eq!(
                    holds(&key, tried, "message", signature),
                    tried == algorithm,
                    "{algorithm} as {tried}"
                );
            }
            assert!(!holds(&key, algorithm, "massage", signature), "{algorithm}");
            assert!(!holds(&key, algorithm, "message", ""), "{algorithm}");
        }
    }

    #[test]
    fn a_key_that_is_not_for_public_signatures_is_passed_over() {
        for key in [
            json!({"kty": "oct", "k": MODULUS}),
            json!({"kty": "RSA", "n": MODULUS, "e": "AQAB", "use": "enc"}),
            json!({"kty": "RSA", "n": MODULUS, "e": "AQAB", "alg": "RSA-OAEP"}),
            json!({"kty": "EC", "crv": "P-256", "x": MODULUS, "y": MODULUS}),
            json!({"kty": "OKP", "crv": "X25519", "x": "AQAB"}),
        ] {
            assert!(Jwk::for_signatures(key.clone()).is_none(), "{key}");
        }
    }
}
