//! CQL2's text encoding. It has ECQL's tokens, but for its texts and two operators.

use winnow::combinator::{alt, delimited, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{none_of, one_of, take_while};

use super::term::{Read, Term};
use crate::filter::Expr;
use crate::filter::ecql::token::{self, Kind, Tokens};

const RESERVED: [&str; 8] = ["AND", "OR", "NOT", "LIKE", "BETWEEN", "IN", "IS", "NULL"];
/// From the loosest to the tightest.
const ARITHMETIC: [&[&str]; 3] = [&["+", "-"], &["*", "/", "%", "div"], &["^"]];

pub fn read(text: &str) -> Read<Term> {
    Tokens::read_with(text, lex, |tokens| any(tokens).map(|(term, _)| term))
}

fn lex(input: &mut &str) -> Result<Kind, EmptyError> {
    let in_text = alt(("''".void(), r"\'".void(), r"\\".void(), none_of('\'').void()));
    let in_name = |c: char| c.is_alphanumeric() || "_:.".contains(c);
    match input.chars().next() {
        Some('\'') => {
            delimited('\'', repeat::<_, _, (), _, _>(0.., in_text), '\'').value(Kind::Text).parse_next(input)
        }
        Some('%' | '^') => one_of(['%', '^']).value(Kind::Symbol).parse_next(input),
        Some(first) if first.is_alphabetic() || first == '_' => {
            take_while(1.., in_name).value(Kind::Word).parse_next(input)
        }
        _ => token::token(input),
    }
}

/// A term and the height of its tree. A long sum is a tall tree, though it has no brackets.
type Measured = (Term, usize);

fn call(tokens: &Tokens, name: &str, arguments: Vec<Measured>) -> Read<Measured> {
    let height = 1 + arguments.iter().map(|(_, height)| *height).max().unwrap_or(0);
    tokens.limits.check_nesting(height)?;
    Ok((Term::call(name, Vec::from_iter(arguments.into_iter().map(|(term, _)| term))), height))
}

fn any(tokens: &mut Tokens) -> Read<Measured> {
    joined(tokens, "OR", |tokens| joined(tokens, "AND", factor))
}

fn joined(tokens: &mut Tokens, word: &str, part: fn(&mut Tokens) -> Read<Measured>) -> Read<Measured> {
    match <[_; 1]>::try_from(tokens.separated(word, |tokens| part(tokens))?) {
        Ok([only]) => Ok(only),
        Err(parts) => call(tokens, word, parts),
    }
}

fn factor(tokens: &mut Tokens) -> Read<Measured> {
    if tokens.take("NOT") {
        let inner = tokens.deeper(|tokens| factor(tokens))?;
        return call(tokens, "not", vec![inner]);
    }
    let mut operands = vec![arithmetic(tokens, 0)?];
    if let Some(symbol) = ["=", "<>", "<", "<=", ">", ">="].into_iter().find(|symbol| tokens.take(symbol)) {
        operands.push(arithmetic(tokens, 0)?);
        return call(tokens, symbol, operands);
    }
    let (is, is_negated) = (tokens.take("IS"), tokens.take("NOT"));
    let name = if is {
        tokens.require("NULL")?;
        "isNull"
    } else if tokens.take("LIKE") {
        operands.push(arithmetic(tokens, 0)?);
        "like"
    } else if tokens.take("BETWEEN") {
        operands.push(arithmetic(tokens, 0)?);
        tokens.require("AND")?;
        operands.push(arithmetic(tokens, 0)?);
        "between"
    } else if tokens.take("IN") {
        let (items, heights): (Vec<_>, Vec<_>) =
            tokens.list(|tokens| arithmetic(tokens, 0))?.into_iter().unzip();
        operands.push((Term::List(items), heights.into_iter().max().unwrap_or(0)));
        "in"
    } else {
        return operands.pop().filter(|_| !is_negated).ok_or_else(|| tokens.expected("IN, LIKE or BETWEEN"));
    };
    let test = call(tokens, name, operands)?;
    if is_negated { call(tokens, "not", vec![test]) } else { Ok(test) }
}

fn arithmetic(tokens: &mut Tokens, level: usize) -> Read<Measured> {
    let Some(symbols) = ARITHMETIC.get(level) else { return operand(tokens) };
    let mut left = arithmetic(tokens, level + 1)?;
    while let Some(symbol) = symbols.iter().find(|symbol| tokens.take(symbol)) {
        let right = arithmetic(tokens, level + 1)?;
        left = call(tokens, symbol, vec![left, right])?;
    }
    Ok(left)
}

fn operand(tokens: &mut Tokens) -> Read<Measured> {
    let (token, next) = (tokens.peek(), tokens.ahead(1));
    let value = match token.kind {
        Kind::Symbol if token.is("(") => return tokens.parenthesised(|tokens| any(tokens)),
        Kind::Symbol if token.is("-") && next.kind != Kind::Number => {
            tokens.advance();
            let value = tokens.deeper(|tokens| operand(tokens))?;
            return call(tokens, "-", vec![(Term::Value(0.into()), 0), value]);
        }
        Kind::Symbol if token.is("-") || (next.kind == Kind::Number && tokens.take("+")) => {
            Expr::Literal(tokens.number()?)
        }
        Kind::Number => Expr::Literal(tokens.number()?),
        Kind::Text => unquoted(tokens.advance().text).into(),
        Kind::QuotedName => Expr::Property(tokens.advance().unquoted().into()),
        Kind::Word if token.is("TRUE") || token.is("FALSE") => tokens.advance().is("TRUE").into(),
        Kind::Word if RESERVED.iter().any(|word| token.is(word)) => return Err(tokens.expected("a value")),
        Kind::Word if !next.is("(") => Expr::Property(tokens.advance().text.into()),
        Kind::Word
            if !token.is("ENVELOPE")
                && let Some(geometry) = tokens.geometry()? =>
        {
            tokens.limits.check_vertices(geometry.shape.vertex_count())?;
            geometry.into()
        }
        Kind::Word => {
            tokens.advance();
            let arguments =
                if tokens.take_all(&["(", ")"]) { Vec::new() } else { tokens.list(|tokens| any(tokens))? };
            return call(tokens, token.text, arguments);
        }
        Kind::Time => return Err(tokens.error(token, "write a time as DATE('...') or TIMESTAMP('...')")),
        _ => return Err(tokens.expected("a column, a value or a function")),
    };
    Ok((Term::Value(value), 0))
}

/// A backslash before anything but a quote stays, since `LIKE` has a use for it.
fn unquoted(text: &str) -> String {
    let mut chars = text.get(1..text.len().saturating_sub(1)).unwrap_or_default().chars().peekable();
    let mut plain = String::new();
    while let Some(c) = chars.next() {
        match chars.next_if(|next| matches!((c, next), ('\'' | '\\', '\'') | ('\\', '\\'))) {
            Some('\\') => plain.push_str(r"\\"),
            escaped => plain.push(escaped.unwrap_or(c)),
        }
    }
    plain
}
