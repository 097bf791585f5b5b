//! The values of `TIME` and `ELEVATION`, as GeoServer reads them.

use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{Timestamp, ToSpan};

use crate::ows::Kvp;
use crate::support::text::finite;

/// GeoServer takes 100, unless it is set otherwise.
const MAX_VALUES: usize = 2_000;
const DAY: f64 = 86_400_000.0;

/// The first and the last instant of each period that `TIME` lists. `None` if it cannot be read.
pub fn times(text: &str) -> Option<Vec<[Timestamp; 2]>> {
    let ranges = listed(text, |parts| match *parts {
        [one] => Some((period(one)?, None)),
        [start, end, ref step @ ..] => {
            let range = match (duration(start), duration(end)) {
                (Some(before), None) => period(end).map(|[_, last]| [last - before, last])?,
                (None, Some(after)) => period(start).map(|[first, _]| [first, first + after])?,
                _ => [period(start)?[0], period(end)?[1]],
            };
            Some((range, step.first().map_or(Some(None), |step| duration(step).map(Some))?))
        }
        [] => None,
    })?;
    let instant = |milliseconds: f64| Timestamp::from_millisecond(milliseconds as i64).ok();
    ranges.into_iter().map(|[first, last]| Some([instant(first)?, instant(last)?])).collect()
}

/// The least and the greatest value of each range that `ELEVATION` lists. `None` if it cannot be read.
pub fn elevations(text: &str) -> Option<Vec<[f64; 2]>> {
    listed(text, |parts| {
        let numbers: Vec<_> = parts.iter().map(|part| finite(part)).collect::<Option<_>>()?;
        let low = *numbers.first()?;
        Some(([low, numbers.get(1).copied().unwrap_or(low)], numbers.get(2).copied()))
    })
}

/// Writes `TIME` and `ELEVATION` as the plain values and ranges that they are read as here.
pub fn respell(options: &mut Kvp) {
    fn written<T: PartialEq>(ranges: Vec<[T; 2]>, print: impl Fn(T) -> String) -> String {
        let range =
            |[low, high]: [T; 2]| if low == high { print(low) } else { print(low) + "/" + &print(high) };
        ranges.into_iter().map(range).collect::<Vec<_>>().join(",")
    }
    let time = options.all("TIME").next().and_then(times).map(|all| written(all, |it| format!("{it:.3}")));
    let elevation =
        options.all("ELEVATION").next().and_then(elevations).map(|all| written(all, |it| it.to_string()));
    for (key, value) in [("TIME", time), ("ELEVATION", elevation)] {
        // A range with a step may hold no value, and an empty list would ask for the default.
        if let Some(value) = value.filter(|value| !value.is_empty()) {
            options.set(key, value);
        }
    }
}

/// How many milliseconds before and after a time "nearest match" looks. None at all means no limit.
pub fn acceptable_interval(text: &str) -> Option<[f64; 2]> {
    let (before, after) = text.split_once('/').unwrap_or((text, text));
    let reach = [duration(before.trim())?, duration(after.trim())?];
    Some(if reach == [0.0; 2] { [f64::INFINITY; 2] } else { reach })
}

/// `read` gives the range that one item's parts stand for, and its step if it has one.
fn listed(text: &str, read: impl Fn(&[&str]) -> Option<([f64; 2], Option<f64>)>) -> Option<Vec<[f64; 2]>> {
    let mut ranges = Vec::new();
    for item in text.trim_end_matches(',').split(',') {
        let parts: Vec<_> = item.splitn(3, '/').map(str::trim).collect();
        match read(&parts)? {
            (range, None) => ranges.push(range),
            ([low, high], Some(step)) => {
                let steps = (0..=MAX_VALUES).map(|count| count as f64 * step + low);
                ranges.extend(steps.take_while(|value| *value <= high).map(|value| [value; 2]));
            }
        }
        if ranges.len() > MAX_VALUES {
            return None;
        }
    }
    Some(ranges)
}

/// A time stands for all that its last field covers: `2024-05` is the whole month. In milliseconds.
fn period(text: &str) -> Option<[f64; 2]> {
    if text.eq_ignore_ascii_case("present") {
        return Some([Timestamp::now().as_second() as f64 * 1000.0; 2]);
    }
    let fields = text.trim_end_matches('Z').splitn(7, ['-', 'T', ':', '.']);
    let fields: Vec<i16> = fields.map(|field| field.parse().ok()).collect::<Option<_>>()?;
    let field = |place: usize, default| fields.get(place).map_or(Some(default), |it| i8::try_from(*it).ok());
    let (year, milliseconds) = (*fields.first()?, fields.get(6).copied().unwrap_or(0));
    let start = DateTime::new(year, field(1, 1)?, field(2, 1)?, field(3, 0)?, field(4, 0)?, field(5, 0)?, 0);
    let start = start.ok()?.checked_add(milliseconds.milliseconds()).ok()?;
    let units = [1.year(), 1.month(), 1.day(), 1.hour(), 1.minute(), 1.second(), 1.millisecond()];
    let position = |time: DateTime| TimeZone::UTC.to_timestamp(time).ok().map(Timestamp::as_millisecond);
    // The year 9999 is often written for no end, and runs past the last time that can be held.
    let last = Timestamp::MAX.as_second() * 1000;
    let end = start.checked_add(*units.get(fields.len() - 1)?).ok().and_then(position);
    Some([position(start).unwrap_or(last) as f64, end.map_or(last, |end| end - 1) as f64])
}

