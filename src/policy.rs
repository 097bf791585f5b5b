//! Rules, directory and decisions with their reasons. No I/O.
