//! Style documents, SLD 1.0 and 1.1: the layers that they name, read and written afresh.
//!
//! GeoServer matches element names without regard to case or namespace, and so does this module.

mod confine;
mod filters;
mod references;
mod spread;
mod symbols;
mod template;

use std::sync::{Arc, OnceLock};

pub use references::StyleReferences;
pub use symbols::is_plain_mark;
pub use template::fitted;

use crate::ows::Exception;
use crate::support::xml::{self, Element, Node, Writer};

const SLD: &str = "http://www.opengis.net/sld";
const SYMBOLOGY: &str = "http://www.opengis.net/se";

/// GeoServer falls back on its own layer of a user layer's name, and none can have this one.
const NO_LAYER: &str = ":supplied";

#[derive(Clone, Debug)]
pub struct Sld {
    /// Whether it is SLD 1.1, whose styles are in Symbology Encoding.
    pub symbology: bool,
    pub layers: Vec<StyledLayer>,
}

#[derive(Clone, Debug)]
pub struct StyledLayer {
    pub name: String,
    pub styles: Vec<Style>,
    /// `LayerFeatureConstraints`.
    pub constraints: Option<Arc<Fragment>>,
    /// The whole `UserLayer`, if its features are inline or on another server.
    pub foreign: Option<Arc<Fragment>>,
}

#[derive(Clone, Debug)]
pub struct Style {
    pub name: String,
    pub is_default: bool,
    /// `None` for a style that GeoServer holds.
    pub body: Option<Arc<Fragment>>,
}

/// An element, less its comments, processing instructions and own name.
#[derive(Clone, Debug, Default)]
pub struct Fragment {
    /// In bytes, as it was written.
    pub length: usize,
    namespace: String,
    name: String,
    attributes: Vec<(Option<String>, String, String)>,
    children: Vec<Child>,
    confined: Option<Confined>,
    filtered_columns: OnceLock<Vec<String>>,
}

/// What [`Sld::confine`] has found in one element's attributes and, if `content` is set, in its own text.
#[derive(Clone, Debug, Default)]
struct Confined {
    columns: Vec<String>,
    functions: Vec<String>,
    links: Vec<String>,
    content: bool,
}

#[derive(Clone, Debug)]
enum Child {
    Element(Fragment),
    Text(String),
    /// In a label, white space counts only inside a CDATA section.
    Verbatim(String),
}

impl Sld {
    /// The layer that has a style of this name, or else the first that has any.
    pub fn layer_with_style(&self, name: &str) -> Option<&StyledLayer> {
        let named = self.layers.iter().find(|layer| layer.styles.iter().any(|style| style.name == name));
        named.or_else(|| self.layers.iter().find(|layer| !layer.styles.is_empty()))
    }

    pub fn parse(text: &str) -> Result<Self, Exception> {
        let invalid = |error| Exception::invalid("SLD_BODY", format!("The style cannot be read: {error}"));
        Self::read(xml::parse(text).map_err(invalid)?.root_element())
    }

    pub fn read(root: Node) -> Result<Self, Exception> {
        // To Java's comparison without case, these are i, s and k.
        let folds = |name: &str| name.contains(['\u{130}', '\u{131}', '\u{17f}', '\u{212a}']);
        let is_disguised = |node: &Node| folds(node.name()) || node.attributes().any(|it| folds(it.name()));
        if let Some(node) = root.descendants().find(is_disguised) {
            let message = format!("<{}> has a name with a letter that passes for another", node.name());
            return Err(Exception::invalid("SLD_BODY", message));
        }
        let layers = root.elements().filter(|node| is(node, "NamedLayer") || is(node, "UserLayer"));
        let layers: Vec<_> = layers.collect();
        // GeoServer draws a legend in the first one that it finds, however deep.
        let mut deeper =
            layers.iter().flat_map(|layer| layer.elements()).flat_map(|part| part.descendants().skip(1));
        if deeper.any(|node| node.is_element() && is(&node, "UserStyle")) {
            return Err(Exception::invalid("SLD_BODY", "A UserStyle must be a child of its layer"));
        }
        let layers: Vec<_> = layers.into_iter().map(StyledLayer::read).collect();
        if layers.is_empty() {
            return Err(Exception::invalid("SLD_BODY", "The style document has no NamedLayer or UserLayer"));
        }
        Ok(Self {
            symbology: root.attribute("version").is_some_and(|version| version.starts_with("1.1")),
            layers,
        })
    }

