//! What GeoServer publishes.
