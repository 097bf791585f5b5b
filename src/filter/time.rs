//! Dates and instants in filters.

use std::fmt;

use jiff::Span;
use jiff::civil::{self, Date};
use jiff::tz::Offset;
use winnow::combinator::{alt, opt, preceded};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{one_of, take_while};

/// A date or an instant, to the millisecond. Without an offset it is in GeoServer's own time zone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Time {
    pub(super) date: Date,
    pub(super) clock: Option<civil::Time>,
    pub(super) offset: Option<Offset>,
}

type Parsed<T> = Result<T, EmptyError>;

impl Time {
    pub fn parse(text: &str) -> Option<Self> {
        Self::read.parse(text).ok()
    }

    /// Reads as much of the input as is a date or an instant.
    pub(super) fn read(input: &mut &str) -> Parsed<Self> {
        let date = (digits::<i16>(4), '-', digits::<i8>(2), '-', digits::<i8>(2))
            .verify_map(|(year, _, month, _, day)| Date::new(year, month, day).ok())
            .parse_next(input)?;
        let clock = opt(preceded(one_of(['T', 't']), clock)).parse_next(input)?;
        Ok(Self { date, clock, offset: opt(offset).parse_next(input)? })
    }

    /// The same moment with a time of day, which ECQL's temporal operators insist on.
    pub(super) fn with_clock(self) -> Self {
        Self { clock: Some(self.clock.unwrap_or_default()), ..self }
    }

    pub(super) fn civil(self) -> civil::DateTime {
        self.date.to_datetime(self.clock.unwrap_or_default())
    }

    /// Unless it has an offset of its own.
    pub fn in_utc(self) -> Self {
        Self { offset: self.offset.or(Some(Offset::UTC)), ..self.with_clock() }
    }

    /// The last millisecond of a date. An instant stays as it is.
    pub fn end_of_day(self) -> Self {
        Self { clock: self.clock.or(Some(civil::time(23, 59, 59, 999_000_000))), ..self }
    }

    /// The date as it was written.
    pub fn day(self) -> Self {
        Self { clock: None, offset: None, ..self }
    }

    pub fn is_after(self, other: Self) -> bool {
        let seconds = |time: Self| i64::from(time.offset.unwrap_or(Offset::UTC).seconds());
        self.civil().duration_since(other.civil())
            > jiff::SignedDuration::from_secs(seconds(self) - seconds(other))
    }

    pub fn next_millisecond(self) -> Option<Self> {
        self.after(Span::new().milliseconds(1))
    }

    /// Adds the years first and then the rest, as GeoServer does; it matters on 29 February.
    pub(super) fn after(self, span: Span) -> Option<Self> {
        let years = Span::new().try_years(span.get_years()).ok()?;
        let moved = self.civil().checked_add(years).ok()?.checked_add(span.years(0)).ok()?;
        (moved.year() >= 0).then_some(Self { date: moved.date(), clock: Some(moved.time()), ..self })
    }
}

fn digits<'a, T: std::str::FromStr>(count: usize) -> impl Parser<&'a str, T, EmptyError> {
    take_while(count, '0'..='9').parse_to()
}

fn clock(input: &mut &str) -> Parsed<civil::Time> {
    let (hour, _, minute, _, second) = (digits(2), ':', digits(2), ':', digits(2)).parse_next(input)?;
    let fraction = opt(preceded('.', take_while(1.., '0'..='9'))).parse_next(input)?;
    let milliseconds: i32 = format!("{:0<3.3}", fraction.unwrap_or_default()).parse().or(Err(EmptyError))?;
    civil::Time::new(hour, minute, second, milliseconds * 1_000_000).or(Err(EmptyError))
}

fn offset(input: &mut &str) -> Parsed<Offset> {
    let numeric = (one_of(['+', '-']), digits::<i32>(2), opt(':'), digits::<i32>(2)).verify_map(
        |(sign, hours, _, minutes)| {
            let seconds = hours * 3600 + minutes * 60;
            Offset::from_seconds(if sign == '-' { -seconds } else { seconds }).ok()
        },
    );
    alt((one_of(['Z', 'z']).value(Offset::UTC), numeric)).parse_next(input)
}

/// An ISO 8601 duration. ECQL leaves out the `P` before a bare time, as in `T4H`.
pub(super) fn duration(text: &str) -> Option<Span> {
    match text.as_bytes().first()? {
        b'P' | b'p' => text.parse().ok(),
        b'T' | b't' => format!("P{text}").parse().ok(),
        _ => None,
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.date)?;
        match self.clock {
            // GeoServer's ECQL takes the digits after the point for a count of milliseconds.
            Some(clock) if clock.millisecond() > 0 => write!(f, "T{clock:.3}")?,
            Some(clock) => write!(f, "T{clock:.0}")?,
            None => {}
        }
        match self.offset.map(|offset| offset.seconds() / 60) {
            Some(0) => f.write_str("Z"),
            Some(minutes) => {
                let sign = if minutes < 0 { '-' } else { '+' };
                write!(f, "{sign}{:02}:{:02}", minutes.abs() / 60, minutes.abs() % 60)
            }
            None => Ok(()),
        }
    }
}
