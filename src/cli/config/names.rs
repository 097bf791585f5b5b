//! A setting's names beside its flag.

/// The id of `--config`. A command that has it takes its settings from all three places.
pub(super) const CONFIG: &str = "config";

pub(super) fn variable(flag: &str) -> String {
    format!("MAPWARDEN_{}", flag.to_ascii_uppercase().replace('-', "_"))
}
