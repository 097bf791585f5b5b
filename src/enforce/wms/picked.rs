//! The values of a dimension that GeoServer picks from all rows, picked here from the permitted ones.

use jiff::civil::Date;
use jiff::{SignedDuration, Timestamp};

use super::unmatched;
use crate::enforce::{Context, Source};
use crate::filter::{Comparison, Expr, Filter, Literal};
use crate::geoserver::catalog::{DefaultValue, Dimension, Nearest};
use crate::ows::Exception;
use crate::ows::wfs::{GetFeature, Query, Sort, Version};
use crate::ows::wms::dimension::{acceptable_interval, times};

/// Each costs two requests. GeoServer takes as many, unless it is set otherwise.
const MAX_MATCHES: usize = 100;

/// The value for a request that names none. `None` if it is fixed, or there is no row.
pub async fn default(
    context: &Context<'_>,
    source: &Source,
    dimension: &Dimension,
) -> Result<Option<String>, Exception> {
    match by_strategy(context, source, dimension).await? {
        // GeoServer would take it for a list, or for no value, and then pick from all rows.
        Some(value) if value.contains(',') || value.is_empty() || value.trim() != value => {
            Err(Exception::refused(format!(
                "Under your limits {0} would be {value:?}, which cannot be sent to GeoServer. Give {0}",
                dimension.parameter
            )))
        }
        Some(value) if dimension.parameter == "TIME" => {
            Ok(Some(instant(&value).and_then(|time| millisecond(source, dimension, time)).unwrap_or(value)))
        }
        value => Ok(value),
    }
}

/// The period that a row's time lies in, if a database may hold that more finely than GeoServer writes it.
fn millisecond(source: &Source, dimension: &Dimension, time: Timestamp) -> Option<String> {
    // With a strict "nearest match", GeoServer refuses the span that such a period is sent with.
    if dimension.nearest.as_ref().is_some_and(|nearest| nearest.is_strict) {
        return None;
    }
    source.schema.as_ref()?.column(&dimension.column).filter(|column| column.type_name == "date-time")?;
    Some(format!("{time:.3}/{:.3}", time.checked_add(SignedDuration::from_millis(1)).ok()?))
}

async fn by_strategy(
    context: &Context<'_>,
    source: &Source,
    dimension: &Dimension,
) -> Result<Option<String>, Exception> {
    let first = |descending, range| first(context, source, &dimension.column, descending, range);
    let reference = match &dimension.default {
        DefaultValue::Fixed(_) => return Ok(None),
        DefaultValue::Least => return first(false, Filter::Include).await,
        DefaultValue::Greatest => return first(true, Filter::Include).await,
        DefaultValue::Nearest(Some(reference)) => reference.clone(),
        DefaultValue::Nearest(None) => Timestamp::now().strftime("%Y-%m-%dT%H:%M:%SZ").to_string(),
    };
    let beside = |op| beside(&dimension.column, op, reference.clone());
    let below = first(true, beside(Comparison::LessOrEqual)).await?;
    let above = first(false, beside(Comparison::Greater)).await?;
    let distance = |value: &String| (position(value) - position(&reference)).abs();
    Ok(below.into_iter().chain(above).min_by(|one, other| distance(one).total_cmp(&distance(other))))
}

/// The `TIME` to send for a layer with "nearest match", and a condition on its rows to go with it.
pub async fn nearest(
    context: &Context<'_>,
    source: &Source,
    dimension: &Dimension,
    settings: &Nearest,
    asked: &str,
) -> Result<(String, Filter), Exception> {
    let name = &source.granted.layer.name;
    let periods = times(asked).filter(|periods| periods.len() <= MAX_MATCHES).ok_or_else(|| {
        let message = format!("TIME cannot be read. Give {name} up to {MAX_MATCHES} values or ranges");
        Exception::invalid("TIME", message)
    })?;
    let (reach, mut listed) = (reach(source, settings)?, Vec::new());
    for period @ [start, end] in periods {
        match closest(context, source, dimension, period, reach).await? {
            Some(time) => {
                listed.push(millisecond(source, dimension, time).unwrap_or_else(|| format!("{time:.3}")))
            }
            None if settings.is_strict => {
                let message = format!("No nearest match found on {name} for time dimension");
                return Err(Exception::new("InvalidDimensionValue", message).at("time"));
            }
            None => listed.push(format!("{start:.3}/{end:.3}")),
        }
    }
    exactly(context, source, dimension, settings, listed.join(",")).await
}

