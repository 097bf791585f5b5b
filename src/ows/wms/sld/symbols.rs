//! The names of fonts and marks. GeoServer opens one that is a URL or a path.

use super::{Child, Fragment};

/// Marks that are drawn from their name alone.
const BUILT_IN: [&str; 5] = ["shape://", "extshape://", "wkt://", "qgis://", "windbarbs://"];
/// Functions whose result is one of their arguments after the first.
pub(super) const CHOICES: [&str; 3] = ["Categorize", "Recode", "if_then_else"];

/// The font of a mark that is a glyph, as in `ttf://Webdings#0x64`.
pub(super) fn font_of(mark: &str) -> Option<&str> {
    mark.strip_prefix("ttf://")?.split('#').next()
}

pub(super) fn is_built_in(mark: &str) -> bool {
    BUILT_IN.iter().any(|scheme| mark.starts_with(scheme))
}

/// What GeoServer would open for a mark of this name.
pub(super) fn link_of_mark(name: &str) -> Option<&str> {
    Some(font_of(name).unwrap_or(name)).filter(|link| !is_built_in(name) && is_link(link))
}

pub(super) fn is_link(name: &str) -> bool {
    name.contains([':', '/', '\\'])
}

/// Whether a mark is drawn from its name alone, and holds no CQL.
pub fn is_plain_mark(name: &str) -> bool {
    link_of_mark(name).is_none() && !name.contains('$')
}

/// Every value that the element can have, or `None` if they are not all written out.
pub(super) fn outcomes(element: &Fragment) -> Option<Vec<&str>> {
    match element.content().as_slice() {
        [] => Some(Vec::new()),
        [Child::Text(text)] => Some(vec![text.trim()]),
        [only] => choices(only).or_else(|| literal(only).map(|name| vec![name])),
        _ => None,
    }
}

/// The literals that a function chooses among, if that is what it does.
pub(super) fn choices(child: &Child) -> Option<Vec<&str>> {
    let Child::Element(function) = child else { return None };
    let is_named = |(_, key, value): &(_, String, String)| key == "name" && CHOICES.contains(&&**value);
    let is_choice =
        function.name == "Function" && matches!(function.attributes.as_slice(), [only] if is_named(only));
    is_choice.then(|| function.content().into_iter().skip(1).map(literal).collect())?
}

pub(super) fn literal(child: &Child) -> Option<&str> {
    match child {
        Child::Element(element) if element.name == "Literal" => match element.children.as_slice() {
            [Child::Text(text)] => Some(text.trim()),
            _ => None,
        },
        _ => None,
    }
}
