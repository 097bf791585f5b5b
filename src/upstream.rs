//! The pooled client for GeoServer.
