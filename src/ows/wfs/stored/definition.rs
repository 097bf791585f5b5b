//! What DescribeStoredQueries says of a query.

use super::{StoredQuery, copy};
use crate::ows::Exception;
use crate::ows::wfs::{Query, TypeName, Version, attribute};
use crate::support::xml::{self, Element, Node, Writer};

/// The most that a definition may grow to when its parameters are filled in.
const MAX_FILLED: usize = 32 << 20;
const LANGUAGE: &str = "urn:ogc:def:queryLanguage:OGC-WFS::WFSQueryExpression";

#[derive(Debug, PartialEq)]
pub struct Definition {
    pub id: String,
    /// The types that it says it returns.
    pub returned: Vec<TypeName>,
    /// The types that its queries name, but for those that a parameter names.
    pub queried: Vec<TypeName>,
    title: Option<String>,
    summary: Option<String>,
    parameters: Vec<Parameter>,
    /// Its `Query` elements as documents, with `${name}` for parameters. Empty if they are private.
    texts: Vec<String>,
}

#[derive(Debug, PartialEq)]
struct Parameter {
    name: String,
    kind: TypeName,
}

impl Definition {
    /// Nothing for an exception report.
    pub fn read_all(reply: &str) -> Vec<Self> {
        let Ok(document) = xml::parse_trusted(reply) else { return Vec::new() };
        document.root_element().all("StoredQueryDescription").filter_map(Self::read).collect()
    }

    fn read(description: Node) -> Option<Self> {
        let expressions = || description.all("QueryExpressionText");
        let queries = || expressions().flat_map(|expression| expression.all("Query"));
        let names = |element: Node, name: &str| -> Vec<TypeName> {
            let list = element.attribute(name).unwrap_or_default().split_whitespace();
            list.filter(|name| !name.contains("${")).map(|name| TypeName::in_xml(name, element)).collect()
        };
        let parameter = |element: Node| {
            let kind = TypeName::in_xml(element.attribute("type").unwrap_or_default(), element);
            Some(Parameter { name: attribute(element, "name")?, kind })
        };
        let text = |query: Node| {
            let mut xml = Writer::default();
            copy(query, &mut xml);
            xml.finish()
        };
        let is_public = expressions().all(|expression| expression.child("Query").is_some());
        Some(Self {
            id: attribute(description, "id")?,
            returned: expressions().flat_map(|expression| names(expression, "returnFeatureTypes")).collect(),
            queried: queries().flat_map(|query| names(query, "typeNames")).collect(),
            title: description.child_text("Title"),
            summary: description.child_text("Abstract"),
            parameters: description.all("Parameter").filter_map(parameter).collect(),
            texts: queries().filter(|_| is_public).map(text).collect(),
        })
    }

    pub fn is_called(&self, id: &str) -> bool {
        self.id == id || (StoredQuery::is_by_id(id) && StoredQuery::is_by_id(&self.id))
    }

    pub fn parameter_names(&self) -> Vec<String> {
        self.parameters.iter().map(|parameter| parameter.name.clone()).collect()
    }

    pub fn is_private(&self) -> bool {
        self.texts.is_empty()
    }

    /// The queries that a call stands for. They are read like a client's own, and so get the same checks.
    pub fn fill(&self, call: &StoredQuery) -> Result<Vec<Query>, Exception> {
        let query = |text: &String| {
            let text = self.fill_text(text, call)?;
            Query::from_xml(xml::parse_trusted(&text).map_err(Exception::malformed)?.root_element())
        };
        self.texts.iter().map(query).collect()
    }

    fn fill_text(&self, text: &str, call: &StoredQuery) -> Result<String, Exception> {
        let mut pieces = text.split("${");
        let mut filled = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let declared = |(name, _): &(&str, &str)| {
                self.parameters.iter().any(|it| it.name.eq_ignore_ascii_case(name))
            };
            let Some((name, rest)) = piece.split_once('}').filter(declared) else {
                filled.extend(["${", piece]);
                continue;
            };
            let value = call.parameter(name).ok_or_else(|| Exception::missing(name))?;
            // A whole element, such as an envelope, stands as itself. Anything else stays text.
            let mut xml = Writer::default();
            match xml::parse(value) {
                Ok(fragment) => copy(fragment.root_element(), &mut xml),
                Err(_) => _ = xml.text(value),
            }
            filled.extend([&xml.finish(), rest]);
            if filled.len() > MAX_FILLED {
                return Err(Exception::invalid(name, "The parameters of the stored query are too long"));
            }
        }
        Ok(filled)
    }

    /// The reply to ListStoredQueries. GetFeatureById returns all of `types`.
    pub fn write_list(definitions: &[Self], types: &[TypeName]) -> String {
        let mut xml = Writer::document();
        xml.open("wfs:ListStoredQueriesResponse").attribute("xmlns:wfs", Version::V2_0.namespace());
        for definition in definitions {
            let returned = if StoredQuery::is_by_id(&definition.id) { types } else { &definition.returned };
            TypeName::declare(returned, xml.open("wfs:StoredQuery").attribute("id", &definition.id));
            definition.write_title(&mut xml);
            for name in returned {
                xml.leaf("wfs:ReturnFeatureType", &name.to_string());
            }
            xml.close();
        }
        xml.finish()
    }

    /// The reply to DescribeStoredQueries. Each text is left out as private, since it may name hidden columns.
    pub fn write_descriptions<'a>(definitions: impl IntoIterator<Item = &'a Self>) -> String {
        let mut xml = Writer::document();
        xml.open("wfs:DescribeStoredQueriesResponse").attribute("xmlns:wfs", Version::V2_0.namespace());
        for definition in definitions {
            xml.open("wfs:StoredQueryDescription").attribute("id", &definition.id);
            definition.write_title(&mut xml);
            if let Some(summary) = &definition.summary {
                xml.leaf("wfs:Abstract", summary);
            }
            for Parameter { name, kind } in &definition.parameters {
                TypeName::declare([kind], xml.open("wfs:Parameter"));
                xml.attribute("name", name).attribute("type", &kind.to_string()).close();
            }
            let returned: Vec<String> = definition.returned.iter().map(TypeName::to_string).collect();
            TypeName::declare(&definition.returned, xml.open("wfs:QueryExpressionText"));
            xml.attribute("isPrivate", "true").attribute("language", LANGUAGE);
            xml.attribute("returnFeatureTypes", &returned.join(" ")).close().close();
        }
        xml.finish()
    }

    fn write_title(&self, xml: &mut Writer) {
        if let Some(title) = &self.title {
            xml.open("wfs:Title").attribute("xml:lang", "en").text(title).close();
        }
    }
}
