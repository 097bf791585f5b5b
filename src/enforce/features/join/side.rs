//! One type of a join, and the form in which GeoServer applies a condition to it alone.

use serde_json::Value;

use crate::area::{Area, Crs};
use crate::enforce::core::{Context, Limit, Output};
use crate::enforce::features::granted_type::{Filtered, GrantedType};
use crate::enforce::features::query::Reading;
use crate::enforce::features::sql::is_sql;
use crate::filter::{Comparison, Expr, Filter, Literal};
use crate::geoserver::catalog::{Column, Schema};
use crate::geoserver::quirks::ids::selects_its_own_row;
use crate::geoserver::quirks::joins::{self, Alias};
use crate::geoserver::quirks::listing::{MAX_ROWS, Table, ids_of};
use crate::ows::Exception;
use crate::ows::wfs::Version;
use crate::support::xml::is_plain_name;

/// How many columns are tried for one that tells the permitted rows from the others.
const MAX_KEYS: usize = 8;
const INTEGERS: [&str; 3] = ["int", "long", "short"];

#[derive(Clone, Copy, PartialEq)]
pub enum Place<'a> {
    /// The first of two. Its filter is brought into the CRS of its table.
    First,
    /// The second of two. Its filter is taken to be in that CRS.
    Second,
    /// The same type as the first, which has this alias and gets its filter.
    Repeated(&'a str),
    /// One of three or more, among which GeoServer picks the first.
    Any,
}

impl<'a> Place<'a> {
    pub fn of(
        index: usize,
        types: &[GrantedType],
        first: &'a str,
        has_aliases: bool,
    ) -> Result<Self, Exception> {
        let own = types.get(index).map(GrantedType::granted);
        let namesakes = types.iter().filter(|it| own.is_some_and(|own| it.layer().name == own.layer().name));
        let is_repeated = namesakes.count() > 1;
        if let Some(own) =
            own.filter(|own| is_repeated && own.hides_rows() && (types.len() > 2 || !has_aliases))
        {
            return Err(Exception::refused(format!(
                "Your limits on {} cannot be applied when it is joined to itself in this way. Give both an alias, and \
                 join no third type",
                own.layer().name
            )));
        }
        Ok(match (types.len(), index) {
            (2, 0) => Self::First,
            (2, _) if is_repeated => Self::Repeated(first),
            (2, _) => Self::Second,
            _ => Self::Any,
        })
    }
}

pub struct Side<'a> {
    pub context: &'a Context<'a>,
    pub features: &'a GrantedType,
    /// What stands before the slash in its columns.
    pub owner: &'a str,
    pub place: Place<'a>,
    pub reading: Reading,
    /// The CRS of its table, if that matters and is known.
    pub stored: Option<Crs>,
}

