//! Queries as parameters.

use super::{Expression, GetFeature, Notation};
use crate::filter::{Expr, Filter, Shape, Spatial};
use crate::ows::wfs::{Query, TypeName, Version};
use crate::ows::{Exception, Kvp};

impl GetFeature {
    /// The request as parameters. Several queries share the first one's `SRSNAME`.
    pub fn to_kvp(&self) -> Result<Kvp, Exception> {
        let mut kvp = self.version.kvp(self.operation.name());
        match self.expressions.as_slice() {
            [Expression::Stored(stored)] => stored.write_kvp(&mut kvp),
            _ => self.write_queries(&mut kvp)?,
        }
        for (name, value) in self.settings() {
            kvp.set_some(&name.to_ascii_uppercase(), value);
        }
        kvp.set_some("FORMAT_OPTIONS", self.format_options.write()).set_all(&self.passed);
        Ok(kvp)
    }

    /// The same for GeoServer, or `None` if it would take `FILTER` and the client did not choose that. When its parser fails,
    /// as a client can make it, GeoServer reads that parameter with an old one that mistakes literals and systems.
    pub fn to_upstream_kvp(&self) -> Result<Option<Kvp>, Exception> {
        let kvp = self.to_kvp()?;
        Ok((self.notation == Notation::Filter || kvp.all("FILTER").next().is_none()).then_some(kvp))
    }

    /// Whether GeoServer is sure to give each query its own part of the lists in [`Self::to_kvp`].
    pub(super) fn fits_kvp(&self) -> bool {
        let is_plain = |name: &String| !name.contains([',', '(', ')']);
        let has_plain_names = |query: &Query| {
            query
                .types
                .iter()
                .map(|name| &name.local)
                .chain(&query.properties)
                .chain(&query.aliases)
                .chain(query.sort.iter().map(|sort| &sort.property))
                .all(is_plain)
        };
        let all_or_none = |has: fn(&Query) -> bool| self.queries().all(has) || !self.queries().any(has);
        self.queries().all(has_plain_names)
            && (self.expressions.len() == 1
                || (self.queries().count() == self.expressions.len()
                    && all_or_none(|query| query.sort.is_empty())
                    && all_or_none(|query| query.aliases.is_empty())
                    && (all_or_none(|query| query.filter == Filter::Include) || self.cql().is_some())))
            && self.queries().zip(self.queries().skip(1)).all(|(one, next)| one.srs_name == next.srs_name)
    }

    fn write_queries(&self, kvp: &mut Kvp) -> Result<(), Exception> {
        let types = |query: &Query| query.types.iter().map(TypeName::to_string).collect::<Vec<_>>().join(",");
        if self.version == Version::V2_0 || self.queries().any(|query| query.types.len() > 1) {
            kvp.set_some("TYPENAMES", self.lists(types, ""));
        } else {
            kvp.set("TYPENAME", self.queries().map(types).collect::<Vec<_>>().join(","));
        }
        let order = |query: &Query| {
            let (up, down) = if self.version == Version::V2_0 { ("ASC", "DESC") } else { ("A", "D") };
            let items = query
                .sort
                .iter()
                .map(|sort| format!("{} {}", sort.property, if sort.descending { down } else { up }));
            items.collect::<Vec<_>>().join(",")
        };
        let first = self.queries().next();
        kvp.set_some("ALIASES", self.lists(|query| query.aliases.join(","), ""))
            .set_some("PROPERTYNAME", self.lists(|query| query.properties.join(","), "*"))
            .set_some("SORTBY", self.lists(order, ""))
            .set_some("SRSNAME", first.and_then(|query| query.srs_name.clone()))
            .set_some("FEATUREVERSION", first.and_then(|query| query.feature_version.clone()));
        if self.queries().all(|query| query.filter == Filter::Include) {
            return Ok(());
        }
        match self.shorthand().or_else(|| Some(("CQL_FILTER", self.cql()?))) {
            Some((key, value)) => kvp.set(key, value),
            None => kvp.set("FILTER", self.xml_filters()?),
        };
        Ok(())
    }

    /// `a,b` for one query and `(a,b)(c)` for several; `None` if every list is empty.
    fn lists(&self, list: impl Fn(&Query) -> String, empty: &str) -> Option<String> {
        let mut lists: Vec<String> = self.queries().map(list).collect();
        if lists.iter().all(String::is_empty) {
            return None;
        }
        if lists.len() == 1 {
            return lists.pop();
        }
        Some(lists.iter().flat_map(|list| ["(", if list.is_empty() { empty } else { list }, ")"]).collect())
    }

    fn shorthand(&self) -> Option<(&'static str, String)> {
        let filter = &self.queries().next()?.filter;
        if self.notation != Notation::Shorthand || self.queries().any(|query| query.filter != *filter) {
            return None;
        }
        match filter {
            Filter::Ids(ids) if !ids.iter().any(|id| id.contains(',')) => {
                Some((if self.version == Version::V2_0 { "RESOURCEID" } else { "FEATUREID" }, ids.join(",")))
            }
            Filter::Spatial {
                op: Spatial::Bbox,
                left: Expr::Property(column),
                right: Expr::Geometry(geometry),
            } => {
                let (Shape::Envelope(low, high), "") = (&geometry.shape, column.as_str()) else {
                    return None;
                };
                let numbers =
                    [low, high].into_iter().flat_map(|corner| [Some(corner.x), Some(corner.y), corner.z]);
                let parts = numbers.flatten().map(|number| number.to_string()).chain(geometry.srs.clone());
                Some(("BBOX", parts.collect::<Vec<_>>().join(",")))
            }
            _ => None,
        }
    }

    fn cql(&self) -> Option<String> {
        if !matches!(self.notation, Notation::Shorthand | Notation::Cql) {
            return None;
        }
        Filter::list_to_ecql(self.queries().map(|query| &query.filter)).ok()
    }

    fn xml_filters(&self) -> Result<String, Exception> {
        let mut filters = Vec::new();
        for query in self.queries() {
            let xml = match &query.filter {
                Filter::Include => String::new(),
                filter => filter.to_xml(self.version.filter())?,
            };
            // GeoServer splits the value at brackets before it reads any XML.
            filters.push(xml.replace('(', "&#40;").replace(')', "&#41;"));
        }
        Ok(if filters.len() == 1 { filters.concat() } else { format!("({})", filters.join(")(")) })
    }
}
