//! Geometries inside ECQL: WKT in two dimensions, `SRID=n;` and `ENVELOPE`.

use super::token::{Kind, Read, Tokens};
use crate::area::Crs;
use crate::filter::{Geometry, Path, Position, Shape};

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
        if self.peek().kind != Kind::Word || !self.ahead(1).is("(") {
            return Ok(None);
        }
        Ok(Some(if self.take("POINT") {
            Shape::Point(self.parenthesised(Self::position)?)
        } else if self.take("LINESTRING") {
            Shape::Line(self.line()?)
        } else if self.take("POLYGON") {
            Shape::Polygon(self.rings()?)
        } else if self.take("MULTIPOINT") {
            Shape::MultiPoint(self.list(|tokens| {
                if tokens.peek().is("(") { tokens.parenthesised(Self::position) } else { tokens.position() }
            })?)
        } else if self.take("MULTILINESTRING") {
            Shape::MultiLine(self.list(Self::line)?)
        } else if self.take("MULTIPOLYGON") {
            Shape::MultiPolygon(self.list(Self::rings)?)
        } else if self.take("GEOMETRYCOLLECTION") {
            Shape::Collection(self.list(Self::required_shape)?)
        } else if self.take("ENVELOPE") {
            let [Position { x: west, y: east, .. }, Position { x: north, y: south, .. }] =
                self.parenthesised(Self::two_corners)?;
            Shape::rectangle(Position { x: west, y: south, z: None }, Position { x: east, y: north, z: None })
        } else {
            return Ok(None);
        }))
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

    fn position(&mut self) -> Read<Position> {
        Ok(Position { x: self.ordinate()?, y: self.ordinate()?, z: None })
    }

    fn line(&mut self) -> Read<Path> {
        self.path(Path::check_line)
    }

    fn rings(&mut self) -> Read<Vec<Path>> {
        self.list(|tokens| tokens.path(Path::check_ring))
    }

    fn path(&mut self, check: fn(Path) -> Result<Path, &'static str>) -> Read<Path> {
        let start = self.peek();
        check(Path::straight(self.list(Self::position)?)).map_err(|cause| self.error(start, cause))
    }
}
