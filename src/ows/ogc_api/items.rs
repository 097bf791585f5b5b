//! The parameters of a request for features, and what its reply repeats of them.

use super::crs;
use crate::area::{Crs, SrsName};
use crate::filter::{Filter, Position, Shape, Time};
use crate::ows::Exception;
use crate::ows::wfs::Sort;

/// The API definition has these too.
const DEFAULT_LIMIT: u64 = 1000;
const MAX_LIMIT: u64 = 10_000;
/// GeoServer counts in 32 bits.
const MAX_OFFSET: u64 = i32::MAX as u64 - MAX_LIMIT;

pub struct Items<'a> {
    /// An envelope, with its numbers as they were written.
    pub bbox: Option<(Shape, SrsName)>,
    /// The ends of an interval, or one instant twice.
    pub datetime: Option<[Option<Time>; 2]>,
    /// With the CRS of its geometries.
    pub filter: (Filter, SrsName),
    pub sort: Vec<Sort>,
    /// Values for the columns that they name, if they do.
    pub others: Vec<(&'a str, &'a str)>,
    pub page: Page,
}

#[derive(Clone, Debug)]
pub struct Page {
    /// The collection's path.
    pub collection: String,
    /// Set if one feature is asked for.
    pub id: Option<String>,
    /// The request's, but for the offset.
    pub parameters: Vec<(String, String)>,
    pub offset: u64,
    pub limit: u64,
    pub crs: SrsName,
    /// `None` for all.
    pub properties: Option<Vec<String>>,
    /// The columns that hold one.
    pub geometries: Vec<String>,
}

impl<'a> Items<'a> {
    /// `own` is the layer's CRS.
    pub fn read(
        collection: String,
        id: Option<&str>,
        parameters: &[(&'a str, &'a str)],
        own: Option<Crs>,
    ) -> Result<Self, Exception> {
        let mut others = parameters.to_vec();
        let mut take =
            |name: &str| others.extract_if(.., |(key, _)| *key == name).next().map(|(_, value)| value);
        let mut crs_in = |name: &str| crs::read(name, take(name), own);
        let (crs, bbox_crs, filter_crs) = (crs_in("crs")?, crs_in("bbox-crs")?, crs_in("filter-crs")?);
        let repeated = parameters.iter().filter(|(name, _)| !matches!(*name, "startIndex" | "offset"));
        let page = Page {
            collection,
            id: id.map(Into::into),
            parameters: repeated.map(|(name, value)| ((*name).into(), (*value).into())).collect(),
            offset: number("startIndex", take("startIndex").or(take("offset")), 0)?
                .unwrap_or(0)
                .min(MAX_OFFSET),
            limit: number("limit", take("limit"), 1)?.unwrap_or(DEFAULT_LIMIT).min(MAX_LIMIT),
            crs,
            geometries: Vec::new(),
            properties: take("properties").map(|list| names(list).map(Into::into).collect()),
        };
        Ok(Self {
            bbox: take("bbox").map(bbox).transpose()?.map(|shape| (shape, bbox_crs)),
            datetime: take("datetime").map(datetime).transpose()?,
            filter: (filter(take("filter"), take("filter-lang"))?, filter_crs),
            sort: names(take("sortby").unwrap_or_default()).map(sort).collect(),
            page,
            others,
        })
    }
}

fn names(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim).filter(|name| !name.is_empty())
}

fn number(name: &str, value: Option<&str>, least: u64) -> Result<Option<u64>, Exception> {
    let read = |text: &str| match text.parse::<u64>() {
        Ok(number) if number >= least => Ok(number),
        Err(error) if *error.kind() == std::num::IntErrorKind::PosOverflow => Ok(u64::MAX),
        _ => {
            Err(Exception::invalid(name, format!("{name} must be a whole number from {least}, not {text:?}")))
        }
    };
    value.map(read).transpose()
}

/// Heights are ignored.
fn bbox(text: &str) -> Result<Shape, Exception> {
    let number = |text: &str| text.trim().parse().ok().filter(|number: &f64| number.is_finite());
    let at = |x, y| Position { x, y, z: None };
    match text.split(',').map(number).collect::<Option<Vec<_>>>().as_deref() {
        Some(&[a, b, c, d] | &[a, b, _, c, d, _]) => Ok(Shape::Envelope(at(a, b), at(c, d))),
        _ => Err(Exception::invalid("bbox", "bbox must be four or six numbers")),
    }
}

fn datetime(text: &str) -> Result<[Option<Time>; 2], Exception> {
    let invalid = || {
        let forms = "a time such as 2024-01-31T12:00:00Z, or two in order with / between them, of which one may be ..";
        Exception::invalid("datetime", format!("datetime must be {forms}"))
    };
    // An unescaped `+` arrives as a space.
    let end = |text: &str| match text {
        "" | ".." => Ok(None),
        text => Time::parse(&text.replace(' ', "+")).map(Some).ok_or_else(invalid),
    };
    let (first, last) = text.split_once('/').unwrap_or((text, text));
    // A date stands for all of its day.
    match [end(first)?.map(Time::in_utc), end(last)?.map(|time| time.end_of_day().in_utc())] {
        [None, None] => Err(invalid()),
        [Some(first), Some(last)] if first.is_after(last) => Err(invalid()),
        ends => Ok(ends),
    }
}

fn filter(text: Option<&str>, language: Option<&str>) -> Result<Filter, Exception> {
    let read = match language {
        None | Some("cql2-text") => Filter::from_cql2_text,
        Some("cql2-json") => Filter::from_cql2_json,
        Some(other) => {
            return Err(Exception::invalid(
                "filter-lang",
                format!("{other:?} is neither cql2-text nor cql2-json"),
            ));
        }
    };
    Ok(text.filter(|text| !text.trim().is_empty()).map_or(Ok(Filter::Include), read)?)
}

fn sort(key: &str) -> Sort {
    Sort { property: key.strip_prefix(['+', '-']).unwrap_or(key).into(), descending: key.starts_with('-') }
}
