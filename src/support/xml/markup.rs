//! A client's XML that is passed on without being understood.

use super::{Element, Node, Writer};

/// One element, written anew with the namespaces that it needs. It has no DOCTYPE, and no
/// `schemaLocation` for its reader to fetch.
#[derive(Debug)]
pub struct Markup(String);

impl Markup {
    pub fn copy(element: Node) -> Self {
        let mut xml = Writer::default();
        copy(element, None, &mut xml);
        Self(xml.finish())
    }

    pub fn text(&self) -> &str {
        &self.0
    }

    pub fn into_text(self) -> String {
        self.0
    }
}

fn copy(element: Node, around: Option<&str>, xml: &mut Writer) {
    let namespace = element.tag_name().namespace().unwrap_or_default();
    xml.open(element.name());
    if around != Some(namespace) {
        xml.attribute("xmlns", namespace);
    }
    let is_hint = |name: &str| matches!(name, "schemaLocation" | "noNamespaceSchemaLocation");
    for (at, attribute) in element.attributes().filter(|attribute| !is_hint(attribute.name())).enumerate() {
        let name = attribute.name();
        match attribute.namespace() {
            None => xml.attribute(name, attribute.value()),
            Some(roxmltree::NS_XML_URI) => xml.attribute(&format!("xml:{name}"), attribute.value()),
            Some(uri) => xml
                .attribute(&format!("xmlns:n{at}"), uri)
                .attribute(&format!("n{at}:{name}"), attribute.value()),
        };
    }
    if element.elements().next().is_none() && element.has_cdata() {
        xml.cdata(&element.content());
    } else {
        for child in element.children() {
            match child.text().filter(|_| child.is_text()) {
                Some(text) => _ = xml.text(text),
                None if child.is_element() => copy(child, Some(namespace), xml),
                None => {}
            }
        }
    }
    xml.close();
}

impl Writer {
    pub fn embed(&mut self, markup: &Markup) -> &mut Self {
        self.end_tag();
        self.out.push_str(markup.text());
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_copy_stands_alone_and_names_no_schema() {
        let text = r#"<o xmlns:a="urn:a" xmlns:i="urn:i"><a:b i:schemaLocation="x y" i:id="1"><c>&lt;<!-- --></c></a:b></o>"#;
        let document = crate::support::xml::parse(text).unwrap();
        let copy = Markup::copy(document.root_element().child("b").unwrap());
        assert_eq!(copy.text(), r#"<b xmlns="urn:a" xmlns:n0="urn:i" n0:id="1"><c xmlns="">&lt;</c></b>"#);
    }
}
