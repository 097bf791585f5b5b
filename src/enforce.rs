//! A request and the caller's grants to a plan.
