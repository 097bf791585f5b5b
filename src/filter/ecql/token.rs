//! ECQL's tokens, and the cursor over them that the parser moves forward only.

use std::borrow::Cow;

use winnow::ascii::{digit0, digit1};
use winnow::combinator::{alt, delimited, not, opt, repeat, terminated};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{one_of, take_till, take_while};

use crate::filter::{FilterError, Time};
use crate::support::limits::RequestLimits;

/// A stored rule must stay readable whatever the settings are.
const RULE_LIMITS: RequestLimits =
    RequestLimits { nesting: 128, filter: 16 << 20, vertices: usize::MAX, ..RequestLimits::DEFAULT };

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Word,
    QuotedName,
    Text,
    Number,
    Time,
    Placeholder,
    Symbol,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    /// As written, with any quotes, so that no text or quoted name equals a keyword.
    pub text: &'a str,
    pub start: usize,
    /// For an opening bracket, how many tokens further on it is closed.
    width: usize,
}

impl<'a> Token<'a> {
    pub fn is(self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }

    /// The bracket that closes this one.
    pub fn closer(self) -> Option<&'static str> {
        match self.text {
            "(" => Some(")"),
            "[" => Some("]"),
            _ => None,
        }
    }

    pub fn unquoted(self) -> Cow<'a, str> {
        let inner = || self.text.get(1..self.text.len().saturating_sub(1)).unwrap_or_default();
        match self.kind {
            Kind::Text => inner().replace("''", "'").into(),
            Kind::QuotedName => inner().into(),
            _ => self.text.into(),
        }
    }
}

pub struct Tokens<'a> {
    source: &'a str,
    tokens: Vec<Token<'a>>,
    next: usize,
    depth: usize,
    pub in_rule: bool,
    pub limits: &'static RequestLimits,
    /// The bytes that `IN` lists add once they are written as comparisons.
    repeated: usize,
}

type Lexer = fn(&mut &str) -> Result<Kind, EmptyError>;
pub type Read<T> = Result<T, FilterError>;

impl Tokens<'_> {
    /// Reads the whole text with `rule`.
    pub fn read<T>(text: &str, in_rule: bool, rule: impl FnOnce(&mut Tokens) -> Read<T>) -> Read<T> {
        let limits = if in_rule { &RULE_LIMITS } else { RequestLimits::in_force() };
        limits.check_filter(text.len())?;
        Self::parse(&unescape(text)?, token, in_rule, limits, rule)
    }

    /// The same for a client's text in a language with other tokens, and without Java's escapes.
    pub fn read_with<T>(text: &str, lexer: Lexer, rule: impl FnOnce(&mut Tokens) -> Read<T>) -> Read<T> {
        let limits = RequestLimits::in_force();
        limits.check_filter(text.len())?;
        Self::parse(text, lexer, false, limits, rule)
    }

    fn parse<T>(
        source: &str,
        lexer: Lexer,
        in_rule: bool,
        limits: &'static RequestLimits,
        rule: impl FnOnce(&mut Tokens) -> Read<T>,
    ) -> Read<T> {
        let mut tokens =
            Tokens { source, tokens: split(source, lexer)?, next: 0, depth: 0, in_rule, limits, repeated: 0 };
        let value = rule(&mut tokens)?;
        match tokens.peek().kind {
            Kind::End => Ok(value),
            _ => Err(tokens.expected("AND, OR or the end of the filter")),
        }
    }
}

