//! The `[[expect]]` tables of a policy file.

use toml::Spanned;

use super::document::{ExpectEntry, Name, SamplesEntry};
use super::spanned_error::SpannedError;
use crate::filter::{Literal, Time, Value};
use crate::policy::{Expectation, Level, Sample};

pub(super) fn read(entries: Vec<Spanned<ExpectEntry>>, text: &str) -> Result<Vec<Expectation>, SpannedError> {
    let (mut line, mut counted) = (1, 0);
    let located = |entry: Spanned<ExpectEntry>| {
        let start = entry.span().start;
        line += text.get(counted..start).unwrap_or_default().matches('\n').count();
        counted = start;
        expectation(entry.into_inner(), line).map_err(|problem| SpannedError(start, problem))
    };
    entries.into_iter().map(located).collect()
}

fn expectation(entry: ExpectEntry, line: usize) -> Result<Expectation, String> {
    let ExpectEntry { layer: Name(layer), ip, date, decision, limits, .. } = entry;
    if limits.as_ref().is_some_and(|limits| limits.is_empty() == (decision == Some(Level::Limit)))
        || (limits.is_some() && decision.is_none())
    {
        return Err("limits are listed for decision = \"limit\", and only for that".into());
    }
    let (visible, hidden) = (samples(entry.visible)?, samples(entry.hidden)?);
    if decision.is_none() && visible.is_empty() && hidden.is_empty() {
        return Err("an expectation needs a decision, or something that is visible or hidden".into());
    }
    let [user, holders_of, service, request, subfield, workspace] =
        [entry.user, entry.holders_of, entry.service, entry.request, entry.subfield, entry.workspace]
            .map(|name| Some(name?.0));
    let roles: Vec<_> = entry.role.into_iter().chain(entry.roles).map(|role| role.0).collect();
    if holders_of.is_some() && (user.is_some() || !roles.is_empty()) {
        return Err("give either holders_of, or a user and roles".into());
    }
    Ok(Expectation {
        line,
        user,
        roles,
        holders_of,
        service,
        request,
        subfield,
        workspace,
        layer,
        ip,
        date: date.map(|date| date.0),
        decision,
        limits,
        visible,
        hidden,
    })
}

fn samples(SamplesEntry { columns, rows, places }: SamplesEntry) -> Result<Vec<Sample>, String> {
    let columns = columns.into_iter().map(|Name(name)| Ok(Sample::Column(name.trim().into())));
    let rows = rows.into_iter().map(|row| {
        if row.is_empty() {
            return Err("a row needs a value, such as { kind = \"naval\" }".to_owned());
        }
        let values = row.into_iter().map(|(column, given)| match value(given) {
            Some(value) => Ok((column, value)),
            None => Err(format!("the value of {column} is not a text, a number, a date, true or false")),
        });
        values.collect::<Result<_, _>>().map(Sample::Row)
    });
    let places = places.into_iter().map(|place| match *place.as_slice() {
        [x, y] if x.abs() <= 180.0 && y.abs() <= 90.0 => Ok(Sample::Place(geo::Point::new(x, y))),
        _ => Err(format!("{place:?} is not a place; write one as [longitude, latitude], in degrees")),
    });
    columns.chain(rows).chain(places).collect()
}

fn value(given: toml::Value) -> Option<Value> {
    Some(Value::Plain(match given {
        toml::Value::String(text) => Literal::Text(text),
        toml::Value::Integer(number) => Literal::Integer(number),
        toml::Value::Float(number) if number.is_finite() => Literal::Decimal(number),
        toml::Value::Boolean(flag) => Literal::Boolean(flag),
        toml::Value::Datetime(time) => return Time::parse(&time.to_string()).map(Value::Time),
        _ => return None,
    }))
}
