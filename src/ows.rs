//! Typed OGC requests: read, write, exceptions.
