//! DescribeFeatureType.

use super::get_feature::fits_form;
use super::{Format, Prefixes, TypeName, Version, attribute, output_format, write_attribute};
use crate::ows::{Exception, Incoming, Kvp, OptionList, Outgoing, split_groups, split_list};
use crate::support::limits::RequestLimits;
use crate::support::xml::{Element, Writer};

const OPERATION: &str = "DescribeFeatureType";

#[derive(Clone, Debug, PartialEq)]
pub struct DescribeFeatureType {
    pub version: Version,
    /// Empty for all types.
    pub types: Vec<TypeName>,
    pub output_format: Option<String>,
    pub format_options: OptionList,
    passed: Kvp,
}

impl DescribeFeatureType {
    pub fn read(incoming: &Incoming) -> Result<Self, Exception> {
        let (kvp, version) = (incoming.kvp, Version::of(incoming)?);
        let types = match incoming.xml() {
            Some(root) => {
                RequestLimits::in_force().check_layers(root.all("TypeName").count())?;
                root.all("TypeName").map(|name| TypeName::in_xml(&name.content(), name)).collect()
            }
            None => {
                let prefixes = Prefixes::read(kvp)?;
                let lists = kvp.get_first(match version {
                    Version::V2_0 => &["TYPENAMES", "TYPENAME"],
                    _ => &["TYPENAME", "TYPENAMES"],
                })?;
                lists.into_iter().try_for_each(TypeName::check_count)?;
                let lists = lists.map(split_groups).unwrap_or_default();
                let names = lists.into_iter().flat_map(split_list).filter(|name| !name.is_empty());
                names.map(|name| prefixes.name(name)).collect()
            }
        };
        let in_body = incoming.xml().and_then(|root| attribute(root, "outputFormat"));
        Ok(Self {
            version,
            types,
            output_format: output_format(kvp.get("OUTPUTFORMAT")?.or(in_body.as_deref()))?,
            format_options: OptionList::harmless(kvp, "FORMAT_OPTIONS")?,
            passed: kvp.select(|key| key == "EXCEPTIONS")?,
        })
    }

    /// [`Format::Gml`] stands for XML Schema.
    pub fn format(&self) -> Format {
        match self.output_format.as_deref() {
            Some(name) if name.eq_ignore_ascii_case("XMLSCHEMA") || name.eq_ignore_ascii_case("text/xml") => {
                Format::Gml
            }
            name => Format::named(name),
        }
    }

    /// The content type and body of a schema with no type in it.
    pub fn empty_reply(&self) -> (&'static str, String) {
        if self.format() == Format::Json {
            return ("application/json", r#"{"elementFormDefault":"qualified","featureTypes":[]}"#.into());
        }
        let mut xml = Writer::document();
        xml.open("xsd:schema").attribute("xmlns:xsd", "http://www.w3.org/2001/XMLSchema");
        xml.attribute("elementFormDefault", "qualified");
        ("text/xml", xml.finish())
    }

    pub fn write(&self, path: String) -> Outgoing {
        let mut query = self.passed.clone();
        query.set_some("FORMAT_OPTIONS", self.format_options.write());
        let names: Vec<String> = self.types.iter().map(TypeName::to_string).collect();
        let mut kvp = self.version.kvp(OPERATION);
        kvp.set_some("TYPENAME", (!names.is_empty()).then(|| names.join(",")));
        kvp.set_some("OUTPUTFORMAT", self.output_format.clone()).set_all(&query);
        if fits_form(&kvp) && !names.iter().any(|name| name.contains(',')) {
            return Outgoing::kvp(path, kvp);
        }
        let mut xml = Writer::document();
        self.version.open(&mut xml, OPERATION);
        write_attribute(&mut xml, "outputFormat", self.output_format.as_ref());
        TypeName::declare(&self.types, &mut xml);
        for name in &names {
            xml.leaf("TypeName", name);
        }
        Outgoing::xml(path, xml.finish(), query)
    }
}