impl<'a> Tokens<'a> {
    pub fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    pub fn ahead(&self, count: usize) -> Token<'a> {
        let end = Token { kind: Kind::End, text: "", start: self.source.len(), width: 0 };
        self.tokens.get(self.next + count).copied().unwrap_or(end)
    }

    /// The token that follows the bracket which closes the next one.
    pub fn after_brackets(&self) -> Token<'a> {
        self.ahead(self.peek().width + 1)
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.next += 1;
        token
    }

    pub fn take(&mut self, word: &str) -> bool {
        self.take_all(&[word])
    }

    /// Takes these words if they all come next.
    pub fn take_all(&mut self, words: &[&str]) -> bool {
        let found = words.iter().enumerate().all(|(index, word)| self.ahead(index).is(word));
        self.next += if found { words.len() } else { 0 };
        found
    }

    pub fn require(&mut self, word: &str) -> Read<()> {
        if self.take(word) { Ok(()) } else { Err(self.expected(&format!("`{word}`"))) }
    }

    pub fn require_kind(&mut self, kind: Kind, what: &str) -> Read<Token<'a>> {
        if self.peek().kind == kind { Ok(self.advance()) } else { Err(self.expected(what)) }
    }

    pub fn separated<T>(&mut self, by: &str, mut item: impl FnMut(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.take(by) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// `(item, item, ...)`
    pub fn list<T>(&mut self, item: impl FnMut(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        self.parenthesised(|tokens| tokens.separated(",", item))
    }

    pub fn parenthesised<T>(&mut self, inner: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        self.require("(")?;
        self.closed_by(")", inner)
    }

    pub fn closed_by<T>(&mut self, closer: &str, inner: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        let value = self.deeper(inner)?;
        self.require(closer)?;
        Ok(value)
    }

    pub fn deeper<T>(&mut self, inner: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        self.check_depth(1)?;
        self.depth += 1;
        let value = inner(self);
        self.depth -= 1;
        value
    }

    /// Fails unless a tree of this height fits below the current depth. Everything that reads a filter recurses.
    pub fn check_depth(&self, height: usize) -> Read<()> {
        let nesting = self.limits.check_nesting(self.depth + height);
        nesting.map_err(|exceeded| self.error(self.peek(), exceeded.to_string()))
    }

    /// The bytes from an earlier token up to the next one.
    pub fn length_since(&self, token: Token) -> usize {
        self.peek().start - token.start
    }

    /// XML has no `IN`, so there a client's filter repeats the tested value for each item of the list.
    pub fn repeat(&mut self, length: usize, times: usize) -> Read<()> {
        self.repeated = self.repeated.saturating_add(length.saturating_mul(times));
        if self.in_rule { Ok(()) } else { Ok(self.limits.check_filter(self.repeated)?) }
    }

    pub fn expected(&self, what: &str) -> FilterError {
        let cause = match self.peek() {
            Token { kind: Kind::End, .. } => format!("expected {what}, but the filter ends"),
            Token { text, .. } => format!("expected {what}, but found `{text:.40}`"),
        };
        self.error(self.peek(), cause)
    }

    pub fn error(&self, token: Token, cause: impl Into<String>) -> FilterError {
        self.error_at(token.start, cause)
    }

    pub fn error_at(&self, offset: usize, cause: impl Into<String>) -> FilterError {
        error_at(self.source, offset, cause)
    }
}

fn error_at(source: &str, offset: usize, cause: impl Into<String>) -> FilterError {
    let position = 1 + source.char_indices().take_while(|(index, _)| *index < offset).count();
    FilterError::Ecql { position, cause: cause.into() }
}

/// GeoServer expands Java's `\uXXXX` before it looks for tokens, so `\u0027` ends a text.
fn unescape(text: &str) -> Read<Cow<'_, str>> {
    if !text.contains("\\u") {
        return Ok(text.into());
    }
    let mut units = Vec::new();
    let mut rest = text;
    while let Some((plain, escaped)) = rest.split_once('\\') {
        units.extend(plain.encode_utf16());
        if let Some(after) = escaped.strip_prefix('\\') {
            units.extend(r"\\".encode_utf16());
            rest = after;
        } else if escaped.starts_with('u') {
            let (unit, after) = (escaped.trim_start_matches('u').split_at_checked(4))
                .filter(|(hex, _)| hex.bytes().all(|byte| byte.is_ascii_hexdigit()))
                .and_then(|(hex, after)| Some((u16::from_str_radix(hex, 16).ok()?, after)))
                .ok_or_else(|| {
                    let cause =
                        r"\u must be followed by four hexadecimal digits; write the backslash as \u005c";
                    error_at(text, text.len() - escaped.len() - 1, cause)
                })?;
            units.push(unit);
            rest = after;
        } else {
            units.extend("\\".encode_utf16());
            rest = escaped;
        }
    }
    units.extend(rest.encode_utf16());
    String::from_utf16(&units)
        .map(Cow::Owned)
        .map_err(|_| FilterError::Unreadable(r"a \u escape gives half of a character".into()))
}

fn split(source: &str, lexer: Lexer) -> Read<Vec<Token<'_>>> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut open = Vec::new();
    let mut rest = source;
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let Some(first) = rest.chars().next() else { return Ok(tokens) };
        let start = source.len() - rest.len();
        let (kind, text) = lexer.with_taken().parse_next(&mut rest).map_err(|EmptyError| {
            let cause = match first {
                '\'' => "this text has no closing quote".into(),
                '"' => "this name is empty or has no closing quote".into(),
                '$' => "a placeholder is written as ${user.NAME}".into(),
                '0'..='9' => "this is not a valid date".into(),
                other => format!("{other:?} has no meaning here; text goes in 'single quotes'"),
            };
            error_at(source, start, cause)
        })?;
        let text = match text {
            "&&" => "AND",
            "!" => "NOT",
            "==" => "=",
            other => other,
        };
        let index = tokens.len();
        if matches!(text, "(" | "[") {
            open.push(index);
        } else if matches!(text, ")" | "]")
            && let Some(opened) = open.pop()
            && let Some(opener) = tokens.get_mut(opened)
        {
            opener.width = index - opened;
        }
        tokens.push(Token { kind, text, start, width: 0 });
    }
}

pub fn token(input: &mut &str) -> Result<Kind, EmptyError> {
    let digits = |count: usize| take_while(count, '0'..='9');
    let in_word = |c: char| c.is_alphanumeric() || c == '_';
    let mantissa = alt(((digit1, opt(('.', digit0))).void(), ('.', digit1).void()));
    let number = (mantissa, opt((one_of(['e', 'E']), opt(one_of(['+', '-'])), digit1)));
    let text = repeat::<_, _, (), _, _>(1.., ('\'', take_till(0.., '\''), '\''));
    let attribute = take_while(1.., |c: char| !c.is_whitespace() && !"{}'\"".contains(c));
    let symbol = alt(("<>", "<=", ">=", "!=", "==", "&&", one_of(b"!=<>()[],;./:*+-").take()));
    match input.chars().next() {
        Some('\'') => terminated(text, not('\'')).value(Kind::Text).parse_next(input),
        Some('"') => delimited('"', take_till(1.., '"'), '"').value(Kind::QuotedName).parse_next(input),
        Some('$') => delimited("${user.", attribute, '}').value(Kind::Placeholder).parse_next(input),
        Some('0'..='9' | '.') => alt((
            Time::read.value(Kind::Time),
            // An impossible date must not pass for a subtraction.
            (not((digits(4), '-', digits(2), '-', digits(2))), number).value(Kind::Number),
            '.'.value(Kind::Symbol),
        ))
        .parse_next(input),
        _ => alt((take_while(1.., in_word).value(Kind::Word), symbol.value(Kind::Symbol))).parse_next(input),
    }
}
