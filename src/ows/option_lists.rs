//! Parameters whose value is a list of `name:value`, which is passed on unread.
//!
//! GeoServer reads each item as it would a parameter of that name, of whichever service.

use std::collections::BTreeMap;

use super::{Exception, Kvp};
use crate::support::xml::{self, Element};

const LISTS: [&str; 4] = ["ENV", "FORMAT_OPTIONS", "LEGEND_OPTIONS", "VIEWPARAMS"];
/// GeoServer looks their values up among all its coverages, and says if it finds none.
const LOOKED_UP: [&str; 3] = ["COVERAGE", "IDENTIFIER", "SOURCECOVERAGE"];

/// The options of a stock GeoServer that only change how permitted data looks, or that enforcement reads.
/// Not among them: KML's `regionateBy` and `regionateAttr`, which rank all rows, and its links to further pages.
const HARMLESS: &str = "\
    ABSOLUTEMARGINS ADVANCEDPROJECTIONHANDLING ADVANCEDPROJECTIONHANDLINGDENSIFICATION ALTITUDE ALTITUDEMODE ANTIALIAS \
    ASBLOCKS AUTOFIT BANDINFO BGCOLOR BORDER BORDERCOLOR CALLBACK CHARSET COLORS COLUMNHEIGHT COLUMNS COUNTMATCHED \
    CSVSEPARATOR DECORATIONSONLY DISABLEDATELINEWRAPPINGHEURISTIC DPI DX DY ENCODING EXTENDEDDATA EXTRUDE FILENAME \
    FONTANTIALIASING FONTCOLOR FONTNAME FONTSIZE FONTSTYLE FORCELABELS FORCERULE FORCETITLES GROUPLAYOUT HEADING \
    HIDEEMPTYRULES ID_POLICY KMATTR KMLREFRESH KMLTITLE KMLVISIBLE KMPLACEMARK KMSCORE LABELMARGIN LAYERS LAYOUT LEGEND \
    LOOKATBBOX LOOKATGEOM LTYPES MAPWRAPPING MINSYMBOLSIZE MODE MX MY OVERLAYMODE PRJFILEFORMAT QUANTIZER RANGE ROWS \
    ROWWIDTH SUPEROVERLAY SUPEROVERLAY_MODE TILT TIMEOUT TRANSPARENT VERSION WITHATTRIBUTES WRAP WRAP_LIMIT";

/// A list of `name:value`, under upper-case names.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OptionList(BTreeMap<String, String>);

impl OptionList {
    pub fn of(kvp: &Kvp, parameter: &str) -> Result<Self, Exception> {
        Ok(Self::read(kvp.get(parameter)?.unwrap_or_default()))
    }

    /// Reads `name:value;name:value`, where a backslash escapes the next character. The last value of a name counts.
    pub fn read(text: &str) -> Self {
        let mut options = BTreeMap::new();
        for item in split(text, ';') {
            let name = split(item, ':').next().unwrap_or_default();
            let value = item.get(name.len() + 1..).map_or("true".into(), unescape);
            // Java trims control characters too. GeoServer leaves the escapes in a name, which then matches none.
            let name = name.trim_matches(|c: char| c.is_whitespace() || c < ' ').to_uppercase();
            if !name.is_empty() && !name.contains('\\') {
                options.insert(name, value);
            }
        }
        Self(options)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    /// Whether a switch is given, and is not plainly off.
    pub fn may_be_on(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| !value.eq_ignore_ascii_case("false"))
    }

    pub fn set(&mut self, name: &str, value: &str) -> &mut Self {
        self.0.insert(name.into(), value.into());
        self
    }

    pub fn set_default(&mut self, name: &str, value: &str) -> &mut Self {
        self.0.entry(name.into()).or_insert_with(|| value.into());
        self
    }

    /// For `format_options` and `legend_options` under a limit.
    pub fn keep_harmless(&mut self) {
        self.0.retain(|name, _| HARMLESS.split(' ').any(|known| known == name));
    }

    /// `None` if there is no option.
    pub fn write(&self) -> Option<String> {
        let escape = |value: &str| value.replace('\\', "\\\\").replace(';', "\\;").replace(':', "\\:");
        let options: Vec<_> =
            self.0.iter().map(|(name, value)| format!("{name}:{}", escape(value))).collect();
        (!options.is_empty()).then(|| options.join(";"))
    }
}

/// Splits at a separator that no backslash escapes, and keeps the escapes.
fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut escaped = false;
    text.split(move |c: char| {
        let separates = c == separator && !escaped;
        escaped = c == '\\' && !escaped;
        separates
    })
}

fn unescape(text: &str) -> String {
    let mut characters = text.chars();
    std::iter::from_fn(|| {
        characters.next().map(|c| if c == '\\' { characters.next().unwrap_or(c) } else { c })
    })
    .collect()
}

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
