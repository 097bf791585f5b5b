//! A dimension's default value, and its "nearest match".

use jiff::{SignedDuration, Timestamp};

use super::matching::matching;
use super::rows::Rows;
use crate::filter::{Comparison, Expr, Filter, Literal};
use crate::geoserver::catalog::{DefaultValue, Dimension, Nearest};
use crate::ows::Exception;
use crate::ows::wms::dimension::{acceptable_interval, times};

/// Each costs two requests. GeoServer takes as many, unless it is set otherwise.
const MAX_MATCHES: usize = 100;

impl Rows<'_> {
    /// The value for a request that names none. `None` if it is fixed, or there is no row.
    pub async fn default(&self, dimension: &Dimension) -> Result<Option<String>, Exception> {
        match self.by_strategy(dimension).await? {
            // GeoServer would take it for a list, or for no value, and then pick from all rows.
            Some(value) if value.contains(',') || value.is_empty() || value.trim() != value => {
                Err(Exception::refused(format!(
                    "Under your limits {0} would be {value:?}, which cannot be sent to GeoServer. Give {0}",
                    dimension.parameter
                )))
            }
            Some(value) if dimension.parameter == "TIME" && self.filter != Filter::Include => {
                Ok(Some(instant(&value).and_then(|time| self.millisecond(dimension, time)).unwrap_or(value)))
            }
            value => Ok(value),
        }
    }

    /// The period that a row's time lies in, if a database may hold that more finely than GeoServer writes it.
    fn millisecond(&self, dimension: &Dimension, time: Timestamp) -> Option<String> {
        // With a strict "nearest match", GeoServer refuses the span that such a period is sent with.
        if dimension.nearest.as_ref().is_some_and(|nearest| nearest.is_strict) {
            return None;
        }
        self.schema.column(&dimension.column).filter(|column| column.type_name == "date-time")?;
        Some(format!("{time:.3}/{:.3}", time.checked_add(SignedDuration::from_millis(1)).ok()?))
    }

    async fn by_strategy(&self, dimension: &Dimension) -> Result<Option<String>, Exception> {
        let first = |descending, range| self.first(&dimension.column, descending, range);
        let reference = match &dimension.default {
            DefaultValue::Fixed(_) => return Ok(None),
            DefaultValue::Unknown => {
                let (key, name) = (&dimension.parameter, &self.layer.name);
                return Err(Exception::refused(format!(
                    "Without GeoServer's REST API the proxy does not know how {name} picks its default {key}. Give {key}"
                )));
            }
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
        &self,
        dimension: &Dimension,
        settings: &Nearest,
        asked: &str,
    ) -> Result<(String, Filter), Exception> {
        let name = &self.layer.name;
        let periods = times(asked).filter(|periods| periods.len() <= MAX_MATCHES).ok_or_else(|| {
            let message = format!("TIME cannot be read. Give {name} up to {MAX_MATCHES} values or ranges");
            Exception::invalid("TIME", message)
        })?;
        let (reach, mut listed) = (self.reach(settings)?, Vec::new());
        for period @ [start, end] in periods {
            match self.closest(dimension, period, reach).await? {
                Some(time) => {
                    listed.push(self.millisecond(dimension, time).unwrap_or_else(|| format!("{time:.3}")))
                }
                None if settings.is_strict => {
                    let message = format!("No nearest match found on {name} for time dimension");
                    return Err(Exception::new("InvalidDimensionValue", message).at("time"));
                }
                None => listed.push(format!("{start:.3}/{end:.3}")),
            }
        }
        self.exactly(dimension, settings, listed.join(","))
    }

    /// Like [`Self::nearest`], for times that are to be taken as they are.
    pub fn exactly(
        &self,
        dimension: &Dimension,
        settings: &Nearest,
        listed: String,
    ) -> Result<(String, Filter), Exception> {
        // An instant is a permitted row's. GeoServer would move a period to another row's time, which may be hidden.
        if !listed.contains('/') {
            return Ok((listed, Filter::Include));
        }
        Ok((all_time(self.reach(settings)?), matching(&self.schema, dimension, &listed)?))
    }

    /// How many milliseconds before and after a time a match may lie.
    fn reach(&self, settings: &Nearest) -> Result<[f64; 2], Exception> {
        let name = &self.layer.name;
        let unreadable =
            || Exception::refused(format!("The acceptable interval of {name} in GeoServer cannot be read"));
        settings
            .interval
            .as_deref()
            .map_or(Some([f64::INFINITY; 2]), acceptable_interval)
            .ok_or_else(unreadable)
    }

    /// Like GeoServer, it looks outwards from a period's ends, as many milliseconds as `reach` gives, and not within it.
    async fn closest(
        &self,
        dimension: &Dimension,
        [start, end]: [Timestamp; 2],
        [before, after]: [f64; 2],
    ) -> Result<Option<Timestamp>, Exception> {
        let beyond = async |column: &str, op, edge: Timestamp, reach: f64| {
            let range = beside(column, op, format!("{edge:.3}"));
            let found = self.first(column, op == Comparison::LessOrEqual, range).await?;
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
}

/// A period with no row within `reach` beyond it, which "nearest match" leaves as it is.
///
/// GeoServer adds the reach to its ends, and on a DATE column fails for a year that four digits cannot hold.
/// It also keeps clear of the years 1 and 9999, which tables use for "always" and "never".
pub(super) fn all_time(reach: [f64; 2]) -> String {
    let inset = |edge: &str, milliseconds: f64| {
        instant(edge)?.checked_add(SignedDuration::try_from_secs_f64(milliseconds / 1000.0).ok()?).ok()
    };
    match (inset("0002-01-01", reach[0]), inset("9998-01-01", -reach[1])) {
        (Some(start), Some(end)) if start < end => format!("{start:.3}/{end:.3}"),
        _ => "0002-01-01T00:00:00.000Z/9999-12-31T23:59:59.999Z".into(),
    }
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
