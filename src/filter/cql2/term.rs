//! CQL2's syntax tree, in which every operator is a call, as it is in JSON.

use crate::filter::{Expr, FilterError};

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

    /// Each once.
    pub fn gather_columns<'a>(&'a self, found: &mut Vec<&'a str>) {
        match self {
            Self::Value(Expr::Property(name)) if !found.contains(&name.as_str()) => found.push(name),
            Self::Call(_, terms) | Self::List(terms) => {
                terms.iter().for_each(|term| term.gather_columns(found))
            }
            Self::Value(_) => {}
        }
    }
}
