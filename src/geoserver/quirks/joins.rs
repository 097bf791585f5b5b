//! How GeoServer joins. It gives each part of the filter to the type that its columns name. It reads every table from
//! the first type's store, and all but the first as they are stored: neither they nor their filters are reprojected.

use serde_json::Value;

use super::listing::{self, MAX_ROWS, Table};
use crate::area::{Crs, SrsName};
use crate::filter::{Comparison, Expr, Filter, Spatial};
use crate::geoserver::catalog::{Column, Schema};
use crate::ows::Exception;
use crate::ows::wfs::{GetFeature, Query, TypeName, Version};
use crate::support::xml::{self, Element};

const NUMBERS: [&str; 4] = ["int", "long", "short", "number"];

/// The alias of the type at this place. GeoServer renames one that is also a column's name.
pub fn alias(index: usize) -> String {
    format!("mapwarden_{}_", index + 1)
}

/// A joined feature is a value of the first one, under its alias. A path could reach it, with all its columns.
pub fn may_reach_joined_feature(column: &str) -> bool {
    let column = column.strip_suffix("[1]").unwrap_or(column);
    column.contains("mapwarden_")
        || column.contains(['/', '[', '(', '*', '|'])
        || column.trim().starts_with('.')
}

/// What GeoServer calls the second of two types that have no aliases.
pub fn default_alias(types: &[TypeName]) -> String {
    let mut letters =
        ('a'..='z').map(String::from).filter(|letter| types.iter().all(|it| it.local != *letter));
    letters.nth(1).unwrap_or_default()
}

/// One side of a join.
#[derive(Clone, Copy)]
pub struct Alias<'a> {
    pub name: &'a str,
    pub schema: &'a Schema,
}

impl Alias<'_> {
    fn path(&self, column: &Column) -> Expr {
        Expr::Property(format!("{}/{}", self.name, column.name))
    }

    /// A column that a database can put in order. What is given as text may be JSON, which it cannot.
    fn ordered(&self) -> Expr {
        let rank = |it: &&Column| (!is_number(it), !it.is_geometry, it.type_name != "string");
        self.schema
            .columns
            .iter()
            .min_by_key(rank)
            .map_or(Expr::Property(self.name.into()), |it| self.path(it))
    }

    /// The same condition in a form that GeoServer gives to this type, though it may name no column.
    pub fn tie(&self, filter: Filter) -> Filter {
        let never = || Filter::compare(Comparison::Less, self.ordered(), self.ordered());
        let tie = |part: &Filter| match !part.has_ids() && part.names_property(|_| true) {
            true => part.clone(),
            false => Filter::any([part.clone(), never()]),
        };
        Filter::all(filter.conjuncts().iter().map(tie))
    }

    /// The same for a type that is joined to itself, whose conditions all go to the `first` unless they name both.
    /// It may hold only comparisons.
    pub fn tie_across(&self, filter: Filter, first: Alias) -> Filter {
        let compare = |op| Filter::compare(op, first.ordered(), self.ordered());
        Filter::any([filter, Filter::all([compare(Comparison::Less), compare(Comparison::Greater)])])
    }
}

fn is_number(column: &Column) -> bool {
    NUMBERS.contains(&column.type_name.as_str())
}

/// The CRS of the coordinates that are stored. `None` if the store cannot join, or has no geometry to show.
pub async fn stored_crs(table: Table<'_>) -> Result<Option<Crs>, Exception> {
    let Some(geometry) = table.schema.geometry() else { return Ok(None) };
    let has_geometry = Filter::IsNull(Expr::Property(geometry.name.clone())).negated();
    let Some(row) = any_id(table, has_geometry).await? else { return Ok(None) };
    let names = [alias(0), alias(1)];
    let [first, second] = names.each_ref().map(|name| Alias { name, schema: table.schema });
    let meets =
        Filter::Spatial { op: Spatial::Intersects, left: first.path(geometry), right: second.path(geometry) };
    let filter = Filter::all([meets, first.tie(row)]);
    let last = async |query| {
        let request = GetFeature { output_format: None, ..GetFeature::listing(Version::V2_0, query, 1) };
        Ok::<_, Exception>(last_geometry(&table.ask(&request).await?, &geometry.name))
    };
    let Some((id, crs, stored)) = last(join(table, table, filter)).await? else { return Ok(None) };
    if table.layer.crs == Some(crs) {
        return Ok(Some(crs));
    }
    // A layer can be set to force its declared CRS on a table that names another.
    let alone = Query { srs_name: Some(crs.to_string()), ..table.query(Filter::ids(vec![id])) };
    let Some((_, _, served)) = last(alone).await? else { return Ok(None) };
    let tolerance = if crs.is_geographic() { 2e-7 } else { 0.02 };
    let is_true = stored.iter().zip(served).all(|(stored, served)| (stored - served).abs() <= tolerance);
    Ok(if is_true { Some(crs) } else { table.layer.crs })
}

