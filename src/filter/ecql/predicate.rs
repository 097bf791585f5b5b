//! ECQL's conditions.

use super::token::{Kind, Read, Token, Tokens};
use super::units::UNITS;
use crate::filter::{Comparison, Expr, Filter, Geometry, Pattern, Shape, Spatial, Temporal, Time, time};

/// One end of a period, which may be given as its distance from the other.
enum End {
    At(Time),
    Lasting(jiff::Span),
}

impl Tokens<'_> {
    pub fn condition(&mut self) -> Read<Filter> {
        let alternatives =
            self.separated("OR", |tokens| tokens.separated("AND", Self::factor).map(Filter::all))?;
        let ids = |part: &Filter| if let Filter::Ids(ids) = part { Some(ids.clone()) } else { None };
        let lists: Option<Vec<_>> = alternatives.iter().map(ids).collect();
        Ok(lists.map_or_else(|| Filter::any(alternatives), |lists| Filter::Ids(lists.concat())))
    }

    fn factor(&mut self) -> Read<Filter> {
        if self.take("NOT") {
            // `NOT (` is one level, so that what is printed is no deeper than what was read.
            let bracketed = self.peek().closer().is_some();
            return if bracketed { self.factor() } else { self.deeper(Self::factor) }.map(Filter::negated);
        }
        // What follows the closing bracket tells `(a = 1)` from `(a + 1) = 2`, without backtracking.
        match self.peek().closer() {
            Some(closer) if ends_condition(self.after_brackets()) || self.ahead(1).is("NOT") => {
                self.advance();
                self.closed_by(closer, Self::condition)
            }
            _ => self.predicate(),
        }
    }

    fn predicate(&mut self) -> Read<Filter> {
        if self.take("INCLUDE") {
            return Ok(Filter::Include);
        } else if self.take("EXCLUDE") {
            return Ok(Filter::Exclude);
        } else if self.take("IN") || self.take_all(&["ID", "IN"]) {
            return self.list(Self::id).map(Filter::Ids);
        } else if let Some(op) = Spatial::ALL.into_iter().find(|op| self.take_all(&[op.name(), "("])) {
            return self.closed_by(")", |tokens| tokens.spatial(op));
        } else if self.take_all(&["RELATE", "("]) {
            return self.closed_by(")", Self::relate);
        }
        for (word, within) in [("DWITHIN", true), ("BEYOND", false)] {
            if self.take_all(&[word, "("]) {
                return self.closed_by(")", |tokens| tokens.distance(within));
            }
        }
        let (start, value) = (self.peek(), self.expression()?);
        let length = self.length_since(start);
        let test = self.test_of(value)?;
        if let Filter::In { list, .. } = if let Filter::Not(inner) = &test { inner } else { &test } {
            self.repeat(length, list.len())?;
        }
        Ok(test)
    }

    fn id(&mut self) -> Read<String> {
        match self.peek().kind {
            Kind::Text | Kind::Number => Ok(self.advance().unquoted().into()),
            _ => Err(self.expected("a feature id in single quotes")),
        }
    }

    fn test_of(&mut self, left: Expr) -> Read<Filter> {
        let spelt = |op: &Comparison| {
            self.take(op.symbol()) || self.take(op.word()) || (*op == Comparison::NotEqual && self.take("!="))
        };
        if let Some(op) = Comparison::ALL.into_iter().find(spelt) {
            let right = self.expression()?;
            Ok(match op {
                Comparison::NotEqual => Filter::compare(Comparison::Equal, left, right).negated(),
                _ => Filter::compare(op, left, right),
            })
        } else if self.take("IS") {
            let negated = self.take("NOT");
            self.require("NULL")?;
            Ok(if negated { Filter::IsNull(left).negated() } else { Filter::IsNull(left) })
        } else if matches!(left, Expr::Property(_)) && self.take("EXISTS") {
            Ok(Filter::Exists(left))
        } else if matches!(left, Expr::Property(_)) && self.take_all(&["DOES", "-", "NOT", "-", "EXIST"]) {
            Ok(Filter::Exists(left).negated())
        } else if ["BEFORE", "AFTER", "DURING", "TEQUALS"].iter().any(|word| self.peek().is(word)) {
            self.temporal(left)
        } else if self.take("NOT") {
            self.negatable(left, "IN, LIKE, ILIKE or BETWEEN").map(Filter::negated)
        } else {
            self.negatable(left, "a comparison such as =, <, IN, LIKE or IS NULL")
        }
    }

    fn negatable(&mut self, value: Expr, expected: &str) -> Read<Filter> {
        let match_case = self.peek().is("LIKE");
        if self.take("LIKE") || self.take("ILIKE") {
            let pattern = Pattern::from_ecql(&self.text("a pattern in single quotes")?);
            Ok(Filter::Like { value, pattern, match_case })
        } else if self.take("IN") {
            Ok(Filter::In { value, list: self.list(Self::expression)? })
        } else if self.take("BETWEEN") {
            let low = self.expression()?;
            self.require("AND")?;
            Ok(Filter::Between { value, low, high: self.expression()? })
        } else {
            Err(self.expected(expected))
        }
    }

    fn temporal(&mut self, left: Expr) -> Read<Filter> {
        let test = |op, right| Filter::Temporal { op, left: left.clone(), right };
        let during = |period| test(Temporal::During, Expr::Period(Box::new(period)));
        Ok(if self.take_all(&["BEFORE", "OR", "DURING"]) {
            let period = self.period()?;
            Filter::Or(vec![test(Temporal::Before, Expr::Time(period.0)), during(period)])
        } else if self.take_all(&["DURING", "OR", "AFTER"]) {
            let period = self.period()?;
            Filter::Or(vec![during(period), test(Temporal::After, Expr::Time(period.1))])
        } else if self.take("DURING") {
            during(self.period()?)
        } else if self.take("BEFORE") {
            test(Temporal::Before, Expr::Time(self.instant_or_period()?.0))
        } else if self.take("AFTER") {
            test(Temporal::After, Expr::Time(self.instant_or_period()?.1))
        } else {
            self.require("TEQUALS")?;
            test(Temporal::Equals, Expr::Time(self.instant()?))
        })
    }

    fn instant(&mut self) -> Read<Time> {
        let time = Time::parse(self.peek().text)
            .ok_or_else(|| self.expected("a time such as 2024-01-31T12:00:00Z"))?;
        self.advance();
        Ok(time.with_clock())
    }

    fn instant_or_period(&mut self) -> Read<(Time, Time)> {
        if self.ahead(1).is("/") { self.period() } else { self.instant().map(|time| (time, time)) }
    }

    fn period(&mut self) -> Read<(Time, Time)> {
        let start = self.peek();
        let first = self.end()?;
        self.require("/")?;
        let period = match (first, self.end()?) {
            (End::At(begin), End::At(end)) => Some((begin, end)),
            (End::At(begin), End::Lasting(span)) => begin.after(span).map(|end| (begin, end)),
            (End::Lasting(span), End::At(end)) => end.after(-span).map(|begin| (begin, end)),
            (End::Lasting(_), End::Lasting(_)) => None,
        };
        period.ok_or_else(|| {
            self.error(start, "a period needs a time at one end, and must lie in the years 0 to 9999")
        })
    }

    fn end(&mut self) -> Read<End> {
        let Some(span) = time::duration(self.peek().text) else { return self.instant().map(End::At) };
        self.advance();
        Ok(End::Lasting(span))
    }

    fn spatial(&mut self, op: Spatial) -> Read<Filter> {
        let left = self.expression()?;
        self.require(",")?;
        let is_number = self.peek().kind == Kind::Number || self.peek().is("-");
        let right = if op == Spatial::Bbox && is_number {
            let [low, high] = self.two_corners()?;
            let srs = if self.take(",") { Some(self.text("a CRS such as 'EPSG:4326'")?) } else { None };
            Geometry { srs, shape: Shape::Envelope(low, high) }.into()
        } else {
            self.expression()?
        };
        Ok(Filter::Spatial { op, left, right })
    }

    fn two_operands(&mut self) -> Read<(Expr, Expr)> {
        let left = self.expression()?;
        self.require(",")?;
        let right = self.expression()?;
        self.require(",")?;
        Ok((left, right))
    }

    /// GeoServer reads `RELATE` as this call too.
    fn relate(&mut self) -> Read<Filter> {
        let (left, right) = self.two_operands()?;
        let start = self.peek();
        let mut matrix = String::new();
        while !self.peek().is(")") && self.peek().kind != Kind::End {
            matrix += &self.advance().unquoted().to_ascii_uppercase();
        }
        if matrix.len() != 9 || !matrix.chars().all(|c| "012TF*".contains(c)) {
            return Err(self.error(start, "the pattern of RELATE is nine of 0, 1, 2, T, F and *"));
        }
        let call = Expr::function("relatePattern", [left, right, matrix.into()]);
        Ok(Filter::compare(Comparison::Equal, call, true.into()))
    }

    fn distance(&mut self, within: bool) -> Read<Filter> {
        let (left, right) = self.two_operands()?;
        let distance = self.ordinate()?;
        self.require(",")?;
        match UNITS.iter().find(|(units, _)| self.take_all(&units.split(' ').collect::<Vec<_>>())) {
            Some((units, _)) => {
                Ok(Filter::Distance { within, left, right, distance, units: (*units).into() })
            }
            None => Err(self.expected("meters, kilometers, feet, statute miles or nautical miles")),
        }
    }
}

fn ends_condition(token: Token) -> bool {
    token.kind == Kind::End || ["AND", "OR", ")", "]", ";"].iter().any(|word| token.is(word))
}