impl Side<'_> {
    /// The column that a path names, if it is one of this type's.
    pub fn own<'p>(&self, path: &'p str) -> Option<&'p str> {
        path.strip_prefix(self.owner)?.strip_prefix('/')
    }

    /// Starts on its obligations.
    pub async fn filter(&mut self, output: Output) -> Result<Vec<Filtered>, Exception> {
        let (features, rows) = (self.features, self.features.rows()?);
        if rows == Filter::Include {
            return features.filter(output, Ok);
        }
        let schema = self.context.catalog.schema(features.layer()).await.require()?;
        let table = Table { upstream: self.context.upstream, layer: features.layer(), schema: &schema };
        let needs_crs = match self.place {
            Place::Second => rows.vertex_count() > 0 || features.clip()?.is_some(),
            Place::Repeated(_) => features.clip()?.is_some(),
            Place::First | Place::Any => false,
        };
        if needs_crs {
            self.stored = joins::stored_crs(table).await?;
        }
        let stored = self.stored.filter(|_| self.place == Place::Second && features.has(Limit::Area));
        let filtered =
            features.filter(output, |area: Area| Ok(area.to_crs(stored.unwrap_or(area.crs()))?))?;
        let (condition, alias) =
            (Filtered::condition(&filtered), Alias { name: self.owner, schema: &schema });
        let restated = match self.place {
            Place::Repeated(first) if condition != Filter::Exclude => {
                let plain = if is_comparison(&condition, &schema) {
                    condition
                } else {
                    self.keys(table, rows).await?
                };
                alias.tie_across(self.qualify(&without_unknowns(&plain))?, Alias { name: first, ..alias })
            }
            // GeoServer tests what is not SQL after it has cut out the page, whose gaps tell of hidden rows.
            Place::Second | Place::Any if !is_in(&condition, self.stored) || !is_sql(&condition) => {
                alias.tie(self.ids(table, rows).await?)
            }
            Place::Repeated(first) => alias.tie_across(Filter::Exclude, Alias { name: first, ..alias }),
            Place::First | Place::Second | Place::Any => alias.tie(self.qualify(&condition)?),
        };
        let restate = |one: Filtered| Filtered {
            rows: one.rows.restate(&restated),
            area: one.area.restate(&restated),
            ..one
        };
        Ok(filtered.into_iter().map(restate).collect())
    }

    /// A client's test of this type alone, as it would come out on the clipped geometries.
    pub async fn confine(&self, test: &Filter) -> Result<Filter, Exception> {
        let Some(table) = self.features.table(self.context) else { return Ok(Filter::Exclude) };
        let alone = test.try_map_leaves(&mut |leaf| match (leaf, self.stored) {
            (Expr::Property(path), _) => {
                Ok::<_, Exception>(Expr::Property(self.own(path).unwrap_or(path).into()))
            }
            (Expr::Geometry(literal), Some(stored)) if self.place == Place::Second => {
                Ok(crate::filter::Geometry { srs: Some(stored.to_string()), shape: literal.shape.clone() }
                    .into())
            }
            (other, _) => Ok(other.clone()),
        })?;
        let Reading { version, can_list } = self.reading;
        let confined =
            self.features.check_read(self.context, &alone, version != Version::V1_0, can_list).await?;
        let alias = Alias { name: self.owner, schema: table.schema };
        // GeoServer gives what is left of a filter to no type, so a constant must keep the form of a test.
        let qualified = match confined {
            _ if confined == alone => return Ok(test.clone()),
            Filter::Include => return Ok(alias.tie(Filter::Exclude).negated()),
            _ if self.place == Place::First => self.qualify(&confined)?,
            _ => self.ids(table, Filter::all([self.features.rows()?, confined])).await?,
        };
        Ok(alias.tie(qualified))
    }

    /// A negation of ids in a form that GeoServer does not split into parts that name no column.
    pub fn tie(&self, negation: Filter) -> Filter {
        match self.features.schema.as_deref() {
            Some(schema) => Alias { name: self.owner, schema }.tie(negation),
            None => negation,
        }
    }

    fn qualify(&self, filter: &Filter) -> Result<Filter, Exception> {
        let default = self.features.geometry().map_or("", |column| &column.name);
        filter.try_map_properties(|name| {
            Ok(format!("{}/{}", self.owner, if name.is_empty() { default } else { name }))
        })
    }

    async fn ids(&self, table: Table<'_>, filter: Filter) -> Result<Filter, Exception> {
        let ids = if self.reading.can_list { table.ids(filter, self.reading.version).await? } else { None };
        let advice = "Name it first, and join only one other type to it";
        let ids = ids.filter(|ids| ids.iter().all(|id| selects_its_own_row(id)));
        // A join goes by the table's name, which may not be the layer's. A bare key fits either.
        let prefix = format!("{}.", self.features.layer().name.local);
        let bare = |id: String| {
            id.strip_prefix(&prefix).filter(|key| !key.contains('.')).map(Into::into).unwrap_or(id)
        };
        ids.map(|ids| Filter::ids(ids.into_iter().map(bare).collect()))
            .ok_or_else(|| self.unlisted("", advice))
    }

    /// The same rows by their values in one column. GeoServer takes no ids, geometries or functions between two types.
    async fn keys(&self, table: Table<'_>, filter: Filter) -> Result<Filter, Exception> {
        let unlisted = || self.unlisted(" by the values of one column", "Ask for it alone");
        let is_integer = |column: &Column| INTEGERS.contains(&column.type_name.as_str());
        let is_key = |it: &&Column| (is_integer(it) || it.type_name == "string") && is_plain_name(&it.name);
        let mut columns: Vec<_> = table.schema.columns.iter().filter(is_key).collect();
        columns.sort_by_key(|column| (!column.required, !is_integer(column)));
        columns.truncate(MAX_KEYS);
        if columns.is_empty() || !self.reading.can_list {
            return Err(unlisted());
        }
        let names = columns.iter().map(|column| column.name.clone()).collect();
        let rows = table.rows(filter, names, self.reading.version).await?.ok_or_else(unlisted)?;
        let ids = ids_of(&rows).ok_or_else(unlisted)?;
        if ids.is_empty() {
            return Ok(Filter::Exclude);
        }
        for column in columns {
            let value = |row: &Value| {
                let literal =
                    serde_json::from_value(row.get("properties")?.get(&column.name)?.clone()).ok()?;
                is_typed(&literal, column).then_some(Expr::Literal(literal))
            };
            let Some(list) = rows.iter().map(value).collect() else { continue };
            let listed = Filter::In { value: Expr::Property(column.name.clone()), list };
            if table.ids(listed.clone(), self.reading.version).await?.as_ref() == Some(&ids) {
                return Ok(listed);
            }
        }
        Err(unlisted())
    }

    fn unlisted(&self, how: &str, advice: &str) -> Exception {
        Exception::refused(format!(
            "Your limits on {} cannot be applied in this join, for which at most {MAX_ROWS} rows must be listed{how}. {advice}",
            self.features.layer().name
        ))
    }
}

