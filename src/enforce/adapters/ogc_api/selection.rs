//! The parameters of a request for items, as a query of WFS.

use crate::area::SrsName;
use crate::enforce::core::Context;
use crate::enforce::features::{self, GrantedType};
use crate::filter::{Comparison, Expr, Filter, Literal, Spatial, Time};
use crate::geoserver::catalog::{Column, Dimension, Fact};
use crate::geoserver::quirks::{ids, literals};
use crate::ows::Exception;
use crate::ows::ogc_api::{Items, documents, unknown_parameter};
use crate::ows::wfs::Query;
use crate::support::blocking::without_stalling;
use crate::support::xml::is_plain_name;

/// Each takes milliseconds to transform, and gains hundreds of vertices.
const MAX_MOVED: usize = 16;

pub async fn query(
    context: &Context<'_>,
    features: &GrantedType,
    items: &Items<'_>,
) -> Result<Query, Exception> {
    let Items { bbox, datetime, filter: (filter, filter_crs), sort, others, page } = items;
    let (own, geometry) = (features.layer().crs, features.readable().find(|it| it.is_default_geometry));
    let mut conditions = Vec::from_iter(page.id.as_deref().map(|id| Filter::Ids(ids::spellings(id))));
    if let Some((shape, crs)) = bbox {
        let right = without_stalling(|| literals::for_layer(shape, *crs, own))
            .map_err(|error| error.at("bbox"))?
            .into();
        if let Some(Column { name, .. }) = geometry {
            let left = Expr::Property(name.clone());
            let touches = Filter::Spatial { op: Spatial::Intersects, left, right };
            conditions
                .push(Filter::any([touches, features::without_geometry(context, features, name).await?]));
        }
    }
    if let Some(interval) = datetime {
        conditions.push(during(context, features, *interval).await);
    }
    for (name, value) in others {
        conditions.push(with_full_times(&equals(column(features, name)?, value)?, features)?);
    }
    conditions.push(
        checked(&with_full_times(filter, features)?, features, *filter_crs)
            .map_err(|error| error.at("filter"))?,
    );
    for key in sort {
        if column(features, &key.property)?.is_geometry {
            return Err(Exception::invalid("sortby", "Features cannot be sorted by a geometry"));
        }
    }
    let mut properties = Vec::new();
    if let Some(wanted) = &page.properties {
        wanted.iter().try_for_each(|name| column(features, name).map(drop))?;
        let needed = features.readable().filter(|it| wanted.contains(&it.name) || it.is_default_geometry);
        properties.extend(needed.map(|it| it.name.clone()));
    }
    // GeoServer cannot be asked for other names, and the reply is stripped anyway.
    if !properties.iter().all(|name| is_plain_name(name)) {
        properties.clear();
    }
    Ok(Query {
        properties,
        filter: Filter::all(conditions),
        sort: sort.clone(),
        srs_name: geometry.map(|_| page.crs.crs.to_string()),
        ..Query::new(vec![features.layer().type_name()])
    })
}

fn column<'a>(features: &'a GrantedType, name: &str) -> Result<&'a Column, Exception> {
    features.readable().find(|column| column.name == name).ok_or_else(|| unknown_parameter(name))
}

/// With only readable columns, and with its geometries in the layer's CRS.
fn checked(filter: &Filter, features: &GrantedType, srs: SrsName) -> Result<Filter, Exception> {
    filter.try_map_properties(|name| column(features, name).map(|it| it.name.clone()))?;
    let (own, mut moved) = (features.layer().crs, 0);
    filter.try_map_leaves(&mut |leaf| {
        let Expr::Geometry(geometry) = leaf else { return Ok(leaf.clone()) };
        moved += usize::from(own != Some(srs.crs));
        if moved > MAX_MOVED {
            return Err(Exception::other(format!(
                "A filter has at most {MAX_MOVED} geometries in another CRS than the collection's own; set filter-crs to that"
            )));
        }
        without_stalling(|| literals::for_layer(&geometry.shape, srs, own)).map(Into::into)
    })
}

/// GeoServer miscompares a bare date with a shapefile's dates, which it calls times.
fn with_full_times(filter: &Filter, features: &GrantedType) -> Result<Filter, Exception> {
    let holds_times = |name: &str| column(features, name).is_ok_and(|it| it.type_name == "date-time");
    filter.try_map_predicates(&mut |test| match test.names_property(holds_times) {
        true => test.try_map_leaves(&mut |leaf| {
            Ok(if let Expr::Time(time) = leaf { Expr::Time(time.in_utc()) } else { leaf.clone() })
        }),
        false => Ok(test.clone()),
    })
}

fn equals(Column { name, type_name, .. }: &Column, text: &str) -> Result<Filter, Exception> {
    let decimal = || text.parse().ok().filter(|number: &f64| number.is_finite()).map(Literal::Decimal);
    let value = match documents::json_type(type_name) {
        Some("integer") => text.parse().ok().map(|number| Expr::Literal(Literal::Integer(number))),
        Some("number") => text.parse().ok().map(Literal::Integer).or_else(decimal).map(Expr::Literal),
        Some("boolean") => text.parse::<bool>().ok().map(Into::into),
        Some(_) if type_name.starts_with("date") => Time::parse(&text.replace(' ', "+")).map(Expr::Time),
        Some(_) => Some(text.into()),
        None => None,
    };
    let invalid =
        || Exception::invalid(name, format!("{text:?} is no value for {name}, whose type is {type_name}"));
    Ok(Filter::compare(Comparison::Equal, Expr::Property(name.clone()), value.ok_or_else(invalid)?))
}

/// A feature's time is that of the layer's time dimension, or else its first date. One without a time always matches.
async fn during(context: &Context<'_>, features: &GrantedType, [from, to]: [Option<Time>; 2]) -> Filter {
    let dates = || features.readable().filter(|column| column.type_name.starts_with("date"));
    let Some(first) = dates().next() else { return Filter::Include };
    let named = |name: &String| dates().find(|column| column.name == *name);
    let columns = |time: &Dimension| {
        Some((named(&time.column)?, named(time.end_column.as_ref().unwrap_or(&time.column))?))
    };
    // Only which column is tested depends on this, and no limit.
    let configured = match dates().nth(1) {
        Some(_) => context.catalog.dimensions(features.layer()).await,
        None => Fact::Absent,
    };
    let (start, end) = match &configured {
        Fact::Known(all) => {
            all.iter().find(|it| it.parameter == "TIME").and_then(columns).unwrap_or((first, first))
        }
        Fact::Absent | Fact::Unknown(_) => (first, first),
    };
    let test = |column: &Column, op, time: Time| {
        let (value, time) =
            (Expr::Property(column.name.clone()), if column.type_name == "date" { time.day() } else { time });
        Filter::any([Filter::compare(op, value.clone(), Expr::Time(time)), Filter::IsNull(value)])
    };
    let tests = [(end, Comparison::GreaterOrEqual, from), (start, Comparison::LessOrEqual, to)];
    Filter::all(tests.into_iter().filter_map(|(column, op, time)| Some(test(column, op, time?))))
}
