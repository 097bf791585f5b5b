//! The behaviours of GeoServer that mapwarden works around, shown on GeoServer alone. See docs/quirks.md.

mod coverages;
mod dimensions;
mod direct;
mod features;
mod joins;
mod maps;
mod table;
mod tiles;
mod transactions;
