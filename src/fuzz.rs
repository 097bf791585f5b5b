//! What the targets in `fuzz/` run. Each function takes any bytes, and panics on a fault.
//!
//! `docs/fuzzing.md` gives the form of each input.

#![allow(clippy::unwrap_used, clippy::panic, reason = "a panic is how a fault is reported")]

mod areas;
mod credentials;
#[cfg(test)]
mod delegation;
mod documents;
mod exports;
mod geoserver;
mod operator;
#[cfg(test)]
mod permitted;
mod ports;
mod traffic;
mod vector_tiles;

pub use areas::{area_file, control_points};
pub use credentials::credentials;
pub use documents::{cql2, ecql, filter_xml, gml, option_list, policy_file};
pub use exports::export;
pub use operator::{import, settings};
pub use traffic::{admin, catalog, reply, request, sld, transaction};
pub use vector_tiles::vector_tile;

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    macro_rules! replay {
        ($($target:ident),*) => {$(
            #[test]
            fn $target() {
                replay(stringify!($target), super::$target);
            }
        )*};
    }

    replay!(ecql, filter_xml, gml, option_list, policy_file, credentials, import, settings);
    replay!(area_file, control_points, cql2, vector_tile);
    replay!(admin, catalog, export, reply, request, sld, transaction);

    fn replay(name: &str, target: fn(&[u8])) {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz/seeds").join(name);
        for seed in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            println!("{}", seed.display());
            target(&fs::read(seed).unwrap());
        }
    }
}
