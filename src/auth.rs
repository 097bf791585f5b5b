//! Credentials to an identity.