/// The id of the last feature in GML 3.2, the CRS of its geometry, and the first position of that.
fn last_geometry(reply: &[u8], column: &str) -> Option<(String, Crs, [f64; 2])> {
    let document = xml::parse_trusted(str::from_utf8(reply).ok()?).ok()?;
    let holds_it =
        |node: &xml::Node| node.is_element() && node.name() == column && node.elements().count() == 1;
    let property = document.descendants().rfind(holds_it)?;
    let id = property.parent()?.attributes().find(|it| it.name() == "id")?.value();
    let srs = SrsName::parse(property.elements().next()?.attribute("srsName")?).ok()?;
    let positions = property.descendants().find(|it| matches!(it.tag_name().name(), "pos" | "posList"))?;
    let mut numbers = positions.text()?.split_whitespace().map(str::parse);
    let first = [numbers.next()?.ok()?, numbers.next()?.ok()?];
    (!srs.swaps_axes()).then(|| (id.into(), srs.crs, first))
}

/// Whether a join to `first` reads the very rows that `second` holds. It cannot be told of more than [`MAX_ROWS`].
pub async fn reads_own_rows(first: Table<'_>, second: Table<'_>) -> Result<bool, Exception> {
    let Some(read) = joined_rows(first, second).await? else { return Ok(false) };
    Ok(joined_rows(second, second).await? == Some(read))
}

/// All the rows that GeoServer joins to `first` in the name of `second`, as text.
async fn joined_rows(first: Table<'_>, second: Table<'_>) -> Result<Option<Vec<String>>, Exception> {
    let names = [alias(0), alias(1)];
    let (one, other) =
        (Alias { name: &names[0], schema: first.schema }, Alias { name: &names[1], schema: second.schema });
    let are_alike =
        |(a, b): &(&Column, &Column)| a.type_name == b.type_name || (a.is_geometry && b.is_geometry);
    let pairs = first.schema.columns.iter().flat_map(|a| second.schema.columns.iter().map(move |b| (a, b)));
    let Some((a, b)) = pairs.filter(are_alike).min_by_key(|(a, _)| (!is_number(a), !a.is_geometry)) else {
        return Ok(None);
    };
    let Some(row) = any_id(first, Filter::Include).await? else { return Ok(None) };
    // A join needs a comparison of its two types, and this one leaves no pair out.
    let every_pair = Filter::any([
        Filter::compare(Comparison::Equal, one.path(a), other.path(b)),
        Filter::compare(Comparison::Equal, other.path(b), other.path(b)),
        Filter::IsNull(other.path(b)),
    ]);
    // With a list of columns, GeoServer may leave the joined feature out.
    let query = join(first, second, Filter::all([every_pair, one.tie(row)]));
    let reply = second.ask(&GetFeature::listing(Version::V2_0, query, MAX_ROWS + 1)).await?;
    let Some((rows, Some(total @ 1..=MAX_ROWS))) = listing::features(&reply) else { return Ok(None) };
    let text = |row: &Value| row.get("properties")?.get(other.name)?.as_str().map(String::from);
    let mut texts: Vec<_> = rows.iter().filter_map(text).collect();
    texts.sort();
    Ok((texts.len() as u64 == total).then_some(texts))
}

fn join(first: Table, second: Table, filter: Filter) -> Query {
    let types = vec![first.layer.type_name(), second.layer.type_name()];
    Query { aliases: vec![alias(0), alias(1)], filter, ..Query::new(types) }
}

/// Selects one of the rows that a filter does.
async fn any_id(table: Table<'_>, filter: Filter) -> Result<Option<Filter>, Exception> {
    let query = Query { properties: table.few_columns(), ..table.query(filter) };
    let reply = table.ask(&GetFeature::listing(Version::V2_0, query, 1)).await?;
    let ids = listing::features(&reply).and_then(|(rows, _)| listing::ids_of(&rows));
    Ok(ids.filter(|ids| !ids.is_empty()).map(Filter::Ids))
}
