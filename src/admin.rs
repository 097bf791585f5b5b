//! The admin port: one thin module per dialect over one set of operations.
