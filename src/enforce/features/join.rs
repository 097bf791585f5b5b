//! Joins: each type's limits go into the one filter, and into the reply's tuples.

mod names;
mod reply;
mod side;
mod store;

use self::names::Names;
pub use self::reply::Joined;
use self::side::{Place, Side};
use super::granted_type::{Filtered, GrantedType};
use super::query::Reading;
use crate::enforce::core::{Context, Discharged, Output};
use crate::filter::{Expr, Filter, Spatial};
use crate::geoserver::quirks::joins;
use crate::ows::Exception;
use crate::ows::wfs::Query;

/// Also gives what the reply must know of the second of two types, if it is not to be passed as it comes.
pub async fn limit(
    context: &Context<'_>,
    query: &mut Query,
    types: &[GrantedType],
    reading: Reading,
    output: Output,
) -> Result<(Vec<Discharged>, Option<Joined>), Exception> {
    if context.access.is_administrator() {
        return Ok((Vec::new(), None));
    }
    context.check_functions(&query.filter)?;
    if types.iter().any(|features| features.granted().limits_data()) {
        names::require_binding(query, reading.version)?;
    }
    let names = Names::new(query, types)?;
    let mut asked = names.filter(&query.filter)?;
    for path in &mut query.properties {
        *path = names.selected(path)?;
    }
    for sort in &mut query.sort {
        sort.property = names.column(&sort.property)?;
    }
    store::require_one(context, types).await?;
    let (mut sides, mut filters, mut proofs) = (Vec::new(), Vec::new(), Vec::new());
    for (index, (features, owner)) in types.iter().zip(&names.sent).enumerate() {
        let first = names.sent.first().map_or("", String::as_str);
        let place = Place::of(index, types, first, !query.aliases.is_empty())?;
        let mut side = Side { context, features, owner, place, reading, stored: None };
        let filtered = side.filter(output).await?;
        filters.push(Filtered::condition(&filtered));
        proofs.push(features.discharge(filtered)?);
        sides.push(side);
    }
    for side in &sides {
        asked = confine(&asked, side, &sides).await?;
    }
    query.filter = Filter::all(filters.into_iter().chain([asked]));
    let joined = match sides.as_slice() {
        [first, second] if names.is_renamed => {
            let alias = query.aliases.get(1).cloned().unwrap_or_else(|| joins::default_alias(&query.types));
            let is_column = types.iter().flat_map(GrantedType::readable).any(|column| column.name == alias);
            let alias = if is_column { format!("{alias}0") } else { alias };
            Some(Joined::new(first, second, alias).await?)
        }
        _ => None,
    };
    if names.is_renamed || !query.aliases.is_empty() {
        query.aliases.clone_from(&names.sent);
    }
    Ok((proofs, joined))
}

/// Makes each test of one type's geometry see only what is left of it.
async fn confine(filter: &Filter, side: &Side<'_>, sides: &[Side<'_>]) -> Result<Filter, Exception> {
    let Some(clip) = side.features.clip()? else { return Ok(filter.clone()) };
    let mut confined = Vec::new();
    let mut tests = Vec::new();
    for part in filter.conjuncts() {
        tests.extend(part.predicates().into_iter().map(|test| (part, test)));
    }
    for (part, test) in tests {
        if !test.names_property(|path| side.own(path).is_some_and(|column| clip.clips(column))) {
            continue;
        }
        if !test.names_property(|path| side.own(path).is_none()) {
            let answer = side.confine(test).await?;
            // GeoServer makes all of such a part the join's condition, whose ids and geometries it misreads.
            if answer != *test && part.names_property(|path| side.own(path).is_none()) {
                return Err(Exception::refused(format!(
                    "{} is clipped to your area, so a test of its geometry must be joined to the other type's with And",
                    side.features.layer().name
                )));
            }
            confined.push((test, answer));
        } else if !meets_points_in_area(test, side, sides)? {
            return Err(Exception::refused(format!(
                "{} is clipped to your area, so its geometry can be joined only to points that have the same area. \
                 Join it by another column, or ask for each type alone",
                side.features.layer().name
            )));
        }
    }
    let mut parts = Vec::new();
    for part in filter.conjuncts() {
        let answered = part.try_map_predicates::<Exception>(&mut |test| {
            Ok(confined.iter().find(|(asked, _)| *asked == test).map_or(test, |(_, answer)| answer).clone())
        })?;
        parts.push(if matches!(part, Filter::Not(_)) && answered != *part {
            side.tie(answered)
        } else {
            answered
        });
    }
    Ok(Filter::all(parts))
}

/// A point in the area meets a clipped geometry just where it meets the whole one.
fn meets_points_in_area(test: &Filter, side: &Side, sides: &[Side]) -> Result<bool, Exception> {
    let Filter::Spatial { op, left: Expr::Property(left), right: Expr::Property(right) } = test else {
        return Ok(false);
    };
    let (op, path) = if side.own(left).is_some() { (*op, right) } else { (op.converse(), left) };
    let Some(other) = sides.iter().find(|other| other.own(path).is_some()) else { return Ok(false) };
    let [own, theirs] = [side, other].map(|it| it.features.granted().native_area());
    let is_geometry = other.own(path) == other.features.geometry().map(|column| column.name.as_str());
    Ok(is_geometry
        && matches!(op, Spatial::Intersects | Spatial::Disjoint | Spatial::Contains)
        && other.features.schema.as_ref().is_some_and(|schema| schema.has_only_points())
        && own?
            .zip(theirs?)
            .is_some_and(|(own, theirs)| own.crs() == theirs.crs() && own.shape() == theirs.shape()))
}
