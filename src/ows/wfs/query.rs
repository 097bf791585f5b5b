//! One query: its types, columns, filter and order, in XML.

use super::{TypeName, Version, attribute, write_attribute};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::support::xml::{Element, Node, Writer};

#[derive(Clone, Debug, PartialEq)]
pub struct Query {
    /// More than one is a join.
    pub types: Vec<TypeName>,
    pub aliases: Vec<String>,
    /// Empty for all columns.
    pub properties: Vec<String>,
    pub filter: Filter,
    pub sort: Vec<Sort>,
    pub srs_name: Option<String>,
    pub feature_version: Option<String>,
    pub handle: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sort {
    pub property: String,
    pub descending: bool,
}

/// A join's checks take time by the square of their number.
const MAX_JOINED: usize = 64;

pub(super) fn check_join(types: usize) -> Result<(), Exception> {
    if types <= MAX_JOINED {
        return Ok(());
    }
    Err(Exception::refused(format!("A query joins more than the limit of {MAX_JOINED} types")))
}

impl Sort {
    pub(super) fn new(property: &str, order: &str) -> Result<Self, Exception> {
        let descending = match order.trim().to_ascii_uppercase().as_str() {
            "" | "A" | "ASC" => false,
            "D" | "DESC" => true,
            _ => {
                return Err(Exception::invalid(
                    "sortBy",
                    format!("{order:?} is not an order. Use ASC or DESC"),
                ));
            }
        };
        Ok(Self { property: property.trim().into(), descending })
    }

    fn from_xml(element: Node) -> Result<Self, Exception> {
        let property = element.child_text("ValueReference").or_else(|| element.child_text("PropertyName"));
        let property =
            property.ok_or_else(|| Exception::invalid("sortBy", "A SortProperty names no property"))?;
        Self::new(&property, &element.child_text("SortOrder").unwrap_or_default())
    }
}

impl Query {
    pub fn new(types: Vec<TypeName>) -> Self {
        Self {
            types,
            aliases: Vec::new(),
            properties: Vec::new(),
            filter: Filter::Include,
            sort: Vec::new(),
            srs_name: None,
            feature_version: None,
            handle: None,
        }
    }

    /// Gives the types other names. Columns lose a prefix that only the client's request had bound.
    pub fn rename(&mut self, types: Vec<TypeName>) {
        let old = std::mem::replace(&mut self.types, types);
        let ([old], [new]) = (old.as_slice(), self.types.as_slice()) else { return };
        for property in self.properties.iter_mut().filter(|_| old.prefix != new.prefix) {
            let name = TypeName::unbound(property);
            if name.prefix == old.prefix && !name.local.contains('/') {
                *property = name.local;
            }
        }
    }

    /// Reads a `Query` element of any version.
    pub fn from_xml(element: Node) -> Result<Self, Exception> {
        let names =
            attribute(element, "typeNames").or_else(|| attribute(element, "typeName")).unwrap_or_default();
        let names = names.split([' ', ',']).filter(|name| !name.is_empty());
        check_join(names.clone().count())?;
        let mut query = Self {
            aliases: element
                .attribute("aliases")
                .unwrap_or_default()
                .split_whitespace()
                .map(String::from)
                .collect(),
            srs_name: attribute(element, "srsName"),
            feature_version: attribute(element, "featureVersion"),
            handle: attribute(element, "handle"),
            ..Self::new(names.map(|name| TypeName::in_xml(name, element)).collect())
        };
        let mut filters = Vec::new();
        for child in element.elements() {
            match child.name() {
                "PropertyName" | "XlinkPropertyName" => query.properties.push(child.content().trim().into()),
                "SortBy" => {
                    query.sort = child.all("SortProperty").map(Sort::from_xml).collect::<Result<_, _>>()?
                }
                _ => filters.extend(Filter::in_query(child)?),
            }
        }
        // Of several filters, WFS 2.0 takes the last and the others take the first.
        if !element.tag_name().namespace().is_some_and(|uri| uri.ends_with("/2.0")) {
            filters.truncate(1);
        }
        query.filter = filters.pop().unwrap_or(Filter::Include);
        if query.types.is_empty()
            && let Filter::Ids(ids) = &query.filter
        {
            query.types.extend(ids.first().and_then(|id| TypeName::of_id(id)));
        }
        if query.types.is_empty() {
            return Err(Exception::invalid("typeName", "No feature types specified"));
        }
        Ok(query)
    }

    /// Writes a `Query` element, inside one whose default namespace is that of WFS.
    pub fn write_xml(&self, xml: &mut Writer, version: Version) -> Result<(), Exception> {
        const OGC: &str = "http://www.opengis.net/ogc";
        let (names, reference, filters) = match version {
            Version::V2_0 => ("typeNames", "ValueReference", "http://www.opengis.net/fes/2.0"),
            _ => ("typeName", "PropertyName", OGC),
        };
        let types: Vec<String> = self.types.iter().map(TypeName::to_string).collect();
        if let Some(name) = types.iter().find(|name| name.contains(|c: char| c.is_whitespace() || c == ',')) {
            return Err(Exception::invalid(
                "typeName",
                format!("The name {name:?} cannot be written in XML. Use KVP"),
            ));
        }
        TypeName::declare(&self.types, xml.open("Query"));
        xml.attribute(names, &types.join(" "));
        write_attribute(xml, "aliases", (!self.aliases.is_empty()).then(|| self.aliases.join(" ")));
        write_attribute(xml, "srsName", self.srs_name.as_ref());
        write_attribute(xml, "featureVersion", self.feature_version.as_ref());
        write_attribute(xml, "handle", self.handle.as_ref());
        for property in &self.properties {
            write_attribute(xml.open("PropertyName"), "xmlns", (version == Version::V1_0).then_some(OGC));
            xml.text(property).close();
        }
        if self.filter != Filter::Include {
            self.filter.write_xml(xml, version.filter())?;
        }
        if !self.sort.is_empty() {
            xml.open("SortBy").attribute("xmlns", filters);
            for sort in &self.sort {
                let order = if sort.descending { "DESC" } else { "ASC" };
                xml.open("SortProperty").leaf(reference, &sort.property).leaf("SortOrder", order).close();
            }
            xml.close();
        }
        xml.close();
        Ok(())
    }
}