    pub fn write(&self) -> String {
        let mut xml = Writer::default();
        let names = if self.symbology { SYMBOLOGY } else { SLD };
        let write_name = |xml: &mut Writer, name: &str| {
            xml.open("Name").attribute("xmlns", names).text(name).close();
        };
        xml.open("StyledLayerDescriptor").attribute("xmlns", SLD);
        xml.attribute("version", if self.symbology { "1.1.0" } else { "1.0.0" });
        for layer in &self.layers {
            if let Some(foreign) = &layer.foreign {
                foreign.write(&mut xml, SLD, |xml| write_name(xml, NO_LAYER));
                continue;
            }
            write_name(xml.open("NamedLayer"), &layer.name);
            layer.constraints.iter().for_each(|constraints| constraints.write(&mut xml, SLD, |_| {}));
            for style in &layer.styles {
                match &style.body {
                    Some(body) => body.write(&mut xml, SLD, |xml| write_name(xml, &style.name)),
                    None => {
                        write_name(xml.open("NamedStyle"), &style.name);
                        xml.close();
                    }
                }
            }
            xml.close();
        }
        xml.finish()
    }
}

impl StyledLayer {
    fn read(node: Node) -> Self {
        let fragment = |node| Arc::new(Fragment::read(node, true));
        let styles =
            node.elements().filter(|node| is(node, "UserStyle") || is(node, "NamedStyle")).map(|style| {
                Style {
                    name: text_of(style, "Name"),
                    is_default: matches!(
                        text_of(style, "IsDefault").to_ascii_lowercase().as_str(),
                        "1" | "true"
                    ),
                    body: is(&style, "UserStyle").then(|| fragment(style)),
                }
            });
        let has = |parent: Node, name| parent.elements().any(|child| is(&child, name));
        let foreign = is(&node, "UserLayer") && (has(node, "InlineFeature") || has(node, "RemoteOWS"));
        Self {
            name: text_of(node, "Name"),
            styles: styles.collect(),
            constraints: node.elements().find(|child| is(child, "LayerFeatureConstraints")).map(fragment),
            foreign: foreign.then(|| fragment(node)),
        }
    }

    /// The style that `STYLES` picks by name, or the default one for an empty name.
    pub fn style(&self, name: &str) -> Option<&Style> {
        let picked = |style: &&Style| if name.is_empty() { style.is_default } else { style.name == name };
        self.styles.iter().find(picked).or(self.styles.first())
    }
}

impl Fragment {
    fn read(node: Node, nameless: bool) -> Self {
        let mut children = Vec::new();
        for child in node.children() {
            match (child.text().filter(|_| child.is_text()), children.last_mut()) {
                (Some(text), _) if is(&node, "Label") && has_cdata(child) => {
                    children.push(Child::Verbatim(verbatim(child, text)))
                }
                // Text that a comment has split is one name, to us and then to GeoServer.
                (Some(text), Some(Child::Text(before))) => before.push_str(text),
                (Some(text), _) => children.push(Child::Text(text.into())),
                (None, _) if !child.is_element() || (nameless && is(&child, "Name")) => {}
                (None, _) => children.push(Child::Element(Self::read(child, false))),
            }
        }
        let attributes = node.attributes().filter(|attribute| attribute.name() != "schemaLocation");
        let attributes =
            attributes.map(|it| (it.namespace().map(Into::into), it.name().into(), it.value().into()));
        let namespace = node.tag_name().namespace().unwrap_or(SLD).into();
        Self {
            length: node.range().len(),
            namespace,
            name: node.name().into(),
            attributes: attributes.collect(),
            children,
            ..Self::default()
        }
    }