/// In milliseconds. To GeoServer a month has 30 days, and a year 365.25.
fn duration(text: &str) -> Option<f64> {
    let text = text.to_ascii_uppercase();
    let text = text.strip_prefix('P')?;
    let (date, time) = text.split_once('T').unwrap_or((text, ""));
    let sum = |text: &str, units: &[(char, f64)]| {
        let term = |term: &str| {
            let scaled = |(unit, length): &(char, f64)| Some(finite(term.strip_suffix(*unit)?)? * length);
            units.iter().find_map(scaled).map(f64::round)
        };
        text.split_inclusive(char::is_alphabetic).map(term).sum::<Option<f64>>()
    };
    let days = sum(date, &[('Y', 365.25 * DAY), ('M', 30.0 * DAY), ('W', 7.0 * DAY), ('D', DAY)])?;
    Some(days + sum(time, &[('H', 3_600_000.0), ('M', 60_000.0), ('S', 1000.0)])?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_covers_what_its_fields_leave_open() {
        for (text, expected) in [
            ("2024-02", "2024-02-01T00:00:00Z 2024-02-29T23:59:59.999Z"),
            ("2024-5-2T06Z", "2024-05-02T06:00:00Z 2024-05-02T06:59:59.999Z"),
            ("2024-05-02T06:07:08.009Z", "2024-05-02T06:07:08.009Z 2024-05-02T06:07:08.009Z"),
            ("2023/2024-05", "2023-01-01T00:00:00Z 2024-05-31T23:59:59.999Z"),
            ("2024-05-02/P1MT1.5H", "2024-05-02T00:00:00Z 2024-06-01T01:30:00Z"),
            ("pt36h/2024-05-02", "2024-05-01T11:59:59.999Z 2024-05-02T23:59:59.999Z"),
            ("2024/9999-12-31", "2024-01-01T00:00:00Z 9999-12-30T22:00:00Z"),
        ] {
            let found = times(text).unwrap();
            assert_eq!(found.iter().map(|[a, b]| format!("{a} {b}")).collect::<Vec<_>>(), [expected]);
        }
        let [[first, last]] = times("P1D/PRESENT").unwrap()[..] else { panic!() };
        assert!(first.duration_until(last).as_hours() == 24 && last <= Timestamp::now());
    }

    #[test]
    fn a_respelt_value_reads_the_same() {
        let given = "2024-02,2024-05-01T00:00:00.000Z/2024-05-03/P2D";
        let mut options = Kvp::from([("TIME", given), ("ELEVATION", "1/4/2, 8/9.5")]);
        respell(&mut options);
        let time = options.all("TIME").next().unwrap();
        assert!(time.ends_with("T23:59:59.999Z,2024-05-01T00:00:00.000Z,2024-05-03T00:00:00.000Z"), "{time}");
        assert_eq!(times(time), times(given));
        assert_eq!(options.all("ELEVATION").next(), Some("1,3,8/9.5"));
    }

    #[test]
    fn an_acceptable_interval_has_a_reach_for_each_direction() {
        assert_eq!(acceptable_interval("P1D"), Some([DAY; 2]));
        assert_eq!(acceptable_interval("PT1S/P0D"), Some([1000.0, 0.0]));
        assert_eq!(acceptable_interval("P0D"), Some([f64::INFINITY; 2]));
        assert_eq!(acceptable_interval("a day"), None);
    }

    #[test]
    fn a_step_gives_single_values() {
        assert_eq!(
            elevations("1/6/2, 8/9,-1").unwrap(),
            [[1.0; 2], [3.0; 2], [5.0; 2], [8.0, 9.0], [-1.0; 2]]
        );
        let days = times("2024-05-01/2024-05-03/P2D").unwrap().concat();
        assert_eq!(days.iter().map(|day| day.strftime("%d").to_string()).collect::<String>(), "01010303");
    }

    #[test]
    fn what_cannot_be_read_or_has_no_end_is_not_guessed() {
        for text in ["", "May", "2024-13", "P1D/P1D", "2024/2025/PT0S", "2024/2025/P1D/P1D", "2024,now"] {
            assert_eq!(times(text), None, "{text}");
        }
        for text in ["1d", "NaN", "1/2/0", "1/2/-1", "0/1e9/1"] {
            assert_eq!(elevations(text), None, "{text}");
        }
    }
}
