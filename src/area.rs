//! Geometry, coordinate systems and axis order.