    fn write(&self, xml: &mut Writer, around: &str, first: impl FnOnce(&mut Writer)) {
        xml.open(&self.name);
        if self.namespace != around {
            xml.attribute("xmlns", &self.namespace);
        }
        for (at, (namespace, name, value)) in self.attributes.iter().enumerate() {
            match namespace.as_deref() {
                None => xml.attribute(name, value),
                Some(roxmltree::NS_XML_URI) => xml.attribute(&format!("xml:{name}"), value),
                // GeoServer's SLD 1.0 reader looks for this very prefix.
                Some(uri) if name == "href" && uri.ends_with("/xlink") => {
                    xml.attribute("xmlns:xlink", uri).attribute("xlink:href", value)
                }
                Some(uri) => {
                    xml.attribute(&format!("xmlns:n{at}"), uri).attribute(&format!("n{at}:{name}"), value)
                }
            };
        }
        first(xml);
        for child in &self.children {
            match child {
                Child::Element(element) => element.write(xml, &self.namespace, (|_| {}) as fn(&mut Writer)),
                Child::Text(text) => drop(xml.text(text)),
                Child::Verbatim(text) => drop(xml.cdata(text)),
            }
        }
        xml.close();
    }

    /// Whether an element of this name is somewhere inside.
    pub fn holds(&self, name: &str) -> bool {
        self.elements().any(|child| child.name.eq_ignore_ascii_case(name) || child.holds(name))
    }

    pub fn rules(&self) -> Vec<&Self> {
        match self.name.eq_ignore_ascii_case("Rule") {
            true => vec![self],
            false => self.elements().flat_map(Self::rules).collect(),
        }
    }

    /// The largest parts that are not within a symbolizer. They select and order features, which the store may do.
    pub fn selections(&self) -> Vec<&Self> {
        match self.name.to_ascii_lowercase().as_str() {
            "userstyle" | "featuretypestyle" | "rule" => self.elements().flat_map(Self::selections).collect(),
            "pointsymbolizer" | "linesymbolizer" | "polygonsymbolizer" | "textsymbolizer" => Vec::new(),
            _ => vec![self],
        }
    }

    fn elements(&self) -> impl Iterator<Item = &Self> {
        self.children
            .iter()
            .filter_map(|child| if let Child::Element(element) = child { Some(element) } else { None })
    }

    /// Its children, less white space.
    fn content(&self) -> Vec<&Child> {
        let is_space = |child: &Child| matches!(child, Child::Text(text) if text.trim().is_empty());
        self.children.iter().filter(|child| !is_space(child)).collect()
    }
}

fn is(node: &Node, name: &str) -> bool {
    node.name().eq_ignore_ascii_case(name)
}

fn text_of(parent: Node, name: &str) -> String {
    parent
        .elements()
        .find(|child| is(child, name))
        .map(|child| child.content().trim().into())
        .unwrap_or_default()
}

/// A text node as it was written, up to the next node or the closing tag.
fn source<'a>(text: Node<'a, 'a>) -> &'a str {
    let end =
        text.next_sibling().map(|next| next.range().start).or(text.parent().map(|parent| parent.range().end));
    let written =
        text.document().input_text().get(text.range().start..end.unwrap_or_default()).unwrap_or_default();
    if text.next_sibling().is_some() {
        written
    } else {
        written.rsplit_once("</").map_or(written, |(inside, _)| inside)
    }
}

fn has_cdata(text: Node) -> bool {
    source(text).contains("<![CDATA[")
}

