//! Durable policy.
