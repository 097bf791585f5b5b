//! ECQL, as GeoServer reads it.

mod expression;
mod predicate;
mod print;
pub(super) mod token;
mod units;
mod wkt;

use super::{Arithmetic, Comparison, Expr, Filter, FilterError};
use token::Tokens;

impl Filter {
    /// A client's filter.
    pub fn from_ecql(text: &str) -> Result<Filter, FilterError> {
        Tokens::read(text, false, |tokens| tokens.condition())
    }

    /// A rule's filter, which may name the caller's attributes as `${user.NAME}`.
    pub fn from_rule_ecql(text: &str) -> Result<Filter, FilterError> {
        Tokens::read(text, true, |tokens| tokens.condition())
    }

    /// A client's filters, separated by `;`.
    pub fn list_from_ecql(text: &str) -> Result<Vec<Filter>, FilterError> {
        Tokens::read(text, false, |tokens| tokens.separated(";", Tokens::condition))
    }

    pub fn to_ecql(&self) -> Result<String, FilterError> {
        let mut out = String::with_capacity(128);
        print::whole(&mut out, &self.disambiguated())?;
        Ok(out)
    }

    /// One filter for each layer. Printed filters must not be joined in any other way.
    pub fn list_to_ecql<'a>(filters: impl IntoIterator<Item = &'a Filter>) -> Result<String, FilterError> {
        let mut out = String::with_capacity(128);
        let filters: Vec<_> = filters.into_iter().map(Filter::disambiguated).collect();
        print::several(&mut out, filters.iter().map(AsRef::as_ref))?;
        Ok(out)
    }
}

impl Expr {
    pub fn from_ecql(text: &str) -> Result<Expr, FilterError> {
        Tokens::read(text, false, |tokens| tokens.expression())
    }

    pub fn to_ecql(&self) -> Result<String, FilterError> {
        let mut out = String::new();
        print::expr(&mut out, self)?;
        Ok(out)
    }
}

impl Comparison {
    fn symbol(self) -> &'static str {
        match self {
            Self::Equal => "=",
            Self::NotEqual => "<>",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
        }
    }

    /// The spelling that GeoServer calls deprecated, and still reads.
    fn word(self) -> &'static str {
        match self {
            Self::Equal => "EQ",
            Self::NotEqual => "NEQ",
            Self::Less => "LT",
            Self::LessOrEqual => "LTE",
            Self::Greater => "GT",
            Self::GreaterOrEqual => "GTE",
        }
    }
}

impl Arithmetic {
    fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
        }
    }
}
