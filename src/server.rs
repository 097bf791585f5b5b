//! Listening, TLS, and the memory that callers share.

pub mod budget;
pub mod listen;
pub mod tls;
