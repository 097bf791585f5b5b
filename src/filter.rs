//! The filter tree: parse, print, evaluate.
