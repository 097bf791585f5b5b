//! The aliases of a join, and the columns that a client names by them.

use std::collections::BTreeSet;

use http::StatusCode;

use crate::enforce::core::Limit;
use crate::enforce::features::granted_type::GrantedType;
use crate::filter::Filter;
use crate::geoserver::quirks::joins;
use crate::ows::Exception;
use crate::ows::wfs::{Query, Version};

pub struct Names<'a> {
    types: &'a [GrantedType],
    /// What stands before the slash in each type's columns: its alias, or else its name.
    owners: Vec<String>,
    /// The same as GeoServer is sent them.
    pub sent: Vec<String>,
    /// Whether those are our own, as they are when the reply is rewritten.
    pub is_renamed: bool,
    is_clipped: bool,
}

/// A limit is tied to its type by an alias, so GeoServer must take each for the type that it stands beside.
pub fn require_binding(query: &Query, version: Version) -> Result<(), Exception> {
    // It ignores them there, and calls the types `a` and `b`.
    if version != Version::V2_0 {
        return Err(Exception::refused("Under your limits, types can be joined only in WFS 2.0.0"));
    }
    // It numbers an alias that is a column's name, whichever other has that number.
    let is_numbered = |alias: &String, other: &String| {
        let number = other.strip_prefix(alias.as_str()).filter(|rest| !rest.is_empty());
        number.is_some_and(|rest| rest.bytes().all(|digit| digit.is_ascii_digit()))
    };
    if query.aliases.iter().any(|alias| query.aliases.iter().any(|other| is_numbered(alias, other))) {
        return Err(Exception::invalid("aliases", "No alias may be another one with a number after it"));
    }
    Ok(())
}

impl<'a> Names<'a> {
    pub fn new(query: &Query, types: &'a [GrantedType]) -> Result<Self, Exception> {
        let names: Vec<String> = query.types.iter().map(|name| name.local.clone()).collect();
        let is_plain = |alias: &&String| alias.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let is_unambiguous = |(alias, own): &(&String, &String)| alias == own || !names.contains(alias);
        let pairs = query.aliases.iter().zip(&names).filter(is_unambiguous);
        let usable: BTreeSet<_> = pairs.map(|(alias, _)| alias).filter(is_plain).collect();
        if !query.aliases.is_empty() && (usable.len() != names.len() || query.aliases.len() != names.len()) {
            let message = "Give each type its own alias of letters and digits, which is no other type's name";
            return Err(Exception::invalid("aliases", message));
        }
        let owners = if query.aliases.is_empty() { names } else { query.aliases.clone() };
        let mut is_clipped = false;
        for features in types {
            is_clipped |= features.clip()?.is_some();
        }
        if is_clipped && types.len() > 2 {
            return Err(Exception::refused(
                "A type that is clipped to your area can be joined to only one other",
            ));
        }
        // GeoServer renames an alias that is a column's name, which would tell of a hidden one.
        let is_renamed = is_clipped || types.iter().any(|features| features.has(Limit::Attributes));
        let sent = if is_renamed { (0..owners.len()).map(joins::alias).collect() } else { owners.clone() };
        Ok(Self { types, owners, sent, is_renamed, is_clipped })
    }

    /// GeoServer checks the conditions on one type first. It leaves those that compare two to the database.
    pub fn filter(&self, filter: &Filter) -> Result<Filter, Exception> {
        let compares_types = |test: &&Filter| {
            let owner = |path: &str| path.split_once('/').map(|(owner, _)| self.index_of(owner));
            let places = 0..self.types.len();
            places.filter(|at| test.names_property(|path| owner(path) == Some(Some(*at)))).count() > 1
        };
        for part in filter.conjuncts().iter().filter(|part| !part.predicates().iter().any(compares_types)) {
            part.try_map_properties(|path| self.column(path))?;
        }
        filter.try_map_properties(|path| {
            let missing = |_| {
                let message = format!("The column {} does not exist", path.replacen('/', ".", 1));
                Exception::other(message).with_status(StatusCode::BAD_REQUEST)
            };
            let column = self.column(path).map_err(missing)?;
            Ok(match self.sent.first().filter(|_| self.is_clipped && !column.contains('/')) {
                Some(first) => format!("{first}/{column}"),
                None => column,
            })
        })
    }

    pub fn column(&self, path: &str) -> Result<String, Exception> {
        let Some((owner, spelling)) = path.split_once('/') else {
            // GeoServer tries it on the first type, but in a join of three it picks which is first.
            let candidates = self.types.iter().take(if self.types.len() == 2 { 1 } else { usize::MAX });
            let checked: Result<Vec<_>, _> =
                candidates.map(|features| self.column_of(features, path)).collect();
            return Ok(checked?.into_iter().next().unwrap_or_default());
        };
        let unknown = || Exception::invalid("propertyName", format!("{path} names no type of the join"));
        let found = self.index_of(owner).and_then(|at| self.sent.get(at).zip(self.types.get(at)));
        let (owner, features) = found.ok_or_else(unknown)?;
        let column = self.column_of(features, spelling)?;
        if column.contains('/') {
            return Err(unknown());
        }
        Ok(format!("{owner}/{column}"))
    }

    /// One of the columns to be given. GeoServer looks for each in the first type too, whichever it belongs to.
    pub fn selected(&self, path: &str) -> Result<String, Exception> {
        let column = self.column(path)?;
        self.column(column.rsplit('/').next().unwrap_or_default())?;
        Ok(column)
    }

    /// In a join, GeoServer finds a geometry by spellings that it otherwise refuses.
    fn column_of(&self, features: &GrantedType, spelling: &str) -> Result<String, Exception> {
        let column = features.column(spelling)?;
        let is_suspect = (self.is_clipped && features.has(Limit::Clip))
            || (self.is_renamed && joins::may_reach_joined_feature(&column));
        if is_suspect && features.columns().all(|it| it.name != column) {
            return Err(features.illegal(spelling));
        }
        Ok(column)
    }

    fn index_of(&self, owner: &str) -> Option<usize> {
        let local = owner.split_once(':').map_or(owner, |(_, local)| local);
        let by_name = || self.types.iter().position(|features| features.layer().name.local == local);
        self.owners.iter().position(|alias| alias == owner).or_else(by_name)
    }
}
