//! A style's filters. GeoServer joins them to the request's with `And`, and then drops one of two conditions that it finds
//! equal. See `filter::distinct` for how little that takes.

use super::{Child, Fragment};
use crate::filter::{Spatial, column_key};

impl Fragment {
    /// The columns that its filters name, each as its [`column_key`].
    pub fn filtered_columns(&self) -> &[String] {
        self.filtered_columns.get_or_init(|| {
            let mut columns = match self.is_filter() {
                true => self.reach().columns.iter().map(|name| column_key(name)).collect(),
                false => Vec::from_iter(self.elements().flat_map(Self::filtered_columns).cloned()),
            };
            columns.sort();
            columns.dedup();
            columns
        })
    }

    /// Writes each filter `f` that could pass for a limit on these columns, or for an area, as `(f OR x) AND NOT x`.
    /// `x` never holds, and is not one that `Filter::disambiguated` writes.
    pub fn disambiguated(&self, limited: &[String]) -> Self {
        let mut copy = self.clone();
        copy.disambiguate(limited);
        copy
    }

    fn disambiguate(&mut self, limited: &[String]) {
        if !self.is_filter() {
            return self.children.iter_mut().for_each(|child| match child {
                Child::Element(element) => element.disambiguate(limited),
                Child::Text(_) | Child::Verbatim(_) => {}
            });
        }
        let column = self.reach().columns.into_iter().find(|name| !name.is_empty());
        if !self.filtered_columns().iter().any(|name| limited.contains(name))
            && !Spatial::elements().any(|operator| self.holds(operator))
            && (column.is_some() || !self.holds("Function"))
        {
            return;
        }
        let conditions = std::mem::take(&mut self.children);
        let element = |name: &str, attributes, children| {
            let namespace = self.namespace.clone();
            Child::Element(Self { namespace, name: name.into(), attributes, children, ..Self::default() })
        };
        let plain = |name, children| element(name, Vec::new(), children);
        let operands = match column {
            Some(name) => vec![plain("PropertyName", vec![Child::Text(name)]); 2],
            None => vec![
                element("Function", vec![(None, "name".into(), "random".into())], Vec::new()),
                plain("Literal", vec![Child::Text("1".into())]),
            ],
        };
        let never = plain("PropertyIsGreaterThan", operands);
        let either = plain("Or", conditions.into_iter().chain([never.clone()]).collect());
        self.children = vec![plain("And", vec![either, plain("Not", vec![never])])];
    }

    fn is_filter(&self) -> bool {
        self.name.eq_ignore_ascii_case("Filter")
    }
}