/// The text without the indentation around its CDATA section.
fn verbatim(node: Node, text: &str) -> String {
    let written = source(node).replace("\r\n", "\n");
    let (before, after) =
        (written.len() - written.trim_start().len(), written.len() - written.trim_end().len());
    text.get(before..text.len().saturating_sub(after)).unwrap_or(text).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    pub fn sld(rule: &str) -> Sld {
        let style =
            format!("<UserStyle><Name>s</Name><FeatureTypeStyle>{rule}</FeatureTypeStyle></UserStyle>");
        let layer = format!("<NamedLayer><Name>a:b</Name>{style}</NamedLayer>");
        Sld::parse(&format!(
            "<StyledLayerDescriptor xmlns:x='http://www.w3.org/1999/xlink'>{layer}</StyledLayerDescriptor>"
        ))
        .unwrap()
    }

    fn reach(rule: &str) -> StyleReferences {
        sld(rule).layers[0].styles[0].body.as_ref().unwrap().reach()
    }

    #[test]
    fn columns_are_found_in_every_spelling() {
        let rule = "<propertyNAME> a </propertyNAME><ValueReference>b<!-- -->c</ValueReference>\
                    <VendorOption name='sortBy'>d D, e</VendorOption>";
        assert_eq!(reach(rule).columns, ["a", "bc", "d", "e"]);
        assert!(sld(rule).write().contains(">bc<"));
    }

    #[test]
    fn a_sort_key_is_read_as_java_reads_it() {
        let sorted = |keys| reach(&format!("<VendorOption name='sortBy'>{keys}</VendorOption>"));
        assert_eq!(sorted("a&#x1680;:b D").columns, ["a\u{1680}:b"]);
        assert_eq!(sorted("a<x/>:b").opaque, ["a:b"]);
    }

    #[test]
    fn only_a_symbolizers_own_geometry_is_merely_drawn() {
        let geometry = "<Geometry><PropertyName>g</PropertyName></Geometry>";
        let own = reach(&format!("<PointSymbolizer>{geometry}</PointSymbolizer>"));
        assert_eq!((own.drawn, own.columns), (vec!["g".into()], vec![]));
        let nested = reach(&format!("<Function name='area'>{geometry}</Function>"));
        assert_eq!((nested.drawn, nested.columns), (vec![], vec!["g".into()]));
        let font = "<CssParameter name='font-family'>http://a/<Literal>b</Literal></CssParameter>";
        assert!(
            reach(&format!("<TextSymbolizer><Geometry>{font}</Geometry></TextSymbolizer>")).computes_symbol
        );
    }

    #[test]
    fn functions_links_and_embedded_cql_are_found() {
        let found =
            reach("<Geometry><Function NAME='offset'/></Geometry><OnlineResource x:href='${a}.png'/>");
        assert_eq!((found.functions, found.transforms), (vec!["offset".into()], true));
        assert_eq!((found.links, found.opaque), (vec!["${a}.png".into()], vec!["${a}.png".into()]));
    }

    #[test]
    fn a_transformation_may_be_given_a_column_but_no_cql() {
        let passes_cql = |name: &str, value: &str| {
            reach(&format!(
                "<Transformation><Function name='parameter'>{name}{value}</Function></Transformation>"
            ))
            .passes_cql
        };
        let (weight, computed) =
            ("<Literal>weightAttr</Literal>", "<Function name='env'><Literal>w</Literal></Function>");
        assert!(!passes_cql(weight, "<Literal>depth</Literal>"));
        assert!(!passes_cql("<Literal>radiusPixels</Literal>", computed));
        assert!(passes_cql(weight, "<Literal>querySingle('a', 'b', 'c')</Literal>"));
        assert!(passes_cql("<Literal>filter</Literal>", "<Literal>a = querySingle(1)</Literal>"));
        assert!(passes_cql(weight, computed) && passes_cql(computed, ""));
    }

    #[test]
    fn a_font_or_a_mark_may_be_a_link() {
        let mark = |name: &str| format!("<WellKnownName>{name}</WellKnownName>");
        let font = |name: &str| format!("<CssParameter x='FONT-FAM\u{131}LY'>{name}</CssParameter>");
        let choice = |name: &str, last: &str| {
            format!(
                "<Function name='{name}'><PropertyName>a</PropertyName><Literal>1</Literal>{last}</Function>"
            )
        };
        let link = "<Literal>http://a/b</Literal>";
        for rule in
            [font("http://a/b"), font(link), mark("ttf://http://a/b#0x41"), mark(&choice("Recode", link))]
        {
            assert_eq!(reach(&rule).links, ["http://a/b"], "{rule}");
        }
        for rule in [
            font("<PropertyName>a</PropertyName>"),
            font("ht<Literal>tp:a</Literal>"),
            mark("ttf://<PropertyName>a</PropertyName>"),
            mark(&choice("Concatenate", link)),
            mark(&choice("Recode", "<PropertyName>b</PropertyName>")),
        ] {
            assert!(reach(&rule).computes_symbol, "{rule}");
        }
        for rule in [
            font("Noto Sans"),
            mark("ttf://Webdings#0x64"),
            mark(&choice("Recode", "<Literal>shape://plus</Literal>")),
        ] {
            assert_eq!((reach(&rule).links.len(), reach(&rule).computes_symbol), (0, false), "{rule}");
        }
    }

    #[test]
    fn a_labels_line_break_survives() {
        let written = sld("<Label>\n <PropertyName>a</PropertyName>\n <![CDATA[\n]]>\n </Label>").write();
        assert!(written.contains("</PropertyName><![CDATA[\n]]></Label>"), "{written}");
    }
}
