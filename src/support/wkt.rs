//! The grammar of WKT, for areas, ECQL and GeoServer's CSV. The `wkt` crate has no curves and no limit on nesting.

use winnow::Parser;
use winnow::ascii::float;
use winnow::error::EmptyError;

/// None is the start of another. `ENVELOPE` is ECQL's.
pub const KEYWORDS: [&str; 14] = [
    "POINT",
    "LINESTRING",
    "POLYGON",
    "MULTIPOINT",
    "MULTILINESTRING",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
    "ENVELOPE",
    "LINEARRING",
    "CIRCULARSTRING",
    "COMPOUNDCURVE",
    "CURVEPOLYGON",
    "MULTICURVE",
    "MULTISURFACE",
];
const MAX_DEPTH: usize = 32;

/// Splits WKT into words and numbers, which ECQL does in a way of its own.
pub trait Lexer {
    type Error;

    /// Where the next token starts, in bytes.
    fn offset(&self) -> usize;

    /// Takes this word, bracket or comma if it comes next, in any case.
    fn take(&mut self, word: &str) -> bool;

    /// Takes a number if one comes next.
    fn number(&mut self) -> Result<Option<f64>, Self::Error>;

    /// Fails unless so many brackets may be open at once.
    fn check_depth(&self, depth: usize) -> Result<(), Self::Error>;

    fn expected(&self, what: &str) -> Self::Error;
}

/// A geometry or a part of one, as it was written.
pub struct Node {
    pub offset: usize,
    /// One of [`KEYWORDS`], or empty.
    pub keyword: &'static str,
    /// What is in its brackets. A position and `EMPTY` have none.
    pub members: Vec<Node>,
    ordinates: ([f64; 4], usize),
}

impl Node {
    pub fn read<L: Lexer>(lexer: &mut L) -> Result<Self, L::Error> {
        Self::read_within(lexer, 0)
    }

    fn read_within<L: Lexer>(lexer: &mut L, depth: usize) -> Result<Self, L::Error> {
        let mut node =
            Self { offset: lexer.offset(), keyword: "", members: Vec::new(), ordinates: Default::default() };
        for ordinate in &mut node.ordinates.0 {
            let Some(number) = lexer.number()? else { break };
            *ordinate = number;
            node.ordinates.1 += 1;
        }
        if !node.ordinates().is_empty() {
            return Ok(node);
        }
        if let Some(keyword) = KEYWORDS.into_iter().find(|keyword| lexer.take(keyword)) {
            node.keyword = keyword;
            _ = ["ZM", "Z", "M"].into_iter().any(|dimensions| lexer.take(dimensions));
        }
        if lexer.take("EMPTY") {
            return Ok(node);
        } else if !lexer.take("(") {
            return Err(lexer.expected("a number or `(`"));
        }
        lexer.check_depth(depth + 1)?;
        while node.members.is_empty() || lexer.take(",") {
            node.members.push(Self::read_within(lexer, depth + 1)?);
        }
        if lexer.take(")") { Ok(node) } else { Err(lexer.expected("`)`")) }
    }

    /// Empty unless it is a position.
    pub fn ordinates(&self) -> &[f64] {
        self.ordinates.0.get(..self.ordinates.1).unwrap_or_default()
    }

    pub fn is_empty(&self) -> bool {
        self.members.is_empty() && self.ordinates().is_empty()
    }
}

/// WKT on its own. An error is the offset of what cannot be read.
pub struct Text<'a> {
    length: usize,
    rest: &'a str,
}

impl<'a> Text<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { length: text.len(), rest: text.trim_ascii_start() }
    }

    /// Reads a geometry that ends the text.
    pub fn geometry(mut self) -> Result<Node, usize> {
        let node = Node::read(&mut self)?;
        if self.rest.is_empty() { Ok(node) } else { Err(self.offset()) }
    }

    /// Reads `SRID=n;` if it comes next. PostGIS and JTS write 0 and -1 for an unknown system.
    pub fn srid(&mut self) -> Result<Option<u32>, usize> {
        if !self.take("SRID") {
            return Ok(None);
        } else if !self.take("=") {
            return Err(self.offset());
        }
        let (code, rest) = self.rest.split_once(';').ok_or(self.offset())?;
        let code = match code.trim_ascii_end() {
            "-1" => 0,
            code => code.parse().map_err(|_| self.offset())?,
        };
        self.rest = rest.trim_ascii_start();
        Ok((code != 0).then_some(code))
    }
}

impl Lexer for Text<'_> {
    type Error = usize;

    fn offset(&self) -> usize {
        self.length - self.rest.len()
    }

    fn take(&mut self, word: &str) -> bool {
        let found =
            self.rest.split_at_checked(word.len()).filter(|(next, _)| next.eq_ignore_ascii_case(word));
        found.inspect(|(_, rest)| self.rest = rest.trim_ascii_start()).is_some()
    }

    fn number(&mut self) -> Result<Option<f64>, usize> {
        if self.rest.starts_with(['(', ',', ')']) {
            return Ok(None);
        }
        let Ok((rest, number)) = float::<_, f64, EmptyError>.parse_peek(self.rest) else { return Ok(None) };
        // `1.5.5` is a slip of the hand, not two numbers.
        if rest.starts_with(|next: char| !next.is_ascii_whitespace() && !matches!(next, ',' | ')')) {
            return Err(self.offset());
        }
        self.rest = rest.trim_ascii_start();
        Ok(Some(number))
    }

    fn check_depth(&self, depth: usize) -> Result<(), usize> {
        if depth <= MAX_DEPTH { Ok(()) } else { Err(self.offset()) }
    }

    fn expected(&self, _: &str) -> usize {
        self.offset()
    }
}
