//! A style's filters. GeoServer joins them to the request's with `And`, and then drops one of two conditions that it finds
//! equal. See `filter::distinct` for how little that takes.

use super::confine::OGC;
use super::{Child, Fragment};
use crate::filter::{column_key, is_operator_element};

const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";

impl Fragment {
    /// The columns that its conditions name, each as its [`column_key`]. One that cannot be read is the empty name.
    pub fn filtered_columns(&self) -> &[String] {
        self.filtered_columns.get_or_init(|| {
            let mut columns = Vec::new();
            if is_operator_element(&self.name) {
                let reach = self.reach();
                columns.extend(reach.columns.iter().chain(&reach.drawn).map(|name| column_key(name)));
                columns.extend(reach.opaque.first().map(|_| String::new()));
            } else {
                columns.extend(self.elements().flat_map(Self::filtered_columns).cloned());
            }
            columns.sort();
            columns.dedup();
            columns
        })
    }

    /// Writes each condition `c` as `(c OR x) AND NOT x`, unless it plainly tests other columns than the `limited` ones.
    /// `x` never holds, and is not one that `Filter::disambiguated` writes.
    ///
    /// It goes by the operators, wherever they stand and in any namespace: GeoServer takes one without a `Filter` too.
    pub fn disambiguated(&self, limited: &[String]) -> Self {
        let mut copy = self.clone();
        copy.disambiguate(limited);
        copy
    }

    fn disambiguate(&mut self, limited: &[String]) {
        self.attributes.retain(|(namespace, ..)| namespace.as_deref() != Some(XSI));
        for child in &mut self.children {
            match child {
                Child::Element(it) if !is_operator_element(&it.name) => it.disambiguate(limited),
                Child::Element(it) if !it.is_plainly_apart_from(limited) => *it = it.with_contradiction(),
                _ => {}
            }
        }
    }

    fn is_plainly_apart_from(&self, limited: &[String]) -> bool {
        let is_other = |name: &String| !name.is_empty() && !limited.contains(name);
        self.only_compares() && self.filtered_columns().iter().all(is_other)
    }

    /// Whether it holds nothing but columns, literals, and the operators that compare and join those.
    fn only_compares(&self) -> bool {
        let name = self.name.to_ascii_lowercase();
        let is_plain = match name.as_str() {
            "propertyname" | "literal" => self.elements().next().is_none(),
            "and" | "or" | "not" | "lowerboundary" | "upperboundary" => true,
            _ => name.starts_with("propertyis"),
        };
        is_plain
            && self.attributes.iter().all(|(namespace, ..)| namespace.is_none())
            && self.elements().all(Self::only_compares)
    }

    fn with_contradiction(&self) -> Self {
        let parent =
            |name, elements: Vec<Self>| ogc(name, elements.into_iter().map(Child::Element).collect());
        let leaf = |name, text: &str| ogc(name, vec![Child::Text(text.into())]);
        let never = match self.reach().columns.iter().find(|name| !name.is_empty()) {
            Some(name) => {
                let column = leaf("PropertyName", name);
                let has_value = parent("Not", vec![parent("PropertyIsNull", vec![column.clone()])]);
                let [above, not_above] = ["PropertyIsGreaterThan", "PropertyIsLessThanOrEqualTo"]
                    .map(|it| parent(it, vec![column.clone(); 2]));
                parent("And", vec![above, not_above, has_value])
            }
            None => {
                let attributes = vec![(None, "name".into(), "random".into())];
                let random = Self { attributes, ..ogc("Function", Vec::new()) };
                parent("PropertyIsGreaterThan", vec![random, leaf("Literal", "1")])
            }
        };
        parent("And", vec![parent("Or", vec![self.clone(), never.clone()]), parent("Not", vec![never])])
    }
}

fn ogc(name: &str, children: Vec<Child>) -> Fragment {
    Fragment { namespace: OGC.into(), name: name.into(), children, ..Fragment::default() }
}
