//! The names of fonts and marks. GeoServer opens one that is a URL or a path.

use super::{Child, Fragment};

/// Marks that are drawn from their name alone.
const BUILT_IN: [&str; 5] = ["shape://", "extshape://", "wkt://", "qgis://", "windbarbs://"];
/// Functions whose result is one of their arguments after the first.
const CHOICES: [&str; 3] = ["Categorize", "Recode", "if_then_else"];

/// The font of a mark that is a glyph, as in `ttf://Webdings#0x64`.
pub(super) fn font_of(mark: &str) -> Option<&str> {
    mark.strip_prefix("ttf://")?.split('#').next()
}

pub(super) fn is_built_in(mark: &str) -> bool {
    BUILT_IN.iter().any(|scheme| mark.starts_with(scheme))
}

/// Every value that the element can have, or `None` if they are not all written out.
pub(super) fn outcomes(element: &Fragment) -> Option<Vec<&str>> {
    let is_choice = |function: &Fragment| {
        let is_named = |(_, key, value): &(_, String, String)| key == "name" && CHOICES.contains(&&**value);
        function.name == "Function" && matches!(function.attributes.as_slice(), [only] if is_named(only))
    };
    match element.content().as_slice() {
        [] => Some(Vec::new()),
        [Child::Text(text)] => Some(vec![text.trim()]),
        [Child::Element(function)] if is_choice(function) => {
            let arguments = function.content().into_iter().skip(1);
            arguments.map(literal).collect()
        }
        [only] => literal(only).map(|name| vec![name]),
        _ => None,
    }
}

fn literal(child: &Child) -> Option<&str> {
    match child {
        Child::Element(element) if element.name == "Literal" => match element.children.as_slice() {
            [Child::Text(text)] => Some(text.trim()),
            _ => None,
        },
        _ => None,
    }
}
