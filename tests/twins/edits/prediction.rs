//! Which writes the rules forbid, and which others docs/editing.md says are refused. Both follow from the policy and the data.

use geo::{Contains, Intersects, MultiPolygon};
use serde_json::Value;

use super::grant::Grant;
use super::transaction::{Action, Verb};
use crate::account::Account;
use crate::area::Region;
use crate::policy::Policy;
use crate::refusals::{Form, Predictions};
use crate::rig::data::layers::Row;
use crate::sea;

/// What an action's filter selects among the rows that the user sees.
#[derive(Default)]
pub struct Rows<'a> {
    pub selected: usize,
    /// Those that the user may change in some way.
    pub changeable: Vec<&'a Row>,
    /// How many may take this change.
    pub reached: usize,
}

pub fn area(grant: &Grant) -> Option<MultiPolygon> {
    grant.area.clone().map(|area| Region::of(vec![vec![area]]).shape(grant.layer.epsg))
}

pub fn is_changeable(grant: &Grant, area: Option<&MultiPolygon>, row: &Row, takes_geometry: bool) -> bool {
    grant.tests().all(|test| test.on(&row.values) == Some(true))
        && area.is_none_or(|area| fits(grant, area, &row.shape, takes_geometry))
}

fn fits(grant: &Grant, area: &MultiPolygon, shape: &geo::Geometry, changes_geometry: bool) -> bool {
    if grant.needs_inside(changes_geometry) { area.contains(shape) } else { area.intersects(shape) }
}

/// The columns that the action sets. An Insert sets all, and a Replace all that are shown, to null if it leaves them out.
pub fn new_values(grant: &Grant, action: &Action) -> Value {
    let value =
        |column: &'static str| match (action.values.get(column).filter(|_| grant.shows(column)), action.verb)
        {
            (Some(given), _) => Some(given.clone()),
            (None, Verb::Insert) => Some(Value::Null),
            (None, Verb::Replace) if grant.shows(column) => Some(Value::Null),
            (None, _) => None,
        };
    grant
        .layer
        .columns
        .iter()
        .filter_map(|(column, _)| Some((column.to_string(), value(column)?)))
        .collect::<serde_json::Map<_, _>>()
        .into()
}

/// Adds the refusals. Gives the reason if the action would write something that the rules forbid.
pub fn predict(all: &mut Predictions, policy: &Policy, action: &Action, rows: &Rows) -> Option<&'static str> {
    let (grant, verb) = (&policy.edits[action.grant], action.verb);
    let (values, area) = (new_values(grant, action), area(grant));
    let read_only = values.as_object().unwrap().iter().filter(|(column, _)| grant.is_read_only(column));
    let alters = |row: &Row| read_only.clone().any(|(column, value)| row.values[column] != *value);
    let is_original = |row: &Row| {
        let piece = action.shape.as_ref().filter(|_| grant.layer.geometry.1 != "POINT");
        is_changeable(grant, area.as_ref(), row, true)
            && read_only
                .clone()
                .all(|(column, value)| row.values[column] == *value || (column == "name" && value.is_null()))
            && piece.is_some_and(|it| it.intersects(&row.shape))
    };
    let given = action.values.as_object().unwrap();
    let sets_read_only = match verb {
        Verb::Insert => {
            read_only.clone().any(|(_, value)| !value.is_null()) && !grant.layer.rows.iter().any(is_original)
        }
        Verb::Update if action.shape.is_none() && given.keys().all(|column| grant.is_read_only(column)) => {
            true
        }
        _ => rows.changeable.iter().any(|row| alters(row)),
    };
    // The read-only values of a row stay as they are, whatever the action says of them.
    let mut written = values.clone();
    written.as_object_mut().unwrap().retain(|column, _| verb == Verb::Insert || !grant.is_read_only(column));
    let tests: Vec<_> = match verb {
        Verb::Delete => Vec::new(),
        Verb::Insert => grant.tests().last().into_iter().collect(),
        Verb::Update | Verb::Replace => grant.tests().collect(),
    };
    let is_outside =
        area.as_ref().zip(action.shape.as_ref()).is_some_and(|(area, shape)| !fits(grant, area, shape, true));
    let forbidden = [
        (sets_read_only, "A new value for a read-only column"),
        (tests.iter().any(|test| test.on(&written) == Some(false)), "New values that fail the rule's filter"),
        (is_outside, "A new geometry outside the area"),
        (action.is_by_id() && rows.reached < rows.selected, "A change by id of a row that may only be read"),
    ];
    let forbidden = forbidden.into_iter().find_map(|(holds, reason)| holds.then_some(reason));
    // An action that selects no row writes nothing, so the rules have nothing to forbid.
    let denial = forbidden.filter(|_| verb == Verb::Insert || rows.selected > 0);
    let mut refuse = |holds, reason| all.add(holds, Form::Exception, reason);
    refuse(
        forbidden.is_some(),
        denial.unwrap_or("Forbidden values in an action that selects no row (editing.md)"),
    );
    refuse(
        area.is_some()
            && action.shape.is_some()
            && sea::REPROJECTED.contains(&action.layer)
            && policy.account == Account::None,
        "Without REST, a new geometry for a reprojected layer under an area (editing.md)",
    );

    let tests = |operator: &str| action.filter.to_lowercase().contains(operator);
    let is_cut = grant.area.as_ref().is_some_and(|area| area.clips) && grant.layer.geometry.1 != "POINT";
    refuse(is_cut && tests("dwithin"), "A filter that would see a geometry uncut (areas.md)");
    let is_named = |column: &str| {
        (verb == Verb::Update && given.contains_key(column)) || action.filter.contains(&format!(">{column}<"))
    };
    let names_hidden = grant.layer.columns.iter().any(|(column, _)| !grant.shows(column) && is_named(column));
    all.add(names_hidden, Form::Possible, "A missing column that GeoServer would overlook (wfs.md, wms.md)");
    denial
}
