//! ECQL's values: columns, literals, arithmetic and functions.

use super::token::{Kind, Read, Tokens};
use crate::filter::{Arithmetic, Expr, Literal, Time};

/// Words that are never a column's name unless quoted.
pub(super) const RESERVED: [&str; 11] =
    ["AND", "OR", "NOT", "LIKE", "ILIKE", "BETWEEN", "IN", "IS", "NULL", "INCLUDE", "EXCLUDE"];

/// An expression and the height of its tree. A long sum is a tall tree, though it has no brackets.
type Measured = (Expr, usize);

impl Tokens<'_> {
    pub fn expression(&mut self) -> Read<Expr> {
        self.sum().map(|(expr, _)| expr)
    }

    fn sum(&mut self) -> Read<Measured> {
        self.chain([Arithmetic::Add, Arithmetic::Subtract], |tokens| {
            tokens.chain([Arithmetic::Multiply, Arithmetic::Divide], Self::operand)
        })
    }

    fn chain(&mut self, ops: [Arithmetic; 2], operand: fn(&mut Self) -> Read<Measured>) -> Read<Measured> {
        let (mut left, mut height) = operand(self)?;
        while let Some(op) = ops.into_iter().find(|op| self.take(op.symbol())) {
            let (right, right_height) = operand(self)?;
            height = 1 + height.max(right_height);
            self.check_depth(height)?;
            left = Expr::Arithmetic { op, operands: Box::new((left, right)) };
        }
        Ok((left, height))
    }

    fn operand(&mut self) -> Read<Measured> {
        if let Some(closer) = self.peek().closer() {
            self.advance();
            self.closed_by(closer, Self::sum)
        } else if let Some(geometry) = self.geometry()? {
            self.limits.check_vertices(geometry.shape.vertex_count())?;
            Ok((geometry.into(), 0))
        } else if self.peek().kind == Kind::Word && self.ahead(1).is("(") {
            let name = self.advance().text.into();
            let arguments = if self.take_all(&["(", ")"]) { Vec::new() } else { self.list(Self::sum)? };
            let height = 1 + arguments.iter().map(|(_, height)| *height).max().unwrap_or(0);
            Ok((
                Expr::Function { name, arguments: arguments.into_iter().map(|(expr, _)| expr).collect() },
                height,
            ))
        } else {
            self.leaf().map(|leaf| (leaf, 0))
        }
    }

    fn leaf(&mut self) -> Read<Expr> {
        let token = self.peek();
        match token.kind {
            Kind::Text => self.text("text").map(Expr::from),
            Kind::Number => self.number().map(Expr::Literal),
            Kind::Symbol if token.is("-") => self.number().map(Expr::Literal),
            Kind::Time => {
                Time::parse(self.advance().text).map(Expr::Time).ok_or_else(|| self.expected("a time"))
            }
            Kind::Placeholder if self.in_rule => {
                let name = self.advance().text.trim_start_matches("${user.").trim_end_matches('}');
                Ok(Expr::Placeholder(name.into()))
            }
            Kind::Placeholder => Err(self.error(token, "only a rule may name the user's attributes")),
            Kind::Word if token.is("TRUE") || token.is("FALSE") => Ok(self.advance().is("TRUE").into()),
            _ => self.property().map(Expr::Property),
        }
    }

    /// `a.b` is the path `a/b` to GeoServer.
    fn property(&mut self) -> Read<String> {
        let steps = self.separated(".", |tokens| Ok(tokens.separated(":", Self::name)?.join(":")))?;
        Ok(steps.join("/"))
    }

    fn name(&mut self) -> Read<String> {
        let token = self.peek();
        match token.kind {
            Kind::Word if token.is("NULL") => {
                Err(self.error(token, "write IS NULL to test for a missing value"))
            }
            Kind::Word if !RESERVED.iter().any(|word| token.is(word)) => Ok(self.advance().text.into()),
            Kind::QuotedName => Ok(self.advance().unquoted().into()),
            _ => Err(self.expected("a column, a value or a function")),
        }
    }

    pub fn text(&mut self, what: &str) -> Read<String> {
        let token = self.require_kind(Kind::Text, what)?;
        if self.in_rule && token.text.contains("${user.") {
            return Err(self.error(token, "write ${user.NAME} without quotes; it is a value of its own"));
        }
        Ok(token.unquoted().into())
    }

    pub fn number(&mut self) -> Read<Literal> {
        let signed = usize::from(self.peek().is("-"));
        let digits = self.ahead(signed);
        if digits.kind != Kind::Number || !digits.text.bytes().all(|byte| byte.is_ascii_digit()) {
            return self.ordinate().map(Literal::Decimal);
        }
        let sign = if self.take("-") { -1 } else { 1 };
        match self.advance().text.parse::<i64>() {
            Ok(integer) => Ok(Literal::Integer(sign * integer)),
            Err(_) => Err(self.error(digits, "this integer is too large")),
        }
    }

    pub fn ordinate(&mut self) -> Read<f64> {
        let sign = if self.take("-") { -1.0 } else { 1.0 };
        let token = self.require_kind(Kind::Number, "a number")?;
        match token.text.parse::<f64>() {
            Ok(number) if number.is_finite() => Ok(sign * number),
            _ => Err(self.error(token, "this number is too large")),
        }
    }
}
