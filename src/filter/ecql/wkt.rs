//! Geometries inside ECQL: WKT in two dimensions, `SRID=n;` and `ENVELOPE`.

use super::token::{Kind, Read, Tokens};
use crate::area::Crs;
use crate::filter::geometry::{Author, wkt};
use crate::filter::{FilterError, Geometry, Position, Shape};
use crate::support::wkt::{Lexer, Node};

/// ECQL has no curves, no heights and no `EMPTY`.
const KEYWORDS: [&str; 8] = [
    "POINT",
    "LINESTRING",
    "POLYGON",
    "MULTIPOINT",
    "MULTILINESTRING",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
    "ENVELOPE",
];

impl Tokens<'_> {
    /// A geometry, if one comes next.
    pub fn geometry(&mut self) -> Read<Option<Geometry>> {
        let srid = self.ahead(2);
        if self.peek().is("SRID")
            && srid.kind == Kind::Number
            && self.take_all(&["SRID", "=", srid.text, ";"])
        {
            let code: u32 = srid.text.parse().map_err(|_| self.error(srid, "an SRID is a whole number"))?;
            return Ok(Some(Geometry { srs: Some(format!("EPSG:{code}")), shape: self.required_shape()? }));
        }
        // Unlike every other geometry, a bare ENVELOPE is in WGS 84 whatever the layer's CRS.
        let srs = self.peek().is("ENVELOPE").then(|| Crs::WGS84.to_string());
        Ok(self.shape()?.map(|shape| Geometry { srs, shape }))
    }

    fn required_shape(&mut self) -> Read<Shape> {
        self.shape()?.ok_or_else(|| self.expected("a geometry such as POINT(1 2)"))
    }

    fn shape(&mut self) -> Read<Option<Shape>> {
        if !self.ahead(1).is("(") || !KEYWORDS.iter().any(|keyword| self.peek().is(keyword)) {
            return Ok(None);
        }
        let shape = wkt::shape(&Node::read(self)?, Author::Client);
        shape.map(Some).map_err(|(offset, cause)| self.error_at(offset, cause))
    }

    /// Four numbers with commas between them.
    pub fn two_corners(&mut self) -> Read<[Position; 2]> {
        let mut numbers = [self.ordinate()?; 4];
        for number in numbers.iter_mut().skip(1) {
            self.require(",")?;
            *number = self.ordinate()?;
        }
        let [a, b, c, d] = numbers;
        Ok([Position { x: a, y: b, z: None }, Position { x: c, y: d, z: None }])
    }
}

impl Lexer for Tokens<'_> {
    type Error = FilterError;

    fn offset(&self) -> usize {
        self.peek().start
    }

    fn take(&mut self, word: &str) -> bool {
        self.peek().is(word)
            && (self.peek().kind == Kind::Symbol || KEYWORDS.contains(&word))
            && self.take(word)
    }

    fn number(&mut self) -> Read<Option<f64>> {
        (self.peek().kind == Kind::Number || self.peek().is("-")).then(|| self.ordinate()).transpose()
    }

    fn check_depth(&self, depth: usize) -> Read<()> {
        self.check_depth(depth)
    }

    fn expected(&self, what: &str) -> FilterError {
        self.expected(what)
    }
}