/// Whether all its geometries are in that CRS.
fn is_in(filter: &Filter, crs: Option<Crs>) -> bool {
    let name = crs.map(|crs| crs.to_string());
    let check = &mut |leaf: &Expr| match leaf {
        Expr::Geometry(geometry) if name.is_none() || geometry.srs != name => Err(()),
        other => Ok(other.clone()),
    };
    filter.try_map_leaves(check).is_ok()
}

/// Whether it only compares columns with values of their own types, which is all that GeoServer can do between two types.
fn is_comparison(filter: &Filter, schema: &Schema) -> bool {
    filter.predicates().into_iter().all(|test| {
        let is_simple = match test {
            Filter::Compare { op, matching, .. } => !matching.ignore_case && *op != Comparison::NotEqual,
            other => matches!(other, Filter::Between { .. } | Filter::In { .. } | Filter::IsNull(_)),
        };
        let operands = test.operands();
        let Some((Expr::Property(name), values)) = operands.split_first() else { return false };
        let fits = |value: &&Expr| {
            matches!((value, schema.column(name)), (Expr::Literal(it), Some(column)) if is_typed(it, column))
        };
        is_simple && values.iter().all(fits)
    })
}

/// Between two types GeoServer does not know a column's type, and takes text that looks like a number for one.
fn is_typed(literal: &Literal, column: &Column) -> bool {
    match (literal, column.type_name.as_str()) {
        (Literal::Text(text), "string") => {
            text.trim().trim_end_matches(['d', 'D', 'f', 'F']).parse::<f64>().is_err()
        }
        (Literal::Integer(_), name) => INTEGERS.contains(&name) || name == "number",
        (Literal::Boolean(_), name) => name == "boolean",
        _ => false,
    }
}

/// On one type GeoServer makes a comparison with null false, so that its negation holds. Between two it does not.
fn without_unknowns(filter: &Filter) -> Filter {
    let Ok(known) = filter.try_map_predicates::<std::convert::Infallible>(&mut |test| {
        Ok(match (test, test.operands().first()) {
            (Filter::IsNull(_), _) | (_, None) => test.clone(),
            (_, Some(&column)) => Filter::all([test.clone(), Filter::IsNull(column.clone()).negated()]),
        })
    });
    known
}
