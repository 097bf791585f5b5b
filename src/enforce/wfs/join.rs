//! Joins. GeoServer gives each part of the filter to the type that its columns name.

use std::collections::BTreeSet;

use crate::enforce::source::check_functions;
use crate::enforce::{Context, Source};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wfs::Query;

struct Join<'a> {
    sources: &'a [Source],
    /// What stands before the slash in each type's columns: its alias, or else its name.
    owners: Vec<String>,
}

pub async fn limit(context: &Context<'_>, query: &mut Query, sources: &[Source]) -> Result<(), Exception> {
    if context.asker.caller.is_administrator() {
        return Ok(());
    }
    check_functions(context, &query.filter)?;
    let join = Join::new(query, sources)?;
    let mut filters = (0..sources.len()).map(|index| join.rows(index)).collect::<Result<Vec<_>, _>>()?;
    filters.push(query.filter.try_map_properties(|path| join.column(path))?);
    query.filter = Filter::all(filters);
    let sorted = query.sort.iter_mut().map(|sort| &mut sort.property);
    for path in query.properties.iter_mut().chain(sorted) {
        *path = join.column(path)?;
    }
    require_one_store(context, sources).await
}

/// GeoServer looks for every table in the first type's store, where it may be another layer's.
async fn require_one_store(context: &Context<'_>, sources: &[Source]) -> Result<(), Exception> {
    let mut stores = BTreeSet::new();
    for source in sources {
        stores.insert(context.catalog.current_store(&source.granted.layer.name).await.require()?);
    }
    if stores.len() > 1 {
        Err(Exception::refused("The types of a join must be in one store"))
    } else {
        Ok(())
    }
}

impl<'a> Join<'a> {
    fn new(query: &Query, sources: &'a [Source]) -> Result<Self, Exception> {
        let names: Vec<String> = query.types.iter().map(|name| name.local.clone()).collect();
        if query.aliases.is_empty() {
            return Ok(Self { sources, owners: names });
        }
        let is_plain = |alias: &&String| alias.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let is_unambiguous = |(alias, own): &(&String, &String)| alias == own || !names.contains(alias);
        let pairs = query.aliases.iter().zip(&names).filter(is_unambiguous);
        let usable: BTreeSet<_> = pairs.map(|(alias, _)| alias).filter(is_plain).collect();
        if usable.len() != names.len() || query.aliases.len() != names.len() {
            let message = "Give each type its own alias of letters and digits, which is no other type's name";
            return Err(Exception::invalid("aliases", message));
        }
        Ok(Self { sources, owners: query.aliases.clone() })
    }

    fn column(&self, path: &str) -> Result<String, Exception> {
        let Some((owner, spelling)) = path.split_once('/') else {
            // GeoServer tries it on the first type, but in a join of three it picks which is first.
            let checked: Result<Vec<_>, _> = self.candidates().map(|source| source.column(path)).collect();
            return Ok(checked?.into_iter().next().unwrap_or_default());
        };
        let local = owner.split_once(':').map_or(owner, |(_, local)| local);
        let both = || self.owners.iter().zip(self.sources);
        let found = both().find(|(alias, _)| *alias == owner);
        let found = found.or_else(|| both().find(|(_, source)| source.granted.layer.name.local == local));
        let unknown = || Exception::invalid("propertyName", format!("{path} names no type of the join"));
        let (owner, source) = found.ok_or_else(unknown)?;
        let column = source.column(spelling)?;
        if column.contains('/') {
            return Err(unknown());
        }
        Ok(format!("{owner}/{column}"))
    }

    /// The types that GeoServer may take as the one that the others are joined to.
    fn candidates(&self) -> impl Iterator<Item = &Source> {
        self.sources.iter().take(if self.sources.len() == 2 { 1 } else { usize::MAX })
    }

    fn rows(&self, index: usize) -> Result<Filter, Exception> {
        let (Some(source), Some(owner)) = (self.sources.get(index), self.owners.get(index)) else {
            return Ok(Filter::Exclude);
        };
        let (rows, name) = (source.rows()?, &source.granted.layer.name);
        let refused =
            |why: &str| Exception::refused(format!("Your limits on {name} cannot be applied {why}"));
        // GeoServer would put both copies of the filter on the same side.
        if rows != Filter::Include
            && self.sources.iter().filter(|it| it.granted.layer.name == *name).count() > 1
        {
            return Err(refused("when it is joined to itself. Ask for it alone"));
        }
        // GeoServer tells a condition's type by its columns, and an id has none.
        if rows.has_ids() {
            return Err(refused("in this join, since they list feature ids. Ask for it alone"));
        }
        let is_main = index == 0 && self.sources.len() == 2;
        rows.try_map_properties(|column| {
            let is_geometry =
                source.schema.as_ref().and_then(|it| it.column(column)).is_none_or(|it| it.is_geometry);
            // Only the main type's filter is brought into the CRS of its table.
            if is_geometry && !is_main {
                return Err(refused("in this join. Name it first, and join only one other type to it"));
            }
            Ok(format!("{owner}/{column}"))
        })
    }
}
