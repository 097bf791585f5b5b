//! CQL2's syntax tree, in which every operator is a call, as it is in JSON.

use std::collections::BTreeSet;

use crate::filter::{Expr, FilterError};

#[derive(Clone)]
pub enum Term {
    Call(String, Vec<Term>),
    List(Vec<Term>),
    /// A column, a literal or a geometry.
    Value(Expr),
}

pub type Read<T> = Result<T, FilterError>;

pub fn unreadable(cause: impl Into<String>) -> FilterError {
    FilterError::Unreadable(cause.into())
}

impl Term {
    pub fn call(name: &str, arguments: impl Into<Vec<Self>>) -> Self {
        Self::Call(name.into(), arguments.into())
    }

    /// Outside the calls whose names are not `entered`.
    pub fn gather_columns<'a>(&'a self, entered: &impl Fn(&str) -> bool, found: &mut BTreeSet<&'a str>) {
        match self {
            Self::Value(Expr::Property(name)) => _ = found.insert(name),
            Self::Call(name, _) if !entered(name) => {}
            Self::Call(_, terms) | Self::List(terms) => {
                terms.iter().for_each(|term| term.gather_columns(entered, found))
            }
            Self::Value(_) => {}
        }
    }

    pub fn has_columns(&self) -> bool {
        let mut found = BTreeSet::new();
        self.gather_columns(&|_| true, &mut found);
        !found.is_empty()
    }
}
