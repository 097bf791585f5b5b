//! The columns, functions and links in a style.

use super::symbols::{font_of, is_link, link_of_mark, outcomes};
use super::{Child, Fragment};

/// What a style reaches for beyond the geometry that it draws.
#[derive(Debug, Default, PartialEq)]
pub struct StyleReferences {
    pub columns: Vec<String>,
    /// Geometry columns that are drawn as they are.
    pub drawn: Vec<String>,
    pub functions: Vec<String>,
    pub links: Vec<String>,
    /// Text that GeoServer may take as a column's name or as CQL: `${..}`, and the arguments of
    /// a transformation.
    pub opaque: Vec<String>,
    /// Whether it moves or derives the data before drawing it.
    pub transforms: bool,
    /// Whether a transformation may be given CQL with a function in it, where it expects a column.
    pub passes_cql: bool,
    /// Whether the name of a font or a mark is worked out while drawing, and so may be any URL.
    pub computes_symbol: bool,
}

/// The elements within which a column's name is read in another way.
#[derive(Clone, Copy, PartialEq)]
enum Parent {
    Symbolizer,
    /// A symbolizer's `Geometry` that holds only one element.
    Geometry,
    Other,
}

impl Fragment {
    pub fn reach(&self) -> StyleReferences {
        let mut reach = StyleReferences::default();
        self.gather(&mut reach, Parent::Other, false);
        reach
    }

    /// The values of each vendor option of this name. One that holds an element is `None`.
    pub fn options(&self, name: &str) -> Vec<Option<String>> {
        let is_named = || self.attributes.iter().any(|(_, _, value)| value.trim().eq_ignore_ascii_case(name));
        if !self.name.eq_ignore_ascii_case("VendorOption") || !is_named() {
            return self.elements().flat_map(|child| child.options(name)).collect();
        }
        let texts = self.children.iter().map(|child| match child {
            Child::Text(text) | Child::Verbatim(text) => Some(text.as_str()),
            Child::Element(_) => None,
        });
        vec![texts.collect()]
    }

    /// Whether a switch is given anywhere, and is not plainly off.
    pub fn may_switch_on(&self, name: &str) -> bool {
        self.options(name)
            .iter()
            .any(|it| it.as_ref().is_none_or(|it| !it.trim().eq_ignore_ascii_case("false")))
    }

    /// Whether a `parameter` function has a fixed name and, if that is of a column or a filter, a fixed value that calls nothing.
    fn is_plain_argument(&self) -> bool {
        let mut words = self.children.iter().filter_map(|child| match child {
            Child::Element(it) if it.name.eq_ignore_ascii_case("Literal") => match it.children.as_slice() {
                [Child::Text(text)] => Some(Some(text.trim().to_lowercase())),
                _ => Some(None),
            },
            Child::Text(text) if text.trim().is_empty() => None,
            _ => Some(None),
        });
        let Some(Some(name)) = words.next() else { return false };
        !(name.contains("attr") || name == "filter")
            || words.all(|word| word.is_some_and(|word| !word.contains('(')))
    }

    fn has_confined_content(&self) -> bool {
        self.confined.as_ref().is_some_and(|confined| confined.content)
    }