/// Like [`nearest`], for times that are to be taken as they are.
pub async fn exactly(
    context: &Context<'_>,
    source: &Source,
    dimension: &Dimension,
    settings: &Nearest,
    listed: String,
) -> Result<(String, Filter), Exception> {
    // An instant is a permitted row's. GeoServer would move a period to another row's time, which may be hidden.
    if !listed.contains('/') {
        return Ok((listed, Filter::Include));
    }
    let schema = context.catalog.schema(&source.granted.layer).await.require()?;
    Ok((all_time(reach(source, settings)?), unmatched::matching(&schema, dimension, &listed)?))
}

/// How many milliseconds before and after a time a match may lie.
fn reach(source: &Source, settings: &Nearest) -> Result<[f64; 2], Exception> {
    let name = &source.granted.layer.name;
    let unreadable =
        || Exception::refused(format!("The acceptable interval of {name} in GeoServer cannot be read"));
    settings.interval.as_deref().map_or(Some([f64::INFINITY; 2]), acceptable_interval).ok_or_else(unreadable)
}

/// A period with no row within `reach` beyond it, which "nearest match" leaves as it is.
///
/// GeoServer adds the reach to its ends, and on a DATE column fails for a year that four digits cannot hold.
/// It also keeps clear of the years 1 and 9999, which tables use for "always" and "never".
fn all_time(reach: [f64; 2]) -> String {
    let inset = |edge: &str, milliseconds: f64| {
        instant(edge)?.checked_add(SignedDuration::try_from_secs_f64(milliseconds / 1000.0).ok()?).ok()
    };
    match (inset("0002-01-01", reach[0]), inset("9998-01-01", -reach[1])) {
        (Some(start), Some(end)) if start < end => format!("{start:.3}/{end:.3}"),
        _ => "0002-01-01T00:00:00.000Z/9999-12-31T23:59:59.999Z".into(),
    }
}

/// Like GeoServer, it looks outwards from a period's ends, as many milliseconds as `reach` gives, and not within it.
async fn closest(
    context: &Context<'_>,
    source: &Source,
    dimension: &Dimension,
    [start, end]: [Timestamp; 2],
    [before, after]: [f64; 2],
) -> Result<Option<Timestamp>, Exception> {
    let beyond = async |column: &str, op, edge: Timestamp, reach: f64| {
        let range = beside(column, op, format!("{edge:.3}"));
        let found = first(context, source, column, op == Comparison::LessOrEqual, range).await?;
        let with_distance = |time: Timestamp| (time, time.duration_since(edge).abs().as_millis() as f64);
        let found = found.as_deref().and_then(instant).map(with_distance);
        Ok::<_, Exception>(found.filter(|(_, distance)| *distance <= reach))
    };
    let end_column = dimension.end_column.as_ref().unwrap_or(&dimension.column);
    let below = beyond(end_column, Comparison::LessOrEqual, start, before).await?;
    let above = beyond(&dimension.column, Comparison::GreaterOrEqual, end, after).await?;
    // The first wins a tie.
    let found = if start == end { [below, above] } else { [above, below] };
    Ok(found.into_iter().flatten().min_by(|one, other| one.1.total_cmp(&other.1)).map(|(time, _)| time))
}

fn beside(column: &str, op: Comparison, value: String) -> Filter {
    Filter::compare(op, Expr::Property(column.into()), Expr::Literal(Literal::Text(value)))
}

fn instant(value: &str) -> Option<Timestamp> {
    value.parse().or_else(|_| format!("{value}T00:00:00Z").parse()).ok()
}

/// A number as itself, and a date or an instant in seconds.
fn position(value: &str) -> f64 {
    let seconds = || instant(value).map(|instant| instant.as_duration().as_secs_f64());
    value.parse().ok().or_else(seconds).unwrap_or(f64::INFINITY)
}

/// The column's least or greatest value among the permitted rows in a range, as WMS takes it.
async fn first(
    context: &Context<'_>,
    source: &Source,
    column: &str,
    descending: bool,
    range: Filter,
) -> Result<Option<String>, Exception> {
    let has_value = Filter::IsNull(Expr::Property(column.into())).negated();
    let query = Query {
        properties: vec![column.into()],
        filter: Filter::all([source.rows()?, has_value, range]),
        sort: vec![Sort { property: column.into(), descending }],
        ..Query::new(vec![source.type_name()])
    };
    let question =
        GetFeature::listing(Version::V1_1, query, 1).write(source.granted.layer.name.home().path("wfs"))?;
    let answer = context.inquire_features(question, "the values of a dimension in your rows").await?;
    Ok(answer.pointer("/features/0/properties").and_then(|values| values.get(column)).map(|value| {
        match value.as_str() {
            // GeoJSON gives a date a zone, with which WMS would not read it.
            Some(text)
                if let Some(date) = text.strip_suffix('Z')
                    && Date::strptime("%F", date).is_ok() =>
            {
                date.into()
            }
            Some(text) => text.into(),
            None => value.to_string(),
        }
    }))
}
