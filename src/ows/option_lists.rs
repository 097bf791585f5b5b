//! Parameters whose value is a list of `name:value`, which is passed on unread.
//!
//! GeoServer reads each item as it would a parameter of that name, of whichever service.

use super::{Exception, Kvp};
use crate::support::xml::{self, Element};

const LISTS: [&str; 4] = ["ENV", "FORMAT_OPTIONS", "LEGEND_OPTIONS", "VIEWPARAMS"];
/// GeoServer looks their values up among all its coverages, and says if it finds none.
const LOOKED_UP: [&str; 3] = ["COVERAGE", "IDENTIFIER", "SOURCECOVERAGE"];

pub(super) fn check_all(kvp: &Kvp) -> Result<(), Exception> {
    kvp.iter().filter(|(key, _)| LISTS.contains(key)).try_for_each(|(key, list)| check(key, list))
}

/// Refuses an item that would tell of a hidden coverage, or have GeoServer fetch a font.
pub(super) fn check(parameter: &str, list: &str) -> Result<(), Exception> {
    if !list.trim_start().starts_with('<') {
        return check_items(parameter, list);
    }
    // View parameters may be XML, with each name in an attribute.
    let document = xml::parse(list.trim_start()).map_err(|error| Exception::invalid(parameter, error))?;
    for node in document.root_element().descendants() {
        for name in node.attributes() {
            check_items(parameter, &format!("{}:", name.value()))?;
        }
        check_items(parameter, &node.content())?;
    }
    Ok(())
}

fn check_items(parameter: &str, list: &str) -> Result<(), Exception> {
    // Java takes a dotted capital I for any other.
    for item in list.replace('\u{130}', "I").to_uppercase().split(';') {
        // A value may be a list again, as in `env:coverage:name`.
        let mut names = item.rsplit(':').skip(1).filter_map(|name| name.rsplit(',').next());
        if let Some(name) = names.find(|name| LOOKED_UP.contains(&name.replace('\\', "").trim())) {
            let message =
                format!("GeoServer takes {name} for the name of a coverage; call the item otherwise");
            return Err(Exception::refused(message).at(parameter));
        }
        if item.trim_start().strip_prefix("FONTNAME:").is_some_and(|font| font.contains([':', '/', '\\'])) {
            return Err(Exception::refused("fontName must name a font that GeoServer has").at(parameter));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_item_that_is_looked_up_or_fetched_is_refused_in_every_spelling() {
        for list in [
            "a:1;Coverage:coast:chart",
            "a:1,identifier:chart",
            r"env:a\:1\;cov\\erage\:chart",
            "\u{130}dent\u{131}fier:chart",
            "<VP><PS><P n='&#99;overage'>chart</P></PS></VP>",
            "<VP><PS><P n='env'>coverage:chart</P></PS></VP>",
            r"fontName:http\://fonts.example/a.ttf;fontName:Arial",
            r"fontName:\\\\host\\a.ttf",
        ] {
            assert!(check("ENV", list).is_err(), "{list}");
        }
        for list in ["kind:coverage;min_coverage:3", "fontName:Noto Sans", "<VP><PS><P n='a'>1</P></PS></VP>"]
        {
            assert!(check("ENV", list).is_ok(), "{list}");
        }
    }
}