    fn gather(&self, reach: &mut StyleReferences, parent: Parent, in_transformation: bool) {
        let texts = self.children.iter().filter_map(|child| match child {
            Child::Text(text) | Child::Verbatim(text) => Some(text.as_str()),
            Child::Element(_) => None,
        });
        let text: String = texts.collect();
        let values = |wanted: &'static str| {
            let found = self.attributes.iter().filter(move |(_, name, _)| name.eq_ignore_ascii_case(wanted));
            found.map(|(_, _, value)| value.trim().to_owned())
        };
        let name = self.name.to_ascii_lowercase();
        let in_transformation = in_transformation || name == "transformation";
        let is_leaf = self.elements().next().is_none();
        match name.as_str() {
            "propertyname" | "valuereference" if is_leaf => {
                let names = if parent == Parent::Geometry { &mut reach.drawn } else { &mut reach.columns };
                names.push(text.trim_matches(is_space).into());
            }
            "propertyname" | "valuereference" => reach.opaque.push(text.clone()),
            "function" => reach
                .functions
                .extend(values("name").chain(values("name").next().is_none().then(String::new))),
            "vendoroption" if values("name").any(|option| option.eq_ignore_ascii_case("sortBy")) => {
                let names = text.split(',').filter_map(|key| key.split(is_space).find(|it| !it.is_empty()));
                reach.columns.extend(names.map(Into::into));
                // Around an element, one of GeoServer's readers takes the first text and the other all of it.
                reach.opaque.extend((!is_leaf).then(|| text.clone()));
            }
            "geometry" => reach.transforms |= self.holds("Function"),
            "literal" if in_transformation => reach.opaque.push(text.clone()),
            _ => {}
        }
        reach.transforms |= in_transformation;
        reach.passes_cql |=
            values("name").any(|name| name.eq_ignore_ascii_case("parameter")) && !self.is_plain_argument();
        reach.note_symbol(self);
        let is_unread = |value: &String| self.confined.is_none() || !value.contains("${");
        reach
            .links
            .extend(values("href").filter(is_unread).map(|link| font_of(&link).unwrap_or(&link).into()));
        let attributes = self.attributes.iter().map(|(_, _, value)| value).filter(|value| is_unread(value));
        let unread = attributes.chain(Some(&text).filter(|_| !self.has_confined_content()));
        reach.opaque.extend(unread.filter(|text| text.contains("${")).cloned());
        if let Some(confined) = &self.confined {
            reach.columns.extend_from_slice(&confined.columns);
            reach.functions.extend_from_slice(&confined.functions);
            reach.links.extend_from_slice(&confined.links);
        }
        let parent = match name.as_str() {
            "geometry" if parent == Parent::Symbolizer && self.content().len() == 1 => Parent::Geometry,
            name if name.ends_with("symbolizer") => Parent::Symbolizer,
            _ => Parent::Other,
        };
        self.elements().for_each(|child| child.gather(reach, parent, in_transformation));
    }
}

/// To Java, the spaces beyond ASCII are part of a name.
fn is_space(c: char) -> bool {
    c <= ' '
}

impl StyleReferences {
    /// A stored style may name a column in a path, or in CQL within text, so any mention counts.
    pub fn may_name(&self, column: &str) -> bool {
        let mentions = |text: &String, column: &str| {
            let is_word = |c: char| c.is_alphanumeric() || c == '_';
            text.match_indices(column).any(|(at, _)| {
                let (before, after) =
                    (text.get(..at).unwrap_or_default(), text.get(at + column.len()..).unwrap_or_default());
                !before.ends_with(is_word) && !after.starts_with(is_word)
            })
        };
        // The name may then come from the client's `env`.
        let by_computed_name = self.passes_cql
            || self.functions.iter().any(|name| name.eq_ignore_ascii_case("property"))
            || self
                .opaque
                .iter()
                .any(|text| mentions(&text.to_lowercase(), "property") || text.contains("\\u"));
        by_computed_name
            || self.columns.iter().chain(&self.drawn).chain(&self.opaque).any(|text| mentions(text, column))
    }

    /// Notes what the element names, if it is a font's family or a mark.
    fn note_symbol(&mut self, element: &Fragment) {
        // GeoServer takes any attribute for the name, and other letters for the `i`.
        let is_family = |value: &str| value.to_lowercase().starts_with("font-fam");
        let is_mark = element.name.eq_ignore_ascii_case("WellKnownName");
        let is_font = element.attributes.iter().any(|(_, _, value)| is_family(value));
        if !is_font && (!is_mark || element.has_confined_content()) {
            return;
        }
        let Some(names) = outcomes(element) else {
            self.computes_symbol = true;
            return;
        };
        let link =
            |name| if is_font { Some(name).filter(|it: &&str| is_link(it)) } else { link_of_mark(name) };
        self.links.extend(names.into_iter().filter_map(link).map(String::from));
    }
}
