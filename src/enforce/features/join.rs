//! Joins. GeoServer gives each part of the filter to the type that its columns name.

use std::collections::BTreeSet;

use super::granted_type::{Filtered, GrantedType};
use crate::enforce::core::{Context, Discharged, Limit, Output};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wfs::Query;

struct Join<'a> {
    types: &'a [GrantedType],
    /// What stands before the slash in each type's columns: its alias, or else its name.
    owners: Vec<String>,
    /// The same as GeoServer is sent them.
    sent: Vec<String>,
}

pub async fn limit(
    context: &Context<'_>,
    query: &mut Query,
    types: &[GrantedType],
    output: Output,
) -> Result<Vec<Discharged>, Exception> {
    if context.access.is_administrator() {
        return Ok(Vec::new());
    }
    context.check_functions(&query.filter)?;
    let (join, mut filters, mut proofs) = (Join::new(query, types)?, Vec::new(), Vec::new());
    for (index, (features, owner)) in types.iter().zip(&join.sent).enumerate() {
        let is_main = index == 0 && types.len() == 2;
        let qualify = |filtered| join.qualify(filtered, features, owner, is_main);
        let filtered =
            features.filter(output, Ok)?.into_iter().map(qualify).collect::<Result<Vec<_>, _>>()?;
        filters.push(Filtered::condition(&filtered));
        proofs.push(features.discharge(filtered)?);
    }
    filters.push(query.filter.try_map_properties(|path| join.column(path))?);
    query.filter = Filter::all(filters);
    let sorted = query.sort.iter_mut().map(|sort| &mut sort.property);
    for path in query.properties.iter_mut().chain(sorted) {
        *path = join.column(path)?;
    }
    if !query.aliases.is_empty() {
        query.aliases = join.sent;
    }
    require_one_store(context, types).await?;
    Ok(proofs)
}

/// GeoServer looks for every table in the first type's store, where it may be another layer's.
async fn require_one_store(context: &Context<'_>, types: &[GrantedType]) -> Result<(), Exception> {
    let mut stores = BTreeSet::new();
    for features in types {
        stores.insert(context.catalog.current_store(&features.layer().name).await.require()?);
    }
    if stores.len() > 1 {
        Err(Exception::refused("The types of a join must be in one store"))
    } else {
        Ok(())
    }
}

impl<'a> Join<'a> {
    fn new(query: &Query, types: &'a [GrantedType]) -> Result<Self, Exception> {
        let names: Vec<String> = query.types.iter().map(|name| name.local.clone()).collect();
        if query.aliases.is_empty() {
            return Ok(Self { types, sent: names.clone(), owners: names });
        }
        let is_plain = |alias: &&String| alias.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let is_unambiguous = |(alias, own): &(&String, &String)| alias == own || !names.contains(alias);
        let pairs = query.aliases.iter().zip(&names).filter(is_unambiguous);
        let usable: BTreeSet<_> = pairs.map(|(alias, _)| alias).filter(is_plain).collect();
        if usable.len() != names.len() || query.aliases.len() != names.len() {
            let message = "Give each type its own alias of letters and digits, which is no other type's name";
            return Err(Exception::invalid("aliases", message));
        }
        // GeoServer renames an alias that is a column's name, which would tell of a hidden one.
        let sent = match types.iter().any(|features| features.has(Limit::Attributes)) {
            true => (1..=names.len()).map(|number| format!("mapwarden_{number}_")).collect(),
            false => query.aliases.clone(),
        };
        Ok(Self { types, owners: query.aliases.clone(), sent })
    }

    fn column(&self, path: &str) -> Result<String, Exception> {
        let Some((owner, spelling)) = path.split_once('/') else {
            // GeoServer tries it on the first type, but in a join of three it picks which is first.
            let checked: Result<Vec<_>, _> =
                self.candidates().map(|features| features.column(path)).collect();
            return Ok(checked?.into_iter().next().unwrap_or_default());
        };
        let local = owner.split_once(':').map_or(owner, |(_, local)| local);
        let both = || self.owners.iter().zip(self.sent.iter().zip(self.types));
        let found = both().find(|(alias, _)| *alias == owner);
        let found = found.or_else(|| both().find(|(_, (_, features))| features.layer().name.local == local));
        let unknown = || Exception::invalid("propertyName", format!("{path} names no type of the join"));
        let (_, (owner, features)) = found.ok_or_else(unknown)?;
        let column = features.column(spelling)?;
        if column.contains('/') {
            return Err(unknown());
        }
        Ok(format!("{owner}/{column}"))
    }

    /// The types that GeoServer may take as the one that the others are joined to.
    fn candidates(&self) -> impl Iterator<Item = &GrantedType> {
        self.types.iter().take(if self.types.len() == 2 { 1 } else { usize::MAX })
    }

    /// Puts the type's name before each column of its limits.
    fn qualify(
        &self,
        filtered: Filtered,
        features: &GrantedType,
        owner: &str,
        is_main: bool,
    ) -> Result<Filtered, Exception> {
        let (rows, name) = (Filtered::condition(std::slice::from_ref(&filtered)), &features.layer().name);
        let refused =
            |why: &str| Exception::refused(format!("Your limits on {name} cannot be applied {why}"));
        // GeoServer would put both copies of the filter on the same side.
        if rows != Filter::Include && self.types.iter().filter(|it| it.layer().name == *name).count() > 1 {
            return Err(refused("when it is joined to itself. Ask for it alone"));
        }
        // GeoServer tells a condition's type by its columns, and an id has none.
        if rows.has_ids() {
            return Err(refused("in this join, since they list feature ids. Ask for it alone"));
        }
        let rename = |column: &str| {
            let is_geometry = features.columns().find(|it| it.name == column).is_none_or(|it| it.is_geometry);
            // Only the main type's filter is brought into the CRS of its table.
            if is_geometry && !is_main {
                return Err(refused("in this join. Name it first, and join only one other type to it"));
            }
            Ok(format!("{owner}/{column}"))
        };
        let (rows, area) = (filtered.rows.rename_columns(rename)?, filtered.area.rename_columns(rename)?);
        Ok(Filtered { rows, area, ..filtered })
    }
}
